//! Smooth functions on −1 ≤ t ≤ 1 as Legendre series, to round-off.
//!
//! The coefficients come from Gauss quadrature. For a smooth function they decay, so the number of
//! points is doubled until the last quarter of them is negligible. See Trefethen, *Approximation Theory
//! and Approximation Practice*, chapter 8.

use std::sync::OnceLock;

use super::legendre::{gauss, polynomials};
use super::vectors::accumulate;

/// The numbers of points that are tried in turn.
const POINTS: [usize; 4] = [32, 64, 128, 256];
/// A term is negligible if its root mean square is below this share of the largest term's.
const NEGLIGIBLE: f64 = 1e-13;

/// For each point of one of those rules, what a value there adds to each coefficient.
fn shares(level: usize) -> &'static [Vec<f64>] {
    static TABLES: [OnceLock<Vec<Vec<f64>>>; POINTS.len()] =
        [const { OnceLock::new() }; POINTS.len()];
    TABLES[level].get_or_init(|| {
        let at_point = |&(t, weight): &(f64, f64)| {
            let values = polynomials(POINTS[level] - 1, t, 0).into_iter().enumerate();
            values
                .map(|(n, value)| (2 * n + 1) as f64 * weight * value)
                .collect()
        };
        gauss(POINTS[level]).iter().map(at_point).collect()
    })
}

/// A Legendre series, and the root mean square of the largest term that it leaves out.
#[derive(Clone, Default)]
pub(crate) struct Approximation {
    pub series: Vec<f64>,
    pub error: f64,
}

/// The series of `count` functions, whose values at one t are written by `sample`. If the terms of one
/// stop decaying, as those of a difference of nearly equal numbers do, then what is left is taken as noise.
pub(crate) fn approximations(
    count: usize,
    mut sample: impl FnMut(f64, &mut [f64]),
) -> Vec<Approximation> {
    let mut found: Vec<Option<Approximation>> = vec![None; count];
    for (level, points) in POINTS.into_iter().enumerate() {
        let mut values = vec![0.0; points * count];
        for (point, &(t, _)) in gauss(points).iter().enumerate() {
            sample(t, &mut values[point * count..][..count]);
        }
        for (index, slot) in found
            .iter_mut()
            .enumerate()
            .filter(|(_, slot)| slot.is_none())
        {
            let of_function: Vec<f64> = values[index..].iter().step_by(count).copied().collect();
            *slot = truncated(&of_function, level);
        }
        if found.iter().all(Option::is_some) {
            break;
        }
    }
    found.into_iter().flatten().collect()
}

/// The series through the `values` at the points of a `level`, or `None` if it needs more points.
fn truncated(values: &[f64], level: usize) -> Option<Approximation> {
    if values.iter().all(|value| *value == values[0]) {
        return Some(Approximation {
            series: vec![values[0]],
            error: 0.0,
        });
    }
    let mut series = vec![0.0; values.len()];
    for (&value, shares) in values.iter().zip(shares(level)) {
        accumulate(&mut series, value, shares);
    }
    let sizes: Vec<f64> = series
        .iter()
        .enumerate()
        .map(|(n, coefficient)| coefficient.abs() / ((2 * n + 1) as f64).sqrt())
        .collect();
    let greatest = |sizes: &[f64]| sizes.iter().copied().fold(0.0, f64::max);
    let (negligible, tail) = (
        NEGLIGIBLE * greatest(&sizes),
        greatest(&sizes[3 * sizes.len() / 4..]),
    );
    if tail > negligible && level + 1 < POINTS.len() {
        return None;
    }
    let is_kept = |size: &f64| *size > negligible.max(4.0 * tail);
    let kept = sizes.iter().rposition(is_kept).unwrap_or(0) + 1;
    series.truncate(kept);
    // Those of the other parity are round-off, and must be zero for the function to keep its own.
    for (coefficient, _) in series
        .iter_mut()
        .zip(&sizes)
        .filter(|(_, size)| **size <= negligible)
    {
        *coefficient = 0.0;
    }
    Some(Approximation {
        series,
        error: greatest(&sizes[kept..]),
    })
}

/// The same for one function of s = t/2, which is y over the width.
pub(crate) fn across_width(function: impl Fn(f64) -> f64) -> Approximation {
    approximations(1, |t, values| values[0] = function(0.5 * t)).remove(0)
}

/// The mean of a function of s = y/width.
pub fn mean_across(function: impl Fn(f64) -> f64) -> f64 {
    across_width(function).series[0]
}

/// The same for a generated `function` of `p` and of its `arguments`, of which the second is y.
pub fn section_mean(
    p: &[f64],
    arguments: &[f64],
    width: f64,
    function: fn(&[f64], &[f64]) -> f64,
) -> f64 {
    let mut arguments = arguments.to_vec();
    let found = approximations(1, |t, values| {
        arguments[1] = 0.5 * t * width;
        values[0] = function(p, &arguments);
    });
    found[0].series[0]
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;

    #[test]
    fn a_cosine_has_its_mean_and_stays_even() {
        let cosine = across_width(|s| (PI * s).cos());
        assert!((cosine.series[0] - 2.0 / PI).abs() < 1e-15 && cosine.series.len() < 20);
        assert!(
            cosine
                .series
                .iter()
                .skip(1)
                .step_by(2)
                .all(|odd| *odd == 0.0)
        );
    }

    #[test]
    fn a_pole_near_the_edge_takes_more_terms() {
        let steep = across_width(|s| 1.0 / (0.51 - s));
        assert!((steep.series[0] - 101.0_f64.ln()).abs() < 1e-12 && steep.series.len() > 100);
    }

    #[test]
    fn round_off_is_not_taken_for_detail() {
        assert!(
            across_width(|s| s.sin().powi(2) + s.cos().powi(2) - 1.0)
                .series
                .len()
                < 4
        );
    }
}
