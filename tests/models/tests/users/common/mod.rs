//! What several test files share.
#![allow(dead_code)]

use rodsmith::Case;

#[track_caller]
pub(crate) fn assert_close(found: f64, expected: f64, relative: f64) {
    assert!(
        (found / expected - 1.0).abs() <= relative,
        "{found} is not within {relative:e} of {expected}"
    );
}

pub(crate) fn shipped(name: &str, values: &[(&str, f64)]) -> Case {
    rodsmith::model(name).unwrap().case(values).unwrap()
}
