//! The work of the forces and moments that act on one cross-section, which is at a node.

use super::quadrature::Jets;
use super::term::{Assembly, EnergyTerm};
use crate::elements::constraints::constraint::{node_dof, node_jets};
use crate::elements::direction::Direction;
use crate::elements::mesh::state::State;
use crate::elements::problem::Problem;
use crate::elements::section::derivatives::Derivatives;
use crate::elements::section::functions::SectionFunction;
use crate::math::lanes::Lanes;
use crate::model::declared::{FieldJet, Load, Work};
use crate::model::stations::SAME_PLACE;

pub(super) struct PointLoads {
    /// Which of the rod's stations this is, counted from the root.
    station: usize,
    /// Where it is, as a fraction of the length and as an x.
    place: f64,
    x: f64,
    /// The work of each force, and the load factor that multiplies it.
    forces: Vec<(SectionFunction, f64)>,
    couples: Vec<Couple>,
}

/// A moment that works on the angle of a direction.
struct Couple {
    moment: f64,
    direction: Direction,
}

impl PointLoads {
    /// The loads at each station where any act.
    pub(super) fn new(problem: &Problem) -> Vec<Self> {
        let stations = problem
            .rod
            .values
            .stations()
            .places
            .iter()
            .copied()
            .enumerate();
        stations
            .map(|(station, place)| Self::at(problem, station, place))
            .filter(|point_load| !(point_load.forces.is_empty() && point_load.couples.is_empty()))
            .collect()
    }

    fn at(problem: &Problem, station: usize, place: f64) -> Self {
        let (rod, load) = (&problem.rod, problem.load);
        let (mut forces, mut couples) = (Vec::new(), Vec::new());
        for Load {
            work,
            coefficients,
            is_of_plate,
            ..
        } in rod.theory().loads
        {
            let is_here = |station| (rod.values.place(station) - place).abs() < SAME_PLACE;
            let grows = load != 0.0 || *is_of_plate;
            if !grows || !work.station().is_some_and(is_here) || rod.values.vanish(coefficients) {
                continue;
            }
            match work {
                Work::Area(_) => {}
                Work::Point(_, work) if *is_of_plate => {
                    forces.push((SectionFunction::profile(&problem.rod_as_held(), work), 1.0))
                }
                Work::Point(_, work) => forces.push((SectionFunction::profile(rod, work), load)),
                Work::Couple(_, moment, [a, b]) => couples.push(Couple {
                    moment: load
                        * (moment.value)(rod.p(), &moment.arguments(rod.p(), [0.0; 2], 0.0)),
                    direction: Direction::new(rod, [a, b], load),
                }),
            }
        }
        Self {
            station,
            place,
            x: place * rod.length(),
            forces,
            couples,
        }
    }

    /// Whether the work is linear in the fields, so that it adds nothing to the tangent stiffness.
    pub(super) fn is_linear(&self) -> bool {
        let is_linear =
            |(work, _): &(SectionFunction, f64)| matches!(work, SectionFunction::Linear(..));
        self.couples.is_empty() && self.forces.iter().all(is_linear)
    }

    /// The derivatives of minus the work with respect to the `jets` at the node.
    fn derivatives(&self, jets: &[f64]) -> Derivatives {
        let (x, mut sum) = (self.x, Derivatives::second(jets.len()));
        for (work, load) in &self.forces {
            work.add_derivatives(x, jets, -load, &mut sum);
        }
        for Couple { moment, direction } in &self.couples {
            direction.add_derivatives(x, jets, -moment, &mut sum);
        }
        sum
    }
}

impl EnergyTerm for PointLoads {
    /// A load at a node has no density.
    fn add_densities(&mut self, _: &Lanes, _: &[Jets], _: &mut [Lanes]) {}

    fn add_section(&mut self, _: f64, _: &[f64], _: &mut Derivatives) {}

    fn add_energies(&mut self, state: &State, length: f64, parts: &mut [f64]) {
        let work = parts.last_mut().expect("the last part is the work");
        let jets = node_jets(state.node(state.mesh.node_at(self.place)));
        for (force, load) in &self.forces {
            *work += load * force.value(self.x, &jets);
        }
        for Couple { moment, direction } in &self.couples {
            *work += moment * direction.angle(state, length, self.place);
        }
    }

    fn assemble(&mut self, assembly: &mut Assembly<'_>) {
        let mesh = assembly.mesh;
        let dofs = mesh.node_slot(mesh.node_at(self.place), assembly.layout.slot);
        let residual = &mut assembly.residual[dofs.clone()];
        if self.is_linear() {
            for (work, load) in &self.forces {
                let SectionFunction::Linear(_, forces) = work else {
                    continue;
                };
                for &(jet, force) in forces {
                    residual[node_dof(FieldJet::at(jet))] -= load * force;
                }
            }
            return;
        }
        let jets = node_jets(&assembly.u[dofs]);
        let derivatives = self.derivatives(&jets);
        let nodal = || {
            (0..jets.len())
                .map(FieldJet::at)
                .filter(|jet| jet.order < 2)
        };
        for jet in nodal() {
            residual[node_dof(jet)] += derivatives.gradient[jet.index()].value();
        }
        if let Some(matrix) = &mut assembly.tangent {
            let stiffness = &mut matrix.stations[self.station].stiffness;
            for column in nodal() {
                stiffness.extend(nodal().map(|row| derivatives.hessian(row, column)));
            }
        }
    }
}
