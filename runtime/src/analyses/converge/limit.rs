//! A result's limit, and its error, from its values at rising orders.
//!
//! Corners make the convergence algebraic, and it need not be monotone, so one step says nothing.
//! What counts is the spread of the values from half the highest order up. Set against the spread
//! one doubling earlier, it gives the rate p of an error like n⁻ᵖ, and so the spreads still to come.

use crate::results::solution::Solution;

/// How the error of a limit is bounded.
struct Settings {
    /// The error is at least this many spreads, which covers p down to 0.6, whatever p seemed to be…
    least_spreads: f64,
    /// …and at most this many, for a spread so small that its trend is of no interest.
    most_spreads: f64,
    /// A result whose p is below this shows no sign of having a limit.
    stagnant_rate: f64,
    /// Faster rates need not be told apart.
    fastest_rate: f64,
}

const SETTINGS: Settings = Settings {
    least_spreads: 2.0,
    most_spreads: 10.0,
    stagnant_rate: 0.33,
    fastest_rate: 8.0,
};

/// One result of a [`crate::Convergence`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Limit {
    /// The result's name.
    pub name: String,
    /// The model's value; `None` where it is undefined.
    pub model: Option<f64>,
    /// The value at the highest order.
    pub highest: Option<f64>,
    /// The same, as the 2D limit; `None` if the values show no sign of settling.
    pub limit: Option<f64>,
    /// The relative error of that limit, the mesh's included.
    pub limit_error: Option<f64>,
    /// The model's value over the limit, less one. If the limit [is zero](Self::is_zero), then this
    /// and `limit_error` are relative to a thousandth of the result's natural size instead.
    pub ansatz_error: Option<f64>,
    /// Whether the limit's error is within the tolerance, relative to the limit or to a thousandth of
    /// the result's natural size.
    pub converged: bool,
    /// The error of the limit, in the result's own units.
    pub absolute_limit_error: Option<f64>,
    /// What the errors are relative to, with the limit's sign.
    pub(super) size: f64,
}

impl Limit {
    /// Whether the limit is zero within its error, so that no error can be relative to it.
    pub fn is_zero(&self) -> bool {
        is_zero(self.limit, self.absolute_limit_error)
    }
}

fn is_zero(limit: Option<f64>, error: Option<f64>) -> bool {
    limit
        .zip(error)
        .is_some_and(|(limit, error)| limit.abs() <= error)
}

/// `orders` rise, and there is at least one.
pub(super) fn limits(model: &Solution, orders: &[Solution], tolerance: f64) -> Vec<Limit> {
    let highest = &orders[orders.len() - 1];
    let mesh_errors = highest.errors();
    // Without odd modes a twist has no natural size, so the model's counts too.
    let floors: Vec<f64> = highest
        .floors()
        .into_iter()
        .zip(model.floors())
        .map(|(a, b)| a.max(b))
        .collect();
    let limit = |(index, name): (usize, String)| {
        let values: Option<Vec<(usize, f64)>> = orders
            .iter()
            .map(|solution| solution.case().order().zip(solution.results()[index]))
            .collect();
        let (model, last) = (model.results()[index], highest.results()[index]);
        let floored = last.map_or(f64::NAN, |last| {
            last.abs()
                .max(floors[index])
                .max(f64::MIN_POSITIVE)
                .copysign(last)
        });
        let error = values
            .and_then(|values| error(&values, mesh_errors[index]?, tolerance * floored.abs()));
        let limit = last.filter(|_| error.is_some());
        let size = limit.filter(|_| !is_zero(limit, error)).unwrap_or(floored);
        let limit_error = error.map(|error| error / size.abs());
        let ansatz_error = model
            .zip(limit)
            .map(|(model, limit)| (model - limit) / size + 0.0);
        Limit {
            name,
            model,
            highest: last,
            limit,
            limit_error,
            ansatz_error,
            converged: error.is_some_and(|error| error <= tolerance * floored.abs()),
            absolute_limit_error: error,
            size,
        }
    };
    model
        .case()
        .model()
        .result_names()
        .into_iter()
        .enumerate()
        .map(limit)
        .collect()
}

/// The error of the last of `values`, which are by order; `None` if they show no limit and differ
/// by more than is `negligible`.
fn error(values: &[(usize, f64)], mesh_error: f64, negligible: f64) -> Option<f64> {
    let spread = |end: usize| {
        let (order, last) = values[end];
        // From the last order that is at most half of this one, and over two steps at least.
        let first = values
            .iter()
            .rposition(|&(lower, _)| 2 * lower <= order)?
            .min(end.checked_sub(1)?);
        Some((
            first,
            values[first..end]
                .iter()
                .map(|(_, value)| (value - last).abs())
                .fold(0.0, f64::max),
        ))
    };
    let (half, recent) = spread(values.len() - 1)?;
    let order = |index: usize| values[index].0 as f64;
    let last = order(values.len() - 1);
    let rate = spread(half).map_or(0.0, |(first, earlier)| {
        // The mesh's error is in the spread too, and does not shrink.
        let shrinkage = (recent - 2.0 * mesh_error).max(0.0) / earlier.max(f64::MIN_POSITIVE);
        rate([order(first), order(half), last], shrinkage)
    });
    let spreads = 1.0 / ((last / order(half)).powf(rate) - 1.0);
    let error = spreads.clamp(SETTINGS.least_spreads, SETTINGS.most_spreads) * recent + mesh_error;
    (rate >= SETTINGS.stagnant_rate || error <= negligible).then_some(error)
}

/// The p for which n⁻ᵖ changes from the second order to the third by `shrinkage` times as much as
/// from the first to the second; zero if no positive p does.
fn rate([first, second, third]: [f64; 3], shrinkage: f64) -> f64 {
    let (mut slow, mut fast) = (0.0, SETTINGS.fastest_rate);
    for _ in 0..60 {
        let rate: f64 = 0.5 * (slow + fast);
        let power = |order: f64| order.powf(-rate);
        if power(second) - power(third) > shrinkage * (power(first) - power(second)) {
            slow = rate;
        } else {
            fast = rate;
        }
    }
    slow
}

#[cfg(test)]
mod tests {
    use super::error;

    fn sequence(value: fn(f64) -> f64, highest: usize) -> Vec<(usize, f64)> {
        [1, 2, 3, 4, 5, 6, 8, 10, 12, 16]
            .into_iter()
            .filter(|&order| order <= highest)
            .map(|order| (order, value(order as f64)))
            .collect()
    }

    #[test]
    fn slow_and_wavering_sequences_are_within_their_error() {
        let sequences: [fn(f64) -> f64; 4] = [
            |n| n.powf(-0.5),
            |n| 1.0 / n,
            |n| (2.0 * n).cos() / (n * n),
            |n| (-n).exp() - 0.1 / n.powi(3),
        ];
        for value in sequences {
            for highest in [6, 8, 12, 16] {
                let error = error(&sequence(value, highest), 0.0, 0.0).unwrap();
                assert!(
                    value(highest as f64).abs() <= error * (1.0 + 1e-12),
                    "order {highest}: {error}"
                );
            }
        }
    }

    #[test]
    fn a_sequence_without_a_limit_has_no_error() {
        assert_eq!(error(&sequence(f64::ln, 16), 0.0, 1e-3), None);
        assert_eq!(error(&sequence(f64::sqrt, 12), 0.0, 1e-3), None);
    }
}
