//! The project itself: its layers, its packages, and a rebuild with a changed ansatz.

#[path = "../common/mod.rs"]
mod common;

mod layers;
mod packaging;
mod rebuild;
