//! A system's residual and its factorised tangent stiffness.

use nalgebra::DMatrix;

use super::System;
use crate::elements::assembly::functional::FurtherTerms;
use crate::elements::concavity::is_concave_everywhere;
use crate::elements::linear_algebra::block::Layout;
use crate::elements::linear_algebra::factorisation::Factorisation;
use crate::elements::linear_algebra::matrix::{BlockTridiagonal, Station};
use crate::elements::linear_algebra::pattern::Pattern;
use crate::elements::problem::{Problem, Spring};
use crate::elements::quadratic_forms::Form;
use crate::math::vectors::{accumulate, minus, scaled};
use crate::numerics::equations::Failure;

impl System {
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

    pub(super) fn assemble(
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
                BlockTridiagonal::new(
                    layout,
                    Pattern::of(self.rod()),
                    self.mesh.elements(),
                    self.spare.take(),
                )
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

    pub(super) fn count_maximised(&self) -> usize {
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
}
