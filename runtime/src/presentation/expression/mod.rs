//! Exact expressions as one [`tree`], which every printer walks.
//!
//! | file | job |
//! |---|---|
//! | [`text`] | prints in the syntax of model files |
//! | [`latex`] | prints LaTeX, in pieces between which a line may break |
//! | [`code`] | prints for SymPy, NumPy and C |
//! | [`term`] | a coefficient times jets, which is what functionals are sums of |
//! | [`calculus`] | derivatives |
//! | [`simplify`] | exact arithmetic, after values have been substituted |

pub(super) mod calculus;
pub(super) mod code;
pub(super) mod latex;
mod polynomial;
pub(super) mod simplify;
pub(super) mod term;
pub(super) mod text;
pub(super) mod tree;
