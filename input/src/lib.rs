//! What `rodsmith` and `rodsmith-derive` both need for users' files: text in any encoding, TOML and
//! expressions with a span on everything, reports that underline a mistake, and whole-file writes. It also has the
//! tree in which the two pass expressions on.
//!
//! This crate changes with those two, version for version, and is not for use by others.

pub mod error;
pub mod files;
pub mod functions;
pub mod hints;
pub mod limits;
mod reading;
pub mod source;
pub mod syntax;
pub mod table;
pub mod theories;
pub mod tree;

/// Where the sources of this crate are while it is being built.
pub const FOLDER: &str = env!("CARGO_MANIFEST_DIR");
