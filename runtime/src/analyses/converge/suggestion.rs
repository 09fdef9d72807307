//! The one further mode that would help an ansatz most, found by trying each.

use std::sync::Arc;

use super::change_of_modes::with_other_modes;
use super::limit::Limit;
use crate::analyses::common::options::Options;
use crate::error::{Error, Result};
use crate::model::ansatz::{Ansatz, Shape};
use crate::model::declared::Wording;
use crate::model::hierarchy::{MAX_ORDER, Order};
use crate::model::rod::{Modes, Rod};
use crate::results::solution::Solution;

/// Which modes are tried, and which are suggested.
struct Settings {
    /// For each unknown and each parity, this many of the lowest modes that the ansatz lacks are tried.
    candidates: usize,
    /// The ansatz already has a mode if its best fit leaves less than this share of it.
    least_remainder: f64,
    /// A mode helps if it leaves at most this share of the error.
    most_error_left: f64,
    /// A coefficient of a mode is written as a fraction if its denominator is no larger than this.
    largest_denominator: u32,
}

const SETTINGS: Settings = Settings {
    candidates: 2,
    least_remainder: 1e-6,
    most_error_left: 0.95,
    largest_denominator: 1000,
};

/// A change to a model's file, and what it would give.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Suggestion {
    /// What is added, in words.
    pub description: String,
    /// Lines of the model's file, each to stand in place of the line with the same key.
    pub lines: Vec<String>,
    /// The ansatz's error that each result would then have, as in [`Limit::ansatz_error`].
    pub ansatz_errors: Vec<Option<f64>>,
    /// Whether the model would then call the state stable.
    pub stable: bool,
}

struct Candidate {
    description: String,
    lines: Vec<String>,
    rod: Rod,
}

/// How bad a solution is: first whether its stability is wrong, and then its worst error.
fn score(solution: &Solution, limits: &[Limit], stable: bool) -> (bool, f64) {
    let (model, errors) = (solution.case().model(), ansatz_errors(solution, limits));
    let worst = |indices: std::ops::Range<usize>| {
        indices
            .filter(|&index| model.is_smooth(index))
            .filter_map(|index| errors[index])
            .map(f64::abs)
            .reduce(f64::max)
    };
    // The theory's own results are what users want. Without any, the energies must do.
    let declared = solution.case().rod.theory().results.len();
    (
        solution.is_stable() != stable,
        worst(0..declared)
            .or_else(|| worst(declared..errors.len()))
            .unwrap_or(0.0),
    )
}

fn ansatz_errors(solution: &Solution, limits: &[Limit]) -> Vec<Option<f64>> {
    solution
        .results()
        .into_iter()
        .zip(limits)
        .map(|(value, limit)| Some((value? - limit.limit?) / limit.size + 0.0))
        .collect()
}

/// The best change to the model, if any helps. `stable` and `odd` say whether the 2D state is
/// stable, and whether it has antisymmetric modes.
pub(super) fn suggest(
    model: &Solution,
    limits: &[Limit],
    stable: bool,
    odd: bool,
    options: &Options,
) -> Result<Option<Suggestion>> {
    let (is_wrong, error) = score(model, limits, stable);
    // An error that is within that of the limits cannot be seen to fall.
    let is_visible = |(index, limit): (usize, &Limit)| {
        model.case().model().is_smooth(index)
            && limit.ansatz_error.map(f64::abs) > limit.limit_error
    };
    if !is_wrong && !limits.iter().enumerate().any(is_visible) {
        return Ok(None);
    }
    let mut best = ((is_wrong, SETTINGS.most_error_left * error), None);
    for Candidate {
        description,
        lines,
        rod,
    } in candidates(&model.case().rod, odd || is_wrong)?
    {
        let solution = match with_other_modes(model, &rod, options) {
            Err(Error::Interrupted) => return Err(Error::Interrupted),
            Err(_) => continue,
            Ok(solution) => solution,
        };
        let candidate_score = score(&solution, limits, stable);
        if candidate_score < best.0 {
            best = (
                candidate_score,
                Some(Suggestion {
                    description,
                    lines,
                    ansatz_errors: ansatz_errors(&solution, limits),
                    stable: solution.is_stable(),
                }),
            );
        }
    }
    Ok(best.1)
}

fn candidates(rod: &Rod, with_odd: bool) -> Result<Vec<Candidate>> {
    match (&rod.modes, &rod.definition.wording) {
        (Modes::Own, &Wording::Order(value, odd)) => {
            let higher = (value < MAX_ORDER).then(|| {
                (
                    Order {
                        value: value + 1,
                        odd,
                    },
                    "the next order",
                    format!("order = {}", value + 1),
                )
            });
            let twisting = (with_odd && !odd).then(|| {
                (
                    Order { value, odd: true },
                    "the odd modes",
                    "odd = true".to_owned(),
                )
            });
            let candidate = |(order, description, line): (Order, &str, String)| {
                Ok(Candidate {
                    description: description.to_owned(),
                    lines: vec![line],
                    rod: rod.with_modes(Modes::Hierarchy(order))?,
                })
            };
            higher.into_iter().chain(twisting).map(candidate).collect()
        }
        (Modes::Own, Wording::Listed { ansatz, names }) => {
            further_modes(rod, with_odd, ansatz, names)
        }
        // The modes are not those of a file.
        _ => Ok(Vec::new()),
    }
}

fn further_modes(
    rod: &Rod,
    with_odd: bool,
    entries: &[&str],
    names: &[&str],
) -> Result<Vec<Candidate>> {
    let theory = rod.theory();
    let (mut candidates, mut counts) = (Vec::new(), vec![[0; 2]; theory.unknowns.len()]);
    for (lead, shape) in (Order {
        value: MAX_ORDER,
        odd: with_odd,
    })
    .modes(theory, rod.p())?
    {
        let count = &mut counts[lead.unknown][lead.degree % 2];
        if *count == SETTINGS.candidates
            || rod.ansatz.fit(&shape).1.size(lead.unknown)
                < SETTINGS.least_remainder * shape.size(lead.unknown)
        {
            continue;
        }
        *count += 1;
        let unknown = theory.unknowns[lead.unknown].name;
        let mut field = format!("{unknown}_{}", lead.degree);
        while rod
            .ansatz
            .names
            .iter()
            .chain(names)
            .copied()
            .chain(rod.values.named().map(|(name, _)| name))
            .any(|name| name == field)
        {
            field.push('_');
        }
        let fields: Vec<String> = rod
            .ansatz
            .names
            .iter()
            .map(|&name| name.to_owned())
            .chain([field.clone()])
            .collect();
        let Some(lines) = lines(rod, entries, &fields, &shape) else {
            continue;
        };
        let Ok(ansatz) = Ansatz::new(&fields, [&rod.ansatz.given[..], &[shape]].concat()) else {
            continue;
        };
        let description = format!("a mode of degree {} in `{unknown}`", lead.degree);
        candidates.push(Candidate {
            description,
            lines,
            rod: rod.with_modes(Modes::Extended(Arc::new(ansatz)))?,
        });
    }
    Ok(candidates)
}

/// The lines that add the last of `fields`; `None` if its mode is not made of plain fractions.
fn lines(rod: &Rod, entries: &[&str], fields: &[String], shape: &Shape) -> Option<Vec<String>> {
    let theory = rod.theory();
    // JSON's strings are TOML's too.
    let quoted = |text: &str| serde_json::Value::from(text).to_string();
    let is_name = theory
        .width_text
        .chars()
        .all(|c| c.is_alphanumeric() || c == '_');
    let width = if is_name {
        theory.width_text.to_owned()
    } else {
        format!("({})", theory.width_text)
    };
    let mut lines = vec![format!(
        "fields = [{}]",
        fields
            .iter()
            .map(|field| quoted(field))
            .collect::<Vec<_>>()
            .join(", ")
    )];
    for (unknown, series) in shape
        .0
        .iter()
        .enumerate()
        .filter(|(_, series)| !series.is_empty())
    {
        let mut terms = Vec::new();
        for (degree, &coefficient) in series.iter().enumerate().rev().filter(|(_, c)| **c != 0.0) {
            let sign = if coefficient < 0.0 { "-" } else { "+" };
            terms.push(match (fraction(coefficient.abs())?, degree) {
                (size, 0) => format!("{sign} {size}"),
                (size, _) if size == "1" => format!("{sign} legendre({degree}, 2*y/{width})"),
                (size, _) => format!("{sign} {size}*legendre({degree}, 2*y/{width})"),
            });
        }
        let sum = terms.join(" ");
        let mode = match sum.strip_prefix("+ ") {
            Some(single) if terms.len() == 1 => single.to_owned(),
            unsigned => format!("({})", unsigned.unwrap_or(&sum)),
        };
        let entry = format!(
            "{} + {}*{mode}",
            entries[unknown].trim(),
            fields[fields.len() - 1]
        );
        lines.push(format!(
            "{} = {}",
            theory.unknowns[unknown].name,
            quoted(&entry)
        ));
    }
    Some(lines)
}

/// A positive number as a fraction with a small denominator, if it is one to round-off.
fn fraction(value: f64) -> Option<String> {
    let is_whole = |product: f64| (product - product.round()).abs() <= 1e-12 * product;
    let denominator = (1..=SETTINGS.largest_denominator)
        .find(|&denominator| is_whole(value * f64::from(denominator)))?;
    let numerator = (value * f64::from(denominator)).round();
    Some(if denominator == 1 {
        format!("{numerator}")
    } else {
        format!("{numerator}/{denominator}")
    })
}
