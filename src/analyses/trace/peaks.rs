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
use crate::numerics::critical::Confirmed;

/// Each parabola gains several digits, and each halving of the mesh more than one.
const MOST_PARABOLAS: usize = 12;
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
    let mut climb = Climb {
        arc,
        result,
        reach: 0.5 * reach,
        tolerance: log.tolerance.unwrap_or(ON_FIXED_MESH),
    };
    let found = climb.on_finer_meshes(mesh, &point, log.tolerance.is_some(), length);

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

struct Climb<'a, 'b> {
    arc: &'a mut Arc<'b>,
    result: &'static Output<f64>,
    /// Half the width of the next parabola, in arclength.
    reach: f64,
    tolerance: f64,
}

impl Climb<'_, '_> {
    /// The point so far along from `here`, and the size of the result there.
    fn at(&mut self, here: &Point, length: f64) -> Option<(Point, f64)> {
        let tangent = self.arc.unit(&here.tangent);
        let stride = tangent.times(length);
        let point = self.arc.correct(
            here.at.plus(1.0, &stride),
            &tangent,
            Some(&stride.q),
            here.verdict,
        )?;
        self.arc.set(point.at.p);
        let system = &self.arc.solver.system;
        let state = system.state(point.at.q.clone());
        let size = Prober::new(system.rod(), &Recovered::new(&state, system.rod().length()))
            .output(self.result)
            .abs();
        Some((point, size))
    }

    /// The peak on the present mesh, its size, and what the last parabola gained.
    fn top(&mut self, start: &Point) -> Option<(Point, f64, f64)> {
        let (mut here, mut size) = self.at(start, 0.0)?;
        for _ in 0..MOST_PARABOLAS {
            let Some(((_, before), (_, after))) =
                self.at(&here, -self.reach).zip(self.at(&here, self.reach))
            else {
                self.reach *= 0.3;
                continue;
            };
            let bend = 2.0 * size - before - after;
            let share = if bend > 0.0 {
                (0.5 * (after - before) / bend).clamp(-1.0, 1.0)
            } else {
                (after - before).signum()
            };
            let (next, own) = self.at(&here, share * self.reach)?;
            let gain = (own / size - 1.0).abs();
            if own > size {
                (here, size) = (next, own);
            }
            if gain <= 0.1 * self.tolerance
                && bend <= self.tolerance.sqrt() * size
                && share.abs() < 1.0
            {
                return Some((here, size, gain));
            }
            self.reach *= share.abs().max(0.25);
        }
        None
    }

    /// The peak, and whether it comes after `start`.
    fn on_finer_meshes(
        &mut self,
        mut mesh: Mesh,
        start: &Point,
        may_refine: bool,
        length: f64,
    ) -> Option<(Confirmed, bool)> {
        let (mut point, mut size, gain) = self.top(start)?;
        let is_later = self
            .arc
            .dot(&point.at.plus(-1.0, &start.at), &start.tangent)
            > 0.0;
        let mut best = Confirmed {
            mesh: mesh.clone(),
            point: point.clone(),
            error: gain.max(UNCONFIRMED),
            coarse: (mesh.clone(), point.clone()),
        };
        for _ in 0..if may_refine { MOST_HALVINGS } else { 0 } {
            let halved = mesh.split(2);
            if halved.elements() > self.arc.solver.most_elements() {
                break;
            }
            self.arc.use_mesh(halved.clone());
            let Some((finer, own, gain)) = self.top(&point.moved(&mesh, &halved, length)) else {
                break;
            };
            let error = SHARE_OF_CHANGE * (own / size - 1.0).abs() + gain;
            best = Confirmed {
                mesh: halved.clone(),
                point: finer.clone(),
                error,
                coarse: (mesh, point),
            };
            if error <= self.tolerance {
                break;
            }
            (mesh, point, size) = (halved, finer, own);
        }
        Some((best, is_later))
    }
}
