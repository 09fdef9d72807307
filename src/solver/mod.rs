//! Finding equilibria. Nothing here knows a theory or an ansatz.

mod descent;
mod eigen;
mod equilibria;
mod homotopy;
mod newton;
mod options;
mod refine;
mod solve;
mod sweep;
mod trace;

#[cfg(test)]
mod tests;

pub(crate) use self::eigen::lowest_mode;
pub use self::options::{Options, Start};
pub use self::sweep::{Axis, Row, Sweep};
pub use self::trace::{Ending, Event, EventKind, Trace};

/// `a + weight · b`
fn plus_scaled(a: &[f64], weight: f64, b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a + weight * b).collect()
}

/// The point a `fraction` of the way from `a` to `b`.
fn between(a: &[f64], b: &[f64], fraction: f64) -> Vec<f64> {
    a.iter()
        .zip(b)
        .map(|(a, b)| a + fraction * (b - a))
        .collect()
}
