//! The two promises: what programs and users kept from each release still works.

#[path = "../common/mod.rs"]
mod common;
#[macro_use]
mod implements;

mod api_5e36759;
mod api_6c509df;
mod api_73ac883;
mod files_and_keys;
