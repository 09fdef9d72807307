//! What the audit says, section by section.

mod checks;
mod consequences;
mod derivation;

use std::collections::BTreeSet;

use dashu_ratio::RBig;

use super::document::{Block, Line, Side};
use super::functional::{Functional, Integrand};
use super::record::{Grouped, Pairs, Record, Station, Work};
use super::shortening::names_in;
use crate::math::approximation::across_width;
use crate::model::tree::Evaluate;
use crate::presentation::expression::term::{Sum, each, total};
use crate::setup::case::Case;
use rodsmith_input::tree::Expr;

/// A longer equation has a row for each term.
const LONGEST_ROW: usize = 90;

pub(super) struct Report<'a> {
    pub case: &'a Case,
    pub record: &'a Record,
    pub blocks: Vec<Block>,
}

fn math(expr: &Expr) -> Line {
    Line::math(expr.clone())
}

fn name(name: &str) -> Line {
    Line::math(Expr::name(name))
}

fn equalities(pairs: &Pairs) -> Line {
    Line::list(
        pairs
            .iter()
            .map(|(name, value)| Line::equality(Expr::name(name), value.clone())),
        ", ",
    )
}

fn equality(left: Expr, right: Expr) -> Block {
    Block::Display(vec![Side::Inline(left), Side::Inline(right)])
}

fn equation(left: Expr, sum: &Sum) -> Block {
    if format!("{left} = {}", total(sum)).len() <= LONGEST_ROW {
        return equality(left, total(sum));
    }
    Block::Display(vec![Side::Inline(left), Side::rows(each(sum))])
}

fn bracket(Grouped(factor, sum): &Grouped) -> Side {
    Side::Rows(factor.clone(), each(sum))
}

fn place(station: &Station) -> Line {
    match station {
        Station::Root => Line::words("at the root"),
        Station::Tip => Line::words("at the tip"),
        Station::At(x) => Line::prose("at {}", [Line::equality(Expr::name("x"), x.clone())]),
    }
}

/// A load's work, and where it is done.
fn work_and_place(work: &Work) -> [Line; 2] {
    match work {
        Work::Line(sum) => [Line::math(total(sum)), Line::words("per length")],
        Work::Point(station, sum) => [Line::math(total(sum)), place(station)],
        Work::Couple(station, parts) => {
            let parts = parts.iter().map(|part| Line::math(total(part)));
            [
                Line::prose("{} times the angle of the vector ({}, {})", parts),
                place(station),
            ]
        }
    }
}

impl Report<'_> {
    fn heading(&mut self, level: usize, text: &str) {
        self.blocks.push(Block::Heading(level, Line::words(text)));
    }

    fn say(&mut self, prose: &str) {
        self.say_with(prose, []);
    }

    fn say_with(&mut self, prose: &str, parts: impl IntoIterator<Item = Line>) {
        self.blocks
            .push(Block::Paragraph(Line::prose(prose, parts)));
    }

    fn define(&mut self, pairs: &Pairs) {
        self.blocks.extend(
            pairs
                .iter()
                .map(|(name, value)| equality(Expr::name(name), value.clone())),
        );
    }

    pub(super) fn everything(&mut self) {
        let (model, record) = (self.case.model(), self.record);
        self.heading(0, &format!("Audit of the model {}", model.name()));
        let about = format!("Theory: {}. {}", model.theory(), model.description());
        self.blocks
            .push(Block::Paragraph(Line::words(about.trim())));
        self.ansatz();
        self.rest_shape_and_supports();
        for (index, form) in record.forms.iter().enumerate() {
            self.heading(1, &format!("Reduced functional, {}", form.name));
            let mut functional = Functional::of_form(record, index, Pairs::new());
            functional.constants.clone_from(&form.definitions);
            if form.assumptions.is_empty() {
                self.integrand();
            } else {
                self.say_with("With {}.", [equalities(&form.assumptions)]);
                functional
                    .energies
                    .retain(|(.., integrand)| matches!(integrand, Integrand::Line(_)));
            }
            self.energies(&functional);
        }
        self.section_integrals();
        self.quadrature();
        self.strains();
        self.loads();
        self.provenance();
        record.forms.iter().for_each(|form| self.equations(form));
        self.profiles();
        self.decay();
        self.inextensible();
        self.law();
        self.claims();
    }

    /// The functional for the parameters that have been set, with no heading.
    pub(super) fn functional_alone(&mut self) {
        let functional = Functional::of_case(self.case, self.record);
        self.integrand();
        if !functional.values.is_empty() {
            self.say_with("With {}.", [equalities(&functional.values)]);
        }
        self.energies(&functional);
        let used: BTreeSet<String> = functional
            .energies
            .iter()
            .flat_map(|(.., integrand)| match integrand {
                Integrand::Line(Grouped(_, terms)) | Integrand::Surface(terms) => {
                    names_in(&total(terms))
                }
            })
            .collect();
        for (name, mean) in &functional.integrals {
            if name.stem().is_some_and(|name| used.contains(name)) {
                self.blocks.push(equality(name.clone(), mean.clone()));
            }
        }
        let work = |(name, work): &(String, Work)| {
            Line::prose(
                "{}: {} {}",
                [Line::words(name)].into_iter().chain(work_and_place(work)),
            )
        };
        if !functional.loads.is_empty() {
            self.say_with(
                "The work of the loads is {}.",
                [Line::list(functional.loads.iter().map(work), "; ")],
            );
        }
    }
}

fn tensor_name(orders: &[usize]) -> Line {
    name(
        &orders
            .iter()
            .fold("R".to_owned(), |name, order| format!("{name}{order}")),
    )
}

pub(super) fn fraction(numerator: i64, denominator: i64) -> Expr {
    Expr::scaled(
        &(RBig::from(numerator) / RBig::from(denominator)),
        Vec::new(),
        Vec::new(),
    )
}

/// Each mean across the width that is not exact, with its value and its error.
pub(super) fn means(case: &Case, record: &Record) -> impl Iterator<Item = (Expr, f64, f64)> {
    let functions = case.rod.definition.means.iter();
    record.means.iter().zip(functions).map(|(mean, function)| {
        let approximation = across_width(|s| function.value(case.rod.p(), 0.0, s));
        (mean.clone(), approximation.series[0], approximation.error)
    })
}
