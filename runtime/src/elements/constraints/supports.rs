//! The constraints of a problem at each station, for its stage of clamping and loading.
//!
//! A *station* is a cross-section at which a support or a load acts. Both ends are stations.

use super::boundary_conditions::{equations, is_prescribed, shape_of_panels};
use super::constraint::{Constraint, jet_of_dof};
use super::rigid_motions::{RigidMotion, free_motions};
use crate::elements::problem::Problem;
use crate::elements::section::projection::Projection;
use crate::math::echelon::Echelon;
use crate::model::declared::{self, Condition, FieldJet, Part};
use crate::model::rod::Rod;
use crate::model::stations::SAME_PLACE;
use crate::numerics::newton;

/// The constraints at one place.
#[derive(Clone, Debug)]
pub(crate) struct Support {
    /// Where it is, as a fraction of the length.
    pub place: f64,
    pub constraints: Vec<Constraint>,
}

/// The supports at all stations, from the root to the tip. Some may have no constraints.
#[derive(Clone)]
pub(crate) struct Supports {
    pub all: Vec<Support>,
    /// The rigid motions that they leave free.
    pub free: Vec<RigidMotion>,
}

impl Supports {
    pub(crate) fn new(problem: &Problem) -> Self {
        let rod = &problem.rod;
        let mut all = partly_loaded(rod, problem.load);
        if problem.clamping != 1.0 {
            open_clamps(rod, problem.clamping, &mut all);
        }
        let free = free_motions(
            rod,
            &all.iter()
                .map(|support| (support.place, &support.constraints[..]))
                .collect::<Vec<_>>(),
        );
        if problem.is_anchored {
            // Each free motion is set aside by holding one more unknown at the root.
            let root = &mut all[0].constraints;
            for motion in &free {
                root.iter_mut().for_each(|constraint| {
                    constraint
                        .others
                        .retain(|(other, _)| *other != motion.anchor)
                });
                root.push(Constraint {
                    unknown: motion.anchor,
                    others: Vec::new(),
                    value: 0.0,
                });
            }
        }
        Self { all, free }
    }

    /// Changes from the supports of an `old` problem to those of another that has the same strip.
    pub(crate) fn follow(&mut self, old: &Problem, problem: &Problem) {
        let rod = &problem.rod;
        let changed: Vec<usize> = rod
            .values
            .differences(old.rod.values.parameters())
            .collect();
        let has_moved = |support: &&declared::Support| {
            support.parameters.iter().any(|used| changed.contains(used))
        };
        let moved: Vec<_> = rod.theory().supports.iter().filter(has_moved).collect();
        let is_same_stage = (problem.load == old.load || !rod.values.has_prescribed_values())
            && problem.clamping == old.clamping
            && problem.is_anchored == old.is_anchored;
        let is_whole = problem.load == 1.0 && problem.clamping == 1.0 && self.free.is_empty();
        if !is_same_stage || !(changed.is_empty() || is_whole) {
            *self = Self::new(problem);
            return;
        }
        for Support { place, constraints } in &mut self.all {
            if moved
                .iter()
                .any(|support| (rod.values.place(support.station) - *place).abs() < SAME_PLACE)
            {
                *constraints = constraints_at(rod, *place);
            }
        }
    }
}

/// The constraints of the whole rod at a fraction of its length.
pub(super) fn constraints_at(rod: &Rod, place: f64) -> Vec<Constraint> {
    reduce(rod, &conditions_at(rod, place), place).0
}

fn conditions_at(rod: &Rod, place: f64) -> Vec<&'static Condition> {
    let supports = rod
        .theory()
        .supports
        .iter()
        .filter(|support| (rod.values.place(support.station) - place).abs() < SAME_PLACE);
    supports.flat_map(|support| support.conditions).collect()
}

/// The supports with the values of `rod`, at the stations of the `whole` rod that it is a stage of.
fn supports_at(rod: &Rod, whole: &Rod) -> Vec<Support> {
    let support = |&place: &f64| Support {
        place,
        constraints: reduce(rod, &conditions_at(whole, place), place).0,
    };
    whole.values.stations().places.iter().map(support).collect()
}

/// The supports with the share `load` of each prescribed value. It is the parameters that are
/// scaled, and not the constraints, so that a turned section stays rigid all the way.
pub(crate) fn partly_loaded(rod: &Rod, load: f64) -> Vec<Support> {
    if load == 1.0 || !rod.values.has_prescribed_values() {
        return supports_at(rod, rod);
    }
    let scaled = |load: f64| supports_at(&rod.with_values(rod.values.partly_prescribed(load)), rod);
    let count = |supports: &[Support]| {
        let constraints = supports.iter().flat_map(|support| &support.constraints);
        constraints
            .filter(|constraint| constraint.value.is_finite())
            .count()
    };
    if rod.theory().ramped.is_empty() {
        return scaled(load);
    }
    let mut all = supports_at(rod, rod);
    if count(&scaled(0.0)) == count(&all) {
        return scaled(load);
    }
    // Some parameters cannot be made small, as a radius cannot. Then the constraints' own values
    // are scaled.
    let constraints = all.iter_mut().flat_map(|support| &mut support.constraints);
    constraints.for_each(|constraint| constraint.value *= load);
    all
}

/// At `clamping` 0 the supports hold the stress-free shape. On the way to 1 its curvature changes
/// to the clamp's, and whatever else they impose grows evenly.
fn open_clamps(rod: &Rod, clamping: f64, supports: &mut [Support]) {
    let closed = rod.clamp().map_or(0.0, |[imposed, _]| imposed);
    let shape = |share: f64| {
        let rest = rod.theory().rest.as_ref()?;
        // Written so, the curvature stays exactly what it is if the clamp keeps the arc.
        let curvature = closed + (1.0 - share) * (rod.p()[rest.curvature] - closed);
        Some(Projection::rest(rod, rest, curvature))
    };
    let shapes = [shape(clamping), shape(1.0)];
    for Support { place, constraints } in supports {
        let [now, last] = shapes.each_ref().map(|shape| {
            shape
                .as_ref()
                .map_or_else(|| vec![0.0; 2 * rod.fields()], |shape| shape.node(*place))
        });
        for constraint in constraints {
            constraint.value += clamping * constraint.gap(&last) - constraint.gap(&now);
        }
    }
}

/// The constraints at one station, and the index of the first condition that contradicts those
/// before it.
fn reduce(
    rod: &Rod,
    conditions: &[&'static Condition],
    place: f64,
) -> (Vec<Constraint>, Option<usize>) {
    linearised(
        rod,
        conditions,
        place,
        &linearisation_point(rod, conditions, place),
    )
}

/// The jets about which the conditions are linearised. For a nonlinear ansatz they are those that
/// meet the conditions, and for a linear one they are zero.
fn linearisation_point(rod: &Rod, conditions: &[&'static Condition], place: f64) -> Vec<f64> {
    let mut jets = vec![0.0; FieldJet::PER_FIELD * rod.fields()];
    if rod.is_nonlinear() {
        newton::solve_small(&mut jets, |about| {
            let mut correction = vec![0.0; about.len()];
            for Constraint { unknown, value, .. } in linearised(rod, conditions, place, about).0 {
                let jet = jet_of_dof(unknown).index();
                correction[jet] = value - about[jet];
            }
            Some(correction)
        });
    }
    jets
}

/// The constraints that the conditions give when they are linearised `about` some jets, and the
/// index of the first condition that contradicts those before it.
fn linearised(
    rod: &Rod,
    conditions: &[&'static Condition],
    place: f64,
    about: &[f64],
) -> (Vec<Constraint>, Option<usize>) {
    /// Two right sides agree if they do so to this share.
    const AGREE: f64 = 1e-9;
    // The pivot is the largest entry among the values, or among the slopes if there is no value.
    let pivot = |row: &[f64]| {
        let present = || (0..2 * rod.fields()).filter(|&dof| row[dof] != 0.0);
        let order = present().map(|dof| dof % 2).min()?;
        present()
            .filter(|dof| dof % 2 == order)
            .max_by(|&a, &b| row[a].abs().total_cmp(&row[b].abs()))
    };
    let (mut echelon, mut contradiction) = (Echelon::default(), None);
    let of_shape = shape_of_panels(rod, conditions, place * rod.length());
    for row in of_shape.iter().flatten() {
        echelon.add(row, pivot);
    }
    for (index, condition) in conditions.iter().enumerate() {
        if of_shape.is_some() && condition.part == Part::Variation {
            continue;
        }
        let of_condition = equations(rod, condition, place * rod.length(), about);
        for row in &of_condition.rows {
            if echelon
                .add(row, pivot)
                .is_some_and(|left| left[2 * rod.fields()].abs() > AGREE * of_condition.size)
            {
                contradiction = contradiction.or(Some(index));
            }
        }
    }
    (
        echelon
            .rows()
            .into_iter()
            .map(Constraint::from_row)
            .collect(),
        contradiction,
    )
}

/// The fewest conditions that cannot all hold, or else one whose right side is not finite.
pub(crate) fn contradiction(rod: &Rod) -> Option<Vec<&'static Condition>> {
    rod.values.stations().places.iter().find_map(|&place| {
        let mut conditions = conditions_at(rod, place);
        conditions
            .iter()
            .find(|condition| is_prescribed(rod, condition, place * rod.length()))?;
        if let Some(undefined) = conditions.iter().find(|condition| {
            !equations(
                rod,
                condition,
                place * rod.length(),
                &vec![0.0; FieldJet::PER_FIELD * rod.fields()],
            )
            .size
            .is_finite()
        }) {
            return Some(vec![*undefined]);
        }
        conditions.truncate(reduce(rod, &conditions, place).1? + 1);
        // Leave out each condition that the contradiction does not need.
        for index in (0..conditions.len() - 1).rev() {
            let fewer = [&conditions[..index], &conditions[index + 1..]].concat();
            if reduce(rod, &fewer, place).1.is_some() {
                conditions = fewer;
            }
        }
        Some(conditions)
    })
}

/// Each condition that prescribes a shape, and the share of that shape which the width modes cannot
/// represent.
pub(crate) fn projection_losses(rod: &Rod) -> Vec<(&'static Condition, f64)> {
    let mut losses = Vec::new();
    for support in rod.theory().supports {
        let place = rod.values.place(support.station);
        let x = place * rod.length();
        let is_prescribed = |condition: &&Condition| is_prescribed(rod, condition, x);
        losses.extend(
            support
                .conditions
                .iter()
                .filter(is_prescribed)
                .map(|condition| {
                    (
                        condition,
                        equations(
                            rod,
                            condition,
                            x,
                            &linearisation_point(rod, &conditions_at(rod, place), place),
                        )
                        .lost,
                    )
                }),
        );
    }
    losses
}
