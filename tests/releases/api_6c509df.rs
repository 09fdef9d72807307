//! Every public item that the release 6c509df added, with its type. A change that would break a program written for
//! that release fails to compile here.
#![allow(clippy::type_complexity)]

use std::fmt::{Debug, Display};
use std::path::PathBuf;

use rodsmith::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::implements::Plain;

implements!(Boundary: Plain + Clone + Debug + Display + Serialize + Pack);
implements!(BoundaryPoint: Plain + Clone + Debug);
implements!(CriticalKind: Plain + Copy + Debug + Eq + Serialize + DeserializeOwned);
implements!(Language: Plain + Copy + Debug + Eq);
implements!(Law: Plain + Clone + Debug + Display + Serialize);
implements!(LawPoint: Plain + Copy + Debug + Serialize);
implements!(PlyExtreme: Plain + Copy + Debug);
implements!(PlyReport: Plain + Clone + Debug);
implements!(Propagation: Plain + Copy + Debug + Serialize);
implements!(UnloadedState: Plain + Copy + Debug + Serialize);

const _: () = {
    let _: fn(StabilityLoss) -> Jump = |jump| jump;
    let _: fn(VibrationMode) -> Vibration = |mode| mode;
    let _: fn(WidthMode) -> Mode = |mode| mode;
    let _: fn(String) -> Error = Error::Build;
    let _: fn(PathBuf, &[&Model], &Options) -> Result<()> = write_figures_with;
    let _: fn(&Axis) -> Result<Vec<f64>> = Axis::values;
    let _: fn(&Boundary) -> String = Boundary::csv;
    let _: fn(&Boundary) -> String = Boundary::ending_in_words;
    let _: fn(&Boundary) -> String = Boundary::picture;
    let _: fn(&Boundary) -> Vec<String> = Boundary::warnings;
    let _: fn(&Boundary, &[String]) -> String = Boundary::summary;
    let _: fn(&Boundary, &str, &str, PathBuf) -> Result<()> = Boundary::export_against;
    let _: fn(&Boundary, PathBuf) -> Result<()> = Boundary::export;
    let _: fn(&Boundary, PathBuf) -> Result<()> = Boundary::export_events;
    let _: fn(&Case) -> &'static str = Case::name;
    let _: fn(&Case, &[f64], &[f64], &Options) -> Result<Law> = Case::law;
    let _: fn(&Case, &str, &[f64], &Options) -> Result<Trace> = Case::trace_through;
    let _: fn(&Case, &str, &[f64], (&str, f64), &Options) -> Result<Boundary> = Case::boundary;
    let _: fn(&Case, Language) -> Result<String> = Case::emit;
    let _: fn(&Law) -> Result<String> = Law::energy_map;
    let _: fn(&Law) -> String = Law::csv;
    let _: fn(&Law) -> String = Law::picture;
    let _: fn(&Law, PathBuf) -> Result<()> = Law::export;
    let _: fn(&Limit) -> bool = Limit::is_zero;
    let _: fn(&Solution) -> &[StabilityLoss] = Solution::stability_losses;
    let _: fn(&Solution) -> Vec<PlyReport> = Solution::plies;
    let _: fn(&Solution) -> Vec<[f64; 3]> = Solution::outline_at_rest;
    let _: fn(&Solution, &[String]) -> Result<String> = Solution::picture_of_maps;
    let _: fn(&Solution, &str, usize, &[f64]) -> Result<Vec<f64>> = Solution::field_derivative;
    let _: fn(&Spectrum, usize) -> Option<Vec<Vec<[f64; 3]>>> = Spectrum::displaced;
    let _: fn(&Trace) -> Option<f64> = Trace::energy_lost;
    let _: fn(&Trace, &str, &[String]) -> Result<String> = Trace::picture_against;
    let _: fn(&Trace, &str, &[String], PathBuf) -> Result<()> = Trace::export_against;
    let _: fn(&mut Settings, &str, Ply, &str) -> Result<()> = Settings::add_stack;
    let _: fn(Boundary) -> &'static str = |boundary| boundary.along;
    let _: fn(Boundary) -> &'static str = |boundary| boundary.parameter;
    let _: fn(Boundary) -> Ending = |boundary| boundary.ending;
    let _: fn(Boundary) -> Vec<BoundaryPoint> = |boundary| boundary.points;
    let _: fn(BoundaryPoint) -> CriticalKind = |boundary_point| boundary_point.kind;
    let _: fn(BoundaryPoint) -> Option<f64> = |boundary_point| boundary_point.error;
    let _: fn(BoundaryPoint) -> Solution = |boundary_point| boundary_point.solution;
    let _: fn(BoundaryPoint) -> f64 = |boundary_point| boundary_point.along;
    let _: fn(BoundaryPoint) -> f64 = |boundary_point| boundary_point.value;
    let _: fn(CriticalKind) -> &'static str = CriticalKind::in_words;
    let _: fn(CriticalKind) -> &'static str = CriticalKind::name;
    let _: fn(Event) -> Option<f64> = |event| event.released;
    let _: fn(EventKind) -> &'static str = EventKind::in_words;
    let _: fn(Law) -> Case = |law| law.case;
    let _: fn(Law) -> Vec<LawPoint> = |law| law.peaks;
    let _: fn(Law) -> Vec<LawPoint> = |law| law.points;
    let _: fn(Law) -> Vec<Propagation> = |law| law.propagation;
    let _: fn(Law) -> Vec<String> = |law| law.warnings;
    let _: fn(Law) -> Vec<UnloadedState> = |law| law.states;
    let _: fn(LawPoint) -> f64 = |law_point| law_point.chi;
    let _: fn(LawPoint) -> f64 = |law_point| law_point.energy;
    let _: fn(LawPoint) -> f64 = |law_point| law_point.moment;
    let _: fn(LawPoint) -> f64 = |law_point| law_point.tau;
    let _: fn(LawPoint) -> f64 = |law_point| law_point.torque;
    let _: fn(Limit) -> Option<f64> = |limit| limit.absolute_limit_error;
    let _: fn(Options) -> Options = Options::antisymmetric;
    let _: fn(Options) -> Options = Options::snap;
    let _: fn(Options, f64, f64) -> Options = Options::within;
    let _: fn(Ply, [f64; 2], [f64; 2], f64) -> Ply = Ply::with_strengths;
    let _: fn(Ply, f64) -> Ply = Ply::with_density;
    let _: fn(Ply, f64, f64) -> Ply = Ply::with_transverse_shear;
    let _: fn(PlyExtreme) -> &'static str = |ply_extreme| ply_extreme.name;
    let _: fn(PlyExtreme) -> Option<f64> = |ply_extreme| ply_extreme.error;
    let _: fn(PlyExtreme) -> [f64; 3] = |ply_extreme| ply_extreme.place;
    let _: fn(PlyExtreme) -> f64 = |ply_extreme| ply_extreme.value;
    let _: fn(PlyReport) -> Vec<PlyExtreme> = |ply_report| ply_report.extremes;
    let _: fn(PlyReport) -> [f64; 2] = |ply_report| ply_report.span;
    let _: fn(PlyReport) -> f64 = |ply_report| ply_report.angle;
    let _: fn(PlyReport) -> usize = |ply_report| ply_report.number;
    let _: fn(Propagation) -> f64 = |propagation| propagation.chi;
    let _: fn(Propagation) -> f64 = |propagation| propagation.chi_outside;
    let _: fn(Propagation) -> f64 = |propagation| propagation.moment;
    let _: fn(Trace) -> Vec<usize> = |trace| trace.arrivals;
    let _: fn(UnloadedState) -> bool = |unloaded_state| unloaded_state.stable;
    let _: fn(UnloadedState) -> bool = |unloaded_state| unloaded_state.stable_in_bending;
    let _: fn(UnloadedState) -> f64 = |unloaded_state| unloaded_state.chi;
    let _: fn(UnloadedState) -> f64 = |unloaded_state| unloaded_state.energy;
    let _: fn(UnloadedState) -> f64 = |unloaded_state| unloaded_state.torque;
};

#[test]
fn variants_keep_their_numbers() {
    let events = [
        EventKind::LIMIT_POINT,
        EventKind::BIFURCATION_POINT,
        EventKind::Plateau,
        EventKind::Snap,
    ];
    assert_eq!(events.map(|kind| kind as u8), [0, 1, 2, 3]);
    let critical = [
        CriticalKind::LimitPoint,
        CriticalKind::BifurcationPoint,
        CriticalKind::Cusp,
    ];
    assert_eq!(critical.map(|kind| kind as u8), [0, 1, 2]);
    assert_eq!(
        [Language::Scipy, Language::C].map(|language| language as u8),
        [0, 1]
    );
    assert_eq!(Stage::Prestressing as u8, 2);
}
