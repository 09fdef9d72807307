//! An element's block holds its far node as a deformation. This says where that is, and passes forces on to the near node.

use super::block::Layout;
use super::dense::Extent;
use crate::elements::constraints::constraint::Constraint;
use crate::math::lanes::LANES;

/// Where in a dense block the degrees of freedom of the node to be eliminated are.
#[derive(Clone, Copy)]
pub(super) struct NodeInBlock {
    pub extent: Extent,
    /// The index of its first degree of freedom.
    pub first_dof: usize,
    /// The same index for the node before it, and the distance between the two. The root has no
    /// node before it.
    pub near: Option<(usize, f64)>,
}

impl NodeInBlock {
    #[inline(always)]
    pub(super) fn of_element(layout: Layout, h: f64) -> Self {
        Self {
            extent: Extent {
                size: layout.size,
                inner: layout.near(),
                stride: layout.stride,
            },
            first_dof: layout.deformation(),
            near: Some((layout.near(), h)),
        }
    }

    pub(super) fn of_root(layout: Layout) -> Self {
        Self {
            extent: Extent {
                size: layout.slot,
                inner: layout.slot,
                stride: layout.slot.next_multiple_of(LANES),
            },
            first_dof: 0,
            near: None,
        }
    }

    /// Visits each degree of freedom of the block that a constrained one depends on, with its
    /// weight in that dependence.
    pub(super) fn for_each_master(
        self,
        constraint: &Constraint,
        mut visit: impl FnMut(usize, f64),
    ) {
        for &(other, weight) in &constraint.others {
            visit(self.first_dof + other, -weight);
        }
        let Some((near, h)) = self.near else { return };
        for &(unknown, weight) in [(constraint.unknown, 1.0)].iter().chain(&constraint.others) {
            visit(near + unknown, -weight);
            if unknown % 2 == 0 {
                visit(near + unknown + 1, -weight * h);
            }
        }
    }
}

/// Adds `forces` that act on the far node. They act unchanged on the deformation, and times Tᵀ on
/// the near node.
#[inline(always)]
pub(super) fn add_far(column: &mut [f64], forces: &[f64], h: f64) {
    let (deformation, near) = column.split_at_mut(forces.len());
    for row in 0..forces.len() {
        deformation[row] += forces[row];
    }
    add_near(near, forces, h);
}

#[inline(always)]
pub(super) fn add_near(near: &mut [f64], forces: &[f64], h: f64) {
    for (near, &[force, moment]) in near
        .as_chunks_mut::<2>()
        .0
        .iter_mut()
        .zip(forces.as_chunks::<2>().0)
    {
        *near = [near[0] + force, near[1] + (h * force + moment)];
    }
}
