//! The section's law in closed form: the energy per length of the uniform state, with its unknowns eliminated.
//!
//! If that energy is quadratic in the unknowns q, then each in turn is eliminated by completing the square:
//!
//! ```text
//! W = a q² + b q + c   is stationary at   W = c − b²/(4a).
//! ```
//!
//! Neither x nor y is left in the result, so their symbols stand for the curvature and the twist there.

use std::collections::BTreeMap;

use rodsmith_input::error::Result;

use crate::algebra::{Density, Jet, Scalar, X, Y};
use crate::reduce::{Rod, Scope, Theory};

/// With more fields than this the closed form runs to pages, and takes long to find.
const MOST_FIELDS: usize = 5;

/// The terms of W, or `None` if the model has no law that can be written so.
pub(crate) fn closed_form(
    scope: &mut Scope<'_>,
    theory: &Theory,
    rod: &Rod,
) -> Result<Option<Vec<Scalar>>> {
    let is_uniform = rod
        .lines()
        .is_some_and(|lines| lines.iter().all(|line| !scope.varies_along(line)));
    if theory.law.is_none() || !is_uniform || rod.roles.len() > MOST_FIELDS {
        return Ok(None);
    }
    Ok(uniform_energy(scope, theory, rod.roles.len())?.and_then(eliminated))
}

/// The energy per length in the `fields`' values at x = 0 and the free constants, which follow them as fields.
fn uniform_energy(
    scope: &mut Scope<'_>,
    theory: &Theory,
    fields: usize,
) -> Result<Option<Density>> {
    let (law, span) = (
        theory.law.as_ref().expect("it has one"),
        &scope.spec.width.span,
    );
    let mut density = law.energy.clone().unwrap_or_default();
    for energy in &theory.energies {
        density = if energy.subtracted {
            density.minus(&energy.density.expanded)
        } else {
            density.plus(&energy.density.expanded)
        };
    }
    let is_local = density.jets().all(|jet| jet.unknown().is_some());
    if !is_local || scope.varies_along(&density) {
        return Ok(None);
    }

    let field = |index: usize| Jet::Field { index, dx: 0 };
    let constants: BTreeMap<Jet, Density> = (0..law.constants)
        .map(|constant| (field(constant), scope.symbols.jet(field(fields + constant))))
        .collect();
    let mut rates = BTreeMap::new();
    for jet in density.distinct_jets() {
        if let Jet::Unknown {
            index,
            dx: dx @ 1..,
            dy,
        } = jet
        {
            let rate = (0..dy).fold(
                law.rates[index][dx - 1].replace(&constants),
                |derivative, _| scope.derivative(&derivative, Y),
            );
            let Some(at_root) =
                rate.try_map(|coefficient| coefficient.substitute(X, &Scalar::integer(0)))
            else {
                return Ok(None);
            };
            rates.insert(jet, at_root);
        }
    }
    let (energy, _) = scope.integrated(&density.replace(&rates), span)?;
    let strains = [(0, X), (1, Y)].map(|(strain, symbol)| {
        (
            field(fields + strain),
            Density::from(Scalar::symbol(symbol)),
        )
    });
    Ok(Some(energy.replace(&strains.into())).filter(|substituted| {
        substituted.degree() <= 2 && substituted.jets().all(|jet| jet.field().is_some())
    }))
}

/// The stationary value of a quadratic `energy`: its polynomial terms, and then those that are quotients.
fn eliminated(mut energy: Density) -> Option<Vec<Scalar>> {
    let mut polynomial = energy.constant_term();
    let mut quotients = Vec::new();
    loop {
        energy = energy.filter(|jets| !jets.is_empty());
        let Some((jet, a)) = energy
            .distinct_jets()
            .into_iter()
            .find_map(|jet| Some((jet, energy.coefficient(&[jet, jet])?)))
        else {
            break;
        };
        let b = energy.partial(jet).filter(|jets| !jets.contains(&jet));
        let share = Scalar::fraction(-1, 4).over(a)?;
        energy = energy
            .filter(|jets| !jets.contains(&jet))
            .plus(&b.times(&b).scaled(&share));
        match energy.coefficient(&[]) {
            Some(coefficient) if coefficient.divides_by(X) || coefficient.divides_by(Y) => {
                quotients.push(coefficient.clone())
            }
            Some(coefficient) => polynomial = &polynomial + coefficient,
            None => {}
        }
    }
    // What is left has no stiffness, so the energy would have no stationary value.
    if !energy.is_zero() {
        return None;
    }
    let mut terms = Vec::new();
    for (of_twist, of_power) in polynomial.powers(Y) {
        for (of_curvature, coefficient) in of_power.powers(X) {
            terms.push(
                &coefficient
                    * &(&Scalar::symbol(X).pow(of_curvature) * &Scalar::symbol(Y).pow(of_twist)),
            );
        }
    }
    Some([terms, quotients].concat())
}
