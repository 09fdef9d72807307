//! The energies of an ansatz that is nonlinear in its fields, or whose shapes change along x.
//!
//! They are evaluated on the ansatz's [`LegendreExpansion`], which is a linear rod. The chain rule
//! takes the derivatives back to the model's own fields.

use super::quadrature::Jets;
use super::term::{EnergyTerm, jets_at_point};
use crate::elements::section::derivatives::Derivatives;
use crate::elements::section::legendre_expansion::LegendreExpansion;
use crate::math::lanes::{LANES, Lanes};
use crate::model::declared::FieldJet;

pub(super) struct NonlinearAnsatz {
    pub expansion: LegendreExpansion,
    /// The terms of the expansion's rod.
    pub terms: Vec<Box<dyn EnergyTerm>>,
}

impl EnergyTerm for NonlinearAnsatz {
    fn add_densities(&mut self, x: &Lanes, jets: &[Jets], densities: &mut [Lanes]) {
        let mut expanded = vec![Jets::default(); self.expansion.rod.fields()];
        for point in 0..LANES {
            let at_point = self.expansion.jets(x[point], &jets_at_point(jets, point));
            for (jet, value) in expanded.as_flattened_mut().iter_mut().zip(at_point) {
                jet[point] = value;
            }
        }
        for term in &mut self.terms {
            term.add_densities(x, &expanded, densities);
        }
    }

    fn add_section(&mut self, x: f64, jets: &[f64], section: &mut Derivatives) {
        let expanded = self.expansion.jets(x, jets);
        let mut outer = Derivatives::second(FieldJet::PER_FIELD * self.expansion.rod.fields());
        for term in &mut self.terms {
            term.add_section(x, &expanded, &mut outer);
        }
        self.expansion.pull_back(x, jets, &outer, section);
    }
}
