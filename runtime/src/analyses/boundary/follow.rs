//! The steps along a boundary, from its first point to its end.

use super::events::{Bound, Cusp, locate};
use super::refinement::refine;
use super::result::{BoundaryPoint, CriticalKind};
use super::settings::SETTINGS;
use crate::analyses::common::growth::Growth;
use crate::analyses::common::options::Options;
use crate::analyses::trace::result::Ending;
use crate::elements::mesh::state::State;
use crate::numerics::path::{self, Limits, Verdict};
use crate::numerics::stability::{Equilibrium, Stability};
use crate::results::solution::{MeshKind, Solution, Stopwatch};
use crate::solver::accuracy;
use crate::solver::critical_curve::{CriticalPath, CriticalState, Curve};
use crate::solver::progress::Halt;

/// A boundary in progress.
struct Follower<'a> {
    points: Vec<BoundaryPoint>,
    options: &'a Options,
    /// The recovered error that the mesh is adapted to.
    target: f64,
    stopwatch: Stopwatch,
    /// Of the scales of λ and of the state.
    growth: Growth<2>,
}

/// Why the steps cannot go on.
enum Stop {
    Ended(Ending),
    SymmetryBroken,
}

const STALLED: Stop = Stop::Ended(Ending::Stalled);

/// The point `first` and those after `start`, as the parameter called `along` changes, and why they end.
pub(super) fn follow(
    mut curve: Curve<'_, '_>,
    first: BoundaryPoint,
    start: CriticalState,
    along: &str,
    options: &Options,
) -> (Vec<BoundaryPoint>, Ending) {
    let mut follower = Follower {
        points: vec![first],
        options,
        target: options.mesh_tolerance().min(accuracy::SETTINGS.coarsest),
        stopwatch: Stopwatch::start(),
        growth: Growth::new(curve.interval[0], sizes(&curve)),
    };
    let limits = Limits {
        most_steps: SETTINGS.most_steps,
        patience: SETTINGS.patience,
        least_progress: curve.settings.usual_step,
    };
    curve
        .solver()
        .counter
        .announce("following the boundary", Some(start.point.parameter()));
    let (size, mut steps) = (curve.settings.first_step(), CriticalPath(curve));
    let stop = path::follow(&mut steps, start, size, limits, |steps, here, next, _| {
        follower
            .visit(&mut steps.0, here, &next)
            .map_or_else(Verdict::Stop, Verdict::GoOn)
    });
    let ending = match stop.unwrap_or(STALLED) {
        _ if steps.0.solver().counter.halt == Some(Halt::Interrupted) => Ending::Interrupted,
        Stop::Ended(ending) => ending,
        Stop::SymmetryBroken => {
            let last = follower.points.last_mut().expect("there is a first point");
            last.solution.warn(format!("beyond the last point, {along} breaks the symmetry that the bifurcation point needs"));
            Ending::Stalled
        }
    };
    (follower.points, ending)
}

fn sizes(curve: &Curve<'_, '_>) -> [f64; 2] {
    let scales = curve.system.surface.scales;
    [scales.parameter, scales.state]
}

fn kind(curve: &Curve<'_, '_>) -> CriticalKind {
    if curve.system.surface.is_balanced {
        CriticalKind::LimitPoint
    } else {
        CriticalKind::BifurcationPoint
    }
}

impl Follower<'_> {
    /// Adds the point `next` and any cusp before it. Returns the state to go on from.
    fn visit(
        &mut self,
        curve: &mut Curve<'_, '_>,
        here: &CriticalState,
        next: &CriticalState,
    ) -> Result<CriticalState, Stop> {
        if self
            .growth
            .since_last_move(here.point.parameter(), sizes(curve))
            > SETTINGS.unbounded_growth
        {
            return Err(Stop::Ended(Ending::Unbounded));
        }
        // Nothing can be located across a meeting of two stations.
        if !next.has_crossed_meeting {
            self.add_events(curve, here, next)?;
        }
        let next = self.add(curve, next, None)?;
        let ([from, to], along) = (curve.interval, next.point.parameter());
        curve
            .solver()
            .counter
            .announce("following the boundary", Some(along));
        if along == to {
            Err(Stop::Ended(Ending::Reached))
        } else if along == from {
            Err(Stop::Ended(Ending::LeftInterval))
        } else {
            Ok(next)
        }
    }

    /// Adds the cusp or the bound that is between two states, if there is one.
    fn add_events(
        &mut self,
        curve: &mut Curve<'_, '_>,
        here: &CriticalState,
        next: &CriticalState,
    ) -> Result<(), Stop> {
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
            let state = locate(curve, &bound, &ends).ok_or(STALLED)?;
            self.add(curve, &state, None)?;
            return Err(Stop::Ended(Ending::LeftInterval));
        }
        if kind(curve) == CriticalKind::LimitPoint
            && let Some(cusp) = Cusp::between(curve, &here.point, &next.point)
        {
            let state = locate(curve, &cusp, &ends).ok_or(STALLED)?;
            self.add(curve, &state, Some(&cusp))?;
        }
        Ok(())
    }

    /// Adds a point or a `cusp`, which is refined unless the mesh is fixed. Returns it on the mesh to go on with.
    fn add(
        &mut self,
        curve: &mut Curve<'_, '_>,
        state: &CriticalState,
        cusp: Option<&Cusp>,
    ) -> Result<CriticalState, Stop> {
        let kind = cusp.map_or(kind(curve), |_| CriticalKind::Cusp);
        if self.options.elements.is_some() {
            self.push(curve, state, kind, None);
            return Ok(state.clone());
        }
        let tolerance = self.options.mesh_tolerance();
        let refined = refine(curve, state, cusp, tolerance, &mut self.target).ok_or(STALLED)?;
        if kind == CriticalKind::BifurcationPoint && refined.fine.imperfection[0] > tolerance {
            return Err(Stop::SymmetryBroken);
        }
        self.push(
            curve,
            &refined.fine,
            kind,
            Some((refined.error, refined.coarse.state())),
        );
        Ok(refined.coarse)
    }

    /// Adds `state` as it is. If it has been `refined`, that gives its error and its state on the coarser mesh.
    fn push(
        &mut self,
        curve: &mut Curve<'_, '_>,
        state: &CriticalState,
        kind: CriticalKind,
        refined: Option<(f64, State)>,
    ) {
        let [value, along] = state.parameters();
        // Near λ = 0 the tolerance applied to a size larger than λ.
        let share = curve.system.size_of(value) / curve.system.surface.scales.size_of(value);
        let error = refined.as_ref().map(|(error, _)| error * share);
        let solver = curve.solver_at(state);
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
