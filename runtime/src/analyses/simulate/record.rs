//! What is kept of one run. Its size does not depend on the number of steps.
//!
//! The steps take no notice of the frames. Each frame is reached by a step of its own, from the last point before it.

use super::extremes::Extremes;
use super::quantities::Quantities;
use super::result::Frame;
use crate::elements::mesh::state::State;
use crate::solver::motion::control::{Run, Scales};
use crate::solver::motion::strip::MotionPoint;

/// Two runs are compared at so many equal intervals, whatever the frames are.
pub(super) const CHECKS: usize = 128;
/// A frame this near to the end of a step, as a share of the step, is taken there. A step of its own would be lost in round-off.
const SAME_TIME: f64 = 1e-4;

/// The strip at one of the times at which runs are compared.
pub(super) struct Check {
    /// From the start.
    pub displacement: State,
    /// The most that the balance of energy has been off so far.
    pub imbalance: f64,
}

#[derive(Default)]
pub(super) struct Record {
    pub frames: Vec<Frame>,
    /// The quantities at each frame, and the extremes of each quantity.
    pub values: Vec<Vec<f64>>,
    pub extremes: Vec<Extremes>,
    pub checks: Vec<Check>,
    pub warnings: Vec<String>,
    pub scales: Scales,
    pub imbalance: f64,
    pub dissipated: f64,
    pub steps: usize,
    pub most_elements: usize,
    /// The time that the run has come to.
    pub time: f64,
    /// The [balance](crate::solver::motion::strip::Energies::balance) at the start.
    pub balance: f64,
}

impl Record {
    /// The greatest term in the balance of energy. Under a lasting load, far more passes through the strip than it ever holds.
    pub(super) fn energy(&self) -> f64 {
        self.scales.energy.max(self.dissipated)
    }

    /// Whether the balance has missed by more than this `share` of that.
    pub(super) fn is_imbalanced(&self, share: f64) -> bool {
        self.imbalance > share * self.energy()
    }
}

/// Fills a [`Record`].
pub(super) struct Recorder<'a> {
    pub quantities: &'a Quantities,
    pub frame_times: &'a [f64],
    pub record: Record,
}

impl Recorder<'_> {
    /// Records a step. Returns false, and records nothing, if the step to one of its frames fails.
    pub(super) fn add_step(
        &mut self,
        run: &mut Run<'_>,
        here: &MotionPoint,
        next: &MotionPoint,
    ) -> bool {
        if self.record.frames.is_empty() {
            self.start(run, here);
        }
        let margin = SAME_TIME * (next.time() - here.time());
        let mut frames = Vec::new();
        for &time in self.frame_times[self.record.frames.len()..]
            .iter()
            .take_while(|&&time| time <= next.time() + margin)
        {
            let frame = match time {
                _ if time >= next.time() - margin => Ok(next.clone()),
                _ if time <= here.time() + margin => Ok(here.clone()),
                _ => run.strip.advance(here, time).map(|step| step.to),
            };
            let Ok(frame) = frame else { return false };
            frames.push(frame);
        }
        frames.iter().for_each(|frame| self.add_frame(run, frame));

        let (record, duration) = (
            &mut self.record,
            self.frame_times[self.frame_times.len() - 1],
        );
        record.imbalance = record
            .imbalance
            .max((next.energies.balance() - record.balance).abs());
        record.dissipated = next.energies.dissipated;
        let times =
            (record.checks.len() + 1..=CHECKS).map(|check| duration * check as f64 / CHECKS as f64);
        let checks_before = record.checks.len();
        for time in times.take_while(|&time| time <= next.time() + margin) {
            let displacement = next
                .state_of(&run.displacement(&here.instant.position_towards(&next.instant, time)));
            record.checks.push(Check {
                displacement,
                imbalance: record.imbalance,
            });
        }

        let warnings = (record.checks.len() > checks_before).then_some(&mut record.warnings);
        let values = self.quantities.at(&mut run.strip, next, warnings);
        for (extremes, value) in record.extremes.iter_mut().zip(values) {
            if here.instant.past.is_none() {
                extremes.restart();
            }
            extremes.add([next.time(), value]);
        }
        record.steps += 1;
        (record.time, record.most_elements) =
            (next.time(), record.most_elements.max(next.mesh.elements()));
        true
    }

    fn start(&mut self, run: &mut Run<'_>, first: &MotionPoint) {
        self.add_frame(run, first);
        let record = &mut self.record;
        record.balance = first.energies.balance();
        record.extremes = vec![Extremes::default(); record.values[0].len()];
        record
            .extremes
            .iter_mut()
            .zip(&record.values[0])
            .for_each(|(extremes, &value)| extremes.add([0.0, value]));
    }

    fn add_frame(&mut self, run: &mut Run<'_>, point: &MotionPoint) {
        let record = &mut self.record;
        record.values.push(
            self.quantities
                .at(&mut run.strip, point, Some(&mut record.warnings)),
        );
        record.frames.push(Frame {
            parameters: point.rod.values.parameters().to_vec(),
            state: point.state(),
        });
    }
}
