//! Derivatives in the parameters of users' own models.

use rodsmith::{Options, Solution};
use rodsmith_test_models::case;

/// The extrapolated derivative of what is `read` from a solution, in the last of the `values`.
fn derivative(
    model: &str,
    values: &[(&str, f64)],
    step: f64,
    options: &Options,
    read: impl Fn(&Solution) -> f64,
) -> f64 {
    let (name, value) = values[values.len() - 1];
    let at = |steps: f64| {
        let shifted = case(model, values)
            .unwrap()
            .with(&[(name, value + steps * step)])
            .unwrap();
        read(&shifted.solve_with(options).unwrap())
    };
    (8.0 * (at(1.0) - at(-1.0)) - (at(2.0) - at(-2.0))) / (12.0 * step)
}

#[test]
fn the_force_on_a_step_meets_its_tolerance_wherever_the_step_is() {
    for place in [0.05, 0.7, 2.0, 5.0, 7.4, 10.0, 16.0, 19.5, 19.97] {
        let values = [("force", 1e-8), ("a", place)];
        let solution = case("step-reaction", &values).unwrap().solve().unwrap();
        let index = solution.case().result_index("Fa").unwrap();
        let (found, error) = (
            solution.result("Fa").unwrap(),
            solution.errors()[index].unwrap(),
        );
        let step = 0.005 * f64::min(place, 1.0);
        // An adapted mesh changes from one place to the next, and so would its error and its round-off.
        let fine = Options::default().elements(1500);
        let expected = derivative("step-reaction", &values, step, &fine, Solution::energy);
        let of_reference = 1e-11 * solution.energy().abs() / step;
        assert!(
            solution.estimated_error().unwrap() <= 1e-6 && solution.warnings().is_empty(),
            "{place}"
        );
        assert!(
            (found - expected).abs() <= error + of_reference,
            "{place}: {found} ± {error}, {expected}"
        );
    }
    let found = case("step-reaction", &[("force", 1e-8)])
        .unwrap()
        .solve()
        .unwrap()
        .result("Fa")
        .unwrap();
    assert!((found / 1.216_768_7e-10 - 1.0).abs() < 2e-6, "{found}");
}

#[test]
fn the_place_of_a_step_and_a_coefficient_of_the_ansatz() {
    for (model, values) in [
        ("step-reaction", &[("force", 1e-8), ("a", 5.0)][..]),
        ("reshaping", &[("nu", 0.3), ("ell", 5.0), ("c", 0.3)]),
        ("reshaping", &[("nu", 0.3), ("ell", 5.0), ("c", 0.0)]),
    ] {
        let name = values[values.len() - 1].0;
        let solution = case(model, values)
            .unwrap()
            .solve_with(&Options::default().sensitivities(&[name]))
            .unwrap();
        let tight = Options::default().tolerance(1e-8);
        let expected = derivative(model, values, 1e-2, &tight, |solution| {
            solution.result("tip_slope").unwrap()
        });
        let found = solution.sensitivity("tip_slope", name).unwrap();
        assert!(
            (found / expected - 1.0).abs() < 1e-5,
            "{model}: {found}, {expected}"
        );
    }
}
