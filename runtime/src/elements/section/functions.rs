//! A theory's expressions on one cross-section, as functions of the jets there.
//!
//! They serve for outputs, point loads, boundary conditions, and energies that take a mean across the
//! width. Jets are listed in the order of [`FieldJet::index`].

use super::derivatives::{Derivatives, SparseGradient};
use super::legendre_expansion::LegendreExpansion;
use super::points::PointEvaluator;
use crate::math::echelon::TrackedSum;
use crate::model::declared::{Expression, FieldJet, Products};
use crate::model::rod::Rod;
use crate::model::width::Across;

/// A function of x and of the jets: a weighted sum of an expression over points across the width.
pub(crate) enum SectionFunction {
    /// A linear function is summed once, into a constant and a gradient.
    Linear(f64, SparseGradient),
    /// Any other is evaluated at its points each time, and summed with these weights.
    General(PointEvaluator, Vec<f64>),
    /// For a nonlinear ansatz, it is a function of the expansion's jets.
    Expanded(Box<(LegendreExpansion, SectionFunction)>),
}

impl SectionFunction {
    /// An expression that does not vary across the width.
    pub(crate) fn profile(rod: &Rod, expression: &'static Expression) -> Self {
        // Only its means and its values at points have anything of the panels, so the whole rod stands for a panel.
        Self::expanded(rod, |rod| {
            let evaluator =
                PointEvaluator::on_panels(rod, expression, vec![(rod.clone(), vec![0.0])]);
            Self::weighted(rod, evaluator, vec![1.0])
        })
    }

    /// The mean of an expression across the width.
    pub(crate) fn mean(rod: &Rod, expression: &'static Expression, products: Products) -> Self {
        Self::expanded(rod, |rod| {
            let rule =
                rod.rule_across(|panel| panel.rule(products, expression.has_functions_across));
            Self::sum(rod, expression, &rule)
        })
    }

    /// The mean of the theory's inertia on a linear rod. A panel counts in proportion to its mass per area.
    pub(crate) fn inertia(rod: &Rod) -> Self {
        let (density, products) = &rod.theory().inertia;
        let mut rule = rod.rule_across(|panel| panel.rule(products, density.has_functions_across));
        for (point, weight) in &mut rule {
            if let Some(panel) = rod.values.of_panels().get(point.panel) {
                *weight *= (rod.theory().mass)(panel.all()) / (rod.theory().mass)(rod.p());
            }
        }
        Self::sum(rod, density, &rule)
    }

    fn expanded(rod: &Rod, function: impl Fn(&Rod) -> Self) -> Self {
        LegendreExpansion::of(rod).map_or_else(
            || function(rod),
            |expansion| {
                let function = function(&expansion.rod);
                Self::Expanded(Box::new((expansion, function)))
            },
        )
    }

    pub(super) fn sum(rod: &Rod, expression: &'static Expression, rule: &[(Across, f64)]) -> Self {
        let (points, weights): (Vec<Across>, _) = rule.iter().copied().unzip();
        Self::weighted(rod, PointEvaluator::new(rod, expression, &points), weights)
    }

    fn weighted(rod: &Rod, evaluator: PointEvaluator, weights: Vec<f64>) -> Self {
        let degree = evaluator.expression.degree;
        let function = Self::General(evaluator, weights);
        if degree > 1 || function.varies_along() || function.is_running() {
            return function;
        }
        let zero = vec![0.0; FieldJet::PER_FIELD * rod.fields()];
        Self::Linear(function.value(0.0, &zero), function.gradient(0.0, &zero))
    }

    /// Whether it depends on an integral from the root.
    pub(crate) fn is_running(&self) -> bool {
        match self {
            Self::Linear(..) => false,
            Self::General(evaluator, _) => evaluator.is_running(),
            Self::Expanded(expanded) => expanded.1.is_running(),
        }
    }

    /// Whether it depends on x other than through the jets.
    pub(crate) fn varies_along(&self) -> bool {
        match self {
            Self::Linear(..) => false,
            Self::General(evaluator, _) => evaluator.varies_along(),
            Self::Expanded(_) => true,
        }
    }

    pub(crate) fn value(&self, x: f64, jets: &[f64]) -> f64 {
        match self {
            Self::Linear(constant, gradient) => gradient
                .iter()
                .fold(*constant, |sum, &(jet, weight)| sum + weight * jets[jet]),
            Self::Expanded(expanded) => expanded.1.value(x, &expanded.0.jets(x, jets)),
            Self::General(evaluator, weights) => {
                let section = evaluator.section(x, jets);
                // The mean of what is odd in y must be exactly zero, and not round-off.
                let terms = section
                    .values()
                    .zip(weights)
                    .map(|(value, weight)| TrackedSum::from(weight * value));
                terms.sum::<TrackedSum>().value()
            }
        }
    }

    pub(crate) fn gradient(&self, x: f64, jets: &[f64]) -> SparseGradient {
        let mut derivatives = Derivatives::first(jets.len());
        self.add_derivatives(x, jets, 1.0, &mut derivatives);
        derivatives.nonzero_gradient().collect()
    }

    pub(crate) fn add_derivatives(&self, x: f64, jets: &[f64], weight: f64, sum: &mut Derivatives) {
        match self {
            Self::Linear(_, gradient) => {
                for &(jet, rate) in gradient {
                    sum.gradient[jet] = sum.gradient[jet] + TrackedSum::from(weight * rate);
                }
            }
            Self::Expanded(expanded) => {
                let (expansion, function) = &**expanded;
                let mut outer = expansion.empty_like(sum);
                function.add_derivatives(x, &expansion.jets(x, jets), weight, &mut outer);
                expansion.pull_back(x, jets, &outer, sum);
            }
            Self::General(evaluator, weights) => {
                let weights = weights.iter().map(|share| weight * share);
                evaluator
                    .section(x, jets)
                    .add_derivatives(weights.enumerate(), sum);
            }
        }
    }

    /// About how much it changes when the jets have the given sizes.
    pub(crate) fn magnitude(&self, x: f64, sizes: &[f64]) -> f64 {
        /// Beyond so many jets, several that are far apart change at once. Otherwise the work would grow as their square.
        const MOST_TRIALS: usize = 192;
        let mut jets = vec![0.0; sizes.len()];
        let at_rest = self.value(x, &jets);
        let mut sum = 0.0;
        for first in 0..sizes.len().min(MOST_TRIALS) {
            let changed = (first..sizes.len()).step_by(MOST_TRIALS);
            changed.clone().for_each(|jet| jets[jet] = sizes[jet]);
            sum += (self.value(x, &jets) - at_rest).abs();
            changed.for_each(|jet| jets[jet] = 0.0);
        }
        sum
    }
}
