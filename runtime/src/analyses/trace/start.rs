//! From an equilibrium to the first point of its branch.

use super::finish::finish;
use super::follow::{follow, most_steps};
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
use crate::numerics::equations::Equations;
use crate::numerics::stability::Equilibrium;
use crate::results::solution::Solution;
use crate::setup::case::Case;

use crate::setup::initial_meshes::graded_mesh;
use crate::solver::Solver;
use crate::solver::branch::Branch;
use crate::solver::family::Problems;
use crate::solver::load_path::Policy;
use crate::solver::meetings::{CLEARANCE, are_arranged_alike};
use crate::solver::progress::IterationCounter;
use crate::solver::settle::Wanted;
use crate::solver::snap;

/// The budget and the first mesh of a trace.
struct Settings {
    /// This many iterations for each step are enough for every point, and for every event on finer meshes.
    iterations_per_step: usize,
    /// The first mesh is as fine as this many cubic elements…
    first_elements: f64,
    /// …at this tolerance or below. It is coarser for a looser one, as the fourth root…
    first_tolerance: f64,
    /// …down to this count.
    fewest_elements: f64,
}

const SETTINGS: Settings = Settings {
    iterations_per_step: 20,
    first_elements: 48.0,
    first_tolerance: 1e-6,
    fewest_elements: 12.0,
};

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
    let coarsest = coarsest_mesh(rod, longer, options);
    let (mut solver, equilibrium) = on_tracing_mesh(begin, &coarsest, longer, options)?;
    let size = solver.size(&first.state.on(solver.system.mesh(), rod.length()));
    let settings = solver.settings().arclength;
    let mut branch = Branch::new(&mut solver, Problems(&family), [from, to], settings);
    let start = branch.start(&equilibrium, value, size, bound);
    let start = start.ok_or_else(|| no_start(branch.counter()))?;
    let tolerance = options.elements.is_none().then(|| options.mesh_tolerance());
    let mut record = Record::new(first.clone(), &start, tolerance);
    let ending = follow(
        &mut branch,
        start,
        &mut record,
        (coarsest.elements(), longer),
        options,
    );
    Ok(finish(&mut branch, record, parameter, ending, options))
}

/// The equilibrium of `rod` that is next to `first`, whose parameters are nearly the same.
fn continued(first: &Solution, rod: &Rod, options: &Options) -> Result<Solution> {
    let rod = rod.clone().with_resisted(first.case().rod.resisted.clone());
    let (mut search, start) = Search::near(first, &rod, options);
    let found = search
        .solver
        .equilibrium_from(&start, Wanted::ANY)
        .ok_or_else(|| no_start(&search.solver.counter))?;
    search.finish(found.into(), Policy::StayOnBranch)
}

fn no_start(counter: &IterationCounter) -> Error {
    if counter.halt.is_some() {
        Error::Interrupted
    } else {
        Error::NoSolution("the branch is singular at its start".to_owned())
    }
}

/// The coarsest mesh for a trace of `rod`. It is graded for the `longer` of the strips at its two ends.
fn coarsest_mesh(rod: &Rod, longer: &Rod, options: &Options) -> Mesh {
    let cubics =
        SETTINGS.first_elements * (SETTINGS.first_tolerance / options.mesh_tolerance()).powf(0.25);
    match options.elements {
        Some(count) => Mesh::graded(count, Degree::Cubic, rod.slenderness(), true),
        // To keep the noise in the parameter low, cubic elements would have to be ten times as many.
        None => graded_mesh(
            rod,
            Degree::Quintic,
            longer.slenderness(),
            cubics.clamp(SETTINGS.fewest_elements, SETTINGS.first_elements),
        ),
    }
}

/// The first solution, on the `coarsest` mesh if that holds it.
fn on_tracing_mesh(
    first: &Solution,
    coarsest: &Mesh,
    longer: &Rod,
    options: &Options,
) -> Result<(Solver, Equilibrium)> {
    let rod = &first.case().rod;
    let mut solver = Solver::new(
        System::new(&Problem::whole(rod), first.state.mesh.clone()),
        options.mesh_tolerance(),
        IterationCounter::new(
            &options.watch,
            SETTINGS
                .iterations_per_step
                .saturating_mul(most_steps(longer)),
        ),
    );
    // A state with a localized fold away from the ends needs its own mesh.
    let same = Wanted {
        may_be_unstable: true,
        within: snap::SETTINGS.same,
    };
    for mesh in [
        coarsest.clone(),
        first.state.mesh.with_degree(coarsest.degree()),
    ] {
        let guess = solver.remesh(&first.state, mesh);
        let found = solver.equilibrium_from(&guess, same);
        if let Some(found) =
            found.filter(|found| found.stability.unstable == first.stability.unstable)
        {
            return Ok((solver, found));
        }
    }
    Err(no_start(&solver.counter))
}
