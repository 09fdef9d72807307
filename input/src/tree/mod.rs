//! The one tree of an expression, which the deriver builds, the runtime evaluates, and every printer walks.
//!
//! Only its leaves differ with the job. They are exact numbers and names in an [`Expr`], the symbols of the
//! algebra in the deriver, and floating-point numbers and parameters in the solver.

mod exact;
pub mod infix;
mod json;
mod link;
mod node;
mod slopes;

pub use self::exact::{Atom, Expr, as_text};
pub use self::link::Link;
pub use self::node::{Leaf, Tree};
pub use self::slopes::{ARGUMENT, slope};
