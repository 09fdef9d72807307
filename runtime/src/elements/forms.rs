//! Positive quadratic forms of the minimised fields: the inertia, and the fields' own stiffness.

use super::basis::{Coordinates, dot, gather, scatter};
use super::block::{Block, Layout};
use super::cover::Cover;
use super::functional::gauss_places;
use super::jets::Derivatives;
use super::mesh::Mesh;
use super::metric::Metric;
use super::quadrature::{RULE, Square, add_square, scale_of};
use super::section::Line;
use super::state::State;
use crate::model::declared::FieldJet;
use crate::model::lanes::{LANES, Lanes, add_scaled};
use crate::model::rod::Rod;

/// An entry this far below the diagonal ones beside it is the round-off of orthogonal modes.
const ORTHOGONAL: f64 = 1e-13;

#[derive(Clone, Copy)]
pub(crate) enum Form {
    /// The theory's inertia, with the mass matrix M.
    Inertia,
    /// The squares in the energy. It resists short and long waves alike.
    Stiffness,
}

/// A form's matrix per length, as its entries on and below the diagonal.
pub(super) struct Quadratic {
    length: f64,
    /// One list for a uniform rod, or else one for each element.
    entries: Vec<Vec<([FieldJet; 2], Square)>>,
}

impl Quadratic {
    /// The inertia of a nonlinear rod depends on the state that it vibrates `about`.
    pub(super) fn new(
        form: Form,
        rod: &Rod,
        mesh: &Mesh,
        metric: &Metric,
        about: Option<&State>,
    ) -> Self {
        let entries = match form {
            Form::Inertia => inertia(rod, mesh, about),
            Form::Stiffness => {
                let jets = (0..FieldJet::PER_FIELD * rod.fields())
                    .map(FieldJet::at)
                    .filter(|jet| !rod.is_maximised(jet.field));
                let squares = jets.map(|jet| {
                    (
                        [jet; 2],
                        [2.0 * metric.weights[jet.field][jet.order]; LANES],
                    )
                });
                vec![
                    squares
                        .filter(|(_, stiffness)| stiffness[0] > 0.0)
                        .collect(),
                ]
            }
        };
        let integrated = |own: Vec<([FieldJet; 2], Lanes)>| {
            own.iter()
                .map(|(pair, entry)| (*pair, RULE.square(*pair, entry)))
                .collect()
        };
        Self {
            length: rod.length(),
            entries: entries.into_iter().map(integrated).collect(),
        }
    }

    fn of_element(&self, element: usize) -> &[([FieldJet; 2], Square)] {
        &self.entries[element.min(self.entries.len() - 1)]
    }

    /// The entry for the square of a field's value, near the root.
    pub(super) fn of_value(&self, field: usize) -> f64 {
        let own = self.entries[0]
            .iter()
            .find(|(pair, _)| *pair == [FieldJet { field, order: 0 }; 2]);
        // The third function is the constant.
        own.map_or(0.0, |(_, square)| square[2][2])
    }

    /// The matrix times `q`.
    pub(super) fn multiply(&self, mesh: &Mesh, q: &[f64]) -> Vec<f64> {
        let fields = mesh.fields(q);
        let (mut z, mut forces) = (
            vec![Coordinates::default(); fields],
            vec![Coordinates::default(); fields],
        );
        let mut product = vec![0.0; q.len()];
        for element in 0..mesh.elements() {
            let (slots, h) = (
                mesh.slots_of(element, 2 * fields),
                self.length * mesh.size(element),
            );
            gather(&q[slots.clone()], h, &mut z);
            forces.fill(Coordinates::default());
            for &([row, column], ref square) in self.of_element(element) {
                let scale = scale_of([row, column], h);
                for (a, entries) in square.iter().enumerate() {
                    add_scaled(&mut forces[column.field], scale * z[row.field][a], entries);
                    if row != column {
                        forces[row.field][a] += scale * dot(entries, &z[column.field]);
                    }
                }
            }
            scatter(&forces, h, &mut product[slots]);
        }
        product
    }

    /// Adds `weight` times the matrix to the elements' blocks.
    pub(super) fn add_to(&self, mesh: &Mesh, weight: f64, layout: Layout, blocks: &mut [f64]) {
        for (element, entries) in blocks.chunks_exact_mut(layout.entries()).enumerate() {
            let mut block = Block {
                layout,
                h: self.length * mesh.size(element),
                entries,
            };
            for (pair, square) in self.of_element(element) {
                add_square(&mut block, *pair, weight, square);
            }
        }
    }
}

fn inertia(rod: &Rod, mesh: &Mesh, about: Option<&State>) -> Vec<Vec<([FieldJet; 2], Lanes)>> {
    let ((density, products), cover) = (&rod.theory().inertia, Cover::of(rod));
    let linear = cover.as_ref().map_or(rod, |cover| &cover.rod);
    let (mean, zero) = (
        Line::mean(linear, density, products),
        vec![0.0; FieldJet::PER_FIELD * rod.fields()],
    );
    let section = |x: f64| {
        let mut section = Derivatives::second(FieldJet::PER_FIELD * linear.fields());
        // A quadratic form's matrix is half its Hessian.
        mean.add_derivatives(
            x,
            &vec![0.0; section.gradient.len()],
            0.5 * rod.width(),
            &mut section,
        );
        let Some(cover) = &cover else { return section };
        let (jets, mut own) = (
            about.map_or_else(
                || zero.clone(),
                |state| state.jets(x / rod.length(), rod.length()),
            ),
            Derivatives::second(zero.len()),
        );
        cover.pull_back(x, &jets, &section, &mut own);
        own
    };
    let entries = |sections: [&Derivatives; LANES]| {
        let pairs = (0..zero.len())
            .flat_map(|row| (0..=row).map(move |column| [row, column].map(FieldJet::at)));
        let counts = |&[a, b]: &[FieldJet; 2]| {
            sections.iter().any(|own| {
                own.hessian(a, b).abs()
                    > ORTHOGONAL * (own.hessian(a, a) * own.hessian(b, b)).sqrt()
            })
        };
        pairs
            .filter(counts)
            .map(|[a, b]| ([a, b], sections.map(|own| own.hessian(a, b))))
            .collect()
    };
    if !density.varies_along && about.is_none() {
        return vec![entries([&section(0.5 * rod.length()); LANES])];
    }
    (0..mesh.elements())
        .map(|element| {
            entries(
                gauss_places(mesh, element, rod.length())
                    .map(section)
                    .each_ref(),
            )
        })
        .collect()
}
