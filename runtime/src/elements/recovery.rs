//! Recovery of smoother fields from neighbouring elements, and the error estimate that it gives.
//!
//! This follows Zienkiewicz and Zhu: the error is the energy of the difference between the recovered
//! fields and the computed ones.
//!
//! On cubic elements, the nodal values and slopes converge much faster than the second derivatives,
//! which jump at the nodes. So each node takes its second derivative from the quintic through itself
//! and two neighbours, and each element gets the two bubbles that match those. On quintic elements, the
//! jump of the fifth derivative from one element to the next gives the size of the missing third bubble.

use super::energy_norm::EnergyNorm;
use super::mesh::shape_functions::{BUBBLE_SQUARES, Degree, ElementDofs, cubic, dot, functions};
use super::mesh::state::{State, evaluate};

/// The fifth derivative in ξ of the second bubble, and the sixth of the third.
const HIGHEST_DERIVATIVES: [f64; 2] = [120.0, 1680.0];

pub(crate) struct Recovered<'a> {
    state: &'a State,
    length: f64,
    /// The degrees of freedom of the recovered fields, by element and then by field.
    dofs: Vec<ElementDofs>,
}

impl<'a> Recovered<'a> {
    pub(crate) fn new(state: &'a State, length: f64) -> Self {
        let (n, elements) = (state.fields(), state.mesh.elements());
        let mut dofs = vec![ElementDofs::default(); n * elements];
        for (element, element_dofs) in dofs.chunks_exact_mut(n).enumerate() {
            state.element(element, length, element_dofs);
        }
        if state.mesh.degree() == Degree::Cubic && elements >= 2 {
            let ends = [0.0, 1.0].map(|xi| functions(2, xi));
            let mut at_nodes = vec![0.0; 2 * n];
            for (element, element_dofs) in dofs.chunks_exact_mut(n).enumerate() {
                // A second derivative may jump at a station, so each span between stations is
                // recovered separately.
                let stretch = state.mesh.stretch(element);
                if stretch[1] - stretch[0] < 2 {
                    continue;
                }
                let (near, far) = at_nodes.split_at_mut(n);
                if element == stretch[0] {
                    second_derivatives(state, length, element, stretch, near);
                } else {
                    near.copy_from_slice(far);
                }
                second_derivatives(state, length, element + 1, stretch, far);
                let square = (length * state.mesh.size(element)).powi(2);
                for (field, own) in element_dofs.iter_mut().enumerate() {
                    let [left, right] =
                        [0, 1].map(|end| square * at_nodes[end * n + field] - dot(&ends[end], own));
                    own[4..].copy_from_slice(&[0.5 * (right + left), 0.5 * (right - left)]);
                }
            }
        }
        Self {
            state,
            length,
            dofs,
        }
    }

    pub(crate) fn state(&self) -> &State {
        self.state
    }

    /// Writes every field's jets at the fraction `xi` of the length.
    pub(crate) fn jets(&self, xi: f64, jets: &mut [f64]) {
        let (element, place) = self.state.mesh.locate(xi);
        self.jets_in(element, place, jets);
    }

    /// The jets at each node of the mesh whose elements are cut into `parts`.
    pub(crate) fn evenly(&self, parts: usize) -> Vec<f64> {
        let (mesh, n) = (&self.state.mesh, self.state.fields());
        let at_places: Vec<[ElementDofs; 3]> = (0..=parts)
            .map(|part| [0, 1, 2].map(|order| functions(order, part as f64 / parts as f64)))
            .collect();
        let mut jets = Vec::with_capacity(3 * n * (parts * mesh.elements() + 1));
        for (element, element_dofs) in self.dofs.chunks_exact(n).enumerate() {
            let inverse = 1.0 / (self.length * mesh.size(element));
            let count = parts + usize::from(element + 1 == mesh.elements());
            for [value, slope, curvature] in &at_places[..count] {
                for own in element_dofs {
                    jets.extend([
                        dot(value, own),
                        inverse * dot(slope, own),
                        inverse * inverse * dot(curvature, own),
                    ]);
                }
            }
        }
        jets
    }

    /// The jets at a place from 0 to 1 in an element.
    pub(crate) fn jets_in(&self, element: usize, place: f64, jets: &mut [f64]) {
        let n = self.state.fields();
        evaluate(
            &self.dofs[element * n..][..n],
            self.length * self.state.mesh.size(element),
            place,
            jets,
        );
    }

    /// The error of each element, as the squared energy norm of what it misses.
    pub(crate) fn errors(&self, energy_norm: &EnergyNorm) -> Vec<f64> {
        let (mesh, n) = (&self.state.mesh, self.state.fields());
        let error = |element: usize, field: usize| {
            let (own, h) = (
                &self.dofs[element * n + field],
                self.length * mesh.size(element),
            );
            let energy = |bubble: usize, size: f64| {
                size * size * energy_norm.bubble_energy(field, &BUBBLE_SQUARES[bubble], h)
            };
            match mesh.degree() {
                Degree::Cubic => energy(0, own[4]) + energy(1, own[5]),
                // Next to a much finer element the jump says more about that one than about this
                // one. So the third bubble is taken as no larger than the first two.
                Degree::Quintic => energy(
                    2,
                    self.third_bubble(element, field).min(own[4].hypot(own[5])),
                ),
            }
        };
        (0..mesh.elements())
            .map(|element| (0..n).map(|field| error(element, field)).sum())
            .collect()
    }

    fn third_bubble(&self, element: usize, field: usize) -> f64 {
        let (mesh, n) = (&self.state.mesh, self.state.fields());
        // Lengths are in units of this element.
        let size = |other: usize| mesh.size(other) / mesh.size(element);
        let fifth = |other: usize| {
            HIGHEST_DERIVATIVES[0] * self.dofs[other * n + field][5] / size(other).powi(5)
        };
        let [first, last] = mesh.stretch(element);
        let neighbours = [
            element.checked_sub(1).filter(|&before| before >= first),
            Some(element + 1).filter(|&next| next < last),
        ];
        let sixth = neighbours
            .iter()
            .flatten()
            .map(|&other| (fifth(other) - fifth(element)).abs() / (0.5 + 0.5 * size(other)));
        sixth.sum::<f64>()
            / neighbours.iter().flatten().count().max(1) as f64
            / HIGHEST_DERIVATIVES[1]
    }
}

/// Writes each field's second derivative at a node of the stretch from `first` to `last`.
#[inline]
fn second_derivatives(
    state: &State,
    length: f64,
    node: usize,
    [first, last]: [usize; 2],
    found: &mut [f64],
) {
    let (nodes, slot) = (state.mesh.nodes(), 2 * found.len());
    let others = match node {
        _ if node == first => [first + 1, first + 2],
        _ if node == last => [last - 2, last - 1],
        _ => [node - 1, node + 1],
    };
    let [a, b] = others.map(|other| length * (nodes[other] - nodes[node]));
    let (inverses, at_node) = ([1.0 / a, 1.0 / b], functions(0, a / (a - b)));
    for (value, found) in (0..slot).step_by(2).zip(found) {
        let own = &state.unknowns[node * slot + value..];
        // With t measured from the node, (quintic − its tangent)/t² is a cubic whose value and
        // slope are known at both neighbours. Twice its value at t = 0 is the second derivative.
        let [first, second] = [0, 1].map(|side| {
            let (other, inverse) = (
                &state.unknowns[others[side] * slot + value..],
                inverses[side],
            );
            let left = ((other[0] - own[0]) * inverse - own[1]) * inverse;
            [left, ((other[1] - own[1]) * inverse - 2.0 * left) * inverse]
        });
        *found = 2.0 * dot(&at_node, &cubic(&first, &second, b - a));
    }
}
