//! Small vibrations about an equilibrium.

use std::f64::consts::TAU;

use super::common::messages;
use super::common::options::Options;
use super::common::search::Search;
use super::sensitivities::vibrations::Level;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::shape_functions::Degree;
use crate::elements::mesh::state::State;
use crate::elements::problem::Problem;
use crate::error::{Error, Result};
use crate::numerics::adaptivity::{self, Refinable, SHARE_OF_CHANGE};
use crate::numerics::eigen::Eigenpair;
use crate::results::lowest_mode::LowestMode;
use crate::results::sensitivity::Sensitivity;
use crate::results::solution::Solution;
use crate::setup::case::Case;
use crate::setup::checks;
use crate::solver::Solver;
use crate::solver::accuracy::Assessment;
use crate::solver::load_path::Policy;
use crate::solver::refinement::RefinementFailure;

/// Higher modes have waves as short as a strip is thick, where no shell theory holds.
const MOST_MODES: usize = 200;
/// An eigenvalue below this share of the highest is measured against that share.
const NEAR_ZERO: f64 = 1e-9;

/// An equilibrium and its lowest modes of vibration; see [`Case::modes`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Spectrum {
    /// The equilibrium. Its [free motions](Solution::free_motions) are not among the modes.
    pub solution: Solution,
    /// Lowest first. A repeated eigenvalue comes as often as it is repeated.
    pub modes: Vec<Vibration>,
    /// The equilibrium on the mesh of the modes.
    pub(crate) state: State,
}

/// One mode of vibration.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Vibration {
    /// As [`LowestMode::eigenvalue`] defines it.
    pub eigenvalue: f64,
    /// In cycles per time; `None` for an unstable mode, which does not oscillate.
    pub frequency: Option<f64>,
    /// The mesh's relative error in the eigenvalue; `None` on a fixed mesh.
    pub error: Option<f64>,
    /// Its fields.
    pub shape: LowestMode,
    /// The derivatives of the frequency that [`Options::sensitivities`] asked for.
    pub sensitivities: Vec<Sensitivity>,
}

/// The plain name for a [`Vibration`].
pub type VibrationMode = Vibration;

type Attempt<T> = std::result::Result<T, RefinementFailure>;

impl Level {
    /// The size of the largest eigenvalue.
    fn highest(&self) -> f64 {
        self.pairs
            .iter()
            .map(|pair| pair.value.abs())
            .fold(0.0, f64::max)
    }
}

impl Case {
    /// The `count` lowest modes about the equilibrium that `options` asks for, with each eigenvalue
    /// refined to the tolerance.
    ///
    /// # Errors
    ///
    /// As for [`Case::solve_with`]; and if `count` is beyond its limits, or the theory has no mass.
    pub fn modes(&self, count: usize, options: &Options) -> Result<Spectrum> {
        if !(1..=MOST_MODES).contains(&count) {
            return Err(Error::Input(format!(
                "{count} modes: the limits are 1 and {MOST_MODES}"
            )));
        }
        let mass = checks::mass_per_area(&self.rod, "it has no frequencies")?;
        let solution = self.solve_with(options)?;
        let (rod, parameters) = (&solution.case().rod, options.sensitive_to(self)?);
        let mut search = Search::new(rod, solution.state.mesh.clone(), options);
        search.solver.counter.announce("finding the modes", None);
        let mut problem = Vibrations {
            solver: &mut search.solver,
            solution: &solution,
            // Only the next eigenvalue shows whether the last one is repeated.
            count: count + usize::from(!parameters.is_empty()),
            target: options.mesh_tolerance(),
        };
        let outcome = match options.elements {
            Some(_) => problem
                .solve(solution.state.mesh.clone(), None)
                .map(|level| (level, None, Vec::new())),
            None => problem.refine(),
        };
        let outcome =
            outcome.map_err(|cause| messages::refinement_failure(cause, options.mesh_tolerance()));
        let (level, coarser, errors) = outcome.map_err(|error| search.real_cause(error))?;
        let mut sensitivities = level
            .sensitivities(
                coarser.as_ref().map(|coarser| (coarser, &errors[..])),
                &solution,
                &parameters,
            )
            .into_iter();
        let Level { state, pairs } = level;
        if pairs.len() < count {
            return Err(Error::Input(format!(
                "this mesh has only {} modes",
                pairs.len()
            )));
        }
        let mode = |(index, pair): (usize, Eigenpair)| {
            let error = errors
                .get(index)
                .map(|error| error + rod.values.stations().error_of_slivers());
            // The count of unstable modes decides, because an eigenvalue that is zero within its
            // error has no sure sign.
            let is_unstable = index < solution.unstable_modes();
            Vibration {
                eigenvalue: pair.value,
                frequency: (!is_unstable).then(|| (pair.value.max(0.0) / mass).sqrt() / TAU),
                error,
                sensitivities: sensitivities.next().unwrap_or_default(),
                shape: LowestMode {
                    eigenvalue: pair.value,
                    case: solution.case().clone(),
                    shape: State {
                        mesh: state.mesh.clone(),
                        unknowns: pair.mode,
                    },
                },
            }
        };
        Ok(Spectrum {
            modes: pairs
                .into_iter()
                .take(count)
                .enumerate()
                .map(mode)
                .collect(),
            solution: solution.clone(),
            state,
        })
    }
}

/// The eigenproblem about one equilibrium, on any mesh.
struct Vibrations<'a> {
    solver: &'a mut Solver,
    solution: &'a Solution,
    count: usize,
    /// The recovered error that the mesh is adapted to, before it is halved.
    target: f64,
}

impl Vibrations<'_> {
    /// The modes on `mesh`. `highest` is about the largest of their eigenvalues, if that is known.
    fn solve(&mut self, mesh: Mesh, highest: Option<f64>) -> Attempt<Level> {
        let (solver, solution) = (&mut *self.solver, self.solution);
        let whole = Problem::whole(&solution.case().rod);
        solver.system.set(&whole);
        let u = solver
            .transfer(
                &solution.state,
                solution.stability,
                mesh,
                Policy::StayOnBranch,
            )?
            .u;
        solver.system.set(&Problem {
            is_anchored: false,
            ..whole
        });
        solver.system.vibrate_about(&u);
        let pairs = solver.lowest_modes(&u, self.count, highest);
        Ok(Level {
            pairs: pairs.ok_or(RefinementFailure::Eigenvalues)?,
            state: solver.system.state(u),
        })
    }

    /// A mesh that resolves the equilibrium. It is quintic, because a high mode would need ten times as many cubics.
    fn mesh_of_state(&self) -> Mesh {
        self.solution
            .coarse_state()
            .mesh
            .with_degree(Degree::Quintic)
    }

    /// The modes to the tolerance, the same on elements twice as long, and the error of each eigenvalue.
    fn refine(&mut self) -> Attempt<(Level, Option<Level>, Vec<f64>)> {
        // The n-th mode has about n half-waves at most, and each gets as much as two cubic elements.
        let elements = Degree::Quintic.in_place_of(2.0 * self.count as f64 + 4.0);
        let uniform = Mesh::uniform(elements.ceil() as usize, Degree::Quintic);
        let start = self.solve(self.mesh_of_state().merged(&uniform), None)?;
        let settings = adaptivity::Settings {
            tolerance: self.target,
            ..adaptivity::Settings::DEFAULT
        };
        let most = self.solver.most_elements();
        let refined = adaptivity::refine(self, &start, &settings)
            .map_err(|unfinished| RefinementFailure::of(unfinished, most))?;
        let errors = self.errors(&refined.coarse, &refined.fine);
        Ok((refined.fine, Some(refined.coarse), errors))
    }

    /// The size that the error of an eigenvalue is relative to.
    fn size(&self, level: &Level, index: usize) -> f64 {
        let first_neutral = self.solution.unstable_modes();
        let is_neutral =
            (first_neutral..first_neutral + self.solution.neutral_modes()).contains(&index);
        let least = if is_neutral { 1.0 } else { NEAR_ZERO } * level.highest();
        level.pairs[index].value.abs().max(least)
    }

    fn errors(&self, coarse: &Level, fine: &Level) -> Vec<f64> {
        let error = |(index, (coarse, refined)): (usize, (&Eigenpair, &Eigenpair))| {
            SHARE_OF_CHANGE * (refined.value - coarse.value).abs() / self.size(fine, index)
        };
        coarse
            .pairs
            .iter()
            .zip(&fine.pairs)
            .enumerate()
            .map(error)
            .collect()
    }
}

impl Refinable for Vibrations<'_> {
    type Solution = Level;
    type Failure = RefinementFailure;

    /// Each element's error is its greatest in the equilibrium or in any of the modes.
    fn adapt(&mut self, level: &Level, reduction: Option<f64>) -> Attempt<Level> {
        self.target *= reduction.unwrap_or(1.0);
        let mut errors = Assessment::of_mesh(&mut self.solver.system, &level.state).errors;
        let rod = &self.solution.case().rod;
        for (index, pair) in level.pairs.iter().enumerate() {
            let of_mode = self.solver.errors_of_mode(&pair.mode);
            for (greatest, error) in errors.iter_mut().zip(of_mode) {
                *greatest = greatest.max(error / self.size(level, index));
            }
        }
        let adapted = level
            .state
            .mesh
            .adapted(&errors, self.target, rod.slenderness());
        let mesh = adapted.merged(&self.mesh_of_state());
        self.solver.check_size(2 * mesh.elements())?;
        self.solve(mesh, Some(level.highest()))
    }

    fn halve(&mut self, level: &Level) -> Attempt<Level> {
        self.solve(level.state.mesh.split(2), Some(level.highest()))
    }

    fn error(&mut self, coarse: &Level, fine: &Level) -> f64 {
        self.errors(coarse, fine).into_iter().fold(0.0, f64::max)
    }
}
