//! Files that users keep: cases and saved solutions.

mod case_file;
mod plies;
mod saved;

use std::path::Path;

use rodsmith_input::files;

pub use self::case_file::read_case;
pub use self::plies::{Ply, laminate_stiffness};
pub use self::saved::SavedSolution;
use crate::{Error, Result};

const MOST_BYTES: u64 = 1 << 28;

fn file_error(path: &Path) -> impl Fn(std::io::Error) -> Error {
    |source| Error::File {
        path: path.to_owned(),
        source,
    }
}

/// Reads UTF-8 or UTF-16 with any line ends. A stray byte becomes U+FFFD, which is harmless in a
/// comment and an error anywhere else.
fn read_text(path: &Path) -> Result<String> {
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
