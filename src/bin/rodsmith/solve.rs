//! `solve` and `equilibria`.

use rodsmith::{Number, Solution};
use serde_json::{Value, json};

use crate::arguments::Job;
use crate::output::{self, Outcome, heading, known, result_cells, stability, table, twisting};

pub(crate) fn solve(job: &Job, json: bool) -> Outcome {
    let (case, options) = job.prepare()?;
    let solution = case.solve_with(&options)?;
    output::warn([&solution]);
    if let Some(folder) = &job.out {
        solution.export(folder)?;
    }
    if json {
        return output::json(&object(&solution));
    }
    let names = case.model().result_names().into_iter();
    let results: Vec<_> = names
        .zip(result_cells(&solution))
        .map(|(name, cell)| vec![name, cell])
        .collect();
    let error = solution.estimated_error().map_or_else(
        || "a fixed mesh".to_owned(),
        |error| format!("mesh error {error:.1e}"),
    );
    let jumps: String = solution
        .jumps()
        .iter()
        .take(1)
        .map(|jump| format!("On the way, {jump}.\n"))
        .collect();
    output::print(&format!(
        "{}\n{}\n{}{jumps}The state is {}.{}\n{}{} elements, {error}, {} iterations, {:.3} ms.\n\
         The ansatz's own error is usually far larger: `rodsmith converge` measures it.\n",
        heading(solution.case()),
        table(&results),
        output::rig(&solution),
        stability(&solution),
        softest_mode(&solution),
        twisting(solution.case()),
        solution.elements(),
        solution.iterations(),
        Number(1e3 * solution.seconds()),
    ))
}

fn softest_mode(solution: &Solution) -> String {
    let Some(mode) = solution.lowest_mode() else {
        return String::new();
    };
    let value = if solution.is_stable() && solution.neutral_modes() > 0 {
        "zero within its error".to_owned()
    } else {
        format!("{:.3}", Number(mode.eigenvalue()))
    };
    format!(
        " The lowest eigenvalue is {value}; its mode is mostly `{}`.",
        mode.main_field()
    )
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
            &json!({ "equilibria": solutions.iter().map(object).collect::<Value>(), "exhaustive": false }),
        );
    }
    let labels = ["", "", "energy"]
        .map(str::to_owned)
        .into_iter()
        .chain(case.model().result_names());
    let mut rows: Vec<Vec<String>> = labels.map(|label| vec![label]).collect();
    for (index, solution) in solutions.iter().enumerate() {
        let energy = known(
            Some(solution.energy()),
            solution
                .estimated_error()
                .map(|error| error * solution.energy().abs()),
        );
        let cells = [(index + 1).to_string(), stability(solution), energy]
            .into_iter()
            .chain(result_cells(solution));
        rows.iter_mut()
            .zip(cells)
            .for_each(|(row, cell)| row.push(cell));
    }
    let solved = solutions[0].case();
    output::print(&format!(
        "{}\n{}\n{}Lowest energy first; {CAVEAT}.\n",
        heading(solved),
        table(&rows),
        twisting(solved)
    ))
}

fn object(solution: &Solution) -> Value {
    let mut object = json!(solution);
    object["lowest_eigenvalue"] = solution.lowest_mode().map(|mode| mode.eigenvalue()).into();
    // A result of the user's may have this name. On a fixed mesh the errors would take another solve.
    if object.get("mesh_errors").is_none() && solution.estimated_error().is_some() {
        object["mesh_errors"] = solution
            .case()
            .model()
            .result_names()
            .into_iter()
            .zip(solution.errors())
            .collect();
    }
    object
}
