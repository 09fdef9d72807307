//! TOML in the order it was written, with a span on every key and value.

use std::ops::Range;
use std::sync::Arc;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::error::{Error, Result};
use crate::hints::nearest;
use crate::source::{Source, Span};

/// A string, and where it stands in its file.
#[derive(Clone, Debug)]
pub struct Text {
    pub value: String,
    pub span: Span,
}

impl Text {
    /// Narrows `span` to the string inside its quotes, which escapes can make impossible.
    fn new(value: &str, span: Span) -> Self {
        let raw = span.text();
        let quoted = usize::from(raw.starts_with(['"', '\'']));
        let inner = raw[quoted..]
            .find(value)
            .map(|at| quoted + at..quoted + at + value.len());
        Self {
            value: value.to_owned(),
            span: inner.map_or_else(|| span.clone(), |inner| span.part(inner)),
        }
    }

    /// Where the bytes `inner` of the string stand, or failing that the whole string.
    pub fn locate(&self, inner: Range<usize>) -> Span {
        if self.span.text().len() == self.value.len() {
            self.span.part(inner)
        } else {
            self.span.clone()
        }
    }
}

#[derive(Clone, Debug)]
pub enum Value {
    String(Text),
    /// As written, so that `0.1` can be read exactly.
    Number(Text),
    Boolean(bool),
    List(Vec<Node>),
    Table(Table),
    Other,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub value: Value,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Table {
    pub entries: Vec<(Text, Node)>,
    pub span: Span,
}

impl Node {
    fn new(source: &Arc<Source>, item: &Spanned<DeValue<'_>>) -> Self {
        let span = Span::new(source, item.span());
        let value = match item.get_ref() {
            DeValue::String(text) => Value::String(Text::new(text, span.clone())),
            DeValue::Integer(number) if number.radix() == 10 => {
                Value::Number(Text::new(number.as_str(), span.clone()))
            }
            DeValue::Float(number) => Value::Number(Text::new(number.as_str(), span.clone())),
            DeValue::Boolean(value) => Value::Boolean(*value),
            DeValue::Array(items) => {
                Value::List(items.iter().map(|item| Self::new(source, item)).collect())
            }
            DeValue::Table(table) => Value::Table(Table::new(source, table, span.clone())),
            _ => Value::Other,
        };
        Self { value, span }
    }

    fn expected(&self, what: &str, example: &str) -> Error {
        self.span.error(
            format!("expected {what}"),
            format!("write it like {example}"),
        )
    }

    pub fn string(&self) -> Result<&str> {
        match &self.value {
            Value::String(text) => Ok(&text.value),
            _ => Err(self.expected("text in quotes", "\"this\"")),
        }
    }

    pub fn boolean(&self) -> Result<bool> {
        match self.value {
            Value::Boolean(value) => Ok(value),
            _ => Err(self.expected("true or false", "true, without quotes")),
        }
    }

    /// A string or a number.
    pub fn text(&self) -> Result<&Text> {
        match &self.value {
            Value::String(text) | Value::Number(text) => Ok(text),
            _ => Err(self.expected("a number or an expression in quotes", "\"y/eps\"")),
        }
    }

    /// The items of a list. Anything else stands for a list of one.
    pub fn list(&self) -> &[Node] {
        match &self.value {
            Value::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn table(&self) -> Result<&Table> {
        match &self.value {
            Value::Table(table) => Ok(table),
            _ => Err(self.expected("a table", "{ key = \"value\" }, or as a [section]")),
        }
    }

    /// A table with no keys but `allowed`.
    pub fn record(&self, allowed: &[&str]) -> Result<&Table> {
        let table = self.table()?;
        table.allow(allowed).map(|()| table)
    }
}

impl Table {
    pub fn parse(source: Arc<Source>) -> Result<Self> {
        Self::parse_as(&source, source.text())
    }

    /// `text` has everything at the same place as the source has.
    fn parse_as(source: &Arc<Source>, text: &str) -> Result<Self> {
        match DeTable::parse(text) {
            Ok(table) => Ok(Self::new(source, table.get_ref(), Span::new(source, 0..0))),
            Err(error) => Err(Span::new(source, error.span().unwrap_or(0..0)).error(
                format!("this is not valid TOML: {}", error.message()),
                "write each key once, as `name = \"expression\"` with straight quotes; quote a key such as \"δ\" too",
            )),
        }
    }

    /// The same, where a line may also be written as on the command line: `ν = .3`, `h = eps/50`.
    pub fn parse_leniently(source: Arc<Source>) -> Result<Self> {
        let text = source.text();
        let (mut strict, mut loose) = (text.to_owned(), Vec::new());
        let (mut start, mut depth) = (0, 0_i32);
        for line in text.split_inclusive('\n') {
            let code = line.split('#').next().unwrap_or_default();
            // A string may have brackets, and backslashes that TOML does not take, as "[0/\pm45]" has.
            let before_string = code.split('"').next().unwrap_or_default();
            let is_plain = depth == 0 && !before_string.contains(['[', '{']);
            depth +=
                code.matches(['[', '{']).count() as i32 - code.matches([']', '}']).count() as i32;
            if let Some((key, value)) = code
                .split_once('=')
                .filter(|_| is_plain && DeTable::parse(line).is_err())
            {
                let trimmed = |from: usize, part: &str| {
                    let inner = part.trim();
                    let inner = inner
                        .strip_prefix('"')
                        .and_then(|rest| rest.strip_suffix('"'))
                        .unwrap_or(inner);
                    let first = from + part.find(inner).unwrap_or(0);
                    Text {
                        value: inner.to_owned(),
                        span: Span::new(&source, first..first + inner.len()),
                    }
                };
                let value = trimmed(start + key.len() + 1, value);
                loose.push((
                    trimmed(start, key),
                    Node {
                        span: value.span.clone(),
                        value: Value::String(value),
                    },
                ));
                strict.replace_range(
                    start..start + code.trim_end().len(),
                    &" ".repeat(code.trim_end().len()),
                );
            }
            start += line.len();
        }
        if DeTable::parse(text).is_ok() {
            return Self::parse(source);
        }
        let mut table = Self::parse_as(&source, &strict)?;
        table.entries.extend(loose);
        table.entries.sort_by_key(|(key, _)| key.span.start());
        Ok(table)
    }

    fn new(source: &Arc<Source>, table: &DeTable<'_>, span: Span) -> Self {
        let mut entries: Vec<(Text, Node)> = table
            .iter()
            .map(|(key, item)| {
                (
                    Text::new(key.get_ref(), Span::new(source, key.span())),
                    Node::new(source, item),
                )
            })
            .collect();
        entries.sort_by_key(|(key, _)| key.span.start());
        Self { entries, span }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.entries
            .iter()
            .find(|(name, _)| name.value == key)
            .map(|(_, node)| node)
    }

    pub fn require(&self, key: &str, remedy: &str) -> Result<&Node> {
        self.get(key).ok_or_else(|| {
            match self
                .entries
                .iter()
                .find(|(name, _)| strsim::osa_distance(&name.value.to_lowercase(), key) <= 1)
            {
                Some((name, _)) => name
                    .span
                    .error(format!("unknown key `{}`", name.value), nearest(key, [key])),
                None => self.span.error(format!("`{key}` is missing"), remedy),
            }
        })
    }

    pub fn allow(&self, allowed: &[&str]) -> Result<()> {
        match self
            .entries
            .iter()
            .find(|(key, _)| !allowed.contains(&key.value.as_str()))
        {
            None => Ok(()),
            Some((key, _)) => Err(key.span.error(
                format!("unknown key `{}`", key.value),
                nearest(&key.value, allowed.iter().copied()),
            )),
        }
    }
}
