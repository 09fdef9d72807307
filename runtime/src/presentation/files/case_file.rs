//! Case files: parameters in TOML.

use std::path::Path;

use rodsmith_input::source::{Source, Span};
use rodsmith_input::table::{Node, Table, Text, Value};

use super::text::read_text;
use crate::error::{Error, Result};
use crate::model::catalogue::Model;
use crate::model::plies::Ply;
use crate::model::settings::Settings;
use crate::model::stack::Angle;

const MATERIAL_KEYS: [&str; 8] = [
    "E1",
    "E2",
    "G12",
    "nu12",
    "thickness",
    "alpha1",
    "alpha2",
    "density",
];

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
    /// `[parameters]`. It may give `material` with `stack`, or `plies`, in place of the stiffnesses.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or has a mistake; the message underlines it.
    pub fn read(path: impl AsRef<Path>, model: &Model) -> Result<Self> {
        let path = path.as_ref();
        let file =
            Table::parse_leniently(Source::new(path.display().to_string(), &read_text(path)?))?;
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
            ["plies", "material", "stack"].contains(&key.value.as_str())
                && settings.index(&key.value).is_err()
        };
        let (lay_up, parameters): (Vec<_>, Vec<_>) = entries.into_iter().partition(is_lay_up);
        settings.read_lay_up(&Table {
            entries: lay_up,
            span: file.span,
        })?;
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
            if settings.is_set(index) {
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

    fn read_lay_up(&mut self, table: &Table) -> Result<()> {
        match (table.get("plies"), &table.entries[..]) {
            (_, []) => Ok(()),
            (Some(node), [_]) => {
                let mut plies = Vec::new();
                for ply in node.list() {
                    let table = ply.record(&[&MATERIAL_KEYS[..], &["angle"]].concat())?;
                    plies.push((
                        self.material(table)?,
                        Angle::Fixed(self.number(table, "angle")?),
                    ));
                }
                self.set_plies(plies, &table.entries[0].0.span)
            }
            (None, [_] | [_, _]) => {
                let table = Table {
                    span: table.entries[0].0.span.clone(),
                    ..table.clone()
                };
                let material = table.require("material", "add `material = { E1 = 135000, E2 = 9500, G12 = 5000, nu12 = 0.3, thickness = 0.125 }`")?;
                let stack = table.require("stack", "add `stack = \"[0/90]s\"`")?;
                stack.string()?;
                self.set_stack_text(
                    self.material(material.record(&MATERIAL_KEYS)?)?,
                    stack.text()?,
                )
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

    fn material(&self, table: &Table) -> Result<Ply> {
        let get = |key: &str| self.number(table, key);
        let mut ply = Ply::new(
            [get("E1")?, get("E2")?],
            get("G12")?,
            get("nu12")?,
            0.0,
            get("thickness")?,
        );
        if table.get("density").is_some() {
            ply = ply.with_density(get("density")?);
        }
        if table.get("alpha1").or(table.get("alpha2")).is_none() {
            return Ok(ply);
        }
        Ok(ply.expanding(get("alpha1")?, get("alpha2")?))
    }

    fn number(&self, table: &Table, key: &str) -> Result<f64> {
        let missing = || {
            table
                .span
                .error(format!("{key} is missing"), format!("add `{key} = ...`"))
        };
        let text = table.get(key).ok_or_else(missing)?.text()?;
        if self.names_a_parameter(&text.value) {
            return Err(text
                .span
                .error(
                    "a ply's property cannot follow a parameter",
                    "give a number",
                )
                .into());
        }
        self.evaluate_text(key, text)
    }
}

fn at(span: &Span, cause: &Error) -> Error {
    span.error(
        cause.to_string(),
        "`rodsmith models NAME` lists a model's parameters",
    )
    .into()
}
