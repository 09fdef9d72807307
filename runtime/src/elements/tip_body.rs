//! A rigid body at the tip. Its kinetic energy is Σ ½ m (dq/dt)², where each coordinate q is a function of the tip's jets.

use super::constraints::constraint::{jet_of_dof, node_jets};
use super::direction::Direction;
use super::linear_algebra::matrix::BlockTridiagonal;
use super::section::derivatives::Derivatives;
use super::section::functions::SectionFunction;
use crate::math::vectors::{accumulate, dot};
use crate::model::declared::Coordinate;
use crate::model::rod::Rod;

enum Function {
    Value(SectionFunction),
    Angle(Direction),
}

/// Each mass m is in units of the strip's mass per area, as the mass matrix is.
pub(crate) struct TipBody {
    coordinates: Vec<(f64, Function)>,
    length: f64,
}

/// The body's mass matrix in one state: each m, and the gradient of its q in the degrees of freedom of the tip.
#[derive(Default)]
pub(crate) struct TipMass(Vec<(f64, Vec<f64>)>);

impl TipBody {
    pub(crate) fn new(rod: &Rod) -> Self {
        let (theory, mut coordinates) = (rod.theory(), Vec::new());
        for (mass, coordinate) in theory
            .tip_body
            .iter()
            .filter(|(mass, _)| mass(rod.p()) != 0.0)
        {
            let function = match *coordinate {
                Coordinate::Value(value) => Function::Value(SectionFunction::profile(rod, value)),
                Coordinate::Angle(vector) => {
                    Function::Angle(Direction::new(rod, vector.each_ref(), 0.0))
                }
            };
            coordinates.push((mass(rod.p()) / (theory.mass)(rod.p()), function));
        }
        Self {
            coordinates,
            length: rod.length(),
        }
    }

    /// Each m, with the derivatives of its q where the tip has the degrees of freedom `tip`.
    fn derivatives(&self, tip: &[f64]) -> impl Iterator<Item = (f64, Derivatives)> {
        let jets = node_jets(tip);
        self.coordinates.iter().map(move |(mass, function)| {
            let mut sum = Derivatives::second(jets.len());
            match function {
                Function::Value(value) => value.add_derivatives(self.length, &jets, 1.0, &mut sum),
                Function::Angle(direction) => {
                    direction.add_derivatives(self.length, &jets, 1.0, &mut sum)
                }
            }
            (*mass, sum)
        })
    }

    pub(crate) fn mass_at(&self, tip: &[f64]) -> TipMass {
        TipMass(
            self.derivatives(tip)
                .map(|(mass, of_coordinate)| (mass, of_coordinate.nodal_gradient()))
                .collect(),
        )
    }

    /// Adds `weight` times the inertial force that the `velocity` causes without any acceleration: Σ m (v·∇∇q·v) ∇q.
    pub(crate) fn add_centripetal_force(
        &self,
        tip: &[f64],
        velocity: &[f64],
        weight: f64,
        force: &mut [f64],
    ) {
        for (mass, of_coordinate) in self.derivatives(tip) {
            let rates = || {
                velocity
                    .iter()
                    .enumerate()
                    .map(|(dof, rate)| (jet_of_dof(dof), rate))
            };
            let pairs = rates().flat_map(|first| rates().map(move |second| (first, second)));
            let acceleration: f64 = pairs
                .map(|((a, first), (b, second))| first * second * of_coordinate.hessian(a, b))
                .sum();
            accumulate(
                force,
                weight * mass * acceleration,
                &of_coordinate.nodal_gradient(),
            );
        }
    }
}

impl TipMass {
    /// Adds this matrix times `u` to a `product`. Both are vectors of the whole rod, whose last slot is the tip's.
    pub(crate) fn add_product(&self, u: &[f64], product: &mut [f64]) {
        for (mass, gradient) in &self.0 {
            let first = u.len() - gradient.len();
            accumulate(
                &mut product[first..],
                mass * dot(gradient, &u[first..]),
                gradient,
            );
        }
    }

    /// Adds `weight` times this matrix to that of the whole rod.
    pub(crate) fn add_to(&self, matrix: &mut BlockTridiagonal, weight: f64) {
        let tip = matrix.stations.last_mut().expect("the tip is a station");
        for (mass, gradient) in &self.0 {
            tip.add_product(weight * mass, gradient, gradient);
        }
    }
}
