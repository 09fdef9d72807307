//! The whole derivation, as four stages.

use std::path::Path;

use rodsmith_input::error::Result;

use crate::algebra::on_algebra_thread;
use crate::analyse::analyse;
use crate::blame::at_own_line;
use crate::derivation::Derivation;
use crate::emit;
use crate::input::Inputs;
use crate::reduce::{Scope, Structure, Theory, on_rectangle, reduce, spell_out};
use crate::spec::Spec;
use crate::store;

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
    // 1. Parse both files into one description. A slip here needs no turn with Symbolica.
    Spec::read(&inputs).map_err(|error| at_own_line(&inputs, error, Spec::read))?;
    on_algebra_thread(move || {
        attempt(&inputs).map_err(|error| at_own_line(&inputs, error, attempt))
    })
}

fn attempt(inputs: &Inputs) -> Result<Derivation> {
    let spec = spell_out(Spec::read(inputs)?)?;
    let scope = &mut Scope::new(&spec)?;
    // 2. Evaluate the theory. Then check the ansatz, substitute it, and integrate over y.
    let theory = Theory::read(scope)?;
    let structure = Structure::of(scope, &theory)?;
    let theory_rust = on_rectangle(scope, &theory, |scope, theory| {
        emit::theory_rust(scope, theory, &structure)
    })?;
    let rod = reduce(scope, &theory)?;
    // 3. Element tensors, equations, claims, the law, and the inextensible limit.
    let mut analysis = analyse(scope, &theory, &rod)?;
    if structure
        .rigid_stiffness
        .iter()
        .flatten()
        .any(|stiffness| !stiffness.is_zero())
    {
        // On a foundation, no state is uniform.
        analysis.law = None;
    }
    // 4. Write it all down.
    let module = store::theory_module(inputs, &theory_rust);
    let warnings: Vec<String> = inputs
        .warnings
        .iter()
        .chain(&rod.rest_warning)
        .cloned()
        .collect();
    let audit = emit::audit(scope, &theory, &rod, &analysis)?.to_string();
    let model_rust = emit::model_rust(inputs, &module, &warnings, scope, &theory, &rod, &analysis);
    scope.symbols.check_functions(&spec.file)?;
    Ok(Derivation {
        rust: [store::header(inputs, &module), model_rust].concat(),
        theory_rust,
        audit,
        warnings,
    })
}
