//! Interval arithmetic: each operation gives an interval that holds all its possible results.
//!
//! The bounds are rounded to nearest and not outwards, so they hold to round-off. See Moore, Kearfott
//! and Cloud, *Introduction to Interval Analysis* (2009).

use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::ops::{Add, Mul, Neg};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    pub(crate) const ZERO: Self = Self::point(0.0);
    /// It stands for a result of which nothing is known.
    pub(crate) const WHOLE: Self = Self {
        low: f64::NEG_INFINITY,
        high: f64::INFINITY,
    };

    pub(crate) const fn point(value: f64) -> Self {
        Self::between(value, value)
    }

    /// The interval with these ends, in either order.
    pub(crate) const fn between(a: f64, b: f64) -> Self {
        if a.is_nan() || b.is_nan() {
            return Self::WHOLE;
        }
        Self {
            low: a.min(b),
            high: a.max(b),
        }
    }

    pub(crate) fn width(self) -> f64 {
        self.high - self.low
    }

    pub(crate) fn middle(self) -> f64 {
        0.5 * (self.low + self.high)
    }

    /// The greatest size of any number in it.
    pub(crate) fn magnitude(self) -> f64 {
        self.high.max(-self.low)
    }

    pub(crate) fn contains(self, value: f64) -> bool {
        self.low <= value && value <= self.high
    }

    pub(crate) fn halves(self) -> [Self; 2] {
        [self.low, self.high].map(|end| Self::between(end, self.middle()))
    }

    /// The values of a function that only rises on it, or only falls.
    pub(crate) fn monotone(self, function: impl Fn(f64) -> f64) -> Self {
        Self::between(function(self.low), function(self.high))
    }

    pub(crate) fn abs(self) -> Self {
        if self.contains(0.0) {
            Self::between(0.0, self.magnitude())
        } else {
            self.monotone(f64::abs)
        }
    }

    /// Its part that is not negative, for a function that is defined only there.
    pub(crate) fn positive_part(self) -> Self {
        Self::between(self.low.max(0.0), self.high)
    }

    pub(crate) fn powi(self, exponent: i32) -> Self {
        let base = if exponent % 2 == 0 { self.abs() } else { self };
        if exponent < 0 && base.contains(0.0) {
            return Self::WHOLE;
        }
        base.monotone(|value| value.powi(exponent))
    }

    /// Whether it holds `phase` plus some multiple of `period`.
    fn passes(self, phase: f64, period: f64) -> bool {
        ((self.low - phase) / period).ceil() <= ((self.high - phase) / period).floor()
    }

    /// The values of a sine or cosine whose maximum is at `crest`.
    fn wave(self, function: fn(f64) -> f64, crest: f64) -> Self {
        let ends = self.monotone(function);
        Self {
            low: if self.passes(crest + PI, TAU) {
                -1.0
            } else {
                ends.low
            },
            high: if self.passes(crest, TAU) {
                1.0
            } else {
                ends.high
            },
        }
    }

    pub(crate) fn sin(self) -> Self {
        self.wave(f64::sin, FRAC_PI_2)
    }

    pub(crate) fn cos(self) -> Self {
        self.wave(f64::cos, 0.0)
    }

    pub(crate) fn tan(self) -> Self {
        if self.passes(FRAC_PI_2, PI) {
            Self::WHOLE
        } else {
            self.monotone(f64::tan)
        }
    }
}

impl Add for Interval {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::between(self.low + other.low, self.high + other.high)
    }
}

impl Neg for Interval {
    type Output = Self;

    fn neg(self) -> Self {
        Self {
            low: -self.high,
            high: -self.low,
        }
    }
}

impl Mul for Interval {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        // An infinite end stands for a number that is only unknown, so zero times it is zero.
        let times = |a: f64, b: f64| if a == 0.0 || b == 0.0 { 0.0 } else { a * b };
        let [first, second] =
            [self.low, self.high].map(|end| other.monotone(|factor| times(end, factor)));
        Self {
            low: first.low.min(second.low),
            high: first.high.max(second.high),
        }
    }
}
