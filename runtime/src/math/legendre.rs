//! Legendre polynomials Pₙ(t) on −1 ≤ t ≤ 1, and the Gauss rules that come from them.

use std::f64::consts::PI;
use std::sync::OnceLock;

/// The largest rule: enough for the highest degree of energy in modes of the highest degree.
const MOST_POINTS: usize = 1024;

/// Points in t, and weights that add up to one, exact up to degree 2·`count` − 1.
pub(crate) fn gauss(count: usize) -> &'static [(f64, f64)] {
    static RULES: [OnceLock<Vec<(f64, f64)>>; MOST_POINTS] =
        [const { OnceLock::new() }; MOST_POINTS];
    let count = count.clamp(1, MOST_POINTS);
    RULES[count - 1].get_or_init(|| {
        let lower: Vec<(f64, f64)> = (0..count / 2)
            .map(|index| gauss_point(index, count))
            .collect();
        // The upper half is the mirror of the lower, exactly, so that odd functions sum to zero.
        let middle = (count % 2 == 1).then(|| (0.0, gauss_point(count / 2, count).1));
        let upper = lower.iter().rev().map(|&(t, weight)| (-t, weight));
        lower.iter().copied().chain(middle).chain(upper).collect()
    })
}

fn gauss_point(index: usize, count: usize) -> (f64, f64) {
    let n = count as f64;
    let mut root = -(PI * (index as f64 + 0.75) / (n + 0.5)).cos();
    let mut slope = 1.0;
    // Newton's method is at round-off after four steps from this guess.
    for _ in 0..6 {
        let values = polynomials(count, root, 0);
        slope = n * (root * values[count] - values[count - 1]) / (root * root - 1.0);
        root -= values[count] / slope;
    }
    (root, 1.0 / ((1.0 - root * root) * slope * slope))
}

/// The derivatives of the given order of P₀ to P_`degree` at `t`.
pub(crate) fn polynomials(degree: usize, t: f64, order: usize) -> Vec<f64> {
    let mut values = vec![1.0; degree + 1];
    for n in 0..degree {
        let before = if n == 0 { 0.0 } else { values[n - 1] };
        values[n + 1] = ((2 * n + 1) as f64 * t * values[n] - n as f64 * before) / (n + 1) as f64;
    }
    // P′ₙ₊₁ = P′ₙ₋₁ + (2n + 1) Pₙ
    for _ in 0..order {
        let mut lower = std::mem::replace(&mut values[0], 0.0);
        for n in 0..degree {
            let before = if n == 0 { 0.0 } else { values[n - 1] };
            lower = std::mem::replace(&mut values[n + 1], before + (2 * n + 1) as f64 * lower);
        }
    }
    values
}

/// The mean of the product of two series.
pub(crate) fn inner_product(a: &[f64], b: &[f64]) -> f64 {
    a.iter()
        .zip(b)
        .enumerate()
        .map(|(n, (a, b))| a * b / (2 * n + 1) as f64)
        .sum()
}

/// The series with the given coefficients of 1, s, s², …, where s = t/2.
pub(crate) fn from_powers(powers: &[f64]) -> Vec<f64> {
    let mut series: Vec<f64> = Vec::new();
    for coefficient in powers.iter().rev() {
        // (2n + 1) t Pₙ = (n + 1) Pₙ₊₁ + n Pₙ₋₁
        let mut raised = vec![0.0; series.len() + 1];
        for (n, coefficient) in series.iter().enumerate() {
            let share = 0.5 * coefficient / (2 * n + 1) as f64;
            raised[n + 1] += (n + 1) as f64 * share;
            raised[n.saturating_sub(1)] += n as f64 * share;
        }
        raised[0] += coefficient;
        series = raised;
    }
    series
}

/// The inverse of [`from_powers`]. At high degree the powers cancel, and lose digits.
pub(crate) fn to_powers(series: &[f64]) -> Vec<f64> {
    let mut powers = vec![0.0; series.len()];
    let (mut before, mut current): (Vec<f64>, Vec<f64>) = (Vec::new(), vec![1.0]);
    for (n, coefficient) in series.iter().enumerate() {
        powers
            .iter_mut()
            .zip(&current)
            .for_each(|(sum, power)| *sum += coefficient * power);
        let mut next = vec![0.0];
        next.extend(
            current
                .iter()
                .map(|power| (4 * n + 2) as f64 * power / (n + 1) as f64),
        );
        next.iter_mut()
            .zip(&before)
            .for_each(|(next, power)| *next -= n as f64 * power / (n + 1) as f64);
        before = std::mem::replace(&mut current, next);
    }
    powers
}
