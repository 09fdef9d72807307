//! The result of the pipeline.

/// What deriving one model gives.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Derivation {
    /// The generated Rust for the model.
    pub rust: String,
    /// The generated Rust for its theory, with the kernel. It does not depend on the ansatz.
    pub theory_rust: String,
    /// The exact record behind `rodsmith audit`, as JSON. Its layout is private to a release.
    pub audit: String,
    /// Reports on what is allowed but probably not meant.
    pub warnings: Vec<String>,
}
