//! Stage 0: find and read the files. Nothing here needs Symbolica.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rodsmith_input::error::{Error, Result};
use rodsmith_input::files::digest;
use rodsmith_input::hints::nearest;
use rodsmith_input::source::Source;
use rodsmith_input::table::Table;

use crate::later_names::giving_way;

const THEORIES: [(&str, &str); 7] = [
    ("composite", include_str!("../theories/composite.toml")),
    ("curved", include_str!("../theories/curved.toml")),
    ("elastica", include_str!("../theories/elastica.toml")),
    ("fvk", include_str!("../theories/fvk.toml")),
    ("laminate", include_str!("../theories/laminate.toml")),
    ("naghdi", include_str!("../theories/naghdi.toml")),
    ("welded", include_str!("../theories/welded.toml")),
];

/// A model file and the theory file it names.
#[derive(Clone)]
pub(crate) struct Inputs {
    pub name: String,
    pub model: Table,
    pub theory: Table,
    /// The theory's name, if it is built in.
    #[cfg_attr(not(feature = "symbolica"), expect(dead_code))]
    pub built_in: Option<&'static str>,
    /// The theory's file, unless it is built in.
    pub theory_path: Option<PathBuf>,
    #[cfg_attr(not(feature = "symbolica"), expect(dead_code))]
    pub warnings: Vec<String>,
}

impl Inputs {
    pub(crate) fn read(path: &Path) -> Result<Self> {
        Self::parse(path, Source::read(path)?, |beside| {
            beside.is_file().then(|| Source::read(beside))
        })
    }

    /// The model that was read from `path`. `theory` gives the text of the theory's file at a path, if there is one.
    pub(crate) fn parse(
        path: &Path,
        model: Arc<Source>,
        theory: impl FnOnce(&Path) -> Option<Result<Arc<Source>>>,
    ) -> Result<Self> {
        let model = Table::parse(model)?;
        let entry = model.require("theory", "write `theory = \"fvk\"` at the top")?;
        let wanted = entry.string()?;
        let beside = path.parent().unwrap_or(Path::new("")).join(wanted);
        let built_in = THEORIES.iter().find(|(name, _)| *name == wanted);
        let ((theory, warnings), theory_path) = match built_in {
            Some((name, text)) => (giving_way(name, text, &model)?, None),
            None => {
                let source = theory(&beside).ok_or_else(|| {
                    entry.span.error(
            format!("no theory `{wanted}`: it is neither built in nor a file beside this one"),
            nearest(wanted, THEORIES.map(|(name, _)| name)),
        )
                })?;
                ((Table::parse(source?)?, Vec::new()), Some(beside))
            }
        };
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
            theory,
            warnings,
            built_in: built_in.map(|(name, _)| *name),
            theory_path,
        })
    }

    /// Identifies the inputs and the deriver's version, whatever their encoding and line ends.
    pub(crate) fn hash(&self) -> String {
        let texts = [
            env!("CARGO_PKG_VERSION"),
            self.name.as_str(),
            self.model.span.file_text(),
            self.theory.span.file_text(),
        ];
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
    Ok((has("unknowns") || has("domain")) && !has("theory") && !has("ansatz"))
}

#[cfg(feature = "symbolica")]
pub(crate) fn is_built_in(theory: &str) -> bool {
    THEORIES.iter().any(|(name, _)| *name == theory)
}
