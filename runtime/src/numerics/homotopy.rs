//! Following an equilibrium while the clamp closes, the load grows, or parameters change.

use super::descent::NoMinimum;
use super::newton::{Converged, Goal, Newton, Solver};
use super::stability::Found;
use super::vectors::{minus, plus_scaled, scaled};

const MOST_STEPS: usize = 5000;
/// A step stays on its branch if it is corrected by less than this share of its prediction…
const MOST_CORRECTION: f64 = 0.35;
/// …or by less than this share of the state.
const HARMLESS_CORRECTION: f64 = 0.02;
/// In displacements, most of a correction only undoes the prediction's stretching. So it may be
/// this share instead, provided that Newton's method is done in so few iterations.
const MOST_STRETCH: f64 = 0.8;
const BRISK: usize = 4;
/// Steps this short, relative to the way already come, tell passing a branch point from landing on
/// another branch.
const SHORT_STEP: f64 = 1e-2;
/// Steps this long, relative to the way already come, are far from any trouble.
const ROUGH_STEP: f64 = 0.05;
/// The branch is taken to end when steps get this short, relative to the way already come.
const SHORTEST_STEP: f64 = 1e-7;
/// What stands for the way already come at the very start.
const LEAST_WAY: f64 = 1e-8;
/// The strip is let fall this much further on, since just past a fold it hardly moves.
const OVERSHOOT: f64 = 1e-3;
/// A smaller change than this share of the state, at one value of the load, is no snap.
const SNAP: f64 = 0.15;
/// Back at a quarter of the overshoot, a buckle has shrunk to a half, or in a flat well to 0.71.
/// A snap has not.
const SHRUNK: f64 = 0.8;

/// A family of problems, from t = 0 to t = 1.
pub(crate) struct Path<'a> {
    /// Sets the solver to the problem at t, and says whether there is one.
    pub move_to: &'a dyn Fn(&mut Solver, f64) -> bool,
    pub longest_step: f64,
    /// For [`super::progress::Progress`].
    pub activity: &'static str,
}

/// What to do where the branch ends or loses stability.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Policy {
    /// Do as the strip does, and fall to a stable state.
    FallToStable,
    /// Fail where the state stops being stable.
    StayStable,
    /// Carry on through instability, and fail at a fold.
    StayOnBranch,
}

/// A place where the strip lost stability.
#[derive(Clone, Copy)]
pub(crate) struct Fall {
    pub t: f64,
    /// Whether it jumped to a distant state, rather than buckling to one nearby.
    pub snapped: bool,
}

/// Where and why a path could not be followed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lost {
    pub t: f64,
    pub cause: Cause,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Cause {
    /// The branch turns back, ends, or stops being as stable as the policy asks.
    BranchEnds,
    NoMinimum(NoMinimum),
    OutOfSteps,
}

/// How far the path has been followed.
struct Walk {
    t: f64,
    step: f64,
    /// The t and the state before the last step.
    before: Option<(f64, Vec<f64>)>,
    /// Whether a short step has reached an unstable state on the branch.
    saw_instability: bool,
}

impl Walk {
    fn start_at(t: f64, step: f64) -> Self {
        Self {
            t,
            step,
            before: None,
            saw_instability: false,
        }
    }

    fn next(&self) -> f64 {
        if self.t + 1.05 * self.step >= 1.0 {
            1.0
        } else {
            self.t + self.step
        }
    }

    fn way(&self) -> f64 {
        self.t.max(LEAST_WAY)
    }

    fn advance(&mut self, left_behind: Vec<f64>, iterations: usize, longest: f64) {
        let next = self.next();
        self.step = longest.min((next - self.t) * if iterations <= 5 { 2.0 } else { 1.2 });
        self.before = Some((self.t, left_behind));
        self.t = next;
    }

    fn shorten(&mut self) {
        self.step = (self.next() - self.t)
            * if self.step < OVERSHOOT * self.t {
                0.1
            } else {
                0.4
            };
    }
}

impl Solver {
    /// Takes the equilibrium `found` at t = 0 to t = 1, and returns where it fell on the way. With a
    /// mesh target, it may end on another mesh.
    pub(crate) fn follow(
        &mut self,
        path: &Path<'_>,
        policy: Policy,
        found: &mut Found,
    ) -> Result<Vec<Fall>, Lost> {
        let (mut walk, mut falls) = (Walk::start_at(0.0, path.longest_step), Vec::new());
        for _ in 0..MOST_STEPS {
            if walk.t == 1.0 {
                return Ok(falls);
            }
            self.meter.announce(path.activity, Some(walk.t));
            let is_short = walk.step <= SHORT_STEP * walk.t.max(SHORT_STEP);
            // Where the state may fall, another search will find out exactly where.
            let is_rough = policy == Policy::StayStable && walk.step > ROUGH_STEP * walk.t;

            if let Some((q, result)) = self.step_along(path, &walk, &found.q, is_rough) {
                let verdict = self.verdict(&q, result.unstable_modes, found.verdict);
                let may_change = policy == Policy::StayOnBranch && walk.step <= SHORT_STEP;
                if verdict.unstable == found.verdict.unstable || may_change {
                    let left_behind = std::mem::replace(found, Found { q, verdict }).q;
                    walk.advance(left_behind, result.iterations, path.longest_step);
                    self.adapt_on_the_way(&mut walk, found);
                    continue;
                }
                walk.saw_instability |= is_short;
            }
            // The first search only finds out whether there is a fall. Nothing is gained by coming
            // much closer to one than the overshoot, either.
            let shortest = match policy {
                Policy::StayOnBranch => SHORTEST_STEP,
                Policy::StayStable => 0.1 * OVERSHOOT,
                Policy::FallToStable => 0.03 * OVERSHOOT,
            };
            if walk.step > shortest * walk.way() && self.meter.halt.is_none() {
                walk.shorten();
                continue;
            }
            if policy != Policy::FallToStable {
                return Err(Lost {
                    t: walk.t,
                    cause: Cause::BranchEnds,
                });
            }
            let beyond = f64::min(1.0, walk.t + OVERSHOOT * walk.way());
            let lost = |cause| Lost {
                t: walk.t,
                cause: Cause::NoMinimum(cause),
            };
            (path.move_to)(self, beyond);
            self.meter.announce("falling to a stable state", None);
            let before = self.system.state(found.q.clone());
            let end = self.descend(&found.q).map_err(lost)?;
            let critical = before.on(self.system.mesh(), self.system.rod().length());
            let is_far =
                self.system.metric.distance(&critical, &end.q) > SNAP * self.local_scale(&critical);
            let snapped = is_far && !self.shrinks_back(path, [walk.t, beyond], &critical, &end.q);
            if is_far || walk.saw_instability {
                falls.push(Fall { t: walk.t, snapped });
            }
            *found = end;
            walk = Walk::start_at(beyond, beyond - walk.t);
        }
        Err(Lost {
            t: walk.t,
            cause: Cause::OutOfSteps,
        })
    }

    /// The equilibrium at the walk's next place, if it is on the branch through `q`.
    fn step_along(
        &mut self,
        path: &Path<'_>,
        walk: &Walk,
        q: &[f64],
        is_rough: bool,
    ) -> Option<(Vec<f64>, Converged)> {
        let next = walk.next();
        if !(path.move_to)(self, next) {
            return None;
        }
        let goal = if is_rough && next < 1.0 {
            Goal::Waypoint
        } else {
            Goal::Tolerance
        };
        let harmless = HARMLESS_CORRECTION * self.local_scale(q);
        // A secant stretches the membrane twice as much as the tangent does, and so allows only shorter steps.
        let is_stiff = is_rough && self.system.rod().theory().kernel.carries_stresses;
        let Some((earlier, old)) = walk.before.as_ref().filter(|_| !is_stiff) else {
            // Newton's first step is then the tangent's prediction.
            let share = if is_stiff {
                MOST_STRETCH
            } else {
                MOST_CORRECTION
            };
            let on_branch = |steps: &Converged| {
                steps.later_steps <= share * steps.first_step + harmless
                    && (!is_stiff || steps.iterations <= BRISK)
            };
            let mut trial = q.to_vec();
            let result = self
                .newton(
                    &mut trial,
                    Newton {
                        leash: Some(&on_branch),
                        goal,
                        ..Newton::up_to(10)
                    },
                )
                .ok()?;
            return Some((trial, result));
        };
        let ratio = (next - walk.t) / (walk.t - earlier);
        let stride = scaled(ratio, &minus(q, old));
        let allowed = MOST_CORRECTION * self.system.metric.norm(&stride) + harmless;
        let on_branch = |steps: &Converged| steps.first_step + steps.later_steps <= allowed;
        // The stresses that this step predicts are those that the secant extrapolates.
        let prediction = scaled((1.0 + 1.0 / ratio).sqrt(), &stride);
        let mut trial = plus_scaled(q, 1.0, &stride);
        let result = self
            .newton(
                &mut trial,
                Newton {
                    prediction: Some(&prediction),
                    leash: Some(&on_branch),
                    goal,
                    ..Newton::up_to(10)
                },
            )
            .ok()?;
        Some((trial, result))
    }

    /// Moves the walk to a better mesh if it needs one, unless the state is another there.
    fn adapt_on_the_way(&mut self, walk: &mut Walk, found: &mut Found) {
        let (old, mut q) = (self.system.mesh().clone(), found.q.clone());
        let mut stride = walk.before.as_ref().map(|(_, before)| minus(&q, before));
        if !self.keep_up(&mut q, stride.as_mut()) {
            return;
        }
        let allowed = SNAP * self.local_scale(&q);
        let is_near = |steps: &Converged| steps.first_step + steps.later_steps <= allowed;
        let outcome = self.newton(
            &mut q,
            Newton {
                leash: Some(&is_near),
                ..Newton::up_to(10)
            },
        );
        if outcome.is_ok_and(|result| {
            self.verdict(&q, result.unstable_modes, found.verdict) == found.verdict
        }) {
            walk.before = walk
                .before
                .take()
                .zip(stride)
                .map(|((t, _), stride)| (t, minus(&q, &stride)));
            found.q = q;
        } else {
            self.restart(&self.system.problem().clone(), old);
        }
    }

    /// Whether the state `fallen` returns to `critical` as the overshoot is taken back.
    fn shrinks_back(
        &mut self,
        path: &Path<'_>,
        [t, beyond]: [f64; 2],
        critical: &[f64],
        fallen: &[f64],
    ) -> bool {
        let mut q = fallen.to_vec();
        let mut step_back = |share: f64| {
            (path.move_to)(self, t + share * (beyond - t))
                && self.newton(&mut q, Newton::up_to(15)).is_ok()
        };
        let returned = [0.6, 0.4, 0.25].into_iter().all(&mut step_back);
        (path.move_to)(self, beyond);
        let metric = &self.system.metric;
        returned && metric.distance(critical, &q) < SHRUNK * metric.distance(critical, fallen)
    }
}
