//! A whole result as bytes, to hand to another process of the same build.

use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::analyses::boundary::result::{Boundary, BoundaryPoint, CriticalKind};
use crate::analyses::modes::{Spectrum, Vibration};
use crate::analyses::simulate::result::{Frame, Motion, MotionAccuracy, TimeHistory};
use crate::analyses::trace::result::{Ending, Event, Peak, Trace};
use crate::elements::mesh::state::State;
use crate::elements::problem::Problem;
use crate::elements::system::System;
use crate::error::{Error, Result};
use crate::model::ansatz::interned;
use crate::model::hierarchy::Order;
use crate::model::panels::modes::PanelModes;
use crate::model::rod::{Modes, Stresses};
use crate::numerics::stability::{Equilibrium, Stability};
use crate::results::lowest_mode::LowestMode;
use crate::results::sensitivity::Sensitivity;
use crate::results::solution::{History, Solution};
use crate::setup::case::Case;

#[derive(Serialize, Deserialize)]
struct Packed {
    hash: String,
    values: Vec<(String, f64)>,
    order: Option<(usize, bool)>,
    of_panels: Option<PanelModes>,
    #[serde(default)]
    resisted: Vec<String>,
    reports_stress: bool,
    state: State,
    stability: Stability,
    history: History,
}

/// A result that can be restored exactly, as Python's `pickle` does. Only a build with the same
/// model can do that: to keep a solution, use a [`crate::SavedSolution`].
pub trait Pack: Sized {
    /// All that [`Pack::unpack`] needs besides the case.
    fn pack(&self) -> Vec<u8>;

    /// What was packed, where `case` is the one that it came from.
    ///
    /// # Errors
    ///
    /// If the bytes are damaged, or the model is another.
    fn unpack(case: &Case, bytes: &[u8]) -> Result<Self>;
}

fn foreign(case: &Case) -> Error {
    Error::Input(format!(
        "this result is not from the present build of `{}`; to keep a solution across builds, save it as a file",
        case.model().name()
    ))
}

fn write(packed: &impl Serialize) -> Vec<u8> {
    serde_json::to_vec(packed).expect("plain data")
}

fn read<T: DeserializeOwned>(case: &Case, bytes: &[u8]) -> Result<T> {
    serde_json::from_slice(bytes).map_err(|_| foreign(case))
}

impl Packed {
    fn new(solution: &Solution) -> Self {
        let case = solution.case();
        let mut values = [case.parameters(), case.angles()].concat();
        let of_panels = case.settings().set_by_panels();
        values.retain(|(name, _)| {
            of_panels
                .iter()
                .all(|&index| case.model().parameters()[index].name != *name)
        });
        Self {
            hash: case.model().hash().to_owned(),
            values: values
                .into_iter()
                .map(|(name, value)| (name.to_owned(), value))
                .collect(),
            order: match case.rod.modes {
                Modes::Hierarchy(Order { value, odd }) => Some((value, odd)),
                _ => None,
            },
            of_panels: match &case.rod.modes {
                Modes::OfPanels(chosen) => Some(PanelModes::clone(chosen)),
                _ => None,
            },
            resisted: case
                .rod
                .resisted
                .iter()
                .map(|&name| name.to_owned())
                .collect(),
            reports_stress: case.rod.stresses == Stresses::Reported,
            state: solution.state.clone(),
            stability: solution.stability,
            history: solution.history.clone(),
        }
    }

    fn restore(mut self, case: &Case) -> Result<Solution> {
        if self.hash != case.model().hash() {
            return Err(foreign(case));
        }
        self.values
            .retain(|(name, value)| case.value(name) != Some(*value));
        let mut rod = case.with(&self.values)?.rod;
        if let Some((value, odd)) = self.order {
            let order = Order { value, odd };
            order.check()?;
            rod = rod.with_modes(Modes::Hierarchy(order))?;
        }
        if let Some(chosen) = self.of_panels {
            rod = rod.with_modes(Modes::OfPanels(Arc::new(chosen)))?;
        }
        rod.resisted = self.resisted.iter().map(|name| interned(name)).collect();
        if self.reports_stress {
            rod.stresses = Stresses::Reported;
        }
        if !self.state.has_fields(rod.fields()) {
            return Err(foreign(case));
        }
        let mut system = System::new(&Problem::whole(&rod), self.state.mesh);
        Ok(Solution::new(
            &mut system,
            Equilibrium {
                u: self.state.unknowns,
                stability: self.stability,
            },
            self.history,
        ))
    }
}

impl Pack for Solution {
    fn pack(&self) -> Vec<u8> {
        write(&Packed::new(self))
    }

    fn unpack(case: &Case, bytes: &[u8]) -> Result<Self> {
        read::<Packed>(case, bytes)?.restore(case)
    }
}

#[derive(Serialize, Deserialize)]
struct PackedTrace {
    parameter: String,
    points: Vec<Packed>,
    events: Vec<Event>,
    ending: Ending,
    /// Each peak's result, value, error and point.
    peaks: Vec<(String, f64, Option<f64>, usize)>,
    #[serde(default)]
    arrivals: Vec<usize>,
    #[serde(default)]
    after_last_event: Option<Stability>,
}

impl Pack for Trace {
    fn pack(&self) -> Vec<u8> {
        let peak = |peak: &Peak| (peak.result.to_owned(), peak.value, peak.error, peak.point);
        write(&PackedTrace {
            parameter: self.parameter.to_owned(),
            points: self.points.iter().map(Packed::new).collect(),
            events: self.events.clone(),
            ending: self.ending,
            peaks: self.peaks.iter().map(peak).collect(),
            arrivals: self.arrivals.clone(),
            after_last_event: self.after_last_event,
        })
    }

    fn unpack(case: &Case, bytes: &[u8]) -> Result<Self> {
        let packed: PackedTrace = read(case, bytes)?;
        let peak = |(result, value, error, point): (String, _, _, _)| Peak {
            result: interned(&result),
            value,
            error,
            point,
        };
        Ok(Self {
            parameter: interned(&packed.parameter),
            points: packed
                .points
                .into_iter()
                .map(|point| point.restore(case))
                .collect::<Result<_>>()?,
            events: packed.events,
            ending: packed.ending,
            peaks: packed.peaks.into_iter().map(peak).collect(),
            arrivals: packed.arrivals,
            after_last_event: packed.after_last_event,
        })
    }
}

#[derive(Serialize, Deserialize)]
struct PackedBoundary {
    parameters: [String; 2],
    /// Each point's two values, kind, error and solution.
    points: Vec<([f64; 2], CriticalKind, Option<f64>, Packed)>,
    ending: Ending,
}

impl Pack for Boundary {
    fn pack(&self) -> Vec<u8> {
        let point = |point: &BoundaryPoint| {
            (
                [point.value, point.along],
                point.kind,
                point.error,
                Packed::new(&point.solution),
            )
        };
        write(&PackedBoundary {
            parameters: [self.parameter, self.along].map(str::to_owned),
            points: self.points.iter().map(point).collect(),
            ending: self.ending,
        })
    }

    fn unpack(case: &Case, bytes: &[u8]) -> Result<Self> {
        let packed: PackedBoundary = read(case, bytes)?;
        let point = |([value, along], kind, error, solution): ([f64; 2], _, _, Packed)| {
            Ok(BoundaryPoint {
                value,
                along,
                kind,
                error,
                solution: solution.restore(case)?,
            })
        };
        Ok(Self {
            parameter: interned(&packed.parameters[0]),
            along: interned(&packed.parameters[1]),
            points: packed
                .points
                .into_iter()
                .map(point)
                .collect::<Result<_>>()?,
            ending: packed.ending,
        })
    }
}

#[derive(Serialize, Deserialize)]
struct PackedSpectrum {
    solution: Packed,
    state: State,
    modes: Vec<PackedMode>,
}

/// Its eigenvalue, frequency, error, shape and sensitivities.
type PackedMode = (f64, Option<f64>, Option<f64>, State, Vec<Sensitivity>);

impl Pack for Spectrum {
    fn pack(&self) -> Vec<u8> {
        let mode = |mode: &Vibration| {
            (
                mode.eigenvalue,
                mode.frequency,
                mode.error,
                mode.shape.shape.clone(),
                mode.sensitivities.clone(),
            )
        };
        write(&PackedSpectrum {
            solution: Packed::new(&self.solution),
            state: self.state.clone(),
            modes: self.modes.iter().map(mode).collect(),
        })
    }

    fn unpack(case: &Case, bytes: &[u8]) -> Result<Self> {
        let packed: PackedSpectrum = read(case, bytes)?;
        let solution = packed.solution.restore(case)?;
        let mode = |(eigenvalue, frequency, error, shape, sensitivities)| Vibration {
            sensitivities,
            eigenvalue,
            frequency,
            error,
            shape: LowestMode {
                eigenvalue,
                case: solution.case().clone(),
                shape,
            },
        };
        Ok(Self {
            modes: packed.modes.into_iter().map(mode).collect(),
            state: packed.state,
            solution,
        })
    }
}

#[derive(Serialize, Deserialize)]
struct PackedMotion {
    /// The first frame, which brings the case and its width modes.
    start: Packed,
    times: Vec<f64>,
    histories: Vec<TimeHistory>,
    accuracy: MotionAccuracy,
    ending: Ending,
    warnings: Vec<String>,
    frames: Vec<Frame>,
}

impl Pack for Motion {
    fn pack(&self) -> Vec<u8> {
        let Self {
            times,
            histories,
            accuracy,
            ending,
            warnings,
            case,
            frames,
        } = self.clone();
        let start = Packed::new(&Solution::of_shape(case.rod, frames[0].state.clone()));
        write(&PackedMotion {
            start,
            times,
            histories,
            accuracy,
            ending,
            warnings,
            frames,
        })
    }

    fn unpack(case: &Case, bytes: &[u8]) -> Result<Self> {
        let PackedMotion {
            start,
            times,
            histories,
            accuracy,
            ending,
            warnings,
            frames,
        } = read(case, bytes)?;
        let case = start.restore(case)?.case().clone();
        let fits = |frame: &Frame| {
            frame.state.has_fields(case.fields().len())
                && frame.parameters.len() == case.parameters().len()
        };
        let counts = histories
            .iter()
            .map(|history| history.values.len())
            .chain([frames.len()]);
        if times.is_empty()
            || !frames.iter().all(fits)
            || counts.into_iter().any(|count| count != times.len())
        {
            return Err(foreign(&case));
        }
        Ok(Self {
            times,
            histories,
            accuracy,
            ending,
            warnings,
            case,
            frames,
        })
    }
}
