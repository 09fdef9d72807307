//! Whether a strip passes through itself. There is no contact, so nothing keeps it from that.
//!
//! The surface is taken as triangles between points of a grid. It passes through itself if a side of one goes through
//! another that is not its neighbour.

use nalgebra::Vector3;

use super::outputs::OutputEvaluator;
use crate::elements::mesh::nodes::Mesh;
use crate::model::panels::junctions::{Edge, junction_of};
use crate::model::rod::Rod;

/// The intervals across the width and in each element: for a first look, and then for the search.
const COARSE: [usize; 2] = [4, 1];
const FINE: [usize; 2] = [10, 4];
/// A side that ends within this share of its length from a triangle only touches it, as the ends of a full circle do.
const TOUCHING: f64 = 1e-4;

type Point = Vector3<f64>;

/// A quadrilateral of the grid, with its row and its column.
struct Facet {
    place: [usize; 2],
    /// The junction of panels that it touches on each side, if it does.
    junctions: [Option<usize>; 2],
    corners: [Point; 4],
    /// Two opposite corners of the box around it.
    bounds: [Point; 2],
}

impl Facet {
    fn normal(&self) -> Point {
        (self.corners[2] - self.corners[0])
            .cross(&(self.corners[3] - self.corners[1]))
            .try_normalize(0.0)
            .unwrap_or_default()
    }

    fn may_meet(&self, other: &Self) -> bool {
        let is_next = |axis: usize| self.place[axis].abs_diff(other.place[axis]) <= 1;
        let mut touched = self.junctions.iter().filter(|junction| junction.is_some());
        let are_neighbours = is_next(0)
            && (is_next(1) || touched.any(|junction| other.junctions.contains(junction)));
        !are_neighbours && self.bounds[0] <= other.bounds[1] && other.bounds[0] <= self.bounds[1]
    }

    /// Whether one of its sides goes through the `other`.
    fn pierces(&self, other: &Self) -> bool {
        let [a, b, c, d] = other.corners;
        (0..4).any(|side| {
            let ends = [self.corners[side], self.corners[(side + 1) % 4]];
            goes_through(ends, [a, b, c]) || goes_through(ends, [a, c, d])
        })
    }
}

/// Whether the line between two `ends` goes through a triangle. Its rim counts, for that is where a planar loop crosses.
fn goes_through([from, to]: [Point; 2], corners: [Point; 3]) -> bool {
    let normal = (corners[1] - corners[0]).cross(&(corners[2] - corners[0]));
    let heights = [from, to].map(|end| normal.dot(&(end - corners[0])));
    let least = TOUCHING * normal.norm() * (to - from).norm();
    if heights[0].min(heights[1]) >= -least || heights[0].max(heights[1]) <= least {
        return false;
    }
    let point = from + (to - from) * (heights[0] / (heights[0] - heights[1]));
    (0..3).all(|corner| {
        let side = corners[(corner + 1) % 3] - corners[corner];
        normal.dot(&side.cross(&(point - corners[corner]))) >= -TOUCHING * normal.norm_squared()
    })
}

/// The facets of a grid with so many intervals.
fn facets(
    rod: &Rod,
    mesh: &Mesh,
    outputs: &OutputEvaluator<'_>,
    [columns, parts]: [usize; 2],
) -> Vec<Facet> {
    let mut along = mesh.samples(parts);
    // Both sides of a station are one row.
    along.dedup_by(|later, earlier| *later - *earlier < 1e-6);
    let of_panels = rod.even_places(columns);
    // The first column of each facet in a row, and its junctions. No facet reaches from one panel to the next.
    let (mut in_row, mut across) = (Vec::new(), Vec::new());
    for (panel, places) in of_panels.iter().enumerate() {
        let junction = |side: usize| {
            Some(junction_of(
                &rod.values.section()?.junctions,
                Edge { panel, side },
            ))
        };
        let last = places.len() - 2;
        for index in 0..=last {
            let junctions = [
                junction(0).filter(|_| index == 0),
                junction(1).filter(|_| index == last),
            ];
            in_row.push((across.len() + index, junctions));
        }
        across.extend(places);
    }
    let [x, y, z] = rod
        .theory()
        .position
        .each_ref()
        .map(|axis| outputs.surface(axis, &along, &across));
    let facet = |row: usize, (column, junctions): (usize, [Option<usize>; 2])| {
        let first = row * across.len() + column;
        let corners = [
            first,
            first + across.len(),
            first + across.len() + 1,
            first + 1,
        ]
        .map(|point| Point::new(x[point], y[point], z[point]));
        let bounds = [Point::inf, Point::sup].map(|pick| {
            corners
                .iter()
                .fold(corners[0], |bound, corner| pick(&bound, corner))
        });
        Facet {
            place: [row, column],
            junctions,
            corners,
            bounds,
        }
    };
    let row = |row: usize| in_row.iter().map(move |&column| facet(row, column));
    (0..along.len() - 1).flat_map(row).collect()
}

/// Whether the strip, whose `outputs` are on this `mesh`, passes through itself.
pub(super) fn passes_through_itself(rod: &Rod, mesh: &Mesh, outputs: &OutputEvaluator<'_>) -> bool {
    // A surface whose points move along z alone cannot, and nor can one sheet that faces the same way all over.
    if rod.theory().position[..2]
        .iter()
        .all(|axis| axis.inputs.is_empty())
    {
        return false;
    }
    let normals: Vec<Point> = facets(rod, mesh, outputs, COARSE)
        .iter()
        .map(Facet::normal)
        .collect();
    let mean: Point = normals.iter().sum();
    if !rod.has_panels() && normals.iter().all(|normal| normal.dot(&mean) > 0.0) {
        return false;
    }

    // Once they are sorted along the longest side of their box, only those that overlap along it need be compared.
    let mut facets = facets(rod, mesh, outputs, FINE);
    let [least, most] = [Point::inf, Point::sup].map(|pick| {
        facets.iter().fold(facets[0].corners[0], |bound, facet| {
            pick(&bound, &facet.corners[0])
        })
    });
    let axis = (most - least).imax();
    facets.sort_by(|a, b| a.bounds[0][axis].total_cmp(&b.bounds[0][axis]));
    facets.iter().enumerate().any(|(index, facet)| {
        let mut near = facets[index + 1..]
            .iter()
            .take_while(|other| other.bounds[0][axis] <= facet.bounds[1][axis]);
        near.any(|other| facet.may_meet(other) && (facet.pierces(other) || other.pierces(facet)))
    })
}
