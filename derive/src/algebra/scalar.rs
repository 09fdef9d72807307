//! Rational functions of x, y and the parameters, with integer coefficients of any size.

use std::borrow::Cow;
use std::ops::{Add, Mul, Neg, Sub};

use symbolica::domains::rational_polynomial::FromNumeratorAndDenominator;
use symbolica::prelude::{
    Integer, IntegerRing, Matrix, Q, RationalPolynomial, RationalPolynomialField, Z,
};

pub(super) use super::symbol_list::Polynomial;
use super::symbol_list::{self, length_needed, length_with, with_length};

type Ratio = RationalPolynomial<IntegerRing, u16>;

/// The index of the symbol x.
pub(crate) const X: usize = 0;
/// The index of the symbol y.
pub(crate) const Y: usize = 1;

/// Always in lowest terms and with the shortest list of symbols, so equal functions compare equal. Symbols are known by index: no user's
/// name reaches Symbolica, where `gamma` or `zeta` would mean a function.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Scalar(pub(super) Ratio);

impl Scalar {
    /// From a ratio in lowest terms, with any list of symbols.
    fn new(ratio: Ratio) -> Self {
        let length = length_needed(&ratio.numerator).max(length_needed(&ratio.denominator));
        if [ratio.numerator.nvars(), ratio.denominator.nvars()] == [length; 2] {
            return Self(ratio);
        }
        Self(Self(ratio).with_length(length))
    }

    fn with_length(&self, length: usize) -> Ratio {
        Ratio {
            numerator: with_length(&self.0.numerator, length),
            denominator: with_length(&self.0.denominator, length),
        }
    }

    /// The length of its list of symbols.
    fn length(&self) -> usize {
        self.0.numerator.nvars()
    }

    /// Both, with the same list of symbols.
    fn aligned<'a>(&'a self, other: &'a Self) -> [Cow<'a, Ratio>; 2] {
        let length = self.length().max(other.length());
        [self, other].map(|scalar| match scalar.length() == length {
            true => Cow::Borrowed(&scalar.0),
            false => Cow::Owned(scalar.with_length(length)),
        })
    }

    fn whole(numerator: Polynomial) -> Self {
        Self::new(Ratio {
            denominator: numerator.one(),
            numerator,
        })
    }

    fn ratio(numerator: Polynomial, denominator: Polynomial) -> Self {
        if numerator.is_zero() {
            Self::whole(numerator)
        } else if denominator.nterms() == 1 {
            Self::over_one_term(numerator, denominator)
        } else {
            Self::new(Ratio::from_num_den(numerator, denominator, &Z, true))
        }
    }

    /// Most denominators are one term, such as 720 ε⁴. Only powers and an integer can cancel then,
    /// which is far quicker to find than a common divisor of polynomials.
    fn over_one_term(mut numerator: Polynomial, mut denominator: Polynomial) -> Self {
        let symbols = denominator.nvars();
        for (symbol, below) in denominator.exponents.iter_mut().enumerate() {
            if *below == 0 {
                continue;
            }
            let powers = numerator.exponents[symbol..].iter().step_by(symbols);
            let common = powers.fold(*below, |a, &b| a.min(b));
            *below -= common;
            for power in numerator.exponents[symbol..].iter_mut().step_by(symbols) {
                *power -= common;
            }
        }
        let mut common = denominator.coefficients[0].abs();
        for coefficient in &numerator.coefficients {
            if !common.is_one() {
                common = common.gcd(coefficient);
            }
        }
        if denominator.coefficients[0].is_negative() {
            common = -common;
        }
        if !common.is_one() {
            for coefficient in numerator
                .coefficients
                .iter_mut()
                .chain(&mut denominator.coefficients)
            {
                *coefficient = &*coefficient / &common;
            }
        }
        Self::new(Ratio {
            numerator,
            denominator,
        })
    }

    fn are_over_one_term(&self, other: &Self) -> bool {
        self.0.denominator.nterms() == 1 && other.0.denominator.nterms() == 1
    }

    fn constant(value: Integer) -> Polynomial {
        symbol_list::zero(length_with(0)).constant(value)
    }

    pub(crate) fn integer(value: i64) -> Self {
        Self::whole(Self::constant(value.into()))
    }

    pub(crate) fn fraction(numerator: i64, denominator: i64) -> Self {
        Self::ratio(
            Self::constant(numerator.into()),
            Self::constant(denominator.into()),
        )
    }

    /// `digits` × 10^`exponent`.
    pub(crate) fn decimal(digits: &str, exponent: i64) -> Self {
        let ten = Integer::from(10);
        let value = digits.bytes().fold(Integer::zero(), |value, digit| {
            &value * &ten + Integer::from(digit - b'0')
        });
        let power = |exponent: i64| ten.pow(exponent.max(0).unsigned_abs());
        Self::ratio(
            Self::constant(value * power(exponent)),
            Self::constant(power(-exponent)),
        )
    }

    pub(crate) fn symbol(index: usize) -> Self {
        let mut exponents = vec![0; length_with(index)];
        exponents[index] = 1;
        Self::whole(symbol_list::zero(exponents.len()).monomial(Integer::one(), exponents))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    pub(crate) fn is_one(&self) -> bool {
        self.0.numerator.is_one() && self.0.denominator.is_one()
    }

    /// Of a function and its negative, this is true of exactly one, unless they are zero.
    pub(crate) fn leads_with_minus(&self) -> bool {
        self.0.numerator.lcoeff().is_negative() != self.0.denominator.lcoeff().is_negative()
    }

    pub(crate) fn is_number(&self) -> bool {
        self.0.is_constant()
    }

    pub(crate) fn is_integer(&self) -> bool {
        self.is_number() && self.0.denominator.is_one()
    }

    /// Numerator and denominator, if this is a number and they are small.
    pub(crate) fn as_fraction(&self) -> Option<(i64, i64)> {
        let small = |part: &Polynomial| part.get_constant().to_i64();
        small(&self.0.numerator)
            .zip(small(&self.0.denominator))
            .filter(|_| self.is_number())
    }

    pub(crate) fn contains(&self, symbol: usize) -> bool {
        self.degree(symbol) > 0 || self.divides_by(symbol)
    }

    /// The symbols that it contains. Some may come more than once.
    pub(crate) fn symbols(&self) -> impl Iterator<Item = usize> {
        [&self.0.numerator, &self.0.denominator]
            .into_iter()
            .flat_map(|part| {
                let powers = part.exponents.iter().enumerate();
                powers
                    .filter(|(_, power)| **power > 0)
                    .map(|(place, _)| place % part.nvars())
            })
    }

    pub(crate) fn numerator(&self) -> Self {
        Self::whole(self.0.numerator.clone())
    }

    pub(crate) fn divides_by(&self, symbol: usize) -> bool {
        symbol < self.length() && self.0.denominator.contains(symbol)
    }

    pub(crate) fn degree(&self, symbol: usize) -> usize {
        if symbol < self.length() {
            self.0.numerator.degree(symbol).into()
        } else {
            0
        }
    }

    /// The highest power of `symbol`, above or below the line.
    pub(crate) fn power_of(&self, symbol: usize) -> usize {
        let below = self
            .divides_by(symbol)
            .then(|| self.0.denominator.degree(symbol));
        self.degree(symbol).max(below.map_or(0, usize::from))
    }

    pub(crate) fn term_count(&self) -> usize {
        self.0.numerator.nterms().max(self.0.denominator.nterms())
    }

    pub(crate) fn highest_power(&self) -> usize {
        self.0
            .numerator
            .exponents
            .iter()
            .chain(&self.0.denominator.exponents)
            .max()
            .map_or(0, |&power| power.into())
    }

    pub(crate) fn has_more_digits_than(&self, limit: usize) -> bool {
        let mut integers = self
            .0
            .numerator
            .coefficients
            .iter()
            .chain(&self.0.denominator.coefficients);
        integers.any(|integer| integer.to_i64().is_none() && integer.to_string().len() > limit)
    }

    /// `None` if `divisor` is zero.
    pub(crate) fn over(&self, divisor: &Self) -> Option<Self> {
        (!divisor.is_zero()).then(|| self * &Self(divisor.0.clone().inv()))
    }

    pub(crate) fn pow(&self, exponent: usize) -> Self {
        // Powers of coprime polynomials are coprime, so there is no common factor to look for.
        Self::new(Ratio {
            numerator: self.0.numerator.pow(exponent),
            denominator: self.0.denominator.pow(exponent),
        })
    }

    pub(crate) fn derivative(&self, symbol: usize) -> Self {
        if !self.contains(symbol) {
            return Self::integer(0);
        } else if self.divides_by(symbol) {
            return Self::new(self.0.derivative(symbol));
        }
        Self::ratio(
            self.0.numerator.derivative(symbol),
            self.0.denominator.clone(),
        )
    }

    /// The antiderivative that vanishes at zero, of a polynomial in `symbol`.
    pub(crate) fn integral(&self, symbol: usize) -> Self {
        if self.is_zero() {
            return self.clone();
        }
        let rational = |part: &Polynomial| part.map_coeff(Integer::to_rational, Q);
        Self::new(Ratio::from_num_den(
            rational(&self.0.numerator).integrate(symbol),
            rational(&self.0.denominator),
            &Z,
            true,
        ))
    }

    /// The nonzero coefficients of a polynomial in `symbol`, with their powers, lowest first.
    pub(crate) fn powers(&self, symbol: usize) -> Vec<(usize, Self)> {
        if !self.contains(symbol) {
            return if self.is_zero() {
                Vec::new()
            } else {
                vec![(0, self.clone())]
            };
        }
        let list = self
            .0
            .numerator
            .to_univariate_polynomial_list(symbol)
            .into_iter();
        list.map(|(part, power)| (power.into(), Self::ratio(part, self.0.denominator.clone())))
            .collect()
    }

    /// `None` if the substitution divides by zero.
    pub(crate) fn substitute(&self, symbol: usize, value: &Self) -> Option<Self> {
        if !self.contains(symbol) {
            return Some(self.clone());
        }
        // With value = p/q, multiply above and below by the power of q that clears all fractions.
        let ([ratio, value], degree) = (self.aligned(value), self.power_of(symbol));
        let (p, q) = (&value.numerator, &value.denominator);
        let cleared = |part: &Polynomial| {
            part.to_univariate_polynomial_list(symbol).into_iter().fold(
                part.zero(),
                |sum, (coefficient, power)| {
                    sum + coefficient * &p.pow(power.into()) * &q.pow(degree - usize::from(power))
                },
            )
        };
        let denominator = cleared(&ratio.denominator);
        (!denominator.is_zero()).then(|| Self::ratio(cleared(&ratio.numerator), denominator))
    }

    /// The value of a polynomial in y.
    pub(crate) fn at(&self, y: &Self) -> Self {
        self.substitute(Y, y).expect("nothing is ever divided by y")
    }
}

impl Add for &Scalar {
    type Output = Scalar;
    fn add(self, other: Self) -> Scalar {
        if self.is_zero() {
            return other.clone();
        }
        let [a, b] = self.aligned(other);
        if !self.are_over_one_term(other) {
            let sum = &*a + &*b;
            return if sum.is_zero() {
                Scalar::integer(0)
            } else {
                Scalar::new(sum)
            };
        } else if a.denominator == b.denominator {
            return Scalar::ratio(&a.numerator + &b.numerator, a.denominator.clone());
        }
        Scalar::ratio(
            &a.numerator * &b.denominator + &b.numerator * &a.denominator,
            &a.denominator * &b.denominator,
        )
    }
}

impl Sub for &Scalar {
    type Output = Scalar;
    fn sub(self, other: Self) -> Scalar {
        self + &-other
    }
}

impl Mul for &Scalar {
    type Output = Scalar;
    fn mul(self, other: Self) -> Scalar {
        if self.is_zero() || other.is_one() {
            return self.clone();
        } else if other.is_zero() || self.is_one() {
            return other.clone();
        }
        let [a, b] = self.aligned(other);
        if self.are_over_one_term(other) {
            Scalar::over_one_term(&a.numerator * &b.numerator, &a.denominator * &b.denominator)
        } else {
            Scalar::new(&*a * &*b)
        }
    }
}

impl Neg for &Scalar {
    type Output = Scalar;
    fn neg(self) -> Scalar {
        Scalar(-self.0.clone())
    }
}

/// The nonzero rows of the reduced row echelon form, each with the column of its leading one.
pub(crate) fn row_reduce(rows: Vec<Vec<Scalar>>) -> Vec<(usize, Vec<Scalar>)> {
    let Some(length) = rows.iter().flatten().map(Scalar::length).max() else {
        return Vec::new();
    };
    let entries = rows
        .into_iter()
        .map(|row| row.iter().map(|entry| entry.with_length(length)).collect())
        .collect();
    let mut matrix = Matrix::from_nested_vec(entries, RationalPolynomialField::new(Z))
        .expect("the rows are equally long");
    matrix.row_reduce(matrix.ncols() as u32);
    let restored = |row: &[Ratio]| row.iter().cloned().map(Scalar::new).collect();
    matrix
        .row_iter()
        .filter_map(|row| {
            Some((
                row.iter().position(|entry| !entry.is_zero())?,
                restored(row),
            ))
        })
        .collect()
}
