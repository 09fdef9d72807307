//! A theory's expression at some points across the width, as a function of the jets on that cross-section.
//!
//! Jets are listed in the order of [`FieldJet::index`].

use std::cell::{RefCell, RefMut};

use super::derivatives::{Derivatives, SparseGradient};
use super::functions::SectionFunction;
use crate::math::echelon::TrackedSum;
use crate::math::lanes::{LANES, Lanes, add_scaled};
use crate::model::ansatz::Table;
use crate::model::declared::{Expression, FieldJet, Input};
use crate::model::rod::Rod;
use crate::model::width::Across;

/// Evaluates an expression at given points across the width of a linear rod.
pub(crate) struct PointEvaluator {
    /// The panels that the points are on.
    panels: Vec<Rod>,
    pub expression: &'static Expression,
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

/// The width modes of one derivative of an unknown, at the points of one panel.
struct Modes {
    /// The jet that each multiplies.
    jets: Vec<usize>,
    points: usize,
    /// Their values, by group of eight points and then by mode.
    values: Vec<Lanes>,
}

impl Modes {
    /// For the derivative of this `order` in x, from a `table` with so many `points`.
    fn new(table: &Table, order: usize, points: usize) -> Self {
        let count = table.fields.len();
        let mut values = vec![[0.0; LANES]; count * points.div_ceil(LANES)];
        for row in 0..points {
            for (lanes, &value) in values[row / LANES * count..].iter_mut().zip(table.at(row)) {
                lanes[row % LANES] = value;
            }
        }
        let jet = |&field: &usize| FieldJet { field, order }.index();
        Self {
            jets: table.fields.iter().map(jet).collect(),
            points,
            values,
        }
    }

    /// Each jet, and its mode at the point in this `row`.
    fn at(&self, row: usize) -> impl Iterator<Item = (usize, f64)> {
        let group = &self.values[row / LANES * self.jets.len()..];
        self.jets
            .iter()
            .zip(group)
            .map(move |(&jet, lanes)| (jet, lanes[row % LANES]))
    }

    /// Writes the derivative at each point into the next of the `places`.
    fn write_sums<'a>(&self, jets: &[f64], places: &mut impl Iterator<Item = &'a mut f64>) {
        for first in (0..self.points).step_by(LANES) {
            let (mut sums, group) = (
                [0.0; LANES],
                &self.values[first / LANES * self.jets.len()..],
            );
            for (&jet, modes) in self.jets.iter().zip(group) {
                add_scaled(&mut sums, jets[jet], modes);
            }
            for (&sum, place) in sums.iter().take(self.points - first).zip(&mut *places) {
                *place = sum;
            }
        }
    }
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
    pub(super) fn on_panels(
        rod: &Rod,
        expression: &'static Expression,
        runs: Vec<(Rod, Vec<f64>)>,
    ) -> Self {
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

    pub(super) fn varies_along(&self) -> bool {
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
