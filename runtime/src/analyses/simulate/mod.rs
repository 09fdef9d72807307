//! A strip's motion in time.
//!
//! The errors of the single steps say little about the error at the end. So the whole motion is run again and again, each
//! time with steps half as long and on finer meshes, until two runs agree to the tolerance. A first, rough run only finds the
//! sizes that errors are relative to.

mod extremes;
mod quantities;
mod record;
mod request;
pub(crate) mod result;

use std::rc::Rc;

use self::quantities::Quantities;
use self::record::{CHECKS, Check, Record, Recorder};
use self::request::Request;
use self::result::{Motion, MotionAccuracy, TimeHistory};
use super::common::messages;
use super::common::options::Options;
use super::trace::result::Ending;
use crate::elements::constraints::release::Release;
use crate::elements::problem::Problem;
use crate::elements::system::System;
use crate::error::{Error, Result};
use crate::math::vectors::minus;
use crate::number::Number;
use crate::numerics::adaptivity::{self, Refinable};
use crate::results::solution::Solution;
use crate::setup::case::Case;
use crate::solver::Solver;
use crate::solver::motion::control::{Accuracy, Run, Scales};
use crate::solver::motion::stage::Forcing;
use crate::solver::motion::strip::MovingStrip;
use crate::solver::progress::IterationCounter;

struct Settings {
    default_tolerance: f64,
    /// A method of second order would take millions of steps for less than this.
    least_tolerance: f64,
    /// The local tolerance of the first run is the tolerance to this power, as suits a few periods of a vibration…
    first_power: f64,
    /// …but no more than this, which the rough run has too.
    roughest: f64,
    /// A shock puts energy into vibrations that are too quick for any step in reach. So a run whose balance is off by this
    /// share of its energy is finished roughly, and is the last one unless it is the first.
    hopeless_imbalance: f64,
    /// Steps that are half as long leave a quarter of the error, so that is a third of the change. It is taken as this share.
    share_of_change: f64,
    /// The runs stop if one leaves more than this share of the [shortfall](Comparison::shortfall), or after so many.
    stagnation: f64,
    most_runs: usize,
}

const SETTINGS: Settings = Settings {
    default_tolerance: 1e-3,
    least_tolerance: 1e-7,
    first_power: 1.5,
    roughest: 1e-3,
    hopeless_imbalance: 0.05,
    share_of_change: 0.5,
    stagnation: 0.6,
    most_runs: 8,
};

/// A step's error goes as its cube, so this factor on the local tolerance halves it.
const HALVING: f64 = 0.125;

impl Case {
    /// The motion from t = 0 to `until`. The strip starts at rest, in the equilibrium that `options` asks for, with the
    /// values that its parameters have just before t = 0. Any of them may be an expression in `t`.
    ///
    /// ```
    /// let mut settings = rodsmith::model("deep")?.settings();
    /// settings.set("k0", "0")?;
    /// settings.set("force", "1e-9*step(-t)")?;
    /// let motion = settings.case()?.simulate(5e4, &rodsmith::Options::default().frames(10))?;
    /// let [least, greatest] = motion.history("tip_deflection")?.extremes.unwrap();
    /// assert!(least.value < -0.9 * greatest.value);
    /// # Ok::<(), rodsmith::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Case::solve_with`]; if an option is beyond its limits, or the theory has no mass; and if a parameter is
    /// released that prescribes nothing, or one jumps that does. A motion that is lost later is no error: see [`Motion::ending`].
    pub fn simulate(&self, until: f64, options: &Options) -> Result<Motion> {
        let tolerance = options.tolerance.unwrap_or(SETTINGS.default_tolerance);
        if tolerance < SETTINGS.least_tolerance {
            return Err(Error::Input(format!(
                "tolerance {}: the least for a motion is {}",
                Number(tolerance),
                Number(SETTINGS.least_tolerance)
            )));
        }
        let options = &options.clone().tolerance(tolerance);
        let request = Request::new(self, until, options)?;
        let start = request.case.solve_with(&options.without_order())?;
        let mut simulation = Simulation {
            quantities: Quantities::new(&request.case, &request.released, &request.changing),
            counter: IterationCounter::new(&options.watch, usize::MAX),
            request: &request,
            start: &start,
            options,
        };

        let rough = simulation.run(SETTINGS.roughest, None)?;
        let first = simulation.run(
            simulation.first_local_tolerance(),
            Some(rough.record.scales),
        )?;
        if !simulation.is_whole(&first) {
            let further = if first.record.time >= rough.record.time {
                &first
            } else {
                &rough
            };
            return simulation.motion(further, None);
        }
        let settings = adaptivity::Settings {
            tolerance,
            most_rounds: SETTINGS.most_runs,
            stagnation: SETTINGS.stagnation,
            ..adaptivity::Settings::DEFAULT
        };
        let best = adaptivity::refine(&mut simulation, &first, &settings)
            .map_or_else(|unfinished| unfinished.best.map(|best| *best), Some);
        match best {
            Some(round) => simulation.motion(&round.fine, Some(&round.coarse)),
            None => simulation.motion(&first, None),
        }
    }
}

/// One run, and its local tolerance.
#[derive(Clone)]
struct Level {
    local_tolerance: f64,
    record: Rc<Record>,
}

/// The errors of a run, from the one before it.
struct Comparison {
    error: f64,
    /// The share of the duration for which the tolerance is met.
    good_share: f64,
}

impl Comparison {
    /// It is within the tolerance just when the error is. Once two runs are wholly out of phase, shorter steps do not lower the
    /// error at first, but they do lengthen the time for which it is small. In a chaotic motion they do neither.
    fn shortfall(&self) -> f64 {
        self.error / self.good_share.max(1.0 / CHECKS as f64)
    }
}

struct Simulation<'a> {
    request: &'a Request,
    start: &'a Solution,
    options: &'a Options,
    quantities: Quantities,
    counter: IterationCounter,
}

impl Refinable for Simulation<'_> {
    type Solution = Level;
    type Failure = ();

    fn halve(&mut self, coarse: &Level) -> std::result::Result<Level, ()> {
        let is_hopeless = coarse.record.is_imbalanced(SETTINGS.hopeless_imbalance);
        if is_hopeless && coarse.local_tolerance < self.first_local_tolerance() {
            return Err(());
        }
        let fine = self.run(HALVING * coarse.local_tolerance, Some(coarse.record.scales));
        fine.ok().filter(|fine| self.is_whole(fine)).ok_or(())
    }

    fn error(&mut self, coarse: &Level, fine: &Level) -> f64 {
        self.compare(&coarse.record, &fine.record).shortfall()
    }
}

impl Simulation<'_> {
    fn first_local_tolerance(&self) -> f64 {
        self.options
            .mesh_tolerance()
            .powf(SETTINGS.first_power)
            .min(SETTINGS.roughest)
    }

    fn is_whole(&self, level: &Level) -> bool {
        level.record.frames.len() == self.request.frame_times.len()
    }

    /// Follows the motion as far as it can be followed.
    fn run(&mut self, local_tolerance: f64, scales: Option<Scales>) -> Result<Level> {
        let (
            Request {
                case,
                timeline,
                frame_times,
                released,
                ..
            },
            start,
        ) = (self.request, self.start);
        let (rod, tolerance) = (&start.case().rod, self.options.mesh_tolerance());
        let accuracy = Accuracy {
            local_tolerance,
            scales,
            adapts_mesh: self.options.elements.is_none(),
        };
        let system = System::new(&Problem::whole(rod), start.state.mesh.clone());
        let mut solver = Solver::new(system, tolerance, self.counter.clone());
        let at_rest = accuracy.at_rest(&mut solver, &start.state, start.stability);
        let at_rest = match (at_rest, solver.counter.halt) {
            (Ok(u), _) => u,
            (Err(cause), None) => return Err(messages::refinement_failure(cause, tolerance)),
            (Err(_), Some(_)) => {
                self.counter = solver.counter;
                return Ok(Level {
                    local_tolerance,
                    record: Rc::default(),
                });
            }
        };

        let forcing = Forcing {
            rods: &|time| Some(case.at_time(time).ok()?.rod),
            releases: Release::all(rod, released),
            damping: self.options.damping,
            viscosity: self.options.viscosity,
        };
        let (strip, first) = MovingStrip::at_rest(&mut solver, &forcing, &at_rest);
        let mut run = Run::new(strip, first, timeline, accuracy);
        let mut recorder = Recorder {
            quantities: &self.quantities,
            frame_times,
            record: Record::default(),
        };
        run.follow(|run, here, next| {
            recorder.record.scales = run.expected_scales();
            if recorder.record.is_imbalanced(SETTINGS.hopeless_imbalance) {
                run.set_local_tolerance(SETTINGS.roughest);
            }
            recorder.add_step(run, here, next)
        });
        let record = Record {
            scales: run.scales,
            ..recorder.record
        };
        self.counter = solver.counter;
        Ok(Level {
            local_tolerance,
            record: Rc::new(record),
        })
    }

    fn compare(&self, coarse: &Record, fine: &Record) -> Comparison {
        let (rod, tolerance) = (&self.start.case().rod, self.options.mesh_tolerance());
        // Any mesh serves for the size of a difference, if it is as fine as those of the runs.
        let mesh = fine
            .checks
            .iter()
            .map(|check| &check.displacement.mesh)
            .fold(self.start.state.mesh.clone(), |mesh, other| {
                mesh.merged(other)
            });
        let mut system = System::new(&Problem::whole(rod), mesh.clone());
        let error = |(coarse, check): (&Check, &Check)| {
            let [coarse, refined] =
                [coarse, check].map(|check| check.displacement.on(&mesh, rod.length()));
            let of_displacement = SETTINGS.share_of_change
                * system.mass_norm(&minus(&refined, &coarse))
                / fine.scales.displacement;
            of_displacement.max(check.imbalance / fine.energy())
        };
        let errors: Vec<f64> = coarse.checks.iter().zip(&fine.checks).map(error).collect();
        Comparison {
            error: errors.iter().copied().fold(0.0, f64::max),
            good_share: errors
                .iter()
                .take_while(|&&error| error <= tolerance)
                .count() as f64
                / errors.len() as f64,
        }
    }

    /// The result from one `level`, with its errors from a `coarser` one.
    fn motion(&self, level: &Level, coarser: Option<&Level>) -> Result<Motion> {
        let (record, coarser, request) = (
            &*level.record,
            coarser.map(|coarser| &*coarser.record),
            self.request,
        );
        let ending = match self.counter.halt {
            Some(_) => Ending::Interrupted,
            None if self.is_whole(level) => Ending::Reached,
            None => Ending::Stalled,
        };
        if record.frames.is_empty() {
            return Err(self.counter.halt.map_or_else(
                || Error::NoSolution("even the shortest first step in time fails".to_owned()),
                messages::halted,
            ));
        }
        let comparison = coarser.map(|coarser| self.compare(coarser, record));
        let accuracy = MotionAccuracy {
            estimated_error: comparison.as_ref().map(|comparison| comparison.error),
            energy_error: record.imbalance / record.energy(),
            good_until: comparison.map(|comparison| {
                comparison.good_share * request.frame_times[request.frame_times.len() - 1]
            }),
            steps: record.steps,
            elements: record.most_elements,
            iterations: self.start.iterations() + self.counter.iterations,
        };
        let mut warnings = self.start.warnings();
        warnings.extend(
            record
                .warnings
                .iter()
                .filter(|warning| !self.start.warnings().contains(warning))
                .cloned(),
        );
        if !self.start.is_stable() {
            warnings
                .push("the start is unstable, so a real strip would leave it sooner".to_owned());
        }
        Ok(Motion {
            times: request.frame_times[..record.frames.len()].to_vec(),
            histories: (0..self.quantities.names.len())
                .map(|index| self.history(index, record, coarser))
                .collect(),
            accuracy,
            ending,
            warnings,
            case: self.start.case().clone(),
            frames: record.frames.clone(),
        })
    }

    /// The history of the quantity with this `index`.
    fn history(&self, index: usize, record: &Record, coarser: Option<&Record>) -> TimeHistory {
        let (name, parameters) = (
            &self.quantities.names[index],
            self.request.case.model().parameters(),
        );
        let error = |change: f64| SETTINGS.share_of_change * change.abs();
        let greatest_error = |coarser: &Record| {
            let changes = record
                .values
                .iter()
                .zip(&coarser.values)
                .map(|(fine, coarse)| fine[index] - coarse[index]);
            changes.map(error).fold(0.0, f64::max)
        };
        let (extremes, others) = (
            &record.extremes[index],
            coarser.map(|coarser| &coarser.extremes[index]),
        );
        let is_released = self
            .request
            .released
            .iter()
            .any(|&parameter| parameters[parameter].name == name);
        TimeHistory {
            name: name.clone(),
            values: record
                .values
                .iter()
                .map(|values| values[index] + 0.0)
                .collect(),
            error: coarser.map(greatest_error),
            extremes: extremes.least_and_greatest(others, error),
            first_zero: extremes.first_zero(others, error).filter(|_| is_released),
        }
    }
}
