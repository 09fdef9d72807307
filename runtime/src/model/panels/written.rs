//! A panel as a case file gives it.

use rodsmith_input::source::Span;
use rodsmith_input::syntax::tree::Expr;

use crate::model::lay_up::Stack;

/// What is left out follows from the panel before, or from the case.
#[derive(Clone, Debug)]
pub(crate) struct WrittenPanel {
    pub from: Option<[Expr; 2]>,
    pub direction: Option<Expr>,
    pub width: Expr,
    pub turn: Option<Expr>,
    pub thickness: Option<Expr>,
    pub stack: Option<Stack>,
    pub span: Span,
}

impl WrittenPanel {
    /// All of its expressions, but for those of its stack.
    pub(crate) fn expressions(&self) -> impl Iterator<Item = &Expr> {
        let optional = [&self.direction, &self.turn, &self.thickness];
        let from = self.from.iter().flatten();
        from.chain([&self.width])
            .chain(optional.into_iter().flatten())
    }
}
