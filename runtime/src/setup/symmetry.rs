//! Whether a case is symmetric about the strip's axis, so that the symmetric width modes suffice.

use std::sync::Arc;

use crate::elements::constraints::boundary_conditions::is_prescribed;
use crate::elements::constraints::supports::partly_loaded;
use crate::error::Result;
use crate::model::declared::{Input, Part};
use crate::model::hierarchy::Order;
use crate::model::rod::{Modes, Rod};

/// Whether a symmetric state of this `order` of the hierarchy feels nothing that would break its
/// symmetry, whatever modes the rod has.
///
/// The deriver has found what is not symmetric in the energies and the loads. The supports are
/// symmetric if no constraint ties a symmetric mode to an antisymmetric one, or moves the latter, at
/// any step on the way to the prescribed values.
pub(crate) fn is_symmetric(rod: &Rod, order: usize) -> bool {
    if !rod.values.is_symmetric() {
        return false;
    }
    if only_holds_at_zero(rod) {
        return true;
    }
    let Ok(rod) = with_both_parities(rod, order) else {
        return false;
    };
    let keeps_symmetry = |dof: usize| rod.keeps_symmetry(dof / 2);
    let steps = rod.steps_to_prescribe();
    let supports = (1..=steps).flat_map(|step| partly_loaded(&rod, step as f64 / steps as f64));
    supports
        .flat_map(|support| support.constraints)
        .all(|constraint| {
            let is_even = keeps_symmetry(constraint.unknown);
            let mut others = constraint.others.iter();
            others.all(|(other, _)| keeps_symmetry(*other) == is_even)
                && (is_even || constraint.value == 0.0)
        })
}

/// The `rod` with all the modes of an `order`, each of which is symmetric or antisymmetric.
fn with_both_parities(rod: &Rod, order: usize) -> Result<Rod> {
    let all = rod.with_modes(Modes::Hierarchy(Order {
        value: order,
        odd: true,
    }))?;
    match (&all.modes, rod.values.section()) {
        (Modes::OfPanels(chosen), Some(section)) => {
            rod.with_modes(Modes::OfPanels(Arc::new(chosen.by_parity(section))))
        }
        _ => Ok(all),
    }
}

/// Whether each condition says only that one unknown, or one derivative of it, is zero across the whole width. Its mirror
/// image is then zero too, so no width modes are needed to tell.
fn only_holds_at_zero(rod: &Rod) -> bool {
    !rod.values.has_prescribed_values()
        && rod.theory().supports.iter().all(|support| {
            let x = rod.values.place(support.station) * rod.length();
            support.conditions.iter().all(|condition| {
                matches!(condition.left.inputs, [Input::Jet(_)])
                    && condition.part == Part::Whole
                    && !is_prescribed(rod, condition, x)
            })
        })
}
