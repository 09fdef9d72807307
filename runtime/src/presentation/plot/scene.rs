//! A surface and some curves in space, in parallel projection and to scale.

use nalgebra::Vector3;

use super::levels::Levels;
use super::panel::Panel;
use super::svg::{Canvas, Pen, Point};

type Place = [f64; 3];

#[derive(Default)]
pub(crate) struct Scene {
    title: String,
    /// Unit vectors to the right, up, and towards the viewer.
    frame: [Vector3<f64>; 3],
    /// Corners, and the value that colours the facet.
    facets: Vec<([Place; 4], f64)>,
    levels: Option<Levels>,
    curves: Vec<(String, Pen, Vec<Place>)>,
    axes: Vec<(&'static str, [Place; 2])>,
}

impl Scene {
    /// Seen from the given azimuth and elevation, in degrees, with the third axis up.
    pub(crate) fn new(title: &str, azimuth: f64, elevation: f64) -> Self {
        let ((sine, cosine), (rise, level)) = (
            azimuth.to_radians().sin_cos(),
            elevation.to_radians().sin_cos(),
        );
        let (right, towards) = (
            Vector3::new(-sine, cosine, 0.0),
            Vector3::new(level * cosine, level * sine, rise),
        );
        Self {
            title: title.to_owned(),
            frame: [right, towards.cross(&right), towards],
            ..Self::default()
        }
    }

    /// An opaque surface through some `points`, coloured by their `values`. The `facets` have the indices of their corners.
    pub(crate) fn surface(
        &mut self,
        points: &[Place],
        values: &[f64],
        facets: Vec<[usize; 4]>,
        levels: Levels,
    ) {
        for corners in facets {
            self.facets.push((
                corners.map(|corner| points[corner]),
                corners.iter().map(|&corner| values[corner]).sum::<f64>() / 4.0,
            ));
        }
        let depth = |corners: &[Place; 4]| {
            corners
                .iter()
                .map(|&corner| self.frame[2].dot(&Vector3::from(corner)))
                .sum::<f64>()
        };
        self.facets
            .sort_by(|a, b| depth(&a.0).total_cmp(&depth(&b.0)));
        self.levels = Some(levels);
    }

    /// Curves are drawn in front of the surface. One with an empty label stays out of the legend.
    pub(crate) fn add(&mut self, label: &str, pen: Pen, points: impl IntoIterator<Item = Place>) {
        self.curves
            .push((label.to_owned(), pen, points.into_iter().collect()));
    }

    pub(crate) fn axis(&mut self, name: &'static str, from: Place, to: Place) {
        self.axes.push((name, [from, to]));
    }

    fn flat(&self, place: Place) -> Point {
        [
            self.frame[0].dot(&Vector3::from(place)),
            -self.frame[1].dot(&Vector3::from(place)),
        ]
    }
}

impl Panel for Scene {
    fn draw(&self, canvas: &mut Canvas, width: f64) -> f64 {
        let room = [
            width
                - 60.0
                - if self.levels.is_some() {
                    Levels::BAR_WIDTH
                } else {
                    0.0
                },
            if self.levels.is_some() { 260.0 } else { 400.0 },
        ];
        let all = || {
            let corners = self
                .facets
                .iter()
                .flat_map(|(corners, _)| corners)
                .chain(self.curves.iter().flat_map(|(.., points)| points));
            corners
                .chain(self.axes.iter().flat_map(|(_, ends)| ends))
                .map(|&place| self.flat(place))
        };
        let [least, most] = [f64::min, f64::max].map(|pick| {
            [0, 1].map(|axis| all().map(|point| point[axis]).reduce(pick).unwrap_or(0.0))
        });
        let zoom = f64::min(
            room[0] / (most[0] - least[0]),
            room[1] / (most[1] - least[1]),
        );
        let place = |place: Place| {
            [0, 1].map(|axis| {
                [30.0, 52.0][axis]
                    + 0.5 * room[axis]
                    + zoom * (self.flat(place)[axis] - 0.5 * (least[axis] + most[axis]))
            })
        };

        for (name, ends) in &self.axes {
            let [from, to] = ends.map(place);
            let length = (to[0] - from[0]).hypot(to[1] - from[1]).max(1e-9);
            canvas.rule(&[from, to]);
            canvas.text(
                [0, 1].map(|axis| to[axis] + 11.0 * (to[axis] - from[axis]) / length),
                "middle",
                name,
            );
        }
        if let Some(levels) = &self.levels {
            let lamp = (self.frame[2] + self.frame[1] - 0.5 * self.frame[0]).normalize();
            for (corners, value) in &self.facets {
                let [a, b, c, d] = corners.map(Vector3::from);
                let facing = (c - a)
                    .cross(&(d - b))
                    .try_normalize(0.0)
                    .map_or(1.0, |normal| normal.dot(&lamp).abs());
                canvas.area(
                    &[corners.map(place).to_vec()],
                    &levels.colour(*value, 0.62 + 0.38 * facing),
                    1.0,
                );
            }
            levels.draw_bar(canvas, [width - Levels::BAR_WIDTH, 72.0], room[1] - 40.0);
        }
        for (_, pen, points) in &self.curves {
            canvas.series(&points.iter().copied().map(place).collect::<Vec<_>>(), *pen);
        }
        canvas.text([30.0, 16.0], "start", &self.title);
        let entries = self
            .curves
            .iter()
            .map(|(label, pen, _)| (label.as_str(), *pen));
        room[1] + 84.0 + canvas.legend(entries, [30.0, room[1] + 76.0], width - 40.0)
    }
}
