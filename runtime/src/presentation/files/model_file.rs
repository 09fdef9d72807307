//! Modes that were given as numbers, written out as a model file to derive exactly.

use std::path::Path;
use std::sync::Arc;

use rodsmith_input::source::{Source, Span};
use rodsmith_input::table::{Node, Table, Value};

use super::text::write_whole;
use crate::error::{Error, Result};
use crate::math::legendre::to_powers;
use crate::model::rod::Modes;
use crate::number::Number;
use crate::presentation::audit::record::Record;
use crate::setup::case::Case;

/// The keys that are not copied, because they belong to the old ansatz or are written afresh.
const REPLACED: [&str; 7] = [
    "description",
    "theory",
    "fields",
    "order",
    "odd",
    "ansatz",
    "claims",
];
/// A polynomial vanishes at an edge if its terms cancel to this share, as [`Case::with_modes`] allows.
const VANISHES: f64 = 1e-9;
/// The change from Legendre's polynomials to powers leaves this much round-off, and so many digits.
const CONVERSION_ERROR: f64 = 1e-15;
const DIGITS: usize = 15;

impl Case {
    /// Writes the model's own file to `path`, with this case's modes as its ansatz. Parameters keep
    /// the model's defaults.
    ///
    /// # Errors
    ///
    /// If the file cannot be written.
    pub fn write_model(&self, path: impl AsRef<Path>) -> Result<()> {
        let (model, ansatz) = (self.model(), &self.rod.ansatz);
        if matches!(self.rod.modes, Modes::Own) {
            return write_whole(path.as_ref(), model.0.source.as_bytes());
        }
        if self.rod.has_panels() {
            return Err(Error::Input(
                "the modes of panels follow from the case, and no model file lists them".to_owned(),
            ));
        }
        // JSON's strings are TOML's too.
        let quoted = |text: &str| serde_json::Value::from(text).to_string();
        let theory = model
            .0
            .files
            .get(1)
            .map_or(model.theory(), |(path, _)| path);
        let fields: Vec<String> = ansatz.names.iter().map(|name| quoted(name)).collect();
        let mut text = format!(
            "theory = {}\nfields = [{}]\n",
            quoted(theory),
            fields.join(", ")
        );
        text += without(model.0.source, &REPLACED)?.trim_end();
        text += "\n\n[ansatz]\n";
        let width = Record::of(model).stated_width;
        let s = if width.chars().all(char::is_alphanumeric) {
            format!("(y/{width})")
        } else {
            format!("(y/({width}))")
        };
        for (unknown, name) in model.unknowns().into_iter().enumerate() {
            let of_unknown = ansatz
                .names
                .iter()
                .zip(&ansatz.given)
                .filter(|(_, mode)| mode.size(unknown) > 0.0);
            let terms: Vec<String> = of_unknown
                .map(|(field, mode)| format!("{field}{}", factors(to_powers(&mode.0[unknown]), &s)))
                .collect();
            let sum = if terms.is_empty() {
                "0".to_owned()
            } else {
                terms.join(" + ")
            };
            text += &format!("{name} = {}\n", quoted(&sum));
        }
        write_whole(path.as_ref(), text.as_bytes())
    }
}

/// A polynomial in `s` as factors, each after a `*`. Its zeros at the edges are taken out, so that
/// conditions there hold exactly although its coefficients are rounded.
fn factors(mut powers: Vec<f64>, s: &str) -> String {
    let mut text = String::new();
    // Both edges go together where they can, which keeps an even polynomial even.
    for (factor, step, weight) in [
        (format!("1 - 4*{s}^2"), 2, 4.0),
        (format!("1 - 2*{s}"), 1, 2.0),
        (format!("1 + 2*{s}"), 1, -2.0),
    ] {
        let mut count = 0;
        while let Some(quotient) = divided(&powers, step, weight) {
            powers = quotient;
            count += 1;
        }
        if count > 0 {
            text += &format!("*({factor})^{count}");
        }
    }
    let sizes: Vec<f64> = (0..)
        .zip(&powers)
        .map(|(power, c)| c.abs() * 0.5_f64.powi(power))
        .collect();
    let least = CONVERSION_ERROR * sizes.iter().sum::<f64>();
    let term = |power: usize| match power {
        0 => format!("{:.DIGITS$}", Number(powers[0])),
        _ => format!("{:.DIGITS$}*{s}^{power}", Number(powers[power])),
    };
    let terms: Vec<String> = (0..powers.len())
        .filter(|&power| sizes[power] > least)
        .map(term)
        .collect();
    match terms.join(" + ").replace("+ -", "- ").as_str() {
        "1" => text,
        sum => format!("{text}*({sum})"),
    }
}

/// The polynomial over 1 − `weight`·s^`step`, if that leaves no remainder.
fn divided(powers: &[f64], step: usize, weight: f64) -> Option<Vec<f64>> {
    let kept = powers.len().checked_sub(step).filter(|&kept| kept > 0)?;
    let (mut series, mut sizes) = (
        powers.to_vec(),
        powers.iter().map(|c| c.abs()).collect::<Vec<_>>(),
    );
    for power in step..powers.len() {
        series[power] += weight * series[power - step];
        sizes[power] += weight.abs() * sizes[power - step];
    }
    let is_exact = (kept..powers.len()).all(|power| series[power].abs() <= VANISHES * sizes[power]);
    is_exact.then(|| series[..kept].to_vec())
}

/// A TOML file without the lines of some of its top-level keys.
fn without(text: &str, keys: &[&str]) -> Result<String> {
    let source = Source::new("the model".to_owned(), text);
    let mut spans = Vec::new();
    for (key, node) in &Table::parse_leniently(Arc::clone(&source))?.entries {
        if keys.contains(&key.value.as_str()) {
            spans.push(key.span.clone());
            collect(node, &mut spans);
        }
    }
    // Comments and blank lines go with the line that follows them.
    let (mut kept, mut waiting, mut start) = (String::new(), String::new(), 0);
    for line in source.text().split_inclusive('\n') {
        let end = start + line.len();
        waiting += line;
        if spans
            .iter()
            .any(|span| span.start() < end && start < span.start() + span.text().len())
        {
            waiting.clear();
        } else if !line.trim().is_empty() && !line.trim().starts_with('#') {
            kept += &std::mem::take(&mut waiting);
        }
        start = end;
    }
    Ok(kept)
}

fn collect(node: &Node, spans: &mut Vec<Span>) {
    match &node.value {
        Value::Table(table) => table
            .entries
            .iter()
            .for_each(|(_, inner)| collect(inner, spans)),
        // The span of `[[name]]` sections would take in whatever stands between them.
        Value::List(items) if node.span.text().starts_with("[[") => {
            return items.iter().for_each(|item| collect(item, spans));
        }
        _ => {}
    }
    spans.push(node.span.clone());
}
