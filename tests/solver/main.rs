//! The solver: its accuracy, the paths that it follows, and their events.

#[path = "../common/mod.rs"]
mod common;

mod accuracy;
mod allocation;
mod boundaries;
mod branches;
mod critical;
mod paths;
mod programmes;
mod robustness;
