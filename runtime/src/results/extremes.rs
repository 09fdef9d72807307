//! The extreme of a stress or of a failure index on a stretch of the strip, with its place and its error.
//!
//! Any of them follows from seven of the theory's expressions at one point: the strains of a stack, or the stresses of a sheet.

use super::grid::Grid;
use super::outputs::{OutputEvaluator, greatest_difference};
use crate::elements::mesh::nodes::just_before;
use crate::model::declared::Expression;
use crate::model::panels::junctions::Edge;
use crate::model::rod::Rod;

/// A point within this share of the width of a corner is at that corner, as far as the width modes can tell.
const AT_CORNER: f64 = 0.05;

/// The greatest value of one quantity in the strip.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct PlyExtreme {
    /// The name of the quantity.
    pub name: &'static str,
    /// Its value, with its sign.
    pub value: f64,
    /// The mesh's absolute error in that value, if it is known.
    pub error: Option<f64>,
    /// Its x and y, and its height z above the middle of the sheet or the stack.
    pub place: [f64; 3],
    /// Whether that is where a long edge meets a support or a step. Shell theory need not have a finite stress there, so
    /// the value changes with the order.
    pub at_corner: bool,
    /// The number of the panel that it is on, from 1, if the section has panels.
    pub panel: Option<usize>,
}

/// The same as [`PlyExtreme`], for a stress that belongs to no one ply.
pub type StressExtreme = PlyExtreme;

/// A quantity at one point of the surface, at the height where it is worst.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub value: f64,
    /// The higher, the worse.
    pub score: f64,
    pub height: f64,
}

impl Reading {
    pub(super) fn worse(self, other: Self) -> Self {
        if self.score > other.score {
            self
        } else {
            other
        }
    }
}

/// A solution's outputs, and what tells their error.
pub(super) struct Meshes<'a> {
    pub rod: &'a Rod,
    pub fine: OutputEvaluator<'a>,
    /// The same state on elements twice as long, and the solution's estimated error, if it has been refined.
    pub coarse: Option<(OutputEvaluator<'a>, f64)>,
}

/// The seven values at each point of a `grid`.
pub(crate) fn on_grid(
    outputs: &OutputEvaluator<'_>,
    expressions: &'static [Expression; 7],
    grid: &Grid,
) -> Vec<[f64; 7]> {
    let each = expressions
        .each_ref()
        .map(|expression| outputs.surface(expression, &grid.along, &grid.across));
    (0..each[0].len())
        .map(|point| each.each_ref().map(|values| values[point]))
        .collect()
}

/// A part of the surface that has one material: one panel, between two fractions of the length.
#[derive(Clone, Copy)]
pub(crate) struct Patch {
    pub span: [f64; 2],
    pub panel: usize,
}

impl Patch {
    /// Its part of a `grid`. A strain jumps where the stack changes, so that ends just before its end.
    pub(crate) fn part_of(self, rod: &Rod, grid: &Grid) -> Grid {
        let [start, end] = self.span;
        let last = if end < 1.0 { just_before(end) } else { end };
        let inside = grid
            .along
            .iter()
            .copied()
            .filter(|&xi| start < xi && xi < last);
        let across = grid.across.iter().zip(rod.locate(&grid.across));
        let on_panel = across.filter(|(_, point)| point.panel == self.panel);
        Grid {
            along: [start].into_iter().chain(inside).chain([last]).collect(),
            across: on_panel.map(|(&place, _)| place).collect(),
        }
    }

    /// The number that a report gives its panel.
    pub(crate) fn panel_number(self, rod: &Rod) -> Option<usize> {
        rod.has_panels().then_some(self.panel + 1)
    }
}

/// A patch with its values on a grid, from which each search starts.
pub(super) struct Survey<'a> {
    meshes: &'a Meshes<'a>,
    expressions: &'static [Expression; 7],
    patch: Patch,
    grid: Grid,
    values: Vec<[f64; 7]>,
}

impl<'a> Survey<'a> {
    pub(super) fn new(
        meshes: &'a Meshes<'a>,
        expressions: &'static [Expression; 7],
        patch: Patch,
    ) -> Self {
        let grid = patch.part_of(meshes.rod, &meshes.fine.search_grid());
        Self {
            patch,
            meshes,
            expressions,
            values: on_grid(&meshes.fine, expressions, &grid),
            grid,
        }
    }

    /// The worst of what `read` makes of the seven values.
    pub(super) fn extreme(
        &self,
        name: &'static str,
        read: impl Fn([f64; 7]) -> Reading,
    ) -> PlyExtreme {
        let Meshes { rod, fine, coarse } = self.meshes;
        let scores = |values: &[[f64; 7]]| -> Vec<f64> {
            values
                .iter()
                .map(|&at_point| read(at_point).score)
                .collect()
        };
        let scores_on = |outputs: &OutputEvaluator<'_>, grid: &Grid| {
            scores(&on_grid(outputs, self.expressions, grid))
        };
        let (_, [xi, s]) = self
            .grid
            .greatest(&scores(&self.values), |grid| scores_on(fine, grid));
        let point = Grid {
            along: vec![xi],
            across: vec![s],
        };
        let Reading {
            value,
            score,
            height,
        } = read(on_grid(fine, self.expressions, &point)[0]);

        // A stress converges at least as fast as the length of the elements falls. The two meshes can agree at one point
        // by chance, so they are compared around it too.
        let error = coarse.as_ref().map(|(coarse, least_share)| {
            let within = [
                self.grid.along[0],
                self.grid.along[self.grid.along.len() - 1],
            ];
            let nearby = Grid {
                along: fine.places_near(xi, coarse, within),
                across: vec![s],
            };
            let around =
                greatest_difference(&scores_on(fine, &nearby), &scores_on(coarse, &nearby));
            let direct = (score - scores_on(coarse, &point)[0]).abs();
            direct.max(0.5 * around).max(least_share * value.abs())
        });
        let x = xi * rod.length();
        let width = rod.width() * rod.values.taper(x);
        let is_near = |corner: f64| (corner - xi).abs() * rod.length() <= AT_CORNER * width;
        let (t, panel) = (rod.locate(&[s])[0].t, self.patch.panel);
        let is_at_edge = 1.0 - t.abs() <= 2.0 * AT_CORNER
            && rod.is_sharp(Edge {
                panel,
                side: usize::from(t > 0.0),
            });
        PlyExtreme {
            name,
            panel: self.patch.panel_number(rod),
            value,
            error,
            place: [x, s * width, height],
            at_corner: is_at_edge && corners(rod).any(is_near),
        }
    }
}

/// The fractions of the length at which the strip is held, or at which its data jump.
fn corners(rod: &Rod) -> impl Iterator<Item = f64> {
    let supports = rod.theory().supports.iter().enumerate();
    let holding = supports.filter(|&(index, _)| !rod.is_free_at(index));
    let breaks = rod.values.stations().edges.iter().copied();
    holding
        .map(|(_, support)| rod.values.place(support.station))
        .chain(breaks.filter(|&xi| 0.0 < xi && xi < 1.0))
}
