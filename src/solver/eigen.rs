//! Eigenpairs of H x = λ M x, with the maximised fields eliminated.

use crate::fem::{Form, System};

/// The lowest eigenvalue is bracketed to this, before inverse iteration polishes it.
const BRACKET: f64 = 1e-3;

/// Factors H − shift·M at `q`, and counts the eigenvalues below the shift.
fn count_below(system: &mut System, q: &[f64], shift: f64) -> Option<usize> {
    system.linearise(q);
    if shift != 0.0 {
        system.add(Form::Inertia, -shift, q);
    }
    system.factor()
}

/// A displacement with some of every mode in it, from the factored system.
fn rough_vector(system: &mut System) -> Vec<f64> {
    let m = 2 * system.metric.stiffness.len();
    let sizes = system.metric.typical_jets(1.0, system.case().width());
    let force = |unknown: usize| {
        let size = sizes[3 * (unknown % m / 2) + unknown % 2];
        if size > 0.0 {
            ((unknown as f64 * 0.618_033_988_75).fract() - 0.3) / size
        } else {
            0.0
        }
    };
    let mut vector: Vec<f64> = (0..system.gradient.len()).map(force).collect();
    system.solve(&mut vector);
    vector
}

/// Inverse iteration with the factored system. Leaves x·M·x = 1, and returns the Rayleigh quotient
/// less the shift.
fn iterate(system: &mut System, x: &mut [f64], count: usize) -> f64 {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let (mut forces, mut quotient) = (system.momentum(x), 0.0);
    for _ in 0..count {
        x.copy_from_slice(&forces);
        system.solve(x);
        let work = dot(x, &forces);
        forces = system.momentum(x);
        let square = dot(x, &forces);
        quotient = work / square;
        x.iter_mut()
            .chain(&mut forces)
            .for_each(|entry| *entry /= square.sqrt());
    }
    quotient
}

/// The eigenvector whose eigenvalue is nearest zero: at a critical point, the critical mode.
pub(super) fn critical_mode(system: &mut System, q: &[f64]) -> Option<Vec<f64>> {
    count_below(system, q, 0.0)?;
    let mut mode = rough_vector(system);
    iterate(system, &mut mode, 4).is_finite().then_some(mode)
}

/// The lowest eigenvalue at `q`, and its mode. Inertia counts keep the shift below that eigenvalue,
/// so the iteration cannot settle on another.
pub(crate) fn lowest_mode(system: &mut System, q: &[f64]) -> Option<(f64, Vec<f64>)> {
    let unstable = count_below(system, q, 0.0)? > 0;
    let mut mode = rough_vector(system);
    let nearest_zero = iterate(system, &mut mode, 3);
    let (mut below, mut above) = (0.0, nearest_zero);
    if unstable {
        (below, above) = (-2.0 * nearest_zero.abs(), 0.0);
        while count_below(system, q, below) != Some(0) {
            (below, above) = (16.0 * below, below);
            (below.is_finite() && below < 0.0).then_some(())?;
        }
        mode = rough_vector(system);
        above = above.min(below + iterate(system, &mut mode, 3));
    }
    // Try just under the quotient; if it was not that good, halve the bracket next.
    let mut margin = 0.1 * BRACKET;
    for _ in 0..200 {
        let shift = above - margin * (above - below);
        if count_below(system, q, shift) != Some(0) {
            (above, margin) = (shift, 0.5);
            continue;
        }
        let quotient = shift + iterate(system, &mut mode, 3);
        if quotient - shift <= BRACKET * quotient.abs() {
            return Some((quotient, mode));
        }
        margin = if quotient < above { 0.01 } else { 0.5 };
        (below, above) = (shift, above.min(quotient));
    }
    None
}
