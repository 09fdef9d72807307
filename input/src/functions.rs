//! The functions that users can write, in model files, in theory files and on the command line.

use crate::error::{Error, Result};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Function {
    Sqrt,
    Exp,
    /// The natural logarithm.
    Log,
    Sin,
    Cos,
    Tan,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    /// sin(s)/s, which is 1 at s = 0.
    Sinc,
    Abs,
    /// −1, 0 or 1.
    Sign,
    /// 0 for s < 0, 1 for s > 0, and ½ at s = 0.
    Step,
    Min,
    Max,
}

const NAMED: [(&str, Function); 16] = [
    ("sqrt", Function::Sqrt),
    ("exp", Function::Exp),
    ("log", Function::Log),
    ("sin", Function::Sin),
    ("cos", Function::Cos),
    ("tan", Function::Tan),
    ("atan", Function::Atan),
    ("sinh", Function::Sinh),
    ("cosh", Function::Cosh),
    ("tanh", Function::Tanh),
    ("sinc", Function::Sinc),
    ("abs", Function::Abs),
    ("sign", Function::Sign),
    ("step", Function::Step),
    ("min", Function::Min),
    ("max", Function::Max),
];

impl Function {
    pub fn names() -> [&'static str; NAMED.len()] {
        NAMED.map(|(name, _)| name)
    }

    pub fn named(name: &str) -> Option<Self> {
        let found = NAMED.iter().find(|(known, _)| *known == name);
        found.map(|(_, function)| *function)
    }

    pub fn name(self) -> &'static str {
        let found = NAMED.iter().find(|(_, function)| *function == self);
        found.expect("every function has a name").0
    }

    /// The number of its arguments.
    pub fn arity(self) -> usize {
        match self {
            Self::Min | Self::Max => 2,
            _ => 1,
        }
    }

    /// Whether it is made of two smooth pieces, with a jump or a kink between them.
    pub fn is_piecewise(self) -> bool {
        matches!(
            self,
            Self::Abs | Self::Sign | Self::Step | Self::Min | Self::Max
        )
    }

    pub fn is_periodic(self) -> bool {
        matches!(self, Self::Sin | Self::Cos | Self::Tan)
    }

    /// Fails unless the call at `span` has the right number of arguments, and no primes.
    pub fn check_call(self, primes: usize, arguments: usize, span: &Span) -> Result<()> {
        if primes == 0 && arguments == self.arity() {
            return Ok(());
        }
        Err(self.wrong_call(span))
    }

    fn wrong_call(self, span: &Span) -> Error {
        let (name, arguments) = (self.name(), ["expression", "a, b"][self.arity() - 1]);
        span.error(
            format!("`{name}` is called with the wrong arguments"),
            format!("write {name}({arguments})"),
        )
    }

    /// Its value. That is NaN if any argument is, so that no mistake is hidden.
    #[inline(always)]
    pub fn of(self, arguments: &[f64]) -> f64 {
        let (s, other) = (arguments[0], arguments[arguments.len() - 1]);
        match self {
            Self::Sqrt => s.sqrt(),
            Self::Exp => s.exp(),
            Self::Log => s.ln(),
            Self::Sin => s.sin(),
            Self::Cos => s.cos(),
            Self::Tan => s.tan(),
            Self::Atan => s.atan(),
            Self::Sinh => s.sinh(),
            Self::Cosh => s.cosh(),
            Self::Tanh => s.tanh(),
            Self::Sinc if s == 0.0 => 1.0,
            Self::Sinc => s.sin() / s,
            Self::Abs => s.abs(),
            Self::Sign if s == 0.0 => 0.0,
            Self::Sign => s.signum(),
            Self::Step if s == 0.0 => 0.5,
            Self::Step => 0.5 * (1.0 + s.signum()),
            Self::Min | Self::Max if s.is_nan() || other.is_nan() => f64::NAN,
            Self::Min => s.min(other),
            Self::Max => s.max(other),
        }
    }
}
