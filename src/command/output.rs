//! Printing that survives a closed pipe.

use std::io::{self, Write};
use std::path::Path;

use rodsmith::{Report, Solution};
use rodsmith_input::files::write_whole;
use serde::Serialize;

use super::progress;

#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error(transparent)]
    Library(#[from] rodsmith::Error),
    #[error(transparent)]
    Output(#[from] io::Error),
    #[error("{0}")]
    Check(String),
}

pub(super) type Outcome = Result<(), Failure>;

pub(super) fn print(text: &str) -> Outcome {
    progress::clear();
    let mut out = io::stdout().lock();
    Ok(out.write_all(text.as_bytes()).and_then(|()| out.flush())?)
}

pub(super) fn json(object: &impl Serialize) -> Outcome {
    print(&format!("{:#}\n", serde_json::json!(object)))
}

/// Tells the warnings of a result, writes its files into the folder `out` if there is one, and prints it.
pub(super) fn deliver(report: &dyn Report, out: Option<&Path>, as_json: bool) -> Outcome {
    warn_of(report);
    if let Some(folder) = out {
        report.write_files(folder)?;
    }
    if as_json {
        json(&report.to_json())
    } else {
        print(&report.to_string())
    }
}

pub(super) fn write_file(path: &Path, text: &str) -> Outcome {
    let failed = |cause| rodsmith::Error::Input(format!("{}: {cause}", path.display()));
    Ok(write_whole(path, text.as_bytes()).map_err(failed)?)
}

pub(super) fn warn_of(report: &dyn Report) {
    for text in report.all_warnings() {
        note("warning", &text);
    }
}

/// A line on standard error. If that is closed there is nobody left to tell.
pub(super) fn note(kind: &str, text: &str) {
    progress::clear();
    drop(writeln!(io::stderr(), "{kind}: {text}"));
}

/// Reports each distinct snap and each way in which the theory's range is left.
pub(super) fn warn<'a>(solutions: impl IntoIterator<Item = &'a Solution>) {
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
