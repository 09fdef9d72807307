//! A point of a strip's branch, which owns all that is needed to go on from it.
//!
//! Its parameter's value gives its problem. So going back along a branch is keeping an old point.

use std::rc::Rc;

use crate::elements::mesh::nodes::Mesh;
use crate::numerics::point::{Point, Signature};
use crate::numerics::scales::Scales;

#[derive(Clone)]
pub(crate) struct BranchPoint {
    /// The state, the parameter's value, the tangent and the stability.
    pub point: Point,
    /// Points share it for as long as it only stretches with the stations.
    pub mesh: Rc<Mesh>,
    /// The scales of the arclength there.
    pub scales: Scales,
    /// Whether a mode is so soft there that a corrector must [hold](crate::numerics::bordering) it.
    pub has_soft_mode: bool,
}

impl BranchPoint {
    pub(crate) fn parameter(&self) -> f64 {
        self.point.parameter()
    }

    pub(crate) fn signature(&self) -> Signature {
        self.point.signature()
    }

    pub(crate) fn shares_mesh_with(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.mesh, &other.mesh)
    }

    /// Another `point` on the same mesh, which is near enough to have the same scales.
    pub(crate) fn with(&self, point: Point) -> Self {
        Self {
            point,
            mesh: Rc::clone(&self.mesh),
            ..*self
        }
    }
}
