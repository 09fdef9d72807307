//! Following a branch of equilibria through its limit points and bifurcation points.
//!
//! A [`super::programme`] is made of one such branch or of several.
//!
//! | file | job |
//! |---|---|
//! | [`start`] | finds the first point of one branch |
//! | [`follow`] | records each step, and decides where to stop |
//! | [`finish`] | makes the result from the record |
//! | [`closure`] | sees that the branch has closed |
//! | [`record`] | holds the points and what was found between them |
//! | [`bifurcations`] | locates bifurcation points, and tells them from gaps between two branches |
//! | [`plateaus`] | tells plateaus from limit points, by the recorded branch alone |
//! | [`limit_points`] | locates those limit points, and measures those plateaus |
//! | [`peaks`] | locates the peaks of reactions |
//! | [`refinement`] | brings any of these events to the tolerance |
//! | [`result`] | the public types |

mod bifurcations;
mod closure;
mod finish;
mod follow;
mod limit_points;
pub(super) mod peaks;
mod plateaus;
mod record;
mod refinement;
pub(crate) mod result;
mod sensitivities;
pub(super) mod start;
