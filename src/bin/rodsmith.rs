//! The command line.

use std::process::ExitCode;

fn main() -> ExitCode {
    rodsmith::command::main(std::env::args_os().collect()).into()
}
