//! The stacks of plies in a case file.

use std::sync::Arc;

use rodsmith_input::table::{Node, Table};

use crate::error::Result;
use crate::model::lay_up::Stack;
use crate::model::material::{Material, OPTIONAL_KEYS, REQUIRED_KEYS};
use crate::model::settings::Settings;
use crate::model::stack::{self, Angle};

/// The stack in a `table` that has nothing else, or `None` if the table is empty.
pub(super) fn stack_in(table: &Table) -> Result<Option<Stack>> {
    let (plies, span) = match (table.get("plies"), &table.entries[..]) {
        (_, []) => return Ok(None),
        (Some(node), [(key, _)]) => {
            let ply = |node| Ok((material_of(node, &["angle"])?, Angle::Fixed(0.0)));
            (
                node.list().iter().map(ply).collect::<Result<_>>()?,
                &key.span,
            )
        }
        (None, [(first, _)] | [(first, _), _]) => {
            let located = Table {
                span: first.span.clone(),
                ..table.clone()
            };
            located.require("material", "add `material = { E1 = 135000, E2 = 9500, G12 = 5000, nu12 = 0.3, thickness = 0.125 }`")?;
            located.require("stack", "add `stack = \"[0/90]s\"`")?;
            let [material, angles] =
                ["material", "stack"].map(|key| table.get(key).expect("it is there"));
            angles.string()?;
            let (material, text) = (material_of(material, &[])?, angles.text()?);
            let angles = stack::parse(text)?.into_iter();
            (
                angles.map(|angle| (material.clone(), angle)).collect(),
                &text.span,
            )
        }
        (_, [.., (last, _)]) => {
            let remedy = "give `plies`, or `material` with `stack`";
            return Err(last.span.error("the plies are set twice", remedy).into());
        }
    };
    Ok(Some(Stack {
        plies,
        from: None,
        span: span.clone(),
    }))
}

/// The same for a stretch or a panel. It has the material of the `whole` case, unless it gives its own.
pub(super) fn stack_with_material_of(mut table: Table, whole: &Table) -> Result<Option<Stack>> {
    if table.get("stack").is_some()
        && table.get("material").is_none()
        && table.get("plies").is_none()
    {
        let material = whole
            .entries
            .iter()
            .filter(|(key, _)| key.value == "material");
        table.entries.extend(material.cloned());
    }
    stack_in(&table)
}

/// Whether a `table` has a material, and no stack of it.
pub(super) fn has_only_material(table: &Table) -> bool {
    matches!(&table.entries[..], [(key, _)] if key.value == "material")
}

/// The material in a `node`, which must have the `further` keys too.
fn material_of(node: &Node, further: &[&str]) -> Result<Material> {
    let table = node.record(&[&REQUIRED_KEYS[..], &OPTIONAL_KEYS.concat(), further].concat())?;
    let is_given = |key: &&str| table.get(key).is_some();
    let begun = OPTIONAL_KEYS
        .into_iter()
        .filter(|group| group.iter().any(is_given));
    let mut entries = Vec::new();
    for &key in REQUIRED_KEYS.iter().chain(begun.flatten()).chain(further) {
        let missing = || {
            table
                .span
                .error(format!("{key} is missing"), format!("add `{key} = ...`"))
        };
        let text = table.get(key).ok_or_else(missing)?.text()?;
        entries.push((key.to_owned(), Settings::property(key, text)?));
    }
    Ok(Material::Written(Arc::new(entries)))
}
