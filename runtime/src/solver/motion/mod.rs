//! A strip in motion:
//!
//! ```text
//! M (a + A v) + R(u, t) + (the forces of the viscous stress) = 0.
//! ```
//!
//! | file | job |
//! |---|---|
//! | [`stage`] | those equations at one stage of a time step, for Newton's method |
//! | [`strip`] | a whole step, and the balance of energy over it |
//! | [`control`] | the length of the steps, and the mesh |

pub(crate) mod control;
pub(crate) mod stage;
pub(crate) mod strip;
