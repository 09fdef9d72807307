//! A density's value and its first two derivatives, by the chain rule through its strains.
//!
//! The *variables* v are the inputs z and the strains. Each strain e is a function of earlier variables, and the density W
//! is one of them all. With the stresses σ = dW/de and with B = dv/dz,
//!
//! ```text
//! gradient = dW/dz,      Hessian = Bᵀ (∂²W/∂v² + Σ σ ∂²e/∂v²) B.
//! ```
//!
//! The stresses are found from the last strain to the first, and B from the first to the last.
//!
//! A viscous stress is a difference between the elastic stress and its earlier values. So a kernel can be given those
//! values as further inputs, which it subtracts.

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

/// A number for each of some jets.
type Values = BTreeMap<Jet, Value>;

/// The density, or one of its strains, with its derivative in each of its variables.
struct Link {
    strain: Option<Jet>,
    partials: Vec<(Jet, Density)>,
}

/// Builds the arithmetic for functions of some jets and strains.
pub(super) struct Calculus<'a> {
    pub graph: Graph,
    /// The jets and means that the code is given.
    pub inputs: Vec<Jet>,
    symbols: &'a Symbols,
    /// The inputs' values, and those of the strains and functions that have been needed.
    state: Values,
    /// What is subtracted from the density's own derivative in some of its variables.
    earlier_stresses: Values,
}

impl<'a> Calculus<'a> {
    pub(super) fn new(symbols: &'a Symbols, densities: &[&Density]) -> Self {
        let variables = densities
            .iter()
            .flat_map(|density| symbols.all_variables(density));
        let inputs: BTreeSet<Jet> = variables.filter(|jet| jet.strain().is_none()).collect();
        Self::with_inputs(symbols, inputs.into_iter().collect())
    }

    pub(super) fn with_inputs(symbols: &'a Symbols, inputs: Vec<Jet>) -> Self {
        let mut graph = Graph::default();
        let places = inputs.iter().enumerate();
        Self {
            state: places
                .map(|(place, &jet)| (jet, graph.input(place)))
                .collect(),
            earlier_stresses: Values::new(),
            graph,
            inputs,
            symbols,
        }
    }

    /// Gives each input a `let` with its own name.
    pub(super) fn name_inputs(&mut self) {
        for &jet in &self.inputs {
            self.graph
                .name(self.state[&jet], &self.symbols.jet_name(jet));
        }
    }

    fn name(&mut self, value: Value, role: &str, jet: Jet) {
        let name = format!("{role}{}", self.symbols.jet_name(jet));
        self.graph.name(value, &name);
    }

    pub(super) fn value(&mut self, density: &Density) -> Value {
        let mut state = std::mem::take(&mut self.state);
        let value = self.value_at(density, &mut state);
        self.state = state;
        value
    }

    /// The value in any `state`. That gains the strains and functions which it lacks.
    fn value_at(&mut self, density: &Density, state: &mut Values) -> Value {
        let symbols = self.symbols;
        for jet in density.distinct_jets() {
            let value = match jet {
                _ if state.contains_key(&jet) => continue,
                Jet::Strain { index } => {
                    let strain = self.value_at(&symbols.strains[index].value, state);
                    self.name(strain, "", jet);
                    strain
                }
                Jet::Function { index } => {
                    let argument = self.value_at(&symbols.functions[index].argument, state);
                    self.graph.call(symbols.functions[index].operator, argument)
                }
                Jet::Integral { index } => self.graph.integral(index),
                _ => unreachable!("all else is an input"),
            };
            state.insert(jet, value);
        }
        self.graph.polynomial(density, state)
    }

    /// The derivatives of an `energy` in its variables, where they depend on the state. From now on the derivatives of
    /// any density have one more input subtracted from each of those. These inputs come after two sets of the others.
    pub(super) fn elastic_stresses(&mut self, energy: &Density) -> Vec<Value> {
        let mut stresses = Vec::new();
        for variable in self.symbols.variables(energy) {
            let stress = self.symbols.partial(energy, variable);
            if stress.degree() > 0 {
                let earlier = self.graph.input(2 * self.inputs.len() + stresses.len());
                self.name(earlier, "earlier_stress_", variable);
                self.earlier_stresses.insert(variable, earlier);
                stresses.push(self.value(&stress));
            }
        }
        stresses
    }

    /// Whether some stress depends on a strain, so that carrying it makes a difference.
    pub(super) fn has_stresses(&self, density: &Density) -> bool {
        let parts = self
            .symbols
            .strains_in(density)
            .into_iter()
            .chain([density]);
        parts
            .flat_map(Density::terms)
            .any(|(jets, _)| jets.iter().filter_map(|jet| jet.strain()).count() > 1)
    }

    /// The strains of `density` from the first to the last, and then the density itself.
    fn chain(&self, density: &Density) -> Vec<Link> {
        let symbols = self.symbols;
        let link = |strain: Option<Jet>, value: &Density| {
            let partial = |jet: Jet| (jet, symbols.partial(value, jet));
            Link {
                strain,
                partials: symbols.variables(value).into_iter().map(partial).collect(),
            }
        };
        let variables = symbols.all_variables(density).into_iter();
        let strains = variables
            .filter_map(|jet| Some(link(Some(jet), &symbols.strains[jet.strain()?].value)));
        strains.chain([link(None, density)]).collect()
    }

    /// With `carried`, a second set of inputs holds Newton's last step, and the Hessian takes the
    /// stresses that this step predicted instead of those that it caused.
    pub(super) fn derivatives(&mut self, density: &Density, carried: bool) -> Derivatives {
        let chain = self.chain(density);
        let forces = self.forces(&chain, self.state.clone(), "stress_");
        let stresses = if carried {
            let predicted = self.predicted_strains(&chain);
            self.forces(&chain, predicted, "carried_")
        } else {
            forces.clone()
        };
        let rates = self.rates(&chain);

        let mut hessian: BTreeMap<[usize; 2], Vec<Value>> = BTreeMap::new();
        for (variable, moduli) in self.moduli(&chain, &stresses) {
            for column in 0..self.inputs.len() {
                let term = |(other, &modulus): (&Jet, &Value)| {
                    self.graph.product(modulus, rates[other][column])
                };
                let terms: Vec<Value> = moduli.iter().map(term).collect();
                let change = self.graph.sum(terms);
                for (row, &rate) in rates[&variable].iter().enumerate().skip(column) {
                    let term = self.graph.product(rate, change);
                    hessian.entry([row, column]).or_default().push(term);
                }
            }
        }
        let entries = hessian
            .into_iter()
            .map(|(pair, terms)| (pair, self.graph.sum(terms)));
        Derivatives {
            hessian: entries.filter(|(_, entry)| entry.is_some()).collect(),
            gradient: self
                .inputs
                .iter()
                .map(|input| forces.get(input).copied().flatten())
                .collect(),
        }
    }

    /// dW/dv for each variable v in a `state`. The code names each after its `role`.
    fn forces(&mut self, chain: &[Link], mut state: Values, role: &str) -> Values {
        let earlier = self.earlier_stresses.iter();
        let mut forces: Values = earlier
            .map(|(&variable, &stress)| (variable, negated(stress)))
            .collect();
        for Link { strain, partials } in chain.iter().rev() {
            let stress = strain.map_or(self.graph.one(), |strain| forces[&strain]);
            strain.inspect(|&strain| self.name(stress, role, strain));
            for (variable, partial) in partials {
                let rate = self.value_at(partial, &mut state);
                let (term, force) = (
                    self.graph.product(stress, rate),
                    forces.entry(*variable).or_default(),
                );
                *force = self.graph.sum([*force, term]);
            }
        }
        forces
    }

    /// B: the derivative of each variable in each input.
    fn rates(&mut self, chain: &[Link]) -> BTreeMap<Jet, Vec<Value>> {
        let (one, count) = (self.graph.one(), self.inputs.len());
        let unit = |place: usize| {
            (0..count)
                .map(|other| one.filter(|_| other == place))
                .collect()
        };
        let places = self.inputs.iter().enumerate();
        let mut rates: BTreeMap<Jet, Vec<Value>> =
            places.map(|(place, &jet)| (jet, unit(place))).collect();
        for Link { strain, partials } in chain {
            let Some(strain) = *strain else { continue };
            let mut terms = vec![Vec::new(); count];
            for (variable, partial) in partials {
                let outer = self.value(partial);
                for (terms, &inner) in terms.iter_mut().zip(&rates[variable]) {
                    terms.push(self.graph.product(outer, inner));
                }
            }
            rates.insert(
                strain,
                terms
                    .into_iter()
                    .map(|terms| self.graph.sum(terms))
                    .collect(),
            );
        }
        rates
    }

    /// ∂²W/∂v² + Σ σ ∂²e/∂v², by row and column.
    fn moduli(&mut self, chain: &[Link], stresses: &Values) -> BTreeMap<Jet, Values> {
        let mut moduli: BTreeMap<Jet, Values> = BTreeMap::new();
        for Link { strain, partials } in chain {
            let stress = strain.map_or(self.graph.one(), |strain| stresses[&strain]);
            for (variable, partial) in partials {
                for other in self.symbols.variables(partial) {
                    let second = self.value(&self.symbols.partial(partial, other));
                    let term = self.graph.product(stress, second);
                    let entry = moduli
                        .entry(*variable)
                        .or_default()
                        .entry(other)
                        .or_default();
                    *entry = self.graph.sum([*entry, term]);
                }
            }
        }
        moduli
    }

    /// The state, with each strain e as the last step c predicted it: e(z − c) + c·∇e(z − c).
    fn predicted_strains(&mut self, chain: &[Link]) -> Values {
        let (mut steps, mut before) = (Values::new(), Values::new());
        for (place, jet) in self.inputs.clone().into_iter().enumerate() {
            let step = self.graph.input(self.inputs.len() + place);
            self.name(step, "step_", jet);
            steps.insert(jet, step);
            before.insert(jet, self.graph.sum([self.state[&jet], negated(step)]));
        }
        let mut predicted = self.state.clone();
        for Link { strain, partials } in chain {
            let Some(jet @ Jet::Strain { index }) = *strain else {
                continue;
            };
            let mut terms = Vec::new();
            for (variable, partial) in partials {
                let rate = self.value_at(partial, &mut before);
                terms.push(self.graph.product(rate, steps[variable]));
            }
            steps.insert(jet, self.graph.sum(terms));
            let strain = &self.symbols.strains[index].value;
            let is_quadratic =
                strain.degree() == 2 && strain.jets().all(|jet| self.inputs.contains(&jet));
            // For a quadratic strain that is its present value, less its quadratic terms at c, which is less work.
            let parts = if is_quadratic {
                let excess = self
                    .graph
                    .polynomial(&strain.filter(|jets| jets.len() == 2), &steps);
                [self.value(strain), negated(excess)]
            } else {
                [self.value_at(strain, &mut before), steps[&jet]]
            };
            predicted.insert(jet, self.graph.sum(parts));
        }
        predicted
    }
}
