//! An orthonormal frame (d1, d2, d3) that turns at given rates ω along a line c with c′ = d1.
//!
//! A step of length h is the screw motion of the fourth-order Magnus method,
//!
//! ```text
//! Ω = h (A₁ + A₂)/2 + √3 h² [A₁, A₂]/12,
//! ```
//!
//! where A₁ and A₂ are the rates at the two Gauss points. The frame stays orthonormal, and the step is
//! exact if the rates are constant. See Hairer, Lubich and Wanner, *Geometric Numerical Integration*,
//! section IV.7.

use nalgebra::{Matrix3, Matrix3x4, Vector3};

/// The components along x, y and z of d1, d2, d3 and c.
pub(crate) type Placement = [f64; 12];

pub(crate) const AT_ORIGIN: Placement =
    [1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0];

/// A step is short enough if halving it changes no axis by more than this, and the centre by no more
/// than this share of the step.
const TOLERANCE: f64 = 1e-12;
/// A step is halved at most so many times.
const MOST_HALVINGS: usize = 12;
/// A component of an axis that is smaller than this is the round-off of a zero, as cos(π/2) is.
const ROUND_OFF: f64 = 1e-14;

/// The placement at `to`, from that at `from` by one step.
pub(crate) fn step(
    start: &Placement,
    [from, to]: [f64; 2],
    rates: &impl Fn(f64) -> [f64; 3],
) -> Placement {
    let (h, root) = (to - from, 3.0_f64.sqrt());
    let [first, second] =
        [-1.0, 1.0].map(|side| Vector3::from(rates(from + h * (0.5 + side * root / 6.0))));
    let turn = 0.5 * h * (first + second) + root / 12.0 * h * h * first.cross(&second);
    let shift = h * Vector3::x() + root / 12.0 * h * h * (first - second).cross(&Vector3::x());

    // Rodrigues' formula, with the series of its coefficients where they would cancel.
    let (angle, cross) = (turn.norm(), turn.cross_matrix());
    let square = angle * angle;
    let [sine, versine, rest] = if angle < 1e-2 {
        [
            1.0 - square / 6.0 * (1.0 - square / 20.0),
            0.5 - square / 24.0 * (1.0 - square / 30.0),
            1.0 / 6.0 - square / 120.0,
        ]
    } else {
        [
            angle.sin() / angle,
            2.0 * ((0.5 * angle).sin() / angle).powi(2),
            (angle - angle.sin()) / (square * angle),
        ]
    };
    let rotation = Matrix3::identity() + sine * cross + versine * cross * cross;
    let advance = shift + versine * cross * shift + rest * cross * (cross * shift);

    let start = Matrix3x4::from_column_slice(start);
    let axes = start.fixed_columns::<3>(0);
    let (turned, centre) = (axes * rotation, start.column(3) + axes * advance);
    std::array::from_fn(|index| match index {
        0..9 if turned[index].abs() < ROUND_OFF => 0.0,
        0..9 => turned[index],
        _ => centre[index - 9],
    })
}

/// Places from which one step reaches any x accurately, each with the placement there. The first has the `start`. The
/// rates must be smooth between the `ends`.
pub(crate) fn table(
    start: Placement,
    ends: &[f64],
    rates: &impl Fn(f64) -> [f64; 3],
) -> Vec<(f64, Placement)> {
    let mut waiting: Vec<([f64; 2], usize)> = ends
        .windows(2)
        .rev()
        .map(|pair| ([pair[0], pair[1]], 0))
        .collect();
    let (mut table, mut here) = (Vec::new(), start);
    while let Some(([from, to], halvings)) = waiting.pop() {
        let middle = 0.5 * (from + to);
        let whole = step(&AT_ORIGIN, [from, to], rates);
        let halves = step(
            &step(&AT_ORIGIN, [from, middle], rates),
            [middle, to],
            rates,
        );
        let differs = |index: usize| {
            (whole[index] - halves[index]).abs()
                > TOLERANCE * if index < 9 { 1.0 } else { to - from }
        };
        if (0..whole.len()).any(differs) && halvings < MOST_HALVINGS {
            waiting.extend([([middle, to], halvings + 1), ([from, middle], halvings + 1)]);
        } else {
            table.push((from, here));
            here = step(&here, [from, to], rates);
        }
    }
    table.extend(ends.last().map(|&end| (end, here)));
    table
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at_end(length: f64, rates: impl Fn(f64) -> [f64; 3]) -> Placement {
        let (from, start) = table(AT_ORIGIN, &[0.0, length], &rates).pop().unwrap();
        step(&start, [from, length], &rates)
    }

    #[test]
    fn a_constant_curvature_gives_a_circle() {
        let end = at_end(7.0, |_| [0.0, 0.0, 0.5]);
        assert!(
            (end[9] - 2.0 * 3.5_f64.sin()).abs() < 1e-14
                && (end[10] - 2.0 * (1.0 - 3.5_f64.cos())).abs() < 1e-14
        );
        assert_eq!([end[2], end[5], end[8], end[11]], [0.0, 0.0, 1.0, 0.0]);
    }

    #[test]
    fn a_curvature_that_grows_gives_fresnels_integrals() {
        let end = at_end(1.0, |x| [0.0, 0.0, std::f64::consts::PI * x]);
        assert!(
            (end[9] - 0.779_893_400_376_823).abs() < 1e-11
                && (end[10] - 0.438_259_147_390_355).abs() < 1e-11
        );
    }

    #[test]
    fn a_circle_with_a_twisting_frame_is_the_same_circle() {
        let end = at_end(2.0, |x| [3.0, (3.0 * x).sin(), (3.0 * x).cos()]);
        let expected = [2.0_f64.sin(), 1.0 - 2.0_f64.cos(), 0.0];
        assert!(
            (0..3).all(|axis| (end[9 + axis] - expected[axis]).abs() < 1e-9),
            "{end:?}"
        );
    }
}
