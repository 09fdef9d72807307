//! What stops the build of a model file before it starts. The builds themselves take minutes, so they are tested once,
//! on the installed Python package.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::common::cli::{Run, command, finish};

/// Solves `mine.toml` in `folder`, which is also the home folder and the only place for programs.
fn solve_in(folder: &Path, text: &str) -> Run {
    fs::write(folder.join("mine.toml"), text).unwrap();
    let mut command = command(folder, "solve --model mine.toml");
    command.envs([
        ("HOME", folder),
        ("PATH", folder),
        ("RODSMITH_CACHE", &folder.join("cache")),
    ]);
    finish(command)
}

fn fake_cargo(folder: &Path, script: &str) {
    fs::write(folder.join("cargo"), format!("#!/bin/sh\n{script}\n")).unwrap();
    fs::set_permissions(folder.join("cargo"), fs::Permissions::from_mode(0o700)).unwrap();
}

const PAPER: &str = include_str!("../../models/paper.toml");

#[test]
fn a_missing_or_old_toolchain_gives_the_command_that_installs_one() {
    let folder = tempfile::tempdir().unwrap();
    solve_in(folder.path(), PAPER).refused(1, "sh.rustup.rs | sh");
    fake_cargo(folder.path(), "echo cargo 1.63.0");
    solve_in(folder.path(), PAPER).refused(1, "has 1.63.0. Update it with:\n    rustup update");
}

#[test]
fn the_first_build_gives_its_time_and_the_licence_and_a_failure_gives_its_log() {
    let folder = tempfile::tempdir().unwrap();
    fake_cargo(
        folder.path(),
        "echo cargo 1.200.0; echo no network >&2; test $1 = --version",
    );
    let outcome = solve_in(folder.path(), PAPER);
    for words in [
        "building mine.toml",
        "minutes",
        "symbolica.io/license",
        "build.log:\nno network",
    ] {
        outcome.refused(1, words);
    }
}

#[test]
fn a_cache_that_others_can_write_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("cache")).unwrap();
    fs::set_permissions(
        folder.path().join("cache"),
        fs::Permissions::from_mode(0o777),
    )
    .unwrap();
    solve_in(folder.path(), PAPER).refused(1, "can be written by other users");
}

#[test]
fn a_file_that_is_not_toml_needs_no_build() {
    let folder = tempfile::tempdir().unwrap();
    solve_in(folder.path(), "theory = \"fvk\"\nfields = [").refused(2, "mine.toml:2:");
    finish(command(folder.path(), "solve --model other.toml")).refused(2, "other.toml");
}
