//! The block-tridiagonal tangent stiffness matrix, and its LDLᵀ factorisation.

pub(crate) mod block;
mod dense;
mod dissection;
pub(crate) mod factorisation;
mod fronts;
pub(crate) mod matrix;
mod node_in_block;
pub(crate) mod pattern;
mod substitution;
pub(crate) mod unroll;
