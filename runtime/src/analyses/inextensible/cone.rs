//! The constraint as a cone, in coordinates where the energy is a squared distance.

use std::f64::consts::PI;

use crate::model::declared;
use crate::setup::case::Case;

/// The states that meet the constraint. In the coordinates (ξ, η, ζ) they form a cone around the ξ
/// axis, and the energy per length over S is the squared distance from the stress-free point. A
/// state on it has a radius c = ξ and an angle ϑ: 0 when stress-free, π when flat across the width.
#[derive(Clone, Copy, Debug)]
pub struct Cone {
    pub(super) stiffness: f64,
    pub(super) poisson: f64,
    pub(super) transverse: f64,
    pub(super) twist: f64,
    pub(super) gamma: f64,
    pub(super) rest: f64,
    pub(super) width: f64,
    hessian: f64,
}

impl Cone {
    pub(super) fn new(coefficients: &declared::Cone, case: &Case) -> Self {
        let declared::Cone {
            stiffness,
            poisson,
            transverse,
            twist,
            gamma,
            rest,
            hessian,
        } = *coefficients;
        let [stiffness, poisson, transverse, twist, gamma, rest, hessian] =
            [stiffness, poisson, transverse, twist, gamma, rest, hessian]
                .map(|coefficient| coefficient(case.rod.p()));
        Self {
            stiffness,
            poisson,
            transverse,
            twist,
            gamma,
            rest,
            width: case.width(),
            hessian: hessian / transverse.sqrt(),
        }
    }

    pub(super) fn is_proper(&self) -> bool {
        self.gamma > 0.0
            && self.twist > 0.0
            && self.poisson.powi(2) < self.transverse
            && self.hessian.is_finite()
    }

    pub(super) fn uniform(&self) -> Uniform {
        Uniform {
            chi: self.poisson * self.rest + 0.0,
            hessian: self.hessian + 0.0,
            stable: self.hessian > 0.0,
        }
    }

    /// The integrand without its factor S/2, on the cone.
    pub(super) fn density(&self, chi: f64, kappa: f64) -> f64 {
        let change = kappa - self.rest;
        chi * chi
            + 2.0 * self.poisson * chi * change
            + self.transverse * change * change
            + self.twist * kappa * chi
    }

    /// The weights of the sum and of the difference of the curvatures.
    fn weights(&self) -> [f64; 2] {
        [1.0, -1.0].map(|sign| (1.0 + sign * self.poisson / self.transverse.sqrt()).sqrt())
    }

    /// (ξ, η, ζ) of the state with curvatures χ and κ, and slope κ′.
    pub fn coordinates(&self, chi: f64, kappa: f64, kappa_slope: f64) -> [f64; 3] {
        let ([sum, difference], scaled) = (self.weights(), self.transverse.sqrt() * kappa);
        [
            0.5 * sum * (scaled + chi),
            0.5 * difference * (scaled - chi),
            (0.5 * self.twist * self.gamma).sqrt() * kappa_slope,
        ]
    }

    /// (ξ, η, ζ) of the stress-free state.
    pub fn rest_point(&self) -> [f64; 3] {
        self.coordinates(0.0, self.rest, 0.0)
    }

    /// χ and κ at the given radius and angle.
    pub fn curvatures(&self, radius: f64, angle: f64) -> [f64; 2] {
        let size = radius / self.weights()[0];
        [
            size * (1.0 - angle.cos()),
            size * (1.0 + angle.cos()) / self.transverse.sqrt(),
        ]
    }

    /// (ξ, η, ζ) at the given radius and angle.
    pub fn point(&self, radius: f64, angle: f64) -> [f64; 3] {
        let [chi, kappa] = self.curvatures(radius, angle);
        self.coordinates(
            chi,
            kappa,
            radius / self.weights()[0] * angle.sin() / (self.gamma * self.transverse.sqrt()).sqrt(),
        )
    }

    /// c*(ϑ): the radius nearest the stress-free point, at the given angle.
    pub fn optimal_radius(&self, angle: f64) -> f64 {
        let dot = |a: [f64; 3], b: [f64; 3]| a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
        let generator = self.point(1.0, angle);
        dot(generator, self.rest_point()) / dot(generator, generator)
    }

    /// Why the paper's closed forms fail here, if they do.
    pub(super) fn obstacle(&self) -> Option<&'static str> {
        if (self.transverse - 1.0).abs() > 1e-12
            || (self.twist - 2.0 * (1.0 - self.poisson)).abs() > 1e-12
        {
            Some("the material is not isotropic")
        } else if self.poisson < 0.0 {
            Some("with a negative Poisson ratio its path would cross the vertex of the cone")
        } else {
            None
        }
    }

    /// x(ϑ) on the paper's pointwise solution, for ϑ from 0 to π; `None` where that does not hold.
    pub fn position(&self, angle: f64) -> Option<f64> {
        // Written in the angle from the clamp, so that it is exact there and regular as N → 0.
        let (root, from_clamp) = (self.poisson.sqrt(), PI - angle);
        let (sine, cosine) = (0.5 * from_clamp).sin_cos();
        let holds = self.obstacle().is_none() && (0.0..=PI).contains(&angle);
        holds.then(|| 2.0 * self.gamma.sqrt() * (from_clamp - root * sine.atan2(root * cosine)))
    }

    /// ϑ(x), the inverse of [`Cone::position`]; zero beyond the length that bends.
    pub fn angle(&self, x: f64) -> Option<f64> {
        let (mut far, mut near) = (0.0, PI);
        if x >= self.position(0.0)? {
            return Some(0.0);
        }
        for _ in 0..60 {
            let middle = 0.5 * (far + near);
            if self.position(middle)? > x {
                far = middle
            } else {
                near = middle
            }
        }
        (x >= 0.0).then_some(near)
    }
}

/// The second stationary state.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Uniform {
    /// Its axial curvature.
    pub chi: f64,
    /// H: the second derivative there of the energy over S, in the cone's angle.
    pub hessian: f64,
    /// Whether H is positive.
    pub stable: bool,
}
