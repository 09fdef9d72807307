//! The functions that stand in the polynomials as further variables.

use rodsmith_input::functions::Function;

use crate::algebra::Density;

/// What is applied to an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operator {
    /// One of the users' functions of one argument.
    Function(Function),
    Inverse,
    /// It ignores its argument.
    Pi,
    /// A derivative in x of one of the quantities that are evaluated as the user wrote them. Its
    /// argument is x.
    Varying {
        index: usize,
        order: usize,
    },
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
}
