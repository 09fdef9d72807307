//! Reading text however it was saved, and writing a file whole or not at all.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE};

/// Reads UTF-8 or UTF-16 with any line ends, or `None` if the file has more than `most_bytes`.
/// A stray byte becomes U+FFFD.
pub fn read_text(path: &Path, most_bytes: u64) -> io::Result<Option<String>> {
    let mut bytes = Vec::new();
    File::open(path)?
        .take(most_bytes + 1)
        .read_to_end(&mut bytes)?;
    if bytes.len() as u64 > most_bytes {
        return Ok(None);
    }
    // A byte-order mark overrides this choice. Files in UTF-16 without one have always opened, and so still must.
    let unmarked = match bytes[..] {
        [1..=0x7f, 0, ..] => UTF_16LE,
        [0, 1..=0x7f, ..] => UTF_16BE,
        _ => UTF_8,
    };
    Ok(Some(plain(&unmarked.decode(&bytes).0)))
}

/// The text without a byte-order mark, and with `\n` for every line end.
pub(crate) fn plain(text: &str) -> String {
    text.trim_start_matches('\u{feff}')
        .replace("\r\n", "\n")
        .replace('\r', "\n")
}

/// Writes the whole file or leaves the old one, making its folder if need be.
pub fn write_whole(path: &Path, bytes: &[u8]) -> io::Result<()> {
    Draft::new(path, bytes)?.publish()
}

/// A finished file beside the place that it is meant for. It is removed unless it is published.
pub struct Draft {
    /// Where it is meant to go.
    pub place: PathBuf,
    path: PathBuf,
}

impl Draft {
    pub fn new(place: &Path, bytes: &[u8]) -> io::Result<Self> {
        if place.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        if let Some(folder) = place.parent() {
            fs::create_dir_all(folder)?;
        }
        let draft = Self {
            place: place.to_owned(),
            path: place.with_added_extension(format!("{}.draft", std::process::id())),
        };
        let mut file = File::create(&draft.path)?;
        file.write_all(bytes)?;
        file.sync_data()?;
        Ok(draft)
    }

    /// Puts it in its place, by one rename.
    pub fn publish(&self) -> io::Result<()> {
        fs::rename(&self.path, &self.place)
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        // There is nothing to remove once it has been published.
        drop(fs::remove_file(&self.path));
    }
}

/// Hexadecimal digits that identify `text`.
pub fn digest(text: &str) -> String {
    digest_of_bytes(text.as_bytes())
}

pub fn digest_of_bytes(bytes: &[u8]) -> String {
    sha1_smol::Sha1::from(bytes).digest().to_string()
}

/// The paths in an environment variable, separated like `PATH`. An empty entry names none, though
/// it would be read as the current folder.
pub fn listed_in(variable: &str) -> Vec<PathBuf> {
    let list = std::env::var_os(variable).unwrap_or_default();
    std::env::split_paths(&list)
        .filter(|path| !path.as_os_str().is_empty())
        .collect()
}
