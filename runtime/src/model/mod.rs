//! What generated code declares, the parameters and their checks, and the width modes as numbers.

pub(crate) mod ansatz;
mod arithmetic;
mod breaks;
pub(crate) mod catalogue;
mod checks;
#[allow(missing_docs)]
pub(crate) mod coefficients;
#[allow(missing_docs)]
pub(crate) mod declared;
pub(crate) mod hierarchy;
pub(crate) mod lay_up;
pub(crate) mod material;
mod panel_settings;
pub(crate) mod panels;
pub(crate) mod parameters;
pub(crate) mod plies;
mod ranges;
pub(crate) mod resolution;
mod resolver;
pub(crate) mod rod;
pub(crate) mod settings;
mod sources;
pub(crate) mod stack;
mod stack_settings;
pub(crate) mod stations;
#[allow(missing_docs)]
pub(crate) mod timeline;
pub(crate) mod tree;
pub(crate) mod width;
mod width_quadrature;
