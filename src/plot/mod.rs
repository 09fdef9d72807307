//! Charts, level maps and 3D views as SVG. Legends and colour bars stand outside the data, so
//! nothing can overlap it.

mod chart;
mod levels;
mod scale;
mod scene;
mod svg;

pub(crate) use self::chart::Chart;
pub(crate) use self::levels::{Grid, Levels};
pub(crate) use self::scene::Scene;
pub(crate) use self::svg::{COLOURS, Canvas, GREY, Pen, escape};

/// One panel of a figure.
pub(crate) trait Panel {
    /// Draws with its top left corner at the origin, and returns the height it took.
    fn draw(&self, canvas: &mut Canvas, width: f64) -> f64;
}

/// Panels in rows of `columns`, each `width` wide.
pub(crate) fn figure<P: Panel>(panels: &[P], columns: usize, width: f64) -> String {
    let (mut canvas, mut top) = (Canvas::default(), 0.0);
    for row in panels.chunks(columns) {
        let heights = row.iter().enumerate().map(|(column, panel)| {
            canvas.shifted([column as f64 * width, top], |canvas| {
                panel.draw(canvas, width)
            })
        });
        top += heights.fold(0.0, f64::max);
    }
    canvas.finish([width * columns.min(panels.len()).max(1) as f64, top])
}

/// `count` even steps from `from` to `to`, with both ends.
pub(crate) fn steps(from: f64, to: f64, count: usize) -> Vec<f64> {
    (0..=count)
        .map(|index| from + (to - from) * (index as f64 / count as f64))
        .collect()
}
