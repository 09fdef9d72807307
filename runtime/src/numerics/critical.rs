//! Critical points: located between two points of a branch, on one mesh.
//!
//! No equilibrium is ever sought at the critical point itself, where Newton's method could slip
//! onto another branch. A bracket closes on it from both sides, and the point is interpolated.

use super::arc::{Arc, Point, Vector};
use super::eigen::{count_below, nearest_zero};
use super::stability::Verdict;
use crate::elements::mesh::Mesh;

/// A trial point keeps this share of the bracket away from the estimate, and from the bracket's ends.
const CLEARANCE: f64 = 0.05;
/// Halving alone closes a bracket to the last digit in fewer trials.
const MOST_TRIALS: usize = 80;
/// A point is located to this share of the tolerance, so that the mesh has the rest.
const SHARE_OF_TOLERANCE: f64 = 0.1;
/// A point between two others is on their branch if its tangent is within this cosine of theirs.
const SAME_BRANCH: f64 = 0.8;
/// Modes cross together only within this arclength. Where the parameter is level, equal values
/// do not show that.
const SAME_PLACE: f64 = 1e-4;
/// A bracket that keeps this share of its width when it is halved spans a gap.
const STUCK: f64 = 0.85;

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
    /// If its mode is neutral over a stretch, or the branch has a gap there, the arclength of a
    /// bracket that clears it; or else zero.
    pub blur: f64,
    /// The verdict just before it.
    pub before: Verdict,
    /// A point just beyond it.
    pub after: Point,
}

/// One end of a bracket.
#[derive(Clone)]
struct End {
    point: Point,
    /// The size of the eigenvalue nearest zero, once it has been needed.
    softness: Option<f64>,
}

impl End {
    fn at(point: Point) -> Self {
        Self {
            point,
            softness: None,
        }
    }
}

/// Two points with a critical point between them.
#[derive(Clone)]
struct Bracket {
    near: End,
    far: End,
    /// How far along the critical point seems to be.
    share: f64,
    /// Of the parameter's value there.
    error: f64,
}

/// What a point inside a bracket shows.
enum Trial {
    Narrower(Box<Bracket>),
    /// At this value of the parameter, the mode that crosses has no sure sign.
    Neutral(f64),
    Failed,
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
    ///
    /// Where a symmetry is slightly broken, the two may be on branches that only pass close by each
    /// other. The bracket then cannot close, and the gap is the error.
    pub(crate) fn locate(&mut self, from: &Point, to: &Point, tolerance: f64) -> Critical {
        let [near, far] = [from, to].map(|point| End::at(point.clone()));
        let mut bracket = Bracket {
            near,
            far,
            share: 0.5,
            error: f64::INFINITY,
        };
        let (mut value, mut blur, mut is_slow) = (f64::INFINITY, 0.0, false);
        let mut last_without_turn = None;
        for _ in 0..MOST_TRIALS {
            let estimate = self.estimate(&mut bracket.near, &mut bracket.far);
            let (near, far) = (&bracket.near.point, &bracket.far.point);
            let (change, width) = (Change::between(near, far), self.width(&bracket));
            let share = estimate.unwrap_or(0.5);
            let at = self.interpolate(near, far, share).0.p;
            let spread = (near.at.p - at).abs().max((far.at.p - at).abs());
            // Each trial moves one end most of the way in, so two estimates of a turn that agree are
            // both good. Those from eigenvalues are not: the softest mode may be another one.
            let error = if estimate.is_some() && change.turns && last_without_turn.is_none() {
                spread.min((at - value).abs())
            } else {
                spread
            };
            (bracket.share, bracket.error, value) = (share, error, at);
            let is_one_point = estimate.is_some() || width <= SAME_PLACE;
            if is_one_point && error <= SHARE_OF_TOLERANCE * tolerance * self.size_of(value) {
                break;
            }
            if !change.turns {
                last_without_turn = Some(bracket.clone());
            }
            let halves = is_slow && last_without_turn.is_some();
            let narrower = match self.narrow(&bracket, halves) {
                Trial::Narrower(narrower) => Some(narrower),
                Trial::Neutral(middle) => {
                    let rise = (near.at.p - far.at.p).abs();
                    bracket.error = error.min(CLEARANCE * rise + (middle - value).abs());
                    blur = width;
                    break;
                }
                Trial::Failed => None,
            };
            let kept = narrower.as_ref().map_or(1.0, |new| self.width(new) / width);
            match narrower {
                Some(narrower) if !halves || kept < STUCK => bracket = *narrower,
                _ => {
                    // Beside a gap one of the branches has a fold, which the trace did not pass.
                    if let Some(earlier) = last_without_turn {
                        (blur, bracket) = (self.width(&earlier), earlier);
                    }
                    break;
                }
            }
            is_slow = !halves && kept > 0.5;
        }
        self.critical_in(bracket, blur)
    }

    fn width(&self, bracket: &Bracket) -> f64 {
        self.distance(&bracket.near.point.at, &bracket.far.point.at)
    }

    /// Tries a point just beside the estimate, or else one that `halves` the bracket.
    fn narrow(&mut self, bracket: &Bracket, halves: bool) -> Trial {
        let (near, far) = (&bracket.near.point, &bracket.far.point);
        let aim = if halves { 0.5 } else { bracket.share };
        let inwards = if aim < 0.5 { CLEARANCE } else { -CLEARANCE };
        let Some(mut middle) = [aim + inwards, aim + 5.0 * inwards]
            .into_iter()
            .find_map(|share| self.point_between(near, far, share))
        else {
            return Trial::Failed;
        };
        let change = Change::between(near, far);
        // Right beside a fold, the turn and the count of modes can disagree on the side.
        // A count that neither end has is another mode's doing.
        let is_known = [near, far]
            .iter()
            .any(|end| end.verdict.unstable == middle.verdict.unstable);
        if change.is_fold() && is_known {
            let is_before = middle.is_rising() == near.is_rising();
            middle.verdict = if is_before { near.verdict } else { far.verdict };
        }
        let is_beyond = Change::between(near, &middle).is_any();
        // So close to the point its own mode is neutral, and only a turn still tells the sides apart.
        if middle.verdict.neutral > near.verdict.neutral.max(far.verdict.neutral) {
            if !change.turns {
                return Trial::Neutral(middle.at.p);
            }
            middle.verdict = if is_beyond { far.verdict } else { near.verdict };
        }
        let mut narrower = Box::new(bracket.clone());
        if is_beyond {
            narrower.far = End::at(middle);
        } else {
            narrower.near = End::at(middle);
        }
        Trial::Narrower(narrower)
    }

    fn critical_in(&self, bracket: Bracket, blur: f64) -> Critical {
        let (near, far) = (bracket.near.point, bracket.far.point);
        let change = Change::between(&near, &far);
        let (at, tangent) = self.interpolate(&near, &far, bracket.share);
        let verdict = Verdict {
            unstable: near.verdict.unstable.min(far.verdict.unstable),
            neutral: change.modes.max(1) + near.verdict.neutral.min(far.verdict.neutral),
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
            error: bracket.error,
            blur,
            before: near.verdict,
            after: far,
        }
    }
}
