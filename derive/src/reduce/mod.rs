//! Stage 2: evaluate the theory, check the ansatz against it, and reduce it to the fields.

mod reading;
mod rod;
mod symbolic;
mod theory;

pub(crate) use self::reading::data::Datum;
pub(crate) use self::reading::scope::{Scope, Side};
pub(crate) use self::rod::order::spell_out;
pub(crate) use self::rod::reduction::{Rod, reduce};
pub(crate) use self::symbolic::elementary::{Applied, Operator};
pub(crate) use self::symbolic::formula::{ExactParts, Formula, Inequality, Operand, Probe};
pub(crate) use self::symbolic::legendre::{Place, Series, are_orthogonal, span};
pub(crate) use self::symbolic::symbols::{FIRST_PARAMETER, LOAD_FACTOR, SHARE_OF_WIDTH, Symbols};
pub(crate) use self::symbolic::width::{Contribution, Mode, Width};
pub(crate) use self::theory::sections::{Surface, Theory};
pub(crate) use self::theory::structure::Structure;
pub(crate) use self::theory::varying::on_rectangle;
