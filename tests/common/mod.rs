//! What the test binaries share.
#![allow(dead_code)]

pub(crate) mod cli;

use rodsmith::{Case, Options, Settings, Start};
use serde_json::Value;

/// The paper's laminate, in metres.
pub(crate) const LAMINATE: [(&str, f64); 6] = [
    ("nu", 0.851),
    ("alpha", 11.52),
    ("eps", 0.15),
    ("ell", 0.45),
    ("h", 0.001),
    ("k0", 1.0005),
];
/// A short isotropic tape.
pub(crate) const TAPE: [(&str, f64); 3] = [("nu", 0.3), ("h", 0.02), ("ell", 5.0)];

pub(crate) fn case(model: &str, values: &[(&str, f64)]) -> Case {
    rodsmith::model(model).unwrap().case(values).unwrap()
}

pub(crate) fn uniform() -> Options {
    Options::default().start(Start::Named("uniform".to_owned()))
}

#[track_caller]
pub(crate) fn assert_close(found: f64, expected: f64, relative: f64) {
    assert!(
        (found - expected).abs() <= relative * expected.abs(),
        "{found} is not within {relative:e} of {expected}"
    );
}

/// The case that an entry of `data/reference.json` or `data/experiments.json` describes.
pub(crate) fn case_of(entry: &Value) -> Case {
    case_in(entry["model"].as_str().unwrap(), entry)
}

/// The same, for an entry that names no model.
pub(crate) fn case_in(model: &str, entry: &Value) -> Case {
    let parameters = entry["parameters"].as_object().unwrap();
    let values: Vec<(&str, f64)> = parameters
        .iter()
        .map(|(name, value)| (name.as_str(), value.as_f64().unwrap()))
        .collect();
    case(model, &values)
}

/// A group of independent results.
pub(crate) fn entries(group: &str) -> Vec<Value> {
    let all: Value = serde_json::from_str(include_str!("../data/experiments.json")).unwrap();
    all[group].as_array().unwrap().clone()
}

/// A group of results from an independent 2D solver with quintic splines along x.
pub(crate) fn experiments(group: &str) -> Vec<(Value, Case)> {
    entries(group)
        .into_iter()
        .map(|entry| (entry.clone(), case_of(&entry)))
        .collect()
}

pub(crate) fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

/// One of the files in `cases/`.
pub(crate) fn from_file(model: &str, name: &str) -> Case {
    let path = format!("{}/cases/{name}.toml", env!("CARGO_MANIFEST_DIR"));
    Settings::read(path, rodsmith::model(model).unwrap())
        .unwrap()
        .case()
        .unwrap()
}
