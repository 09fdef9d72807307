//! Eigenpairs of H x = λ M x, with the maximised fields eliminated.

use super::vectors::dot;
use crate::elements::forms::Form;
use crate::elements::system::{Defect, System};
use crate::model::declared::FieldJet;

/// The lowest eigenvalue is bracketed to this, before inverse iteration polishes it.
const BRACKET: f64 = 1e-3;
/// Each halves the bracket at least, so this many cover the range of floating point's digits.
const MOST_SHIFTS: usize = 200;
/// Steps of inverse iteration. An eigenvalue near zero stands out after so few.
const STEPS: usize = 2;

/// An eigenvalue, and its mode with x·M·x = 1.
#[derive(Clone)]
pub(crate) struct Eigenpair {
    pub value: f64,
    pub mode: Vec<f64>,
}

/// Factors H − shift·M at `q`, and counts the eigenvalues below the shift.
pub(crate) fn count_below(system: &mut System, q: &[f64], shift: f64) -> Result<usize, Defect> {
    system.linearise(q, None);
    if shift != 0.0 {
        system.add(Form::Inertia, -shift);
    }
    system.factor()
}

/// A displacement with some of every mode in it, from the factored system. Each `seed` gives another.
pub(crate) fn rough_vector(system: &mut System, seed: usize) -> Vec<f64> {
    /// Its multiples spread evenly and never repeat.
    const GOLDEN: f64 = 0.618_033_988_749_895;
    let sizes = system.metric.typical_jets(1.0, system.rod().width());
    let slot = 2 * system.rod().fields();
    let force = |unknown: usize| {
        let size = sizes[FieldJet {
            field: unknown % slot / 2,
            order: unknown % 2,
        }
        .index()];
        let share = (unknown as f64 * GOLDEN * (1.0 + seed as f64).sqrt()).fract() - 0.3;
        if size > 0.0 { share / size } else { 0.0 }
    };
    let mut vector: Vec<f64> = (0..system.gradient.len()).map(force).collect();
    system.solve(&mut vector);
    vector
}

/// Inverse iteration from `mode` with the factored system, towards the eigenvalue nearest the
/// factors' shift. The value is relative to that shift.
pub(crate) fn inverse_iteration(system: &mut System, mut mode: Vec<f64>) -> Eigenpair {
    let (mut forces, mut value) = (system.multiply(Form::Inertia, &mode), 0.0);
    for _ in 0..STEPS {
        mode.copy_from_slice(&forces);
        system.solve(&mut mode);
        // Keeping the largest entry at one stops the squares below from overflowing.
        let largest = mode
            .iter()
            .fold(0.0_f64, |largest, entry| largest.max(entry.abs()));
        mode.iter_mut().for_each(|entry| *entry /= largest);
        let work = dot(&mode, &forces) / largest;
        forces = system.multiply(Form::Inertia, &mode);
        let square = dot(&mode, &forces);
        value = work / square;
        let norm = square.sqrt();
        mode.iter_mut()
            .chain(&mut forces)
            .for_each(|entry| *entry /= norm);
    }
    Eigenpair { value, mode }
}

/// About the eigenpair nearest zero, of the factored system.
pub(crate) fn nearest_zero(system: &mut System) -> Eigenpair {
    let start = rough_vector(system, 0);
    inverse_iteration(system, start)
}

/// The lowest eigenpair at `q`; `None` if the Hessian is singular. Inertia counts keep the shift
/// below that eigenvalue, so the iteration cannot settle on another.
pub(crate) fn lowest_mode(system: &mut System, q: &[f64]) -> Option<Eigenpair> {
    let unstable = count_below(system, q, 0.0).ok()? > 0;
    let mut pair = nearest_zero(system);
    let (mut below, mut above) = (0.0, pair.value);
    if unstable {
        (below, above) = (-2.0 * pair.value.abs(), 0.0);
        while count_below(system, q, below) != Ok(0) {
            (below, above) = (16.0 * below, below);
            if !(below.is_finite() && below < 0.0) {
                return None;
            }
        }
        pair = nearest_zero(system);
        above = above.min(below + pair.value);
    }
    // Try just under the quotient; if it was not that good, halve the bracket next.
    let mut margin = 0.1 * BRACKET;
    for _ in 0..MOST_SHIFTS {
        let shift = above - margin * (above - below);
        if !shift.is_finite() {
            return None;
        }
        if count_below(system, q, shift) != Ok(0) {
            (above, margin) = (shift, 0.5);
            continue;
        }
        pair = inverse_iteration(system, pair.mode);
        let quotient = shift + pair.value;
        if pair.value <= BRACKET * quotient.abs() {
            return Some(Eigenpair {
                value: quotient,
                ..pair
            });
        }
        margin = if quotient < above { 0.01 } else { 0.5 };
        (below, above) = (shift, above.min(quotient));
    }
    None
}
