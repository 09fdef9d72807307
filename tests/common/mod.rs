//! What several test files share.
#![allow(dead_code)]

use rodsmith::{Case, Options, Start};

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
