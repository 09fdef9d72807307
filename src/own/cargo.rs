//! Running Cargo and the deriver, with progress and a way to stop them.

use std::ffi::OsString;
use std::fs::{self, File};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use rodsmith::{Error, Result};
use serde_json::Value;

use super::platform::TARGET;

const PAUSE: Duration = Duration::from_millis(50);
/// A failure is reported with this many of the last lines that the program wrote.
const LINES_SHOWN: usize = 12;
const INSTALL: &str = if cfg!(windows) {
    "winget install Rustlang.Rustup"
} else {
    "curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs | sh"
};

/// What a build tells the user.
#[derive(Clone, Copy, Debug)]
pub enum Notice<'a> {
    /// To be shown once, and to stay.
    Note(&'a str),
    /// What is being done now. It comes several times a second.
    Progress(&'a str),
}

/// Is told of a build's progress, and stops it by breaking.
pub type Watcher<'a> = &'a mut dyn FnMut(Notice<'_>) -> ControlFlow<()>;

/// Tells the watcher of the `activity`, and pauses briefly.
pub(super) fn wait(activity: &str, watch: Watcher<'_>) -> Result<()> {
    if watch(Notice::Progress(activity)).is_break() {
        return Err(Error::Interrupted);
    }
    std::thread::sleep(PAUSE);
    Ok(())
}

/// Cargo, from the `PATH`. A notebook that was started before Rust was installed finds it only where rustup puts it.
///
/// Cargo and rustup obey files in every folder above the one that they run in, where others may have put some, as in /tmp.
/// So it runs in the topmost folder above the `cache`.
fn cargo(cache: &Path) -> Command {
    let name = format!("cargo{}", std::env::consts::EXE_SUFFIX);
    let on_path =
        std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).collect::<Vec<_>>();
    let usual = dirs::home_dir().map(|home| home.join(".cargo").join("bin"));
    let mut places = on_path
        .into_iter()
        .chain(usual)
        .map(|folder| folder.join(&name));
    let found = places.find(|path| path.is_absolute() && path.is_file());
    let mut command = Command::new(found.map_or(OsString::from(name), PathBuf::into_os_string));
    command.current_dir(cache.ancestors().last().unwrap_or(cache));
    command
}

/// Fails unless the Cargo that would build in this `cache` is new enough.
pub(super) fn check_toolchain(cache: &Path) -> Result<()> {
    let needed = env!("CARGO_PKG_RUST_VERSION");
    let numbers = |version: &str| {
        version
            .split(['.', '-'])
            .map_while(|part| part.parse().ok())
            .collect::<Vec<u32>>()
    };
    let refusal = match cargo(cache).arg("--version").stdin(Stdio::null()).output() {
        Err(_) => format!("it is not installed. Install it with:\n    {INSTALL}"),
        Ok(output) => match String::from_utf8_lossy(&output.stdout)
            .split_whitespace()
            .nth(1)
        {
            Some(found) if numbers(found) >= numbers(needed) => return Ok(()),
            Some(found) => {
                format!("this machine has {found}. Update it with:\n    rustup update stable")
            }
            None => {
                "Cargo finds no toolchain. Install one with:\n    rustup default stable".to_owned()
            }
        },
    };
    Err(Error::Build(format!(
        "building a model file needs Rust {needed} or later, and {refusal}"
    )))
}

/// Builds one `package` of the `workspace`, and returns the path of its program or library.
pub(super) fn build(
    workspace: &Path,
    package: &str,
    profile: &str,
    lock: &File,
    watch: Watcher<'_>,
) -> Result<PathBuf> {
    let (messages, log) = (workspace.join("messages.json"), workspace.join("build.log"));
    let mut command = cargo(workspace);
    command
        .args([
            "build",
            "--message-format=json-render-diagnostics",
            "--color=never",
        ])
        .args([
            "--package",
            package,
            "--profile",
            profile,
            "--target",
            TARGET,
        ])
        .arg("--manifest-path")
        .arg(workspace.join("Cargo.toml"))
        .arg("--target-dir")
        .arg(workspace.join("target"))
        // The profiles decide what is compiled incrementally, and a module with the stable ABI needs no interpreter.
        .env_remove("CARGO_INCREMENTAL")
        .env_remove("PYO3_CONFIG_FILE")
        .envs([
            ("PYO3_NO_PYTHON", "1"),
            ("PYO3_BUILD_EXTENSION_MODULE", "1"),
        ])
        .stdout(File::create(&messages).map_err(|cause| cannot_run(&messages, &cause))?);
    let activity =
        || activity(&[&log, &messages].map(|path| fs::read_to_string(path).unwrap_or_default()));
    run(command, &log, &activity, lock, watch)?;

    let text = fs::read_to_string(&messages).map_err(|cause| cannot_run(&messages, &cause))?;
    let mut artifacts = text
        .lines()
        .filter_map(|line| serde_json::from_str::<Value>(line).ok());
    let last = artifacts.rfind(|message| {
        message["reason"] == "compiler-artifact"
            && message["package_id"]
                .as_str()
                .is_some_and(|id| id.contains(&format!("/{package}#")))
            && message["target"]["kind"][0] != "custom-build"
    });
    let path = last.and_then(|message| message["filenames"][0].as_str().map(PathBuf::from));
    path.ok_or_else(|| Error::Build(format!("Cargo built nothing; see {}", log.display())))
}

/// What Cargo is doing. Its log names each crate that it starts, and its messages each one that it has finished.
fn activity([log, messages]: &[String; 2]) -> String {
    let started = log
        .lines()
        .filter_map(|line| line.trim().strip_prefix("Compiling ")?.split(' ').next());
    let (finished, working): (Vec<&str>, Vec<&str>) = started
        .partition(|name| messages.contains(&format!(r#""name":"{}""#, name.replace('-', "_"))));
    match (finished.len(), working.last()) {
        (0, None) => "fetching the crates that are needed".to_owned(),
        (count, None) => format!("{count} crates are compiled"),
        (count, Some(name)) => format!("compiling {name}, with {count} crates done"),
    }
}

/// Runs a program to its end, with its standard error in the file `log`.
pub(super) fn run(
    mut command: Command,
    log: &Path,
    activity: &dyn Fn() -> String,
    lock: &File,
    watch: Watcher<'_>,
) -> Result<()> {
    let program = PathBuf::from(command.get_program());
    // With the cache's lock for its input, the program holds that too, and keeps it if rodsmith is killed.
    command
        .stdin(
            lock.try_clone()
                .map_err(|cause| cannot_run(&program, &cause))?,
        )
        .stderr(File::create(log).map_err(|cause| cannot_run(log, &cause))?);
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    let mut running = Running(
        command
            .spawn()
            .map_err(|cause| cannot_run(&program, &cause))?,
    );
    loop {
        match running
            .0
            .try_wait()
            .map_err(|cause| cannot_run(&program, &cause))?
        {
            Some(status) if status.success() => return Ok(()),
            Some(status) => {
                let text = fs::read_to_string(log).unwrap_or_default();
                let lines: Vec<&str> = text.lines().collect();
                return Err(Error::Build(format!(
                    "the build stopped with {status}. These are the last lines of {}:\n{}",
                    log.display(),
                    lines[lines.len().saturating_sub(LINES_SHOWN)..].join("\n")
                )));
            }
            None => wait(&activity(), watch)?,
        }
    }
}

fn cannot_run(path: &Path, cause: &std::io::Error) -> Error {
    Error::Build(format!(
        "the build cannot go on: {}: {cause}",
        path.display()
    ))
}

/// A program that is stopped when this is dropped, together with the compilers that it has started.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        if matches!(self.0.try_wait(), Ok(None)) {
            // Each of these fails only if the program has just ended by itself.
            #[cfg(unix)]
            let _ = rustix::process::kill_process_group(
                rustix::process::Pid::from_child(&self.0),
                rustix::process::Signal::KILL,
            );
            drop(self.0.kill());
            drop(self.0.wait());
        }
    }
}
