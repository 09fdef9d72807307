//! An expression in x, y and the parameters, as a tree.
//!
//! Unlike compiled code, a tree can be bounded over a whole stretch of the strip. So what the runtime
//! learns from it holds everywhere, and not only at some samples.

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
}

/// A rectangle of the strip.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Region {
    pub x: Interval,
    pub y: Interval,
    /// Set this to an x if no break lies between there and any point of the region. Each piecewise
    /// function of x then keeps the piece that it has there.
    pub pieces_at: Option<f64>,
}

impl Region {
    /// A stretch of the axis that has no break inside it.
    pub(crate) fn smooth(x: Interval) -> Self {
        Self {
            x,
            y: Interval::ZERO,
            pieces_at: Some(x.middle()),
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

    /// Bounds on the first `terms` of its Taylor series in x, at any point of a region.
    pub(crate) fn taylor(&self, p: &[f64], region: Region, terms: usize) -> Taylor {
        let taylor = |tree: &Self| tree.taylor(p, region, terms);
        let number = |value: f64| Taylor::constant(Interval::point(value), terms);
        match *self {
            Self::Number(value) => number(value),
            Self::Parameter(place) => number(p[place]),
            Self::X => Taylor::variable(region.x, terms),
            Self::Y => Taylor::constant(region.y, terms),
            Self::Sum(all) => all.iter().fold(number(0.0), |sum, own| sum + taylor(own)),
            Self::Product(all) => all
                .iter()
                .fold(number(1.0), |product, own| product * taylor(own)),
            Self::Negative(inner) => -taylor(inner),
            Self::Power(base, exponent) => taylor(base).powi(exponent),
            Self::Call(function, arguments) if function.is_piecewise() => {
                piecewise(function, arguments, p, region, terms)
            }
            Self::Call(function, arguments) => taylor(&arguments[0]).smooth(function),
            Self::Derivative(inner, order) => {
                let longer = inner.taylor(p, region, terms + order);
                (0..order).fold(longer, |own, _| own.derivative())
            }
        }
    }

    /// Calls `visit` on it, and on every tree within it.
    pub(crate) fn for_each(&'static self, visit: &mut impl FnMut(&'static Self)) {
        visit(self);
        match *self {
            Self::Number(_) | Self::Parameter(_) | Self::X | Self::Y => {}
            Self::Sum(all) | Self::Product(all) | Self::Call(_, all) => {
                all.iter().for_each(|own| own.for_each(visit))
            }
            Self::Negative(inner) | Self::Power(inner, _) | Self::Derivative(inner, _) => {
                inner.for_each(visit)
            }
        }
    }

    /// Whether it depends on x, and whether on y.
    pub(crate) fn coordinates(&'static self) -> [bool; 2] {
        let mut has = [false; 2];
        self.for_each(&mut |own| {
            has[0] |= matches!(own, Self::X);
            has[1] |= matches!(own, Self::Y);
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
        self.0[0].value(p, x, 0.0) - self.0.get(1).map_or(0.0, |own| own.value(p, x, 0.0))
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
    let is_along = arguments.iter().all(|own| !own.coordinates()[1]);
    let signs = match region.pieces_at.filter(|_| is_along) {
        Some(x) => Interval::point(switch.value(p, x)),
        None => switch.taylor(p, region, 1).term(0),
    }
    .monotone(|own| Function::Sign.of(&[own]));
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
