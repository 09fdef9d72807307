//! The value of an expression that a user gives for a parameter, and its tree if it changes in time.

use std::f64::consts::PI;

use rodsmith_input::error::Result;
use rodsmith_input::functions::Function;
use rodsmith_input::hints::nearest;
use rodsmith_input::syntax::tree::{Expr, Kind, Operation, Sign};

use super::tree::{Operand, Tree};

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

/// The tree of an expression that has been [evaluated](evaluate), and so has no mistakes. `known` gives that of each name,
/// and of any other part that is a constant.
pub(super) fn tree_of(
    expr: &Expr,
    known: &mut dyn FnMut(&Expr) -> Result<Option<Tree>>,
) -> Result<Tree> {
    if let Some(tree) = known(expr)? {
        return Ok(tree);
    }
    let mut inner = |expr: &Expr| tree_of(expr, known);
    Ok(match &expr.kind {
        Kind::Sum(terms) => {
            let signed = |(sign, term): &(Sign, Expr)| {
                Ok(if *sign == Sign::Minus {
                    Tree::Negative(inner(term)?.into())
                } else {
                    inner(term)?
                })
            };
            Tree::Sum(terms.iter().map(signed).collect::<Result<Vec<_>>>()?.into())
        }
        Kind::Product(factors) => {
            let [mut above, mut below] = [Vec::new(), Vec::new()];
            for (operation, factor) in factors {
                let side = if *operation == Operation::Multiply {
                    &mut above
                } else {
                    &mut below
                };
                side.push(inner(factor)?);
            }
            Tree::Product(above.into(), below.into())
        }
        Kind::Power(base, exponent) => power(inner(base)?, inner(exponent)?),
        Kind::Call {
            name, arguments, ..
        } => {
            let function = Function::named(name).expect("it has been evaluated");
            Tree::call(
                function,
                arguments.iter().map(inner).collect::<Result<_>>()?,
            )
        }
        Kind::Number { .. } | Kind::Name(_) | Kind::Primes(..) => {
            unreachable!("these are known, or are mistakes")
        }
    })
}

fn power(base: Tree, exponent: Tree) -> Tree {
    match exponent {
        Tree::Leaf(Operand::Number(whole)) if whole == f64::from(whole as i8) => {
            let size = Tree::Power(base.into(), whole.abs() as usize);
            if whole < 0.0 {
                Tree::Product(Vec::new().into(), vec![size].into())
            } else {
                size
            }
        }
        _ => {
            let logarithm = Tree::call(Function::Log, vec![base]);
            Tree::call(
                Function::Exp,
                vec![Tree::Product(
                    vec![exponent, logarithm].into(),
                    Vec::new().into(),
                )],
            )
        }
    }
}
