//! A model as text, which stays the same however its files change afterwards.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rodsmith::Result;
use rodsmith_input::files::digest;
use rodsmith_input::source::Source;
use rodsmith_input::table::Table;
use rodsmith_input::theories::files_of;

/// All that a model is derived from.
#[derive(Clone, Debug)]
pub struct ModelFiles {
    /// Its stem is the model's name. The rest is only for messages.
    pub path: PathBuf,
    /// The text of the model's file.
    pub model: String,
    /// The text of each of its theory's files that is not built in, with its path from the model's folder.
    pub theories: Vec<(PathBuf, String)>,
}

/// Whether a `word` stands for a model file, and not for a model of this build.
pub fn is_file(word: &str) -> bool {
    let path = Path::new(word);
    let is_toml = path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("toml"));
    (is_toml || path.components().count() > 1)
        && rodsmith::models().iter().all(|model| model.name() != word)
}

impl ModelFiles {
    /// The model that a `word` stands for.
    ///
    /// # Errors
    ///
    /// If there is no such model, or a file cannot be read or is not TOML.
    pub fn of(word: &str) -> Result<Self> {
        if is_file(word) {
            return Self::read(Path::new(word));
        }
        let (model, built_from) = rodsmith::model(word)?.source();
        let folder = Path::new(built_from.unwrap_or_default()).with_file_name("");
        Self::new(
            format!("{word}.toml").into(),
            Source::new(word.to_owned(), model),
            &folder,
        )
    }

    /// Reads a model file, and the files of its theory.
    ///
    /// # Errors
    ///
    /// If a file cannot be read, or the model's is not TOML.
    pub fn read(path: &Path) -> Result<Self> {
        Self::new(
            path.to_owned(),
            Source::read(path)?,
            &path.with_file_name(""),
        )
    }

    fn new(path: PathBuf, source: Arc<Source>, folder: &Path) -> Result<Self> {
        Ok(Self {
            path,
            model: source.text().to_owned(),
            theories: files_of(&Table::parse(source)?, folder)?,
        })
    }

    /// Each theory file's path and then its text, with a null character after each.
    pub(super) fn packed_theories(&self) -> String {
        let files = self.theories.iter();
        files
            .map(|(path, text)| format!("{}\0{text}\0", path.display()))
            .collect()
    }

    /// Identifies the name and the contents, wherever the files are.
    pub(super) fn key(&self) -> String {
        let name = self.path.file_stem().unwrap_or_default().to_string_lossy();
        digest(&[&*name, &self.model, &self.packed_theories()].join("\0"))
    }
}
