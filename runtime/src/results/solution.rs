//! An equilibrium, and what can be read from it.

mod errors;
mod history;

use std::sync::OnceLock;

use super::contact::passes_through_itself;
use super::extremes::{Meshes, StressExtreme};
use super::outputs::OutputEvaluator;
use super::plies::PlyReport;
use super::sensitivity::{self, Sensitivity};
use super::stresses;
use crate::elements::mesh::state::State;
use crate::elements::problem::Problem;
use crate::elements::reaction::reactions_for;
use crate::elements::recovery::Recovered;
use crate::elements::system::System;
use crate::error::{Error, Result};
use crate::model::catalogue::Model;
use crate::model::rod::{Rod, Stresses};
use crate::model::settings::Settings;
use crate::numerics::eigen;
use crate::numerics::equations::Eigenproblem;
use crate::setup::case::Case;
use crate::setup::checks;
use crate::solver::Solver;
use crate::solver::accuracy::reference_energy;
use crate::wording::Advice;

pub(crate) use self::history::{History, MeshKind, Stopwatch};
pub use self::history::{Jump, StabilityLoss, Stage};
use crate::numerics::stability::{Equilibrium, Stability};

/// There is a warning if the recovered error of a fixed mesh is above this share of the energy.
const POOR_MESH: f64 = 0.01;

/// No error is reported as less than this share of its result's floor; see [`Solution::floors`].
const NEGLIGIBLE: f64 = 1e-6;

/// An equilibrium of a [`Case`].
#[derive(Clone, Debug)]
pub struct Solution {
    case: Case,
    pub(crate) state: State,
    results: Vec<f64>,
    energy: f64,
    pub(crate) stability: Stability,
    warnings: Vec<String>,
    pub(crate) history: History,
    free_motions: Vec<&'static str>,
    /// Those that are reported, in the order of [`stresses::result_names`].
    stresses: Vec<StressExtreme>,
    /// See [`Self::floors`]. They are worked out on first use.
    floors: OnceLock<Vec<f64>>,
}

impl Case {
    /// The names that [`Solution::result`] takes: the model's, and then those of the stresses if they are reported.
    pub fn result_names(&self) -> Vec<String> {
        result_names(
            self.model(),
            self.rod.settings.as_deref(),
            self.rod.stresses == Stresses::Reported,
        )
    }

    /// The place of a result among [`Self::result_names`].
    ///
    /// # Errors
    ///
    /// If there is no such result.
    pub fn result_index(&self, name: &str) -> Result<usize> {
        let names = self.result_names();
        let place = names.iter().position(|known| known == name);
        place.ok_or_else(|| Error::unknown("result", name, names.iter().map(String::as_str)))
    }
}

/// The names of a model's results, and of its stresses if it `reports` those. A name of the user's own wins.
pub(crate) fn result_names(
    model: &Model,
    settings: Option<&Settings>,
    reports: bool,
) -> Vec<String> {
    let further = stresses::result_names(settings)
        .into_iter()
        .filter(|name| reports && !model.has_name(name));
    model
        .result_names()
        .into_iter()
        .chain(further.map(str::to_owned))
        .collect()
}

/// The stresses among [`Case::result_names`], in a state with these `outputs`.
pub(crate) fn stress_results(case: &Case, outputs: OutputEvaluator<'_>) -> Vec<f64> {
    if case.rod.stresses != Stresses::Reported {
        return Vec::new();
    }
    let extremes = stresses::extremes(&Meshes {
        rod: &case.rod,
        fine: outputs,
        coarse: None,
    })
    .into_iter();
    extremes
        .filter(|extreme| !case.model().has_name(extreme.name))
        .map(|extreme| extreme.value)
        .collect()
}

/// Where a `state` with these `outputs` is outside the range of the theory.
pub(crate) fn warnings_of_state(
    rod: &Rod,
    state: &State,
    outputs: &OutputEvaluator<'_>,
) -> Vec<String> {
    // A warning about the parameters alone applies if it does to the material of any panel.
    let materials = rod.values.of_materials();
    let applies = rod
        .theory()
        .warnings
        .iter()
        .filter(|warning| match warning.probes {
            [] => materials
                .iter()
                .any(|material| (warning.value)(material.all(), &[])),
            _ => outputs.output(warning),
        });
    let contact = passes_through_itself(rod, &state.mesh, outputs)
        .then_some("the strip passes through itself, for there is no contact");
    applies
        .map(|warning| warning.name)
        .chain(contact)
        .map(str::to_owned)
        .collect()
}

impl Solution {
    pub(crate) fn new(
        system: &mut System,
        Equilibrium { u, stability }: Equilibrium,
        history: History,
    ) -> Self {
        let (rod, state) = (system.rod().clone(), system.state(u));
        let parts = system.energies(&state);
        let recovered = Recovered::new(&state, rod.length());
        let reactions = reactions_for(rod.theory().results, system, &state.unknowns);
        let outputs = OutputEvaluator::new(&rod, &recovered).with_reactions(reactions);
        let mut warnings = warnings_of_state(&rod, &state, &outputs);
        warnings.extend(checks::warnings(&rod, &state));
        if !rod.resisted.is_empty() && stability.unstable > 0 {
            warnings.push(format!("the state is unstable, and no support holds the rigid motion `{}`, which the loads drive", rod.resisted.join("` or `")));
        }
        if matches!(history.mesh, MeshKind::Fixed)
            && (!state.mesh.resolves(rod.cells())
                || recovered.errors(&system.energy_norm).iter().sum::<f64>()
                    > POOR_MESH * reference_energy(system, &state, 0.0))
        {
            warnings.push(format!(
                "the fixed mesh of {} elements is too coarse, and the results may be more than 1% off: raise {}, or leave it out",
 state.mesh.elements(), Advice::Elements
            ));
        }
        let declared = rod
            .theory()
            .results
            .iter()
            .map(|result| outputs.output(result));
        let results = declared
            .chain(parts[..rod.theory().energies.len()].iter().copied())
            .collect();
        let mut solution = Self {
            stresses: Vec::new(),
            floors: OnceLock::new(),
            case: rod.into(),
            results,
            energy: system.functional.combine(&parts),
            state,
            stability,
            warnings,
            history,
            free_motions: system
                .supports
                .free
                .iter()
                .map(|motion| motion.name)
                .collect(),
        };
        if solution.case.rod.stresses == Stresses::Reported {
            solution.stresses = solution.with_meshes(stresses::extremes);
            // The stress in a strip at rest is round-off, wherever it is.
            let is_stressed =
                || solution.stored_energy() > NEGLIGIBLE * solution.floors().pop().unwrap_or(0.0);
            if solution.stress().is_some_and(|greatest| greatest.at_corner) && is_stressed() {
                solution.warn(format!(
                    "the greatest stress is at a corner, where a long edge meets a support or a step. Shell theory need not have a finite stress there, so see how it changes with {}",
                    Advice::Order
                ));
            }
        }
        solution
    }

    /// A `state` that is no equilibrium, for what needs only its shape. It has no results.
    pub(crate) fn of_shape(rod: Rod, state: State) -> Self {
        Self {
            case: rod.into(),
            state,
            results: Vec::new(),
            energy: f64::NAN,
            stability: Stability::STABLE,
            warnings: Vec::new(),
            history: Stopwatch::start().lap(0, MeshKind::Adapted),
            free_motions: Vec::new(),
            stresses: Vec::new(),
            floors: OnceLock::new(),
        }
    }

    /// The greatest von Mises stress on either face, if [`crate::Options::stress`] asked for it.
    pub fn stress(&self) -> Option<&StressExtreme> {
        self.stresses.first()
    }

    /// The worst stresses, strains and failure indices of each ply, stack by stack from the root. It is
    /// empty unless the case has a stack and the theory has `[plies]`.
    pub fn plies(&self) -> Vec<PlyReport> {
        self.with_meshes(stresses::of_plies)
    }

    /// The value of each of [`Case::result_names`].
    pub(crate) fn reported(&self) -> Vec<Option<f64>> {
        let of_stresses = self
            .further_results()
            .map(|extreme| Some(extreme.value).filter(|value| value.is_finite()));
        self.results().into_iter().chain(of_stresses).collect()
    }

    fn further_results(&self) -> impl Iterator<Item = &StressExtreme> {
        self.stresses
            .iter()
            .filter(|extreme| !self.case.model().has_name(extreme.name))
    }

    fn with_meshes<T>(&self, read: impl FnOnce(&Meshes<'_>) -> T) -> T {
        let rod = &self.case.rod;
        let [fine, coarse] =
            [&self.state, self.coarse_state()].map(|state| Recovered::new(state, rod.length()));
        read(&Meshes {
            rod,
            fine: OutputEvaluator::new(rod, &fine),
            coarse: self
                .least_error()
                .map(|share| (OutputEvaluator::new(rod, &coarse), share)),
        })
    }

    /// The derivatives that [`crate::Options::sensitivities`] asked for: of each of [`Case::result_names`], and of the `energy`.
    /// At an event or a peak of a trace they follow that point, and there is one of the traced parameter too.
    pub fn sensitivities(&self) -> &[Sensitivity] {
        &self.history.sensitivities
    }

    /// One of [`Self::sensitivities`].
    ///
    /// # Errors
    ///
    /// If it was not asked for, or does not exist.
    pub fn sensitivity(&self, of: &str, parameter: &str) -> Result<f64> {
        let found = self
            .sensitivities()
            .iter()
            .find(|known| known.of == of && known.parameter == parameter);
        let found = found.ok_or_else(|| {
            Error::Input(format!(
                "the derivative of {of} in {parameter} was not asked for"
            ))
        })?;
        let cause = found.obstacle.as_deref().unwrap_or("it is undefined");
        found.value.ok_or_else(|| {
            Error::NoSolution(format!(
                "there is no derivative of {of} in {parameter}, for {cause}"
            ))
        })
    }

    /// The rigid motions that nothing resists, by the theory's names. They are set aside by holding
    /// the root, and count neither for stability nor as eigenvalues.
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

    /// One of [`Case::result_names`], such as `tip_slope`, `energy_bending` or `von_mises`.
    ///
    /// # Errors
    ///
    /// If the model has no such result, or it is undefined here, as `d_star` is for a flat strip.
    pub fn result(&self, name: &str) -> Result<f64> {
        self.reported()[self.case.result_index(name)?]
            .ok_or_else(|| Error::NoSolution(format!("{name} is undefined for this state")))
    }

    /// Roughly the eigenvalue nearest zero. It is zero if the tangent stiffness is singular.
    pub(crate) fn eigenvalue_nearest_zero(&self) -> f64 {
        let state = self.coarse_state();
        let mut solver = Solver::unwatched(self.system_on(state));
        match solver.count_below(&state.unknowns, 0.0) {
            Ok(_) => eigen::nearest(&mut solver, None).value,
            Err(_) => 0.0,
        }
    }

    pub(crate) fn system_on(&self, state: &State) -> System {
        System::new(&Problem::whole(&self.case.rod), state.mesh.clone())
    }

    /// The unknowns and their stability, to go on from.
    pub(crate) fn equilibrium(&self) -> Equilibrium {
        Equilibrium {
            u: self.state.unknowns.clone(),
            stability: self.stability,
        }
    }

    /// The sum of the sizes of the energies.
    pub(crate) fn stored_energy(&self) -> f64 {
        let energies = &self.results[self.case.rod.theory().results.len()..];
        energies.iter().map(|energy| energy.abs()).sum()
    }

    pub(crate) fn warn(&mut self, warning: String) {
        self.warnings.push(warning);
    }

    /// The value of the functional: the energies with their signs, less the work of the loads.
    pub fn energy(&self) -> f64 {
        self.energy + 0.0
    }

    /// Whether no disturbance that the ansatz can represent lowers the energy. See
    /// [`Case::can_twist`] and [`Self::neutral_modes`].
    pub fn is_stable(&self) -> bool {
        self.stability.unstable == 0
    }

    /// The number of independent disturbances that lower the energy.
    pub fn unstable_modes(&self) -> usize {
        self.stability.unstable
    }

    /// The number of eigenvalues that are zero within their error. They do not count as unstable.
    pub fn neutral_modes(&self) -> usize {
        self.stability.neutral
    }

    /// Where the strip lost stability on the way here.
    pub fn jumps(&self) -> &[Jump] {
        &self.history.jumps
    }

    /// The same as [`Self::jumps`], under the textbook's name.
    pub fn stability_losses(&self) -> &[StabilityLoss] {
        self.jumps()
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
            .chain(sensitivity::warnings(self.sensitivities()))
            .collect()
    }

    /// The Newton iterations spent, on all meshes.
    pub fn iterations(&self) -> usize {
        self.history.iterations
    }

    /// The time from the first mesh to the check of stability.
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

    pub(crate) fn with_outputs<T>(&self, read: impl FnOnce(&OutputEvaluator<'_>) -> T) -> T {
        read(&OutputEvaluator::new(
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
