//! The block-tridiagonal tangent stiffness matrix, and its LDLᵀ factorisation.

pub(crate) mod block;
mod dense;
pub(crate) mod factorisation;
pub(crate) mod matrix;
pub(crate) mod unroll;
