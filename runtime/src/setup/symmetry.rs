//! Whether a case is symmetric about the strip's axis, so that modes of one parity suffice.

use super::initial_meshes::degree;
use crate::elements::constraints::supports::Supports;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::problem::Problem;
use crate::elements::system::System;
use crate::model::declared::FieldJet;
use crate::model::hierarchy::Order;
use crate::model::rod::{Modes, Rod};

/// Forces below this share of the others are round-off.
const NEGLIGIBLE_FORCE: f64 = 1e-13;
/// The sizes, in widths, of the states that are tried. Loads show best at zero, and each power of
/// the state at some other size.
const AMPLITUDES: [f64; 4] = [0.0, 1e-6, 1e-3, 1.0];

/// Whether symmetric states feel no force that would break their symmetry. It tries some in the
/// hierarchy, whatever modes the rod has.
pub(crate) fn is_symmetric(rod: &Rod) -> bool {
    let Ok(rod) = rod.with_modes(Modes::Hierarchy(Order {
        value: 2,
        odd: true,
    })) else {
        return false;
    };
    let keeps: Vec<bool> = rod
        .ansatz
        .basis
        .iter()
        .map(|mode| mode.is_symmetric(rod.theory()))
        .collect();
    let problem = Problem::whole(&rod);
    let mut constraints = Supports::new(&problem)
        .all
        .into_iter()
        .flat_map(|support| support.constraints);
    let ties_parities = constraints.any(|constraint| {
        let own = keeps[constraint.unknown / 2];
        constraint
            .others
            .iter()
            .any(|(other, _)| keeps[other / 2] != own)
            || (!own && constraint.value != 0.0)
    });
    if ties_parities {
        return false;
    }

    // The build has seen that such a density is symmetric, whatever the parameters.
    let theory = rod.theory();
    if theory.kernel.mirrored
        && theory
            .energies
            .iter()
            .all(|energy| energy.density.is_local())
        && !rod.values.is_loaded()
    {
        return true;
    }

    let mut system = System::new(&problem, Mesh::uniform(2, degree(&rod)));
    let typical = system.energy_norm.typical_jets(1.0, rod.width());
    let jet = |unknown: usize| FieldJet {
        field: unknown / 2 % rod.fields(),
        order: unknown % 2,
    };
    let deflection = (0..rod.fields())
        .find(|&field| rod.theory().unknowns[rod.ansatz.basis[field].unknown()].deflects);
    let unit = rod.width()
        / typical[FieldJet {
            field: deflection.unwrap_or(0),
            order: 0,
        }
        .index()];
    AMPLITUDES.into_iter().all(|amplitude| {
        let entry = |unknown: usize| {
            if keeps[jet(unknown).field] {
                amplitude * unit * typical[jet(unknown).index()] * (1.0 + unknown as f64).sin()
            } else {
                0.0
            }
        };
        let u: Vec<f64> = (0..system.residual.len()).map(entry).collect();
        system.assemble_residual(&u);
        let greatest = |kept: bool| {
            let own = system
                .residual
                .iter()
                .enumerate()
                .filter(|(unknown, _)| keeps[jet(*unknown).field] == kept);
            own.map(|(unknown, force)| (force * typical[jet(unknown).index()]).abs())
                .fold(0.0, f64::max)
        };
        greatest(false) <= NEGLIGIBLE_FORCE * greatest(true)
    })
}
