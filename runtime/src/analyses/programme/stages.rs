//! Loading in stages: a trace of the time goes from each jump or kink of the parameters to the next.

use crate::analyses::common::options::Options;
use crate::analyses::common::search::Search;
use crate::error::{Error, Result};
use crate::model::settings::TIME;
use crate::model::timeline::{Timeline, is_jump};
use crate::results::solution::Solution;
use crate::setup::case::Case;
use crate::solver::load_path::Policy;
use crate::solver::settle::Wanted;

/// A stretch of the traced parameter on which the problem is smooth.
pub(super) struct Stage {
    /// It gives the problems on the stretch, and a little beyond it.
    pub case: Case,
    pub from: f64,
    pub to: f64,
}

impl Case {
    /// Whether `parameter` is the time.
    pub(super) fn is_time(&self, parameter: &str) -> bool {
        parameter == TIME && self.settings().time().is_some()
    }

    /// The stages on the way of a `parameter` from one value to another. Only the time can have several.
    pub(super) fn stages(&self, parameter: &str, [from, to]: [f64; 2]) -> Result<Vec<Stage>> {
        if !self.is_time(parameter) {
            return Ok(vec![Stage {
                case: self.clone(),
                from,
                to,
            }]);
        }
        let mut pieces = Timeline::new(&self.settings(), [from.min(to), from.max(to)])?.pieces;
        if to < from {
            pieces.reverse();
            pieces.iter_mut().for_each(|piece| piece.reverse());
        }
        if let Some([_, end]) = pieces.last_mut() {
            *end = to;
        }
        let stage = |[from, to]: [f64; 2]| Stage {
            case: self.smooth_from(0.5 * (from + to)),
            from,
            to,
        };
        Ok(pieces.into_iter().map(stage).collect())
    }
}

impl Stage {
    /// The first state of this stage, if the parameters jump on the way from the `last` state before it.
    pub(super) fn after_jump(
        &self,
        last: &Solution,
        options: &Options,
    ) -> Result<Option<Solution>> {
        let (before, end) = (&last.case().rod, self.case.with(&[(TIME, self.to)])?.rod);
        let after = self
            .case
            .with(&[(TIME, self.from)])?
            .rod
            .with_resisted(before.resisted.clone());
        let jumps =
            |index: usize| is_jump([before.p()[index], after.p()[index]], end.p()[index].abs());
        if !(0..before.theory().parameters.len()).any(jumps) {
            return Ok(None);
        }
        let policy = if options.snap {
            Policy::SnapToStable
        } else {
            Policy::StayOnBranch
        };
        let (mut search, start) = Search::near(last, before, options);
        let mut jump = || {
            let lost = || {
                Error::NoSolution(
                    "the state before a jump in the parameters is singular".to_owned(),
                )
            };
            let strip = search
                .solver
                .equilibrium_from(&start, Wanted::ANY)
                .ok_or_else(lost)?;
            let strip = search.follow_parameters([before, &after], policy, strip.into())?;
            search.rod = after.clone();
            search.finish(strip, policy)
        };
        jump().map(Some).map_err(|error| search.real_cause(error))
    }
}
