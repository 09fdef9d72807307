//! The solver knows its error, and the error does not depend on units or on fine meshes.

use crate::common::{LAMINATE, TAPE, assert_close, case, uniform};
use rodsmith::{Case, Ending, Error, EventKind, Options};

const SMOOTH_RESULTS: [&str; 4] = [
    "tip_slope",
    "tip_deflection",
    "energy_bending",
    "energy_membrane",
];

#[test]
fn the_error_falls_with_the_fourth_power_of_the_element_size() {
    let case = case("paper", &[]);
    let exact = case
        .solve_with(&Options::default().tolerance(1e-11))
        .unwrap();
    let solutions = [16, 32, 64].map(|count| {
        case.solve_with(&Options::default().elements(count))
            .unwrap()
    });
    for name in ["tip_slope", "energy_bending"] {
        let errors = solutions
            .each_ref()
            .map(|solution| solution.result(name).unwrap() - exact.result(name).unwrap());
        for rate in errors.windows(2).map(|pair| (pair[0] / pair[1]).log2()) {
            assert!((3.7..4.3).contains(&rate), "{name}: rate {rate}");
        }
    }
}

#[test]
fn the_estimated_error_bounds_the_true_one_without_being_idle() {
    let cases = [
        (case("paper", &[]), Options::default()),
        (
            case("paper", &[("nu", 0.95), ("h", 0.001)]),
            Options::default(),
        ),
        (
            case("paper", &[&TAPE[..], &[("moment", 8e-7)]].concat()),
            Options::default(),
        ),
        // A faint layer at the tip, which stores no energy to speak of but shifts the slope.
        (
            case(
                "paper",
                &[("nu", -0.33), ("k0", 0.9), ("h", 0.00343), ("ell", 5.633)],
            ),
            Options::default(),
        ),
        (case("quartic", &LAMINATE), uniform()),
        (case("shell", &[("nu", -0.5)]), Options::default()),
    ];
    for (case, options) in cases {
        // A fixed mesh, so that the truth owes nothing to the estimator.
        let exact = case.solve_with(&options.clone().elements(4000)).unwrap();
        for tolerance in [1e-4, 1e-6, 1e-8] {
            let solution = case
                .solve_with(&options.clone().tolerance(tolerance))
                .unwrap();
            let error = SMOOTH_RESULTS
                .map(|name| {
                    (solution.result(name).unwrap() / exact.result(name).unwrap() - 1.0).abs()
                })
                .into_iter()
                .fold(0.0, f64::max);
            let estimate = solution.estimated_error().unwrap();
            assert!(
                error <= estimate && estimate <= tolerance && estimate < 50.0 * error,
                "{case:?}: {error:e}, estimated {estimate:e}"
            );
        }
    }
}

#[test]
fn fine_meshes_lose_no_digits() {
    for (case, options) in [
        (case("paper", &[]), Options::default()),
        (case("paper", &LAMINATE), uniform()),
    ] {
        let exact = case
            .solve_with(&options.clone().tolerance(1e-10))
            .unwrap()
            .result("tip_slope")
            .unwrap();
        for count in [4000, 50_000] {
            let solution = case.solve_with(&options.clone().elements(count)).unwrap();
            assert!(solution.is_stable());
            assert_close(solution.result("tip_slope").unwrap(), exact, 1e-9);
        }
    }
}

#[test]
fn options_beyond_their_limits_are_refused() {
    let options = Options::default;
    for options in [
        options().elements(1),
        options().elements(50_001),
        options().tolerance(1e-15),
        options().tolerance(f64::NAN),
    ] {
        assert!(
            matches!(case("paper", &[]).solve_with(&options), Err(Error::Input(message)) if message.contains("limits"))
        );
    }
}

#[test]
fn results_do_not_depend_on_the_units() {
    for model in ["paper", "welded"] {
        let solve = |length: f64, stress: f64| {
            let geometry = [("eps", length), ("h", 0.02 * length), ("ell", 5.0 * length)];
            case(
                model,
                &[
                    geometry,
                    [
                        ("nu", 0.3),
                        ("E", stress),
                        ("moment", 2e-7 * stress * length.powi(3)),
                    ],
                ]
                .concat(),
            )
            .solve()
            .unwrap()
        };
        let plain = solve(1.0, 1.0);
        for (length, stress) in [(1e-9, 1e12), (1e4, 1e-6)] {
            let scaled = solve(length, stress);
            assert_close(
                scaled.result("tip_slope").unwrap(),
                plain.result("tip_slope").unwrap(),
                1e-8,
            );
            assert_close(
                scaled.energy(),
                plain.energy() * stress * length.powi(3),
                1e-8,
            );
        }
    }
}

/// This tape's localized fold slides almost freely, so it moves again while the mesh is halved to
/// settle its stability.
#[test]
fn the_tolerance_still_holds_once_the_stability_is_settled() {
    let tape = [
        ("nu", 0.3),
        ("k0", 1.05),
        ("h", 0.006),
        ("ell", 11.0),
        ("angle", -0.6),
    ];
    let options = Options::default().order(3).tolerance(1e-3);
    let folded = case("tape", &tape).solve_with(&options).unwrap();
    let error = folded.estimated_error().unwrap();
    assert!(error <= 1e-3, "{error}");
}

/// A long tape, and options for it. The eigenvalue of its sliding fold is 1e-11 of the terms that cancel in it.
fn long_tape([nu, k0, h, ell]: [f64; 4]) -> (Case, Options) {
    let values = [("nu", nu), ("k0", k0), ("h", h), ("ell", ell), ("E", 1e6)];
    (
        case("tape", &values),
        Options::default().order(4).tolerance(1e-3),
    )
}

#[test]
#[ignore = "it takes half a minute"]
fn a_fold_starts_to_slide_at_the_same_angle_whatever_the_steps() {
    for values in [[0.2, 1.2, 0.0057, 9.6], [0.32, 1.67, 0.0088, 9.7]] {
        let (tape, options) = long_tape(values);
        let [near, far] = [-0.4, -0.5].map(|to| {
            let trace = tape.trace("angle", to, &options).unwrap();
            assert_eq!((trace.ending, trace.events.len()), (Ending::Reached, 3));
            assert_eq!(trace.events[2].kind, EventKind::BIFURCATION_POINT);
            trace.events[2]
        });
        assert_close(near.value, far.value, 2e-3);
    }
}

#[test]
#[ignore = "it takes half a minute"]
fn a_fold_that_has_slid_to_its_place_does_not_buckle_again() {
    for values in [[0.35, 1.76, 0.0041, 8.9], [0.3, 1.7, 0.0046, 8.7]] {
        let (tape, options) = long_tape(values);
        let bent = tape.with(&[("angle", -0.5)]).unwrap();
        let folded = bent.solve_with(&options).unwrap();
        assert_eq!(folded.jumps().len(), 1, "{:?}", folded.jumps());
    }
}
