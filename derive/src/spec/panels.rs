//! The section `[panels]`: the parameters through which a theory is told where a panel lies.

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::Expr;
use rodsmith_input::table::Table;

use crate::sections::{array, required};

/// Each key that names parameters, and how many it names. The runtime's `PanelParameters` has a field for each.
pub(crate) const PANEL_KEYS: [(&str, usize); 7] = [
    ("width", 1),
    ("middle", 2),
    ("tangent", 2),
    ("facing", 1),
    ("lever", 3),
    ("flange", 1),
    ("torsion", 2),
];

pub(crate) struct Panels {
    /// The parameters under each of [`PANEL_KEYS`].
    pub parameters: Vec<Vec<Expr>>,
    /// The stiffness in bending across the width.
    pub stiffness: Expr,
}

pub(super) fn panels(table: &Table) -> Result<Panels> {
    table.allow(&[&PANEL_KEYS.map(|(key, _)| key)[..], &["stiffness"]].concat())?;
    let named = |(key, count): (&str, usize)| {
        let node = table.require(key, "see [panels] in the theory `koiter`")?;
        Ok(match count {
            1 => vec![required(table, key)?],
            2 => array::<2>(node)?.into(),
            _ => array::<3>(node)?.into(),
        })
    };
    Ok(Panels {
        parameters: PANEL_KEYS.into_iter().map(named).collect::<Result<_>>()?,
        stiffness: required(table, "stiffness")?,
    })
}
