//! The work of a small model's loads where no element tensor fits it, as with the sine of an angle.

use std::sync::Arc;

use pulp::Scalar;

use super::basis::Coordinates;
use super::block::Block;
use super::jets::Derivatives;
use super::quadrature::{Jets, RULE, add_square};
use crate::model::declared::{OfJets, Terms, Work};
use crate::model::lanes::{LANES, Lanes};
use crate::model::parameters::Values;
use crate::model::rod::Rod;

pub(super) struct OtherWork {
    density: &'static OfJets,
    values: Arc<Values>,
    load: f64,
    /// Room for x, y and the inputs; for the derivatives at one point, and at all; and for the jets.
    arguments: Vec<f64>,
    at_point: Vec<f64>,
    derivatives: Vec<Lanes>,
    jets: Vec<Jets>,
}

impl OtherWork {
    /// `None` unless such a load acts.
    pub(super) fn new(rod: &Rod, terms: &'static Terms, load: f64) -> Option<Self> {
        let density = terms.other_work.as_ref().filter(|_| load != 0.0)?;
        let acts = rod
            .theory()
            .loads
            .iter()
            .any(|own| matches!(own.work, Work::Area(_)) && rod.values.acts(&own.work));
        let count = density.inputs.len() + density.derivatives.0.len();
        acts.then(|| Self {
            density,
            values: Arc::clone(&rod.values),
            load,
            arguments: vec![0.0; 2 + density.inputs.len()],
            at_point: vec![0.0; count],
            derivatives: vec![[0.0; LANES]; count],
            jets: vec![Jets::default(); rod.fields()],
        })
    }

    /// Adds the work per length at the places `x`.
    pub(super) fn add_density(&mut self, x: &Lanes, jets: &[Jets], sum: &mut Lanes) {
        for lane in 0..LANES {
            self.arguments[0] = x[lane];
            for (argument, jet) in self.arguments[2..].iter_mut().zip(self.density.inputs) {
                *argument = jets[jet.field][jet.order][lane];
            }
            sum[lane] += self.load * (self.density.value)(self.values.all(), &self.arguments);
        }
    }

    /// Subtracts its Hessian with respect to the jets at one place.
    pub(super) fn add_section(&mut self, x: f64, jets: &[f64], section: &mut Derivatives) {
        let OfJets {
            inputs,
            derivatives: (pairs, code),
            ..
        } = self.density;
        self.arguments[0] = x;
        for (argument, jet) in self.arguments[2..].iter_mut().zip(*inputs) {
            *argument = jets[jet.index()];
        }
        code(self.values.all(), &self.arguments, &mut self.at_point);
        let unit = |input: usize| std::iter::once((inputs[input].index(), 1.0));
        for (&[row, column], second) in pairs.iter().zip(&self.at_point[inputs.len()..]) {
            section.add_product(-self.load * second, unit(row), unit(column), row != column);
        }
    }

    /// Subtracts its gradient and Hessian on an element whose Gauss points are at `x`.
    #[inline(always)]
    pub(super) fn linearise(
        &mut self,
        x: &Lanes,
        z: &[Coordinates],
        gradient: &mut [Coordinates],
        block: &mut Block<'_>,
    ) {
        let OfJets {
            inputs,
            derivatives: (pairs, code),
            ..
        } = self.density;
        RULE.sample(Scalar, z, block.h, &mut self.jets);
        for lane in 0..LANES {
            self.arguments[0] = x[lane];
            for (argument, jet) in self.arguments[2..].iter_mut().zip(*inputs) {
                *argument = self.jets[jet.field][jet.order][lane];
            }
            code(self.values.all(), &self.arguments, &mut self.at_point);
            for (lanes, own) in self.derivatives.iter_mut().zip(&self.at_point) {
                lanes[lane] = -self.load * own;
            }
        }
        // The jets have served, so they make room for the forces.
        self.jets.fill(Jets::default());
        for (jet, force) in inputs.iter().zip(&self.derivatives) {
            self.jets[jet.field][jet.order] = *force;
        }
        RULE.add_forces(Scalar, &self.jets, block.h, gradient);
        for (pair, stiffness) in pairs.iter().zip(&self.derivatives[inputs.len()..]) {
            let pair = pair.map(|input| inputs[input]);
            add_square(block, pair, 1.0, &RULE.square(pair, stiffness));
        }
    }
}
