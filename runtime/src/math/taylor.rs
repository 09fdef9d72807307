//! Taylor arithmetic on intervals: bounds on a function and on its derivatives, all over an interval.
//!
//! A [`Taylor`] holds f, f′, f″/2, …, f⁽ⁿ⁾/n!. Sums and products follow the rules for power series.
//! Any other function g(u) gets its higher terms from the chain rule,
//!
//! ```text
//! g(u) = g(u₀) + ∫ g′(u) u′ dx,
//! ```
//!
//! in which g′(u) is needed to one term fewer. See Tucker, *Validated Numerics* (2011), chapter 4.

use super::trigonometry::sinc_derivative;
use std::ops::{Add, Mul, Neg};

use rodsmith_input::functions::Function;
use rodsmith_input::tree::{Atom, Tree, slope};

use super::interval::Interval;

#[derive(Clone, Debug)]
pub(crate) struct Taylor(Vec<Interval>);

impl Taylor {
    pub(crate) fn constant(value: Interval, terms: usize) -> Self {
        let mut all = vec![Interval::ZERO; terms];
        all[0] = value;
        Self(all)
    }

    /// The function x itself.
    pub(crate) fn variable(x: Interval, terms: usize) -> Self {
        let mut series = Self::constant(x, terms);
        if let Some(slope) = series.0.get_mut(1) {
            *slope = Interval::point(1.0);
        }
        series
    }

    /// A function with these values that may jump or kink.
    pub(crate) fn rough(value: Interval, terms: usize) -> Self {
        let mut all = vec![Interval::WHOLE; terms];
        all[0] = value;
        Self(all)
    }

    /// The bounds on f⁽ⁿ⁾/n!.
    pub(crate) fn term(&self, n: usize) -> Interval {
        self.0[n]
    }

    /// The derivative, which has one term fewer.
    pub(crate) fn derivative(&self) -> Self {
        let terms = self.0.iter().enumerate().skip(1);
        Self(
            terms
                .map(|(n, &term)| Interval::point(n as f64) * term)
                .collect(),
        )
    }

    fn number(&self, value: f64) -> Self {
        Self::constant(Interval::point(value), self.0.len())
    }

    /// g(self), from its `value` and from a function that gives its `slope` g′.
    fn composed(&self, value: Interval, slope: impl FnOnce(&Self) -> Self) -> Self {
        let mut terms = vec![value];
        if self.0.len() > 1 {
            let shorter = Self(self.0[..self.0.len() - 1].to_vec());
            let rate = slope(&shorter) * self.derivative();
            terms.extend(
                (1..)
                    .zip(rate.0)
                    .map(|(n, term)| Interval::point(1.0 / f64::from(n)) * term),
            );
        }
        Self(terms)
    }

    pub(crate) fn powi(&self, exponent: i32) -> Self {
        if exponent == 0 {
            return self.number(1.0);
        }
        self.composed(self.0[0].powi(exponent), |u| {
            u.number(exponent.into()) * u.powi(exponent - 1)
        })
    }

    /// The series of a `tree`, to so many `terms`. `given` has that of each leaf, and of each function that is
    /// piecewise.
    pub(crate) fn of<L>(
        tree: &Tree<L>,
        terms: usize,
        given: &dyn Fn(&Tree<L>) -> Option<Self>,
    ) -> Self {
        let inner = |part: &Tree<L>| Self::of(part, terms, given);
        let number = |value: f64| Self::constant(Interval::point(value), terms);
        given(tree).unwrap_or_else(|| match tree {
            Tree::Call(function, order, arguments) => {
                inner(&arguments[0]).smooth(*function, *order)
            }
            Tree::Power(base, exponent) => inner(base).powi(*exponent as i32),
            Tree::Product(above, below) => {
                let inverses = below.iter().map(|divisor| inner(divisor).powi(-1));
                above
                    .iter()
                    .map(inner)
                    .chain(inverses)
                    .fold(number(1.0), Mul::mul)
            }
            Tree::Negative(size) => -inner(size),
            Tree::Sum(all) => all.iter().map(inner).fold(number(0.0), Add::add),
            Tree::Leaf(_) | Tree::Applied(..) | Tree::Mean(_) => unreachable!("it is given"),
        })
    }

    /// The derivative of this `order` of one of the users' functions that are not piecewise.
    fn smooth(&self, function: Function, order: usize) -> Self {
        self.composed(bounds(function, order, self.0[0]), |u| {
            Self::of(&slope(function, order), u.0.len(), &|part| match part {
                Tree::Leaf(Atom::Integer(number)) => Some(u.number(number.to_f64().value())),
                Tree::Leaf(_) => Some(u.clone()),
                _ => None,
            })
        })
    }
}

/// Bounds on such a derivative, for an argument within `u`.
fn bounds(function: Function, order: usize, u: Interval) -> Interval {
    let monotone = |u: Interval| u.monotone(|value| function.of(&[value]));
    match function {
        Function::Sqrt | Function::Log => monotone(u.positive_part()),
        Function::Sin => u.sin(),
        Function::Cos => u.cos(),
        Function::Tan => u.tan(),
        Function::Cosh => monotone(u.abs()),
        // The n-th derivative is at most 1/(n + 1) in size, which bounds the slope of the one before.
        Function::Sinc => {
            let (middle, limit) = (sinc_derivative(order, u.middle()), 1.0 / (order + 1) as f64);
            let spread = 0.5 * u.width() / (order + 2) as f64;
            Interval::between((middle - spread).max(-limit), (middle + spread).min(limit))
        }
        _ => monotone(u),
    }
}

impl Add for Taylor {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        for (sum, term) in self.0.iter_mut().zip(other.0) {
            *sum = *sum + term;
        }
        self
    }
}

impl Neg for Taylor {
    type Output = Self;

    fn neg(mut self) -> Self {
        self.0.iter_mut().for_each(|term| *term = -*term);
        self
    }
}

impl Mul for Taylor {
    type Output = Self;

    fn mul(mut self, other: Self) -> Self {
        // From the highest term down, so that each is overwritten only after its last use.
        for n in (0..self.0.len()).rev() {
            let products = (0..=n).map(|k| self.0[k] * other.0[n - k]);
            self.0[n] = products.fold(Interval::ZERO, Add::add);
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn smooth_functions() -> impl Iterator<Item = Function> {
        let all = Function::names().into_iter().filter_map(Function::named);
        all.filter(|function| !function.is_piecewise())
    }

    /// g(x²), so that the chain rule has work to do.
    fn series(function: Function, x: Interval) -> Taylor {
        Taylor::variable(x, 5).powi(2).smooth(function, 0)
    }

    #[test]
    fn each_term_is_the_derivative_of_the_one_before() {
        for function in smooth_functions() {
            for x in [0.3, 1.1, 2.4] {
                let [before, here, after] =
                    [x - 1e-6, x, x + 1e-6].map(|x| series(function, Interval::point(x)));
                assert!(
                    (here.term(0).middle() - function.of(&[x * x])).abs()
                        < 1e-14 * here.term(0).magnitude().max(1.0)
                );
                for n in 1..5 {
                    let difference =
                        (after.term(n - 1).middle() - before.term(n - 1).middle()) / 2e-6;
                    let expected = n as f64 * here.term(n).middle();
                    assert!(
                        (difference - expected).abs() < 1e-6 * expected.abs().max(1.0),
                        "{function:?} at {x}, term {n}"
                    );
                }
            }
        }
    }

    #[test]
    fn the_bounds_hold_every_value_in_the_interval() {
        for function in smooth_functions() {
            for (low, high) in [(-0.7, 0.2), (0.1, 0.9), (1.0, 1.5), (1.7, 3.0)] {
                let bounds = series(function, Interval::between(low, high));
                for share in 0..=40 {
                    let at = series(
                        function,
                        Interval::point(low + (high - low) * (f64::from(share) + 0.3) / 41.0),
                    );
                    for n in 0..5 {
                        assert!(
                            bounds.term(n).contains(at.term(n).middle()),
                            "{function:?} on {low}..{high}, term {n}"
                        );
                    }
                }
            }
        }
    }
}
