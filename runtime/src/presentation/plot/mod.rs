//! Charts, level maps and 3D views as SVG. Legends and colour bars stand outside the data, so
//! nothing can overlap it.

pub(super) mod chart;
pub(super) mod levels;
pub(super) mod panel;
pub(super) mod scale;
pub(super) mod scene;
pub(super) mod svg;

pub(crate) mod symbols;
