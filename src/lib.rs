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

// The layers, from the lowest up. Each uses only those before it.
mod error;
mod number;

mod model;

mod elements;

mod numerics;

mod analyses;

mod presentation;

#[doc(hidden)]
pub mod generated;

pub use analyses::case::Case;
pub use analyses::converge::Convergence;
pub use analyses::converge::limit::Limit;
pub use analyses::converge::suggestion::Suggestion;
pub use analyses::given_modes::Mode;
pub use analyses::inextensible::Inextensible;
pub use analyses::inextensible::cone::{Cone, Uniform};
pub use analyses::inextensible::localized::Localized;
pub use analyses::modes::{Spectrum, Vibration};
pub use analyses::options::{Options, Start};
pub use analyses::packing::Pack;
pub use analyses::saved::SavedSolution;
pub use analyses::softest::LowestMode;
pub use analyses::solution::{Jump, Solution, Stage};
pub use analyses::sweep::{Axis, Row, Sweep};
pub use analyses::trace::branch::{Ending, Event, EventKind, Peak, Trace};
pub use error::{Error, Result};
pub use model::catalogue::{Model, model, models};
pub use model::declared::Parameter;
pub use model::plies::{Ply, composite_stiffness, laminate_stiffness};
pub use model::settings::Settings;
pub use number::Number;
pub use numerics::progress::Progress;
pub use presentation::audit::{Audit, Format};
pub use presentation::export::comparison::{Comparison, Deviation};
pub use presentation::figures::write_figures;
pub use presentation::files::case_file::read_case;
