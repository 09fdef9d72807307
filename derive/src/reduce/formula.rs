//! An expression that the runtime evaluates in floating point.

use rodsmith_input::error::Result;
use rodsmith_input::functions::Function;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::tree::{Operation, Relation};

use crate::algebra::{Density, Printer, Scalar};

#[derive(Clone, PartialEq)]
pub(crate) enum Formula {
    Exact(Scalar),
    /// Terms, each with whether it is added.
    Sum(Vec<(bool, Formula)>),
    Product(Vec<(Operation, Formula)>),
    Power(Box<Formula>, i64),
    Function(Function, Vec<Formula>),
    /// An index into the probes collected with the formula.
    Probe(usize),
}

impl Formula {
    /// This formula, written at `span`, as a factor of a product. It must not divide by zero.
    pub(crate) fn into_factor(
        self,
        operation: Operation,
        span: &Span,
    ) -> Result<(Operation, Self)> {
        match self {
            Self::Exact(divisor) if operation == Operation::Divide && divisor.is_zero() => {
                Err(span.error("division by zero", "this is exactly zero; check it"))
            }
            formula => Ok((operation, formula)),
        }
    }

    /// Each exact part of it.
    pub(crate) fn leaves(&mut self) -> Vec<&mut Scalar> {
        match self {
            Self::Exact(value) => vec![value],
            Self::Sum(terms) => terms
                .iter_mut()
                .flat_map(|(_, term)| term.leaves())
                .collect(),
            Self::Product(factors) => factors
                .iter_mut()
                .flat_map(|(_, factor)| factor.leaves())
                .collect(),
            Self::Power(inner, _) => inner.leaves(),
            Self::Function(_, arguments) => arguments.iter_mut().flat_map(Self::leaves).collect(),
            Self::Probe(_) => Vec::new(),
        }
    }

    /// It, and all the formulas within it.
    pub(crate) fn parts(&self) -> Vec<&Self> {
        let inner: Vec<&Self> = match self {
            Self::Sum(terms) => terms.iter().map(|(_, term)| term).collect(),
            Self::Product(factors) => factors.iter().map(|(_, factor)| factor).collect(),
            Self::Power(base, _) => vec![base],
            Self::Function(_, arguments) => arguments.iter().collect(),
            Self::Exact(_) | Self::Probe(_) => Vec::new(),
        };
        std::iter::once(self)
            .chain(inner.into_iter().flat_map(Self::parts))
            .collect()
    }

    /// Whether any of its exact parts passes the `test`.
    pub(crate) fn has_leaf(&self, test: impl Fn(&Scalar) -> bool) -> bool {
        let mut parts = self.parts().into_iter();
        parts.any(|part| matches!(part, Self::Exact(leaf) if test(leaf)))
    }

    /// In the syntax of model files.
    pub(crate) fn text(&self, printer: &Printer) -> String {
        match self {
            Self::Exact(value) => printer.text(value),
            Self::Sum(terms) => Printer::join(terms.iter().map(|(added, term)| match term {
                _ if *added => term.text(printer),
                Self::Product(_) => format!("-{}", term.text(printer)),
                _ => format!("-{}", term.text_as_factor(printer)),
            })),
            Self::Product(factors) => {
                let mut text = factors[0].1.text_as_factor(printer);
                for (operation, factor) in &factors[1..] {
                    text.push(if *operation == Operation::Divide {
                        '/'
                    } else {
                        '*'
                    });
                    text += &factor.text_as_factor(printer);
                }
                text
            }
            Self::Power(base, exponent) => {
                let base = match **base {
                    Self::Power(..) => format!("({})", base.text(printer)),
                    _ => base.text_as_factor(printer),
                };
                let power = format!("{base}^{}", exponent.abs());
                if *exponent < 0 {
                    format!("(1/{power})")
                } else {
                    power
                }
            }
            Self::Function(function, arguments) => {
                let arguments: Vec<String> = arguments
                    .iter()
                    .map(|argument| argument.text(printer))
                    .collect();
                format!("{}({})", function.name(), arguments.join(", "))
            }
            Self::Probe(index) => format!("probe{index}"),
        }
    }

    fn text_as_factor(&self, printer: &Printer) -> String {
        let text = self.text(printer);
        match self {
            Self::Sum(_) | Self::Product(_) => format!("({text})"),
            Self::Exact(_) if text.contains(['*', '/', '-', '^']) => format!("({text})"),
            _ => text,
        }
    }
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
