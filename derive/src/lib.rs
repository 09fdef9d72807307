//! Reduces a 2D shell theory and an ansatz to an exact 1D rod model, and emits Rust for the
//! `rodsmith` runtime. Call [`Builder`] from a `build.rs`.
//!
//! The algebra is done by Symbolica, which is proprietary, and to which this crate grants no right.
//! Its terms are under "Licence" in the README of `rodsmith`.

mod builder;
mod input;
mod later_names;
mod layers;
mod store;
mod theory_files;

#[cfg(feature = "symbolica")]
mod algebra;
#[cfg(feature = "symbolica")]
mod analyse;
#[cfg(feature = "symbolica")]
mod blame;
#[cfg(feature = "symbolica")]
mod derivation;
#[cfg(feature = "symbolica")]
mod emit;
#[cfg(feature = "symbolica")]
mod limits;
#[cfg(feature = "symbolica")]
mod pipeline;
#[cfg(feature = "symbolica")]
mod reduce;
#[cfg(feature = "symbolica")]
mod rig;
#[cfg(feature = "symbolica")]
mod sections;
#[cfg(feature = "symbolica")]
mod spec;

pub use builder::Builder;
#[cfg(feature = "symbolica")]
pub use derivation::Derivation;
#[cfg(feature = "symbolica")]
pub use pipeline::derive;
pub use rodsmith_input::error::{Error, Location};

/// Where the sources of this crate and of `rodsmith-input` are, for the build script of `rodsmith`.
#[doc(hidden)]
pub const FOLDERS: [&str; 2] = [env!("CARGO_MANIFEST_DIR"), rodsmith_input::FOLDER];
