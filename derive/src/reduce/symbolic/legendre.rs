//! Modes as series of the Legendre polynomials Pₙ(2y/width). Unlike powers of y, these lose no
//! digits when they become floats.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::symbols::Symbols;
use crate::algebra::{Scalar, row_reduce};

/// One Legendre polynomial, or one other shape, in one unknown.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub unknown: usize,
    pub degree: usize,
    /// For a shape that is no polynomial, its index among [`Symbols::other_shapes`].
    pub other: Option<usize>,
}

/// What a field adds to the unknowns. No coefficient is zero.
pub(crate) type Series = BTreeMap<Place, Scalar>;

/// The series of a function of y for each of some unknowns.
pub(crate) fn series(symbols: &mut Symbols, parts: &[(usize, Scalar)], width: &Scalar) -> Series {
    let mut series = Series::new();
    for &(unknown, ref function) in parts {
        let mut powers = BTreeMap::new();
        for (power, functions, coefficient) in symbols.terms_in_y(function) {
            if functions.is_one() {
                powers.insert(power, coefficient);
                continue;
            }
            let shape = symbols.in_shares(power, &functions, width);
            let known = symbols
                .other_shapes
                .iter()
                .position(|other_shape| *other_shape == shape);
            let other = Some(known.unwrap_or_else(|| {
                symbols.other_shapes.push(shape);
                symbols.other_shapes.len() - 1
            }));
            series.insert(
                Place {
                    unknown,
                    degree: 0,
                    other,
                },
                &coefficient * &width.pow(power),
            );
        }
        let nonzero = coefficients(&powers, width)
            .into_iter()
            .enumerate()
            .filter(|(_, c)| !c.is_zero());
        series.extend(nonzero.map(|(degree, c)| {
            (
                Place {
                    unknown,
                    degree,
                    other: None,
                },
                c,
            )
        }));
    }
    series
}

/// By Horner's rule in t = 2y/width, with (2n + 1) t Pₙ = (n + 1) Pₙ₊₁ + n Pₙ₋₁.
fn coefficients(powers: &BTreeMap<usize, Scalar>, width: &Scalar) -> Vec<Scalar> {
    let half = width * &Scalar::fraction(1, 2);

    let mut sum: Vec<Scalar> = Vec::new();
    for power in (0..=powers.keys().last().copied().unwrap_or(0)).rev() {
        let mut raised = vec![Scalar::integer(0); sum.len() + 1];
        for (n, coefficient) in sum.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            let share =
                |count: usize| coefficient * &Scalar::fraction(count as i64, 2 * n as i64 + 1);
            raised[n + 1] = &raised[n + 1] + &share(n + 1);
            if n > 0 {
                raised[n - 1] = &raised[n - 1] + &share(n);
            }
        }
        if let Some(coefficient) = powers.get(&power) {
            raised[0] = &raised[0] + &(coefficient * &half.pow(power));
        }
        sum = raised;
    }
    sum
}

/// Each place that any of `modes` uses: unknown by unknown, highest degree first.
fn places(modes: &[Series]) -> Vec<Place> {
    let used: BTreeSet<Place> = modes.iter().flat_map(|mode| mode.keys().copied()).collect();
    let mut places = Vec::from_iter(used);
    places.sort_by_key(|place| (place.unknown, Reverse(place.degree)));
    places
}

/// The echelon form of the matrix that has a column for each of `modes`. It shows which of them
/// are mixes of earlier ones.
pub(crate) fn echelon(modes: &[Series]) -> Vec<(usize, Vec<Scalar>)> {
    let row = |place: Place| {
        modes
            .iter()
            .map(|mode| {
                mode.get(&place)
                    .cloned()
                    .unwrap_or_else(|| Scalar::integer(0))
            })
            .collect()
    };
    row_reduce(places(modes).into_iter().map(row).collect())
}

/// A basis that depends only on what the modes span, however they are scaled and mixed; `None` if
/// that depends on the parameters. It runs unknown by unknown, lowest degree first.
pub(crate) fn span(modes: &[Series]) -> Option<Vec<Series>> {
    Some(canonical(modes)).filter(|basis| {
        basis
            .iter()
            .flatten()
            .all(|(place, coefficient)| place.other.is_none() && coefficient.is_number())
    })
}

/// The same, whatever it depends on.
pub(crate) fn canonical(modes: &[Series]) -> Vec<Series> {
    let places = places(modes);
    let row = |mode: &Series| {
        places
            .iter()
            .map(|place| {
                mode.get(place)
                    .cloned()
                    .unwrap_or_else(|| Scalar::integer(0))
            })
            .collect()
    };
    let mut rows = row_reduce(modes.iter().map(row).collect());
    rows.sort_by_key(|(pivot, _)| places[*pivot]);
    let series = |(_, row): (usize, Vec<Scalar>)| {
        places
            .iter()
            .copied()
            .zip(row)
            .filter(|(_, c)| !c.is_zero())
            .collect()
    };
    rows.into_iter().map(series).collect()
}

/// Whether each mode enters one unknown only, and is orthogonal to the others over the width.
pub(crate) fn are_orthogonal(modes: &[Series]) -> bool {
    let is_single = |mode: &Series| {
        mode.keys()
            .map(|place| place.unknown)
            .collect::<BTreeSet<_>>()
            .len()
            == 1
            && mode.keys().all(|place| place.other.is_none())
    };
    let product = |a: &Series, b: &Series| {
        let terms = a.iter().filter_map(|(place, coefficient)| {
            Some(&(coefficient * b.get(place)?) * &Scalar::fraction(1, 2 * place.degree as i64 + 1))
        });
        terms.fold(Scalar::integer(0), |sum, term| &sum + &term)
    };
    modes.iter().enumerate().all(|(index, mode)| {
        is_single(mode)
            && modes[..index]
                .iter()
                .all(|other| product(mode, other).is_zero())
    })
}
