//! Finds the files of a theory: the one that a model names, and those that it extends.

use std::path::{Path, PathBuf};

use rodsmith_input::error::Result;
use rodsmith_input::hints::nearest;
use rodsmith_input::source::Source;
use rodsmith_input::table::{Node, Table};
use rodsmith_input::theories::{MAX_FILES, beside, extended};

macro_rules! built_in {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../theories/", $name, ".toml")))),*]
    };
}

const THEORIES: [(&str, &str); 7] = built_in![
    "composite",
    "curved",
    "elastica",
    "fvk",
    "laminate",
    "naghdi",
    "welded"
];
/// These came after the first releases, so a user's file of the same name wins.
const LATER_THEORIES: [(&str, &str); 2] = built_in!["deep", "koiter"];
/// What several theories share. A theory can extend one, but a model cannot name it.
const PARTS: [(&str, &str); 4] = built_in![
    "parts/anisotropic",
    "parts/director",
    "parts/strip",
    "parts/von-karman"
];

#[derive(Clone, PartialEq)]
pub(crate) enum Origin {
    BuiltIn(&'static str),
    /// Relative to the model's folder.
    Path(PathBuf),
}

#[derive(Clone)]
pub(crate) struct TheoryFile {
    pub origin: Origin,
    pub table: Table,
}

pub(crate) fn parse_built_in(name: &str, text: &str) -> Result<Table> {
    Table::parse(Source::new(format!("theories/{name}.toml"), text))
}

/// The files of the theory that an `entry` of a model in this `folder` names, each after those that it extends.
/// `texts` has the users' files, by their paths from that folder.
pub(crate) fn theory_files(
    entry: &Node,
    folder: &Path,
    texts: &[(PathBuf, String)],
) -> Result<Vec<TheoryFile>> {
    let mut search = Search {
        folder,
        texts,
        found: Vec::new(),
        open: Vec::new(),
    };
    search.add(entry)?;
    Ok(search.found)
}

struct Search<'a> {
    folder: &'a Path,
    texts: &'a [(PathBuf, String)],
    found: Vec<TheoryFile>,
    /// The files whose `extends` is being followed.
    open: Vec<Origin>,
}

impl Search<'_> {
    fn add(&mut self, entry: &Node) -> Result<()> {
        if self.found.len() + self.open.len() >= MAX_FILES {
            return Err(entry.span.error(
                format!("this theory has more files than the limit of {MAX_FILES}"),
                "merge some of them, and check that none leads back to itself",
            ));
        }
        let file = self.read(entry)?;
        if self.open.contains(&file.origin) {
            return Err(entry
                .span
                .error("this theory extends itself", "remove this entry"));
        }
        if self.found.iter().all(|known| known.origin != file.origin) {
            self.open.push(file.origin.clone());
            extended(&file.table)
                .iter()
                .try_for_each(|base| self.add(base))?;
            self.open.pop();
            self.found.push(file);
        }
        Ok(())
    }

    fn read(&self, entry: &Node) -> Result<TheoryFile> {
        let wanted = entry.string()?;
        let path = match self.open.last() {
            None => Some(beside(Path::new(""), wanted)),
            Some(Origin::Path(from)) => Some(beside(from, wanted)),
            Some(Origin::BuiltIn(_)) => None,
        };
        let mut texts = self.texts.iter();
        let is_reserved = THEORIES.iter().any(|(name, _)| *name == wanted);
        if let Some((path, text)) =
            texts.find(|(known, _)| !is_reserved && Some(known) == path.as_ref())
        {
            let source = Source::new(self.folder.join(path).display().to_string(), text);
            return Ok(TheoryFile {
                origin: Origin::Path(path.clone()),
                table: Table::parse(source)?,
            });
        }
        let theories = THEORIES.iter().chain(&LATER_THEORIES);
        let mut built_in = theories
            .clone()
            .chain(PARTS.iter().filter(|_| !self.open.is_empty()));
        let (name, text) = built_in.find(|(name, _)| *name == wanted).ok_or_else(|| {
            entry.span.error(
                format!("no theory `{wanted}`: it is neither built in nor a file beside this one"),
                nearest(wanted, theories.map(|(name, _)| *name)),
            )
        })?;
        Ok(TheoryFile {
            origin: Origin::BuiltIn(name),
            table: parse_built_in(name, text)?,
        })
    }
}
