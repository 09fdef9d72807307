//! Critical points: located between two points of a branch, and confirmed on finer meshes.
//!
//! No equilibrium is ever sought at the critical point itself, where Newton's method could slip
//! onto another branch. A bracket closes on it from both sides, and the point is interpolated.

use super::accuracy::SHARE_OF_CHANGE;
use super::arc::{Arc, Point, Vector};
use super::climb::Climb;
use super::eigen::{count_below, nearest_zero};
use super::stability::Verdict;
use crate::elements::mesh::Mesh;

/// A trial point keeps this share of the bracket away from the estimate, and from the bracket's ends.
const CLEARANCE: f64 = 0.05;
/// Halving alone closes a bracket to the last digit in fewer trials.
const MOST_TRIALS: usize = 80;
/// A point is located to this share of the tolerance, so that the mesh has the rest.
const SHARE_OF_TOLERANCE: f64 = 0.1;
/// The value is known no better than this many times the tolerance on each point.
const NEWTONS_SHARE: f64 = 3.0;
/// A point between two others is on their branch if its tangent is within this cosine of theirs.
const SAME_BRANCH: f64 = 0.8;
/// Each halving gains a factor of 16 at least, so this goes from any mesh to round-off.
const MOST_HALVINGS: usize = 8;
/// Modes cross together only within this arclength. Where the parameter is level, equal values
/// do not show that.
const SAME_PLACE: f64 = 1e-4;
/// On a finer mesh the first bracket is this share of the reach, which is clear of the point.
const FIRST_WIDTH: f64 = 1.0 / 1024.0;

/// What changes across a critical point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Change {
    /// Whether the parameter turns back.
    pub turns: bool,
    /// How many modes change stability.
    pub modes: usize,
}

impl Change {
    /// A mode that only becomes neutral, or stops being so, has not crossed.
    pub(crate) fn between(a: &Point, b: &Point) -> Self {
        let (turns, common) = (
            a.is_rising() != b.is_rising(),
            a.verdict.neutral.min(b.verdict.neutral),
        );
        let most = |point: &Point| point.verdict.unstable + point.verdict.neutral - common;
        let modes = a
            .verdict
            .unstable
            .saturating_sub(most(b))
            .max(b.verdict.unstable.saturating_sub(most(a)));
        // But where the branch turns, such a mode is that of the fold.
        let is_hidden_fold = turns && modes == 0 && a.verdict.neutral != b.verdict.neutral;
        Self {
            turns,
            modes: modes + usize::from(is_hidden_fold),
        }
    }

    pub(crate) fn is_any(self) -> bool {
        self.turns || self.modes > 0
    }

    /// At a fold the branch turns and one mode crosses. If it turns and none does, it is a side
    /// branch that passes through its pitchfork.
    pub(crate) fn is_fold(self) -> bool {
        self.turns && self.modes == 1
    }
}

/// A critical point on one mesh.
#[derive(Clone)]
pub(crate) struct Critical {
    pub mesh: Mesh,
    /// Its verdict counts the modes that cross as neutral.
    pub point: Point,
    pub change: Change,
    /// A bound on the error of the parameter's value on this mesh.
    pub error: f64,
    /// If its mode is neutral over a stretch, the arclength of a bracket that clears it; or else zero.
    pub blur: f64,
    /// The verdict just before it.
    pub before: Verdict,
    /// A point just beyond it.
    pub after: Point,
}

/// A critical point, or any other point, on a mesh that has been halved until it settled.
pub(crate) struct Confirmed {
    pub mesh: Mesh,
    pub point: Point,
    /// Of the parameter's value, relative to it.
    pub error: f64,
    /// The same point on the mesh before.
    pub coarse: (Mesh, Point),
}

/// One end of a bracket.
struct End {
    point: Point,
    /// The size of the eigenvalue nearest zero, once it has been needed.
    softness: Option<f64>,
}

impl Arc<'_> {
    /// The cubic through two points and their tangents, and its own tangent, a `share` of the way.
    fn interpolate(&self, a: &Point, b: &Point, share: f64) -> (Vector, Vector) {
        let chord = b.at.plus(-1.0, &a.at);
        let [first, second] = [a, b].map(|end| {
            self.unit(&end.tangent)
                .times(self.norm(&chord))
                .plus(-1.0, &chord)
        });
        let rest = 1.0 - share;
        let at =
            a.at.plus(share, &chord)
                .plus(share * rest * rest, &first)
                .plus(-share * share * rest, &second);
        (
            at,
            chord
                .plus(rest * (1.0 - 3.0 * share), &first)
                .plus(share * (3.0 * share - 2.0), &second),
        )
    }

    fn point_between(&mut self, a: &Point, b: &Point, share: f64) -> Option<Point> {
        let (guess, tangent) = self.interpolate(a, b, share);
        let reach = self.distance(&a.at, &b.at);
        let point = self.correct(guess.clone(), &tangent, None, a.verdict)?;
        (self.cosine(&point.tangent, &tangent) > SAME_BRANCH
            && self.distance(&point.at, &guess) < 0.3 * reach)
            .then_some(point)
    }

    fn softness(&mut self, end: &mut End) -> f64 {
        *end.softness.get_or_insert_with(|| {
            self.set(end.point.at.p);
            let factored = count_below(&mut self.solver.system, &end.point.at.q, 0.0).is_ok();
            if factored {
                nearest_zero(&mut self.solver.system).value.abs()
            } else {
                0.0
            }
        })
    }

    /// The unstable modes at `point` besides the tangent, if the tangent is the softest mode there,
    /// as it is on a plateau. Its eigenvalue then has whatever sign the mesh gives it.
    pub(crate) fn unstable_besides_tangent(&mut self, point: &Point) -> Option<usize> {
        /// The tangent's eigenvalue is known only roughly, so the count keeps this far from it.
        const MARGIN: f64 = 4.0;
        self.set(point.at.p);
        count_below(&mut self.solver.system, &point.at.q, 0.0).ok()?;
        let softest = nearest_zero(&mut self.solver.system);
        let shift = -MARGIN * (softest.value.abs() + self.solver.round_off(&softest));
        let mode = Vector {
            q: softest.mode,
            p: 0.0,
        };
        if self.cosine(&mode, &point.tangent).abs() < SAME_BRANCH {
            return None;
        }
        count_below(&mut self.solver.system, &point.at.q, shift).ok()
    }

    /// The share of the way from `near` to `far` at which the critical point seems to be, or `None`
    /// if there may be several.
    fn estimate(&mut self, near: &mut End, far: &mut End) -> Option<f64> {
        let change = Change::between(&near.point, &far.point);
        if change.modes > 1 {
            return None;
        }
        if !change.turns {
            let (first, second) = (self.softness(near), self.softness(far));
            return Some(first / (first + second)).filter(|share| share.is_finite());
        }
        // The slope of the parameter along the cubic is a quadratic, which changes sign once.
        let reach = self.distance(&near.point.at, &far.point.at);
        let [first, second] =
            [&near.point, &far.point].map(|end| reach * end.tangent.p / self.norm(&end.tangent));
        let rise = far.point.at.p - near.point.at.p;
        let slope = |s: f64| {
            first * (1.0 - s) * (1.0 - 3.0 * s)
                + second * s * (3.0 * s - 2.0)
                + 6.0 * rise * s * (1.0 - s)
        };
        let (mut below, mut above) = (0.0, 1.0);
        for _ in 0..f64::MANTISSA_DIGITS {
            let middle = 0.5 * (below + above);
            if (slope(middle) > 0.0) == (first > 0.0) {
                below = middle
            } else {
                above = middle
            }
        }
        Some(below)
    }

    /// The first critical point between two points across which something changes.
    pub(crate) fn locate(&mut self, from: &Point, to: &Point, tolerance: f64) -> Critical {
        let [mut near, mut far] = [from, to].map(|point| End {
            point: point.clone(),
            softness: None,
        });
        let (mut share, mut value, mut error) = (0.5, f64::INFINITY, f64::INFINITY);
        let mut blur = 0.0;
        for _ in 0..MOST_TRIALS {
            let estimate = self.estimate(&mut near, &mut far);
            share = estimate.unwrap_or(0.5);
            let at = self.interpolate(&near.point, &far.point, share).0.p;
            let spread = (near.point.at.p - at)
                .abs()
                .max((far.point.at.p - at).abs());
            // Each trial moves one end most of the way in, so two estimates of a turn that agree are
            // both good. Those from eigenvalues are not: the softest mode may be another one.
            error = if estimate.is_some() && Change::between(&near.point, &far.point).turns {
                spread.min((at - value).abs())
            } else {
                spread
            };
            value = at;
            let is_one_point =
                estimate.is_some() || self.distance(&near.point.at, &far.point.at) <= SAME_PLACE;
            if is_one_point && error <= SHARE_OF_TOLERANCE * tolerance * self.size_of(value) {
                break;
            }
            let towards_far_end = if share < 0.5 { CLEARANCE } else { -CLEARANCE };
            let trials = [share + towards_far_end, share + 5.0 * towards_far_end];
            let Some(mut middle) = trials
                .into_iter()
                .find_map(|trial| self.point_between(&near.point, &far.point, trial))
            else {
                break;
            };
            // Right beside a fold, the turn and the count of modes can disagree on the side.
            // A count that neither end has is another mode's doing.
            let is_known = [&near, &far]
                .iter()
                .any(|end| end.point.verdict.unstable == middle.verdict.unstable);
            if Change::between(&near.point, &far.point).is_fold() && is_known {
                let side = if middle.is_rising() == near.point.is_rising() {
                    &near
                } else {
                    &far
                };
                middle.verdict = side.point.verdict;
            }
            let is_beyond = Change::between(&near.point, &middle).is_any();
            // So close to the point its own mode is neutral, and only a turn still tells the sides apart.
            if middle.verdict.neutral > near.point.verdict.neutral.max(far.point.verdict.neutral) {
                if !Change::between(&near.point, &far.point).turns {
                    error = error.min(
                        CLEARANCE * (near.point.at.p - far.point.at.p).abs()
                            + (middle.at.p - value).abs(),
                    );
                    blur = self.distance(&near.point.at, &far.point.at);
                    break;
                }
                middle.verdict = if is_beyond {
                    far.point.verdict
                } else {
                    near.point.verdict
                };
            }
            let end = if is_beyond { &mut far } else { &mut near };
            *end = End {
                point: middle,
                softness: None,
            };
        }
        let change = Change::between(&near.point, &far.point);
        let (at, tangent) = self.interpolate(&near.point, &far.point, share);
        let (before, after) = (near.point.verdict, far.point.verdict);
        let verdict = Verdict {
            unstable: before.unstable.min(after.unstable),
            neutral: change.modes.max(1) + before.neutral.min(after.neutral),
        };
        let point = Point {
            at,
            tangent: self.unit(&tangent),
            verdict,
            iterations: 0,
        };
        Critical {
            mesh: self.solver.system.mesh().clone(),
            point,
            change,
            error,
            blur,
            before,
            after: far.point,
        }
    }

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
