//! The value of an expression that a user gives for a parameter.

use std::f64::consts::PI;

use rodsmith_input::error::Result;
use rodsmith_input::functions::Function;
use rodsmith_input::hints::nearest;
use rodsmith_input::syntax::tree::{Expr, Kind, Operation, Sign};

/// `named` gives each name's value, or `None` if it is not one of `known`.
pub(super) fn evaluate(
    expr: &Expr,
    known: &[&str],
    named: &mut dyn FnMut(&str, &Expr) -> Result<Option<f64>>,
) -> Result<f64> {
    let mut inner = |expr: &Expr| evaluate(expr, known, named);
    match &expr.kind {
        Kind::Number { digits, exponent } => {
            Ok(format!("{digits}e{exponent}").parse().unwrap_or(f64::NAN))
        }
        Kind::Sum(terms) => terms.iter().try_fold(0.0, |sum, (sign, term)| match sign {
            Sign::Plus => Ok(sum + inner(term)?),
            Sign::Minus => Ok(sum - inner(term)?),
            Sign::Both => Err(expr
                .span
                .error("a parameter has one value", "choose a sign")),
        }),
        Kind::Product(factors) => factors
            .iter()
            .try_fold(1.0, |product, (operation, factor)| match operation {
                Operation::Multiply => Ok(product * inner(factor)?),
                Operation::Divide => Ok(product / inner(factor)?),
            }),
        Kind::Power(base, exponent) => Ok(inner(base)?.powf(inner(exponent)?)),
        Kind::Name(name) => match named(name, expr)? {
            Some(value) => Ok(value),
            None if name == "pi" => Ok(PI),
            None => Err(expr.span.error(
                format!("`{name}` is not a number, nor the name of a parameter"),
                nearest(name, known.iter().copied().chain(["pi"])),
            )),
        },
        Kind::Call {
            name,
            primes,
            arguments,
        } => {
            let Some(function) = Function::named(name) else {
                return Err(expr.span.error(
                    format!("unknown function `{name}`"),
                    nearest(name, Function::names()),
                ));
            };
            function.check_call(*primes, arguments.len(), &expr.span)?;
            Ok(function.of(&arguments.iter().map(inner).collect::<Result<Vec<_>>>()?))
        }
        Kind::Primes(..) => Err(expr
            .span
            .error("a parameter has no derivative", "remove the prime")),
    }
}
