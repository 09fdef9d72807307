//! The command line. Results go to standard output, and everything else to standard error.

mod advice;
mod arguments;
mod audit;
mod boundary;
mod case;
mod compare;
mod converge;
mod emit;
mod inextensible;
mod law;
mod models;
mod modes;
mod output;
mod own_models;
mod progress;
mod simulate;
mod solve;
mod sweep;
mod trace;

use std::ffi::OsString;
use std::io::ErrorKind;

use clap::Parser;
use clap::error::ContextKind;

use self::arguments::{Cli, Command};
use self::output::{Failure, Outcome, note};

const NOTICES: &str = include_str!("../../NOTICES");

fn run(Cli { command, json }: Cli) -> Outcome {
    match command {
        Command::Solve(request) => solve::solve(&request, json),
        Command::Equilibria(request) => solve::equilibria(&request, json),
        Command::Trace { trace, derivatives } => trace::trace(&trace, &derivatives, json),
        Command::Boundary { along, trace } => boundary::boundary(&trace, &along, json),
        Command::Modes {
            count,
            derivatives,
            job,
        } => modes::modes(&job, count, &derivatives, json),
        Command::Simulate(request) => simulate::simulate(&request, json),
        Command::Converge { case, solver } => converge::converge(&case, &solver, json),
        Command::Sweep { case, solver } => sweep::sweep(&case, &solver, json),
        Command::Compare(request) => compare::compare(&request, json),
        Command::Inextensible { case, out } => {
            inextensible::inextensible(&case, out.as_deref(), json)
        }
        Command::Emit {
            language,
            case,
            out,
        } => emit::emit(language, &case, out.as_deref(), json),
        Command::Notices if json => output::json(&serde_json::json!({ "notices": NOTICES })),
        Command::Notices => output::print(NOTICES),
        Command::Law(request) => law::law(&request, json),
        Command::Audit(request) => audit::audit(&request, json),
        Command::Models(request) => models::models(&request, json),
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

fn parse(words: &[OsString]) -> Result<Cli, Failure> {
    let words = advice::joined(words.iter().cloned());
    Cli::try_parse_from(&words).or_else(|error| {
        let words: Vec<String> = words
            .iter()
            .map(|word| word.to_string_lossy().into_owned())
            .collect();
        let unknown = error
            .get(ContextKind::InvalidArg)
            .filter(|_| error.kind() == clap::error::ErrorKind::UnknownArgument);
        match unknown.and_then(|option| advice::for_option(&option.to_string(), &words)) {
            Some(advice) => Err(rodsmith::Error::Input(advice).into()),
            None => error.exit(),
        }
    })
}

/// Runs the command in `words`, the first of which is the program's name, and returns its exit status.
pub fn main(words: Vec<OsString>) -> u8 {
    rodsmith::word_messages_for_python(false);
    let outcome = parse(&words).and_then(|cli| {
        own_models::hand_over(&cli.command.model_words(), &words)?;
        run(cli)
    });
    let (status, message) = match outcome {
        Ok(()) => return 0,
        // The reader has what it wanted, as after `| head`.
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => {
            return 0;
        }
        Err(Failure::Output(error)) => (1, format!("cannot write the results: {error}")),
        Err(
            Failure::Check(message)
            | Failure::Library(
                rodsmith::Error::NoSolution(message) | rodsmith::Error::Build(message),
            ),
        ) => (1, message),
        Err(Failure::Library(error @ rodsmith::Error::Interrupted)) => {
            (progress::INTERRUPTED_STATUS, error.to_string())
        }
        Err(Failure::Library(error)) => (2, error.to_string()),
    };
    note("error", &message);
    status
}
