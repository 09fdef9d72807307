//! Essential conditions: those on the long edges are checked, those on the ends are reduced.

use std::collections::BTreeMap;

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;

use crate::algebra::{Density, Jet, Scalar, row_reduce};
use crate::reduce::reading::scope::Scope;
use crate::reduce::symbolic::formula::ExactParts;
use crate::reduce::symbolic::symbols::FIRST_PARAMETER;
use crate::reduce::theory::sections::Theory;
use crate::reduce::theory::supports::Condition;
use crate::rig::Part;

/// What the conditions at one station do to the fields there.
pub(crate) struct Held {
    /// Each value or slope that is not free, and what it changes by as the free ones do.
    pub bound: Vec<(Jet, Density)>,
    /// Those of them that vanish.
    pub zero: Vec<Jet>,
}

pub(crate) fn check_edges(scope: &mut Scope<'_>, theory: &Theory) -> Result<()> {
    let (spec, conditions) = (scope.spec, &theory.edges);
    for (expr, condition) in spec.edges.iter().zip(conditions) {
        let reduced = scope.substituted(condition, &expr.span)?;
        for edge in scope.cross_section(&expr.span)?.0.edges().iter().rev() {
            let left = scope.symbols.density_at(&reduced, edge);
            let symbols = &scope.symbols;
            let left = left.map(|c| {
                if symbols.vanishes(c) {
                    Scalar::integer(0)
                } else {
                    c.clone()
                }
            });
            if left.is_zero() {
                continue;
            }
            let field = symbols.variables(&left).into_iter().find_map(Jet::field);
            let name = field.map(|index| &spec.fields[index].name);
            let place = spec
                .ansatz
                .iter()
                .find_map(|entry| entry.mention(name?))
                .unwrap_or(&expr.left);
            let culprit = name.map_or_else(
                || "the term that has no field".to_owned(),
                |name| format!("the shape that multiplies `{name}`"),
            );
            let (what, y, found) = (
                expr.span.text(),
                symbols.printer.text(edge),
                symbols.density_expr(&left),
            );
            let width = symbols.printer.bracketed(&theory.width);
            return Err(place.span.error(
                format!("the theory needs {what} = 0 on the long edges, but at y = {y} the ansatz gives {what} = {found}"),
                format!("change {culprit}; each factor (1 - 4*(y/{width})^2) adds a zero at both edges"),
            ));
        }
    }
    Ok(())
}

impl Scope<'_> {
    /// The `part` that a condition applies to, of a function of y.
    pub(crate) fn part_of(&mut self, whole: Density, part: Part, span: &Span) -> Result<Density> {
        Ok(match part {
            Part::Whole => whole,
            Part::Variation => self
                .taken_across(&whole, None, span)?
                .negated()
                .plus(&whole),
            Part::Mean => self.taken_across(&whole, None, span)?,
        })
    }
}

/// For the support with this index.
pub(crate) fn held(scope: &mut Scope<'_>, theory: &Theory, support: usize) -> Result<Held> {
    let spec = scope.spec;
    let jets: Vec<Jet> = (0..spec.fields.len())
        .flat_map(|index| [0, 1].map(|dx| Jet::Field { index, dx }))
        .collect();
    let (mut all, mut homogeneous, mut nonlinear) = (Vec::new(), Vec::new(), Vec::new());
    for (written, condition) in spec.supports[support]
        .conditions
        .iter()
        .zip(&theory.supports[support].conditions)
        // What such a condition holds follows from means by quadrature, which the runtime finds.
        .filter(|(_, condition)| condition.weights.is_none())
    {
        let whole = scope.substituted(&condition.left, &written.span)?;
        let left = scope.part_of(whole, condition.part, &written.span)?;
        let mut rows = BTreeMap::new();
        let linear = scope.symbols.linear_part(&left).unwrap_or_default();
        // A term of the ansatz that has no field acts as a right side does.
        let has_offset = left.coefficient(&[]).is_some();
        nonlinear.push((written, left.minus(&linear)));
        for (jet, mode) in linear.terms() {
            let column = jets.partition_point(|&known| known < jet[0]);
            for (power, functions, coefficient) in
                scope.symbols.terms_in_y(&scope.symbols.expanded(mode))
            {
                rows.entry((power, scope.symbols.printer.text(&functions)))
                    .or_insert_with(|| vec![Scalar::integer(0); jets.len()])[column] = coefficient;
            }
        }
        if !has_offset && is_homogeneous(theory, condition) {
            homogeneous.extend(rows.values().cloned());
        }
        all.extend(rows.into_values());
    }
    let bound = |rows| -> Vec<(Jet, Density)> {
        let binding = |(pivot, row): (usize, Vec<_>)| {
            let sum: Density = jets
                .iter()
                .zip(row)
                .map(|(&jet, weight)| (vec![jet], weight))
                .collect();
            (
                jets[pivot],
                sum.filter(|product| product != [jets[pivot]]).negated(),
            )
        };
        row_reduce(rows).into_iter().map(binding).collect()
    };
    let has_right_sides = homogeneous.len() < all.len();
    let by_all = bound(all);
    let by_homogeneous = if has_right_sides {
        &bound(homogeneous)
    } else {
        &by_all
    };
    let zero = by_homogeneous.iter().filter(|(_, others)| others.is_zero());
    let held = Held {
        zero: zero.map(|(jet, _)| *jet).collect(),
        bound: by_all,
    };
    // The solver's constraints are linear, so what is not must be settled by the conditions alone.
    let is_settled = |jet: &Jet| {
        held.bound
            .iter()
            .any(|(bound, others)| bound == jet && others.is_zero())
    };
    for (written, left) in nonlinear {
        let left = left.filter(|jets| !jets.iter().any(|jet| held.zero.contains(jet)));
        if let Some(&free) = scope
            .symbols
            .variables(&left)
            .iter()
            .find(|jet| !is_settled(jet))
        {
            let cause = format!(
                "with this ansatz the condition is not linear in `{}`, which it leaves free",
                scope.symbols.jet_name(free)
            );
            return Err(written.span.error(cause, "hold the whole section, or give the nonlinear terms shapes that this condition does not feel"));
        }
    }
    Ok(held)
}

/// Whether the right side is zero. A clamp that is flat unless the user says otherwise counts as
/// flat, since claims were made about that one.
fn is_homogeneous(theory: &Theory, condition: &Condition) -> bool {
    let flat_clamp = theory
        .clamp
        .filter(|&clamp| theory.defaults[clamp].is_zero());
    match (&condition.right, flat_clamp) {
        (None, _) => true,
        (Some(right), Some(clamp)) => right
            .as_exact()
            .and_then(|value| value.substitute(FIRST_PARAMETER + clamp, &Scalar::integer(0)))
            .is_some_and(|flat| flat.is_zero()),
        _ => false,
    }
}
