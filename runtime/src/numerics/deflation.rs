//! Deflation, which keeps Newton's method away from the solutions that are already known.
//!
//! The residual is multiplied by m(u) = Π (1 + r²/‖u − uᵢ‖²), which has a pole at each known
//! solution uᵢ. If δ is the correction for the plain equations, that for m·R is
//!
//! ```text
//! δ / (1 − δ·∇ln m),
//! ```
//!
//! so only its length changes. See Farrell, Birkisson and Funke, *Deflation techniques for finding
//! distinct solutions of nonlinear partial differential equations* (2015).

use super::equations::{Equations, Failure};
use crate::math::vectors::minus;

/// The equations m(u)·R(u) = 0.
pub(crate) struct Deflated<'a, E> {
    pub equations: &'a mut E,
    pub known: &'a [&'a [f64]],
    /// The distance r within which a known solution repels.
    pub radius: f64,
}

impl<E: Equations> Equations for Deflated<'_, E> {
    fn linearise(&mut self, u: &[f64], last_correction: Option<&[f64]>) -> Result<usize, Failure> {
        self.equations.linearise(u, last_correction)
    }

    fn correction(&mut self, u: &[f64], correction: &mut [f64]) {
        self.equations.correction(u, correction);
        let mut denominator = 1.0;
        for known in self.known {
            let away = minus(u, known);
            let (square, radius_square) = (self.dot(&away, &away), self.radius.powi(2));
            denominator += 2.0 * self.dot(&away, correction) / square * radius_square
                / (square + radius_square);
        }
        correction
            .iter_mut()
            .for_each(|entry| *entry /= denominator);
    }

    fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        self.equations.dot(a, b)
    }

    fn size(&self, u: &[f64]) -> f64 {
        self.equations.size(u).max(self.radius)
    }
}
