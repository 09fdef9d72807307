//! The names that generated code is written in. They change with `rodsmith-derive`, version for
//! version, and are not for use by hand.

pub use rodsmith_input::functions::Function;
pub use rodsmith_input::syntax::tree::Relation;
pub use rodsmith_input::tree::Link::Static;
pub use rodsmith_input::tree::Tree;

pub use crate::math::approximation::{mean_across, section_mean};
pub use crate::math::lanes::{Arithmetic, LANES, Lanes, vectorised};
pub use crate::math::trigonometry::{sinc_derivative, sine_and_cosine};
pub use crate::model::catalogue::Model;
pub use crate::model::coefficients::Coefficients;
pub use crate::model::declared::*;
pub use crate::model::tree::{Frame, Operand, derivative};
