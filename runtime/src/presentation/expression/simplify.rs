//! Exact simplification of a coefficient in which values have been substituted.
//!
//! The deriver has factored each coefficient. Here every factor is summed up again, and one that divides
//! another is cancelled. That is all that a substitution calls for, so nothing is factored anew.

use std::collections::BTreeMap;

use dashu_ratio::RBig;

use super::polynomial::{Monomial, Polynomial};
use rodsmith_input::tree::{Atom, Expr};

/// A fraction, times powers of single variables and of sums that have no content.
#[derive(Clone)]
struct Factored {
    fraction: RBig,
    powers: BTreeMap<Polynomial, isize>,
}

/// `expr` as one quotient in lowest terms. One that divides by zero is left as it is.
pub(crate) fn simplified(expr: &Expr) -> Expr {
    Factored::of(expr).map_or_else(|| expr.clone(), |factored| factored.cancelled().expr())
}

impl Factored {
    fn number(fraction: RBig) -> Self {
        Self {
            fraction,
            powers: BTreeMap::new(),
        }
    }

    fn variable(expr: Expr) -> Self {
        Self::polynomial(&Polynomial::term(Monomial::from([(expr, 1)]), RBig::ONE))
    }

    fn polynomial(polynomial: &Polynomial) -> Self {
        let (fraction, shared, left) = polynomial.content();
        let single = |(variable, power): (Expr, usize)| {
            (
                Polynomial::term(Monomial::from([(variable, 1)]), RBig::ONE),
                power.cast_signed(),
            )
        };
        let powers = shared
            .into_iter()
            .map(single)
            .chain((left.terms() > 1).then_some((left, 1)));
        Self {
            fraction,
            powers: powers.collect(),
        }
    }

    fn of(expr: &Expr) -> Option<Self> {
        let one = Self::number(RBig::ONE);
        match expr {
            Expr::Leaf(Atom::Integer(number)) => Some(Self::number(number.clone().into())),
            Expr::Leaf(_) => Some(Self::variable(expr.clone())),
            Expr::Mean(inner) => Some(Self::variable(Expr::mean(simplified(inner)))),
            Expr::Applied(function, order, arguments) => {
                let arguments: Vec<Expr> = arguments.iter().map(simplified).collect();
                let applied = Expr::Applied(function.clone(), *order, arguments.into());
                Some(Self::variable(applied))
            }
            Expr::Call(function, order, arguments) => {
                let arguments: Vec<Expr> = arguments.iter().map(simplified).collect();
                let whole = match (order, &arguments[..]) {
                    (0, [argument]) if argument.is_zero() => function.of(&[0.0]),
                    (0, [argument]) if argument.is_one() => function.of(&[1.0]),
                    _ => f64::NAN,
                };
                Some(if whole == 0.0 || whole == 1.0 {
                    Self::number(RBig::from(whole as u8))
                } else {
                    Self::variable(Expr::Call(*function, *order, arguments.into()))
                })
            }
            Expr::Negative(size) => Self::number(RBig::NEG_ONE).times(&Self::of(size)?, 1),
            Expr::Power(base, exponent) => one.times(&Self::of(base)?, exponent.cast_signed()),
            Expr::Product(above, below) => {
                let mut factors = above
                    .iter()
                    .map(|factor| (factor, 1))
                    .chain(below.iter().map(|divisor| (divisor, -1)));
                factors.try_fold(one, |product, (factor, power)| {
                    product.times(&Self::of(factor)?, power)
                })
            }
            Expr::Sum(terms) => Self::sum(&terms.iter().map(Self::of).collect::<Option<Vec<_>>>()?),
        }
    }

    /// This times a `power` of `other`, unless that divides by zero.
    fn times(mut self, other: &Self, power: isize) -> Option<Self> {
        if power < 0 && other.fraction.is_zero() {
            return None;
        }
        self.fraction *= other.fraction.pow(power);
        for (factor, exponent) in &other.powers {
            *self.powers.entry(factor.clone()).or_default() += power * exponent;
        }
        self.powers.retain(|_, exponent| *exponent != 0);
        Some(self)
    }

    /// What all the `terms` share is taken out, and the rest is multiplied out over the common denominator.
    fn sum(terms: &[Self]) -> Option<Self> {
        let terms: Vec<&Self> = terms
            .iter()
            .filter(|term| !term.fraction.is_zero())
            .collect();
        let mut shared = Self::number(RBig::ONE);
        for factor in terms.iter().flat_map(|term| term.powers.keys()) {
            let least = terms
                .iter()
                .map(|term| term.powers.get(factor).copied().unwrap_or(0))
                .min()?;
            shared.powers.insert(factor.clone(), least);
        }
        let mut sum = Polynomial::default();
        for term in terms {
            let Self { fraction, powers } = term.clone().times(&shared, -1)?;
            let factors = powers
                .iter()
                .flat_map(|(factor, power)| std::iter::repeat_n(factor, power.unsigned_abs()));
            sum = sum.plus(factors.fold(
                Polynomial::term(Monomial::new(), fraction),
                |product, multiplier| product.times(multiplier),
            ));
        }
        Self::polynomial(&sum).times(&shared, 1)
    }

    /// Splits each sum that a sum on the other side of the line divides.
    fn cancelled(mut self) -> Self {
        loop {
            let sums = || self.powers.iter().filter(|(factor, _)| factor.terms() > 1);
            let mut pairs = sums().flat_map(|first| sums().map(move |second| (first, second)));
            let split = pairs.find_map(|((whole, &power), (divisor, other))| {
                let rest = (power * other < 0).then(|| whole.divided_by(divisor))??;
                let parts = Self::polynomial(divisor).times(&Self::polynomial(&rest), 1)?;
                self.clone()
                    .times(&Self::polynomial(whole), -power)?
                    .times(&parts, power)
            });
            match split {
                Some(next) => self = next,
                None => return self,
            }
        }
    }

    fn expr(&self) -> Expr {
        let side = |sign: isize| {
            let on_side = self
                .powers
                .iter()
                .filter(|(_, power)| power.signum() == sign);
            let mut factors: Vec<(Expr, usize)> = on_side
                .map(|(factor, power)| (factor.expr(), power.unsigned_abs()))
                .collect();
            factors.sort();
            factors
                .into_iter()
                .map(|(factor, power)| factor.power(power))
                .collect()
        };
        Expr::scaled(&self.fraction, side(1), side(-1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn simple(text: &str) -> String {
        simplified(&Expr::literal(text)).to_string()
    }

    #[test]
    fn common_factors_cancel() {
        assert_eq!(simple("2*(1 - nu^2)/(1*(1 - nu))"), "2*(1 + nu)");
        assert_eq!(simple("(nu - 1)/(3*(1 - nu^2))"), "-1/(3*(1 + nu))");
        assert_eq!(simple("E*(eps/50)^3/(12*(1 - 0.3^2))"), "E*eps^3/1365000");
        assert_eq!(simple("a/b + 1/(2*b) - a/b"), "1/(2*b)");
        assert_eq!(simple("k*sin(0*a) + (k - 0)*cos(a - a)"), "k");
    }

    #[test]
    fn a_division_by_zero_is_left_alone() {
        assert_eq!(simple("a/(1 - 1)"), "a/(1 - 1)");
    }
}
