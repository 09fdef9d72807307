//! The values that the essential conditions at an end give the fields and their slopes.
//!
//! As in the solver, this is Galerkin's method across the width: each condition is weighted with every shape
//! that its left side can take.

use rodsmith_input::error::Result;

use crate::algebra::{Density, Jet, Scalar, row_reduce};
use crate::reduce::{Formula, Operand, Scope, Theory};

/// Each value or slope that is held at the root (0) or the tip (1), in terms of the free ones. `None` if a
/// prescribed shape is no exact expression.
pub(crate) fn values(
    scope: &mut Scope<'_>,
    theory: &Theory,
    end: usize,
) -> Result<Option<Vec<(Jet, Density)>>> {
    let mut equations = Vec::new();
    for (written, condition) in scope.spec.supports[end]
        .conditions
        .iter()
        .zip(&theory.supports[end].conditions)
    {
        let right = match &condition.right {
            _ if condition.weights.is_some() => return Ok(None),
            None => Density::default(),
            Some(Formula::Leaf(Operand::Exact(value))) => value.clone().into(),
            Some(_) => return Ok(None),
        };
        let whole = scope
            .substituted(&condition.left, &written.span)?
            .minus(&right);
        let residual = scope.part_of(whole, condition.part, &written.span)?;
        for (_, shape) in scope
            .symbols
            .linear_part(&residual)
            .unwrap_or_default()
            .terms()
        {
            equations.push(scope.taken_across(&residual.scaled(shape), None, &written.span)?);
        }
    }

    // The single jets come first, so that they are what is solved for.
    let mut products: Vec<&[Jet]> = equations
        .iter()
        .flat_map(Density::terms)
        .map(|(jets, _)| jets)
        .collect();
    let is_single = |jets: &[Jet]| matches!(jets, [Jet::Field { .. }]);
    products.sort_by_key(|&jets| (!is_single(jets), jets));
    products.dedup();
    let zero = &Scalar::integer(0);
    let row = |equation: &Density| {
        products
            .iter()
            .map(|jets| equation.coefficient(jets).unwrap_or(zero).clone())
            .collect()
    };
    let solved = |(pivot, row): (usize, Vec<Scalar>)| {
        let others = products.iter().zip(row).skip(pivot + 1);
        is_single(products[pivot]).then(|| {
            (
                products[pivot][0],
                others
                    .map(|(jets, weight)| (jets.to_vec(), -&weight))
                    .collect(),
            )
        })
    };
    Ok(Some(
        row_reduce(equations.iter().map(row).collect())
            .into_iter()
            .filter_map(solved)
            .collect(),
    ))
}
