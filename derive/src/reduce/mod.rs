//! Stage 2: check the ansatz against the theory, and reduce everything in the theory to the fields.

mod ansatz;
mod conditions;
mod evaluate;
mod formula;
mod scope;
mod shapes;
mod symbols;
mod theory;
mod width;

pub(crate) use self::formula::{Formula, Inequality, Probe};
pub(crate) use self::scope::{Scope, Side};
pub(crate) use self::symbols::{FIRST_PARAMETER, Symbols};
pub(crate) use self::theory::{Energy, Rod, reduce};
pub(crate) use self::width::{Contribution, Mode};
