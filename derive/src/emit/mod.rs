//! Stage 4: Rust for the runtime, and the record that its `audit` command shows.

mod audit;
mod expression;
mod identifiers;
mod model;
mod polynomial;

pub(crate) use self::audit::audit;
pub(crate) use self::model::rust;
