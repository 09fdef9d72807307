//! What the emitted programs share: the integrand, its jets, and the names that it needs.

use std::collections::BTreeSet;

use crate::error::{Error, Result};
use crate::model::rod::Modes;
use crate::presentation::audit::record::{Record, Work};
use crate::presentation::expression::calculus::derivative;
use crate::presentation::expression::identifiers::Identifiers;
use crate::presentation::expression::term::{Sum, Term};
use crate::setup::case::Case;
use rodsmith_input::tree::Expr;

/// An identifier, and where its value comes from.
pub(super) type Definition<'a> = (&'a str, Source);

/// Where the value of a name comes from.
pub(super) enum Source {
    /// The parameter with this index and this name.
    Parameter(usize, String),
    Formula(Expr),
}

pub(super) struct Program<'a> {
    pub case: &'a Case,
    pub record: Record,
    /// The energies with their signs, per length.
    pub energy: Sum,
    /// The work per length of the loads along the strip.
    pub work: Sum,
    pub identifiers: Identifiers,
    /// Every name that a coefficient may have, each after those that it uses.
    names: Vec<(Expr, Source)>,
    /// The command, for messages.
    command: &'static str,
}

/// The derivative in x of one of the fields.
pub(super) fn jet(field: &str, order: usize) -> Expr {
    Expr::primed(field, order)
}

/// `v`, `v_x` or `v_xx`.
fn with_subscript(name: &str, order: usize) -> String {
    if order == 0 {
        name.to_owned()
    } else {
        format!("{name}_{}", "x".repeat(order))
    }
}

/// Anyone's text, as it can stand on one line of a comment or a docstring in either language.
pub(super) fn harmless(text: &str) -> String {
    let plain = text.replace(
        |c: char| c.is_control() || "\u{2028}\u{2029}".contains(c),
        " ",
    );
    plain
        .replace('"', "'")
        .replace('\\', "/")
        .replace("*/", "* /")
        .replace("/*", "/ *")
        .replace("??", "? ?")
}

impl<'a> Program<'a> {
    pub(super) fn new(
        case: &'a Case,
        command: &'static str,
        is_reserved: fn(&str) -> bool,
    ) -> Result<Self> {
        let mut this = Self {
            case,
            record: Record::of(case.model()),
            energy: Sum::new(),
            work: Sum::new(),
            identifiers: Identifiers::new(is_reserved),
            names: Vec::new(),
            command,
        };
        if case.rod.has_panels() {
            return this.refused(
                "a section of panels is reduced by quadrature, and has no exact derivation",
            );
        }
        if !matches!(case.rod.modes, Modes::Own) {
            return this.refused("modes that are given as numbers have no exact derivation; write them to a model file");
        }
        if case.rod.values.has_stretches() {
            return this.refused(
                "the stack of plies changes along the strip, so its stiffnesses are not parameters",
            );
        }
        for energy in &this.record.energies {
            let Some(terms) = energy.line() else {
                let cause = if energy.by_quadrature {
                    "is no polynomial in y"
                } else {
                    "is too large to expand; list fewer modes"
                };
                return this.refused(&format!("the energy `{}` {cause}", energy.name));
            };
            this.energy.extend(terms.iter().map(|term| {
                if energy.subtracted {
                    term.negated()
                } else {
                    term.clone()
                }
            }));
        }
        for (_, work) in &this.record.loads {
            if let Work::Line(terms) = work {
                this.work.extend_from_slice(terms);
            }
        }
        for Term(_, factors) in this.energy.iter_mut().chain(&mut this.work) {
            for factor in factors {
                *factor = this.record.with_integrals(factor);
            }
        }
        this.declare_names();
        Ok(this)
    }

    /// The Gauss rule for a mean across the width: the share y/width of each point, and its weight.
    pub(super) fn rule_across(&self) -> impl ExactSizeIterator<Item = [f64; 2]> {
        let rule = self.case.rod.kernel_rule();
        rule.iter().map(|&(t, weight)| [0.5 * t, weight])
    }

    pub(super) fn refused<T>(&self, cause: &str) -> Result<T> {
        Err(Error::Input(format!(
            "`{}` cannot write the model `{}`: {cause}",
            self.command,
            self.case.model().name()
        )))
    }

    fn declare_names(&mut self) {
        /// A theory differentiates a varying quantity no more often than this.
        const MOST_DERIVATIVES: usize = 4;

        let (model, x) = (self.case.model(), Expr::name("x"));
        self.identifiers.declare(x.clone(), "x");
        self.identifiers.declare(Expr::name("y"), "across");
        let parameters = model
            .parameters()
            .iter()
            .map(|parameter| parameter.name)
            .chain([self.record.load_factor.as_str()]);
        let mut names: Vec<(Expr, String, Source)> = Vec::new();
        for (index, name) in parameters.enumerate() {
            names.push((
                Expr::name(name),
                name.to_owned(),
                Source::Parameter(index, name.to_owned()),
            ));
        }
        for (name, value) in &self.record.forms[0].definitions {
            names.push((
                Expr::name(name),
                name.clone(),
                Source::Formula(value.clone()),
            ));
        }
        for (name, formula) in &self.record.quantities {
            for order in 0..=MOST_DERIVATIVES {
                let wanted = if order == 0 {
                    format!("{name}_at_x")
                } else {
                    with_subscript(name, order)
                };
                names.push((
                    Expr::applied(name, order, vec![x.clone()]),
                    wanted,
                    Source::Formula(formula.clone()),
                ));
            }
        }
        for (key, wanted, source) in names {
            self.identifiers.declare(key.clone(), &wanted);
            self.names.push((key, source));
        }
        for (field, order) in model
            .fields()
            .into_iter()
            .flat_map(|field| [0, 1, 2].map(|order| (field, order)))
        {
            self.identifiers
                .declare(jet(field, order), &with_subscript(field, order));
        }
    }

    /// The names that a function must set before it works out `terms`, and all the parts that it then has.
    pub(super) fn needs<'t>(
        &self,
        terms: impl IntoIterator<Item = &'t Term>,
    ) -> Result<(Vec<Definition<'_>>, BTreeSet<Expr>)> {
        let mut used = BTreeSet::new();
        let note = |used: &mut BTreeSet<Expr>, expr: &Expr| {
            used.extend(
                expr.parts()
                    .into_iter()
                    .filter(|part| {
                        part.stem().is_some() || matches!(part, Expr::Call(..) | Expr::Mean(_))
                    })
                    .cloned(),
            );
        };
        for Term(coefficient, factors) in terms {
            factors
                .iter()
                .chain([coefficient])
                .for_each(|expr| note(&mut used, expr));
        }
        if used.iter().any(|part| matches!(part, Expr::Mean(_))) {
            note(&mut used, &self.record.width);
        }
        let mut needed = Vec::new();
        for (key, source) in self.names.iter().rev() {
            let source = match (source, key) {
                _ if !used.contains(key) => continue,
                (Source::Parameter(index, name), _) => Source::Parameter(*index, name.clone()),
                (Source::Formula(formula), Expr::Applied(_, order, x)) => {
                    Source::Formula((0..*order).fold(formula.clone(), |differentiated, _| {
                        derivative(&differentiated, &x[0])
                    }))
                }
                (Source::Formula(formula), _) => Source::Formula(formula.clone()),
            };
            if let Source::Formula(formula) = &source {
                note(&mut used, formula);
            }
            needed.push((self.identifiers.get(key).expect("it was declared"), source));
        }
        needed.reverse();

        let is_known = |part: &&Expr| {
            self.identifiers.get(part).is_some()
                || **part == Expr::name("pi")
                || matches!(part, Expr::Call(..) | Expr::Mean(_))
        };
        match used.iter().rfind(|part| !is_known(part)) {
            Some(part) => self.refused(&format!(
                "a coefficient has `{part}` in it, which has no closed form; use polynomials in y"
            )),
            None => Ok((needed, used)),
        }
    }
}
