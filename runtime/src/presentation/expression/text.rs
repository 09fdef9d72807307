//! Expressions in the syntax of model files. A mean across the width is `<p>`.

use std::fmt;

use super::code::{Notation, infix};
use super::tree::Expr;

struct Plain;

impl Notation for Plain {
    fn leaf(&self, expr: &Expr) -> Option<String> {
        Some(match expr {
            Expr::Integer(number) => number.to_string(),
            Expr::Name(name, primes) => format!("{name}{}", "'".repeat(*primes)),
            Expr::Call(name, primes, arguments) => {
                let arguments: Vec<String> = arguments.iter().map(Expr::to_string).collect();
                format!("{name}{}({})", "'".repeat(*primes), arguments.join(", "))
            }
            Expr::Mean(inner) => format!("<{inner}>"),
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

/// A term with its sign in front, as it stands in a column of terms.
pub(crate) fn signed(term: &Expr) -> String {
    super::code::signed(term, &Plain)
}
