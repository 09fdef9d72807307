//! The parts of the Hessian that no state changes, such as a membrane's own stiffness in
//! displacements. They are contracted across the width once, and not for each element.

use pulp::Simd;

use super::block::Block;
use super::channels::{Channel, Pairing};
use super::quadrature::{RULE, add_coupling, scales};
use crate::model::echelon::Tally;
use crate::model::lanes::Lanes;

/// What couples two fields.
pub(super) struct Steady {
    fields: [usize; 2],
    /// Whether it stands for its transpose too.
    is_mirrored: bool,
    /// The stiffness for each two orders in x that have any.
    terms: Vec<([usize; 2], f64)>,
}

/// Takes the steady ones out of `pairings`. `outputs` are the kernel's, point by point, with a
/// different state in each lane.
pub(super) fn take_steady(
    pairings: &mut Vec<Pairing>,
    channels: &[Channel],
    outputs: &[Lanes],
    points: usize,
) -> Vec<Steady> {
    let at = |point: usize, output: usize| &outputs[point * (outputs.len() / points) + output];
    let is_steady = |pairing: &mut Pairing| {
        let mut entries = pairing.columns.iter().flat_map(|column| &column.rows);
        entries.all(|&(_, output)| {
            (0..points)
                .map(|point| at(point, output))
                .all(|lanes| lanes.iter().all(|own| *own == lanes[0]))
        })
    };
    let mut steady = Vec::new();
    for Pairing {
        unknowns,
        fields: [rows, columns],
        columns: entries,
        orders,
    } in pairings.extract_if(.., is_steady)
    {
        for (mode, row) in rows.enumerate() {
            let count = if unknowns[0] == unknowns[1] {
                mode + 1
            } else {
                columns.len()
            };
            for (other, column) in columns.clone().enumerate().take(count) {
                let stiffness = |&orders: &[usize; 2]| {
                    // Modes of opposite parity must come out exactly uncoupled.
                    let mut sum = Tally::default();
                    for entry in entries.iter().filter(|entry| entry.orders == orders) {
                        for &(input, output) in &entry.rows {
                            for (point, down) in channels[input].weighted[mode * points..][..points]
                                .iter()
                                .enumerate()
                            {
                                sum = sum
                                    + Tally::from(
                                        down * at(point, output)[0]
                                            * channels[entry.input].table.at(point)[other],
                                    );
                            }
                        }
                    }
                    (orders, sum.value())
                };
                let terms: Vec<_> = orders
                    .iter()
                    .map(stiffness)
                    .filter(|(_, own)| *own != 0.0)
                    .collect();
                if !terms.is_empty() {
                    steady.push(Steady {
                        fields: [row, column],
                        terms,
                        is_mirrored: unknowns[0] != unknowns[1] || row != column,
                    });
                }
            }
        }
    }
    steady
}

impl Steady {
    #[inline(always)]
    pub(super) fn add_to<S: Simd, const PAIRS: usize>(&self, simd: S, block: &mut Block<'_>) {
        let (h, scales) = (block.h, scales(block.h));
        let terms = self.terms.iter().map(|&([down, across], own)| {
            ([down, across], h * scales[down] * scales[across] * own)
        });
        let coupling = RULE.couple_evenly::<S, PAIRS>(simd, terms);
        add_coupling::<PAIRS>(block, self.fields, &coupling, self.is_mirrored);
    }
}
