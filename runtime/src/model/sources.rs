//! Whether the files that the models were built from have changed since.

use std::path::{Path, PathBuf};

use rodsmith_input::files::{digest, listed_in};
use rodsmith_input::source::Source;

use super::declared::{Definition, File};

pub(super) const REBUILD: &str = "models are derived when rodsmith is built, so build it again, with `cargo run --release`, `cargo install` or `pip install`";

/// Where a user may keep a model of this name: beside those that were built, in `models/` here, or
/// in `RODSMITH_MODELS`.
pub(super) fn places<'a>(name: &str, built: impl Iterator<Item = &'a File>) -> Vec<PathBuf> {
    let file = format!("{name}.toml");
    let built = built
        .filter_map(|(path, _)| Path::new(path).parent())
        .map(Path::to_owned);
    let mut folders: Vec<PathBuf> = listed_in("RODSMITH_MODELS")
        .into_iter()
        .chain([PathBuf::from("models")])
        .chain(built)
        .collect();
    folders.dedup();
    let with_file = |place: PathBuf| {
        if place.ends_with(&file) {
            place
        } else {
            place.join(&file)
        }
    };
    folders
        .into_iter()
        .map(with_file)
        .filter(|path| path.is_file())
        .collect()
}

/// A file of this model that is not what was built.
pub(super) fn changed(model: &Definition) -> Option<PathBuf> {
    let differs = |path: &Path, built: &str| {
        Source::read(path).is_ok_and(|source| digest(source.text()) != built)
    };
    let (_, built) = model.files.first()?;
    let mut places = places(model.name, model.files.iter()).into_iter();
    places.find(|path| differs(path, built)).or_else(|| {
        let mut files = model.files.iter();
        files
            .find(|(path, built)| differs(Path::new(path), built))
            .map(|(path, _)| path.into())
    })
}
