//! Keeping the mesh fine enough while a branch is followed.
//!
//! A new point is moved to a better mesh when it needs one. The step to it must then have no critical
//! point, because a coarse mesh can misplace a limit point, show one that is not there, or hide the
//! start of wrinkles. If it has one, the trace goes back to the last point on which both meshes agree,
//! and takes the steps from there again.

use super::record::Record;
use crate::elements::mesh::nodes::Mesh;
use crate::numerics::point::{Change, Point, split};
use crate::solver::branch::Branch;
use crate::solver::refinement::COARSEST;

/// The trace goes back by this many points at most.
const FURTHEST_BACK: usize = 12;
/// The root of the recovered error in one width, as a share of the parameter's relative rate.
const SHARE_OF_RATE: f64 = 1e-2;
/// The least error that is asked for. It keeps the noise in the parameter far below the band of a plateau.
const FINEST: f64 = 1e-10;
/// The recovered error of the unit tangent that a mesh is adapted to. A front is pinned from about 1e-4 on.
const ERROR_OF_TANGENT: f64 = 1e-6;
/// Below this relative rate, the sign of dλ/ds is noise even on the finest mesh.
const NOISE_IN_RATE: f64 = 5e-5;

/// Where the trace goes on from. The branch is on the mesh of that point.
pub(super) enum Adapted {
    /// The new point, on the same mesh or on a better one.
    Kept(Point),
    /// A recorded point, with its index.
    Back(Point, usize),
}

/// The recovered error to adapt the mesh to, for a step from `here` to `next`.
///
/// As a localized fold moves over the elements, the error in the energy changes with the period of
/// the mesh. That adds noise to dλ/ds, which is taken to go as the root of the error. The noise must
/// stay well below dλ/ds itself, or else the mesh makes limit points.
fn target(branch: &Branch<'_>, here: &Point, next: &Point, tolerance: f64) -> f64 {
    // A point can happen to be right at a limit point, so the one before it counts too.
    let rate = f64::max(branch.relative_rate(next), 0.5 * branch.relative_rate(here));
    let in_one_width = (SHARE_OF_RATE * rate).powi(2).max(FINEST);
    let widths = branch.system.system.rod().slenderness().max(1.0);
    (in_one_width / widths).min(tolerance).min(COARSEST)
}

/// A better mesh, if the present one is too coarse for the state at `point` or for the tangent there.
///
/// A front or a boundary layer may hold so little of the energy that the state's error does not show it. But
/// while it moves or grows it is most of the tangent, and at a limit point the tangent is the critical mode.
fn better_mesh(branch: &mut Branch<'_>, point: &Point, target: f64) -> Option<Mesh> {
    let (unit, solver) = (branch.unit(&point.tangent), &mut *branch.system);
    let [state, tangent] =
        [point.state(), split(&unit).0].map(|unknowns| solver.system.state(unknowns.to_vec()));
    let weight = target / (ERROR_OF_TANGENT * branch.scales.state.powi(2));
    let errors = solver.errors_with_mode(&state, &tangent, weight);
    solver.better_mesh_for(&state, &errors, target)
}

/// Checks the mesh at `next`, which the branch is set to, and which follows the last recorded point
/// `here`. The trace does not go back to an index below `earliest`.
pub(super) fn adapt(
    branch: &mut Branch<'_>,
    record: &Record,
    [here, next]: [&Point; 2],
    earliest: usize,
) -> Adapted {
    let better = record.tolerance.and_then(|tolerance| {
        let target = target(branch, here, next, tolerance);
        better_mesh(branch, next, target)
    });
    let Some(better) = better else {
        return Adapted::Kept(confirmed(branch, record, here, next.clone()));
    };
    let (old, scales) = (branch.mesh().clone(), branch.scales);
    let old_rate = branch.relative_rate(here).max(branch.relative_rate(next));
    let moved = branch.transfer(next, &old, &better);
    // A fold that has outrun the fine elements shows a slope that is only the old mesh's error.
    let new_rate = moved
        .as_ref()
        .map_or(f64::INFINITY, |point| branch.relative_rate(point));
    let is_noisy = old_rate.min(new_rate) < NOISE_IN_RATE;
    let agree = |a, b| {
        let change = Change::between(a, b);
        change.is_none() || (is_noisy && !change.has_bifurcation())
    };
    if let Some(moved) = &moved
        && agree(here.signature(), moved.signature())
    {
        return Adapted::Kept(confirmed(branch, record, here, moved.clone()));
    }

    // The steps that are taken again need a mesh that suits all of them.
    let (mut mesh, last) = (better.merged(&old), record.steps.len());
    for index in (earliest.max(last.saturating_sub(FURTHEST_BACK))..=last).rev() {
        if index > 0 {
            mesh = mesh.merged(&record.entries[index].solution.state.mesh);
        }
        let earlier = if index == last {
            branch.transfer(here, &old, &mesh)
        } else {
            record.point_at(branch, index as f64, &mesh)
        };
        if let Some(earlier) = earlier
            && agree(earlier.signature(), record.entries[index].signature)
        {
            return Adapted::Back(earlier, index);
        }
    }
    branch.scales = scales;
    branch.set(next.parameter());
    branch.set_mesh(if moved.is_some() { &better } else { &old });
    Adapted::Kept(moved.unwrap_or_else(|| next.clone()))
}

/// The point `next`, on a halved mesh if that shows that there is no bifurcation point after `here`.
///
/// The recovered error says little about an eigenvalue that is nearly zero all along, such as that
/// of a localized fold sliding sideways. So a coarse mesh can change its sign. Once one has, the
/// corrector takes more care over that sign too.
fn confirmed(branch: &mut Branch<'_>, record: &Record, here: &Point, next: Point) -> Point {
    let bifurcates =
        |to: &Point| Change::between(here.signature(), to.signature()).has_bifurcation();
    let mesh = branch.mesh().clone();
    // The events on the halved mesh need room to be refined in their turn.
    let may_halve =
        record.tolerance.is_some() && branch.system.check_size(4 * mesh.elements()).is_ok();
    if !(may_halve && bifurcates(&next)) {
        return next;
    }
    match branch.transfer(&next, &mesh, &mesh.split(2)) {
        Some(finer) if !bifurcates(&finer) => {
            branch.settings.corrector.has_soft_mode = true;
            finer
        }
        _ => {
            branch.set(next.parameter());
            branch.set_mesh(&mesh);
            next
        }
    }
}
