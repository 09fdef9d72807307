//! A built-in theory is right by itself, so a mistake that shows in it was made in the model.

use rodsmith_input::error::{Error, Result};
use rodsmith_input::table::Value;

use crate::input::Inputs;

/// Each try derives the model again.
const MOST_TRIES: usize = 24;
/// What every model has, and cannot do without.
const ANSATZ: [&str; 3] = ["shapes", "ansatz", "claims"];

/// The same `error` at the model's entry without which `run` no longer meets it.
pub(crate) fn at_own_line<T>(
    inputs: &Inputs,
    error: Error,
    run: impl Fn(&Inputs) -> Result<T>,
) -> Error {
    let is_theirs = |error: &Error| {
        error
            .span()
            .is_some_and(|span| span.is_in_file_of(&inputs.theory.span))
    };
    let (Some(theory), Some(place)) = (inputs.built_in, error.span().filter(|_| is_theirs(&error)))
    else {
        return error;
    };
    let mut suspects = Vec::new();
    for (section, (key, node)) in inputs.model.entries.iter().enumerate() {
        if let (Value::Table(table), false) = (&node.value, ANSATZ.contains(&key.value.as_str())) {
            suspects.extend(
                table
                    .entries
                    .iter()
                    .enumerate()
                    .map(|(entry, (key, _))| (section, entry, &key.span)),
            );
        }
    }
    let is_culprit = |&(section, entry, _): &(usize, usize, _)| {
        let mut without = inputs.clone();
        if let Value::Table(table) = &mut without.model.entries[section].1.value {
            table.entries.remove(entry);
        }
        run(&without).err().is_none_or(|other| !is_theirs(&other))
    };
    let culprit = suspects
        .into_iter()
        .take(MOST_TRIES)
        .find(is_culprit)
        .map(|(.., span)| span);
    let whole = || {
        ["ansatz", "order", "theory"]
            .iter()
            .find_map(|key| inputs.model.get(key))
            .map_or(&inputs.model.span, |node| &node.span)
    };
    let text: String = place.text().chars().take(60).collect();
    culprit.unwrap_or_else(whole).error(
        format!(
            "with this, `{text}` in the theory `{theory}` fails: {}",
            error.cause()
        ),
        error.remedy(),
    )
}
