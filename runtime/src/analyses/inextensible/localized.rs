//! What the two localized solutions share.

use crate::math::legendre::gauss;

/// A state that bends near the clamp, and is stress-free beyond.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Localized {
    /// The length that bends. For the first integral, whose tail never ends, it is 2|κ₀|/max|κ′|.
    pub d_star: f64,
    /// χ at the clamp.
    pub chi_root: f64,
    /// The greatest χ.
    pub chi_max: f64,
    /// The least χ.
    pub chi_min: f64,
    /// ∫ χ dx.
    pub tip_slope: f64,
    /// The integral that is minimised, without its factor S/2.
    pub energy_integral: f64,
    /// The same with that factor.
    pub energy: f64,
    /// Points (x, χ, k) from the clamp to where the strip is at rest; k is κ times the width.
    pub profile: Vec<[f64; 3]>,
}

impl Localized {
    /// One column of the profile against x, carried on at its last value as far as `end`.
    pub(crate) fn curve(&self, column: usize, end: f64) -> Vec<[f64; 2]> {
        let beyond = self
            .profile
            .last()
            .filter(|last| last[0] < end)
            .map(|last| [end, last[column]]);
        self.profile
            .iter()
            .map(|point| [point[0], point[column]])
            .chain(beyond)
            .collect()
    }
}

/// Integrates several functions from `from` to `to`, which is enough where they are smooth.
pub(super) fn quadrature<const N: usize>(
    from: f64,
    to: f64,
    integrands: impl Fn(f64) -> [f64; N],
) -> [f64; N] {
    gauss(10).iter().fold([0.0; N], |sums, (t, weight)| {
        let values = integrands(from + 0.5 * (1.0 + t) * (to - from));
        std::array::from_fn(|index| sums[index] + weight * (to - from) * values[index])
    })
}

/// Ends of panels on [0, 1], even at first and then shrinking geometrically to within `gap` of 1.
pub(super) fn panels(gap: f64) -> Vec<f64> {
    let even = (0..95).map(|index| f64::from(index) / 100.0);
    even.chain(
        std::iter::successors(Some(0.05), |left| Some(0.8 * left))
            .take_while(|&left| left > gap)
            .map(|left| 1.0 - left),
    )
    .collect()
}
