//! An equilibrium, and what can be read from it.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::case::Case;
use super::outputs::Prober;
use super::rig;
use crate::elements::problem::Problem;
use crate::elements::recovery::Recovered;
use crate::elements::state::State;
use crate::elements::system::{System, most_elements};
use crate::error::{Error, Result};
use crate::model::declared::Probe;
use crate::number::Number;
use crate::numerics::accuracy::{SHARE_OF_CHANGE, SMALL_RESULT, energy_in_play};
use crate::numerics::homotopy::Policy;
use crate::numerics::newton::Solver;
use crate::numerics::progress::{Meter, Watch};
use crate::numerics::stability::Verdict;

/// A fixed mesh is warned of if its recovered error, as a share of the energy, is above this.
const POOR_MESH: f64 = 0.01;

/// A result below this share of its floor is the round-off of a zero.
const ROUND_OFF: f64 = 1e-6;

/// An equilibrium of a [`Case`].
#[derive(Clone, Debug)]
pub struct Solution {
    case: Case,
    pub(crate) state: State,
    results: Vec<f64>,
    energy: f64,
    pub(crate) verdict: Verdict,
    warnings: Vec<String>,
    pub(crate) history: History,
    free_motions: Vec<&'static str>,
}

/// How a solution was come by.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct History {
    pub jumps: Vec<Jump>,
    pub iterations: usize,
    pub seconds: f64,
    pub mesh: MeshKind,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum MeshKind {
    /// The caller chose it.
    Fixed,
    /// It suits the state, but has not been compared with another, as along a trace.
    Adapted,
    /// With the estimated error, and the same equilibrium on elements twice as long.
    Refined { error: f64, coarse: State },
}

/// A place on the way to a solution where the strip lost stability.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Jump {
    /// What was being done to the strip.
    pub stage: Stage,
    /// How much of that had been done, from 0 to 1.
    pub fraction: f64,
    /// Whether it snapped to a distant state, rather than buckling smoothly.
    pub snapped: bool,
}

/// A part of the way to the default solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Stage {
    /// The clamp closes.
    Clamping,
    /// The loads grow.
    Loading,
}

impl Stage {
    /// What a share of it is a share of.
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Clamping => "clamping",
            Self::Loading => "load",
        }
    }
}

impl fmt::Display for Jump {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verb = if self.snapped { "snapped" } else { "buckled" };
        write!(
            f,
            "the strip {verb} at {:.3}% of the {}",
            Number(100.0 * self.fraction),
            self.stage.noun()
        )
    }
}

impl Solution {
    pub(crate) fn new(
        system: &mut System,
        q: Vec<f64>,
        verdict: Verdict,
        history: History,
    ) -> Self {
        let (rod, state) = (system.rod().clone(), system.state(q));
        let parts = system.energies(&state);
        let recovered = Recovered::new(&state, rod.length());
        let prober = Prober::new(&rod, &recovered);
        let applies = rod
            .theory()
            .warnings
            .iter()
            .filter(|warning| prober.output(warning));
        let mut warnings: Vec<String> = applies.map(|warning| warning.name.to_owned()).collect();
        warnings.extend(rig::warnings(&rod));
        if matches!(history.mesh, MeshKind::Fixed)
            && recovered.errors(&system.metric).iter().sum::<f64>()
                > POOR_MESH * energy_in_play(system, &parts)
        {
            warnings.push(format!(
                "the fixed mesh of {} elements is too coarse, and the results may be more than 1% off: raise --elements, or leave it out",
                state.mesh.elements()
            ));
        }
        let own = rod
            .theory()
            .results
            .iter()
            .map(|result| prober.output(result));
        let results = own
            .chain(parts[..rod.theory().energies.len()].iter().copied())
            .collect();
        Self {
            case: rod.into(),
            results,
            energy: system.functional.combine(&parts),
            state,
            verdict,
            warnings,
            history,
            free_motions: system
                .supports
                .free
                .iter()
                .map(|motion| motion.name)
                .collect(),
        }
    }

    /// The rigid motions that nothing resists, by the theory's names. They are set aside by holding
    /// the root, and count in no verdict or eigenvalue.
    pub fn free_motions(&self) -> &[&'static str] {
        &self.free_motions
    }

    /// The case that was solved.
    pub fn case(&self) -> &Case {
        &self.case
    }

    /// The value of each of [`crate::Model::result_names`]; `None` where it is undefined.
    pub fn results(&self) -> Vec<Option<f64>> {
        self.results
            .iter()
            .map(|value| value.is_finite().then_some(value + 0.0))
            .collect()
    }

    /// One result, such as `tip_slope` or `energy_bending`.
    ///
    /// # Errors
    ///
    /// If the model has no such result, or it is undefined here, as `d_star` is for a flat strip.
    pub fn result(&self, name: &str) -> Result<f64> {
        self.results()[self.case.model().result_index(name)?]
            .ok_or_else(|| Error::NoSolution(format!("{name} is undefined for this state")))
    }

    /// The mesh's error in each of [`Self::results`], in that result's own units; `None` where it
    /// is not known. On a fixed mesh this solves again on a finer one.
    pub fn errors(&self) -> Vec<Option<f64>> {
        // The other mesh, and the share of the change to it that bounds a smooth probe's error, and an extreme's.
        let (other, shares) = match &self.history.mesh {
            MeshKind::Refined { coarse, .. } => (Some(coarse.clone()), [SHARE_OF_CHANGE, 0.5]),
            MeshKind::Fixed => (self.on_halved_mesh(), [1.0 + SHARE_OF_CHANGE, 1.5]),
            MeshKind::Adapted => (None, [0.0; 2]),
        };
        let Some(other) = other else {
            return vec![None; self.results.len()];
        };
        let (rod, other_fields) = (&self.case.rod, Recovered::new(&other, self.case.length()));
        let other_prober = Prober::new(rod, &other_fields);
        let mut errors: Vec<f64> = self.with_prober(|prober| {
            let error = |probe: &'static Probe| {
                shares[usize::from(!probe.is_smooth())] * prober.difference(probe, &other_prober)
            };
            rod.theory()
                .results
                .iter()
                .map(|result| prober.spread(result, error))
                .collect()
        });
        let energies = self.results[errors.len()..]
            .iter()
            .zip(self.system_on(&other).energies(&other));
        errors.extend(
            energies
                .map(|(own, other)| shares[0] * (own - other).abs())
                .collect::<Vec<_>>(),
        );
        let least = self.estimated_error().unwrap_or(0.0);
        let known = |((error, value), floor): ((f64, &f64), f64)| {
            (error.is_finite() && value.is_finite())
                .then(|| error.max(least * value.abs()).max(ROUND_OFF * floor))
        };
        errors
            .into_iter()
            .zip(&self.results)
            .zip(self.floors())
            .map(known)
            .collect()
    }

    fn on_halved_mesh(&self) -> Option<State> {
        /// Far below any error that a fixed mesh has, and a limit that one solve never meets.
        const TOLERANCE: f64 = 1e-10;
        const MOST_ITERATIONS: usize = 100;
        let (rod, mesh) = (&self.case.rod, &self.state.mesh);
        if 2 * mesh.elements() > most_elements(rod.fields(), mesh.degree()) {
            return None;
        }
        let mut solver = Solver::new(
            &Problem::whole(rod),
            mesh.clone(),
            TOLERANCE,
            Meter::new(&Watch::default(), MOST_ITERATIONS),
        );
        let found = solver
            .transfer(
                &self.state,
                self.verdict,
                mesh.split(2),
                Policy::StayOnBranch,
            )
            .ok()?;
        Some(solver.system.state(found.q))
    }

    pub(crate) fn system_on(&self, state: &State) -> System {
        System::new(&Problem::whole(&self.case.rod), state.mesh.clone())
    }

    /// For each result, the size below which it counts as zero: a small share of what it would be
    /// if the energy in play were all spent on it.
    pub(crate) fn floors(&self) -> Vec<f64> {
        let (rod, mut system) = (&self.case.rod, self.system_on(&self.state));
        let parts = system.energies(&self.state);
        let energy = energy_in_play(&mut system, &parts);
        let typical = system.metric.typical_jets(energy, rod.width());
        let floors = self.with_prober(|prober| {
            rod.theory()
                .results
                .iter()
                .map(|result| {
                    prober.spread(result, |probe| {
                        SMALL_RESULT * prober.natural_size(probe, energy, &typical)
                    })
                })
                .collect::<Vec<_>>()
        });
        floors
            .into_iter()
            .chain(rod.theory().energies.iter().map(|_| SMALL_RESULT * energy))
            .collect()
    }

    /// The value of the functional: the energies with their signs, less the work of the loads.
    pub fn energy(&self) -> f64 {
        self.energy + 0.0
    }

    /// Whether no disturbance that the ansatz can represent lowers the energy. See
    /// [`Case::can_twist`] and [`Self::neutral_modes`].
    pub fn is_stable(&self) -> bool {
        self.verdict.unstable == 0
    }

    /// The number of independent disturbances that lower the energy.
    pub fn unstable_modes(&self) -> usize {
        self.verdict.unstable
    }

    /// The number of eigenvalues that are zero within their error. They do not count as unstable.
    pub fn neutral_modes(&self) -> usize {
        self.verdict.neutral
    }

    /// Where the strip lost stability on the way here.
    pub fn jumps(&self) -> &[Jump] {
        &self.history.jumps
    }

    /// What a reader should be told: whether the strip jumped, where the state is outside the
    /// theory's range, and whether a fixed mesh is too coarse.
    pub fn warnings(&self) -> Vec<String> {
        let jumps = self
            .jumps()
            .split_first()
            .map(|(first, later)| match later {
                [] => first.to_string(),
                [only] => format!("{first}, and then {only}"),
                [.., last] => format!(
                    "{first}, and {} more times; the last time, {last}",
                    later.len()
                ),
            });
        jumps
            .into_iter()
            .chain(self.warnings.iter().cloned())
            .collect()
    }

    /// The mesh's relative error in the tip values and energies; `None` on a fixed mesh. For the
    /// ansatz's error, which is usually far larger, see [`Case::converge`].
    pub fn estimated_error(&self) -> Option<f64> {
        match self.history.mesh {
            MeshKind::Refined { error, .. } => Some(error),
            MeshKind::Fixed | MeshKind::Adapted => None,
        }
    }

    /// The Newton iterations spent, on all meshes.
    pub fn iterations(&self) -> usize {
        self.history.iterations
    }

    /// The time from the first mesh to the verdict on stability.
    pub fn seconds(&self) -> f64 {
        self.history.seconds
    }

    /// The number of elements of the last mesh.
    pub fn elements(&self) -> usize {
        self.state.mesh.elements()
    }

    /// The x of the mesh's nodes.
    pub fn nodes(&self) -> Vec<f64> {
        self.state
            .mesh
            .nodes()
            .iter()
            .map(|xi| xi * self.case.length())
            .collect()
    }

    pub(crate) fn with_prober<T>(&self, read: impl FnOnce(&Prober<'_>) -> T) -> T {
        read(&Prober::new(
            &self.case.rod,
            &Recovered::new(&self.state, self.case.length()),
        ))
    }

    /// The state on the coarsest mesh that resolves it.
    pub(crate) fn coarse_state(&self) -> &State {
        match &self.history.mesh {
            MeshKind::Refined { coarse, .. } => coarse,
            MeshKind::Fixed | MeshKind::Adapted => &self.state,
        }
    }
}
