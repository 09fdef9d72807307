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

const MATERIAL_KEYS: [&str; 15] = [
    "E1",
    "E2",
    "G12",
    "nu12",
    "thickness",
    "alpha1",
    "alpha2",
    "density",
    "G13",
    "G23",
    "Xt",
    "Xc",
    "Yt",
    "Yc",
    "S",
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
        let (mut lay_up, parameters): (Vec<_>, Vec<_>) = entries.into_iter().partition(is_lay_up);
        let stretches: Vec<_> = lay_up
            .extract_if(.., |(key, _)| key.value == "stretches")
            .collect();
        let lay_up = Table {
            entries: lay_up,
            span: file.span,
        };
        settings.read_lay_up(&lay_up, None)?;
        for stretch in stretches.iter().flat_map(|(_, node)| node.list()) {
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
                    let table = ply.record(&[&MATERIAL_KEYS[..], &["angle"]].concat())?;
                    plies.push((
                        self.material(table)?,
                        Angle::Fixed(self.number(table, "angle")?),
                    ));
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
                self.set_stack_text(
                    self.material(material.record(&MATERIAL_KEYS)?)?,
                    stack.text()?,
                    from,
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
        let has_any = |keys: &[&str]| keys.iter().any(|key| table.get(key).is_some());
        if has_any(&["density"]) {
            ply = ply.with_density(get("density")?);
        }
        if has_any(&["alpha1", "alpha2"]) {
            ply = ply.expanding(get("alpha1")?, get("alpha2")?);
        }
        if has_any(&["G13", "G23"]) {
            let or_g12 = |key: &str| get(if has_any(&[key]) { key } else { "G12" });
            ply = ply.with_transverse_shear(or_g12("G13")?, or_g12("G23")?);
        }
        if has_any(&["Xt", "Xc", "Yt", "Yc", "S"]) {
            ply = ply.with_strengths(
                [get("Xt")?, get("Xc")?],
                [get("Yt")?, get("Yc")?],
                get("S")?,
            );
        }
        Ok(ply)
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
