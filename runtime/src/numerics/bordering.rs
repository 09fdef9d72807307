//! The equilibrium equations, bordered by the arclength constraint.
//!
//! The unknown is x = (u, λ), and each correction δx must lie in a plane with the normal n:
//!
//! ```text
//! K δu + ∂R/∂λ δλ = −R,     n·δx = 0.
//! ```
//!
//! One factorisation of K solves this. With a = (−K⁻¹R, 0) and the tangent t = (du/dλ, 1),
//!
//! ```text
//! δx = a − t (n·a)/(n·t).
//! ```
//!
//! This is Keller's bordering algorithm; see Crisfield, volume 1, section 9.3. For n = (0, 1) the
//! parameter is fixed, and it is the plain Newton's method.

use super::equations::{Equations, Failure, Family};
use super::point::{join, split};
use super::scales::Scales;
use super::stability::{CloserLook, round_off};
use crate::math::vectors::{accumulate, dot, minus, plus_scaled, scaled};

/// A mode lies along the branch if the cosine of its angle with the normal n is above this.
const ALONG_THE_BRANCH: f64 = 0.5;

/// The plane that a corrector stays in.
#[derive(Clone, Copy)]
pub(crate) enum Plane<'a> {
    /// The plane with this normal, which points in the direction of travel.
    NormalTo(&'a [f64]),
    /// The parameter is fixed. The sign of this number is its direction of travel.
    FixedParameter(f64),
}

pub(super) struct Bordered<'a, S, F> {
    pub system: &'a mut S,
    pub family: &'a F,
    /// The value that the system is set to, or NaN if that is not known.
    pub set_to: &'a mut f64,
    pub interval: [f64; 2],
    pub scales: Scales,
    pub plane: Plane<'a>,
    /// The direction of travel, if it is known.
    pub travel: Option<&'a [f64]>,
    /// The size that an error is relative to if the state is smaller.
    pub least_size: f64,
    pub has_neutral_modes: bool,
    pub last: Linearisation,
}

/// What the last linearisation gave.
#[derive(Default)]
pub(super) struct Linearisation {
    x: Vec<f64>,
    /// The vector a.
    correction: Vec<f64>,
    /// The vector t, once it has been needed.
    tangent: Option<Vec<f64>>,
    /// A mode to keep out of both, and the mass matrix times that mode.
    free_mode: Option<[Vec<f64>; 2]>,
}

impl<S: CloserLook, F: Family<S>> Bordered<'_, S, F> {
    /// The tangent at the last linearisation, pointing in the direction of travel. It has the same
    /// factorisation as the count of unstable modes, so at a limit point both change together.
    pub(super) fn oriented_tangent(&mut self) -> Option<Vec<f64>> {
        let tangent = self.last.tangent.take().or_else(|| self.tangent())?;
        let direction = match self.plane {
            Plane::NormalTo(normal) => self.dot(normal, &tangent),
            Plane::FixedParameter(direction) => direction,
        };
        Some(scaled(direction.signum(), &tangent))
    }

    fn tangent(&mut self) -> Option<Vec<f64>> {
        let (u, parameter) = split(&self.last.x);
        let increment = self.scales.increment(parameter, self.interval);
        *self.set_to = f64::NAN;
        let mut rate = self.family.sensitivity(
            self.system,
            [u, split(&self.last.correction).0],
            parameter,
            increment,
        )?;
        self.remove_free_mode(&mut rate);
        let mut tangent = join(&rate, 1.0);
        // Any amount of a free mode gives a tangent. This is the one that keeps the direction of travel.
        if let Some(travel) = self.travel.filter(|_| self.last.free_mode.is_some()) {
            let mut rest = travel.to_vec();
            self.remove_free_mode(&mut rest[..rate.len()]);
            let scale = self.dot(&rest, &tangent) / self.dot(&rest, &rest);
            accumulate(&mut tangent, scale, &minus(travel, &rest));
        }
        Some(tangent)
    }

    /// Whether `mode` is the direction of the branch itself, as it is near a limit point.
    pub(super) fn is_along_branch(&self, mode: &[f64]) -> bool {
        let Plane::NormalTo(normal) = self.plane else {
            return false;
        };
        let mode = join(mode, 0.0);
        self.dot(&mode, normal).abs() > ALONG_THE_BRANCH * self.norm(&mode) * self.norm(normal)
    }

    /// Looks for a mode that neither costs energy nor feels a force, such as the turning of a round
    /// column's buckle about its axis. What a solve gives of it is round-off divided by round-off.
    fn find_free_mode(&mut self, u: &[f64], correction: &[f64]) -> Option<[Vec<f64>; 2]> {
        let (softest, momentum) = self.system.softest()?;
        let force = softest.value * dot(&momentum, correction);
        // The round-off in a stiffness, times the amplitude of the state, is that in a force.
        let amplitude = self.system.norm(u) / self.system.norm(&softest.mode);
        let is_free = force.abs() <= round_off(self.system, &softest) * amplitude;
        (is_free && !self.is_along_branch(&softest.mode)).then_some([softest.mode, momentum])
    }

    fn remove_free_mode(&self, change: &mut [f64]) {
        if let Some([mode, momentum]) = &self.last.free_mode {
            accumulate(change, -dot(momentum, change), mode);
        }
    }
}

impl<S: CloserLook, F: Family<S>> Equations for Bordered<'_, S, F> {
    fn begin(&mut self) {
        self.system.begin();
    }

    fn linearise(&mut self, x: &[f64], last_correction: Option<&[f64]>) -> Result<usize, Failure> {
        let (u, parameter) = split(x);
        if parameter != *self.set_to && !self.family.set(self.system, parameter) {
            return Err(Failure::OutOfRange);
        }
        *self.set_to = parameter;
        let unstable = self
            .system
            .linearise(u, last_correction.map(|change| split(change).0))?;
        let mut correction = vec![0.0; u.len()];
        self.system.correction(u, &mut correction);
        if self.has_neutral_modes {
            self.last.free_mode = self.find_free_mode(u, &correction);
            self.remove_free_mode(&mut correction);
        }
        (self.last.x, self.last.correction) = (x.to_vec(), join(&correction, 0.0));
        if let Plane::NormalTo(_) = self.plane {
            self.last.tangent = Some(self.tangent().ok_or(Failure::OutOfRange)?);
        }
        Ok(unstable)
    }

    fn correction(&mut self, _: &[f64], correction: &mut [f64]) {
        let plain = &self.last.correction;
        if let (Plane::NormalTo(normal), Some(tangent)) = (self.plane, &self.last.tangent) {
            let change = -self.dot(normal, plain) / self.dot(normal, tangent);
            correction.copy_from_slice(&plus_scaled(plain, change, tangent));
        } else {
            correction.copy_from_slice(plain);
        }
    }

    fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        self.scales.dot(self.system, a, b)
    }

    fn size(&self, x: &[f64]) -> f64 {
        f64::max(
            self.system.size(split(x).0) / self.scales.state,
            self.least_size,
        )
    }

    fn discard_negligible(&self, x: &mut [f64], size: f64) {
        let state = x.len() - 1;
        // Where the branch passes through the state zero, Newton's method leaves only round-off.
        if self.least_size > 0.0 && self.system.norm(&x[..state]) < f64::EPSILON * self.scales.state
        {
            x[..state].fill(0.0);
        }
        self.system
            .discard_negligible(&mut x[..state], size * self.scales.state);
    }
}
