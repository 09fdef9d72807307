//! Expressions on one line with infix operators, as model files, Python and C all write them.

use std::fmt;

use super::exact::{Atom, Expr};

/// What differs from one language to another.
pub trait Notation {
    /// A number, a name, a call or a mean; `None` for anything else. It must bind as tightly as a name.
    fn leaf(&self, expr: &Expr) -> Option<String>;

    /// A power of a `base` that binds as tightly as a name.
    fn power(&self, base: &str, exponent: usize) -> String;

    /// The sign of a product, and that of a quotient.
    fn operators(&self) -> [&'static str; 2] {
        ["*", "/"]
    }
}

pub fn infix(expr: &Expr, notation: &dyn Notation) -> String {
    let [times, over] = notation.operators();
    match expr {
        Expr::Sum(terms) => {
            let later = terms[1..].iter().map(|term| signed(term, notation));
            [infix(&terms[0], notation)]
                .into_iter()
                .chain(later)
                .collect::<Vec<_>>()
                .join(" ")
        }
        Expr::Negative(size) => format!("-{}", as_term(size, notation)),
        Expr::Product(above, below) => {
            // Operators bind from the left, so a first factor that is a quotient needs no brackets.
            let factor = |(place, part): (usize, &Expr)| {
                if place == 0 {
                    as_term(part, notation)
                } else {
                    as_factor(part, notation)
                }
            };
            let top: Vec<String> = above.iter().enumerate().map(factor).collect();
            let top = if top.is_empty() {
                infix(&Expr::one(), notation)
            } else {
                top.join(times)
            };
            let bottom: Vec<String> = below
                .iter()
                .map(|divisor| as_factor(divisor, notation))
                .collect();
            match &bottom[..] {
                [] => top,
                [only] => format!("{top}{over}{only}"),
                many => format!("{top}{over}({})", many.join(times)),
            }
        }
        Expr::Power(base, exponent) => {
            let base = notation
                .leaf(base)
                .unwrap_or_else(|| format!("({})", infix(base, notation)));
            notation.power(&base, *exponent)
        }
        leaf => notation.leaf(leaf).expect("all else is a leaf"),
    }
}

/// A term with its sign in front, as in `+ a*b`.
pub fn signed(term: &Expr, notation: &dyn Notation) -> String {
    let (is_negative, size) = term.sign_and_size();
    format!(
        "{} {}",
        if is_negative { '-' } else { '+' },
        as_term(size, notation)
    )
}

fn as_term(expr: &Expr, notation: &dyn Notation) -> String {
    match expr {
        Expr::Sum(_) | Expr::Negative(_) => format!("({})", infix(expr, notation)),
        _ => infix(expr, notation),
    }
}

fn as_factor(expr: &Expr, notation: &dyn Notation) -> String {
    match expr {
        Expr::Product(..) => format!("({})", infix(expr, notation)),
        _ => as_term(expr, notation),
    }
}

/// The syntax of model files. A mean across the width is `<p>`.
pub struct Plain;

impl Notation for Plain {
    fn leaf(&self, expr: &Expr) -> Option<String> {
        let call = |name: &str, primes: usize, arguments: &[Expr]| {
            let arguments: Vec<String> = arguments.iter().map(Expr::to_string).collect();
            format!("{name}{}({})", "'".repeat(primes), arguments.join(", "))
        };
        Some(match expr {
            Expr::Leaf(Atom::Integer(number)) => number.to_string(),
            Expr::Leaf(Atom::Decimal(digits)) => digits.clone(),
            Expr::Leaf(Atom::Name(name, primes)) => format!("{name}{}", "'".repeat(*primes)),
            Expr::Applied(_, primes, arguments) => call(expr.stem()?, *primes, arguments),
            Expr::Call(function, primes, arguments) => call(function.name(), *primes, arguments),
            Expr::Mean(inner) => format!("<{}>", **inner),
            _ => return None,
        })
    }

    fn power(&self, base: &str, exponent: usize) -> String {
        format!("{base}^{exponent}")
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&infix(self, &Plain))
    }
}
