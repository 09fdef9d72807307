//! Following an equilibrium while the clamp closes, the load grows, or parameters change.

use super::between;
use super::newton::{Newton, Solver};
use crate::fem::{Mesh, Section};
use crate::generated::Rest;
use crate::solution::{Jump, Stage};
use crate::{Case, Error, Number, Result};

const MOST_STEPS: usize = 5000;
/// A step stays on its branch if it is corrected by less than this share of its prediction…
const MOST_CORRECTION: f64 = 0.35;
/// …or by less than this share of the state.
const HARMLESS_CORRECTION: f64 = 0.02;
/// The branch is taken to end when steps get this short, relative to the way already come.
const SHORTEST_STEP: f64 = 1e-7;
/// The strip is let fall this much further on, since just past a fold it hardly moves.
const OVERSHOOT: f64 = 1e-3;
/// A change of this share of the state, at one value of the load, is a snap.
const SNAP: f64 = 0.15;

/// A family of problems, from t = 0 to t = 1.
#[derive(Clone, Copy)]
pub(super) enum Homotopy<'a> {
    /// Without loads, the ends are pressed from the stress-free shape to flat.
    Clamping(&'a Rest),
    Loading,
    Parameters {
        from: &'a Case,
        to: &'a Case,
    },
}

/// What to do where the branch ends or loses stability.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Policy {
    /// Do as the strip does, and fall to a stable state.
    FallToStable,
    /// Fail where the state stops being stable.
    StayStable,
    /// Carry on through instability, and fail at a fold.
    StayOnBranch,
}

/// The stress-free shape on `mesh`, with its curvature scaled by `share`.
pub(super) fn rest_shape(case: &Case, mesh: &Mesh, rest: &Rest, share: f64) -> Vec<f64> {
    let mut parameters = case.parameter_values().to_vec();
    parameters[rest.curvature] *= share;
    Section::new(case).project_configuration(
        mesh,
        rest.shape,
        Case::unchecked(*case.model(), parameters).values(),
    )
}

impl Solver {
    /// Sets up the problem at `t`, and makes `q` meet its end conditions.
    fn move_to(&mut self, homotopy: Homotopy<'_>, t: f64, q: &mut [f64]) -> Option<()> {
        match homotopy {
            Homotopy::Loading => self.system.set(&self.system.case().clone(), t),
            Homotopy::Parameters { from, to } => self.system.set(&from.towards(to, t)?, 1.0),
            Homotopy::Clamping(rest) => {
                let ends = rest_shape(self.system.case(), &Mesh::ends(), rest, 1.0 - t);
                let (m, last) = (ends.len() / 2, q.len() - ends.len() / 2);
                for unknown in self.system.held() {
                    q[unknown] = if t == 1.0 {
                        0.0
                    } else {
                        ends[if unknown < m {
                            unknown
                        } else {
                            m + unknown - last
                        }]
                    };
                }
            }
        }
        Some(())
    }

    /// The guess at `next` when there is no earlier step to extrapolate.
    fn first_guess(&self, homotopy: Homotopy<'_>, q: &[f64], t: f64, next: f64) -> Vec<f64> {
        let Homotopy::Clamping(rest) = homotopy else {
            return q.to_vec();
        };
        // Moving the ends alone would kink the first element.
        let [before, after] =
            [t, next].map(|t| rest_shape(self.system.case(), self.system.mesh(), rest, 1.0 - t));
        q.iter()
            .zip(before.iter().zip(after))
            .map(|(q, (before, after))| q + (after - before))
            .collect()
    }

    /// Takes the equilibrium `q` at t = 0 to t = 1, and returns its count of unstable modes there.
    pub(super) fn follow(
        &mut self,
        homotopy: Homotopy<'_>,
        policy: Policy,
        q: &mut Vec<f64>,
        mut unstable: usize,
    ) -> Result<usize> {
        let clamping = matches!(homotopy, Homotopy::Clamping(_));
        // The clamp's first guess moves the whole strip, so its corrections say little; go gently.
        let longest = if clamping { 0.25 } else { 1.0 };
        let (mut t, mut step, mut saw_instability) = (0.0_f64, longest, false);
        let mut before: Option<(f64, Vec<f64>)> = None;

        for _ in 0..MOST_STEPS {
            if t == 1.0 {
                return Ok(unstable);
            }
            let next = if t + 1.05 * step >= 1.0 {
                1.0
            } else {
                t + step
            };
            let shortest = SHORTEST_STEP * t.max(1e-8);
            let mut trial = match &before {
                Some((earlier, old)) => between(old, q, (next - earlier) / (t - earlier)),
                None => self.first_guess(homotopy, q, t, next),
            };
            let valid = self.move_to(homotopy, next, &mut trial);
            let predicted = self.system.metric.distance(q, &trial);
            let result = valid.and_then(|()| self.newton(&mut trial, Newton::up_to(10)));
            let on_branch = result.filter(|result| {
                let (prediction, correction) = match before {
                    Some(_) => (predicted, result.first_step + result.later_steps),
                    None if clamping => {
                        (self.system.metric.distance(q, &trial), result.later_steps)
                    }
                    None => (result.first_step, result.later_steps),
                };
                correction
                    <= MOST_CORRECTION * prediction + HARMLESS_CORRECTION * self.local_scale(q)
            });
            // Short steps tell passing a branch point from landing on another branch.
            let may_change = policy == Policy::StayOnBranch && step <= 1e-2;
            saw_instability |= step < OVERSHOOT
                && on_branch
                    .as_ref()
                    .is_some_and(|result| result.unstable_modes > 0);

            if let Some(result) =
                on_branch.filter(|result| result.unstable_modes == unstable || may_change)
            {
                step = longest.min((next - t) * if result.iterations <= 5 { 2.0 } else { 1.2 });
                before = Some((t, std::mem::replace(q, trial)));
                (t, unstable) = (next, result.unstable_modes);
            } else if step > shortest {
                step = (next - t) * if step < OVERSHOOT * t { 0.1 } else { 0.4 };
            } else if policy != Policy::FallToStable {
                return Err(lost(homotopy, t, "the branch turns back or ends"));
            } else {
                let beyond = f64::min(1.0, t + OVERSHOOT * t.max(1e-8));
                let mut start = self.first_guess(homotopy, q, t, beyond);
                self.move_to(homotopy, beyond, &mut start);
                let stage = if clamping {
                    Stage::Clamping
                } else {
                    Stage::Loading
                };
                *q = self.fall(&start, stage, t, saw_instability).ok_or_else(|| {
                    lost(
                        homotopy,
                        t,
                        "stability is lost, and the energy may have no minimum: no stable state was found",
                    )
                })?;
                (t, step, before, saw_instability) = (beyond, beyond - t, None, false);
            }
        }
        Err(lost(homotopy, t, "the steps ran out"))
    }

    /// Descends from `start`, and records a snap or a buckling at `fraction` of the `stage`.
    pub(super) fn fall(
        &mut self,
        start: &[f64],
        stage: Stage,
        fraction: f64,
        was_unstable: bool,
    ) -> Option<Vec<f64>> {
        let end = self.descend(start)?;
        let snapped = self.system.metric.distance(start, &end) > SNAP * self.local_scale(start);
        if snapped || was_unstable {
            self.jumps.push(Jump {
                stage,
                fraction,
                snapped,
            });
        }
        Some(end)
    }
}

fn lost(homotopy: Homotopy<'_>, t: f64, what: &str) -> Error {
    let percent = Number(100.0 * t);
    Error::NoSolution(match homotopy {
        Homotopy::Clamping(_) => format!("{what} at {percent:.4}% of the clamping"),
        Homotopy::Loading => format!("{what} at {percent:.4}% of the load"),
        Homotopy::Parameters { from, to } => {
            let reached = from
                .towards(to, t)
                .map(|case| case.parameters())
                .unwrap_or_default();
            let changed = reached
                .iter()
                .zip(from.parameter_values().iter().zip(to.parameter_values()))
                .filter(|(_, (a, b))| a != b);
            let place: Vec<String> = changed
                .map(|((name, value), _)| format!("{name} = {:.5}", Number(*value)))
                .collect();
            format!(
                "{what} at {}, on the way from the saved parameters to these",
                place.join(", ")
            )
        }
    })
}
