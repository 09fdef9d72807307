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
use super::branch::Problems;
use crate::elements::problem::{Problem, Spring};
use crate::numerics::continuation::Continuation;
use crate::numerics::equations::Equations;
use crate::numerics::stability::Equilibrium;
use crate::numerics::step_size::StepSize;

/// A localized fold that travels far needs more steps than this, and the search then gives up.
const MOST_STEPS: usize = 400;
/// Only the end of the branch is wanted, so a step may be this long.
const LONGEST_STEP: f64 = 0.25;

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
        let mut settings = self.arclength_settings();
        settings.step.longest = LONGEST_STEP;
        // At w = 1 the spring is as stiff as the strip's stiffest parts.
        let mut branch = Continuation::new(self, Problems(&pulled), [0.0, 1.0], settings);
        let mut step = StepSize::new(0.1 * LONGEST_STEP, settings.step);
        let mut here = branch.start(from, 0.0, size, step.length);
        for _ in 0..MOST_STEPS {
            here = here.and_then(|point| branch.advance(&point, &mut step, |_, _| true));
            match &here {
                Some(point) if point.parameter() > 0.0 => branch.rescale(point),
                _ => break,
            }
        }
        self.system.set(&free);
        here.filter(|point| point.parameter() == 0.0)
            .map(|point| point.state().to_vec())
    }
}
