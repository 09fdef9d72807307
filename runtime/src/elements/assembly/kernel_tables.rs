//! Tables of the width modes for each input of a kernel, and the order in which its second
//! derivatives are summed against them.

use crate::model::ansatz::Table;
use crate::model::declared::Kernel;
use crate::model::parameters::Values;

/// Width modes are processed in tiles of this many, which gives the processor independent sums to
/// work on.
pub(crate) const TILE: usize = 6;

/// The width modes at the points across the width, for one input of the kernel. An input is a
/// derivative of one of the theory's unknowns, such as w_xy.
pub(crate) struct InputTable {
    /// The input's order of derivative in x.
    pub dx: usize,
    pub table: Table,
    /// The same values by tile of modes and then by point. Each mirror pair of points holds half
    /// the sum and half the difference of its two values.
    pub tiles: Vec<[f64; TILE]>,
    /// The same values by mode and then by point, times the weights of the points.
    pub weighted: Vec<f64>,
}

/// The kernel's second derivatives that share their column, and whose rows have the same order of
/// derivative in x.
pub(crate) struct Column {
    pub input: usize,
    /// The orders in x of row and column.
    pub orders: [usize; 2],
    /// Whether this is the first column of its pair of unknowns that has these orders.
    pub is_first: bool,
    /// Each row's input, and the place of the entry among the kernel's pairs.
    pub rows: Vec<(usize, usize)>,
}

/// The second derivatives that couple two of the theory's unknowns, and the fields that enter each
/// of the two.
pub(crate) struct UnknownPair {
    pub unknowns: [usize; 2],
    pub fields: [Vec<usize>; 2],
    pub columns: Vec<Column>,
    /// The orders in x of row and column that occur.
    pub orders: Vec<[usize; 2]>,
}

impl InputTable {
    pub(crate) fn new(dx: usize, table: Table, points: &[(f64, f64)], mirrors: usize) -> Self {
        let (modes, last) = (table.fields.len(), points.len() - 1);
        let mut tiles = vec![[0.0; TILE]; modes.div_ceil(TILE) * points.len()];
        let mut weighted = vec![0.0; modes * points.len()];
        for (point, (_, weight)) in points.iter().enumerate() {
            for (mode, (&value, &image)) in table
                .at(point)
                .iter()
                .zip(table.at(last - point))
                .enumerate()
            {
                tiles[mode / TILE * points.len() + point][mode % TILE] = match point {
                    _ if point < mirrors => 0.5 * (value + image),
                    _ if last - point < mirrors => 0.5 * (image - value),
                    _ => value,
                };
                weighted[mode * points.len() + point] = weight * value;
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

/// Sorts the kernel's second derivatives by the two unknowns that they couple. Those that these `values` make zero
/// are left out.
pub(crate) fn unknown_pairs(
    kernel: &Kernel,
    tables: &[InputTable],
    values: &Values,
) -> Vec<UnknownPair> {
    let is_idle: Vec<bool> = kernel
        .weights
        .iter()
        .map(|weights| values.vanish(weights))
        .collect();
    let mut unknown_pairs: Vec<UnknownPair> = Vec::new();
    for (place, &[first, second]) in kernel.pairs.iter().enumerate() {
        if is_idle[first] || is_idle[second] {
            continue;
        }
        let unknowns = [first, second].map(|input| kernel.inputs[input].unknown);
        let known = unknown_pairs
            .iter()
            .position(|pairing| pairing.unknowns == unknowns);
        let index = known.unwrap_or_else(|| {
            let fields = [first, second].map(|input| tables[input].table.fields.clone());
            unknown_pairs.push(UnknownPair {
                unknowns,
                fields,
                columns: Vec::new(),
                orders: Vec::new(),
            });
            unknown_pairs.len() - 1
        });
        unknown_pairs[index].add(tables, [first, second], place);
        // Within one unknown only half the pairs of modes are visited, so each needs both entries.
        if unknowns[0] == unknowns[1] && first != second {
            unknown_pairs[index].add(tables, [second, first], place);
        }
    }
    unknown_pairs
}

impl UnknownPair {
    fn add(&mut self, tables: &[InputTable], [row, input]: [usize; 2], place: usize) {
        let orders = [tables[row].dx, tables[input].dx];
        let is_first = !self.orders.contains(&orders);
        if is_first {
            self.orders.push(orders);
        }
        match self
            .columns
            .iter_mut()
            .find(|column| column.input == input && column.orders == orders)
        {
            Some(column) => column.rows.push((row, place)),
            None => self.columns.push(Column {
                input,
                orders,
                is_first,
                rows: vec![(row, place)],
            }),
        }
    }
}
