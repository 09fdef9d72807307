//! Following an equilibrium under load control, while a clamp closes or a load grows.
//!
//! Where the state stops being stable, a real strip snaps or buckles. To do the same, the solver
//! goes slightly beyond that place, lets the strip [settle](super::settle), and goes on from there.

use super::Solver;
use super::branch::Branch;
use super::family::Problems;
use super::mesh_control::{Adapted, MeshControl, Purpose};
use super::point::BranchPoint;
use super::settle::{NoMinimum, Wanted};
use super::snap;
use crate::elements::mesh::state::State;
use crate::numerics::equations::Equations;
use crate::numerics::path::{self, Limits, Lost, Verdict};
use crate::numerics::point::split;
use crate::numerics::stability::{self, Equilibrium};
use crate::numerics::step_size::StepSize;

/// The limits of the path. Step sizes are relative to the way that has been come so far.
struct Settings {
    /// On one branch.
    most_steps: usize,
    /// A front that a mesh pins may come loose this often.
    most_instabilities: usize,
    /// A step this short can pass a bifurcation point, but cannot land on another branch.
    short_step: f64,
    /// A limit point is near if the state changes this many times as fast as the load.
    steep: f64,
    /// A loss of stability is located to this share of the overshoot that follows it.
    resolution: f64,
}

const SETTINGS: Settings = Settings {
    most_steps: 5000,
    most_instabilities: 500,
    short_step: 1e-2,
    steep: 10.0,
    resolution: 0.03,
};

/// A family of problems, and how to go through them.
#[derive(Clone, Copy)]
pub(crate) struct LoadPath<'a> {
    pub problems: Problems<'a>,
    pub longest_step: f64,
    /// Whether the mesh follows the state.
    pub adapts_mesh: bool,
    /// What a progress report calls it.
    pub activity: &'static str,
}

/// What to do where the branch ends or loses stability.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Policy {
    /// Move to a stable state, as the strip would.
    SnapToStable,
    /// Pass bifurcation points, and fail at a limit point.
    StayOnBranch,
}

/// The equilibrium that the solver has come to, on its present mesh.
pub(crate) struct Reached {
    pub equilibrium: Equilibrium,
    /// Whether the strip has been at or near a critical point on its way. From there on the mesh follows it closely.
    pub has_been_critical: bool,
}

impl From<Equilibrium> for Reached {
    fn from(equilibrium: Equilibrium) -> Self {
        Self {
            equilibrium,
            has_been_critical: false,
        }
    }
}

/// A place on a path where the strip lost stability.
#[derive(Clone, Copy)]
pub(crate) struct Instability {
    pub t: f64,
    /// Whether it snapped, rather than buckling to a state nearby.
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
    /// The branch turns back or ends, and the policy is to stay on it.
    BranchEnds,
    NoMinimum(NoMinimum),
    OutOfSteps,
}

/// Where one branch could be followed to.
struct BranchEnd {
    t: f64,
    /// Why that is short of the end of the interval, if it is.
    lost: Option<Lost>,
    /// Whether a short step beyond it reached an unstable state, which shows a bifurcation point.
    is_unstable_beyond: bool,
}

impl Solver {
    /// Takes the strip along the `path` from t = `start` to 1, and returns where it lost stability on the way.
    pub(crate) fn follow(
        &mut self,
        path: &LoadPath<'_>,
        start: f64,
        policy: Policy,
        strip: &mut Reached,
    ) -> Result<Vec<Instability>, PathFailure> {
        let (mut t, mut first_step, mut instabilities) = (start, path.longest_step, Vec::new());
        for _ in 0..SETTINGS.most_instabilities {
            if t == 1.0 {
                return Ok(instabilities);
            }
            let end = self.follow_branch(path, [t, 1.0], first_step, policy, strip);
            let failure = |cause| PathFailure { t: end.t, cause };
            match (end.lost, policy) {
                (None, _) => return Ok(instabilities),
                (Some(Lost::OutOfSteps), _) => return Err(failure(Cause::OutOfSteps)),
                (Some(Lost::Stuck), Policy::StayOnBranch) => {
                    return Err(failure(Cause::BranchEnds));
                }
                (Some(Lost::Stuck), Policy::SnapToStable) => {}
            }
            let way = end.t.max(self.settings().load_control.least_way);
            t = f64::min(1.0, end.t + snap::SETTINGS.overshoot * way);
            first_step = t - end.t;
            let critical = self.system.state(strip.equilibrium.u.clone());
            let snapped;
            (*strip, snapped) = self
                .pass_critical_point(path, &critical, [end.t, t])
                .map_err(|cause| failure(Cause::NoMinimum(cause)))?;
            if snapped || end.is_unstable_beyond {
                instabilities.push(Instability { t: end.t, snapped });
            }
        }
        Err(PathFailure {
            t,
            cause: Cause::OutOfSteps,
        })
    }

    /// Lets the strip settle at the value `beyond` of the path's parameter, from the `critical` state at the value `at`, which
    /// is on the present mesh. Also says whether it [snapped](snap).
    pub(crate) fn pass_critical_point(
        &mut self,
        path: &LoadPath<'_>,
        critical: &State,
        [at, beyond]: [f64; 2],
    ) -> Result<(Reached, bool), NoMinimum> {
        self.set_problem(path, beyond);
        self.counter.announce("descending to a stable state", None);
        let mut guess = critical.unknowns.clone();
        self.system.impose_constraints(&mut guess);
        let mut equilibrium = self.settle(&guess, Wanted::STABLE, path.adapts_mesh)?;
        // The tangent is sound only if any neutral mode of the new state is known.
        equilibrium.stability =
            stability::examine(self, &equilibrium.u).unwrap_or(equilibrium.stability);

        let mesh = self
            .system
            .mesh()
            .stretched_to(&critical.mesh.station_spans());
        let critical = critical.on(&mesh, self.system.rod().length());
        let mut taken_back = Reached {
            equilibrium: equilibrium.clone(),
            has_been_critical: true,
        };
        if !self.is_same_state(&critical, &equilibrium.u) {
            let on_this_mesh = LoadPath {
                adapts_mesh: false,
                ..*path
            };
            let interval = [beyond, at + snap::SETTINGS.overshoot_left * (beyond - at)];
            self.follow_branch(
                &on_this_mesh,
                interval,
                (beyond - at).abs(),
                Policy::SnapToStable,
                &mut taken_back,
            );
            self.set_problem(path, beyond);
        }
        let snapped = self.is_snap(&critical, &equilibrium.u, &taken_back.equilibrium.u);
        let strip = Reached {
            equilibrium,
            has_been_critical: true,
        };
        Ok((strip, snapped))
    }

    fn set_problem(&mut self, path: &LoadPath<'_>, t: f64) {
        if let Some(problem) = path.problems.0(t) {
            self.system.set(&problem);
        }
    }

    /// Moves the `strip` along its own branch through the `interval`, as far as the policy lets it go. The solver is then
    /// at the problem and on the mesh of where that is.
    fn follow_branch(
        &mut self,
        path: &LoadPath<'_>,
        interval: [f64; 2],
        first_step: f64,
        policy: Policy,
        strip: &mut Reached,
    ) -> BranchEnd {
        let mut settings = self.settings().load_control;
        settings.step.longest = path.longest_step;
        // A rough state has no sure count of unstable modes if one of them is soft, as it often is after a snap.
        if strip.has_been_critical {
            settings.intermediate_tolerance = None;
        }
        if policy == Policy::SnapToStable {
            settings.step.shortest = SETTINGS.resolution * snap::SETTINGS.overshoot;
        }
        let has_soft_mode = strip.has_been_critical && self.has_soft_mode(&strip.equilibrium.u);
        let mut branch = Branch::new(self, path.problems, interval, settings);
        let Some(start) = branch.first_point(&strip.equilibrium, has_soft_mode) else {
            return BranchEnd {
                t: interval[0],
                lost: Some(Lost::Stuck),
                is_unstable_beyond: false,
            };
        };
        let (mut meshes, mut is_unstable_beyond) =
            (MeshControl::new(&start, start.mesh.elements()), false);
        let visit =
            |branch: &mut Branch<'_>, here: &BranchPoint, next: BranchPoint, size: &StepSize| {
                let (t, is_end) = (next.parameter(), next.parameter() == interval[1]);
                let is_short =
                    size.length <= SETTINGS.short_step * size.unit.max(SETTINGS.short_step);
                let keeps_stability = |point: &BranchPoint| {
                    point.point.stability.unstable == here.point.stability.unstable
                };
                let may_pass = policy == Policy::StayOnBranch && size.length <= SETTINGS.short_step;
                if !(keeps_stability(&next) || may_pass) {
                    is_unstable_beyond |= is_short;
                    return Verdict::Shorten;
                }
                branch.counter().announce(path.activity, Some(t));
                strip.has_been_critical |=
                    size.has_failed && ((is_short && !is_end) || is_steep(branch, &next));
                // Far from critical points the mesh cannot mislead a step, so it is checked at the end alone.
                let purpose = if strip.has_been_critical {
                    Purpose::Snapping
                } else {
                    Purpose::Searching
                };
                let adapted = if path.adapts_mesh && (strip.has_been_critical || is_end) {
                    meshes.adapt(branch, [here, &next], purpose)
                } else {
                    Adapted::Kept(next.clone())
                };
                let point = match adapted {
                    Adapted::Back(earlier, _) => return Verdict::GoOn(earlier),
                    Adapted::Kept(moved) if keeps_stability(&moved) => moved,
                    Adapted::Kept(_) => next,
                };
                if is_end {
                    return Verdict::Stop(point);
                }
                meshes.remember(&point);
                Verdict::GoOn(point)
            };
        let size = StepSize::new(first_step, settings.step);
        let (lost, last) = match path::follow(
            &mut branch,
            start,
            size,
            Limits::steps(SETTINGS.most_steps),
            visit,
        ) {
            Ok(last) => (None, last),
            Err((lost, last)) => (Some(lost), last),
        };
        branch.at(&last);
        strip.equilibrium = last.point.equilibrium();
        BranchEnd {
            t: last.parameter(),
            lost,
            is_unstable_beyond,
        }
    }
}

/// Whether the state at `point` changes so much faster than the load that a limit point is near.
fn is_steep(branch: &mut Branch<'_>, point: &BranchPoint) -> bool {
    let (rate, rate_of_load) = split(&point.point.tangent);
    let solver = branch.solver_at(point);
    (point.parameter() * solver.norm(rate) / rate_of_load).abs()
        > SETTINGS.steep * solver.size(point.point.state())
}
