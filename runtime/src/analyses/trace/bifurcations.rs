//! The bifurcation points in one step of a trace, and the switch to another branch at one of them.

use super::record::{Record, RecordedBifurcation};
use super::refinement::{Finder, OnMesh, locate_again, locator, measure};
use super::result::EventKind;
use crate::numerics::events::{self, Bifurcation};
use crate::numerics::point::{Point, Signature};
use crate::solver::branch::Branch;

/// Two bifurcation points are the same if their states agree to this share of a piece one width long,
const SAME_STATE: f64 = 2e-2;
/// and their values to this share or within their errors,
const SAME_VALUE: f64 = 1e-5;
/// and the directions in which they are left to this angle.
const SAME_DIRECTION: f64 = 0.8;

/// A bifurcation point that has been passed.
pub(super) struct Passed {
    pub bifurcation: RecordedBifurcation,
    /// The signature just beyond it.
    pub beyond: Signature,
    /// Whether the parameter turns there, as on the secondary branch of a pitchfork.
    pub turns: bool,
}

/// Locates and refines the first bifurcation point in the last recorded step, where the signature
/// changes from `before`. `known` are points of that step on the branch's present mesh, and end with
/// the step's last.
pub(super) fn next_bifurcation(
    branch: &mut Branch<'_>,
    record: &mut Record,
    before: Signature,
    known: &[Point],
    tolerance: f64,
) -> Passed {
    let (step, end) = (record.steps.len() - 1, &known[known.len() - 1]);
    let mut passed = Passed {
        bifurcation: RecordedBifurcation {
            marker: record.unlocated(EventKind::BIFURCATION_POINT, step as f64 + 0.5),
            mesh: branch.mesh().clone(),
            leaving: end.clone(),
        },
        beyond: end.signature(),
        turns: false,
    };
    let settings = locator(tolerance);
    let test = Bifurcation {
        before,
        after: end.signature(),
    };
    let Some(located) = events::locate(branch, &test, known, &settings) else {
        return passed;
    };

    let test = Bifurcation {
        before: located.before.signature(),
        after: located.after.signature(),
    };
    let find: Finder<'_> = &|branch, guess| locate_again(branch, &test, guess, &settings);
    (passed.beyond, passed.turns) = (test.after, located.change().turns);
    passed.bifurcation.leaving = located.point.clone();
    let marker = &mut passed.bifurcation.marker;
    marker.position = record.position_of(branch, &located.point, step);
    marker.event.modes = located.change().modes.max(1);
    let start = OnMesh::at_parameter(branch, located);
    marker.take_from(measure(branch, record, &start, tolerance, find));
    passed
}

/// Whether the trace has left this bifurcation point before, in the same direction.
pub(super) fn is_revisited(
    branch: &Branch<'_>,
    record: &Record,
    new: &RecordedBifurcation,
) -> bool {
    let widths = branch.system.system.rod().slenderness().max(1.0);
    record.bifurcations.iter().any(|old| {
        let (a, b) = (old.marker.event, new.marker.event);
        let errors = a.error.unwrap_or(0.0) + b.error.unwrap_or(0.0);
        if (a.value - b.value).abs() > (SAME_VALUE + 2.0 * errors) * branch.scales.size_of(b.value)
        {
            return false;
        }
        let earlier = branch.interpolated(&old.leaving, &old.mesh);
        // Two points that follow each other closely in one step are not a second lap.
        old.marker.position.ceil() < new.marker.position.ceil()
            && branch.distance(&earlier.x, &new.leaving.x) * widths.sqrt() < SAME_STATE
            && branch.angle(&earlier.tangent, &new.leaving.tangent) < SAME_DIRECTION
    })
}
