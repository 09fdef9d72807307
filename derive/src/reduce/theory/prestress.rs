//! The parameters that prestress a strip, such as a change of temperature or a preferred curvature.
//!
//! Such a parameter multiplies terms of the energy that are linear in the strains. It has no part in
//! the stiffness, the stress-free shape, the size or the supports. So the solver can let it grow from
//! zero, as it does a load.

use super::sections::Theory;
use crate::algebra::{Density, Jet, Scalar};
use crate::reduce::reading::scope::Scope;
use crate::reduce::symbolic::elementary::Operator;
use crate::reduce::symbolic::formula::{ExactParts, Formula};
use crate::reduce::symbolic::symbols::{FIRST_PARAMETER, Symbols};

/// The fewest such parameters that take all of this prestress away when they are zero. Of a product
/// such as `NT1*dT`, only one factor is wanted, so that it grows evenly.
pub(crate) fn parameters(scope: &Scope<'_>, theory: &Theory) -> Vec<usize> {
    let symbols = &scope.symbols;
    let (mut sources, others) = sources_and_others(symbols, theory);
    let is_candidate = |&parameter: &usize| {
        let symbol = FIRST_PARAMETER + parameter;
        let has_it = |value: &Scalar| symbols.scalar_depends_on(value, symbol);
        let mut rest = theory.rest.iter().flat_map(|(_, shape)| shape);
        let mut conditions = theory
            .supports
            .iter()
            .flat_map(|support| &support.conditions);
        sources.iter().any(has_it)
            && !others.iter().any(has_it)
            && !rest.any(|(_, shape)| shape.exact_parts().any(has_it))
            && !conditions.any(|condition| condition.uses(symbols, parameter))
    };
    let candidates: Vec<usize> = (0..theory.defaults.len()).filter(is_candidate).collect();
    for (constant, meaning) in symbols.constants.iter().rev() {
        if candidates
            .iter()
            .any(|candidate| symbols.scalar_depends_on(meaning, FIRST_PARAMETER + candidate))
        {
            sources = sources
                .iter()
                .filter_map(|source| source.substitute(*constant, meaning))
                .collect();
        }
    }
    let count = |terms: &[Scalar]| -> usize {
        terms
            .iter()
            .filter(|term| !term.is_zero())
            .map(Scalar::term_count)
            .sum()
    };
    let mut chosen = Vec::new();
    loop {
        let left = |&parameter: &usize| {
            Some((
                parameter,
                at_zero(symbols, &sources, FIRST_PARAMETER + parameter)?,
            ))
        };
        match candidates
            .iter()
            .filter_map(left)
            .min_by_key(|(_, left)| count(left))
        {
            Some((parameter, left)) if count(&left) < count(&sources) => {
                chosen.push(parameter);
                sources = left;
            }
            _ => return chosen,
        }
    }
}

/// The coefficients that stress a strip whose unknowns are zero, and all that a prestress must leave alone.
fn sources_and_others(symbols: &Symbols, theory: &Theory) -> (Vec<Scalar>, Vec<Scalar>) {
    let (mut sources, mut others) = (
        Vec::new(),
        vec![
            theory.length.clone(),
            theory.width.clone(),
            theory.taper.clone(),
        ],
    );
    let has_linear_part = |strain: &Density| strain.terms().any(|(jets, _)| jets.len() == 1);
    for energy in &theory.energies {
        let density = &energy.density.in_strains;
        for (jets, coefficient) in density.terms() {
            match *jets {
                [] => {}
                [Jet::Unknown { .. } | Jet::Across { .. }] => sources.push(coefficient.clone()),
                [Jet::Strain { index }] if has_linear_part(&symbols.strains[index].value) => {
                    sources.push(coefficient.clone())
                }
                _ => others.push(coefficient.clone()),
            }
        }
        for (jets, coefficient) in symbols
            .strains_in(density)
            .into_iter()
            .flat_map(Density::terms)
        {
            if jets.is_empty() {
                &mut sources
            } else {
                &mut others
            }
            .push(coefficient.clone());
        }
    }
    (sources, others)
}

/// The `values` with zero for the parameter `symbol`, also in the varying quantities that it multiplies.
/// `None` if that divides by zero.
fn at_zero(symbols: &Symbols, values: &[Scalar], symbol: usize) -> Option<Vec<Scalar>> {
    let vanishes: Vec<bool> = symbols
        .quantities
        .iter()
        .map(|quantity| vanishes_with(&quantity.formula, symbol))
        .collect();
    let quantities = symbols
        .functions
        .iter()
        .filter_map(|function| match function.operator {
            Operator::Varying { index, .. } if vanishes[index] => function.symbol,
            _ => None,
        });
    let (zeroed, zero) = (
        Vec::from_iter(quantities.chain([symbol])),
        Scalar::integer(0),
    );
    let without = |value: &Scalar| {
        zeroed.iter().try_fold(value.clone(), |value, &symbol| {
            value.substitute(symbol, &zero)
        })
    };
    values.iter().map(without).collect()
}

fn vanishes_with(formula: &Formula, symbol: usize) -> bool {
    let zero = Scalar::integer(0);
    let without = |part: &Formula| {
        part.as_exact()?
            .substitute(symbol, &zero)
            .map(Formula::exact)
    };
    formula.replaced(&without).is_zero()
}
