//! An exact tree as JSON, which is how the audit's record takes it from the deriver to the runtime.
//!
//! A name is a string, and a small integer is a number. Anything else is a list that starts with a sign for its kind.

use serde_core::{Deserialize, Deserializer, de};
use serde_json::Value;

use super::exact::{Atom, Expr};
use crate::functions::Function;

impl From<&Expr> for Value {
    fn from(expr: &Expr) -> Self {
        let list = |parts: &[Expr]| Self::Array(parts.iter().map(Self::from).collect());
        let call = |name: &str, order: &usize, arguments: &[Expr], kind: &str| {
            vec![kind.into(), name.into(), (*order).into(), list(arguments)]
        };
        Self::Array(match expr {
            Expr::Leaf(Atom::Name(name, 0)) => return name.as_str().into(),
            Expr::Leaf(Atom::Name(name, primes)) => {
                vec!["'".into(), name.as_str().into(), (*primes).into()]
            }
            Expr::Leaf(Atom::Integer(number)) => match u64::try_from(number) {
                Ok(small) => return small.into(),
                Err(_) => vec!["#".into(), number.to_string().into()],
            },
            Expr::Leaf(Atom::Decimal(_)) => unreachable!("the record is exact"),
            Expr::Applied(_, order, arguments) => {
                call(expr.stem().unwrap_or_default(), order, arguments, "()")
            }
            Expr::Call(function, order, arguments) => call(function.name(), order, arguments, "f"),
            Expr::Mean(inner) => vec!["<>".into(), Self::from(&**inner)],
            Expr::Power(base, exponent) => {
                vec!["^".into(), Self::from(&**base), (*exponent).into()]
            }
            Expr::Product(above, below) => vec!["*".into(), list(above), list(below)],
            Expr::Negative(size) => vec!["-".into(), Self::from(&**size)],
            Expr::Sum(terms) => vec!["+".into(), list(terms)],
        })
    }
}

impl From<Expr> for Value {
    fn from(expr: Expr) -> Self {
        Self::from(&expr)
    }
}

fn decoded(value: &Value) -> Option<Expr> {
    let list =
        |parts: &Value| -> Option<Vec<Expr>> { parts.as_array()?.iter().map(decoded).collect() };
    let count = |number: &Value| usize::try_from(number.as_u64()?).ok();
    let (kind, parts) = match value {
        Value::String(name) => return Some(Expr::name(name)),
        Value::Array(items) => items.split_first()?,
        number => return number.as_u64().map(Expr::integer),
    };
    Some(match (kind.as_str()?, parts) {
        ("'", [name, primes]) => Expr::primed(name.as_str()?, count(primes)?),
        ("#", [digits]) => Expr::Leaf(Atom::Integer(digits.as_str()?.parse().ok()?)),
        ("()", [name, order, arguments]) => {
            Expr::applied(name.as_str()?, count(order)?, list(arguments)?)
        }
        ("f", [name, order, arguments]) => Expr::Call(
            Function::named(name.as_str()?)?,
            count(order)?,
            list(arguments)?.into(),
        ),
        ("<>", [inner]) => Expr::Mean(decoded(inner)?.into()),
        ("^", [base, exponent]) => Expr::Power(decoded(base)?.into(), count(exponent)?),
        ("*", [above, below]) => Expr::Product(list(above)?.into(), list(below)?.into()),
        ("-", [size]) => Expr::Negative(decoded(size)?.into()),
        ("+", [terms]) => Expr::Sum(list(terms)?.into()),
        _ => return None,
    })
}

impl<'de> Deserialize<'de> for Expr {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = Value::deserialize(deserializer)?;
        decoded(&value).ok_or_else(|| de::Error::custom(format!("{value} is no expression")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_part_comes_back() {
        let text = "-123456789012345678901234567890*k''^2/(h'(x)*(1 + sinc'(a))) + max(a, 2)";
        let expr = Expr::mean(Expr::literal(text));
        assert_eq!(decoded(&Value::from(&expr)), Some(expr));
    }
}
