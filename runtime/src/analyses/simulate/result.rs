//! The result of a simulation.

use serde::{Deserialize, Serialize};

use crate::analyses::trace::result::Ending;
use crate::elements::mesh::state::State;
use crate::error::{Error, Result};
use crate::results::solution::Solution;
use crate::setup::case::Case;

/// A strip's motion; see [`Case::simulate`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Motion {
    /// The times of the frames. They are equally spaced from zero.
    pub times: Vec<f64>,
    /// The case's results, the reactions to what else it prescribes, its energies, and the parameters that change.
    pub histories: Vec<TimeHistory>,
    /// How far it can be trusted.
    pub accuracy: MotionAccuracy,
    /// [`Ending::Reached`], [`Ending::Stalled`] or [`Ending::Interrupted`].
    pub ending: Ending,
    pub(crate) warnings: Vec<String>,
    /// The case just before it starts to move.
    pub(crate) case: Case,
    pub(crate) frames: Vec<Frame>,
}

/// The strip at one of the times.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Frame {
    pub parameters: Vec<f64>,
    pub state: State,
}

/// One quantity in the course of a [`Motion`]. It is NaN where it is undefined.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TimeHistory {
    /// Such as `tip_slope` or `energy_kinetic`.
    pub name: String,
    /// At each frame.
    #[serde(deserialize_with = "with_nan_for_null")]
    pub values: Vec<f64>,
    /// The greatest error in those, in their own units; `None` if only one run came to an end.
    pub error: Option<f64>,
    /// Its least and its greatest value, between the frames too; `None` if it is never defined.
    pub extremes: Option<[Occurrence; 2]>,
    /// When a released parameter first changes its sign, as a hinge's angle does when it locks.
    pub first_zero: Option<Occurrence>,
}

fn with_nan_for_null<'a, D: serde::Deserializer<'a>>(
    reader: D,
) -> std::result::Result<Vec<f64>, D::Error> {
    let values = Vec::<Option<f64>>::deserialize(reader)?;
    Ok(values
        .into_iter()
        .map(|value| value.unwrap_or(f64::NAN))
        .collect())
}

/// A value in a [`TimeHistory`], and its time. The errors are absolute.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Occurrence {
    /// The value.
    pub value: f64,
    /// Its error, if that is known.
    pub error: Option<f64>,
    /// Its time.
    pub t: f64,
    /// The error of that, if it is known.
    pub t_error: Option<f64>,
}

/// The measured errors of a [`Motion`], and the work that it took.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MotionAccuracy {
    /// The greater of two errors: that in the displacement at any time, as a share of the greatest displacement, and
    /// [`Self::energy_error`]. It is `None` if only one run came to an end.
    pub estimated_error: Option<f64>,
    /// The most that the balance of energy is off at any time, as a share of the greatest energy that the motion holds or has dissipated.
    pub energy_error: f64,
    /// The time up to which the tolerance is met, if that is known.
    pub good_until: Option<f64>,
    /// The time steps of the run that is reported.
    pub steps: usize,
    /// The most elements that this run had.
    pub elements: usize,
    /// The Newton iterations of all runs.
    pub iterations: usize,
}

impl Motion {
    /// The case just before it starts to move.
    pub fn case(&self) -> &Case {
        &self.case
    }

    /// The history with this `name`.
    ///
    /// # Errors
    ///
    /// If there is none.
    pub fn history(&self, name: &str) -> Result<&TimeHistory> {
        let names = self.histories.iter().map(|history| history.name.as_str());
        self.histories
            .iter()
            .find(|history| history.name == name)
            .ok_or_else(|| Error::unknown("result", name, names))
    }

    /// Where the points of the grid of `x` and `y` are at the `frame` with this index, with y running fastest.
    ///
    /// # Errors
    ///
    /// If there is no such frame, or a point is off the strip.
    pub fn positions(&self, frame: usize, x: &[f64], y: &[f64]) -> Result<Vec<[f64; 3]>> {
        self.shape(frame)?.positions(x, y)
    }

    /// One of the theory's functions of x, such as `chi`, at each of `x` in the `frame` with this index.
    ///
    /// # Errors
    ///
    /// If there is no such frame or profile, or a point is off the strip.
    pub fn profile(&self, frame: usize, name: &str, x: &[f64]) -> Result<Vec<f64>> {
        self.shape(frame)?.profile(name, x)
    }

    /// A frame in the form that pictures are drawn from.
    pub(crate) fn shape(&self, frame: usize) -> Result<Solution> {
        let Frame { parameters, state } = self.frames.get(frame).ok_or_else(|| {
            Error::Input(format!(
                "there is no frame {frame}: they are numbered from 0 to {}",
                self.frames.len() - 1
            ))
        })?;
        let rod = &self.case.rod;
        Ok(Solution::of_shape(
            rod.with_values(rod.values.changed(|p| p.copy_from_slice(parameters))),
            state.clone(),
        ))
    }
}
