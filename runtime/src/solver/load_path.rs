//! Following an equilibrium under load control, while a clamp closes or a load grows.
//!
//! Where the state stops being stable, a real strip snaps or buckles. To do the same, the solver
//! goes slightly beyond that place, lets the strip [descend](super::descent) to a stable state, and
//! goes on from there.

use super::Solver;
use super::branch::{Branch, Problems};
use super::descent::NoMinimum;
use super::meetings::Advance;
use crate::numerics::continuation::{self, Continuation};
use crate::numerics::equations::Equations;
use crate::numerics::point::Point;
use crate::numerics::stability::{self, Equilibrium};
use crate::numerics::step_size::StepSize;

/// The limits of the path. Step sizes are relative to the way that has been come so far.
struct Settings {
    most_steps: usize,
    /// This stands for the way so far at the very start.
    least_way: f64,
    /// A step this short can pass a bifurcation point, but cannot land on another branch.
    short_step: f64,
    /// The strip is released this much beyond the loss of stability, because right at a limit point
    /// it would hardly move.
    overshoot: f64,
    /// A state that changes by less than this share at one value of the load has not snapped.
    least_snap: f64,
    /// When the overshoot is cut to a quarter, a buckle shrinks to a half, or to 0.71 in a flat
    /// well of the energy. A state that stays beyond this share has snapped.
    shrinkage: f64,
}

const SETTINGS: Settings = Settings {
    most_steps: 5000,
    least_way: 1e-8,
    short_step: 1e-2,
    overshoot: 1e-3,
    least_snap: 0.15,
    shrinkage: 0.8,
};

/// A family of problems, up to t = 1.
pub(crate) struct LoadPath<'a> {
    pub problems: Problems<'a>,
    /// The first t.
    pub start: f64,
    pub longest_step: f64,
    /// What a progress report calls it.
    pub activity: &'static str,
}

/// What to do where the branch ends or loses stability.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Policy {
    /// Move to a stable state, as the strip would.
    SnapToStable,
    /// Fail where the state stops being stable.
    StayStable,
    /// Pass bifurcation points, and fail at a limit point.
    StayOnBranch,
}

/// A place on a path where the strip lost stability.
#[derive(Clone, Copy)]
pub(crate) struct Instability {
    pub t: f64,
    /// Whether it jumped to a distant state, rather than buckling to one nearby.
    pub snapped: bool,
}

/// Where and why a path could not be followed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PathFailure {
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

/// Where one branch could be followed to.
struct BranchEnd {
    t: f64,
    /// Whether a short step beyond it reached an unstable state, which shows a bifurcation point.
    is_unstable_beyond: bool,
}

impl Solver {
    /// Takes the equilibrium `state` along the `path`, and returns where it lost stability on the
    /// way. With a mesh target, it may end on another mesh.
    pub(crate) fn follow(
        &mut self,
        path: &LoadPath<'_>,
        policy: Policy,
        state: &mut Equilibrium,
    ) -> Result<Vec<Instability>, PathFailure> {
        let (mut t, mut first_step, mut steps) = (path.start, path.longest_step, 0);
        let mut instabilities = Vec::new();
        while t < 1.0 {
            let end = self.follow_branch(path, policy, state, [t, 1.0], first_step, &mut steps);
            let failure = |cause| PathFailure { t: end.t, cause };
            if end.t == 1.0 {
                break;
            } else if steps >= SETTINGS.most_steps {
                return Err(failure(Cause::OutOfSteps));
            } else if policy != Policy::SnapToStable {
                return Err(failure(Cause::BranchEnds));
            }

            t = f64::min(
                1.0,
                end.t + SETTINGS.overshoot * end.t.max(SETTINGS.least_way),
            );
            first_step = t - end.t;
            self.set_problem(path, t);
            self.counter.announce("descending to a stable state", None);
            let critical = self.system.state(state.u.clone());
            *state = self
                .descend(&state.u)
                .map_err(|cause| failure(Cause::NoMinimum(cause)))?;
            // The tangent is sound only if any neutral mode of the new state is known.
            state.stability = stability::examine(self, &state.u).unwrap_or(state.stability);

            let critical = critical.on(self.system.mesh(), self.system.rod().length());
            let is_far = self.distance(&critical, &state.u)
                > SETTINGS.least_snap * self.local_scale(&critical);
            if is_far || end.is_unstable_beyond {
                let snapped = is_far && !self.shrinks_back(path, [end.t, t], &critical, state);
                instabilities.push(Instability { t: end.t, snapped });
            }
        }
        self.set_problem(path, 1.0);
        Ok(instabilities)
    }

    fn set_problem(&mut self, path: &LoadPath<'_>, t: f64) {
        if let Some(problem) = path.problems.0(t) {
            self.system.set(&problem);
        }
    }

    fn load_control(&self, path: &LoadPath<'_>, policy: Policy) -> continuation::Settings {
        let mut settings = continuation::Settings::LOAD_CONTROL;
        settings.corrector = self.newton_settings(settings.corrector.most_iterations);
        settings.step.longest = path.longest_step;
        settings.harmless_correction /= self.system.rod().slenderness().max(1.0).sqrt();
        // Under this policy a loss of stability is not located, so the steps can be rough.
        if policy == Policy::StayStable {
            settings.intermediate_tolerance = Some(1e-3);
            // In a theory in displacements, most of a correction only undoes the stretching of the
            // membrane by the predictor. It may then be larger, if it is done in few iterations.
            if self.system.rod().theory().kernel.carries_stresses {
                settings.largest_correction = 0.8;
                settings.corrector.most_iterations = 4;
            }
        }
        settings
    }

    /// Moves `state` along its own branch through `interval`, as far as the policy lets it go.
    fn follow_branch(
        &mut self,
        path: &LoadPath<'_>,
        policy: Policy,
        state: &mut Equilibrium,
        interval: [f64; 2],
        first_step: f64,
        steps: &mut usize,
    ) -> BranchEnd {
        let settings = self.load_control(path, policy);
        // There is no need to come much closer to a loss of stability than the overshoot.
        let resolution = match policy {
            Policy::StayOnBranch => settings.step.shortest,
            Policy::StayStable => 0.1 * SETTINGS.overshoot,
            Policy::SnapToStable => 0.03 * SETTINGS.overshoot,
        };
        let mut branch = Continuation::new(self, path.problems, interval, settings);
        let mut step = StepSize::new(first_step, settings.step);
        let mut end = BranchEnd {
            t: interval[0],
            is_unstable_beyond: false,
        };
        *steps += 1;
        let Some(mut here) = branch.point_at(state, end.t) else {
            return end;
        };
        while end.t != interval[1] && *steps < SETTINGS.most_steps {
            branch.system.counter.announce(path.activity, Some(end.t));
            step.settings.shortest = resolution * end.t.max(SETTINGS.least_way);
            let keeps_stability = |next: &Point, length: f64| {
                let is_same = next.stability.unstable == here.stability.unstable;
                let is_short = length <= SETTINGS.short_step * end.t.max(SETTINGS.short_step);
                end.is_unstable_beyond |= is_short && !is_same;
                is_same || (policy == Policy::StayOnBranch && length <= SETTINGS.short_step)
            };
            let Some(Advance::Stepped(next) | Advance::Crossed(next)) =
                branch.advance_or_cross(&here, &mut step, keeps_stability)
            else {
                break;
            };
            here = on_better_mesh(&mut branch, &next).unwrap_or(next);
            (end.t, *steps) = (here.parameter(), *steps + 1);
        }
        *state = here.equilibrium();
        end
    }

    /// Whether the state `released` returns towards `critical` as the overshoot is taken back. A
    /// buckle does so, and a snap does not.
    fn shrinks_back(
        &mut self,
        path: &LoadPath<'_>,
        [critical_t, released_t]: [f64; 2],
        critical: &[f64],
        released: &Equilibrium,
    ) -> bool {
        let overshoot = released_t - critical_t;
        let (interval, mut state) = (
            [released_t, critical_t + 0.25 * overshoot],
            released.clone(),
        );
        let mesh_target = self.mesh_target.take();
        let end = self.follow_branch(
            path,
            Policy::SnapToStable,
            &mut state,
            interval,
            overshoot,
            &mut 0,
        );
        self.mesh_target = mesh_target;
        end.t == interval[1]
            && self.distance(critical, &state.u)
                < SETTINGS.shrinkage * self.distance(critical, &released.u)
    }
}

/// The same point on a better mesh, if there is a mesh target and the point needs one for it. The
/// mesh stays as it is if the point would be another state on the new one.
fn on_better_mesh(branch: &mut Branch<'_>, point: &Point) -> Option<Point> {
    let target = branch.system.mesh_target?;
    branch.set(point.parameter());
    let (old, mesh) = (
        branch.mesh().clone(),
        branch.system.better_mesh(point.state(), target)?,
    );
    let moved = branch.transfer(point, &old, &mesh).filter(|moved| {
        let change = branch.distance(&moved.x, &branch.interpolated(point, &old).x);
        moved.stability == point.stability
            && change <= SETTINGS.least_snap * branch.system.local_scale(moved.state())
    });
    if moved.is_none() {
        branch.set_mesh(&old);
    }
    moved
}
