//! Expressions that the runtime evaluates in floating point: ranges, starting shapes and results.
//! Unlike densities, they may use functions such as `sqrt`.

use rodsmith_input::error::Result;
use rodsmith_input::hints::nearest;
use rodsmith_input::syntax::tree::{Comparison, Expr, Kind, Operation, Relation};

use super::scope::{Scope, Side};
use crate::algebra::{Density, Scalar, X, Y};

const FUNCTIONS: [&str; 6] = ["abs", "sqrt", "exp", "sin", "cos", "sinc"];
/// Each makes one number of its profiles: name and count of arguments.
const PROBES: [(&str, usize); 7] = [
    ("tip", 1),
    ("root", 1),
    ("max", 1),
    ("min", 1),
    ("peak", 1),
    ("integral", 1),
    ("turn", 2),
];

pub(crate) enum Formula {
    Exact(Scalar),
    /// Terms, each with whether it is added.
    Sum(Vec<(bool, Formula)>),
    Product(Vec<(Operation, Formula)>),
    Power(Box<Formula>, i64),
    Function(&'static str, Box<Formula>),
    /// An index into the probes collected with the formula.
    Probe(usize),
}

pub(crate) struct Probe {
    pub kind: &'static str,
    pub profiles: Vec<Density>,
}

/// What a formula may depend on besides the parameters.
pub(crate) enum Inputs<'a> {
    None,
    Position,
    Solution(&'a mut Vec<Probe>),
}

pub(crate) struct Inequality {
    pub left: Formula,
    pub relation: Relation,
    pub right: Formula,
    pub probes: Vec<Probe>,
}

impl Scope<'_> {
    pub(crate) fn formula(&mut self, expr: &Expr, inputs: &mut Inputs<'_>) -> Result<Formula> {
        let numerical = |kind: &Kind| matches!(kind, Kind::Call { name, .. } if !matches!(name.as_str(), "legendre" | "mean" | "at"));
        let exact = expr.find(&numerical).is_none();
        Ok(match &expr.kind {
            Kind::Sum(terms) if !exact => {
                let term = |(sign, term): &(_, Expr)| {
                    Ok((
                        self.is_positive(*sign, &expr.span)?,
                        self.formula(term, inputs)?,
                    ))
                };
                Formula::Sum(terms.iter().map(term).collect::<Result<_>>()?)
            }
            Kind::Product(factors) if !exact => {
                let factor = |(operation, factor): &(_, Expr)| match self.formula(factor, inputs)? {
                    Formula::Exact(divisor)
                        if *operation == Operation::Divide && divisor.is_zero() =>
                    {
                        Err(factor
                            .span
                            .error("division by zero", "this is exactly zero; check it"))
                    }
                    formula => Ok((*operation, formula)),
                };
                Formula::Product(factors.iter().map(factor).collect::<Result<_>>()?)
            }
            Kind::Power(base, exponent) if !exact => Formula::Power(
                Box::new(self.formula(base, inputs)?),
                self.exponent(exponent, Side::Theory)?,
            ),
            Kind::Call {
                name,
                primes: 0,
                arguments,
            } if numerical(&expr.kind) => self.numerical_call(name, arguments, expr, inputs)?,
            _ => {
                let value = self.evaluate(expr, Side::Theory)?;
                let placed = value.contains(X) || value.contains(Y);
                if value.degree() > 0 || (placed && !matches!(inputs, Inputs::Position)) {
                    let remedy = match inputs {
                        Inputs::None => "use only parameters here",
                        Inputs::Position => "use only x, y and parameters here",
                        Inputs::Solution(_) => {
                            "make a number of it with tip(...), max(...) or the like"
                        }
                    };
                    return Err(expr.span.error("this has no single value here", remedy));
                }
                Formula::Exact(self.constant_term(&value))
            }
        })
    }

    pub(crate) fn inequality(
        &mut self,
        comparison: &Comparison,
        of_solution: bool,
    ) -> Result<Inequality> {
        let mut probes = Vec::new();
        let mut inputs = if of_solution {
            Inputs::Solution(&mut probes)
        } else {
            Inputs::None
        };
        let (left, right) = (
            self.formula(&comparison.left, &mut inputs)?,
            self.formula(&comparison.right, &mut inputs)?,
        );
        Ok(Inequality {
            left,
            relation: comparison.relation,
            right,
            probes,
        })
    }

    fn numerical_call(
        &mut self,
        name: &str,
        arguments: &[Expr],
        call: &Expr,
        inputs: &mut Inputs<'_>,
    ) -> Result<Formula> {
        let mut known = FUNCTIONS.map(|function| (function, 1)).to_vec();
        if matches!(inputs, Inputs::Solution(_)) {
            known.extend(PROBES);
        }
        let Some(&(kind, count)) = known.iter().find(|(known, _)| *known == name) else {
            return Err(call.span.error(
                format!("unknown function `{name}`"),
                nearest(name, known.iter().map(|(name, _)| *name)),
            ));
        };
        if arguments.len() != count {
            return Err(call.span.error(
                format!("`{name}` is called with the wrong arguments"),
                format!("give it {count}"),
            ));
        }
        match inputs {
            Inputs::Solution(probes) if !FUNCTIONS.contains(&kind) => {
                probes.push(Probe {
                    kind,
                    profiles: arguments
                        .iter()
                        .map(|argument| self.profile(argument, 2))
                        .collect::<Result<_>>()?,
                });
                Ok(Formula::Probe(probes.len() - 1))
            }
            _ => Ok(Formula::Function(
                kind,
                Box::new(self.formula(&arguments[0], inputs)?),
            )),
        }
    }
}
