//! What a caller can choose about a solve.

use crate::{Error, Model, Number, Result, SavedSolution};

const MOST_ELEMENTS: usize = 50_000;
/// The Hessian may take this much memory, which limits the elements of a model with many fields.
const MOST_BYTES: usize = 1 << 30;
const TOLERANCES: std::ops::RangeInclusive<f64> = 1e-11..=0.1;

/// Which equilibrium is wanted.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub enum Start {
    /// The stable state reached by clamping gradually and then loading gradually.
    #[default]
    Flat,
    /// The equilibrium near one of the theory's shapes, such as `uniform`, stable or not.
    Named(String),
    /// The equilibrium on the branch of an earlier solution, stable or not.
    Saved(SavedSolution),
}

/// How to solve.
///
/// ```
/// use rodsmith::{Options, Start};
/// let options = Options::default().start(Start::Named("uniform".into())).tolerance(1e-8);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(crate) start: Start,
    pub(crate) elements: Option<usize>,
    pub(crate) tolerance: f64,
    pub(crate) switch: Option<usize>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            start: Start::Flat,
            elements: None,
            tolerance: 1e-6,
            switch: None,
        }
    }
}

impl Options {
    /// Where to start; [`Start::Flat`] by default.
    pub fn start(self, start: Start) -> Self {
        Self { start, ..self }
    }

    /// Uses a fixed graded mesh. The error is then neither estimated nor controlled.
    pub fn elements(self, count: usize) -> Self {
        Self {
            elements: Some(count),
            ..self
        }
    }

    /// The relative error in the tip values and energies to refine the mesh to; 1e-6 by default.
    pub fn tolerance(self, tolerance: f64) -> Self {
        Self { tolerance, ..self }
    }

    /// Makes [`crate::Case::trace`] take the side branch at the branch point with this number, from 1.
    pub fn switch_at(self, branch_point: usize) -> Self {
        Self {
            switch: Some(branch_point),
            ..self
        }
    }

    pub(crate) fn check(&self, model: &Model) -> Result<()> {
        let most = most_elements(model);
        if let Some(count) = self.elements.filter(|count| !(2..=most).contains(count)) {
            return Err(Error::Input(format!(
                "{count} elements: the limits for `{}` are 2 and {most}",
                model.name()
            )));
        }
        if !TOLERANCES.contains(&self.tolerance) {
            let [given, least, greatest] =
                [self.tolerance, *TOLERANCES.start(), *TOLERANCES.end()].map(Number);
            return Err(Error::Input(format!(
                "tolerance {given}: the limits are {least} and {greatest}"
            )));
        }
        match &self.start {
            Start::Named(name) if !model.starts().contains(&name.as_str()) => Err(Error::unknown(
                "start",
                name,
                ["flat"].into_iter().chain(model.starts()),
            )),
            Start::Saved(saved) => saved.check_unknowns(model),
            _ => Ok(()),
        }
    }

    /// Newton's method must be well below the mesh's error, for that error to be measured.
    pub(crate) fn newton_tolerance(&self) -> f64 {
        (0.1 * self.tolerance).clamp(1e-12, 1e-7)
    }
}

pub(super) fn most_elements(model: &Model) -> usize {
    MOST_ELEMENTS.min(MOST_BYTES / (size_of::<f64>() * (4 * model.0.fields.len()).pow(2)))
}
