//! `compare`.

use rodsmith::{Case, Comparison, Ending, Error, Model, Number, Options, Result, TraceComparison};

use super::arguments::CompareRequest;
use super::case::{assignments, build_case};
use super::output::{self, Outcome, note};
use super::own_models;
use super::trace::{axes, for_tracing, note_mixed_files, status};

pub(super) fn compare(request: &CompareRequest, json: bool) -> Outcome {
    let (parameter, models) = request.parameter_and_models();
    let jobs = jobs(request, &models)?;
    match (parameter, &request.to) {
        (Some(parameter), Some(to)) => compare_traces(request, jobs, [parameter, to], json),
        (None, Some(_)) => {
            let cause =
                "--to needs the parameter to vary, as in `compare deep-tape tape angle --to -0.5`";
            Err(Error::Input(cause.to_owned()).into())
        }
        (_, None) => {
            let solutions = jobs
                .iter()
                .map(|(options, case)| case.solve_with(options).map_err(named(case)));
            let comparison = Comparison::new(solutions.collect::<Result<_>>()?)?;
            output::deliver(&comparison, request.out.as_deref(), json)
        }
    }
}

fn compare_traces(
    request: &CompareRequest,
    jobs: Vec<(Options, Case)>,
    [parameter, to]: [&str; 2],
    json: bool,
) -> Outcome {
    // Every model is checked before the first is traced.
    let mut checked = Vec::new();
    for (options, case) in jobs {
        case.settings().spelling(parameter)?;
        checked.push((
            for_tracing(&case, options, &request.how, to, &[parameter])?,
            case,
        ));
    }
    let mut traces = Vec::new();
    for ((options, targets), case) in &checked {
        let trace = case
            .trace_through(parameter, targets, options)
            .map_err(named(case))?;
        if trace.ending == Ending::Interrupted {
            return Err(Error::Interrupted.into());
        }
        traces.push(trace);
    }
    let comparison = TraceComparison::new(traces)?;
    output::warn_of(&comparison);
    let shown = match &request.how.show[..] {
        [] => comparison.shared_results(),
        names => names.to_vec(),
    };
    if let Some(folder) = &request.out {
        let (x, drawn) = axes(&request.how, comparison.traces()[0].parameter, &shown);
        comparison.export_against(x, &drawn, folder)?;
        for (count, trace) in (1..)
            .zip(comparison.traces())
            .filter(|_| request.how.save_events)
        {
            trace
                .export_events(folder.join(format!("trace-{count}")))
                .inspect_err(|_| note_mixed_files())?;
        }
    }
    if json {
        output::json(&comparison)?;
    } else {
        output::print(&comparison.summary(&shown))?;
    }
    let mut traces = comparison.traces().iter();
    traces.try_for_each(|trace| status(trace.ending, trace.ending_in_words()))
}

/// Says in a failure which model it is that of.
fn named(case: &Case) -> impl Fn(Error) -> Error {
    move |error| match error {
        Error::NoSolution(why) => Error::NoSolution(format!("`{}`: {why}", case.model().name())),
        other => other,
    }
}

/// The options and the case for each of the models with these `names`.
fn jobs(request: &CompareRequest, names: &[&String]) -> Result<Vec<(Options, Case)>> {
    let models = names.iter().map(|name| own_models::model(name));
    let models: Vec<&Model> = models.collect::<Result<_>>()?;
    let words = assignments(request.words.iter().filter(|word| word.contains('=')))?;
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
        let case = build_case(model, request.case.as_deref(), &taken)?;
        jobs.push((request.solver.options(model, &case.parameters())?, case));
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
    Ok(jobs)
}
