//! Points of a branch, found again on finer meshes until their values settle.

use super::accuracy::SHARE_OF_CHANGE;
use super::arc::{Arc, Point};
use super::climb::Climb;
use super::critical::{Change, Critical};
use crate::elements::mesh::Mesh;

/// The value is known no better than this many times the tolerance on each point.
const NEWTONS_SHARE: f64 = 3.0;
/// Each halving gains a factor of 16 at least, so this goes from any mesh to round-off.
const MOST_HALVINGS: usize = 8;
/// On a finer mesh the first bracket is this share of the reach, which is clear of the point.
const FIRST_WIDTH: f64 = 1.0 / 1024.0;

/// A critical point, or any other point, on a mesh that has been halved until it settled.
pub(crate) struct Confirmed {
    pub mesh: Mesh,
    pub point: Point,
    /// Of the parameter's value, relative to it.
    pub error: f64,
    /// The same point on the mesh before.
    pub coarse: (Mesh, Point),
}

impl Arc<'_> {
    /// Looks for the same change on the present mesh, ever further from `expected`, up to `reach`.
    fn relocate(
        &mut self,
        expected: &Point,
        critical: &Critical,
        reach: f64,
        tolerance: f64,
    ) -> Option<Critical> {
        let expected = Point {
            verdict: critical.before,
            ..expected.clone()
        };
        let mut width = critical.blur.clamp(FIRST_WIDTH * reach, reach);
        while width <= reach {
            let ends = self.beside(&expected, -width).zip(self.beside(
                &Point {
                    verdict: critical.after.verdict,
                    ..expected.clone()
                },
                width,
            ));
            width *= 4.0;
            let Some((mut from, to)) = ends else { continue };
            // A neighbour may be in the bracket too. The count of modes before it tells them apart.
            while Change::between(&from, &to).is_any() {
                let found = self.locate(&from, &to, tolerance);
                let is_alike = found.change.turns == critical.change.turns
                    && found.before.unstable == critical.before.unstable;
                if is_alike || self.solver.meter.halt.is_some() {
                    return Some(found).filter(|_| is_alike);
                }
                from = found.after;
            }
        }
        None
    }

    /// A fold can be a hairpin narrower than the change from one mesh to the next, so that no
    /// straight bracket holds it. Then it is reached by ordinary steps, from either side.
    fn walk_to_fold(
        &mut self,
        expected: &Point,
        critical: &Critical,
        reach: f64,
        tolerance: f64,
    ) -> Option<Critical> {
        /// A hairpin takes some thirty steps, and as many that fail.
        const MOST_STEPS: usize = 150;
        if !critical.change.is_fold() {
            return None;
        }
        let mut here = self.correct(
            expected.at.clone(),
            &expected.tangent,
            None,
            critical.before,
        )?;
        // From both sides the parameter goes the same way towards a fold.
        if here.is_rising() == critical.after.is_rising() {
            here.tangent = here.tangent.times(-1.0);
        }
        let mut length = FIRST_WIDTH * reach;
        for _ in 0..MOST_STEPS {
            match self.step(&here, length) {
                None => length *= 0.5,
                Some(next) if Change::between(&here, &next).is_any() => {
                    return Some(self.locate(&here, &next, tolerance))
                        .filter(|found| found.change.is_fold());
                }
                Some(next) => (here, length) = (next, reach.min(1.5 * length)),
            }
            if self.distance(&here.at, &expected.at) > reach {
                break;
            }
        }
        None
    }

    /// Halves the mesh until the value is known to `tolerance`. `None` if the point is not there on
    /// a finer mesh, within the arclength `reach`.
    pub(crate) fn confirm(
        &mut self,
        critical: &Critical,
        reach: f64,
        tolerance: f64,
    ) -> Option<Confirmed> {
        self.on_finer_meshes(
            &critical.mesh,
            &critical.point,
            tolerance,
            |arc, expected| {
                let found = arc
                    .relocate(expected, critical, reach, tolerance)
                    .or_else(|| arc.walk_to_fold(expected, critical, reach, tolerance))?;
                Some((
                    Point {
                        verdict: critical.point.verdict,
                        ..found.point
                    },
                    found.error,
                ))
            },
        )
    }

    /// The same for an ordinary point, in the plane normal to its tangent.
    pub(crate) fn confirm_point(
        &mut self,
        mesh: &Mesh,
        point: &Point,
        tolerance: f64,
    ) -> Option<Confirmed> {
        self.on_finer_meshes(mesh, point, tolerance, |arc, expected| {
            Some((
                arc.correct(
                    expected.at.clone(),
                    &expected.tangent,
                    None,
                    expected.verdict,
                )?,
                0.0,
            ))
        })
    }

    /// The value at which the parameter turns, within `reach` or so of `point`. Values alone find
    /// it, since on a plateau the tangents are too rough.
    pub(crate) fn turning_value(
        &mut self,
        mesh: &Mesh,
        point: &Point,
        is_top: bool,
        reach: f64,
    ) -> Option<f64> {
        let (start, sign) = (point.at.p, if is_top { 1.0 } else { -1.0 });
        let height =
            |_: &mut Arc<'_>, point: &Point| 1.0 + sign * (point.at.p - start) / start.abs();
        let tolerance = 2.0 * NEWTONS_SHARE * self.tolerance();
        let confirmed = self.on_finer_meshes(mesh, point, tolerance, |arc, expected| {
            let mut climb = Climb {
                height: &height,
                reach,
                tolerance,
            };
            let (top, _, gain) = climb.top(arc, expected)?;
            Some((top, gain * start.abs()))
        })?;
        Some(confirmed.point.at.p)
    }

    /// `find` gives the point on the present mesh, and its error there. The arc's own mesh is kept.
    fn on_finer_meshes(
        &mut self,
        mesh: &Mesh,
        point: &Point,
        tolerance: f64,
        find: impl Fn(&mut Self, &Point) -> Option<(Point, f64)>,
    ) -> Option<Confirmed> {
        let own = self.solver.system.mesh().clone();
        self.set(point.at.p);
        let length = self.solver.system.rod().length();
        let (mut mesh, mut point, mut best) = (mesh.clone(), point.clone(), None::<Confirmed>);
        for _ in 0..MOST_HALVINGS {
            let halved = mesh.split(2);
            if halved.elements() > self.solver.most_elements() {
                break;
            }
            self.use_mesh(halved.clone());
            let Some((finer, located)) = find(self, &point.moved(&mesh, &halved, length)) else {
                break;
            };
            let error = (SHARE_OF_CHANGE * (finer.at.p - point.at.p).abs() + located)
                / self.size_of(finer.at.p)
                + NEWTONS_SHARE * self.tolerance();
            // An error that no longer falls is not the mesh's.
            let is_stuck = best.as_ref().is_some_and(|best| error > 0.5 * best.error);
            let coarse = (
                std::mem::replace(&mut mesh, halved),
                std::mem::replace(&mut point, finer),
            );
            best = Some(Confirmed {
                mesh: mesh.clone(),
                point: point.clone(),
                error,
                coarse,
            });
            if error <= tolerance || is_stuck {
                break;
            }
        }
        self.use_mesh(own);
        best
    }
}
