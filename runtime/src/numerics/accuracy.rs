//! How accurate a state is on its mesh, and which mesh would suit it.

use super::newton::Solver;
use super::waves::resolving_mesh;
use crate::elements::mesh::Mesh;
use crate::elements::recovery::Recovered;
use crate::elements::state::State;
use crate::elements::system::{System, most_elements};

/// The share of a change on halving the mesh that is taken as the error.
pub(crate) const SHARE_OF_CHANGE: f64 = 1.0 / 3.0;
/// A result smaller than this share of its natural size is measured against that share instead.
pub(crate) const SMALL_RESULT: f64 = 1e-3;
/// A moving state gets a new mesh when its recovered error is this many times the target.
const OUTGROWN: f64 = 10.0;
/// A strip in its stress-free shape stores only round-off, so the energy in play is at least this
/// share of what flattening one width of it takes.
const LEAST_ENERGY: f64 = 1e-2;

/// A quantity that the tolerance applies to.
pub(crate) struct Gauge {
    pub value: f64,
    /// Its size if the energy in play were all spent on it.
    pub natural_size: f64,
}

/// Reads the gauges of a state, given the energy in play and the typical size of each jet.
pub(crate) type Gauges<'a> = &'a dyn Fn(&Recovered<'_>, f64, &[f64]) -> Vec<Gauge>;

/// What is known of a state's accuracy.
pub(crate) struct Assessment {
    /// Each element's recovered error, as a share of the energy in play.
    pub errors: Vec<f64>,
    /// With the energies last.
    pub gauges: Vec<Gauge>,
}

impl Assessment {
    pub(crate) fn new(system: &mut System, state: &State, gauges: Gauges<'_>) -> Self {
        let mut energies = system.energies(state);
        let scale = energy_in_play(system, &energies);
        energies.pop();
        let recovered = Recovered::new(state, system.rod().length());
        let mut gauges = gauges(
            &recovered,
            scale,
            &system.metric.typical_jets(scale, system.rod().width()),
        );
        gauges.extend(energies.into_iter().map(|value| Gauge {
            value,
            natural_size: scale,
        }));
        Self {
            errors: recovered
                .errors(&system.metric)
                .iter()
                .map(|error| error / scale)
                .collect(),
            gauges,
        }
    }

    /// Of the elements alone.
    pub(crate) fn of_mesh(system: &mut System, state: &State) -> Self {
        Self::new(system, state, &|_, _, _| Vec::new())
    }

    pub(crate) fn recovered(&self) -> f64 {
        self.errors.iter().sum()
    }

    /// The estimated error, from the same state on a mesh twice as coarse.
    pub(super) fn error(&self, coarse: &Self) -> f64 {
        let change = |(fine, coarse): (&Gauge, &Gauge)| {
            let size = fine
                .value
                .abs()
                .max(SMALL_RESULT * fine.natural_size)
                .max(f64::MIN_POSITIVE);
            SHARE_OF_CHANGE * (fine.value - coarse.value).abs() / size
        };
        self.gauges
            .iter()
            .zip(&coarse.gauges)
            .map(change)
            .fold(self.recovered(), f64::max)
    }
}

/// What errors in an energy are measured against. `parts` are the energies, then the loads' work.
pub(crate) fn energy_in_play(system: &mut System, parts: &[f64]) -> f64 {
    let stored: f64 = parts[..parts.len() - 1]
        .iter()
        .map(|energy| energy.abs())
        .sum();
    (stored + LEAST_ENERGY * system.prestress() * system.rod().width()).max(f64::MIN_POSITIVE)
}

impl Solver {
    /// The most elements that the present system may have.
    pub(crate) fn most_elements(&self) -> usize {
        most_elements(self.system.rod().fields(), self.system.mesh().degree())
    }

    /// The mesh on which the recovered error of `state` would be `target`, and its soft waves resolved.
    pub(crate) fn mesh_for(&mut self, state: &State, errors: &[f64], target: f64) -> Mesh {
        let mesh = state
            .mesh
            .adapted(errors, target, self.system.rod().slenderness());
        let moved = State {
            unknowns: state.on(&mesh, self.system.rod().length()),
            mesh,
        };
        let most = self.most_elements();
        resolving_mesh(&mut self.system, &moved, most).unwrap_or(moved.mesh)
    }

    /// A better mesh, if `q` has outgrown the present one, or has soft waves that it misses.
    pub(crate) fn wanted_mesh(&mut self, q: &[f64], target: f64) -> Option<Mesh> {
        let (state, most) = (self.system.state(q.to_vec()), self.most_elements() / 2);
        let assessment = Assessment::of_mesh(&mut self.system, &state);
        let mesh = if assessment.recovered() > OUTGROWN * target {
            self.mesh_for(&state, &assessment.errors, target)
        } else {
            resolving_mesh(&mut self.system, &state, most)?
        };
        (mesh.elements() <= most).then_some(mesh)
    }

    /// Moves `q` and its `companion` to a better mesh, if there is a target and `q` needs one for it.
    pub(super) fn keep_up(&mut self, q: &mut Vec<f64>, companion: Option<&mut Vec<f64>>) -> bool {
        let Some(mesh) = self
            .mesh_target
            .and_then(|target| self.wanted_mesh(q, target))
        else {
            return false;
        };
        if let Some(companion) = companion {
            *companion = self
                .system
                .state(std::mem::take(companion))
                .on(&mesh, self.system.rod().length());
        }
        *q = self.remesh(&self.system.state(std::mem::take(q)), mesh);
        true
    }
}
