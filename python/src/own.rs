//! Model files, and the command line.

use std::ffi::OsString;
use std::path::PathBuf;

use pyo3::prelude::*;
use rodsmith::own::{self, Front, ModelFiles, Notice};

use crate::calls::{Watcher, guarded, released};

/// A model's path, its text, and its theory's text unless that is built in.
type Files<Name = PathBuf> = (Name, String, Vec<(Name, String)>);

#[pyfunction]
pub(crate) fn is_file(word: &str) -> bool {
    own::is_file(word)
}

/// The files of the model that `word` names. It is taken as a path in any case if `is_path`.
#[pyfunction]
pub(crate) fn model_files(word: &str, is_path: bool) -> PyResult<Files<OsString>> {
    let files = guarded(|| {
        if is_path {
            ModelFiles::read(word.as_ref())
        } else {
            ModelFiles::of(word)
        }
    })?;
    let theories = files
        .theories
        .into_iter()
        .map(|(path, text)| (path.into(), text));
    Ok((files.path.into(), files.model, theories.collect()))
}

/// The path of a module like this one that has the given `models`. `note` is told what is being built, and `show` of
/// its progress.
#[pyfunction]
pub(crate) fn build(
    py: Python<'_>,
    models: Vec<Files>,
    note: Py<PyAny>,
    show: Py<PyAny>,
) -> PyResult<OsString> {
    let models: Vec<ModelFiles> = models
        .into_iter()
        .map(|(path, model, theories)| ModelFiles {
            path,
            model,
            theories,
        })
        .collect();
    let watcher = Watcher::new(Some(show));
    let path = released(py, || {
        own::build(&models, Front::Python, &mut |notice| {
            match notice {
                Notice::Note(text) => watcher.call(|py| note.call1(py, (text,)).map(drop)),
                Notice::Progress(text) => watcher.look(&text),
            }
            watcher.verdict()
        })
    });
    watcher.finish(py).and(path).map(PathBuf::into_os_string)
}

/// Runs the command line, and returns its exit status.
#[pyfunction]
pub(crate) fn main(py: Python<'_>, words: Vec<OsString>) -> u8 {
    py.detach(|| rodsmith::command::main(words))
}
