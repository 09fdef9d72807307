//! One equilibrium, and several side by side.

use super::{plies, sensitivities};
use std::fmt;

use serde::Serialize;
use serde_json::{Value, json};

use super::cells::{heading, known, result_cells, rig, stability, table, twisting};
use crate::number::Number;
use crate::results::solution::Solution;
use crate::setup::case::Case;

/// What `rodsmith solve` prints.
impl fmt::Display for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text(self))
    }
}

impl Solution {
    /// The object that `rodsmith solve --json` prints. It adds the lowest eigenvalue and each
    /// result's mesh error to the solution's own, which takes further work.
    pub fn in_detail(&self) -> impl Serialize + use<> {
        object(self)
    }

    /// A table of equilibria of one case, with a column for each.
    pub fn side_by_side(solutions: &[Self]) -> String {
        solutions
            .first()
            .map_or_else(String::new, |first| columns(first.case(), solutions))
    }
}

fn text(solution: &Solution) -> String {
    let case = solution.case();
    let names = case.result_names().into_iter();
    let results: Vec<_> = names
        .zip(result_cells(solution))
        .map(|(name, cell)| vec![name, cell])
        .collect();
    let error = solution.estimated_error().map_or_else(
        || "a fixed mesh".to_owned(),
        |error| format!("relative mesh error {error:.1e}"),
    );
    let jumps: String = solution
        .jumps()
        .iter()
        .take(1)
        .map(|jump| format!("On the way, {jump}.\n"))
        .collect();
    format!(
        "{}\n{}\n{}{jumps}The state is {}.{}\n{}{} elements, {error}, {} iterations, {:.3} ms.\n\
         The ansatz's own error is usually far larger: `rodsmith converge` measures it.\n",
        heading(solution.case()),
        table(&results),
        sensitivities::of_each(solution.sensitivities())
            + &plies::greatest_stress(solution)
            + &plies::text(&solution.plies())
            + &rig(solution),
        stability(solution),
        softest_mode(solution),
        twisting(solution.case()),
        solution.elements(),
        solution.iterations(),
        Number(1e3 * solution.seconds()),
    )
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

fn columns(case: &Case, solutions: &[Solution]) -> String {
    let labels = ["", "", "energy"]
        .map(str::to_owned)
        .into_iter()
        .chain(case.result_names());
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

    let of_solution = |(number, solution): (usize, &Solution)| match sensitivities::of_each(
        solution.sensitivities(),
    ) {
        table if table.is_empty() => table,
        table => format!("Equilibrium {number}:\n{table}"),
    };
    let derivatives: String = (1..).zip(solutions).map(of_solution).collect();
    format!(
        "{}\n{}\n{derivatives}{}",
        heading(case),
        table(&rows),
        twisting(case)
    )
}

fn object(solution: &Solution) -> Value {
    let mut object = json!(solution);
    object["lowest_eigenvalue"] = solution.lowest_mode().map(|mode| mode.eigenvalue()).into();
    let plies = solution.plies();
    if !plies.is_empty() {
        object["plies"] = json!(plies);
    }
    // A result of the user's may have this name. On a fixed mesh the errors would take another solve.
    if object.get("mesh_errors").is_none() && solution.estimated_error().is_some() {
        object["mesh_errors"] = solution
            .case()
            .result_names()
            .into_iter()
            .zip(solution.reported_errors())
            .collect();
    }
    object
}
