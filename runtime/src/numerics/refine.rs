//! Refining the mesh until the results are as accurate as asked, and the verdict is sure.
//!
//! The mesh is adapted to the recovered error and to the soft waves, and then halved. Tip values and
//! energies converge with the fourth power of the element size or faster, so the halved mesh's error
//! is at most about 1/15 of their change. The estimate takes 1/3, to allow for layers that are
//! barely resolved. The eigenvalue nearest zero is judged by its change in the same way.

use super::accuracy::{Assessment, Gauges, SHARE_OF_CHANGE};
use super::descent::NoMinimum;
use super::eigen::{Eigenpair, inverse_iteration, nearest_zero};
use super::homotopy::Policy;
use super::newton::{Goal, Newton, Solver};
use super::stability::{Found, Verdict};
use crate::elements::basis::Degree;
use crate::elements::mesh::Mesh;
use crate::elements::state::State;

/// Extreme curvatures converge more slowly than the tolerance's quantities. No tolerance lets the
/// recovered error, as a share of the energy, exceed this.
const COARSEST: f64 = 1e-4;
/// On cubics, results are usually some times further off than the energy, and a second round costs more than
/// a first that is somewhat too fine.
const FIRST_AIM: f64 = 0.2;
/// Each round cuts the error many times over, so a tolerance that needs more is below round-off.
pub(crate) const MOST_ROUNDS: usize = 10;
/// A state that changes by more than this share on another mesh is another state.
const SAME_STATE: f64 = 0.25;

/// An equilibrium that meets the tolerance.
pub(crate) struct Refined {
    pub found: Found,
    pub error: f64,
    /// The same equilibrium on elements twice as long.
    pub coarse: State,
}

/// Why a refinement failed.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Unrefined {
    /// The equilibrium is not there on a finer mesh.
    Vanished,
    /// It is there, but unstable, and the policy is to stay stable.
    Unstable,
    NoMinimum(NoMinimum),
    /// With the least error that was reached, and the most elements that are allowed.
    Tolerance {
        best: f64,
        most: usize,
    },
}

/// An equilibrium on one mesh, with what is needed to compare it with the next.
struct Level {
    state: State,
    verdict: Verdict,
    assessment: Assessment,
    softest: Eigenpair,
}

impl Solver {
    /// The same equilibrium on another mesh.
    pub(crate) fn transfer(
        &mut self,
        state: &State,
        verdict: Verdict,
        mesh: Mesh,
        policy: Policy,
    ) -> Result<Found, Unrefined> {
        self.transfer_for(Goal::Tolerance, (state, verdict), mesh, policy)
    }

    fn transfer_for(
        &mut self,
        goal: Goal,
        (state, verdict): (&State, Verdict),
        mesh: Mesh,
        policy: Policy,
    ) -> Result<Found, Unrefined> {
        let start = self.remesh(state, mesh);
        let mut q = start.clone();
        let result = self
            .newton(
                &mut q,
                Newton {
                    goal,
                    ..Newton::up_to(15)
                },
            )
            .ok();
        let near = result.filter(|_| {
            self.system.metric.distance(&start, &q) <= SAME_STATE * self.system.metric.norm(&start)
        });
        match (
            near.map(|result| self.verdict(&q, result.unstable_modes, verdict)),
            policy,
        ) {
            (Some(verdict), _) if verdict.unstable == 0 => Ok(Found { q, verdict }),
            (Some(verdict), Policy::StayOnBranch) => Ok(Found { q, verdict }),
            (_, Policy::FallToStable) => self.descend(&start).map_err(Unrefined::NoMinimum),
            (Some(_), _) => Err(Unrefined::Unstable),
            (None, _) => Err(Unrefined::Vanished),
        }
    }

    /// Solves on `mesh`. The softest mode starts from that of a `coarser` level.
    fn level(
        &mut self,
        from: (&State, Verdict),
        mesh: Mesh,
        coarser: Option<&Level>,
        policy: Policy,
        gauges: Gauges<'_>,
    ) -> Result<Level, Unrefined> {
        let goal = if coarser.is_some() {
            Goal::Again
        } else {
            Goal::Tolerance
        };
        let Found { q, verdict } = self.transfer_for(goal, from, mesh, policy)?;
        // After a closer look at a verdict, the factors may be those of a shifted Hessian.
        if verdict != from.1 || verdict.neutral > 0 || policy == Policy::FallToStable {
            self.system.linearise(&q, None);
            self.system.factor().map_err(|_| Unrefined::Vanished)?;
        }
        let softest = match coarser {
            None => nearest_zero(&mut self.system),
            Some(Level { state, softest, .. }) => {
                let mode = State {
                    mesh: state.mesh.clone(),
                    unknowns: softest.mode.clone(),
                };
                let start = mode.on(self.system.mesh(), self.system.rod().length());
                inverse_iteration(&mut self.system, start)
            }
        };
        let state = self.system.state(q);
        Ok(Level {
            assessment: Assessment::new(&mut self.system, &state, gauges),
            state,
            verdict,
            softest,
        })
    }

    fn halve(
        &mut self,
        coarse: &Level,
        policy: Policy,
        gauges: Gauges<'_>,
    ) -> Result<Level, Unrefined> {
        self.level(
            (&coarse.state, coarse.verdict),
            coarse.state.mesh.split(2),
            Some(coarse),
            policy,
            gauges,
        )
    }

    /// Returns the equilibrium on a mesh that meets `tolerance`.
    pub(crate) fn refine(
        &mut self,
        found: Found,
        policy: Policy,
        tolerance: f64,
        gauges: Gauges<'_>,
    ) -> Result<Refined, Unrefined> {
        self.meter.announce("refining the mesh", None);
        let most = self.most_elements();
        // The recovered error to aim for before halving.
        let aim = if self.system.mesh().degree() == Degree::Cubic {
            FIRST_AIM
        } else {
            1.0
        };
        let mut target = (aim * tolerance).min(COARSEST);
        let mut best = f64::INFINITY;
        let (mut state, mut verdict) = (self.system.state(found.q), found.verdict);
        let mut errors = Assessment::of_mesh(&mut self.system, &state).errors;
        for _ in 0..MOST_ROUNDS {
            let mesh = self.mesh_for(&state, &errors, target);
            if 2 * mesh.elements() > most {
                break;
            }
            let coarse = self.level((&state, verdict), mesh, None, policy, gauges)?;
            let fine = self.halve(&coarse, policy, gauges)?;
            let (error, recovered) = (
                fine.assessment.error(&coarse.assessment),
                fine.assessment.recovered(),
            );
            if error <= tolerance && recovered <= COARSEST {
                return self.settle_verdict([coarse, fine], policy, gauges);
            }
            best = best.min(error);
            let halving = 2.0_f64.powf(fine.state.mesh.degree().rate());
            target = target.min(halving * recovered) * (0.5 * tolerance / error).clamp(1e-3, 0.5);
            (state, verdict, errors) = (fine.state, fine.verdict, fine.assessment.errors);
        }
        Err(Unrefined::Tolerance { best, most })
    }

    /// Halves the mesh further while the sign of an eigenvalue is in doubt. One that is still zero
    /// within its error after that is neutral.
    fn settle_verdict(
        &mut self,
        [mut coarse, mut fine]: [Level; 2],
        policy: Policy,
        gauges: Gauges<'_>,
    ) -> Result<Refined, Unrefined> {
        /// So much gain in accuracy is always sought, and the square of it at most.
        const GAIN: f64 = 256.0;
        let (halving, mut gained) = (2.0_f64.powf(fine.state.mesh.degree().rate()), 1.0);
        loop {
            let (value, change) = (
                fine.softest.value.abs(),
                (fine.softest.value - coarse.softest.value).abs(),
            );
            let round_off = self.round_off(&fine.softest);
            // The inverse iteration is rough, so only a change that is large beside the value counts.
            let is_sure = fine.verdict == coarse.verdict && change < value && value > round_off;
            let is_zero = fine.verdict.neutral > 0 && fine.verdict == coarse.verdict;
            if is_sure || is_zero {
                break;
            }
            // A true zero would be no more than what a halving leaves of the error.
            let may_be_zero = value * halving <= 2.0 * change;
            if gained >= if may_be_zero { GAIN } else { GAIN * GAIN }
                || value <= round_off
                || 2 * fine.state.mesh.elements() > self.most_elements()
            {
                let error = SHARE_OF_CHANGE * change + round_off;
                if value <= error {
                    fine.verdict = self
                        .verdict_within(&fine.state.unknowns, error)
                        .unwrap_or(fine.verdict);
                }
                break;
            }
            gained *= halving;
            let finer = self.halve(&fine, policy, gauges)?;
            coarse = std::mem::replace(&mut fine, finer);
        }
        let error = fine.assessment.error(&coarse.assessment);
        Ok(Refined {
            found: Found {
                q: fine.state.unknowns,
                verdict: fine.verdict,
            },
            error,
            coarse: coarse.state,
        })
    }
}
