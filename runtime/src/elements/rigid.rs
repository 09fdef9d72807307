//! The rigid motions that nothing resists.

use super::constraints::Constraint;
use super::mesh::Mesh;
use super::projection::Projection;
use super::section::Line;
use super::state::State;
use crate::model::declared::{Configuration, FieldJet};
use crate::model::echelon::{Echelon, Tally};
use crate::model::rod::Rod;

/// A small rigid motion, as a mix of the theory's.
#[derive(Clone)]
pub(crate) struct Motion {
    /// Of the theory's motion that it has most to do with.
    pub name: &'static str,
    /// The unknown at the root that is held to set it aside.
    pub anchor: usize,
    /// Each field's value and slope at the root. The fields are linear in x.
    root: Vec<f64>,
}

impl Motion {
    pub(crate) fn on(&self, mesh: &Mesh, length: f64) -> Vec<f64> {
        State::interpolate(mesh, length, |xi, node| {
            node.extend(carried(&self.root, xi * length))
        })
    }
}

fn carried(root: &[f64], x: f64) -> Vec<f64> {
    root.chunks_exact(2)
        .flat_map(|own| {
            [
                (Tally::from(own[0]) + Tally::from(x * own[1])).value(),
                own[1],
            ]
        })
        .collect()
}

/// `supports` has the constraints at each fraction of the length, the root's first.
pub(super) fn free_motions(rod: &Rod, supports: &[(f64, &[Constraint])]) -> Vec<Motion> {
    let count = 2 * rod.fields();
    if supports[0].1.len() == count {
        return Vec::new();
    }
    let rigid = rod.theory().rigid.iter();
    let motions: Vec<(&str, Vec<f64>)> = rigid
        .filter_map(|&(name, shape)| Some((name, at_root(rod, shape)?)))
        .filter(|(_, root)| !is_resisted(rod, root))
        .collect();
    // Each row has what a motion does to every constraint, and then its own unknowns at the root.
    let (mut held, mut anchors) = (Echelon::default(), Echelon::default());
    let mut free = Vec::new();
    for (name, root) in motions {
        let mut row = Vec::new();
        for (place, constraints) in supports {
            let node = carried(&root, place * rod.length());
            row.extend(constraints.iter().map(|own| {
                let others = own
                    .others
                    .iter()
                    .map(|&(other, weight)| Tally::from(weight * node[other]));
                (others.sum::<Tally>() + Tally::from(node[own.unknown])).value()
            }));
        }
        let first = row.len();
        row.extend(root);
        let Some(left) = held.add(&row, |left| {
            left[..first].iter().position(|&entry| entry != 0.0)
        }) else {
            continue;
        };
        // A field that the energy has no second derivative of can kink, so its slope holds nothing.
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
            free.push(Motion {
                name,
                anchor: anchors.rows().last().expect("it was just added").0,
                root: left[first..].to_vec(),
            });
        }
    }
    free
}

fn bends(rod: &Rod, field: usize) -> bool {
    let unknown = rod.ansatz.basis[field].unknown();
    let theory = rod.theory();
    let inputs = theory.kernel.inputs.iter();
    inputs
        .filter(|jet| jet.unknown == unknown)
        .any(|jet| jet.dx == 2)
}

/// The motion's values and slopes at the root, if the modes can take it.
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
                    (Tally::from(tip) + Tally::from(-root)).value() / rod.length(),
                ]
            })
            .collect(),
    )
}

/// Whether an energy that the model adds, such as a foundation's, feels the motion.
fn is_resisted(rod: &Rod, root: &[f64]) -> bool {
    let theory = rod.theory();
    theory
        .energies
        .iter()
        .filter(|energy| energy.is_added)
        .any(|energy| {
            let mean = Line::mean(rod, &energy.density, theory.kernel.products);
            let x = 0.6173 * rod.length();
            let jets: Vec<f64> = carried(root, x)
                .chunks_exact(2)
                .flat_map(|own| [own[0], own[1], 0.0])
                .collect();
            let at_rest = mean.value(x, &vec![0.0; FieldJet::PER_FIELD * rod.fields()]);
            (Tally::from(mean.value(x, &jets)) + Tally::from(-at_rest)).value() != 0.0
        })
}
