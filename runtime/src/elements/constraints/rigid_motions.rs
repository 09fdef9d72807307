//! The rigid motions that nothing resists.

use super::constraint::Constraint;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;

use crate::elements::section::projection::Projection;
use crate::math::echelon::{Echelon, TrackedSum};
use crate::model::declared::Configuration;
use crate::model::rod::Rod;

/// A small rigid motion, which is a combination of those that the theory lists.
#[derive(Clone)]
pub(crate) struct RigidMotion {
    /// The name of the theory's motion that it has most of.
    pub name: &'static str,
    /// The degree of freedom at the root that is held, to keep this motion out of the solution.
    pub anchor: usize,
    /// Each field's value and slope at the root. They define the motion, because its fields are
    /// linear in x.
    root: Vec<f64>,
}

impl RigidMotion {
    pub(crate) fn on(&self, mesh: &Mesh, length: f64) -> Vec<f64> {
        State::interpolate(mesh, length, |xi, node| {
            node.extend(extrapolated(&self.root, xi * length))
        })
    }
}

/// The values and slopes at `x` of fields that are linear, from those at the `root`.
fn extrapolated(root: &[f64], x: f64) -> Vec<f64> {
    root.chunks_exact(2)
        .flat_map(|own| {
            [
                (TrackedSum::from(own[0]) + TrackedSum::from(x * own[1])).value(),
                own[1],
            ]
        })
        .collect()
}

/// The rigid motions that no support, energy or load resists. `supports` has the constraints
/// at each fraction of the length, starting with the root.
pub(crate) fn free_motions(rod: &Rod, supports: &[(f64, &[Constraint])]) -> Vec<RigidMotion> {
    let count = 2 * rod.fields();
    if supports[0].1.len() == count {
        return Vec::new();
    }
    let rigid = rod.theory().rigid.iter();
    let motions: Vec<(&str, Vec<f64>)> = rigid
        .filter(|own| rod.values.vanish(own.stiffness) && !rod.resisted.contains(&own.name))
        .filter_map(|own| Some((own.name, at_root(rod, own.shape)?)))
        .collect();
    // Each row has a motion's effect on every constraint, and then its degrees of freedom at the
    // root. A row whose first part can be eliminated is a free motion.
    let (mut held, mut anchors) = (Echelon::default(), Echelon::default());
    let mut free = Vec::new();
    for (name, root) in motions {
        let mut row = Vec::new();
        for (place, constraints) in supports {
            let node = extrapolated(&root, place * rod.length());
            row.extend(constraints.iter().map(|own| {
                let others = own
                    .others
                    .iter()
                    .map(|&(other, weight)| TrackedSum::from(weight * node[other]));
                (others.sum::<TrackedSum>() + TrackedSum::from(node[own.unknown])).value()
            }));
        }
        let first = row.len();
        row.extend(root);
        let Some(left) = held.add(&row, |left| {
            left[..first].iter().position(|&entry| entry != 0.0)
        }) else {
            continue;
        };
        // If the energy has no second derivative of a field, then that field can kink, and holding
        // its slope would hold nothing.
        let can_anchor = |unknown: &usize| supports[0].1.iter().all(|own| own.unknown != *unknown);
        let anchor = |left: &[f64]| {
            (0..count)
                .step_by(2)
                .chain(
                    (1..count)
                        .step_by(2)
                        .filter(|unknown| bends(rod, unknown / 2)),
                )
                .filter(can_anchor)
                .find(|&unknown| left[unknown] != 0.0)
        };
        if anchors.add(&left[first..], anchor).is_none() {
            free.push(RigidMotion {
                name,
                anchor: anchors.rows().last().expect("it was just added").0,
                root: left[first..].to_vec(),
            });
        }
    }
    free
}

/// Whether the energy has this field's second derivative in x.
fn bends(rod: &Rod, field: usize) -> bool {
    rod.theory().unknowns[rod.ansatz.basis[field].unknown()].order_in_x == 2
}

/// The motion's values and slopes at the root, if the width modes can represent it.
fn at_root(rod: &Rod, shape: Configuration) -> Option<Vec<f64>> {
    let projection = Projection::new(rod, shape);
    let [root, tip] = [0.0, rod.length()].map(|x| projection.exact_fields(x));
    let (root, tip) = (root?, tip?);
    Some(
        root.iter()
            .zip(tip)
            .flat_map(|(&root, tip)| {
                [
                    root,
                    (TrackedSum::from(tip) + TrackedSum::from(-root)).value() / rod.length(),
                ]
            })
            .collect(),
    )
}
