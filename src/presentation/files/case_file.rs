//! Case files: parameters in TOML.

use std::path::Path;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::plies::{Ply, laminate_stiffness};
use super::text::read_text;
use crate::error::{Error, Result};
use crate::model::catalogue::Model;
use crate::number::Number;

const PLY_KEYS: [&str; 6] = ["E1", "E2", "G12", "nu12", "angle", "thickness"];

/// The parameters that a case file sets, checked to be `model`'s, for [`Model::case`].
///
/// The file has lines such as `nu = 0.3`, at the top or under `[parameters]`. It may give `plies`
/// instead of the entries of A and D.
///
/// # Errors
///
/// If the file cannot be read, or has a mistake; the message gives its line and column.
pub fn read_case(path: impl AsRef<Path>, model: &Model) -> Result<Vec<(String, f64)>> {
    let path = path.as_ref();
    // A space pasted from a document looks like any other.
    let text = read_text(path)?.replace(['\u{a0}', '\u{202f}'], " ");
    let mut reader = Reader {
        path,
        text: &text,
        model,
        values: Vec::new(),
    };
    let table = DeTable::parse(&text).map_err(|error| reader.syntax_error(&error))?;
    reader.table(table.get_ref(), true)?;
    // More likely a failed export than a wish for the defaults.
    if reader.values.is_empty() {
        return Err(reader.error(0, "the file sets no parameters"));
    }
    Ok(reader.values)
}

struct Reader<'a> {
    path: &'a Path,
    text: &'a str,
    model: &'a Model,
    values: Vec<(String, f64)>,
}

impl Reader<'_> {
    fn error(&self, offset: usize, cause: impl std::fmt::Display) -> Error {
        let before = &self.text[..self.text.floor_char_boundary(offset)];
        let column = before
            .rsplit('\n')
            .next()
            .map_or(0, |line| line.chars().count())
            + 1;
        Error::Input(format!(
            "{}:{}:{column}: {cause}",
            self.path.display(),
            before.matches('\n').count() + 1
        ))
    }

    fn syntax_error(&self, error: &toml::de::Error) -> Error {
        let offset = self
            .text
            .floor_char_boundary(error.span().map_or(0, |span| span.start));
        let line = self.text[self.text[..offset].rfind('\n').map_or(0, |end| end + 1)..]
            .lines()
            .next()
            .unwrap_or("");
        let assignment = line.split('#').next().and_then(|code| code.split_once('='));
        let plain = assignment.filter(|(_, value)| !value.contains(['[', '{', '"']));
        match plain.map(|(name, value)| Number::parse(name.trim(), value.trim())) {
            Some(Err(cause)) => self.error(offset, cause),
            _ => self.error(
                offset,
                format!(
                    "`{}` is not valid TOML: {}; write each name once, like `nu = 0.3`",
                    line.trim(),
                    error.message()
                ),
            ),
        }
    }

    fn table(&mut self, table: &DeTable<'_>, top: bool) -> Result<()> {
        for (key, value) in table {
            let (name, offset) = (key.get_ref().as_ref(), key.span().start);
            match (name, value.get_ref()) {
                ("parameters", DeValue::Table(inner)) if top => self.table(inner, false)?,
                ("plies", DeValue::Array(plies)) => {
                    let plies: Vec<Ply> = plies
                        .iter()
                        .map(|ply| self.ply(ply))
                        .collect::<Result<_>>()?;
                    for (name, value) in
                        laminate_stiffness(&plies).map_err(|cause| self.error(offset, cause))?
                    {
                        if self.model.parameter_index(name).is_err() {
                            let cause = format!(
                                "plies give {name}, which `{}` does not take; use a model such as `laminate`",
                                self.model.name()
                            );
                            return Err(self.error(offset, cause));
                        }
                        self.set(name, value, offset)?;
                    }
                }
                _ => {
                    self.model
                        .parameter_index(name)
                        .map_err(|cause| self.error(offset, cause))?;
                    self.set(name, self.number(name, value)?, offset)?;
                }
            }
        }
        Ok(())
    }

    fn set(&mut self, name: &str, value: f64, offset: usize) -> Result<()> {
        if self.values.iter().any(|(known, _)| known == name) {
            return Err(self.error(offset, format!("{name} is set twice")));
        }
        self.values.push((name.to_owned(), value));
        Ok(())
    }

    fn number(&self, name: &str, value: &Spanned<DeValue<'_>>) -> Result<f64> {
        let text = match value.get_ref() {
            DeValue::Float(number) => number.as_str(),
            DeValue::Integer(number) if number.radix() == 10 => number.as_str(),
            DeValue::String(text) => text,
            _ => &self.text[value.span()],
        };
        Number::parse(name, text).map_err(|cause| self.error(value.span().start, cause))
    }

    fn ply(&self, item: &Spanned<DeValue<'_>>) -> Result<Ply> {
        let fault = |cause: String| {
            self.error(
                item.span().start,
                format!("{cause}; a ply has {}", PLY_KEYS.join(", ")),
            )
        };
        let table = item
            .get_ref()
            .as_table()
            .ok_or_else(|| fault("this is not a table".to_owned()))?;
        let mut values = [None; PLY_KEYS.len()];
        for (key, value) in table {
            let name = key.get_ref().as_ref();
            let slot = PLY_KEYS.iter().position(|known| *known == name);
            values[slot.ok_or_else(|| {
                self.error(
                    key.span().start,
                    Error::unknown("key of a ply", name, PLY_KEYS),
                )
            })?] = Some(self.number(name, value)?);
        }
        let get = |slot: usize| {
            values[slot].ok_or_else(|| fault(format!("{} is missing", PLY_KEYS[slot])))
        };
        Ok(Ply::new(
            [get(0)?, get(1)?],
            get(2)?,
            get(3)?,
            get(4)?,
            get(5)?,
        ))
    }
}
