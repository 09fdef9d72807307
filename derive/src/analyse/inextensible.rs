//! The inextensible rod: the bending energy on the cone where the mean Gaussian curvature vanishes.
//!
//! With axial curvature χ and transverse curvature κ, the model must reduce to
//!
//! ```text
//! constraint   κ χ = γ κ′²
//! energy       (S/2) [χ² + 2N χ (κ − κ₀) + B (κ − κ₀)² + G γ κ′²]
//! ```
//!
//! once the κ″² term is dropped, as the paper drops it.

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::Expr;

use crate::algebra::{Density, Jet, Scalar, X, Y};
use crate::reduce::{Rod, Scope};
use crate::sections::find;

pub(crate) struct Cone {
    /// S
    pub stiffness: Scalar,
    /// N
    pub poisson: Scalar,
    /// B
    pub transverse: Scalar,
    /// G
    pub twist: Scalar,
    /// γ
    pub gamma: Scalar,
    /// κ₀
    pub rest: Scalar,
    /// H √B, where H is the second derivative of energy/S in the cone's angle at the uniform state.
    pub hessian: Scalar,
}

/// The outer error is a mistake in the theory; the inner one says why this model has no cone.
pub(crate) fn cone(scope: &mut Scope<'_>, rod: &Rod) -> Result<std::result::Result<Cone, String>> {
    let spec = scope.spec;
    let Some(section) = &spec.inextensible else {
        return Ok(Err("its theory has no [inextensible] section".to_owned()));
    };
    let energy = find(
        &spec.energies,
        "energy",
        &section.energy.value,
        &section.energy.span,
    )?;
    let mut profile = |expr: &Expr| {
        let value = scope.profile(expr, 2)?;
        scope.in_fields(&value, &expr.span)
    };
    let (constraint, axial, transverse) = (
        profile(&section.constraint)?,
        profile(&section.axial)?,
        profile(&section.transverse)?,
    );
    let Some(mut lines) = rod.lines() else {
        return Ok(Err("its energy is too large to expand".to_owned()));
    };
    if lines.iter().any(|line| scope.varies_along(line)) {
        return Ok(Err("it is not uniform along x".to_owned()));
    }
    let energy = lines.remove(energy);
    let symbols = &scope.symbols;

    let (Some((chi, chi_scale)), Some((kappa @ Jet::Field { index, dx: 0 }, kappa_scale))) =
        (single(&axial), single(&transverse))
    else {
        return Ok(Err(
            "its mean axial and transverse curvatures are not one field each".to_owned(),
        ));
    };
    let [slope, bend] = [1, 2].map(|dx| Jet::Field { index, dx });
    let extra = |density: &Density, expected: &[&[Jet]]| {
        let sorted = |jets: &[Jet]| {
            Density::term(jets.to_vec(), Scalar::integer(1))
                .jets()
                .collect::<Vec<_>>()
        };
        density.filter(|jets| !expected.iter().any(|known| sorted(known) == jets))
    };
    let in_constraint = extra(&constraint, &[&[chi, kappa], &[slope, slope]]);
    let in_energy = extra(
        energy,
        &[
            &[],
            &[chi],
            &[kappa],
            &[chi, chi],
            &[chi, kappa],
            &[kappa, kappa],
            &[slope, slope],
            &[bend, bend],
        ],
    );
    let stiffens = |jets: &[Jet]| {
        !jets.is_empty()
            && jets
                .iter()
                .all(|jet| [chi.field(), kappa.field()].contains(&jet.field()))
    };
    let in_others = lines.iter().fold(Density::default(), |sum, line| {
        sum.plus(&line.filter(stiffens))
    });
    for (place, terms) in [
        ("constraint", in_constraint),
        ("energy", in_energy.plus(&in_others)),
    ] {
        if let Some((jets, _)) = terms.terms().next() {
            let product = symbols.density_expr(&Density::term(jets.to_vec(), Scalar::integer(1)));
            return Ok(Err(format!(
                "its {place} has a term in {product}, which the paper's cone has no place for"
            )));
        }
    }
    let clamped = [chi.field(), kappa.field()]
        .into_iter()
        .flatten()
        .all(|index| {
            [0, 1].map(|dx| Jet::Field { index, dx }).iter().all(|jet| {
                rod.held[0].zero.contains(jet)
                    && rod.held[1].bound.iter().all(|(other, _)| other != jet)
            })
        });
    if !clamped || spec.supports.len() > 2 {
        return Ok(Err(
            "it is not clamped at the root and free at the tip".to_owned()
        ));
    }

    // The coefficient of a product of χ, κ and κ′, rather than of the fields that carry them.
    let coefficient = |density: &Density, jets: &[Jet]| {
        let mut sorted = jets.to_vec();
        sorted.sort_unstable();
        let raw = density
            .coefficient(&sorted)
            .cloned()
            .unwrap_or_else(|| Scalar::integer(0));
        jets.iter().try_fold(raw, |value, &jet| {
            value.over(if jet == chi { chi_scale } else { kappa_scale })
        })
    };
    let build = || {
        let two = Scalar::integer(2);
        let half_stiffness = coefficient(energy, &[chi, chi])?;
        let relative = |jets: &[Jet]| coefficient(energy, jets)?.over(&half_stiffness);
        let gamma = -&coefficient(&constraint, &[slope, slope])?
            .over(&coefficient(&constraint, &[chi, kappa])?)?;
        let (poisson, transverse) = (
            relative(&[chi, kappa])?.over(&two)?,
            relative(&[kappa, kappa])?,
        );
        let rest = -&relative(&[kappa])?.over(&(&two * &transverse))?;
        // The energy must be least at χ = 0, κ = κ₀.
        if !symbols.vanishes(&(&relative(&[chi])? + &(&(&two * &poisson) * &rest))) {
            return None;
        }
        let twist = relative(&[slope, slope])?.over(&gamma)?;
        let hessian = uniform_hessian(&poisson, &transverse, &twist, &rest)?;
        Some(Cone {
            stiffness: &two * &half_stiffness,
            poisson,
            transverse,
            twist,
            gamma,
            rest,
            hessian,
        })
    };
    Ok(build().ok_or_else(|| {
        "its bending energy is not least at a straight, transversely curved state".to_owned()
    }))
}

fn single(density: &Density) -> Option<(Jet, &Scalar)> {
    match density.terms().collect::<Vec<_>>()[..] {
        [(&[jet], scale)] => Some((jet, scale)),
        _ => None,
    }
}

/// H √B. The symbols x and y are free here, and stand for cos ϑ and √B.
fn uniform_hessian(
    poisson: &Scalar,
    transverse: &Scalar,
    twist: &Scalar,
    rest: &Scalar,
) -> Option<Scalar> {
    let (cosine, root, one, two) = (
        Scalar::symbol(X),
        Scalar::symbol(Y),
        Scalar::integer(1),
        Scalar::integer(2),
    );
    // Along the generator at ϑ, χ = r (1 − cos ϑ) and √B κ = r (1 + cos ϑ), so that
    // 2 energy/S = quadratic r² − 2 linear r + constant.
    let (chi, kappa) = (&one - &cosine, (&one + &cosine).over(&root)?);
    let mixed = &(&(&two * poisson) + twist) * &(&chi * &kappa);
    let quadratic = &(&chi.pow(2) + &(&root * &kappa).pow(2)) + &mixed;
    let linear = rest * &(&(&root.pow(2) * &kappa) + &(poisson * &chi));
    let least = -&linear.pow(2).over(&(&two * &quadratic))?;
    // At ϑ = π, d²/dϑ² is d/d(cos ϑ).
    let scaled = &least.derivative(X).substitute(X, &-&one)? * &root;
    let even = |(power, coefficient): (usize, Scalar)| {
        power
            .is_multiple_of(2)
            .then(|| &coefficient * &transverse.pow(power / 2))
    };
    scaled
        .powers(Y)
        .into_iter()
        .try_fold(Scalar::integer(0), |sum, term| Some(&sum + &even(term)?))
}
