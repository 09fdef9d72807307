//! Trees of whole numbers and names, as a reader sees them.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::node::{Leaf, Tree};
use crate::functions::Function;
use crate::source::{Source, Span};
use crate::syntax::parser::parse;
use crate::syntax::tree::{self as syntax, Kind, Operation, Sign};
use crate::table::Text;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Atom {
    Integer(UBig),
    /// A number that has been rounded for a reader, as `1.39e-3` or `0.25`.
    Decimal(String),
    /// A name, and the count of its primes.
    Name(String, usize),
}

pub type Expr = Tree<Atom>;

impl Leaf for Atom {
    fn zero() -> Self {
        Self::Integer(UBig::ZERO)
    }

    fn one() -> Self {
        Self::Integer(UBig::ONE)
    }
}

/// Text that is in no file.
pub fn as_text(text: &str) -> Text {
    let source = Source::new(String::new(), text);
    Text {
        value: source.text().to_owned(),
        span: Span::new(&source, 0..source.text().len()),
    }
}

impl Expr {
    /// One that this program's own source spells out.
    pub fn literal(text: &str) -> Self {
        let parsed = parse(&as_text(text)).ok();
        let expr = parsed.as_ref().and_then(Self::from_syntax);
        expr.expect("it is an expression")
    }

    /// `None` if it has an exponent that is no whole number, or a prime on a bracket.
    pub fn from_syntax(expr: &syntax::Expr) -> Option<Self> {
        Some(match &expr.kind {
            Kind::Number { digits, exponent } => Self::decimal(digits.parse().ok()?, *exponent),
            Kind::Name(name) => Self::name(name),
            Kind::Primes(inner, count) => match &inner.kind {
                Kind::Name(name) => Self::primed(name, *count),
                _ => return None,
            },
            Kind::Call {
                name,
                primes,
                arguments,
            } => {
                let arguments = arguments.iter().map(Self::from_syntax);
                let arguments = arguments.collect::<Option<Vec<_>>>()?;
                match Function::named(name) {
                    Some(function) => Self::Call(function, *primes, arguments.into()),
                    None => Self::applied(name, *primes, arguments),
                }
            }
            Kind::Power(base, exponent) => {
                let (base, exponent) = (Self::from_syntax(base)?, Self::from_syntax(exponent)?);
                let (is_negative, Self::Leaf(Atom::Integer(size))) = exponent.sign_and_size()
                else {
                    return None;
                };
                let size = i64::try_from(size).ok()?;
                base.signed_power(if is_negative { -size } else { size })
            }
            Kind::Product(factors) => {
                let [mut above, mut below] = [Vec::new(), Vec::new()];
                for (operation, factor) in factors {
                    match (operation, Self::from_syntax(factor)?) {
                        (Operation::Multiply, multiplier) => above.push(multiplier),
                        (Operation::Divide, Self::Product(factors, divisors))
                            if divisors.is_empty() =>
                        {
                            below.extend_from_slice(&factors)
                        }
                        (Operation::Divide, divisor) => below.push(divisor),
                    }
                }
                Self::quotient(above, below)
            }
            Kind::Sum(terms) => {
                let signed = |(sign, term): &(Sign, syntax::Expr)| {
                    Some(Self::from_syntax(term)?.negated_if(*sign == Sign::Minus))
                };
                Self::sum(terms.iter().map(signed).collect::<Option<_>>()?)
            }
        })
    }

    /// `digits` × 10^`exponent`, as a fraction.
    fn decimal(digits: UBig, exponent: i64) -> Self {
        let power = |exponent: i64| UBig::from(10_u8).pow(exponent.max(0).unsigned_abs() as usize);
        let fraction = RBig::from_parts((digits * power(exponent)).into(), power(-exponent));
        Self::scaled(&fraction, Vec::new(), Vec::new())
    }

    pub fn name(name: &str) -> Self {
        Self::primed(name, 0)
    }

    /// A derivative of what has this `name`.
    pub fn primed(name: &str, primes: usize) -> Self {
        Self::Leaf(Atom::Name(name.to_owned(), primes))
    }

    pub fn integer(value: impl Into<UBig>) -> Self {
        Self::Leaf(Atom::Integer(value.into()))
    }

    /// A derivative of the function that has this `name`.
    pub fn applied(name: &str, order: usize, arguments: Vec<Self>) -> Self {
        Self::Applied(Atom::Name(name.to_owned(), 0), order, arguments.into())
    }

    /// The function of x that has this `name`.
    pub fn along(name: &str) -> Self {
        Self::applied(name, 0, vec![Self::name("x")])
    }

    /// The name that it is, or that it is a derivative or a value of.
    pub fn stem(&self) -> Option<&str> {
        match self {
            Self::Leaf(Atom::Name(name, _)) | Self::Applied(Atom::Name(name, _), ..) => Some(name),
            _ => None,
        }
    }

    /// A `fraction` times some factors, as one quotient.
    pub fn scaled(fraction: &RBig, mut above: Vec<Self>, mut below: Vec<Self>) -> Self {
        above.insert(
            0,
            Self::integer(fraction.numerator().clone().into_parts().1),
        );
        below.insert(0, Self::integer(fraction.denominator().clone()));
        Self::quotient(above, below).negated_if(*fraction < RBig::ZERO)
    }

    /// The opposite of [`Self::scaled`].
    pub fn unscaled(&self) -> (RBig, Vec<Self>, Vec<Self>) {
        let (is_negative, size) = self.sign_and_size();
        let (mut above, mut below) = match size {
            Self::Product(above, below) => (above.to_vec(), below.to_vec()),
            other => (vec![other.clone()], Vec::new()),
        };
        let [numerator, denominator] =
            [&mut above, &mut below].map(|factors| match factors.first().cloned() {
                Some(Self::Leaf(Atom::Integer(number))) => {
                    factors.remove(0);
                    number
                }
                _ => UBig::ONE,
            });
        let fraction = RBig::from_parts(numerator.into(), denominator);
        (if is_negative { -fraction } else { fraction }, above, below)
    }
}
