//! Essential conditions, as a linear left side in the unknowns and a formula on the right.

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::{Expr, Kind, Sign};

use crate::algebra::{Density, Scalar};
use crate::reduce::reading::scope::{Scope, Side};
use crate::reduce::symbolic::formula::{ExactParts, Formula, Inputs};
use crate::reduce::symbolic::symbols::{FIRST_PARAMETER, Symbols};
use crate::rig::{self, Part, Station};
use crate::sections::find;

#[derive(Clone)]
pub(crate) struct Condition {
    pub left: Density,
    /// `None` is zero.
    pub right: Option<Formula>,
    pub part: Part,
    pub is_of_plate: bool,
    /// The unknown whose modes it is weighted with, if not with all that its left side can be.
    pub weights: Option<usize>,
}

#[derive(Clone)]
pub(crate) struct Support {
    pub station: Station<Scalar>,
    pub conditions: Vec<Condition>,
    /// The turns and shifts of its plate.
    pub motions: Vec<Formula>,
}

impl Condition {
    pub(crate) fn uses(&self, symbols: &Symbols, parameter: usize) -> bool {
        let symbol = FIRST_PARAMETER + parameter;
        let in_right = |right: &Formula| {
            right
                .exact_parts()
                .any(|leaf| symbols.scalar_depends_on(leaf, symbol))
        };
        symbols.depends_on(&self.left, symbol) || self.right.as_ref().is_some_and(in_right)
    }
}

/// The terms of a sum, each with whether it is added.
fn terms(scope: &Scope<'_>, expr: &Expr, added: bool, found: &mut Vec<(bool, Expr)>) -> Result<()> {
    let Kind::Sum(summands) = &expr.kind else {
        found.push((added, expr.clone()));
        return Ok(());
    };
    summands.iter().try_for_each(|(sign, term): &(Sign, Expr)| {
        terms(
            scope,
            term,
            added == scope.is_positive(*sign, &expr.span)?,
            found,
        )
    })
}

impl Scope<'_> {
    pub(crate) fn support(&mut self, support: &rig::Support) -> Result<Support> {
        let mut conditions = Vec::new();
        for written in &support.conditions {
            let condition = self.condition(written)?;
            if self
                .unknown_jets(&condition.left)
                .iter()
                .any(|jet| jet.dx() > 1)
            {
                return Err(written.span.error(
                    "an essential condition holds values and first derivatives in x only",
                    "leave this one natural",
                ));
            }
            conditions.push(condition);
        }
        let station = support
            .station
            .try_map(|x| self.plainly(|scope| scope.constant(x, Side::Theory)))?;
        // A motion with an unknown in it ties the plate to the strip, and prescribes nothing.
        let mut motions = Vec::new();
        for motion in &support.motions {
            if !self.dependence(motion).unknowns {
                motions.push(self.formula(motion, &mut Inputs::Position)?);
            }
        }
        Ok(Support {
            station,
            conditions,
            motions,
        })
    }

    /// What vanishes on the long edges.
    pub(crate) fn edge_condition(&mut self, written: &rig::Condition) -> Result<Density> {
        let Condition { left, right, .. } = self.condition(written)?;
        if right.is_some() || (self.varies_along(&left) && self.spec.varying.is_empty()) {
            return Err(written.span.error("a condition on the long edges must be linear in the unknowns, and the same all along", "name what vanishes, such as `phi_y`"));
        }
        Ok(left)
    }

    /// Terms with unknowns go to the left, and all others to the right.
    fn condition(&mut self, written: &rig::Condition) -> Result<Condition> {
        let mut all = Vec::new();
        terms(self, &written.left, true, &mut all)?;
        written
            .right
            .iter()
            .try_for_each(|right| terms(self, right, false, &mut all))?;
        let (mut left, mut exact, mut others) =
            (Density::default(), Density::default(), Vec::new());
        for (added, term) in all {
            let value = if self.dependence(&term).unknowns {
                self.evaluate(&term, Side::Theory)?
            } else {
                let formula = self.formula(&term, &mut Inputs::Position)?;
                let Some(value) = formula.as_exact() else {
                    others.push(formula.negated_if(added));
                    continue;
                };
                value.clone().into()
            };
            let value = if added { value } else { value.negated() };
            left = left.plus(&value.filter(|jets| !jets.is_empty()));
            exact = exact.minus(&value.filter(<[_]>::is_empty));
        }
        if self.degree(&left) != 1 {
            return Err(written.span.error(
                "an essential condition must be linear in the unknowns",
                "name what vanishes, such as `w_x`, or equate it, as in `w_x = angle`",
            ));
        }
        others.push(Formula::exact(exact.constant_term()));
        let right = Some(Formula::sum(others)).filter(|right| !right.is_zero());
        Ok(Condition {
            left,
            right,
            part: written.part,
            is_of_plate: written.is_of_plate,
            weights: written
                .weights
                .as_ref()
                .map(|name| find(&self.spec.unknowns, "unknown", &name.value, &name.span))
                .transpose()?,
        })
    }
}
