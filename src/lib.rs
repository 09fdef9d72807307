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

mod audit;
mod case;
mod error;
mod export;
mod fem;
mod figures;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod generated;
mod inextensible;
mod io;
mod model;
mod number;
mod outputs;
mod plot;
mod solution;
mod solver;

pub use audit::{Audit, Format};
pub use case::Case;
pub use error::{Error, Result};
pub use export::{Comparison, Deviation};
pub use figures::write_figures;
pub use inextensible::{Cone, Inextensible, Localized, Uniform};
pub use io::{Ply, SavedSolution, laminate_stiffness, read_case};
pub use model::{Model, Parameter, model, models};
pub use number::Number;
pub use solution::{Jump, LowestMode, Solution, Stage};
pub use solver::{Axis, Ending, Event, EventKind, Options, Row, Start, Sweep, Trace};
