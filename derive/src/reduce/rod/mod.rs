//! The ansatz, and the rod that it makes of a theory.

pub(super) mod ansatz;
pub(super) mod conditions;
pub(super) mod order;
pub(super) mod reduction;
