//! The search for the greatest value of a function on the strip's surface.

/// The search for a peak ends when its steps are this share of the grid's spacing. The error of a smooth maximum falls as
/// the square of that.
const LAST_STEP: f64 = 1.0 / 512.0;
/// It also ends after so many rounds.
const MOST_ROUNDS: usize = 40;
/// A peak between the first grid's points may be higher than they show by this share.
const HIDDEN_SHARE: f64 = 0.05;
/// The search climbs at most so many peaks.
const MOST_PEAKS: usize = 3;
/// Two values that agree to this share are equal, as those of a peak and of its mirror image are.
const EQUAL: f64 = 1e-10;

/// Fractions of the length, and values of y/width. Values on it are listed with the latter running fastest.
#[derive(Clone)]
pub(crate) struct Grid {
    pub along: Vec<f64>,
    pub across: Vec<f64>,
}

/// The indices from the one before `index` to the one after it, in a list of this `length`.
fn around(index: usize, length: usize) -> [usize; 2] {
    [index.saturating_sub(1), (index + 1).min(length - 1)]
}

fn highest(values: &[f64]) -> usize {
    let best = (0..values.len()).max_by(|&a, &b| values[a].total_cmp(&values[b]));
    best.expect("the grid has points")
}

impl Grid {
    /// The greatest score, and its place. `first` are the scores on this grid. The search goes on from each peak that could
    /// be the highest, with small grids that `scores` evaluates.
    pub(crate) fn greatest(
        &self,
        first: &[f64],
        scores: impl Fn(&Self) -> Vec<f64>,
    ) -> (f64, [f64; 2]) {
        let found = self
            .peaks(first)
            .into_iter()
            .map(|peak| self.climb(peak, first[peak], &scores));
        found
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .expect("the highest point is a peak")
    }

    /// A pattern search from a `point` that has this `score`. Each round moves to the best of five by five points. Along
    /// an axis the step doubles if that is an outermost one, so the search can follow a ridge, and otherwise it is halved.
    fn climb(
        &self,
        point: usize,
        mut score: f64,
        scores: impl Fn(&Self) -> Vec<f64>,
    ) -> (f64, [f64; 2]) {
        let (axes, indices) = (
            [&self.along, &self.across],
            [point / self.across.len(), point % self.across.len()],
        );
        let first_steps = [0, 1].map(|axis| {
            let [before, after] =
                around(indices[axis], axes[axis].len()).map(|index| axes[axis][index]);
            (after - before) / 4.0
        });
        let (mut place, mut steps) = (self.place(point), first_steps);
        for _ in 0..MOST_ROUNDS {
            let [along, across] = [0, 1].map(|axis| {
                let (least, greatest) = (axes[axis][0], axes[axis][axes[axis].len() - 1]);
                let mut places = [-2.0, -1.0, 0.0, 1.0, 2.0]
                    .map(|count| (place[axis] + count * steps[axis]).clamp(least, greatest))
                    .to_vec();
                places.dedup();
                places
            });
            let (pattern, before) = (Self { along, across }, place);
            let values = scores(&pattern);
            let best = highest(&values);
            if values[best] > score + EQUAL * score.abs() {
                (score, place) = (values[best], pattern.place(best));
            }
            for axis in [0, 1] {
                let is_outermost = (place[axis] - before[axis]).abs() > 1.5 * steps[axis];
                steps[axis] *= if is_outermost { 2.0 } else { 0.5 };
            }
            if (0..2).all(|axis| steps[axis] <= LAST_STEP * first_steps[axis]) {
                break;
            }
        }
        (score, place)
    }

    /// The highest point, and the other local maxima that are nearly as high.
    fn peaks(&self, values: &[f64]) -> Vec<usize> {
        let (best, columns) = (highest(values), self.across.len());
        let is_peak = |&point: &usize| {
            let ([top, bottom], [left, right]) = (
                around(point / columns, self.along.len()),
                around(point % columns, columns),
            );
            let mut neighbours = (top..=bottom)
                .flat_map(|row| &values[row * columns + left..=row * columns + right]);
            neighbours.all(|&neighbour| neighbour <= values[point])
        };
        let is_high =
            |&point: &usize| values[point] >= values[best] - HIDDEN_SHARE * values[best].abs();
        let mut peaks: Vec<usize> = [best]
            .into_iter()
            .chain((0..values.len()).filter(is_high).filter(is_peak))
            .collect();
        peaks.sort_by(|&a, &b| values[b].total_cmp(&values[a]));
        peaks.dedup_by(|later, earlier| {
            values[*earlier] - values[*later] <= EQUAL * values[best].abs()
        });
        peaks.truncate(MOST_PEAKS);
        peaks
    }

    fn place(&self, point: usize) -> [f64; 2] {
        [
            self.along[point / self.across.len()],
            self.across[point % self.across.len()],
        ]
    }
}
