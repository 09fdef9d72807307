//! The text of a file, and places in it.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use crate::error::{Error, Location, Result};
use crate::files::{plain, read_text};
use crate::limits::MAX_FILE_BYTES;

/// A decoded file with `\n` line ends.
#[derive(Debug)]
pub struct Source {
    name: String,
    text: String,
}

impl Source {
    pub fn new(name: String, text: &str) -> Arc<Self> {
        let text = plain(text);
        // A space pasted from a document looks like any other.
        Arc::new(Self {
            name,
            text: text.replace(['\u{a0}', '\u{202f}'], " "),
        })
    }

    pub fn read(path: &Path) -> Result<Arc<Self>> {
        let text = read_text(path, MAX_FILE_BYTES).map_err(|cause| {
            Error::file(path, format!("cannot read it: {cause}"), "check the path")
        })?;
        let Some(text) = text else {
            let cause = format!("the file is larger than the limit of {MAX_FILE_BYTES} bytes");
            return Err(Error::file(
                path,
                cause,
                "check that this is the file you meant",
            ));
        };
        let source = Self::new(path.display().to_string(), &text);
        match source.text.find(char::REPLACEMENT_CHARACTER) {
            None => Ok(source),
            Some(at) => Err(
                Span::new(&source, at..at + char::REPLACEMENT_CHARACTER.len_utf8()).error(
                    "this character is neither UTF-8 nor UTF-16",
                    "save the file as UTF-8",
                ),
            ),
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }
}

/// A range of bytes in a [`Source`].
#[derive(Clone, Debug)]
pub struct Span {
    source: Arc<Source>,
    range: Range<usize>,
}

impl Span {
    pub fn new(source: &Arc<Source>, range: Range<usize>) -> Self {
        let text = &source.text;
        let range = text.floor_char_boundary(range.start)
            ..text.ceil_char_boundary(range.end.max(range.start));
        Self {
            source: Arc::clone(source),
            range,
        }
    }

    pub fn text(&self) -> &str {
        &self.source.text[self.range.clone()]
    }

    pub fn file_text(&self) -> &str {
        &self.source.text
    }

    pub fn start(&self) -> usize {
        self.range.start
    }

    /// The bytes `inner` of this span.
    pub fn part(&self, inner: Range<usize>) -> Self {
        Self::new(
            &self.source,
            self.range.start + inner.start..self.range.start + inner.end,
        )
    }

    /// From the start of this span to the end of `last`.
    pub fn to(&self, last: &Self) -> Self {
        Self::new(&self.source, self.range.start..last.range.end)
    }

    pub fn error(&self, cause: impl Into<String>, remedy: impl Into<String>) -> Error {
        let (cause, remedy) = (cause.into(), remedy.into());
        Error::located(
            self.report(Level::ERROR, &cause, &remedy),
            cause,
            remedy,
            (self.location(), self.clone()),
        )
    }

    fn location(&self) -> Location {
        let before = &self.source.text[..self.range.start];
        Location {
            line: before.matches('\n').count() + 1,
            column: before.chars().rev().take_while(|&c| c != '\n').count() + 1,
            text: self.text().to_owned(),
        }
    }

    /// The file's name without its folder, the line and the column.
    pub fn place(&self) -> String {
        let Location { line, column, .. } = self.location();
        let name = self
            .source
            .name
            .rsplit(['/', '\\'])
            .next()
            .unwrap_or_default();
        format!("{name}:{line}:{column}")
    }

    pub fn is_in_file_of(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.source, &other.source)
    }

    pub fn warning(&self, cause: &str, remedy: &str) -> String {
        self.report(Level::WARNING, cause, remedy)
    }

    fn report(&self, level: Level<'_>, cause: &str, remedy: &str) -> String {
        let snippet = Snippet::source(&self.source.text)
            .path(&self.source.name)
            .annotation(AnnotationKind::Primary.span(self.range.clone()));
        let report = [level
            .primary_title(cause)
            .element(snippet)
            .element(Level::HELP.message(remedy))];
        Renderer::plain().render(&report)
    }
}
