//! The *data* of a model: the parts of its expressions that depend on x, but neither on y nor on
//! the unknowns. A thickness that varies is one, and so is the shape of a patch of pressure.
//!
//! The runtime gets each as the user wrote it. From that it finds where the data jump, and how fine a
//! mesh they need.

use std::collections::BTreeSet;

use rodsmith_input::error::Result;
use rodsmith_input::functions::Function;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::tree::{Expr, Kind, Operation, Sign};

use super::dependence::Dependence;
use super::scope::{Scope, Side, as_derivative, position};
use crate::reduce::symbolic::formula::{self, ExactParts, Formula};

pub(crate) struct Datum {
    pub span: Span,
    pub formula: Formula,
    /// How often the functional differentiates it in x.
    pub derivatives: usize,
}

/// What a name stands for, if that is an expression of the user's.
struct Meaning<'a> {
    expr: &'a Expr,
    /// Whether the parameters in it are the plain ones.
    is_plain: bool,
    /// The derivatives in x that the name's suffix takes.
    derivatives: usize,
}

/// The search for the data in a functional.
#[derive(Default)]
pub(crate) struct Search {
    pub found: Vec<Datum>,
    /// The names that have been followed, whether as plain ones, and under how many derivatives.
    followed: BTreeSet<(String, bool, usize)>,
    /// The parameters of the section's shape at rest, and the most derivatives that are taken of any. Each of them
    /// may jump, as long as the section's radius does not.
    pub section: Vec<String>,
    pub derivatives_of_section: usize,
    /// The parameters that may jump, because the theory says what is continuous there.
    pub jointed: Vec<String>,
}

fn operands(expr: &Expr) -> Vec<&Expr> {
    match &expr.kind {
        Kind::Number { .. } | Kind::Name(_) => Vec::new(),
        Kind::Sum(terms) => terms.iter().map(|(_, term)| term).collect(),
        Kind::Product(factors) => factors.iter().map(|(_, factor)| factor).collect(),
        Kind::Power(inner, _) | Kind::Primes(inner, _) => vec![inner],
        Kind::Call { arguments, .. } => arguments.iter().collect(),
    }
}

impl<'a> Scope<'a> {
    fn meaning_of(&self, name: &str) -> Option<Meaning<'a>> {
        let spec = self.spec;
        let varying = position(&spec.varying, name).filter(|_| !self.plain);
        let (expr, is_plain) = match (varying, position(&spec.definitions, name)) {
            (Some(index), _) => (&spec.varying[index].value, true),
            (None, Some(index)) => (&spec.definitions[index].value, self.plain),
            (None, None) if position(&spec.parameters, name).is_some() => return None,
            (None, None) => {
                let (stem, suffix) = as_derivative(name)?;
                let meaning = self.meaning_of(stem)?;
                let derivatives = suffix.matches('x').count();
                return Some(Meaning {
                    derivatives,
                    ..meaning
                });
            }
        };
        Some(Meaning {
            expr,
            is_plain,
            derivatives: 0,
        })
    }

    /// Runs `read` on what a name stands for.
    fn within<T>(&mut self, meaning: &Meaning<'_>, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.plain, meaning.is_plain);
        let value = read(self);
        self.plain = outer;
        value
    }

    pub(crate) fn dependence(&mut self, expr: &Expr) -> Dependence {
        let of_operands = operands(expr).into_iter();
        let mut sum = of_operands.fold(Dependence::NONE, |sum, operand| {
            sum.and(self.dependence(operand))
        });
        match &expr.kind {
            Kind::Name(name) => return self.dependence_of_name(name),
            Kind::Call { name, .. } if Function::named(name).is_some() => {
                sum.function_of_y |= sum.y
            }
            Kind::Call { name, .. } => {
                sum.algebra |= name != "legendre";
                sum.unknowns |= name == "running";
            }
            Kind::Primes(..) => sum.algebra = true,
            _ => {}
        }
        sum
    }

    fn dependence_of_name(&mut self, name: &str) -> Dependence {
        let spec = self.spec;
        let Some(meaning) = self.meaning_of(name) else {
            let is_unknown = |name: &str| position(&spec.unknowns, name).is_some();
            let is_parameter = position(&spec.parameters, name).is_some();
            return Dependence {
                x: name == "x",
                y: name == "y",
                unknowns: !is_parameter
                    && (is_unknown(name)
                        || as_derivative(name).is_some_and(|(stem, _)| is_unknown(stem))),
                algebra: !is_parameter && !["x", "y", "pi"].contains(&name),
                function_of_y: false,
            };
        };
        let key = (name.to_owned(), self.plain);
        if !self.dependences.contains_key(&key) {
            // A circular definition meets this entry, and is left to the algebra to report.
            let circular = Dependence {
                algebra: true,
                ..Dependence::NONE
            };
            self.dependences.insert(key.clone(), circular);
            let mut of_meaning = self.within(&meaning, |scope| scope.dependence(meaning.expr));
            of_meaning.algebra |= !self.is_declared(name);
            self.dependences.insert(key.clone(), of_meaning);
        }
        self.dependences[&key]
    }

    /// Whether `name` is a parameter or a definition itself, and not the derivative of one.
    fn is_declared(&self, name: &str) -> bool {
        position(&self.spec.parameters, name)
            .or(position(&self.spec.definitions, name))
            .is_some()
    }

    /// Data as a formula with the user's own sums, products and functions.
    pub(crate) fn as_written(&mut self, expr: &Expr) -> Result<Formula> {
        match &expr.kind {
            Kind::Sum(terms) => {
                let term = |(sign, term): &(Sign, Expr)| {
                    Ok(self
                        .as_written(term)?
                        .negated_if(!self.is_positive(*sign, &expr.span)?))
                };
                return Ok(Formula::sum(terms.iter().map(term).collect::<Result<_>>()?));
            }
            Kind::Product(factors) => {
                let factors = factors.iter().map(|(operation, factor)| {
                    Ok((*operation, self.as_written(factor)?, &factor.span))
                });
                return formula::product(factors.collect::<Result<_>>()?);
            }
            Kind::Power(base, exponent) => {
                return Ok(self
                    .as_written(base)?
                    .signed_power(self.exponent(exponent, Side::Theory)?));
            }
            Kind::Call {
                name,
                primes,
                arguments,
            } => {
                if let Some(function) = Function::named(name) {
                    function.check_call(*primes, arguments.len(), &expr.span)?;
                    let arguments = arguments.iter().map(|argument| self.as_written(argument));
                    return Ok(Formula::call(function, arguments.collect::<Result<_>>()?));
                }
            }
            Kind::Name(name) => {
                if let Some(meaning) = self.meaning_of(name).filter(|_| self.dependence(expr).x) {
                    self.count_inlining(expr)?;
                    return self.within(&meaning, |scope| scope.as_written(meaning.expr));
                }
            }
            Kind::Number { .. } | Kind::Primes(..) => {}
        }
        let value = self.evaluate(expr, Side::Theory)?;
        Ok(Formula::exact(value.constant_term()))
    }

    /// The same sum or product, with those of its operands that depend on x alone brought together
    /// in one.
    fn with_data_together(&mut self, expr: &Expr) -> Expr {
        let node = |kind: Kind| Expr {
            kind,
            span: expr.span.clone(),
        };
        match &expr.kind {
            Kind::Sum(terms) => {
                let (data, mut rest): (Vec<_>, Vec<_>) = terms
                    .iter()
                    .cloned()
                    .partition(|(_, term)| self.dependence(term).is_data());
                if data.len() < 2 {
                    return expr.clone();
                }
                rest.push((Sign::Plus, node(Kind::Sum(data))));
                node(Kind::Sum(rest))
            }
            Kind::Product(factors) => {
                let (mut data, mut rest): (Vec<_>, Vec<_>) = factors
                    .iter()
                    .cloned()
                    .partition(|(_, factor)| self.dependence(factor).is_data());
                if let [] | [(Operation::Multiply, _)] = data[..] {
                    return expr.clone();
                }
                if data[0].0 == Operation::Divide {
                    let one = Kind::Number {
                        digits: "1".to_owned(),
                        exponent: 0,
                    };
                    data.insert(0, (Operation::Multiply, node(one)));
                }
                rest.insert(0, (Operation::Multiply, node(Kind::Product(data))));
                node(Kind::Product(rest))
            }
            _ => expr.clone(),
        }
    }

    /// The entry of `[varying]` for the parameter `name`, with a symbol in place of each datum in it.
    /// Most entries are one datum, and an entry that depends on y may have several.
    pub(crate) fn with_quantities(&mut self, name: &str, entry: &Expr) -> Result<Expr> {
        if self.dependence(entry).is_data() {
            return self.placeholder(name.to_owned(), entry);
        }
        self.with_numbered_quantities(name, entry)
    }

    fn with_numbered_quantities(&mut self, name: &str, expr: &Expr) -> Result<Expr> {
        let dependence = self.dependence(expr);
        if dependence.is_data() {
            let numbered = format!("{name}_{}", self.symbols.quantities.len() + 1);
            return self.placeholder(self.spec.unused_name(&numbered), expr);
        }
        let mut expr = self.with_data_together(expr);
        let operands: Vec<&mut Expr> = match &mut expr.kind {
            Kind::Sum(terms) if dependence.x => terms.iter_mut().map(|(_, term)| term).collect(),
            Kind::Product(factors) if dependence.x => {
                factors.iter_mut().map(|(_, factor)| factor).collect()
            }
            Kind::Power(base, _) => vec![base],
            _ => Vec::new(),
        };
        for operand in operands {
            *operand = self.with_numbered_quantities(name, operand)?;
        }
        Ok(expr)
    }

    /// A name that stands for a new quantity, whose formula is `datum`.
    fn placeholder(&mut self, name: String, datum: &Expr) -> Result<Expr> {
        let (formula, placeholder) = (self.as_written(datum)?, format!("{name}(x)"));
        let symbol = self.symbols.quantity(name, formula);
        self.placeholders.insert(placeholder.clone(), symbol);
        Ok(Expr {
            kind: Kind::Name(placeholder),
            span: datum.span.clone(),
        })
    }

    /// Whether `expr` depends on x only through some of the varying `parameters`.
    fn varies_only_with(&mut self, expr: &Expr, parameters: &[String]) -> bool {
        match &expr.kind {
            Kind::Name(name) => parameters.contains(name) || !self.dependence(expr).x,
            _ => operands(expr)
                .into_iter()
                .all(|operand| self.varies_only_with(operand, parameters)),
        }
    }

    /// Whether `expr` has the `parameter` in it, other than inside a second derivative such as `w0_yy`. The names
    /// that have been `followed` are passed over.
    pub(crate) fn has_outside_curvatures(
        &self,
        expr: &Expr,
        parameter: &Expr,
        followed: &mut BTreeSet<String>,
    ) -> bool {
        let Kind::Name(name) = &expr.kind else {
            return operands(expr)
                .into_iter()
                .any(|operand| self.has_outside_curvatures(operand, parameter, followed));
        };
        let is_curvature = !self.is_declared(name)
            && as_derivative(name).is_some_and(|(_, suffix)| suffix.len() == 2);
        let meaning = self
            .meaning_of(name)
            .filter(|_| !is_curvature && followed.insert(name.clone()));
        parameter.mention(name).is_some()
            || meaning.is_some_and(|definition| {
                self.has_outside_curvatures(definition.expr, parameter, followed)
            })
    }

    /// Adds the data in `expr`, which is differentiated so many times in x.
    pub(crate) fn find_data(
        &mut self,
        expr: &Expr,
        derivatives: usize,
        search: &mut Search,
    ) -> Result<()> {
        let dependence = self.dependence(expr);
        if !dependence.x {
            return Ok(());
        }
        if derivatives > 0 && dependence.is_data() && self.varies_only_with(expr, &search.jointed) {
            return self.find_data(expr, 0, search);
        }
        if derivatives > 0 && dependence.is_data() && self.varies_only_with(expr, &search.section) {
            search.derivatives_of_section = search.derivatives_of_section.max(derivatives);
            return self.find_data(expr, 0, search);
        }
        if let Kind::Name(name) = &expr.kind
            && let Some(meaning) = self.meaning_of(name)
        {
            let derivatives = derivatives + meaning.derivatives;
            if search
                .followed
                .insert((name.clone(), self.plain, derivatives))
            {
                self.within(&meaning, |scope| {
                    scope.find_data(meaning.expr, derivatives, search)
                })?;
            }
            return Ok(());
        }
        // A product of data is smooth if its factors are, and each of these is often met again. But
        // a factor that jumps can be part of a product that does not.
        let is_product = matches!(expr.kind, Kind::Product(_) | Kind::Power(..));
        let has_own_x = expr.mention("x").is_some();
        if dependence.is_data() && (has_own_x || derivatives > 0 || !is_product) {
            let (span, formula) = (expr.span.clone(), self.as_written(expr)?);
            search.found.push(Datum {
                span,
                formula,
                derivatives,
            });
            return Ok(());
        }
        let primes = if let Kind::Primes(_, count) = expr.kind {
            count
        } else {
            0
        };
        let grouped = if has_own_x || derivatives > 0 {
            self.with_data_together(expr)
        } else {
            expr.clone()
        };
        for operand in operands(&grouped) {
            self.find_data(operand, derivatives + primes, search)?;
        }
        Ok(())
    }
}
