//! Essential boundary conditions and supports, as constraints on the degrees of freedom at a node.

pub(crate) mod boundary_conditions;
pub(crate) mod constraint;
pub(crate) mod release;
pub(crate) mod rigid_motions;
pub(crate) mod supports;
pub(crate) mod ties;
