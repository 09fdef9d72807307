//! Smooth fields from the nodal values, and from them the error of each element.
//!
//! Nodal values and slopes converge much faster than the cubics' second derivatives, which jump at
//! the nodes. So each node takes its second derivative from the quintic through it and two
//! neighbours, and each cubic gets the quintic correction that meets these.

use super::element::{basis, dot};
use super::{Metric, State};

/// A cubic's coordinates, and the recovered second derivative less the cubic's at the two ends.
type Quintic = ([f64; 4], [f64; 2]);

pub(crate) struct Recovered<'a> {
    state: &'a State,
    length: f64,
    /// By element, then field.
    quintics: Vec<Quintic>,
}

impl<'a> Recovered<'a> {
    pub(crate) fn new(state: &'a State, length: f64) -> Self {
        let (n, elements) = (state.fields(), state.mesh.elements());
        let at_nodes: Vec<f64> = (0..=elements)
            .flat_map(|node| {
                (0..n).map(move |field| second_derivative(state, n, length, node, field))
            })
            .collect();
        let (mut z, mut quintics) = (vec![[0.0; 4]; n], Vec::with_capacity(n * elements));
        for element in 0..elements {
            let h = state.element(element, length, &mut z);
            quintics.extend(z.iter().enumerate().map(|(field, cubic)| {
                (
                    *cubic,
                    [0, 1].map(|end| {
                        at_nodes[(element + end) * n + field]
                            - dot(&basis(2, end as f64), cubic) / (h * h)
                    }),
                )
            }));
        }
        Self {
            state,
            length,
            quintics,
        }
    }

    /// Writes every field's value, slope and second derivative at the fraction `xi` of the length.
    pub(crate) fn jets(&self, xi: f64, jets: &mut [f64]) {
        let (element, t) = self.state.mesh.locate(xi);
        let (n, h) = (
            self.state.fields(),
            self.length * self.state.mesh.size(element),
        );
        // The quintic that vanishes with its slope at both ends, with second derivatives 1 and 0.
        let bump = |t: f64, s: f64| {
            [
                0.5 * t * t * s * s * s,
                t * s * s * (s - 1.5 * t),
                s * (s * s - 6.0 * t * s + 3.0 * t * t),
            ]
        };
        let (near, far) = (bump(t, 1.0 - t), bump(1.0 - t, t));
        for (order, (scale, mirror)) in [(1.0, 1.0), (1.0 / h, -1.0), (1.0 / (h * h), 1.0)]
            .into_iter()
            .enumerate()
        {
            let functions = basis(order, t);
            for (field, (cubic, [first, second])) in
                self.quintics[element * n..][..n].iter().enumerate()
            {
                jets[3 * field + order] = scale
                    * (dot(&functions, cubic)
                        + h * h * (first * near[order] + mirror * second * far[order]));
            }
        }
    }

    /// For each element, about the energy of the quintic correction.
    pub(crate) fn errors(&self, metric: &Metric) -> Vec<f64> {
        let element = |(quintics, h): (&[Quintic], f64)| {
            let own = quintics.iter().zip(&metric.stiffness).map(
                |((_, [first, second]), [value, slope, curvature])| {
                    // The integrals of the squares of the bump above and of its derivatives.
                    (first * first + second * second)
                        * h
                        * (curvature * 3.0 / 35.0
                            + h * h * (slope / 630.0 + h * h * value / 9240.0))
                },
            );
            own.sum()
        };
        self.quintics
            .chunks(self.state.fields())
            .zip(self.state.mesh.lengths(self.length))
            .map(element)
            .collect()
    }
}

fn second_derivative(state: &State, n: usize, length: f64, node: usize, field: usize) -> f64 {
    let last = state.mesh.elements();
    let others = match node {
        0 => [1, 2],
        _ if node == last => [last - 2, last - 1],
        _ => [node - 1, node + 1],
    };
    let own = |node: usize| &state.unknowns[2 * (n * node + field)..][..2];
    // What is left of the quintic after its tangent, over t², is a cubic known at the neighbours.
    let [(a, value_a, slope_a), (b, value_b, slope_b)] = others.map(|other| {
        let t = length * (state.mesh.nodes()[other] - state.mesh.nodes()[node]);
        let value = ((own(other)[0] - own(node)[0]) / t - own(node)[1]) / t;
        (
            t,
            value,
            ((own(other)[1] - own(node)[1]) / t - 2.0 * value) / t,
        )
    });
    let cubic = super::element::coordinates(&[value_a, slope_a], &[value_b, slope_b], b - a);
    2.0 * dot(&basis(0, a / (a - b)), &cubic)
}
