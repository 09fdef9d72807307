//! Section integrals: means across the width of functions of the fields and y together, such as ⟨cos(k·y/ε)⟩.
//!
//! Each is a function of the fields that has no closed form in general. So it stands in the polynomials as one more
//! jet, and the audit gives it a name.

use std::collections::BTreeMap;

use super::elementary::{Applied, Integral};
use super::symbols::Symbols;
use crate::algebra::{Density, Jet, Scalar, Y};

impl Symbols {
    /// The mean of `value` across the `width`. Only what is no polynomial in y is left to quadrature.
    pub(crate) fn mean_of(&mut self, value: &Density, width: &Scalar) -> Density {
        let is_across = |jets: &[Jet]| jets.iter().any(|&jet| self.is_function_across(jet));
        let integrals = self.integral_of(&value.filter(is_across), width);
        let others = value.filter(|jets| !is_across(jets));
        integrals.plus(&others.map(|coefficient| self.mean(coefficient, width)))
    }

    /// The mean of `value` across the `width`, with one section integral for each term that does not vanish by symmetry.
    pub(crate) fn integral_of(&self, value: &Density, width: &Scalar) -> Density {
        let mut sum = Density::default();
        for (jets, coefficient) in value.terms() {
            let (inside, mut outside): (Vec<Jet>, Vec<Jet>) =
                jets.iter().partition(|&&jet| self.is_function_across(jet));
            let (factor, weight) = self.without_units(coefficient, width);
            let integrand = Density::term(inside, weight);
            if self.is_odd_across(&integrand) == Some(true) {
                continue;
            }
            if self.varies_across(&integrand) {
                outside.push(self.integral(Integral {
                    integrand,
                    width: width.clone(),
                }));
            }
            sum.add_term(outside, factor);
        }
        sum
    }

    /// `value` as a factor that is free of y, times a function of y. If that can be a function of y/width alone, it is.
    fn without_units(&self, value: &Scalar, width: &Scalar) -> (Scalar, Scalar) {
        let in_shares =
            |(power, _, coefficient): (usize, Scalar, Scalar)| &coefficient * &width.pow(power);
        let sizes: Vec<Scalar> = self.terms_in_y(value).into_iter().map(in_shares).collect();
        let factor = sizes.last().expect("no coefficient is zero");
        // Any other factor could vanish for some values of the parameters.
        let is_common = |size: &Scalar| size.over(factor).is_some_and(|ratio| ratio.is_number());
        match value.over(factor).filter(|_| sizes.iter().all(is_common)) {
            Some(weight) => (factor.clone(), weight),
            None => (Scalar::integer(1), value.clone()),
        }
    }

    fn integral(&self, wanted: Integral) -> Jet {
        let mut integrals = self.integrals.borrow_mut();
        let known = integrals.iter().position(|other| *other == wanted);
        let index = known.unwrap_or_else(|| {
            integrals.push(wanted);
            integrals.len() - 1
        });
        Jet::Integral { index }
    }

    /// The section integrals that stand as jets in `value`.
    pub(crate) fn integrals_in(&self, value: &Density) -> Vec<(Jet, Integral)> {
        let integrals = self.integrals.borrow();
        if integrals.is_empty() {
            return Vec::new();
        }
        let with_integral = |jet: Jet| match jet {
            Jet::Integral { index } => Some((jet, integrals[index].clone())),
            _ => None,
        };
        let jets = value.distinct_jets().into_iter();
        jets.filter_map(with_integral).collect()
    }

    /// Whether `jet` is a function whose argument has y in it.
    pub(crate) fn is_function_across(&self, jet: Jet) -> bool {
        matches!(jet, Jet::Function { index } if self.varies_across(&self.functions[index].argument))
    }

    /// Whether `value`, which is in the fields, is odd in y or even, if it is sure to be either.
    fn is_odd_across(&self, value: &Density) -> Option<bool> {
        let mut parities = Vec::new();
        for (jets, coefficient) in value.terms() {
            let is_even = self.reflected(coefficient) == *coefficient
                && self.parity_conditions([coefficient]).is_empty();
            let mut is_odd = (is_even || self.is_odd(coefficient)).then_some(!is_even)?;
            for jet in jets {
                if let Jet::Function { index } = *jet
                    && self.is_odd_across(&self.functions[index].argument)?
                {
                    is_odd ^= self.functions[index].operator.is_odd()?;
                }
            }
            parities.push(is_odd);
        }
        parities.dedup();
        (parities.len() == 1).then(|| parities[0])
    }

    /// `value` with something else in place of y, also within its functions of the fields.
    pub(crate) fn density_at(&mut self, value: &Density, y: &Scalar) -> Density {
        let mut meanings = BTreeMap::new();
        for jet in value.distinct_jets() {
            if let Jet::Function { index } = jet
                && self.is_function_across(jet)
            {
                let Applied {
                    operator, argument, ..
                } = self.functions[index].clone();
                let argument = self.density_at(&argument, y);
                meanings.insert(jet, self.apply_by_parity(operator, &argument));
            }
        }
        let moved = value.map(|coefficient| self.at(coefficient, y));
        moved.replace(&meanings)
    }
}

impl Integral {
    /// y/width. Times the slope of the width, it is how fast a point of the integral moves across as x grows.
    pub(crate) fn share(&self) -> Scalar {
        Scalar::symbol(Y)
            .over(&self.width)
            .expect("the width is not zero")
    }
}
