//! Energies and loads that take a mean across the width, such as the square of the mean strain.
//!
//! The kernel sees one point at a time, so it leaves these out.

use std::sync::Arc;

use super::quadrature::Jets;
use super::term::{EnergyTerm, jets_at_point};
use crate::elements::section::derivatives::Derivatives;
use crate::elements::section::functions::SectionFunction;
use crate::math::lanes::{LANES, Lanes};
use crate::model::declared::Work;
use crate::model::parameters::Values;
use crate::model::rod::Rod;

pub(super) struct WidthMeans {
    densities: Vec<Density>,
    values: Arc<Values>,
}

/// One density per area, averaged across the width.
struct Density {
    /// The part of the functional that it belongs to.
    part: usize,
    /// The sign of that part.
    sign: f64,
    mean: SectionFunction,
    /// The width, and for a load the load factor too. It turns the mean into a density per length.
    factor: f64,
}

impl WidthMeans {
    /// `None` if the theory has no such density.
    pub(super) fn new(rod: &Rod, load: f64) -> Option<Self> {
        let theory = rod.theory();
        let energies = theory.energies.iter().enumerate();
        let energies = energies.map(|(part, energy)| (part, &energy.density, 1.0));
        let loads = theory
            .loads
            .iter()
            .filter_map(|declared| match &declared.work {
                Work::Area(work) => Some((theory.energies.len(), work, load)),
                Work::Point(..) | Work::Couple(..) => None,
            });
        let signs = theory.signs();
        let densities: Vec<Density> = energies
            .chain(loads)
            .filter(|(_, density, _)| !density.is_local())
            .map(|(part, density, factor)| Density {
                part,
                sign: signs[part],
                mean: SectionFunction::mean(rod, density, theory.kernel.products),
                factor: factor * rod.width(),
            })
            .collect();
        (!densities.is_empty()).then(|| Self {
            densities,
            values: Arc::clone(&rod.values),
        })
    }
}

impl EnergyTerm for WidthMeans {
    fn add_densities(&mut self, x: &Lanes, jets: &[Jets], densities: &mut [Lanes]) {
        for point in 0..LANES {
            let (x, jets) = (x[point], jets_at_point(jets, point));
            for density in &self.densities {
                densities[density.part][point] +=
                    density.factor * self.values.taper(x) * density.mean.value(x, &jets);
            }
        }
    }

    fn add_section(&mut self, x: f64, jets: &[f64], section: &mut Derivatives) {
        for density in &self.densities {
            let weight = density.sign * density.factor * self.values.taper(x);
            density.mean.add_derivatives(x, jets, weight, section);
        }
    }
}
