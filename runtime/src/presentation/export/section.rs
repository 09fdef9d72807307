//! Pictures of a cross-section: of its panels at rest, and of how it flattens.

use super::sampling::Surface;
use crate::analyses::law::result::Law;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::shape_functions::Degree;
use crate::elements::mesh::state::State;
use crate::model::panels::arc::Point;
use crate::number::Number;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::scale::steps;
use crate::presentation::plot::scene::Scene;
use crate::presentation::plot::svg::{COLOURS, GREY, Pen};
use crate::results::section::SectionProperties;
use crate::results::solution::Solution;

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

impl Law {
    /// An SVG of the section at some curvatures of the curve, in each sense and to scale.
    pub fn picture_of_sections(&self) -> String {
        /// So many are drawn in each sense. Their curvatures fall by this factor from one to the next.
        const SHOWN: i32 = 5;
        const RATIO: f64 = 4.0;
        let nearest = |chi: f64| {
            let distance = |index: &usize| (self.curve[*index][0] - chi).abs();
            (0..self.curve.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))
        };
        let in_sense = |extreme: fn(f64, f64) -> f64| {
            let end = self.curve.iter().map(|point| point[0]).fold(0.0, extreme);
            let curvatures = (0..SHOWN).rev().map(|steps| end / RATIO.powi(steps));
            let mut shown: Vec<usize> = [0.0]
                .into_iter()
                .chain(curvatures)
                .filter_map(nearest)
                .collect();
            shown.dedup();
            let mut scene = Scene::new("The section, to scale", 0.0, 0.0);
            for (count, index) in shown.into_iter().enumerate() {
                let label = format!("chi = {:.2}", Number(self.curve[index][0]));
                scene.add(&label, Pen::nth(count), self.section_at(index));
            }
            scene
        };
        figure(&[in_sense(f64::min), in_sense(f64::max)], 2, 480.0)
    }

    /// The section at one point of the curve, about the middle of the box around it.
    fn section_at(&self, index: usize) -> Vec<[f64; 3]> {
        let (rod, mesh) = (&self.case.rod, Mesh::uniform(2, Degree::Cubic));
        let at_node = |_: f64, node: &mut Vec<f64>| {
            node.extend(self.sections[index].iter().flat_map(|&field| [field, 0.0]))
        };
        let unknowns = State::interpolate(&mesh, rod.length(), at_node);
        let surface = Surface::new(
            &Solution::of_shape(rod.clone(), State { mesh, unknowns }),
            1.0,
            [2, 24],
        );
        let points = surface.rows(&surface.positions).swap_remove(0);
        let middle = [0, 1, 2].map(|axis| {
            let along = || points.iter().map(|point| point[axis]);
            0.5 * (along().fold(f64::INFINITY, f64::min)
                + along().fold(f64::NEG_INFINITY, f64::max))
        });
        points
            .iter()
            .map(|point| [0, 1, 2].map(|axis| point[axis] - middle[axis]))
            .collect()
    }
}
