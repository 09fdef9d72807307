//! A derived model, and the list of those in a build.

use std::fmt;

use super::ansatz::Ansatz;
use super::declared::{Definition, Expression, Parameter, Probe};
use super::parameters::Values;
use super::settings::Settings;
use super::sources;
use crate::error::{Error, Result};

/// The models of one build.
#[derive(Clone, Copy, Debug)]
pub struct Catalogue(pub &'static [&'static Model]);

impl Catalogue {
    /// The model called `name`.
    ///
    /// # Errors
    ///
    /// If there is none of that name.
    pub fn find(self, name: &str) -> Result<&'static Model> {
        if let Some(model) = self.0.iter().find(|model| model.name() == name) {
            return Ok(model);
        }
        let built = self.0.iter().flat_map(|model| model.0.files);
        let cause = match sources::places(name, built).first() {
            Some(file) => format!(
                "{} is not in this build. Give that path in place of the name, or build it in",
                file.display()
            ),
            None => {
                let names = self.0.iter().map(|model| model.name());
                format!(
                    "{}. For a new model, give the path of its file, or build it in",
                    Error::unknown("model", name, names)
                )
            }
        };
        Err(Error::Input(format!("{cause}: {}", sources::REBUILD)))
    }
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

    /// Twelve hexadecimal digits that change with the model's file, its theory's, and the version.
    pub fn hash(&self) -> &'static str {
        self.0.hash
    }

    /// What the build warned of, and whether the model's files have changed since it was built.
    pub fn warnings(&self) -> Vec<String> {
        let stale = sources::changed(self.0).map(|file| {
            format!(
                "{} differs from what was built, so these answers are from the old model: {}",
                file.display(),
                sources::REBUILD
            )
        });
        stale
            .into_iter()
            .chain(self.0.warnings.iter().map(|&text| text.to_owned()))
            .collect()
    }

    /// The text of the model's file, and the path that it was built from.
    #[doc(hidden)]
    pub fn source(&self) -> (&'static str, Option<&'static str>) {
        (self.0.source, self.0.files.first().map(|(path, _)| *path))
    }

    /// What the model's file says it is.
    pub fn description(&self) -> &'static str {
        self.0.description
    }

    /// The theory, as the model's file names it.
    pub fn theory(&self) -> &'static str {
        self.0.theory_name
    }

    /// The unknown functions of x.
    pub fn fields(&self) -> Vec<&'static str> {
        self.0.fields.iter().map(|(name, _)| *name).collect()
    }

    /// The parameters of the theory, then those of the model.
    pub fn parameters(&self) -> &'static [Parameter] {
        self.0.theory.parameters
    }

    /// The theory's named starting shapes.
    pub fn starts(&self) -> Vec<&'static str> {
        self.0.theory.starts.iter().map(|(name, _)| *name).collect()
    }

    /// The numbers that a solution reports: the theory's results, then `energy_NAME` for each energy.
    pub fn result_names(&self) -> Vec<String> {
        let results = self
            .0
            .theory
            .results
            .iter()
            .map(|result| result.name.to_owned());
        results
            .chain(
                self.0
                    .theory
                    .energies
                    .iter()
                    .map(|energy| format!("energy_{}", energy.name)),
            )
            .collect()
    }

    /// The place of a result among [`Self::result_names`].
    ///
    /// # Errors
    ///
    /// If the model has no such result.
    pub fn result_index(&self, name: &str) -> Result<usize> {
        let names = self.result_names();
        names
            .iter()
            .position(|known| known == name)
            .ok_or_else(|| Error::unknown("result", name, names.iter().map(String::as_str)))
    }

    /// Whether a parameter or a result of the model's own has this `name`.
    pub(crate) fn has_name(&self, name: &str) -> bool {
        let theory = self.0.theory;
        theory
            .parameters
            .iter()
            .any(|parameter| parameter.name == name)
            || theory.results.iter().any(|result| result.name == name)
    }

    pub(crate) fn is_reaction(&self, result: usize) -> bool {
        self.0.theory.results.get(result).is_some_and(|output| {
            output
                .probes
                .iter()
                .any(|probe| matches!(probe, Probe::Reaction(_)))
        })
    }

    /// Whether the ansatz lets the section turn about the axis, with the parameters at their
    /// defaults. If it does not, a state that is called stable may still buckle by twisting.
    pub fn can_twist(&self) -> bool {
        let values = Values::unchecked(self.0.theory, self.defaults(), Vec::new());
        self.0.theory.judge_of_twisting.is_none()
            && Ansatz::of_model(self.0, values.all())
                .is_ok_and(|ansatz| ansatz.can_twist(self.0.theory))
    }

    /// The theory's unknown functions of x and y.
    pub fn unknowns(&self) -> Vec<&'static str> {
        self.0
            .theory
            .unknowns
            .iter()
            .map(|unknown| unknown.name)
            .collect()
    }

    /// Whether one of [`Self::result_names`] converges as fast as the energy, which an extreme does not.
    pub(crate) fn is_smooth(&self, result: usize) -> bool {
        self.0
            .theory
            .results
            .get(result)
            .is_none_or(|output| output.probes.iter().all(|probe| probe.is_smooth()))
    }

    /// The names that [`crate::Solution::profile`] takes.
    pub fn profile_names(&self) -> Vec<&'static str> {
        self.0
            .theory
            .profiles
            .iter()
            .map(|(name, _)| *name)
            .collect()
    }

    /// The names that [`crate::Solution::map`] takes.
    pub fn map_names(&self) -> Vec<String> {
        self.maps().into_iter().map(|(name, _)| name).collect()
    }

    /// The theory's functions of x and y, then each energy per area.
    pub(crate) fn maps(&self) -> Vec<(String, &'static Expression)> {
        let theory = self.0.theory;
        let maps = theory
            .maps
            .iter()
            .map(|(name, map)| ((*name).to_owned(), map));
        maps.chain(
            theory
                .energies
                .iter()
                .map(|energy| (format!("{}_density", energy.name), &energy.density)),
        )
        .collect()
    }

    pub(crate) fn defaults(&self) -> Vec<f64> {
        self.parameters()
            .iter()
            .map(|parameter| parameter.default)
            .collect()
    }

    /// Every parameter at its default, to be changed by numbers and expressions.
    pub fn settings(&self) -> Settings {
        Settings::new(self.0)
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Model").field(&self.name()).finish()
    }
}
