//! The reduced functional alone, with the parameters that the user has set substituted exactly.

use super::record::{Grouped, Pairs, Record, Station, Work};
use crate::model::settings::Given;
use crate::number::Number;
use crate::presentation::expression::simplify::simplified;
use crate::presentation::expression::term::{Sum, Term, total};
use crate::setup::case::Case;
use rodsmith_input::tree::{Atom, Expr};

/// One energy of a [`Functional`].
pub(super) enum Integrand {
    /// Per length, in the fields.
    Line(Grouped),
    /// Per area, in the strains, because it is too large to expand.
    Surface(Sum),
}

pub(super) struct Functional {
    /// The values that have been substituted.
    pub values: Pairs,
    /// Each energy's name, whether it is subtracted, and its integrand.
    pub energies: Vec<(String, bool, Integrand)>,
    pub loads: Vec<(String, Work)>,
    /// The constants, the varying quantities, the functions of y, and the strains.
    pub constants: Pairs,
    pub quantities: Pairs,
    pub functions: Pairs,
    pub strains: Pairs,
    /// Each section integral, and the mean that it stands for.
    pub integrals: Vec<(Expr, Expr)>,
    /// Each energy per area as the theory writes it, with fields in place of the unknowns that are fields.
    pub as_written: Vec<Sum>,
    /// The other unknowns in the fields, and the shapes in that.
    pub ansatz: Pairs,
    pub shapes: Pairs,
    pub length: Expr,
    pub width: Expr,
}

/// The exact value of each parameter that was set. A decimal stands for the fraction that it spells.
pub(crate) fn given_values(case: &Case) -> Pairs {
    let Some(settings) = &case.rod.settings else {
        return Vec::new();
    };
    let mut values = Pairs::new();
    for (index, (name, value)) in case.parameters().into_iter().enumerate() {
        let decimal = || Expr::literal(&Number(value).to_string());
        match settings.given(index) {
            Some(Given::Number) => values.push((name.to_owned(), decimal())),
            Some(Given::Expression(expr)) => values.push((
                name.to_owned(),
                Expr::from_syntax(expr).unwrap_or_else(decimal),
            )),
            None => {}
        }
    }
    values
}

/// The parameters that place a panel, if the section has none. They can then have only their defaults.
fn placement_of_plain_strip(case: &Case) -> Pairs {
    let (parameters, places) = (case.parameters(), case.rod.theory().panels.as_ref());
    let is_unset = |&index: &usize| {
        !case
            .rod
            .settings
            .as_ref()
            .is_some_and(|settings| settings.is_set(index))
    };
    let of_placement = places
        .filter(|_| !case.rod.has_panels())
        .into_iter()
        .flat_map(|places| places.of_placement());
    let pair = |index: usize| {
        let (name, value) = parameters[index];
        (name.to_owned(), Expr::literal(&Number(value).to_string()))
    };
    of_placement.filter(is_unset).map(pair).collect()
}

/// `w_xy` as `w` and `xy`.
pub(super) fn unknown_and_suffix(name: &str) -> (&str, &str) {
    let parts = name.rsplit_once('_');
    let parts = parts
        .filter(|(_, suffix)| !suffix.is_empty() && suffix.chars().all(|c| c == 'x' || c == 'y'));
    parts.unwrap_or((name, ""))
}

struct Substitution<'a>(&'a Pairs);

impl Substitution<'_> {
    fn value(&self, part: &Expr) -> Option<Expr> {
        let (_, value) = self
            .0
            .iter()
            .find(|(name, _)| matches!(part, Expr::Leaf(Atom::Name(used, 0)) if used == name))?;
        // One value may follow another. The case is valid, so they do not do so in a circle.
        Some(value.replaced(&|inner| self.value(inner)))
    }

    fn expr(&self, expr: &Expr) -> Expr {
        let replaced = expr.replaced(&|part| self.value(part));
        if replaced == *expr {
            replaced
        } else {
            simplified(&replaced)
        }
    }

    fn pairs(&self, pairs: &Pairs) -> Pairs {
        pairs
            .iter()
            .map(|(name, value)| (name.clone(), self.expr(value)))
            .collect()
    }

    fn sum(&self, terms: &[Term]) -> Sum {
        let factor = |expr: &Expr| expr.replaced(&|part| self.value(part));
        let terms = terms.iter().map(|Term(coefficient, factors)| {
            Term(self.expr(coefficient), factors.iter().map(factor).collect())
        });
        terms.filter(|term| !term.0.is_zero()).collect()
    }

    /// `None` if the load is zero.
    fn work(&self, work: &Work) -> Option<Work> {
        let acting = |terms: &Sum| Some(self.sum(terms)).filter(|sum| !sum.is_empty());
        let place = |station: &Station| match station {
            Station::At(x) => Station::At(self.expr(x)),
            end => end.clone(),
        };
        Some(match work {
            Work::Line(sum) => Work::Line(acting(sum)?),
            Work::Point(station, sum) => Work::Point(place(station), acting(sum)?),
            Work::Couple(station, [moment, first, second]) => Work::Couple(
                place(station),
                [acting(moment)?, self.sum(first), self.sum(second)],
            ),
        })
    }
}

impl Functional {
    /// From the form with this index in the `record`, with the `values` substituted.
    pub(super) fn of_form(record: &Record, form: usize, values: Pairs) -> Self {
        // A named function that these values make zero takes its terms with it.
        let mut known = values.clone();
        for (name, function) in &record.functions {
            if Substitution(&known).expr(function).is_zero() {
                known.push((name.clone(), Expr::zero()));
            }
        }
        let (form, with) = (&record.forms[form], Substitution(&known));
        let mut energies = Vec::new();
        for (index, energy) in record.energies.iter().enumerate() {
            let integrand = match form.squares[index]
                .as_ref()
                .or(form.energies[index].as_ref())
            {
                Some(Grouped(factor, sum)) => {
                    Integrand::Line(Grouped(with.expr(factor), with.sum(sum)))
                }
                None => {
                    Integrand::Surface(with.sum(energy.in_strains.as_deref().unwrap_or_default()))
                }
            };
            energies.push((energy.name.clone(), energy.subtracted, integrand));
        }
        // A special case has no definition for a constant that it makes a number, but the loads may have it.
        let is_number = |(name, _): &&(String, Expr)| {
            record.forms[0]
                .definitions
                .iter()
                .any(|(defined, _)| defined == name)
        };
        let constants: Pairs = form
            .assumptions
            .iter()
            .filter(is_number)
            .chain(&form.definitions)
            .cloned()
            .collect();
        let mut unknowns: Vec<&String> = record.modes.iter().map(|mode| &mode.unknown).collect();
        unknowns.dedup();
        let (fields, ansatz): (Pairs, Pairs) = unknowns
            .into_iter()
            .map(|unknown| (unknown.clone(), total(&record.ansatz(unknown))))
            .partition(|(_, sum)| matches!(sum, Expr::Leaf(Atom::Name(..))));
        let as_field = |part: &Expr| {
            let (unknown, suffix) = unknown_and_suffix(part.stem()?);
            let (_, field) = fields.iter().find(|(known, _)| known == unknown)?;
            Some(if suffix.contains('y') {
                Expr::zero()
            } else {
                Expr::primed(field.stem()?, suffix.len())
            })
        };
        let in_fields = |terms: &[Term]| -> Sum {
            let term = |Term(coefficient, factors): Term| {
                Term(
                    coefficient,
                    factors
                        .iter()
                        .map(|factor| factor.replaced(&as_field))
                        .collect(),
                )
            };
            with.sum(terms).into_iter().map(term).collect()
        };
        Self {
            energies,
            loads: record
                .loads
                .iter()
                .filter_map(|(name, work)| Some((name.clone(), with.work(work)?)))
                .collect(),
            constants: with.pairs(&constants),
            quantities: with.pairs(&record.quantities),
            functions: with.pairs(&record.functions),
            strains: record
                .named_strains
                .iter()
                .map(|(name, terms)| (name.clone(), total(&in_fields(terms))))
                .collect(),
            integrals: record
                .integrals
                .iter()
                .map(|(name, mean)| (name.clone(), mean.replaced(&|part| with.value(part))))
                .collect(),
            as_written: record
                .energies
                .iter()
                .map(|energy| in_fields(&energy.as_written))
                .collect(),
            ansatz: ansatz
                .into_iter()
                .map(|(unknown, sum)| (unknown, sum.replaced(&|part| with.value(part))))
                .collect(),
            shapes: record
                .shapes()
                .iter()
                .map(|shape| (shape.name.clone(), with.expr(&shape.polynomial)))
                .collect(),
            length: with.expr(&record.length),
            width: with.expr(&record.width),
            values: with.pairs(&values),
        }
    }

    /// For the parameters that the `case` sets. If those make a special case of the theory, the deriver has
    /// already put that in its simplest form.
    pub(super) fn of_case(case: &Case, record: &Record) -> Self {
        let values = [given_values(case), placement_of_plain_strip(case)].concat();
        let exact = Substitution(&values).pairs(&values);
        let is_given = |assumption: &(String, Expr)| {
            exact.contains(assumption)
                || record.forms[0]
                    .definitions
                    .iter()
                    .any(|(constant, _)| *constant == assumption.0)
        };
        let form = record
            .forms
            .iter()
            .rposition(|form| form.assumptions.iter().all(is_given));
        Self::of_form(record, form.unwrap_or(0), values)
    }
}
