//! A test programme: the parameter visits its targets in turn.
//!
//! The way to a target is one branch, or several if the strip snaps. Each is traced by itself, from the equilibrium at
//! which the last one ended, and the traces are joined.

mod snaps;
mod stages;

use self::snaps::{Landing, pass_critical_point};
use self::stages::Stage;
use super::trace::peaks::{peaks_at_critical_point, reactions};
use super::trace::result::{Ending, Event, EventKind, Peak, Trace};
use super::trace::start::follow_branch;
use crate::analyses::common::options::Options;
use crate::error::{Error, Result};
use crate::number::Number;
use crate::results::solution::Solution;
use crate::setup::case::Case;
use crate::setup::checks;
use crate::solver::meetings::CLEARANCE;

impl Case {
    /// Follows the equilibrium that `options` starts from as `parameter` goes to `to`, by
    /// pseudo-arclength continuation. Each event is confirmed on a finer mesh, and located to the
    /// tolerance.
    ///
    /// # Errors
    ///
    /// If `to` is not valid or is where the parameter starts, or there is no equilibrium to start
    /// from. A branch that is lost later is no error: see [`Trace::ending`].
    pub fn trace(&self, parameter: &str, to: f64, options: &Options) -> Result<Trace> {
        self.trace_through(parameter, &[to], options)
    }

    /// The same as [`Case::trace`], to each of the `targets` in turn. With [`Options::snap`], loading and
    /// unloading give a hysteresis loop.
    ///
    /// ```
    /// let case = rodsmith::model("paper")?.case(&[("nu", 0.3), ("ell", 5.0), ("h", 0.055)])?;
    /// let cycle = case.trace_through("moment", &[1.2e-5, 0.0], &rodsmith::Options::default().snap())?;
    /// assert_eq!(cycle.events.len(), 2);
    /// assert!(cycle.energy_lost().unwrap() > 0.0);
    /// # Ok::<(), rodsmith::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Case::trace`], and if the start or a target is outside [`Options::within`].
    pub fn trace_through(
        &self,
        parameter: &str,
        targets: &[f64],
        options: &Options,
    ) -> Result<Trace> {
        let parameter = self.settings().spelling(parameter)?;
        let stops = [
            &[self.value(parameter).expect("it is a parameter")],
            targets,
        ]
        .concat();
        let mut case = self.with_modes_for(parameter, &stops, options)?;
        if case.is_time(parameter) {
            case = case.with(&[(parameter, stops[0])])?;
        }
        let bounds = bounds(parameter, &stops, options)?;
        if options.sensitive_to(self)?.contains(&parameter) {
            return Err(Error::Input(format!(
                "{parameter} is what is traced, so no event depends on it: ask for derivatives in other parameters"
            )));
        } else if options.peaks.is_some() && reactions(self).next().is_none() {
            return Err(Error::Input(format!(
                "`{}` has no result that is a reaction, and so no peaks. The greatest load is a limit point: stop at an event instead",
                self.name()
            )));
        }
        let options = &options.without_order();
        let first = case.solve_with(options)?;
        if options.snap && !first.is_stable() {
            return Err(Error::Input(
                "the start is unstable, so the trace cannot stay on stable states: start elsewhere, or do not snap".to_owned(),
            ));
        }
        let mut programme = Programme {
            case: &case,
            options,
            bounds,
            trace: Trace {
                parameter,
                points: vec![first],
                events: Vec::new(),
                ending: Ending::Reached,
                peaks: Vec::new(),
                arrivals: Vec::new(),
                after_last_event: None,
            },
        };
        for &target in targets {
            programme.trace.ending = match programme.go_to(target) {
                Ok(ending) => ending,
                Err(error) if programme.trace.points.len() == 1 => return Err(error),
                Err(error) => programme.stopped_by(&error),
            };
            if programme.trace.ending != Ending::Reached {
                break;
            }
            let last = programme.trace.points.len() - 1;
            programme.trace.arrivals.push(last);
        }
        for peak in programme.peaks_at_critical_points() {
            programme.add_peak(peak);
        }
        programme.add_sensitivities();
        Ok(programme.trace)
    }

    /// This case, with the width modes that it needs on the way from each of the `stops` to the next.
    pub(crate) fn with_modes_for(
        &self,
        parameter: &str,
        stops: &[f64],
        options: &Options,
    ) -> Result<Self> {
        let mut others = Vec::new();
        for pair in stops.windows(2) {
            let end = self.with(&[(parameter, pair[1])])?;
            checks::check_conditions(&end.rod)?;
            // A stop may be a special case, where stations meet, a load is zero, or the strip is symmetric.
            // What holds along the branch shows a little further on.
            for Stage { from, to, .. } in self.stages(parameter, [pair[0], pair[1]])? {
                others.push(self.with(&[(parameter, from + CLEARANCE * (to - from))])?);
            }
            others.push(end);
        }
        self.with_modes_of(&others, options)
    }

    /// This case, with the width modes that it and all the `others` need.
    pub(crate) fn with_modes_of(&self, others: &[Self], options: &Options) -> Result<Self> {
        let mut modes = options.apply(self)?.rod;
        for other in others {
            let needed = options.apply(other)?.rod;
            let [here, there] = [&self.rod, &needed]
                .map(|rod| rod.values.section().map(|section| &section.junctions));
            if here != there {
                return Err(Error::Input(
                    "on the way, edges of the panels come apart or meet, and no path can follow that: `sweep` solves each section afresh".to_owned(),
                ));
            }
            if needed.fields() > modes.fields() {
                modes = needed;
            }
        }
        let mut rod = self.rod.with_modes(modes.modes)?;
        rod.stresses = modes.stresses;
        Ok(rod.into())
    }
}

/// Checks the request, and returns the least and the greatest value that the parameter may take. The first of the
/// `stops` is its start.
fn bounds(parameter: &str, stops: &[f64], options: &Options) -> Result<[f64; 2]> {
    let refuse = |text: String| Err(Error::Input(text));
    if stops.len() < 2 {
        return refuse(format!("there is no value for {parameter} to go to"));
    } else if let Some(pair) = stops.windows(2).find(|pair| pair[0] == pair[1]) {
        return refuse(format!(
            "{parameter} already is {}: there is no interval to trace",
            pair[1]
        ));
    } else if [options.switch, options.events, options.peaks].contains(&Some(0)) {
        return refuse("bifurcation points, events and peaks are numbered from 1".to_owned());
    } else if options.snap && options.switch.is_some() {
        return refuse("a trace that snaps always takes the stable branch, so it cannot be told where to switch".to_owned());
    }
    let extremes =
        [f64::min, f64::max].map(|extreme| stops.iter().copied().fold(stops[0], extreme));
    let [low, high] = options.within.unwrap_or(extremes);
    if !(low.is_finite() && high.is_finite() && low < high) {
        return refuse(format!(
            "the bounds {} and {} of {parameter} must be finite, with the lower one first",
            Number(low),
            Number(high)
        ));
    }
    match stops.iter().find(|stop| !(low..=high).contains(stop)) {
        Some(&outside) => refuse(format!(
            "the trace is to visit {parameter} = {}, which is not within {} and {}",
            Number(outside),
            Number(low),
            Number(high)
        )),
        None => Ok([low, high]),
    }
}

struct Programme<'a> {
    case: &'a Case,
    options: &'a Options,
    bounds: [f64; 2],
    /// All that has been traced so far.
    trace: Trace,
}

impl Programme<'_> {
    fn last(&self) -> &Solution {
        self.trace.points.last().expect("there is a first point")
    }

    fn value(&self) -> f64 {
        self.last()
            .case()
            .value(self.trace.parameter)
            .expect("it is a parameter")
    }

    fn events_left(&self) -> usize {
        self.options.wanted_events() - self.trace.events.len()
    }

    /// Adds a `peak`, unless its result already has a higher one. If peaks are counted, only one in the same place counts against it.
    fn add_peak(&mut self, peak: Peak) {
        let is_rival = |earlier: &&mut Peak| {
            earlier.result == peak.result
                && (self.options.peaks.is_none() || earlier.point.abs_diff(peak.point) <= 1)
        };
        match self.trace.peaks.iter_mut().find(is_rival) {
            Some(earlier) if earlier.value.abs() >= peak.value.abs() => {}
            Some(earlier) => *earlier = peak,
            None => self.trace.peaks.push(peak),
        }
        if self.options.peaks.is_some() {
            self.trace.peaks.sort_by_key(|peak| peak.point);
        }
    }

    /// The peaks at the points where the strip has left a branch.
    fn peaks_at_critical_points(&self) -> Vec<Peak> {
        let left = self
            .trace
            .events
            .iter()
            .filter(|event| event.switched || event.kind == EventKind::Snap);
        left.flat_map(|event| peaks_at_critical_point(&self.trace.points, event.point, event.error))
            .collect()
    }

    fn peaks_left(&self) -> Option<usize> {
        Some(
            self.options
                .peaks?
                .saturating_sub(self.trace.peaks.len() + self.peaks_at_critical_points().len()),
        )
    }

    /// Adds the derivatives to the points that are neither events nor peaks, and so do not have them yet.
    fn add_sensitivities(&mut self) {
        let mut others = self
            .trace
            .points
            .iter_mut()
            .filter(|point| point.sensitivities().is_empty());
        if self.trace.ending != Ending::Interrupted
            && others
                .try_for_each(|point| point.add_sensitivities(self.options, None))
                .is_err()
        {
            self.trace.ending = Ending::Interrupted;
        }
    }

    fn go_to(&mut self, target: f64) -> Result<Ending> {
        let (parameter, from) = (self.trace.parameter, self.value());
        let mut bound = self.bounds[usize::from(target < from)];
        for stage in self.case.stages(parameter, [from, target])? {
            if self.case.is_time(parameter) {
                self.trace
                    .points
                    .extend(stage.after_jump(self.last(), self.options)?);
                // A branch that turns back cannot be followed into the stage before.
                bound = self.value();
            }
            let ending = self.go_through(&stage, bound)?;
            if ending != Ending::Reached {
                return Ok(ending);
            }
        }
        Ok(Ending::Reached)
    }

    /// A branch that turns back may go as far as `bound`.
    fn go_through(&mut self, stage: &Stage, bound: f64) -> Result<Ending> {
        let (parameter, from, target) = (self.trace.parameter, self.value(), stage.to);
        while self.value() != target {
            if self.peaks_left() == Some(0) {
                return Ok(Ending::Peaks);
            }
            let first = self.trace.points.len() - 1;
            let branch = follow_branch(
                &stage.case,
                self.last(),
                parameter,
                [bound, target],
                &self.options_for_branch(),
            )?;
            let ending = branch.ending;
            self.append(branch);
            if !(self.options.snap && ending == Ending::Events) {
                return Ok(ending);
            }
            let event = *self
                .trace
                .events
                .last()
                .expect("the branch ended at an event");
            let landing = pass_critical_point(
                &stage.case,
                [&self.trace.points[first], self.last()],
                parameter,
                &event,
                [from, target],
                self.options,
            )?;
            self.land(landing);
            if self.events_left() == 0 {
                return Ok(Ending::Events);
            }
        }
        Ok(Ending::Reached)
    }

    /// Events are numbered through the whole programme. A strip that may snap leaves its branch at the first one.
    fn options_for_branch(&self) -> Options {
        let events = self.trace.events.iter();
        let passed = events
            .filter(|event| event.kind == EventKind::BIFURCATION_POINT)
            .count();
        let mut options = self.options.clone();
        options.peaks = self.peaks_left();
        options.switch = options
            .switch
            .filter(|&number| number > passed)
            .map(|number| number - passed);
        options.events(if self.options.snap {
            1
        } else {
            self.events_left()
        })
    }

    /// Adds a `branch` that starts at the last point.
    fn append(&mut self, branch: Trace) {
        let trace = &mut self.trace;
        let offset = trace.points.len() - 1;
        let shifted = |event: &Event| Event {
            point: event.point + offset,
            ..*event
        };
        trace.events.extend(branch.events.iter().map(shifted));
        trace.points.extend(branch.points.into_iter().skip(1));
        trace.after_last_event = branch.after_last_event;
        for peak in branch.peaks {
            self.add_peak(Peak {
                point: peak.point + offset,
                ..peak
            });
        }
    }

    /// Adds the state that the strip takes beyond the last event, and says in that event how it got there.
    fn land(&mut self, landing: Landing) {
        let event = self
            .trace
            .events
            .last_mut()
            .expect("the branch ended at an event");
        event.released = landing.released;
        if landing.released.is_some() {
            event.snapped_at = Some(std::mem::replace(&mut event.kind, EventKind::Snap));
        } else {
            event.switched = event.kind == EventKind::BIFURCATION_POINT;
        }
        self.trace.points.push(landing.solution);
        self.trace.after_last_event = None;
    }

    /// The ending for an `error` after the first points. These are kept, and the last one carries the cause.
    fn stopped_by(&mut self, error: &Error) -> Ending {
        if matches!(error, Error::Interrupted) {
            return Ending::Interrupted;
        }
        let last = self
            .trace
            .points
            .last_mut()
            .expect("there is a first point");
        last.warn(format!(
            "the trace cannot go on from its last point: {error}"
        ));
        Ending::Stalled
    }
}
