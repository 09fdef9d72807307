//! A parsed expression.

use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: Kind,
    pub span: Span,
}

/// Sums and products are flat lists, so that the tree is only as deep as the brackets.
#[derive(Clone, Debug)]
pub enum Kind {
    /// `digits` × 10^`exponent`.
    Number {
        digits: String,
        exponent: i64,
    },
    Name(String),
    Sum(Vec<(Sign, Expr)>),
    Product(Vec<(Operation, Expr)>),
    Power(Box<Expr>, Box<Expr>),
    /// `k''`, or `(k*f)'`.
    Primes(Box<Expr>, usize),
    /// `mean(w)`, or with primes `psi'(0)`.
    Call {
        name: String,
        primes: usize,
        arguments: Vec<Expr>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Plus,
    Minus,
    Both,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Multiply,
    Divide,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Less,
    AtMost,
    Equal,
    AtLeast,
    Greater,
}

#[derive(Clone, Debug)]
pub struct Comparison {
    pub left: Expr,
    pub relation: Relation,
    pub right: Expr,
    pub span: Span,
}

impl Expr {
    /// The first node of the tree that is `wanted`.
    pub fn find(&self, wanted: &dyn Fn(&Kind) -> bool) -> Option<&Self> {
        match &self.kind {
            kind if wanted(kind) => Some(self),
            Kind::Number { .. } | Kind::Name(_) => None,
            Kind::Sum(terms) => terms.iter().find_map(|(_, term)| term.find(wanted)),
            Kind::Product(factors) => factors.iter().find_map(|(_, factor)| factor.find(wanted)),
            Kind::Power(base, exponent) => base.find(wanted).or_else(|| exponent.find(wanted)),
            Kind::Primes(inner, _) => inner.find(wanted),
            Kind::Call { arguments, .. } => {
                arguments.iter().find_map(|argument| argument.find(wanted))
            }
        }
    }

    /// The same tree, with each name that has a `meaning` replaced by it.
    pub fn with_names(&self, meaning: &dyn Fn(&str) -> Option<Self>) -> Self {
        let inner = |expr: &Self| expr.with_names(meaning);
        let kind = match &self.kind {
            Kind::Name(name) => return meaning(name).unwrap_or_else(|| self.clone()),
            Kind::Number { .. } => self.kind.clone(),
            Kind::Sum(terms) => Kind::Sum(
                terms
                    .iter()
                    .map(|(sign, term)| (*sign, inner(term)))
                    .collect(),
            ),
            Kind::Product(factors) => Kind::Product(
                factors
                    .iter()
                    .map(|(operation, factor)| (*operation, inner(factor)))
                    .collect(),
            ),
            Kind::Power(base, exponent) => {
                Kind::Power(Box::new(inner(base)), Box::new(inner(exponent)))
            }
            Kind::Primes(operand, count) => Kind::Primes(Box::new(inner(operand)), *count),
            Kind::Call {
                name,
                primes,
                arguments,
            } => Kind::Call {
                name: name.clone(),
                primes: *primes,
                arguments: arguments.iter().map(inner).collect(),
            },
        };
        Self {
            kind,
            span: self.span.clone(),
        }
    }

    /// The first place where the tree uses `name`.
    pub fn mention(&self, name: &str) -> Option<&Self> {
        self.find(&|kind| matches!(kind, Kind::Name(used) if used == name))
    }
}
