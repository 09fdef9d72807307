//! A whole strip in a uniform state, such as a coil or a helix.
//!
//! The cross-section is carried along x by the theory's rates, with the classical Runge–Kutta method.

use super::rates::coefficient_at;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;
use crate::elements::section::legendre_expansion::LegendreExpansion;
use crate::math::gram_schmidt::Vector;
use crate::model::ansatz::Shape;
use crate::model::declared::{FieldJet, UniformState};
use crate::model::rod::Rod;

/// The most that the section turns in one step, in radians.
const TURN_IN_A_STEP: f64 = 0.05;

struct Screw<'a> {
    rod: &'a Rod,
    law: &'a UniformState,
    constants: &'a [f64],
}

impl Screw<'_> {
    /// The derivative in x of the cross-section `shape` at `x`.
    fn slope(&self, x: f64, shape: &Shape) -> Shape {
        let mut slope = self.rod.zero_shape();
        for (index, panel) in self.rod.panels().enumerate() {
            self.add_slope(
                x,
                (&panel, index * panel.theory().unknowns.len()),
                shape,
                &mut slope,
            );
        }
        slope
    }

    /// Adds that of one `panel`, whose series start at the `first`.
    fn add_slope(&self, x: f64, (panel, first): (&Rod, usize), shape: &Shape, slope: &mut Shape) {
        for rate in self.law.rates.iter().filter(|rate| rate.order == 1) {
            let factor: f64 = rate
                .constants
                .iter()
                .map(|&constant| self.constants[constant])
                .product();
            let coefficient = coefficient_at(panel, rate, x);
            let (factor, series) = match rate.source {
                Some(source) => (factor * coefficient[0], &shape.0[first + source]),
                None => (factor, &coefficient),
            };
            for (degree, value) in series.iter().enumerate() {
                slope.add_term(first + rate.unknown, degree, factor * value);
            }
        }
    }

    /// The cross-section at `x + step`, from the `shape` at `x`.
    fn step(&self, x: f64, shape: &Shape, step: f64) -> Shape {
        let (mut next, mut slope) = (shape.clone(), self.rod.zero_shape());
        for (share, weight) in [(0.0, 1.0), (0.5, 2.0), (0.5, 2.0), (1.0, 1.0)] {
            let mut stage = shape.clone();
            stage.add_scaled(share * step, &slope);
            slope = self.slope(x + share * step, &stage);
            next.add_scaled(weight * step / 6.0, &slope);
        }
        next
    }
}

/// The degrees of freedom on `mesh` of the uniform state with these `unknowns`. Its root is that cross-section.
pub(crate) fn whole_strip(
    rod: &Rod,
    law: &UniformState,
    unknowns: &[f64],
    mesh: &Mesh,
) -> Vec<f64> {
    let (fields, constants) = unknowns.split_at(rod.fields());
    let (screw, expansion) = (
        Screw {
            rod,
            law,
            constants,
        },
        LegendreExpansion::of(rod),
    );

    let jets: Vec<f64> = fields.iter().flat_map(|&field| [field, 0.0, 0.0]).collect();
    let (modes, jets) = match &expansion {
        Some(expansion) => (&expansion.rod.ansatz.basis, expansion.jets(0.0, &jets)),
        None => (&rod.ansatz.basis, jets),
    };
    let mut root = rod.zero_shape();
    for (mode, &amount) in modes.iter().zip(jets.iter().step_by(FieldJet::PER_FIELD)) {
        root.add_scaled(amount, mode);
    }

    // The cells are so short that the frame of a curved strip turns little in each.
    let turns = constants[0].hypot(constants[1]) * rod.length() / TURN_IN_A_STEP;
    let steps = turns.ceil() as usize + 2 * rod.cells().len() + 1;
    let step = rod.length() / steps as f64;
    let mut sections = vec![root];
    for index in 0..steps {
        sections.push(screw.step(index as f64 * step, &sections[index], step));
    }

    State::interpolate(mesh, rod.length(), |xi, node| {
        let (x, nearest) = (xi * rod.length(), (xi * steps as f64).round());
        let shape = screw.step(
            nearest * step,
            &sections[nearest as usize],
            x - nearest * step,
        );
        let slope = screw.slope(x, &shape);
        match &expansion {
            Some(expansion) => node.extend(
                expansion
                    .fit(x, &[shape, slope])
                    .chunks_exact(FieldJet::PER_FIELD)
                    .flat_map(|jets| [jets[0], jets[1]]),
            ),
            None => {
                let [values, slopes] = [shape, slope].map(|profile| rod.ansatz.fit(&profile).0);
                node.extend(
                    values
                        .into_iter()
                        .zip(slopes)
                        .flat_map(|(value, slope)| [value, slope]),
                );
            }
        }
    })
}
