//! The moment of the uniform state against its curvature, or the torque against its twist.
//!
//! Here both are called *force* and *strain*. The curve is followed by continuation from the straight state,
//! in both senses. The event locator finds where the force turns, and where it is zero.

use std::ops::RangeInclusive;

use super::section::{Control, Response, Section};
use crate::numerics::continuation::{self, Continuation};
use crate::numerics::equations::Equations;
use crate::numerics::events::{self, TestFunction};
use crate::numerics::hermite::Cubic;
use crate::numerics::path::{self, Limits, Verdict};
use crate::numerics::point::{Point, split};
use crate::numerics::stability::Equilibrium;
use crate::numerics::step_size::StepSize;

/// How far the curve is followed, and in what steps.
struct Settings {
    /// The curve has shown all its features once it stores this many times the section's reference energy. A
    /// localized fold stores up to twice that energy.
    energy_to_reach: f64,
    /// It is never followed beyond this strain times the width, unless that is asked for.
    greatest_strain: f64,
    /// A step moves the state by at most this share of itself.
    longest_step: f64,
    /// A curve that needs more steps than this is given up.
    most_steps: usize,
}

const SETTINGS: Settings = Settings {
    energy_to_reach: 3.0,
    greatest_strain: 100.0,
    longest_step: 0.15,
    most_steps: 2000,
};

type Branch<'a> = Continuation<'a, Section, Control>;

/// What happens at a point of the curve.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Landmark {
    /// The force has a maximum or a minimum.
    Turn,
    /// The force is zero.
    Zero,
}

/// A point of the curve.
#[derive(Clone)]
pub(crate) struct Sample {
    /// Its tangent points to greater strains, as long as the section does not snap.
    pub point: Point,
    pub response: Response,
    pub landmark: Option<Landmark>,
    axis: usize,
}

impl Sample {
    fn new(branch: &mut Branch<'_>, point: Point) -> Option<Self> {
        let response = branch.system.response(point.state())?;
        Some(Self {
            point,
            response,
            landmark: None,
            axis: branch.family as usize,
        })
    }

    pub(crate) fn strain(&self) -> f64 {
        self.point.parameter()
    }

    pub(crate) fn force(&self) -> f64 {
        self.response.forces[self.axis]
    }

    pub(crate) fn stiffness(&self) -> f64 {
        self.response.stiffness[self.axis][self.axis]
    }

    /// The function that changes sign at a `landmark`. For a turn it is the force's rate along the curve.
    fn test_function(&self, branch: &Branch<'_>, landmark: Landmark) -> f64 {
        match landmark {
            Landmark::Zero => self.force(),
            Landmark::Turn => {
                self.stiffness() * split(&self.point.tangent).1 / branch.norm(&self.point.tangent)
            }
        }
    }
}

/// A landmark, before which its test function has the given sign.
struct SignChange(Landmark, f64);

impl TestFunction<Branch<'_>> for SignChange {
    fn sample(&self, branch: &mut Branch<'_>, point: &Point) -> Option<events::Sample> {
        let value = Sample::new(branch, point.clone())?.test_function(branch, self.0);
        Some(events::Sample {
            is_past: value * self.1 < 0.0,
            size: value.abs(),
            relative_rate: branch.relative_rate(point),
        })
    }
}

pub(crate) struct Curve {
    /// From the negative sense to the positive one.
    pub samples: Vec<Sample>,
    /// The strains beyond which it could not be followed, if there are any.
    pub cut_short: Vec<f64>,
}

impl Curve {
    /// The curve in one `control`, through the `straight` state. It reaches at least to the two strains `wanted`.
    pub(crate) fn new(
        section: &mut Section,
        control: Control,
        straight: &Equilibrium,
        wanted: [f64; 2],
    ) -> Option<Self> {
        let mut curve = Self {
            samples: Vec::new(),
            cut_short: Vec::new(),
        };
        for (sense, wanted) in [(-1.0, wanted[0]), (1.0, wanted[1])] {
            section.hold_as_in(&straight.u);
            let end = sense
                * f64::max(
                    SETTINGS.greatest_strain / section.rod.width(),
                    sense * wanted,
                );
            let mut settings = continuation::Settings::ARCLENGTH;
            (settings.usual_step, settings.step.longest) =
                (SETTINGS.longest_step, SETTINGS.longest_step);
            let mut branch = Continuation::new(section, control, [0.0, end], settings);
            let mut half = vec![first_sample(&mut branch, straight)?];
            if follow(&mut branch, &mut half, wanted).is_none() {
                curve.cut_short.push(half[half.len() - 1].strain());
            }
            if sense < 0.0 {
                curve
                    .samples
                    .extend(half.drain(1..).rev().map(|sample| Sample {
                        point: sample.point.reversed(),
                        ..sample
                    }));
            } else {
                curve.samples.append(&mut half);
            }
        }
        Some(curve)
    }

    pub(crate) fn all(&self) -> RangeInclusive<usize> {
        0..=self.samples.len() - 1
    }

    /// The state at a `strain` on the part `within` some samples. Of several, it is the one of least energy.
    pub(crate) fn at(
        &self,
        section: &mut Section,
        strain: f64,
        within: RangeInclusive<usize>,
    ) -> Option<(Equilibrium, Response)> {
        let mut states = Vec::new();
        for pair in self.samples[within].windows(2) {
            let [from, to] = [pair[0].strain(), pair[1].strain()];
            if from == to || !(from.min(to)..=from.max(to)).contains(&strain) {
                continue;
            }
            let ends = [&pair[0].point, &pair[1].point];
            let component = |index: usize| {
                let slopes =
                    ends.map(|end| (to - from) * end.tangent[index] / split(&end.tangent).1);
                Cubic {
                    values: ends.map(|end| end.x[index]),
                    slopes,
                }
                .value((strain - from) / (to - from))
            };
            let mut guess: Vec<f64> = (0..ends[0].state().len()).map(component).collect();
            guess[section.rod.fields() + pair[0].axis] = strain;
            states.extend(
                section
                    .relax(guess)
                    .and_then(|state| Some((section.response(&state.u)?, state))),
            );
        }
        let (response, state) = states
            .into_iter()
            .min_by(|a, b| a.0.energy.total_cmp(&b.0.energy))?;
        Some((state, response))
    }
}

fn first_sample(branch: &mut Branch<'_>, straight: &Equilibrium) -> Option<Sample> {
    let size = branch.system.size(&straight.u);
    let point = branch.start(straight, 0.0, size)?;
    let mut first = Sample::new(branch, point)?;
    first.response = first
        .response
        .without_round_off(branch.system.reference_energy);
    if first.force() == 0.0 {
        first.landmark = Some(Landmark::Zero);
    }
    Some(first)
}

/// Adds to `samples` until they are complete, and reach the strain `wanted`. `None` if no step succeeds first.
fn follow(branch: &mut Branch<'_>, samples: &mut Vec<Sample>, wanted: f64) -> Option<()> {
    let (end, enough) = (
        branch.interval[1],
        SETTINGS.energy_to_reach * branch.system.reference_energy,
    );
    let (start, size) = (samples[0].point.clone(), branch.settings.first_step());
    let visit = |branch: &mut Branch<'_>, _: &Point, point: Point, size: &StepSize| {
        let mut before = samples[samples.len() - 1].clone();
        let Some(next) = Sample::new(branch, point.clone()) else {
            return Verdict::Shorten;
        };
        if hides_two_turns(branch, &before, &next) && size.length > size.shortest() {
            return Verdict::Shorten;
        }
        // Between two turns the force is monotonic, so the turn comes first, and parts any two zeros.
        let turn = locate(branch, Landmark::Turn, &before, &next);
        for after in turn.into_iter().chain([next]) {
            samples.extend(locate(branch, Landmark::Zero, &before, &after));
            samples.push(after.clone());
            before = after;
        }
        let has_reached = (point.parameter() - wanted) * end >= 0.0;
        if point.parameter() == end || (has_reached && is_complete(samples, enough)) {
            Verdict::Stop(())
        } else {
            Verdict::GoOn(point)
        }
    };
    path::follow(
        branch,
        start,
        size,
        Limits::steps(SETTINGS.most_steps),
        visit,
    )
    .ok()
}

/// Whether the last sample is beyond every feature: it stores `enough` energy, and its tangent to the energy
/// passes below all the others, so that it is beyond Maxwell's line.
fn is_complete(samples: &[Sample], enough: f64) -> bool {
    let last = &samples[samples.len() - 1];
    let is_above = |sample: &Sample| {
        sample.response.energy
            >= last.response.energy + last.force() * (sample.strain() - last.strain())
    };
    last.response.energy - samples[0].response.energy >= enough
        && last.stiffness() > 0.0
        && samples.iter().all(is_above)
}

fn hides_two_turns(branch: &Branch<'_>, from: &Sample, to: &Sample) -> bool {
    let length = branch.distance(&from.point.x, &to.point.x);
    let force = Cubic {
        values: [from.force(), to.force()],
        slopes: [from, to].map(|end| length * end.test_function(branch, Landmark::Turn)),
    };
    force.turning_points().len() == 2
}

/// The `landmark` between two samples, if there is one.
fn locate(
    branch: &mut Branch<'_>,
    landmark: Landmark,
    from: &Sample,
    to: &Sample,
) -> Option<Sample> {
    let [before, after] = [from, to].map(|end| end.test_function(branch, landmark));
    if before == 0.0 || before.signum() == after.signum() {
        return None;
    }
    let known = [from.point.clone(), to.point.clone()];
    let located = events::locate(
        branch,
        &SignChange(landmark, before.signum()),
        &known,
        &events::Settings::DEFAULT,
    )?;
    Some(Sample {
        landmark: Some(landmark),
        ..Sample::new(branch, located.point)?
    })
}
