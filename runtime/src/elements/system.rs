//! The discrete functional of one problem on one mesh: its value, gradient and Hessian.

use super::basis::Degree;
use super::block::Layout;
use super::concavity::is_concave_everywhere;
use super::forms::{Form, Quadratic};
use super::functional::{Assembly, Functional};
use super::mesh::Mesh;
use super::metric::Metric;
use super::point_loads::PointLoads;
use super::problem::Problem;
use super::state::State;
use super::supports::Supports;
use super::tridiagonal::{Station, Tridiagonal};
use crate::model::declared::FieldJet;
use crate::model::lanes::Batches;
use crate::model::rod::Rod;

const MOST_ELEMENTS: usize = 50_000;
/// The Hessian may take this much memory, which limits the elements of a rod with many fields.
pub(crate) const MOST_BYTES: usize = 2 << 30;

/// What is wrong with a Hessian.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Defect {
    /// It is singular, or not finite.
    Singular,
    /// Its part for the maximised fields is not negative definite.
    NotConcave,
}

/// The most elements that a rod with this many fields may have.
pub(crate) fn most_elements(fields: usize, degree: Degree) -> usize {
    MOST_ELEMENTS
        .min(MOST_BYTES / (size_of::<f64>() * Layout::new(fields, degree).entries().max(1)))
}

/// Holds every buffer that a Newton iteration needs.
pub(crate) struct System {
    problem: Problem,
    mesh: Mesh,
    pub supports: Supports,
    /// One for each of the supports.
    loads: Vec<PointLoads>,
    /// Each [`Form`], once a solve has needed it.
    forms: [Option<Quadratic>; 2],
    /// The last unknowns whose energies were wanted, and those. Errors and results both need them.
    integrated: Option<[Vec<f64>; 2]>,
    matrix: Tridiagonal,
    /// The count of free unknowns that are maximised.
    maximised: usize,
    pub functional: Functional,
    pub metric: Metric,
    pub gradient: Vec<f64>,
}

impl System {
    pub(crate) fn new(problem: &Problem, mesh: Mesh) -> Self {
        let mesh = mesh.through(&problem.rod.values.inner_places());
        let (rod, layout) = (
            &problem.rod,
            Layout::new(problem.rod.fields(), mesh.degree()),
        );
        let mut functional = Functional::new(rod, problem.load, mesh.degree());
        let mut system = Self {
            problem: problem.clone(),
            supports: Supports::new(problem),
            loads: Vec::new(),
            forms: [None, None],
            integrated: None,
            matrix: Tridiagonal::new(layout, mesh.elements()),
            maximised: 0,
            metric: Metric::new(rod, &mut functional),
            functional,
            gradient: Vec::new(),
            mesh,
        };
        system.place_loads();
        system.lay_out();
        system
    }

    fn place_loads(&mut self) {
        self.loads = self
            .supports
            .all
            .iter()
            .map(|support| PointLoads::new(&self.problem, support.place))
            .collect();
    }

    /// Fits all that depends on both the problem and the mesh.
    fn lay_out(&mut self) {
        self.integrated = None;
        let (rod, mesh) = (&self.problem.rod, &self.mesh);
        let slots = mesh.degree().slots() * mesh.elements() + 1;
        let held = self
            .supports
            .all
            .iter()
            .flat_map(|support| &support.constraints);
        let held_maximised = held
            .filter(|constraint| rod.is_maximised(constraint.unknown / 2))
            .count();
        self.maximised = 2
            * slots
            * (0..rod.fields())
                .filter(|&field| rod.is_maximised(field))
                .count()
            - held_maximised;
        self.matrix.lengths = mesh.lengths(rod.length());
        self.matrix.stations = self
            .supports
            .all
            .iter()
            .map(|support| Station::new(mesh.node_at(support.place), support.constraints.clone()))
            .collect();
        self.metric.lay_out(mesh, rod.length());
        self.gradient.resize(2 * rod.fields() * slots, 0.0);
    }

    /// Moves to another problem with the same fields, on the same mesh.
    pub(crate) fn set(&mut self, problem: &Problem) {
        self.move_to(problem, true);
    }

    /// The same, but the metric stays that of the old problem.
    pub(crate) fn set_for_gradient(&mut self, problem: &Problem) {
        self.move_to(problem, false);
    }

    fn move_to(&mut self, problem: &Problem, with_metric: bool) {
        let is_same_rod = problem.rod.is_same(&self.problem.rod);
        let has_new_load = !is_same_rod || problem.load != self.problem.load;
        let is_held_alike = problem.clamping == self.problem.clamping
            && problem.is_anchored == self.problem.is_anchored;
        if !is_same_rod || !is_held_alike || (has_new_load && problem.rod.values.is_driven()) {
            self.supports = Supports::new(problem);
        }
        self.problem = problem.clone();
        if has_new_load {
            self.functional = Functional::new(&problem.rod, problem.load, self.mesh.degree());
            if with_metric {
                self.metric = Metric::new(&problem.rod, &mut self.functional);
            }
            self.forms = [None, None];
            self.place_loads();
        }
        let places = problem.rod.values.inner_places();
        if !is_same_rod && (!places.is_empty() || self.matrix.stations.len() > 2) {
            self.mesh = self.mesh.clone().through(&places);
        }
        self.lay_out();
    }

    /// Moves to a problem with the same fields, on any mesh.
    pub(crate) fn restart(&mut self, problem: &Problem, mesh: Mesh) {
        // The old Hessian goes first, since it may be most of the memory.
        self.matrix.blocks = Batches::default();
        let mesh = mesh.through(&problem.rod.values.inner_places());
        if mesh.degree() != self.mesh.degree() {
            *self = Self::new(problem, mesh);
            return;
        }
        self.matrix = Tridiagonal::new(self.matrix.layout, mesh.elements());
        self.mesh = mesh;
        if self.rod().theory().inertia.0.varies_along || self.rod().is_nonlinear() {
            self.forms = [None, None];
        }
        self.set(problem);
    }

    /// What `q` must gain for its shape to stay, if it is of the rod `from`, whose nodes are
    /// elsewhere. `None` if they are not.
    pub(crate) fn drift(&self, q: &[f64], from: &Rod) -> Option<Vec<f64>> {
        let (places, length) = (from.values.inner_places(), self.rod().length());
        if from.length() == length && places == self.rod().values.inner_places() {
            return None;
        }
        let (old, mut drift) = (self.mesh.clone().through(&places), self.zero());
        for (node, (now, before)) in self.mesh.nodes().iter().zip(old.nodes()).enumerate() {
            for value in self
                .mesh
                .node_slot(node, self.matrix.layout.slot)
                .step_by(2)
            {
                drift[value] = (now * length - before * from.length()) * q[value + 1];
            }
        }
        Some(drift)
    }

    pub(crate) fn problem(&self) -> &Problem {
        &self.problem
    }

    pub(crate) fn rod(&self) -> &Rod {
        &self.problem.rod
    }

    pub(crate) fn mesh(&self) -> &Mesh {
        &self.mesh
    }

    pub(crate) fn state(&self, unknowns: Vec<f64>) -> State {
        State {
            mesh: self.mesh.clone(),
            unknowns,
        }
    }

    pub(crate) fn zero(&self) -> Vec<f64> {
        vec![0.0; self.gradient.len()]
    }

    /// Moves the constrained unknowns of `q` to where the constraints have them.
    pub(crate) fn impose(&self, q: &mut [f64]) {
        for station in &self.matrix.stations {
            let node = &mut q[self.mesh.node_slot(station.node, self.matrix.layout.slot)];
            for constraint in &station.constraints {
                node[constraint.unknown] = constraint.solved(node, constraint.value);
            }
        }
    }

    /// Each energy, then the work of all the loads.
    pub(crate) fn energies(&mut self, state: &State) -> Vec<f64> {
        if let Some([unknowns, parts]) = &self.integrated
            && *unknowns == state.unknowns
        {
            return parts.clone();
        }
        let mut parts = self.functional.integrals(&self.mesh, &state.unknowns);
        parts.last_mut().into_iter().for_each(|work| {
            *work += self
                .loads
                .iter()
                .map(|loads| loads.work(state))
                .sum::<f64>()
        });
        self.integrated = Some([state.unknowns.clone(), parts.clone()]);
        parts
    }

    /// The value of the functional.
    pub(crate) fn energy(&mut self, q: &[f64]) -> f64 {
        let parts = self.energies(&self.state(q.to_vec()));
        self.functional.combine(&parts)
    }

    /// The energy per length that the strip stores when every field is zero.
    pub(crate) fn prestress(&mut self) -> f64 {
        let zero = vec![0.0; FieldJet::PER_FIELD * self.rod().fields()];
        let densities = self.functional.densities(0.5 * self.rod().length(), &zero);
        densities.iter().map(|density| density.abs()).sum()
    }

    /// The size of the energy that round-off in [`Self::energy`] is relative to.
    pub(crate) fn energy_scale(&mut self, q: &[f64]) -> f64 {
        self.metric.dot(q, q) + self.prestress() * self.rod().length()
    }

    /// Assembles the gradient and the Hessian at `q`. If Newton's method got there by `last_step`,
    /// the Hessian has the stresses that this step predicted: the mixed integration point method
    /// of Magisano, Leonetti and Garcea (2017). At an equilibrium it makes no difference.
    pub(crate) fn linearise(&mut self, q: &[f64], last_step: Option<&[f64]>) {
        self.assemble(q, last_step, true);
    }

    /// Assembles the gradient alone, and leaves the Hessian or its factors as they are.
    pub(crate) fn find_gradient(&mut self, q: &[f64]) {
        self.assemble(q, None, false);
    }

    fn assemble(&mut self, q: &[f64], last_step: Option<&[f64]>, with_hessian: bool) {
        let blocks = with_hessian.then_some(self.matrix.blocks.as_flattened_mut());
        self.functional.assemble(Assembly {
            mesh: &self.mesh,
            q,
            last_step,
            gradient: &mut self.gradient,
            blocks,
        });
        for (station, loads) in self.matrix.stations.iter_mut().zip(&self.loads) {
            let slot = self.mesh.node_slot(station.node, self.matrix.layout.slot);
            loads.linearise(
                &q[slot.clone()],
                &mut self.gradient[slot],
                &mut station.stiffness,
            );
        }
    }

    /// The force that each constraint exerts, in the order of [`Self::gaps`], from the last gradient.
    pub(crate) fn constraint_forces(&self) -> Vec<f64> {
        let mut forces = Vec::new();
        for station in &self.matrix.stations {
            let own = &self.gradient[self.mesh.node_slot(station.node, self.matrix.layout.slot)];
            forces.extend(
                station
                    .constraints
                    .iter()
                    .map(|constraint| own[constraint.unknown]),
            );
        }
        forces
    }

    /// The form's matrix, made on first use.
    fn form(&mut self, form: Form) -> (&Quadratic, &Mesh, &mut Tridiagonal) {
        let quadratic = self.forms[form as usize].get_or_insert_with(|| {
            Quadratic::new(form, &self.problem.rod, &self.mesh, &self.metric, None)
        });
        (quadratic, &self.mesh, &mut self.matrix)
    }

    /// Takes the inertia of vibrations about `q`. Only a nonlinear rod's depends on the state.
    pub(crate) fn vibrate_about(&mut self, q: &[f64]) {
        if self.rod().is_nonlinear() {
            let state = self.state(q.to_vec());
            self.forms[Form::Inertia as usize] = Some(Quadratic::new(
                Form::Inertia,
                self.rod(),
                &self.mesh,
                &self.metric,
                Some(&state),
            ));
        }
    }

    /// Adds `weight` times the form's matrix to the Hessian.
    pub(crate) fn add(&mut self, form: Form, weight: f64) {
        let (quadratic, mesh, matrix) = self.form(form);
        quadratic.add_to(
            mesh,
            weight,
            matrix.layout,
            matrix.blocks.as_flattened_mut(),
        );
    }

    /// The form's matrix times `q`.
    pub(crate) fn multiply(&mut self, form: Form, q: &[f64]) -> Vec<f64> {
        let (quadratic, mesh, _) = self.form(form);
        quadratic.multiply(mesh, q)
    }

    /// The inertia of each field's value per length, which is zero for a maximised field.
    pub(crate) fn field_inertias(&mut self) -> Vec<f64> {
        let fields = self.rod().fields();
        let (inertia, ..) = self.form(Form::Inertia);
        (0..fields).map(|field| inertia.of_value(field)).collect()
    }

    /// √(`q`·M·`q`): for a plate, the root of ∫ w² dΩ.
    pub(crate) fn inertial_norm(&mut self, q: &[f64]) -> f64 {
        self.multiply(Form::Inertia, q)
            .iter()
            .zip(q)
            .map(|(a, b)| a * b)
            .sum::<f64>()
            .sqrt()
    }

    /// Factors the Hessian, and counts the unstable modes: its negative eigenvalues beyond those
    /// of the maximised unknowns.
    pub(crate) fn factor(&mut self) -> Result<usize, Defect> {
        let negative = self.matrix.factor().ok_or(Defect::Singular)?;
        negative
            .checked_sub(self.maximised)
            .ok_or(Defect::NotConcave)
    }

    /// Whether the energy is concave in the maximised fields at `q`. If it is not, a count of pivots
    /// says nothing of stability. It may use up the Hessian.
    pub(crate) fn is_concave(&mut self, q: &[f64]) -> bool {
        if self.maximised == 0 {
            return true;
        }
        let sizes = self
            .metric
            .typical_jets(self.metric.dot(q, q), self.rod().width());
        if self.loads.iter().all(PointLoads::is_linear)
            && is_concave_everywhere(&self.problem.rod, &mut self.functional, &sizes)
        {
            return true;
        }
        self.linearise(q, None);
        let rod = &self.problem.rod;
        let kept: Vec<bool> = (0..2 * rod.fields())
            .map(|unknown| rod.is_maximised(unknown / 2))
            .collect();
        self.matrix.keep_only(&kept);
        self.matrix.factor() == Some(self.maximised)
    }

    /// Replaces forces by the displacements that they cause, with the constraints held.
    pub(crate) fn solve(&mut self, vector: &mut [f64]) {
        self.matrix.solve(vector);
    }

    /// What each constraint lacks at `q`, from the root to the tip.
    pub(crate) fn gaps(&self, q: &[f64]) -> Vec<f64> {
        let own = |station: &Station| {
            let node = &q[self.mesh.node_slot(station.node, self.matrix.layout.slot)];
            station
                .constraints
                .iter()
                .map(|constraint| constraint.gap(node))
                .collect::<Vec<_>>()
        };
        self.matrix.stations.iter().flat_map(own).collect()
    }

    /// The same as [`Self::solve`], while the constraints move by `gaps`.
    pub(crate) fn solve_with_gaps(&mut self, vector: &mut [f64], gaps: &[f64]) {
        let slots = self
            .matrix
            .stations
            .iter_mut()
            .flat_map(|station| &mut station.gaps);
        slots.zip(gaps).for_each(|(slot, gap)| *slot = *gap);
        self.matrix.solve(vector);
    }

    /// Writes Newton's step from `q` into `step`, from the factored Hessian. The step also makes
    /// `q` meet the constraints.
    pub(crate) fn newton_step(&mut self, q: &[f64], step: &mut [f64]) {
        for station in &mut self.matrix.stations {
            let node = &q[self.mesh.node_slot(station.node, self.matrix.layout.slot)];
            station
                .gaps
                .iter_mut()
                .zip(&station.constraints)
                .for_each(|(gap, constraint)| *gap = constraint.gap(node));
        }
        step.iter_mut()
            .zip(&self.gradient)
            .for_each(|(step, force)| *step = -force);
        self.matrix.solve(step);
    }
}
