//! Whether the files that the models were built from have changed since.

use std::path::{Path, PathBuf};

use rodsmith_input::files::{digest, listed_in};
use rodsmith_input::source::Source;

/// Each built-in model's name with the path and the digest of its file, and then of its theory's.
const SOURCES: &[(&str, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/sources.rs"));

pub(super) const REBUILD: &str = "models are derived when rodsmith is built, so build it again, with `cargo run --release`, `cargo install` or `pip install`";

/// Where a user may keep a model of this name: beside those that were built, in `models/` here, or
/// in `RODSMITH_MODELS`.
pub(super) fn places(name: &str) -> Vec<PathBuf> {
    let file = format!("{name}.toml");
    let built = SOURCES
        .iter()
        .filter_map(|(_, path, _)| Path::new(path).parent())
        .map(Path::to_owned);
    let mut folders: Vec<PathBuf> = listed_in("RODSMITH_MODELS")
        .into_iter()
        .chain([PathBuf::from("models")])
        .chain(built)
        .collect();
    folders.dedup();
    let own = |place: PathBuf| {
        if place.ends_with(&file) {
            place
        } else {
            place.join(&file)
        }
    };
    folders
        .into_iter()
        .map(own)
        .filter(|path| path.is_file())
        .collect()
}

/// A file of this model that is not what was built.
pub(super) fn changed(name: &str) -> Option<PathBuf> {
    let differs = |path: &Path, built: &str| {
        Source::read(path).is_ok_and(|source| digest(source.text()) != built)
    };
    let mut own = SOURCES
        .iter()
        .filter(|(model, ..)| *model == name)
        .peekable();
    let (.., built) = own.peek()?;
    let elsewhere = places(name).into_iter().find(|path| differs(path, built));
    elsewhere.or_else(|| {
        own.find(|(_, path, built)| differs(Path::new(path), built))
            .map(|(_, path, _)| path.into())
    })
}

/// The file of a model's theory, unless that is built in.
pub(crate) fn theory_file(name: &str) -> Option<&'static str> {
    SOURCES
        .iter()
        .filter(|(model, ..)| *model == name)
        .nth(1)
        .map(|(_, path, _)| *path)
}
