//! Which files a model's theory is made of.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use crate::error::Result;
use crate::source::Source;
use crate::table::{Node, Table};

/// The most files that one theory may be made of.
pub const MAX_FILES: usize = 32;

/// The path that a `name` in the file at `from` stands for. Both are relative to the model's folder.
pub fn beside(from: &Path, name: &str) -> PathBuf {
    let path = from.parent().unwrap_or(Path::new("")).join(name);
    let parts = path.components();
    parts.filter(|part| *part != Component::CurDir).collect()
}

/// The entries of a theory's `extends`.
pub fn extended(theory: &Table) -> &[Node] {
    theory.get("extends").map_or(&[], Node::list)
}

/// The text of each theory file that the `model` in a `folder` may need, with its path from there. A name that is no
/// file is passed over: it is either built in, or a mistake that the deriver reports.
///
/// # Errors
///
/// If a file cannot be read, or is not TOML.
pub fn files_of(model: &Table, folder: &Path) -> Result<Vec<(PathBuf, String)>> {
    let paths = |from: &Path, names: &[Node]| -> Vec<PathBuf> {
        let names = names.iter().filter_map(|node| node.string().ok());
        names.map(|name| beside(from, name)).collect()
    };
    let mut waiting = paths(Path::new(""), model.get("theory").map_or(&[], Node::list));
    let mut files: Vec<(PathBuf, String)> = Vec::new();
    while let Some(path) = waiting.pop().filter(|_| files.len() <= MAX_FILES) {
        if folder.join(&path).is_file() && files.iter().all(|(known, _)| *known != path) {
            let source = Source::read(&folder.join(&path))?;
            waiting.extend(paths(&path, extended(&Table::parse(Arc::clone(&source))?)));
            files.push((path, source.text().to_owned()));
        }
    }
    Ok(files)
}
