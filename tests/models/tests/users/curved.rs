//! Users' models on the theory `curved`, prestressed sheets, and shapes that are no polynomials.

use crate::common::{assert_close, shipped};
use rodsmith::{Case, Language, Mode, Options, Settings, Solution};
use rodsmith_test_models::case;

fn solved(name: &str, values: &[(&str, f64)]) -> Solution {
    case(name, values)
        .unwrap()
        .solve_with(&Options::default().tolerance(1e-4))
        .unwrap()
}

fn tip_slope(case: &Case) -> f64 {
    case.solve().unwrap().result("tip_slope").unwrap()
}

/// The displacement is from CalculiX, with solid elements.
#[test]
fn an_s_by_a_step() {
    let shape = [
        ("k0", 0.0),
        ("ell", 100.0),
        ("eps", 10.0),
        ("bend", 0.03),
        ("joint", 50.0),
        ("bend2", -0.03),
    ];
    let values = [
        &shape[..],
        &[("h", 0.4), ("E", 2e5), ("nu", 0.3), ("lateral", 6.0)],
    ]
    .concat();
    let expected = [("tip_ux", -16.924), ("tip_uy", 22.058), ("tip_uz", 8.2796)];
    let (director, thin) = (solved("hook", &values), solved("koiter-hook", &values));
    let (mut error, mut length) = (0.0_f64, 0.0_f64);
    for (name, expected) in expected {
        assert_close(director.result(name).unwrap(), expected, 0.005);
        error = error.hypot(thin.result(name).unwrap() - expected);
        length = length.hypot(expected);
    }
    assert!(error <= 0.015 * length, "{error}");
}

#[test]
fn raaschs_hook() {
    let model = *case("hook", &[]).unwrap().model();
    let hook = Settings::read(
        concat!(env!("CARGO_MANIFEST_DIR"), "/../../cases/raasch-hook.toml"),
        &model,
    )
    .unwrap()
    .case()
    .unwrap();
    let solution = hook
        .solve_with(&Options::default().order(3).tolerance(1e-4))
        .unwrap();
    assert_close(1e3 * solution.result("tip_uy").unwrap(), 5.02, 0.005);
}

#[test]
fn a_free_strip_of_any_shape_stays_at_rest() {
    let values = [
        ("bend", 0.1),
        ("twist", 0.1),
        ("plan", 0.1),
        ("cone", 0.3),
        ("wave", 0.1),
        ("ell", 8.0),
        ("k0", 0.5),
    ];
    let solution = solved("curved-free", &values);
    assert!(
        solution.results().iter().all(|result| *result == Some(0.0))
            && solution.warnings().is_empty()
    );
    assert!(solution.is_stable() && solution.free_motions().len() == 6);
}

/// Tension resists the two turns across the axis, and nothing else, however the frame turns.
#[test]
fn a_pulled_helicoid_untwists_and_keeps_four_rigid_motions() {
    let solution = solved(
        "curved-free",
        &[("k0", 0.0), ("ell", 8.0), ("twist", 0.2), ("pull", 1e-5)],
    );
    assert_eq!(
        solution.free_motions(),
        ["along_x", "along_y", "along_z", "about_x"]
    );
    assert!(solution.is_stable() && solution.result("mean_tau").unwrap() < 0.0);
}

#[test]
fn a_plate_bends_an_arch_as_a_beam() {
    let solution = solved(
        "curved-plates",
        &[
            ("k0", 0.0),
            ("nu", 0.0),
            ("ell", 8.0),
            ("bend", 0.2),
            ("angle", 1.0),
        ],
    );
    assert_close(
        solution.result("reaction_moment").unwrap(),
        0.05_f64.powi(3) / 12.0 / 8.0,
        5e-4,
    );
}

#[test]
fn a_free_ribbon_twists_by_greens_law_and_then_coils() {
    let pod = |twist: f64| {
        let ribbon = case(
            "pod",
            &[("cxy", twist), ("ell", 10.0), ("h", 0.01), ("nu", 0.5)],
        )
        .unwrap();
        ribbon
            .solve_with(&Options::default().tolerance(1e-3))
            .unwrap()
    };
    assert_close(pod(0.3).result("mid_twist").unwrap(), 0.0938, 0.003);
    let helix = pod(1.0);
    assert!(helix.is_stable() && helix.result("mid_bend").unwrap().abs() > 0.2);
    assert!(helix.warnings()[0].contains("of the prestress"));
}

#[test]
fn a_slap_bracelet_is_straight_or_coiled() {
    let bracelet = case(
        "pod",
        &[
            ("ell", 4.0),
            ("h", 0.005),
            ("nu", 0.3),
            ("k0", 1.0),
            ("cx", -1.0),
        ],
    )
    .unwrap();
    let states = bracelet
        .equilibria(&Options::default().tolerance(1e-3))
        .unwrap();
    let stable = states.iter().filter(|state| state.is_stable());
    let curvatures: Vec<f64> = stable
        .map(|state| state.result("mid_bend").unwrap())
        .collect();
    assert!(
        curvatures.len() == 2 && curvatures[1].abs() < 0.01,
        "{curvatures:?}"
    );
    let law = bracelet.law(&[], &[], &Options::default()).unwrap();
    assert_close(curvatures[0], law.states[0].chi, 0.01);
}

#[test]
fn a_cosine_is_as_good_a_mode_as_its_taylor_series() {
    let mut wave = vec![0.0; 33];
    wave[0] = 1.0;
    for power in (2..wave.len()).step_by(2) {
        wave[power] =
            -wave[power - 2] * std::f64::consts::TAU.powi(2) / (power * (power - 1)) as f64;
    }
    let modes = [
        Mode::new("v").powers("w", &[1.0]),
        Mode::new("k").powers("w", &[0.0, 0.0, 1.0]),
        Mode::new("c").powers("w", &wave),
        Mode::new("f").powers("phi", &wave).powers("phi", &[1.0]),
    ];
    let cosine = case("cosine", &[("eps", 0.5), ("ell", 5.0), ("h", 0.01)]).unwrap();
    assert_close(
        tip_slope(&cosine),
        tip_slope(&cosine.with_modes(&modes).unwrap()),
        2e-6,
    );
    assert!(
        cosine
            .emit(Language::C)
            .unwrap_err()
            .to_string()
            .contains("no closed form")
    );
}

#[test]
fn an_ansatz_may_measure_from_the_shape_at_rest() {
    for values in [
        &[("nu", 0.3), ("force", 1e-8)][..],
        &[("k_root", 1.0), ("moment", -1e-7)],
        &[("k0", -0.7), ("k_root", 0.2)],
    ] {
        assert_close(
            tip_slope(&case("from-rest", values).unwrap()),
            tip_slope(&shipped("paper", values)),
            2e-6,
        );
    }
    let from_rest = case("from-rest", &[("nu", 0.3), ("h", 0.02)]).unwrap();
    assert_close(
        from_rest.solve().unwrap().field("k", &[0.0]).unwrap()[0],
        -1.0,
        1e-12,
    );
    let point = from_rest
        .law(&[0.3], &[0.2], &Options::default())
        .unwrap()
        .points[0];
    assert_close(point.torque, -3.815888e-7, 1e-6);
}

#[test]
fn a_nonlinear_ansatz_has_a_law() {
    let points = case("opening", &[("h", 0.02)])
        .unwrap()
        .law(&[0.2999, 0.3, 0.3001], &[0.1], &Options::default())
        .unwrap()
        .points;
    assert_close(
        (points[2].energy - points[0].energy) / 2e-4,
        points[1].moment,
        1e-5,
    );
}

#[test]
fn a_rig_that_scipy_cannot_take_is_refused_with_the_reason() {
    for (name, reason) in [
        ("stepped", "jump along the strip"),
        ("three-point", "between the ends"),
        ("hinged", "rigid motion"),
    ] {
        let error = case(name, &[])
            .unwrap()
            .emit(Language::Scipy)
            .unwrap_err()
            .to_string();
        assert!(error.contains(reason), "{error}");
    }
}

/// The theory in displacements has polynomial coefficients here, and the mixed one needs quadrature.
#[test]
fn a_thickness_that_varies_across_gives_the_same_law_in_both_theories() {
    let moment = |name: &str| {
        let lens = case(name, &[("nu", 0.3), ("h", 0.02)]).unwrap();
        let law = lens
            .law(&[0.3], &[0.0], &Options::default().order(10))
            .unwrap();
        law.points[0].moment
    };
    assert_close(moment("lenticular-fvk"), moment("lenticular"), 1e-5);
}
