//! `compare`.

use std::path::Path;

use rodsmith::{Comparison, Error, Model, Number, Result};

use super::arguments::{SolverArguments, assignments, build_case};
use super::output::{self, Outcome, note};
use super::own_models;

pub(super) fn compare(
    words: &[String],
    file: Option<&Path>,
    solver: &SolverArguments,
    out: Option<&Path>,
    json: bool,
) -> Outcome {
    let models: Vec<&Model> = words
        .iter()
        .filter(|word| !word.contains('='))
        .map(|name| own_models::model(name))
        .collect::<Result<_>>()?;
    let words = assignments(words.iter().filter(|word| word.contains('=')))?;
    let takes = |model: &Model, name: &str| {
        model
            .parameters()
            .iter()
            .any(|parameter| parameter.name == name)
    };

    let mut jobs = Vec::new();
    for &model in &models {
        // A name that no model takes is kept, so that it is reported as a mistake.
        let (taken, others): (Vec<_>, Vec<_>) = words.iter().partition(|(name, _)| {
            takes(model, name) || !models.iter().any(|other| takes(other, name))
        });
        others.iter().for_each(|(name, _)| {
            note(
                "warning",
                &format!(
                    "`{}` has no parameter {name}, and is solved without it",
                    model.name()
                ),
            )
        });
        let case = build_case(model, file, &taken)?;
        jobs.push((solver.options(model, &case.parameters())?, case));
    }
    for (_, case) in &jobs {
        let reference = &jobs[jobs.len() - 1].1;
        for (name, value) in case
            .parameters()
            .into_iter()
            .filter(|(name, value)| reference.value(name).is_some_and(|other| other != *value))
        {
            note(
                "warning",
                &format!(
                    "`{}` has its own default {name} = {}, so the cases differ",
                    case.model().name(),
                    Number(value)
                ),
            );
        }
    }
    let solutions = jobs.iter().map(|(options, case)| {
        case.solve_with(options).map_err(|error| match error {
            Error::NoSolution(why) => {
                Error::NoSolution(format!("`{}`: {why}", case.model().name()))
            }
            other => other,
        })
    });
    let comparison = Comparison::new(solutions.collect::<Result<_>>()?)?;
    output::deliver(&comparison, out, json)
}
