//! Stage 4: Rust for the runtime, and the record that its `audit` command shows.

mod audit;
mod expression;
mod graph;
mod identifiers;
mod kernel;
mod linearise;
mod model;
mod point_code;
mod terms;
mod theory;
mod trees;

pub(crate) use self::audit::audit;
pub(crate) use self::model::model_rust;
pub(crate) use self::theory::theory_rust;
