//! The work of the loads at the tip.

use nalgebra::{DMatrix, DVector};

use super::polynomial::Polynomial;
use super::state::State;
use crate::Case;
use crate::generated::Load;

pub(super) struct TipLoads {
    work: Polynomial,
    /// Each moment, and the vector on whose angle it works.
    couples: Vec<(f64, [Polynomial; 2])>,
    jets: Vec<f64>,
    slopes: [DVector<f64>; 2],
}

impl TipLoads {
    pub(super) fn new(case: &Case, load_factor: f64) -> Self {
        let (p, n) = (case.values(), case.definition().fields.len());
        let (mut work, mut couples) = (Polynomial::default(), Vec::new());
        for load in case.definition().loads {
            match load {
                Load::Line(_) => {}
                Load::Tip(terms) => work.add(load_factor, terms, p),
                Load::Couple(moment, direction) => couples.push((
                    load_factor * moment.at(p).constant(),
                    direction.each_ref().map(|c| c.at(p)),
                )),
            }
        }
        couples.retain(|(moment, _)| *moment != 0.0);
        Self {
            work,
            couples,
            jets: vec![0.0; 3 * n],
            slopes: [(); 2].map(|()| DVector::zeros(2 * n)),
        }
    }

    pub(super) fn work(&self, state: &State) -> f64 {
        let mut jets = vec![0.0; self.jets.len()];
        node_jets(state.node(state.mesh.elements()), &mut jets);
        self.work.value(&jets)
            + self
                .couples
                .iter()
                .map(|(moment, direction)| moment * turn(direction, state))
                .sum::<f64>()
    }

    /// Subtracts the work's derivatives with respect to the tip's unknowns `node`.
    pub(super) fn linearise(
        &mut self,
        node: &[f64],
        gradient: &mut [f64],
        hessian: &mut DMatrix<f64>,
    ) {
        node_jets(node, &mut self.jets);
        add_gradient(&self.work, &self.jets, -1.0, gradient);
        add_hessian(&self.work, &self.jets, -1.0, hessian);
        for (moment, direction) in &self.couples {
            // The angle is atan2(b, a).
            let [a, b] = direction
                .each_ref()
                .map(|component| component.value(&self.jets));
            let square = a * a + b * b;
            for ((component, slope), partial) in direction
                .iter()
                .zip(&mut self.slopes)
                .zip([-b / square, a / square])
            {
                add_gradient(component, &self.jets, -moment * partial, gradient);
                add_hessian(component, &self.jets, -moment * partial, hessian);
                slope.fill(0.0);
                add_gradient(component, &self.jets, 1.0, slope.as_mut_slice());
            }
            let second = [[2.0 * a * b, b * b - a * a], [b * b - a * a, -2.0 * a * b]];
            for (i, j) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                hessian.ger(
                    -moment * second[i][j] / (square * square),
                    &self.slopes[i],
                    &self.slopes[j],
                    1.0,
                );
            }
        }
    }
}

/// The angle of a vector at the tip, followed from node to node so that it can pass ±π.
pub(crate) fn turn(direction: &[Polynomial; 2], state: &State) -> f64 {
    let mut jets = vec![0.0; 3 * state.fields()];
    (0..=state.mesh.elements()).fold(0.0, |before, node| {
        node_jets(state.node(node), &mut jets);
        let angle = direction[1].value(&jets).atan2(direction[0].value(&jets));
        angle + std::f64::consts::TAU * ((before - angle) / std::f64::consts::TAU).round()
    })
}

fn node_jets(node: &[f64], jets: &mut [f64]) {
    jets.chunks_mut(3)
        .zip(node.chunks(2))
        .for_each(|(jets, own)| jets[..2].copy_from_slice(own));
}

/// The unknown of a node that holds a field's value or slope.
fn unknown(variable: u16) -> usize {
    usize::from(2 * (variable / 3) + variable % 3)
}

fn product_without(variables: &[u16], skipped: [usize; 2], jets: &[f64]) -> f64 {
    variables
        .iter()
        .enumerate()
        .filter(|(place, _)| !skipped.contains(place))
        .map(|(_, &variable)| jets[usize::from(variable)])
        .product()
}

fn add_gradient(polynomial: &Polynomial, jets: &[f64], weight: f64, gradient: &mut [f64]) {
    for (coefficient, variables) in polynomial.terms() {
        for (place, &variable) in variables.iter().enumerate() {
            gradient[unknown(variable)] +=
                weight * coefficient * product_without(variables, [place; 2], jets);
        }
    }
}

fn add_hessian(polynomial: &Polynomial, jets: &[f64], weight: f64, hessian: &mut DMatrix<f64>) {
    for (coefficient, variables) in polynomial.terms() {
        for (i, j) in (0..variables.len())
            .flat_map(|i| (0..variables.len()).map(move |j| (i, j)))
            .filter(|(i, j)| i != j)
        {
            hessian[(unknown(variables[i]), unknown(variables[j]))] +=
                weight * coefficient * product_without(variables, [i, j], jets);
        }
    }
}
