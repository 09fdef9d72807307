//! The work of the loads at one station.

use std::f64::consts::TAU;

use super::constraints::node_unknown;
use super::jets::Derivatives;
use super::problem::Problem;
use super::section::Line;
use super::state::State;
use crate::model::declared::{FieldJet, Work};
use crate::model::parameters::SAME_PLACE;

pub(super) struct PointLoads {
    /// The fraction of the length, and the length.
    place: f64,
    length: f64,
    x: f64,
    load: f64,
    work: Vec<Line>,
    /// Each moment, and the vector on whose angle it works.
    couples: Vec<(f64, [Line; 2])>,
}

impl PointLoads {
    pub(super) fn new(Problem { rod, load, .. }: &Problem, place: f64) -> Self {
        let mut this = Self {
            place,
            length: rod.length(),
            x: place * rod.length(),
            load: *load,
            work: Vec::new(),
            couples: Vec::new(),
        };
        let is_here = |work: &&Work| {
            work.station()
                .is_some_and(|station| (rod.values.place(station) - place).abs() < SAME_PLACE)
        };
        let here = rod
            .theory()
            .loads
            .iter()
            .map(|own| &own.work)
            .filter(is_here);
        for own in here.filter(|own| *load != 0.0 && rod.values.acts(own)) {
            match own {
                Work::Area(_) => {}
                Work::Point(_, work) => this.work.push(Line::profile(rod, work)),
                Work::Couple(_, moment, direction) => {
                    let moment = load * (moment.value)(rod.p(), &[0.0; 2]);
                    this.couples.push((
                        moment,
                        direction
                            .each_ref()
                            .map(|component| Line::profile(rod, component)),
                    ));
                }
            }
        }
        this
    }

    pub(super) fn work(&self, state: &State) -> f64 {
        let jets = node_jets(state.node(state.mesh.node_at(self.place)));
        let forces = self
            .work
            .iter()
            .map(|work| self.load * work.value(self.x, &jets));
        forces
            .chain(self.couples.iter().map(|(moment, direction)| {
                moment * turn(direction, state, self.length, self.place)
            }))
            .sum()
    }

    pub(super) fn is_linear(&self) -> bool {
        self.couples.is_empty()
            && self
                .work
                .iter()
                .all(|work| matches!(work, Line::Linear(..)))
    }

    /// Subtracts the work's gradient with respect to the station's unknowns `node`, and writes the
    /// Hessian of minus the work, which stays empty if the work is linear.
    pub(super) fn linearise(&self, node: &[f64], gradient: &mut [f64], hessian: &mut Vec<f64>) {
        hessian.clear();
        if self.is_linear() {
            for work in &self.work {
                let Line::Linear(_, slope) = work else {
                    continue;
                };
                slope.iter().for_each(|&(jet, force)| {
                    gradient[node_unknown(FieldJet::at(jet))] -= self.load * force
                });
            }
            return;
        }
        let jets = node_jets(node);
        let mut sum = Derivatives::second(jets.len());
        self.work
            .iter()
            .for_each(|work| work.add_derivatives(self.x, &jets, -self.load, &mut sum));
        for (moment, direction) in &self.couples {
            // The angle is atan2(b, a).
            let [a, b] = direction
                .each_ref()
                .map(|component| component.value(self.x, &jets));
            let square = a * a + b * b;
            direction[0].add_derivatives(self.x, &jets, moment * b / square, &mut sum);
            direction[1].add_derivatives(self.x, &jets, -moment * a / square, &mut sum);
            let slopes = direction
                .each_ref()
                .map(|component| component.slope(self.x, &jets));
            for (i, j, second) in [
                (0, 0, 2.0 * a * b),
                (1, 0, b * b - a * a),
                (1, 1, -2.0 * a * b),
            ] {
                sum.add_product(
                    -moment * second / (square * square),
                    slopes[i].iter().copied(),
                    slopes[j].iter().copied(),
                    i != j,
                );
            }
        }
        let held = || {
            (0..jets.len())
                .map(FieldJet::at)
                .filter(|jet| jet.order < 2)
        };
        held().for_each(|jet| gradient[node_unknown(jet)] += sum.gradient[jet.index()].value());
        hessian.extend(
            held()
                .flat_map(|column| held().map(move |row| (row, column)))
                .map(|(row, column)| sum.hessian(row, column)),
        );
    }
}

/// The angle of a vector at the fraction `end` of the length, followed along the rod so that it can pass ±π.
pub(crate) fn turn(direction: &[Line; 2], state: &State, length: f64, end: f64) -> f64 {
    // A quintic can turn through half a circle between its nodes.
    let places = state.mesh.split(state.mesh.degree().slots());
    let mut before = 0.0;
    for &xi in places.nodes().iter().filter(|&&xi| xi < end).chain([&end]) {
        let jets = state.jets(xi, length);
        let [a, b] = direction
            .each_ref()
            .map(|component| component.value(xi * length, &jets));
        let angle = b.atan2(a);
        before = angle + TAU * ((before - angle) / TAU).round();
    }
    before
}

/// The jets at a node, with zeros for the second derivatives.
fn node_jets(node: &[f64]) -> Vec<f64> {
    node.chunks_exact(2)
        .flat_map(|own| [own[0], own[1], 0.0])
        .collect()
}
