//! The functions that stand in the polynomials as further variables.

use rodsmith_input::functions::Function;

use crate::algebra::{Density, Scalar};

/// What is applied to an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operator {
    /// One of the users' functions of one argument.
    Function(Function),
    Inverse,
    /// The argument itself. In this way a definition that is a function of y stays one symbol.
    Identity,
    /// The derivative of this order of sinc, which has no formula that holds at zero too.
    SincDerivative(usize),
    /// The mean across the width, by quadrature. Its argument is a function of y/width.
    Mean,
    /// One of the twelve components of the frame and its centre. Its argument is x.
    Frame(usize),
    /// It ignores its argument.
    Pi,
    /// A derivative in x of one of the quantities that are evaluated as the user wrote them. Its
    /// argument is x.
    Varying {
        index: usize,
        order: usize,
    },
}

impl Operator {
    /// The derivative of this `order` of a `function`.
    pub(crate) fn of(function: Function, order: usize) -> Self {
        match order {
            0 => Self::Function(function),
            _ => Self::SincDerivative(order),
        }
    }

    /// Whether it comes of differentiating another, and was not written so.
    pub(crate) fn is_derivative(self) -> bool {
        matches!(
            self,
            Self::SincDerivative(_) | Self::Varying { order: 1.., .. }
        )
    }

    /// Whether it is an odd function or an even one, if it is either.
    pub(crate) fn is_odd(self) -> Option<bool> {
        use Function::{Abs, Atan, Cos, Cosh, Sign, Sin, Sinc, Sinh, Tan, Tanh};
        match self {
            Self::Function(Cos | Cosh | Abs | Sinc) => Some(false),
            Self::Inverse
            | Self::Identity
            | Self::Function(Sin | Tan | Atan | Sinh | Tanh | Sign) => Some(true),
            Self::SincDerivative(order) => Some(order % 2 == 1),
            _ => None,
        }
    }
}

/// How a function of y behaves in the mirror y → −y.
#[derive(Clone)]
pub(crate) struct Parity {
    pub is_odd: bool,
    /// The part of its argument that must vanish for that to hold.
    pub unless: Scalar,
}

/// An operator with its argument.
#[derive(Clone)]
pub(crate) struct Applied {
    pub operator: Operator,
    pub argument: Density,
    /// Its derivative with respect to the argument, away from any jump. It is `None` for the highest
    /// derivative of a varying quantity that has a symbol.
    pub slope: Option<Density>,
    /// The symbol that stands for it, unless a jet does.
    pub symbol: Option<usize>,
    /// Present just if it is a symbol that depends on y.
    pub parity: Option<Parity>,
}

/// The mean of a function of the fields and y across a width.
#[derive(Clone, PartialEq)]
pub(crate) struct Integral {
    pub integrand: Density,
    pub width: Scalar,
}
