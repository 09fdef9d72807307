//! The entries that give an ansatz, or a hierarchy of them.

use rodsmith_input::error::Result;
use rodsmith_input::hints::nearest;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::parser::parse_condition;
use rodsmith_input::syntax::tree::{Comparison, Expr};
use rodsmith_input::table::{Node, Table, Value};

use super::entry::{Role, names};
use crate::limits::{MAX_FIELDS, MAX_ORDER};
use crate::sections::{Entries, entries, expr, find};

pub(crate) enum Shape {
    Explicit(Expr),
    Conditions(Vec<Comparison>),
}

/// What a theory says of one unknown's modes in its hierarchy.
pub(crate) struct Family {
    pub degree: Option<Expr>,
    pub lowest: Option<Expr>,
    pub odd: Option<bool>,
}

/// A model's `order = N`, and its `odd`.
#[derive(Clone)]
pub(crate) struct Order {
    pub value: usize,
    pub odd: bool,
    pub span: Span,
}

pub(super) fn fields(node: &Node) -> Result<Entries<()>> {
    if let Some(extra) = node.list().get(MAX_FIELDS) {
        return Err(extra.span.error(
            format!("more fields than the limit of {MAX_FIELDS}"),
            "use fewer modes",
        ));
    }
    let list = names(node.list())?;
    if list.is_empty() {
        return Err(node
            .span
            .error("the model has no fields", "list the unknown functions of x"));
    }
    Ok(list)
}

pub(super) fn shape(node: &Node) -> Result<Shape> {
    if !matches!(node.value, Value::Table(_)) {
        return expr(node).map(Shape::Explicit);
    }
    let list = node
        .record(&["conditions"])?
        .require("conditions", "add `conditions = [\"mean(psi) = 1\"]`")?
        .list();
    list.iter()
        .map(|node| parse_condition(node.text()?))
        .collect::<Result<_>>()
        .map(Shape::Conditions)
}

pub(super) fn family(node: &Node) -> Result<Family> {
    if !matches!(node.value, Value::Table(_)) {
        return Ok(Family {
            degree: Some(expr(node)?),
            lowest: None,
            odd: None,
        });
    }
    let table = node.record(&["degree", "lowest", "parity"])?;
    let is_odd = |node: &Node| match node.string()? {
        "even" => Ok(false),
        "odd" => Ok(true),
        other => Err(node.span.error(
            format!("unknown parity `{other}`"),
            nearest(other, ["even", "odd"]),
        )),
    };
    Ok(Family {
        degree: table.get("degree").map(expr).transpose()?,
        lowest: table.get("lowest").map(expr).transpose()?,
        odd: table.get("parity").map(is_odd).transpose()?,
    })
}

pub(super) fn order(model: &Table) -> Result<Option<Order>> {
    let Some(node) = model.get("order") else {
        return match model.get("odd") {
            Some(odd) => Err(odd
                .span
                .error("`odd` goes with `order`", "add `order = 2`, or remove this")),
            None => Ok(None),
        };
    };
    if let Some((key, _)) = model
        .entries
        .iter()
        .find(|(key, _)| ["fields", "shapes", "ansatz"].contains(&key.value.as_str()))
    {
        return Err(key.span.error(
            format!("`order` stands in place of `{}`", key.value),
            "remove one or the other",
        ));
    }
    let value = node
        .text()?
        .value
        .trim()
        .parse()
        .ok()
        .filter(|value| (1..=MAX_ORDER).contains(value));
    let value = value.ok_or_else(|| {
        node.span.error(
            format!("an order is a whole number from 1 to {MAX_ORDER}"),
            "write it like `order = 4`",
        )
    })?;
    let odd = model.get("odd").map_or(Ok(false), Node::boolean)?;
    Ok(Some(Order {
        value,
        odd,
        span: node.span.clone(),
    }))
}

/// Each unknown's entry, parsed and as written.
pub(super) fn ansatz(node: &Node, unknowns: &Entries<Role>) -> Result<Vec<(Expr, String)>> {
    let mut ordered = vec![None; unknowns.len()];
    for entry in entries(node.table()?, |node| {
        Ok((expr(node)?, node.text()?.value.clone()))
    })? {
        ordered[find(unknowns, "unknown", &entry.name, &entry.span)?] = Some(entry.value);
    }
    let missing = |name: &str| {
        node.span.error(
            format!("the ansatz has no entry for `{name}`"),
            format!("add `{name} = \"...\"`; \"0\" leaves it out"),
        )
    };
    ordered
        .into_iter()
        .zip(unknowns)
        .map(|(entry, unknown)| entry.ok_or_else(|| missing(&unknown.name)))
        .collect()
}
