//! Functions of the fields on one cross-section, and their derivatives.
//!
//! Their arguments are the *jets*: the value, slope and second derivative of each field at one x.

pub(crate) mod derivatives;
pub(crate) mod functions;
pub(crate) mod legendre_expansion;
mod modes;
pub(crate) mod projection;
