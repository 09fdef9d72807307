//! The same equilibrium with other modes.

use crate::analyses::job::Job;
use crate::analyses::meshes::degree;
use crate::analyses::options::Options;
use crate::analyses::solution::Solution;
use crate::elements::cover::{as_linear, fitted};
use crate::error::{Error, Result};
use crate::model::rod::Rod;
use crate::numerics::homotopy::{Path, Policy};
use crate::numerics::newton::{Solver, Tether};
use crate::numerics::stability::Found;

/// Newton's method has found the same state if the displacement changes by less than this share.
const SAME_STATE: f64 = 0.2;
/// A state that is not stable cannot be let go gradually, so it is allowed to change by this much.
const SIMILAR_STATE: f64 = 0.5;
/// The tether starts at this weight, which holds the state nearly still…
const FIRST_WEIGHT: f64 = 10.0;
/// …and falls by so many decades, to below the softest mode of a slender strip.
const DECADES: f64 = 13.0;

/// The equilibrium of `rod` that continues `source`, which has the same parameters.
pub(super) fn lift(source: &Solution, rod: &Rod, options: &Options) -> Result<Solution> {
    let state = source.coarse_state();
    let mesh = state.mesh.with_degree(degree(rod));
    let mut job = Job::new(rod, mesh.clone(), options);
    job.solver.meter.announce("raising the order", None);
    let (surface, ansatz) = as_linear(&source.case().rod, &source.state);
    let mut start = fitted(rod, &surface, &ansatz.basis, &mesh);
    job.solver.system.impose(&mut start);

    let allowed = if source.is_stable() {
        SAME_STATE
    } else {
        SIMILAR_STATE
    };
    let direct = job
        .polish(&start, 20)
        .filter(|found| job.departure(&start, &found.q) <= allowed);
    let found = direct.or_else(|| {
        source
            .is_stable()
            .then(|| let_go(&mut job, &start))
            .flatten()
    });
    let outcome = match found {
        Some(found) => job.finish(found, Policy::StayOnBranch),
        None if source.is_stable() => Err(Error::NoSolution(
            "as the further modes are let go, the strip snaps to another state".to_owned(),
        )),
        None => Err(Error::NoSolution(
            "Newton's method finds no equilibrium near it".to_owned(),
        )),
    };
    outcome.map_err(|error| job.real_cause(error))
}

/// Follows the equilibrium while a tether to `start` slackens, so that it cannot jump to another.
fn let_go(job: &mut Job<'_>, start: &[f64]) -> Option<Found> {
    let move_to = |solver: &mut Solver, t: f64| {
        solver.tether = (t < 1.0).then(|| Tether {
            weight: FIRST_WEIGHT * 10.0_f64.powf(-DECADES * t),
            anchor: start.to_vec(),
        });
        true
    };
    move_to(&mut job.solver, 0.0);
    let path = Path {
        move_to: &move_to,
        longest_step: 1.0 / DECADES,
        activity: "raising the order",
    };
    let found = job.polish(start, 20).and_then(|mut found| {
        job.solver
            .follow(&path, Policy::StayOnBranch, &mut found)
            .ok()
            .map(|_| found)
    });
    job.solver.tether = None;
    found
}
