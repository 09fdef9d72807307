//! Stage 0: find and read the files. Nothing here needs Symbolica.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rodsmith_input::error::{Error, Result};
use rodsmith_input::files::digest;
use rodsmith_input::source::Source;
use rodsmith_input::table::Table;
use rodsmith_input::theories::files_of;

use crate::later_names::give_way;
use crate::layers::stacked;
use crate::theory_files::{Origin, TheoryFile, theory_files};

/// A model file and the theory that it names.
#[derive(Clone)]
pub(crate) struct Inputs {
    pub name: String,
    pub model: Table,
    /// The theory's files, each after those that it extends.
    pub files: Vec<TheoryFile>,
    /// What they make together.
    #[cfg_attr(not(feature = "symbolica"), expect(dead_code))]
    pub theory: Table,
    #[cfg_attr(not(feature = "symbolica"), expect(dead_code))]
    pub warnings: Vec<String>,
    /// Whether it is the only model of its build.
    #[cfg_attr(not(feature = "symbolica"), expect(dead_code))]
    pub is_alone: bool,
}

/// The folder of the file at `path`.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(Path::new(""))
}

impl Inputs {
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let source = Source::read(path)?;
        let theories = files_of(&Table::parse(Arc::clone(&source))?, folder_of(path))?;
        Self::parse(path, source, &theories)
    }

    /// The model that was read from `path`. `theories` has the texts of its theory's files, by their paths from its folder.
    pub(crate) fn parse(
        path: &Path,
        model: Arc<Source>,
        theories: &[(PathBuf, String)],
    ) -> Result<Self> {
        let model = Table::parse(model)?;
        let entry = model.require("theory", "write `theory = \"fvk\"` at the top")?;
        let mut files = theory_files(entry, folder_of(path), theories)?;
        let warnings = give_way(&mut files, &model)?;
        let tables: Vec<Table> = files.iter().map(|file| file.table.clone()).collect();
        let stem = path.file_stem().and_then(|stem| stem.to_str());
        let name = stem
            .filter(|stem| !stem.contains(char::is_control))
            .ok_or_else(|| {
                Error::file(
                    path,
                    "the file's name is not plain text",
                    "rename it: the name becomes the model's",
                )
            })?;
        Ok(Self {
            name: name.to_owned(),
            model,
            theory: stacked(&tables)?,
            files,
            warnings,
            is_alone: false,
        })
    }

    /// The theory's name, if it is built in.
    #[cfg(feature = "symbolica")]
    pub(crate) fn built_in(&self) -> Option<&'static str> {
        match self.files.last()?.origin {
            Origin::BuiltIn(name) => Some(name),
            Origin::Path(_) => None,
        }
    }

    /// The theory's files that are not built in, with their paths from the model's folder.
    pub(crate) fn users_files(&self) -> impl Iterator<Item = (&Path, &Table)> {
        self.files.iter().filter_map(|file| match &file.origin {
            Origin::BuiltIn(_) => None,
            Origin::Path(path) => Some((path.as_path(), &file.table)),
        })
    }

    /// Identifies the inputs and the deriver's version, whatever their encoding and line ends.
    pub(crate) fn hash(&self) -> String {
        let mut texts = vec![
            env!("CARGO_PKG_VERSION"),
            &self.name,
            self.model.span.file_text(),
        ];
        texts.extend(self.files.iter().map(|file| file.table.span.file_text()));
        digest(&texts.join("\0"))
    }
}

/// The model files at `path`: the file itself, or the `.toml` files in a folder, less its theories.
pub(crate) fn model_files(path: &Path) -> Result<Vec<PathBuf>> {
    if path.is_file() {
        return Ok(vec![path.to_owned()]);
    }
    let unreadable = |cause| {
        let remedy =
            "name a model file or a folder of them; a relative path starts at the package's folder";
        Error::file(path, format!("cannot read it: {cause}"), remedy)
    };
    let mut files = Vec::new();
    for entry in std::fs::read_dir(path).map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        let file = entry.path();
        let hidden = entry.file_name().to_string_lossy().starts_with('.');
        let toml = file
            .extension()
            .is_some_and(|ending| ending.eq_ignore_ascii_case("toml"));
        if toml && !hidden && file.is_file() && !is_theory(&file)? {
            files.push(file);
        }
    }
    files.sort();
    Ok(files)
}

fn is_theory(file: &Path) -> Result<bool> {
    let table = Table::parse(Source::read(file)?)?;
    let has = |key| table.get(key).is_some();
    Ok(["unknowns", "domain", "extends"].into_iter().any(has) && !has("theory") && !has("ansatz"))
}
