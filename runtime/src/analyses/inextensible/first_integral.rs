//! The true minimiser on a long strip.
//!
//! With χ = γκ′²/κ the integrand has no x in it, so κ′ ∂L/∂κ′ − L is constant, and zero where the
//! strip is at rest: 3χ² + (2N(κ − κ₀) + Gκ) χ − B(κ − κ₀)² = 0.

use super::cone::Cone;
use super::localized::{Localized, panels, quadrature};

/// The strip counts as long if less than this share of the tip slope would lie beyond its tip.
const NEGLIGIBLE: f64 = 1e-3;

/// The state, and the least length for it to apply.
pub(super) fn solve(cone: &Cone) -> (Localized, f64) {
    // In u, with κ = κ₀u², nothing is singular at the clamp.
    let state = |u: f64| {
        let (share, change) = (u * u, (u - 1.0) * (u + 1.0));
        let (linear, constant) = (
            2.0 * cone.poisson * change + cone.twist * share,
            cone.transverse * change * change,
        );
        let root = (linear * linear + 12.0 * constant).sqrt();
        let chi = if linear > 0.0 {
            2.0 * constant / (root + linear)
        } else {
            (root - linear) / 6.0
        };
        [chi * cone.rest, share * cone.rest]
    };
    let integrands = |u: f64| {
        let [chi, kappa] = state(u);
        let dx = 2.0 * (cone.gamma * cone.rest / chi).sqrt();
        [dx, chi * dx, cone.density(chi, kappa) * dx]
    };
    let mut totals = vec![(0.0, [0.0; 3])];
    for ends in panels(1e-8).windows(2) {
        let (before, more) = (
            totals[totals.len() - 1].1,
            quadrature(ends[0], ends[1], integrands),
        );
        totals.push((ends[1], [0, 1, 2].map(|index| before[index] + more[index])));
    }
    let [_, tip_slope, energy_integral] = totals[totals.len() - 1].1;
    let needed = totals
        .iter()
        .find(|(_, [_, slope, _])| slope / tip_slope >= 1.0 - NEGLIGIBLE)
        .map_or(f64::INFINITY, |(_, [x, ..])| *x);

    let greatest = |score: &dyn Fn([f64; 2]) -> f64| {
        (0..=20_000)
            .map(|index| score(state(f64::from(index) / 20_000.0)))
            .fold(0.0, f64::max)
    };
    let peak = greatest(&|[chi, _]| chi.abs()).copysign(cone.rest);
    let localized = Localized {
        d_star: 2.0 * cone.rest.abs() / greatest(&|[chi, kappa]| kappa * chi / cone.gamma).sqrt(),
        chi_root: state(0.0)[0],
        chi_max: peak.max(0.0),
        chi_min: peak.min(0.0),
        tip_slope,
        energy_integral,
        energy: 0.5 * cone.stiffness * energy_integral,
        profile: totals
            .iter()
            .map(|&(u, [x, ..])| [x, state(u)[0], state(u)[1] * cone.width])
            .collect(),
    };
    (localized, needed)
}
