//! How many Gauss points across the width the coefficients need, if they are not polynomials in y.
//!
//! Each such coefficient is a polynomial of some degree m to round-off. A density has products of up to
//! three of them, and the terms of such a product beyond the degree 3m/2 are negligible too. So the rule
//! that is exact for the width modes is raised by that degree.
//!
//! That degree is found from samples, which could miss a narrow feature. So interval arithmetic first
//! shows that no function of y has one.

use super::declared::{Basis, Definition};
use super::parameters::Values;
use super::resolution::is_smooth_across;
use crate::error::{Error, Result};
use crate::math::approximation::approximations;
use crate::math::interval::Interval;

impl Values {
    /// The degree to add to that of the width modes in a density.
    pub(crate) fn extra_degree(&self) -> usize {
        let coefficients = &self.theory().non_polynomial;
        if coefficients.count == 0 {
            return 0;
        }
        *self.extra_degree.get_or_init(|| {
            let degree_at = |x: f64| {
                let mut sample = coefficients.on_section(self.at(x), x);
                let all = approximations(coefficients.count, |t, values| {
                    sample(0.5 * t * self.width(), values)
                });
                all.iter()
                    .map(|approximation| approximation.series.len() - 1)
                    .max()
                    .unwrap_or(0)
            };
            // The data change little on a cell, so its ends and its middle stand for it.
            let places = self
                .stretches_to_examine()
                .into_iter()
                .flat_map(|x| [0.01, 0.5, 0.99].map(|share| x.low + share * x.width()));
            let highest = places
                .take(if self.has_data() { usize::MAX } else { 1 })
                .map(degree_at)
                .max();
            (3 * highest.unwrap_or(0)).div_ceil(2)
        })
    }

    /// The cells that resolve the data, or the whole strip if there are no data.
    fn stretches_to_examine(&self) -> Vec<Interval> {
        let ends = self
            .cells()
            .ok()
            .filter(|_| self.has_data())
            .unwrap_or(&[0.0, 1.0]);
        ends.windows(2)
            .map(|pair| Interval::between(pair[0] * self.length(), pair[1] * self.length()))
            .collect()
    }

    /// Fails if a coefficient or a shape of the model changes too fast across the width, or is singular.
    pub(crate) fn check_smooth_across(&self, definition: &Definition) -> Result<()> {
        let fault = |what: &str| {
            Err(Error::Input(format!(
                "with these parameters {what} is singular on the strip, or changes too fast across the width for Gauss quadrature"
            )))
        };
        for (text, tree) in self.theory().functions_of_y {
            let is_smooth =
                |&x: &Interval| is_smooth_across(tree, self.at(x.middle()), x, self.width());
            if !self.stretches_to_examine().iter().all(is_smooth) {
                return fault(&format!("`{text}`"));
            }
        }
        let is_rough = |basis: &Basis| matches!(basis, Basis::Other(tree) if !is_smooth_across(tree, self.all(), Interval::ZERO, 1.0));
        match definition
            .fields
            .iter()
            .find(|(_, series)| series.iter().any(|(_, basis, _)| is_rough(basis)))
        {
            Some((name, _)) => fault(&format!("the shape that `{name}` multiplies")),
            None if definition
                .amplitudes
                .iter()
                .any(|(_, basis, _)| is_rough(basis)) =>
            {
                fault("a shape of the ansatz")
            }
            None => Ok(()),
        }
    }
}
