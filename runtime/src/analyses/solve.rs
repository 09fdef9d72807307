//! One equilibrium: found on a coarse mesh, refined, and checked for stability.

use super::common::messages;
use super::common::options::{Options, Start};
use super::common::search::Search;
use crate::elements::mesh::shape_functions::Degree;
use crate::elements::problem::Problem;
use crate::elements::recovery::Recovered;
use crate::error::{Error, Result};
use crate::number::Number;
use crate::results::outputs::OutputEvaluator;
use crate::results::solution::{History, Jump, MeshKind, Solution, Stage};
use crate::setup::case::Case;
use crate::setup::checks;
use crate::setup::initial_meshes::{fixed_mesh, search_mesh};
use crate::solver::load_path::{Policy, Reached};
use crate::solver::short_waves::field_without_stiffness;

/// A fixed mesh with more elements than this gets its first guess from a coarser one.
const MOST_ELEMENTS_TO_SEARCH: usize = 128;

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
        search.adapts_mesh = fixed.is_none();
        let policy = if is_flat {
            Policy::SnapToStable
        } else {
            Policy::StayOnBranch
        };
        let outcome = search
            .reach(&options.start, policy)
            .and_then(|strip| search.finish(strip, policy));
        let mut solution = outcome.map_err(|error| search.real_cause(error))?;
        solution.add_sensitivities(options, Some(search.solver.system))?;
        Ok(solution)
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

    /// Takes an equilibrium of the search mesh to the mesh that the options ask for.
    pub(super) fn finish(&mut self, strip: Reached, policy: Policy) -> Result<Solution> {
        let tolerance = self.options.mesh_tolerance();
        let explain = |cause| messages::refinement_failure(cause, tolerance);
        self.solver.system.set(&Problem::whole(&self.rod));
        let equilibrium = self.release_resisted_motions(strip.equilibrium)?;
        let policy = self.policy_for(&equilibrium, policy);
        let (rod, solver) = (&self.rod.clone(), &mut self.solver);
        if !solver.system.is_concave(&equilibrium.u) {
            return Err(messages::not_concave(rod));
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
                        .map_err(explain)?,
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
                        Reached {
                            equilibrium,
                            ..strip
                        },
                        policy,
                        tolerance,
                        &controlled_quantities,
                    )
                    .map_err(explain)?;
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
            checks::check_balance(&mut solver.system, state)?;
        }
        if policy == Policy::SnapToStable && searched.mesh != *solver.system.mesh() {
            let before = searched.on(solver.system.mesh(), rod.length());
            if solver.is_distant(&before, &equilibrium.u) {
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
        let is_inaccurate = matches!(mesh, MeshKind::Refined { error, .. } if error > tolerance);
        let history = History {
            jumps: std::mem::take(&mut self.jumps),
            iterations: self.solver.counter.iterations,
            seconds: self.clock.elapsed().as_secs_f64(),
            mesh,
            sensitivities: Vec::new(),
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
