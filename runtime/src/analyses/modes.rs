//! Small vibrations about an equilibrium.

use std::f64::consts::TAU;

use super::case::Case;
use super::failures;
use super::job::Job;
use super::options::Options;
use super::softest::LowestMode;
use super::solution::Solution;
use crate::elements::mesh::Mesh;
use crate::elements::problem::Problem;
use crate::elements::recovery::Recovered;
use crate::elements::state::State;
use crate::error::{Error, Result};
use crate::numerics::accuracy::{Assessment, SHARE_OF_CHANGE};
use crate::numerics::eigen::Eigenpair;
use crate::numerics::homotopy::Policy;
use crate::numerics::refine::{MOST_ROUNDS, Unrefined};
use crate::numerics::spectrum::elastic_pairs;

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
}

/// The equilibrium and its modes on one mesh.
struct Level {
    state: State,
    pairs: Vec<Eigenpair>,
}

impl Level {
    fn scale(&self) -> f64 {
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
        let mass = (self.rod.theory().mass)(self.rod.p());
        if !(mass > 0.0 && mass.is_finite()) {
            return Err(Error::Input(format!(
                "the theory `{}` has no positive mass here, so it has no frequencies",
                self.model().theory()
            )));
        }
        let solution = self.solve_with(options)?;
        let rod = &solution.case().rod;
        let mut job = Job::new(rod, solution.state.mesh.clone(), options);
        job.solver.meter.announce("finding the modes", None);
        let outcome = match options.elements {
            Some(_) => job
                .vibrate(&solution, solution.state.mesh.clone(), count, None)
                .map(|level| (level, Vec::new())),
            None => job.refined_modes(&solution, count),
        };
        let (Level { state, pairs }, errors) = outcome.map_err(|error| job.real_cause(error))?;
        if pairs.len() < count {
            return Err(Error::Input(format!(
                "this mesh has only {} modes",
                pairs.len()
            )));
        }
        let mode = |(index, pair): (usize, Eigenpair)| {
            let error = errors.get(index).copied();
            // An eigenvalue that is zero within its error has no sign.
            let is_unstable = index < solution.unstable_modes();
            Vibration {
                eigenvalue: pair.value,
                frequency: (!is_unstable).then(|| (pair.value.max(0.0) / mass).sqrt() / TAU),
                error,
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
            modes: pairs.into_iter().enumerate().map(mode).collect(),
            solution: solution.clone(),
            state,
        })
    }
}

impl Job<'_> {
    fn vibrate(
        &mut self,
        solution: &Solution,
        mesh: Mesh,
        count: usize,
        scale: Option<f64>,
    ) -> Result<Level> {
        let whole = Problem::whole(self.rod);
        self.solver.system.set(&whole);
        let found = self.solver.transfer(
            &solution.state,
            solution.verdict,
            mesh,
            Policy::StayOnBranch,
        );
        let q = found
            .map_err(|cause| failures::unrefined(cause, self.options.mesh_tolerance()))?
            .q;
        let system = &mut self.solver.system;
        system.set(&Problem {
            is_anchored: false,
            ..whole
        });
        system.vibrate_about(&q);
        let pairs = elastic_pairs(system, &q, count, scale).ok_or_else(|| {
            Error::NoSolution("the eigenvalues lie too close together to be told apart".to_owned())
        })?;
        Ok(Level {
            state: system.state(q),
            pairs,
        })
    }

    /// As for a state, the mesh is adapted to all the modes and then halved.
    fn refined_modes(&mut self, solution: &Solution, count: usize) -> Result<(Level, Vec<f64>)> {
        let (tolerance, own) = (self.options.mesh_tolerance(), &solution.coarse_state().mesh);
        // The n-th mode has about n half-waves at most.
        let waves = Mesh::uniform(
            own.degree().in_place_of(2.0 * count as f64 + 4.0).ceil() as usize,
            own.degree(),
        );
        let mut level = self.vibrate(solution, own.merged(&waves), count, None)?;
        let (mut target, mut best, most) = (tolerance, f64::INFINITY, self.solver.most_elements());
        let neutral =
            solution.unstable_modes()..solution.unstable_modes() + solution.neutral_modes();
        for _ in 0..MOST_ROUNDS {
            let system = &mut self.solver.system;
            let size = |index: usize, level: &Level| {
                level.pairs[index].value.abs().max(
                    level.scale()
                        * if neutral.contains(&index) {
                            1.0
                        } else {
                            NEAR_ZERO
                        },
                )
            };
            let mut errors = Assessment::of_mesh(system, &level.state).errors;
            for (index, pair) in level.pairs.iter().enumerate() {
                let mode = system.state(pair.mode.clone());
                let own = Recovered::new(&mode, self.rod.length()).errors(&system.metric);
                errors
                    .iter_mut()
                    .zip(own)
                    .for_each(|(most, own)| *most = most.max(own / size(index, &level)));
            }
            let mesh = level
                .state
                .mesh
                .adapted(&errors, target, self.rod.slenderness())
                .merged(own);
            if 2 * mesh.elements() > most {
                break;
            }
            let coarse = self.vibrate(solution, mesh.clone(), count, Some(level.scale()))?;
            level = self.vibrate(solution, mesh.split(2), count, Some(level.scale()))?;
            let change = |(index, pair): (usize, &Eigenpair)| {
                SHARE_OF_CHANGE * (level.pairs[index].value - pair.value).abs()
                    / size(index, &level)
            };
            let errors: Vec<f64> = coarse.pairs.iter().enumerate().map(change).collect();
            let worst = errors.iter().copied().fold(0.0, f64::max);
            if worst <= tolerance {
                return Ok((level, errors));
            }
            best = best.min(worst);
            target *= (0.5 * tolerance / worst).clamp(1e-3, 0.5);
        }
        Err(failures::unrefined(
            Unrefined::Tolerance { best, most },
            tolerance,
        ))
    }
}
