//! Bringing an event to the tolerance, by finding it again on finer meshes.
//!
//! This is the [adaptive loop](crate::numerics::adaptivity) with the event's value as the controlled
//! quantity. That value is the parameter at a critical point or on a plateau, and a result at a peak.

use std::rc::Rc;

use super::record::{Marker, Record};
use crate::numerics::adaptivity::{self, Refinable, SHARE_OF_CHANGE};
use crate::numerics::events::{self, Located, TestFunction};
use crate::results::solution::{MeshKind, Solution};
use crate::solver::branch::{Branch, OnOneMesh};
use crate::solver::point::BranchPoint;

/// On each mesh an event is located to this share of the tolerance. The mesh has the rest.
const LOCATION_SHARE: f64 = 0.1;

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
    pub located: Located<BranchPoint>,
    pub value: f64,
    /// The size that an error in the value is relative to.
    pub size: f64,
}

impl OnMesh {
    /// An event whose value is the parameter's.
    pub(super) fn at_parameter(located: Located<BranchPoint>) -> Self {
        let value = located.point.parameter();
        Self {
            size: located.point.scales.size_of(value),
            located,
            value,
        }
    }
}

/// Finds an event again, from where it was on another mesh. That has been interpolated on the new one.
pub(super) type Finder<'a> = &'a dyn Fn(&mut Branch<'_>, &Located<BranchPoint>) -> Option<OnMesh>;

/// A [`Finder`] for a critical point. It starts from the two ends of the last bracket, which it widens, because the
/// corrector must keep clear of a singular point.
pub(super) fn locate_again<'a>(
    branch: &mut Branch<'a>,
    test: &impl TestFunction<OnOneMesh<'a>>,
    guess: &Located<BranchPoint>,
    settings: &events::Settings,
) -> Option<OnMesh> {
    let before = branch.beside(&guess.before, -settings.first_step);
    let after = branch.beside(&guess.after, settings.first_step);
    let known: Vec<BranchPoint> = before.into_iter().chain(after).collect();
    branch
        .locate(test, &known, settings)
        .map(OnMesh::at_parameter)
}

/// An event as it is reported.
pub(super) struct Measured {
    pub value: f64,
    /// The relative error of the value. It is `None` on a fixed mesh, and if the event was not
    /// found again on any finer mesh.
    pub error: Option<f64>,
    /// The part of that which is left because the bracket could not be closed.
    pub error_of_bracket: f64,
    pub solution: Solution,
}

impl Marker {
    /// Takes the `point` where the event was located, the value and the equilibrium of its measurement, and the error if that has one.
    pub(super) fn take_from(&mut self, point: BranchPoint, measured: Measured) {
        self.point = point;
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
        let (branch, point) = (&mut *self.branch, &coarse.located.point);
        let mesh = Rc::new(point.mesh.split(2));
        branch
            .solver_at(point)
            .check_size(mesh.elements())
            .map_err(drop)?;
        let guess = coarse
            .located
            .map(|point| branch.interpolated(point, &mesh));
        (self.find)(branch, &guess).ok_or(())
    }

    fn error(&mut self, coarse: &OnMesh, fine: &OnMesh) -> f64 {
        SHARE_OF_CHANGE * (fine.value - coarse.value).abs() / fine.size
            + fine.located.error
            + self.branch.settings().corrector.error_left()
    }
}

/// Refines an event, unless the mesh is fixed.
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
        coarse: branch.state(&round.coarse.located.point),
    });
    let solution = record.solution(branch, &finest.located.point, mesh_kind);
    Measured {
        value: finest.value,
        error_of_bracket: finest.located.error,
        error: refined.as_ref().map(|round| round.error),
        solution,
    }
}
