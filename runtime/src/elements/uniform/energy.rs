//! The energy per length of a uniform state, and its first two derivatives.
//!
//! The unknowns are the values of the rod's fields on one cross-section, and then the constants.

use nalgebra::{DMatrix, DVector};

use super::rates::Rates;
use crate::elements::assembly::functional::Functional;
use crate::elements::mesh::shape_functions::Degree;
use crate::elements::section::derivatives::Derivatives;
use crate::elements::section::functions::SectionFunction;
use crate::elements::section::legendre_expansion::LegendreExpansion;
use crate::math::echelon::TrackedSum;
use crate::model::declared::{FieldJet, UniformState};
use crate::model::rod::Rod;

pub(crate) struct UniformEnergy {
    fields: usize,
    /// It is there if the ansatz is nonlinear.
    expansion: Option<LegendreExpansion>,
    rates: Rates,
    functional: Functional,
    /// The mean across the width of what an integration by parts adds to the density.
    by_parts: Option<SectionFunction>,
}

/// The jets of a cross-section whose fields have these values, and no derivatives in x.
fn as_jets(values: &[f64]) -> Vec<f64> {
    values.iter().flat_map(|&value| [value, 0.0, 0.0]).collect()
}

impl UniformEnergy {
    pub(crate) fn new(rod: &Rod, law: &'static UniformState) -> Self {
        let expansion = LegendreExpansion::of(rod);
        let rates = Rates::new(
            expansion.as_ref().map_or(rod, |expansion| &expansion.rod),
            law,
        );
        let by_parts = law
            .energy
            .as_ref()
            .map(|(density, products)| SectionFunction::mean(&rates.carrier, density, products));
        Self {
            fields: rod.fields(),
            expansion,
            functional: Functional::new(&rates.carrier, 0.0, Degree::Cubic),
            by_parts,
            rates,
        }
    }

    /// The fields of the carrier, and then the constants.
    fn variables(&self, unknowns: &[f64]) -> Vec<f64> {
        let (fields, constants) = unknowns.split_at(self.fields);
        let linear: Vec<f64> = match &self.expansion {
            Some(expansion) => expansion
                .jets(0.0, &as_jets(fields))
                .into_iter()
                .step_by(FieldJet::PER_FIELD)
                .collect(),
            None => fields.to_vec(),
        };
        let values = &self.rates.embedding * DVector::from_vec(linear);
        [values.as_slice(), constants].concat()
    }

    pub(crate) fn value(&mut self, unknowns: &[f64]) -> f64 {
        let jets = self.rates.jets(&self.variables(unknowns));
        let densities = self.functional.densities(0.0, &jets);
        let by_parts = self
            .by_parts
            .as_ref()
            .map_or(0.0, |function| function.value(0.0, &jets));
        self.functional.combine(&densities) + self.rates.carrier.width() * by_parts
    }

    /// The gradient and the Hessian.
    pub(crate) fn derivatives(&mut self, unknowns: &[f64]) -> (DVector<f64>, DMatrix<f64>) {
        let variables = self.variables(unknowns);
        let jets = self.rates.jets(&variables);
        let mut outer = self.functional.section(0.0, &jets);
        if let Some(function) = &self.by_parts {
            function.add_derivatives(0.0, &jets, self.rates.carrier.width(), &mut outer);
        }
        let (gradient, hessian) = self.rates.pull_back(&variables, &outer);

        let (values, constants) = (self.rates.carrier.fields(), unknowns.len() - self.fields);
        let (rates, curvature) =
            self.ansatz_derivatives(&unknowns[..self.fields], gradient.rows(0, values).into());
        let mut jacobian = DMatrix::zeros(variables.len(), unknowns.len());
        jacobian
            .view_mut((0, 0), (values, self.fields))
            .copy_from(&rates);
        jacobian
            .view_mut((values, self.fields), (constants, constants))
            .fill_with_identity();
        let mut hessian = jacobian.transpose() * hessian * &jacobian;
        let mut of_fields = hessian.view_mut((0, 0), (self.fields, self.fields));
        of_fields += curvature;
        (jacobian.tr_mul(&gradient), hessian)
    }

    /// The first derivatives of the carrier's fields in the rod's `fields`, and the sum of their second
    /// derivatives, each times its share of the `forces`.
    fn ansatz_derivatives(
        &self,
        fields: &[f64],
        forces: DVector<f64>,
    ) -> (DMatrix<f64>, DMatrix<f64>) {
        let embedding = &self.rates.embedding;
        let Some(expansion) = &self.expansion else {
            return (embedding.clone(), DMatrix::zeros(self.fields, self.fields));
        };
        let forces: Vec<TrackedSum> = as_jets(embedding.tr_mul(&forces).as_slice())
            .into_iter()
            .map(TrackedSum::from)
            .collect();
        let mut second = Derivatives::second(FieldJet::PER_FIELD * self.fields);
        let gradients = expansion.gradients(0.0, &as_jets(fields), Some((&forces, &mut second)));
        let mut rates = DMatrix::zeros(embedding.ncols(), self.fields);
        for (row, gradient) in gradients.iter().step_by(FieldJet::PER_FIELD).enumerate() {
            for &(jet, rate) in gradient {
                rates[(row, FieldJet::at(jet).field)] += rate;
            }
        }
        let value = |field: usize| FieldJet { field, order: 0 };
        let curvature = DMatrix::from_fn(self.fields, self.fields, |row, column| {
            second.hessian(value(row), value(column))
        });
        (embedding * rates, curvature)
    }
}
