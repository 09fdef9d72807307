//! The terms in which two functionals differ. Coefficients are in a canonical form, so equal ones
//! are equal as text.

use std::collections::HashMap;

use super::document::{Block, Line};
use super::math;
use super::record::{Record, Term};

/// One product, with its coefficient on each side that has it.
pub(super) struct Change {
    pub factors: Vec<String>,
    pub coefficients: [Option<String>; 2],
}

impl Change {
    pub(super) fn cells(&self) -> Vec<Line> {
        let sides = self
            .coefficients
            .iter()
            .map(|side| side.clone().unwrap_or_else(|| "0".to_owned()));
        [math::product(&self.factors)]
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

/// The changes from `other` to `own`, each with its energy. A constant such as D counts as a term
/// of the energy `definitions`, since a changed one changes coefficients that read the same.
pub(super) fn changes<'a>(own: &'a Record, other: &'a Record) -> Vec<(&'a str, Change)> {
    let terms = |record: &Record, name: &str| -> Vec<Term> {
        record
            .energies
            .iter()
            .filter(|energy| energy.name == name)
            // An energy that is not expanded is compared in its strains.
            .flat_map(|energy| {
                energy
                    .terms
                    .iter()
                    .map(|(term, ..)| term)
                    .chain(energy.in_strains.iter().flatten())
            })
            .cloned()
            .collect()
    };
    let definitions = |record: &Record| -> Vec<Term> {
        record.forms[0]
            .definitions
            .iter()
            .map(|(name, value)| Term(value.clone(), vec![name.clone()]))
            .collect()
    };
    let only_other = other
        .energies
        .iter()
        .filter(|energy| own.energies.iter().all(|known| known.name != energy.name));
    let energies = own.energies.iter().chain(only_other).map(|energy| {
        (
            energy.name.as_str(),
            differing(&terms(own, &energy.name), &terms(other, &energy.name)),
        )
    });
    let all = energies.chain([(
        "definitions",
        differing(&definitions(own), &definitions(other)),
    )]);
    all.flat_map(|(name, changes)| changes.into_iter().map(move |change| (name, change)))
        .collect()
}

pub(super) fn blocks(names: [&str; 2], changes: &[(&str, Change)]) -> Vec<Block> {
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
                    ("energy", 14),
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
