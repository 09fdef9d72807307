//! The reduction itself: put the ansatz into a 2D density and integrate across the width.

use std::collections::{BTreeMap, HashMap};

use rodsmith_input::error::Error;
use rodsmith_input::source::Span;
use rodsmith_input::tree::Expr;

use super::symbols::Symbols;
use crate::algebra::{Density, Jet, Scalar, Y};
use crate::limits::MAX_MODE_PRODUCTS;

/// One term of the ansatz: `carrier(x) · amplitude · shape(y)`.
#[derive(Clone)]
pub(crate) struct Mode {
    /// A field. It may also be a product of fields and of functions of them and y, or just one.
    pub carrier: Density,
    pub amplitude: Scalar,
    /// Name and function of y; none if the mode is constant across the width.
    pub shape: Option<(String, Scalar)>,
    /// The derivatives in x of carrier times amplitude, and of the shape, from the zeroth while they last.
    rates: [Vec<Density>; 2],
}

impl Mode {
    pub(crate) fn new(
        symbols: &Symbols,
        carrier: Density,
        amplitude: Scalar,
        shape: Option<(String, Scalar)>,
    ) -> Self {
        /// No density or output has a higher derivative.
        const HIGHEST: usize = 2;
        let rates = |value: Density| {
            let next =
                |value: &Density| Some(symbols.slope(value)).filter(|slope| !slope.is_zero());
            std::iter::successors(Some(value), next)
                .take(HIGHEST + 1)
                .collect()
        };
        let profile = shape
            .as_ref()
            .map_or_else(|| Scalar::integer(1), |(_, shape)| shape.clone());
        Self {
            rates: [rates(carrier.scaled(&amplitude)), rates(profile.into())],
            carrier,
            amplitude,
            shape,
        }
    }

    pub(crate) fn polynomial(&self) -> Scalar {
        self.shape.as_ref().map_or_else(
            || self.amplitude.clone(),
            |(_, shape)| shape * &self.amplitude,
        )
    }
}

/// One step of the derivation by hand: a 2D term adds `weight · ⟨shapes⟩` to a coefficient.
pub(crate) struct Contribution {
    /// The 2D term, as its jets, its power of y and its coefficient.
    pub origin: (Vec<Jet>, usize, Scalar),
    pub weight: Scalar,
    pub shapes: Vec<Expr>,
    pub mean: Scalar,
}

/// The contributions to each product of 1D jets.
pub(crate) type Provenance = BTreeMap<Vec<Jet>, Vec<Contribution>>;

/// A product of 1D jets with the factors it brings, as indices into [`Width::factors`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Choice {
    /// A term of the ansatz that has no field has none.
    jet: Option<Jet>,
    /// The jets after the first, as an index into [`Width::carriers`].
    others: Option<usize>,
    amplitude: Option<usize>,
    shape: Option<usize>,
}

pub(crate) fn too_many_products(span: &Span) -> Error {
    span.error(
        format!("one term expands to more products of modes than the limit of {MAX_MODE_PRODUCTS}"),
        "use fewer modes, or an energy of lower degree",
    )
}

/// The cross-section: its width, the modes of each unknown, and the integrals done so far. A method gives `None` if there
/// are [too many products](too_many_products) of modes.
pub(crate) struct Width {
    pub size: Scalar,
    pub modes: Vec<Vec<Mode>>,
    factors: Vec<(Expr, Scalar)>,
    carriers: Vec<Vec<Jet>>,
    choices: HashMap<Jet, Vec<Choice>>,
    means: HashMap<Vec<usize>, Scalar>,
}

impl Width {
    pub(crate) fn new(size: Scalar, modes: Vec<Vec<Mode>>) -> Self {
        Self {
            size,
            modes,
            factors: Vec::new(),
            carriers: Vec::new(),
            choices: HashMap::new(),
            means: HashMap::new(),
        }
    }

    /// The y of the two long edges.
    pub(crate) fn edges(&self) -> [Scalar; 2] {
        [-1, 1].map(|sign| &self.size * &Scalar::fraction(sign, 2))
    }

    /// ⟨density⟩ in the fields.
    pub(crate) fn mean(&mut self, symbols: &mut Symbols, density: &Density) -> Option<Density> {
        Some(total(&self.contributions(symbols, density)?))
    }

    /// ∫ density dy in the fields, and where each coefficient comes from.
    pub(crate) fn integrate(
        &mut self,
        symbols: &mut Symbols,
        density: &Density,
    ) -> Option<(Density, Provenance)> {
        let mut provenance = self.contributions(symbols, density)?;
        provenance
            .values_mut()
            .flatten()
            .for_each(|step| step.weight = &step.weight * &self.size);
        Some((total(&provenance), provenance))
    }

    /// The density in the fields, still a polynomial in y.
    pub(crate) fn substitute(
        &mut self,
        symbols: &mut Symbols,
        density: &Density,
    ) -> Option<Density> {
        let mut result = Density::default();
        for (jets, coefficient) in density.terms() {
            for (product, count) in self.products(symbols, jets)? {
                let factors = product
                    .iter()
                    .flat_map(|choice| [choice.amplitude, choice.shape])
                    .flatten();
                let value = self.multiply(coefficient * &Scalar::integer(count), factors);
                result.add_term(self.jets(product.as_slice()), value);
            }
        }
        Some(result)
    }

    /// How many ways there are to pick one mode for each of `jets`.
    pub(crate) fn count_products(&mut self, symbols: &Symbols, jets: &[Jet]) -> usize {
        jets.iter()
            .map(|&jet| self.choices(symbols, jet).len())
            .fold(1, usize::saturating_mul)
    }

    fn contributions(&mut self, symbols: &mut Symbols, density: &Density) -> Option<Provenance> {
        let mut provenance = Provenance::new();
        for (jets, polynomial) in density.terms() {
            let products = self.products(symbols, jets)?;
            for (power, functions, coefficient) in symbols.terms_in_y(polynomial) {
                let y = self.factor(Expr::name("y"), Scalar::symbol(Y));
                let other = (!functions.is_one())
                    .then(|| self.factor(symbols.printer.expr(&functions), functions.clone()));
                for (product, &count) in &products {
                    let mut shapes: Vec<usize> = product
                        .iter()
                        .filter_map(|choice| choice.shape)
                        .chain(vec![y; power])
                        .chain(other)
                        .collect();
                    shapes.sort_unstable();
                    let (outcome, mean) = self.mean_of(symbols, self.jets(product), &mut shapes);
                    if mean.is_zero() {
                        continue;
                    }
                    let amplitudes = product.iter().filter_map(|choice| choice.amplitude);
                    provenance.entry(outcome).or_default().push(Contribution {
                        origin: (jets.to_vec(), power, &coefficient * &functions),
                        weight: self.multiply(&coefficient * &Scalar::integer(count), amplitudes),
                        shapes: self.names(&shapes),
                        mean,
                    });
                }
            }
        }
        Some(provenance)
    }

    /// In alphabetical order, so that the audit does not depend on which was met first.
    fn names(&self, factors: &[usize]) -> Vec<Expr> {
        let mut names: Vec<Expr> = factors
            .iter()
            .map(|&factor| self.factors[factor].0.clone())
            .collect();
        names.sort_by_cached_key(Expr::to_string);
        names
    }

    /// The mean of a product of `jets` and `shapes`, as other jets and a coefficient. If a function among the jets varies
    /// across the width, it takes the shapes with it into a section integral.
    fn mean_of(
        &mut self,
        symbols: &mut Symbols,
        jets: Vec<Jet>,
        shapes: &mut Vec<usize>,
    ) -> (Vec<Jet>, Scalar) {
        if !jets.iter().any(|&jet| symbols.is_function_across(jet)) {
            return (jets, self.mean_of_shapes(symbols, shapes));
        }
        let weight = self.multiply(Scalar::integer(1), shapes.drain(..));
        let mean = symbols.integral_of(&Density::term(jets, weight), &self.size);
        let term = mean.terms().next();
        term.map_or_else(
            || (Vec::new(), Scalar::integer(0)),
            |(jets, factor)| (jets.to_vec(), factor.clone()),
        )
    }

    fn jets(&self, product: &[Choice]) -> Vec<Jet> {
        let others = product
            .iter()
            .filter_map(|choice| choice.others)
            .flat_map(|index| &self.carriers[index]);
        let mut jets: Vec<Jet> = product
            .iter()
            .filter_map(|choice| choice.jet)
            .chain(others.copied())
            .collect();
        jets.sort_unstable();
        jets
    }

    fn mean_of_shapes(&mut self, symbols: &mut Symbols, shapes: &[usize]) -> Scalar {
        if let Some(mean) = self.means.get(shapes) {
            return mean.clone();
        }
        let mean = symbols.mean(
            &self.multiply(Scalar::integer(1), shapes.iter().copied()),
            &self.size,
        );
        self.means.insert(shapes.to_vec(), mean.clone());
        mean
    }

    fn multiply(&self, start: Scalar, factors: impl Iterator<Item = usize>) -> Scalar {
        factors.fold(start, |product, factor| &product * &self.factors[factor].1)
    }

    /// Every way to pick one mode for each of `jets`, and how often it comes up.
    fn products(&mut self, symbols: &Symbols, jets: &[Jet]) -> Option<BTreeMap<Vec<Choice>, i64>> {
        let mut products = BTreeMap::from([(Vec::new(), 1)]);
        for &jet in jets {
            let choices = self.choices(symbols, jet);
            if products.len() * choices.len() > MAX_MODE_PRODUCTS {
                return None;
            }
            for (product, count) in std::mem::take(&mut products) {
                for &choice in &choices {
                    let mut longer = product.clone();
                    longer.insert(product.partition_point(|other| *other < choice), choice);
                    *products.entry(longer).or_insert(0) += count;
                }
            }
        }
        Some(products)
    }

    fn choices(&mut self, symbols: &Symbols, jet: Jet) -> Vec<Choice> {
        let Jet::Unknown { index, dx, dy } = jet else {
            return vec![Choice {
                jet: Some(jet),
                others: None,
                amplitude: None,
                shape: None,
            }];
        };
        if let Some(known) = self.choices.get(&jet) {
            return known.clone();
        }
        let mut choices = Vec::new();
        for mode in self.modes[index].clone() {
            if symbols.varies_across(&mode.carrier) {
                let whole = mode.carrier.scaled(&mode.polynomial());
                let along = (0..dx).fold(whole, |value, _| symbols.slope(&value));
                let derivative = (0..dy).fold(along, |value, _| symbols.slope_in_y(&value));
                for (jets, shape) in derivative.terms() {
                    let shape = self.factor(symbols.printer.expr(shape), shape.clone());
                    choices.push(self.choice(jets, None, Some(shape)));
                }
                continue;
            }
            // By Leibniz's rule, each derivative in x falls on the shape or on what multiplies it.
            let [carriers, shapes] = &mode.rates;
            for (on_shape, shape) in shapes.iter().enumerate().take(dx + 1) {
                let shape = shape
                    .coefficient(&[])
                    .map(|coefficient| {
                        (0..dy).fold(coefficient.clone(), |derivative, _| {
                            symbols.slope_across(&derivative)
                        })
                    })
                    .filter(|derivative| !derivative.is_zero());
                let Some((shape, carrier)) = shape.zip(carriers.get(dx - on_shape)) else {
                    continue;
                };
                let shape = mode.shape.as_ref().map(|(name, _)| {
                    let derivative = match on_shape {
                        0 => Expr::primed(name, dy),
                        _ => Expr::name(&format!(
                            "{name}_{}{}",
                            "x".repeat(on_shape),
                            "y".repeat(dy)
                        )),
                    };
                    self.factor(derivative, shape.clone())
                });
                let ways = if (dx, on_shape) == (2, 1) { 2 } else { 1 };
                for (jets, amplitude) in carrier.terms() {
                    let amplitude = self.factor(Expr::one(), amplitude * &Scalar::integer(ways));
                    choices.push(self.choice(jets, Some(amplitude), shape));
                }
            }
        }
        self.choices.insert(jet, choices.clone());
        choices
    }

    fn choice(&mut self, jets: &[Jet], amplitude: Option<usize>, shape: Option<usize>) -> Choice {
        let others = (jets.len() > 1).then(|| {
            self.carriers.push(jets[1..].to_vec());
            self.carriers.len() - 1
        });
        Choice {
            jet: jets.first().copied(),
            others,
            amplitude,
            shape,
        }
    }

    fn factor(&mut self, name: Expr, value: Scalar) -> usize {
        let factor = (name, value);
        self.factors
            .iter()
            .position(|known| *known == factor)
            .unwrap_or_else(|| {
                self.factors.push(factor);
                self.factors.len() - 1
            })
    }
}

fn total(provenance: &Provenance) -> Density {
    provenance
        .iter()
        .flat_map(|(jets, steps)| {
            steps
                .iter()
                .map(|step| (jets.clone(), &step.weight * &step.mean))
        })
        .collect()
}
