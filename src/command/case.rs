//! How what was typed becomes a case and options.

use std::path::Path;

use rodsmith::{Case, Error, Model, Number, Options, Result, Settings, Start};

use super::advice;
use super::arguments::{CaseArguments, Job, SolverArguments};
use super::output::note;
use super::own_models;
use super::progress;

/// Splits `NAME=VALUE` words.
pub(super) fn assignments<'a>(
    words: impl IntoIterator<Item = &'a String>,
) -> Result<Vec<(&'a str, &'a str)>> {
    let split = |word: &'a String| {
        let (name, value) = word.split_once('=').ok_or_else(|| {
            Error::Input(format!(
                "`{word}` is not NAME=VALUE; {}",
                advice::for_word(word)
            ))
        })?;
        Ok((name.trim(), value))
    };
    words.into_iter().map(split).collect()
}

/// The file's parameters, then the words', which so take precedence.
pub(super) fn settings(
    model: &Model,
    file: Option<&Path>,
    words: &[(&str, &str)],
) -> Result<Settings> {
    model
        .warnings()
        .iter()
        .for_each(|text| note("warning", text));
    let mut settings =
        file.map_or_else(|| Ok(model.settings()), |file| Settings::read(file, model))?;
    let mut given = Vec::new();
    // The time is a name only once an expression has it.
    let (time, others): (Vec<_>, Vec<_>) = words.iter().partition(|(name, _)| *name == "t");
    for &(name, text) in others.into_iter().chain(time) {
        let name = settings.spelling(name)?;
        if given.contains(&name) {
            return Err(Error::Input(format!("{name} is given twice")));
        }
        given.push(name);
        settings.set(name, text)?;
    }
    Ok(settings)
}

pub(super) fn build_case(
    model: &Model,
    file: Option<&Path>,
    words: &[(&str, &str)],
) -> Result<Case> {
    settings(model, file, words)?.case()
}

impl CaseArguments {
    pub(super) fn case(&self) -> Result<Case> {
        build_case(
            own_models::model(&self.model)?,
            self.case.as_deref(),
            &assignments(&self.words)?,
        )
    }
}

impl SolverArguments {
    /// With progress on standard error.
    pub(super) fn options(&self, model: &Model, parameters: &[(&str, f64)]) -> Result<Options> {
        Ok(self
            .quiet_options(model, parameters)?
            .watch(progress::watch))
    }

    /// `parameters` are the ones to be solved for, to tell the user if a saved start has others.
    pub(super) fn quiet_options(
        &self,
        model: &Model,
        parameters: &[(&str, f64)],
    ) -> Result<Options> {
        let mut options = Options::default().start(self.start(model, parameters)?);
        if let Some(order) = self.order {
            options = options.order(order);
        }
        if self.odd {
            options = options.odd();
        }
        if self.stress {
            options = options.stress();
        }
        if let Some(count) = self.elements {
            options = options.elements(count);
        }
        if let Some(text) = &self.tol {
            options = options.tolerance(Number::parse("--tol", text)?);
            if self.elements.is_some() {
                note(
                    "warning",
                    "with --elements the mesh is fixed, so --tol does not bound its error",
                );
            }
        }
        Ok(options)
    }

    pub(super) fn start(&self, model: &Model, parameters: &[(&str, f64)]) -> Result<Start> {
        let saved = match Start::read(&self.start, model)? {
            Start::Saved(saved) => saved,
            other => return Ok(other),
        };
        let change = |&(name, value): &(&str, f64)| {
            saved
                .parameter(name)
                .filter(|&old| old != value)
                .map(|old| format!("{name} from {} to {}", Number(old), Number(value)))
        };
        let changes: Vec<String> = parameters.iter().filter_map(change).collect();
        if !changes.is_empty() {
            note(
                "note",
                &format!(
                    "following the saved solution's branch while changing {}",
                    changes.join(", ")
                ),
            );
        }
        if saved.model() != model.name() {
            note(
                "note",
                &format!(
                    "the saved solution is of the model `{}`, and has to be projected onto `{}`",
                    saved.model(),
                    model.name()
                ),
            );
        }
        if saved.model() == model.name()
            && saved.model_hash().is_some_and(|hash| hash != model.hash())
        {
            note(
                "note",
                "the model has changed since the solution was saved, so that is only a start",
            );
        }
        Ok(Start::Saved(saved))
    }
}

impl Job {
    pub(super) fn prepare(&self) -> Result<(Case, Options)> {
        let case = self.case.case()?;
        let options = self.solver.options(case.model(), &case.parameters())?;
        Ok((case, options))
    }
}
