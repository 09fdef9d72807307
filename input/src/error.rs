//! What a user is told when a file is wrong.

use std::fmt;
use std::path::Path;

use crate::source::Span;

pub type Result<T> = std::result::Result<T, Error>;

/// A mistake in a model or theory. It displays as a report: the cause, `file:line:column`, the
/// offending text underlined, and a remedy.
#[derive(Clone, Debug)]
pub struct Error {
    report: String,
    cause: String,
    remedy: String,
    location: Option<Box<(Location, Span)>>,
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
    pub(crate) fn located(
        report: String,
        cause: String,
        remedy: String,
        location: (Location, Span),
    ) -> Self {
        Self {
            report,
            cause,
            remedy,
            location: Some(Box::new(location)),
        }
    }

    #[doc(hidden)]
    pub fn file(path: &Path, cause: impl Into<String>, remedy: &str) -> Self {
        let cause = cause.into();
        Self {
            report: format!("error: {}: {cause}\n  = help: {remedy}", path.display()),
            cause,
            remedy: remedy.to_owned(),
            location: None,
        }
    }

    /// What is wrong, in one line.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// Where it is wrong; `None` for a fault of the whole file.
    pub fn location(&self) -> Option<&Location> {
        self.location.as_deref().map(|(location, _)| location)
    }

    #[doc(hidden)]
    pub fn span(&self) -> Option<&Span> {
        self.location.as_deref().map(|(_, span)| span)
    }

    #[doc(hidden)]
    pub fn remedy(&self) -> &str {
        &self.remedy
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.report)
    }
}

impl std::error::Error for Error {}
