//! What the analyses share: their options, the search for one equilibrium, and their messages.

pub(super) mod growth;
pub(super) mod messages;
pub(crate) mod options;
pub(super) mod search;
