//! How expressions and lists are written in Python.

use rodsmith_input::functions::Function;
use rodsmith_input::tree::infix::{Notation, infix};
use rodsmith_input::tree::{Atom, Expr};

use crate::presentation::expression::identifiers::Identifiers;

/// A longer sum has a line for each term.
pub(super) const LONGEST_LINE: usize = 110;

/// Expressions as NumPy code.
pub(super) struct Numpy<'a> {
    pub identifiers: &'a Identifiers,
    pub width: &'a Expr,
    /// Whether parameters are read from the dictionary `p`, and not from variables.
    pub reads_dictionary: bool,
}

impl Notation for Numpy<'_> {
    fn leaf(&self, expr: &Expr) -> Option<String> {
        Some(match (expr, self.identifiers.get(expr)) {
            (Expr::Leaf(Atom::Name(name, _)), Some(_)) if self.reads_dictionary => {
                format!("p[\"{name}\"]")
            }
            (_, Some(identifier)) => identifier.to_owned(),
            // NumPy cannot multiply an array by an integer of more than 64 bits.
            (Expr::Leaf(Atom::Integer(number)), _) if i64::try_from(number).is_err() => {
                format!("{number}.0")
            }
            (Expr::Leaf(Atom::Integer(number)), _) => number.to_string(),
            (Expr::Leaf(Atom::Name(name, _)), _) => format!("np.{name}"),
            (Expr::Mean(inner), _) => format!(
                "_mean(lambda {}: {}, {})",
                infix(&Expr::name("y"), self),
                infix(inner, self),
                infix(self.width, self)
            ),
            (Expr::Call(function, order, arguments), _) => {
                let arguments: Vec<String> =
                    arguments.iter().map(|part| infix(part, self)).collect();
                let (name, listed) = (function.name(), arguments.join(", "));
                match function {
                    _ if *order > 0 => format!("_sinc_derivative({order}, {listed})"),
                    Function::Step => format!("np.heaviside({listed}, 0.5)"),
                    Function::Sinc => format!("np.sinc(({listed}) / np.pi)"),
                    Function::Atan => format!("np.arctan({listed})"),
                    Function::Min => format!("np.minimum({listed})"),
                    Function::Max => format!("np.maximum({listed})"),
                    _ => format!("np.{name}({listed})"),
                }
            }
            _ => return None,
        })
    }

    fn power(&self, base: &str, exponent: usize) -> String {
        format!("{base}**{exponent}")
    }

    fn operators(&self) -> [&'static str; 2] {
        [" * ", " / "]
    }
}

/// A list of `items` in `brackets`, on as many lines as it takes, at this `depth` of indentation.
pub(super) fn wrapped(items: &[String], [open, close]: [&str; 2], depth: usize) -> String {
    /// What may stand before the list or after it on its line.
    const BESIDE: usize = 16;

    let (indent, whole) = ("    ".repeat(depth), items.join(", "));
    if whole.len() + indent.len() + BESIDE <= LONGEST_LINE {
        return format!("{open}{whole}{close}");
    }
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        match lines
            .last_mut()
            .filter(|line| line.len() + item.len() < LONGEST_LINE)
        {
            Some(line) => *line += &format!(" {item},"),
            None => lines.push(format!("{indent}    {item},")),
        }
    }
    format!("{open}\n{}\n{indent}{close}", lines.join("\n"))
}
