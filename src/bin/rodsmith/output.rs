//! Printing that survives a closed pipe.

use std::io::{self, Write};

use rodsmith::{Model, Number, Solution};

#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error(transparent)]
    Library(#[from] rodsmith::Error),
    #[error(transparent)]
    Output(#[from] io::Error),
    #[error("{0}")]
    Check(String),
}

pub(crate) type Outcome = Result<(), Failure>;

pub(crate) fn print(text: &str) -> Outcome {
    let mut out = io::stdout().lock();
    Ok(out.write_all(text.as_bytes()).and_then(|()| out.flush())?)
}

pub(crate) fn json(object: &serde_json::Value) -> Outcome {
    print(&format!("{object:#}\n"))
}

/// A line on standard error. If that is closed there is nobody left to tell.
pub(crate) fn note(kind: &str, text: &str) {
    drop(writeln!(io::stderr(), "{kind}: {text}"));
}

/// Rows of cells in aligned columns.
pub(crate) fn table(rows: &[Vec<String>]) -> String {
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

pub(crate) fn number(value: Option<f64>) -> String {
    value.map_or_else(
        || "undefined".to_owned(),
        |value| format!("{:.6}", Number(value)),
    )
}

pub(crate) fn stability(solution: &Solution) -> String {
    match solution.unstable_modes() {
        0 => "stable".to_owned(),
        1 => "unstable (1 mode)".to_owned(),
        count => format!("unstable ({count} modes)"),
    }
}

/// The line that must go with a verdict of stability, if any.
pub(crate) fn twisting(model: &Model) -> String {
    if model.can_twist() {
        String::new()
    } else {
        format!(
            "Twisting was not examined: `{}` has no odd modes.\n",
            model.name()
        )
    }
}

/// Reports each distinct snap and each way in which the theory's range is left.
pub(crate) fn warn<'a>(solutions: impl IntoIterator<Item = &'a Solution>) {
    let mut said = Vec::new();
    for solution in solutions {
        for text in solution.warnings() {
            if !said.contains(&text) {
                note("warning", &text);
                said.push(text);
            }
        }
    }
}
