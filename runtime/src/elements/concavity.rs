//! A quick test that the energy is concave in the maximised fields. It suffices for most theories.

use super::assembly::functional::Functional;
use crate::model::declared::FieldJet;
use crate::model::rod::Rod;

/// An entry that is this small beside the diagonal entries of its row and column is round-off.
const NEGLIGIBLE_ENTRY: f64 = 1e-12;

/// Whether the density per length is the same concave quadratic in the jets of the maximised
/// fields, at every x and in every state. If it is not, the energy may still be concave.
pub(crate) fn is_concave_everywhere(rod: &Rod, functional: &mut Functional) -> bool {
    let theory = rod.theory();
    if !theory.is_quadratic_in_stresses
        || rod.values.has_data()
        || rod.values.varies()
        || rod.is_nonlinear()
    {
        return false;
    }
    let at_rest = vec![0.0; FieldJet::PER_FIELD * rod.fields()];
    let jets: Vec<FieldJet> = (0..at_rest.len())
        .map(FieldJet::at)
        .filter(|jet| rod.is_maximised(jet.field))
        .collect();
    let section = functional.section(0.0, &at_rest);
    let row = |&row: &FieldJet| {
        jets.iter()
            .map(|&column| -section.hessian(row, column))
            .collect()
    };
    let mut rows: Vec<Vec<f64>> = jets.iter().map(row).collect();
    let diagonal: Vec<f64> = (0..jets.len()).map(|index| rows[index][index]).collect();
    // It is positive semi-definite if elimination meets only positive pivots and rows of zeros.
    for pivot in 0..jets.len() {
        let (pivot_row, later) = rows[pivot..].split_first_mut().expect("it is a row");
        let noise = |other: usize| NEGLIGIBLE_ENTRY * (diagonal[pivot] * diagonal[other]).sqrt();
        if (pivot..jets.len()).all(|other| pivot_row[other].abs() <= noise(other)) {
            continue;
        }
        if pivot_row[pivot].is_nan() || pivot_row[pivot] <= 0.0 {
            return false;
        }
        for row in later {
            let share = row[pivot] / pivot_row[pivot];
            row.iter_mut()
                .zip(&*pivot_row)
                .for_each(|(entry, of_pivot)| *entry -= share * of_pivot);
        }
    }
    true
}
