//! Bounds on the input, far above real use, so that a slip of the keyboard cannot hang a build.
#![cfg_attr(not(feature = "symbolica"), allow(dead_code))]

pub(crate) const MAX_FILE_BYTES: u64 = 1 << 20;
/// Of brackets, signs and exponents in one expression.
pub(crate) const MAX_NESTING: usize = 100;
/// Of any one section, which also bounds a chain of definitions.
pub(crate) const MAX_ENTRIES: usize = 256;
pub(crate) const MAX_FIELDS: usize = 64;
pub(crate) const MAX_EXPONENT: i64 = 100;
/// Of any one symbol, in any expression.
pub(crate) const MAX_DEGREE: usize = 200;
/// Of a mode of the ansatz, in y.
pub(crate) const MAX_MODE_DEGREE: usize = 40;
/// Of an energy, in the unknowns.
pub(crate) const MAX_ENERGY_DEGREE: usize = 8;
pub(crate) const MAX_DIGITS: usize = 1000;
/// Of the pairs of terms that one product multiplies out.
pub(crate) const MAX_PRODUCT_TERMS: usize = 20_000;
/// Of the products of modes that one term of a density expands to.
pub(crate) const MAX_MODE_PRODUCTS: usize = 200_000;
/// Of the derivatives that one name or one run of primes takes.
pub(crate) const MAX_DERIVATIVES: usize = 8;
