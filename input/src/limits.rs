//! Bounds on what is typed, far above real use, so that a slip of the keyboard cannot hang a parser.

/// The most bytes in a model, theory or case file.
pub const MAX_FILE_BYTES: u64 = 1 << 20;
/// The deepest nesting of brackets, signs and exponents in one expression.
pub const MAX_NESTING: usize = 100;
/// The most digits in a number.
pub const MAX_DIGITS: usize = 1000;
/// The most derivatives that one name or one run of primes takes.
pub const MAX_DERIVATIVES: usize = 8;
