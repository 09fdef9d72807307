//! Stage 2: evaluate the theory, check the ansatz against it, and reduce it to the fields.

mod ansatz;
mod atoms;
mod calculus;
mod conditions;
mod data;
mod dependence;
mod elementary;
mod evaluate;
mod floating_point;
mod formula;
mod frame;
mod functions;
mod functions_of_y;
mod hierarchy;
mod integrals;
mod law;
mod legendre;
mod mirror;
mod names;
mod order;
mod prestress;
mod rigid;
mod rod;
mod scope;
mod shapes;
mod structure;
mod supports;
mod symbols;
mod theory;
mod varying;
mod width;

pub(crate) use self::data::Datum;
pub(crate) use self::elementary::{Applied, Operator};
pub(crate) use self::formula::{ExactParts, Formula, Inequality, Operand, Probe};

pub(crate) use self::legendre::{Place, Series, are_orthogonal, span};
pub(crate) use self::order::spell_out;
pub(crate) use self::rod::{Rod, reduce};
pub(crate) use self::scope::{Scope, Side};
pub(crate) use self::structure::Structure;
pub(crate) use self::symbols::{FIRST_PARAMETER, LOAD_FACTOR, SHARE_OF_WIDTH, Symbols};
pub(crate) use self::theory::{Surface, Theory};
pub(crate) use self::varying::on_rectangle;
pub(crate) use self::width::{Contribution, Mode, Width};
