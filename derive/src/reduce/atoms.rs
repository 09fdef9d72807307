//! Quantities that stand in a theory's polynomials as if they were jets: means and values across
//! the width, which keep the theory free of any ansatz, and strains, which keep an energy's form.

use super::width::Provenance;
use std::collections::BTreeMap;

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;

use super::elementary::Applied;
use super::scope::{Across, Scope};
use super::symbols::Strain;
use crate::algebra::{Density, Jet, Scalar, X, Y};

impl Scope<'_> {
    /// The mean of `argument` over the width, or its value at y = `place`.
    pub(crate) fn across(
        &mut self,
        place: Option<Scalar>,
        argument: &Density,
        span: &Span,
    ) -> Result<Density> {
        let spec = self.spec;
        let on_surface = |jets: &[Jet]| {
            jets.iter()
                .any(|jet| jet.unknown().is_some_and(|unknown| !spec.axial[unknown]))
        };
        let known = self.taken_across(
            &argument.filter(|jets| !on_surface(jets)),
            place.as_ref(),
            span,
        )?;
        Ok(known.plus(&self.name_across(place, argument.filter(on_surface))))
    }

    fn name_across(&mut self, place: Option<Scalar>, argument: Density) -> Density {
        if argument.is_zero() {
            return argument;
        }
        let wanted = Across { place, argument };
        let known = self.across.iter().position(|other| *other == wanted);
        let index = known.unwrap_or_else(|| {
            self.across.push(wanted);
            self.across.len() - 1
        });
        self.symbols.jet(Jet::Across { index })
    }

    /// The same value, with the part that is quadratic in the jets as one strain.
    pub(crate) fn with_strain(&mut self, value: Density, name: Option<&str>) -> Density {
        let has_strain = |jets: &[Jet]| jets.iter().any(|jet| matches!(jet, Jet::Strain { .. }));
        let plain = value.filter(|jets| !has_strain(jets));
        if plain.degree() != 2 || !self.symbols.function_jets(&plain).is_empty() {
            return value;
        }
        value.filter(has_strain).plus(&self.strain(plain, name))
    }

    /// The same value, with all its products of strains and jets multiplied out into one further strain. The stretch of
    /// an axis whose frame is a quaternion is such a value, of degree three.
    pub(crate) fn with_higher_strain(&mut self, value: Density) -> Density {
        /// A longer strain would make the kernel slower than its fewer iterations are worth.
        const MOST_TERMS: usize = 400;
        let products = value.filter(|jets| jets.len() > 1);
        if products.is_zero() || self.terms_when_expanded(&products) > MOST_TERMS {
            return value;
        }
        let meaning = |jet: Jet| match jet {
            Jet::Strain { index } => Some((jet, self.symbols.strains[index].value.clone())),
            _ => None,
        };
        let written_out = products.replace(&products.jets().filter_map(meaning).collect());
        if !written_out.jets().all(|jet| jet.unknown().is_some()) {
            return value;
        }
        value
            .filter(|jets| jets.len() <= 1)
            .plus(&self.strain(written_out, None))
    }

    /// The jet that stands for the strain `expansion`, which is declared if it is new.
    fn strain(&mut self, expansion: Density, name: Option<&str>) -> Density {
        let known = self
            .symbols
            .strains
            .iter()
            .position(|strain| strain.value == expansion);
        let index = known.unwrap_or_else(|| {
            let name = name.map_or_else(
                || {
                    self.spec
                        .unused_name(&format!("strain{}", self.symbols.strains.len() + 1))
                },
                str::to_owned,
            );
            self.symbols.strains.push(Strain {
                name,
                value: expansion,
            });
            self.symbols.strains.len() - 1
        });
        self.symbols.jet(Jet::Strain { index })
    }

    /// The total derivative along [`X`] or [`Y`], by the chain rule through means and strains.
    pub(crate) fn derivative(&mut self, value: &Density, along: usize) -> Density {
        let spec = self.spec;
        let is_level =
            |jet: &Jet| jet.dy() > 0 && jet.unknown().is_some_and(|unknown| spec.axial[unknown]);
        let mut sum = self
            .symbols
            .plain_derivative(value, along)
            .filter(|jets| !jets.iter().any(is_level));
        for jet in value.distinct_jets() {
            let inner = match jet {
                Jet::Running { index } if along == X => self.running[index].clone(),
                Jet::Function { index } if along == X => {
                    let function = self.symbols.functions[index].clone();
                    let inner = self.derivative(&function.argument, X);
                    self.symbols.rate_of(&function).times(&inner)
                }
                Jet::Across { index } if along == X => {
                    let Across { place, argument } = self.across[index].clone();
                    let mut slope = self.derivative(&argument, X);
                    let drift = self.drift(place.as_ref());
                    if !drift.is_zero() {
                        slope = slope.plus(&self.derivative(&argument, Y).times(&drift));
                    }
                    self.name_across(place, slope)
                }
                Jet::Strain { index } => {
                    let Strain { name, value } = &self.symbols.strains[index];
                    let name = format!("{name}_{}", if along == Y { 'y' } else { 'x' });
                    let slope = self.derivative(&value.clone(), along);
                    self.with_strain(slope, Some(&name))
                }
                _ => continue,
            };
            sum = sum.plus(&value.partial(jet).times(&inner));
        }
        sum
    }

    /// How fast, along x, the y of `place` changes, or that of each point that a mean is taken over.
    fn drift(&self, place: Option<&Scalar>) -> Density {
        let slope = |value: &Scalar| self.symbols.slope(&value.clone().into());
        match (place, &self.width) {
            (Some(y), _) => slope(y),
            (None, Some(width)) => slope(&width.size).scaled(
                &width
                    .size
                    .symbol(Y)
                    .over(&width.size)
                    .expect("the width is not zero"),
            ),
            (None, None) => Density::default(),
        }
    }

    /// The integral of `argument` from the root to x.
    pub(crate) fn running(&mut self, argument: Density) -> Density {
        let known = self.running.iter().position(|other| *other == argument);
        let index = known.unwrap_or_else(|| {
            self.running.push(argument);
            self.running.len() - 1
        });
        self.symbols.jet(Jet::Running { index })
    }

    /// Whether `value` holds an integral from the root, and so is not known from one section.
    pub(crate) fn has_running(&self, value: &Density) -> bool {
        let is_running = |jet: Jet| {
            matches!(jet, Jet::Running { .. })
                || self
                    .meaning(jet)
                    .is_some_and(|inner| self.has_running(inner))
        };
        value.distinct_jets().into_iter().any(is_running)
    }

    /// Whether `value` has an unknown that varies across the width.
    pub(crate) fn has_surface(&self, value: &Density) -> bool {
        value.jets().any(|jet| {
            matches!(jet, Jet::Strain { .. })
                || jet
                    .unknown()
                    .is_some_and(|unknown| !self.spec.axial[unknown])
        })
    }

    /// The jets of the unknowns that `value` depends on, also through means and strains.
    pub(crate) fn unknown_jets(&self, value: &Density) -> Vec<Jet> {
        let leaves = |jet: Jet| {
            self.meaning(jet)
                .map_or_else(|| vec![jet], |inner| self.unknown_jets(inner))
        };
        value.distinct_jets().into_iter().flat_map(leaves).collect()
    }

    /// The degree of `value` in the unknowns.
    pub(crate) fn degree(&self, value: &Density) -> usize {
        let degree_of = |jet: &Jet| match jet {
            // All that matters of these is that they are not linear.
            Jet::Function { .. } | Jet::Running { .. } => 2,
            _ => self.meaning(*jet).map_or(1, |inner| self.degree(inner)),
        };
        value
            .terms()
            .map(|(jets, _)| jets.iter().map(degree_of).sum())
            .max()
            .unwrap_or(0)
    }

    /// Whether `value` depends on x other than through the unknowns.
    pub(crate) fn varies_along(&self, value: &Density) -> bool {
        let mut inner = value
            .distinct_jets()
            .into_iter()
            .filter_map(|jet| self.meaning(jet));
        self.symbols.depends_on(value, X) || inner.any(|inner| self.varies_along(inner))
    }

    /// Whether all that `value` integrates across the width is a polynomial in y.
    pub(crate) fn is_polynomial(&self, value: &Density) -> bool {
        self.coefficients(value).into_iter().all(|coefficient| {
            self.symbols
                .functions_of_y()
                .all(|(symbol, _)| !coefficient.contains(symbol))
        })
    }

    /// The coefficients of `value`, and of its means, strains and functions.
    pub(crate) fn coefficients<'d>(&'d self, value: &'d Density) -> Vec<&'d Scalar> {
        let inner = value
            .distinct_jets()
            .into_iter()
            .filter_map(|jet| self.meaning(jet));
        value
            .terms()
            .map(|(_, coefficient)| coefficient)
            .chain(inner.flat_map(|density| self.coefficients(density)))
            .collect()
    }

    /// The integral of `value` across the width, in the fields.
    pub(crate) fn integrated(
        &mut self,
        value: &Density,
        span: &Span,
    ) -> Result<(Density, Provenance)> {
        let value = self.in_fields(value, span)?;
        let (width, symbols) = self.cross_section(span)?;
        width.integrate(symbols, &value, span)
    }

    fn meaning(&self, jet: Jet) -> Option<&Density> {
        match jet {
            Jet::Across { index } => Some(&self.across[index].argument),
            Jet::Strain { index } => Some(&self.symbols.strains[index].value),
            Jet::Function { index } => Some(&self.symbols.functions[index].argument),
            Jet::Running { index } => Some(&self.running[index]),
            Jet::Field { .. } | Jet::Unknown { .. } => None,
        }
    }

    /// The same value, with its means, values across the width and functions worked out in the fields.
    pub(crate) fn in_fields(&mut self, value: &Density, span: &Span) -> Result<Density> {
        let mut meanings = BTreeMap::new();
        for jet in value.distinct_jets() {
            let reduced = match jet {
                Jet::Across { index } => {
                    let Across { place, argument } = self.across[index].clone();
                    match place {
                        Some(y) => self
                            .substituted(&argument, span)?
                            .map(|coefficient| self.symbols.at(coefficient, &y)),
                        None => {
                            let argument = self.in_fields(&argument, span)?;
                            let (width, symbols) = self.cross_section(span)?;
                            width.mean(symbols, &argument, span)?
                        }
                    }
                }
                Jet::Function { index } => {
                    let Applied {
                        operator, argument, ..
                    } = self.symbols.functions[index].clone();
                    let argument = self.substituted(&argument, span)?;
                    self.symbols.apply(operator, &argument)
                }
                _ => continue,
            };
            meanings.insert(jet, reduced);
        }
        Ok(value.replace(&meanings))
    }

    /// The value in the fields and y.
    pub(crate) fn substituted(&mut self, value: &Density, span: &Span) -> Result<Density> {
        let value = self.in_fields(value, span)?;
        let (width, symbols) = self.cross_section(span)?;
        width.substitute(symbols, &value, span)
    }
}
