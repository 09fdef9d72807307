//! The search for the greatest value of a function on the strip's surface.

/// Each shrinks the grid to a half of itself.
const ZOOMS: usize = 14;

/// Fractions of the length, and values of y/width. Values on it are listed with the latter running fastest.
#[derive(Clone)]
pub(crate) struct Grid {
    pub along: Vec<f64>,
    pub across: Vec<f64>,
}

impl Grid {
    /// The greatest score, and its place. `first` are the scores on this grid. The search goes on with ever
    /// smaller grids around the best point, which `scores` evaluates.
    pub(crate) fn greatest(
        &self,
        first: Vec<f64>,
        scores: impl Fn(&Self) -> Vec<f64>,
    ) -> (f64, [f64; 2]) {
        let (mut grid, mut values) = (self.clone(), first);
        let mut found = (f64::NEG_INFINITY, [0.0; 2]);
        for zoom in 0..=ZOOMS {
            if zoom > 0 {
                values = scores(&grid);
            }
            let best = (0..values.len())
                .max_by(|&a, &b| values[a].total_cmp(&values[b]))
                .expect("the grid has points");
            let (row, column) = (best / grid.across.len(), best % grid.across.len());
            if values[best] > found.0 || values[best].is_nan() {
                found = (values[best], [grid.along[row], grid.across[column]]);
            }
            let around = |points: &[f64], best: usize| {
                let (from, to) = (
                    points[best.saturating_sub(1)],
                    points[(best + 1).min(points.len() - 1)],
                );
                (0..5)
                    .map(|quarter| from + (to - from) * f64::from(quarter) / 4.0)
                    .collect()
            };
            grid = Self {
                along: around(&grid.along, row),
                across: around(&grid.across, column),
            };
        }
        found
    }
}
