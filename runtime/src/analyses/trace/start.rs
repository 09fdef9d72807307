//! From a case to the first point of its branch.

use super::branch::Trace;
use super::logbook::Logbook;
use super::sieve::Sieve;
use super::tracer::{LONGEST_STEP, MOST_POINTS, Tracer};
use super::trail::Trail;
use crate::analyses::case::Case;
use crate::analyses::meshes::graded_mesh;
use crate::analyses::options::Options;
use crate::analyses::rig;
use crate::analyses::solution::Solution;
use crate::elements::basis::Degree;
use crate::elements::mesh::Mesh;
use crate::elements::problem::Problem;
use crate::error::{Error, Result};
use crate::model::rod::Rod;
use crate::numerics::arc::Arc;
use crate::numerics::homotopy::Policy;
use crate::numerics::newton::Solver;
use crate::numerics::progress::Meter;
use crate::numerics::stability::Found;

/// Enough for every point, and for every event on finer meshes.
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
        rig::check_conditions(&end.rod)?;
        if to == from {
            return Err(Error::Input(format!(
                "{parameter} already is {to}: there is no interval to trace"
            )));
        }
        if options.switch == Some(0) || options.events == Some(0) {
            return Err(Error::Input(
                "branch points and events are numbered from 1".to_owned(),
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
        let (solver, found) = on_tracing_mesh(&first, longer, options)?;
        let (arc, start) = Arc::start(solver, &family, [from, to], found, 0.5 * LONGEST_STEP)
            .ok_or_else(|| Error::NoSolution("the branch is singular at its start".to_owned()))?;
        let tolerance = options.elements.is_none().then(|| options.mesh_tolerance());
        let log = Logbook::new(parameter, first, tolerance);
        Ok(Tracer {
            arc,
            log,
            sieve: Sieve::default(),
            visits: Vec::new(),
            trail: Trail::default(),
            rate_before: 0.0,
            options,
        }
        .trace(start))
    }
}

/// The first solution, on a mesh graded for the more slender of the trace's two ends.
fn on_tracing_mesh(first: &Solution, longer: &Rod, options: &Options) -> Result<(Solver, Found)> {
    let rod = &first.case().rod;
    let mesh = match options.elements {
        Some(count) => Mesh::graded(count, Degree::Cubic, rod.slenderness(), true),
        None => graded_mesh(longer, FIRST_ELEMENTS).with_degree(first.state.mesh.degree()),
    };
    let mut solver = Solver::new(
        &Problem::whole(rod),
        mesh.clone(),
        options.newton_tolerance(),
        Meter::new(&options.watch, MOST_ITERATIONS),
    );
    // A state with a fold away from the ends needs its own mesh too.
    for mesh in [
        mesh.clone(),
        first.coarse_state().mesh.merged(&mesh),
        first.state.mesh.clone(),
    ] {
        if let Ok(found) = solver.transfer(&first.state, first.verdict, mesh, Policy::StayOnBranch)
            && found.verdict.unstable == first.verdict.unstable
        {
            return Ok((solver, found));
        }
    }
    Err(if solver.meter.halt.is_some() {
        Error::Interrupted
    } else {
        Error::NoSolution("the branch is singular at its start".to_owned())
    })
}
