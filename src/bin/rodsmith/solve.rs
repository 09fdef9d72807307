//! `solve` and `equilibria`.

use rodsmith::{Case, Number, Solution};
use serde_json::{Value, json};

use crate::arguments::Job;
use crate::output::{self, Outcome, number, stability, table, twisting};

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
        .zip(solution.results())
        .map(|(name, value)| vec![name, number(value)])
        .collect();
    let mode = solution.lowest_mode().map(|mode| {
        format!(
            " The lowest eigenvalue is {:.4}; its mode is mostly `{}`.",
            Number(mode.eigenvalue()),
            mode.main_field()
        )
    });
    let error = solution.estimated_error().map_or_else(
        || "error not estimated".to_owned(),
        |error| format!("estimated error {error:.1e}"),
    );
    let jumps: String = solution
        .jumps()
        .iter()
        .take(1)
        .map(|jump| format!("On the way, {jump}.\n"))
        .collect();
    output::print(&format!(
        "{}\n{}\n{jumps}The state is {}.{}\n{}{} elements, {error}, {} iterations, {:.3} ms.\n",
        heading(&case),
        table(&results),
        stability(&solution),
        mode.unwrap_or_default(),
        twisting(case.model()),
        solution.elements(),
        solution.iterations(),
        Number(1e3 * solution.seconds()),
    ))
}

pub(crate) fn equilibria(job: &Job, json: bool) -> Outcome {
    const CAVEAT: &str = "the search is not exhaustive: other equilibria may exist";
    let (case, options) = job.prepare()?;
    let solutions = case.equilibria(&options)?;
    output::warn(&solutions);
    if let Some(folder) = &job.out {
        solutions
            .iter()
            .enumerate()
            .try_for_each(|(index, solution)| {
                solution.export(folder.join((index + 1).to_string()))
            })?;
    }
    if json {
        output::note("note", CAVEAT);
        return output::json(
            &json!({ "equilibria": solutions.iter().map(object).collect::<Value>(), "exhaustive": false }),
        );
    }
    let row = |name: &str, cell: &dyn Fn(usize, &Solution) -> String| {
        [name.to_owned()]
            .into_iter()
            .chain(
                solutions
                    .iter()
                    .enumerate()
                    .map(|(index, solution)| cell(index, solution)),
            )
            .collect()
    };
    let mut rows: Vec<Vec<String>> = vec![
        row("", &|index, _| (index + 1).to_string()),
        row("", &|_, solution| stability(solution)),
        row("energy", &|_, solution| number(Some(solution.energy()))),
    ];
    rows.extend(
        case.model()
            .result_names()
            .iter()
            .map(|name| row(name, &|_, solution| number(solution.result(name).ok()))),
    );
    output::print(&format!(
        "{}\n{}\n{}Lowest energy first; {CAVEAT}.\n",
        heading(&case),
        table(&rows),
        twisting(case.model())
    ))
}

/// The model, and the parameters that are not at their defaults.
pub(crate) fn heading(case: &Case) -> String {
    let changed = case
        .parameters()
        .into_iter()
        .zip(case.model().parameters())
        .filter(|((_, value), parameter)| *value != parameter.default);
    let words: String = changed
        .map(|((name, value), _)| format!(" {name}={:.7}", Number(value)))
        .collect();
    format!(
        "Model `{}`, {}\n",
        case.model().name(),
        if words.is_empty() {
            "with its defaults".to_owned()
        } else {
            format!("with{words}")
        }
    )
}

fn object(solution: &Solution) -> Value {
    let mut object = json!(solution);
    object["lowest_eigenvalue"] = solution.lowest_mode().map(|mode| mode.eigenvalue()).into();
    object
}
