//! Results as tables, plots and meshes for other programs.

mod boundary;
pub(crate) mod comparison;
mod inextensible;
mod law;
mod modes;
mod motion;
pub(super) mod pictures;
mod sampling;
mod section;
mod solution;
mod summary;
mod tables;
mod trace;
pub(crate) mod trace_comparison;
