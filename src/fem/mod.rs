//! Cubic Hermite finite elements for any polynomial functional of fields along a line.
//!
//! The unknowns are stored node by node: each field's value, then its slope.

mod element;
mod integrand;
mod mesh;
mod metric;
mod polynomial;
mod quadrature;
mod recovery;
mod section;
mod state;
mod system;
mod tip;
mod tridiagonal;
mod unroll;

#[cfg(test)]
mod tests;

pub(crate) use self::mesh::Mesh;
pub(crate) use self::metric::Metric;
pub(crate) use self::polynomial::Polynomial;
pub(crate) use self::quadrature::{gauss_legendre, integrate};
pub(crate) use self::recovery::Recovered;
pub(crate) use self::section::{Section, Shape};
pub(crate) use self::state::State;
pub(crate) use self::system::{Form, System};
pub(crate) use self::tip::turn;
