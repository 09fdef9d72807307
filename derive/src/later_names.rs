//! A name in a user's file wins over one that a built-in theory gained after its first release.
//!
//! The theory lists such names under `added`. Where a model declares one for itself, the theory's
//! gets an underscore.

use rodsmith_input::error::Result;
use rodsmith_input::syntax::lexer::canonical_name;
use rodsmith_input::table::{Node, Table, Text, Value};

use crate::theory_files::{Origin, TheoryFile, parse_built_in};

/// The sections whose keys are names.
const NAMING: [&str; 8] = [
    "definitions",
    "shapes",
    "loads",
    "results",
    "profiles",
    "maps",
    "starts",
    "energies",
];

pub(crate) fn added_names(theory: &Table) -> Result<Vec<String>> {
    let list = theory.get("added").map_or(&[][..], Node::list);
    list.iter()
        .map(|node| Ok(node.string()?.to_owned()))
        .collect()
}

/// Gives the `files` of a built-in theory other names for those that `model` has taken. Returns a warning for each
/// that the user may have meant to share.
pub(crate) fn give_way(files: &mut [TheoryFile], model: &Table) -> Result<Vec<String>> {
    let mut warnings = Vec::new();
    let Some(TheoryFile {
        origin: Origin::BuiltIn(_),
        table,
    }) = files.last()
    else {
        return Ok(warnings);
    };
    for added in added_names(table)? {
        let key_in = |section: &str| {
            let table = model.get(section)?.table().ok()?;
            table
                .entries
                .iter()
                .map(|(key, _)| key)
                .find(|key| spells(key, &added))
        };
        let mut fields = model.get("fields").map_or(&[][..], Node::list).iter();
        let is_other = NAMING.iter().any(|section| key_in(section).is_some())
            || fields.any(|field| field.text().is_ok_and(|field| spells(field, &added)));
        // A parameter that the file never uses only sets the theory's default.
        let parameter = key_in("parameters").filter(|_| is_used(model, &added));
        if !is_other && parameter.is_none() {
            continue;
        }
        let mut spare = format!("{added}_");
        while words(model.span.file_text()).any(|word| word == spare) {
            spare.push('_');
        }
        if let Some(key) = parameter.filter(|_| !is_other) {
            warnings.push(key.span.warning(
                &format!(
                    "this file has its own `{added}`, so the theory's is called `{spare}` here"
                ),
                "to use the theory's, remove this declaration",
            ));
        }
        for TheoryFile { origin, table } in &mut *files {
            let renamed =
                words(table.span.file_text()).map(|word| if word == added { &spare } else { word });
            if let Origin::BuiltIn(name) = origin {
                *table = parse_built_in(name, &renamed.collect::<String>())?;
            }
        }
    }
    Ok(warnings)
}

fn spells(key: &Text, name: &str) -> bool {
    canonical_name(key).is_ok_and(|canonical| canonical == name)
}

/// `text` cut into names and what stands between them.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_inner = |c: char| c.is_alphanumeric() || c == '_';
    text.split_inclusive(move |c| !is_inner(c))
        .flat_map(move |piece| {
            let (word, rest) = piece.split_at(piece.trim_end_matches(|c| !is_inner(c)).len());
            [word, rest]
        })
}

/// Whether an expression of a kind that the first release had mentions `name`.
fn is_used(model: &Table, name: &str) -> bool {
    let skipped = [
        "description",
        "theory",
        "parameters",
        "varying",
        "plates",
        "supports",
    ];
    let mut sections = model
        .entries
        .iter()
        .filter(|(key, _)| !skipped.contains(&key.value.as_str()));
    sections.any(|(_, node)| mentions(node, name))
}

/// Whether any text in a `node` has this `name` in it.
pub(crate) fn mentions(node: &Node, name: &str) -> bool {
    match &node.value {
        Value::String(text) => words(&text.value).any(|word| {
            spells(
                &Text {
                    value: word.to_owned(),
                    span: text.span.clone(),
                },
                name,
            )
        }),
        Value::List(items) => items.iter().any(|item| mentions(item, name)),
        Value::Table(table) => table.entries.iter().any(|(_, inner)| mentions(inner, name)),
        Value::Number(_) | Value::Boolean(_) | Value::Other => false,
    }
}
