//! The circular arc that a panel has in the plane of y and z.

use nalgebra::{Matrix2, Vector2};

use crate::math::legendre::gauss;
use crate::math::trigonometry::sinc_derivative;

/// A place or a direction in that plane.
pub(crate) type Point = Vector2<f64>;

/// So many Gauss points give the moments of a full circle to round-off.
const POINTS: usize = 24;

/// A place on it is given by t, which runs from −1 to 1. Its angles are in degrees, from y towards z.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct CircularArc {
    pub from: Point,
    pub direction: f64,
    pub width: f64,
    pub turn: f64,
}

/// The unit vector at an angle. At a multiple of 90° it is exactly along an axis.
fn unit(degrees: f64) -> Point {
    let quarters = (degrees / 90.0).round();
    let (sine, cosine) = (degrees - 90.0 * quarters).to_radians().sin_cos();
    let turns = quarters.rem_euclid(4.0) as usize;
    (0..turns).fold(Point::new(cosine, sine), |vector, _| turned(vector))
}

/// The `vector` turned by a right angle, from y towards z.
pub(crate) fn turned(vector: Point) -> Point {
    Point::new(-vector.y, vector.x)
}

impl CircularArc {
    pub(crate) fn tangent(&self, t: f64) -> Point {
        unit(self.direction + 0.5 * (1.0 + t) * self.turn)
    }

    pub(crate) fn normal(&self, t: f64) -> Point {
        turned(self.tangent(t))
    }

    pub(crate) fn point(&self, t: f64) -> Point {
        let share = 0.5 * (1.0 + t);
        let half_turn = 0.5 * share * self.turn;
        let chord = share * self.width * sinc_derivative(0, half_turn.to_radians());
        self.from + chord * unit(self.direction + half_turn)
    }

    /// The components of a `vector` in the panel's own axes, which are the tangent and the normal at its middle.
    pub(crate) fn in_own_axes(&self, vector: Point) -> Point {
        Point::new(
            self.tangent(0.0).dot(&vector),
            self.normal(0.0).dot(&vector),
        )
    }

    pub(crate) fn distance_to(&self, point: Point) -> f64 {
        let offset = self.in_own_axes(point - self.point(0.0));
        let curvature = self.turn.to_radians() / self.width;
        let along = if curvature == 0.0 {
            offset.x
        } else {
            (curvature * offset.x).atan2(1.0 - curvature * offset.y) / curvature
        };
        (self.point((2.0 * along / self.width).clamp(-1.0, 1.0)) - point).norm()
    }

    /// The mean of a function of t.
    pub(crate) fn mean<T>(&self, function: impl Fn(f64) -> T) -> T
    where
        T: std::iter::Sum + std::ops::Mul<f64, Output = T>,
    {
        let points = gauss(POINTS).iter();
        points.map(|&(t, weight)| function(t) * weight).sum()
    }
}

/// The area of a thin-walled section, its centroid, and the integrals of y², yz and z² about that.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Moments {
    pub area: f64,
    pub centroid: Point,
    pub second: Matrix2<f64>,
}

impl Moments {
    /// Those of some `walls`, each of which is an arc and its thickness.
    pub(crate) fn of(walls: &[(CircularArc, f64)]) -> Self {
        let area: f64 = walls.iter().map(|(arc, h)| h * arc.width).sum();
        let first = |(arc, h): &(CircularArc, f64)| arc.mean(|t| arc.point(t)) * (h * arc.width);
        let centroid = walls.iter().map(first).sum::<Point>() / area;
        let second = |(arc, h): &(CircularArc, f64)| {
            let at = |t: f64| {
                let (arm, normal) = (arc.point(t) - centroid, arc.normal(t));
                arm * arm.transpose() + normal * normal.transpose() * (h * h / 12.0)
            };
            arc.mean(at) * (h * arc.width)
        };
        Self {
            area,
            centroid,
            second: walls.iter().map(second).sum(),
        }
    }
}
