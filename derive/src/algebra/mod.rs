//! Exact algebra. This is the only module that talks to Symbolica.

mod density;
mod factored;
mod lock;
mod scalar;
mod session;
mod symbol_list;

pub(crate) use self::density::{Density, Jet};
pub(crate) use self::factored::{Factor, Factored, Printer};
pub(crate) use self::scalar::{Scalar, X, Y, row_reduce};
pub(crate) use self::session::on_algebra_thread;
