//! What generated code declares, the parameters and their checks, and the width modes as numbers.

pub(crate) mod ansatz;
mod arithmetic;
pub(crate) mod catalogue;
#[allow(missing_docs)]
pub(crate) mod declared;
pub(crate) mod hierarchy;
pub(crate) mod parameters;
pub(crate) mod plies;
mod ranges;
pub(crate) mod rod;
pub(crate) mod settings;
mod sources;
pub(crate) mod stack;
