//! What the runtime does with the exact [trees](rodsmith_input::tree) of the deriver.
//!
//! | file | job |
//! |---|---|
//! | [`latex`] | prints LaTeX, in pieces between which a line may break |
//! | [`identifiers`] | names for SymPy, NumPy and C |
//! | [`term`] | a coefficient times jets, which is what functionals are sums of |
//! | [`calculus`] | derivatives |
//! | [`rounding`] | decimals in place of fractions |
//! | [`simplify`] | exact arithmetic, after values have been substituted |

pub(super) mod calculus;
pub(super) mod identifiers;
pub(super) mod latex;
mod polynomial;
pub(super) mod rounding;
pub(super) mod simplify;
pub(super) mod term;
