//! A file on top of what it builds on: a theory on those that it extends, and a model on its theory.
//!
//! An entry replaces the one of its name, or is added to its section. The value `false` takes an entry or a section away.

use rodsmith_input::error::Result;
use rodsmith_input::hints::nearest;
use rodsmith_input::syntax::lexer::canonical_name;
use rodsmith_input::table::{Node, Table, Text, Value};

/// The sections that only a theory may have.
const OF_THEORY: [&str; 2] = ["unknowns", "domain"];
/// The sections that a model may have too.
pub(crate) const SHARED: [&str; 28] = [
    "parameters",
    "varying",
    "supports",
    "plates",
    "plate",
    "rigid",
    "definitions",
    "energies",
    "loads",
    "conditions",
    "hierarchy",
    "rest",
    "starts",
    "surface",
    "profiles",
    "maps",
    "results",
    "warnings",
    "special_cases",
    "inextensible",
    "frame",
    "law",
    "plies",
    "stress",
    "joints",
    "twisting",
    "tip_body",
    "panels",
];

/// The sections with entries for single unknowns. Those go when their unknown does.
const BY_UNKNOWN: [&str; 5] = ["hierarchy", "rigid", "rest", "starts", "law"];

pub(crate) fn check_format(file: &Table) -> Result<()> {
    match file.get("format") {
        Some(node) if node.text()?.value != "1" => Err(node
            .span
            .error("this version of rodsmith reads format 1", "update rodsmith")),
        _ => Ok(()),
    }
}

/// The one theory that some `files` make, each on top of those before it.
pub(crate) fn stacked(files: &[Table]) -> Result<Table> {
    let last = files.last().expect("a theory has a file");
    let sections = [&OF_THEORY[..], &SHARED].concat();
    let mut theory = Table {
        entries: Vec::new(),
        span: last.span.clone(),
    };
    for file in files {
        check_format(file)?;
        let keys = ["format", "description", "extends", "added", "before"];
        file.allow(&[&keys[..], &sections].concat())?;
        overlay(&mut theory, file, &sections)?;
        let unknowns = file.get("unknowns").and_then(|node| node.table().ok());
        for (unknown, _) in unknowns
            .iter()
            .flat_map(|table| &table.entries)
            .filter(|(_, node)| is_removal(node))
        {
            let by_unknown = theory
                .entries
                .iter_mut()
                .filter(|(key, _)| BY_UNKNOWN.contains(&key.value.as_str()));
            by_unknown.for_each(|(_, section)| forget(section, unknown));
        }
    }
    let added = last.entries.iter().filter(|(key, _)| key.value == "added");
    theory.entries.extend(added.cloned());
    Ok(theory)
}

/// Puts those `sections` that a `file` has on top of the `base`.
pub(crate) fn overlay(base: &mut Table, file: &Table, sections: &[&str]) -> Result<()> {
    let before = file.get("before").map(|node| node.record(sections));
    let before = before.transpose()?;
    drop_replaced_plates(base, file);
    for (key, node) in &file.entries {
        if !sections.contains(&key.value.as_str()) {
            continue;
        }
        if is_removal(node) {
            let place = place_of(&base.entries, key)?;
            base.entries.remove(place);
            continue;
        }
        let (entries, inherited) = (node.table()?, base.get(&key.value));
        let inherited =
            inherited.map_or(Ok(Vec::new()), |node| Ok(node.table()?.entries.clone()))?;
        let anchor = before.and_then(|before| before.get(&key.value));
        let section = Table {
            entries: merged(&key.value, inherited, entries, anchor)?,
            span: entries.span.clone(),
        };
        let node = Node {
            value: Value::Table(section),
            span: node.span.clone(),
        };
        base.entries.retain(|(other, _)| other.value != key.value);
        base.entries.push((key.clone(), node));
    }
    Ok(())
}

/// Takes the entries for an `unknown` out of a `node`, and out of all the tables within it.
fn forget(node: &mut Node, unknown: &Text) {
    if let Value::Table(table) = &mut node.value {
        table.entries.retain(|(key, _)| !is_same(key, unknown));
        table
            .entries
            .iter_mut()
            .for_each(|(_, inner)| forget(inner, unknown));
    }
}

type Entry = (Text, Node);

/// One `section`. Its new entries stand before the one that the `anchor` names, or else at its end.
fn merged(
    section: &str,
    mut inherited: Vec<Entry>,
    table: &Table,
    anchor: Option<&Node>,
) -> Result<Vec<Entry>> {
    let mut new = Vec::new();
    for (key, node) in &table.entries {
        if is_removal(node) {
            inherited.remove(place_of(&inherited, key)?);
            continue;
        }
        match inherited.iter_mut().find(|(other, _)| is_same(other, key)) {
            Some(slot) if section == "parameters" => {
                *slot = (key.clone(), redeclared(&slot.1, node))
            }
            Some(slot) => *slot = (key.clone(), node.clone()),
            None => new.push((key.clone(), node.clone())),
        }
    }
    let place = anchor.map_or(Ok(inherited.len()), |name| {
        place_of(&inherited, name.text()?)
    })?;
    inherited.splice(place..place, new);
    Ok(inherited)
}

fn is_removal(node: &Node) -> bool {
    matches!(node.value, Value::Boolean(false))
}

fn is_same(first: &Text, second: &Text) -> bool {
    let spelling = |name: &Text| canonical_name(name).unwrap_or_else(|_| name.value.clone());
    spelling(first) == spelling(second)
}

fn place_of(entries: &[Entry], key: &Text) -> Result<usize> {
    let place = entries.iter().position(|(other, _)| is_same(other, key));
    place.ok_or_else(|| {
        key.span.error(
            format!(
                "the theory that this file builds on has no `{}` here",
                key.value
            ),
            nearest(
                &key.value,
                entries.iter().map(|(other, _)| other.value.as_str()),
            ),
        )
    })
}

/// A parameter that is declared again keeps the default, the meaning and the range that it is not given anew.
fn redeclared(old: &Node, new: &Node) -> Node {
    let parts = |node: &Node| match &node.value {
        Value::Table(table) => table.entries.clone(),
        _ => {
            let key = Text {
                value: "default".to_owned(),
                span: node.span.clone(),
            };
            vec![(key, node.clone())]
        }
    };
    let (mut entries, mut kept) = (parts(new), parts(old));
    kept.retain(|(key, _)| entries.iter().all(|(other, _)| other.value != key.value));
    entries.append(&mut kept);
    let span = new.span.clone();
    Node {
        value: Value::Table(Table { entries, span }),
        span: new.span.clone(),
    }
}

/// The conditions that a `file` gives an end replace any plate that the `base` has there.
fn drop_replaced_plates(base: &mut Table, file: &Table) {
    let has = |section: &str, end: &str| {
        let table = file.get(section).and_then(|node| node.table().ok());
        table.is_some_and(|table| table.get(end).is_some())
    };
    for (key, node) in &mut base.entries {
        if let (Value::Table(plates), "plates") = (&mut node.value, key.value.as_str()) {
            let is_kept =
                |(end, _): &Entry| has("plates", &end.value) || !has("conditions", &end.value);
            plates.entries.retain(is_kept);
        }
    }
}
