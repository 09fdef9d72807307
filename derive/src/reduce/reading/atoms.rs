//! Quantities that stand in a theory's polynomials as if they were jets: means and values across
//! the width, which keep the theory free of any ansatz, and strains, which keep an energy's form.

use std::collections::BTreeMap;

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;

use rodsmith_input::tree::Expr;

use super::scope::{Across, Scope};
use crate::algebra::{Density, Jet, Scalar, X, Y};
use crate::reduce::symbolic::calculus::has_functions;
use crate::reduce::symbolic::elementary::Applied;
use crate::reduce::symbolic::symbols::Strain;
use crate::reduce::symbolic::width::{Provenance, too_many_products};

impl Scope<'_> {
    /// The mean of `argument` over the width, or its value at y = `place`.
    pub(crate) fn across(
        &mut self,
        place: Option<Scalar>,
        argument: &Density,
        span: &Span,
    ) -> Result<Density> {
        let on_surface = |jets: &[Jet]| jets.iter().any(|&jet| self.is_on_surface(jet));
        // Each panel has its own parameters, so there the term without unknowns cannot be worked out beforehand.
        let keeps_constant =
            self.spec.panels.is_some() && argument.terms().any(|(jets, _)| on_surface(jets));
        let stays = |jets: &[Jet]| on_surface(jets) || (keeps_constant && jets.is_empty());
        let (named, known) = (argument.filter(stays), argument.filter(|jets| !stays(jets)));
        let known = self.taken_across(&known, place.as_ref(), span)?;
        Ok(known.plus(&self.name_across(place, named)))
    }

    fn name_across(&mut self, place: Option<Scalar>, argument: Density) -> Density {
        if argument.is_zero() {
            return argument;
        }
        let wanted = Across { place, argument };
        let known = self.across.iter().position(|other| *other == wanted);
        let index = known.unwrap_or_else(|| {
            let argument = self.symbols.density_expr(&wanted.argument);
            self.symbols.names.across.push(match &wanted.place {
                Some(y) => Expr::applied("at", 0, vec![argument, self.symbols.printer.expr(y)]),
                None => Expr::mean(argument),
            });
            self.across.push(wanted);
            self.across.len() - 1
        });
        self.symbols.jet(Jet::Across { index })
    }

    /// The same value as one more strain, unless it is linear in the jets and in the earlier strains.
    pub(crate) fn with_strain(&mut self, value: Density, name: Option<&str>) -> Density {
        // A lone function, such as cos(w_y), would gain nothing from a name of ours.
        let is_lone = name.is_none() && value.terms().len() == 1 && has_functions(&value);
        if is_lone || (value.degree() < 2 && !has_functions(&value)) {
            return value;
        }
        self.strain(value, name)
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
                Jet::Function { index } => {
                    let function = self.symbols.functions[index].clone();
                    let inner = self.derivative(&function.argument, along);
                    self.symbols.rate_of(&function).times(&inner)
                }
                Jet::Integral { .. } if along == X => self.symbols.slope(&self.symbols.jet(jet)),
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
                &Scalar::symbol(Y)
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

    /// Whether `value` has an unknown that varies across the width, or a function of an unknown and y.
    pub(crate) fn has_surface(&self, value: &Density) -> bool {
        value.jets().any(|jet| self.is_on_surface(jet))
    }

    fn is_on_surface(&self, jet: Jet) -> bool {
        match jet {
            Jet::Unknown { index, .. } => !self.spec.axial[index],
            Jet::Strain { index } => {
                let strain = &self.symbols.strains[index].value;
                self.has_surface(strain) || self.symbols.varies_across(strain)
            }
            Jet::Function { index } => {
                let argument = &self.symbols.functions[index].argument;
                let has_unknown = || {
                    self.unknown_jets(argument)
                        .iter()
                        .any(|jet| jet.unknown().is_some())
                };
                self.has_surface(argument)
                    || (self.symbols.varies_across(argument) && has_unknown())
            }
            _ => false,
        }
    }

    /// Whether `value`, or anything within it, has a function of unknowns that varies across the width.
    pub(crate) fn has_functions_across(&self, value: &Density) -> bool {
        value.distinct_jets().into_iter().any(|jet| {
            (jet.is_function() && self.is_on_surface(jet))
                || self
                    .meaning(jet)
                    .is_some_and(|inner| self.has_functions_across(inner))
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

    /// The degree of `value` in the unknowns. All that matters of a function is that it is not linear.
    pub(crate) fn degree(&self, value: &Density) -> usize {
        self.degree_given(value, 2)
    }

    /// The same, where a function or an integral from the root counts `of_function`.
    pub(crate) fn degree_given(&self, value: &Density, of_function: usize) -> usize {
        let degree_of = |jet: Jet| match jet {
            Jet::Function { .. } | Jet::Integral { .. } | Jet::Running { .. } => of_function,
            _ => self
                .meaning(jet)
                .map_or(1, |inner| self.degree_given(inner, of_function)),
        };
        let degrees: BTreeMap<Jet, usize> = value
            .distinct_jets()
            .into_iter()
            .map(|jet| (jet, degree_of(jet)))
            .collect();
        let terms = value
            .terms()
            .map(|(jets, _)| jets.iter().map(|jet| degrees[jet]).sum());
        terms.max().unwrap_or(0)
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
        !self.has_functions_across(value)
            && self.coefficients(value).into_iter().all(|coefficient| {
                self.symbols
                    .functions_of_y()
                    .all(|(symbol, _)| !coefficient.contains(symbol))
            })
    }

    /// The index of each strain in `value`, also within its means and functions.
    pub(crate) fn strains_within(&self, value: &Density) -> Vec<usize> {
        let of_jet = |jet: Jet| {
            let inner = self.meaning(jet).map(|inner| self.strains_within(inner));
            jet.strain().into_iter().chain(inner.unwrap_or_default())
        };
        value.distinct_jets().into_iter().flat_map(of_jet).collect()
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

    /// The most products of modes that a term of `value`, or of anything within it, expands to.
    pub(crate) fn count_products(&mut self, value: &Density, span: &Span) -> Result<usize> {
        let (width, symbols) = self.cross_section(span)?;
        let counts = value
            .terms()
            .map(|(jets, _)| width.count_products(symbols, jets));
        let mut most = counts.max().unwrap_or(0);
        for jet in value.distinct_jets() {
            if let Some(inner) = self.meaning(jet).cloned() {
                most = most.max(self.count_products(&inner, span)?);
            }
        }
        Ok(most)
    }

    /// The integral of `value` across the width, in the fields.
    pub(crate) fn integrated(
        &mut self,
        value: &Density,
        span: &Span,
    ) -> Result<(Density, Provenance)> {
        let value = self.in_fields(value, span)?;
        let (width, symbols) = self.cross_section(span)?;
        width
            .integrate(symbols, &value)
            .ok_or_else(|| too_many_products(span))
    }

    pub(crate) fn meaning(&self, jet: Jet) -> Option<&Density> {
        match jet {
            Jet::Across { index } => Some(&self.across[index].argument),
            Jet::Strain { index } => Some(&self.symbols.strains[index].value),
            Jet::Function { index } => Some(&self.symbols.functions[index].argument),
            Jet::Running { index } => Some(&self.running[index]),
            Jet::Field { .. } | Jet::Unknown { .. } | Jet::Integral { .. } => None,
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
                        Some(y) => {
                            let argument = self.substituted(&argument, span)?;
                            self.symbols.density_at(&argument, &y)
                        }
                        None => {
                            let argument = self.in_fields(&argument, span)?;
                            let (width, symbols) = self.cross_section(span)?;
                            width
                                .mean(symbols, &argument)
                                .ok_or_else(|| too_many_products(span))?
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
        width
            .substitute(symbols, &value)
            .ok_or_else(|| too_many_products(span))
    }
}
