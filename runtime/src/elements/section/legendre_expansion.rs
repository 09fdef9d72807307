//! An ansatz that is nonlinear in its fields, expanded in Legendre polynomials across the width.
//!
//! The *expansion* is a linear rod that has one field for each Legendre polynomial in the ansatz. Those
//! fields are functions of the model's own. Everything is evaluated on the expansion, by the theory's
//! kernel, and the chain rule takes the derivatives back to the model's fields.
//!
//! A term that is a function of the fields and y together is interpolated between Gauss points instead. Its value at each of
//! those is one field of the expansion.

use std::sync::Arc;

use nalgebra::{DMatrix, DVector};

use super::derivatives::{Derivatives, SparseGradient};
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;
use crate::math::echelon::TrackedSum;
use crate::math::gram_schmidt::Vector;
use crate::math::legendre::{gauss, inner_product, polynomials};
use crate::model::ansatz::{Ansatz, Shape, interned};
use crate::model::declared::{Basis, FieldJet, OfJets};
use crate::model::rod::{Modes, Rod};
use crate::numerics::newton;

const ORDERS: usize = FieldJet::PER_FIELD;

#[derive(Clone)]
pub(crate) struct LegendreExpansion {
    /// The linear rod. Its fields are the Legendre coefficients of the ansatz, and then any further
    /// fields that have been added to the model.
    pub rod: Rod,
    /// The matrix that takes the solver's fields to the user's.
    to_given: DMatrix<f64>,
    /// For each field of the linear rod that the ansatz gives, its jets, and the y that they are taken at.
    amplitudes: Vec<(&'static [OfJets; 3], f64)>,
}

/// Each of so many Gauss points, and the Legendre series of the polynomial that is one there and zero at the others.
fn interpolants(points: usize) -> Vec<(f64, Vec<f64>)> {
    let interpolant = |&(t, weight): &(f64, f64)| {
        let values = polynomials(points - 1, t, 0).into_iter().enumerate();
        (
            t,
            values
                .map(|(n, value)| (2 * n + 1) as f64 * weight * value)
                .collect(),
        )
    };
    gauss(points).iter().map(interpolant).collect()
}

impl LegendreExpansion {
    /// The expansion of a rod, or `None` if the rod is linear already.
    pub(crate) fn of(rod: &Rod) -> Option<Self> {
        if !rod.is_nonlinear() {
            return None;
        }
        let (theory, declared) = (rod.theory(), rod.definition.fields.len());
        let (mut names, mut basis, mut amplitudes) = (Vec::new(), Vec::new(), Vec::new());
        for (unknown, function, jets) in rod.definition.amplitudes {
            let all = match function {
                Basis::Sampled => interpolants(rod.samples()),
                _ => vec![(0.0, function.series(rod.p()))],
            };
            for (t, series) in all {
                let (mut shape, name) = (Shape::zero(theory), theory.unknowns[*unknown].name);
                for (degree, coefficient) in series.into_iter().enumerate() {
                    shape.add_term(*unknown, degree, coefficient);
                }
                names.push(interned(&match function {
                    Basis::Legendre(degree) => format!("{name}_{degree}"),
                    _ => format!("{name}_other{}", basis.len()),
                }));
                basis.push(shape);
                amplitudes.push((jets, 0.5 * t * rod.width()));
            }
        }
        names.extend(&rod.ansatz.names[declared..]);
        basis.extend_from_slice(&rod.ansatz.given[declared..]);
        let ansatz = Arc::new(Ansatz::with_basis(names, basis.clone(), basis));
        Some(Self {
            rod: Rod {
                modes: Modes::Given(Arc::clone(&ansatz)),
                ansatz,
                ..rod.clone()
            },
            to_given: rod.ansatz.to_given(),
            amplitudes,
        })
    }

    /// Each jet of the expansion that the ansatz gives, and its y.
    fn amplitudes(&self) -> impl Iterator<Item = (&'static OfJets, f64)> {
        let fields = self.amplitudes.iter();
        fields.flat_map(|&(jets, y)| jets.iter().map(move |jet| (jet, y)))
    }

    /// The jets of the user's further fields.
    fn further(&self) -> impl Iterator<Item = FieldJet> + use<> {
        (ORDERS * self.rod.definition.fields.len()..ORDERS * self.to_given.nrows())
            .map(FieldJet::at)
    }

    /// The gradient of one of the user's jets with respect to the solver's.
    fn gradient_of(&self, given: FieldJet) -> SparseGradient {
        let weights = self.to_given.row(given.field);
        let nonzero = weights
            .iter()
            .enumerate()
            .filter(|(_, weight)| **weight != 0.0);
        nonzero
            .map(|(field, &weight)| (FieldJet { field, ..given }.index(), weight))
            .collect()
    }

    fn given_jet(&self, jet: FieldJet, jets: &[f64]) -> f64 {
        self.to_given
            .row(jet.field)
            .iter()
            .zip(jets[jet.order..].iter().step_by(ORDERS))
            .map(|(weight, value)| weight * value)
            .sum()
    }

    fn arguments(&self, function: &OfJets, place: [f64; 2], jets: &[f64]) -> Vec<f64> {
        place
            .into_iter()
            .chain(function.inputs.iter().map(|&jet| self.given_jet(jet, jets)))
            .collect()
    }

    /// The jets of the expansion, from the solver's. Any further entries of `jets` are passed on
    /// unchanged.
    pub(crate) fn jets(&self, x: f64, jets: &[f64]) -> Vec<f64> {
        let amplitudes = self.amplitudes().map(|(amplitude, y)| {
            (amplitude.value)(self.rod.p(), &self.arguments(amplitude, [x, y], jets))
        });
        let further = self.further().map(|jet| self.given_jet(jet, jets));
        amplitudes
            .chain(further)
            .chain(jets[ORDERS * self.to_given.nrows()..].iter().copied())
            .collect()
    }

    /// The gradient of each of the expansion's jets. If `second` has the forces on those jets and a
    /// sum, then each force times the second derivatives of its jet is added to that sum.
    pub(crate) fn gradients(
        &self,
        x: f64,
        jets: &[f64],
        mut second: Option<(&[TrackedSum], &mut Derivatives)>,
    ) -> Vec<SparseGradient> {
        let mut gradients = Vec::new();
        for (index, (amplitude, y)) in self.amplitudes().enumerate() {
            let (pairs, code) = amplitude.derivatives;
            let mut outputs = vec![0.0; amplitude.inputs.len() + pairs.len()];
            code(
                self.rod.p(),
                &self.arguments(amplitude, [x, y], jets),
                &mut outputs,
            );
            let inputs: Vec<SparseGradient> = amplitude
                .inputs
                .iter()
                .map(|&jet| self.gradient_of(jet))
                .collect();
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
            gradients.push(
                inputs
                    .iter()
                    .zip(&outputs)
                    .flat_map(|(input, rate)| {
                        input.iter().map(move |&(jet, weight)| (jet, rate * weight))
                    })
                    .collect(),
            );
        }
        gradients.extend(self.further().map(|jet| self.gradient_of(jet)));
        gradients
    }

    /// Zero derivatives with respect to the expansion's jets, up to the same order as `like`.
    pub(crate) fn empty_like(&self, like: &Derivatives) -> Derivatives {
        let jets = ORDERS * self.rod.fields();
        if like.hessian.is_empty() {
            Derivatives::first(jets)
        } else {
            Derivatives::second(jets)
        }
    }

    /// The chain rule: takes derivatives `outer` with respect to the expansion's jets, and adds
    /// them to `sum` as derivatives with respect to the solver's `jets`.
    pub(crate) fn pull_back(
        &self,
        x: f64,
        jets: &[f64],
        outer: &Derivatives,
        sum: &mut Derivatives,
    ) {
        let has_hessian = !sum.hessian.is_empty();
        let gradients =
            self.gradients(x, jets, has_hessian.then_some((&outer.gradient, &mut *sum)));
        for (row, (gradient, force)) in gradients.iter().zip(&outer.gradient).enumerate() {
            gradient
                .iter()
                .for_each(|&(jet, rate)| sum.gradient[jet] = sum.gradient[jet] + *force * rate);
            for (column, other) in gradients.iter().enumerate().filter(|_| has_hessian) {
                let entry = outer.hessian(FieldJet::at(row), FieldJet::at(column));
                if entry != 0.0 {
                    sum.add_product(
                        entry,
                        gradient.iter().copied(),
                        other.iter().copied(),
                        false,
                    );
                }
            }
        }
    }

    /// The same surface, in the fields of the expansion.
    pub(crate) fn state(&self, state: &State) -> State {
        let length = self.rod.length();
        let unknowns = State::interpolate(&state.mesh, length, |xi, node| {
            node.extend(
                self.jets(xi * length, &state.jets(xi, length))
                    .chunks_exact(ORDERS)
                    .flat_map(|jets| [jets[0], jets[1]]),
            );
        });
        State {
            mesh: state.mesh.clone(),
            unknowns,
        }
    }

    /// The solver's jets that come nearest to `targets`, by the Gauss–Newton method. The targets
    /// are the section's shape, and then its derivative in x.
    pub(crate) fn fit(&self, x: f64, targets: &[Shape]) -> Vec<f64> {
        let count = self.to_given.nrows();
        let mut jets = vec![0.0; ORDERS * count];
        for (order, target) in targets.iter().enumerate() {
            let with_fields = |fields: &[f64]| {
                let mut all = jets.clone();
                for (field, &value) in fields.iter().enumerate() {
                    all[FieldJet { field, order }.index()] = value;
                }
                all
            };
            let mut fields = vec![0.0; count];
            newton::solve_small(&mut fields, |fields| {
                self.gauss_newton_correction(x, &with_fields(fields), order, target)
            });
            jets = with_fields(&fields);
        }
        jets
    }

    /// The correction of the jets of one `order` that brings the section nearest to `target`, to
    /// first order.
    fn gauss_newton_correction(
        &self,
        x: f64,
        jets: &[f64],
        order: usize,
        target: &Shape,
    ) -> Option<Vec<f64>> {
        let count = self.to_given.nrows();
        let (mut misfit, mut tangents) =
            (target.clone(), vec![Shape::zero(self.rod.theory()); count]);
        let expanded = self
            .jets(x, jets)
            .into_iter()
            .zip(self.gradients(x, jets, None));
        let of_this_order = expanded.skip(order).step_by(ORDERS);
        for (mode, (amplitude, gradient)) in self.rod.ansatz.basis.iter().zip(of_this_order) {
            misfit.add_scaled(-amplitude, mode);
            for &(jet, rate) in gradient.iter().filter(|(jet, _)| jet % ORDERS == order) {
                tangents[jet / ORDERS].add_scaled(rate, mode);
            }
        }
        let dot = |a: &Shape, b: &Shape| -> f64 {
            a.0.iter().zip(&b.0).map(|(a, b)| inner_product(a, b)).sum()
        };
        let normal = DMatrix::from_fn(count, count, |a, b| dot(&tangents[a], &tangents[b]));
        let right = DVector::from_fn(count, |a, _| dot(&tangents[a], &misfit));
        let correction: Vec<f64> = normal.cholesky()?.solve(&right).iter().copied().collect();
        correction
            .iter()
            .all(|entry| entry.is_finite())
            .then_some(correction)
    }
}

/// A state together with the width mode that each of its fields multiplies. For a nonlinear ansatz,
/// both are those of its expansion.
pub(crate) fn as_linear(rod: &Rod, state: &State) -> (State, Arc<Ansatz>) {
    LegendreExpansion::of(rod).map_or_else(
        || (state.clone(), Arc::clone(&rod.ansatz)),
        |expansion| (expansion.state(state), expansion.rod.ansatz),
    )
}

/// The unknowns of `rod` on `mesh` that best fit another surface, which is the fields of `state`
/// times `modes`.
pub(crate) fn fitted(rod: &Rod, state: &State, modes: &[Shape], mesh: &Mesh) -> Vec<f64> {
    let Some(expansion) = LegendreExpansion::of(rod) else {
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
                .for_each(|(target, &value)| target.add_scaled(value, mode));
        }
        node.extend(
            expansion
                .fit(xi * rod.length(), &targets)
                .chunks_exact(ORDERS)
                .flat_map(|jets| [jets[0], jets[1]]),
        );
    })
}
