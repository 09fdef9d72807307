//! A phase condition, which holds the amplitude of one mode while Newton's method finds the rest of the state.
//!
//! A localized fold that slides almost freely has a stiffness that is smaller than the error of K at any iterate but the
//! last, so Newton's method would throw it about. The condition b·δu = 0 holds it, where b is a force that does work on
//! its mode. With the stiffness g = 1/(b·K⁻¹b) against that force, and the mode v = g K⁻¹b, a correction a becomes
//!
//! ```text
//! δu = a − (b·a) v,
//! ```
//!
//! which leaves the force g (b·a) along b unbalanced. That small force is then one more equation. See Beyn and Thümmler,
//! *Phase conditions, symmetries and PDE continuation* (2007).

use super::equations::{Eigenproblem, Equations, Failure};
use crate::math::vectors::{accumulate, dot, scaled};

#[derive(Clone, Default)]
pub(crate) struct PhaseCondition {
    /// The force b.
    pub border: Vec<f64>,
    /// The mode v and the stiffness g, at the last linearisation.
    pub mode: Vec<f64>,
    pub stiffness: f64,
}

impl PhaseCondition {
    pub(crate) fn new(border: Vec<f64>) -> Self {
        Self {
            border,
            ..Self::default()
        }
    }

    /// Takes the `response` K⁻¹b of a new linearisation.
    pub(crate) fn update(&mut self, response: &[f64]) {
        self.stiffness = 1.0 / dot(&self.border, response);
        self.mode = scaled(self.stiffness, response);
    }

    /// Takes the part along the mode out of a `change` of u, and returns the force that this leaves unbalanced.
    pub(crate) fn hold(&self, change: &mut [f64]) -> f64 {
        let amplitude = dot(&self.border, change);
        accumulate(change, -amplitude, &self.mode);
        self.stiffness * amplitude
    }

    /// The number of unstable modes while this one is held, if there are `unstable` ones without that.
    pub(crate) fn others_unstable(&self, unstable: usize) -> usize {
        unstable.saturating_sub(usize::from(self.stiffness < 0.0))
    }
}

/// Equations under a phase condition.
pub(crate) struct Held<'a, S> {
    pub system: &'a mut S,
    pub condition: PhaseCondition,
    /// The force that the last correction left unbalanced.
    pub force: f64,
}

impl<S: Eigenproblem> Equations for Held<'_, S> {
    fn linearise(&mut self, u: &[f64], last_correction: Option<&[f64]>) -> Result<usize, Failure> {
        let unstable = self.system.linearise(u, last_correction)?;
        let mut response = self.condition.border.clone();
        self.system.solve(&mut response);
        self.condition.update(&response);
        Ok(self.condition.others_unstable(unstable))
    }

    fn correction(&mut self, u: &[f64], correction: &mut [f64]) {
        self.system.correction(u, correction);
        self.force = self.condition.hold(correction);
    }

    fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        self.system.dot(a, b)
    }

    fn size(&self, u: &[f64]) -> f64 {
        self.system.size(u)
    }

    fn discard_negligible(&self, u: &mut [f64], size: f64) {
        self.system.discard_negligible(u, size);
    }
}
