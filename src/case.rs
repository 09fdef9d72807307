//! A model with checked values for its parameters.

use crate::fem::Section;
use crate::generated::{Definition, Load};
use crate::{Error, Model, Number, Result};

/// A model and a valid value for each of its parameters. Make one with [`Model::case`].
#[derive(Clone, Debug)]
pub struct Case {
    model: Model,
    /// The parameters, then the constants that follow from them.
    values: Vec<f64>,
}

impl Case {
    pub(crate) fn new(model: Model, parameters: Vec<f64>) -> Result<Self> {
        let case = Self::unchecked(model, parameters);
        case.check_ranges()?;
        case.check_coefficients()?;
        Section::new(&case).check_independence()?;
        Ok(case)
    }

    pub(crate) fn unchecked(model: Model, mut values: Vec<f64>) -> Self {
        for (_, constant) in model.0.constants {
            values.push(constant(&values));
        }
        Self { model, values }
    }

    /// The model.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// Every parameter and its value.
    pub fn parameters(&self) -> Vec<(&'static str, f64)> {
        self.named_values()
            .take(self.model.parameters().len())
            .collect()
    }

    /// The value of a parameter, or of a constant of the theory such as `D`.
    pub fn value(&self, name: &str) -> Option<f64> {
        self.named_values()
            .find(|(known, _)| *known == name)
            .map(|(_, value)| value)
    }

    /// The same case with some parameters changed.
    ///
    /// # Errors
    ///
    /// As for [`Model::case`].
    pub fn with<S: AsRef<str>>(&self, values: &[(S, f64)]) -> Result<Self> {
        Self::new(
            self.model,
            self.model
                .assign(self.parameter_values().to_vec(), values)?,
        )
    }

    /// The length of the strip.
    pub fn length(&self) -> f64 {
        (self.definition().length)(&self.values)
    }

    /// The width of the strip.
    pub fn width(&self) -> f64 {
        (self.definition().width)(&self.values)
    }

    /// Length over width.
    pub(crate) fn slenderness(&self) -> f64 {
        self.length() / self.width()
    }

    pub(crate) fn definition(&self) -> &'static Definition {
        self.model.0
    }

    /// What generated coefficients take as `p`.
    pub(crate) fn values(&self) -> &[f64] {
        &self.values
    }

    pub(crate) fn parameter_values(&self) -> &[f64] {
        &self.values[..self.model.parameters().len()]
    }

    /// The case a `fraction` of the way to `other`; `None` outside the valid ranges.
    pub(crate) fn towards(&self, other: &Self, fraction: f64) -> Option<Self> {
        let between = |(&from, &to): (&f64, &f64)| match to / from {
            _ if fraction == 1.0 || from == to => to,
            // Across decades, equal steps should be equal factors.
            ratio if ratio > 0.0 && ratio.is_finite() && ratio.log10().abs() > 1.0 => {
                from * ratio.powf(fraction)
            }
            _ => from + fraction * (to - from),
        };
        let case = Self::unchecked(
            self.model,
            self.parameter_values()
                .iter()
                .zip(other.parameter_values())
                .map(between)
                .collect(),
        );
        case.check_ranges().is_ok().then_some(case)
    }

    pub(crate) fn is_loaded(&self) -> bool {
        self.definition().loads.iter().any(
            |(Load::Line(work) | Load::Tip(work) | Load::Couple(work, _))| {
                let mut loaded = false;
                work.for_each(&self.values, |_, _| loaded = true);
                loaded
            },
        )
    }

    fn named_values(&self) -> impl Iterator<Item = (&'static str, f64)> {
        let parameters = self
            .model
            .parameters()
            .iter()
            .map(|parameter| parameter.name);
        parameters
            .chain(self.definition().constants.iter().map(|(name, _)| *name))
            .zip(self.values.iter().copied())
    }

    /// The values of the names in `text`.
    fn values_in(&self, text: &str) -> Vec<String> {
        let used = |name: &str| {
            text.split(|c: char| !c.is_alphanumeric() && c != '_')
                .any(|word| word == name)
        };
        self.named_values()
            .filter(|(name, _)| used(name))
            .map(|(name, value)| format!("{name} = {}", Number(value)))
            .collect()
    }

    fn check_ranges(&self) -> Result<()> {
        if let Some((name, value)) = self
            .named_values()
            .take(self.model.parameters().len())
            .find(|(_, value)| !value.is_finite())
        {
            return Err(Error::Input(format!(
                "{name} = {value}, but a parameter must be a finite number"
            )));
        }
        let ranges = self
            .model
            .parameters()
            .iter()
            .flat_map(|parameter| parameter.ranges.iter().map(move |range| (parameter, range)));
        // Of several broken ranges, the one that involves the fewest names points at the cause best.
        match ranges
            .filter(|(_, (_, holds))| !holds(&self.values))
            .min_by_key(|(_, (text, _))| self.values_in(text).len())
        {
            None => Ok(()),
            Some((parameter, (text, _))) => {
                let meaning = if parameter.meaning.is_empty() {
                    String::new()
                } else {
                    format!(" ({})", parameter.meaning)
                };
                let found = self.values_in(text).join(", ");
                Err(Error::Input(format!(
                    "{}{meaning} is out of range: the model needs {text}, but {found}",
                    parameter.name
                )))
            }
        }
    }

    fn check_coefficients(&self) -> Result<()> {
        let definition = self.definition();
        let unusable = |what: &str| {
            Error::Input(format!(
                "{what} is not a usable number with these parameters: it divides by zero, or is beyond the range of floating point (try other units)"
            ))
        };
        let usable = |value: f64| value == 0.0 || (1e-150..1e150).contains(&value.abs());
        if let Some((name, _)) = self.named_values().find(|(_, value)| !value.is_finite()) {
            return Err(unusable(name));
        }
        if !(self.length() > 0.0
            && self.width() > 0.0
            && usable(self.length())
            && usable(self.width()))
        {
            return Err(Error::Input(
                "the strip's length and width must be positive, and within 1e±150".to_owned(),
            ));
        }
        for energy in definition.energies {
            let (mut largest, mut finite) = (0.0_f64, true);
            energy.line.for_each(&self.values, |c, _| {
                (largest, finite) = (largest.max(c.abs()), finite && c.is_finite())
            });
            if !finite || !usable(largest) {
                return Err(unusable(&format!(
                    "a coefficient of the {} energy",
                    energy.name
                )));
            }
        }
        Ok(())
    }
}
