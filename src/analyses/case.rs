//! A model with checked values for its parameters.

use std::fmt;

use crate::error::Result;
use crate::model::catalogue::Model;
use crate::model::rod::{Modes, Rod};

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
        Case::new(self, self.assign(self.defaults(), values)?)
    }

    /// The model with every parameter at its default.
    ///
    /// # Errors
    ///
    /// If the model's own defaults are outside their ranges.
    pub fn default_case(&self) -> Result<Case> {
        Case::new(self, self.defaults())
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

impl Case {
    pub(crate) fn new(model: &Model, parameters: Vec<f64>) -> Result<Self> {
        Rod::new(model.0, parameters, Modes::Own).map(Self::from)
    }

    /// The model.
    pub fn model(&self) -> &Model {
        &self.model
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
            .map(|(_, value)| value)
    }

    /// The same case with some parameters changed.
    ///
    /// # Errors
    ///
    /// As for [`Model::case`].
    pub fn with<S: AsRef<str>>(&self, values: &[(S, f64)]) -> Result<Self> {
        let parameters = self
            .model
            .assign(self.rod.values.parameters().to_vec(), values)?;
        self.rod.with_parameters(parameters).map(Self::from)
    }

    /// The length of the strip.
    pub fn length(&self) -> f64 {
        self.rod.length()
    }

    /// The width of the strip.
    pub fn width(&self) -> f64 {
        self.rod.width()
    }

    /// The unknown functions of x: the model's, unless other modes have replaced its ansatz.
    pub fn fields(&self) -> &[&'static str] {
        &self.rod.ansatz.names
    }

    /// The order of the theory's hierarchy that has replaced the model's ansatz, if one has.
    pub fn order(&self) -> Option<usize> {
        match self.rod.modes {
            Modes::Hierarchy(order) => Some(order.value),
            Modes::Own | Modes::Given(_) => None,
        }
    }

    /// Whether the modes let the section turn about the axis. If not, a verdict of stability says
    /// nothing of twisting.
    pub fn can_twist(&self) -> bool {
        self.rod.ansatz.can_twist(self.rod.theory())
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
