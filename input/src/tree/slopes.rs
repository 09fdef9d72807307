//! The one table of derivatives. The deriver, the interval arithmetic and the emitted code all read it.

use std::sync::LazyLock;

use super::exact::Expr;
use crate::functions::Function;

/// The name of the argument in a [`slope`].
pub const ARGUMENT: &str = "s";

const SLOPES: [(Function, &str); 16] = [
    (Function::Sqrt, "1/(2*sqrt(s))"),
    (Function::Exp, "exp(s)"),
    (Function::Log, "1/s"),
    (Function::Sin, "cos(s)"),
    (Function::Cos, "-sin(s)"),
    (Function::Tan, "1 + tan(s)^2"),
    (Function::Atan, "1/(1 + s^2)"),
    (Function::Sinh, "cosh(s)"),
    (Function::Cosh, "sinh(s)"),
    (Function::Tanh, "1 - tanh(s)^2"),
    // No formula in sines and cosines holds at zero too.
    (Function::Sinc, "sinc'(s)"),
    (Function::Abs, "sign(s)"),
    (Function::Sign, "0"),
    (Function::Step, "0"),
    (Function::Min, "step(other - s)"),
    (Function::Max, "step(s - other)"),
];

/// The next derivative of a `function` after the one of this `order`, away from any jump. Any second argument is
/// called `other`, and is held.
pub fn slope(function: Function, order: usize) -> Expr {
    static TABLE: LazyLock<[Expr; SLOPES.len()]> =
        LazyLock::new(|| SLOPES.map(|(_, formula)| Expr::literal(formula)));
    let row = SLOPES.iter().position(|(known, _)| *known == function);
    match &TABLE[row.expect("every function has a slope")] {
        Expr::Call(called, first, argument) => Expr::Call(*called, first + order, argument.clone()),
        formula => formula.clone(),
    }
}
