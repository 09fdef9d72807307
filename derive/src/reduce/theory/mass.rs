//! The mass of the strip, and that of a body at its tip.

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::Expr;

use crate::algebra::{Density, Jet, Scalar};
use crate::reduce::reading::scope::{Scope, Side};
use crate::reduce::symbolic::calculus::has_functions;
use crate::rig::BodyInertia;
use crate::spec::Role;

impl Scope<'_> {
    /// The mass per area with the plain parameters, and the inertia weighted by how the true one varies.
    pub(super) fn mass_and_inertia(&mut self) -> Result<(Scalar, Density)> {
        let inertia = self.inertia()?;
        let Some(expr) = &self.spec.mass else {
            return Ok((Scalar::integer(1), inertia));
        };
        let plain = self.plainly(|scope| scope.constant(expr, Side::Theory))?;
        let varying = self.evaluate(expr, Side::Theory)?;
        let share = self
            .symbols
            .expanded(&varying.constant_term())
            .over(&self.symbols.expanded(&plain));
        Ok((
            plain,
            share.map_or_else(|| inertia.clone(), |share| inertia.scaled(&share)),
        ))
    }

    /// The quadratic form that eigenvalues are measured against.
    fn inertia(&mut self) -> Result<Density> {
        let spec = self.spec;
        if let Some(expr) = &spec.inertia {
            let value = self.bounded_order(expr, 2)?;
            let is_quadratic = |(jets, c): (&[Jet], &Scalar)| {
                self.degree(&Density::term(jets.to_vec(), c.clone())) == 2
            };
            let is_plain = !has_functions(&value) && !self.has_running(&value);
            if value.is_zero() || !is_plain || !value.terms().all(is_quadratic) {
                return Err(expr.span.error(
                    "the inertia must be quadratic in the unknowns",
                    "write it like `w^2`",
                ));
            }
            return Ok(value);
        }
        let minimised =
            (0..spec.unknowns.len()).filter(|&index| spec.unknowns[index].value == Role::Minimised);
        let square = |index: usize| {
            (
                vec![
                    Jet::Unknown {
                        index,
                        dx: 0,
                        dy: 0
                    };
                    2
                ],
                Scalar::integer(1),
            )
        };
        let squares: Density = minimised.map(square).collect();
        if squares.is_zero() {
            return Err(spec.width.span.error(
                "the theory minimises nothing",
                "mark the displacements \"minimise\" in [unknowns]",
            ));
        }
        Ok(squares)
    }

    pub(super) fn body_inertia(
        &mut self,
        inertia: &BodyInertia<Expr>,
    ) -> Result<BodyInertia<Density>> {
        let mass = self.plainly(|scope| scope.constant(&inertia.mass, Side::Theory))?;
        let coordinate = inertia
            .coordinate
            .iter()
            .map(|part| Ok(self.component(part)?.expanded));
        Ok(BodyInertia {
            mass: mass.into(),
            coordinate: coordinate.collect::<Result<_>>()?,
        })
    }
}
