//! The whole derivation, as four stages.

use std::path::Path;

use rodsmith_input::error::Result;

use crate::algebra::on_algebra_thread;
use crate::analyse::analyse;
use crate::input::Inputs;
use crate::reduce::{Scope, reduce};
use crate::spec::Spec;
use crate::{emit, store};

/// What deriving one model gives.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Derivation {
    /// The generated Rust.
    pub rust: String,
    /// The exact record behind `rodsmith audit`, as JSON. Its layout is private to a release.
    pub audit: String,
    /// Reports on what is allowed but probably not meant.
    pub warnings: Vec<String>,
}

/// Derives the model in the file at `path`.
///
/// The first call waits until no other process on the machine is deriving, and this process then
/// keeps that place until it exits. So do not start a build of rodsmith after calling this.
///
/// # Errors
///
/// If the model or its theory cannot be read, or has a mistake.
pub fn derive(path: impl AsRef<Path>) -> Result<Derivation> {
    run(Inputs::read(path.as_ref())?)
}

pub(crate) fn run(inputs: Inputs) -> Result<Derivation> {
    // 1. Parse both files into one description.
    let spec = Spec::read(&inputs)?;
    on_algebra_thread(move || {
        let mut scope = Scope::new(&spec)?;
        // 2. Check the ansatz, substitute it, and integrate over y.
        let rod = reduce(&mut scope)?;
        // 3. Element tensors, equations, claims, and the inextensible limit.
        let analysis = analyse(&mut scope, &rod)?;
        // 4. Write it all down.
        Ok(Derivation {
            rust: [
                store::header(&inputs),
                emit::rust(&inputs.name, &scope, &rod, &analysis),
            ]
            .concat(),
            audit: emit::audit(&scope, &rod, &analysis)?.to_string(),
            warnings: rod.rest_warning.into_iter().collect(),
        })
    })
}
