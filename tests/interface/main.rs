//! What users type and get back: commands, files, messages and pictures.

#[path = "../common/mod.rs"]
mod common;

mod cli;
mod cli_trust;
mod input;
mod model_files;
mod motion;
mod panels;
mod pictures;
mod publishing;
mod sensitivities;
