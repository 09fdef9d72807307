//! A model as text, which stays the same however its files change afterwards.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rodsmith::Result;
use rodsmith_input::files::digest;
use rodsmith_input::source::Source;
use rodsmith_input::table::Table;

/// All that a model is derived from.
#[derive(Clone, Debug)]
pub struct ModelFiles {
    /// Its stem is the model's name. The rest is only for messages.
    pub path: PathBuf,
    /// The text of the model's file.
    pub model: String,
    /// The text of its theory's file, unless the theory is built in.
    pub theory: Option<String>,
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
        let (model, theory) = rodsmith::model(word)?.source();
        Ok(Self {
            path: format!("{word}.toml").into(),
            model: model.to_owned(),
            theory: theory.map(|path| text_of(Path::new(path))).transpose()?,
        })
    }

    /// Reads a model file, and the theory file that it names.
    ///
    /// # Errors
    ///
    /// If a file cannot be read, or the model's is not TOML.
    pub fn read(path: &Path) -> Result<Self> {
        let source = Source::read(path)?;
        let table = Table::parse(Arc::clone(&source))?;
        // If the entry is missing or wrong, the deriver says so.
        let theory = table.get("theory").and_then(|entry| entry.string().ok());
        let theory = theory.map(|name| path.with_file_name("").join(name));
        Ok(Self {
            path: path.to_owned(),
            model: source.text().to_owned(),
            theory: theory
                .filter(|file| file.is_file())
                .map(|file| text_of(&file))
                .transpose()?,
        })
    }

    /// Identifies the name and the contents, wherever the files are.
    pub(super) fn key(&self) -> String {
        let name = self.path.file_stem().unwrap_or_default().to_string_lossy();
        digest(
            &[
                &*name,
                &self.model,
                self.theory.as_deref().unwrap_or_default(),
            ]
            .join("\0"),
        )
    }
}

fn text_of(path: &Path) -> Result<String> {
    Ok(Source::read(path)?.text().to_owned())
}
