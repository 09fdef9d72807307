//! The saddle that lies between two stable states.
//!
//! A spring of stiffness w pulls the strip from one state towards the other, uₜ:
//!
//! ```text
//! R(u) + w S (u − uₜ) = 0.
//! ```
//!
//! Under a stiff spring uₜ is the only solution, and it is on a branch of its own. So the branch that leaves the first
//! state must turn at a limit point and come back to w = 0, where it is another equilibrium of the strip itself. This is a
//! fixed-point homotopy; see Allgower and Georg, *Introduction to Numerical Continuation Methods*, chapter 11.

use super::Solver;
use super::family::Problems;
use crate::elements::problem::{Problem, Spring};
use crate::numerics::continuation::Continuation;
use crate::numerics::equations::Equations;
use crate::numerics::path::{self, Limits, Verdict};
use crate::numerics::point::Point;
use crate::numerics::stability::Equilibrium;
use crate::numerics::step_size::StepSize;

/// How the branch to a saddle is followed.
struct Settings {
    /// A localized fold that travels far needs more steps than this, and the search then gives up.
    most_steps: usize,
    /// Only the end of the branch is wanted, so a step may be this long.
    usual_step: f64,
}

const SETTINGS: Settings = Settings {
    most_steps: 600,
    usual_step: 0.25,
};

impl Solver {
    /// The next equilibrium on the way `from` one stable state `to` another, if it is found.
    pub(crate) fn saddle_between(&mut self, from: &Equilibrium, to: &[f64]) -> Option<Vec<f64>> {
        let (free, size) = (self.system.problem().clone(), self.size(&from.u));
        let pulled = |weight: f64| {
            let spring = Some(Spring {
                weight,
                towards: to.into(),
            });
            Some(Problem {
                spring,
                ..free.clone()
            })
        };
        let mut settings = self.settings().arclength;
        settings.usual_step = SETTINGS.usual_step;
        // At w = 1 the spring is as stiff as the strip's stiffest parts.
        let mut branch = Continuation::new(self, Problems(&pulled), [0.0, 1.0], settings);
        let visit = |_: &mut _, _: &Point, next: Point, _: &StepSize| match next.parameter() {
            0.0 => Verdict::Stop(next.state().to_vec()),
            _ => Verdict::GoOn(next),
        };
        let saddle = branch.start(from, 0.0, size).and_then(|start| {
            path::follow(
                &mut branch,
                start,
                settings.first_step(),
                Limits::steps(SETTINGS.most_steps),
                visit,
            )
            .ok()
        });
        self.system.set_spring(None);
        saddle
    }
}
