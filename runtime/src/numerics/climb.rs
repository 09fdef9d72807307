//! The top of some quantity along a branch, by parabolas.

use super::arc::{Arc, Point};

/// Each parabola gains several digits.
const MOST_PARABOLAS: usize = 12;

pub(crate) struct Climb<'a> {
    /// The quantity, which is positive.
    pub height: &'a dyn Fn(&mut Arc<'_>, &Point) -> f64,
    /// Half the width of the next parabola, in arclength.
    pub reach: f64,
    pub tolerance: f64,
}

impl Climb<'_> {
    /// The point so far along from `here`, and its height.
    fn at(&self, arc: &mut Arc<'_>, here: &Point, length: f64) -> Option<(Point, f64)> {
        let tangent = arc.unit(&here.tangent);
        let stride = tangent.times(length);
        let point = arc.correct(
            here.at.plus(1.0, &stride),
            &tangent,
            Some(&stride.q),
            here.verdict,
        )?;
        let height = (self.height)(arc, &point);
        Some((point, height))
    }

    /// The top on the present mesh, its height, and the share that the last parabola gained.
    pub(crate) fn top(&mut self, arc: &mut Arc<'_>, start: &Point) -> Option<(Point, f64, f64)> {
        let (mut here, mut height) = self.at(arc, start, 0.0)?;
        for _ in 0..MOST_PARABOLAS {
            let Some(((_, before), (_, after))) = self
                .at(arc, &here, -self.reach)
                .zip(self.at(arc, &here, self.reach))
            else {
                self.reach *= 0.3;
                continue;
            };
            let bend = 2.0 * height - before - after;
            let share = if bend > 0.0 {
                (0.5 * (after - before) / bend).clamp(-1.0, 1.0)
            } else {
                (after - before).signum()
            };
            let (next, own) = self.at(arc, &here, share * self.reach)?;
            let gain = (own / height - 1.0).abs();
            if own > height {
                (here, height) = (next, own);
            }
            if gain <= 0.1 * self.tolerance
                && bend <= self.tolerance.sqrt() * height
                && share.abs() < 1.0
            {
                return Some((here, height, gain));
            }
            self.reach *= share.abs().max(0.25);
        }
        None
    }
}
