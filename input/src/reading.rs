//! Reading a [`Source`] from a file.

use std::path::Path;
use std::sync::Arc;

use crate::error::{Error, Result};
use crate::files::read_text;
use crate::limits::MAX_FILE_BYTES;
use crate::source::{Source, Span};

impl Source {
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
        match source.text().find(char::REPLACEMENT_CHARACTER) {
            None => Ok(source),
            Some(at) => Err(
                Span::new(&source, at..at + char::REPLACEMENT_CHARACTER.len_utf8()).error(
                    "this character is neither UTF-8 nor UTF-16",
                    "save the file as UTF-8",
                ),
            ),
        }
    }
}
