//! `solve` and `equilibria`.

use std::path::Path;

use rodsmith::{Case, Error, Result, Solution};
use serde_json::json;

use super::arguments::SolveRequest;
use super::output::{self, Outcome};

pub(super) fn solve(request: &SolveRequest, json: bool) -> Outcome {
    let (case, options) = request.job.prepare()?;
    let options = options.sensitivities(&request.derivatives.sensitivities);
    let maps = maps(request, &case.with_options(&options)?)?;
    let solution = case.solve_with(&options)?;
    output::warn([&solution]);
    if let Some(folder) = &request.job.out {
        solution.export(folder)?;
        redraw_maps(&solution, &maps, folder)?;
    }
    if json {
        return output::json(&solution.in_detail());
    }
    output::print(&solution.to_string())
}

pub(super) fn equilibria(request: &SolveRequest, json: bool) -> Outcome {
    const CAVEAT: &str = "the search is not exhaustive: other equilibria may exist";
    let (case, options) = request.job.prepare()?;
    let options = options.sensitivities(&request.derivatives.sensitivities);
    let maps = maps(request, &case.with_options(&options)?)?;
    let solutions = case.equilibria(&options)?;
    output::warn(&solutions);
    if let Some(folder) = &request.job.out {
        Solution::export_all(&solutions, folder)?;
        for (number, solution) in (1_usize..).zip(&solutions) {
            redraw_maps(solution, &maps, &folder.join(number.to_string()))?;
        }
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

/// The names of the maps that are asked for, which are checked before anything is solved.
fn maps(request: &SolveRequest, case: &Case) -> Result<Vec<String>> {
    let known = case.map_names();
    match request.maps.iter().find(|name| !known.contains(name)) {
        None => Ok(request.maps.clone()),
        Some(name) if name == "all" => Ok(known),
        Some(name) => Err(Error::Input(format!(
            "unknown map `{name}`. The choices are: all, {}",
            known.join(", ")
        ))),
    }
}

fn redraw_maps(solution: &Solution, names: &[String], folder: &Path) -> Outcome {
    if !names.is_empty() {
        output::write_file(&folder.join("maps.svg"), &solution.picture_of_maps(names)?)?;
    }
    Ok(())
}
