//! The rigid motions that nothing resists.

use super::constraint::Constraint;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;
use crate::math::vectors::accumulate;

use crate::elements::section::projection::Projection;
use crate::math::echelon::{Echelon, TrackedSum};
use crate::model::declared::Rigid;
use crate::model::rod::Rod;

/// A small rigid motion, which is a combination of those that the theory lists.
#[derive(Clone)]
pub(crate) struct RigidMotion {
    /// The name of the theory's motion that it has most of.
    pub name: &'static str,
    /// The degree of freedom at the root that is held, to keep this motion out of the solution.
    pub anchor: usize,
    /// The amount of each of the theory's motions.
    amounts: Vec<f64>,
}

impl RigidMotion {
    pub(crate) fn on(&self, rod: &Rod, mesh: &Mesh) -> Vec<f64> {
        let mut sum = Vec::new();
        for (motion, &amount) in rod
            .theory()
            .rigid
            .iter()
            .zip(&self.amounts)
            .filter(|(_, amount)| **amount != 0.0)
        {
            let motion = InFields::new(rod, motion);
            let unknowns = State::interpolate(mesh, rod.length(), |xi, node| {
                node.extend(motion.node(xi * rod.length()))
            });
            sum.resize(unknowns.len(), 0.0);
            accumulate(&mut sum, amount, &unknowns);
        }
        sum
    }
}

/// One of the theory's motions and its slope, projected on the width modes.
struct InFields<'a>([Projection<'a>; 2]);

impl<'a> InFields<'a> {
    fn new(rod: &'a Rod, motion: &Rigid) -> Self {
        Self([motion.shape, motion.slope].map(|shape| Projection::new(rod, shape)))
    }

    /// Each field's value and slope at `x`.
    fn node(&self, x: f64) -> Vec<f64> {
        let [values, slopes] = self.0.each_ref().map(|projection| projection.fit(x).0);
        values
            .into_iter()
            .zip(slopes)
            .flat_map(|(value, slope)| [value, slope])
            .collect()
    }
}

/// The rigid motions that no support, energy or load resists. `supports` has the constraints
/// at each fraction of the length, starting with the root.
pub(crate) fn free_motions(rod: &Rod, supports: &[(f64, &[Constraint])]) -> Vec<RigidMotion> {
    let (count, anchors) = (2 * rod.fields(), possible_anchors(rod, supports[0].1));
    if anchors.is_empty() {
        return Vec::new();
    }

    // Each row has a motion's effect on every constraint, then its degrees of freedom at the root, and
    // then its amounts. A row whose first part can be eliminated is a free motion.
    let (mut held, mut anchored, rigid) =
        (Echelon::default(), Echelon::default(), rod.theory().rigid);
    let mut free = Vec::new();
    for (index, declared) in rigid.iter().enumerate() {
        if !rod.values.vanish(declared.stiffness) || rod.resisted.contains(&declared.name) {
            continue;
        }
        let motion = InFields::new(rod, declared);
        if ![0.0, rod.length()].iter().all(|&x| motion.0[0].fit(x).1) {
            continue;
        }
        let mut row = Vec::new();
        for (place, constraints) in supports
            .iter()
            .filter(|(_, constraints)| !constraints.is_empty())
        {
            let node = motion.node(place * rod.length());
            row.extend(constraints.iter().map(|constraint| {
                let others = constraint
                    .others
                    .iter()
                    .map(|&(other, weight)| TrackedSum::from(weight * node[other]));
                (others.sum::<TrackedSum>() + TrackedSum::from(node[constraint.unknown])).value()
            }));
        }
        let first = row.len();
        row.extend(motion.node(0.0));
        row.extend((0..rigid.len()).map(|other| f64::from(other == index)));
        let Some(left) = held.add(&row, |left| {
            left[..first].iter().position(|&entry| entry != 0.0)
        }) else {
            continue;
        };
        let (at_root, amounts) = left[first..].split_at(count);
        if anchored
            .add(at_root, |left| {
                anchors.iter().copied().find(|&dof| left[dof] != 0.0)
            })
            .is_none()
        {
            free.push(RigidMotion {
                name: declared.name,
                anchor: anchored.rows().last().expect("it was just added").0,
                amounts: amounts.to_vec(),
            });
        }
    }
    free
}

/// The degrees of freedom at the root that could hold a motion, best first.
fn possible_anchors(rod: &Rod, constraints: &[Constraint]) -> Vec<usize> {
    let mode = |dof: usize| &rod.ansatz.basis[dof / 2];
    let unknown = |dof: usize| rod.unknown_of(dof / 2);
    // If the energy has no second derivative of a field, then that field can kink, and holding its slope
    // would hold nothing.
    let holds = |&dof: &usize| {
        (dof.is_multiple_of(2) || unknown(dof).order_in_x == 2)
            && constraints
                .iter()
                .all(|constraint| constraint.unknown != dof)
    };
    let mut dofs: Vec<usize> = (0..2 * rod.fields()).filter(holds).collect();
    // The turn of a shallow arc has a little of the modes that bend the section, which would hold it poorly.
    dofs.sort_by_key(|&dof| (dof % 2, mode(dof).terms().all(|(_, degree, _)| degree > 1)));
    dofs
}
