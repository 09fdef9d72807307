//! Rigs that users have written, on flat strips with EI = 1 and length 10, where beam theory gives
//! the answer.

use std::f64::consts::PI;

use crate::common::{assert_close, shipped};
use rodsmith::{Case, Ending, EventKind, Format, Options, SavedSolution, Solution, Start};
use rodsmith_test_models::case;

const FLAT: [(&str, f64); 5] = [
    ("k0", 0.0),
    ("nu", 0.0),
    ("h", 0.01),
    ("E", 1.2e7),
    ("ell", 10.0),
];

fn solve(model: &str, values: &[(&str, f64)]) -> Solution {
    case(model, values).unwrap().solve().unwrap()
}

fn result(model: &str, values: &[(&str, f64)], name: &str) -> f64 {
    solve(model, values).result(name).unwrap()
}

fn frequencies(strip: &Case, count: usize) -> Vec<f64> {
    let modes = strip.modes(count, &Options::default()).unwrap().modes;
    modes.iter().map(|mode| mode.frequency.unwrap()).collect()
}

#[test]
fn a_hinged_strip_topples_in_compression_and_swings_in_tension() {
    let pressed = solve("hinged", &[("axial", -0.01)]);
    assert_eq!(pressed.unstable_modes(), 1);
    assert_close(pressed.lowest_mode().unwrap().eigenvalue(), -3.064e-4, 2e-4);
    for (model, load, expected) in [
        ("hinged", "axial", 0.083_094_7),
        ("pulled-free", "T", 0.171_046),
    ] {
        assert_close(
            frequencies(&case(model, &[(load, 0.1)]).unwrap(), 1)[0],
            expected,
            3e-6,
        );
    }
    let pendulum = solve("hinged", &[("axial", 0.1), ("force", 1e-3)]);
    assert_close(pendulum.result("tip_deflection").unwrap(), 0.1, 1e-6);
    let saved = Options::default().start(Start::Saved(SavedSolution::from(&pendulum)));
    let further = pendulum
        .case()
        .with(&[("axial", 0.2)])
        .unwrap()
        .solve_with(&saved)
        .unwrap();
    assert_close(further.result("tip_deflection").unwrap(), 0.05, 1e-6);
    assert_eq!(solve("hinged", &[]).free_motions(), ["about_y"]);
}

#[test]
fn a_trace_sees_the_rigid_motion_that_its_load_drives() {
    let trace = case("hinged", &[])
        .unwrap()
        .trace("axial", -0.12, &Options::default())
        .unwrap();
    assert_eq!(
        [1, trace.points.len() - 1].map(|index| trace.points[index].unstable_modes()),
        [1, 2]
    );
    assert_close(trace.events[0].value, -PI * PI / 100.0, 1e-6);
}

#[test]
fn a_foundation_under_part_of_a_strip_holds_it() {
    let loaded = solve("half-bed", &[("force", 1e-4)]);
    assert!(
        loaded.free_motions().is_empty()
            && loaded.result("tip_deflection").unwrap() > 1e-4 * 125.0 / 3.0
    );
    assert_eq!(solve("half-bed", &[("bed", 0.0)]).free_motions().len(), 2);
}

#[test]
fn a_prescribed_angle_is_followed_through_its_turns() {
    let tape = shipped("tape", &FLAT).with(&[("angle", 6.0)]).unwrap();
    let solution = tape.solve_with(&Options::default().order(1)).unwrap();
    assert_close(solution.result("reaction_moment").unwrap(), 0.6, 1e-4);
    let rolled = solve("rolled", &[("start", -4.0)]);
    assert_close(rolled.result("tip_slope").unwrap(), 3.0, 1e-9);
    assert_close(rolled.result("chi_max").unwrap(), 0.7, 1e-4);
}

#[test]
fn data_between_the_gauss_points_are_resolved() {
    let groove = case("groove", &[("force", 1e-4), ("depth", 0.7)]).unwrap();
    let solution = groove.solve_with(&Options::default().order(5)).unwrap();
    assert_close(solution.result("tip_deflection").unwrap(), 0.034_774, 1e-5);
    let coarse = groove.solve_with(&Options::default().elements(20)).unwrap();
    assert!(coarse.warnings()[0].contains("too coarse"));
    let patch = |p: f64, s: f64| solve("patch", &[("k0", 0.0), ("nu", 0.0), ("p", p), ("s", s)]);
    assert_close(
        patch(5e-5, 0.02).result("tip_slope").unwrap(),
        0.765_717,
        1e-6,
    );
    assert!(
        patch(1e-5, 0.1)
            .warnings()
            .iter()
            .all(|text| !text.contains("feel"))
    );
    // A dip below zero is found however narrow it is.
    let error = case("groove", &[("depth", 1.01), ("wd", 1e-4), ("a", 3.21)])
        .unwrap_err()
        .to_string();
    assert!(
        error.contains("h > 0") && error.contains("x = 3.21"),
        "{error}"
    );
}

#[test]
fn a_moving_load_gives_the_influence_line() {
    for (from, to, other) in [(0.0, 10.0, 0.0), (10.0, 0.0, 1e-3)] {
        let beam = case(
            "beam",
            &[("a", from), ("P", 1e-3), ("b", 5.0), ("Q", other)],
        )
        .unwrap();
        let trace = beam.trace("a", to, &Options::default()).unwrap();
        assert_eq!(
            (trace.ending, trace.events.len(), trace.warnings()),
            (Ending::Reached, 0, vec![])
        );
        for (point, a) in trace.points.iter().zip(trace.values()) {
            let moment = 1e-4 * a * (10.0 - a) + 0.5 * other * a.min(10.0 - a);
            assert!((point.result("bend").unwrap() + moment).abs() < 1e-9, "{a}");
        }
    }
}

#[test]
fn a_traced_length_buckles_with_a_measured_error() {
    let column = shipped("welded", &FLAT)
        .with(&[("ell", 5.0), ("axial", -0.01)])
        .unwrap();
    let trace = column.trace("ell", 30.0, &Options::default()).unwrap();
    let (event, error) = (trace.events[0], trace.events[0].error.unwrap());
    assert!(
        event.kind == EventKind::BIFURCATION_POINT && error < 1e-6 && trace.warnings().is_empty()
    );
    assert_close(event.value, 5.0 * PI, error);
}

#[test]
fn antisymmetric_modes_come_in_when_the_loads_need_them() {
    let twisted = solve("turned-tip", &[("ax", 0.01)]);
    assert_close(twisted.result("Mx").unwrap(), 0.002_08, 2e-3);
    assert!(
        twisted.warnings().is_empty() && !solve("turned-tip", &[("ay", 0.01)]).case().can_twist()
    );
    let trace = case("rig", &[])
        .unwrap()
        .trace("shear", 1e-3, &Options::default().tolerance(1e-3))
        .unwrap();
    assert!(
        trace.points.last().unwrap().result("side_force").unwrap() > 1e-9
            && trace.warnings().is_empty()
    );
    assert!(solve("averaged", &[]).case().can_twist());
    let odd = shipped("naghdi", &FLAT)
        .solve_with(&Options::default().odd())
        .unwrap();
    assert_eq!(odd.case().order(), Some(3));
}

#[test]
fn an_exact_zero_meets_the_tolerance_at_once() {
    let settled = solve("beam", &[("d2", 0.01)]);
    assert!(settled.result("bend").unwrap().abs() < 1e-12 && settled.iterations() < 10);
    let zed = solve("zed", &[]);
    assert!(zed.result("tip_slope").unwrap().abs() < 1e-6 && zed.iterations() < 30);
    assert_close(zed.result("tip_deflection").unwrap(), 30.0, 1e-3);
    assert_close(result("pushed", &[("d", 3.7)], "F"), 7.389e-11, 1e-3);
    assert_close(result("heated", &[("dT", 0.1)], "N"), -0.12, 1e-9);
    let cancelled = shipped(
        "composite",
        &[("k0", 0.0), ("MT1", 1e-8), ("dT", 1.0), ("moment", 1e-8)],
    )
    .solve()
    .unwrap();
    assert!(cancelled.result("tip_slope").unwrap().abs() < 1e-10 && cancelled.iterations() < 30);
}

#[test]
fn two_places_may_be_any_distance_apart() {
    for exponent in 1..12 {
        let b = 5.0 + 10.0_f64.powi(-exponent);
        let solution = solve("beam", &[("P", 1e-3), ("Q", 1e-3), ("b", b)]);
        let index = solution.case().model().result_index("bend").unwrap();
        let (bend, error) = (
            solution.result("bend").unwrap(),
            solution.errors()[index].unwrap(),
        );
        assert!(
            (bend + 2.5e-3 + 5e-4 * (10.0 - b)).abs() <= error && error < 1e-6 * bend.abs(),
            "{b}"
        );
    }
}

#[test]
fn a_cantilever_whose_thickness_halves() {
    for (model, tolerance) in [
        ("stepped-fvk", 3e-6),
        ("stepped-welded", 3e-6),
        ("stepped-naghdi", 2e-5),
    ] {
        let solution = solve(model, &[("force", 1e-6)]);
        assert_close(
            solution.result("tip_deflection").unwrap(),
            0.091_677_6e-2,
            tolerance,
        );
        let found = frequencies(&case(model, &[]).unwrap(), 2);
        assert_close(found[0], 0.055_158, 1e-5);
        assert_close(found[1], 0.247_552, 1e-5);
        let chi = solution.profile("chi", &[3.7 - 1e-9, 3.7]).unwrap();
        assert_close(chi[1] / chi[0], 8.0, 1e-5);
        assert_close(solution.result("chi_max").unwrap(), chi[1], 1e-9);
    }
}

#[test]
fn the_strain_jumps_at_a_step_and_the_force_does_not() {
    let pulled = solve("stepped-welded", &[("axial", 12.0)]);
    assert_close(
        pulled.map("u", &[10.0], &[0.0]).unwrap()[0],
        1e-4 * (3.7 + 2.0 * 6.3),
        1e-8,
    );
    for force in pulled.map("Nxx", &[3.7 - 1e-9, 3.7, 10.0], &[0.0]).unwrap() {
        assert_close(force, 12.0, 1e-6);
    }
    assert!(pulled.elements() < 30);
}

#[test]
fn a_step_can_be_traced_along_the_strip_and_off_it() {
    for model in ["stepped-fvk", "stepped-welded"] {
        let strip = case(model, &[("force", 1e-4), ("a", -1.0)]).unwrap();
        let trace = strip.trace("a", 11.0, &Options::default()).unwrap();
        assert_eq!((trace.ending, trace.events.len()), (Ending::Reached, 0));
        for (point, a) in trace.points.iter().zip(trace.values()) {
            let expected = 1e-4 * (1000.0 + 7.0 * (10.0 - a.clamp(0.0, 10.0)).powi(3)) / 3.0;
            assert_close(point.result("tip_deflection").unwrap(), expected, 1e-6);
        }
    }
}

#[test]
fn every_function_works_in_a_load() {
    let load = |x: f64| {
        (x - 2.0).signum()
            + (x - 3.0).abs()
            + x.min(4.0)
            + x.max(5.0)
            + (x - 6.0).tanh()
            + (x / 9.0).sinh()
            + (x / 8.0).cosh()
            + x.ln_1p()
            + x.atan()
            + (x / 10.0).tan()
    };
    // The tip slope of a cantilever is the integral of q x²/2, here by the midpoint rule.
    let places = (0..100_000).map(|i| (f64::from(i) + 0.5) * 1e-4);
    let expected: f64 = places.map(|x| 1e-6 * load(x) * x * x / 2.0 * 1e-4).sum();
    let solution = solve("functions", &[("p", 1e-6)]);
    assert_close(solution.result("tip_slope").unwrap(), expected, 1e-6);
    assert_close(
        solution.result("capped").unwrap(),
        1e-9 + solution.result("tip_deflection").unwrap(),
        1e-12,
    );
    let mut settings = solution.case().settings();
    settings.set("p", "max(1, 2)*step(3)*log(exp(2))").unwrap();
    assert_close(settings.case().unwrap().value("p").unwrap(), 4.0, 1e-15);
}

#[test]
fn a_stress_free_surface_that_would_tear_is_refused_with_the_place() {
    for (name, words) in [("kink", "a kink at x = 4"), ("jump", "a jump at x = 6")] {
        let error = case("functions", &[(name, 0.1), ("k0", 1.0)])
            .unwrap_err()
            .to_string();
        assert!(
            error.contains(words) && error.contains("functions.toml"),
            "{error}"
        );
    }
}

#[test]
fn the_audit_keeps_a_varying_quantity_whole_and_compares_loads() {
    let audit = case("smoothed", &[]).unwrap().audit();
    let (text, json) = (audit.render(Format::Text), audit.render(Format::Json));
    assert!(text.contains("h(x)^3") && !json.contains("h(x)") && json.contains("sqrt("));
    let plain = case("beam", &[]).unwrap();
    let changes = case("patch", &[])
        .unwrap()
        .audit()
        .against(plain.model())
        .render(Format::Text);
    assert!(
        changes.contains("load patch") && changes.contains("load Q"),
        "{changes}"
    );
}
