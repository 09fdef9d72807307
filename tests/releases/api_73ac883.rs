//! Every public item of the release 73ac883, with its type. This file compiles against that release
//! too, and a change that would break a program written for it fails to compile here.
#![allow(clippy::type_complexity)]

use std::fmt::{Debug, Display};
use std::ops::ControlFlow;

use std::path::PathBuf;

use crate::implements::Plain;
use rodsmith::{
    Audit, Axis, Case, Comparison, Cone, Deviation, Ending, Error, Event, EventKind, Format,
    Inextensible, Jump, Localized, LowestMode, Model, Number, Options, Parameter, Ply, Result, Row,
    SavedSolution, Solution, Stage, Start, Sweep, Trace, Uniform,
};

implements!(Audit: Plain + Debug);
implements!(Axis: Plain + Clone + Debug);
implements!(Case: Plain + Clone + Debug);
implements!(Comparison: Plain + Clone + Debug);
implements!(Cone: Plain + Copy + Debug);
implements!(Deviation: Plain + Clone + Debug);
implements!(Ending: Plain + Copy + Debug + Eq);
implements!(Error: Send + Sync + Unpin + std::error::Error);
implements!(Event: Plain + Copy + Debug);
implements!(EventKind: Plain + Copy + Debug + Eq);
implements!(Format: Plain + Copy + Debug + Eq);
implements!(Inextensible: Plain + Clone + Debug + Default);
implements!(Jump: Plain + Copy + Debug + PartialEq + Display);
implements!(Localized: Plain + Clone + Debug);
implements!(LowestMode: Plain + Clone + Debug);
implements!(Model: Plain + Copy + Debug);
implements!(Number: Plain + Copy + Debug + PartialEq + Display);
implements!(Options: Plain + Clone + Debug + Default);
implements!(Parameter: Plain + Debug);
implements!(Ply: Plain + Copy + Debug + PartialEq);
implements!(Row: Send + Sync + Unpin + Debug);
implements!(SavedSolution: Plain + Clone + Debug);
implements!(Solution: Plain + Clone + Debug + serde::Serialize);
implements!(Stage: Plain + Copy + Debug + Eq);
implements!(Start: Plain + Clone + Debug + Default);
implements!(Sweep: Plain + Clone + Debug);
implements!(Trace: Plain + Clone + Debug);
implements!(Uniform: Plain + Copy + Debug);

const _: () = {
    let _: fn(PathBuf, &[&Model]) -> Result<()> = rodsmith::write_figures;
    let _: fn(PathBuf, &Model) -> Result<Vec<(String, f64)>> = rodsmith::read_case;
    let _: fn(&[Ply]) -> Result<Vec<(&'static str, f64)>> = rodsmith::laminate_stiffness;
    let _: fn() -> &'static [&'static Model] = rodsmith::models;
    let _: fn(&str) -> Result<&'static Model> = rodsmith::model;
    let _: fn(Audit) -> Audit = Audit::with_tensors;
    let _: fn(Audit) -> Audit = Audit::claims_only;
    let _: fn(Audit, &Model) -> Audit = Audit::against;
    let _: fn(&Audit) -> bool = Audit::claims_hold;
    let _: fn(&Audit) -> Vec<[f64; 2]> = Audit::decay_roots;
    let _: fn(&Audit, Format) -> String = Audit::render;
    let _: fn(&str, &[f64]) -> Axis = Axis::list;
    let _: fn(&str, f64, f64, usize) -> Axis = Axis::range;
    let _: fn(&Case) -> Audit = Case::audit;
    let _: fn(&Case) -> &Model = Case::model;
    let _: fn(&Case) -> Vec<(&'static str, f64)> = Case::parameters;
    let _: fn(&Case, &str) -> Option<f64> = Case::value;
    let _: fn(&Case, &[(String, f64)]) -> Result<Case> = Case::with;
    let _: fn(&Case) -> f64 = Case::length;
    let _: fn(&Case) -> f64 = Case::width;
    let _: fn(&Case) -> Inextensible = Case::inextensible;
    let _: fn(&Case, &Options) -> Result<Vec<Solution>> = Case::equilibria;
    let _: fn(&Case) -> Result<Solution> = Case::solve;
    let _: fn(&Case, &Options) -> Result<Solution> = Case::solve_with;
    let _: fn(&Case, &str, f64, &Options) -> Result<Trace> = Case::trace;
    let _: fn(Vec<Solution>) -> Result<Comparison> = Comparison::new;
    let _: fn(&Comparison) -> &[Solution] = Comparison::solutions;
    let _: fn(&Comparison) -> Vec<Deviation> = Comparison::deviations;
    let _: fn(&Comparison, PathBuf) -> Result<()> = Comparison::export;
    let _: fn(&Cone, f64, f64, f64) -> [f64; 3] = Cone::coordinates;
    let _: fn(&Cone) -> [f64; 3] = Cone::rest_point;
    let _: fn(&Cone, f64, f64) -> [f64; 2] = Cone::curvatures;
    let _: fn(&Cone, f64, f64) -> [f64; 3] = Cone::point;
    let _: fn(&Cone, f64) -> f64 = Cone::optimal_radius;
    let _: fn(&Cone, f64) -> Option<f64> = Cone::position;
    let _: fn(&Cone, f64) -> Option<f64> = Cone::angle;
    let _: fn(Deviation) -> String = |deviation| deviation.name;
    let _: fn(Deviation) -> Vec<Option<f64>> = |deviation| deviation.values;
    let _: fn(Deviation) -> Vec<Option<f64>> = |deviation| deviation.relative;
    let _: fn(Event) -> EventKind = |event| event.kind;
    let _: fn(Event) -> f64 = |event| event.value;
    let _: fn(Event) -> usize = |event| event.modes;
    let _: fn(Event) -> usize = |event| event.point;
    let _: fn(Event) -> bool = |event| event.switched;
    let _: fn(EventKind) -> &'static str = EventKind::name;
    let _: fn(&Inextensible, PathBuf) -> Result<()> = Inextensible::export;
    let _: fn(Inextensible) -> Option<Cone> = |inextensible| inextensible.cone;
    let _: fn(Inextensible) -> Option<Localized> = |inextensible| inextensible.pointwise;
    let _: fn(Inextensible) -> Option<Localized> = |inextensible| inextensible.first_integral;
    let _: fn(Inextensible) -> Option<Uniform> = |inextensible| inextensible.uniform;
    let _: fn(Inextensible) -> Vec<String> = |inextensible| inextensible.notes;
    let _: fn(Jump) -> Stage = |jump| jump.stage;
    let _: fn(Jump) -> f64 = |jump| jump.fraction;
    let _: fn(Jump) -> bool = |jump| jump.snapped;
    let _: fn(Localized) -> f64 = |localized| localized.d_star;
    let _: fn(Localized) -> f64 = |localized| localized.chi_root;
    let _: fn(Localized) -> f64 = |localized| localized.chi_max;
    let _: fn(Localized) -> f64 = |localized| localized.chi_min;
    let _: fn(Localized) -> f64 = |localized| localized.tip_slope;
    let _: fn(Localized) -> f64 = |localized| localized.energy_integral;
    let _: fn(Localized) -> f64 = |localized| localized.energy;
    let _: fn(Localized) -> Vec<[f64; 3]> = |localized| localized.profile;
    let _: fn(&LowestMode) -> f64 = LowestMode::eigenvalue;
    let _: fn(&LowestMode, &str, &[f64]) -> Result<Vec<f64>> = LowestMode::field;
    let _: fn(&LowestMode) -> &'static str = LowestMode::main_field;
    let _: fn(&Model) -> &'static str = Model::name;
    let _: fn(&Model) -> &'static str = Model::description;
    let _: fn(&Model) -> &'static str = Model::theory;
    let _: fn(&Model) -> Vec<&'static str> = Model::fields;
    let _: fn(&Model) -> &'static [Parameter] = Model::parameters;
    let _: fn(&Model) -> Vec<&'static str> = Model::starts;
    let _: fn(&Model) -> Vec<String> = Model::result_names;
    let _: fn(&Model) -> bool = Model::can_twist;
    let _: fn(&Model, &[(String, f64)]) -> Result<Case> = Model::case;
    let _: fn(&Model) -> Result<Case> = Model::default_case;
    let _: fn(&str, &str) -> Result<f64> = Number::parse;
    let _: fn(Options, Start) -> Options = Options::start;
    let _: fn(Options, usize) -> Options = Options::elements;
    let _: fn(Options, f64) -> Options = Options::tolerance;
    let _: fn(Options, usize) -> Options = Options::switch_at;
    let _: fn(&Parameter) -> Vec<&'static str> = Parameter::valid;
    let _: fn(Parameter) -> &'static str = |parameter| parameter.name;
    let _: fn(Parameter) -> f64 = |parameter| parameter.default;
    let _: fn(Parameter) -> &'static str = |parameter| parameter.meaning;
    let _: fn([f64; 2], f64, f64, f64, f64) -> Ply = Ply::new;
    let _: fn(&Row) -> &'static str = Row::status;
    let _: fn(Row) -> Vec<f64> = |row| row.parameters;
    let _: fn(Row) -> Result<Solution> = |row| row.outcome;
    let _: fn(&SavedSolution) -> &str = SavedSolution::model;
    let _: fn(&SavedSolution, &str) -> Option<f64> = SavedSolution::parameter;
    let _: fn(PathBuf) -> Result<SavedSolution> = SavedSolution::read;
    let _: fn(&SavedSolution, PathBuf) -> Result<()> = SavedSolution::write;
    let _: fn(&Solution, PathBuf) -> Result<()> = Solution::export;
    let _: fn(&Solution) -> &Case = Solution::case;
    let _: fn(&Solution) -> Vec<Option<f64>> = Solution::results;
    let _: fn(&Solution, &str) -> Result<f64> = Solution::result;
    let _: fn(&Solution) -> f64 = Solution::energy;
    let _: fn(&Solution) -> bool = Solution::is_stable;
    let _: fn(&Solution) -> usize = Solution::unstable_modes;
    let _: fn(&Solution) -> Option<LowestMode> = Solution::lowest_mode;
    let _: fn(&Solution) -> &[Jump] = Solution::jumps;
    let _: fn(&Solution) -> Vec<String> = Solution::warnings;
    let _: fn(&Solution) -> Option<f64> = Solution::estimated_error;
    let _: fn(&Solution) -> usize = Solution::iterations;
    let _: fn(&Solution) -> f64 = Solution::seconds;
    let _: fn(&Solution) -> usize = Solution::elements;
    let _: fn(&Solution) -> Vec<f64> = Solution::nodes;
    let _: fn(&Solution, &str, &[f64]) -> Result<Vec<f64>> = Solution::field;
    let _: fn(&Solution, &str, &[f64]) -> Result<Vec<f64>> = Solution::profile;
    let _: fn(&Solution, &str, &[f64], &[f64]) -> Result<Vec<f64>> = Solution::map;
    let _: fn(&Model, &[Axis], &Options) -> Result<Sweep> = Sweep::new;
    let _: fn(&Sweep) -> usize = Sweep::cases;
    let _: fn(&Trace, PathBuf) -> Result<()> = Trace::export;
    let _: fn(&Trace) -> Vec<f64> = Trace::values;
    let _: fn(Trace) -> &'static str = |trace| trace.parameter;
    let _: fn(Trace) -> Vec<Solution> = |trace| trace.points;
    let _: fn(Trace) -> Vec<Event> = |trace| trace.events;
    let _: fn(Trace) -> Ending = |trace| trace.ending;
    let _: fn(Uniform) -> f64 = |uniform| uniform.chi;
    let _: fn(Uniform) -> f64 = |uniform| uniform.hessian;
    let _: fn(Uniform) -> bool = |uniform| uniform.stable;
    let _: fn(&Solution) -> SavedSolution = |solution| solution.into();
    let _: fn(&Sweep, &mut dyn std::io::Write, &mut dyn FnMut(&Row)) -> std::io::Result<()> =
        Sweep::write_csv;
    let _: fn(f64) -> Number = Number;
    let _: [fn(String) -> Error; 2] = [Error::Input, Error::NoSolution];
    let _: fn(Error) -> Option<(PathBuf, std::io::Error)> = |error| match error {
        Error::File { path, source, .. } => Some((path, source)),
        _ => None,
    };
    let _: (fn(String) -> Start, fn(SavedSolution) -> Start) = (Start::Named, Start::Saved);
};

#[test]
fn variants_keep_their_numbers() {
    assert_eq!(
        [
            Format::Text,
            Format::Markdown,
            Format::Latex,
            Format::Sympy,
            Format::Json
        ]
        .map(|format| format as u8),
        [0, 1, 2, 3, 4]
    );
    assert_eq!(
        [Stage::Clamping, Stage::Loading].map(|stage| stage as u8),
        [0, 1]
    );
    assert_eq!(
        [EventKind::Fold, EventKind::Branch].map(|kind| kind as u8),
        [0, 1]
    );
    assert_eq!(
        [
            Ending::Reached,
            Ending::LeftInterval,
            Ending::Closed,
            Ending::Unbounded,
            Ending::Stalled
        ]
        .map(|ending| ending as u8),
        [0, 1, 2, 3, 4]
    );
}

#[test]
fn a_sweep_hands_over_its_rows() -> Result<()> {
    let sweep = Sweep::new(
        rodsmith::model("paper")?,
        &[Axis::list("nu", &[0.3])],
        &Options::default().start(Start::Flat),
    )?;
    assert_eq!(
        sweep.run(|row| ControlFlow::Break(row.parameters[0])),
        ControlFlow::Break(0.3)
    );
    Ok(())
}
