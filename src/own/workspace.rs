//! The Cargo workspace in the cache: `rodsmith/` has the sources of this version, and `build/` the three small
//! packages that are built from them.

use std::fs;
use std::path::{Path, PathBuf};

use rodsmith::{Error, Result};
use rodsmith_input::files::{digest_of_bytes, write_whole};

use super::cache::{failed_on, remove};

/// Each file's path and text, all separated by zero bytes and compressed. `build.rs` gathers them.
static SOURCES: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/sources"));
/// The files under this folder of the sources are the workspace. They end in `.in`, so that Cargo does not take them
/// for packages of rodsmith itself.
const TEMPLATES: &str = "src/own/templates/";

/// Whether this program is itself one that was built in the cache. It then carries no sources.
pub fn is_built_for_files() -> bool {
    SOURCES.is_empty()
}

/// A name that changes with any change of the sources.
pub(super) fn version() -> String {
    format!(
        "{}-{}",
        env!("CARGO_PKG_VERSION"),
        &digest_of_bytes(SOURCES)[..12]
    )
}

/// Writes the workspace into the cache's `folder`, and returns the folder to run Cargo in.
pub(super) fn write(folder: &Path) -> Result<PathBuf> {
    let bytes = miniz_oxide::inflate::decompress_to_vec(SOURCES)
        .map_err(|_| Error::Build("this build of rodsmith carries no sources".to_owned()))?;
    let parts: Vec<&[u8]> = bytes.split(|&byte| byte == 0).collect();
    for [path, text] in parts.as_chunks().0 {
        let path = String::from_utf8_lossy(path);
        let template = path
            .strip_prefix(TEMPLATES)
            .and_then(|name| name.strip_suffix(".in"));
        update(
            &template.map_or_else(
                || folder.join("rodsmith").join(&*path),
                |name| folder.join(name),
            ),
            text,
        )?;
    }
    // Cargo keeps the versions that rodsmith was tested with, and adds the three packages to its copy.
    let (lock, build) = (folder.join("rodsmith/Cargo.lock"), folder.join("build"));
    if !build.join("Cargo.lock").is_file() {
        update(
            &build.join("Cargo.lock"),
            &fs::read(&lock).map_err(failed_on(&lock))?,
        )?;
    }
    Ok(build)
}

/// Makes the models whose code is in the folders `derived` the ones that the next build has.
///
/// The code is copied to the same place for every build. So the compiler can tell that a theory has not changed.
pub(super) fn include(folder: &Path, derived: &[PathBuf]) -> Result<()> {
    let of_models = folder.join("rodsmith/own");
    let (mut index, mut models) = (String::new(), String::new());
    remove(&of_models)?;
    for (number, from) in derived.iter().enumerate() {
        copy_folder(from, &of_models.join(number.to_string()))?;
        index += &format!(
            "mod own_{number} {{ include!(\"{number}/models.rs\"); pub(crate) static MODEL: &::rodsmith_runtime::Model = MODELS[0]; }}\n"
        );
        models += &format!("own_{number}::MODEL, ");
    }
    index += &format!("static MODELS: &[&::rodsmith_runtime::Model] = &[{models}];\n");
    update(&of_models.join("models.rs"), index.as_bytes())
}

/// Leaves a file that has these `bytes` untouched, so that Cargo does not compile it again.
fn update(path: &Path, bytes: &[u8]) -> Result<()> {
    if fs::read(path).is_ok_and(|old| old == bytes) {
        return Ok(());
    }
    write_whole(path, bytes).map_err(failed_on(path))
}

/// The copies are new files, so Cargo sees that they have changed.
fn copy_folder(from: &Path, to: &Path) -> Result<()> {
    for entry in fs::read_dir(from).map_err(failed_on(from))? {
        let entry = entry.map_err(failed_on(from))?;
        let (source, copy) = (entry.path(), to.join(entry.file_name()));
        if source.is_dir() {
            copy_folder(&source, &copy)?;
        } else {
            update(&copy, &fs::read(&source).map_err(failed_on(&source))?)?;
        }
    }
    Ok(())
}
