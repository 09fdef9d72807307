//! From the record of a branch to its [`Trace`]: the events in their places among the points, the peaks, and the last point.

use super::closure::first_revisit;
use super::limit_points::label;
use super::peaks::add_peaks;
use super::plateaus::is_on_same_level;
use super::record::{Entry, Record};
use super::result::{Ending, Event, Trace};
use super::sensitivities::add_sensitivities;
use crate::analyses::common::options::Options;
use crate::analyses::common::search::Search;
use crate::elements::mesh::state::State;
use crate::numerics::equations::Equations;
use crate::solver::branch::Branch;
use crate::solver::load_path::{Policy, Reached};
use crate::solver::progress::Halt;

/// Labels and measures what was found on a `branch` in `parameter`, whose steps came to this `ending`.
pub(super) fn finish(
    branch: &mut Branch<'_>,
    mut record: Record,
    parameter: &'static str,
    mut ending: Ending,
    options: &Options,
) -> Trace {
    let tolerance = options.mesh_tolerance();
    let mut labels = label(branch, &mut record, tolerance);
    // A state that grows without bound does so on a plateau, which the ending already tells of.
    if ending == Ending::Unbounded {
        let last = record.last().value;
        labels
            .plateaus
            .pop_if(|[_, end]| is_on_same_level(record.entries[*end as usize].value, last));
    }
    let mut markers = labels.measure_plateaus(branch, &mut record, tolerance);
    markers.extend(labels.limit_points);
    markers.append(&mut record.bifurcations);
    markers.sort_by(|a, b| a.position.total_cmp(&b.position));
    let revisit = first_revisit(branch, &markers).filter(|_| ending == Ending::Closed);
    let mut entries = record.merged_with(markers);

    let events: Vec<usize> = (0..entries.len())
        .filter(|&index| entries[index].event.is_some())
        .collect();
    let (wanted, mut after_last_event) = (options.wanted_events(), None);
    if let Some(number) = revisit.filter(|&number| number < wanted) {
        entries.truncate(events[number] + 1);
        entries[events[number]].event = None;
    } else if let Some(&last) = events.get(wanted - 1) {
        after_last_event = entries.get(last + 1).map(|next| next.solution.stability);
        entries.truncate(last + 1);
        ending = Ending::Events;
    }
    let peaks = add_peaks(branch, &mut record, &mut entries, options);
    let parameters = options
        .sensitive_to(entries[0].solution.case())
        .unwrap_or_default();
    add_sensitivities(branch, &mut entries, &peaks, parameter, &parameters);
    if branch.counter().halt == Some(Halt::Interrupted) {
        ending = Ending::Interrupted;
    }
    if matches!(ending, Ending::Reached | Ending::LeftInterval) {
        let first = entries[0].solution.state.clone();
        refine_last(
            entries.last_mut().expect("there is a first point"),
            &first,
            options,
        );
    }
    let with_index = |(point, entry): (usize, &Entry)| {
        Some(Event {
            point,
            ..entry.event?
        })
    };
    Trace {
        parameter,
        events: entries.iter().enumerate().filter_map(with_index).collect(),
        points: entries.into_iter().map(|entry| entry.solution).collect(),
        ending,
        peaks,
        arrivals: Vec::new(),
        after_last_event,
    }
}

/// A state is zero if its norm is below this share of an earlier one.
const ROUND_OFF: f64 = 1e-12;

/// Brings the last point to the tolerance, as the `first` is, or warns that this failed.
fn refine_last(last: &mut Entry, first: &State, options: &Options) {
    let (rod, state) = (last.solution.case().rod.clone(), &last.solution.state);
    let mut search = Search::new(&rod, state.mesh.clone(), options);
    // On another mesh a localized fold that slides almost freely comes to rest too far off for Newton's method.
    let policy = if options.snap {
        Policy::SnapToStable
    } else {
        Policy::StayOnBranch
    };
    // A strip that has come back to rest is left with the round-off of its earlier states, which no mesh would resolve.
    let mut equilibrium = last.solution.equilibrium();
    if search.solver.norm(&equilibrium.u)
        < ROUND_OFF * search.solver.norm(&first.on(&state.mesh, rod.length()))
    {
        equilibrium.u.fill(0.0);
    }
    let strip = Reached {
        equilibrium,
        has_been_critical: options.snap,
    };
    let cause = match search.finish(strip, policy) {
        Ok(refined) if refined.jumps().is_empty() => {
            last.solution = refined;
            return;
        }
        Ok(_) => "the strip has already snapped there on a finer mesh".to_owned(),
        Err(error) => search.real_cause(error).to_string(),
    };
    last.solution.warn(format!(
        "the last point of the trace has no estimate of its error, because {cause}"
    ));
}
