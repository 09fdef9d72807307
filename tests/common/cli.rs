//! Runs the binary.

use std::path::Path;
use std::process::Command;

use serde_json::Value;

pub(crate) struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub(crate) fn command(folder: &Path, line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_rodsmith"));
    command.current_dir(folder).args(line.split(' '));
    command
}

pub(crate) fn run_in(folder: &Path, line: &str) -> Run {
    finish(command(folder, line))
}

pub(crate) fn finish(mut command: Command) -> Run {
    let output = command.output().unwrap();
    Run {
        status: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

pub(crate) fn run(line: &str) -> Run {
    run_in(Path::new(env!("CARGO_MANIFEST_DIR")), line)
}

impl Run {
    #[track_caller]
    pub(crate) fn json(&self) -> Value {
        assert_eq!(self.status, 0, "{}", self.err);
        serde_json::from_str(&self.out).unwrap()
    }

    #[track_caller]
    pub(crate) fn refused(&self, status: i32, words: &str) {
        assert!(
            self.status == status && self.err.contains(words) && self.out.is_empty(),
            "{}: {}",
            self.status,
            self.err
        );
    }
}

#[track_caller]
pub(crate) fn assert_has(object: &Value, keys: &str) {
    keys.split(' ')
        .for_each(|key| assert!(object.get(key).is_some(), "no `{key}` in {object}"));
}
