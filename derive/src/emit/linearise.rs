//! A density's value and its first two derivatives, by the chain rule through its strains.
//!
//! With jets z, strains e(z), stresses σ = ∂W/∂e and B = ∂e/∂z, the gradient is Bᵀσ and the Hessian
//! is Bᵀ(∂σ/∂e)B + σ·∂²e/∂z². A jet that enters W directly counts as a strain of its own.

use std::collections::{BTreeMap, BTreeSet};

use super::graph::{Graph, Value, negated};
use crate::algebra::{Density, Jet};
use crate::reduce::Symbols;

/// The derivatives with respect to the inputs.
pub(super) struct Derivatives {
    pub gradient: Vec<Value>,
    /// The entries on and below the diagonal that are not zero, by row and column.
    pub hessian: Vec<([usize; 2], Value)>,
}

impl Derivatives {
    /// The gradient, then the Hessian.
    pub(super) fn outputs(&self) -> Vec<Value> {
        self.gradient
            .iter()
            .copied()
            .chain(self.hessian.iter().map(|(_, entry)| *entry))
            .collect()
    }
}

/// Builds the arithmetic for functions of some jets and strains.
pub(super) struct Calculus<'a> {
    pub graph: Graph,
    /// The jets and means that the code is given.
    pub inputs: Vec<Jet>,
    symbols: &'a Symbols,
    strains: Vec<(Jet, &'a Density)>,
    variables: BTreeMap<Jet, Value>,
}

impl<'a> Calculus<'a> {
    pub(super) fn new(symbols: &'a Symbols, densities: &[&Density]) -> Self {
        let (mut inputs, mut strains) = (BTreeSet::new(), Vec::new());
        for jet in densities
            .iter()
            .flat_map(|density| symbols.variables(density))
            .collect::<BTreeSet<_>>()
        {
            if let Jet::Strain { index } = jet {
                let strain = &symbols.strains[index].value;
                inputs.extend(strain.jets());
                strains.push((jet, strain));
            } else {
                inputs.insert(jet);
            }
        }
        let (mut graph, mut variables) = (Graph::default(), BTreeMap::new());
        for (index, &jet) in inputs.iter().enumerate() {
            variables.insert(jet, graph.input(index));
        }
        for &(jet, strain) in &strains {
            let value = graph.polynomial(strain, &variables);
            graph.name(value, &symbols.jet_name(jet));
            variables.insert(jet, value);
        }
        // A function comes after those in its argument, and the code leaves out those that are not used.
        for (index, function) in symbols.functions.iter().enumerate() {
            if function.symbol.is_none()
                && function
                    .argument
                    .jets()
                    .all(|jet| variables.contains_key(&jet))
            {
                let argument = graph.polynomial(&function.argument, &variables);
                variables.insert(
                    Jet::Function { index },
                    graph.call(function.operator, argument),
                );
            }
        }
        Self {
            graph,
            inputs: inputs.into_iter().collect(),
            symbols,
            strains,
            variables,
        }
    }

    /// Gives each input a `let` with its own name.
    pub(super) fn name_inputs(&mut self) {
        for &jet in &self.inputs {
            self.graph
                .name(self.variables[&jet], &self.symbols.jet_name(jet));
        }
    }

    pub(super) fn value(&mut self, density: &Density) -> Value {
        self.graph.polynomial(density, &self.variables)
    }

    /// Whether some stress depends on a strain, so that carrying it makes a difference.
    pub(super) fn has_stresses(&self, density: &Density) -> bool {
        let is_strain = |jet: &&Jet| matches!(jet, Jet::Strain { .. });
        density
            .terms()
            .any(|(jets, _)| jets.iter().filter(is_strain).count() > 1)
    }

    /// With `carried`, a second set of inputs holds Newton's last step, and the Hessian takes the
    /// stresses that this step predicted instead of those that it caused.
    pub(super) fn derivatives(&mut self, density: &Density, carried: bool) -> Derivatives {
        let count = self.inputs.len();
        let variables: Vec<Jet> = self.symbols.variables(density);
        let slopes: Vec<Vec<Value>> = variables
            .iter()
            .map(|&variable| self.slopes(variable))
            .collect();
        let forces: Vec<Density> = variables
            .iter()
            .map(|&variable| self.symbols.partial(density, variable))
            .collect();
        let predicted = if carried {
            self.predicted_strains()
        } else {
            self.variables.clone()
        };

        let mut gradient = vec![Vec::new(); count];
        let mut hessian: BTreeMap<[usize; 2], Vec<Value>> = BTreeMap::new();
        for ((&variable, force), of_variable) in variables.iter().zip(&forces).zip(&slopes) {
            let stress = self.value(force);
            self.graph.name(
                stress,
                &format!("stress_{}", self.symbols.jet_name(variable)),
            );
            let moduli: Vec<Value> = variables
                .iter()
                .map(|&other| self.value(&self.symbols.partial(force, other)))
                .collect();
            for column in 0..count {
                gradient[column].push(self.graph.product(stress, of_variable[column]));
                let terms: Vec<Value> = moduli
                    .iter()
                    .zip(&slopes)
                    .map(|(&modulus, slopes)| self.graph.product(modulus, slopes[column]))
                    .collect();
                let rate = self.graph.sum(terms);
                for (row, &slope) in of_variable.iter().enumerate().skip(column) {
                    hessian
                        .entry([row, column])
                        .or_default()
                        .push(self.graph.product(slope, rate));
                }
            }
            if let Jet::Strain { index } = variable {
                let stress = self.graph.polynomial(force, &predicted);
                self.graph.name(
                    stress,
                    &format!("carried_{}", self.symbols.jet_name(variable)),
                );
                for (pair, curvature) in self.curvatures(&self.symbols.strains[index].value) {
                    hessian
                        .entry(pair)
                        .or_default()
                        .push(self.graph.product(stress, curvature));
                }
            }
        }
        let hessian = hessian
            .into_iter()
            .map(|(pair, terms)| (pair, self.graph.sum(terms)))
            .filter(|(_, entry)| entry.is_some())
            .collect();
        Derivatives {
            gradient: gradient
                .into_iter()
                .map(|terms| self.graph.sum(terms))
                .collect(),
            hessian,
        }
    }

    /// The derivative of a strain, or of an input itself, with respect to each input.
    fn slopes(&mut self, variable: Jet) -> Vec<Value> {
        let meaning = match variable {
            Jet::Strain { index } => self.symbols.strains[index].value.clone(),
            _ => self.symbols.jet(variable),
        };
        self.inputs
            .clone()
            .into_iter()
            .map(|input| self.value(&meaning.partial(input)))
            .collect()
    }

    /// The second derivatives of a strain.
    fn curvatures(&mut self, strain: &Density) -> Vec<([usize; 2], Value)> {
        let mut pairs = BTreeSet::new();
        for (jets, _) in strain.terms() {
            for (place, &first) in jets.iter().enumerate() {
                pairs.extend(jets[place + 1..].iter().map(|&second| [first, second]));
            }
        }
        let entry = |[first, second]: [Jet; 2]| {
            let pair = [second, first].map(|jet| self.inputs.partition_point(|&input| input < jet));
            (pair, self.value(&strain.partial(first).partial(second)))
        };
        pairs.into_iter().map(entry).collect()
    }

    /// The variables, with each strain e as the last step c predicted it: e(z − c) + c·∇e(z − c). For the quadratic
    /// terms of a strain that is their present value, less their value at c.
    fn predicted_strains(&mut self) -> BTreeMap<Jet, Value> {
        let mut steps = BTreeMap::new();
        for (index, &jet) in self.inputs.iter().enumerate() {
            let step = self.graph.input(self.inputs.len() + index);
            self.graph
                .name(step, &format!("step_{}", self.symbols.jet_name(jet)));
            steps.insert(jet, step);
        }
        let mut predicted = self.variables.clone();
        for (jet, strain) in self.strains.clone() {
            let excess = self
                .graph
                .polynomial(&strain.filter(|jets| jets.len() == 2), &steps);
            let higher = self.unpredicted(&strain.filter(|jets| jets.len() > 2), &steps);
            predicted.insert(
                jet,
                self.graph
                    .sum([self.variables[&jet], negated(excess), negated(higher)]),
            );
        }
        predicted
    }

    /// e(z) − e(z − c) − c·∇e(z − c), for some `terms` e of a strain and the `steps` c.
    fn unpredicted(&mut self, terms: &Density, steps: &BTreeMap<Jet, Value>) -> Value {
        let jets = terms.distinct_jets();
        let earlier = |jet: &Jet| {
            (
                *jet,
                self.graph.sum([self.variables[jet], negated(steps[jet])]),
            )
        };
        let earlier: BTreeMap<Jet, Value> = jets.iter().map(earlier).collect();
        let mut parts = vec![
            self.value(terms),
            negated(self.graph.polynomial(terms, &earlier)),
        ];
        for jet in jets {
            let slope = self.graph.polynomial(&terms.partial(jet), &earlier);
            parts.push(negated(self.graph.product(slope, steps[&jet])));
        }
        self.graph.sum(parts)
    }
}
