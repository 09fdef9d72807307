//! One step in time of a system of second order, by TR-BDF2.
//!
//! A step of length h is the trapezoidal rule up to t + γh, with γ = 2 − √2, and then the backward difference of second
//! order through all three times. Both stages give the velocity v and the acceleration a in terms of the position u,
//!
//! ```text
//! v = (u − ũ)/τ,     a = (v − ṽ)/τ,     τ = γh/2,
//! ```
//!
//! where ũ and ṽ are known. So each stage is a static problem, in which the mass acts as a spring.
//!
//! The method is of second order. A vibration of angular frequency ω loses the share 0.004 (ωh)⁴ of its amplitude in a
//! step, and one that is far too quick for the step is gone at once. Each stage meets the equations at its own time, so an
//! unknown without mass does not ring. See Hosea and Shampine, *Analysis and implementation of TR-BDF2* (1996), which also
//! has the estimate of the error, and Bathe, *Conserving energy and momentum in nonlinear dynamics* (2007).

use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

use super::equations::Failure;
use super::hermite::Cubic;
use crate::math::vectors::{accumulate, minus, plus_scaled, scaled};

/// τ/h.
const DIAGONAL: f64 = 1.0 - FRAC_1_SQRT_2;
/// The weight that the last stage gives to the rates at each of the two earlier times.
const WEIGHT: f64 = SQRT_2 / 4.0;
/// The weights of the rates at the three times, less those of a formula of third order.
const ERROR_WEIGHTS: [f64; 3] = [(4.0 * WEIGHT - 1.0) / 3.0, -1.0 / 3.0, 2.0 * DIAGONAL / 3.0];

/// The position at one time.
#[derive(Clone)]
pub(crate) struct Sample {
    pub time: f64,
    pub position: Vec<f64>,
}

/// All that a step starts from.
#[derive(Clone)]
pub(crate) struct Instant {
    pub time: f64,
    pub position: Vec<f64>,
    pub velocity: Vec<f64>,
    /// The acceleration, and the stage before. There are none at the start, or just after a force has jumped.
    pub past: Option<(Vec<f64>, Sample)>,
}

impl Instant {
    fn sample(&self) -> Sample {
        Sample {
            time: self.time,
            position: self.position.clone(),
        }
    }

    /// The same instant, with a linear `map` applied to each of its vectors.
    pub(crate) fn mapped(&self, map: impl Fn(&[f64]) -> Vec<f64>) -> Self {
        let past = self.past.as_ref().map(|(acceleration, stage)| {
            (
                map(acceleration),
                Sample {
                    time: stage.time,
                    position: map(&stage.position),
                },
            )
        });
        Self {
            time: self.time,
            position: map(&self.position),
            velocity: map(&self.velocity),
            past,
        }
    }

    /// The position at a `time` between this instant and the `next`, from the cubic through both.
    pub(crate) fn position_towards(&self, next: &Self, time: f64) -> Vec<f64> {
        let step = next.time - self.time;
        let cubic = |index: usize| Cubic {
            values: [self, next].map(|end| end.position[index]),
            slopes: [self, next].map(|end| step * end.velocity[index]),
        };
        (0..self.position.len())
            .map(|index| cubic(index).value((time - self.time) / step))
            .collect()
    }
}

/// One implicit stage.
#[derive(Clone)]
pub(crate) struct Stage {
    pub time: f64,
    /// τ, ũ and ṽ.
    pub step: f64,
    pub position: Vec<f64>,
    pub velocity: Vec<f64>,
    /// The last position that is known, and the one before it if the motion has been smooth since then.
    pub last: Sample,
    pub before_last: Option<Sample>,
}

impl Stage {
    /// The velocity and the acceleration that go with the position `u`.
    pub(crate) fn rates(&self, u: &[f64]) -> [Vec<f64>; 2] {
        let velocity = scaled(1.0 / self.step, &minus(u, &self.position));
        let acceleration = scaled(1.0 / self.step, &minus(&velocity, &self.velocity));
        [velocity, acceleration]
    }

    /// The rate of any function f of the position is β (f(u) − Σ wᵢ f(uᵢ)), by a backward difference. This returns β, and
    /// each weight wᵢ with its earlier position.
    pub(crate) fn backward_difference(&self) -> (f64, Vec<(f64, &[f64])>) {
        let near = self.time - self.last.time;
        let Some(before_last) = &self.before_last else {
            return (1.0 / near, vec![(1.0, &self.last.position)]);
        };
        let far = self.time - before_last.time;
        let weight = far * far / (far * far - near * near);
        (
            1.0 / near + 1.0 / far,
            vec![
                (weight, &self.last.position),
                (1.0 - weight, &before_last.position),
            ],
        )
    }

    /// The end of the stage. The first guess is that the `acceleration` stays as it is.
    fn solve(
        self,
        system: &mut impl Dynamics,
        acceleration: &[f64],
    ) -> Result<[Vec<f64>; 3], Failure> {
        let mut u = plus_scaled(
            &self.position,
            self.step,
            &plus_scaled(&self.velocity, self.step, acceleration),
        );
        system.solve_stage(&self, &mut u)?;
        let [velocity, acceleration] = self.rates(&u);
        Ok([u, velocity, acceleration])
    }
}

/// Equations of motion.
pub(crate) trait Dynamics {
    /// Improves `u` until it meets the equations at the time of the `stage`, with the [rates](Stage::rates) of that.
    fn solve_stage(&mut self, stage: &Stage, u: &mut [f64]) -> Result<(), Failure>;
}

/// One step from `here` to the time `end`, and the estimate of its error in the position.
///
/// That estimate is far too large in vibrations that the step damps. The caller takes those out by multiplying it with
/// (M + τ²K)⁻¹M, for which the matrix of the last stage is at hand.
pub(crate) fn step(
    system: &mut impl Dynamics,
    here: &Instant,
    end: f64,
) -> Result<(Instant, Vec<f64>), Failure> {
    let h = end - here.time;
    let (
        tau,
        Instant {
            position, velocity, ..
        },
    ) = (DIAGONAL * h, here);
    let first_acceleration = match &here.past {
        Some((acceleration, _)) => acceleration.clone(),
        // One step of implicit Euler gives it to first order, which is enough for a single step.
        None => {
            let euler = Stage {
                time: here.time + tau,
                step: tau,
                position: position.clone(),
                velocity: velocity.clone(),
                last: here.sample(),
                before_last: None,
            };
            let [.., acceleration] = euler.solve(system, &vec![0.0; position.len()])?;
            acceleration
        }
    };

    let trapezoidal = Stage {
        time: here.time + 2.0 * tau,
        step: tau,
        position: plus_scaled(position, tau, velocity),
        velocity: plus_scaled(velocity, tau, &first_acceleration),
        last: here.sample(),
        before_last: here.past.as_ref().map(|(_, stage)| stage.clone()),
    };
    let middle_time = trapezoidal.time;
    let [middle_position, middle_velocity, middle_acceleration] =
        trapezoidal.solve(system, &first_acceleration)?;
    let middle = Sample {
        time: middle_time,
        position: middle_position,
    };

    let advanced = |value: &[f64], rates: [&[f64]; 2]| {
        plus_scaled(value, WEIGHT * h, &plus_scaled(rates[0], 1.0, rates[1]))
    };
    let backward = Stage {
        time: end,
        step: tau,
        position: advanced(position, [velocity, &middle_velocity]),
        velocity: advanced(velocity, [&first_acceleration, &middle_acceleration]),
        last: middle.clone(),
        before_last: Some(here.sample()),
    };
    let [last_position, last_velocity, last_acceleration] =
        backward.solve(system, &middle_acceleration)?;

    let mut error = vec![0.0; position.len()];
    let rates = [
        [velocity, &first_acceleration],
        [&middle_velocity, &middle_acceleration],
        [&last_velocity, &last_acceleration],
    ];
    for (weight, [velocity, acceleration]) in ERROR_WEIGHTS.into_iter().zip(rates) {
        accumulate(
            &mut error,
            weight * h,
            &plus_scaled(velocity, tau, acceleration),
        );
    }
    let past = Some((last_acceleration, middle));
    Ok((
        Instant {
            time: end,
            position: last_position,
            velocity: last_velocity,
            past,
        },
        error,
    ))
}
