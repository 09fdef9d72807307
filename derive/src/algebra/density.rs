//! Polynomials in the derivatives of unknown functions.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use super::scalar::{Scalar, X, Y};

/// A variable of a density.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Jet {
    /// A derivative of a 1D field of the model.
    Field { index: usize, dx: usize },
    /// A derivative of a 2D unknown of the theory.
    Unknown { index: usize, dx: usize, dy: usize },
    /// A mean or a value across the width, from the scope's table.
    Across { index: usize },
    /// A strain, from the symbols' table.
    Strain { index: usize },
    /// A function of other jets, from the symbols' table.
    Function { index: usize },
    /// A mean across the width of such functions, from the symbols' table.
    Integral { index: usize },
    /// An integral from the root, from the scope's table.
    Running { index: usize },
}

impl Jet {
    pub(crate) fn dx(self) -> usize {
        match self {
            Self::Field { dx, .. } | Self::Unknown { dx, .. } => dx,
            _ => 0,
        }
    }

    pub(crate) fn dy(self) -> usize {
        match self {
            Self::Unknown { dy, .. } => dy,
            _ => 0,
        }
    }

    pub(crate) fn field(self) -> Option<usize> {
        match self {
            Self::Field { index, .. } => Some(index),
            _ => None,
        }
    }

    pub(crate) fn unknown(self) -> Option<usize> {
        match self {
            Self::Unknown { index, .. } => Some(index),
            _ => None,
        }
    }

    pub(crate) fn strain(self) -> Option<usize> {
        match self {
            Self::Strain { index } => Some(index),
            _ => None,
        }
    }

    pub(crate) fn is_function(self) -> bool {
        matches!(self, Self::Function { .. } | Self::Integral { .. })
    }

    /// `None` where the derivative vanishes, or needs a table.
    fn derivative(self, along: usize) -> Option<Self> {
        match (self, along) {
            (Self::Field { index, dx }, X) => Some(Self::Field { index, dx: dx + 1 }),
            (Self::Unknown { index, dx, dy }, X) => Some(Self::Unknown {
                index,
                dx: dx + 1,
                dy,
            }),
            (Self::Unknown { index, dx, dy }, Y) => Some(Self::Unknown {
                index,
                dx,
                dy: dy + 1,
            }),
            _ => None,
        }
    }
}

/// Maps each sorted product of jets to its coefficient, which is never zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Density(BTreeMap<Vec<Jet>, Scalar>);

impl Density {
    pub(crate) fn term(jets: Vec<Jet>, coefficient: Scalar) -> Self {
        [(jets, coefficient)].into_iter().collect()
    }

    pub(crate) fn add_term(&mut self, mut jets: Vec<Jet>, coefficient: Scalar) {
        jets.sort_unstable();
        match self.0.entry(jets) {
            _ if coefficient.is_zero() => {}
            Entry::Vacant(slot) => drop(slot.insert(coefficient)),
            Entry::Occupied(mut slot) => match slot.get() + &coefficient {
                sum if sum.is_zero() => drop(slot.remove()),
                sum => drop(slot.insert(sum)),
            },
        }
    }

    pub(crate) fn terms(&self) -> impl ExactSizeIterator<Item = (&[Jet], &Scalar)> {
        self.0
            .iter()
            .map(|(jets, coefficient)| (&jets[..], coefficient))
    }

    pub(crate) fn jets(&self) -> impl Iterator<Item = Jet> {
        self.0.keys().flatten().copied()
    }

    pub(crate) fn distinct_jets(&self) -> Vec<Jet> {
        Vec::from_iter(self.jets().collect::<BTreeSet<_>>())
    }

    /// The density with the `meanings` in place of their jets, all at once.
    pub(crate) fn replace(&self, meanings: &BTreeMap<Jet, Self>) -> Self {
        let mut result = Self::default();
        for (jets, coefficient) in self.terms() {
            let (replaced, kept): (Vec<Jet>, Vec<Jet>) =
                jets.iter().partition(|jet| meanings.contains_key(jet));
            let term = replaced
                .iter()
                .fold(Self::term(kept, coefficient.clone()), |term, jet| {
                    term.times(&meanings[jet])
                });
            result.extend(term.0);
        }
        result
    }

    pub(crate) fn coefficient(&self, jets: &[Jet]) -> Option<&Scalar> {
        self.0.get(jets)
    }

    /// The term that has no jets.
    pub(crate) fn constant_term(&self) -> Scalar {
        self.coefficient(&[])
            .cloned()
            .unwrap_or_else(|| Scalar::integer(0))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn degree(&self) -> usize {
        self.0.keys().map(Vec::len).max().unwrap_or(0)
    }

    pub(crate) fn contains(&self, symbol: usize) -> bool {
        self.0
            .values()
            .any(|coefficient| coefficient.contains(symbol))
    }

    pub(crate) fn plus(mut self, other: &Self) -> Self {
        self.extend(other.0.clone());
        self
    }

    pub(crate) fn minus(self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    pub(crate) fn negated(&self) -> Self {
        self.map(|coefficient| -coefficient)
    }

    pub(crate) fn scaled(&self, factor: &Scalar) -> Self {
        self.map(|coefficient| coefficient * factor)
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        self.terms()
            .flat_map(|(a, p)| other.terms().map(move |(b, q)| ([a, b].concat(), p * q)))
            .collect()
    }

    pub(crate) fn map(&self, mut change: impl FnMut(&Scalar) -> Scalar) -> Self {
        self.terms()
            .map(|(jets, coefficient)| (jets.to_vec(), change(coefficient)))
            .collect()
    }

    pub(crate) fn try_map(&self, change: impl Fn(&Scalar) -> Option<Scalar>) -> Option<Self> {
        self.terms()
            .map(|(jets, coefficient)| Some((jets.to_vec(), change(coefficient)?)))
            .collect()
    }

    pub(crate) fn filter(&self, keep: impl Fn(&[Jet]) -> bool) -> Self {
        Self(
            self.terms()
                .filter(|(jets, _)| keep(jets))
                .map(|(jets, c)| (jets.to_vec(), c.clone()))
                .collect(),
        )
    }

    /// The total derivative along [`X`] or [`Y`], with means and strains held fixed.
    pub(crate) fn derivative(&self, along: usize) -> Self {
        let mut result = Self::default();
        for (jets, coefficient) in self.terms() {
            if coefficient.contains(along) {
                result.add_term(jets.to_vec(), coefficient.derivative(along));
            }
            for (place, jet) in jets.iter().enumerate() {
                if let Some(raised) = jet.derivative(along) {
                    result.add_term(
                        [&jets[..place], &[raised], &jets[place + 1..]].concat(),
                        coefficient.clone(),
                    );
                }
            }
        }
        result
    }

    /// The partial derivative with respect to one jet.
    pub(crate) fn partial(&self, jet: Jet) -> Self {
        let lowered = |(jets, coefficient): (&[Jet], &Scalar)| {
            let place = jets.iter().position(|&other| other == jet)?;
            let power = jets.iter().filter(|&&other| other == jet).count();
            Some((
                [&jets[..place], &jets[place + 1..]].concat(),
                coefficient * &Scalar::integer(power as i64),
            ))
        };
        self.terms().filter_map(lowered).collect()
    }
}

impl From<Scalar> for Density {
    fn from(value: Scalar) -> Self {
        Self::term(Vec::new(), value)
    }
}

impl Extend<(Vec<Jet>, Scalar)> for Density {
    fn extend<I: IntoIterator<Item = (Vec<Jet>, Scalar)>>(&mut self, terms: I) {
        terms
            .into_iter()
            .for_each(|(jets, coefficient)| self.add_term(jets, coefficient));
    }
}

impl FromIterator<(Vec<Jet>, Scalar)> for Density {
    fn from_iter<I: IntoIterator<Item = (Vec<Jet>, Scalar)>>(terms: I) -> Self {
        let mut density = Self::default();
        density.extend(terms);
        density
    }
}
