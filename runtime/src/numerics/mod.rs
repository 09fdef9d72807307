//! Newton's method, continuation, descent, eigenvalues and refinement. Nothing here knows a model,
//! or the name of a parameter.

pub(crate) mod accuracy;
pub(crate) mod arc;
pub(crate) mod climb;
pub(crate) mod confirm;
pub(crate) mod course;
pub(crate) mod critical;
pub(crate) mod descent;
pub(crate) mod eigen;
pub(crate) mod homotopy;
pub(crate) mod newton;
pub(crate) mod progress;
pub(crate) mod refine;
pub(crate) mod spectrum;
pub(crate) mod stability;
mod switching;
pub(crate) mod vectors;
pub(crate) mod waves;
