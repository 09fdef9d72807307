//! The derivatives of a solution's results.

use super::linearised::at_regular_point;
use super::rates::{Coarse, sensitivities};
use super::readings::Results;
use crate::analyses::common::options::Options;
use crate::error::{Error, Result};
use crate::results::solution::Solution;

/// In a state with a neutral mode, a derivative is given only if its error is known to be below this share of it.
const RESOLVED: f64 = 0.1;

impl Solution {
    /// Adds the derivatives that the `options` ask for.
    pub(crate) fn add_sensitivities(&mut self, options: &Options) -> Result<()> {
        let parameters = &options.sensitive_to(self.case())?;
        if parameters.is_empty() {
            return Ok(());
        } else if options.watch.asks_to_stop(
            "differentiating",
            self.case().fields().len(),
            self.elements(),
        ) {
            return Err(Error::Interrupted);
        }
        let results = Results::of(self);
        let rates = |state| at_regular_point(self.case(), state, &results, parameters);
        let coarse = self.least_error().map(|least_error| Coarse {
            rates: rates(self.coarse_state()),
            least_error,
        });
        let mut found = sensitivities(
            &results.names,
            parameters,
            &rates(&self.state),
            coarse.as_ref(),
        );
        for sensitivity in found.iter_mut().filter(|_| self.neutral_modes() > 0) {
            if sensitivity.value.is_some_and(|value| {
                sensitivity
                    .error
                    .is_none_or(|error| error > RESOLVED * value.abs())
            }) {
                (sensitivity.value, sensitivity.error) = (None, None);
                sensitivity.obstacle = Some("the state can move along a neutral mode".to_owned());
            }
        }
        self.history.sensitivities = found;
        Ok(())
    }
}
