//! Plain mathematics that every other layer uses. Nothing here knows of strips.

pub(crate) mod approximation;
pub(crate) mod echelon;
pub(crate) mod gram_schmidt;
pub(crate) mod interval;
pub(crate) mod lanes;
pub(crate) mod legendre;
pub(crate) mod moving_frame;
pub(crate) mod taylor;
pub(crate) mod trigonometry;
pub(crate) mod vectors;
