//! What the elements discretise.

use crate::model::rod::Rod;

/// A rod, at some stage of being clamped and loaded.
#[derive(Clone)]
pub(crate) struct Problem {
    pub rod: Rod,
    /// The share of the loads that acts.
    pub load: f64,
    /// How far the clamps have closed: at 0 they hold the stress-free shape.
    pub clamping: f64,
    /// Whether the rigid motions that the supports leave free are held at the root.
    pub is_anchored: bool,
}

impl Problem {
    /// Clamped, and under all its loads.
    pub(crate) fn whole(rod: &Rod) -> Self {
        Self {
            rod: rod.clone(),
            load: 1.0,
            clamping: 1.0,
            is_anchored: true,
        }
    }

    /// Clamped, but without its loads.
    pub(crate) fn unloaded(rod: &Rod) -> Self {
        Self {
            load: 0.0,
            ..Self::whole(rod)
        }
    }
}
