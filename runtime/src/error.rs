//! The ways a call can fail.

use std::path::PathBuf;

use rodsmith_input::hints::closest;

/// A `Result` with rodsmith's [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call failed. Its message names the cause.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A name, a value or the contents of a file is wrong.
    #[error("{0}")]
    Input(String),
    /// The input is valid, but the solver found no answer that it can vouch for.
    #[error("{0}")]
    NoSolution(String),
    /// A model file has no mistake, but could not be built, as when Rust is not installed.
    #[error("{0}")]
    Build(String),
    /// The caller stopped it; see [`crate::Options::watch`].
    #[error("interrupted")]
    Interrupted,
    /// A file could not be read or written.
    #[error("{}: {source}", path.display())]
    #[non_exhaustive]
    File {
        /// The file.
        path: PathBuf,
        /// What the system said.
        source: std::io::Error,
    },
}

impl Error {
    /// For a name that is not among `known`.
    pub(crate) fn unknown<'a>(
        what: &str,
        name: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> Self {
        let known: Vec<&str> = known.into_iter().collect();
        let hint = closest(name, &known).map(|other| format!(" Did you mean `{other}`?"));
        Self::Input(format!(
            "unknown {what} `{name}`.{} The choices are: {}",
            hint.unwrap_or_default(),
            known.join(", ")
        ))
    }
}

/// A report that underlines the place of the mistake.
impl From<rodsmith_input::error::Error> for Error {
    fn from(report: rodsmith_input::error::Error) -> Self {
        Self::Input(report.to_string().trim_start_matches("error: ").to_owned())
    }
}
