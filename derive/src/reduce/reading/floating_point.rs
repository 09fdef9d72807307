//! Reading the expressions that the runtime evaluates in floating point: ranges, starting shapes,
//! the right sides of conditions, and results. They keep the form that they are written in.

use rodsmith_input::error::Result;
use rodsmith_input::functions::Function;
use rodsmith_input::hints::nearest;
use rodsmith_input::syntax::tree::{Comparison, Expr, Kind};

use super::scope::{Scope, Side};
use crate::reduce::symbolic::formula::{
    self, ExactParts, Formula, Inequality, Inputs, Operand, Probe,
};

use crate::limits::MAX_PRODUCT_TERMS;
use crate::sections::find;

/// Each makes one number of its profiles: name and count of arguments.
const PROBES: [(&str, usize); 9] = [
    ("reaction", 1),
    ("at_x", 2),
    ("tip", 1),
    ("root", 1),
    ("max", 1),
    ("min", 1),
    ("peak", 1),
    ("integral", 1),
    ("turn", 2),
];

impl Scope<'_> {
    pub(crate) fn formula(&mut self, expr: &Expr, inputs: &mut Inputs<'_>) -> Result<Formula> {
        let spec = self.spec;
        let definition = |name: &str| {
            self.formulas
                .iter()
                .copied()
                .find(|&index| spec.definitions[index].name == name)
        };
        let numerical = |kind: &Kind| match kind {
            Kind::Call { name, .. } => {
                !matches!(name.as_str(), "legendre" | "mean" | "at" | "running")
            }
            Kind::Name(name) => definition(name).is_some(),
            _ => false,
        };
        let (exact, is_numerical) = (expr.find(&numerical).is_none(), numerical(&expr.kind));
        if let Kind::Name(name) = &expr.kind
            && let Some(index) = definition(name)
        {
            return self.inline(index, expr, inputs);
        }
        Ok(match &expr.kind {
            Kind::Sum(terms) if !exact => {
                let term = |(sign, term): &(_, Expr)| {
                    Ok(self
                        .formula(term, inputs)?
                        .negated_if(!self.is_positive(*sign, &expr.span)?))
                };
                Formula::sum(terms.iter().map(term).collect::<Result<_>>()?)
            }
            Kind::Product(factors) if !exact => {
                let factors = factors.iter().map(|(operation, factor)| {
                    Ok((*operation, self.formula(factor, inputs)?, &factor.span))
                });
                formula::product(factors.collect::<Result<_>>()?)?
            }
            Kind::Power(base, exponent) if !exact => self
                .formula(base, inputs)?
                .signed_power(self.exponent(exponent, Side::Theory)?),
            Kind::Call {
                name,
                primes: 0,
                arguments,
            } if is_numerical => self.numerical_call(name, arguments, expr, inputs)?,
            _ => {
                let value = match inputs {
                    Inputs::Position => self.evaluate(expr, Side::Theory)?,
                    Inputs::Solution(_) => {
                        self.plainly(|scope| scope.evaluate(expr, Side::Theory))?
                    }
                };
                let placed = self.varies_along(&value) || self.symbols.varies_across(&value);
                if value.degree() > 0 || (placed && !matches!(inputs, Inputs::Position)) {
                    let remedy = match inputs {
                        Inputs::Position => "use only x, y and parameters here",
                        Inputs::Solution(_) => {
                            "make a number of it with tip(...), max(...) or the like"
                        }
                    };
                    return Err(expr.span.error("this has no single value here", remedy));
                }
                Formula::exact(value.constant_term())
            }
        })
    }

    /// A definition that holds a function of y, written out where it is `used`.
    fn inline(&mut self, index: usize, used: &Expr, inputs: &mut Inputs<'_>) -> Result<Formula> {
        let definition = &self.spec.definitions[index];
        self.count_inlining(used)?;
        self.enter(Side::Strains, &definition.name, &used.span)?;
        let formula = self.formula(&definition.value, inputs);
        self.pending.pop();
        formula
    }

    /// Definitions that use each other twice grow exponentially when they are written out.
    pub(crate) fn count_inlining(&mut self, used: &Expr) -> Result<()> {
        self.inlined += 1;
        if self.inlined > MAX_PRODUCT_TERMS {
            return Err(used.span.error(
                format!("this expands to more terms than the limit of {MAX_PRODUCT_TERMS}"),
                "simplify it",
            ));
        }
        Ok(())
    }

    fn probe(&mut self, kind: &'static str, arguments: &[Expr]) -> Result<Probe> {
        let first = &arguments[0];
        if kind == "reaction" {
            return Ok(Probe::Reaction(self.parameter_named(first)?));
        }
        if kind == "at_x" {
            let place = self.plainly(|scope| scope.constant(&arguments[1], Side::Theory))?;
            return Ok(Probe::At(self.profile(first, 2)?, place));
        }
        if ["max", "min", "peak"].contains(&kind) {
            let map = self.map(first)?;
            if self.has_surface(&map) || self.symbols.varies_across(&map) {
                return Ok(Probe::Over(kind, map));
            }
        }
        let profiles = arguments.iter().map(|argument| self.profile(argument, 2));
        Ok(Probe::Along(kind, profiles.collect::<Result<_>>()?))
    }

    /// The index of the parameter that `expr` names.
    pub(crate) fn parameter_named(&self, Expr { kind, span }: &Expr) -> Result<usize> {
        let name = if let Kind::Name(name) = kind {
            name
        } else {
            span.text()
        };
        find(&self.spec.parameters, "parameter", name, span)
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
            Inputs::Position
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
        let function = Function::named(name);
        let mut known = Function::names().to_vec();
        if let Inputs::Solution(probes) = inputs {
            known.extend(PROBES.map(|(name, _)| name));
            // With one argument `max` and `min` are probes, and with two they are functions.
            match PROBES.iter().find(|(known, _)| *known == name) {
                Some(&(kind, count)) if count == arguments.len() => {
                    probes.push(self.probe(kind, arguments)?);
                    return Ok(Formula::Leaf(Operand::Probe(probes.len() - 1)));
                }
                Some((_, count)) if function.is_none() => {
                    return Err(call.span.error(
                        format!("`{name}` is called with the wrong arguments"),
                        format!("give it {count}"),
                    ));
                }
                _ => {}
            }
        }
        let Some(function) = function else {
            return Err(call
                .span
                .error(format!("unknown function `{name}`"), nearest(name, known)));
        };
        function.check_call(0, arguments.len(), &call.span)?;
        let arguments = arguments
            .iter()
            .map(|argument| self.formula(argument, inputs));
        Ok(Formula::call(function, arguments.collect::<Result<_>>()?))
    }
}
