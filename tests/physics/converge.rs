//! The hierarchy, and the ansatz's error against the 2D limit.

use crate::common::{LAMINATE, TAPE, assert_close, case, experiments, uniform};
use rodsmith::{Error, Options};

#[test]
fn the_first_and_fourth_orders_are_paper_and_shell() {
    let mesh = Options::default().elements(24);
    let values = [("nu", 0.3), ("alpha", 2.0), ("beta", 0.7), ("force", 2e-8)];
    for (order, name) in [(1, "paper"), (4, "shell")] {
        let found = case("quartic", &values)
            .solve_with(&mesh.clone().order(order))
            .unwrap();
        let expected = case(name, &values).solve_with(&mesh).unwrap();
        for result in [
            "tip_slope",
            "tip_deflection",
            "energy_bending",
            "energy_membrane",
        ] {
            assert_close(
                found.result(result).unwrap(),
                expected.result(result).unwrap(),
                1e-10,
            );
        }
    }
}

#[test]
fn the_highest_orders_work_and_beyond_them_is_refused() {
    let slope = case("paper", &[])
        .solve_with(&Options::default().order(20).tolerance(1e-5))
        .unwrap()
        .result("tip_slope");
    assert_close(slope.unwrap(), 0.173474, 2e-5);
    for (name, options, words) in [
        ("paper", Options::default().order(0), "order"),
        ("paper", Options::default().order(1000), "order"),
        (
            "naghdi",
            Options::default().order(20).odd().elements(50_000),
            "the limits",
        ),
    ] {
        let error = case(name, &[]).solve_with(&options).unwrap_err();
        assert!(
            matches!(&error, Error::Input(message) if message.contains(words)),
            "{error}"
        );
    }
}

#[test]
fn welded_does_not_lock() {
    for (order, expected) in [(3, 0.168165), (6, 0.168089)] {
        let solution = case("welded", &[])
            .solve_with(&Options::default().order(order))
            .unwrap();
        assert_close(solution.result("tip_slope").unwrap(), expected, 5e-4);
    }
}

#[test]
fn the_true_error_of_a_limit_is_inside_the_reported_one() {
    let entries = experiments("converged");
    assert_eq!(entries.len(), 3);
    for (entry, case) in entries {
        let tolerance = entry["tolerance"].as_f64().unwrap();
        for asked in [1e-2, 1e-3, tolerance] {
            let convergence = case.converge(&Options::default().tolerance(asked)).unwrap();
            for (name, expected) in entry["expect"].as_object().unwrap() {
                let result = convergence
                    .results
                    .iter()
                    .find(|result| result.name == *name)
                    .unwrap();
                let (expected, error) = (expected.as_f64().unwrap(), result.limit_error.unwrap());
                assert!(
                    result.converged && error <= asked,
                    "{} {name}",
                    entry["name"]
                );
                assert_close(result.limit.unwrap(), expected, error);
                let true_error = result.model.unwrap() / expected - 1.0;
                assert!((result.ansatz_error.unwrap() - true_error).abs() <= 1.2 * error);
            }
        }
    }
}

#[test]
fn the_2d_strip_can_overturn_a_verdict_either_way() {
    let laminate = |alpha: f64| {
        case("paper", &LAMINATE)
            .with(&[("alpha", alpha)])
            .unwrap()
            .converge(&uniform())
            .unwrap()
    };
    let (stiff, soft) = (laminate(3.0), laminate(2.0));
    assert!(stiff.is_stable() && !stiff.overturns_verdict());
    assert!(soft.model.is_stable() && soft.overturns_verdict() && soft.unstable_modes == 1);

    let bent = case("twist", &TAPE);
    let untwisted = bent.trace("moment", 4.6e-7, &Options::default()).unwrap();
    let last = untwisted.points.last().unwrap();
    let start = Options::default().start(rodsmith::Start::Saved(last.into()));
    let convergence = last.case().converge(&start).unwrap();
    assert!(
        !convergence.model.is_stable()
            && convergence.is_stable()
            && convergence.overturns_verdict()
    );
}

#[test]
fn the_suggested_mode_gives_what_it_promises() {
    let convergence = case("paper", &[]).converge(&Options::default()).unwrap();
    let suggestion = convergence.suggestion.unwrap();
    assert!(suggestion.lines.concat().contains("legendre(4, 2*y/eps)"));
    let modes = [
        rodsmith::Mode::new("v").legendre("w", &[1.0]),
        rodsmith::Mode::new("k").legendre("w", &[0.0, 0.0, 1.0]),
        rodsmith::Mode::new("q").legendre("w", &[0.0, 0.0, 0.0, 0.0, 1.0]),
        rodsmith::Mode::new("f").powers("phi", &[1.0, 0.0, -8.0, 0.0, 16.0]),
    ];
    let slope = case("paper", &[])
        .with_modes(&modes)
        .unwrap()
        .solve()
        .unwrap()
        .result("tip_slope")
        .unwrap();
    let error = slope / convergence.results[0].limit.unwrap() - 1.0;
    assert!((suggestion.ansatz_errors[0].unwrap() - error).abs() < 1e-4);
    assert!(error.abs() < 0.5 * convergence.results[0].ansatz_error.unwrap());
}
