//! An expression that the runtime evaluates in floating point.

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::tree::{Operation, Relation};
use rodsmith_input::tree::{Expr, Leaf, Tree};

use crate::algebra::{Density, Printer, Scalar};

#[derive(Clone, PartialEq)]
pub(crate) enum Operand {
    Exact(Scalar),
    /// An index into the probes collected with the formula.
    Probe(usize),
}

impl Leaf for Operand {
    fn zero() -> Self {
        Self::Exact(Scalar::integer(0))
    }

    fn one() -> Self {
        Self::Exact(Scalar::integer(1))
    }
}

pub(crate) type Formula = Tree<Operand>;

/// The parts of a formula that the algebra has worked out.
pub(crate) trait ExactParts {
    fn exact(value: Scalar) -> Self;

    /// Its value, if it is all one such part.
    fn as_exact(&self) -> Option<&Scalar>;

    fn exact_parts(&self) -> impl Iterator<Item = &Scalar>;

    fn expr(&self, printer: &Printer) -> Expr;
}

impl ExactParts for Formula {
    fn exact(value: Scalar) -> Self {
        Self::Leaf(Operand::Exact(value))
    }

    fn as_exact(&self) -> Option<&Scalar> {
        match self {
            Self::Leaf(Operand::Exact(value)) => Some(value),
            _ => None,
        }
    }

    fn exact_parts(&self) -> impl Iterator<Item = &Scalar> {
        self.parts().into_iter().filter_map(Self::as_exact)
    }

    fn expr(&self, printer: &Printer) -> Expr {
        self.translated(&|part| Some(printer.expr(part.as_exact()?)))
    }
}

/// The product of some `factors`, each with the place where it is written. None may divide by zero.
pub(crate) fn product(factors: Vec<(Operation, Formula, &Span)>) -> Result<Formula> {
    let [mut above, mut below] = [Vec::new(), Vec::new()];
    for (operation, factor, span) in factors {
        match operation {
            Operation::Multiply => above.push(factor),
            Operation::Divide if factor.is_zero() => {
                return Err(span.error("division by zero", "this is exactly zero; check it"));
            }
            Operation::Divide => below.push(factor),
        }
    }
    Ok(Formula::quotient(above, below))
}

#[derive(Clone)]
pub(crate) enum Probe {
    /// Its name, such as `tip`, and its functions of x.
    Along(&'static str, Vec<Density>),
    /// `max`, `min` or `peak` of a function of x and y.
    Over(&'static str, Density),
    /// A function of x, and the place.
    At(Density, Scalar),
    /// To a parameter.
    Reaction(usize),
}

/// What a formula may depend on besides the parameters.
pub(crate) enum Inputs<'a> {
    Position,
    Solution(&'a mut Vec<Probe>),
}

#[derive(Clone)]
pub(crate) struct Inequality {
    pub left: Formula,
    pub relation: Relation,
    pub right: Formula,
    pub probes: Vec<Probe>,
}
