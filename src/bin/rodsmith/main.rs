//! The command line. Results go to standard output, and everything else to standard error.

mod arguments;
mod audit;
mod compare;
mod converge;
mod inextensible;
mod models;
mod output;
mod progress;
mod solve;
mod sweep;
mod trace;

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::Parser;

use self::arguments::{Cli, Command};
use self::output::{Failure, Outcome, note};

fn run(Cli { command, json }: Cli) -> Outcome {
    match command {
        Command::Solve(job) => solve::solve(&job, json),
        Command::Equilibria(job) => solve::equilibria(&job, json),
        Command::Trace(request) => trace::trace(&request, json),
        Command::Converge { case, solver } => converge::converge(&case, &solver, json),
        Command::Sweep { case, solver } => sweep::sweep(&case, &solver, json),
        Command::Compare {
            words,
            case,
            solver,
            out,
        } => compare::compare(&words, case.as_deref(), &solver, out.as_deref(), json),
        Command::Inextensible { case, out } => {
            inextensible::inextensible(&case, out.as_deref(), json)
        }
        Command::Audit(request) => audit::audit(&request, json),
        Command::Models { name } => models::models(name.as_deref(), json),
        Command::Figures { out, naghdi } => {
            let extra = if naghdi {
                vec![rodsmith::model("naghdi")?]
            } else {
                Vec::new()
            };
            rodsmith::write_figures(&out, &extra)?;
            let index = out.join("index.html").display().to_string();
            if json {
                output::json(&serde_json::json!({ "index": index }))
            } else {
                output::print(&format!("{index}\n"))
            }
        }
    }
}

fn main() -> ExitCode {
    let (status, message) = match run(Cli::parse()) {
        Ok(()) => return ExitCode::SUCCESS,
        // The reader has what it wanted, as after `| head`.
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::Output(error)) => (1, format!("cannot write the results: {error}")),
        Err(Failure::Check(message) | Failure::Library(rodsmith::Error::NoSolution(message))) => {
            (1, message)
        }
        Err(Failure::Library(error @ rodsmith::Error::Interrupted)) => {
            (progress::INTERRUPTED_STATUS, error.to_string())
        }
        Err(Failure::Library(error)) => (2, error.to_string()),
    };
    note("error", &message);
    ExitCode::from(status)
}
