//! One problem on one mesh: its energy, its residual, and its factorised tangent stiffness.

use std::borrow::Cow;

use nalgebra::DMatrix;

use super::assembly::functional::{Functional, FurtherTerms};
use super::concavity::is_concave_everywhere;
use super::constraints::constraint::Constraint;
use super::constraints::supports::{Support, Supports};
use super::constraints::ties::Tie;
use super::energy_norm::EnergyNorm;
use super::linear_algebra::block::Layout;
use super::linear_algebra::factorisation::Factorisation;
use super::linear_algebra::matrix::{BlockTridiagonal, Station};
use super::linear_algebra::pattern::{Pattern, sparse_column};
use super::mesh::nodes::Mesh;
use super::mesh::shape_functions::{self, Degree, cubic, functions};
use super::mesh::state::State;
use super::problem::{Problem, Spring};
use super::quadratic_forms::{Form, QuadraticForm};
use super::tip_body::TipBody;
use crate::math::vectors::{accumulate, dot, minus, scaled};
use crate::model::rod::Rod;
use crate::numerics::equations::Failure;

const MOST_ELEMENTS: usize = 50_000;
/// The memory that the tangent stiffness may take. It limits the elements of a rod with many fields.
pub(crate) const MOST_BYTES: usize = 2 << 30;

/// The most elements that a rod may have.
pub(crate) fn most_elements(rod: &Rod, degree: Degree) -> usize {
    let layout = Layout::new(rod.fields(), degree);
    let entries = sparse_column(rod).map_or(layout.entries(), |column| column * layout.near());
    let bytes_each = size_of::<f64>() * entries.max(1);
    MOST_ELEMENTS.min(MOST_BYTES / bytes_each)
}

/// The discrete equations of a problem, with all the memory that a Newton iteration needs.
pub(crate) struct System {
    problem: Problem,
    mesh: Mesh,
    pub supports: Supports,
    /// The node of each of the supports.
    support_nodes: Vec<usize>,
    /// Each tie, with its element.
    ties: Vec<(usize, Tie)>,
    /// The number of unknowns that are maximised and not constrained.
    maximised: usize,
    pub functional: Functional,
    pub energy_norm: EnergyNorm,
    /// The residual at the state that was assembled last.
    pub residual: Vec<f64>,
    /// The tangent stiffness that was factorised last, if there has been one on this mesh.
    factorisation: Option<Factorisation>,
    /// Whether the constraints or the elements' lengths have changed since that factorisation.
    has_changed: bool,
    /// The matrix of each [`Form`], once it has been needed.
    forms: [Option<QuadraticForm>; 2],
    /// The last unknowns whose energies were integrated, and those energies. Both the error
    /// estimate and the results ask for them.
    last_energies: Option<[Vec<f64>; 2]>,
}

impl System {
    pub(crate) fn new(problem: &Problem, mesh: Mesh) -> Self {
        let rod = &problem.rod;
        let mut functional = Functional::on_mesh(problem, &mesh);
        let mut system = Self {
            problem: problem.clone(),
            mesh: mesh.through(&rod.values.stations().spans),
            supports: Supports::new(problem),
            support_nodes: Vec::new(),
            ties: Tie::all(rod).into_iter().map(|tie| (0, tie)).collect(),
            maximised: 0,
            energy_norm: EnergyNorm::new(rod, &mut functional),
            functional,
            residual: Vec::new(),
            factorisation: None,
            has_changed: true,
            forms: [None, None],
            last_energies: None,
        };
        system.fit_to_mesh();
        system
    }

    /// Updates all that depends on both the problem and the mesh.
    fn fit_to_mesh(&mut self) {
        let (rod, mesh) = (&self.problem.rod, &self.mesh);
        let supports = self.supports.all.iter();
        // The nodes of a tie have their own constraints, so a support there holds the far end of the joint behind it.
        let node = |support: &Support| {
            let is_tied = !support.constraints.is_empty()
                && rod.values.stations().ties.contains(&support.place);
            mesh.node_at(support.place) + usize::from(is_tied)
        };
        self.support_nodes = supports.map(node).collect();
        for (element, tie) in &mut self.ties {
            *element = mesh.node_at(tie.place).max(1) - 1;
        }
        self.energy_norm.fit_to_mesh(mesh, rod.length());
        self.residual.resize(2 * rod.fields() * mesh.slots(), 0.0);
        self.maximised = self.count_maximised();
        self.last_energies = None;
        self.has_changed = true;
    }

    /// Changes to another problem with the same fields. The mesh stretches to follow the stations. If
    /// they are arranged differently it cannot, and nothing can be solved until there is a new mesh.
    pub(crate) fn set(&mut self, problem: &Problem) {
        self.change_to(problem, true);
    }

    /// The same, for a problem so close to the present one that the energy norm need not change.
    pub(crate) fn set_keeping_norm(&mut self, problem: &Problem) {
        self.change_to(problem, false);
    }

    fn change_to(&mut self, problem: &Problem, updates_norm: bool) {
        let old = std::mem::replace(&mut self.problem, problem.clone());
        let rod = &problem.rod;
        let is_new_strip = !rod.has_same_strip(&old.rod);
        if is_new_strip {
            self.supports = Supports::new(problem);
            self.mesh.stretch_to(&rod.values.stations().spans);
            self.ties = Tie::all(rod).into_iter().map(|tie| (0, tie)).collect();
        } else {
            self.supports.follow(&old, problem);
        }
        if is_new_strip || problem.load != old.load {
            self.functional = Functional::on_mesh(problem, &self.mesh);
            if updates_norm {
                self.energy_norm = EnergyNorm::new(rod, &mut self.functional);
            }
            self.forms = [None, None];
        } else if !rod.is_same(&old.rod) || problem.clamping != old.clamping {
            self.functional.set_point_loads(problem);
        }
        self.fit_to_mesh();
    }

    /// Attaches a spring to the present problem, or takes it away.
    pub(crate) fn set_spring(&mut self, spring: Option<Spring>) {
        self.problem.spring = spring;
    }

    /// Changes to a problem with the same fields, on any mesh.
    pub(crate) fn restart(&mut self, problem: &Problem, mesh: Mesh) {
        self.factorisation = None;
        if mesh.degree() != self.mesh.degree() {
            *self = Self::new(problem, mesh);
            return;
        }
        if mesh.width_level() != self.mesh.width_level() {
            self.functional = Functional::on_mesh(&self.problem, &mesh);
        }
        self.mesh = mesh.through(&problem.rod.values.stations().spans);
        if self.rod().theory().inertia.0.varies_along
            || self.rod().values.has_stretches()
            || self.rod().is_nonlinear()
        {
            self.forms = [None, None];
        }
        self.set(problem);
    }

    /// Changes to another mesh for the same problem.
    pub(crate) fn set_mesh(&mut self, mesh: Mesh) {
        self.restart(&self.problem.clone(), mesh);
    }

    pub(crate) fn element_lengths(&self) -> Vec<f64> {
        self.mesh.lengths(self.rod().length())
    }

    /// The greatest share by which an element's length would change, if the mesh followed the stations of another `rod`.
    pub(crate) fn stretch_for(&self, rod: &Rod) -> f64 {
        if rod.has_same_strip(self.rod()) {
            return 0.0;
        }
        let lengths = self
            .mesh
            .stretched_to(&rod.values.stations().spans)
            .lengths(rod.length());
        let pairs = lengths.into_iter().zip(self.element_lengths());
        pairs
            .map(|(new, old)| (new / old - 1.0).abs())
            .fold(0.0, f64::max)
    }

    /// Whether the mesh has a node at each of the problem's stations.
    pub(crate) fn has_stations(&self) -> bool {
        self.mesh
            .can_stretch_to(&self.rod().values.stations().spans)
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

    /// The `unknowns` together with the present mesh.
    pub(crate) fn state(&self, unknowns: Vec<f64>) -> State {
        State {
            mesh: self.mesh.clone(),
            unknowns,
        }
    }

    /// A vector of zeros, one for each unknown.
    pub(crate) fn zero(&self) -> Vec<f64> {
        vec![0.0; self.residual.len()]
    }

    fn node_dofs(&self, node: usize) -> std::ops::Range<usize> {
        self.mesh.node_slot(node, 2 * self.rod().fields())
    }

    /// The degrees of freedom that the support at a `station` acts on.
    pub(crate) fn support_dofs(&self, station: usize) -> std::ops::Range<usize> {
        self.node_dofs(self.support_nodes[station])
    }

    /// Replaces the constraints at a `station`, until the problem changes there.
    pub(crate) fn set_constraints(&mut self, station: usize, constraints: Vec<Constraint>) {
        self.supports.all[station].constraints = constraints;
        self.has_changed = true;
    }

    /// Each constraint from the root to the tip, with the range of its node's degrees of freedom.
    fn constraints(&self) -> impl Iterator<Item = (&Constraint, std::ops::Range<usize>)> {
        let supports = self.supports.all.iter().zip(&self.support_nodes);
        supports.flat_map(move |(support, &node)| {
            let constraints = support.constraints.iter();
            constraints.map(move |constraint| (constraint, self.node_dofs(node)))
        })
    }

    /// Makes `u` meet the constraints.
    pub(crate) fn impose_constraints(&self, u: &mut [f64]) {
        for (constraint, dofs) in self.constraints() {
            let node = &mut u[dofs];
            node[constraint.unknown] = constraint.solved(node, constraint.value);
        }
    }

    /// What is left of some `forces` once the constraints have taken their part.
    pub(crate) fn unbalanced(&self, forces: &[f64]) -> Vec<f64> {
        let mut left = forces.to_vec();
        for (constraint, dofs) in self.constraints() {
            constraint.pass_on(&mut left[dofs]);
        }
        left
    }

    /// Moves the strip beyond each tie rigidly, so that the mean values of `u` pass it. A theory's shapes need that,
    /// since they are measured from the middle of each section.
    pub(crate) fn align_at_ties(&self, u: &mut [f64]) {
        let rod = self.rod();
        let is_constant = |&field: &usize| {
            !rod.is_maximised(field)
                && rod.ansatz.basis[field]
                    .terms()
                    .all(|(_, degree, _)| degree == 0)
        };
        for (element, _) in &self.ties {
            let tied = self.tied(u).into_owned();
            let [near, far] = [*element, element + 1].map(|node| self.node_dofs(node).start);
            for value in (0..rod.fields()).filter(is_constant).map(|field| 2 * field) {
                let shift =
                    (tied[far + value] - u[far + value]) - (tied[near + value] - u[near + value]);
                for node in element + 1..=self.mesh.elements() {
                    u[self.node_dofs(node).start + value] += shift;
                }
            }
        }
    }

    /// Each tie, with the range of its element's degrees of freedom.
    fn ties(&self) -> impl Iterator<Item = (&Tie, std::ops::Range<usize>)> {
        self.ties
            .iter()
            .map(|(element, tie)| (tie, self.mesh.slots_of(*element, 2 * self.rod().fields())))
    }

    /// The state `u`, made to meet the ties. The energy is that of this state.
    fn tied<'a>(&self, u: &'a [f64]) -> Cow<'a, [f64]> {
        let mut tied = Cow::Borrowed(u);
        self.ties()
            .for_each(|(tie, dofs)| tie.impose(&mut tied.to_mut()[dofs]));
        tied
    }

    /// By how much `u` misses each constraint, and then each tie.
    pub(crate) fn gaps(&self, u: &[f64]) -> impl Iterator<Item = f64> {
        let of_ties = self.ties().flat_map(|(tie, dofs)| {
            let mut tied = u[dofs.clone()].to_vec();
            tie.impose(&mut tied);
            minus(&tied, &u[dofs])
        });
        self.constraints()
            .map(|(constraint, dofs)| constraint.gap(&u[dofs]))
            .chain(of_ties)
    }

    /// The force that each constraint exerts, from the last residual.
    ///
    /// It is the virtual work in a smooth motion that moves this constraint alone, and dies out towards
    /// the next supports. The residual at the node itself would have all the round-off of the short
    /// elements there.
    pub(crate) fn constraint_forces(&self) -> Vec<f64> {
        let supports = self.supports.all.iter().zip(&self.support_nodes);
        let supports: Vec<_> = supports
            .filter(|(support, _)| !support.constraints.is_empty())
            .collect();
        let x = |node: usize| self.rod().length() * self.mesh.nodes()[node];
        let mut forces = Vec::new();
        for (index, &(support, &node)) in supports.iter().enumerate() {
            let before = index.checked_sub(1).map_or(0, |before| *supports[before].1);
            let after = supports
                .get(index + 1)
                .map_or(self.mesh.elements(), |next| *next.1);
            for constraint in &support.constraints {
                let (first, mut moved) = (constraint.unknown / 2 * 2, [0.0; 2]);
                moved[constraint.unknown % 2] = 1.0;
                let work = |other: usize| {
                    let span = x(if other < node { before } else { after }) - x(node);
                    let (motion, place) =
                        (cubic(&moved, &[0.0; 2], span), (x(other) - x(node)) / span);
                    let [value, slope] =
                        [0, 1].map(|order| shape_functions::dot(&functions(order, place), &motion));
                    dot(
                        &self.residual[self.node_dofs(other)][first..],
                        &[value, slope / span],
                    )
                };
                let beside: f64 = (before + 1..after)
                    .filter(|&other| other != node)
                    .map(work)
                    .sum();
                forces.push(self.residual[self.node_dofs(node)][constraint.unknown] + beside);
            }
        }
        forces
    }

    /// Each energy, and then the work of the loads.
    pub(crate) fn energies(&mut self, state: &State) -> Vec<f64> {
        if let Some([unknowns, parts]) = &self.last_energies
            && *unknowns == state.unknowns
        {
            return parts.clone();
        }
        let parts = match self.tied(&state.unknowns) {
            Cow::Borrowed(_) => self.functional.energies(state),
            Cow::Owned(unknowns) => self.functional.energies(&State {
                mesh: state.mesh.clone(),
                unknowns,
            }),
        };
        self.last_energies = Some([state.unknowns.clone(), parts.clone()]);
        parts
    }

    /// The value of the functional, without the energy of any spring.
    pub(crate) fn energy(&mut self, u: &[f64]) -> f64 {
        let parts = self.energies(&self.state(u.to_vec()));
        self.functional.combine(&parts)
    }

    /// The size of the terms in [`Self::energy`], which its round-off is relative to.
    pub(crate) fn energy_scale(&self, u: &[f64]) -> f64 {
        self.energy_norm.dot(u, u) + self.energy_norm.prestress * self.rod().length()
    }

    /// Assembles the residual alone. The last factorisation stays as it is.
    pub(crate) fn assemble_residual(&mut self, u: &[f64]) {
        self.assemble_residual_with(u, &mut |_| {});
    }

    /// The same with `further` terms.
    pub(crate) fn assemble_residual_with(&mut self, u: &[f64], further: FurtherTerms<'_>) {
        self.assemble(u, None, None, further);
    }

    /// The part of the residual at `u` that comes from the loads at the stations.
    pub(crate) fn residual_at_stations(&mut self, u: &[f64]) -> Vec<f64> {
        let (u, mut residual) = (&*self.tied(u), self.zero());
        self.functional
            .assemble_at_stations(&self.mesh, u, &mut residual);
        self.ties()
            .for_each(|(tie, dofs)| tie.pass_on(&mut residual[dofs]));
        residual
    }

    /// Whether a `problem` differs from the present one at the stations only.
    pub(crate) fn has_strip_of(&self, problem: &Problem) -> bool {
        problem.rod.has_same_strip(self.rod())
            && problem.load == self.problem.load
            && problem.spring.is_none()
            && self.problem.spring.is_none()
    }

    fn assemble(
        &mut self,
        u: &[f64],
        last_correction: Option<&[f64]>,
        mut tangent: Option<&mut BlockTridiagonal>,
        further: FurtherTerms<'_>,
    ) {
        let u = &*self.tied(u);
        self.functional.assemble(
            &self.mesh,
            u,
            last_correction,
            &mut self.residual,
            tangent.as_deref_mut(),
            further,
        );
        if let Some(Spring { weight, towards }) = self.problem.spring.clone() {
            let force = self.multiply(Form::Stiffness, &minus(u, &towards));
            accumulate(&mut self.residual, weight, &force);
            if let Some(matrix) = tangent {
                self.form(Form::Stiffness).0.add_to(matrix, weight);
            }
        }
        for (element, tie) in &self.ties {
            let dofs = self.mesh.slots_of(*element, 2 * self.problem.rod.fields());
            tie.pass_on(&mut self.residual[dofs]);
        }
    }

    /// Assembles the residual and the tangent stiffness, in the memory of the last factorisation.
    fn tangent_stiffness(
        &mut self,
        u: &[f64],
        last_correction: Option<&[f64]>,
        further: FurtherTerms<'_>,
    ) -> BlockTridiagonal {
        let mut matrix = match self.factorisation.take() {
            Some(old) => old.into_memory(),
            None => {
                let layout = Layout::new(self.rod().fields(), self.mesh.degree());
                BlockTridiagonal::new(layout, Pattern::of(self.rod()), self.mesh.elements())
            }
        };
        if std::mem::take(&mut self.has_changed) {
            let supports = self.supports.all.iter().zip(&self.support_nodes);
            matrix.lengths = self.element_lengths();
            matrix.ties = self.ties.clone();
            matrix.stations = supports
                .map(|(support, &node)| Station::new(node, support.constraints.clone()))
                .collect();
        }
        self.assemble(u, last_correction, Some(&mut matrix), further);
        matrix
    }

    /// Assembles the residual at `u`, and factorises K − shift·M there. Returns the number of
    /// eigenvalues below the shift, with the maximised fields eliminated.
    ///
    /// If Newton's method reached `u` by `last_correction`, then K has the stresses that this
    /// correction predicted, and not those of `u` itself. That is the mixed integration point
    /// method of Magisano, Leonetti and Garcea (2017). At an equilibrium the two are the same.
    pub(crate) fn factorise(
        &mut self,
        u: &[f64],
        last_correction: Option<&[f64]>,
        shift: f64,
    ) -> Result<usize, Failure> {
        self.factorise_with(u, last_correction, shift, &mut |_| {})
    }

    /// The same with `further` terms.
    pub(crate) fn factorise_with(
        &mut self,
        u: &[f64],
        last_correction: Option<&[f64]>,
        shift: f64,
        further: FurtherTerms<'_>,
    ) -> Result<usize, Failure> {
        if !self.has_stations() {
            return Err(Failure::OutOfRange);
        }
        let mut matrix = self.tangent_stiffness(u, last_correction, further);
        if shift != 0.0 {
            self.form(Form::Mass).0.add_to(&mut matrix, -shift);
        }
        let factorisation = self.factorisation.insert(Factorisation::new(matrix));
        let negative = factorisation.negative_pivots().ok_or(Failure::Singular)?;
        // Each maximised unknown brings one negative eigenvalue, also in a stable state.
        negative
            .checked_sub(self.maximised)
            .ok_or(Failure::NotConcave)
    }

    fn count_maximised(&self) -> usize {
        let rod = self.rod();
        let fields = (0..rod.fields()).filter(|&field| rod.is_maximised(field));
        let constraints = self.constraints();
        let held = constraints.filter(|(constraint, _)| rod.is_maximised(constraint.unknown / 2));
        let slots = self.mesh.slots() - self.mesh.degree().slots() * self.ties.len();
        2 * slots * fields.count() - held.count()
    }

    /// Whether the energy is concave in the maximised fields at `u`. If it is not, a count of
    /// pivots says nothing about stability. This may overwrite the last factorisation.
    pub(crate) fn is_concave(&mut self, u: &[f64]) -> bool {
        let maximised = self.maximised;
        if maximised == 0 {
            return true;
        }
        if !self.functional.has_nonlinear_point_loads()
            && is_concave_everywhere(&self.problem.rod, &mut self.functional)
        {
            return true;
        }
        let kept: Vec<bool> = (0..2 * self.rod().fields())
            .map(|dof| self.rod().is_maximised(dof / 2))
            .collect();
        let mut matrix = self.tangent_stiffness(u, None, &mut |_| {});
        matrix.keep_only(&kept);
        let factorisation = self.factorisation.insert(Factorisation::new(matrix));
        factorisation.negative_pivots() == Some(maximised)
    }

    /// Replaces the forces in `vector` by the displacements that they cause, according to the last
    /// factorisation. The constraints move by `gaps`, or stay where they are if that is empty.
    pub(crate) fn solve(&mut self, vector: &mut [f64], gaps: &[f64]) {
        let factorisation = self.factorisation.as_mut().expect("it was factorised");
        factorisation.solve(vector, gaps.iter().copied());
    }

    /// The stiffness of the strip against the free rigid motions, from the last factorisation. Each
    /// entry is relative to the size of the terms that cancel in it.
    ///
    /// Column j is the force on each anchor when anchor j alone moves, and the strip follows.
    pub(crate) fn stiffness_of_anchors(&mut self) -> DMatrix<f64> {
        let anchors: Vec<usize> = self
            .supports
            .free
            .iter()
            .map(|motion| motion.anchor)
            .collect();
        let follow = |&anchor: &usize| {
            let held = self.supports.all[0].constraints.iter();
            let gaps: Vec<f64> = held
                .map(|constraint| f64::from(constraint.unknown == anchor))
                .collect();
            let mut motion = self.zero();
            self.solve(&mut motion, &gaps);
            scaled(1.0 / self.energy_norm.norm(&motion), &motion)
        };
        let motions: Vec<Vec<f64>> = anchors.iter().map(follow).collect();
        let factorisation = self.factorisation.as_ref().expect("it was factorised");
        factorisation.stiffness_between(&motions)
    }

    /// Writes Newton's correction −K⁻¹R at the state `u` that was factorised last. The correction
    /// also makes `u` meet the constraints.
    pub(crate) fn newton_correction(&mut self, u: &[f64], correction: &mut [f64]) {
        for (entry, force) in correction.iter_mut().zip(&self.residual) {
            *entry = -force;
        }
        let mut factorisation = self.factorisation.take().expect("it was factorised");
        factorisation.solve(correction, self.gaps(u));
        self.factorisation = Some(factorisation);
    }

    /// The matrix of a form, which is built on first use, and the mesh that it is on.
    fn form(&mut self, form: Form) -> (&QuadraticForm, &Mesh) {
        let matrix = self.forms[form as usize].get_or_insert_with(|| {
            QuadraticForm::new(form, &self.problem.rod, &self.mesh, &self.energy_norm, None)
        });
        (matrix, &self.mesh)
    }

    /// Takes the mass matrix of vibrations about `u`, which has that of a body at the tip.
    pub(crate) fn vibrate_about(&mut self, u: &[f64]) {
        self.forms[Form::Mass as usize] = Some(self.mass_matrix(u, &TipBody::new(self.rod())));
    }

    /// The mass matrix of the strip and of a `body` at its tip, in the state `u`.
    pub(crate) fn mass_matrix(&self, u: &[f64], body: &TipBody) -> QuadraticForm {
        let about = self.rod().is_nonlinear().then(|| self.state(u.to_vec()));
        let mut matrix = QuadraticForm::new(
            Form::Mass,
            self.rod(),
            &self.mesh,
            &self.energy_norm,
            about.as_ref(),
        );
        matrix.at_tip = body.mass_at(&u[self.node_dofs(self.mesh.elements())]);
        matrix
    }

    /// The matrix of a form times `u`.
    pub(crate) fn multiply(&mut self, form: Form, u: &[f64]) -> Vec<f64> {
        let (matrix, mesh) = self.form(form);
        matrix.multiply(mesh, u)
    }

    /// The mass per length that goes with each field's value. A maximised field has none.
    pub(crate) fn field_masses(&mut self) -> Vec<f64> {
        let fields = self.rod().fields();
        let (mass, _) = self.form(Form::Mass);
        (0..fields).map(|field| mass.of_value(field)).collect()
    }

    /// √(u·M·u). For a plate this is the root of ∫ w² dΩ.
    pub(crate) fn mass_norm(&mut self, u: &[f64]) -> f64 {
        dot(&self.multiply(Form::Mass, u), u).sqrt()
    }
}
