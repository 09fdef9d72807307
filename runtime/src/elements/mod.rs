//! Finite elements along the rod: the mesh, assembly, constraints and factorisation.
//!
//! A small model is assembled from its exact [`tensors`]. Any other is [`sampled`] from its
//! theory's kernel. [`system::System`] is what the layers above use.

pub(crate) mod basis;
mod block;
mod channels;
mod concavity;
mod conditions;
pub(crate) mod constraints;
pub(crate) mod cover;
mod dense;
pub(crate) mod forms;
pub(crate) mod functional;
pub(crate) mod jets;
pub(crate) mod mesh;
pub(crate) mod metric;
mod other_work;
pub(crate) mod point_loads;
pub(crate) mod problem;
pub(crate) mod projection;
mod quadrature;
pub(crate) mod reaction;
pub(crate) mod recovery;
pub(crate) mod rigid;
mod sampled;
pub(crate) mod section;
pub(crate) mod state;
mod steady;
pub(crate) mod supports;
pub(crate) mod system;
mod tensors;
mod tridiagonal;
mod unroll;

#[cfg(test)]
mod tests;
