//! Tables, files, plots, the audit and the figures. Nothing here knows how a solution was found.

pub(crate) mod audit;
pub(crate) mod delivery;
pub(crate) mod emit;
pub(crate) mod export;
mod expression;
pub(crate) mod figures;
pub(crate) mod files;
pub(crate) mod plot;
mod report;
