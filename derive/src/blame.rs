//! A built-in theory is right by itself, so a mistake that shows in it was made in the model, or in what extends it.

use rodsmith_input::error::{Error, Result};
use rodsmith_input::table::Value;

use crate::input::Inputs;
use crate::theory_files::Origin;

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
        let mut built_in = inputs
            .files
            .iter()
            .filter(|file| matches!(file.origin, Origin::BuiltIn(_)));
        error
            .span()
            .is_some_and(|span| built_in.any(|file| span.is_in_file_of(&file.table.span)))
    };
    let Some(place) = error.span().filter(|_| is_theirs(&error)) else {
        return error;
    };
    let text: String = place.text().chars().take(60).collect();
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
        let extension = inputs
            .users_files()
            .find_map(|(_, file)| file.get("extends"));
        let of_model = ["ansatz", "order", "theory"]
            .iter()
            .find_map(|key| inputs.model.get(key));
        extension
            .or(of_model)
            .map_or(&inputs.model.span, |node| &node.span)
    };
    let theory = inputs.built_in().map_or_else(
        || format!("the built-in {}", place.place()),
        |name| format!("the theory `{name}`"),
    );
    culprit.unwrap_or_else(whole).error(
        format!("with this, `{text}` in {theory} fails: {}", error.cause()),
        error.remedy(),
    )
}
