//! The text of a file, and places in it.

use std::io::Read;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use crate::error::{Error, Location, Result};
use crate::limits::MAX_FILE_BYTES;

/// A decoded file with `\n` line ends.
#[derive(Debug)]
pub(crate) struct Source {
    name: String,
    text: String,
}

impl Source {
    pub(crate) fn new(name: String, text: &str) -> Arc<Self> {
        let text = text
            .trim_start_matches('\u{feff}')
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        // A space pasted from a document looks like any other.
        Arc::new(Self {
            name,
            text: text.replace(['\u{a0}', '\u{202f}'], " "),
        })
    }

    pub(crate) fn read(path: &Path) -> Result<Arc<Self>> {
        let mut bytes = Vec::new();
        std::fs::File::open(path)
            .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
            .map_err(|cause| {
                Error::file(path, format!("cannot read it: {cause}"), "check the path")
            })?;
        if bytes.len() as u64 > MAX_FILE_BYTES {
            let cause = format!("the file is larger than the limit of {MAX_FILE_BYTES} bytes");
            return Err(Error::file(
                path,
                cause,
                "check that this is the file you meant",
            ));
        }
        let name = path.display().to_string();
        let utf16 = |unit: fn([u8; 2]) -> u16| {
            let units = bytes
                .chunks(2)
                .map(|pair| pair.try_into().map_or(0xd800, unit));
            char::decode_utf16(units)
                .map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER))
                .collect()
        };
        // A TOML file opens with an ASCII character, so a zero byte gives UTF-16 away without a mark.
        let text: String = match bytes[..] {
            [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(u16::from_le_bytes),
            [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(u16::from_be_bytes),
            _ => String::from_utf8_lossy(&bytes).into_owned(),
        };
        let source = Self::new(name, &text);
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

    pub(crate) fn text(&self) -> &str {
        &self.text
    }
}

/// A range of bytes in a [`Source`].
#[derive(Clone, Debug)]
pub(crate) struct Span {
    source: Arc<Source>,
    range: Range<usize>,
}

impl Span {
    pub(crate) fn new(source: &Arc<Source>, range: Range<usize>) -> Self {
        let text = &source.text;
        let range = text.floor_char_boundary(range.start)
            ..text.ceil_char_boundary(range.end.max(range.start));
        Self {
            source: Arc::clone(source),
            range,
        }
    }

    pub(crate) fn text(&self) -> &str {
        &self.source.text[self.range.clone()]
    }

    pub(crate) fn file_text(&self) -> &str {
        &self.source.text
    }

    pub(crate) fn start(&self) -> usize {
        self.range.start
    }

    /// The bytes `inner` of this span.
    pub(crate) fn part(&self, inner: Range<usize>) -> Self {
        Self::new(
            &self.source,
            self.range.start + inner.start..self.range.start + inner.end,
        )
    }

    /// From the start of this span to the end of `last`.
    #[cfg(feature = "symbolica")]
    pub(crate) fn to(&self, last: &Self) -> Self {
        Self::new(&self.source, self.range.start..last.range.end)
    }

    pub(crate) fn error(&self, cause: impl Into<String>, remedy: impl Into<String>) -> Error {
        let (cause, remedy) = (cause.into(), remedy.into());
        let before = &self.source.text[..self.range.start];
        let location = Location {
            line: before.matches('\n').count() + 1,
            column: before.chars().rev().take_while(|&c| c != '\n').count() + 1,
            text: self.text().to_owned(),
        };
        Error::located(self.report(Level::ERROR, &cause, &remedy), cause, location)
    }

    #[cfg(feature = "symbolica")]
    pub(crate) fn warning(&self, cause: &str, remedy: &str) -> String {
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
