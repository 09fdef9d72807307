//! From the critical point that a trace has found to the first point of its boundary.

use super::follow::follow;
use super::result::{Boundary, BoundaryPoint, CriticalKind};
use super::settings::SETTINGS;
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
    if first.solution.neutral_modes() > 1 {
        return Err(Error::NoSolution(format!(
            "the critical point cannot be followed along {along}, because another mode is critical too, within its error: start from another value"
        )));
    }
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
        options.mesh_tolerance(),
        IterationCounter::new(
            &options.watch,
            SETTINGS.iterations_per_point * SETTINGS.most_steps,
        ),
    );
    let (u, settings) = (
        state.on(solver.system.mesh(), rod.length()),
        solver.settings().arclength,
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
    let mut curve = Continuation::new(&mut extended, SecondParameter, interval, settings);
    let mut start =
        first_state(&mut curve, &u, values).ok_or_else(|| no_start(&mut curve, ways))?;
    if !is_limit_point && breaks_symmetry(&mut curve, &start) {
        start = imperfect_state(&mut curve, &start, ways)?;
    }
    let (points, ending) = follow(curve, first, start, along, options);
    Ok(Boundary {
        parameter,
        along,
        points,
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
fn breaks_symmetry(curve: &mut Curve<'_, '_>, start: &CriticalState) -> bool {
    let ([from, to], rate) = (curve.interval, start.imperfection[1]);
    if rate * (to - from).abs() <= curve.solver().settings().newton.tolerance {
        return false;
    }
    curve.take_scales_from(start);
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
    let mode = eigen::critical_mode(solver, &eigen::Settings::ACCURATE);
    let y = join(
        &plus_scaled(
            u,
            SETTINGS.distance_of_guess * solver.size(u) / solver.norm(&mode),
            &mode,
        ),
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
    let point = curve.start(&guess, second, 1.0)?;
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
    curve.take_scales_from(perfect);
    curve.system.surface.is_balanced = true;
    let length = curve.settings.first_step().length;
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
        if (value - state.parameters()[0]) / (value - ways.start) > SETTINGS.least_fall {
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
        "the critical point cannot be followed along {}, because Newton's method does not converge there: start from another value",
        ways.names[1]
    )))
}
