//! The `[[panels]]` of a case file.

use rodsmith_input::syntax::parser::parse;
use rodsmith_input::syntax::tree::Expr;
use rodsmith_input::table::{Node, Table, Text};

use super::ply_tables::{has_only_material, stack_with_material_of};
use crate::error::{Error, Result};
use crate::model::panels::section::MOST_PANELS;
use crate::model::panels::written::WrittenPanel;
use crate::model::settings::Settings;

const SHAPE_KEYS: [&str; 5] = ["from", "direction", "width", "turn", "h"];
const STACK_KEYS: [&str; 3] = ["stack", "material", "plies"];

impl Settings {
    /// Reads the panels in a `node` with this `key`. The case has the given `lay_up`, and these `parameters`.
    pub(super) fn read_panels(
        &mut self,
        (key, node): &(Text, Node),
        lay_up: &Table,
        parameters: &[(Text, Node)],
    ) -> Result<()> {
        self.check_takes_panels(&key.span)?;
        if let Some(beyond) = node.list().get(MOST_PANELS) {
            let cause = format!("more panels than the limit of {MOST_PANELS}");
            return Err(beyond
                .span
                .error(cause, "join neighbours into one arc")
                .into());
        } else if node.list().is_empty() {
            return Err(node
                .span
                .error(
                    "there are no panels",
                    "add one as [[panels]], with its `width`",
                )
                .into());
        }
        let panels = node.list().iter().map(|panel| read_panel(panel, lay_up));
        self.set_panels(panels.collect::<Result<_>>()?)?;

        // The file's own parameters may be used through others, as r is in R = "2*r".
        let mut mentions = Vec::new();
        for (_, node) in parameters {
            mentions.extend(node.text().ok().and_then(|text| parse(text).ok()));
        }
        for (key, _) in parameters {
            if mentions
                .iter()
                .any(|expr| expr.mention(&key.value).is_some())
            {
                self.add_name(&key.value);
            }
        }
        Ok(())
    }
}

fn read_panel(node: &Node, lay_up: &Table) -> Result<WrittenPanel> {
    let table = node.record(&[&SHAPE_KEYS[..], &STACK_KEYS].concat())?;
    let number = |key: &str, node: &Node| -> Result<Expr> { Settings::property(key, node.text()?) };
    let optional = |key: &str| table.get(key).map(|node| number(key, node)).transpose();
    let from = |node: &Node| match node.list() {
        [y, z] => Ok([number("y", y)?, number("z", z)?]),
        _ => Err(Error::from(
            node.span
                .error("an edge has a y and a z", "write `from = [0, 0]`"),
        )),
    };
    let mut plies = table.clone();
    plies
        .entries
        .retain(|(key, _)| STACK_KEYS.contains(&key.value.as_str()));
    let (thickness, stack) = (optional("h")?, stack_with_material_of(plies, lay_up)?);
    if has_only_material(lay_up) && thickness.is_none() && stack.is_none() {
        let remedy = "add `stack = \"[0/90]s\"` to it, or beside the `material`";
        return Err(node.span.error("this panel has no stack", remedy).into());
    }
    Ok(WrittenPanel {
        from: table.get("from").map(from).transpose()?,
        direction: optional("direction")?,
        width: number(
            "width",
            table.require("width", "add `width = …`, its length along its arc")?,
        )?,
        turn: optional("turn")?,
        thickness,
        stack,
        span: node.span.clone(),
    })
}
