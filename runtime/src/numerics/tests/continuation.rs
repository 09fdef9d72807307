use std::f64::consts::TAU;

use super::{Parameter, Small, cubic, follow, stable, start};
use crate::numerics::continuation::{Continuation, Settings};
use crate::numerics::hermite::Cubic;
use crate::numerics::path::{self, Limits, Lost, Verdict};
use crate::numerics::point::Point;
use crate::numerics::step_size::StepSize;

fn unstable_counts(points: &[Point]) -> Vec<usize> {
    let mut counts: Vec<usize> = points
        .iter()
        .map(|point| point.stability.unstable)
        .collect();
    counts.dedup();
    counts
}

#[test]
fn arclength_control_passes_both_limit_points_of_a_cubic() {
    let mut system = cubic();
    let (mut branch, first) = start(&mut system, &[-3.0], [-18.0, 18.0]);
    let points = follow(&mut branch, first, 1000);
    for point in &points {
        let u = point.state()[0];
        assert!((u.powi(3) - 3.0 * u - point.parameter()).abs() < 1e-10);
        assert_eq!(point.signature().is_rising, u.abs() > 1.0);
    }
    assert_eq!(unstable_counts(&points), [0, 1, 0]);
    let last = points.last().unwrap();
    assert!(last.parameter() == 18.0 && (last.state()[0] - 3.0).abs() < 1e-12);
}

#[test]
fn the_steps_are_the_same_in_any_units() {
    let states = |length: f64, force: f64| -> Vec<f64> {
        let mut system = Small::scalar(move |u, load| {
            let u = u / length;
            (
                force * (u.powi(3) - 3.0 * u) - load,
                force * (3.0 * u * u - 3.0) / length,
            )
        });
        let (mut branch, first) =
            start(&mut system, &[-3.0 * length], [-18.0 * force, 18.0 * force]);
        let points = follow(&mut branch, first, 1000);
        points
            .iter()
            .map(|point| point.state()[0] / length)
            .collect()
    };
    let (plain, other) = (states(1.0, 1.0), states(1e-30, 1e40));
    assert_eq!(plain.len(), other.len());
    assert!(plain.iter().zip(other).all(|(a, b)| (a - b).abs() < 1e-6));
}

#[test]
fn it_goes_round_a_circle() {
    let mut system = Small::scalar(|u, load| (u * u + load * load - 1.0, 2.0 * u));
    let (mut branch, first) = start(&mut system, &[1.0], [0.0, 2.0]);
    branch.interval = [-2.0, 2.0];
    branch.settings.step.longest = branch.settings.usual_step;
    let mut angle = 0.0;
    for pair in follow(&mut branch, first, 600).windows(2) {
        let [before, after] =
            [&pair[0], &pair[1]].map(|point| point.parameter().atan2(point.state()[0]));
        let step = (after - before).rem_euclid(TAU);
        let error = (pair[1].state()[0].hypot(pair[1].parameter()) - 1.0).abs();
        assert!(step < 0.3 && error < 1e-12, "{step} {error}");
        angle += step;
    }
    assert!(angle > TAU, "{angle}");
}

#[test]
fn load_control_stops_at_a_limit_point() {
    let mut system = cubic();
    let mut branch = Continuation::new(
        &mut system,
        Parameter,
        [-18.0, 18.0],
        Settings::LOAD_CONTROL,
    );
    let start = branch.point_at(&stable(&[-3.0]), -18.0).unwrap();
    let size = StepSize::new(1.0, branch.settings.step);
    let visit = |_: &mut _, _: &Point, next: Point, _: &StepSize| match next.stability.unstable {
        0 => Verdict::<_, ()>::GoOn(next),
        _ => Verdict::Shorten,
    };
    let (lost, here) =
        path::follow(&mut branch, start, size, Limits::steps(1000), visit).unwrap_err();
    assert_eq!(lost, Lost::Stuck);
    assert!(
        (here.parameter() - 2.0).abs() < 1e-6 && here.state()[0] < -1.0,
        "{here:?}"
    );
}

#[test]
fn two_limit_points_within_one_step_are_not_missed() {
    // λ = 1 + (u − 1)³ − 3a²(u − 1) turns at u = 1 ± a, which is far less than a step apart.
    let a = 0.012;
    let mut system = Small::scalar(move |u, load| {
        let u = u - 1.0;
        (
            1.0 + u.powi(3) - 3.0 * a * a * u - load,
            3.0 * (u * u - a * a),
        )
    });
    for from in [0.1, 0.13, 0.17, 0.21, 0.3] {
        let (mut branch, first) = start(&mut system, &[0.1], [from, 9.0]);
        assert_eq!(
            unstable_counts(&follow(&mut branch, first, 1000)),
            [0, 1, 0],
            "{from}"
        );
    }
}

#[test]
fn it_stops_where_the_residual_is_not_a_number() {
    let mut system =
        Small::scalar(|u, load| (u - 1.0 - if load < 1.0 { load } else { f64::NAN }, 1.0));
    let (mut branch, first) = start(&mut system, &[1.0], [0.0, 2.0]);
    let points = follow(&mut branch, first, 1000);
    let last = points.last().unwrap().parameter();
    assert!(points.len() < 1000 && 0.9999 < last && last < 1.0, "{last}");
    assert!(
        points
            .iter()
            .flat_map(|point| &point.x)
            .all(|entry| entry.is_finite())
    );
}

#[test]
fn a_singular_start_gives_no_branch() {
    let mut system = Small::scalar(|u, load| (u * u - load, 2.0 * u));
    let mut branch = Continuation::new(&mut system, Parameter, [0.0, 1.0], Settings::ARCLENGTH);
    assert!(
        branch
            .start(&stable(&[0.0]), branch.interval[0], 0.0)
            .is_none()
    );
}

#[test]
fn a_step_size_recovers_gradually_from_a_failure() {
    let mut settings = Settings::ARCLENGTH.step;
    (
        settings.longest,
        settings.shortest,
        settings.most_growth,
        settings.recovery,
    ) = (100.0, 1.0, 8.0, 2.0);
    (settings.least_growth, settings.steepest_trend) = (0.7, 1.0);
    let mut step = StepSize::new(2.0, settings);
    assert!(step.reject() && step.length == 1.0);
    let lengths = [0.0, 0.0, 0.5, 5.0, 0.0, 0.0].map(|difficulty| {
        step.accept(difficulty);
        step.length
    });
    assert_eq!(lengths, [2.0, 8.0, 16.0, 11.2, 89.6, 100.0]);
    assert!(!StepSize::new(1.0, settings).reject());
}

#[test]
fn steps_shrink_ahead_of_a_bend_that_tightens() {
    let mut step = StepSize::new(0.04, Settings::ARCLENGTH.step);
    // The curvature grows by half in each step. A controller that took it as constant would always be off by as much.
    let mut curvature = 25.0;
    for index in 0..10 {
        let difficulty = curvature * step.length;
        assert!(
            index < 3 || (difficulty - 1.0).abs() < 1e-12,
            "{difficulty}"
        );
        step.accept(difficulty);
        curvature *= 1.5;
    }
}

#[test]
fn hermite_interpolation_is_exact_for_a_cubic() {
    // This is (4t − 2)³ − 3(4t − 2), which turns at t = 1/4 and 3/4.
    let cubic = Cubic {
        values: [-2.0, 2.0],
        slopes: [36.0, 36.0],
    };
    let turns = cubic.turning_points();
    assert!((turns[0] - 0.25).abs() < 1e-14 && (turns[1] - 0.75).abs() < 1e-14);
    assert_eq!([cubic.value(0.25), cubic.slope(0.5)], [2.0, -12.0]);
    let parabola = Cubic {
        values: [0.0, 0.0],
        slopes: [1e-200, -1e-200],
    };
    assert_eq!(parabola.turning_points(), [0.5]);
}

#[test]
fn a_mode_that_becomes_free_does_not_turn_the_branch() {
    // The second unknown has no stiffness to speak of, and has been moving at half the rate of the first.
    let mut system = Small::new(2, |x, load| {
        (vec![x[0] - load, 0.0], vec![1.0, 0.0, 0.0, 1e-20])
    });
    let (mut branch, mut first) = start(&mut system, &[1.0, 0.0], [1.0, 2.0]);
    (first.tangent, first.stability.neutral) = (vec![1.0, 0.5, 1.0], 1);
    let points = follow(&mut branch, first, 100);
    let last = &points[points.len() - 1];
    assert_eq!(last.parameter(), 2.0);
    assert!((last.state()[1] - 0.5).abs() < 1e-9, "{last:?}");
}
