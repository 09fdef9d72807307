//! The values of a theory's parameters, and their checks.

use super::declared::{Expression, Load, Theory};
use crate::error::{Error, Result};
use crate::number::Number;

/// Products of two numbers in this range neither overflow nor underflow.
const USABLE: std::ops::Range<f64> = 1e-150..1e150;

/// The parameters, then the constants that follow from them: what generated code takes as `p`.
#[derive(Clone)]
pub(crate) struct Values {
    theory: &'static Theory,
    all: Vec<f64>,
}

impl Values {
    pub(crate) fn unchecked(theory: &'static Theory, mut parameters: Vec<f64>) -> Self {
        for (_, constant) in theory.constants {
            parameters.push(constant(&parameters));
        }
        Self {
            theory,
            all: parameters,
        }
    }

    pub(crate) fn new(theory: &'static Theory, parameters: Vec<f64>) -> Result<Self> {
        let values = Self::unchecked(theory, parameters);
        values.check_ranges()?;
        values.check_coefficients()?;
        Ok(values)
    }

    pub(crate) fn all(&self) -> &[f64] {
        &self.all
    }

    pub(crate) fn parameters(&self) -> &[f64] {
        &self.all[..self.theory.parameters.len()]
    }

    pub(crate) fn length(&self) -> f64 {
        (self.theory.length)(&self.all)
    }

    pub(crate) fn width(&self) -> f64 {
        (self.theory.width)(&self.all)
    }

    pub(crate) fn named(&self) -> impl Iterator<Item = (&'static str, f64)> {
        let parameters = self
            .theory
            .parameters
            .iter()
            .map(|parameter| parameter.name);
        let constants = self.theory.constants.iter().map(|(name, _)| *name);
        parameters.chain(constants).zip(self.all.iter().copied())
    }

    /// Whether some load does work.
    pub(crate) fn is_loaded(&self) -> bool {
        self.theory.loads.iter().any(|load| self.acts(load))
    }

    pub(crate) fn acts(&self, load: &Load) -> bool {
        let (Load::Area(work) | Load::Tip(work) | Load::Couple(work, _)) = load;
        self.sample(work) != 0.0
    }

    /// An expression's value where nothing cancels by chance, so about its largest coefficient.
    fn sample(&self, expression: &Expression) -> f64 {
        let inputs = (0..expression.inputs.len()).map(|place| 1.0 / (2.1 + place as f64).sqrt());
        let arguments: Vec<f64> = [0.4127 * self.length(), 0.3319 * self.width()]
            .into_iter()
            .chain(inputs)
            .collect();
        (expression.value)(&self.all, &arguments)
    }

    /// The values of the names in `text`.
    fn mentioned_in(&self, text: &str) -> Vec<String> {
        let is_used = |name: &str| {
            text.split(|c: char| !c.is_alphanumeric() && c != '_')
                .any(|word| word == name)
        };
        let used = self.named().filter(|(name, _)| is_used(name));
        used.map(|(name, value)| format!("{name} = {}", Number(value)))
            .collect()
    }

    fn check_ranges(&self) -> Result<()> {
        let mut parameters = self.named().take(self.theory.parameters.len());
        if let Some((name, value)) = parameters.find(|(_, value)| !value.is_finite()) {
            return Err(Error::Input(format!(
                "{name} = {value}, but a parameter must be a finite number"
            )));
        }
        let ranges = self
            .theory
            .parameters
            .iter()
            .flat_map(|parameter| parameter.ranges.iter().map(move |range| (parameter, range)));
        let broken = ranges.filter(|(_, (_, holds))| !holds(&self.all));
        // Of several broken ranges, the one that involves the fewest names points at the cause best.
        let Some((parameter, (text, _))) =
            broken.min_by_key(|(_, (text, _))| self.mentioned_in(text).len())
        else {
            return Ok(());
        };
        let meaning = if parameter.meaning.is_empty() {
            String::new()
        } else {
            format!(" ({})", parameter.meaning)
        };
        let found = self.mentioned_in(text).join(", ");
        Err(Error::Input(format!(
            "{}{meaning} is out of range: the model needs {text}, but {found}",
            parameter.name
        )))
    }

    fn check_coefficients(&self) -> Result<()> {
        let unusable = |what: &str| {
            Error::Input(format!(
                "{what} is not a usable number with these parameters: it divides by zero, or is beyond the range of floating point (try other units)"
            ))
        };
        if let Some((name, _)) = self.named().find(|(_, value)| !value.is_finite()) {
            return Err(unusable(name));
        }
        if !(USABLE.contains(&self.length()) && USABLE.contains(&self.width())) {
            return Err(Error::Input(
                "the strip's length and width must be positive, and within 1e±150".to_owned(),
            ));
        }
        for energy in self.theory.energies {
            let size = self.sample(&energy.density).abs();
            if size != 0.0 && !USABLE.contains(&size) {
                return Err(unusable(&format!(
                    "a coefficient of the {} energy",
                    energy.name
                )));
            }
        }
        Ok(())
    }
}
