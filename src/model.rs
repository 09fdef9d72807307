//! A derived model, and the ones that were built in.

use std::fmt;

use crate::generated::{Definition, Range, Terms};
use crate::{Case, Error, Result};

/// Declares `static MODELS: &[&Model]`, the models that this crate's `build.rs` derived with
/// `rodsmith_derive::Builder`, in the order of their names.
#[macro_export]
macro_rules! include_models {
    () => {
        include!(concat!(env!("OUT_DIR"), "/models.rs"));
    };
}

mod built {
    crate::include_models!();

    pub(super) fn all() -> &'static [&'static super::Model] {
        MODELS
    }
}

/// The models in this build, in the order of their names.
pub fn models() -> &'static [&'static Model] {
    built::all()
}

/// The model called `name`.
///
/// # Errors
///
/// If this build has none of that name.
pub fn model(name: &str) -> Result<&'static Model> {
    let found = models().iter().find(|model| model.name() == name);
    found
        .copied()
        .ok_or_else(|| Error::unknown("model", name, models().iter().map(|model| model.name())))
}

/// A 1D rod model: a theory reduced with an ansatz.
#[derive(Clone, Copy)]
pub struct Model(pub(crate) &'static Definition);

impl Model {
    #[doc(hidden)]
    pub const fn new(definition: &'static Definition) -> Self {
        Self(definition)
    }

    /// The stem of the model's file.
    pub fn name(&self) -> &'static str {
        self.0.name
    }

    /// What the model's file says it is.
    pub fn description(&self) -> &'static str {
        self.0.description
    }

    /// The theory, as the model's file names it.
    pub fn theory(&self) -> &'static str {
        self.0.theory
    }

    /// The unknown functions of x.
    pub fn fields(&self) -> Vec<&'static str> {
        self.0.fields.iter().map(|field| field.name).collect()
    }

    /// The parameters of the theory, then those of the model.
    pub fn parameters(&self) -> &'static [Parameter] {
        self.0.parameters
    }

    /// The theory's named starting shapes.
    pub fn starts(&self) -> Vec<&'static str> {
        self.0.starts.iter().map(|(name, _)| *name).collect()
    }

    /// The numbers that a solution reports: the theory's results, then `energy_NAME` for each energy.
    pub fn result_names(&self) -> Vec<String> {
        let results = self.0.results.iter().map(|result| result.name.to_owned());
        results
            .chain(
                self.0
                    .energies
                    .iter()
                    .map(|energy| format!("energy_{}", energy.name)),
            )
            .collect()
    }

    /// Whether the ansatz has odd modes. Without them a verdict of stability says nothing of twisting.
    pub fn can_twist(&self) -> bool {
        self.0.can_twist
    }

    /// The model with the given parameters, and the defaults for the others. If a name comes
    /// twice, the later value holds.
    ///
    /// # Errors
    ///
    /// On an unknown name, or a value that is not finite or is outside its range.
    pub fn case<S: AsRef<str>>(&self, values: &[(S, f64)]) -> Result<Case> {
        Case::new(*self, self.assign(self.defaults(), values)?)
    }

    /// The model with every parameter at its default.
    ///
    /// # Errors
    ///
    /// If the model's own defaults are outside their ranges.
    pub fn default_case(&self) -> Result<Case> {
        Case::new(*self, self.defaults())
    }

    /// The theory's functions of x and y, then each energy per area.
    pub(crate) fn maps(&self) -> Vec<(String, &'static Terms)> {
        let maps = self
            .0
            .maps
            .iter()
            .map(|(name, terms)| ((*name).to_owned(), terms));
        maps.chain(
            self.0
                .energies
                .iter()
                .map(|energy| (format!("{}_density", energy.name), &energy.surface)),
        )
        .collect()
    }

    pub(crate) fn defaults(&self) -> Vec<f64> {
        self.parameters()
            .iter()
            .map(|parameter| parameter.default)
            .collect()
    }

    pub(crate) fn assign<S: AsRef<str>>(
        &self,
        mut all: Vec<f64>,
        values: &[(S, f64)],
    ) -> Result<Vec<f64>> {
        for (name, value) in values {
            all[self.parameter_index(name.as_ref())?] = *value;
        }
        Ok(all)
    }

    pub(crate) fn parameter_index(&self, name: &str) -> Result<usize> {
        let names = || self.parameters().iter().map(|parameter| parameter.name);
        names().position(|known| known == name).ok_or_else(|| {
            Error::unknown(&format!("parameter of `{}`:", self.name()), name, names())
        })
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Model").field(&self.name()).finish()
    }
}

/// A number that can be set at run time.
#[derive(Debug)]
#[non_exhaustive]
pub struct Parameter {
    /// Its name.
    pub name: &'static str,
    /// Its value unless it is set.
    pub default: f64,
    /// What it stands for.
    pub meaning: &'static str,
    pub(crate) ranges: &'static [Range],
}

impl Parameter {
    #[doc(hidden)]
    pub const fn new(
        name: &'static str,
        default: f64,
        meaning: &'static str,
        ranges: &'static [Range],
    ) -> Self {
        Self {
            name,
            default,
            meaning,
            ranges,
        }
    }

    /// The inequalities that must hold, as the theory writes them.
    pub fn valid(&self) -> Vec<&'static str> {
        self.ranges.iter().map(|(text, _)| *text).collect()
    }
}
