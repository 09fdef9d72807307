//! What a user is told when a file is wrong.

use std::fmt;
use std::path::Path;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

pub use crate::source::Location;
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

impl Error {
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

impl Span {
    pub fn error(&self, cause: impl Into<String>, remedy: impl Into<String>) -> Error {
        let (cause, remedy) = (cause.into(), remedy.into());
        Error {
            report: self.report(Level::ERROR, &cause, &remedy),
            cause,
            remedy,
            location: Some(Box::new((self.location(), self.clone()))),
        }
    }

    pub fn warning(&self, cause: &str, remedy: &str) -> String {
        self.report(Level::WARNING, cause, remedy)
    }

    fn report(&self, level: Level<'_>, cause: &str, remedy: &str) -> String {
        let snippet = Snippet::source(self.source.text())
            .path(&self.source.name)
            .annotation(AnnotationKind::Primary.span(self.range.clone()));
        let report = [level
            .primary_title(cause)
            .element(snippet)
            .element(Level::HELP.message(remedy))];
        Renderer::plain().render(&report)
    }
}
