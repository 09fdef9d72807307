//! What a strip in a test machine does at a critical point: it [buckles or snaps](crate::solver::snap).

use crate::analyses::common::messages;
use crate::analyses::common::options::Options;
use crate::analyses::common::search::Search;
use crate::analyses::trace::result::Event;
use crate::elements::problem::Problem;
use crate::error::{Error, Result};
use crate::results::solution::Solution;
use crate::setup::case::Case;
use crate::solver::family::Problems;
use crate::solver::load_path::{LoadPath, Policy};
use crate::solver::snap;

/// The stable state that the strip goes on from.
pub(super) struct Landing {
    pub solution: Solution,
    /// The energy released, if the strip snapped.
    pub released: Option<f64>,
}

/// Takes the strip past the `critical` state of an `event`, on the branch from the state `first`. The `parameter` is on its way `from` one value to a `target`.
pub(super) fn pass_critical_point(
    case: &Case,
    [first, critical]: [&Solution; 2],
    parameter: &str,
    event: &Event,
    [from, target]: [f64; 2],
    options: &Options,
) -> Result<Landing> {
    let value = critical.case().value(parameter).expect("it is a parameter");
    // The overshoot must also be clear of the error in the critical value, and of any stretch on which the mode is neutral.
    let uncertain = event.error.unwrap_or(0.0).max(event.bracket) * value.abs();
    let overshoot =
        snap::SETTINGS.overshoot * value.abs().max((value - from).abs()) + 3.0 * uncertain;
    let beyond = value + overshoot.copysign(target - from);
    let rod_at = |value: f64| {
        let rod = case.with(&[(parameter, value)])?.rod;
        Ok::<_, Error>(rod.with_resisted(critical.case().rod.resisted.clone()))
    };
    let overshot = rod_at(beyond)?;
    let (mut search, unknowns) = Search::near(critical, &overshot, options);
    // A column that straightens has a critical state of zero, which gives distances no scale.
    search.solver.earlier_displacement = first
        .system_on(&first.state)
        .mass_norm(&first.state.unknowns);
    let path = LoadPath {
        problems: Problems(&|value| Some(Problem::whole(&rod_at(value).ok()?))),
        longest_step: overshoot,
        adapts_mesh: search.adapts_mesh,
        activity: "taking the overshoot back",
    };
    let start = search.solver.system.state(unknowns);
    let mut land = || -> Result<Landing> {
        let passed = search
            .solver
            .pass_critical_point(&path, &start, [value, beyond]);
        let (mut strip, snapped) =
            passed.map_err(|cause| Error::NoSolution(messages::no_minimum(cause).to_owned()))?;
        // A snap lands at the critical value itself, and a buckle goes no further than the target.
        if snapped || overshoot > (target - value).abs() {
            let rod = rod_at(if snapped { value } else { target })?;
            strip = search.follow_parameters([&overshot, &rod], Policy::SnapToStable, strip)?;
            search.rod = rod;
        }
        let solution = search.finish(strip, Policy::SnapToStable)?;
        Ok(Landing {
            // On a plateau the two energies are equal, but for their errors.
            released: snapped.then(|| (critical.energy() - solution.energy()).max(0.0)),
            solution,
        })
    };
    land().map_err(|error| search.real_cause(error))
}
