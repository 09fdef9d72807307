//! Case files: parameters in TOML.

use std::path::Path;

use rodsmith_input::source::{Source, Span};
use rodsmith_input::table::{Node, Table, Text, Value};

use super::ply_tables::{has_only_material, stack_in, stack_with_material_of};
use super::text::read_text;
use crate::error::{Error, Result};
use crate::model::catalogue::Model;
use crate::model::lay_up::MOST_STRETCHES;
use crate::model::settings::{Settings, TIME};

/// The parameters that a case file sets, checked to be `model`'s, for [`Model::case`]. To keep
/// expressions following their parameters, use [`Settings::read`].
///
/// # Errors
///
/// If the file cannot be read, or has a mistake; the message gives its line and column.
pub fn read_case(path: impl AsRef<Path>, model: &Model) -> Result<Vec<(String, f64)>> {
    let settings = Settings::read(&path, model)?;
    if settings.has_panels() {
        return Err(Error::Input(format!(
            "{} has panels, which no list of parameters can hold: use `Settings::read`",
            path.as_ref().display()
        )));
    }
    let all = model
        .parameters()
        .iter()
        .zip(settings.values()?)
        .enumerate();
    Ok(all
        .filter(|(index, _)| settings.is_set(*index))
        .map(|(_, (parameter, value))| (parameter.name.to_owned(), value))
        .collect())
}

impl Settings {
    /// Reads a case file. It has lines such as `nu = 0.3` or `h = "eps/50"`, at the top or under
    /// `[parameters]`. It may give `material` with `stack`, or `plies`, in place of the stiffnesses,
    /// and other stacks for later parts of the strip under `stretches`. It may give the section as `panels`.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or has a mistake; the message underlines it.
    pub fn read(path: impl AsRef<Path>, model: &Model) -> Result<Self> {
        Self::parse(&path, &Self::text_of(&path)?, model)
    }

    /// The text of a case file, for [`Self::parse`].
    #[doc(hidden)]
    pub fn text_of(path: impl AsRef<Path>) -> Result<String> {
        read_text(path.as_ref())
    }

    /// The same as [`Self::read`], for a `text` that was read from `path` earlier.
    #[doc(hidden)]
    pub fn parse(path: impl AsRef<Path>, text: &str, model: &Model) -> Result<Self> {
        let file = Table::parse_leniently(Source::new(path.as_ref().display().to_string(), text))?;
        let mut entries = Vec::new();
        for (key, node) in &file.entries {
            match &node.value {
                Value::Table(inner) if key.value == "parameters" => {
                    entries.extend(inner.entries.iter().cloned())
                }
                _ => entries.push((key.clone(), node.clone())),
            }
        }
        // An empty file is more likely a failed export than a wish for the defaults.
        if entries.is_empty() {
            return Err(file
                .span
                .error(
                    "the file sets no parameters",
                    "write lines such as `nu = 0.3`",
                )
                .into());
        }
        let mut settings = model.settings();
        let is_lay_up = |(key, _): &(Text, Node)| {
            ["plies", "material", "stack", "stretches", "panels"].contains(&key.value.as_str())
                && settings.index(&key.value).is_err()
        };
        let (mut lay_up, mut parameters): (Vec<_>, Vec<_>) =
            entries.into_iter().partition(is_lay_up);
        // The time is a name only once an expression has it.
        parameters.sort_by_key(|(key, _)| key.value == TIME);
        let stretches: Vec<_> = lay_up
            .extract_if(.., |(key, _)| key.value == "stretches")
            .collect();
        let panels = lay_up
            .extract_if(.., |(key, _)| key.value == "panels")
            .next();
        let lay_up = Table {
            entries: lay_up,
            span: file.span,
        };
        // Each panel may have its own stack of the one material.
        if !(panels.is_some() && has_only_material(&lay_up))
            && let Some(stack) = stack_in(&lay_up)?
        {
            settings.set_plies(stack.plies, &stack.span, None)?;
        }
        let stretches: Vec<&Node> = stretches.iter().flat_map(|(_, node)| node.list()).collect();
        if let Some(beyond) = stretches.get(MOST_STRETCHES) {
            let cause = format!("more stretches than the limit of {MOST_STRETCHES}");
            return Err(beyond
                .span
                .error(cause, "merge neighbours that differ little")
                .into());
        }
        for stretch in stretches {
            settings.read_stretch(stretch, &lay_up)?;
        }
        if let Some(panels) = &panels {
            settings.read_panels(panels, &lay_up, &parameters)?;
        }

        // A stack that the model cannot take explains more than a parameter that it lacks, such as dT.
        if parameters
            .iter()
            .any(|(key, _)| settings.index(&key.value).is_err())
        {
            settings.check_plies()?;
        }
        for (key, node) in &parameters {
            let index = settings
                .index(&key.value)
                .map_err(|cause| at(&key.span, &cause))?;
            if settings.set_by_panels().contains(&index) {
                let cause = format!(
                    "{} is set, but the panels give the section's shape",
                    key.value
                );
                return Err(key
                    .span
                    .error(cause, "remove it, and change the panels instead")
                    .into());
            } else if settings.is_from_stack(index) {
                let cause = format!(
                    "{} is set, but the stack of plies takes its place",
                    key.value
                );
                return Err(key
                    .span
                    .error(cause, "remove it, and change the plies instead")
                    .into());
            } else if settings.is_set(index) {
                return Err(key
                    .span
                    .error(
                        format!("{} is set twice", key.value),
                        "remove one of the two",
                    )
                    .into());
            }
            settings.set_text(index, node.text()?)?;
        }
        Ok(settings)
    }

    /// A stretch has the material of the `first` lay-up, unless it gives its own.
    fn read_stretch(&mut self, node: &Node, first: &Table) -> Result<()> {
        let mut table = node
            .record(&["from", "stack", "material", "plies"])?
            .clone();
        let from = table
            .require("from", "add `from = \"ell/2\"`, the x at which it starts")?
            .text()?
            .clone();
        table.entries.retain(|(key, _)| key.value != "from");
        if table.get("plies").is_none() {
            table.require("stack", "add `stack = \"[0/90]s\"`")?;
        }
        let stack = stack_with_material_of(table, first)?.expect("the table has one");
        self.set_plies(stack.plies, &stack.span, Some(&from))
    }
}

fn at(span: &Span, cause: &Error) -> Error {
    span.error(
        cause.to_string(),
        "`rodsmith models NAME` lists a model's parameters",
    )
    .into()
}
