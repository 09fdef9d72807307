//! Where the parameters that follow the time jump or kink, and how fast they change in between.
//!
//! These are found as the [breaks](super::breaks) and the [cells](super::resolution) of data along the strip are, with
//! the time in the place of x.

use super::breaks::breaks_of;
use super::resolution::cells_in_time;
use super::settings::Settings;
use super::tree::{Operand, Tree};
use crate::error::{Error, Result};

/// Breaks that are closer together than this share of the duration are one.
const SAME_TIME: f64 = 1e-9;
/// A parameter jumps at a break if it changes there by this share of its greatest size.
const JUMP: f64 = 1e-6;

pub(crate) struct Timeline {
    /// The first and the last time of each stretch on which all parameters are smooth. Only round-off lies between two.
    pub pieces: Vec<[f64; 2]>,
    /// The ends of the cells, from the start to the end.
    pub cells: Vec<f64>,
}

impl Timeline {
    /// From the time `start` to a later `end`.
    pub(crate) fn new(settings: &Settings, [start, end]: [f64; 2]) -> Result<Self> {
        let (duration, mut trees, mut breaks) = (end - start, Vec::new(), Vec::new());
        let too_fast = |name: &str| {
            Error::Input(format!(
                "{name} is not finite at some time, or jumps or changes too often for steps to follow it"
            ))
        };
        for (name, tree) in settings.functions_of_time(&Tree::Sum(
            vec![Tree::Leaf(Operand::X), Tree::Leaf(Operand::Number(start))].into(),
        ))? {
            breaks.extend(breaks_of(&tree, &[], duration).ok_or_else(|| too_fast(name))?);
            trees.push((name, tree));
        }
        breaks.sort_by(f64::total_cmp);

        // A break is known to a few units of round-off, and each piece keeps that far from it.
        let margin = 8.0 * f64::EPSILON * start.abs().max(end.abs());
        let (mut pieces, mut edges, mut first) = (Vec::new(), vec![0.0], 0.0);
        for time in breaks.into_iter().chain([duration]) {
            if time - first > SAME_TIME * duration {
                let last = if time == duration {
                    end
                } else {
                    start + time - margin
                };
                pieces.push([start + first + margin, last]);
                edges.push(time);
            }
            first = time;
        }

        let mut cells = edges.clone();
        for (name, tree) in &trees {
            cells.extend(cells_in_time(tree, &edges).ok_or_else(|| too_fast(name))?);
        }
        cells.sort_by(f64::total_cmp);
        cells.dedup();
        Ok(Self {
            pieces,
            cells: cells.into_iter().map(|time| start + time).collect(),
        })
    }

    /// The length of the cell that holds the time just after `time`.
    pub(crate) fn cell_after(&self, time: f64) -> f64 {
        let next = self
            .cells
            .partition_point(|&end| end <= time)
            .clamp(1, self.cells.len() - 1);
        self.cells[next] - self.cells[next - 1]
    }

    /// One time in each cell.
    pub(crate) fn samples(&self) -> impl Iterator<Item = f64> {
        self.cells
            .windows(2)
            .map(|ends| ends[0] + 0.4 * (ends[1] - ends[0]))
    }
}

/// Whether a parameter jumps that has these values on the two sides of a break, and this greatest `size`.
pub(crate) fn is_jump([before, after]: [f64; 2], size: f64) -> bool {
    (after - before).abs() > JUMP * size.max(before.abs()).max(after.abs())
}
