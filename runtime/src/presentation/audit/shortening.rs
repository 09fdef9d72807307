//! The form of a functional that fits a page: an energy keeps its named strains where expanding them is longer.

use std::collections::BTreeSet;

use rodsmith_input::tree::Expr;

use super::functional::{Functional, Integrand, unknown_and_suffix};
use super::record::Grouped;
use crate::presentation::expression::latex::width;
use crate::presentation::expression::term::total;

/// The derived coefficients are what a reader came for. So a sum of them stays while it is no longer than this, in
/// points, which is about a quarter of a column.
const LONGEST_REDUCTION: f64 = 2000.0;

/// The names in `expr`. A derivative of an unknown also counts as that unknown.
pub(super) fn names_in(expr: &Expr) -> BTreeSet<String> {
    let names = expr.parts().into_iter().filter_map(Expr::stem);
    names
        .flat_map(|name| [name, unknown_and_suffix(name).0])
        .map(str::to_owned)
        .collect()
}

impl Functional {
    /// The left and the right side of each definition that may be needed. One that has another comes before it.
    pub(super) fn definitions(&self, with_ansatz: bool) -> Vec<(Expr, Expr)> {
        let ansatz = self
            .ansatz
            .iter()
            .chain(&self.shapes)
            .filter(|_| with_ansatz);
        let named = self.strains.iter().rev().chain(ansatz);
        let named = named
            .chain(self.functions.iter().rev())
            .chain(self.constants.iter().rev());
        let named = named.map(|(name, value)| (Expr::name(name), value.clone()));
        let quantities = self.quantities.iter().rev();
        let quantities = quantities.map(|(name, value)| (Expr::along(name), value.clone()));
        self.integrals
            .iter()
            .cloned()
            .chain(named)
            .chain(quantities)
            .collect()
    }

    /// `expr`, and the right sides of all the definitions that it takes.
    fn with_definitions(&self, expr: Expr, with_ansatz: bool) -> Vec<Expr> {
        let (mut used, mut all) = (names_in(&expr), vec![expr]);
        let mut waiting = self.definitions(with_ansatz);
        while let Some(next) = waiting
            .iter()
            .position(|(left, _)| left.stem().is_some_and(|name| used.contains(name)))
        {
            let (_, value) = waiting.remove(next);
            used.append(&mut names_in(&value));
            all.push(value);
        }
        all
    }

    pub(super) fn shortened(mut self) -> Self {
        let length = |all: &[Expr]| all.iter().map(width).sum::<f64>();
        for (index, written) in self.as_written.clone().into_iter().enumerate() {
            let parts = self.with_definitions(total(&written), true);
            let is_across = parts.iter().any(|part| {
                let names = names_in(part);
                names.contains("y")
                    || self
                        .ansatz
                        .iter()
                        .any(|(unknown, _)| names.contains(unknown))
            });
            if let Integrand::Line(Grouped(_, terms)) = &self.energies[index].2 {
                let expanded = self.with_definitions(total(terms), false);
                let is_short = is_across && width(&expanded[0]) <= LONGEST_REDUCTION;
                if is_short || length(&expanded) <= length(&parts) {
                    continue;
                }
            }
            self.energies[index].2 = if is_across {
                Integrand::Surface(written)
            } else {
                Integrand::Line(Grouped(self.width.clone(), written))
            };
        }
        self
    }
}
