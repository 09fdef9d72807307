//! Commands that name a model file. Such a command is handed over to a program that has been built with that model.

use std::env;
use std::ffi::OsString;
use std::ops::ControlFlow;
use std::process::Command;

use rodsmith::own::{self, Front, ModelFiles, Notice};
use rodsmith::{Error, Model, Result};

use super::output::{Outcome, note};
use super::progress;

/// Tells such a program the word that stands for each of its models, as a list in JSON.
const WORDS: &str = "RODSMITH_HANDED_OVER";

/// The model that a `word` of the command names.
pub(super) fn model(word: &str) -> Result<&'static Model> {
    let words: Vec<String> = env::var(WORDS)
        .ok()
        .and_then(|list| serde_json::from_str(&list).ok())
        .unwrap_or_default();
    let place = words
        .iter()
        .position(|known| known == word)
        .filter(|_| own::is_built_for_files());
    place
        .and_then(|place| rodsmith::models().get(place).copied())
        .map_or_else(|| rodsmith::model(word), Ok)
}

/// If one of the `models` is a file, this runs the `command` in a program that has them all, and does not return.
pub(super) fn hand_over(models: &[&str], command: &[OsString]) -> Outcome {
    if own::is_built_for_files() || !models.iter().any(|word| own::is_file(word)) {
        return Ok(());
    }
    let files = models
        .iter()
        .map(|word| ModelFiles::of(word))
        .collect::<Result<Vec<_>>>()?;
    progress::catch_interrupts()?;
    let path = own::build(&files, Front::Command, &mut |notice| match notice {
        Notice::Note(text) => {
            note("note", text);
            ControlFlow::Continue(())
        }
        Notice::Progress(text) => progress::show(&text),
    })?;
    progress::clear();
    let mut program = Command::new(&path);
    program
        .args(command.iter().skip(1))
        .env(WORDS, serde_json::json!(models).to_string());
    let cause = become_program(program);
    Err(Error::Build(format!("cannot run {}: {cause}", path.display())).into())
}

#[cfg(unix)]
fn become_program(mut program: Command) -> std::io::Error {
    std::os::unix::process::CommandExt::exec(&mut program)
}

#[cfg(not(unix))]
fn become_program(mut program: Command) -> std::io::Error {
    match program.status() {
        Ok(status) => std::process::exit(status.code().unwrap_or(1)),
        Err(cause) => cause,
    }
}
