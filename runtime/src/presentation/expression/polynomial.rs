//! Polynomials with exact fractions as coefficients. A variable is a name, or a function's value.

use std::collections::{BTreeMap, BTreeSet};

use dashu_int::UBig;
use dashu_int::ops::Gcd;
use dashu_ratio::RBig;

use rodsmith_input::tree::Expr;

/// The power of each variable that occurs.
pub(super) type Monomial = BTreeMap<Expr, usize>;

/// No coefficient is zero.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Polynomial(BTreeMap<Monomial, RBig>);

fn quotient(monomial: &Monomial, divisor: &Monomial) -> Option<Monomial> {
    let mut left = monomial.clone();
    for (variable, power) in divisor {
        let exponent = left.get_mut(variable)?;
        *exponent = exponent.checked_sub(*power)?;
    }
    left.retain(|_, power| *power > 0);
    Some(left)
}

impl Polynomial {
    pub(super) fn term(monomial: Monomial, coefficient: RBig) -> Self {
        let mut polynomial = Self::default();
        polynomial.add_term(monomial, coefficient);
        polynomial
    }

    fn add_term(&mut self, monomial: Monomial, coefficient: RBig) {
        let sum = self.0.remove(&monomial).unwrap_or(RBig::ZERO) + coefficient;
        if !sum.is_zero() {
            self.0.insert(monomial, sum);
        }
    }

    pub(super) fn terms(&self) -> usize {
        self.0.len()
    }

    pub(super) fn plus(mut self, other: Self) -> Self {
        other
            .0
            .into_iter()
            .for_each(|(monomial, coefficient)| self.add_term(monomial, coefficient));
        self
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let mut product = Self::default();
        for (first, a) in &self.0 {
            for (second, b) in &other.0 {
                let mut monomial = first.clone();
                for (variable, power) in second {
                    *monomial.entry(variable.clone()).or_default() += power;
                }
                product.add_term(monomial, a * b);
            }
        }
        product
    }

    /// The terms with the lowest degree first, and within a degree by the variables' names.
    fn in_order(&self) -> Vec<(&Monomial, &RBig)> {
        let variables: BTreeSet<&Expr> = self.0.keys().flat_map(Monomial::keys).collect();
        let mut terms: Vec<_> = self.0.iter().collect();
        terms.sort_by_cached_key(|(monomial, _)| {
            let powers: Vec<usize> = variables
                .iter()
                .map(|&variable| monomial.get(variable).copied().unwrap_or(0))
                .collect();
            (powers.iter().sum::<usize>(), std::cmp::Reverse(powers))
        });
        terms
    }

    /// The quotient, if the `divisor` leaves no remainder.
    pub(super) fn divided_by(&self, divisor: &Self) -> Option<Self> {
        let (lead, scale) = divisor.in_order().pop()?;
        let (mut left, mut found) = (self.clone(), Self::default());
        while let Some((monomial, coefficient)) = left.in_order().pop() {
            let (monomial, coefficient) = (quotient(monomial, lead)?, coefficient / scale);
            left = left.plus(divisor.times(&Self::term(monomial.clone(), -&coefficient)));
            found.add_term(monomial, coefficient);
        }
        Some(found)
    }

    /// The fraction and the monomial that all terms share, and what is left. That has whole coefficients with no
    /// common divisor, of which the first is positive.
    pub(super) fn content(&self) -> (RBig, Monomial, Self) {
        let Some(&(first, leading)) = self.in_order().first() else {
            return (
                RBig::ZERO,
                Monomial::new(),
                Self::term(Monomial::new(), RBig::ONE),
            );
        };
        let (mut shared, mut numerator, mut denominator) = (first.clone(), UBig::ZERO, UBig::ONE);
        for (monomial, coefficient) in &self.0 {
            shared.iter_mut().for_each(|(variable, power)| {
                *power = monomial
                    .get(variable)
                    .map_or(0, |exponent| *exponent.min(power))
            });
            numerator = numerator.gcd(coefficient.numerator().clone().into_parts().1);
            denominator = &denominator * coefficient.denominator()
                / (&denominator).gcd(coefficient.denominator());
        }
        shared.retain(|_, power| *power > 0);
        let size = RBig::from_parts(numerator.into(), denominator);
        let fraction = if *leading < RBig::ZERO { -size } else { size };
        let left = self.0.iter().map(|(monomial, coefficient)| {
            (
                quotient(monomial, &shared).expect("all terms have it"),
                coefficient / &fraction,
            )
        });
        let left = Self(left.collect());
        (fraction, shared, left)
    }

    pub(super) fn expr(&self) -> Expr {
        let term = |(monomial, coefficient): (&Monomial, &RBig)| {
            let factors = monomial
                .iter()
                .map(|(variable, power)| variable.clone().power(*power));
            Expr::scaled(coefficient, factors.collect(), Vec::new())
        };
        Expr::sum(self.in_order().into_iter().map(term).collect())
    }
}
