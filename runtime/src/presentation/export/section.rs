//! The picture of a section of panels.

use crate::model::panels::arc::Point;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::scale::steps;
use crate::presentation::plot::scene::Scene;
use crate::presentation::plot::svg::{COLOURS, GREY, Pen};
use crate::results::section::SectionProperties;

impl SectionProperties {
    /// An SVG of the panels, to scale, with the bonded and the free edges and the centroid.
    pub fn picture(&self) -> String {
        let section = self.case.rod.values.section().expect("it has properties");
        let in_space = |point: Point| [0.0, point.x, point.y];
        let mut scene = Scene::new("The section, to scale", 0.0, 0.0);
        for (index, arc) in section.arcs.iter().enumerate() {
            let points = steps(-1.0, 1.0, 64)
                .into_iter()
                .map(|t| in_space(arc.point(t)));
            scene.add(&format!("panel {}", index + 1), Pen::nth(index), points);
        }
        for (label, is_bonded) in [("bonded", true), ("free", false)] {
            let chosen = section
                .junctions
                .iter()
                .filter(|edges| (edges.len() > 1) == is_bonded);
            let points: Vec<_> = chosen
                .map(|edges| in_space(edges[0].point(&section.arcs)))
                .collect();
            if !points.is_empty() {
                scene.add(label, Pen::solid(COLOURS[6]).markers(is_bonded), points);
            }
        }
        let ([y, z], reach) = (self.centroid, 0.05 * self.case.width());
        scene.add("centroid", Pen::solid(GREY).markers(true), [[0.0, y, z]]);
        scene.axis("y", [0.0, y, z], [0.0, y + reach, z]);
        scene.axis("z", [0.0, y, z], [0.0, y, z + reach]);
        figure(&[scene], 1, 520.0)
    }
}
