//! Every public item that the release 5e36759 added, with its type. This file compiles against that
//! release too, and a change that would break a program written for it fails to compile here.
#![allow(clippy::type_complexity)]

use std::fmt::{Debug, Display};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use crate::implements::Plain;
use rodsmith::{
    Audit, Axis, Case, Convergence, Ending, Error, Event, EventKind, Limit, LowestMode, Mode,
    Model, Options, Pack, Parameter, Peak, Ply, Progress, Result, SavedSolution, Settings,
    Solution, Spectrum, Start, Suggestion, Sweep, Trace, Vibration,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

implements!(Case: Display);
implements!(Convergence: Plain + Clone + Debug + Display + Serialize);
implements!(Ending: Serialize + DeserializeOwned);
implements!(Event: Serialize + DeserializeOwned);
implements!(EventKind: Serialize + DeserializeOwned);
implements!(rodsmith::Comparison: Display + Serialize);
implements!(rodsmith::Inextensible: Display + Serialize);
implements!(rodsmith::Jump: Serialize + DeserializeOwned);
implements!(Limit: Plain + Clone + Debug);
implements!(Mode: Plain + Clone + Debug);
implements!(Model: Display + Serialize);
implements!(Peak: Plain + Copy + Debug);
implements!(Progress: Plain + Copy + Debug + Display);
implements!(Settings: Plain + Clone + Debug);
implements!(Solution: Display + Pack);
implements!(Spectrum: Plain + Clone + Debug + Display + Serialize + Pack);
implements!(Suggestion: Plain + Clone + Debug);
implements!(Trace: Display + Serialize + Pack);
implements!(Vibration: Plain + Clone + Debug);

const _: () = {
    let _: fn(&[Ply]) -> Result<Vec<(&'static str, f64)>> = rodsmith::composite_stiffness;
    let _: fn(&Solution) -> Vec<u8> = Pack::pack;
    let _: fn(&Case, &[u8]) -> Result<Solution> = Pack::unpack;
    let _: fn(&Solution) -> serde_json::Value = |solution| serde_json::json!(solution.in_detail());
    let _: fn(Audit) -> Audit = Audit::functional_only;
    let _: fn(&str, f64, f64, usize) -> Axis = Axis::logarithmic;
    let _: fn(&Case) -> Vec<(&'static str, f64)> = Case::angles;
    let _: fn(&Case) -> bool = Case::can_twist;
    let _: fn(&Case) -> Option<f64> = Case::clamp_curvature;
    let _: fn(&Case, &Options) -> Result<Convergence> = Case::converge;
    let _: fn(&Case) -> &[&'static str] = Case::fields;
    let _: fn(&Case, usize, &Options) -> Result<Spectrum> = Case::modes;
    let _: fn(&Case) -> Option<usize> = Case::order;
    let _: fn(&Case) -> Settings = Case::settings;
    let _: fn(&Case, f64) -> f64 = Case::width_at;
    let _: fn(&Case, &[Mode]) -> Result<Case> = Case::with_modes;
    let _: fn(&Case, PathBuf) -> Result<()> = Case::write_model;
    let _: fn(Convergence) -> Option<Suggestion> = |convergence| convergence.suggestion;
    let _: fn(Convergence) -> Solution = |convergence| convergence.model;
    let _: fn(Convergence) -> Vec<Limit> = |convergence| convergence.results;
    let _: fn(Convergence) -> Vec<Solution> = |convergence| convergence.orders;
    let _: fn(Convergence) -> usize = |convergence| convergence.neutral_modes;
    let _: fn(Convergence) -> usize = |convergence| convergence.unstable_modes;
    let _: fn(&Convergence) -> bool = Convergence::is_stable;
    let _: fn(&Convergence) -> bool = Convergence::overturns_verdict;
    let _: fn(&Convergence) -> Vec<String> = Convergence::warnings;
    let _: fn(Ending) -> &'static str = Ending::name;
    let _: fn(Event) -> Option<f64> = |event| event.error;
    let _: fn(Limit) -> Option<f64> = |limit| limit.ansatz_error;
    let _: fn(Limit) -> Option<f64> = |limit| limit.highest;
    let _: fn(Limit) -> Option<f64> = |limit| limit.limit;
    let _: fn(Limit) -> Option<f64> = |limit| limit.limit_error;
    let _: fn(Limit) -> Option<f64> = |limit| limit.model;
    let _: fn(Limit) -> String = |limit| limit.name;
    let _: fn(Limit) -> bool = |limit| limit.converged;
    let _: fn(Mode, &str, &[f64]) -> Mode = Mode::legendre;
    let _: fn(&str) -> Mode = Mode::new;
    let _: fn(Mode, &str, &[f64]) -> Mode = Mode::powers;
    let _: fn(&Model) -> &'static str = Model::hash;
    let _: fn(&Model) -> Vec<String> = Model::map_names;
    let _: fn(&Model) -> Vec<&'static str> = Model::profile_names;
    let _: fn(&Model, &str) -> Result<usize> = Model::result_index;
    let _: fn(&Model) -> Settings = Model::settings;
    let _: fn(&[&Model]) -> String = Model::table;
    let _: fn(&Model) -> Vec<&'static str> = Model::unknowns;
    let _: fn(&Model) -> Vec<String> = Model::warnings;
    let _: fn(Options, usize) -> Options = Options::events;
    let _: fn(Options) -> Options = Options::odd;
    let _: fn(Options, usize) -> Options = Options::order;
    let _: fn(&Parameter) -> Option<&'static str> = Parameter::follows;
    let _: fn(Peak) -> &'static str = |peak| peak.result;
    let _: fn(Peak) -> Option<f64> = |peak| peak.error;
    let _: fn(Peak) -> f64 = |peak| peak.value;
    let _: fn(Peak) -> usize = |peak| peak.point;
    let _: fn(Ply, f64, f64) -> Ply = Ply::expanding;
    let _: fn(Progress) -> &'static str = |progress| progress.activity;
    let _: fn(Progress) -> Option<f64> = |progress| progress.at;
    let _: fn(Progress) -> usize = |progress| progress.elements;
    let _: fn(Progress) -> usize = |progress| progress.fields;
    let _: fn(Progress) -> usize = |progress| progress.iterations;
    let _: fn(&SavedSolution) -> Option<&str> = SavedSolution::model_hash;
    let _: fn(&Settings) -> Result<Case> = Settings::case;
    let _: fn(&Settings, &str, &str) -> Result<f64> = Settings::evaluate;
    let _: fn(&Settings) -> Vec<&'static str> = Settings::names;
    let _: fn(&Settings, &str) -> bool = Settings::names_a_parameter;
    let _: fn(PathBuf, &Model) -> Result<Settings> = Settings::read;
    let _: fn(&mut Settings, &str, &str) -> Result<()> = Settings::set;
    let _: fn(&mut Settings, Ply, &str) -> Result<()> = Settings::set_stack;
    let _: fn(&mut Settings, &str, f64) -> Result<()> = Settings::set_value;
    let _: fn(&Settings, &str) -> Result<&'static str> = Settings::spelling;
    let _: fn(&Solution) -> Vec<Option<f64>> = Solution::errors;
    let _: fn(&[Solution], PathBuf) -> Result<()> = Solution::export_all;
    let _: fn(&Solution) -> &[&'static str] = Solution::free_motions;
    let _: fn(&Solution) -> usize = Solution::neutral_modes;
    let _: fn(&Solution, &str) -> Result<String> = Solution::picture;
    let _: fn(&Solution, &[f64], &[f64]) -> Result<Vec<[f64; 3]>> = Solution::positions;
    let _: fn(&[Solution]) -> String = Solution::side_by_side;
    let _: fn(Spectrum) -> Solution = |spectrum| spectrum.solution;
    let _: fn(Spectrum) -> Vec<Vibration> = |spectrum| spectrum.modes;
    let _: fn(&Spectrum, PathBuf) -> Result<()> = Spectrum::export;
    let _: fn(&Spectrum) -> String = Spectrum::picture;
    let _: fn(&Spectrum) -> Vec<String> = Spectrum::warnings;
    let _: fn(&Path, &Model) -> Result<Start> = Start::read;
    let _: fn(Suggestion) -> String = |suggestion| suggestion.description;
    let _: fn(Suggestion) -> Vec<Option<f64>> = |suggestion| suggestion.ansatz_errors;
    let _: fn(Suggestion) -> Vec<String> = |suggestion| suggestion.lines;
    let _: fn(Suggestion) -> bool = |suggestion| suggestion.stable;
    let _: fn(&Settings, &[Axis], &Options) -> Result<Sweep> = Sweep::from_settings;
    let _: fn(&Sweep) -> Vec<&'static str> = Sweep::names;
    let _: fn(Sweep, &[Mode]) -> Sweep = Sweep::with_modes;
    let _: fn(Trace) -> Vec<Peak> = |trace| trace.peaks;
    let _: fn(&Trace) -> Vec<String> = Trace::changing_results;
    let _: fn(&Trace) -> String = Trace::csv;
    let _: fn(&Trace) -> String = Trace::ending_in_words;
    let _: fn(&Trace, PathBuf) -> Result<()> = Trace::export_events;
    let _: fn(&Trace, &[String], PathBuf) -> Result<()> = Trace::export_showing;
    let _: fn(&Trace, &[String]) -> Result<String> = Trace::picture;
    let _: fn(&Trace, &[String]) -> String = Trace::summary;
    let _: fn(&Trace) -> Vec<String> = Trace::warnings;
    let _: fn(Vibration) -> LowestMode = |vibration| vibration.shape;
    let _: fn(Vibration) -> Option<f64> = |vibration| vibration.error;
    let _: fn(Vibration) -> Option<f64> = |vibration| vibration.frequency;
    let _: fn(Vibration) -> f64 = |vibration| vibration.eigenvalue;
};

#[test]
fn variants_keep_their_numbers_and_names() {
    assert_eq!(
        [
            EventKind::Plateau as u8,
            Ending::Events as u8,
            Ending::Interrupted as u8
        ],
        [2, 5, 6]
    );
    let kinds = [EventKind::Fold, EventKind::Branch, EventKind::Plateau];
    assert_eq!(kinds.map(EventKind::name), ["fold", "branch", "plateau"]);
    assert_eq!(
        serde_json::json!(kinds),
        serde_json::json!(["Fold", "Branch", "Plateau"])
    );
}

#[test]
fn a_watcher_can_interrupt_a_solve() -> Result<()> {
    let options = Options::default().watch(|_: &Progress| ControlFlow::Break(()));
    let outcome = rodsmith::model("paper")?
        .default_case()?
        .solve_with(&options);
    assert!(matches!(outcome, Err(Error::Interrupted)));
    Ok(())
}
