//! The numerical methods, applied to a strip.
//!
//! [`Solver`] presents a finite element system to them. The other files each use it for one job:
//!
//! | file | job |
//! |---|---|
//! | [`settings`] | the settings of the methods, which are chosen once for a problem |
//! | [`family`] | a parameter's value gives the problem |
//! | [`point`] | a point of a branch, which owns its mesh, state, tangent and scales |
//! | [`branch`] | steps from such points, and moves them to other meshes |
//! | [`critical_curve`] | the same for a curve of critical points in two parameters |
//! | [`meetings`] | how a branch gets past a value at which two stations meet |
//! | [`mesh_control`] | refines and coarsens the mesh along a path |
//! | [`load_path`] | gradual clamping and loading, and what the strip does where it loses stability |
//! | [`settle`] | the way from a guess to a stable state |
//! | [`snap`] | the distance between two states, and what a snap is |
//! | [`saddle`] | the unstable equilibrium between two stable ones |
//! | [`rigid_motions`] | which of the motions that no support holds are resisted by the loads |
//! | [`accuracy`], [`short_waves`] | how good a mesh is for a state |
//! | [`refinement`] | an equilibrium to a given tolerance |
//!
//! [`uniform`] does the same for one cross-section of a uniform state, and [`motion`] for a strip with inertia.

pub(crate) mod accuracy;
pub(crate) mod branch;
pub(crate) mod critical_curve;
pub(crate) mod family;
pub(crate) mod load_path;
pub(crate) mod meetings;
pub(crate) mod mesh_control;
pub(crate) mod motion;
pub(crate) mod point;
pub(crate) mod progress;
pub(crate) mod refinement;
pub(crate) mod rigid_motions;
pub(crate) mod saddle;
pub(crate) mod settings;
pub(crate) mod settle;
pub(crate) mod short_waves;
pub(crate) mod snap;
pub(crate) mod uniform;

use self::progress::IterationCounter;
use self::settings::Settings;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;
use crate::elements::quadratic_forms::Form;
use crate::elements::system::System;
use crate::model::declared::FieldJet;
use crate::numerics::eigen::{self, Eigenpair};
use crate::numerics::equations::{Eigenproblem, Equations, Failure};

/// A finite element system, and the count of the work done on it.
pub(crate) struct Solver {
    pub system: System,
    settings: Settings,
    pub counter: IterationCounter,
    /// The mass norm of a state that the strip had before this solver took it over, or zero. See [`snap`].
    pub earlier_displacement: f64,
}

impl Solver {
    /// `tolerance` is the relative error that the results may have.
    pub(crate) fn new(system: System, tolerance: f64, counter: IterationCounter) -> Self {
        Self {
            settings: Settings::new(system.rod(), tolerance),
            system,
            counter,
            earlier_displacement: 0.0,
        }
    }

    /// A solver for work that is short, so that nobody needs to watch or limit it.
    pub(crate) fn unwatched(system: System) -> Self {
        // This tolerance is far below the error of any fixed mesh.
        Self::new(system, 1e-9, IterationCounter::unlimited())
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Counts one Newton iteration, and fails if the work is to stop.
    fn count_iteration(&mut self) -> Result<(), Failure> {
        self.counter
            .count(self.system.rod().fields(), self.system.mesh().elements());
        self.counter.halt.map_or(Ok(()), |_| Err(Failure::Stopped))
    }

    /// Changes to another mesh, and returns `state` interpolated on it.
    pub(crate) fn remesh(&mut self, state: &State, mesh: Mesh) -> Vec<f64> {
        self.system.set_mesh(mesh);
        state.on(self.system.mesh(), self.system.rod().length())
    }

    /// The norm of a piece of the state `u` that is one width long. A change must be compared with
    /// this if it is to be noticed even when it is as short as a localized fold.
    pub(crate) fn local_scale(&self, u: &[f64]) -> f64 {
        self.size(u) / self.system.rod().slenderness().max(1.0).sqrt()
    }

    /// The amplitude at which a `mode` of unit mass is the `share` of the state `u`. If that is
    /// zero, a deflection of a tenth of the width stands in for it.
    pub(crate) fn amplitude(&self, u: &[f64], mode: &[f64], share: f64) -> f64 {
        let (width, length) = (self.system.rod().width(), self.system.rod().length());
        match self.local_scale(u) {
            0.0 => share * 0.1 * width * (width * length).sqrt(),
            scale => share * scale / self.norm(mode),
        }
    }

    /// The root mean square of the displacement `u`, in lengths of the strip.
    pub(crate) fn deflection(&mut self, u: &[f64]) -> f64 {
        let (width, length) = (self.system.rod().width(), self.system.rod().length());
        self.system.mass_norm(u) / (length * (length * width).sqrt())
    }

    /// The `count` lowest eigenpairs at `u`, without those of any rigid motions that are left free.
    /// `highest` is about the size of the last eigenvalue, if that is known.
    pub(crate) fn lowest_modes(
        &mut self,
        u: &[f64],
        count: usize,
        highest: Option<f64>,
    ) -> Option<Vec<Eigenpair>> {
        let rigid = if self.system.problem().is_anchored {
            0
        } else {
            self.system.supports.free.len()
        };
        let margin = match highest {
            Some(value) if value > 0.0 => 0.01 * value,
            _ => self.softest_field(),
        };
        let settings = self.settings.eigen;
        let mut pairs = eigen::lowest(self, u, count + rigid, margin, &settings)?;
        for _ in 0..rigid {
            let size = |index: &usize| pairs[*index].value.abs();
            pairs.remove((0..pairs.len()).min_by(|a, b| size(a).total_cmp(&size(b)))?);
        }
        Some(pairs)
    }

    /// The least ratio of a field's stiffness to its mass, which is near the lowest eigenvalue at rest.
    fn softest_field(&mut self) -> f64 {
        let masses = self.system.field_masses();
        let fields = self.system.energy_norm.weights.iter().zip(masses);
        let ratios = fields.map(|(stiffness, mass)| stiffness[0] / mass);
        ratios
            .filter(|ratio| *ratio > 0.0)
            .fold(f64::INFINITY, f64::min)
    }
}

impl Equations for Solver {
    fn linearise(&mut self, u: &[f64], last_correction: Option<&[f64]>) -> Result<usize, Failure> {
        self.count_iteration()?;
        self.system.factorise(u, last_correction, 0.0)
    }

    fn correction(&mut self, u: &[f64], correction: &mut [f64]) {
        self.system.newton_correction(u, correction);
    }

    fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        self.system.energy_norm.dot(a, b)
    }

    /// A prestressed strip may stay exactly where it is, so its prestress counts too.
    fn size(&self, u: &[f64]) -> f64 {
        /// Round-off in the forces of the prestress is far below the tolerance times this share of them.
        const SHARE_OF_PRESTRESS: f64 = 1e-2;
        let prestress = self.system.energy_norm.prestress * self.system.rod().width();
        self.norm(u).max(SHARE_OF_PRESTRESS * prestress.sqrt())
    }

    fn discard_negligible(&self, u: &mut [f64], size: f64) {
        self.system.energy_norm.flush(u, size);
    }
}

impl Eigenproblem for Solver {
    fn count_below(&mut self, u: &[f64], shift: f64) -> Result<usize, Failure> {
        self.system.factorise(u, None, shift)
    }

    fn solve(&mut self, vector: &mut [f64]) {
        self.system.solve(vector, &[]);
    }

    fn mass_times(&mut self, vector: &[f64]) -> Vec<f64> {
        self.system.multiply(Form::Mass, vector)
    }

    fn stiffness_times(&mut self, vector: &[f64]) -> Vec<f64> {
        self.system.multiply(Form::Stiffness, vector)
    }

    fn unresolved_stiffness(&self, mode: &[f64]) -> f64 {
        let least_resolved = self.settings.least_eigenvalue * self.dot(mode, mode);
        least_resolved.min(self.errors_of_mode(mode).iter().sum())
    }

    /// Each of these forces does the same work on a typical value of its unknown.
    fn typical_forces(&self) -> Vec<f64> {
        let rod = self.system.rod();
        let sizes = self.system.energy_norm.typical_jets(1.0, rod.width());
        let nodal = sizes
            .chunks_exact(FieldJet::PER_FIELD)
            .flat_map(|of_field| [of_field[0], of_field[1]]);
        let slot: Vec<f64> = nodal
            .map(|size| if size > 0.0 { 1.0 / size } else { 0.0 })
            .collect();
        slot.repeat(self.system.mesh().slots())
    }
}
