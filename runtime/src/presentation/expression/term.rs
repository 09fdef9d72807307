//! A term of a functional: an exact coefficient, times jets and functions of them.

use dashu_ratio::RBig;
use serde::Deserialize;

use super::calculus::derivative;
use rodsmith_input::tree::Expr;

/// The coefficient and the factors. Equal factors stand next to each other.
#[derive(Clone, Debug, Deserialize)]
pub(crate) struct Term(pub Expr, pub Vec<Expr>);

pub(crate) type Sum = Vec<Term>;

/// The factors of a product, with `k'`, `k'`, `f` as `k'^2` and `f`.
fn powers(factors: &[Expr]) -> Vec<Expr> {
    let single = factors.iter().flat_map(|factor| match factor {
        Expr::Product(inner, below) if below.is_empty() => &inner[..],
        _ => std::slice::from_ref(factor),
    });
    let single: Vec<&Expr> = single.collect();
    single
        .chunk_by(|a, b| a == b)
        .map(|run| run[0].clone().power(run.len()))
        .collect()
}

pub(crate) fn product(factors: &[Expr]) -> Expr {
    Expr::product(powers(factors))
}

pub(crate) fn each(terms: &[Term]) -> Vec<Expr> {
    terms.iter().map(Term::expr).collect()
}

pub(crate) fn total(terms: &[Term]) -> Expr {
    Expr::sum(each(terms))
}

/// The partial derivative of a sum with respect to one `jet`.
pub(crate) fn partial(terms: &[Term], jet: &Expr) -> Sum {
    let mut found = Vec::new();
    for Term(coefficient, factors) in terms {
        let mut start = 0;
        for run in factors.chunk_by(|a, b| a == b) {
            let inner = derivative(&run[0], jet);
            if !inner.is_zero() {
                let ((fraction, above, below), (rate, inner_above, inner_below)) =
                    (coefficient.unscaled(), inner.unscaled());
                let inner = Some(Expr::quotient(inner_above, inner_below))
                    .filter(|quotient| !quotient.is_one());
                let others = factors[..start]
                    .iter()
                    .chain(&factors[start + 1..])
                    .cloned();
                found.push(Term(
                    Expr::scaled(&(fraction * rate * RBig::from(run.len())), above, below),
                    others.chain(inner).collect(),
                ));
            }
            start += run.len();
        }
    }
    found
}

impl Term {
    pub(crate) fn negated(&self) -> Self {
        Self(self.0.clone().negated(), self.1.clone())
    }

    /// The whole term, with its fraction in front, as papers print it: `eps^2/50` becomes `1/50*eps^2`.
    pub(crate) fn expr(&self) -> Expr {
        let (fraction, mut above, below) = self.0.unscaled();
        let is_lone_sum = matches!(above[..], [Expr::Sum(_)])
            && below.is_empty()
            && fraction.numerator().clone().into_parts().1.is_one();
        let is_inverse = above.is_empty() && fraction.numerator().clone().into_parts().1.is_one();
        let coefficient = if fraction.is_int() || is_lone_sum || is_inverse {
            self.0.clone()
        } else {
            above.insert(0, Expr::scaled(&fraction, Vec::new(), Vec::new()));
            Expr::quotient(above, below)
        };
        Expr::product([vec![coefficient], powers(&self.1)].concat())
    }
}
