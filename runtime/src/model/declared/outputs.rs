//! What a theory reports.

use super::expression::Expression;
use super::formulas::{Coefficient, Formula};

pub struct Output<T> {
    pub name: &'static str,
    pub probes: &'static [Probe],
    pub value: Formula<T>,
}

/// One number from a function of x.
pub enum Probe {
    Root(&'static Expression),
    Tip(&'static Expression),
    Max(&'static Expression),
    Min(&'static Expression),
    Peak(&'static Expression),
    Integral(&'static Expression),
    /// The angle of a vector at the tip, followed from the root so that it can pass ±π.
    Turn(&'static Expression, &'static Expression),
    /// The value at an x.
    At(&'static Expression, Coefficient),
    /// Of a function of x and y.
    Over(Extreme, &'static Expression),
    /// The derivative of the equilibrium's energy with respect to a parameter.
    Reaction(usize),
}

#[derive(Clone, Copy)]
pub enum Extreme {
    Max,
    Min,
    Peak,
}

impl Probe {
    /// Whether it converges as fast as the energy, which an extreme does not.
    pub(crate) fn is_smooth(&self) -> bool {
        !matches!(
            self,
            Self::Max(_) | Self::Min(_) | Self::Peak(_) | Self::Over(..)
        )
    }
}
