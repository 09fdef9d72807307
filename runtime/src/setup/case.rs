//! A model with checked values for its parameters.

use crate::model::parameters::Values;
use std::fmt;
use std::sync::Arc;

use crate::error::Result;
use crate::model::catalogue::Model;
use crate::model::rod::{Modes, Rod};
use crate::model::settings::Settings;

/// A model and a valid value for each of its parameters. Make one with [`Model::case`].
#[derive(Clone)]
pub struct Case {
    model: Model,
    pub(crate) rod: Rod,
}

impl Model {
    /// The model with the given parameters, and the defaults for the others. If a name comes
    /// twice, the later value holds.
    ///
    /// # Errors
    ///
    /// On an unknown name, or a value that is not finite or is outside its range.
    pub fn case<S: AsRef<str>>(&self, values: &[(S, f64)]) -> Result<Case> {
        self.settings().with(values)?.case()
    }

    /// The model with every parameter at its default.
    ///
    /// # Errors
    ///
    /// If the model's own defaults are outside their ranges.
    pub fn default_case(&self) -> Result<Case> {
        self.settings().case()
    }
}

impl From<Rod> for Case {
    fn from(rod: Rod) -> Self {
        Self {
            model: Model::new(rod.definition),
            rod,
        }
    }
}

impl Settings {
    /// The case that has these values.
    ///
    /// # Errors
    ///
    /// If expressions follow each other in a circle, or a value is not finite or is outside its range.
    pub fn case(&self) -> Result<Case> {
        self.clone().case_with(None)
    }

    /// With the modes of the rod that it is `like`, or else with the model's own.
    fn case_with(self, like: Option<&Rod>) -> Result<Case> {
        let mut values = self.values()?;
        values.truncate(self.definition.theory.parameters.len());
        let theory = self.definition.theory;
        let stretches =
            self.stretches(|| Values::unchecked(theory, values.clone(), Vec::new()).length())?;
        let section = self.section(&values)?;
        let (values, modes) = match like {
            Some(rod) => (rod.values.like(values, stretches), rod.modes.clone()),
            None => (Values::unchecked(theory, values, stretches), Modes::Own),
        };
        let mut rod = Rod::new(
            self.definition,
            values.with_section(section).checked()?,
            modes,
        )?;
        if let Some(like) = like {
            rod = Rod {
                stresses: like.stresses,
                ..rod.sharing_tables_with(like)
            };
        }
        Ok(Rod {
            settings: Some(Arc::new(self.smooth_from(None))),
            ..rod
        }
        .into())
    }

    fn with<S: AsRef<str>>(mut self, values: &[(S, f64)]) -> Result<Self> {
        for (name, value) in values {
            self.set_value(name.as_ref(), *value)?;
        }
        Ok(self)
    }
}

impl Case {
    /// The numbers and expressions that its values come from.
    pub fn settings(&self) -> Settings {
        self.rod.settings.as_deref().cloned().unwrap_or_else(|| {
            let mut settings = self.model.settings();
            self.rod
                .values
                .parameters()
                .iter()
                .enumerate()
                .for_each(|(index, &value)| settings.put(index, value));
            settings
        })
    }

    /// The names that the plies and the panels bring, such as a ply's angle, and their values.
    pub fn angles(&self) -> Vec<(&'static str, f64)> {
        let (count, Some(settings)) = (self.model.parameters().len(), &self.rod.settings) else {
            return Vec::new();
        };
        let names = settings.names();
        if names.len() == count {
            return Vec::new();
        }
        names
            .into_iter()
            .zip(settings.values().unwrap_or_default())
            .skip(count)
            .collect()
    }

    /// The curvature, times the width, that the clamp imposes across the section; `None` if the
    /// model's conditions have no such parameter.
    pub fn clamp_curvature(&self) -> Option<f64> {
        self.rod.clamp().map(|[imposed, _]| imposed)
    }

    /// The model.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The model's name, or `custom` if [other modes](Self::with_modes) have replaced its ansatz.
    pub fn name(&self) -> &'static str {
        match self.rod.modes {
            Modes::Given(_) => "custom",
            _ => self.model.name(),
        }
    }

    /// Every parameter and its value.
    pub fn parameters(&self) -> Vec<(&'static str, f64)> {
        self.rod
            .values
            .named()
            .take(self.model.parameters().len())
            .collect()
    }

    /// The value of a parameter, or of a constant of the theory such as `D`.
    pub fn value(&self, name: &str) -> Option<f64> {
        self.rod
            .values
            .named()
            .find(|(known, _)| *known == name)
            .or_else(|| self.angles().into_iter().find(|(known, _)| *known == name))
            .map(|(_, value)| value)
    }

    /// The same case with some parameters changed. Those that follow them change too.
    ///
    /// # Errors
    ///
    /// As for [`Model::case`].
    pub fn with<S: AsRef<str>>(&self, values: &[(S, f64)]) -> Result<Self> {
        self.settings().with(values)?.case_with(Some(&self.rod))
    }

    /// A case whose [`Self::with`] continues each expression in the time smoothly from this `time`.
    pub(crate) fn smooth_from(&self, time: f64) -> Self {
        let settings = Some(Arc::new(self.settings().smooth_from(Some(time))));
        Rod {
            settings,
            ..self.rod.clone()
        }
        .into()
    }

    /// The length of the strip.
    pub fn length(&self) -> f64 {
        self.rod.length()
    }

    /// The width of the strip, with the plain value of a parameter that varies. That of panels is the sum of theirs.
    pub fn width(&self) -> f64 {
        self.rod.width()
    }

    /// The true width at `x`.
    pub fn width_at(&self, x: f64) -> f64 {
        self.rod.width() * self.rod.values.taper(x)
    }

    /// For each panel, the y/width of evenly spaced points from edge to edge. A plain strip is one panel with so many
    /// `intervals`, and a narrow panel has fewer.
    pub fn places_across(&self, intervals: usize) -> Vec<Vec<f64>> {
        self.rod.even_places(intervals)
    }

    /// The unknown functions of x: the model's, unless other modes have replaced its ansatz.
    pub fn fields(&self) -> &[&'static str] {
        &self.rod.ansatz.names
    }

    /// The order of the theory's hierarchy that has replaced the model's ansatz, if one has.
    pub fn order(&self) -> Option<usize> {
        self.rod.order().map(|order| order.value)
    }

    /// What its theory's hierarchy tends to. That is a 2D shell only if no unknown is a function of x alone.
    pub(crate) fn limit_in_words(&self) -> String {
        let mut unknowns = self.rod.theory().unknowns.iter();
        let is_shell = unknowns.all(|unknown| unknown.degree[0] > 0);
        let kind = if is_shell { "2D shell" } else { "limit" };
        format!("the {kind} of the theory `{}`", self.model().theory())
    }

    /// Whether the width modes let the section turn about the axis, in a theory that can judge that. If not, a state that is
    /// called stable may still buckle by twisting.
    pub fn can_twist(&self) -> bool {
        self.rod.theory().judge_of_twisting.is_none()
            && self.rod.ansatz.can_twist(self.rod.theory())
    }
}

impl fmt::Debug for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Case")
            .field("model", &self.model)
            .field("fields", &self.fields())
            .field("parameters", &self.parameters())
            .finish()
    }
}
