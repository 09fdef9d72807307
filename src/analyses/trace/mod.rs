//! Following a branch of equilibria through its folds and branch points.

pub(crate) mod branch;
mod logbook;
mod peaks;
mod sieve;
mod tracer;
mod trail;
