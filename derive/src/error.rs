//! What a user is told when a file is wrong.

use std::fmt;
use std::path::Path;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// A mistake in a model or theory. It displays as a report: the cause, `file:line:column`, the
/// offending text underlined, and a remedy.
#[derive(Clone, Debug)]
pub struct Error {
    report: String,
    cause: String,
    location: Option<Location>,
}

/// The place that an [`Error`] underlines.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 1.
    pub column: usize,
    /// The underlined text.
    pub text: String,
}

impl Error {
    pub(crate) fn located(report: String, cause: String, location: Location) -> Self {
        Self {
            report,
            cause,
            location: Some(location),
        }
    }

    pub(crate) fn file(path: &Path, cause: impl Into<String>, remedy: &str) -> Self {
        let cause = cause.into();
        Self {
            report: format!("error: {}: {cause}\n  = help: {remedy}", path.display()),
            cause,
            location: None,
        }
    }

    /// What is wrong, in one line.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// Where it is wrong; `None` for a fault of the whole file.
    pub fn location(&self) -> Option<&Location> {
        self.location.as_ref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.report)
    }
}

impl std::error::Error for Error {}

/// The remedy for an unknown name: the nearest known one, or else all of them.
pub(crate) fn nearest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    let distance = |other: &str| strsim::osa_distance(&name.to_lowercase(), &other.to_lowercase());
    let close = known
        .iter()
        .filter(|other| distance(other) <= name.len().div_ceil(3) && distance(other) < name.len());
    match close.min_by_key(|other| (distance(other), other.len().abs_diff(name.len()))) {
        Some(other) => format!("did you mean `{other}`?"),
        None => format!("the choices here are: {}", known.join(", ")),
    }
}
