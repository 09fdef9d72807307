//! Lengths and angles on a branch, and the cubic between two of its points.

use super::Continuation;
use super::settings::Control;
use crate::math::vectors::{minus, scaled};
use crate::numerics::bordering::{self};
use crate::numerics::equations::Family;
use crate::numerics::hermite::Cubic;
use crate::numerics::point::{Point, join, split};
use crate::numerics::stability::StabilityTest;

impl<'a, S: StabilityTest, F: Family<S>> Continuation<'a, S, F> {
    /// The parameter's value from one point to the next, as the share t of the way goes from 0 to 1.
    pub(crate) fn parameter_between(&self, from: &Point, to: &Point) -> Cubic {
        let length = self.distance(&from.x, &to.x);
        Cubic {
            values: [from.parameter(), to.parameter()],
            slopes: [from, to].map(|end| length * split(&end.tangent).1 / self.norm(&end.tangent)),
        }
    }

    /// The Hermite interpolant of two points at the share `t` of the way, with the first's stability.
    pub(crate) fn interpolate(&self, from: &Point, to: &Point, t: f64) -> Point {
        let length = self.distance(&from.x, &to.x);
        let [first, last] = [from, to].map(|end| scaled(length, &self.unit(&end.tangent)));
        let component = |index: usize| {
            let cubic = Cubic {
                values: [from.x[index], to.x[index]],
                slopes: [first[index], last[index]],
            };
            (cubic.value(t), cubic.slope(t))
        };
        let (x, tangent) = (0..from.x.len()).map(component).unzip();
        Point {
            x,
            tangent,
            stability: from.stability,
        }
    }

    /// |dλ/ds| at a point, relative to the size of λ.
    pub(crate) fn relative_rate(&self, point: &Point) -> f64 {
        let rate = split(&point.tangent).1.abs() / self.norm(&point.tangent);
        rate / self.scales.size_of(point.parameter())
    }

    /// Whether a `mode` is the direction of the branch itself at `point`, as it is near a limit point.
    pub(crate) fn lies_along(&self, point: &Point, mode: &[f64]) -> bool {
        let cosine = self.angle(&join(mode, 0.0), &point.tangent).cos();
        self.settings.control == Control::Arclength
            && cosine.abs() > bordering::SETTINGS.along_the_branch
    }

    pub(crate) fn is_inside(&self, parameter: f64) -> bool {
        let [from, to] = self.interval;
        (from.min(to)..=from.max(to)).contains(&parameter)
    }

    pub(crate) fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        self.scales.dot(self.system, a, b)
    }

    pub(crate) fn norm(&self, a: &[f64]) -> f64 {
        self.dot(a, a).sqrt()
    }

    pub(crate) fn unit(&self, a: &[f64]) -> Vec<f64> {
        scaled(1.0 / self.norm(a), a)
    }

    pub(crate) fn distance(&self, a: &[f64], b: &[f64]) -> f64 {
        self.norm(&minus(a, b))
    }

    /// The angle between two directions, in radians.
    pub(crate) fn angle(&self, a: &[f64], b: &[f64]) -> f64 {
        let cosine = self.dot(a, b) / (self.norm(a) * self.norm(b));
        cosine.clamp(-1.0, 1.0).acos()
    }
}
