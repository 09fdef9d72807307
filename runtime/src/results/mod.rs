//! An equilibrium that has been found, and all that can be read from it.

mod contact;
pub(crate) mod extremes;
pub(crate) mod fields;
pub(crate) mod grid;
pub(crate) mod lowest_mode;
pub(crate) mod outputs;
pub(crate) mod plies;
pub(crate) mod saved;
pub(crate) mod section;
pub(crate) mod sensitivity;
pub(crate) mod solution;
pub(crate) mod stresses;
