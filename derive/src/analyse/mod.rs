//! Stage 3: what follows from the reduced functional, by exact algebra.

mod assumptions;
mod claims;
mod element;
mod essential;
mod inextensible;
mod law;
mod squares;
mod variational;

pub(crate) use self::assumptions::Assumptions;
pub(crate) use self::claims::{Judgement, Verdict};
pub(crate) use self::element::{MAX_TENSOR_DEGREE, Tensor, derivative_orders};
pub(crate) use self::inextensible::Cone;
pub(crate) use self::squares::completed;
pub(crate) use self::variational::Equations;
use rodsmith_input::error::Result;

use crate::algebra::{Density, Jet, Scalar};
use crate::reduce::{Rod, Scope, Theory};

pub(crate) struct Analysis {
    pub tensors: Vec<Tensor>,
    /// `None` for a model too large for its equations to be read.
    pub equations: Option<Equations>,
    /// At the root and at the tip, the value of each jet that is held. They are left out with the equations.
    pub essential: [Option<Vec<(Jet, Density)>>; 2],
    /// The terms of the section's law, if it has a closed form.
    pub law: Option<Vec<Scalar>>,
    pub special_cases: Vec<Assumptions>,
    pub claims: Vec<Judgement>,
    /// The inextensible rod, or why the model has none.
    pub cone: std::result::Result<Cone, String>,
}

pub(crate) fn analyse(scope: &mut Scope<'_>, theory: &Theory, rod: &Rod) -> Result<Analysis> {
    let (spec, equations) = (scope.spec, Equations::of(&scope.symbols, theory, rod));
    let essential = match equations {
        Some(_) => [
            essential::values(scope, theory, 0)?,
            essential::values(scope, theory, 1)?,
        ],
        None => [None, None],
    };
    Ok(Analysis {
        tensors: element::tensors(rod),
        equations,
        essential,
        law: law::closed_form(scope, theory, rod)?,
        special_cases: spec
            .special_cases
            .iter()
            .map(|case| Assumptions::read(scope, &case.value))
            .collect::<Result<_>>()?,
        claims: spec
            .claims
            .iter()
            .map(|claim| claims::judge(scope, rod, claim))
            .collect::<Result<_>>()?,
        cone: inextensible::cone(scope, rod)?,
    })
}
