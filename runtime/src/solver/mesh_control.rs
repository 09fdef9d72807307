//! The one policy for the mesh along a path.
//!
//! The recovered error of a point is that of its state, of its tangent, and of its softest mode, each against its own target.
//! The last keeps the mesh from pinning a localized fold that slides almost freely, and from changing the sign of its eigenvalue.
//!
//! A point gets a new mesh when that error is far above the target, when the mesh misses the data or a soft wave,
//! or when far fewer elements would do. The step to it must then have no critical point, because a coarse mesh can
//! misplace a limit point, show one that is not there, or hide the start of wrinkles. If it has one, the path goes back to
//! the last point on which both meshes agree, and takes the steps from there again.

use std::collections::VecDeque;
use std::rc::Rc;

use super::Solver;
use super::accuracy::{self, Assessment};
use super::branch::Branch;
use super::point::BranchPoint;
use super::short_waves::resolving_mesh;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::shape_functions::Degree;
use crate::elements::mesh::state::State;
use crate::elements::recovery::Recovered;
use crate::math::vectors::{accumulate, scaled};
use crate::numerics::equations::Equations;
use crate::numerics::point::{Change, split};

struct Settings {
    /// A mesh is refined when its recovered error is this many times the target…
    outgrown: f64,
    /// …and coarsened when this share of its elements would do.
    wasteful: f64,
    /// A path goes back by this many points at most.
    furthest_back: usize,
    /// On a branch, the root of the recovered error in one width is this share of the parameter's relative rate…
    share_of_rate: f64,
    /// …but that error is no less than this. It keeps the noise in the parameter far below the band of a plateau.
    finest: f64,
    /// The recovered error of the unit tangent that a mesh is adapted to. A front is pinned from about 1e-4 on.
    error_of_tangent: f64,
    /// The recovered error of the softest mode that a mesh is adapted to, as a share of its eigenvalue. The true error can
    /// be five times the recovered one.
    error_of_eigenvalue: f64,
    /// That mode is looked at every so many steps, unless there is a reason to do so sooner.
    steps_between_looks: usize,
    /// One point is moved to a finer mesh this often at most. A mesh that pins a fold hides how soft it is.
    most_refinements: usize,
    /// Below this relative rate, the sign of dλ/ds is noise even on the finest mesh.
    noise_in_rate: f64,
    /// The recovered error in one width, while a strip on cubic elements may snap. The mesh then hinders a travelling
    /// fold far less than the overshoot of the load drives it.
    snapping_on_cubics: f64,
    /// Quintic elements are longer, and so pin a fold that slides almost freely at a smaller error.
    snapping_on_quintics: f64,
}

const SETTINGS: Settings = Settings {
    outgrown: 10.0,
    wasteful: 0.6,
    furthest_back: 12,
    share_of_rate: 1e-2,
    finest: 1e-10,
    error_of_tangent: 1e-6,
    error_of_eigenvalue: 1e-2,
    steps_between_looks: 4,
    most_refinements: 3,
    noise_in_rate: 5e-5,
    snapping_on_cubics: 1e-5,
    snapping_on_quintics: 1e-7,
};

/// What a mesh must be good for.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    /// Telling the branches apart, far from any critical point.
    Searching,
    /// Placing a loss of stability, and following the fold that it sets moving.
    Snapping,
    /// Following a branch through its limit points, for results with this tolerance.
    Tracing(f64),
}

impl Solver {
    /// The recovered error that a mesh is adapted to while the strip may snap.
    pub(crate) fn target_for_snapping(&self) -> f64 {
        let in_one_width = match self.system.mesh().degree() {
            Degree::Cubic => SETTINGS.snapping_on_cubics,
            Degree::Quintic => SETTINGS.snapping_on_quintics,
        };
        in_one_width / self.system.rod().slenderness().max(1.0)
    }

    /// Each element's error in a `mode`, as a share of what its eigenvalue allows. `size` is that of the eigenvalue, as a
    /// share of the terms in it.
    pub(crate) fn errors_of_eigenvalue(&self, mode: &[f64], size: f64) -> Vec<f64> {
        let least = self.settings().least_eigenvalue / SETTINGS.outgrown;
        let allowed = f64::max(SETTINGS.error_of_eigenvalue * size, least) * self.dot(mode, mode);
        scaled(1.0 / allowed, &self.errors_of_mode(mode))
    }

    /// The mesh of `state` with a finer Gauss rule across the width, if it needs one.
    pub(crate) fn better_width_rule(&mut self, state: &State) -> Option<Mesh> {
        let level = self.width_level_for(state);
        (level > state.mesh.width_level()).then(|| state.mesh.with_width_level(level))
    }

    /// A better mesh for `state`, whose elements have these `errors`, if it needs one for the `target`. A mesh of
    /// `fewest` elements or less is never coarsened. The new one leaves room to be halved.
    pub(crate) fn better_mesh(
        &mut self,
        state: &State,
        errors: &[f64],
        target: f64,
        fewest: usize,
    ) -> Option<Mesh> {
        let (mesh, rod, most) = (&state.mesh, self.system.rod(), self.most_elements() / 2);
        let error: f64 = errors.iter().sum();
        let resolves = mesh.resolves(rod.cells()) && mesh.resolves_layers(self.thinnest_layer());
        if error > SETTINGS.outgrown * target || mesh.is_distorted() || !resolves {
            return Some(self.mesh_for(state, errors, target))
                .filter(|finer| finer.elements() <= most);
        }
        let is_worth_it = |elements: usize| {
            elements.max(fewest) as f64 <= SETTINGS.wasteful * mesh.elements() as f64
        };
        if is_worth_it(0)
            && error < target
            && is_worth_it(mesh.adapted(errors, target, rod.slenderness()).elements())
        {
            let coarser = self.mesh_for(state, errors, target);
            if is_worth_it(coarser.elements()) {
                return Some(coarser);
            }
        }
        resolving_mesh(&mut self.system, state, most).filter(|finer| finer.elements() <= most)
    }
}

/// Where a path goes on from.
pub(crate) enum Adapted {
    /// The new point, on the same mesh or on a better one.
    Kept(BranchPoint),
    /// An earlier point on a better mesh, and the number of points after it that are to be forgotten.
    Back(BranchPoint, usize),
}

/// The mesh along one branch.
pub(crate) struct MeshControl {
    /// The points that the path may go back to. The last is the one that it has come to, unless there is none.
    recent: VecDeque<BranchPoint>,
    /// A mesh with this many elements is not coarsened.
    fewest: usize,
    /// The size of the softest eigenvalue when it was last looked at, as a share of its terms, and the steps since then.
    softest: f64,
    steps_since_look: usize,
}

impl MeshControl {
    pub(crate) fn new(start: &BranchPoint, fewest: usize) -> Self {
        Self {
            recent: VecDeque::from([start.clone()]),
            fewest,
            softest: 0.0,
            steps_since_look: SETTINGS.steps_between_looks,
        }
    }

    /// Notes that the path has come to `point`.
    pub(crate) fn remember(&mut self, point: &BranchPoint) {
        if self.recent.len() > SETTINGS.furthest_back {
            self.recent.pop_front();
        }
        self.recent.push_back(point.clone());
    }

    /// Forgets the point that the path has come to, because another takes its place.
    pub(crate) fn forget_last(&mut self) {
        self.recent.pop_back();
    }

    /// Keeps the path from going back beyond the points that are still to come.
    pub(crate) fn forget(&mut self) {
        self.recent.clear();
    }

    /// Checks the mesh at `next`, which is one step after `here`.
    pub(crate) fn adapt(
        &mut self,
        branch: &mut Branch<'_>,
        [here, next]: [&BranchPoint; 2],
        purpose: Purpose,
    ) -> Adapted {
        let has_bifurcation = Change::between(here.signature(), next.signature()).has_bifurcation();
        self.steps_since_look += 1;
        let mut looks = here.has_soft_mode
            || has_bifurcation
            || self.steps_since_look >= SETTINGS.steps_between_looks;
        let (mut next, softest_before) = (next.clone(), self.softest);
        let rate_before = branch.relative_rate(here);
        let mut moved = Some(next.clone());
        let mut better = Rc::clone(&next.mesh);
        for round in 0..SETTINGS.most_refinements {
            let Some(point) = &mut moved else { break };
            let need = Need {
                purpose,
                rate_before,
                softest_before: looks.then_some(softest_before),
                may_coarsen: looks && round == 0,
            };
            let mut mesh = self.better_mesh(branch, point, need);
            if mesh.is_some() && !looks {
                looks = true;
                mesh = self.better_mesh(
                    branch,
                    point,
                    Need {
                        softest_before: Some(softest_before),
                        ..need
                    },
                );
            }
            next.has_soft_mode = point.has_soft_mode;
            let Some(mesh) = mesh else { break };
            better = Rc::new(mesh);
            moved = branch.transfer(point, &better);
        }
        if Rc::ptr_eq(&better, &next.mesh) {
            return Adapted::Kept(next);
        }
        let old_rate = rate_before.max(branch.relative_rate(&next));
        // A fold that has outrun the fine elements shows a slope that is only the old mesh's error.
        let new_rate = moved
            .as_ref()
            .map_or(f64::INFINITY, |moved| branch.relative_rate(moved));
        let is_noisy = old_rate.min(new_rate) < SETTINGS.noise_in_rate;
        let agree = |a: &BranchPoint, b: &BranchPoint| {
            let change = Change::between(a.signature(), b.signature());
            change.is_none() || (is_noisy && !change.has_bifurcation())
        };
        let agreeing = moved
            .as_ref()
            .filter(|moved| agree(here, moved) && is_parallel(branch, &next, moved));
        // A coarser mesh is taken only if it agrees with the present one, and the path never goes back for it.
        if better.elements() as f64 <= SETTINGS.wasteful * next.mesh.elements() as f64 {
            // A mode that turned neutral would be held, and the path would drift off its branch.
            let as_sure = agreeing
                .filter(|moved| moved.point.stability.neutral <= next.point.stability.neutral);
            return Adapted::Kept(as_sure.cloned().unwrap_or(next));
        } else if let Some(moved) = agreeing {
            return Adapted::Kept(moved.clone());
        }

        // The steps that are taken again need a mesh that suits all of them.
        let mut mesh = better.merged(&next.mesh);
        for (forgotten, earlier) in std::mem::take(&mut self.recent).iter().rev().enumerate() {
            mesh = mesh.merged(&earlier.mesh);
            let earlier = &BranchPoint {
                has_soft_mode: next.has_soft_mode,
                ..earlier.clone()
            };
            let found = branch.transfer(earlier, &Rc::new(mesh.clone()));
            if let Some(found) =
                found.filter(|found| agree(found, earlier) && is_parallel(branch, earlier, found))
            {
                return Adapted::Back(found, forgotten);
            }
        }
        Adapted::Kept(moved.unwrap_or(next))
    }

    /// A better mesh for `point`, which the corrector has just found. If its softest mode is looked at, the point is told
    /// whether that is soft.
    fn better_mesh(
        &mut self,
        branch: &mut Branch<'_>,
        point: &mut BranchPoint,
        need: Need,
    ) -> Option<Mesh> {
        let (state, coarsest) = (branch.state(point), accuracy::SETTINGS.coarsest);
        let mut errors = Assessment::of_mesh(&mut branch.solver_at(point).system, &state).errors;
        let target = match need.purpose {
            Purpose::Searching => {
                return branch
                    .solver_at(point)
                    .better_mesh(&state, &errors, coarsest, usize::MAX);
            }
            Purpose::Snapping => branch.solver_at(point).target_for_snapping(),
            Purpose::Tracing(tolerance) => {
                let target = target_for_tracing(branch, point, need.rate_before)
                    .min(tolerance)
                    .min(coarsest);
                accumulate(
                    &mut errors,
                    target / SETTINGS.error_of_tangent,
                    &errors_of_tangent(branch, point, &state),
                );
                target
            }
        };
        if let Some(before) = need.softest_before {
            self.steps_since_look = 0;
            let of_mode = self.look_at_softest_mode(branch, point, &state, before);
            accumulate(&mut errors, target, &of_mode);
        }
        let fewest = if need.may_coarsen {
            self.fewest
        } else {
            usize::MAX
        };
        let solver = branch.solver_at(point);
        let better = solver.better_mesh(&state, &errors, target, fewest);
        // The rule across the width changes slowly, so it is checked only as often as the softest mode is.
        better.or_else(|| {
            need.softest_before
                .and_then(|_| solver.better_width_rule(&state))
        })
    }

    /// Each element's error in the softest mode at `point`, as a share of what is allowed. The eigenvalue can happen to
    /// be passing through zero, so its size `before` counts too.
    fn look_at_softest_mode(
        &mut self,
        branch: &mut Branch<'_>,
        point: &mut BranchPoint,
        state: &State,
        before: f64,
    ) -> Vec<f64> {
        let rate = branch.relative_rate(point);
        let continuation = branch.at(point);
        let Some(pair) = continuation.system.softest_mode(&state.unknowns) else {
            return vec![0.0; state.mesh.elements()];
        };
        let is_along_branch = continuation.lies_along(&point.point, &pair.mode);
        let solver = &mut *continuation.system;
        let terms = solver.dot(&pair.mode, &pair.mode);
        self.softest = pair.value.abs() / terms;
        point.has_soft_mode = !is_along_branch && solver.is_soft(state, &pair);
        // At a limit point the eigenvalue goes to zero in proportion to dλ/ds, and that needs no finer mesh. So for a mode
        // along the branch, the error is measured against the eigenvalue divided by that rate.
        let share = if is_along_branch { rate.min(1.0) } else { 1.0 };
        solver.errors_of_eigenvalue(&pair.mode, self.softest.max(before) / share)
    }
}

/// Whether the branch has the same direction at a `point`, and where that has `moved` to on another mesh. Near a bifurcation
/// point it may have moved to the other branch.
fn is_parallel(branch: &mut Branch<'_>, point: &BranchPoint, moved: &BranchPoint) -> bool {
    let tangent = branch.interpolated(point, &moved.mesh).point.tangent;
    branch.at(moved).angle(&tangent, &moved.point.tangent) < branch.settings().largest_turn
}

/// What the mesh of one point is checked for.
#[derive(Clone, Copy)]
struct Need {
    purpose: Purpose,
    /// The relative rate of the parameter at the point before.
    rate_before: f64,
    /// If the softest mode is to be looked at, the size that its eigenvalue had the last time.
    softest_before: Option<f64>,
    may_coarsen: bool,
}

/// As a localized fold moves over the elements, the error in the energy changes with the period of the mesh. That
/// adds noise to dλ/ds, which is taken to go as the root of the error, and must stay well below dλ/ds itself. The `point`
/// can happen to be right at a limit point, so the rate before it counts too.
fn target_for_tracing(branch: &mut Branch<'_>, point: &BranchPoint, rate_before: f64) -> f64 {
    let rate = f64::max(0.5 * rate_before, branch.relative_rate(point));
    let in_one_width = (SETTINGS.share_of_rate * rate).powi(2).max(SETTINGS.finest);
    in_one_width / branch.solver_at(point).system.rod().slenderness().max(1.0)
}

/// Each element's recovered error in the unit tangent at `point`, which has this `state`.
///
/// A front or a boundary layer may hold so little of the energy that the state's error does not show it. But
/// while it moves or grows it is most of the tangent, and at a limit point the tangent is the critical mode.
fn errors_of_tangent(branch: &mut Branch<'_>, point: &BranchPoint, state: &State) -> Vec<f64> {
    let (ahead, tangent) = (branch.ahead_if_nodes_move(point), &point.point.tangent);
    let size = point.scales.state * branch.at(point).norm(tangent);
    let solver = branch.solver_at(point);
    let errors = match ahead {
        None => solver.errors_of_mode(split(tangent).0),
        Some((ahead, length_ahead, step)) => {
            let now = Recovered::new(state, solver.system.rod().length());
            let rate = now.rate_towards(&Recovered::new(&ahead, length_ahead), step);
            rate.errors(&solver.system.energy_norm)
        }
    };
    scaled(size.powi(-2), &errors)
}
