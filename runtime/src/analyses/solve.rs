//! One equilibrium: found on a coarse mesh, refined, and checked for stability.

use super::common::messages;
use super::common::options::{Options, Start};
use super::common::search::Search;
use crate::elements::mesh::shape_functions::Degree;
use crate::elements::problem::Problem;
use crate::elements::recovery::Recovered;
use crate::error::{Error, Result};
use crate::number::Number;
use crate::numerics::stability::Equilibrium;
use crate::results::outputs::OutputEvaluator;
use crate::results::solution::{History, Jump, MeshKind, Solution, Stage};
use crate::setup::case::Case;
use crate::setup::checks;
use crate::setup::initial_meshes::{fixed_mesh, search_mesh};
use crate::solver::load_path::Policy;
use crate::solver::refinement::RefinementFailure;
use crate::solver::short_waves::field_without_stiffness;

/// A fixed mesh with more elements than this gets its first guess from a coarser one.
const MOST_ELEMENTS_TO_SEARCH: usize = 128;
/// While the strip may snap, the mesh keeps the recovered error below this share of the energy in
/// one width. The mesh then hinders a travelling fold far less than the overshoot of the load
/// drives it.
const ERROR_PER_WIDTH: f64 = 1e-5;
/// Quintic elements are longer, and so pin a fold that slides almost freely at a smaller error. Each time it came loose,
/// that would be reported as a loss of stability.
const ERROR_PER_WIDTH_OF_QUINTICS: f64 = 1e-7;
/// A state whose displacement changes by this share on a finer mesh has snapped to another.
const SNAPPED: f64 = 0.15;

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
        let mut search = Search::new(
            rod,
            fixed.map_or_else(|| search_mesh(rod), |count| fixed_mesh(rod, count, is_flat)),
            options,
        );
        search.check()?;
        let outcome = match (is_flat, fixed) {
            (false, _) => search.solve(Policy::StayOnBranch),
            (true, Some(_)) => search.solve(Policy::SnapToStable),
            (true, None) => search
                .solve_while_stable()
                .unwrap_or_else(|| search.solve_with_snaps()),
        };
        outcome.map_err(|error| search.real_cause(error))
    }
}

impl Search<'_> {
    /// Refuses a case that no search could solve.
    pub(super) fn check(&mut self) -> Result<()> {
        checks::check_conditions(&self.rod)?;

        field_without_stiffness(&mut self.solver.system).map_or(Ok(()), |field| {
            Err(messages::no_stiffness(&self.rod, field))
        })
    }

    /// The true cause of a failed search. That is `error`, unless the search was halted, or the
    /// energy is not concave in the maximised fields.
    pub(super) fn real_cause(&mut self, error: Error) -> Error {
        if let Some(halt) = self.solver.counter.halt {
            return messages::halted(halt);
        }
        let zero = self.solver.system.zero();
        if self.solver.system.is_concave(&zero) {
            error
        } else {
            messages::not_concave(&self.rod)
        }
    }

    fn solve(&mut self, policy: Policy) -> Result<Solution> {
        let equilibrium = self.reach(&self.options.start, policy)?;
        self.finish(equilibrium, policy)
    }

    /// The solution, if the strip stays stable all the way, both on the search mesh and on finer
    /// ones.
    fn solve_while_stable(&mut self) -> Option<Result<Solution>> {
        let equilibrium = self.reach(&Start::Flat, Policy::StayStable).ok()?;
        match self.refine(equilibrium, Policy::StayStable) {
            Ok(solution) => Some(Ok(solution)),
            Err(Fault::Mesh(RefinementFailure::Unstable | RefinementFailure::Vanished)) => None,
            Err(fault) => Some(Err(self.explain(fault))),
        }
    }

    /// The solution for a strip that loses stability on the way. A fixed search mesh would misplace
    /// that loss, and could pin the localized fold that it sets moving. So here the mesh follows
    /// the state.
    fn solve_with_snaps(&mut self) -> Result<Solution> {
        self.rod.resisted.clear();
        let mesh = search_mesh(&self.rod).merged(self.solver.system.mesh());
        self.solver.system.restart(&Problem::whole(&self.rod), mesh);
        self.adapt_mesh_on_the_way();
        self.jumps.clear();
        let equilibrium = self.reach(&Start::Flat, Policy::SnapToStable)?;
        self.finish(equilibrium, Policy::SnapToStable)
    }

    /// Makes the mesh follow the state from now on, unless it is fixed.
    pub(super) fn adapt_mesh_on_the_way(&mut self) {
        let in_one_width = match self.solver.system.mesh().degree() {
            Degree::Cubic => ERROR_PER_WIDTH,
            Degree::Quintic => ERROR_PER_WIDTH_OF_QUINTICS,
        };
        let target = in_one_width / self.rod.slenderness().max(1.0);
        self.solver.mesh_target = self.options.elements.is_none().then_some(target);
    }

    /// Takes an equilibrium of the search mesh to the mesh that the options ask for.
    pub(super) fn finish(&mut self, equilibrium: Equilibrium, policy: Policy) -> Result<Solution> {
        self.solver.mesh_target = None;
        self.refine(equilibrium, policy)
            .map_err(|fault| self.explain(fault))
    }

    fn explain(&self, fault: Fault) -> Error {
        match fault {
            Fault::NotConcave => messages::not_concave(&self.rod),
            Fault::Unbalanced(error) => error,
            Fault::Mesh(cause) => {
                messages::refinement_failure(cause, self.options.mesh_tolerance())
            }
        }
    }

    fn refine(
        &mut self,
        equilibrium: Equilibrium,
        policy: Policy,
    ) -> std::result::Result<Solution, Fault> {
        self.solver.system.set(&Problem::whole(&self.rod));
        let equilibrium = self
            .release_resisted_motions(equilibrium)
            .map_err(Fault::Unbalanced)?;
        let policy = self.policy_for(&equilibrium, policy);
        let (rod, solver) = (&self.rod.clone(), &mut self.solver);
        if !solver.system.is_concave(&equilibrium.u) {
            return Err(Fault::NotConcave);
        }
        let searched = solver.system.state(equilibrium.u.clone());
        let (equilibrium, mesh) = match self.options.elements {
            Some(count)
                if count == searched.mesh.elements() && searched.mesh.degree() == Degree::Cubic =>
            {
                (equilibrium, MeshKind::Fixed)
            }
            Some(count) => {
                let mesh = fixed_mesh(rod, count, policy != Policy::StayOnBranch);
                (
                    solver
                        .transfer(&searched, equilibrium.stability, mesh, policy)
                        .map_err(Fault::Mesh)?,
                    MeshKind::Fixed,
                )
            }
            None => {
                let controlled_quantities =
                    |fields: &Recovered<'_>, energy: f64, typical: &[f64]| {
                        OutputEvaluator::new(rod, fields).controlled_quantities(energy, typical)
                    };
                let refined = solver
                    .refine(
                        equilibrium,
                        policy,
                        self.options.mesh_tolerance(),
                        &controlled_quantities,
                    )
                    .map_err(Fault::Mesh)?;
                (
                    refined.equilibrium,
                    MeshKind::Refined {
                        error: refined.error,
                        coarse: refined.coarse,
                    },
                )
            }
        };
        for state in [None, Some(&equilibrium.u[..])] {
            checks::check_balance(&mut solver.system, state).map_err(Fault::Unbalanced)?;
        }
        if policy == Policy::SnapToStable && searched.mesh != *solver.system.mesh() {
            let before = searched.on(solver.system.mesh(), rod.length());
            if self.departure(&before, &equilibrium.u) > SNAPPED {
                let stage = if rod.values.is_loaded() {
                    Stage::Loading
                } else if rod.values.is_prestressed() {
                    Stage::Prestressing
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
        let tolerance = self.options.mesh_tolerance();
        let is_inaccurate = matches!(mesh, MeshKind::Refined { error, .. } if error > tolerance);
        let history = History {
            jumps: std::mem::take(&mut self.jumps),
            iterations: self.solver.counter.iterations,
            seconds: self.clock.elapsed().as_secs_f64(),
            mesh,
        };
        let mut solution = Solution::new(&mut self.solver.system, equilibrium, history);
        if is_inaccurate {
            solution.warn(format!(
                "the mesh error stays above the tolerance {}, because the state moves along a mode that costs almost no energy",
                Number(tolerance)
            ));
        }
        Ok(solution)
    }
}

/// Why an equilibrium of the search mesh gives no solution.
enum Fault {
    NotConcave,
    Unbalanced(Error),
    Mesh(RefinementFailure),
}
