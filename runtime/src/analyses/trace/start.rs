//! From a case to the first point of its branch.

use super::follow::{FIRST_STEP, MOST_POINTS, Tracer};
use super::record::Record;
use super::result::Trace;
use crate::analyses::common::options::Options;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::shape_functions::Degree;
use crate::elements::problem::Problem;
use crate::elements::system::System;
use crate::error::{Error, Result};
use crate::model::rod::Rod;
use crate::numerics::continuation::{self, Continuation};
use crate::numerics::stability::Equilibrium;
use crate::results::solution::Solution;
use crate::setup::case::Case;
use crate::setup::checks;
use crate::setup::initial_meshes::graded_mesh;
use crate::solver::Solver;
use crate::solver::branch::Problems;
use crate::solver::load_path::Policy;
use crate::solver::progress::IterationCounter;

/// A tangent needs more digits than a loose tolerance would give it.
const LOOSEST_CORRECTOR: f64 = 1e-8;
/// This is enough for every point, and for every event on finer meshes.
const MOST_ITERATIONS: usize = 20 * MOST_POINTS;
/// The first mesh is as fine as this many cubic elements.
const FIRST_ELEMENTS: f64 = 48.0;

impl Case {
    /// Follows the equilibrium that `options` starts from as `parameter` goes to `to`, by
    /// pseudo-arclength continuation. Each event is confirmed on a finer mesh, and located to the
    /// tolerance.
    ///
    /// # Errors
    ///
    /// If `to` is not valid or is where the parameter starts, or there is no equilibrium to start
    /// from. A branch that is lost later is no error: see [`Trace::ending`].
    pub fn trace(&self, parameter: &str, to: f64, options: &Options) -> Result<Trace> {
        let parameter = self.settings().spelling(parameter)?;
        let (from, end) = (
            self.value(parameter).expect("it is a parameter"),
            self.with(&[(parameter, to)])?,
        );
        checks::check_conditions(&end.rod)?;
        if to == from {
            return Err(Error::Input(format!(
                "{parameter} already is {to}: there is no interval to trace"
            )));
        }
        if options.switch == Some(0) || options.events == Some(0) {
            return Err(Error::Input(
                "bifurcation points and events are numbered from 1".to_owned(),
            ));
        }
        // If either end needs the odd modes, the whole branch has them.
        let [start, end] = [options.apply(self)?, options.apply(&end)?];
        let modes = if end.rod.fields() > start.rod.fields() {
            &end.rod.modes
        } else {
            &start.rod.modes
        };
        let (rod, options) = (
            self.rod.with_modes(modes.clone())?,
            &options.without_order(),
        );
        let first = Case::from(rod.clone()).solve_with(options)?;

        let on_branch = Case::from(rod.clone());
        let family = |value: f64| {
            Some(Problem::whole(
                &on_branch.with(&[(parameter, value)]).ok()?.rod,
            ))
        };
        let longer = if end.rod.slenderness() > rod.slenderness() {
            &end.rod
        } else {
            &rod
        };
        let (mut solver, equilibrium) = on_tracing_mesh(&first, longer, options)?;
        let mut settings = continuation::Settings::ARCLENGTH;
        settings.corrector = solver.newton_settings(settings.corrector.most_iterations);
        settings.corrector.tolerance = solver.tolerance.min(LOOSEST_CORRECTOR);
        let mut branch = Continuation::new(&mut solver, Problems(&family), [from, to], settings);
        let start = branch.start(&equilibrium, FIRST_STEP * settings.step.longest);
        let start = start.ok_or_else(|| no_start(branch.system))?;
        let tolerance = options.elements.is_none().then(|| options.mesh_tolerance());
        let record = Record::new(&branch, first, &start, tolerance);
        Ok(Tracer::new(branch, record, options).trace(parameter, start))
    }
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
    let mesh = match options.elements {
        Some(count) => Mesh::graded(count, Degree::Cubic, rod.slenderness(), true),
        None => graded_mesh(longer, FIRST_ELEMENTS).with_degree(first.state.mesh.degree()),
    };
    let mut solver = Solver::new(
        System::new(&Problem::whole(rod), mesh.clone()),
        options.newton_tolerance(),
        IterationCounter::new(&options.watch, MOST_ITERATIONS),
    );
    // The coarsest of these meshes that holds the state is taken. A state with a localized fold
    // away from the ends needs its own mesh.
    for mesh in [
        mesh.clone(),
        first.coarse_state().mesh.merged(&mesh),
        first.state.mesh.clone(),
    ] {
        if let Ok(found) =
            solver.transfer(&first.state, first.stability, mesh, Policy::StayOnBranch)
            && found.stability.unstable == first.stability.unstable
        {
            return Ok((solver, found));
        }
    }
    Err(no_start(&solver))
}
