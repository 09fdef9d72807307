//! A theory's expressions on one cross-section, as functions of the jets there.
//!
//! They serve for outputs, point loads, boundary conditions, and energies that take a mean across the
//! width. Jets are listed in the order of [`FieldJet::index`].

use std::cell::{RefCell, RefMut};

use super::derivatives::{Derivatives, SparseGradient};
use super::legendre_expansion::LegendreExpansion;
use super::modes::Modes;
use crate::math::echelon::TrackedSum;
use crate::model::declared::{Expression, FieldJet, Input, Products};
use crate::model::rod::Rod;
use crate::model::width::Across;

/// Evaluates an expression at given points across the width of a linear rod.
pub(crate) struct PointEvaluator {
    /// The panels that the points are on.
    panels: Vec<Rod>,
    expression: &'static Expression,
    points: Vec<Point>,
    sources: Vec<Source>,
    arguments: RefCell<Arguments>,
}

/// One of an evaluator's points.
#[derive(Clone, Copy)]
struct Point {
    /// Its panel among the evaluator's, its place among the points there, and its y on that panel.
    panel: usize,
    row: usize,
    y: f64,
}

/// What an expression's code is given at each point: x, y, the inputs and the coefficients.
struct Arguments {
    all: Vec<f64>,
    per_point: usize,
    /// The x of the coefficients, once they have been worked out.
    section: Option<f64>,
}

/// Where the value of one of an expression's inputs comes from.
enum Source {
    /// A derivative of an unknown, on each panel.
    Jet(Vec<Modes>),
    /// A mean across the width, or the value at one y.
    SectionFunction(SectionFunction),
    /// An integral from the root, whose value is stored at this index after the jets.
    Running(usize),
}

impl PointEvaluator {
    pub(crate) fn new(rod: &Rod, expression: &'static Expression, points: &[Across]) -> Self {
        let on_panel = |points: &[Across]| {
            let places = points.iter().map(|point| point.t);
            (rod.panel(points[0].panel), places.collect())
        };
        let runs = points.chunk_by(|a, b| a.panel == b.panel);
        Self::on_panels(rod, expression, runs.map(on_panel).collect())
    }

    /// At some values of t on each of some panels of the `rod`.
    fn on_panels(rod: &Rod, expression: &'static Expression, runs: Vec<(Rod, Vec<f64>)>) -> Self {
        let source = |input: &'static Input| match input {
            Input::Jet(jet) => {
                let modes = |(panel, places): &(Rod, Vec<f64>)| {
                    Modes::new(
                        &panel.table(jet.unknown, jet.dy, places),
                        jet.dx,
                        places.len(),
                    )
                };
                Source::Jet(runs.iter().map(modes).collect())
            }
            Input::Running(place) => Source::Running(FieldJet::PER_FIELD * rod.fields() + place),
            Input::Mean(inner, products) => {
                Source::SectionFunction(SectionFunction::mean(rod, inner, products))
            }
            Input::At(inner, y) => {
                let rule = [(rod.point_named(y(rod.p())), 1.0)];
                Source::SectionFunction(SectionFunction::sum(rod, inner, &rule))
            }
        };
        let sources = expression.inputs.iter().map(source).collect();
        let mut points = Vec::new();
        for (panel, (strip, places)) in runs.iter().enumerate() {
            let point = |(row, t): (usize, &f64)| Point {
                panel,
                row,
                y: 0.5 * strip.width() * t,
            };
            points.extend(places.iter().enumerate().map(point));
        }
        let per_point = 2 + expression.inputs.len() + expression.coefficients.count;
        Self {
            panels: runs.into_iter().map(|(panel, _)| panel).collect(),
            expression,
            arguments: RefCell::new(Arguments {
                all: vec![0.0; per_point * points.len()],
                per_point,
                section: None,
            }),
            points,
            sources,
        }
    }

    pub(crate) fn is_running(&self) -> bool {
        self.sources.iter().any(|source| match source {
            Source::Jet(..) => false,
            Source::SectionFunction(function) => function.is_running(),
            Source::Running(_) => true,
        })
    }

    fn varies_along(&self) -> bool {
        self.expression.varies_along || self.panels.iter().any(|panel| panel.values.has_stretches())
    }

    /// The expression on the cross-section at `x`, where the fields have these `jets`.
    pub(crate) fn section<'a>(&'a self, x: f64, jets: &'a [f64]) -> OnSection<'a> {
        let mut arguments = self.arguments.borrow_mut();
        self.write_coefficients(x, &mut arguments);
        let per_point = arguments.per_point;
        for (input, source) in self.sources.iter().enumerate() {
            let rows = arguments.all.chunks_exact_mut(per_point);
            let mut places = rows.map(|at_point| &mut at_point[2 + input]);
            let value = match source {
                Source::Jet(panels) => {
                    panels
                        .iter()
                        .for_each(|modes| modes.write_sums(jets, &mut places));
                    continue;
                }
                Source::SectionFunction(function) => function.value(x, jets),
                Source::Running(place) => jets.get(*place).copied().unwrap_or(0.0),
            };
            places.for_each(|place| *place = value);
        }
        OnSection {
            evaluator: self,
            x,
            jets,
            arguments,
        }
    }

    /// Writes x, y and the coefficients, unless those that are there will do.
    fn write_coefficients(&self, x: f64, arguments: &mut Arguments) {
        if arguments
            .section
            .is_none_or(|old| old != x && self.varies_along())
        {
            let mut rows = arguments.all.chunks_exact_mut(arguments.per_point);
            for (panel, points) in self
                .panels
                .iter()
                .zip(self.points.chunk_by(|a, b| a.panel == b.panel))
            {
                let mut coefficients = self
                    .expression
                    .coefficients
                    .on_section(panel.values.at(x), x);
                for (&Point { y, .. }, at_point) in points.iter().zip(&mut rows) {
                    at_point[..2].copy_from_slice(&[x, y]);
                    coefficients(y, &mut at_point[2 + self.sources.len()..]);
                }
            }
            arguments.section = Some(x);
        }
    }
}

/// An evaluator that has been given one cross-section.
pub(crate) struct OnSection<'a> {
    evaluator: &'a PointEvaluator,
    x: f64,
    jets: &'a [f64],
    arguments: RefMut<'a, Arguments>,
}

impl OnSection<'_> {
    /// What the expression's code takes at a `point`: the parameters, and then the arguments.
    fn arguments_at(&self, point: usize) -> (&[f64], &[f64]) {
        let (panel, per_point) = (self.evaluator.points[point].panel, self.arguments.per_point);
        (
            self.evaluator.panels[panel].values.at(self.x),
            &self.arguments.all[point * per_point..][..per_point],
        )
    }

    pub(crate) fn value(&self, point: usize) -> f64 {
        let (p, arguments) = self.arguments_at(point);
        (self.evaluator.expression.value)(p, arguments)
    }

    /// The value at each point.
    pub(crate) fn values(&self) -> impl Iterator<Item = f64> {
        (0..self.evaluator.points.len()).map(|point| self.value(point))
    }

    /// Adds the derivatives at some points, each times its weight, by the chain rule through the inputs.
    pub(crate) fn add_derivatives(
        &self,
        weights: impl IntoIterator<Item = (usize, f64)>,
        sum: &mut Derivatives,
    ) {
        let (x, jets, sources) = (self.x, self.jets, &self.evaluator.sources);
        let (pairs, code) = self
            .evaluator
            .expression
            .derivatives
            .expect("the build wrote the derivatives that are needed");
        let pairs_wanted = if sum.hessian.is_empty() { &[] } else { pairs };
        let gradient = |source: &Source| match source {
            Source::SectionFunction(function) if !pairs_wanted.is_empty() => {
                function.gradient(x, jets)
            }
            _ => Vec::new(),
        };
        let mut gradients: Vec<SparseGradient> = sources.iter().map(gradient).collect();
        let mut outputs = vec![0.0; sources.len() + pairs.len()];
        let mut forces = vec![TrackedSum::default(); sources.len()];
        for (point, weight) in weights {
            let ((p, arguments), Point { panel, row, .. }) =
                (self.arguments_at(point), self.evaluator.points[point]);
            code(p, arguments, &mut outputs);
            for (input, source) in sources.iter().enumerate() {
                let force = weight * outputs[input];
                forces[input] = forces[input] + TrackedSum::from(force);
                if let Source::Jet(panels) = source {
                    gradients[input].clear();
                    gradients[input].extend(panels[panel].at(row));
                    for &(jet, mode) in &gradients[input] {
                        sum.gradient[jet] = sum.gradient[jet] + TrackedSum::from(force * mode);
                    }
                }
            }
            for (&[row, column], second) in pairs_wanted.iter().zip(&outputs[sources.len()..]) {
                let [down, across] = [row, column].map(|input| gradients[input].iter().copied());
                sum.add_product(weight * second, down, across, row != column);
            }
        }
        for (source, force) in sources.iter().zip(forces) {
            if let Source::SectionFunction(function) = source {
                function.add_derivatives(x, jets, force.value(), sum);
            }
        }
    }
}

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

    fn sum(rod: &Rod, expression: &'static Expression, rule: &[(Across, f64)]) -> Self {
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
