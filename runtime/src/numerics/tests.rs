//! Each method on problems of a few unknowns, whose answers are known in closed form.

mod adaptivity;
mod continuation;
mod differences;
mod eigen;
mod events;
mod extended;
mod newton;
mod paths;
mod time_stepping;

use nalgebra::{DMatrix, DVector};

use super::continuation::{Continuation, Settings};
use super::equations::{Eigenproblem, Equations, Failure, Family};
use super::path::{self, Limits, Verdict};
use super::point::Point;
use super::stability::{Equilibrium, Stability};
use super::step_size::StepSize;
use crate::math::vectors::dot;

/// The residual and the rows of the tangent stiffness, at a state and a value of the parameter.
type Formula = Box<dyn Fn(&[f64], f64) -> (Vec<f64>, Vec<f64>)>;

/// Dense equations, with the identity for a mass matrix.
struct Small {
    formula: Formula,
    unknowns: usize,
    parameter: f64,
    residual: DVector<f64>,
    inverse: DMatrix<f64>,
}

impl Small {
    fn new(
        unknowns: usize,
        formula: impl Fn(&[f64], f64) -> (Vec<f64>, Vec<f64>) + 'static,
    ) -> Self {
        Self {
            formula: Box::new(formula),
            unknowns,
            parameter: 0.0,
            residual: DVector::zeros(unknowns),
            inverse: DMatrix::zeros(unknowns, unknowns),
        }
    }

    /// One equation, as its residual and its derivative.
    fn scalar(formula: impl Fn(f64, f64) -> (f64, f64) + 'static) -> Self {
        Self::new(1, move |u, parameter| {
            let (residual, tangent) = formula(u[0], parameter);
            (vec![residual], vec![tangent])
        })
    }
}

impl Equations for Small {
    fn linearise(&mut self, u: &[f64], _: Option<&[f64]>) -> Result<usize, Failure> {
        self.count_below(u, 0.0)
    }

    fn correction(&mut self, _: &[f64], correction: &mut [f64]) {
        correction.copy_from_slice((-&self.inverse * &self.residual).as_slice());
    }

    fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        dot(a, b)
    }
}

impl Eigenproblem for Small {
    fn count_below(&mut self, u: &[f64], shift: f64) -> Result<usize, Failure> {
        let ((residual, tangent), n) = ((self.formula)(u, self.parameter), self.unknowns);
        let matrix = DMatrix::from_row_slice(n, n, &tangent) - DMatrix::identity(n, n) * shift;
        let inverse = matrix.clone().lu().try_inverse();
        self.inverse = inverse
            .filter(|inverse| inverse.sum().is_finite())
            .ok_or(Failure::Singular)?;
        self.residual = DVector::from_vec(residual);
        Ok(matrix
            .symmetric_eigenvalues()
            .iter()
            .filter(|value| **value < 0.0)
            .count())
    }

    fn solve(&mut self, vector: &mut [f64]) {
        let solution = &self.inverse * DVector::from_column_slice(vector);
        vector.copy_from_slice(solution.as_slice());
    }

    fn mass_times(&mut self, vector: &[f64]) -> Vec<f64> {
        vector.to_vec()
    }

    fn typical_forces(&self) -> Vec<f64> {
        vec![1.0; self.unknowns]
    }
}

/// The parameter of a [`Small`] problem.
#[derive(Clone, Copy)]
struct Parameter;

impl Family<Small> for Parameter {
    fn set(&self, system: &mut Small, parameter: f64) -> bool {
        system.parameter = parameter;
        true
    }

    fn sensitivity(
        &self,
        system: &mut Small,
        [u, _]: [&[f64]; 2],
        parameter: f64,
        increment: f64,
    ) -> Option<Vec<f64>> {
        let [before, after] = [-increment, increment]
            .map(|change| DVector::from_vec((system.formula)(u, parameter + change).0));
        Some(
            (&system.inverse * (before - after) / (2.0 * increment))
                .as_slice()
                .to_vec(),
        )
    }
}

type Branch<'a> = Continuation<'a, Small, Parameter>;

/// A branch under arclength control, and its first point, which is near the state `u`.
fn start<'a>(system: &'a mut Small, u: &[f64], interval: [f64; 2]) -> (Branch<'a>, Point) {
    let mut branch = Continuation::new(system, Parameter, interval, Settings::ARCLENGTH);
    let first = branch
        .start(&stable(u), branch.interval[0], branch.system.size(u))
        .unwrap();
    (branch, first)
}

fn stable(u: &[f64]) -> Equilibrium {
    Equilibrium {
        u: u.to_vec(),
        stability: Stability::STABLE,
    }
}

/// The points from `first` on, until an end of the interval, a failure, or the given number.
fn follow(branch: &mut Branch<'_>, first: Point, most: usize) -> Vec<Point> {
    let (mut points, size) = (vec![first.clone()], branch.settings.first_step());
    let visit = |branch: &mut Branch<'_>, _: &Point, next: Point, _: &StepSize| {
        points.push(next.clone());
        if branch.interval.contains(&next.parameter()) || points.len() == most {
            Verdict::Stop(())
        } else {
            Verdict::GoOn(next)
        }
    };
    path::follow(branch, first, size, Limits::steps(10 * most), visit).ok();
    points
}

/// λ = u³ − 3u, which has limit points at (−1, 2) and (1, −2).
fn cubic() -> Small {
    Small::scalar(|u, load| (u.powi(3) - 3.0 * u - load, 3.0 * u * u - 3.0))
}

/// A shortening u = λ, under which a deflection w buckles at λ = 1 into w² = λ − 1.
fn pitchfork() -> Small {
    Small::new(2, |x, load| {
        let (u, w) = (x[0], x[1]);
        let residual = vec![u - load, (1.0 - load + w * w) * w];
        (residual, vec![1.0, 0.0, 0.0, 1.0 - load + 3.0 * w * w])
    })
}
