//! Following a branch of equilibria through its folds and branch points.

pub(crate) mod branch;
mod logbook;
mod passing;
mod peaks;
mod sieve;
mod start;
mod tracer;
mod trail;
