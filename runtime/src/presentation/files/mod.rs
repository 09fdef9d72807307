//! Files that users keep: cases and saved solutions.

pub(crate) mod case_file;
mod model_file;
pub(crate) mod packing;
mod panel_tables;
mod ply_tables;
mod solution_file;
pub(super) mod text;
