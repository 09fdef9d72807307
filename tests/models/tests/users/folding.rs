//! Users' rods for folding tapes: functions of fields across the width, and plates that hold an Airy function's section.

use crate::common::{assert_close, shipped};
use rodsmith::{Case, Options};
use rodsmith_test_models::case;
use serde_json::Value;

const TAPE: [(&str, f64); 6] = [
    ("nu", 0.3),
    ("k0", 1.85),
    ("eps", 24.605),
    ("h", 0.1),
    ("ell", 200.0),
    ("E", 131e3),
];

fn result(case: &Case, tolerance: f64, name: &str) -> f64 {
    let solution = case.solve_with(&Options::default().tolerance(tolerance));
    solution.unwrap().result(name).unwrap()
}

fn moment(tape: &Case, angle: f64) -> f64 {
    result(
        &tape.with(&[("angle", angle)]).unwrap(),
        1e-4,
        "reaction_moment",
    )
}

#[test]
fn the_circular_arc_meets_an_independent_solver() {
    let all: Value = serde_json::from_str(include_str!("../../../data/experiments.json")).unwrap();
    for entry in all["functions"].as_array().unwrap() {
        let parameters = entry["parameters"].as_object().unwrap().iter();
        let values: Vec<(&str, f64)> = parameters
            .map(|(name, value)| (name.as_str(), value.as_f64().unwrap()))
            .collect();
        assert_close(
            result(&case("arc", &values).unwrap(), 1e-6, "reaction_moment"),
            entry["expect"]["reaction_moment"].as_f64().unwrap(),
            entry["tolerance"].as_f64().unwrap(),
        );
    }
}

#[test]
fn the_arc_and_its_taylor_polynomial_have_the_stiffness_of_the_shell() {
    let shell = moment(&shipped("tape", &TAPE), -0.01);
    assert_close(moment(&case("arc", &TAPE).unwrap(), -0.01), shell, 1e-3);
    assert_close(
        moment(&case("taylor-arc", &TAPE).unwrap(), -0.01),
        shell,
        5e-3,
    );
}

#[test]
fn a_flat_arc_is_a_plate() {
    let flat = case("arc", &[("k0", 0.0), ("nu", 0.0)]).unwrap();
    assert_close(
        moment(&flat, 0.5),
        flat.value("D").unwrap() * 0.5 / 10.0,
        1e-4,
    );
}

#[test]
fn a_function_in_an_ansatz_tends_to_its_taylor_polynomial() {
    let parabola = result(&shipped("paper", &[]), 1e-9, "tip_slope");
    let excess = |radius: f64| {
        let strip = case("sine-ansatz", &[("radius", radius)]).unwrap();
        result(&strip, 1e-9, "tip_slope") - parabola
    };
    // The first term that the parabola lacks goes as 1/radius².
    assert_close(excess(32.0) / excess(64.0), 4.0, 0.02);
}

/// A shallow arc has the second moment ε h³/12 + h ε³ k0²/720.
#[test]
fn a_plate_holds_the_section_plane() {
    let (thickness, k0, angle) = (0.005_f64, 0.5, 1e-4);
    let beam = (thickness.powi(3) / 12.0 + thickness * k0 * k0 / 720.0) * angle / 20.0;
    for model in ["held-fvk", "held-elastica"] {
        let strip = case(model, &[("nu", 0.3), ("h", thickness), ("k0", k0)]).unwrap();
        assert_close(moment(&strip, angle), beam, 1e-3);
    }
    // The default stiffnesses of a laminate are those of a sheet with h = 0.05.
    let beam = (0.05_f64.powi(3) / 12.0 + 0.05 / 720.0) * angle / 200.0;
    assert_close(
        moment(&case("held-laminate", &[("ell", 200.0)]).unwrap(), angle),
        beam,
        2e-3,
    );
}

/// The strip is clamped, propped at its tip, and pushed in the middle. Its stiffness EI(x) follows from the arc.
#[test]
fn a_tapered_deep_rod_on_a_prop_is_a_beam() {
    let (length, thickness, taper, force) = (100.0, 0.004, 0.3, 1e-14);
    let values = [
        ("nu", 0.3),
        ("h", thickness),
        ("ell", length),
        ("taper", taper),
        ("P", force),
    ];
    let half = 0.5_f64;
    let at_root = thickness * (half + half.sin() * half.cos() - 2.0 * half.sin().powi(2) / half)
        + thickness.powi(3) / 12.0;
    // The deflection at a under a unit force at b, by the midpoint rule.
    let flexibility = |a: f64, b: f64| -> f64 {
        let step = a.min(b) / 2000.0;
        let integrand = |x: f64| (a - x) * (b - x) / (at_root * (1.0 - taper * x / length).powi(4));
        (0..2000)
            .map(|cell| integrand((f64::from(cell) + 0.5) * step) * step)
            .sum()
    };
    let middle = length / 2.0;
    let sag = flexibility(middle, middle)
        - flexibility(middle, length).powi(2) / flexibility(length, length);
    assert_close(
        result(&case("deep-span", &values).unwrap(), 1e-4, "sag"),
        force * sag,
        5e-3,
    );
}
