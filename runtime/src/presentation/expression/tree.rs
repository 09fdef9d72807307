//! The tree of an exact expression.

use dashu_int::UBig;
use dashu_ratio::RBig;
use rodsmith_input::source::{Source, Span};
use rodsmith_input::syntax::parser::parse_derived;
use rodsmith_input::syntax::tree::{self as syntax, Kind, Operation, Sign};
use rodsmith_input::table::Text;
use serde::{Deserialize, Deserializer};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Expr {
    Integer(UBig),
    /// A name, and the count of its primes.
    Name(String, usize),
    /// A function's name, the count of its primes, and its arguments.
    Call(String, usize, Vec<Expr>),
    /// The mean across the width.
    Mean(Box<Expr>),
    Power(Box<Expr>, usize),
    /// The factors above the line, and those below it.
    Product(Vec<Expr>, Vec<Expr>),
    Negative(Box<Expr>),
    Sum(Vec<Expr>),
}

/// Text that is in no file.
pub(crate) fn as_text(text: &str) -> Text {
    let source = Source::new(String::new(), text);
    Text {
        value: source.text().to_owned(),
        span: Span::new(&source, 0..source.text().len()),
    }
}

/// The deriver's record has each expression in the syntax of model files. It is read once, here.
impl<'de> Deserialize<'de> for Expr {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        Self::read(&text)
            .ok_or_else(|| serde::de::Error::custom(format!("`{text}` is no expression")))
    }
}

impl Expr {
    pub(crate) const ZERO: Self = Self::Integer(UBig::ZERO);
    pub(crate) const ONE: Self = Self::Integer(UBig::ONE);

    pub(crate) fn read(text: &str) -> Option<Self> {
        Self::from_syntax(&parse_derived(&as_text(text)).ok()?)
    }

    /// One that this program's own text gives.
    pub(crate) fn literal(text: &str) -> Self {
        Self::read(text).expect("it is an expression")
    }

    /// `None` if it has an exponent that is no whole number, or a prime on a bracket.
    pub(crate) fn from_syntax(expr: &syntax::Expr) -> Option<Self> {
        Some(match &expr.kind {
            Kind::Number { digits, exponent } => {
                let power =
                    |exponent: i64| UBig::from(10_u8).pow(exponent.max(0).unsigned_abs() as usize);
                let numerator = digits.parse::<UBig>().ok()? * power(*exponent);
                Self::scaled(
                    &RBig::from_parts(numerator.into(), power(-exponent)),
                    Vec::new(),
                    Vec::new(),
                )
            }
            Kind::Name(name) => Self::name(name),
            Kind::Primes(inner, count) => match &inner.kind {
                Kind::Name(name) => Self::Name(name.clone(), *count),
                _ => return None,
            },
            Kind::Call {
                name,
                primes,
                arguments,
            } => Self::Call(
                name.clone(),
                *primes,
                arguments
                    .iter()
                    .map(Self::from_syntax)
                    .collect::<Option<_>>()?,
            ),
            Kind::Power(base, exponent) => {
                let (base, exponent) = (Self::from_syntax(base)?, Self::from_syntax(exponent)?);
                let (is_negative, Self::Integer(size)) = exponent.sign_and_size() else {
                    return None;
                };
                let power = base.power(size.try_into().ok()?);
                if is_negative {
                    Self::quotient(Vec::new(), vec![power])
                } else {
                    power
                }
            }
            Kind::Product(factors) => {
                let [mut above, mut below] = [Vec::new(), Vec::new()];
                for (operation, factor) in factors {
                    match (operation, Self::from_syntax(factor)?) {
                        (Operation::Multiply, multiplier) => above.push(multiplier),
                        (Operation::Divide, Self::Product(factors, divisors))
                            if divisors.is_empty() =>
                        {
                            below.extend(factors)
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

    pub(crate) fn name(name: &str) -> Self {
        Self::Name(name.to_owned(), 0)
    }

    pub(crate) fn integer(value: usize) -> Self {
        Self::Integer(value.into())
    }

    pub(crate) fn call(function: &str, argument: Self) -> Self {
        Self::Call(function.to_owned(), 0, vec![argument])
    }

    pub(crate) fn negated(self) -> Self {
        match self {
            Self::Negative(size) => *size,
            zero if zero == Self::ZERO => zero,
            other => Self::Negative(Box::new(other)),
        }
    }

    pub(crate) fn negated_if(self, is_negative: bool) -> Self {
        if is_negative { self.negated() } else { self }
    }

    /// Whether it has a minus sign in front, and what follows that.
    pub(crate) fn sign_and_size(&self) -> (bool, &Self) {
        match self {
            Self::Negative(size) => (true, size),
            other => (false, other),
        }
    }

    pub(crate) fn power(self, exponent: usize) -> Self {
        match exponent {
            0 => Self::ONE,
            1 => self,
            _ => Self::Power(Box::new(self), exponent),
        }
    }

    /// The sum of the `terms` that are not zero.
    pub(crate) fn sum(mut terms: Vec<Self>) -> Self {
        terms.retain(|term| *term != Self::ZERO);
        match terms.len() {
            0 => Self::ZERO,
            1 => terms.remove(0),
            _ => Self::Sum(terms),
        }
    }

    pub(crate) fn product(factors: Vec<Self>) -> Self {
        Self::quotient(factors, Vec::new())
    }

    /// A quotient with its sign in front, and with no factor that is one.
    pub(crate) fn quotient(above: Vec<Self>, below: Vec<Self>) -> Self {
        let minus_signs = above
            .iter()
            .chain(&below)
            .filter(|factor| factor.sign_and_size().0)
            .count();
        let [mut above, below] = [above, below].map(|factors| {
            let sizes = factors.into_iter().map(|factor| {
                if factor.sign_and_size().0 {
                    factor.negated()
                } else {
                    factor
                }
            });
            sizes.filter(|size| *size != Self::ONE).collect::<Vec<_>>()
        });
        let size = match (above.len(), below.len()) {
            _ if above.contains(&Self::ZERO) => Self::ZERO,
            (0, 0) => Self::ONE,
            (1, 0) => above.remove(0),
            _ => Self::Product(above, below),
        };
        size.negated_if(minus_signs % 2 == 1)
    }

    /// A `fraction` times some factors, as one quotient.
    pub(crate) fn scaled(fraction: &RBig, mut above: Vec<Self>, mut below: Vec<Self>) -> Self {
        above.insert(
            0,
            Self::Integer(fraction.numerator().clone().into_parts().1),
        );
        below.insert(0, Self::Integer(fraction.denominator().clone()));
        Self::quotient(above, below).negated_if(*fraction < RBig::ZERO)
    }

    /// The opposite of [`Self::scaled`].
    pub(crate) fn unscaled(&self) -> (RBig, Vec<Self>, Vec<Self>) {
        let (is_negative, size) = self.sign_and_size();
        let (mut above, mut below) = match size {
            Self::Product(above, below) => (above.clone(), below.clone()),
            other => (vec![other.clone()], Vec::new()),
        };
        let [numerator, denominator] =
            [&mut above, &mut below].map(|factors| match factors.first().cloned() {
                Some(Self::Integer(number)) => {
                    factors.remove(0);
                    number
                }
                _ => UBig::ONE,
            });
        let fraction = RBig::from_parts(numerator.into(), denominator);
        (if is_negative { -fraction } else { fraction }, above, below)
    }

    /// It, and all the expressions within it.
    pub(crate) fn parts(&self) -> Vec<&Self> {
        let (mut parts, mut next) = (vec![self], 0);
        while let Some(&part) = parts.get(next) {
            match part {
                Self::Integer(_) | Self::Name(..) => {}
                Self::Mean(inner) | Self::Power(inner, _) | Self::Negative(inner) => {
                    parts.push(inner)
                }
                Self::Call(_, _, inner) | Self::Sum(inner) => parts.extend(inner),
                Self::Product(above, below) => parts.extend(above.iter().chain(below)),
            }
            next += 1;
        }
        parts
    }

    /// The same tree, with each part that has a `meaning` replaced by it.
    pub(crate) fn replaced(&self, meaning: &dyn Fn(&Self) -> Option<Self>) -> Self {
        let each = |parts: &[Self]| parts.iter().map(|part| part.replaced(meaning)).collect();
        meaning(self).unwrap_or_else(|| match self {
            Self::Integer(_) | Self::Name(..) => self.clone(),
            Self::Call(name, primes, arguments) => {
                Self::Call(name.clone(), *primes, each(arguments))
            }
            Self::Mean(inner) => Self::Mean(Box::new(inner.replaced(meaning))),
            Self::Power(base, exponent) => base.replaced(meaning).power(*exponent),
            Self::Product(above, below) => Self::quotient(each(above), each(below)),
            Self::Negative(size) => size.replaced(meaning).negated(),
            Self::Sum(terms) => Self::sum(each(terms)),
        })
    }
}
