//! Symbols, the functions that stand beside them in polynomials, and calculus on both.

pub(super) mod calculus;
pub(super) mod elementary;
pub(super) mod formula;
pub(super) mod functions;
pub(super) mod functions_of_y;
pub(super) mod integrals;
pub(super) mod legendre;
pub(super) mod names;
pub(super) mod symbols;
pub(super) mod width;
