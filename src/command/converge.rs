//! `converge`.

use super::arguments::{CaseArguments, SolverArguments};
use super::output::{self, Outcome, note};

pub(super) fn converge(case: &CaseArguments, solver: &SolverArguments, json: bool) -> Outcome {
    let case = case.case()?;
    let convergence = case.converge(&solver.options(case.model(), &case.parameters())?)?;
    convergence
        .warnings()
        .iter()
        .for_each(|text| note("warning", text));
    output::show(&convergence, json)
}
