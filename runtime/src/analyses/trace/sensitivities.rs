//! The points beside each event and each peak of a branch, from which their sensitivities are found.

use std::rc::Rc;

use super::record::Entry;
use super::result::{EventKind, Peak};
use crate::analyses::sensitivities::events::{Mark, Marked, Sides};
use crate::elements::mesh::state::State;
use crate::math::vectors::minus;
use crate::numerics::point::join;
use crate::solver::branch::Branch;

/// The arclength from an event to each of those points. The error of interpolating between them goes as its square.
const DISTANCE: f64 = 5e-4;

/// Adds the derivatives in some `parameters` to the events and the `peaks` among the `entries` of a trace.
pub(super) fn add_sensitivities(
    branch: &mut Branch<'_>,
    entries: &mut [Entry],
    peaks: &[Peak],
    traced: &'static str,
    parameters: &[&'static str],
) {
    for index in (1..entries.len()).filter(|_| !parameters.is_empty()) {
        let (entry, earlier) = (&entries[index], &entries[index.saturating_sub(2)]);
        let peak = peaks.iter().find(|peak| peak.point == index);
        let mark = match (
            entry.event,
            peak.and_then(|peak| entry.solution.case().result_index(peak.result).ok()),
        ) {
            (Some(event), _) if event.kind == EventKind::Plateau => Mark::Plateau,
            (Some(event), _) => Mark::Critical(event.modes),
            (None, Some(result)) => Mark::Peak(result),
            (None, None) => continue,
        };
        let marked = Marked {
            solution: &entry.solution,
            mark,
            traced,
            scales: entry.scales,
            parameters,
        };
        let value = entry
            .solution
            .case()
            .value(traced)
            .expect("it is a parameter");
        let found = marked.sensitivities(|state, factor| {
            sides(branch, [earlier, entry], (state, value), factor * DISTANCE)
        });
        entries[index].solution.history.sensitivities = found;
    }
}

/// The points at a `distance` on both sides of an `entry`, which has this `state` and `value`. An `earlier` one gives the direction.
fn sides(
    branch: &mut Branch<'_>,
    [earlier, entry]: [&Entry; 2],
    (state, value): (&State, f64),
    distance: f64,
) -> Sides {
    let mut middle = entry.point();
    (middle.mesh, middle.point.x) = (Rc::new(state.mesh.clone()), join(&state.unknowns, value));
    middle.point.tangent = minus(&middle.point.x, &earlier.x_beside(&middle));
    let before = branch.beside(&middle, -distance)?;
    let after = branch.beside(&before, 2.0 * distance)?;
    Some([before, after].map(|point| {
        (
            branch.solver_at(&point).system.rod().clone().into(),
            branch.state(&point),
        )
    }))
}
