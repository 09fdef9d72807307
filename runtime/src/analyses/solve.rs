//! One equilibrium, refined and judged.

use super::case::Case;
use super::failures;
use super::job::Job;
use super::meshes::{fixed_mesh, search_mesh};
use super::options::{Options, Start};
use super::outputs::Prober;
use super::rig;
use super::solution::{History, Jump, MeshKind, Solution, Stage};
use crate::elements::basis::Degree;
use crate::elements::problem::Problem;
use crate::elements::recovery::Recovered;
use crate::error::{Error, Result};
use crate::numerics::homotopy::Policy;
use crate::numerics::refine::Unrefined;
use crate::numerics::stability::Found;
use crate::numerics::waves::slack_field;

/// A fixed mesh with more elements than this gets its first guess from a coarser one.
const MOST_ELEMENTS_TO_SEARCH: usize = 128;
/// The recovered error that a falling strip keeps to, as a share of the energy in one width. It
/// hinders a moving fold far less than the overshoot drives it.
const ERROR_PER_WIDTH: f64 = 1e-5;
/// A state whose displacement changes by this share on a finer mesh has fallen to another.
const FELL: f64 = 0.15;

impl Case {
    /// The stable state reached by clamping gradually and then loading gradually.
    ///
    /// # Errors
    ///
    /// As for [`Case::solve_with`].
    pub fn solve(&self) -> Result<Solution> {
        self.solve_with(&Options::default())
    }

    /// The equilibrium that `options` asks for.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] if an option is beyond its limits, a field has no stiffness, or the energy
    /// is not concave in the maximised fields. [`Error::NoSolution`] if there is no equilibrium
    /// near the start, no stable state, or no mesh that meets the tolerance.
    pub fn solve_with(&self, options: &Options) -> Result<Solution> {
        let rod = &options.apply(self)?.rod;
        let is_flat = matches!(options.start, Start::Flat);
        let fixed = options
            .elements
            .filter(|&count| count <= MOST_ELEMENTS_TO_SEARCH);
        let mut job = Job::new(
            rod,
            fixed.map_or_else(|| search_mesh(rod), |count| fixed_mesh(rod, count, is_flat)),
            options,
        );
        job.check()?;
        let outcome = match (is_flat, fixed) {
            (false, _) => job.solve(Policy::StayOnBranch),
            (true, Some(_)) => job.solve(Policy::FallToStable),
            (true, None) => job
                .solve_unless_it_falls()
                .unwrap_or_else(|| job.solve_with_falls()),
        };
        outcome.map_err(|error| job.real_cause(error))
    }
}

impl Job<'_> {
    /// Refuses a case that no search could solve.
    pub(super) fn check(&mut self) -> Result<()> {
        rig::check_conditions(self.rod)?;
        rig::check_balance(&mut self.solver.system, None)?;
        slack_field(&mut self.solver.system)
            .map_or(Ok(()), |field| Err(failures::no_stiffness(self.rod, field)))
    }

    /// A search also fails when it is halted, or when the problem has no saddle point at all.
    pub(super) fn real_cause(&mut self, error: Error) -> Error {
        if let Some(halt) = self.solver.meter.halt {
            return failures::halted(halt);
        }
        let zero = self.solver.system.zero();
        if self.solver.system.is_concave(&zero) {
            error
        } else {
            failures::not_concave(self.rod)
        }
    }

    fn solve(&mut self, policy: Policy) -> Result<Solution> {
        let found = self.reach(&self.options.start, policy)?;
        self.finish(found, policy)
    }

    /// `None` if the strip loses stability on the way, on the search mesh or on a finer one.
    fn solve_unless_it_falls(&mut self) -> Option<Result<Solution>> {
        let found = self.reach(&Start::Flat, Policy::StayStable).ok()?;
        match self.refine(found, Policy::StayStable) {
            Ok(solution) => Some(Ok(solution)),
            Err(Fault::Mesh(Unrefined::Unstable | Unrefined::Vanished)) => None,
            Err(fault) => Some(Err(self.explain(fault))),
        }
    }

    /// A fixed search mesh would misplace the loss of stability, and could pin the fold that it sets
    /// moving. So this time the mesh follows the state.
    fn solve_with_falls(&mut self) -> Result<Solution> {
        let mesh = search_mesh(self.rod).merged(self.solver.system.mesh());
        self.solver.restart(&Problem::whole(self.rod), mesh);
        self.solver.mesh_target = Some(ERROR_PER_WIDTH / self.rod.slenderness().max(1.0));
        self.jumps.clear();
        let found = self.reach(&Start::Flat, Policy::FallToStable)?;
        self.solver.mesh_target = None;
        self.finish(found, Policy::FallToStable)
    }

    /// Takes an equilibrium of the search mesh to the mesh that the options ask for.
    pub(super) fn finish(&mut self, found: Found, policy: Policy) -> Result<Solution> {
        self.refine(found, policy)
            .map_err(|fault| self.explain(fault))
    }

    fn explain(&self, fault: Fault) -> Error {
        match fault {
            Fault::NotConcave => failures::not_concave(self.rod),
            Fault::Unbalanced(error) => error,
            Fault::Mesh(cause) => failures::unrefined(cause, self.options.mesh_tolerance()),
        }
    }

    fn refine(&mut self, found: Found, policy: Policy) -> std::result::Result<Solution, Fault> {
        let (rod, solver) = (self.rod, &mut self.solver);
        solver.system.set(&Problem::whole(rod));
        if !solver.system.is_concave(&found.q) {
            return Err(Fault::NotConcave);
        }
        let searched = solver.system.state(found.q.clone());
        let (found, mesh) = match self.options.elements {
            Some(count)
                if count == searched.mesh.elements() && searched.mesh.degree() == Degree::Cubic =>
            {
                (found, MeshKind::Fixed)
            }
            Some(count) => {
                let mesh = fixed_mesh(rod, count, policy != Policy::StayOnBranch);
                (
                    solver
                        .transfer(&searched, found.verdict, mesh, policy)
                        .map_err(Fault::Mesh)?,
                    MeshKind::Fixed,
                )
            }
            None => {
                let gauges = |fields: &Recovered<'_>, energy: f64, typical: &[f64]| {
                    Prober::new(rod, fields).gauges(energy, typical)
                };
                let refined = solver
                    .refine(found, policy, self.options.mesh_tolerance(), &gauges)
                    .map_err(Fault::Mesh)?;
                (
                    refined.found,
                    MeshKind::Refined {
                        error: refined.error,
                        coarse: refined.coarse,
                    },
                )
            }
        };
        rig::check_balance(&mut solver.system, Some(&found.q)).map_err(Fault::Unbalanced)?;
        if policy == Policy::FallToStable && searched.mesh != *solver.system.mesh() {
            let before = searched.on(solver.system.mesh(), rod.length());
            if self.departure(&before, &found.q) > FELL {
                let stage = if rod.values.is_loaded() {
                    Stage::Loading
                } else {
                    Stage::Clamping
                };
                self.jumps.push(Jump {
                    stage,
                    fraction: 1.0,
                    snapped: true,
                });
            }
        }
        let history = History {
            jumps: std::mem::take(&mut self.jumps),
            iterations: self.solver.meter.iterations,
            seconds: self.clock.elapsed().as_secs_f64(),
            mesh,
        };
        Ok(Solution::new(
            &mut self.solver.system,
            found.q,
            found.verdict,
            history,
        ))
    }
}

/// Why an equilibrium of the search mesh gives no solution.
enum Fault {
    NotConcave,
    Unbalanced(Error),
    Mesh(Unrefined),
}
