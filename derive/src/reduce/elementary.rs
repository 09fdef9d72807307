//! The elementary functions that an expression may contain.

use crate::algebra::Density;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Function {
    Sin,
    Cos,
    Exp,
    Sqrt,
    Inverse,
    /// It ignores its argument.
    Pi,
}

impl Function {
    pub(crate) const NAMED: [(&str, Self); 4] = [
        ("sin", Self::Sin),
        ("cos", Self::Cos),
        ("exp", Self::Exp),
        ("sqrt", Self::Sqrt),
    ];

    pub(crate) fn name(self) -> &'static str {
        Self::NAMED
            .iter()
            .find(|(_, own)| *own == self)
            .map_or("recip", |(name, _)| name)
    }

    pub(super) fn text(self, argument: &str) -> String {
        match self {
            Self::Pi => "pi".to_owned(),
            Self::Inverse => format!("(1/({argument}))"),
            _ => format!("{}({argument})", self.name()),
        }
    }
}

/// A function with its argument.
#[derive(Clone)]
pub(crate) struct Applied {
    pub function: Function,
    pub argument: Density,
    /// Its derivative with respect to the argument.
    pub slope: Density,
    /// The symbol that stands for it, unless a jet does.
    pub symbol: Option<usize>,
}
