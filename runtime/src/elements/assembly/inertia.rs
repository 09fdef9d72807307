//! The forces of inertia and of damping, M (a + A v), in a stage of a time step.
//!
//! The mass matrix M of a linear ansatz is constant. That of a body at the tip, or of a nonlinear ansatz, depends on the
//! state. Their forces then have a further term that is quadratic in the velocity.

use super::quadrature::Jets;
use super::term::{Assembly, EnergyTerm};
use crate::elements::mesh::state::State;
use crate::elements::quadratic_forms::{QuadraticForm, mass_weight};
use crate::elements::section::derivatives::Derivatives;
use crate::elements::section::functions::SectionFunction;
use crate::elements::section::legendre_expansion::LegendreExpansion;
use crate::elements::system::System;
use crate::elements::tip_body::TipBody;
use crate::math::lanes::Lanes;
use crate::math::vectors::{accumulate, dot, plus_scaled, scaled};
use crate::model::rod::Rod;

/// The mass of a strip on one mesh.
pub(crate) struct Inertia {
    rod: Rod,
    body: TipBody,
    /// The mass matrix in units of the mass per area, in the state that it was last [moved to](Self::move_to).
    matrix: QuadraticForm,
}

/// How the strip moves in a stage. Its `velocity` is that of the state times 1/`step`, plus a constant, and likewise
/// its `acceleration`.
pub(crate) struct Rates<'a> {
    pub velocity: &'a [f64],
    pub acceleration: &'a [f64],
    pub step: f64,
    /// A.
    pub damping: f64,
}

impl Inertia {
    /// In the state `u`.
    pub(crate) fn new(system: &System, u: &[f64]) -> Self {
        let rod = system.rod().with_width_level(system.mesh().width_level());
        let body = TipBody::new(&rod);
        Self {
            matrix: system.mass_matrix(u, &body),
            body,
            rod,
        }
    }

    fn mass_per_area(&self) -> f64 {
        (self.rod.theory().mass)(self.rod.p())
    }

    /// Takes the mass matrix of the state `u`.
    pub(crate) fn move_to(&mut self, system: &System, u: &[f64]) {
        if self.rod.is_nonlinear() {
            self.matrix = system.mass_matrix(u, &self.body);
        } else {
            self.matrix.at_tip = self.body.mass_at(&u[u.len() - 2 * self.rod.fields()..]);
        }
    }

    /// M times `u`.
    pub(crate) fn times(&self, system: &System, u: &[f64]) -> Vec<f64> {
        scaled(
            self.mass_per_area(),
            &self.matrix.multiply(system.mesh(), u),
        )
    }

    /// u·M·u.
    pub(crate) fn square(&self, system: &System, u: &[f64]) -> f64 {
        dot(&self.times(system, u), u)
    }

    /// Adds the forces, and their derivative through the `rates`.
    pub(crate) fn assemble(&mut self, rates: &Rates<'_>, assembly: &mut Assembly<'_>) {
        let (mass, tip) = (
            self.mass_per_area(),
            assembly.u.len() - assembly.layout.slot,
        );
        let stiffness = (1.0 / rates.step + rates.damping) / rates.step;
        let driven = plus_scaled(
            &scaled(mass, rates.acceleration),
            mass * rates.damping,
            rates.velocity,
        );
        self.matrix.at_tip = self.body.mass_at(&assembly.u[tip..]);
        self.body.add_centripetal_force(
            &assembly.u[tip..],
            &rates.velocity[tip..],
            mass,
            &mut assembly.residual[tip..],
        );

        let Some(expansion) = LegendreExpansion::of(&self.rod) else {
            accumulate(
                assembly.residual,
                1.0,
                &self.matrix.multiply(assembly.mesh, &driven),
            );
            assembly
                .tangent
                .iter_mut()
                .for_each(|matrix| self.matrix.add_to(matrix, mass * stiffness));
            return;
        };
        self.matrix.at_tip.add_product(&driven, assembly.residual);
        assembly
            .tangent
            .iter_mut()
            .for_each(|matrix| self.matrix.at_tip.add_to(matrix, mass * stiffness));
        let state = |unknowns: &[f64]| State {
            mesh: assembly.mesh.clone(),
            unknowns: unknowns.to_vec(),
        };
        MovingSections {
            mean: SectionFunction::inertia(&expansion.rod),
            expansion,
            velocity: state(rates.velocity),
            acceleration: state(rates.acceleration),
            rates,
            stiffness,
            mass,
        }
        .assemble(assembly);
    }
}

/// The inertia of a nonlinear ansatz. In the fields z of its expansion the mass matrix is constant. Their rates are central
/// differences along the parabola that the state moves on.
struct MovingSections<'a> {
    expansion: LegendreExpansion,
    mean: SectionFunction,
    velocity: State,
    acceleration: State,
    rates: &'a Rates<'a>,
    /// The derivative of a + A v with respect to the state.
    stiffness: f64,
    mass: f64,
}

impl EnergyTerm for MovingSections<'_> {
    /// It stores no energy.
    fn add_densities(&mut self, _: &Lanes, _: &[Jets], _: &mut [Lanes]) {}

    fn add_section(&mut self, x: f64, jets: &[f64], section: &mut Derivatives) {
        let (rod, step) = (&self.expansion.rod, self.rates.step);
        let [velocity, acceleration] = [&self.velocity, &self.acceleration]
            .map(|rate| rate.jets(x / rod.length(), rod.length()));
        let [before, now, after] = [-step, 0.0, step].map(|time| {
            self.expansion.jets(
                x,
                &plus_scaled(
                    jets,
                    time,
                    &plus_scaled(&velocity, 0.5 * time, &acceleration),
                ),
            )
        });
        let driven = |jet: usize| {
            let (ahead, behind) = (after[jet] - now[jet], now[jet] - before[jet]);
            ((ahead - behind) / step + 0.5 * self.rates.damping * (ahead + behind))
                / (step * self.stiffness)
        };
        // The inertia is quadratic, so at this point its gradient is the force, and its Hessian is the stiffness.
        let point: Vec<f64> = (0..now.len()).map(driven).collect();
        let mut of_expansion = self.expansion.empty_like(section);
        self.mean.add_derivatives(
            x,
            &point,
            self.mass * self.stiffness * mass_weight(rod, x),
            &mut of_expansion,
        );
        self.expansion.pull_back(x, jets, &of_expansion, section);
    }
}
