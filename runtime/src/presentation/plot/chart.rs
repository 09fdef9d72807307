//! A panel with two axes.

use super::levels::{Grid, Levels};
use super::panel::Panel;
use super::scale::Scale;
use super::svg::{Canvas, Pen, Point};
use super::symbols::label;
use crate::number::Number;

/// The room for the upright title and the tick marks, and the least for the numbers between them.
const BESIDE_NUMBERS: f64 = 36.0;
const LEAST_NUMBERS: f64 = 36.0;
const MARGIN_TOP: f64 = 32.0;

#[derive(Default)]
pub(crate) struct Chart {
    title: String,
    labels: [String; 2],
    ranges: [Option<[f64; 2]>; 2],
    series: Vec<(String, Pen, Vec<Point>)>,
    arrowheads: Vec<(&'static str, [Point; 2])>,
    shades: Vec<(&'static str, Vec<Point>)>,
    map: Option<(Levels, Vec<Grid>)>,
}

impl Chart {
    pub(crate) fn new(title: &str, x: &str, y: &str) -> Self {
        Self {
            title: title.to_owned(),
            labels: [x.to_owned(), y.to_owned()],
            ..Self::default()
        }
    }

    /// A chart whose axes are the quantities with these names.
    pub(crate) fn of(title: &str, x: &str, y: &str) -> Self {
        Self::new(title, &label(x), &label(y))
    }

    /// Cuts off the top of the data, if some of it is more than `factor` times the median.
    pub(crate) fn without_spikes(mut self, factor: f64) -> Self {
        let points = self.series.iter().flat_map(|(.., points)| points);
        let mut values: Vec<f64> = points
            .map(|point| point[1])
            .filter(|value| value.is_finite())
            .collect();
        values.sort_by(f64::total_cmp);
        if let (Some(&median), Some(&most)) = (values.get(values.len() / 2), values.last())
            && median > 0.0
            && most > factor * median
        {
            self.ranges[1] = Some([values[0].min(0.0), factor * median]);
            self.title += &format!("cut off; its top is {:.3}", Number(most));
        }
        self
    }

    pub(crate) fn x_range(mut self, from: f64, to: f64) -> Self {
        self.ranges[0] = Some([from, to]);
        self
    }

    pub(crate) fn y_range(mut self, from: f64, to: f64) -> Self {
        self.ranges[1] = Some([from, to]);
        self
    }

    /// A series with an empty label stays out of the legend.
    pub(crate) fn add(&mut self, label: &str, pen: Pen, points: impl IntoIterator<Item = Point>) {
        self.series
            .push((label.to_owned(), pen, points.into_iter().collect()));
    }

    /// An arrowhead at the second point, which points away from the first.
    pub(crate) fn arrowhead(&mut self, colour: &'static str, segment: [Point; 2]) {
        self.arrowheads.push((colour, segment));
    }

    pub(crate) fn shade(&mut self, colour: &'static str, outline: Vec<Point>) {
        self.shades.push((colour, outline));
    }

    /// Level maps on one colour bar.
    pub(crate) fn map(mut self, quantity: &str, grids: Vec<Grid>) -> Self {
        self.map = Some((
            Levels::new(
                quantity,
                grids.iter().flat_map(|grid| grid.values.iter().copied()),
            ),
            grids,
        ));
        self
    }

    fn scale(&self, axis: usize, parts: f64) -> Scale {
        let shown = |point: &&Point| {
            self.ranges[0].is_none_or(|[from, to]| (from..=to).contains(&point[0]))
        };
        let values = self
            .series
            .iter()
            .flat_map(|(.., points)| points)
            .filter(shown)
            .map(|point| point[axis]);
        self.ranges[axis].map_or_else(
            || Scale::around(values, parts),
            |range| Scale::exact(range, parts),
        )
    }
}

impl Panel for Chart {
    fn draw(&self, canvas: &mut Canvas, width: f64) -> f64 {
        let right = width
            - if self.map.is_some() {
                Levels::BAR_WIDTH + 12.0
            } else {
                22.0
            };
        let bottom = MARGIN_TOP + if self.map.is_some() { 170.0 } else { 240.0 };
        let up = self.scale(1, (bottom - MARGIN_TOP) / 34.0);
        let left = BESIDE_NUMBERS + up.widest_label().max(LEAST_NUMBERS);
        let size = [right - left, bottom - MARGIN_TOP];
        let widest = self.scale(0, size[0] / 48.0).widest_label();
        let along = self.scale(0, size[0] / (widest + 12.0).max(48.0));
        let place = |[x, y]: Point| {
            [
                left + size[0] * along.share(x),
                bottom - size[1] * up.share(y),
            ]
        };
        let placed = |points: &[Point]| points.iter().copied().map(place).collect::<Vec<_>>();

        canvas.clipped([left, MARGIN_TOP], size, |canvas| {
            if let Some((levels, grids)) = &self.map {
                for ((edge, colour), grid) in levels
                    .bands()
                    .flat_map(|band| grids.iter().map(move |grid| (band.clone(), grid)))
                {
                    canvas.area(
                        &grid
                            .contours(edge)
                            .iter()
                            .map(|points| placed(points))
                            .collect::<Vec<_>>(),
                        &colour,
                        1.0,
                    );
                }
            } else {
                for (value, _) in up.ticks() {
                    canvas.series(
                        &placed(&[[along.from, value], [along.to, value]]),
                        Pen::solid("#e4e4e4").thin(),
                    );
                }
            }
            self.shades
                .iter()
                .for_each(|(colour, outline)| canvas.area(&[placed(outline)], colour, 0.12));
        });
        canvas.rule(&[
            [left, MARGIN_TOP],
            [right, MARGIN_TOP],
            [right, bottom],
            [left, bottom],
            [left, MARGIN_TOP],
        ]);
        // The clipping box is a little wider than the frame, so that a line or a marker on the
        // frame stays whole.
        canvas.clipped(
            [left - 4.0, MARGIN_TOP - 4.0],
            size.map(|side| side + 8.0),
            |canvas| {
                self.series
                    .iter()
                    .for_each(|(_, pen, points)| canvas.series(&placed(points), *pen));
                for (colour, segment) in &self.arrowheads {
                    canvas.arrowhead(segment.map(place), colour);
                }
            },
        );
        for (value, label) in along.ticks() {
            let [x, _] = place([value, 0.0]);
            canvas.rule(&[[x, bottom], [x, bottom + 4.0]]);
            canvas.text([x, bottom + 15.0], "middle", &label);
        }
        for (value, label) in up.ticks() {
            let [_, y] = place([0.0, value]);
            canvas.rule(&[[left - 4.0, y], [left, y]]);
            canvas.text([left - 7.0, y], "end", &label);
        }
        canvas.text([left, 16.0], "start", &self.title);
        canvas.text(
            [left + 0.5 * size[0], bottom + 35.0],
            "middle",
            &along.title(&self.labels[0]),
        );
        canvas.upright_text(
            [18.0, MARGIN_TOP + 0.5 * size[1]],
            &up.title(&self.labels[1]),
        );
        if let Some((levels, _)) = &self.map {
            levels.draw_bar(canvas, [right + 14.0, MARGIN_TOP], size[1]);
        }
        let entries = self
            .series
            .iter()
            .map(|(label, pen, _)| (label.as_str(), *pen));
        bottom + 56.0 + canvas.legend(entries, [left, bottom + 48.0], width - left)
    }
}
