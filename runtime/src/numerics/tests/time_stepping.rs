use std::f64::consts::{FRAC_PI_2, TAU};

use crate::numerics::equations::Failure;
use crate::numerics::time_stepping::{Dynamics, Instant, Stage, step};

/// One unknown, with mass × a + force(u, t) = 0. The force comes with its derivative in u.
struct Particle<F> {
    mass: f64,
    force: F,
}

impl<F: Fn(f64, f64) -> (f64, f64)> Dynamics for Particle<F> {
    fn solve_stage(&mut self, stage: &Stage, u: &mut [f64]) -> Result<(), Failure> {
        for _ in 0..10 {
            let ([_, acceleration], (force, stiffness)) =
                (stage.rates(u), (self.force)(u[0], stage.time));
            u[0] -= (self.mass * acceleration[0] + force)
                / (self.mass / stage.step.powi(2) + stiffness);
        }
        Ok(())
    }
}

fn oscillator(angular_frequency: f64) -> impl Dynamics {
    let stiffness = angular_frequency.powi(2);
    Particle {
        mass: 1.0,
        force: move |u, _| (stiffness * u, stiffness),
    }
}

fn at_rest(position: f64) -> Instant {
    Instant {
        time: 0.0,
        position: vec![position],
        velocity: vec![0.0],
        past: None,
    }
}

/// From rest at a `position` to the time `end`, in equal steps.
fn run(system: &mut impl Dynamics, position: f64, end: f64, steps: u32) -> Instant {
    let times = (1..=steps).map(|index| end * f64::from(index) / f64::from(steps));
    times.fold(at_rest(position), |here, time| {
        step(system, &here, time).unwrap().0
    })
}

#[track_caller]
fn assert_second_order(error_with: impl Fn(u32) -> f64) {
    let [coarse, medium, fine] = [100, 200, 400].map(error_with);
    for ratio in [coarse / medium, medium / fine] {
        assert!(
            (ratio - 4.0).abs() < 0.15,
            "halving the step divides the error by {ratio}"
        );
    }
}

#[test]
fn an_oscillator_converges_with_the_square_of_the_step() {
    assert_second_order(|steps| {
        run(&mut oscillator(2.0), 1.0, 4.0, steps).position[0] - 8.0_f64.cos()
    });
}

#[test]
fn a_pendulum_swings_from_the_horizontal_in_its_known_time() {
    // The quarter period is the elliptic integral K(1/2), which is π/2 over the arithmetic-geometric mean of 1 and √½.
    let (mean, _) = (0..6).fold((1.0, 0.5_f64.sqrt()), |(a, b): (f64, f64), _| {
        (0.5 * (a + b), (a * b).sqrt())
    });
    assert_second_order(|steps| {
        let mut pendulum = Particle {
            mass: 1.0,
            force: |angle: f64, _| angle.sin_cos(),
        };
        run(&mut pendulum, FRAC_PI_2, 3.0 * FRAC_PI_2 / mean, steps).position[0]
    });
}

#[test]
fn only_what_the_step_cannot_resolve_is_damped() {
    let amplitude = |angular_frequency: f64| {
        let end = run(&mut oscillator(angular_frequency), 1.0, TAU, 100);
        end.position[0].hypot(end.velocity[0] / angular_frequency)
    };
    assert!((amplitude(1.0) - 1.0).abs() < 1e-4);
    assert!(amplitude(1e3) < 1e-12);
}

#[test]
fn an_unknown_without_mass_meets_its_equation_at_every_step() {
    let mut spring = Particle {
        mass: 0.0,
        force: |u: f64, time: f64| (u - 1.0 - time.sin(), 1.0),
    };
    for steps in 1..5 {
        assert!(
            (run(&mut spring, 0.0, 2.0, steps).position[0] - 1.0 - 2.0_f64.sin()).abs() < 1e-14
        );
    }
}

#[test]
fn the_estimate_is_the_error_of_a_short_step() {
    let (start, length) = (1.0_f64, 0.01);
    let mut here = step(&mut oscillator(1.0), &at_rest(1.0), start).unwrap().0;
    (here.position, here.velocity) = (vec![start.cos()], vec![-start.sin()]);
    here.past.as_mut().unwrap().0 = vec![-start.cos()];
    let (next, estimate) = step(&mut oscillator(1.0), &here, start + length).unwrap();
    let error = next.position[0] - (start + length).cos();
    assert!((estimate[0].abs() / error.abs() - 1.0).abs() < 0.02);
}
