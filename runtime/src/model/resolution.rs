//! How fine a mesh the data need, before any solution is known.
//!
//! An error estimate cannot see a load or a groove that falls between the Gauss points. So the strip
//! is cut into *cells*, on each of which the Gauss points provably see all that the data do. On a cell
//! of length h, interpolation at n such points misses a function f by about
//!
//! ```text
//! 2 (h/4)ⁿ max |f⁽ⁿ⁾|/n!,
//! ```
//!
//! and interval arithmetic bounds that derivative. No mesh may be much coarser than the cells.

use super::declared::Datum;
use super::tree::{Evaluate, Region, Tree};
use crate::math::interval::Interval;
use crate::math::lanes::LANES;
use crate::math::taylor::Taylor;
use crate::number::Number;

/// On one cell, interpolation may miss this share of the integral of |f| over the strip. Gauss
/// quadrature is exact to twice the degree, so its own error is about the square of this.
const INTERPOLATION_ERROR: f64 = 1e-6;
/// Where f is not smooth, as √x is not at zero, all its variation on a cell must be below this share.
const NEGLIGIBLE_VARIATION: f64 = 1e-11;
/// No cell is shorter than this share of the length, and there are no more than so many.
const SHORTEST: f64 = 1e-9;
pub(super) const MOST_CELLS: usize = 20_000;
/// Across the width, a cell that is below this share of it is not halved.
const NARROWEST: f64 = 0.05;

/// The x of the ends of the cells, or why there are none. `edges` are the x of the root, of each
/// break, and of the tip.
pub(super) fn cells(data: &[Datum], p: &[f64], edges: &[f64]) -> Result<Vec<f64>, String> {
    let mut all = edges.to_vec();
    for datum in data {
        let series = |x: Interval, terms: usize| datum.tree.taylor(p, Region::smooth(x), terms);
        let of_datum = cells_of(&series, edges, SHORTEST)
            .map_err(|cause| format!("with these parameters {} {cause}", datum.source))?;
        all.extend(of_datum.iter().map(|cell| cell.x.low));
    }
    all.sort_by(f64::total_cmp);
    all.dedup();
    Ok(all)
}

/// The ends of the cells for a function of time, which its `tree` has as x. `None` if it is not finite, or changes too fast.
pub(super) fn cells_in_time(tree: &Tree, edges: &[f64]) -> Option<Vec<f64>> {
    let series = |x: Interval, terms: usize| tree.taylor(&[], Region::smooth(x), terms);
    Some(
        cells_of(&series, edges, SHORTEST)
            .ok()?
            .iter()
            .map(|cell| cell.x.low)
            .collect(),
    )
}

/// Whether a function of y is resolved by a few cells across the `width`, on all of the stretch `x`.
pub(super) fn is_smooth_across(tree: &Tree, p: &[f64], x: Interval, width: f64) -> bool {
    let series = |y: Interval, terms: usize| {
        tree.taylor(
            p,
            Region {
                y,
                is_across: true,
                ..Region::smooth(x)
            },
            terms,
        )
    };
    cells_of(&series, &[-0.5 * width, 0.5 * width], NARROWEST).is_ok()
}

/// Bounds on so many terms of a function's Taylor series, on an interval.
type Series<'a> = &'a dyn Fn(Interval, usize) -> Taylor;

struct Cell {
    x: Interval,
    /// The size of f at the middle, times the length.
    integral: f64,
    /// Bounds on the error of interpolation and on the variation of f, each times the length.
    error: f64,
    variation: f64,
}

impl Cell {
    fn new(bounds: Series<'_>, x: Interval) -> Self {
        let (series, h) = (bounds(x, LANES + 1), x.width());
        Self {
            x,
            integral: h * bounds(Interval::point(x.middle()), 1).term(0).magnitude(),
            error: h * 2.0 * (0.25 * h).powi(LANES as i32) * series.term(LANES).magnitude(),
            variation: h * series.term(0).width(),
        }
    }
}

/// Halves every cell that is too coarse, until none is.
fn cells_of(series: Series<'_>, edges: &[f64], shortest: f64) -> Result<Vec<Cell>, String> {
    let spans = edges
        .windows(2)
        .map(|ends| Interval::between(ends[0], ends[1]));
    let mut cells: Vec<Cell> = spans.map(|x| Cell::new(series, x)).collect();
    loop {
        if let Some(cell) = cells.iter().find(|cell| !cell.integral.is_finite()) {
            return Err(format!(
                "is not finite at x = {:.4}",
                Number(cell.x.middle())
            ));
        }
        let integral: f64 = cells.iter().map(|cell| cell.integral).sum();
        let is_fine = |cell: &Cell| {
            cell.error <= INTERPOLATION_ERROR * integral
                || cell.variation <= NEGLIGIBLE_VARIATION * integral
        };
        let coarse: Vec<Cell> = cells.extract_if(.., |cell| !is_fine(cell)).collect();
        if coarse.is_empty() {
            return Ok(cells);
        }
        for cell in coarse {
            if cell.x.width() < shortest * (edges[edges.len() - 1] - edges[0])
                || cells.len() > MOST_CELLS
            {
                return Err(format!(
                    "changes too fast near x = {:.4} for any mesh to resolve it",
                    Number(cell.x.middle())
                ));
            }
            cells.extend(cell.x.halves().map(|half| Cell::new(series, half)));
        }
    }
}
