//! Whether an inequality between parameters holds all over the strip.
//!
//! Interval arithmetic bounds the two sides on a region. If that leaves the answer open, the region is
//! halved. So no dip is missed, however narrow it is.

use rodsmith_input::syntax::tree::Relation;

use super::tree::{Evaluate, Region, Tree};
use crate::math::interval::Interval;

/// If the answer is still open on a region that is this share of the strip, the two sides touch there.
const SMALLEST: f64 = 1e-7;
/// Two sides can touch along a whole line. So once this many regions have been looked at, each that
/// is left is judged by its middle.
const MOST_REGIONS: usize = 20_000;

/// Where an inequality fails.
#[derive(Clone, Copy)]
pub(super) enum Breach {
    /// It does not depend on the position.
    Always,
    Everywhere,
    /// The first x, and the y there if that matters.
    At(f64, Option<f64>),
}

pub(super) struct Inequality<'a> {
    pub left: &'static Tree,
    pub relation: Relation,
    pub right: &'static Tree,
    pub p: &'a [f64],
}

impl Inequality<'_> {
    fn holds_at(&self, x: f64, y: f64) -> bool {
        let [left, right] = [self.left, self.right].map(|side| side.value(self.p, x, y));
        match self.relation {
            Relation::Less => left < right,
            Relation::AtMost => left <= right,
            Relation::Equal => left == right,
            Relation::AtLeast => left >= right,
            Relation::Greater => left > right,
        }
    }

    fn is_strict(&self) -> bool {
        matches!(self.relation, Relation::Less | Relation::Greater)
    }

    /// Whether it holds on all of a region or on none of it, if the bounds show that.
    fn holds_on(&self, region: Region) -> Option<bool> {
        let excess = self.left.bounds(self.p, region) + -self.right.bounds(self.p, region);
        let margin = match self.relation {
            Relation::Less | Relation::AtMost => -excess,
            Relation::Equal => -excess.abs(),
            Relation::AtLeast | Relation::Greater => excess,
        };
        let [least, most] = [margin.low, margin.high]
            .map(|bound| bound > 0.0 || (bound == 0.0 && !self.is_strict()));
        (least == most).then_some(least)
    }

    /// The same as [`Self::first_breach`], if neither side depends on the position.
    pub(super) fn breach(&self) -> Option<Breach> {
        (!self.holds_at(0.0, 0.0)).then_some(Breach::Always)
    }

    /// `edges` are the x of the root, of each break, and of the tip.
    pub(super) fn first_breach(&self, edges: &[f64], width: f64) -> Option<Breach> {
        let [left, right] = [self.left, self.right].map(Tree::coordinates);
        let (has_x, has_y) = (left[0] || right[0], left[1] || right[1]);
        if !(has_x || has_y) {
            return self.breach();
        }
        let span = |ends: &[f64]| Region {
            y: Interval::between(-0.5 * width, 0.5 * width),
            ..Region::smooth(Interval::between(ends[0], ends[1]))
        };
        let mut waiting: Vec<Region> = edges.windows(2).rev().map(span).collect();
        if waiting
            .iter()
            .all(|&region| self.holds_on(region) == Some(false))
        {
            return Some(Breach::Everywhere);
        }
        let mut count = 0;
        while let Some(region) = waiting.pop() {
            let along = f64::from(has_x) * region.x.width() / edges[edges.len() - 1];
            let across = f64::from(has_y) * region.y.width() / width;
            let holds_at_middle = || self.holds_at(region.x.middle(), region.y.middle());
            count += 1;
            let holds = match self.holds_on(region) {
                Some(holds) => holds,
                None if count > MOST_REGIONS => holds_at_middle(),
                None if along.max(across) < SMALLEST => !self.is_strict() && holds_at_middle(),
                None => {
                    let halves = if along >= across {
                        region.x.halves().map(|x| Region { x, ..region })
                    } else {
                        region.y.halves().map(|y| Region { y, ..region })
                    };
                    waiting.extend(halves.into_iter().rev());
                    true
                }
            };
            if !holds {
                return Some(Breach::At(region.x.low, has_y.then_some(region.y.low)));
            }
        }
        None
    }
}
