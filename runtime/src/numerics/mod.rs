//! The numerical methods, each of which exists once.
//!
//! They solve equations R(u, λ) = 0, whose tangent stiffness K = ∂R/∂u is symmetric. They see those
//! only through the traits in [`equations`], and know nothing of strips or of finite elements. So
//! their tests run on problems of one or two unknowns.
//!
//! | method | where |
//! |---|---|
//! | Newton's method | [`newton`], with [`bordering`], [`phase_condition`] and [`deflation`] |
//! | stepping along any path | [`path`], with [`step_size`] |
//! | continuation | [`continuation`], with [`branch_switching`] |
//! | location of events | [`events`] |
//! | critical points in two parameters | [`extended`], with [`surface`] |
//! | steps in time | [`time_stepping`] |
//! | eigenvalues | [`eigen`], and [`stability`] from them |
//! | adaptive refinement | [`adaptivity`] |

pub(crate) mod adaptivity;
pub(crate) mod bordering;
pub(crate) mod branch_switching;
pub(crate) mod continuation;
pub(crate) mod deflation;
pub(crate) mod differences;
pub(crate) mod eigen;
pub(crate) mod equations;
pub(crate) mod events;
pub(crate) mod extended;
pub(crate) mod hermite;
pub(crate) mod newton;
pub(crate) mod path;
pub(crate) mod phase_condition;
pub(crate) mod point;
pub(crate) mod scales;
pub(crate) mod stability;
pub(crate) mod step_size;
pub(crate) mod surface;
pub(crate) mod time_stepping;

#[cfg(test)]
mod tests;
