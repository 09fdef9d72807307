//! How many Gauss points there are across a plain strip, or across one panel. For a polynomial in y the rule is exact.
//!
//! Otherwise there is a rule for each *level*. The lowest is about exact for the stiffness at rest, and the mesh control
//! raises the level until the measured error is far below the tolerance. Outputs take a rule that leaves only round-off.
//!
//! A coefficient that is no polynomial is one of some degree m to round-off. A density has products of up to
//! three of them, and the terms of such a product beyond the degree 3m/2 are negligible too. So that last rule
//! is the one that is exact for the width modes, raised by that degree.
//!
//! That degree is found from samples, which could miss a narrow feature. So interval arithmetic first
//! shows that no function of y has one.

use super::declared::{Basis, Definition, Products};
use super::parameters::Values;
use super::resolution::is_smooth_across;
use super::rod::Rod;
use crate::error::{Error, Result};
use crate::math::approximation::approximations;
use crate::math::interval::Interval;
use crate::math::legendre::gauss;

/// Each level makes the rule exact for so many more degrees.
const DEGREES_PER_LEVEL: usize = 4;
const HIGHEST_LEVEL: usize = 32;
/// Without a level, a function of the unknowns adds so many degrees. That leaves round-off in the sine of an angle that
/// changes by two turns across the width.
const DEGREE_OF_FUNCTIONS: usize = 32;

impl Rod {
    /// The Gauss rule in t = 2y/width that gives the mean of a density with these `products`. It `has_functions` if any
    /// function of the unknowns in it varies across the width.
    pub(crate) fn rule(&self, products: Products, has_functions: bool) -> &'static [(f64, f64)] {
        gauss(self.points(products, has_functions, self.width_level))
    }

    /// The rule for the energies.
    pub(crate) fn kernel_rule(&self) -> &'static [(f64, f64)] {
        self.rule(
            self.theory().kernel.products,
            self.theory().has_functions_across(),
        )
    }

    /// Whether the energies could change from this `level` to the next.
    pub(crate) fn has_finer_rule(&self, level: usize) -> bool {
        self.panels()
            .any(|panel| panel.has_finer_rule_itself(level))
    }

    /// The same for a plain strip, or for one panel.
    fn has_finer_rule_itself(&self, level: usize) -> bool {
        let theory = self.theory();
        let points = |level| {
            self.points(
                theory.kernel.products,
                theory.has_functions_across(),
                Some(level),
            )
        };
        let mut amplitudes = self.definition.amplitudes.iter();
        let is_sampled =
            self.is_nonlinear() && amplitudes.any(|(_, basis, _)| matches!(basis, Basis::Sampled));
        level < HIGHEST_LEVEL
            && self.terms().is_none()
            && (is_sampled || points(level + 1) > points(level))
    }

    /// Fails if a coefficient or a shape of the model changes too fast across a panel, or is singular.
    pub(crate) fn check_smooth_across(&self) -> Result<()> {
        self.panels()
            .try_for_each(|panel| panel.values.check_smooth_across(self.definition))
    }

    fn points(&self, products: Products, has_functions: bool, level: Option<usize>) -> usize {
        // The highest degree of a product, if it had only its first few factors, from the highest degree down.
        let degree = |factors: usize| {
            let of_product = |(unknowns, offset): &(&[usize], i32)| {
                let mut degrees: Vec<usize> = unknowns
                    .iter()
                    .map(|&unknown| self.ansatz.degree(unknown))
                    .collect();
                degrees.sort_unstable();
                let sum: usize = degrees.iter().rev().take(factors).sum();
                sum.saturating_add_signed(*offset as isize)
            };
            products.iter().map(of_product).max().unwrap_or(0)
        };
        let of_coefficients = self.values.degree_of_coefficients();
        let whole = degree(usize::MAX) + (3 * of_coefficients).div_ceil(2);
        let at_level = |level: usize| degree(2) + of_coefficients / 2 + DEGREES_PER_LEVEL * level;
        let degree = match level {
            None if has_functions => whole + DEGREE_OF_FUNCTIONS,
            // With an even count of points, each has its mirror image.
            Some(level) if has_functions => at_level(level) | 3,
            Some(level) if of_coefficients > 0 => whole.min(at_level(level) | 3),
            _ => whole,
        };
        degree / 2 + 1
    }
}

impl Values {
    /// The degree m of the coefficients that are no polynomials, or zero if there are none.
    fn degree_of_coefficients(&self) -> usize {
        let coefficients = &self.theory().non_polynomial;
        if coefficients.count == 0 {
            return 0;
        }
        *self.degree_of_coefficients.get_or_init(|| {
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
            highest.unwrap_or(0)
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

    fn check_smooth_across(&self, definition: &Definition) -> Result<()> {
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
