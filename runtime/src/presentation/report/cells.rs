//! The parts that reports share: tables, significant digits, and statements about stability.

use crate::model::hierarchy::Order;
use crate::model::rod::Modes;
use crate::number::Number;
use crate::results::solution::Solution;
use crate::setup::case::Case;
use crate::wording::Advice;

/// Rows of cells in aligned columns.
pub(super) fn table(rows: &[Vec<String>]) -> String {
    let width = |column: usize| {
        rows.iter()
            .filter_map(|row| row.get(column))
            .map(|cell| cell.chars().count())
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<usize> = (0..rows.iter().map(Vec::len).max().unwrap_or(0))
        .map(width)
        .collect();
    let line = |row: &Vec<String>| {
        row.iter()
            .zip(&widths)
            .map(|(cell, width)| format!("  {cell:width$}"))
            .collect::<String>()
    };
    rows.iter()
        .map(|row| line(row).trim_end().to_owned() + "\n")
        .collect()
}

/// A value with no more digits than its absolute `error` leaves right, and six at most.
pub(super) fn known(value: Option<f64>, error: Option<f64>) -> String {
    /// The number of digits that are printed of a value whose error is not known, as between the
    /// events of a trace.
    const UNCHECKED_DIGITS: usize = 3;
    let Some(value) = value else {
        return "undefined".to_owned();
    };
    let Some(error) = error else {
        return format!("{:.UNCHECKED_DIGITS$}", Number(value));
    };
    // With the rounding, the last digit is then off by one at most.
    let last_place = (2.0 * error).log10().ceil();
    match value.abs().log10().floor() - last_place + 1.0 {
        _ if value == 0.0 => "0".to_owned(),
        // Zeros that only fill up to the decimal point would be taken for digits.
        digits if (2.0..6.0).contains(&digits) && last_place > 0.0 => {
            format!("{value:.*e}", digits as usize - 1)
        }
        digits if digits >= 2.0 => format!("{:.*}", digits.min(6.0) as usize, Number(value)),
        _ if value.abs() > error => format!("{:.2} ± {:.1}", Number(value), Number(error)),
        _ => format!("0 ± {:.1}", Number(1.5 * (value.abs() + error))),
    }
}

/// Each result of a solution, to the digits that the mesh leaves right.
pub(super) fn result_cells(solution: &Solution) -> Vec<String> {
    solution
        .reported()
        .into_iter()
        .zip(solution.reported_errors())
        .map(|(value, error)| known(value, error))
        .collect()
}

/// The warnings of some solutions, each once.
pub(crate) fn distinct_warnings<'a>(
    solutions: impl IntoIterator<Item = &'a Solution>,
) -> Vec<String> {
    let mut warnings = Vec::new();
    for text in solutions.into_iter().flat_map(Solution::warnings) {
        if !warnings.contains(&text) {
            warnings.push(text);
        }
    }
    warnings
}

pub(super) fn verdict(unstable: usize, neutral: usize) -> String {
    let modes = |count: usize| format!("{count} mode{}", if count == 1 { "" } else { "s" });
    match (unstable, neutral) {
        (0, 0) => "stable".to_owned(),
        (0, _) => format!("neutrally stable ({})", modes(neutral)),
        (_, 0) => format!("unstable ({})", modes(unstable)),
        _ => format!("unstable ({}, and {neutral} neutral)", modes(unstable)),
    }
}

pub(super) fn stability(solution: &Solution) -> String {
    verdict(solution.unstable_modes(), solution.neutral_modes())
}

/// The line which says that twisting was not examined, if it was not.
pub(super) fn twisting(case: &Case) -> String {
    if case.can_twist() {
        return String::new();
    }
    format!("Twisting was not examined: {}.\n", why_no_twisting(case))
}

/// What keeps a `case` from twisting, and the remedy if there is one.
pub(super) fn why_no_twisting(case: &Case) -> String {
    let (name, theory) = (case.name(), case.model().theory());
    if let Some(judge) = case.rod.theory().judge_of_twisting {
        return format!("the rod `{name}` cannot judge it, and the model `{judge}` can");
    }
    let odd_modes = case.rod.with_modes(Modes::Hierarchy(Order {
        value: 1,
        odd: true,
    }));
    if !odd_modes.is_ok_and(|rod| rod.ansatz.can_twist(rod.theory())) {
        return format!(
            "nothing in the theory `{theory}` turns the section, and the model `koiter` can judge it"
        );
    }
    let remedy = match case.order() {
        Some(_) => format!("{} adds those that do", Advice::Odd),
        None => "`converge` judges it with more modes".to_owned(),
    };
    format!("the modes of `{name}` cannot turn the section, and {remedy}")
}

/// A warning if the mass is a mere default. `affected` says what depends on it.
pub(super) fn missing_density(case: &Case, affected: &str) -> Option<String> {
    case.settings().lacks_density().then(|| {
        format!(
            "the plies have no density, so {affected} for the mass per area rho = {}: give the material a `density`",
            Number(case.value("rho").unwrap_or(f64::NAN))
        )
    })
}

/// Which clamp was used, and which rigid motions were set aside.
pub(super) fn rig(solution: &Solution) -> String {
    let case = solution.case();
    let clamp = match case.clamp_curvature() {
        None => String::new(),
        Some(_) if case.rod.has_panels() => "The clamp keeps the section's shape.\n".to_owned(),
        Some(0.0) if case.value("k0") == Some(0.0) => "The clamp is flat.\n".to_owned(),
        Some(0.0) => {
            "The clamp presses the section flat; k_root=k0 would keep its arc.\n".to_owned()
        }
        imposed if imposed == case.value("k0") => "The clamp keeps the section's arc.\n".to_owned(),
        Some(imposed) => format!(
            "The clamp imposes the curvature k_root = {:.7}.\n",
            Number(imposed)
        ),
    };
    match solution.free_motions() {
        [] => clamp,
        free => format!(
            "{clamp}Nothing resists the rigid motions {}; they are set aside at the root.\n",
            free.join(", ")
        ),
    }
}

/// The model, and the parameters that are not at their defaults.
pub(super) fn heading(case: &Case) -> String {
    let all = case.parameters().into_iter().zip(case.model().parameters());
    let of_panels = case.settings().set_by_panels();
    let changed = all.enumerate().filter(|(index, ((_, value), parameter))| {
        *value != parameter.default && !of_panels.contains(index)
    });
    let words: String = changed
        .map(|(_, (named, _))| named)
        .chain(case.angles())
        .map(|(name, value)| format!(" {name}={:.7}", Number(value)))
        .collect();
    let odd = if !case.rod.is_symmetric() {
        " with odd modes"
    } else {
        ""
    };
    let order = case
        .order()
        .map(|order| format!(" at order {order}{odd}"))
        .unwrap_or_default();
    let panels = match case.rod.values.of_panels().len() {
        0 => String::new(),
        1 => ", on one panel".to_owned(),
        count => format!(", on {count} panels"),
    };
    format!(
        "Model `{}`{order}{panels}, with{}\n",
        case.name(),
        if words.is_empty() {
            " its defaults"
        } else {
            &words
        }
    )
}
