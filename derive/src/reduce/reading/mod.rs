//! From the text of an expression to its value, with every name resolved.

pub(super) mod atoms;
pub(super) mod data;
pub(super) mod dependence;
pub(super) mod evaluate;
pub(super) mod floating_point;
pub(super) mod frame;
pub(super) mod scope;
pub(super) mod shapes;
