//! Whole files, with errors that name them.

use std::path::{Path, PathBuf};

use rodsmith_input::files::{self, Draft};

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

/// The files of one export. None replaces an older file until all have been written.
#[derive(Default)]
pub(crate) struct Batch {
    drafts: Vec<Draft>,
    /// What an earlier export wrote, and this one does not have.
    stale: Vec<PathBuf>,
}

/// The error for a file of an export. It says what `state` the others are in.
fn export_error(path: &Path, state: &'static str) -> impl Fn(std::io::Error) -> Error {
    move |cause| {
        file_error(path)(std::io::Error::new(
            cause.kind(),
            format!("{cause}; {state}"),
        ))
    }
}

impl Batch {
    /// Publishes all that `add` puts into a batch, or nothing if it fails.
    pub(crate) fn export(add: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        const MIXED: &str = "the folder now has files of this run beside older ones";
        let mut batch = Self::default();
        add(&mut batch)?;
        for draft in &batch.drafts {
            draft.publish().map_err(export_error(&draft.place, MIXED))?;
        }
        let is_new = |path: &PathBuf| batch.drafts.iter().any(|draft| draft.place == *path);
        for path in batch
            .stale
            .iter()
            .filter(|path| !is_new(path) && path.exists())
        {
            if path.is_dir() {
                // This fails, as it should, if the user has put something there.
                drop(std::fs::remove_dir(path));
            } else {
                std::fs::remove_file(path).map_err(export_error(path, MIXED))?;
            }
        }
        Ok(())
    }

    pub(crate) fn write(&mut self, path: &Path, bytes: &[u8]) -> Result<()> {
        let draft = Draft::new(path, bytes).map_err(export_error(
            path,
            "none of this export's files has been written",
        ))?;
        self.drafts.push(draft);
        Ok(())
    }

    /// Removes a file that an earlier run wrote, or its empty folder, unless this batch writes it anew.
    pub(crate) fn remove(&mut self, path: PathBuf) {
        self.stale.push(path);
    }
}

/// Writes some `files` into a `folder` as one batch. Each has its name and its bytes.
pub(crate) fn export_files(folder: &Path, files: &[(&str, &[u8])]) -> Result<()> {
    Batch::export(|batch| {
        files
            .iter()
            .try_for_each(|(name, bytes)| batch.write(&folder.join(name), bytes))
    })
}

/// Whether a file starts with `opening`, as those that rodsmith writes under its name do.
pub(crate) fn starts_with(path: &Path, opening: &str) -> bool {
    read_text(path).is_ok_and(|text| text.starts_with(opening))
}
