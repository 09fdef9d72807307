//! What the finite elements discretise.

use std::sync::Arc;

use crate::model::rod::Rod;

/// A rod at some stage of being clamped and loaded.
#[derive(Clone)]
pub(crate) struct Problem {
    pub rod: Rod,
    /// The load factor: the share of the loads and of the prescribed values that acts.
    pub load: f64,
    /// How far the clamps have closed. At 0 they hold the stress-free shape, and at 1 their own.
    pub clamping: f64,
    /// Whether the rigid motions that the supports leave free are held at the root.
    pub is_anchored: bool,
    pub spring: Option<Spring>,
}

/// An artificial elastic foundation that pulls the state u towards a given state on the same mesh.
/// It adds ½·weight·‖u − towards‖² to the functional, in the norm of the fields' own stiffness.
#[derive(Clone)]
pub(crate) struct Spring {
    pub weight: f64,
    pub towards: Arc<[f64]>,
}

impl Problem {
    /// The rod clamped, and under all its loads.
    pub(crate) fn whole(rod: &Rod) -> Self {
        Self {
            rod: rod.clone(),
            load: 1.0,
            clamping: 1.0,
            is_anchored: true,
            spring: None,
        }
    }

    /// The rod with the values that its supports impose at this stage.
    pub(crate) fn rod_as_held(&self) -> Rod {
        if self.load == 1.0 && self.clamping == 1.0 {
            return self.rod.clone();
        }
        let (rod, mut values) = (&self.rod, self.rod.values.partly_prescribed(self.load));
        if let Some((clamp, [closed, at_rest])) = rod.theory().clamp.zip(rod.clamp()) {
            let curvature = closed + (1.0 - self.clamping) * (at_rest - closed);
            values = values
                .changed(|p| p[clamp.parameter] = curvature)
                .with_load_factor(self.load);
        }
        rod.with_values(values)
    }

    /// The rod clamped, but without its loads.
    pub(crate) fn unloaded(rod: &Rod) -> Self {
        Self {
            load: 0.0,
            ..Self::whole(rod)
        }
    }
}
