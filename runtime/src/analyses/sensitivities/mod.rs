//! Derivatives of results in parameters.
//!
//! All of them are taken on the mesh of the result, with no further solve. The tangent stiffness K gives the rate of the state,
//!
//! ```text
//! du/dp = −K⁻¹ ∂R/∂p,
//! ```
//!
//! and a result is then differentiated along the straight line of states that has this rate. Its error is measured by doing
//! the same on the mesh with elements twice as long.
//!
//! | file | job |
//! |---|---|
//! | [`linearised`] | those two steps, for one state |
//! | [`readings`] | what is read from each state |
//! | [`rates`] | the derivatives on one mesh, and how two meshes give what is reported |
//! | [`equilibrium`], [`vibrations`], [`events`] | the derivatives at fixed loads, of frequencies, and of a point that moves along a branch |

pub(crate) mod equilibrium;
pub(crate) mod events;
mod linearised;
mod rates;
mod readings;
pub(crate) mod vibrations;
