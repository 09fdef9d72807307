//! `solve` and `equilibria`.

use rodsmith::Solution;
use serde_json::json;

use crate::arguments::Job;
use crate::output::{self, Outcome};

pub(crate) fn solve(job: &Job, json: bool) -> Outcome {
    let (case, options) = job.prepare()?;
    let solution = case.solve_with(&options)?;
    output::warn([&solution]);
    if let Some(folder) = &job.out {
        solution.export(folder)?;
    }
    if json {
        return output::json(&solution.in_detail());
    }
    output::print(&solution.to_string())
}

pub(crate) fn equilibria(job: &Job, json: bool) -> Outcome {
    const CAVEAT: &str = "the search is not exhaustive: other equilibria may exist";
    let (case, options) = job.prepare()?;
    let solutions = case.equilibria(&options)?;
    output::warn(&solutions);
    if let Some(folder) = &job.out {
        Solution::export_all(&solutions, folder)?;
    }
    if json {
        output::note("note", CAVEAT);
        return output::json(
            &json!({ "equilibria": solutions.iter().map(Solution::in_detail).collect::<Vec<_>>(), "exhaustive": false }),
        );
    }
    output::print(&format!(
        "{}Lowest energy first; {CAVEAT}.\n",
        Solution::side_by_side(&solutions)
    ))
}
