//! Model files that were not there when rodsmith was built.
//!
//! Generated code can be linked only with the very solver that it was compiled for. So rodsmith carries its own
//! sources, and has Cargo build a whole new command or Python module around the model, in the user's cache:
//!
//! ```text
//! model file ──► the deriver, with Symbolica ──► derived/KEY/ ──► + the solver ──► built/KEY/
//! ```
//!
//! The first build compiles the deriver and the solver. Later ones compile only the model.

mod cache;
mod cargo;
mod files;
mod platform;
mod workspace;

use std::fs::{self, File};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use rodsmith::{Error, Result};
use rodsmith_input::files::digest;

use self::cache::{Cache, failed_on, is_whole, seal};
pub use self::cargo::{Notice, Watcher};
pub use self::files::{ModelFiles, is_file};
pub use self::workspace::is_built_for_files;

const LICENCE: &str = "Deriving a model runs Symbolica, which Cargo now fetches. It is proprietary, and rodsmith grants no right to it. \
Without a key it is for non-commercial use only, with one instance on one core, and professional use needs a licence. \
Read its terms at https://symbolica.io/license/, and set SYMBOLICA_LICENSE if you have a key.";

/// What is built around the models.
#[derive(Clone, Copy, Debug)]
pub enum Front {
    /// The command line.
    Command,
    /// The native part of the Python module.
    Python,
}

impl Front {
    fn package(self) -> &'static str {
        match self {
            Self::Command => "command",
            Self::Python => "extension",
        }
    }
}

/// The path of a `front` whose models are these, in this order. It is built unless it is in the cache.
///
/// # Errors
///
/// If a file has a mistake, Cargo is missing or fails, or the cache cannot be trusted.
pub fn build(models: &[ModelFiles], front: Front, watch: Watcher<'_>) -> Result<PathBuf> {
    let cache = Cache::open(&format!("{}-{}", workspace::version(), platform::name()))?;
    let keys: Vec<String> = models.iter().map(ModelFiles::key).collect();
    let key = digest(&[front.package(), &keys.join(" ")].join(" "));
    if let Some(path) = cache.built(&key) {
        return Ok(path);
    }
    cargo::check_toolchain(&cache.folder)?;
    let lock = cache.lock(watch)?;
    // The process that held the lock may have built the same.
    if let Some(path) = cache.built(&key) {
        return Ok(path);
    }
    announce(&cache, models, watch)?;
    let folder = workspace::write(&cache.folder)?;
    let derived = models
        .iter()
        .map(|model| derive(&cache, &folder, model, &lock, watch));
    workspace::include(&cache.folder, &derived.collect::<Result<Vec<_>>>()?)?;
    let product = cargo::build(&folder, front.package(), "release", &lock, watch)?;
    cache.keep(&key, &product)
}

fn announce(cache: &Cache, models: &[ModelFiles], watch: Watcher<'_>) -> Result<()> {
    let names: Vec<String> = models
        .iter()
        .map(|model| model.path.display().to_string())
        .collect();
    let names = names.join(" and ");
    let text = if cache.is_new() {
        format!(
            "building {names}. This first build compiles the deriver and the solver too, which takes about 5 minutes on two \
             cores, and 1 GB in {}. After that, a model takes a few seconds.\n{LICENCE}",
            cache.folder.display()
        )
    } else {
        format!("building {names}")
    };
    match watch(Notice::Note(&text)) {
        ControlFlow::Continue(()) => Ok(()),
        ControlFlow::Break(()) => Err(Error::Interrupted),
    }
}

/// The folder of a model's generated code. The deriver is built in the Cargo `workspace`, and run if need be.
fn derive(
    cache: &Cache,
    workspace: &Path,
    model: &ModelFiles,
    lock: &File,
    watch: Watcher<'_>,
) -> Result<PathBuf> {
    let folder = cache.folder.join("derived").join(model.key());
    if is_whole(&folder) {
        return Ok(folder);
    }
    let deriver = cargo::build(workspace, "deriver", "dev", lock, watch)?;
    let draft = cache.draft()?;
    let write =
        |name: &str, text: &str| fs::write(draft.join(name), text).map_err(failed_on(&draft));
    write("model", &model.model)?;
    write("theories", &model.packed_theories())?;
    let mut command = Command::new(deriver);
    command
        .arg(&model.path)
        .current_dir(&draft)
        .stdout(Stdio::null());
    let outcome = cargo::run(
        command,
        &draft.join("log"),
        &|| format!("deriving {}", model.path.display()),
        lock,
        watch,
    );
    if let Ok(report) = fs::read_to_string(draft.join("report")) {
        return Err(Error::Input(
            report.trim_start_matches("error: ").to_owned(),
        ));
    }
    outcome?;
    seal(&draft.join("out"))?;
    cache.publish(&draft.join("out"), &folder)?;
    Ok(folder)
}
