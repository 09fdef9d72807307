//! Whole files, with errors that name them.

use std::path::Path;

use rodsmith_input::files;

use crate::error::{Error, Result};

const MOST_BYTES: u64 = 1 << 28;

fn file_error(path: &Path) -> impl Fn(std::io::Error) -> Error {
    |source| Error::File {
        path: path.to_owned(),
        source,
    }
}

/// Reads UTF-8 or UTF-16 with any line ends. A stray byte becomes U+FFFD, which is harmless in a
/// comment and an error anywhere else.
pub(super) fn read_text(path: &Path) -> Result<String> {
    let text = files::read_text(path, MOST_BYTES).map_err(file_error(path))?;
    text.ok_or_else(|| {
        Error::Input(format!(
            "{}: the file is beyond the limit of {MOST_BYTES} bytes",
            path.display()
        ))
    })
}

/// Writes the whole file or leaves the old one, making its folder if need be.
pub(crate) fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    files::write_whole(path, bytes).map_err(file_error(path))
}

/// Removes a file that an earlier run wrote, if it is there.
pub(crate) fn remove(path: &Path) -> Result<()> {
    match std::fs::remove_file(path) {
        Err(cause) if cause.kind() != std::io::ErrorKind::NotFound => Err(file_error(path)(cause)),
        _ => Ok(()),
    }
}

/// Whether a file starts with `opening`, as those that rodsmith writes under its name do.
pub(crate) fn starts_with(path: &Path, opening: &str) -> bool {
    read_text(path).is_ok_and(|text| text.starts_with(opening))
}
