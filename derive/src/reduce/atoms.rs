//! Quantities that stand in a theory's polynomials as if they were jets: means and values across
//! the width, which keep the theory free of any ansatz, and strains, which keep an energy's form.

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;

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
        let on_surface = |jets: &[Jet]| jets.iter().any(|jet| matches!(jet, Jet::Unknown { .. }));
        let width = self.cross_section(span)?;
        let known = argument
            .filter(|jets| !on_surface(jets))
            .map(|polynomial| match &place {
                Some(y) => polynomial.at(y),
                None => width.mean_of(polynomial),
            });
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
        let own = value.filter(|jets| !has_strain(jets));
        if own.degree() != 2 {
            return value;
        }
        let known = self
            .symbols
            .strains
            .iter()
            .position(|strain| strain.value == own);
        let index = known.unwrap_or_else(|| {
            let name = name.map_or_else(
                || {
                    self.spec
                        .unused_name(&format!("strain{}", self.symbols.strains.len() + 1))
                },
                str::to_owned,
            );
            self.symbols.strains.push(Strain { name, value: own });
            self.symbols.strains.len() - 1
        });
        value
            .filter(has_strain)
            .plus(&self.symbols.jet(Jet::Strain { index }))
    }

    /// The total derivative along [`X`] or [`Y`], by the chain rule through means and strains.
    pub(crate) fn derivative(&mut self, value: &Density, along: usize) -> Density {
        let mut sum = value.derivative(along);
        for jet in value.distinct_jets() {
            let inner = match jet {
                Jet::Across { index } if along == X => {
                    let Across { place, argument } = self.across[index].clone();
                    let slope = self.derivative(&argument, X);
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
        let own = |jet: &Jet| self.meaning(*jet).map_or(1, |inner| self.degree(inner));
        value
            .terms()
            .map(|(jets, _)| jets.iter().map(own).sum())
            .max()
            .unwrap_or(0)
    }

    /// Whether `value` depends on x other than through the unknowns.
    pub(crate) fn varies_along(&self, value: &Density) -> bool {
        let mut inner = value
            .distinct_jets()
            .into_iter()
            .filter_map(|jet| self.meaning(jet));
        value.contains(X) || inner.any(|inner| self.varies_along(inner))
    }

    fn meaning(&self, jet: Jet) -> Option<&Density> {
        match jet {
            Jet::Across { index } => Some(&self.across[index].argument),
            Jet::Strain { index } => Some(&self.symbols.strains[index].value),
            Jet::Field { .. } | Jet::Unknown { .. } => None,
        }
    }

    /// The same value, with its means and values across the width worked out in the fields.
    pub(crate) fn in_fields(&mut self, value: &Density, span: &Span) -> Result<Density> {
        let mut result = value.clone();
        for jet in value.distinct_jets() {
            let Jet::Across { index } = jet else { continue };
            let Across { place, argument } = self.across[index].clone();
            let argument = self.in_fields(&argument, span)?;
            let width = self.cross_section(span)?;
            let reduced = match place {
                Some(y) => width
                    .substitute(&argument, span)?
                    .map(|polynomial| polynomial.at(&y)),
                None => width.mean(&argument, span)?,
            };
            result = result.replace(jet, &reduced);
        }
        Ok(result)
    }
}
