//! The events on a boundary: its cusps, and the bounds of the first parameter.

use crate::numerics::events::{self, Sample, TestFunction};
use crate::numerics::point::Point;
use crate::numerics::surface::parts;
use crate::solver::critical_curve::{CriticalState, Curve};

/// The state at the event that is between or near the points `known`, on the present mesh.
pub(super) fn locate<'a, 'b>(
    curve: &mut Curve<'a, 'b>,
    test: &impl TestFunction<Curve<'a, 'b>>,
    known: &[Point],
) -> Option<CriticalState> {
    let settings = events::Settings {
        tolerance: curve.settings.corrector.tolerance,
        ..events::Settings::DEFAULT
    };
    let located = events::locate(curve, test, known, &settings)?;
    let point = curve.beside(&located.point, 0.0)?;
    Some(curve.critical_state(point))
}

/// The rates of λ and μ with the arclength, each relative to its own scale.
fn velocity(curve: &Curve<'_, '_>, point: &Point) -> [f64; 2] {
    let ([first, second], length) = (parts(&point.tangent).1, curve.norm(&point.tangent));
    [
        first / curve.system.surface.scales.parameter,
        second / curve.scales.parameter,
    ]
    .map(|rate| rate / length)
}

/// At a cusp the state moves on, while the point (λ, μ) stops and goes back the way it came. The test
/// function is its speed in the direction that it had before.
pub(super) struct Cusp([f64; 2]);

impl Cusp {
    /// The test function, if there is a cusp between two points.
    pub(super) fn between(curve: &Curve<'_, '_>, from: &Point, to: &Point) -> Option<Self> {
        let [first, second] = velocity(curve, from);
        let cusp = Self([first, second].map(|rate| rate / first.hypot(second)));
        (cusp.speed(curve, to) < 0.0).then_some(cusp)
    }

    fn speed(&self, curve: &Curve<'_, '_>, point: &Point) -> f64 {
        let [first, second] = velocity(curve, point);
        first * self.0[0] + second * self.0[1]
    }
}

impl<'a, 'b> TestFunction<Curve<'a, 'b>> for Cusp {
    fn sample(&self, curve: &mut Curve<'a, 'b>, point: &Point) -> Option<Sample> {
        let speed = self.speed(curve, point);
        Some(Sample {
            is_past: speed < 0.0,
            size: speed.abs(),
            relative_rate: relative_rate_of_first(curve, point).max(curve.relative_rate(point)),
        })
    }
}

/// The place where λ reaches a bound, from below if that `is_upper`.
pub(super) struct Bound {
    pub value: f64,
    pub is_upper: bool,
}

impl<'a, 'b> TestFunction<Curve<'a, 'b>> for Bound {
    fn sample(&self, curve: &mut Curve<'a, 'b>, point: &Point) -> Option<Sample> {
        let excess = parts(&point.x).1[0] - self.value;
        Some(Sample {
            is_past: (excess > 0.0) == self.is_upper,
            size: excess.abs(),
            relative_rate: relative_rate_of_first(curve, point),
        })
    }
}

/// |dλ/ds|, relative to the size of λ.
fn relative_rate_of_first(curve: &Curve<'_, '_>, point: &Point) -> f64 {
    let rate = parts(&point.tangent).1[0].abs() / curve.norm(&point.tangent);
    rate / curve.system.size_of(parts(&point.x).1[0])
}
