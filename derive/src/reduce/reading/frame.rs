//! An orthonormal frame (d1, d2, d3) that runs along a curved centre line c(x).
//!
//! ```text
//! c′ = d1,     dᵢ′ = ω × dᵢ,     ω = ω₁ d1 + ω₂ d2 + ω₃ d3.
//! ```
//!
//! Each component is a symbol here. The runtime integrates these equations from the root, where the
//! frame is the axes x, y and z.

use rodsmith_input::error::Result;

use super::scope::{Scope, Side};
use crate::algebra::{Density, Scalar, X};
use crate::reduce::symbolic::elementary::Operator;

impl Scope<'_> {
    /// The component with this index. There are three for each axis, and then three for the centre.
    pub(crate) fn frame_component(&mut self, component: usize) -> Density {
        let x = Scalar::symbol(X).into();
        self.symbols.apply(Operator::Frame(component), &x)
    }

    /// Reads the frame's rates with the parameters as they now stand, and gives each component its slope.
    pub(crate) fn read_frame(&mut self) -> Result<()> {
        let Some(frame) = &self.spec.frame else {
            return Ok(());
        };
        let (mut rates, mut formulas) = (Vec::new(), Vec::new());
        for expr in &frame.rates {
            let rate = self.evaluate(expr, Side::Theory)?;
            let is_circular = self
                .symbols
                .functions_in(&rate)
                .any(|(_, function)| matches!(function.operator, Operator::Frame(_)));
            if rate.degree() > 0 || self.symbols.varies_across(&rate) || is_circular {
                return Err(expr.span.error("the frame turns at a rate that depends only on x and the parameters", "remove y, the unknowns and the frame itself from it, and from its entries in [varying]"));
            }
            rates.push(rate);
            formulas.push(self.as_written(expr)?);
        }
        self.symbols.frame_rates = formulas;
        let components: Vec<Density> = (0..frame.names.len())
            .map(|component| self.frame_component(component))
            .collect();
        for function in &mut self.symbols.functions {
            let Operator::Frame(component) = function.operator else {
                continue;
            };
            let (axis, along) = (component / 3, component % 3);
            let (next, last) = ((axis + 1) % 3, (axis + 2) % 3);
            let part = |rate: usize, axis: usize| rates[rate].times(&components[3 * axis + along]);
            function.slope = Some(match axis {
                3 => components[along].clone(),
                _ => part(last, next).minus(&part(next, last)),
            });
        }
        Ok(())
    }
}
