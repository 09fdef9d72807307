//! Judging what a model's author believes an energy reduces to.

use rodsmith_input::error::Result;

use super::assumptions::Assumptions;
use super::variational::boundary_term;
use crate::algebra::{Density, Jet};
use crate::reduce::{Rod, Scope, Side};
use crate::sections::find;
use crate::spec::Claim;

pub(crate) enum Verdict {
    Identical,
    /// Claimed − derived = d/dx of `boundary`.
    TotalDerivative {
        boundary: Density,
        vanishes_at_ends: bool,
    },
    /// The terms that differ, as claimed and as derived.
    Different {
        claimed: Density,
        derived: Density,
    },
}

pub(crate) struct Judgement {
    pub assumptions: Assumptions,
    pub verdict: Verdict,
}

pub(crate) fn judge(scope: &mut Scope<'_>, rod: &Rod, claim: &Claim) -> Result<Judgement> {
    let energy = &rod.energies[find(
        &scope.spec.energies,
        "energy",
        &claim.energy.value,
        &claim.energy.span,
    )?];
    let Some(line) = &energy.line else {
        return Err(claim.energy.span.error(
            "this energy is too large to expand, so no claim on it can be judged",
            "make the claim on a model with fewer modes",
        ));
    };
    let assumptions = Assumptions::read(scope, &claim.assume)?;
    let mut stated = scope.evaluate(&claim.density, Side::Model)?;
    if let Some(boundary) = &claim.boundary {
        let boundary = scope.evaluate(boundary, Side::Model)?;
        stated = stated.plus(&scope.symbols.slope(&boundary));
    }
    if scope.symbols.varies_across(&stated) {
        let cause = "a claim is a density along the rod, free of y";
        return Err(claim
            .density
            .span
            .error(cause, "integrate over y first; mean(...) averages a shape"));
    }
    let (claimed, derived) = (
        assumptions.density(&stated)?,
        assumptions.density(&line.density)?,
    );
    let short = claimed.clone().minus(&derived);
    let difference = assumptions.expanded(&scope.symbols, &short)?;
    let differs = |jets: &[Jet]| difference.coefficient(jets).is_some();

    // The short form keeps names such as D, but only the expanded one is sure to cancel.
    let verdict = if difference.is_zero() {
        Verdict::Identical
    } else if let Some(boundary) = boundary_term(&scope.symbols, &short.filter(differs))
        .or_else(|| boundary_term(&scope.symbols, &difference))
    {
        let held = |fixed: &Vec<Jet>| {
            boundary
                .terms()
                .all(|(jets, _)| jets.iter().any(|jet| fixed.contains(jet)))
        };
        Verdict::TotalDerivative {
            vanishes_at_ends: rod.held.iter().map(|end| &end.zero).all(held),
            boundary,
        }
    } else {
        Verdict::Different {
            claimed: claimed.filter(differs),
            derived: derived.filter(differs),
        }
    };
    Ok(Judgement {
        assumptions,
        verdict,
    })
}
