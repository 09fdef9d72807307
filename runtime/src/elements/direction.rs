//! The angle atan2(b, a) of a vector (a, b) that turns with the strip, counted through whole turns.
//!
//! A state alone fixes the angle only up to whole turns. So the count starts at a support that
//! prescribes the vector, where the angle is followed as the load grows. From there it is followed
//! along the strip.

use std::f64::consts::TAU;

use super::constraints::constraint::{jet_of_dof, node_jets};
use super::constraints::supports::{Support, partly_loaded};
use super::mesh::state::State;
use super::section::derivatives::Derivatives;
use super::section::functions::SectionFunction;
use crate::model::declared::{Expression, FieldJet};
use crate::model::rod::Rod;

pub(crate) struct Direction {
    components: [SectionFunction; 2],
    /// A fraction of the length, and the angle there to well within half a turn.
    known: (f64, f64),
}

/// The angle that differs from `angle` by whole turns, and is nearest to `near`.
fn nearest(angle: f64, near: f64) -> f64 {
    angle + TAU * ((near - angle) / TAU).round()
}

impl Direction {
    /// The direction when the share `load` of the prescribed values acts.
    pub(crate) fn new(rod: &Rod, components: [&'static Expression; 2], load: f64) -> Self {
        let mut this = Self {
            components: components.map(|component| SectionFunction::profile(rod, component)),
            known: (0.0, 0.0),
        };
        let steps = rod.steps_to_prescribe();
        if steps == 1 {
            return this;
        }
        let Some(index) = partly_loaded(rod, 1.0)
            .iter()
            .position(|partial| this.is_held_by(rod, partial))
        else {
            return this;
        };
        for step in 1..=steps {
            let support = &partly_loaded(rod, load * step as f64 / steps as f64)[index];
            let mut node = vec![0.0; 2 * rod.fields()];
            for constraint in &support.constraints {
                node[constraint.unknown] = constraint.value;
            }
            let angle = this.principal(support.place * rod.length(), &node_jets(&node));
            this.known = (support.place, nearest(angle, this.known.1));
        }
        this
    }

    /// Whether `support` prescribes all that the vector depends on.
    fn is_held_by(&self, rod: &Rod, support: &Support) -> bool {
        let (x, at_rest) = (
            support.place * rod.length(),
            vec![0.0; FieldJet::PER_FIELD * rod.fields()],
        );
        let is_held = |jet: usize| {
            let mut constraints = support.constraints.iter();
            constraints.any(|constraint| {
                constraint.others.is_empty() && jet_of_dof(constraint.unknown).index() == jet
            })
        };
        let mut rates = self
            .components
            .iter()
            .flat_map(|component| component.gradient(x, &at_rest));
        rates.all(|(jet, _)| is_held(jet))
    }

    /// Adds `weight` times the derivatives of the angle with respect to the `jets`.
    pub(crate) fn add_derivatives(&self, x: f64, jets: &[f64], weight: f64, sum: &mut Derivatives) {
        let vector = &self.components;
        // The angle θ has dθ = (a db − b da)/r², where r² = a² + b².
        let [a, b] = vector.each_ref().map(|component| component.value(x, jets));
        let square = a * a + b * b;
        vector[0].add_derivatives(x, jets, -weight * b / square, sum);
        vector[1].add_derivatives(x, jets, weight * a / square, sum);
        // These are its second derivatives with respect to a and b, times r⁴.
        let second = [
            (0, 0, 2.0 * a * b),
            (1, 0, b * b - a * a),
            (1, 1, -2.0 * a * b),
        ];
        let gradients = vector
            .each_ref()
            .map(|component| component.gradient(x, jets));
        for (i, j, entry) in second {
            let [rows, columns] = [i, j].map(|component| gradients[component].iter().copied());
            sum.add_product(weight * entry / (square * square), rows, columns, i != j);
        }
    }

    /// The angle between −π and π.
    fn principal(&self, x: f64, jets: &[f64]) -> f64 {
        let [a, b] = self
            .components
            .each_ref()
            .map(|component| component.value(x, jets));
        b.atan2(a)
    }

    /// The angle at the fraction `end` of the length.
    pub(crate) fn angle(&self, state: &State, length: f64, end: f64) -> f64 {
        let (start, known) = self.known;
        // A quintic can turn through half a circle between its nodes, so it is sampled halfway too.
        let finer = state.mesh.split(state.mesh.degree().slots());
        let is_between = |xi: &f64| start.min(end) < *xi && *xi < start.max(end);
        let mut places: Vec<f64> = finer.nodes().iter().copied().filter(is_between).collect();
        if end < start {
            places.reverse();
        }
        let way = [start].into_iter().chain(places).chain([end]);
        way.fold(known, |before, xi| {
            nearest(self.principal(xi * length, &state.jets(xi, length)), before)
        })
    }
}
