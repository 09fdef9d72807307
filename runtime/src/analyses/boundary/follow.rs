//! The steps along a boundary, from its first point to its end.

use super::events::{Bound, Cusp, locate};
use super::refinement::refine;
use super::result::{BoundaryPoint, CriticalKind};
use crate::analyses::common::options::Options;
use crate::analyses::trace::result::Ending;
use crate::elements::mesh::state::State;

use crate::solver::refinement::COARSEST;

use crate::numerics::stability::{Equilibrium, Stability};
use crate::numerics::step_size::StepSize;
use crate::results::solution::{MeshKind, Solution, Stopwatch};
use crate::solver::critical_curve::{CriticalState, Curve};
use crate::solver::meetings::Advance;
use crate::solver::progress::Halt;

pub(super) const MOST_POINTS: usize = 2000;
/// The first step, as a share of the longest.
pub(super) const FIRST_STEP: f64 = 0.5;
/// The boundary is unbounded if λ or the state grows by this factor, while μ covers less than this share of its way.
const UNBOUNDED_GROWTH: f64 = 1e3;
const NOTICEABLE: f64 = 0.01;

/// A boundary in progress.
pub(super) struct Follower<'a, 'b> {
    pub curve: Curve<'a, 'b>,
    pub points: Vec<BoundaryPoint>,
    options: &'a Options,
    /// The recovered error that the mesh is adapted to.
    target: f64,
    stopwatch: Stopwatch,
}

/// Why the steps cannot go on.
enum Stop {
    Ended(Ending),
    SymmetryBroken,
}

const STALLED: Stop = Stop::Ended(Ending::Stalled);

impl<'a, 'b> Follower<'a, 'b> {
    pub(super) fn new(curve: Curve<'a, 'b>, first: BoundaryPoint, options: &'a Options) -> Self {
        Self {
            curve,
            points: vec![first],
            options,
            target: options.mesh_tolerance().min(COARSEST),
            stopwatch: Stopwatch::start(),
        }
    }

    /// Adds the points after `start`, as the parameter called `along` changes.
    pub(super) fn follow(&mut self, start: CriticalState, along: &str) -> Ending {
        let stop = self.take_steps(start);
        if self.curve.solver().counter.halt == Some(Halt::Interrupted) {
            return Ending::Interrupted;
        }
        match stop {
            Stop::Ended(ending) => ending,
            Stop::SymmetryBroken => {
                let last = self.points.last_mut().expect("there is a first point");
                last.solution.warn(format!("beyond the last point, {along} breaks the symmetry that the bifurcation point needs"));
                Ending::Stalled
            }
        }
    }

    fn take_steps(&mut self, mut here: CriticalState) -> Stop {
        let settings = self.curve.settings.step;
        let mut step = StepSize::new(FIRST_STEP * settings.longest, settings);
        let [from, to] = self.curve.interval;
        // The value of μ when it last moved noticeably, and the sizes of λ and of the state there.
        let mut last_move = (f64::INFINITY, [0.0; 2]);
        while self.points.len() < MOST_POINTS {
            self.curve.go_on_from(&here);
            let (along, scales) = (here.point.parameter(), self.curve.system.surface.scales);
            let sizes = [scales.parameter, scales.state];
            if (along - last_move.0).abs() > NOTICEABLE * (along - from).abs() {
                last_move = (along, sizes);
            } else if (0..2).any(|which| sizes[which] > UNBOUNDED_GROWTH * last_move.1[which]) {
                return Stop::Ended(Ending::Unbounded);
            }
            self.curve
                .solver()
                .counter
                .announce("following the boundary", Some(along));
            here = match self.take_step(&here, &mut step) {
                Ok(next) => next,
                Err(stop) => return stop,
            };
            if here.point.parameter() == to {
                return Stop::Ended(Ending::Reached);
            } else if here.point.parameter() == from {
                return Stop::Ended(Ending::LeftInterval);
            }
        }
        STALLED
    }

    /// Adds the next point and any cusp before it. Returns the state to go on from.
    fn take_step(
        &mut self,
        here: &CriticalState,
        step: &mut StepSize,
    ) -> Result<CriticalState, Stop> {
        let advance = self.curve.advance_or_cross(&here.point, step, |_, _| true);
        let next = match advance.ok_or(STALLED)? {
            Advance::Stepped(point) => self.curve.critical_state(point),
            Advance::Crossed(point) => {
                let next = self.curve.critical_state(point);
                return self.add(&next, None);
            }
        };
        let (value, ends) = (
            next.parameters()[0],
            [here.point.clone(), next.point.clone()],
        );
        if let Some([low, high]) = self.options.within
            && !(low..=high).contains(&value)
        {
            let bound = Bound {
                value: value.clamp(low, high),
                is_upper: value > high,
            };
            let state = locate(&mut self.curve, &bound, &ends).ok_or(STALLED)?;
            self.add(&state, None)?;
            return Err(Stop::Ended(Ending::LeftInterval));
        }
        if self.kind() == CriticalKind::LimitPoint
            && let Some(cusp) = Cusp::between(&self.curve, &here.point, &next.point)
        {
            let state = locate(&mut self.curve, &cusp, &ends).ok_or(STALLED)?;
            self.add(&state, Some(&cusp))?;
        }
        self.add(&next, None)
    }

    fn kind(&self) -> CriticalKind {
        if self.curve.system.surface.is_balanced {
            CriticalKind::LimitPoint
        } else {
            CriticalKind::BifurcationPoint
        }
    }

    /// Adds a point or a `cusp`, which is refined unless the mesh is fixed. Returns it on the mesh to go on with.
    fn add(&mut self, state: &CriticalState, cusp: Option<&Cusp>) -> Result<CriticalState, Stop> {
        let kind = cusp.map_or(self.kind(), |_| CriticalKind::Cusp);
        if self.options.elements.is_some() {
            self.push(state, kind, None);
            return Ok(state.clone());
        }
        let tolerance = self.options.mesh_tolerance();
        let refined =
            refine(&mut self.curve, state, cusp, tolerance, &mut self.target).ok_or(STALLED)?;
        if kind == CriticalKind::BifurcationPoint && refined.fine.imperfection[0] > tolerance {
            return Err(Stop::SymmetryBroken);
        }
        self.push(
            &refined.fine,
            kind,
            Some((refined.error, refined.coarse.state())),
        );
        Ok(refined.coarse)
    }

    /// Adds `state` as it is. If it has been `refined`, that gives its error and its state on the coarser mesh.
    fn push(&mut self, state: &CriticalState, kind: CriticalKind, refined: Option<(f64, State)>) {
        let [value, along] = state.parameters();
        // Near λ = 0 the tolerance applied to a size larger than λ.
        let share =
            self.curve.system.size_of(value) / self.curve.system.surface.scales.size_of(value);
        let error = refined.as_ref().map(|(error, _)| error * share);
        self.curve.return_to(state);
        let solver = self.curve.solver();
        let mesh = refined.map_or(MeshKind::Fixed, |(error, coarse)| MeshKind::Refined {
            error,
            coarse,
        });
        let history = self.stopwatch.lap(solver.counter.iterations, mesh);
        let equilibrium = Equilibrium {
            u: state.state().unknowns,
            stability: Stability {
                unstable: state.unstable,
                neutral: 1,
            },
        };
        let solution = Solution::new(&mut solver.system, equilibrium, history);
        self.points.push(BoundaryPoint {
            value,
            along,
            kind,
            error,
            solution,
        });
    }
}
