//! The solver of [`rodsmith`](https://docs.rs/rodsmith), which re-exports it with the models. Depend
//! on that crate, not on this one.
//!
//! It holds no model, so it compiles while they are derived, and not again when one is edited.

// Its own tests run on the committed code of the shipped models, which names the crate so.
#[cfg(test)]
extern crate self as rodsmith;
#[cfg(test)]
include!("../../generated/index.rs");

// The layers, from the lowest up. Each uses only those before it.
mod error;
mod number;
mod wording;

mod math;

mod numerics;

mod model;

mod elements;

mod solver;

mod setup;

mod results;

mod analyses;

mod presentation;

#[doc(hidden)]
pub mod generated;

pub use analyses::boundary::result::{Boundary, BoundaryPoint, CriticalKind};
pub use analyses::common::options::{Options, Start};
pub use analyses::converge::Convergence;
pub use analyses::converge::limit::Limit;
pub use analyses::converge::suggestion::Suggestion;
pub use analyses::inextensible::Inextensible;
pub use analyses::inextensible::cone::{Cone, Uniform};
pub use analyses::inextensible::localized::Localized;
pub use analyses::law::result::{Law, LawPoint, Propagation, UnloadedState};
pub use analyses::modes::{Spectrum, Vibration, VibrationMode};
pub use analyses::simulate::result::{Motion, MotionAccuracy, Occurrence, TimeHistory};
pub use analyses::sweep::{Axis, Row, Sweep};
pub use analyses::trace::result::{Ending, Event, EventKind, Peak, Trace};
pub use error::{Error, Result};
pub use model::catalogue::{Catalogue, Model};
pub use model::declared::Parameter;
pub use model::plies::{Ply, composite_stiffness, laminate_stiffness};
pub use model::settings::Settings;
pub use number::Number;
pub use presentation::audit::{Audit, Format};
pub use presentation::emit::Language;
pub use presentation::export::comparison::{Comparison, Deviation};
pub use presentation::export::trace_comparison::TraceComparison;
pub use presentation::figures::{write_figures, write_figures_with};
pub use presentation::files::case_file::read_case;
pub use presentation::files::packing::Pack;
pub use presentation::plot::symbols::words_and_symbol;
pub use results::extremes::{PlyExtreme, StressExtreme};
pub use results::lowest_mode::LowestMode;
pub use results::plies::PlyReport;
pub use results::saved::SavedSolution;
pub use results::section::SectionProperties;
pub use results::sensitivity::Sensitivity;
pub use results::solution::{Jump, Solution, StabilityLoss, Stage};
pub use setup::case::Case;
pub use setup::width_modes::{Mode, WidthMode};
pub use solver::progress::Progress;
#[doc(hidden)]
pub use {presentation::delivery::Report, wording::word_messages_for_python};

#[cfg(test)]
fn model(name: &str) -> Result<&'static Model> {
    Catalogue(MODELS).find(name)
}
