//! The stresses and strains of each ply, in its own axes.
//!
//! The strain at the height z is e − zκ, where e is the membrane strain and κ the change of curvature. It
//! is linear in z, so every extreme in a ply is on one of its two faces.

use super::grid::Grid;
use super::outputs::OutputEvaluator;
use super::solution::{MeshKind, Solution};
use crate::elements::mesh::nodes::just_before;
use crate::elements::recovery::Recovered;
use crate::model::declared::Plies;
use crate::model::plies::{Ply, QUANTITIES};

/// So many of [`QUANTITIES`] are stresses and strains, of which the greatest size is wanted.
const SIGNED: usize = 6;

/// What one ply carries; see [`Solution::plies`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PlyReport {
    /// Its place in its stack, from 1 at the bottom.
    pub number: usize,
    /// The angle of its fibres, in degrees.
    pub angle: f64,
    /// The x at which its stack starts and ends.
    pub span: [f64; 2],
    /// `sigma1`, `sigma2`, `tau12`, `epsilon1`, `epsilon2` and `gamma12`, each where it is greatest in size.
    /// If the material has strengths, the greatest `max_stress` and `tsai_wu` follow.
    pub extremes: Vec<PlyExtreme>,
}

/// The greatest value of one quantity in a ply.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct PlyExtreme {
    /// The name of the quantity.
    pub name: &'static str,
    /// Its value, with its sign.
    pub value: f64,
    /// The mesh's absolute error in that value, if it is known.
    pub error: Option<f64>,
    /// Its x and y, and its height z above the middle of the stack.
    pub place: [f64; 3],
}

/// One ply, and where it is.
pub(crate) struct Layer {
    pub ply: Ply,
    pub number: usize,
    /// The fractions of the length at which its stack starts and ends.
    pub span: [f64; 2],
    /// The heights of its two faces.
    pub faces: [f64; 2],
}

impl Layer {
    /// Each of [`QUANTITIES`] at the height `z`, from the theory's strains at one point.
    pub(crate) fn response(
        &self,
        [exx, eyy, exy, kxx, kyy, kxy, warming]: [f64; 7],
        z: f64,
    ) -> Vec<f64> {
        self.ply.response(
            [exx - z * kxx, eyy - z * kyy, 2.0 * (exy - z * kxy)],
            warming,
        )
    }

    /// The height of the face on which a `quantity` is greater, and the number that decides that.
    fn worse_face(&self, strains: [f64; 7], quantity: usize) -> (f64, f64) {
        let [lower, upper] = self
            .faces
            .map(|z| match self.response(strains, z)[quantity] {
                value if quantity < SIGNED => (z, value.abs()),
                value => (z, value),
            });
        if lower.1 > upper.1 { lower } else { upper }
    }

    /// The part of a `grid` that is on this ply. A strain jumps where the stack changes, so the part ends
    /// just before that.
    pub(crate) fn part_of(&self, grid: &Grid) -> Grid {
        let [start, end] = self.span;
        let last = if end < 1.0 { just_before(end) } else { end };
        let inside = grid
            .along
            .iter()
            .copied()
            .filter(|&xi| start < xi && xi < last);
        Grid {
            along: [start].into_iter().chain(inside).chain([last]).collect(),
            across: grid.across.clone(),
        }
    }
}

/// The theory's seven strains at each point of a `grid`.
pub(crate) fn strains(outputs: &OutputEvaluator<'_>, plies: &Plies, grid: &Grid) -> Vec<[f64; 7]> {
    let each = plies
        .strains
        .each_ref()
        .map(|strain| outputs.surface(strain, &grid.along, &grid.across));
    (0..each[0].len())
        .map(|point| each.each_ref().map(|strain| strain[point]))
        .collect()
}

impl Solution {
    /// The plies of every stack, if the case has any and the theory says what their strains are.
    pub(crate) fn layers(&self) -> Vec<Layer> {
        let (rod, mut layers) = (&self.case().rod, Vec::new());
        let settings = rod
            .settings
            .as_ref()
            .filter(|_| rod.theory().plies.is_some());
        let stacks = settings
            .and_then(|settings| settings.stacks().ok())
            .unwrap_or_default();
        for (index, (from, plies)) in stacks.iter().enumerate() {
            let span = [
                from / rod.length(),
                stacks
                    .get(index + 1)
                    .map_or(1.0, |(next, _)| next / rod.length()),
            ];
            let mut bottom = -0.5 * plies.iter().map(|ply| ply.thickness).sum::<f64>();
            for (number, &ply) in (1..).zip(plies) {
                layers.push(Layer {
                    ply,
                    number,
                    span,
                    faces: [bottom, bottom + ply.thickness],
                });
                bottom += ply.thickness;
            }
        }
        layers
    }

    /// The greatest stresses, strains and failure indices of each ply, stack by stack from the root. It is
    /// empty unless the case has a stack and the theory has `[plies]`, as `curved` and `composite` do.
    ///
    /// At the corners of a clamp, shell theory has no finite stress, and the values grow with the order.
    pub fn plies(&self) -> Vec<PlyReport> {
        let (rod, layers) = (&self.case().rod, self.layers());
        let Some(plies) = rod.theory().plies.as_ref().filter(|_| !layers.is_empty()) else {
            return Vec::new();
        };
        let [fine, coarse] =
            [&self.state, self.coarse_state()].map(|state| Recovered::new(state, rod.length()));
        let [fine, coarse] = [&fine, &coarse].map(|fields| OutputEvaluator::new(rod, fields));
        let extreme = |layer: &Layer, quantity: usize, grid: &Grid, on_grid: &[[f64; 7]]| {
            let scores = |strains: &[[f64; 7]]| {
                strains
                    .iter()
                    .map(|&at_point| layer.worse_face(at_point, quantity).1)
                    .collect()
            };
            let (_, [xi, s]) =
                grid.greatest(scores(on_grid), |grid| scores(&strains(&fine, plies, grid)));
            let point = Grid {
                along: vec![xi],
                across: vec![s],
            };
            let [refined, other] =
                [&fine, &coarse].map(|outputs| strains(outputs, plies, &point)[0]);
            let (x, z) = (xi * rod.length(), layer.worse_face(refined, quantity).0);
            let [value, other] =
                [refined, other].map(|strains| layer.response(strains, z)[quantity]);
            PlyExtreme {
                name: QUANTITIES[quantity],
                value,
                // A strain converges at least as fast as the length of the elements falls.
                error: matches!(self.history.mesh, MeshKind::Refined { .. })
                    .then(|| (value - other).abs()),
                place: [x, s * self.case().width_at(x), z],
            }
        };
        let mut reports = Vec::new();
        for stack in layers.chunk_by(|a, b| a.span == b.span) {
            let grid = stack[0].part_of(&fine.search_grid());
            let on_grid = strains(&fine, plies, &grid);
            reports.extend(stack.iter().map(|layer| {
                PlyReport {
                    number: layer.number,
                    angle: layer.ply.degrees,
                    span: layer.span.map(|xi| xi * rod.length()),
                    extremes: (0..layer.response([0.0; 7], 0.0).len())
                        .map(|quantity| extreme(layer, quantity, &grid, &on_grid))
                        .collect(),
                }
            }));
        }
        reports
    }
}
