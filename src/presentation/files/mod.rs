//! Files that users keep: cases and saved solutions.

pub(crate) mod case_file;
pub(crate) mod plies;
mod solution_file;
pub(super) mod text;
