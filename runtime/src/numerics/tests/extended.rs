//! Curves of critical points in two parameters.

use std::cell::Cell;
use std::rc::Rc;

use super::super::continuation::{Continuation, Settings};
use super::super::equations::Family;
use super::super::extended::{Extended, SecondParameter};
use super::super::path::{self, Limits, Verdict};
use super::super::point::Point;
use super::super::step_size::StepSize;
use super::super::surface::TwoParameters;
use super::{Parameter, Small, stable};
use crate::math::vectors::plus_scaled;

/// λ is the parameter of a [`Small`] problem, and its formula reads μ from this cell.
struct Second(Rc<Cell<f64>>);

impl TwoParameters<Small> for Second {
    fn set(&self, system: &mut Small, [first, second]: [f64; 2]) -> bool {
        self.0.set(second);
        Parameter.set(system, first)
    }

    fn sensitivity(
        &self,
        system: &mut Small,
        [u, _]: [&[f64]; 2],
        parameters: [f64; 2],
        which: usize,
        increment: f64,
    ) -> Option<Vec<f64>> {
        let [before, after] = [-increment, increment].map(|change| {
            let mut changed = parameters;
            changed[which] += change;
            self.0.set(changed[1]);
            nalgebra::DVector::from_vec((system.formula)(u, changed[0]).0)
        });
        self.0.set(parameters[1]);
        Some(
            (&system.inverse * (before - after) / (2.0 * increment))
                .data
                .into(),
        )
    }
}

/// The points (u, λ, μ) of the curve through the critical point `start`, which has this `mode`, as μ heads for `to`.
fn curve(
    formula: impl Fn(&[f64], f64, f64) -> (Vec<f64>, Vec<f64>) + 'static,
    is_limit_point: bool,
    start: &[f64],
    mode: &[f64],
    to: f64,
) -> Vec<Vec<f64>> {
    let (unknowns, second) = (mode.len(), Rc::new(Cell::new(0.0)));
    let (shared, from) = (Rc::clone(&second), start[unknowns + 1]);
    let mut system = Small::new(unknowns, move |u, first| formula(u, first, shared.get()));
    let settings = Settings {
        corrector: super::super::newton::Settings {
            tolerance: 1e-10,
            ..Settings::ARCLENGTH.corrector
        },
        ..Settings::ARCLENGTH
    };
    let mut extended = Extended::new(
        &mut system,
        Second(second),
        is_limit_point,
        [0.0, start[unknowns]],
        &settings.corrector,
    );
    let mut curve = Continuation::new(&mut extended, SecondParameter, [from, to], settings);
    curve.system.rescale(start, mode, &curve.scales, [from, to]);
    curve.system.set_mode(mode);
    let first = curve
        .start(&stable(&start[..=unknowns]), from, 1.0)
        .unwrap();
    let mut points = Vec::new();
    let visit = |curve: &mut Continuation<'_, Extended<'_, Small, Second>, SecondParameter>,
                 _: &Point,
                 next: Point,
                 _: &StepSize| {
        points.push(plus_scaled(&next.x, 1.0, &curve.system.to_critical_point()));
        let mode = curve.system.reduced.condition.mode.clone();
        curve
            .system
            .rescale(&next.x, &mode, &curve.scales, [from, to]);
        curve.system.set_mode(&mode);
        if [from, to].contains(&next.parameter()) {
            Verdict::Stop(())
        } else {
            Verdict::GoOn(next)
        }
    };
    path::follow(
        &mut curve,
        first,
        settings.first_step(),
        Limits::steps(10_000),
        visit,
    )
    .unwrap();
    points
}

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() < 1e-7, "{found} is not {expected}");
}

/// With z = u − 2, the limit points of z³ − μz = λ are at μ = 3z² and λ = −2z³.
#[test]
fn the_limit_points_of_a_cubic_pass_through_its_cusp() {
    let cubic = |u: &[f64], first: f64, second: f64| {
        let z = u[0] - 2.0;
        (
            vec![z.powi(3) - second * z - first],
            vec![3.0 * z * z - second],
        )
    };
    let points = curve(cubic, true, &[1.001, 2.0, 3.0], &[1.0], -1.0);
    for point in &points {
        let z = point[0] - 2.0;
        assert_near(point[1], -2.0 * z.powi(3));
        assert_near(point[2], 3.0 * z * z);
    }
    assert_near(points.last().unwrap()[0], 3.0);
}

/// The branch (u − 3)² + (λ − 2)² = μ is a circle that shrinks to a point, where its two limit points meet.
#[test]
fn the_curve_turns_where_an_isolated_branch_vanishes() {
    let circle = |u: &[f64], first: f64, second: f64| {
        (
            vec![(u[0] - 3.0).powi(2) + (first - 2.0).powi(2) - second],
            vec![2.0 * (u[0] - 3.0)],
        )
    };
    let points = curve(circle, true, &[3.001, 1.0, 1.0], &[1.0], -1.0);
    points
        .iter()
        .for_each(|point| assert_near(point[2], (point[1] - 2.0).powi(2)));
    assert_near(points.last().unwrap()[1], 3.0);
}

/// The energy (u − λ)²/2 + (μ² − u) w²/2 + w⁴ has a pitchfork at λ = μ².
#[test]
fn a_pitchfork_is_followed() {
    let column = |x: &[f64], first: f64, second: f64| {
        let (u, w) = (x[0], x[1]);
        let stiffness = second * second - u;
        (
            vec![u - first - 0.5 * w * w, stiffness * w + 4.0 * w.powi(3)],
            vec![1.0, -w, -w, stiffness + 12.0 * w * w],
        )
    };
    let points = curve(column, false, &[1.0, 0.001, 1.0, 1.0], &[0.0, 1.0], 3.0);
    for point in &points {
        assert_near(point[1], 0.0);
        assert_near(point[2], point[3].powi(2));
    }
    assert_near(points.last().unwrap()[2], 9.0);
}

/// With z = w − λ, the branches z = 0 and z = λ − μ cross at λ = μ. No symmetry keeps the first in place.
#[test]
fn a_transcritical_point_is_followed() {
    let crossing = |w: &[f64], first: f64, second: f64| {
        let z = w[0] - first;
        (
            vec![z * (second - first + z)],
            vec![second - first + 2.0 * z],
        )
    };
    let points = curve(crossing, false, &[1.001, 1.0, 1.0], &[1.0], 2.0);
    assert!(
        points
            .iter()
            .all(|point| (point[1] - point[2]).abs() < 1e-5 && (point[0] - point[1]).abs() < 1e-5)
    );
    assert_eq!(points.last().unwrap()[2], 2.0);
}
