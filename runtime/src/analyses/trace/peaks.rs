//! The peak of a reaction along a branch, such as the greatest moment that a tape can carry.
//!
//! Under a prescribed displacement nothing happens to the stability there, so it is no event. It is
//! found among the recorded points, and then sharpened by parabolas on ever finer meshes.

use super::branch::Peak;
use super::logbook::{Logbook, UNCONFIRMED};
use super::sieve::BAND;
use crate::analyses::outputs::Prober;
use crate::elements::mesh::Mesh;
use crate::elements::recovery::Recovered;
use crate::model::declared::Output;
use crate::numerics::accuracy::SHARE_OF_CHANGE;
use crate::numerics::arc::{Arc, Point};
use crate::numerics::climb::Climb;
use crate::numerics::confirm::Confirmed;

/// Each halving of the mesh gains more than a digit.
const MOST_HALVINGS: usize = 6;
/// What the peak of a fixed mesh is located to.
const ON_FIXED_MESH: f64 = 1e-8;

pub(super) fn add_peaks(arc: &mut Arc<'_>, log: &mut Logbook) {
    let results = log.trace.points[0].case().rod.theory().results;
    for (index, result) in results.iter().enumerate() {
        if !log.trace.points[0].case().model().is_reaction(index) {
            continue;
        }
        let sizes: Vec<f64> = log
            .trace
            .points
            .iter()
            .map(|point| point.results()[index].map_or(f64::NAN, f64::abs))
            .collect();
        let turns = (1..sizes.len().saturating_sub(1))
            .filter(|&point| sizes[point] > sizes[point - 1] && sizes[point] >= sizes[point + 1]);
        // The shaking of a plateau is no peak.
        let stands_out = |&point: &usize| {
            sizes[point..]
                .iter()
                .any(|&later| later < (1.0 - BAND) * sizes[point])
        };
        if let Some(point) = turns
            .filter(stands_out)
            .max_by(|&a, &b| sizes[a].total_cmp(&sizes[b]))
        {
            add_peak(arc, log, result, point);
        }
    }
}

fn add_peak(arc: &mut Arc<'_>, log: &mut Logbook, result: &'static Output<f64>, index: usize) {
    let (mesh, mut point) = log.recall(index);
    let length = log.trace.points[index].case().length();
    point.tangent.p = log.value(index) - log.value(index - 1);
    arc.set(point.at.p);
    arc.use_mesh(mesh.clone());
    arc.accept(&point);
    let (next_mesh, next) = log.recall(index + 1);
    let reach = arc
        .norm(&point.tangent)
        .min(arc.distance(&point.at, &next.moved(&next_mesh, &mesh, length).at));
    let size = |arc: &mut Arc<'_>, point: &Point| {
        arc.set(point.at.p);
        let system = &arc.solver.system;
        let state = system.state(point.at.q.clone());
        Prober::new(system.rod(), &Recovered::new(&state, system.rod().length()))
            .output(result)
            .abs()
    };
    let climb = Climb {
        height: &size,
        reach: 0.5 * reach,
        tolerance: log.tolerance.unwrap_or(ON_FIXED_MESH),
    };
    let found = on_finer_meshes(arc, climb, mesh, &point, log.tolerance.is_some());

    let mut peak = Peak {
        result: result.name,
        value: f64::NAN,
        error: log.tolerance.map(|_| UNCONFIRMED),
        point: index,
    };
    if let Some((confirmed, is_later)) = found {
        peak.point += usize::from(is_later);
        peak.error = peak.error.map(|_| confirmed.error);
        let solution = log.peak_solution(arc, &confirmed);
        log.trace.points.insert(peak.point, solution);
        let (events, peaks) = (
            log.trace.events.iter_mut().map(|event| &mut event.point),
            log.trace.peaks.iter_mut().map(|other| &mut other.point),
        );
        events
            .chain(peaks)
            .filter(|later| **later >= peak.point)
            .for_each(|later| *later += 1);
    }
    peak.value = log.trace.points[peak.point]
        .result(result.name)
        .unwrap_or(f64::NAN);
    log.trace.peaks.push(peak);
}

/// The peak, and whether it comes after `start`.
fn on_finer_meshes(
    arc: &mut Arc<'_>,
    mut climb: Climb<'_>,
    mut mesh: Mesh,
    start: &Point,
    may_refine: bool,
) -> Option<(Confirmed, bool)> {
    let length = arc.solver.system.rod().length();
    let (mut point, mut size, gain) = climb.top(arc, start)?;
    let is_later = arc.dot(&point.at.plus(-1.0, &start.at), &start.tangent) > 0.0;
    let mut best = Confirmed {
        mesh: mesh.clone(),
        point: point.clone(),
        error: gain.max(UNCONFIRMED),
        coarse: (mesh.clone(), point.clone()),
    };
    for _ in 0..if may_refine { MOST_HALVINGS } else { 0 } {
        let halved = mesh.split(2);
        if halved.elements() > arc.solver.most_elements() {
            break;
        }
        arc.use_mesh(halved.clone());
        let Some((finer, own, gain)) = climb.top(arc, &point.moved(&mesh, &halved, length)) else {
            break;
        };
        let error = SHARE_OF_CHANGE * (own / size - 1.0).abs() + gain;
        best = Confirmed {
            mesh: halved.clone(),
            point: finer.clone(),
            error,
            coarse: (mesh, point),
        };
        if error <= climb.tolerance {
            break;
        }
        (mesh, point, size) = (halved, finer, own);
    }
    Some((best, is_later))
}
