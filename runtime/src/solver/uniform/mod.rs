//! The numerical methods, applied to the [uniform state](crate::elements::uniform) of a strip.
//!
//! - [`section`]: the equilibrium of one cross-section at a given curvature and twist.
//! - [`curve`]: the moment against the curvature, or the torque against the twist.

pub(crate) mod curve;
pub(crate) mod section;
