//! `converge`.

use crate::arguments::{CaseArguments, SolverArguments};
use crate::output::{self, Outcome, note};

pub(crate) fn converge(case: &CaseArguments, solver: &SolverArguments, json: bool) -> Outcome {
    let case = case.case()?;
    let convergence = case.converge(&solver.options(case.model(), &case.parameters())?)?;
    convergence
        .warnings()
        .iter()
        .for_each(|text| note("warning", text));
    output::show(&convergence, json)
}
