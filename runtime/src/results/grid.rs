//! The search for the greatest value of a function on the strip's surface.

/// Each shrinks a grid to a half of itself, and so the error of a smooth maximum to a quarter.
const ZOOMS: usize = 9;
/// A peak between the first grid's points may be higher than they show by this share.
const HIDDEN_SHARE: f64 = 0.05;
/// The search zooms in on at most so many peaks.
const MOST_PEAKS: usize = 3;
/// Two peaks that agree to this share are each other's mirror image.
const MIRRORED: f64 = 1e-9;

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
    /// The greatest score, and its place. `first` are the scores on this grid. The search goes on with ever
    /// smaller grids around each peak that could be the highest, which `scores` evaluates.
    pub(crate) fn greatest(
        &self,
        first: &[f64],
        scores: impl Fn(&Self) -> Vec<f64>,
    ) -> (f64, [f64; 2]) {
        let zoomed = |peak: usize| {
            let (mut found, mut grid) = ((first[peak], self.place(peak)), self.near(peak));
            for _ in 0..ZOOMS {
                let values = scores(&grid);
                let best = highest(&values);
                if values[best] > found.0 {
                    found = (values[best], grid.place(best));
                }
                grid = grid.near(best);
            }
            found
        };
        let found = self.peaks(first).into_iter().map(zoomed);
        found
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .expect("the highest point is a peak")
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
            values[*earlier] - values[*later] <= MIRRORED * values[best].abs()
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

    /// Five by five points that reach to the neighbours of a `point`.
    fn near(&self, point: usize) -> Self {
        let quarters = |places: &[f64], index: usize| {
            let [from, to] = around(index, places.len()).map(|index| places[index]);
            (0..5)
                .map(|quarter| from + (to - from) * f64::from(quarter) / 4.0)
                .collect()
        };
        Self {
            along: quarters(&self.along, point / self.across.len()),
            across: quarters(&self.across, point % self.across.len()),
        }
    }
}
