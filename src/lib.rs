//! Exact 1D rod models of thin curved strips, and a fast solver for them.
//!
//! The build reduces a 2D shell theory to a rod for each file in `models/`. This library solves
//! those rods: pick a [`Model`], give it parameters to make a [`Case`], and ask the case for a
//! [`Solution`], all its [equilibria](Case::equilibria), or a [branch](Case::trace) of them.
//!
//! ```
//! let case = rodsmith::model("paper")?.case(&[("nu", 0.3), ("h", 0.02)])?;
//! let solution = case.solve()?;
//! assert!(solution.is_stable());
//! println!("tip slope {}", solution.result("tip_slope")?);
//! # Ok::<(), rodsmith::Error>(())
//! ```
//!
//! To solve a model of your own from another crate, see [`include_models!`].

// Generated code names this crate the same way from inside and from outside.
extern crate self as rodsmith;

// The two fronts, the binary and the Python module, need these. They are not for use by others.
#[doc(hidden)]
pub mod command;
#[doc(hidden)]
pub mod own;

use std::path::Path;

use rodsmith_runtime::Catalogue;
pub use rodsmith_runtime::{
    Audit, Axis, Boundary, BoundaryPoint, Case, Comparison, Cone, Convergence, CriticalKind,
    Deviation, Ending, Error, Event, EventKind, Format, Inextensible, Jump, Language, Law,
    LawPoint, Limit, Localized, LowestMode, Mode, Model, Motion, MotionAccuracy, Number,
    Occurrence, Options, Pack, Parameter, Peak, Ply, PlyExtreme, PlyReport, Progress, Propagation,
    Result, Row, SavedSolution, SectionProperties, Sensitivity, Settings, Solution, Spectrum,
    StabilityLoss, Stage, Start, StressExtreme, Suggestion, Sweep, TimeHistory, Trace,
    TraceComparison, Uniform, UnloadedState, Vibration, VibrationMode, WidthMode,
    composite_stiffness, laminate_stiffness, read_case,
};
#[doc(hidden)]
pub use rodsmith_runtime::{Report, generated, word_messages_for_python, words_and_symbol};

/// Declares `static MODELS: &[&Model]`, the models that this crate's `build.rs` derived with
/// `rodsmith_derive::Builder`, in the order of their names.
#[macro_export]
macro_rules! include_models {
    () => {
        include!(concat!(env!("OUT_DIR"), "/models.rs"));
    };
}

/// An edit of a model changes this module. Any code that inlined a part of it would then be optimised again.
mod built {
    include_models!();

    #[inline(never)]
    pub(crate) fn models() -> &'static [&'static super::Model] {
        MODELS
    }
}

/// The models in this build, in the order of their names.
pub fn models() -> &'static [&'static Model] {
    built::models()
}

/// The model called `name`.
///
/// # Errors
///
/// If this build has none of that name.
pub fn model(name: &str) -> Result<&'static Model> {
    Catalogue(models()).find(name)
}

/// Redraws the paper's figures as SVG into `folder`, with an `index.html`. Each of `extra` adds its
/// curves to the comparison against the Poisson ratio.
///
/// # Errors
///
/// If a file cannot be written, or a figure cannot be computed, as when `paper` has been changed
/// so that it has no inextensible form. The other figures are still written.
pub fn write_figures(folder: impl AsRef<Path>, extra: &[&Model]) -> Result<()> {
    rodsmith_runtime::write_figures(Catalogue(models()), folder.as_ref(), extra)
}

/// The same as [`write_figures`]. Of the `options` it takes only [`Options::watch`], which can stop it.
///
/// # Errors
///
/// As for [`write_figures`]. If it is stopped, nothing is written.
pub fn write_figures_with(
    folder: impl AsRef<Path>,
    extra: &[&Model],
    options: &Options,
) -> Result<()> {
    rodsmith_runtime::write_figures_with(Catalogue(models()), folder.as_ref(), extra, options)
}
