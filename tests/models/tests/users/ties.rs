//! Strips whose width jumps or kinks, and joints between different sections.

use crate::common::assert_close;
use rodsmith::{Case, CriticalKind, Ending, Options, SavedSolution, Solution, Start};
use rodsmith_test_models::case;

const FLAT: [(&str, f64); 4] = [("k0", 0.0), ("nu", 0.0), ("h", 0.01), ("E", 1.2e7)];

fn flat(model: &str, values: &[(&str, f64)]) -> Case {
    case(model, &[&FLAT, values].concat()).unwrap()
}

fn at_order(case: &Case, order: usize) -> Solution {
    case.solve_with(&Options::default().order(order)).unwrap()
}

/// The tip's deflection per force, for a force that is small.
fn compliance(strip: &Case, force: f64, order: usize) -> f64 {
    let [pushed, pulled] = [force, -force].map(|force| {
        let options = Options::default().order(order).tolerance(1e-8);
        let solution = strip
            .with(&[("force", force)])
            .unwrap()
            .solve_with(&options)
            .unwrap();
        solution.result("tip_deflection").unwrap()
    });
    (pushed - pulled) / (2.0 * force)
}

/// The references are Kirchhoff plates of the stepped shape, in Bogner–Fox–Schmit elements from scikit-fem. Beam theory
/// gives 416.68 and 291.66, because it takes the shoulders to carry their share.
#[test]
fn a_stepped_plate_meets_an_independent_2d_solver() {
    for (ratio, expected) in [(0.5, 419.777), (2.0, 294.61)] {
        let plate = flat("narrowed", &[("r", ratio)]);
        assert_close(compliance(&plate, 1e-7, 16), expected, 2e-4);

        for model in ["narrowed", "narrowed-welded", "narrowed-naghdi"] {
            assert_close(
                compliance(&flat(model, &[("r", ratio)]), 1e-7, 2),
                expected,
                2e-3,
            );
        }
    }
}

#[test]
fn a_step_of_no_height_changes_nothing() {
    let values = [("force", 1e-8), ("k_root", 0.0)];
    let tied = case("narrowed", &[&values[..], &[("r", 1.0)]].concat()).unwrap();
    let plain = crate::common::shipped(
        "paper",
        &[&values[..], &[("nu", 0.3), ("h", 0.02), ("ell", 10.0)]].concat(),
    );
    let [tied, plain] = [tied, plain].map(|strip| strip.solve().unwrap());
    assert_close(
        tied.result("tip_slope").unwrap(),
        plain.result("tip_slope").unwrap(),
        3e-6,
    );
    assert_close(
        tied.lowest_mode().unwrap().eigenvalue(),
        plain.lowest_mode().unwrap().eigenvalue(),
        1e-4,
    );
}

#[test]
fn a_width_that_kinks_gives_the_beam_formula() {
    // Beyond x = 370 the width falls as 1 − (x − 370)/1260, to a half at the tip.
    let beam = flat(
        "narrowed",
        &[
            ("ell", 1000.0),
            ("a", 370.0),
            ("r", 1.0),
            ("s", -1.0 / 1260.0),
        ],
    );
    let expected = (1e9 - 630.0_f64.powi(3)) / 3.0 + 630.0_f64.powi(3) * (2.0 * 2.0_f64.ln() - 1.0);
    assert_close(compliance(&beam, 1e-12, 2), expected, 1e-5);
}

#[test]
fn the_surface_is_whole_and_smooth_at_the_step() {
    for ratio in [0.5, 2.0] {
        let values = [
            ("r", ratio),
            ("s", -0.05),
            ("k0", 0.3),
            ("force", 1e-9),
            ("torque", 1e-9),
        ];
        let solution = at_order(&case("narrowed-welded", &values).unwrap(), 3);
        let (step, across) = (1e-4, [-0.24, 0.0, 0.1, 0.24]);
        let [far_before, before, after, far_after] = [-2.0, -1.0, 1.0, 2.0]
            .map(|steps| solution.map("w", &[3.7 + steps * step], &across).unwrap());
        for point in 0..across.len() {
            let slopes = [
                before[point] - far_before[point],
                0.5 * (after[point] - before[point]),
                far_after[point] - after[point],
            ];
            assert!(
                (slopes[0] - slopes[1])
                    .abs()
                    .max((slopes[2] - slopes[1]).abs())
                    < 1e-4 * step,
                "{slopes:?}"
            );
        }
    }
}

/// A curved section carries its moment by membrane forces. They cross the step weakly as a stress function, and
/// exactly as displacements.
#[test]
fn a_curved_strip_is_as_stiff_with_a_stress_function_as_in_displacements() {
    for ratio in [0.5, 2.0] {
        let [weak, exact] = ["narrowed", "narrowed-welded"].map(|model| {
            let [stepped, whole] = [ratio, 1.0]
                .map(|r| compliance(&case(model, &[("k0", 0.3), ("r", r)]).unwrap(), 1e-12, 6));
            // The two theories differ in their clamps, which this takes out.
            stepped - whole
        });
        assert_close(weak, exact, 1e-2);
    }
}

#[test]
fn loads_on_both_sides_obey_reciprocity() {
    let beam = flat("narrowed", &[("nu", 0.3)]);
    let [at_step, at_tip] =
        ["P", "force"].map(|name| beam.with(&[(name, 1e-9)]).unwrap().solve().unwrap());
    assert_close(
        at_step.result("tip_deflection").unwrap(),
        at_tip.profile("v", &[3.7]).unwrap()[0],
        3e-6,
    );
}

#[test]
fn the_place_and_the_height_of_the_step_can_be_traced() {
    let strip = case("narrowed", &[("k0", 0.3), ("force", 1e-9)]).unwrap();
    for (name, to) in [("a", 6.0), ("r", 1.5)] {
        let trace = strip.trace(name, to, &Options::default()).unwrap();
        assert!(
            trace.ending == Ending::Reached && trace.events.is_empty() && trace.points.len() < 200,
            "{trace}"
        );
        let middle = &trace.points[trace.points.len() / 2];
        let direct = middle.case().solve().unwrap();
        assert_close(
            middle.result("tip_slope").unwrap(),
            direct.result("tip_slope").unwrap(),
            1e-4,
        );
    }
}

#[test]
fn a_saved_state_and_a_fixed_mesh_serve_as_for_any_strip() {
    let strip = case("narrowed-welded", &[("k0", 0.3), ("force", 1e-9)]).unwrap();
    let first = strip.solve().unwrap();
    let saved = Options::default().start(Start::Saved(SavedSolution::from(&first)));
    for (options, tolerance) in [(saved, 3e-6), (Options::default().elements(300), 1e-3)] {
        let again = strip.solve_with(&options).unwrap();
        assert_close(
            again.result("tip_slope").unwrap(),
            first.result("tip_slope").unwrap(),
            tolerance,
        );
    }
}

#[test]
fn two_sections_of_different_radius_stress_each_other() {
    let [shallow, exact] = ["narrowed-welded", "narrowed-naghdi"].map(|model| {
        let values = [("k0", 0.2), ("r", 1.0), ("opening", 0.5)];
        at_order(&case(model, &values).unwrap(), 3)
            .result("energy_bending")
            .unwrap()
    });
    assert_close(shallow, exact, 5e-2);
}

#[test]
fn a_boundary_passes_the_place_where_a_step_leaves_the_strip() {
    let column = case("stepped-welded", &[]).unwrap();
    let map = column
        .boundary("axial", &[-0.1], ("a", 12.0), &Options::default())
        .unwrap();
    let last = map.points.last().unwrap();
    assert!(map.ending == Ending::Reached && last.kind == CriticalKind::BifurcationPoint);
    assert_close(last.value, -std::f64::consts::PI.powi(2) / 400.0, 1e-5);
}
