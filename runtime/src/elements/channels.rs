//! The modes as tables for a kernel's inputs, and the order in which its Hessian is contracted.

use std::ops::Range;

use crate::model::declared::Kernel;
use crate::model::rod::Table;

/// Modes are contracted this many at a time, which gives the processor independent sums.
pub(super) const TILE: usize = 4;

/// One input of the kernel.
pub(super) struct Channel {
    pub dx: usize,
    pub table: Table,
    /// The table again, folded, by tile of modes and then by point.
    pub tiles: Vec<[f64; TILE]>,
    /// And again, by mode and then by point, times the points' weights.
    pub weighted: Vec<f64>,
}

/// The second derivatives that have one input as their column, and whose rows have one order in x.
pub(super) struct Column {
    pub input: usize,
    /// The orders in x of row and column.
    pub orders: [usize; 2],
    /// Whether no earlier column of its pairing has those orders.
    pub is_first: bool,
    /// Each row's input, and the place of the entry among the kernel's outputs.
    pub rows: Vec<(usize, usize)>,
}

/// The part of the Hessian that couples two unknowns.
pub(super) struct Pairing {
    pub unknowns: [usize; 2],
    pub fields: [Range<usize>; 2],
    pub columns: Vec<Column>,
    /// The orders in x of row and column that occur.
    pub orders: Vec<[usize; 2]>,
}

impl Channel {
    pub(super) fn new(dx: usize, table: Table, points: &[(f64, f64)], mirrors: usize) -> Self {
        let (modes, last) = (table.fields.len(), points.len() - 1);
        let mut tiles = vec![[0.0; TILE]; modes.div_ceil(TILE) * points.len()];
        let mut weighted = vec![0.0; modes * points.len()];
        for (point, (_, weight)) in points.iter().enumerate() {
            for (mode, (&own, &image)) in table
                .at(point)
                .iter()
                .zip(table.at(last - point))
                .enumerate()
            {
                tiles[mode / TILE * points.len() + point][mode % TILE] = match point {
                    _ if point < mirrors => 0.5 * (own + image),
                    _ if last - point < mirrors => 0.5 * (image - own),
                    _ => own,
                };
                weighted[mode * points.len() + point] = weight * own;
            }
        }
        Self {
            dx,
            table,
            tiles,
            weighted,
        }
    }
}

/// Sorts the kernel's second derivatives by the two unknowns that they couple.
pub(super) fn pairings(kernel: &Kernel, channels: &[Channel]) -> Vec<Pairing> {
    let mut pairings: Vec<Pairing> = Vec::new();
    for (place, &[first, second]) in kernel.pairs.iter().enumerate() {
        let unknowns = [first, second].map(|input| kernel.inputs[input].unknown);
        let known = pairings
            .iter()
            .position(|pairing| pairing.unknowns == unknowns);
        let index = known.unwrap_or_else(|| {
            let fields = [first, second].map(|input| channels[input].table.fields.clone());
            pairings.push(Pairing {
                unknowns,
                fields,
                columns: Vec::new(),
                orders: Vec::new(),
            });
            pairings.len() - 1
        });
        let output = kernel.inputs.len() + place;
        pairings[index].add(channels, [first, second], output);
        // Within one unknown only half the pairs of modes are visited, so each needs both entries.
        if unknowns[0] == unknowns[1] && first != second {
            pairings[index].add(channels, [second, first], output);
        }
    }
    pairings
}

impl Pairing {
    fn add(&mut self, channels: &[Channel], [row, input]: [usize; 2], output: usize) {
        let orders = [channels[row].dx, channels[input].dx];
        let is_first = !self.orders.contains(&orders);
        if is_first {
            self.orders.push(orders);
        }
        match self
            .columns
            .iter_mut()
            .find(|column| column.input == input && column.orders == orders)
        {
            Some(column) => column.rows.push((row, output)),
            None => self.columns.push(Column {
                input,
                orders,
                is_first,
                rows: vec![(row, output)],
            }),
        }
    }
}
