//! A cross-section that is made of panels. Each panel is a strip of its own, with its own values of the parameters.
//!
//! The coordinate y runs along one panel after another, in the order in which they are given.

pub(crate) mod arc;
pub(crate) mod junctions;
pub(crate) mod modes;
pub(crate) mod section;
mod shapes;
mod torsion;
pub(crate) mod written;
