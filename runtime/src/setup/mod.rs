//! What is to be solved: a model with its parameters and width modes, the checks of its supports
//! and loads, and the mesh to start on.

pub(crate) mod case;
pub(crate) mod checks;
pub(crate) mod initial_meshes;
pub(crate) mod symmetry;
pub(crate) mod width_modes;
