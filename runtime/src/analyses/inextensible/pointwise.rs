//! The paper's solution: at each angle of the cone, the point nearest the stress-free one.

use std::f64::consts::PI;

use super::cone::Cone;
use super::localized::{Localized, panels, quadrature};

pub(super) fn solve(cone: &Cone) -> Result<Localized, String> {
    let d_star = cone
        .position(0.0)
        .ok_or_else(|| cone.obstacle().unwrap_or_default().to_owned())?;
    let (nu, length) = (cone.poisson, cone.gamma.sqrt());
    let state = |angle: f64| cone.curvatures(cone.optimal_radius(angle), angle);

    // As ν → 0, dx/dϑ gets a spike of width √ν at the clamp.
    let angles: Vec<f64> = panels(1e-12)
        .into_iter()
        .map(|share| PI * share)
        .chain([PI])
        .collect();
    let integrand = |angle: f64| {
        let ([chi, kappa], (sine, cosine)) = (state(angle), (0.5 * angle).sin_cos());
        [cone.density(chi, kappa) * length * (2.0 - nu / (cosine * cosine + nu * sine * sine))]
    };
    let energy_integral: f64 = angles
        .windows(2)
        .map(|ends| quadrature(ends[0], ends[1], integrand)[0])
        .sum();

    let profile = (0..=120).filter_map(|index| {
        let x = d_star * f64::from(index) / 120.0;
        let [chi, kappa] = state(cone.angle(x)?);
        Some([x, chi, kappa * cone.width])
    });
    // χ peaks at the clamp once ν ≥ 1/2, and inside the strip below that.
    let peak = cone.rest
        * if 2.0 * nu < 1.0 {
            0.25 / (1.0 - nu)
        } else {
            nu
        };
    Ok(Localized {
        d_star,
        chi_root: nu * cone.rest + 0.0,
        chi_max: peak.max(0.0),
        chi_min: peak.min(0.0),
        tip_slope: 0.25 * PI * (1.0 + nu) * cone.rest * length,
        energy_integral,
        energy: 0.5 * cone.stiffness * energy_integral,
        profile: profile.collect(),
    })
}
