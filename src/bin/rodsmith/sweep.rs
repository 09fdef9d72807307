//! `sweep`.

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;

use indicatif::{ProgressBar, ProgressStyle};
use rodsmith::{Axis, Error, Model, Number, Result, Row, Sweep};
use serde_json::{Value, json};

use crate::arguments::{CaseArguments, SolverArguments, assignments};
use crate::output::{self, Outcome, note};

pub(crate) fn sweep(case: &CaseArguments, solver: &SolverArguments, json: bool) -> Outcome {
    let (model, words) = (rodsmith::model(&case.model)?, assignments(&case.words)?);
    let mut from_file = case
        .case
        .as_ref()
        .map_or(Ok(Vec::new()), |file| rodsmith::read_case(file, model))?;
    from_file.retain(|(name, _)| words.iter().all(|(word, _)| word != name));
    let fixed = from_file
        .iter()
        .map(|(name, value)| Ok(Axis::list(name, &[*value])));
    let axes: Vec<Axis> = fixed
        .chain(words.iter().map(|(name, text)| axis(name, text)))
        .collect::<Result<_>>()?;
    let sweep = Sweep::new(model, &axes, &solver.quiet_options(model, &[])?)?;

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
        stream_json(model, &sweep, &mut watch)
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

fn axis(name: &str, text: &str) -> Result<Axis> {
    match text.split(':').collect::<Vec<_>>()[..] {
        [list] => Ok(Axis::list(
            name,
            &list
                .split(',')
                .map(|value| Number::parse(name, value))
                .collect::<Result<Vec<_>>>()?,
        )),
        [from, to, count] => {
            let count = count.trim().parse().map_err(|_| {
                Error::Input(format!(
                    "{name}: in FROM:TO:COUNT, `{count}` is not a count of values"
                ))
            })?;
            Ok(Axis::range(
                name,
                Number::parse(name, from)?,
                Number::parse(name, to)?,
                count,
            ))
        }
        _ => Err(Error::Input(format!(
            "{name}: `{text}` is neither FROM:TO:COUNT nor a list A,B,C"
        ))),
    }
}

fn stream_json(model: &Model, sweep: &Sweep, watch: &mut dyn FnMut(&Row)) -> Outcome {
    let mut separator = "{\"rows\": [";
    let stopped = sweep.run(|row| {
        watch(&row);
        let parameters = || {
            model
                .parameters()
                .iter()
                .map(|parameter| parameter.name)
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
