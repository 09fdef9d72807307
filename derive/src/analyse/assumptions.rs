//! Fixing some parameters, as `alpha = beta = 1` does for an isotropic material.

use rodsmith_input::error::{Error, Result};
use rodsmith_input::source::Span;
use rodsmith_input::syntax::tree::Expr;

use crate::algebra::{Density, Scalar};
use crate::reduce::{FIRST_PARAMETER, Scope, Side, Symbols};
use crate::sections::{Named, find};

pub(crate) struct Assumptions {
    /// The symbols that are replaced, and by what.
    pub values: Vec<(usize, Scalar)>,
    /// The constants that are left, as they now read.
    pub constants: Vec<(usize, Scalar)>,
    span: Span,
}

impl Assumptions {
    pub(crate) fn read(scope: &mut Scope<'_>, entries: &[Named<Expr>]) -> Result<Self> {
        let spec = scope.spec;
        let span = entries
            .first()
            .map_or(&spec.width.span, |entry| &entry.span)
            .clone();
        let mut this = Self {
            values: Vec::new(),
            constants: Vec::new(),
            span,
        };
        for Named {
            name,
            span,
            value: expr,
        } in entries
        {
            let symbol = FIRST_PARAMETER + find(&spec.parameters, "parameter", name, span)?;
            let value = scope.plainly(|scope| scope.constant(expr, Side::Theory))?;
            let value = this.scalar(scope.symbols.expand(&value).as_ref().unwrap_or(&value))?;
            if value.contains(symbol) {
                return Err(expr.span.error(
                    format!("circular definition: `{name}` is assumed in terms of itself"),
                    "use other parameters",
                ));
            }
            this.values.push((symbol, value));
        }
        for (symbol, meaning) in &scope.symbols.constants {
            match this.scalar(meaning)? {
                meaning if meaning.is_number() => this.values.push((*symbol, meaning)),
                meaning => this.constants.push((*symbol, meaning)),
            }
        }
        Ok(this)
    }

    fn singular(&self) -> Error {
        self.span.error(
            "division by zero under these assumptions",
            "assume values inside the parameters' ranges",
        )
    }

    fn replace(value: &Scalar, pairs: &[(usize, Scalar)]) -> Option<Scalar> {
        pairs
            .iter()
            .try_fold(value.clone(), |value, (symbol, meaning)| {
                value.substitute(*symbol, meaning)
            })
    }

    pub(crate) fn scalar(&self, value: &Scalar) -> Result<Scalar> {
        Self::replace(value, &self.values).ok_or_else(|| self.singular())
    }

    pub(crate) fn density(&self, density: &Density) -> Result<Density> {
        density
            .try_map(|value| Self::replace(value, &self.values))
            .ok_or_else(|| self.singular())
    }

    /// The same with the constants written out, so that a coefficient which vanishes is gone.
    pub(crate) fn expanded(&self, symbols: &Symbols, density: &Density) -> Result<Density> {
        density
            .try_map(|value| Self::replace(&symbols.expand(value)?, &self.values))
            .ok_or_else(|| self.singular())
    }
}
