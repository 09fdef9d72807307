//! Panels side by side in one figure.

use super::svg::Canvas;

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
