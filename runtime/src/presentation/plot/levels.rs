//! Bands of equal value, their colours and their colour bar.

use std::collections::BTreeMap;

use super::scale::Scale;
use super::svg::{Canvas, Point};

/// Values on a grid, with y running fastest.
#[derive(Clone)]
pub(crate) struct Grid {
    pub x: Vec<f64>,
    pub y: Vec<f64>,
    pub values: Vec<f64>,
    /// What y is multiplied by at each x; empty for a rectangle.
    pub taper: Vec<f64>,
}

/// A corner of the grid, counted from a border of imagined low values that closes every contour.
type Corner = (usize, usize);

impl Grid {
    fn value(&self, (i, j): Corner) -> Option<f64> {
        ((1..=self.x.len()).contains(&i) && (1..=self.y.len()).contains(&j))
            .then(|| self.values[(i - 1) * self.y.len() + j - 1])
    }

    /// The loops around the region at or above `level`, by marching squares.
    pub(super) fn contours(&self, level: f64) -> Vec<Vec<Point>> {
        let inside = |corner: Corner| self.value(corner).is_some_and(|value| value >= level);
        // A crossing is an edge, as its inside corner and its outside one; each leads to the next.
        let mut next = BTreeMap::new();
        for (i, j) in (0..=self.x.len()).flat_map(|i| (0..=self.y.len()).map(move |j| (i, j))) {
            let corner = |place: usize| [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)][place % 4];
            for leaving in
                (0..4).filter(|&place| inside(corner(place)) && !inside(corner(place + 1)))
            {
                let entering = (leaving + 2..)
                    .find(|&place| inside(corner(place)))
                    .unwrap_or(leaving);
                next.insert(
                    (corner(leaving), corner(leaving + 1)),
                    (corner(entering), corner(entering + 3)),
                );
            }
        }
        let place = |(i, j): Corner| {
            [
                self.x[i.clamp(1, self.x.len()) - 1],
                self.y[j.clamp(1, self.y.len()) - 1]
                    * self.taper.get(i.clamp(1, self.x.len()) - 1).unwrap_or(&1.0),
            ]
        };
        let crossing = |(high, low): (Corner, Corner)| {
            let share = self
                .value(high)
                .zip(self.value(low))
                .map_or(0.0, |(high, low)| (high - level) / (high - low));
            [0, 1].map(|axis| place(high)[axis] + share * (place(low)[axis] - place(high)[axis]))
        };
        let mut loops = Vec::new();
        while let Some((_, first)) = next.pop_first() {
            loops.push(
                std::iter::successors(Some(first), |edge| next.remove(edge))
                    .map(crossing)
                    .collect(),
            );
        }
        loops
    }
}

/// Round bands that cover some values, coloured so that they also read in grey.
#[derive(Clone)]
pub(crate) struct Levels {
    scale: Scale,
    title: String,
}

impl Levels {
    /// The room that [`Self::draw_bar`] needs.
    pub(super) const BAR_WIDTH: f64 = 88.0;

    pub(crate) fn new(title: &str, values: impl Iterator<Item = f64>) -> Self {
        let mut scale = Scale::around(values, 14.0);
        // Zero lies inside a band, or round-off in a quiet region would draw contours of its own.
        (scale.from, scale.to) = (scale.from - 0.5 * scale.step, scale.to + 0.5 * scale.step);
        Self {
            scale,
            title: title.to_owned(),
        }
    }

    /// The lower edge and the colour of each band, lowest first.
    pub(super) fn bands(&self) -> impl Iterator<Item = (f64, String)> {
        let Scale { from, to, step } = self.scale;
        (0..((to - from) / step).round() as usize)
            .map(move |band| from + band as f64 * step)
            .map(move |edge| (edge, self.colour(edge + 0.5 * step, 1.0)))
    }

    /// Blue through white to red where there are both signs, and viridis elsewhere.
    pub(super) fn colour(&self, value: f64, light: f64) -> String {
        let Scale { from, to, step } = self.scale;
        let colour = if from < -step && to > step {
            colorous::RED_BLUE.eval_continuous((0.5 - 0.5 * value / to.max(-from)).clamp(0.0, 1.0))
        } else {
            colorous::VIRIDIS.eval_continuous(self.scale.share(value).clamp(0.0, 1.0))
        };
        colour
            .as_array()
            .iter()
            .fold("#".to_owned(), |text, &part| {
                format!("{text}{:02x}", (f64::from(part) * light) as u8)
            })
    }

    pub(super) fn draw_bar(&self, canvas: &mut Canvas, [left, top]: Point, height: f64) {
        let y = |value: f64| top + height * (1.0 - self.scale.share(value));
        let right = left + 12.0;
        let band = |from: f64| {
            vec![
                [left, y(from)],
                [right, y(from)],
                [right, top],
                [left, top],
                [left, y(from)],
            ]
        };
        self.bands()
            .for_each(|(edge, colour)| canvas.area(&[band(edge)], &colour, 1.0));
        canvas.rule(&band(self.scale.from));
        let labels = Scale::exact([self.scale.from, self.scale.to], height / 26.0);
        for (value, label) in labels.ticks() {
            canvas.rule(&[[right, y(value)], [right + 3.0, y(value)]]);
            canvas.text([right + 6.0, y(value)], "start", &label);
        }
        canvas.upright_text(
            [left + Self::BAR_WIDTH - 20.0, top + 0.5 * height],
            &labels.title(&self.title),
        );
    }
}
