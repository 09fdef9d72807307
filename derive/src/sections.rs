//! Named entries of a file's sections, and the readers that all sections share.

use rodsmith_input::error::Result;
use rodsmith_input::hints::nearest;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::lexer::canonical_name;
use rodsmith_input::syntax::parser::{parse, parse_comparison};
use rodsmith_input::syntax::tree::{Comparison, Expr};
use rodsmith_input::table::{Node, Table, Text};

use crate::limits::MAX_ENTRIES;

/// An entry of a section; `span` is that of its name.
#[derive(Clone)]
pub(crate) struct Named<T> {
    pub name: String,
    pub span: Span,
    pub value: T,
}

pub(crate) type Entries<T> = Vec<Named<T>>;

/// The index of the entry called `name`.
pub(crate) fn find<T>(entries: &[Named<T>], what: &str, name: &str, span: &Span) -> Result<usize> {
    entries
        .iter()
        .position(|entry| entry.name == name)
        .ok_or_else(|| {
            span.error(
                format!("there is no {what} `{name}`"),
                nearest(name, entries.iter().map(|entry| entry.name.as_str())),
            )
        })
}

pub(crate) fn push_unique<T>(list: &mut Entries<T>, key: &Text, value: T) -> Result<()> {
    let name = canonical_name(key)?;
    if list.iter().any(|entry| entry.name == name) {
        return Err(key.span.error(
            format!("`{name}` is declared twice"),
            "remove or rename one",
        ));
    }
    list.push(Named {
        name,
        span: key.span.clone(),
        value,
    });
    Ok(())
}

pub(crate) fn entries<T>(table: &Table, read: impl Fn(&Node) -> Result<T>) -> Result<Entries<T>> {
    if let Some((key, _)) = table.entries.get(MAX_ENTRIES) {
        return Err(key.span.error(
            format!("more entries than the limit of {MAX_ENTRIES}"),
            "merge some of them",
        ));
    }
    let mut list = Vec::new();
    for (key, node) in &table.entries {
        push_unique(&mut list, key, read(node)?)?;
    }
    Ok(list)
}

pub(crate) fn unless_empty<T>(table: &Table, read: fn(&Table) -> Result<T>) -> Result<Option<T>> {
    (!table.entries.is_empty()).then(|| read(table)).transpose()
}

pub(crate) fn expr(node: &Node) -> Result<Expr> {
    parse(node.text()?)
}

pub(crate) fn comparison(node: &Node) -> Result<Comparison> {
    parse_comparison(node.text()?)
}

pub(crate) fn expressions(node: &Node) -> Result<Entries<Expr>> {
    entries(node.table()?, expr)
}

pub(crate) fn required(table: &Table, key: &str) -> Result<Expr> {
    expr(table.require(key, &format!("add `{key} = \"...\"`"))?)
}

pub(crate) fn array<const N: usize>(node: &Node) -> Result<[Expr; N]> {
    let list: Vec<Expr> = node.list().iter().map(expr).collect::<Result<_>>()?;
    list.try_into().map_err(|_| {
        node.span.error(
            format!("expected a list of {N} expressions"),
            "give one per component",
        )
    })
}
