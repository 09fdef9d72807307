//! A quick test that the energy is concave in the maximised fields. It suffices for most theories.

use super::assembly::functional::Functional;
use crate::model::declared::FieldJet;
use crate::model::rod::Rod;

/// An entry that is this small beside the diagonal entries of its row and column is round-off.
const NEGLIGIBLE_ENTRY: f64 = 1e-12;

/// Whether the density per length is the same concave quadratic in the jets of the maximised
/// fields, at every x and in every state. If it is not, the energy may still be concave.
pub(crate) fn is_concave_everywhere(rod: &Rod, functional: &mut Functional, sizes: &[f64]) -> bool {
    if rod.theory().kernel.varies_along || rod.is_nonlinear() {
        return false;
    }
    let jets: Vec<FieldJet> = (0..sizes.len())
        .map(FieldJet::at)
        .filter(|jet| rod.is_maximised(jet.field))
        .collect();
    // Minus the Hessian is taken at rest, and in a generic state.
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
    // It is positive semi-definite if elimination meets only positive pivots and rows of zeros.
    for pivot in 0..jets.len() {
        let (own, later) = rows[pivot..].split_first_mut().expect("it is a row");
        let noise = |other: usize| {
            NEGLIGIBLE_ENTRY * (elsewhere[pivot][pivot] * elsewhere[other][other]).sqrt()
        };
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
