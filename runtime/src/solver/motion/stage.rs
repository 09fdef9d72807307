//! The equations of one stage of a time step. They are the static ones, with further terms.

use std::ops::Range;

use crate::elements::assembly::inertia::{Inertia, Rates};
use crate::elements::assembly::term::{Assembly, EnergyTerm};
use crate::elements::assembly::viscosity::viscous_terms;
use crate::elements::constraints::release::{FreeSupport, Release};
use crate::elements::problem::Problem;
use crate::elements::system::System;
use crate::math::vectors::{accumulate, dot};
use crate::model::rod::Rod;
use crate::numerics::equations::{Equations, Failure};
use crate::numerics::time_stepping::Stage;
use crate::solver::Solver;

/// What acts on a moving strip.
pub(crate) struct Forcing<'a> {
    /// The rod at each time, if its parameters are valid then.
    pub rods: &'a dyn Fn(f64) -> Option<Rod>,
    /// The supports that have been let go. The values of their parameters follow the strip's own unknowns in a position.
    pub releases: Vec<Release>,
    /// A, and the B of the viscous stress B dσ/dt.
    pub damping: f64,
    pub viscosity: f64,
}

impl Forcing<'_> {
    /// Each release, and the places of its values among all those that are released.
    pub(crate) fn each_release(&self) -> impl Iterator<Item = (&Release, Range<usize>)> {
        self.releases.iter().scan(0, |next, release| {
            let first = std::mem::replace(next, *next + release.parameters.len());
            Some((release, first..*next))
        })
    }

    /// The problem at a `time`, with these `released` values. The mass holds any rigid motion, so none is anchored.
    pub(super) fn problem(&self, time: f64, released: &[f64]) -> Result<Problem, Failure> {
        let prescribed = (self.rods)(time).ok_or(Failure::OutOfRange)?;
        let rod = self
            .each_release()
            .fold(prescribed, |rod, (release, places)| {
                release.rod_with(&rod, &released[places])
            });
        Ok(Problem {
            is_anchored: false,
            ..Problem::whole(&rod)
        })
    }
}

/// What a stage adds to the static equations.
pub(super) struct StageTerms {
    pub stage: Stage,
    damping: f64,
    viscous: Option<Vec<Box<dyn EnergyTerm>>>,
    /// The β and the φ̃ of the [viscous stress](crate::elements::assembly::viscosity). The latter has all the unknowns.
    viscous_factor: f64,
    earlier: Vec<f64>,
    /// Each released support, as it was last linearised.
    pub supports: Vec<FreeSupport>,
}

impl StageTerms {
    pub(super) fn new(system: &System, forcing: &Forcing<'_>, stage: &Stage) -> Self {
        let (rate, positions) = stage.backward_difference();
        let (viscous_factor, mut earlier) = (forcing.viscosity * rate, system.zero());
        positions
            .iter()
            .for_each(|(weight, position)| accumulate(&mut earlier, *weight, position));
        let viscous = (viscous_factor > 0.0).then(|| {
            let states = positions.iter().map(|(weight, position)| {
                (*weight, system.state(position[..earlier.len()].to_vec()))
            });
            viscous_terms(
                &system.rod().with_width_level(system.mesh().width_level()),
                viscous_factor,
                states.collect(),
            )
        });
        Self {
            stage: stage.clone(),
            damping: forcing.damping,
            viscous,
            viscous_factor,
            earlier,
            supports: Vec::new(),
        }
    }

    /// Changes each maximised unknown in `u`, given its value and its φ̃.
    fn change_stresses(&self, rod: &Rod, u: &mut [f64], change: impl Fn(f64, f64) -> f64) {
        for field in
            (0..rod.fields()).filter(|&field| self.viscous.is_some() && rod.is_maximised(field))
        {
            for first in (2 * field..u.len()).step_by(2 * rod.fields()) {
                (first..first + 2).for_each(|dof| u[dof] = change(u[dof], self.earlier[dof]));
            }
        }
    }

    /// Makes the maximised unknowns in `u` the whole stresses, which the equations are in.
    pub(super) fn add_viscous_stresses(&self, rod: &Rod, u: &mut [f64]) {
        self.change_stresses(rod, u, |elastic, earlier| {
            elastic + self.viscous_factor * (elastic - earlier)
        });
    }

    /// The inverse of that.
    pub(super) fn remove_viscous_stresses(&self, rod: &Rod, u: &mut [f64]) {
        self.change_stresses(rod, u, |whole, earlier| {
            (whole + self.viscous_factor * earlier) / (1.0 + self.viscous_factor)
        });
    }

    pub(super) fn add_inertia(&self, inertia: &mut Inertia, assembly: &mut Assembly<'_>) {
        let [velocity, acceleration] = &self.stage.rates(assembly.u);
        inertia.assemble(
            &Rates {
                velocity,
                acceleration,
                step: self.stage.step,
                damping: self.damping,
            },
            assembly,
        );
    }

    /// Returns the power of the viscous forces on a `velocity`.
    pub(super) fn add_viscosity(&mut self, velocity: &[f64], assembly: &mut Assembly<'_>) -> f64 {
        let Some(viscous) = &mut self.viscous else {
            return 0.0;
        };
        let others = dot(assembly.residual, velocity);
        viscous.iter_mut().for_each(|term| term.assemble(assembly));
        dot(assembly.residual, velocity) - others
    }
}

pub(super) struct StageEquations<'a> {
    pub solver: &'a mut Solver,
    pub forcing: &'a Forcing<'a>,
    pub inertia: &'a mut Inertia,
    pub terms: &'a mut StageTerms,
    /// The values of the released parameters, which follow the iterates.
    pub released: &'a mut [f64],
    /// The residual at each station, from the last step.
    pub support_forces: &'a [Vec<f64>],
    /// The norm that errors are relative to. The state's own is mostly that of a rigid motion.
    pub size: f64,
}

impl StageEquations<'_> {
    /// Takes the released values to where the supports are in `u`.
    pub(super) fn follow_supports(&mut self, u: &[f64]) {
        for ((release, places), support) in self.forcing.each_release().zip(&self.terms.supports) {
            support.follow(
                &u[self.solver.system.support_dofs(release.station)],
                &mut self.released[places],
            );
        }
    }
}

impl Equations for StageEquations<'_> {
    fn linearise(&mut self, u: &[f64], last_correction: Option<&[f64]>) -> Result<usize, Failure> {
        self.solver.count_iteration()?;
        self.follow_supports(u);
        let (system, terms) = (&mut self.solver.system, &mut *self.terms);
        let mut stations = Vec::new();
        terms.supports.clear();
        for (release, places) in self.forcing.each_release() {
            let (dofs, forces) = (
                system.support_dofs(release.station),
                &self.support_forces[release.station],
            );
            let support = release.linearise(
                system.rod(),
                &self.released[places],
                &u[dofs.clone()],
                forces,
            );
            system.set_constraints(release.station, support.free.clone());
            terms.supports.push(support);
            stations.push((release.station, dofs));
        }
        system.factorise_with(u, last_correction, 0.0, &mut |assembly| {
            terms.add_inertia(self.inertia, assembly);
            terms.add_viscosity(&[], assembly);
            for (support, (station, dofs)) in terms.supports.iter().zip(&stations) {
                let station = assembly
                    .tangent
                    .as_mut()
                    .map(|matrix| &mut matrix.stations[*station]);
                support.assemble(&mut assembly.residual[dofs.clone()], station);
            }
        })
    }

    fn correction(&mut self, u: &[f64], correction: &mut [f64]) {
        self.solver.correction(u, correction);
    }

    fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        self.solver.dot(a, b)
    }

    fn size(&self, u: &[f64]) -> f64 {
        /// Round-off is far below the tolerance times this share of the state.
        const LEAST_SHARE: f64 = 1e-6;
        self.size.max(LEAST_SHARE * self.solver.size(u))
    }

    fn discard_negligible(&self, u: &mut [f64], size: f64) {
        self.solver.discard_negligible(u, size);
    }
}
