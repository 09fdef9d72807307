//! The lowest layer: what generated code declares, parameters and their checks, and the modes
//! across the width as numbers.

pub(crate) mod ansatz;
mod arithmetic;
pub(crate) mod catalogue;
#[allow(missing_docs)]
pub(crate) mod declared;
pub(crate) mod echelon;
pub(crate) mod hierarchy;
pub(crate) mod lanes;
pub(crate) mod legendre;
pub(crate) mod parameters;
pub(crate) mod plies;
mod ranges;
pub(crate) mod rod;
pub(crate) mod settings;
mod sources;
pub(crate) mod stack;
