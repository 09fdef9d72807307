//! The finite element method along the rod.
//!
//! [`system::System`] puts the parts together, and is what the layers above use:
//!
//! - [`mesh`]: nodes, shape functions, and the fields on them.
//! - [`section`]: the theory's expressions on one cross-section.
//! - [`assembly`]: the energy, the residual and the tangent stiffness, element by element.
//! - [`constraints`]: boundary conditions, supports and rigid motions.
//! - [`linear_algebra`]: the tangent stiffness matrix and its factorisation.
//!
//! [`uniform`] needs no mesh: it has the energy of a state that is the same all along.

pub(crate) mod assembly;
mod concavity;
pub(crate) mod constraints;
pub(crate) mod direction;
pub(crate) mod energy_norm;
pub(crate) mod linear_algebra;
pub(crate) mod mesh;
pub(crate) mod problem;
pub(crate) mod quadratic_forms;
pub(crate) mod reaction;
pub(crate) mod recovery;
pub(crate) mod section;
pub(crate) mod system;
pub(crate) mod tip_body;
pub(crate) mod uniform;
pub(crate) mod width_rule;

#[cfg(test)]
mod tests;
pub(crate) mod variation;
