//! Case files: parameters in TOML.

use std::path::Path;
use std::sync::Arc;

use rodsmith_input::source::{Source, Span};
use rodsmith_input::table::{Node, Table, Text, Value};

use super::text::read_text;
use crate::error::{Error, Result};
use crate::model::catalogue::Model;
use crate::model::lay_up::MOST_STRETCHES;
use crate::model::material::{Material, OPTIONAL_KEYS, REQUIRED_KEYS};
use crate::model::settings::{Settings, TIME};
use crate::model::stack::Angle;

/// The parameters that a case file sets, checked to be `model`'s, for [`Model::case`]. To keep
/// expressions following their parameters, use [`Settings::read`].
///
/// # Errors
///
/// If the file cannot be read, or has a mistake; the message gives its line and column.
pub fn read_case(path: impl AsRef<Path>, model: &Model) -> Result<Vec<(String, f64)>> {
    let settings = Settings::read(path, model)?;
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
    /// and other stacks for later parts of the strip under `stretches`.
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
            ["plies", "material", "stack", "stretches"].contains(&key.value.as_str())
                && settings.index(&key.value).is_err()
        };
        let (mut lay_up, mut parameters): (Vec<_>, Vec<_>) =
            entries.into_iter().partition(is_lay_up);
        // The time is a name only once an expression has it.
        parameters.sort_by_key(|(key, _)| key.value == TIME);
        let stretches: Vec<_> = lay_up
            .extract_if(.., |(key, _)| key.value == "stretches")
            .collect();
        let lay_up = Table {
            entries: lay_up,
            span: file.span,
        };
        settings.read_lay_up(&lay_up, None)?;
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
            if settings.is_from_stack(index) {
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
            if table.get("material").is_none() {
                table.entries.extend(
                    first
                        .entries
                        .iter()
                        .filter(|(key, _)| key.value == "material")
                        .cloned(),
                );
            }
        }
        self.read_lay_up(&table, Some(&from))
    }

    fn read_lay_up(&mut self, table: &Table, from: Option<&Text>) -> Result<()> {
        match (table.get("plies"), &table.entries[..]) {
            (_, []) => Ok(()),
            (Some(node), [_]) => {
                let mut plies = Vec::new();
                for ply in node.list() {
                    plies.push((material_of(ply, &["angle"])?, Angle::Fixed(0.0)));
                }
                self.set_plies(plies, &table.entries[0].0.span, from)
            }
            (None, [_] | [_, _]) => {
                let table = Table {
                    span: table.entries[0].0.span.clone(),
                    ..table.clone()
                };
                let material = table.require("material", "add `material = { E1 = 135000, E2 = 9500, G12 = 5000, nu12 = 0.3, thickness = 0.125 }`")?;
                let stack = table.require("stack", "add `stack = \"[0/90]s\"`")?;
                stack.string()?;
                self.set_stack_text(&material_of(material, &[])?, stack.text()?, from)
            }
            (_, [.., (last, _)]) => Err(last
                .span
                .error(
                    "the plies are set twice",
                    "give `plies`, or `material` with `stack`",
                )
                .into()),
        }
    }
}

/// The material in a `node`, which must have the `further` keys too.
fn material_of(node: &Node, further: &[&str]) -> Result<Material> {
    let table = node.record(&[&REQUIRED_KEYS[..], &OPTIONAL_KEYS.concat(), further].concat())?;
    let is_given = |key: &&str| table.get(key).is_some();
    let begun = OPTIONAL_KEYS
        .into_iter()
        .filter(|group| group.iter().any(is_given));
    let mut entries = Vec::new();
    for &key in REQUIRED_KEYS.iter().chain(begun.flatten()).chain(further) {
        let missing = || {
            table
                .span
                .error(format!("{key} is missing"), format!("add `{key} = ...`"))
        };
        let text = table.get(key).ok_or_else(missing)?.text()?;
        entries.push((key.to_owned(), Settings::property(key, text)?));
    }
    Ok(Material::Written(Arc::new(entries)))
}

fn at(span: &Span, cause: &Error) -> Error {
    span.error(
        cause.to_string(),
        "`rodsmith models NAME` lists a model's parameters",
    )
    .into()
}
