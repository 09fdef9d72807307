//! Bringing an event to the tolerance, by finding it again on finer meshes.
//!
//! This is the [adaptive loop](crate::numerics::adaptivity) with the event's value as the controlled
//! quantity. That value is the parameter at a critical point or on a plateau, and a result at a peak.

use super::record::{Marker, Record};
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;
use crate::numerics::adaptivity::{self, Refinable, SHARE_OF_CHANGE};
use crate::numerics::events::{self, Located, TestFunction};
use crate::numerics::point::Point;
use crate::results::solution::{MeshKind, Solution};
use crate::solver::branch::Branch;

/// On each mesh an event is located to this share of the tolerance. The mesh has the rest.
const LOCATION_SHARE: f64 = 0.1;
/// No value is known better than this many times the tolerance of the corrector.
const CORRECTOR_ERRORS: f64 = 3.0;

/// The settings of the event locator, for a value that is wanted to `tolerance`.
pub(super) fn locator(tolerance: f64) -> events::Settings {
    events::Settings {
        tolerance: LOCATION_SHARE * tolerance,
        ..events::Settings::DEFAULT
    }
}

/// An event on one mesh.
#[derive(Clone)]
pub(super) struct OnMesh {
    pub mesh: Mesh,
    pub located: Located,
    pub value: f64,
    /// The size that an error in the value is relative to.
    pub size: f64,
}

impl OnMesh {
    /// An event on the branch's present mesh, whose value is the parameter's.
    pub(super) fn at_parameter(branch: &Branch<'_>, located: Located) -> Self {
        let value = located.point.parameter();
        Self {
            mesh: branch.mesh().clone(),
            located,
            value,
            size: branch.scales.size_of(value),
        }
    }
}

/// Finds an event on the branch's present mesh, given where it was on another. The argument has been
/// interpolated on the present mesh.
pub(super) type Finder<'a> = &'a dyn Fn(&mut Branch<'_>, &Located) -> Option<OnMesh>;

/// A [`Finder`] for a critical point. It starts from the two ends of the last bracket, which it widens, because the
/// corrector must keep clear of a singular point.
pub(super) fn locate_again<'a>(
    branch: &mut Branch<'a>,
    test: &impl TestFunction<Branch<'a>>,
    guess: &Located,
    settings: &events::Settings,
) -> Option<OnMesh> {
    let before = branch.beside(&guess.before, -settings.first_step);
    let after = branch.beside(&guess.after, settings.first_step);
    let known: Vec<Point> = before.into_iter().chain(after).collect();
    let located = events::locate(branch, test, &known, settings)?;
    Some(OnMesh::at_parameter(branch, located))
}

/// An event as it is reported.
pub(super) struct Measured {
    pub value: f64,
    /// The relative error of the value. It is `None` on a fixed mesh, and if the event was not
    /// found again on any finer mesh.
    pub error: Option<f64>,
    pub solution: Solution,
}

impl Marker {
    /// Takes the value and the equilibrium of a measurement, and its error if it has one.
    pub(super) fn take_from(&mut self, measured: Measured) {
        self.event.value = measured.value;
        self.event.error = measured.error.or(self.event.error);
        self.solution = Some(measured.solution);
    }
}

struct EventRefinement<'a, 'b> {
    branch: &'a mut Branch<'b>,
    find: Finder<'a>,
}

impl Refinable for EventRefinement<'_, '_> {
    type Solution = OnMesh;
    type Failure = ();

    fn halve(&mut self, coarse: &OnMesh) -> Result<OnMesh, ()> {
        let (branch, mesh) = (&mut *self.branch, coarse.mesh.split(2));
        branch.system.check_size(mesh.elements()).map_err(drop)?;
        branch.set(coarse.located.point.parameter());
        branch.set_mesh(&mesh);
        let interpolated = |point: &Point| branch.interpolated(point, &coarse.mesh);
        let guess = Located {
            point: interpolated(&coarse.located.point),
            before: interpolated(&coarse.located.before),
            after: interpolated(&coarse.located.after),
            error: coarse.located.error,
        };
        (self.find)(branch, &guess).ok_or(())
    }

    fn error(&mut self, coarse: &OnMesh, fine: &OnMesh) -> f64 {
        SHARE_OF_CHANGE * (fine.value - coarse.value).abs() / fine.size
            + fine.located.error
            + CORRECTOR_ERRORS * self.branch.settings.corrector.tolerance
    }
}

/// Refines an event that has been found on the branch's present mesh, unless the mesh is fixed. The
/// branch is left on that mesh.
pub(super) fn measure(
    branch: &mut Branch<'_>,
    record: &mut Record,
    start: &OnMesh,
    tolerance: f64,
    find: Finder<'_>,
) -> Measured {
    let settings = adaptivity::Settings {
        tolerance,
        // Each halving gains a factor of 16 at least, so these go from any mesh to round-off.
        most_rounds: if record.tolerance.is_some() { 8 } else { 0 },
        stagnation: 0.5,
        ..adaptivity::Settings::DEFAULT
    };
    let refined = match adaptivity::refine(&mut EventRefinement { branch, find }, start, &settings)
    {
        Ok(refined) => Some(refined),
        Err(unfinished) => unfinished.best.map(|best| *best),
    };
    let finest = refined.as_ref().map_or(start, |round| &round.fine);
    let mesh_kind = refined.as_ref().map(|round| MeshKind::Refined {
        error: round.error,
        coarse: State {
            mesh: round.coarse.mesh.clone(),
            unknowns: round.coarse.located.point.state().to_vec(),
        },
    });
    branch.set(finest.located.point.parameter());
    branch.set_mesh(&finest.mesh);
    let solution = record.solution(branch, &finest.located.point, mesh_kind);
    branch.set_mesh(&start.mesh);
    Measured {
        value: finest.value,
        error: refined.as_ref().map(|round| round.error),
        solution,
    }
}
