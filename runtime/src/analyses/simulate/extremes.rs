//! The extremes of one quantity, and its first zero, from its values at the ends of the steps.

use super::result::Occurrence;

/// A time and a value.
type Sample = [f64; 2];

#[derive(Clone, Default)]
pub(super) struct Extremes {
    /// The last two samples, while the quantity has been smooth.
    recent: Vec<Sample>,
    least_and_greatest: Option<[Sample; 2]>,
    first_zero: Option<f64>,
}

/// The vertex of the parabola through three samples, if the middle one is the highest or the lowest.
fn vertex([[t0, f0], [t1, f1], [t2, f2]]: [Sample; 3]) -> Option<Sample> {
    let (before, after) = ((f1 - f0) / (t1 - t0), (f2 - f1) / (t2 - t1));
    let curvature = (after - before) / (t2 - t0);
    let slope = before + curvature * (t1 - t0);
    let value = f1 - 0.25 * slope * slope / curvature;
    // A quantity that only touches zero, as a kinetic energy does, must not be taken past it.
    (before * after < 0.0).then(|| {
        [
            t1 - 0.5 * slope / curvature,
            if value * f1 > 0.0 { value } else { 0.0 },
        ]
    })
}

impl Extremes {
    pub(super) fn add(&mut self, sample @ [time, value]: Sample) {
        if !value.is_finite() {
            return self.restart();
        }
        if let Some(&[last_time, last]) = self
            .recent
            .last()
            .filter(|[_, last]| *last != 0.0 && last * value <= 0.0)
        {
            self.first_zero
                .get_or_insert(last_time + (time - last_time) * last / (last - value));
        }
        let between = match self.recent[..] {
            [first, second] => vertex([first, second, sample]),
            _ => None,
        };
        for found in between.into_iter().chain([sample]) {
            let [least, greatest] = self.least_and_greatest.get_or_insert([found; 2]);
            if found[1] < least[1] {
                *least = found;
            } else if found[1] > greatest[1] {
                *greatest = found;
            }
        }
        self.recent = self
            .recent
            .last()
            .copied()
            .into_iter()
            .chain([sample])
            .collect();
    }

    /// The quantity may jump or kink before the next sample.
    pub(super) fn restart(&mut self) {
        self.recent.clear();
    }

    /// The least and the greatest value. `error` takes a difference from those of a `coarser` run to an error.
    pub(super) fn least_and_greatest(
        &self,
        coarser: Option<&Self>,
        error: impl Fn(f64) -> f64,
    ) -> Option<[Occurrence; 2]> {
        let (found, others) = (
            self.least_and_greatest?,
            coarser.and_then(|coarser| coarser.least_and_greatest),
        );
        Some([0, 1].map(|which| {
            let [t_error, value_error] = [0, 1]
                .map(|part| others.map(|others| error(found[which][part] - others[which][part])));
            Occurrence {
                t: found[which][0],
                t_error,
                value: found[which][1] + 0.0,
                error: value_error,
            }
        }))
    }

    /// The same for the first zero.
    pub(super) fn first_zero(
        &self,
        coarser: Option<&Self>,
        error: impl Fn(f64) -> f64,
    ) -> Option<Occurrence> {
        let t = self.first_zero?;
        let t_error = coarser
            .and_then(|coarser| coarser.first_zero)
            .map(|other| error(t - other));
        Some(Occurrence {
            t,
            t_error,
            value: 0.0,
            error: Some(0.0),
        })
    }
}
