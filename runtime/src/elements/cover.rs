//! A nonlinear ansatz, as a map into a linear rod that covers it.
//!
//! The cover has a field for each Legendre polynomial that the ansatz can excite. Everything is
//! evaluated there, by the theory's own kernel, and comes back through the chain rule.

use std::sync::Arc;

use nalgebra::{DMatrix, DVector};

use super::jets::{Derivatives, Slope};
use super::mesh::Mesh;
use super::state::State;
use crate::model::ansatz::{Ansatz, Shape, interned};
use crate::model::declared::{FieldJet, OfJets};
use crate::model::echelon::Tally;
use crate::model::legendre::inner_product;
use crate::model::rod::{Modes, Rod};

const ORDERS: usize = FieldJet::PER_FIELD;
/// A shape that the ansatz can take is found in a few steps, and any other need not be fitted exactly.
const MOST_STEPS: usize = 30;

#[derive(Clone)]
pub(crate) struct Cover {
    /// Its fields are the model's amplitudes, and then any further fields as they are.
    pub rod: Rod,
    /// From the solver's fields to the user's.
    to_given: DMatrix<f64>,
}

impl Cover {
    /// `None` for a rod that is linear.
    pub(crate) fn of(rod: &Rod) -> Option<Self> {
        if !rod.is_nonlinear() {
            return None;
        }
        let (theory, declared) = (rod.theory(), rod.definition.fields.len());
        let (mut names, mut basis) = (Vec::new(), Vec::new());
        for &(unknown, degree, _) in rod.definition.amplitudes {
            let mut shape = Shape::zero(theory);
            shape.add_term(unknown, degree, 1.0);
            names.push(interned(&format!(
                "{}_{degree}",
                theory.unknowns[unknown].name
            )));
            basis.push(shape);
        }
        names.extend(&rod.ansatz.names[declared..]);
        basis.extend_from_slice(&rod.ansatz.given[declared..]);
        let ansatz = Arc::new(Ansatz {
            names,
            given: basis.clone(),
            basis,
        });
        Some(Self {
            rod: Rod {
                modes: Modes::Given(Arc::clone(&ansatz)),
                ansatz,
                ..rod.clone()
            },
            to_given: rod.ansatz.to_given(),
        })
    }

    fn amplitudes(&self) -> impl Iterator<Item = &'static OfJets> + use<> {
        self.rod
            .definition
            .amplitudes
            .iter()
            .flat_map(|(.., jets)| jets)
    }

    /// The jets of the user's further fields.
    fn further(&self) -> impl Iterator<Item = FieldJet> + use<> {
        (ORDERS * self.rod.definition.fields.len()..ORDERS * self.to_given.nrows())
            .map(FieldJet::at)
    }

    /// One of the user's jets, in the solver's.
    fn slope_of(&self, given: FieldJet) -> Slope {
        let weights = self.to_given.row(given.field);
        let own = weights
            .iter()
            .enumerate()
            .filter(|(_, weight)| **weight != 0.0);
        own.map(|(field, &weight)| (FieldJet { field, ..given }.index(), weight))
            .collect()
    }

    fn given(&self, jet: FieldJet, jets: &[f64]) -> f64 {
        self.to_given
            .row(jet.field)
            .iter()
            .zip(jets[jet.order..].iter().step_by(ORDERS))
            .map(|(weight, own)| weight * own)
            .sum()
    }

    fn arguments(&self, own: &OfJets, x: f64, jets: &[f64]) -> Vec<f64> {
        [x, 0.0]
            .into_iter()
            .chain(own.inputs.iter().map(|&jet| self.given(jet, jets)))
            .collect()
    }

    /// The cover's jets. Whatever follows the solver's in `jets` follows them too.
    pub(crate) fn jets(&self, x: f64, jets: &[f64]) -> Vec<f64> {
        let amplitudes = self
            .amplitudes()
            .map(|own| (own.value)(self.rod.p(), &self.arguments(own, x, jets)));
        let further = self.further().map(|jet| self.given(jet, jets));
        amplitudes
            .chain(further)
            .chain(jets[ORDERS * self.to_given.nrows()..].iter().copied())
            .collect()
    }

    /// The slope of each of the cover's jets. With `second`, their second derivatives times these
    /// forces are added to that sum.
    fn slopes(
        &self,
        x: f64,
        jets: &[f64],
        mut second: Option<(&[Tally], &mut Derivatives)>,
    ) -> Vec<Slope> {
        let mut slopes = Vec::new();
        for (index, own) in self.amplitudes().enumerate() {
            let (pairs, code) = own.derivatives;
            let mut outputs = vec![0.0; own.inputs.len() + pairs.len()];
            code(self.rod.p(), &self.arguments(own, x, jets), &mut outputs);
            let inputs: Vec<Slope> = own.inputs.iter().map(|&jet| self.slope_of(jet)).collect();
            if let Some((forces, sum)) = &mut second {
                for (&[row, column], entry) in pairs.iter().zip(&outputs[inputs.len()..]) {
                    sum.add_product(
                        forces[index].value() * entry,
                        inputs[row].iter().copied(),
                        inputs[column].iter().copied(),
                        row != column,
                    );
                }
            }
            slopes.push(
                inputs
                    .iter()
                    .zip(&outputs)
                    .flat_map(|(input, rate)| {
                        input.iter().map(move |&(jet, weight)| (jet, rate * weight))
                    })
                    .collect(),
            );
        }
        slopes.extend(self.further().map(|jet| self.slope_of(jet)));
        slopes
    }

    /// Room for derivatives with respect to the cover's jets, of the orders that `like` has.
    pub(crate) fn room(&self, like: &Derivatives) -> Derivatives {
        let jets = ORDERS * self.rod.fields();
        if like.hessian.is_empty() {
            Derivatives::first(jets)
        } else {
            Derivatives::second(jets)
        }
    }

    /// Adds to `sum` the derivatives that are `outer` with respect to the cover's jets.
    pub(crate) fn pull_back(
        &self,
        x: f64,
        jets: &[f64],
        outer: &Derivatives,
        sum: &mut Derivatives,
    ) {
        let has_hessian = !sum.hessian.is_empty();
        let slopes = self.slopes(x, jets, has_hessian.then_some((&outer.gradient, &mut *sum)));
        for (row, (slope, force)) in slopes.iter().zip(&outer.gradient).enumerate() {
            slope
                .iter()
                .for_each(|&(jet, rate)| sum.gradient[jet] = sum.gradient[jet] + *force * rate);
            for (column, other) in slopes.iter().enumerate().filter(|_| has_hessian) {
                let entry = outer.hessian(FieldJet::at(row), FieldJet::at(column));
                if entry != 0.0 {
                    sum.add_product(entry, slope.iter().copied(), other.iter().copied(), false);
                }
            }
        }
    }

    /// The same surface in the cover's fields.
    pub(crate) fn state(&self, own: &State) -> State {
        let length = self.rod.length();
        let unknowns = State::interpolate(&own.mesh, length, |xi, node| {
            node.extend(
                self.jets(xi * length, &own.jets(xi, length))
                    .chunks_exact(ORDERS)
                    .flat_map(|jets| [jets[0], jets[1]]),
            );
        });
        State {
            mesh: own.mesh.clone(),
            unknowns,
        }
    }

    /// The solver's fields that come nearest to `targets`, which are the section's shape and then
    /// its derivative in x, by the method of Gauss and Newton. The jets are returned.
    pub(crate) fn fit(&self, x: f64, targets: &[Shape]) -> Vec<f64> {
        let (count, basis) = (self.to_given.nrows(), &self.rod.ansatz.basis);
        let dot = |a: &Shape, b: &Shape| {
            a.0.iter()
                .zip(&b.0)
                .map(|(a, b)| inner_product(a, b))
                .sum::<f64>()
        };
        let mut jets = vec![0.0; ORDERS * count];
        for (order, target) in targets.iter().enumerate() {
            for _ in 0..MOST_STEPS {
                let (mut left, mut tangents) =
                    (target.clone(), vec![Shape::zero(self.rod.theory()); count]);
                let own = self
                    .jets(x, &jets)
                    .into_iter()
                    .zip(self.slopes(x, &jets, None))
                    .skip(order)
                    .step_by(ORDERS);
                for (mode, (amplitude, slope)) in basis.iter().zip(own) {
                    left.add_scaled(-amplitude, mode);
                    slope
                        .iter()
                        .filter(|(jet, _)| jet % ORDERS == order)
                        .for_each(|&(jet, rate)| tangents[jet / ORDERS].add_scaled(rate, mode));
                }
                let normal = DMatrix::from_fn(count, count, |a, b| dot(&tangents[a], &tangents[b]));
                let step = normal.cholesky().map(|factors| {
                    factors.solve(&DVector::from_fn(count, |a, _| dot(&tangents[a], &left)))
                });
                let Some(step) = step.filter(|step| step.iter().all(|own| own.is_finite())) else {
                    break;
                };
                let mut has_moved = false;
                for (jet, own) in jets[order..].iter_mut().step_by(ORDERS).zip(&step) {
                    *jet += own;
                    has_moved |= own.abs() > 1e-12 * jet.abs();
                }
                if !has_moved {
                    break;
                }
            }
        }
        jets
    }
}

/// A state, with the mode that each of its fields multiplies. That is the cover's for a nonlinear rod.
pub(crate) fn as_linear(rod: &Rod, state: &State) -> (State, Arc<Ansatz>) {
    Cover::of(rod).map_or_else(
        || (state.clone(), Arc::clone(&rod.ansatz)),
        |cover| (cover.state(state), cover.rod.ansatz),
    )
}

/// The unknowns of `rod` on `mesh` for the surface that has the fields of `state` times `modes`.
pub(crate) fn fitted(rod: &Rod, state: &State, modes: &[Shape], mesh: &Mesh) -> Vec<f64> {
    let Some(cover) = Cover::of(rod) else {
        return state
            .mixed(&rod.ansatz.fit_all(modes))
            .on(mesh, rod.length());
    };
    State::interpolate(mesh, rod.length(), |xi, node| {
        let mut targets = vec![Shape::zero(rod.theory()); 2];
        for (mode, jets) in modes
            .iter()
            .zip(state.jets(xi, rod.length()).chunks_exact(ORDERS))
        {
            targets
                .iter_mut()
                .zip(jets)
                .for_each(|(target, &own)| target.add_scaled(own, mode));
        }
        node.extend(
            cover
                .fit(xi * rod.length(), &targets)
                .chunks_exact(ORDERS)
                .flat_map(|jets| [jets[0], jets[1]]),
        );
    })
}
