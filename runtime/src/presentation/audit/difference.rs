//! The terms in which two functionals differ. Coefficients are in a canonical form, so equal ones
//! are equal as trees.

use std::collections::HashMap;

use super::document::{Block, Line};
use super::record::{Pairs, Record, Station, Work};
use crate::presentation::expression::term::{Term, product, total};
use rodsmith_input::tree::Expr;

/// One product, with its coefficient on each side that has it.
pub(super) struct Change {
    pub factors: Vec<Expr>,
    pub coefficients: [Option<Expr>; 2],
}

impl Change {
    pub(super) fn cells(&self) -> Vec<Line> {
        let sides = self
            .coefficients
            .iter()
            .map(|side| side.clone().unwrap_or(Expr::zero()));
        [product(&self.factors)]
            .into_iter()
            .chain(sides)
            .map(Line::math)
            .collect()
    }

    pub(super) fn kind(&self) -> &'static str {
        match self.coefficients {
            [_, None] => "added",
            [None, _] => "removed",
            _ => "changed",
        }
    }
}

pub(super) fn differing(first: &[Term], second: &[Term]) -> Vec<Change> {
    let (mut changes, mut places) = (Vec::new(), HashMap::new());
    for (side, terms) in [first, second].into_iter().enumerate() {
        for Term(coefficient, factors) in terms {
            // Two models may list the same fields in different orders.
            let mut key = factors.clone();
            key.sort();
            let place = *places.entry(key).or_insert_with(|| {
                changes.push(Change {
                    factors: factors.clone(),
                    coefficients: [None, None],
                });
                changes.len() - 1
            });
            changes[place].coefficients[side] = Some(coefficient.clone());
        }
    }
    changes.retain(|change| change.coefficients[0] != change.coefficients[1]);
    changes
}

/// The terms of each part of a model that is compared, under that part's name. A constant such as D
/// counts as a term of `definitions`, since a changed one changes coefficients that read the same.
fn parts(record: &Record) -> Vec<(String, Vec<Term>)> {
    let mut parts = Vec::new();
    for energy in &record.energies {
        // An energy that is not expanded is compared in its strains.
        let terms = energy
            .terms
            .iter()
            .map(|(term, ..)| term)
            .chain(energy.in_strains.iter().flatten());
        parts.push((energy.name.clone(), terms.cloned().collect()));
    }
    for (name, work) in &record.loads {
        parts.push((format!("load {name}"), work_terms(work)));
    }
    let named = |pairs: &Pairs| {
        pairs
            .iter()
            .map(|(name, value)| Term(value.clone(), vec![Expr::name(name)]))
            .collect()
    };
    parts.push((
        "definitions".to_owned(),
        named(&[&record.forms[0].definitions[..], &record.functions].concat()),
    ));
    let integrals = record
        .integrals
        .iter()
        .map(|(name, mean)| Term(mean.clone(), vec![name.clone()]));
    parts.push(("section integrals".to_owned(), integrals.collect()));
    parts.push(("varying".to_owned(), named(&record.quantities)));
    parts
}

/// The terms of a load's work. A load at one place has that place as a further term.
fn work_terms(work: &Work) -> Vec<Term> {
    let place = |station: &Station| {
        let x = match station {
            Station::Root => Expr::zero(),
            Station::Tip => Expr::name("tip"),
            Station::At(x) => x.clone(),
        };
        vec![Term(x, vec![Expr::name("place")])]
    };
    match work {
        Work::Line(sum) => sum.clone(),
        Work::Point(station, sum) => [place(station), sum.clone()].concat(),
        Work::Couple(station, sums) => {
            let parts = ["couple", "direction1", "direction2"].into_iter().zip(sums);
            let parts = parts.map(|(name, sum)| Term(total(sum), vec![Expr::name(name)]));
            place(station).into_iter().chain(parts).collect()
        }
    }
}

/// The changes from `other` to `record`, each with the part that it is in.
pub(super) fn changes(record: &Record, other: &Record) -> Vec<(String, Change)> {
    let [remaining, mut other] = [record, other].map(parts);
    let mut pairs = Vec::new();
    for (name, terms) in remaining {
        let same = other.extract_if(.., |(known, _)| *known == name).next();
        pairs.push((
            name,
            terms,
            same.map(|(_, terms)| terms).unwrap_or_default(),
        ));
    }
    pairs.extend(
        other
            .into_iter()
            .map(|(name, terms)| (name, Vec::new(), terms)),
    );
    let changes = pairs.into_iter().flat_map(|(name, terms, other)| {
        differing(&terms, &other)
            .into_iter()
            .map(move |change| (name.clone(), change))
    });
    changes.collect()
}

pub(super) fn blocks(names: [&str; 2], changes: &[(String, Change)]) -> Vec<Block> {
    let mut blocks = vec![Block::Heading(
        0,
        Line::words(&format!("The model {} against {}", names[0], names[1])),
    )];
    for kind in ["added", "removed", "changed"] {
        let of_kind = changes.iter().filter(|(_, change)| change.kind() == kind);
        let rows: Vec<_> = of_kind
            .map(|(energy, change)| [vec![Line::words(energy)], change.cells()].concat())
            .collect();
        blocks.push(Block::Heading(
            1,
            Line::words(&format!("Terms {kind}: {}", rows.len())),
        ));
        if !rows.is_empty() {
            blocks.push(Block::Table(
                &[
                    ("part", 14),
                    ("product", 18),
                    ("this model", 34),
                    ("the other", 34),
                ],
                rows,
            ));
        }
    }
    blocks
}
