//! An expression in x, y and the parameters, as a tree.
//!
//! Unlike compiled code, a tree can be bounded over a whole stretch of the strip. So what the runtime
//! learns from it holds everywhere, and not only at some samples.

use crate::math::approximation::mean_across;
use crate::math::moving_frame;
use crate::math::trigonometry::sinc_derivative;
use rodsmith_input::functions::Function;
use rodsmith_input::tree;

use crate::math::interval::Interval;
use crate::math::taylor::Taylor;

pub(crate) type Tree = tree::Tree<Operand>;

/// A leaf of the solver's trees. One that is applied to x has a derivative in x taken.
#[derive(Clone, Copy, Debug)]
pub enum Operand {
    /// A constant.
    Number(f64),
    /// The place in `p`.
    Parameter(usize),
    /// The place along the strip.
    X,
    /// Within a mean across the width, it stands for y/width.
    Y,
    /// A tree that is declared once, and used in many others.
    Shared(&'static Tree),
    /// One of the twelve numbers of [`Frame::at`].
    Component(&'static Frame, usize),
}

/// An orthonormal frame that turns along the centre line, and is the axes x, y and z at the root. That of a panel starts as the panel's own axes.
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
        if *from == x {
            return *start;
        }
        moving_frame::step(start, [*from, x], &|x| self.rates_at(p, x))
    }

    /// Bounds on one of those components, anywhere from the root to `end`.
    fn bounds(&self, p: &[f64], component: usize, end: f64) -> Interval {
        let (axis, along) = (component / 3, component % 3);
        // The table is not there yet while the data are being resolved.
        let in_table = p.get(self.table + 1 + component);
        let at_root = *in_table.unwrap_or(&moving_frame::AT_ORIGIN[component]);
        if axis == 3 {
            return Interval::between(at_root - end, at_root + end);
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
            Interval::point(at_root)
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

/// What the solver asks of a tree.
pub(crate) trait Evaluate {
    fn value(&self, p: &[f64], x: f64, y: f64) -> f64;

    /// Bounds on the first `terms` of its Taylor series, at any point of a region.
    fn taylor(&self, p: &[f64], region: Region, terms: usize) -> Taylor;

    /// Bounds on its values in a region.
    fn bounds(&self, p: &[f64], region: Region) -> Interval {
        self.taylor(p, region, 1).term(0)
    }

    /// Calls `visit` on it, and on every tree within it, also through the shared ones.
    fn for_each<'a>(&'a self, visit: &mut impl FnMut(&'a Self));

    /// Whether it depends on x, and whether on y.
    fn coordinates(&self) -> [bool; 2];
}

/// The derivative of a function of x alone. The order 0 gives its value.
pub fn derivative(tree: &Tree, p: &[f64], x: f64, order: usize) -> f64 {
    if order == 0 {
        return tree.value(p, x, 0.0);
    }
    let series = tree.taylor(p, Region::smooth(Interval::point(x)), order + 1);
    (1..=order).product::<usize>() as f64 * series.term(order).middle()
}

impl Evaluate for Tree {
    fn value(&self, p: &[f64], x: f64, y: f64) -> f64 {
        let value = |tree: &Self| tree.value(p, x, y);
        let product = |factors: &[Self]| factors.iter().map(value).product::<f64>();
        match self {
            Self::Leaf(operand) => match *operand {
                Operand::Number(number) => number,
                Operand::Parameter(place) => p[place],
                Operand::X => x,
                Operand::Y => y,
                Operand::Shared(inner) => value(inner),
                Operand::Component(frame, component) => frame.at(p, x)[component],
            },
            Self::Applied(operand, order, _) => derivative(&Self::Leaf(*operand), p, x, *order),
            Self::Call(function, 0, arguments) => match &arguments[..] {
                [first, second] => function.of(&[value(first), value(second)]),
                _ => function.of(&[value(&arguments[0])]),
            },
            Self::Call(_, order, arguments) => sinc_derivative(*order, value(&arguments[0])),
            Self::Mean(inner) => mean_across(|s| inner.value(p, x, s)),
            Self::Power(base, exponent) => value(base).powi(*exponent as i32),
            Self::Product(above, below) => product(above) / product(below),
            Self::Negative(size) => -value(size),
            Self::Sum(terms) => terms.iter().map(value).sum(),
        }
    }

    fn taylor(&self, p: &[f64], region: Region, terms: usize) -> Taylor {
        let number = |value: f64| Taylor::constant(Interval::point(value), terms);
        let along = Region {
            is_across: false,
            ..region
        };
        Taylor::of(self, terms, &|part| {
            Some(match part {
                Self::Leaf(Operand::Number(value)) => number(*value),
                Self::Leaf(Operand::Parameter(place)) => number(p[*place]),
                Self::Leaf(Operand::Shared(inner)) => inner.taylor(p, region, terms),
                Self::Leaf(Operand::Y) if region.is_across => Taylor::variable(region.y, terms),
                Self::Leaf(Operand::Y) => Taylor::constant(region.y, terms),
                Self::Leaf(_) | Self::Applied(..) | Self::Mean(_) if region.is_across => {
                    Taylor::constant(part.bounds(p, along), terms)
                }
                Self::Leaf(Operand::X) => Taylor::variable(region.x, terms),
                Self::Leaf(Operand::Component(frame, component)) => {
                    Taylor::rough(frame.bounds(p, *component, region.x.high), terms)
                }
                Self::Applied(operand, order, _) => {
                    let longer = Self::Leaf(*operand).taylor(p, region, terms + order);
                    (0..*order).fold(longer, |series, _| series.derivative())
                }
                Self::Mean(inner) if !inner.coordinates()[0] => number(part.value(p, 0.0, 0.0)),
                Self::Mean(inner) => {
                    let y = Interval::between(-0.5, 0.5);
                    Taylor::rough(inner.bounds(p, Region { y, ..region }), terms)
                }
                Self::Call(function, _, arguments) if function.is_piecewise() => {
                    piecewise(*function, arguments, p, region, terms)
                }
                _ => return None,
            })
        })
    }

    fn for_each<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        visit(self);
        if let Self::Leaf(Operand::Shared(inner)) | Self::Applied(Operand::Shared(inner), ..) = self
        {
            inner.for_each(visit);
        }
        self.for_each_operand(|operand| operand.for_each(visit));
    }

    fn coordinates(&self) -> [bool; 2] {
        let mut has = [false; 2];
        self.for_each(&mut |part| {
            has[0] |= matches!(part, Self::Leaf(Operand::X | Operand::Component(..)));
            has[1] |= matches!(part, Self::Leaf(Operand::Y));
        });
        has
    }
}

/// The *switch* of a piecewise function, whose sign chooses the piece. It is the argument, or the
/// first argument less the second.
#[derive(Clone, Copy)]
pub(crate) struct Switch<'a>(pub &'a [Tree]);

impl Switch<'_> {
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
    arguments: &[Tree],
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
