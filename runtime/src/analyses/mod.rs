//! What can be asked of a [`case::Case`]. Nothing here reads or writes a file.

pub(crate) mod case;
pub(crate) mod converge;
mod equilibria;
mod failures;
pub(crate) mod given_modes;
pub(crate) mod inextensible;
mod job;
mod meshes;
pub(crate) mod modes;
pub(crate) mod options;
pub(crate) mod outputs;
pub(crate) mod packing;
mod readings;
mod rig;
pub(crate) mod saved;
pub(crate) mod softest;
pub(crate) mod solution;
mod solve;
pub(crate) mod sweep;
mod symmetry;
pub(crate) mod trace;

#[cfg(test)]
mod tests;
