//! The uniform state, which a strip takes far from its ends under an end moment and torque.
//!
//! One cross-section determines it, together with some *constants*: the curvature χ, the twist τ, and
//! those that the theory leaves free, such as the stretch of the axis. The theory's `[law]` gives each
//! unknown's derivatives in x from those.

pub(crate) mod energy;
mod rates;
pub(crate) mod strip;
