//! From a count of pivots to a verdict. An eigenvalue that is zero within its error is neutral, and
//! counts as neither stable nor unstable.

use serde::{Deserialize, Serialize};

use super::eigen::{Eigenpair, count_below, inverse_iteration, nearest_zero};
use super::newton::Solver;
use super::vectors::plus_scaled;

/// An eigenvalue below this share of its mode's own stiffness is the round-off of terms that cancel.
const ROUND_OFF: f64 = 1e-13;
/// An eigenvalue is only Newton's error if one more step changes it by this share.
const NEWTON_ERROR: f64 = 0.5;
/// Neutral modes are counted within this many times the error, to keep the counts clear of them.
const MARGIN: f64 = 4.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Verdict {
    pub unstable: usize,
    pub neutral: usize,
}

impl Verdict {
    pub(crate) const STABLE: Self = Self {
        unstable: 0,
        neutral: 0,
    };

    /// From the pivots alone.
    pub(crate) fn counted(unstable: usize) -> Self {
        Self {
            unstable,
            neutral: 0,
        }
    }
}

/// An equilibrium on the solver's present mesh.
#[derive(Clone)]
pub(crate) struct Found {
    pub q: Vec<f64>,
    pub verdict: Verdict,
}

impl Solver {
    /// The round-off in an eigenvalue.
    pub(crate) fn round_off(&self, pair: &Eigenpair) -> f64 {
        ROUND_OFF * self.system.metric.dot(&pair.mode, &pair.mode)
    }

    /// The verdict at `q`, where the pivots gave `counted` and a state nearby has the verdict `before`.
    /// A change of the count is believed only once it is not that of a neutral mode.
    pub(crate) fn verdict(&mut self, q: &[f64], counted: usize, before: Verdict) -> Verdict {
        if Verdict::counted(counted) == before || self.tether.is_some() {
            return Verdict::counted(counted);
        }
        self.examine(q).unwrap_or(Verdict::counted(counted))
    }

    /// The verdict on the present mesh, allowing for round-off and for Newton's error.
    pub(crate) fn examine(&mut self, q: &[f64]) -> Option<Verdict> {
        let counted = count_below(&mut self.system, q, 0.0).ok()?;
        // Both estimates start from this, so that what changes below is the eigenvalue and not its estimate.
        let rough = nearest_zero(&mut self.system);
        let here = inverse_iteration(&mut self.system, rough.mode.clone());
        let mut error = self.round_off(&here);
        if here.value.abs() > error {
            let mut step = self.system.zero();
            self.system.newton_step(q, &mut step);
            self.system
                .linearise(&plus_scaled(q, 1.0, &step), Some(&step));
            let polished = self.system.factor().map_or(0.0, |_| {
                inverse_iteration(&mut self.system, rough.mode).value
            });
            if (polished - here.value).abs() < NEWTON_ERROR * here.value.abs() {
                return Some(Verdict::counted(counted));
            }
            error = here.value.abs();
        }
        self.verdict_within(q, error)
    }

    /// The verdict at `q` if eigenvalues are known to `error`.
    pub(crate) fn verdict_within(&mut self, q: &[f64], error: f64) -> Option<Verdict> {
        let unstable = count_below(&mut self.system, q, -MARGIN * error).ok()?;
        let not_stable = count_below(&mut self.system, q, MARGIN * error).ok()?;
        Some(Verdict {
            unstable,
            neutral: not_stable.saturating_sub(unstable),
        })
    }
}
