//! The block-tridiagonal tangent stiffness matrix, and its LDLᵀ factorisation.

pub(crate) mod block;
mod dense;
mod dissection;
pub(crate) mod factorisation;
mod fronts;
pub(crate) mod matrix;
pub(crate) mod pattern;
pub(crate) mod unroll;
