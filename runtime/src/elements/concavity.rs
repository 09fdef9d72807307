//! A quick proof that the energy is concave in the maximised fields, which most theories allow.

use super::functional::Functional;
use crate::model::declared::FieldJet;
use crate::model::rod::Rod;

/// An entry below this share of the diagonal ones beside it is the round-off of a zero.
const ROUND_OFF: f64 = 1e-12;

/// Whether the density per length is one concave quadratic in the maximised fields' jets, at every
/// x and in every state. If not, the energy may be concave all the same.
pub(super) fn is_concave_everywhere(rod: &Rod, functional: &mut Functional, sizes: &[f64]) -> bool {
    if rod.theory().kernel.varies_along || rod.is_nonlinear() {
        return false;
    }
    let jets: Vec<FieldJet> = (0..sizes.len())
        .map(FieldJet::at)
        .filter(|jet| rod.is_maximised(jet.field))
        .collect();
    // At rest, and in a state that is in no way special.
    let [mut rows, elsewhere] = [0.0, 1.0].map(|share| {
        let state: Vec<f64> = (1..)
            .zip(sizes)
            .map(|(jet, size)| share * size * f64::from(jet).sin())
            .collect();
        let section = functional.section(0.5 * rod.length(), &state);
        let row = |&row: &FieldJet| {
            jets.iter()
                .map(|&column| -section.hessian(row, column))
                .collect()
        };
        jets.iter().map(row).collect::<Vec<Vec<f64>>>()
    });
    if rows != elsewhere {
        return false;
    }
    for pivot in 0..jets.len() {
        let (own, later) = rows[pivot..].split_first_mut().expect("it is a row");
        let noise =
            |other: usize| ROUND_OFF * (elsewhere[pivot][pivot] * elsewhere[other][other]).sqrt();
        if (pivot..jets.len()).all(|other| own[other].abs() <= noise(other)) {
            continue;
        }
        if own[pivot].is_nan() || own[pivot] <= 0.0 {
            return false;
        }
        for row in later {
            let share = row[pivot] / own[pivot];
            row.iter_mut()
                .zip(&*own)
                .for_each(|(entry, own)| *entry -= share * own);
        }
    }
    true
}
