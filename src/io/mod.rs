//! Files that users keep: cases and saved solutions.

mod case_file;
mod plies;
mod saved;

use std::fs;
use std::io::{Read, Write};
use std::path::Path;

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
    let mut bytes = Vec::new();
    fs::File::open(path)
        .and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes))
        .map_err(file_error(path))?;
    if bytes.len() as u64 == MOST_BYTES {
        return Err(Error::Input(format!(
            "{}: the file is beyond the limit of {MOST_BYTES} bytes",
            path.display()
        )));
    }
    let text = match bytes.as_chunks::<2>() {
        (pairs @ [[0xff, 0xfe] | [1..=0x7f, 0], ..], []) => String::from_utf16_lossy(
            &pairs
                .iter()
                .map(|&pair| u16::from_le_bytes(pair))
                .collect::<Vec<_>>(),
        ),
        (pairs @ [[0xfe, 0xff] | [0, 1..=0x7f], ..], []) => String::from_utf16_lossy(
            &pairs
                .iter()
                .map(|&pair| u16::from_be_bytes(pair))
                .collect::<Vec<_>>(),
        ),
        _ => String::from_utf8_lossy(&bytes).into_owned(),
    };
    Ok(text
        .trim_start_matches('\u{feff}')
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}

/// Writes the whole file or leaves the old one, making its folder if need be.
pub(crate) fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder).map_err(file_error(folder))?;
    }
    let draft = path.with_added_extension(format!("{}.draft", std::process::id()));
    let written = fs::File::create(&draft)
        .and_then(|mut file| file.write_all(bytes).and_then(|()| file.sync_data()));
    written
        .and_then(|()| fs::rename(&draft, path))
        .inspect_err(|_| drop(fs::remove_file(&draft)))
        .map_err(file_error(path))
}
