//! `converge`.

use super::arguments::{CaseArguments, SolverArguments};
use super::output::{self, Outcome};

pub(super) fn converge(case: &CaseArguments, solver: &SolverArguments, json: bool) -> Outcome {
    let case = case.case()?;
    let convergence = case.converge(&solver.options(case.model(), &case.parameters())?)?;
    output::deliver(&convergence, None, json)
}
