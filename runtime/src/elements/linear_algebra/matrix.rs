//! The symmetric block-tridiagonal matrix that a rod's tangent stiffness is assembled into.
//!
//! It is stored as one block for each element, in the element's own degrees of freedom. The blocks
//! are never added together: the factorisation takes them one at a time.

use nalgebra::DMatrix;

use super::block::{Block, Layout};
use super::fronts::Front;
use super::pattern::Pattern;
use crate::elements::constraints::constraint::Constraint;
use crate::elements::constraints::ties::Tie;
use crate::math::lanes::{AlignedLanes, LANES};
use crate::math::vectors::accumulate;

pub(crate) struct BlockTridiagonal {
    pub layout: Layout,
    /// It is there if the blocks are sparse.
    pub(super) pattern: Option<Pattern>,
    /// The blocks of the elements, from the root to the tip.
    pub(super) blocks: AlignedLanes,
    /// The length of each element.
    pub lengths: Vec<f64>,
    /// From the root, which is always the first, to the tip.
    pub stations: Vec<Station>,
    /// The elements that are ties, from the root to the tip. Their blocks are not used.
    pub ties: Vec<(usize, Tie)>,
    pub(super) workspace: Workspace,
}

/// A node that can have constraints, or a stiffness of its own.
pub(crate) struct Station {
    pub node: usize,
    pub constraints: Vec<Constraint>,
    /// The tangent stiffness of the loads at the node, by columns. It is empty if they have none.
    pub stiffness: Vec<f64>,
    /// The factorisation keeps here each constrained degree of freedom's column of the matrix.
    pub(super) columns: Vec<Vec<f64>>,
    /// A solve keeps here how far each constrained degree of freedom is prescribed to move.
    pub(super) gaps: Vec<f64>,
}

/// Memory that the factorisation needs. It stays with the matrix, so that a Newton iteration
/// allocates nothing.
pub(super) struct Workspace {
    /// The stiffness of all the elements beyond a node, condensed onto that node.
    pub condensed: Vec<f64>,
    /// The factors of the stiffness of the whole rod, condensed onto the root.
    pub root: Vec<f64>,
    /// One vector of an element's size.
    pub vector: Vec<f64>,
    /// The multipliers of one panel of a dense block.
    pub multipliers: Vec<[f64; 4]>,
    /// The factors of a matrix with a pattern.
    pub fronts: Vec<Front>,
}

impl Station {
    pub(crate) fn new(node: usize, constraints: Vec<Constraint>) -> Self {
        Self {
            node,
            stiffness: Vec::new(),
            gaps: vec![0.0; constraints.len()],
            columns: vec![Vec::new(); constraints.len()],
            constraints,
        }
    }

    /// Gives each constrained degree of freedom of its `node` its value, from the others and from its gap.
    pub(super) fn apply_constraints(&self, node: &mut [f64]) {
        for (constraint, &gap) in self.constraints.iter().zip(&self.gaps) {
            node[constraint.unknown] = constraint.solved(node, gap);
        }
    }

    /// Adds `weight` times the outer product of two vectors to its stiffness.
    pub(crate) fn add_product(&mut self, weight: f64, rows: &[f64], columns: &[f64]) {
        self.stiffness.resize(rows.len() * columns.len(), 0.0);
        for (entries, across) in self.stiffness.chunks_exact_mut(rows.len()).zip(columns) {
            accumulate(entries, weight * across, rows);
        }
    }
}

impl BlockTridiagonal {
    /// A matrix of zeros, with no lengths or stations yet. It takes over the memory of a `spare` one.
    pub(crate) fn new(
        layout: Layout,
        pattern: Option<Pattern>,
        elements: usize,
        spare: Option<Self>,
    ) -> Self {
        let entries = pattern.as_ref().map_or(layout.entries(), Pattern::entries);
        let dense_slot = if pattern.is_some() { 0 } else { layout.slot };
        let mut blocks = spare.map(|spare| spare.blocks).unwrap_or_default();
        blocks.reset((entries * elements).div_ceil(LANES));
        Self {
            layout,
            pattern,
            blocks,
            lengths: Vec::new(),
            stations: Vec::new(),
            ties: Vec::new(),
            workspace: Workspace {
                condensed: vec![0.0; dense_slot * dense_slot],
                root: vec![0.0; dense_slot.next_multiple_of(LANES).pow(2)],
                vector: vec![0.0; layout.stride],
                multipliers: vec![[0.0; 4]; layout.size],
                fronts: Vec::new(),
            },
        }
    }

    /// The block of an `element` of length `h`. `layout` is the matrix's own, which a caller may know as a constant.
    #[inline(always)]
    pub(crate) fn block(&mut self, layout: Layout, element: usize, h: f64) -> Block<'_> {
        let pattern = self.pattern.as_ref().filter(|_| !layout.is_unrolled());
        let count = pattern.map_or(layout.entries(), Pattern::entries);
        Block {
            layout,
            pattern,
            h,
            entries: &mut self.blocks.as_flattened_mut()[element * count..][..count],
        }
    }

    /// Expresses the element before each tie in the tie's independent degrees of freedom z.
    ///
    /// That element's far node is A z. With z = T·(near node) + d̃, its deformation is d = A d̃ + (A − 1) T·(near node).
    pub(super) fn substitute_ties(&mut self) {
        let (layout, Layout { slot, size, stride }) = (self.layout, self.layout);
        for (element, tie) in &self.ties {
            let along_tangent =
                DMatrix::from_fn(slot, slot, |row, column| match column.checked_sub(row) {
                    Some(0) => 1.0,
                    Some(1) if row % 2 == 0 => self.lengths[element - 1],
                    _ => 0.0,
                });
            let (deformation, mut change) = (layout.deformation(), DMatrix::identity(size, size));
            change
                .view_mut((deformation, deformation), (slot, slot))
                .copy_from(&tie.nodes[0]);
            change
                .view_mut((deformation, layout.near()), (slot, slot))
                .copy_from(&((&tie.nodes[0] - DMatrix::identity(slot, slot)) * along_tangent));

            let block = &mut self.blocks.as_flattened_mut()[(element - 1) * layout.entries()..];
            let stiffness = DMatrix::from_fn(size, size, |row, column| {
                block[row.min(column) * stride + row.max(column)]
            });
            let changed = change.tr_mul(&(stiffness * &change));
            for (column, entries) in block
                .chunks_exact_mut(stride)
                .zip(changed.as_slice().chunks_exact(size))
            {
                column[..size].copy_from_slice(entries);
            }
        }
    }

    /// Keeps the rows and columns of the degrees of freedom that are `kept` in each slot, and
    /// replaces the others by those of the identity.
    pub(crate) fn keep_only(&mut self, kept: &[bool]) {
        let Layout { slot, size, stride } = self.layout;
        let kept = kept.repeat(size / slot);
        let restrict = |matrix: &mut [f64], size: usize, stride: usize| {
            for (column, entries) in matrix.chunks_exact_mut(stride).take(size).enumerate() {
                for row in (0..size).filter(|&row| !(kept[row] && kept[column])) {
                    entries[row] = f64::from(row == column);
                }
            }
        };
        for block in self
            .blocks
            .as_flattened_mut()
            .chunks_exact_mut(stride * stride)
        {
            restrict(block, size, stride);
        }
        for station in &mut self.stations {
            restrict(&mut station.stiffness, slot, slot);
        }
    }
}
