//! Whether an inequality between parameters that vary holds all over the strip.

use crate::number::Number;

/// Intervals of the grid that is searched, along and across.
const INTERVALS: [usize; 2] = [128, 8];
/// The steps of the ternary search for a dip. Each keeps two thirds of the bracket, so these take
/// one interval down to round-off.
const NARROWINGS: usize = 80;
/// Two sides that come this close, relative to the most that they differ, have touched.
const TOUCHING: f64 = 1e-12;

/// Describes the first place where a condition `fails`, or where its two `sides` touch unless they
/// `may_touch`. The description is empty if it fails everywhere.
pub(super) fn first_breach(
    [length, width]: [f64; 2],
    taper: impl Fn(f64) -> f64,
    fails: impl Fn([f64; 2]) -> bool,
    sides: impl Fn([f64; 2]) -> [f64; 2],
    may_touch: bool,
) -> Option<String> {
    let spacing = [length / INTERVALS[0] as f64, width / INTERVALS[1] as f64];
    let across = |j: usize| width * (j as f64 / INTERVALS[1] as f64 - 0.5);
    let grid = || {
        (0..=INTERVALS[0]).flat_map(|i| {
            (0..=INTERVALS[1]).map(move |j| [length * i as f64 / INTERVALS[0] as f64, across(j)])
        })
    };
    let words = |[x, y]: [f64; 2], with_y: bool| {
        let across = if with_y {
            format!(", y = {:.4}", Number(y * taper(x)))
        } else {
            String::new()
        };
        format!(" at x = {:.4}{across}", Number(x))
    };
    let depends_on_y = |[x, y]: [f64; 2]| sides([x, y]) != sides([x, y - 0.3 * width.copysign(y)]);

    if let Some([x, y]) = grid().find(|&place| fails(place)) {
        if grid().all(&fails) {
            return Some(if grid().all(|place| sides(place) == sides([x, y])) {
                String::new()
            } else {
                " everywhere".to_owned()
            });
        }
        let (mut good, mut bad) = ((x - spacing[0]).max(0.0), x);
        for _ in 0..NARROWINGS {
            let middle = 0.5 * (good + bad);
            if fails([middle, y]) {
                bad = middle
            } else {
                good = middle
            }
        }
        return Some(words([bad, y], depends_on_y([x, y])));
    }

    // A dip can reach the bound between the points of the grid.
    let gap = |place: [f64; 2]| (sides(place)[0] - sides(place)[1]).abs();
    let (mut nearest, mut least, mut most) = ([0.0; 2], f64::INFINITY, 0.0_f64);
    for (place, own) in grid().map(|place| (place, gap(place))) {
        most = most.max(own);
        if own < least {
            (nearest, least) = (place, own);
        }
    }
    for (axis, [from, to]) in [[0.0, length], [-0.5 * width, 0.5 * width]]
        .into_iter()
        .enumerate()
    {
        let at = |own: f64| {
            if axis == 0 {
                [own, nearest[1]]
            } else {
                [nearest[0], own]
            }
        };
        let mut ends =
            [-1.0, 1.0].map(|side| (nearest[axis] + side * spacing[axis]).clamp(from, to));
        for _ in 0..NARROWINGS {
            let inner = [
                (2.0 * ends[0] + ends[1]) / 3.0,
                (ends[0] + 2.0 * ends[1]) / 3.0,
            ];
            if gap(at(inner[0])) < gap(at(inner[1])) {
                ends[1] = inner[1]
            } else {
                ends[0] = inner[0]
            }
        }
        nearest = at(ends[0]);
    }
    (fails(nearest) || (!may_touch && gap(nearest) <= TOUCHING * most))
        .then(|| words(nearest, depends_on_y(nearest)))
}
