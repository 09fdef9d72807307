//! What a strip in a test machine does at a critical point.
//!
//! Right at that point it would hardly move. So the parameter goes slightly beyond, and the strip
//! [descends](crate::solver::descent) to a stable state there. Then the parameter is taken back. A buckle shrinks to
//! nothing again, whereas after a snap the strip stays away, with less energy than it had.

use crate::analyses::common::messages;
use crate::analyses::common::options::Options;
use crate::analyses::common::search::Search;
use crate::analyses::trace::result::{Event, EventKind, energy_resolution};
use crate::error::{Error, Result};
use crate::math::vectors::minus;
use crate::model::rod::Rod;
use crate::numerics::stability::Equilibrium;
use crate::results::solution::Solution;
use crate::setup::case::Case;
use crate::solver::load_path::Policy;

/// The parameter goes beyond the critical point by this share of its size, and by so many times the point's error.
const OVERSHOOT: f64 = 1e-3;
const OVERSHOOT_IN_ERRORS: f64 = 3.0;
/// A state that keeps this share of its distance from the critical one has not shrunk back.
const STAYS_AWAY: f64 = 0.5;
/// A jump by this share of the displacement is a snap even if it releases no energy, as on a plateau.
const DISTANT: f64 = 0.15;
/// Newton's method is slow so near to a singular point.
const MOST_ITERATIONS: usize = 20;

/// The stable state that the strip goes on from.
pub(super) struct Landing {
    pub solution: Solution,
    /// The energy released, if the strip snapped.
    pub released: Option<f64>,
}

/// Takes the strip past the `critical` state of an `event`. It is on its way from the state `first` to a `target` of
/// the `parameter`.
pub(super) fn pass_critical_point(
    case: &Case,
    [first, critical]: [&Solution; 2],
    parameter: &str,
    event: &Event,
    target: f64,
    options: &Options,
) -> Result<Landing> {
    let [from, value] = [first, critical]
        .map(|solution| solution.case().value(parameter).expect("it is a parameter"));
    let size = value.abs().max((value - from).abs());
    let overshoot =
        OVERSHOOT * size + OVERSHOOT_IN_ERRORS * event.error.unwrap_or(0.0) * value.abs();
    let beyond = value + overshoot.copysign(target - from);
    let rod_at = |value: f64| -> Result<Rod> {
        let rod = case.with(&[(parameter, value)])?.rod;
        Ok(rod.with_resisted(critical.case().rod.resisted.clone()))
    };
    let landed = released_from(critical, event.kind, &rod_at(beyond)?, options)?;
    let taken_back_to = |value: f64| followed_to(&landed, &rod_at(value)?, options);
    match taken_back_to(value) {
        Ok(back) if has_snapped(event.kind, [first, critical], &back, &landed) => Ok(Landing {
            // On a plateau the two energies are equal, but for their errors.
            released: Some((critical.energy() - back.energy()).max(0.0)),
            solution: back,
        }),
        Err(error)
            if matches!(error, Error::Interrupted)
                || event.kind != EventKind::BIFURCATION_POINT =>
        {
            Err(error)
        }
        _ => {
            let is_past_target = overshoot > (target - value).abs();
            Ok(Landing {
                solution: if is_past_target {
                    taken_back_to(target)?
                } else {
                    landed
                },
                released: None,
            })
        }
    }
}

/// A search for an equilibrium of `rod` whose mesh follows the state, and the state of `near` on that mesh.
fn search_from<'a>(near: &Solution, rod: &Rod, options: &'a Options) -> (Search<'a>, Vec<f64>) {
    let (mut search, mut start) = Search::near(near, rod, options);
    search.adapt_mesh_on_the_way();
    search.solver.system.impose_constraints(&mut start);
    (search, start)
}

/// The stable state of `rod` that the strip moves to from the `critical` one.
fn released_from(
    critical: &Solution,
    kind: EventKind,
    rod: &Rod,
    options: &Options,
) -> Result<Solution> {
    let (mut search, start) = search_from(critical, rod, options);
    search
        .solver
        .counter
        .announce("descending to a stable state", None);
    // Where a buckle has shrunk to nothing, the branch that it meets is stable, and the strip is on it already.
    let on_branch = (kind == EventKind::BIFURCATION_POINT)
        .then(|| search.solver.equilibrium_from(&start, MOST_ITERATIONS));
    let found = match on_branch
        .flatten()
        .filter(|state| state.stability.unstable == 0)
    {
        Some(stable) => Ok(stable),
        None => search.solver.descend(&start),
    };
    found
        .map_err(|cause| Error::NoSolution(messages::no_minimum(cause).to_owned()))
        .and_then(|stable| search.finish(stable, Policy::SnapToStable))
        .map_err(|error| search.real_cause(error))
}

/// The stable state `solution`, as its parameters change gradually to those of `rod`.
fn followed_to(solution: &Solution, rod: &Rod, options: &Options) -> Result<Solution> {
    let from = &solution.case().rod;
    let (mut search, u) = search_from(solution, from, options);
    search.rod = rod.clone();
    let start = Equilibrium {
        u,
        stability: solution.stability,
    };
    search
        .follow_parameters([from, rod], Policy::SnapToStable, start)
        .and_then(|stable| search.finish(stable, Policy::SnapToStable))
        .map_err(|error| search.real_cause(error))
}

/// Whether the state `landed`, which became `back` as the overshoot was taken back, is the end of a snap.
fn has_snapped(
    kind: EventKind,
    [first, critical]: [&Solution; 2],
    back: &Solution,
    landed: &Solution,
) -> bool {
    let (mesh, length) = (&back.state.mesh, back.case().length());
    let (mut system, start) = (back.system_on(&back.state), critical.state.on(mesh, length));
    let [near, far] = [back, landed]
        .map(|solution| system.mass_norm(&minus(&solution.state.on(mesh, length), &start)));
    let size = system
        .mass_norm(&start)
        .max(system.mass_norm(&first.state.on(mesh, length)));
    // A state that is close by and no lower in energy is the critical one itself, within the errors.
    // Both may store next to nothing, as a straight column does, so the error of the first state counts too.
    let resolution = energy_resolution([critical, back]) + first.energy_error();
    let has_fallen = critical.energy() - back.energy() > resolution;
    // Beyond a limit point or a plateau there is no state close by, however little energy the jump releases.
    let must_jump = kind != EventKind::BIFURCATION_POINT;
    near > STAYS_AWAY * far && (must_jump || has_fallen || near > DISTANT * size)
}
