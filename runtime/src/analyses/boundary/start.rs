//! From the critical point that a trace has found to the first point of its boundary.

use super::follow::{FIRST_STEP, Follower, MOST_POINTS};
use super::result::{Boundary, BoundaryPoint, CriticalKind};
use crate::analyses::common::options::Options;
use crate::elements::problem::Problem;
use crate::elements::system::System;
use crate::error::{Error, Result};
use crate::math::vectors::{plus_scaled, scaled};
use crate::number::Number;
use crate::numerics::continuation::Continuation;
use crate::numerics::eigen;
use crate::numerics::equations::{Eigenproblem, Equations};
use crate::numerics::extended::{Extended, SecondParameter};
use crate::numerics::point::{Point, join};
use crate::numerics::stability::{Equilibrium, Stability};
use crate::numerics::surface::joined;
use crate::setup::case::Case;
use crate::solver::Solver;
use crate::solver::critical_curve::{CriticalState, Curve, ProblemsOfTwo};
use crate::solver::meetings::{Stations, are_arranged_alike};
use crate::solver::progress::{Halt, IterationCounter};

/// This is enough for every point, on all its meshes.
const ITERATIONS_PER_POINT: usize = 200;

/// The first guess is this share of the state away from the critical point, where nothing could be solved.
const BESIDE: f64 = 1e-4;

/// The way that each parameter goes: λ went from its start to the first critical point, and μ is to go from its start to a target.
pub(super) struct Ways {
    pub names: [&'static str; 2],
    pub start: f64,
    pub target: f64,
}

/// Follows the critical point `first` as μ goes to its target.
pub(super) fn follow_boundary(
    first: BoundaryPoint,
    ways: &Ways,
    options: &Options,
) -> Result<Boundary> {
    let ([parameter, along], [from, to]) = (ways.names, [first.along, ways.target]);
    let case = first.solution.case().clone();
    let problems = |[first, second]: [f64; 2]| {
        let rod = case.with(&[(parameter, first), (along, second)]).ok()?.rod;
        Some(Problem::whole(
            &rod.with_resisted(case.rod.resisted.clone()),
        ))
    };
    let interval = [
        clear_of_meeting(&case, along, [from, to]),
        clear_of_meeting(&case, along, [to, from]),
    ];
    let (begin, state) = (
        case.with(&[(along, interval[0])])?,
        first.solution.coarse_state(),
    );
    let mesh = if interval[0] == from {
        state.mesh.clone()
    } else {
        state.mesh.with_stations(&begin.rod.values.stations().spans)
    };
    let rod = begin.rod.with_resisted(case.rod.resisted.clone());
    let mut solver = Solver::new(
        System::new(&Problem::whole(&rod), mesh),
        options.newton_tolerance(),
        IterationCounter::new(&options.watch, ITERATIONS_PER_POINT * MOST_POINTS),
    );
    let (u, settings) = (
        state.on(solver.system.mesh(), rod.length()),
        solver.arclength_settings(),
    );
    let is_limit_point = first.kind == CriticalKind::LimitPoint;
    let values = [first.value, interval[0]];
    let mut extended = Extended::new(
        &mut solver,
        ProblemsOfTwo(&problems),
        is_limit_point,
        [ways.start, first.value],
        &settings.corrector,
    );
    let mut follower = Follower::new(
        Continuation::new(&mut extended, SecondParameter, interval, settings),
        first,
        options,
    );

    let curve = &mut follower.curve;
    let mut start = first_state(curve, &u, values).ok_or_else(|| no_start(curve, ways))?;
    if !is_limit_point && breaks_symmetry(curve, &start, options) {
        start = imperfect_state(curve, &start, ways)?;
    }
    let ending = follower.follow(start, along);
    Ok(Boundary {
        parameter,
        along,
        points: follower.points,
        ending,
    })
}

/// The value `end` of the parameter `along`. If two stations meet there, a mesh cannot follow them, and this is a value
/// a little towards the `other` end instead.
fn clear_of_meeting(case: &Case, along: &str, [end, other]: [f64; 2]) -> f64 {
    let near = end + <Curve<'_, '_>>::CLEARANCE * (other - end);
    let [at_end, beside] = [end, near].map(|value| case.with(&[(along, value)]));
    // With another λ the problem may be defined there after all, which the steps will show.
    match (at_end, beside) {
        (Ok(at_end), Ok(beside)) if !are_arranged_alike(&at_end.rod, &beside.rod) => near,
        _ => end,
    }
}

/// Whether μ, over its whole way, would make an imperfection that matters. One that shrinks on a finer mesh is only
/// that of a mesh which is not quite symmetric.
fn breaks_symmetry(curve: &mut Curve<'_, '_>, start: &CriticalState, options: &Options) -> bool {
    let ([from, to], rate) = (curve.interval, start.imperfection[1]);
    if rate * (to - from).abs() <= options.newton_tolerance() {
        return false;
    }
    curve.go_on_from(start);
    let finer = curve.transfer(start, start.mesh.split(2), false);
    finer.is_some_and(|state| state.imperfection[1] > 0.5 * rate)
}

/// The critical state that is near `u` at the `values` [λ, μ].
fn first_state(
    curve: &mut Curve<'_, '_>,
    u: &[f64],
    [first, second]: [f64; 2],
) -> Option<CriticalState> {
    curve.solver().count_below(u, 0.0).ok()?;
    let solver = curve.solver();
    let mode = eigen::nearest(solver, None).mode;
    let y = join(
        &plus_scaled(u, BESIDE * solver.size(u) / solver.norm(&mode), &mode),
        first,
    );
    curve
        .system
        .rescale(&join(&y, second), &mode, &curve.scales, curve.interval);
    curve.system.set_mode(&mode);
    let guess = Equilibrium {
        u: y,
        stability: Stability::STABLE,
    };
    let point = curve.start(
        &guess,
        second,
        1.0,
        FIRST_STEP * curve.settings.step.longest,
    )?;
    // The search for the scale of μ may have ended with a step, and so somewhere else.
    let point = curve.point_at(&point.equilibrium(), second)?;
    Some(curve.critical_state(point))
}

/// The first limit point that an imperfection makes of the bifurcation point `perfect`.
///
/// The curve of these limit points leaves the bifurcation point along its mode, and the sign of the imperfection
/// decides in which sense. That is Koiter's imperfection sensitivity.
fn imperfect_state(
    curve: &mut Curve<'_, '_>,
    perfect: &CriticalState,
    ways: &Ways,
) -> Result<CriticalState> {
    curve.go_on_from(perfect);
    curve.system.surface.is_balanced = true;
    let length = FIRST_STEP * curve.settings.step.longest;
    let [value, _] = perfect.parameters();
    for sense in [1.0, -1.0] {
        let leaving = Point {
            tangent: joined(&scaled(sense, &perfect.mode), [0.0; 2]),
            ..perfect.point.clone()
        };
        let Some(point) = curve
            .beside(&leaving, length)
            .filter(|point| curve.is_inside(point.parameter()))
        else {
            continue;
        };
        let state = curve.critical_state(point);
        // If the buckled branch is stable, the limit points lie beyond the bifurcation point, where loading never leads.
        if (state.parameters()[0] - value) * (value - ways.start) < 0.0 {
            return Ok(state);
        }
    }
    let [parameter, along] = ways.names;
    Err(interrupted(curve).unwrap_or(Error::NoSolution(format!(
        "the bifurcation point at {parameter} = {:.6} does not survive a change of {along}, which breaks its symmetry, \
         and no limit point on the way of the load takes its place",
        Number(value)
    ))))
}

fn interrupted(curve: &mut Curve<'_, '_>) -> Option<Error> {
    (curve.solver().counter.halt == Some(Halt::Interrupted)).then_some(Error::Interrupted)
}

fn no_start(curve: &mut Curve<'_, '_>, ways: &Ways) -> Error {
    interrupted(curve).unwrap_or(Error::NoSolution(format!(
        "the critical point cannot be followed along {}, as happens where another mode is critical too, or nearly so, like that of a sliding fold: start from another value",
        ways.names[1]
    )))
}
