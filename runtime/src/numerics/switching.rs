//! From a branch point onto the branch that crosses there.

use super::arc::{Arc, DIFFERENCE, Point, Vector};
use super::eigen::{count_below, inverse_iteration, rough_vector};

impl Arc<'_> {
    /// A point on a branch that crosses at `critical`, where `modes` change stability together.
    pub(crate) fn side_branch(
        &mut self,
        critical: &Point,
        modes: usize,
        length: f64,
    ) -> Option<Point> {
        /// With two modes or more, only some mixes of them may lead anywhere.
        const MIXES: usize = 12;
        self.set(critical.at.p);
        let system = &mut self.solver.system;
        // At the very point the Hessian may be singular to the last digit, which a shift cures.
        if count_below(system, &critical.at.q, 0.0).is_err() {
            self.set(critical.at.p + DIFFERENCE * self.size_of(critical.at.p));
            count_below(&mut self.solver.system, &critical.at.q, 0.0).ok()?;
        }
        let system = &mut self.solver.system;
        let mix = |seed: usize| {
            let start = rough_vector(system, seed);
            inverse_iteration(system, start).mode
        };
        let mixes: Vec<Vec<f64>> = (0..if modes > 1 { MIXES } else { 1 }).map(mix).collect();
        self.scale_if_at_rest(&critical.at.q, &mixes[0]);
        mixes
            .into_iter()
            .find_map(|mode| self.leave_along(critical, Vector { q: mode, p: 0.0 }, length))
    }

    fn leave_along(&mut self, critical: &Point, mode: Vector, length: f64) -> Option<Point> {
        /// Until the parameter has moved by this share, the critical eigenvalue is lost in round-off.
        const MOVED: f64 = 1e-5;
        /// Each goes four times as far.
        const MOST_LEAPS: usize = 8;
        let mode = self.unit(&mode);
        // Without its share of the old tangent, the mode's normal plane misses the old branch.
        let tangent = self.unit(&critical.tangent);
        let mut across = mode.plus(-self.dot(&mode, &tangent), &tangent);
        // From a side branch, the mode is the tangent itself, and the main branch lies along the parameter.
        if self.norm(&across) < 0.1 {
            across = Vector {
                q: self.solver.system.zero(),
                p: self.ends[1] - self.ends[0],
            };
        }
        let across = self.unit(&across);
        let point_at = |arc: &mut Self, reach: f64| {
            let stride = across.times(reach);
            arc.correct(
                critical.at.plus(1.0, &stride),
                &across,
                Some(&stride.q),
                critical.verdict,
            )
            .filter(|side| arc.is_inside(side.at.p))
        };
        let (mut reach, mut side) = [1.0, 0.1, 0.01]
            .into_iter()
            .find_map(|part| Some((part * length, point_at(self, part * length)?)))?;
        for _ in 0..MOST_LEAPS {
            if (side.at.p - critical.at.p).abs() >= MOVED * self.size_of(critical.at.p) {
                break;
            }
            reach *= 4.0;
            let Some(further) = point_at(self, reach) else {
                break;
            };
            side = further;
        }
        self.set(side.at.p);
        side.verdict = self.solver.examine(&side.at.q).unwrap_or(side.verdict);
        Some(side)
    }
}
