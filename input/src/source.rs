//! The text of a file, and places in it.

use std::ops::Range;

use std::sync::Arc;

use crate::files::plain;

/// A decoded file with `\n` line ends.
#[derive(Debug)]
pub struct Source {
    pub(crate) name: String,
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

    pub fn text(&self) -> &str {
        &self.text
    }
}

/// A range of bytes in a [`Source`].
#[derive(Clone, Debug)]
pub struct Span {
    pub(crate) source: Arc<Source>,
    pub(crate) range: Range<usize>,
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

    pub(crate) fn location(&self) -> Location {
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
}

/// The place that an error underlines.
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
