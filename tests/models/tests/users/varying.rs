//! Parameters that vary, and functions in energies.

use crate::common::{assert_close, shipped};
use rodsmith::{Mode, Options, Start};
use rodsmith_test_models::case;
use serde_json::Value;

const STRIP: [(&str, f64); 3] = [("nu", 0.3), ("h", 0.02), ("ell", 5.0)];

fn check(group: &str, models: &[&str]) {
    let all: Value = serde_json::from_str(include_str!("../../../data/experiments.json")).unwrap();
    assert_eq!(all[group].as_array().unwrap().len(), models.len());
    for (entry, model) in all[group].as_array().unwrap().iter().zip(models) {
        let values: Vec<(&str, f64)> = entry["parameters"]
            .as_object()
            .unwrap()
            .iter()
            .map(|(name, value)| (name.as_str(), value.as_f64().unwrap()))
            .collect();
        let solution = case(model, &values).unwrap().solve().unwrap();
        for (name, expected) in entry["expect"].as_object().unwrap() {
            assert_close(
                solution.result(name).unwrap(),
                expected.as_f64().unwrap(),
                entry["tolerance"].as_f64().unwrap(),
            );
        }
    }
}

#[test]
fn strips_that_vary_meet_an_independent_2d_solver() {
    check(
        "varying",
        &["tapered", "conical", "thinning", "pretwisted", "lenticular"],
    );
}

#[test]
fn a_tapered_cantilever_meets_the_beam_formula() {
    let beam = case(
        "tapered",
        &[("k0", 0.0), ("nu", 0.0), ("ell", 200.0), ("force", 1e-14)],
    )
    .unwrap();
    // The integral of (1 − ξ)²/(1 − ξ/2).
    let expected =
        1e-14 * 200.0_f64.powi(3) / beam.value("D").unwrap() * (2.0 * 2.0_f64.ln() - 1.0);
    assert_close(
        beam.solve().unwrap().result("tip_deflection").unwrap(),
        expected,
        1e-4,
    );
}

#[test]
fn a_constant_entry_gives_the_uniform_model() {
    let mesh = Options::default().elements(30);
    let compare =
        |found: rodsmith::Case, expected: rodsmith::Case, tolerance: f64, options: &Options| {
            let [found, expected] = [found, expected].map(|strip| {
                strip
                    .with(&[("force", 1e-7)])
                    .unwrap()
                    .solve_with(options)
                    .unwrap()
            });
            for name in ["tip_slope", "tip_deflection", "energy_bending"] {
                assert_close(
                    found.result(name).unwrap(),
                    expected.result(name).unwrap(),
                    tolerance,
                );
            }
        };
    compare(
        case("waisted", &STRIP).unwrap(),
        shipped("paper", &STRIP),
        1e-11,
        &mesh,
    );
    compare(
        case("constant", &STRIP).unwrap(),
        shipped("paper", &STRIP)
            .with(&[("h", 0.04), ("eps", 1.5)])
            .unwrap(),
        2e-6,
        &Options::default(),
    );
}

#[test]
fn a_width_that_reaches_zero_is_refused_with_the_place() {
    for (c, place) in [(2.0, "x = 0.8333"), (1.0, "x = 2.5")] {
        let error = case("waisted", &[("ell", 5.0), ("c", c)])
            .unwrap_err()
            .to_string();
        assert!(
            error.contains("eps > 0") && error.contains(place),
            "{error}"
        );
    }
}

#[test]
fn fields_and_maps_are_those_of_the_true_strip() {
    let strip = case("waisted", &STRIP)
        .unwrap()
        .with(&[("c", 0.4)])
        .unwrap();
    let solution = strip.solve().unwrap();
    let (x, width) = ([1.0], strip.width_at(1.0));
    let [v, k] = ["v", "k"].map(|name| solution.field(name, &x).unwrap()[0]);
    assert_close(
        solution.map("w", &x, &[0.5 * width]).unwrap()[0],
        v + width * k / 12.0,
        1e-10,
    );
    assert_close(solution.profile("k", &x).unwrap()[0], k, 1e-10);
    assert!(solution.map("w", &x, &[0.51 * width]).is_err());
}

#[test]
fn every_analysis_works_on_a_tapered_model() {
    let strip = case("tapered", &STRIP).unwrap();
    let solution = strip.solve().unwrap();
    let slope = solution.result("tip_slope").unwrap();
    let convergence = strip.converge(&Options::default()).unwrap();
    assert!(
        convergence.results[0].converged
            && convergence.results[0].ansatz_error.unwrap().abs() < 0.1
    );
    assert_close(
        strip.equilibria(&Options::default()).unwrap()[0]
            .result("tip_slope")
            .unwrap(),
        slope,
        2e-6,
    );
    assert_close(
        strip
            .trace("force", 3e-8, &Options::default())
            .unwrap()
            .points
            .last()
            .unwrap()
            .result("tip_slope")
            .unwrap(),
        0.1641027,
        1e-4,
    );
    assert_close(
        strip.modes(1, &Options::default()).unwrap().modes[0].eigenvalue,
        solution.lowest_mode().unwrap().eigenvalue(),
        1e-3,
    );
    let saved = Options::default().start(Start::Saved((&solution).into()));
    assert_close(
        strip
            .solve_with(&saved)
            .unwrap()
            .result("tip_slope")
            .unwrap(),
        slope,
        2e-6,
    );

    let mut sampled = 0.0_f64;
    for x in (0..=200).map(|i| f64::from(i) / 40.0) {
        let y: Vec<f64> = (-20..=20)
            .map(|j| strip.width_at(x) * f64::from(j) / 40.0)
            .collect();
        sampled = solution
            .map("Nxx", &[x], &y)
            .unwrap()
            .into_iter()
            .fold(sampled, |most, value| most.max(value.abs()));
    }
    let peak = solution.result("peak_force").unwrap();
    assert!(sampled <= peak && peak < 1.01 * sampled);
}

#[test]
fn a_step_beyond_a_root_is_cut_back() {
    for moment in [0.5_f64, 30.0] {
        let beam = case("cable", &[("M", moment)]).unwrap();
        let (solution, curvature) = (beam.solve().unwrap(), moment / moment.hypot(1.0));
        assert_close(solution.result("turn").unwrap(), 2.0 * curvature, 1e-8);
        assert_close(
            solution.result("rise").unwrap(),
            (1.0 - (2.0 * curvature).cos()) / curvature,
            1e-8,
        );
        assert!(solution.warnings().is_empty() && beam.audit().claims_hold());
    }
}

#[test]
fn a_nonlinear_ansatz_meets_an_independent_solver() {
    check("nonlinear", &["opening"]);
}

#[test]
fn other_coordinates_for_the_same_modes_change_nothing() {
    let values = [("k_root", 0.4), ("force", 5e-8)];
    let [found, expected] = [
        case("relabelled", &STRIP).unwrap(),
        shipped("paper", &STRIP),
    ]
    .map(|strip| strip.with(&values).unwrap());
    let slope = |case: &rodsmith::Case, options: Options| {
        case.solve_with(&options)
            .unwrap()
            .result("tip_slope")
            .unwrap()
    };
    let reference = slope(&expected, Options::default());
    assert_close(slope(&found, Options::default()), reference, 2e-6);
    for (from, to) in [(&found, &expected), (&expected, &found), (&found, &found)] {
        assert_close(
            slope(
                to,
                Options::default().start(Start::Saved((&from.solve().unwrap()).into())),
            ),
            reference,
            2e-6,
        );
    }
    let [nonlinear, linear] =
        [&found, &expected].map(|case| case.modes(3, &Options::default()).unwrap().modes);
    nonlinear
        .iter()
        .zip(linear)
        .for_each(|(nonlinear, linear)| {
            assert_close(nonlinear.eigenvalue, linear.eigenvalue, 3e-6)
        });
    let [nonlinear, linear] =
        [&found, &expected].map(|case| case.converge(&Options::default()).unwrap());
    assert_close(
        nonlinear.results[0].limit.unwrap(),
        linear.results[0].limit.unwrap(),
        1e-4,
    );
    assert_eq!(
        nonlinear.suggestion.unwrap().description,
        linear.suggestion.unwrap().description
    );
}

#[test]
fn a_nonlinear_ansatz_keeps_the_arc_and_finds_the_second_state() {
    let kept = case("opening", &STRIP)
        .unwrap()
        .with(&[("k_root", 1.0)])
        .unwrap()
        .solve()
        .unwrap();
    assert!(kept.result("tip_slope").unwrap().abs() < 1e-9);
    assert!(matches!(&kept.warnings()[..], [only] if only.contains("this root slides")));
    let laminate = [
        ("nu", 0.851),
        ("alpha", 11.52),
        ("eps", 0.15),
        ("ell", 0.45),
        ("h", 0.001),
    ];
    let uniform = Options::default().start(Start::Named("uniform".to_owned()));
    let [found, expected] = [
        case("relabelled", &laminate).unwrap(),
        shipped("paper", &laminate),
    ]
    .map(|strip| {
        strip
            .solve_with(&uniform)
            .unwrap()
            .result("tip_slope")
            .unwrap()
    });
    assert_close(found, expected, 2e-6);
}

#[test]
fn a_mode_may_change_its_shape_along_the_strip() {
    let strip = case("reshaping", &STRIP).unwrap();
    let parabola = [
        Mode::new("v").powers("w", &[1.0]),
        Mode::new("k").powers("w", &[0.0, 0.0, 1.0]),
        Mode::new("f").powers("phi", &[1.0, 0.0, -8.0, 0.0, 16.0]),
    ];
    let energy = |case: rodsmith::Case| case.solve().unwrap().energy();
    assert_close(
        energy(strip.clone()),
        energy(strip.with_modes(&parabola).unwrap()),
        2e-6,
    );
    assert!(energy(strip.with(&[("c", 1.0)]).unwrap()) > 1.1 * energy(strip));
}

#[test]
fn the_greatest_stress_is_that_of_formulas_typed_by_hand() {
    let values = [
        ("nu", 0.3),
        ("h", 0.01),
        ("ell", 6.0),
        ("waist", 0.2),
        ("angle", -0.02),
    ];
    let options = Options::default().tolerance(1e-3).stress();
    let solution = case("waisted-tape", &values)
        .unwrap()
        .solve_with(&options)
        .unwrap();
    let [top, bottom, greatest] =
        ["mises_top", "mises_bot", "von_mises"].map(|name| solution.result(name).unwrap());
    assert_close(greatest, top.max(bottom), 1e-6);
}
