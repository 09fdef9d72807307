//! From an equilibrium to the first point of its branch.

use super::follow::{FIRST_STEP, Tracer, most_points};
use super::record::Record;
use super::result::Trace;
use crate::analyses::common::options::Options;
use crate::analyses::common::search::Search;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::shape_functions::Degree;
use crate::elements::problem::Problem;
use crate::elements::system::System;
use crate::error::{Error, Result};
use crate::model::rod::Rod;
use crate::numerics::continuation::Continuation;
use crate::numerics::eigen;
use crate::numerics::equations::{Eigenproblem, Equations};
use crate::numerics::stability::Equilibrium;
use crate::results::solution::Solution;
use crate::setup::case::Case;

use crate::setup::initial_meshes::graded_mesh;
use crate::solver::Solver;
use crate::solver::branch::Problems;
use crate::solver::load_path::Policy;
use crate::solver::meetings::{CLEARANCE, are_arranged_alike};
use crate::solver::progress::IterationCounter;

/// This is enough for every point, and for every event on finer meshes.
const ITERATIONS_PER_POINT: usize = 20;
/// The first mesh is as fine as this many cubic elements at this tolerance or below. It is coarser for a looser one, as
/// the fourth root, down to the second count.
const FIRST_ELEMENTS: f64 = 48.0;
const FIRST_TOLERANCE: f64 = 1e-6;
const FEWEST_ELEMENTS: f64 = 12.0;
/// A mesh holds the first state if that changes by less than the first share on it, and its eigenvalue nearest zero by
/// less than the second. A localized fold that slides almost freely is pinned by a mesh long before it changes its shape.
const LARGEST_CHANGE: f64 = 0.02;
const LARGEST_CHANGE_OF_EIGENVALUE: f64 = 0.25;

/// Follows the branch of the equilibrium `first` of `case`, as `parameter` goes to `to`. If the branch turns back, it
/// may go as far as `bound`.
pub(crate) fn follow_branch(
    case: &Case,
    first: &Solution,
    parameter: &'static str,
    [bound, to]: [f64; 2],
    options: &Options,
) -> Result<Trace> {
    let from = first.case().value(parameter).expect("it is a parameter");
    let near = from + CLEARANCE * (to - from);
    let (next, end) = (
        case.with(&[(parameter, near)])?.rod,
        case.with(&[(parameter, to)])?,
    );
    let has_rigid_motions =
        !(first.free_motions().is_empty() && first.case().rod.resisted.is_empty());
    let (begin, value) = if has_rigid_motions || !are_arranged_alike(&first.case().rod, &next) {
        (&continued(first, &next, options)?, near)
    } else {
        (first, from)
    };
    let rod = &begin.case().rod;
    let family = |value: f64| {
        let at_value = case.with(&[(parameter, value)]).ok()?.rod;
        Some(Problem::whole(
            &at_value.with_resisted(rod.resisted.clone()),
        ))
    };
    let longer = if end.rod.slenderness() > rod.slenderness() {
        &end.rod
    } else {
        rod
    };
    let (mut solver, equilibrium) = on_tracing_mesh(begin, longer, options)?;
    let size = solver.size(&first.state.on(solver.system.mesh(), rod.length()));
    let settings = solver.arclength_settings();
    let mut branch = Continuation::new(&mut solver, Problems(&family), [from, to], settings);
    let start = branch.start(
        &equilibrium,
        value,
        size,
        FIRST_STEP * settings.step.longest,
    );
    let start = start.ok_or_else(|| no_start(branch.system))?;
    branch.interval = [bound, to];
    let tolerance = options.elements.is_none().then(|| options.mesh_tolerance());
    let record = Record::new(&branch, first.clone(), &start, tolerance);
    Ok(Tracer::new(branch, record, options).trace(parameter, start))
}

/// The equilibrium of `rod` that is next to `first`, whose parameters are nearly the same.
fn continued(first: &Solution, rod: &Rod, options: &Options) -> Result<Solution> {
    let rod = rod.clone().with_resisted(first.case().rod.resisted.clone());
    let (mut search, start) = Search::near(first, &rod, options);
    let found = search
        .solver
        .equilibrium_from(&start, 15)
        .ok_or_else(|| no_start(&search.solver))?;
    search.finish(found, Policy::StayOnBranch)
}

fn no_start(solver: &Solver) -> Error {
    if solver.counter.halt.is_some() {
        Error::Interrupted
    } else {
        Error::NoSolution("the branch is singular at its start".to_owned())
    }
}

/// The first solution, on a mesh graded for the more slender of the trace's two ends.
fn on_tracing_mesh(
    first: &Solution,
    longer: &Rod,
    options: &Options,
) -> Result<(Solver, Equilibrium)> {
    let rod = &first.case().rod;
    let cubics = FIRST_ELEMENTS * (FIRST_TOLERANCE / options.mesh_tolerance()).powf(0.25);
    let mesh = match options.elements {
        Some(count) => Mesh::graded(count, Degree::Cubic, rod.slenderness(), true),
        // To keep the noise in the parameter low, cubic elements would have to be ten times as many.
        None => graded_mesh(
            rod,
            Degree::Quintic,
            longer.slenderness(),
            cubics.clamp(FEWEST_ELEMENTS, FIRST_ELEMENTS),
        ),
    };
    let mut solver = Solver::new(
        System::new(&Problem::whole(rod), first.state.mesh.clone()),
        options.newton_tolerance(),
        IterationCounter::new(
            &options.watch,
            ITERATIONS_PER_POINT.saturating_mul(most_points(longer)),
        ),
    );
    let softest = softest_eigenvalue(&mut solver, &first.state.unknowns);
    // The coarsest of these meshes that holds the state is taken. A state with a localized fold
    // away from the ends needs its own mesh.
    for mesh in [
        mesh.clone(),
        first.coarse_state().mesh.merged(&mesh),
        first.state.mesh.clone(),
    ] {
        let is_own = mesh == first.state.mesh;
        if let Ok(found) =
            solver.transfer(&first.state, first.stability, mesh, Policy::StayOnBranch)
            && found.stability.unstable == first.stability.unstable
            && solver.distance(
                &found.u,
                &first.state.on(solver.system.mesh(), rod.length()),
            ) <= LARGEST_CHANGE * solver.size(&found.u)
            && (is_own
                || (softest_eigenvalue(&mut solver, &found.u) - softest).abs()
                    <= LARGEST_CHANGE_OF_EIGENVALUE * softest.abs())
        {
            return Ok((solver, found));
        }
    }
    Err(no_start(&solver))
}

/// The eigenvalue nearest zero at `u`.
fn softest_eigenvalue(solver: &mut Solver, u: &[f64]) -> f64 {
    match solver.count_below(u, 0.0) {
        Ok(_) => eigen::nearest(solver, None).value,
        Err(_) => 0.0,
    }
}
