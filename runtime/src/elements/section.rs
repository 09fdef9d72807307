//! A theory's expressions on one cross-section, as functions of the fields' jets there.
//!
//! This serves outputs, loads at a point, conditions, and the rare energy that takes a mean across
//! the width. Jets are listed as [`FieldJet::index`] has them.

use std::cell::RefCell;

use super::cover::Cover;
use super::jets::{Derivatives, Slope};
use crate::model::declared::{Expression, FieldJet, Input, Products};
use crate::model::echelon::Tally;
use crate::model::rod::{Rod, Table};

/// An expression at some points across the width of a linear rod.
pub(crate) struct Evaluator {
    rod: Rod,
    expression: &'static Expression,
    /// In t = 2y/width.
    points: Vec<f64>,
    sources: Vec<Source>,
    /// Room for x, y and the inputs.
    arguments: RefCell<Vec<f64>>,
}

enum Source {
    /// An order of derivative in x, and the modes.
    Jet(usize, Table),
    Line(Line),
    /// An output's running integral, at this place after the jets.
    Running(usize),
}

impl Evaluator {
    pub(crate) fn new(rod: &Rod, expression: &'static Expression, points: Vec<f64>) -> Self {
        let source = |input: &'static Input| match input {
            Input::Jet(jet) => Source::Jet(jet.dx, rod.table(jet.unknown, jet.dy, &points)),
            Input::Running(place) => Source::Running(FieldJet::PER_FIELD * rod.fields() + place),
            Input::Mean(inner, products) => Source::Line(Line::mean(rod, inner, products)),
            Input::At(inner, y) => Source::Line(Line::sum(
                rod,
                inner,
                &[(2.0 * y(rod.p()) / rod.width(), 1.0)],
            )),
        };
        let sources = expression.inputs.iter().map(source).collect();
        Self {
            rod: rod.clone(),
            expression,
            points,
            sources,
            arguments: RefCell::new(vec![0.0; 2 + expression.inputs.len()]),
        }
    }

    pub(crate) fn is_running(&self) -> bool {
        self.sources.iter().any(|source| match source {
            Source::Jet(..) => false,
            Source::Line(line) => line.is_running(),
            Source::Running(_) => true,
        })
    }

    fn fill(&self, point: usize, x: f64, jets: &[f64], arguments: &mut [f64]) {
        arguments[..2].copy_from_slice(&[x, 0.5 * self.rod.width() * self.points[point]]);
        for (argument, source) in arguments[2..].iter_mut().zip(&self.sources) {
            *argument = match source {
                Source::Jet(order, table) => modes(table, *order, point)
                    .map(|(jet, mode)| mode * jets[jet])
                    .sum(),
                Source::Line(line) => line.value(x, jets),
                Source::Running(place) => jets.get(*place).copied().unwrap_or(0.0),
            };
        }
    }

    pub(crate) fn value(&self, point: usize, x: f64, jets: &[f64]) -> f64 {
        let mut arguments = self.arguments.borrow_mut();
        self.fill(point, x, jets, &mut arguments);
        (self.expression.value)(self.rod.p(), &arguments)
    }

    /// Adds `weight` times the derivatives at one point, by the chain rule through the inputs.
    pub(crate) fn add_derivatives(
        &self,
        point: usize,
        x: f64,
        jets: &[f64],
        weight: f64,
        sum: &mut Derivatives,
    ) {
        let (pairs, code) = self
            .expression
            .derivatives
            .expect("the build wrote the derivatives that are needed");
        let mut arguments = self.arguments.borrow_mut();
        self.fill(point, x, jets, &mut arguments);
        let mut outputs = vec![0.0; self.sources.len() + pairs.len()];
        code(self.rod.p(), &arguments, &mut outputs);

        for (source, first) in self.sources.iter().zip(&outputs) {
            match source {
                Source::Jet(order, table) => {
                    for (jet, mode) in modes(table, *order, point) {
                        sum.gradient[jet] = sum.gradient[jet] + Tally::from(weight * first * mode);
                    }
                }
                Source::Line(line) => line.add_derivatives(x, jets, weight * first, sum),
                Source::Running(_) => {}
            }
        }
        if sum.hessian.is_empty() || pairs.is_empty() {
            return;
        }
        let slope = |source: &Source| match source {
            Source::Jet(order, table) => modes(table, *order, point).collect(),
            Source::Line(line) => line.slope(x, jets),
            Source::Running(_) => Vec::new(),
        };
        let slopes: Vec<Slope> = self.sources.iter().map(slope).collect();
        for (&[row, column], second) in pairs.iter().zip(&outputs[self.sources.len()..]) {
            sum.add_product(
                weight * second,
                slopes[row].iter().copied(),
                slopes[column].iter().copied(),
                row != column,
            );
        }
    }
}

fn modes(table: &Table, order: usize, point: usize) -> impl Iterator<Item = (usize, f64)> {
    let own = table.fields.clone().zip(table.at(point));
    own.map(move |(field, &mode)| (FieldJet { field, order }.index(), mode))
}

/// A function of x and of the jets: a weighted sum of an expression over points across the width.
pub(crate) enum Line {
    /// A linear one is summed once and for all, to a constant and a slope.
    Linear(f64, Slope),
    General(Evaluator, Vec<f64>),
    /// A line of the cover of a nonlinear rod.
    Covered(Box<(Cover, Line)>),
}

impl Line {
    /// An expression that does not vary across the width.
    pub(crate) fn profile(rod: &Rod, expression: &'static Expression) -> Self {
        Self::across(rod, expression, 0.0)
    }

    /// The expression at t = 2y/width.
    pub(crate) fn across(rod: &Rod, expression: &'static Expression, t: f64) -> Self {
        Self::covered(rod, |rod| Self::sum(rod, expression, &[(t, 1.0)]))
    }

    pub(crate) fn mean(rod: &Rod, expression: &'static Expression, products: Products) -> Self {
        Self::covered(rod, |rod| Self::sum(rod, expression, rod.rule(products)))
    }

    fn covered(rod: &Rod, line: impl Fn(&Rod) -> Self) -> Self {
        Cover::of(rod).map_or_else(
            || line(rod),
            |cover| {
                let line = line(&cover.rod);
                Self::Covered(Box::new((cover, line)))
            },
        )
    }

    fn sum(rod: &Rod, expression: &'static Expression, rule: &[(f64, f64)]) -> Self {
        let (points, weights) = rule.iter().copied().unzip();
        let line = Self::General(Evaluator::new(rod, expression, points), weights);
        if expression.degree > 1 || expression.varies_along || line.is_running() {
            return line;
        }
        let zero = vec![0.0; FieldJet::PER_FIELD * rod.fields()];
        Self::Linear(line.value(0.0, &zero), line.slope(0.0, &zero))
    }

    /// Whether it reads a running integral.
    pub(crate) fn is_running(&self) -> bool {
        match self {
            Self::Linear(..) => false,
            Self::General(evaluator, _) => evaluator.is_running(),
            Self::Covered(own) => own.1.is_running(),
        }
    }

    pub(crate) fn value(&self, x: f64, jets: &[f64]) -> f64 {
        match self {
            Self::Linear(constant, slope) => slope
                .iter()
                .fold(*constant, |sum, &(jet, weight)| sum + weight * jets[jet]),
            Self::Covered(own) => own.1.value(x, &own.0.jets(x, jets)),
            Self::General(evaluator, weights) => weights
                .iter()
                .enumerate()
                .map(|(point, weight)| weight * evaluator.value(point, x, jets))
                .sum(),
        }
    }

    pub(crate) fn slope(&self, x: f64, jets: &[f64]) -> Slope {
        let mut derivatives = Derivatives::first(jets.len());
        self.add_derivatives(x, jets, 1.0, &mut derivatives);
        derivatives.slope()
    }

    pub(crate) fn add_derivatives(&self, x: f64, jets: &[f64], weight: f64, sum: &mut Derivatives) {
        match self {
            Self::Linear(_, slope) => {
                for &(jet, own) in slope {
                    sum.gradient[jet] = sum.gradient[jet] + Tally::from(weight * own);
                }
            }
            Self::Covered(own) => {
                let (cover, line) = &**own;
                let mut outer = cover.room(sum);
                line.add_derivatives(x, &cover.jets(x, jets), weight, &mut outer);
                cover.pull_back(x, jets, &outer, sum);
            }
            Self::General(evaluator, weights) => {
                for (point, own) in weights.iter().enumerate() {
                    evaluator.add_derivatives(point, x, jets, weight * own, sum);
                }
            }
        }
    }

    /// About how much it changes when the jets have the given sizes.
    pub(crate) fn magnitude(&self, x: f64, sizes: &[f64]) -> f64 {
        let mut jets = vec![0.0; sizes.len()];
        let at_rest = self.value(x, &jets);
        let mut sum = 0.0;
        for (jet, &size) in sizes.iter().enumerate() {
            jets[jet] = size;
            sum += (self.value(x, &jets) - at_rest).abs();
            jets[jet] = 0.0;
        }
        sum
    }
}
