//! `sweep`.

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;

use indicatif::{ProgressBar, ProgressStyle};
use rodsmith::{Axis, Error, Result, Row, Settings, Sweep};
use serde_json::{Value, json};

use super::arguments::{CaseArguments, SolverArguments};
use super::case::{assignments, settings};
use super::output::{self, Outcome, note};
use super::own_models;

pub(super) fn sweep(case: &CaseArguments, solver: &SolverArguments, json: bool) -> Outcome {
    let (model, words) = (own_models::model(&case.model)?, assignments(&case.words)?);
    let is_axis = |(_, text): &(&str, &str)| text.contains([':', ',']);
    // An axis is given a value here only so that a name which comes twice is noticed.
    let plain: Vec<(&str, &str)> = words
        .iter()
        .map(|word| if is_axis(word) { (word.0, "0") } else { *word })
        .collect();
    let settings = settings(model, case.case.as_deref(), &plain)?;
    let swept: Vec<(&str, &str)> = words.iter().copied().filter(is_axis).collect();
    let axes: Vec<Axis> = swept
        .iter()
        .map(|(name, text)| axis(&settings, &swept, name, text))
        .collect::<Result<_>>()?;
    let sweep = Sweep::from_settings(&settings, &axes, &solver.quiet_options(model, &[])?)?;

    // Rows that scroll past on the same terminal are their own progress bar.
    let bar = if io::stdout().is_terminal() {
        ProgressBar::hidden()
    } else {
        ProgressBar::new(sweep.cases() as u64)
    };
    bar.set_style(
        ProgressStyle::with_template("{wide_bar} {pos}/{len}, {eta} left")
            .expect("a valid template"),
    );
    let mut unsolved = 0;
    let mut watch = |row: &Row| {
        unsolved += usize::from(row.outcome.is_err());
        bar.inc(1);
    };
    let written = if json {
        stream_json(&sweep, &mut watch)
    } else {
        sweep
            .write_csv(&mut io::stdout().lock(), &mut watch)
            .map_err(Into::into)
    };
    bar.finish_and_clear();
    written?;
    if unsolved > 0 {
        note(
            "warning",
            &format!(
                "{unsolved} of {} cases have no solution; see their status and message",
                sweep.cases()
            ),
        );
    }
    Ok(())
}

/// A list or a range. Its values cannot follow the parameters that are `swept`.
pub(super) fn axis(
    settings: &Settings,
    swept: &[(&str, &str)],
    name: &str,
    text: &str,
) -> Result<Axis> {
    let value = |text: &str| {
        // A value that names a swept parameter would be another in each row.
        let mut unset = settings.clone();
        swept
            .iter()
            .try_for_each(|(other, _)| unset.set_value(other, f64::NAN))?;
        match (unset.evaluate(name, text), settings.evaluate(name, text)) {
            (Err(_), Ok(_)) => Err(Error::Input(format!(
                "{name}: `{text}` follows a parameter that is swept too, so it cannot be one value of a list or a range"
            ))),
            (outcome, _) => outcome,
        }
    };
    let count = |text: &str| {
        text.trim().parse().map_err(|_| {
            Error::Input(format!(
                "{name}: in FROM:TO:COUNT, `{text}` is not a count of values"
            ))
        })
    };
    match text.split(':').map(str::trim).collect::<Vec<_>>()[..] {
        [list] => Ok(Axis::list(
            name,
            &list.split(',').map(value).collect::<Result<Vec<_>>>()?,
        )),
        [from, to, steps] => Ok(Axis::range(name, value(from)?, value(to)?, count(steps)?)),
        [from, to, steps, "log"] => Ok(Axis::logarithmic(
            name,
            value(from)?,
            value(to)?,
            count(steps)?,
        )),
        _ => Err(Error::Input(format!(
            "{name}: `{text}` is neither FROM:TO:COUNT, nor FROM:TO:COUNT:log, nor a list A,B,C"
        ))),
    }
}

fn stream_json(sweep: &Sweep, watch: &mut dyn FnMut(&Row)) -> Outcome {
    let mut separator = "{\"rows\": [";
    let stopped = sweep.run(|row| {
        watch(&row);
        let parameters = || {
            sweep
                .names()
                .into_iter()
                .zip(row.parameters.iter().copied())
                .collect::<Value>()
        };
        let mut object = row.outcome.as_ref().map_or_else(
            |error| json!({ "parameters": parameters(), "message": error.to_string() }),
            |solution| json!(solution),
        );
        object["status"] = row.status().into();
        output::print(&format!(
            "{}\n{object}",
            std::mem::replace(&mut separator, ",")
        ))
        .map_or_else(ControlFlow::Break, ControlFlow::Continue)
    });
    stopped
        .break_value()
        .map_or_else(|| output::print("\n]}\n"), Err)
}
