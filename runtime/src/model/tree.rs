//! An expression in x, y and the parameters, as a tree.
//!
//! Unlike compiled code, a tree can be bounded over a whole stretch of the strip. So what the runtime
//! learns from it holds everywhere, and not only at some samples.

use crate::math::approximation::{mean_across, sinc_derivative};
use crate::math::moving_frame;
use rodsmith_input::functions::Function;

use crate::math::interval::Interval;
use crate::math::taylor::Taylor;

#[derive(Clone, Copy, Debug)]
pub enum Tree {
    Number(f64),
    /// The place in `p`.
    Parameter(usize),
    X,
    Y,
    Sum(&'static [Tree]),
    Product(&'static [Tree]),
    Negative(&'static Tree),
    Power(&'static Tree, i32),
    Call(Function, &'static [Tree]),
    /// The derivative of this order in x.
    Derivative(&'static Tree, usize),
    /// A tree that is declared once, and used in many others.
    Shared(&'static Tree),
    /// The derivative of this order of sinc.
    SincDerivative(&'static Tree, usize),
    /// The mean across the width of a tree whose y stands for y/width.
    Mean(&'static Tree),
    /// One of the twelve numbers of [`Frame::at`].
    Frame(&'static Frame, usize),
}

/// An orthonormal frame that turns along the centre line, and is the axes x, y and z at the root.
#[derive(Debug)]
pub struct Frame {
    /// Its rates of turning about its own axes.
    pub rates: [Tree; 3],
    /// The place in `p` at which its table starts. Each row has an x, and the placement there.
    pub table: usize,
}

impl Frame {
    pub(crate) fn rates_at(&self, p: &[f64], x: f64) -> [f64; 3] {
        self.rates.each_ref().map(|rate| rate.value(p, x, 0.0))
    }

    /// The components along x, y and z of its three axes, and then of the centre line.
    pub fn at(&self, p: &[f64], x: f64) -> [f64; 12] {
        let rows = p[self.table..].as_chunks::<13>().0;
        let [from, start @ ..] = &rows[rows.partition_point(|row| row[0] <= x).max(1) - 1];
        moving_frame::step(start, [*from, x], &|x| self.rates_at(p, x))
    }

    /// Bounds on one of those components, anywhere from the root to `end`.
    fn bounds(&self, p: &[f64], component: usize, end: f64) -> Interval {
        let (axis, along) = (component / 3, component % 3);
        if axis == 3 {
            return Interval::between(-end, end);
        }
        let so_far = Region {
            x: Interval::between(0.0, end),
            y: Interval::ZERO,
            pieces_at: None,
            is_across: false,
        };
        let stays = |axis: usize| {
            (0..3)
                .all(|other| other == axis || self.rates[other].bounds(p, so_far) == Interval::ZERO)
        };
        // An axis that the frame only turns about stays what it was at the root.
        if stays(axis) || stays(along) {
            Interval::point(f64::from(axis == along))
        } else {
            Interval::between(-1.0, 1.0)
        }
    }
}

/// A rectangle of the strip.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Region {
    pub x: Interval,
    pub y: Interval,
    /// Set this to an x if no break lies between there and any point of the region. Each piecewise
    /// function of x then keeps the piece that it has there.
    pub pieces_at: Option<f64>,
    /// Whether Taylor series are in y, and not in x.
    pub is_across: bool,
}

impl Region {
    /// A stretch of the axis that has no break inside it.
    pub(crate) fn smooth(x: Interval) -> Self {
        Self {
            x,
            y: Interval::ZERO,
            pieces_at: Some(x.middle()),
            is_across: false,
        }
    }
}

impl Tree {
    pub(crate) fn value(&self, p: &[f64], x: f64, y: f64) -> f64 {
        let value = |tree: &Self| tree.value(p, x, y);
        match *self {
            Self::Number(number) => number,
            Self::Parameter(place) => p[place],
            Self::X => x,
            Self::Y => y,
            Self::Sum(terms) => terms.iter().map(value).sum(),
            Self::Product(factors) => factors.iter().map(value).product(),
            Self::Negative(inner) => -value(inner),
            Self::Power(base, exponent) => value(base).powi(exponent),
            Self::Call(function, [first, second]) => function.of(&[value(first), value(second)]),
            Self::Call(function, arguments) => function.of(&[value(&arguments[0])]),
            Self::Derivative(inner, order) => inner.derivative(p, x, order),
            Self::Shared(inner) => value(inner),
            Self::SincDerivative(inner, order) => sinc_derivative(order, value(inner)),
            Self::Mean(inner) => mean_across(|s| inner.value(p, x, s)),
            Self::Frame(frame, component) => frame.at(p, x)[component],
        }
    }

    /// The derivative of a function of x alone. The order 0 gives its value.
    pub fn derivative(&self, p: &[f64], x: f64, order: usize) -> f64 {
        if order == 0 {
            return self.value(p, x, 0.0);
        }
        let series = self.taylor(p, Region::smooth(Interval::point(x)), order + 1);
        (1..=order).product::<usize>() as f64 * series.term(order).middle()
    }

    /// Bounds on its values in a region.
    pub(crate) fn bounds(&self, p: &[f64], region: Region) -> Interval {
        self.taylor(p, region, 1).term(0)
    }

    /// Bounds on the first `terms` of its Taylor series, at any point of a region.
    pub(crate) fn taylor(&self, p: &[f64], region: Region, terms: usize) -> Taylor {
        let taylor = |tree: &Self| tree.taylor(p, region, terms);
        let number = |value: f64| Taylor::constant(Interval::point(value), terms);
        match *self {
            Self::Number(value) => number(value),
            Self::Parameter(place) => number(p[place]),
            Self::Y if region.is_across => Taylor::variable(region.y, terms),
            Self::X | Self::Derivative(..) | Self::Mean(_) | Self::Frame(..)
                if region.is_across =>
            {
                Taylor::constant(
                    self.bounds(
                        p,
                        Region {
                            is_across: false,
                            ..region
                        },
                    ),
                    terms,
                )
            }
            Self::X => Taylor::variable(region.x, terms),
            Self::Shared(inner) => taylor(inner),
            Self::SincDerivative(inner, order) => taylor(inner).sinc_derivative(order),
            Self::Mean(inner) if !inner.coordinates()[0] => number(self.value(p, 0.0, 0.0)),
            Self::Mean(inner) => Taylor::rough(
                inner.bounds(
                    p,
                    Region {
                        y: Interval::between(-0.5, 0.5),
                        ..region
                    },
                ),
                terms,
            ),
            Self::Frame(frame, component) => {
                Taylor::rough(frame.bounds(p, component, region.x.high), terms)
            }
            Self::Y => Taylor::constant(region.y, terms),
            Self::Sum(all) => all.iter().fold(number(0.0), |sum, term| sum + taylor(term)),
            Self::Product(all) => all
                .iter()
                .fold(number(1.0), |product, factor| product * taylor(factor)),
            Self::Negative(inner) => -taylor(inner),
            Self::Power(base, exponent) => taylor(base).powi(exponent),
            Self::Call(function, arguments) if function.is_piecewise() => {
                piecewise(function, arguments, p, region, terms)
            }
            Self::Call(function, arguments) => taylor(&arguments[0]).smooth(function),
            Self::Derivative(inner, order) => {
                let longer = inner.taylor(p, region, terms + order);
                (0..order).fold(longer, |series, _| series.derivative())
            }
        }
    }

    /// Calls `visit` on it, and on every tree within it.
    pub(crate) fn for_each(&'static self, visit: &mut impl FnMut(&'static Self)) {
        visit(self);
        match *self {
            Self::Number(_) | Self::Parameter(_) | Self::X | Self::Y | Self::Frame(..) => {}
            Self::Sum(all) | Self::Product(all) | Self::Call(_, all) => {
                all.iter().for_each(|part| part.for_each(visit))
            }
            Self::Negative(inner)
            | Self::Power(inner, _)
            | Self::Derivative(inner, _)
            | Self::Shared(inner)
            | Self::SincDerivative(inner, _)
            | Self::Mean(inner) => inner.for_each(visit),
        }
    }

    /// Whether it depends on x, and whether on y.
    pub(crate) fn coordinates(&'static self) -> [bool; 2] {
        let mut has = [false; 2];
        self.for_each(&mut |part| {
            has[0] |= matches!(part, Self::X | Self::Frame(..));
            has[1] |= matches!(part, Self::Y);
        });
        has
    }
}

/// The *switch* of a piecewise function, whose sign chooses the piece. It is the argument, or the
/// first argument less the second.
#[derive(Clone, Copy)]
pub(crate) struct Switch(pub &'static [Tree]);

impl Switch {
    pub(crate) fn value(self, p: &[f64], x: f64) -> f64 {
        self.0[0].value(p, x, 0.0) - self.0.get(1).map_or(0.0, |second| second.value(p, x, 0.0))
    }

    pub(crate) fn taylor(self, p: &[f64], region: Region, terms: usize) -> Taylor {
        let first = self.0[0].taylor(p, region, terms);
        match self.0.get(1) {
            Some(second) => first + -second.taylor(p, region, terms),
            None => first,
        }
    }
}

fn piecewise(
    function: Function,
    arguments: &'static [Tree],
    p: &[f64],
    region: Region,
    terms: usize,
) -> Taylor {
    let switch = Switch(arguments);
    let is_along = arguments.iter().all(|argument| !argument.coordinates()[1]);
    let signs = match region.pieces_at.filter(|_| is_along) {
        Some(x) => Interval::point(switch.value(p, x)),
        None => switch.taylor(p, region, 1).term(0),
    }
    .monotone(|value| Function::Sign.of(&[value]));
    let argument = |index: usize| arguments[index].taylor(p, region, terms);
    if signs.width() > 0.0 {
        let [a, b] = [0, arguments.len() - 1].map(|index| arguments[index].bounds(p, region));
        let value = match function {
            Function::Abs => a.abs(),
            _ => Interval::between(function.of(&[a.low, b.low]), function.of(&[a.high, b.high])),
        };
        return Taylor::rough(value, terms);
    }
    let is_negative = signs.low < 0.0;
    match function {
        Function::Abs if is_negative => -argument(0),
        Function::Abs => argument(0),
        Function::Min => argument(usize::from(!is_negative)),
        Function::Max => argument(usize::from(is_negative)),
        _ => Taylor::constant(Interval::point(function.of(&[signs.low])), terms),
    }
}
