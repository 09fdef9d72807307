//! The error of the Gauss rule across the width, where no rule is exact.
//!
//! It is measured against the next finer rule: in the energies of the whole strip, and in the stiffness of its middle
//! section. The second is what a strip at rest vibrates with.

use super::assembly::functional::Functional;
use super::mesh::state::State;
use super::system::System;
use crate::model::declared::FieldJet;

/// The errors, each as a share of what it is the error of.
#[derive(Clone, Copy, Default)]
pub(crate) struct ErrorAcross {
    pub energy: f64,
    pub stiffness: f64,
}

impl ErrorAcross {
    /// That of the rule of the `state`'s mesh. The energies are measured against `reference`.
    pub(crate) fn of(system: &System, state: &State, reference: f64) -> Self {
        let (rod, level) = (system.rod(), state.mesh.width_level());
        if !rod.has_finer_rule(level) {
            return Self::default();
        }
        let jets = state.jets(0.5, rod.length());
        let [(energies, section), (finer_energies, finer_section)] =
            [level, level + 1].map(|level| {
                let mesh = state.mesh.with_width_level(level);
                let mut functional = Functional::on_mesh(system.problem(), &mesh);
                (
                    functional.energies(state),
                    functional.section(0.5 * rod.length(), &jets),
                )
            });
        let changes = energies.iter().zip(finer_energies);
        let energy: f64 = changes.map(|(coarse, fine)| (fine - coarse).abs()).sum();

        let all = || (0..jets.len()).map(FieldJet::at);
        let sizes: Vec<f64> = all()
            .map(|jet| finer_section.hessian(jet, jet).abs().sqrt())
            .collect();
        // A jet with little stiffness of its own is measured against that of its field's other jets, over one width.
        let size = |jet: FieldJet| {
            let of_order = |order: usize| {
                sizes[FieldJet { order, ..jet }.index()]
                    * rod.width().powi(jet.order as i32 - order as i32)
            };
            (0..FieldJet::PER_FIELD).map(of_order).fold(0.0, f64::max)
        };
        let sizes: Vec<f64> = all().map(size).collect();
        let change = |(row, column): (FieldJet, FieldJet)| {
            let [coarse, fine] =
                [&section, &finer_section].map(|section| section.hessian(row, column));
            (fine - coarse).abs() / (sizes[row.index()] * sizes[column.index()]).max(fine.abs())
        };
        let pairs = all().flat_map(|row| all().map(move |column| (row, column)));
        Self {
            energy: energy / reference,
            stiffness: pairs.map(change).fold(0.0, f64::max),
        }
    }
}
