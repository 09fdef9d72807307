//! Clamps, vibrations, the tape, laminates and large rotations, against an independent 2D solver
//! and against published results.

use std::f64::consts::PI;

use crate::common::{assert_close, case, experiments, from_file, number};
use rodsmith::{Case, Ending, EventKind, Options, Ply};
use serde_json::Value;

fn assert_meets(entry: &Value, case: &Case) {
    let solution = case.solve().unwrap();
    for (name, expected) in entry["expect"].as_object().unwrap() {
        assert_close(
            solution.result(name).unwrap(),
            number(expected),
            number(&entry["tolerance"]),
        );
    }
}

fn frequencies(case: &Case, count: usize, order: usize) -> Vec<f64> {
    let spectrum = case
        .modes(
            count,
            &Options::default().order(order).odd().tolerance(1e-4),
        )
        .unwrap();
    spectrum
        .modes
        .iter()
        .map(|mode| mode.frequency.unwrap())
        .collect()
}

#[test]
fn clamps_and_the_elastica() {
    for (entry, case) in [experiments("clamps"), experiments("elastica")].concat() {
        assert_meets(&entry, &case);
    }
}

#[test]
fn a_clamp_that_keeps_the_arc_leaves_every_theory_at_rest() {
    for model in [
        "paper",
        "laminate",
        "welded",
        "naghdi",
        "composite",
        "elastica",
    ] {
        let energy = |k_root: f64| {
            case(model, &[("ell", 4.0), ("k0", 0.6), ("k_root", k_root)])
                .solve()
                .unwrap()
                .energy()
        };
        assert!(energy(0.6).abs() < 1e-6 * energy(0.0), "{model}");
    }
}

#[test]
fn eigenvalues_of_plates() {
    for (entry, case) in experiments("modes") {
        let spectrum = case.modes(5, &Options::default().order(8).odd()).unwrap();
        for (mode, expected) in spectrum
            .modes
            .iter()
            .zip(entry["expect"]["eigenvalues"].as_array().unwrap())
        {
            assert_close(
                mode.eigenvalue,
                number(expected),
                number(&entry["tolerance"]),
            );
        }
    }
}

#[test]
fn the_fan_blade() {
    let (entry, blade) = &experiments("blades")[0];
    assert_eq!(
        blade.parameters(),
        from_file("naghdi", "fan-blade").parameters()
    );
    let expected = entry["expect"]["frequencies"]
        .as_array()
        .unwrap()
        .iter()
        .zip([85.6, 134.5, 259.0, 351.0, 395.0]);
    for (found, (computed, measured)) in frequencies(blade, 5, 4).into_iter().zip(expected) {
        assert_close(found, number(computed), number(&entry["tolerance"]));
        assert_close(found, measured, 0.05);
    }
}

#[test]
fn the_square_plate_of_nafems() {
    for (found, published) in frequencies(&from_file("paper", "square-plate"), 6, 8)
        .into_iter()
        .zip([0.421, 1.029, 2.582, 3.306, 3.753, 6.555])
    {
        assert!((0.99 * published..=published).contains(&found), "{found}");
    }
}

#[test]
fn the_cantilever_of_sze_liu_and_lo() {
    for (force, deflection, shortening) in [
        (1.0, 3.015, 0.563),
        (2.0, 4.933, 1.604),
        (3.0, 6.031, 2.541),
        (4.0, 6.698, 3.286),
    ] {
        for model in ["naghdi", "elastica"] {
            let solution = from_file(model, "cantilever")
                .with(&[("force", force)])
                .unwrap()
                .solve()
                .unwrap();
            assert_close(solution.result("tip_deflection").unwrap(), deflection, 1e-3);
            assert_close(solution.result("tip_advance").unwrap(), -shortening, 3e-3);
        }
    }
}

/// Prandtl's beam is free to warp at the root, and the strip is not. That stiffens a stretch about one
/// width long, so the load is too high by a share that goes as 1/ℓ. Extrapolation removes it.
#[test]
fn prandtls_lateral_buckling() {
    let (bending, torsion) = (1e9 * 1e-6 / 12.0_f64, 1e9 * 1e-6 / (6.0 * 1.3));
    let [short, long] = [50.0, 100.0].map(|ell| {
        let strip = from_file("welded", "lateral-buckling")
            .with(&[("ell", ell)])
            .unwrap();
        let trace = strip
            .trace("lateral", 1.0, &Options::default().order(2).events(1))
            .unwrap();
        trace.events[0].value * ell * ell / (bending * torsion).sqrt()
    });
    assert!(short > long && long > 4.013, "{short} and {long}");
    assert_close(2.0 * long - short, 4.013, 5e-4);
}

#[test]
fn greens_twisted_strip() {
    let twist = from_file("composite", "twisted-strip")
        .solve()
        .unwrap()
        .profile("twist", &[90.0, 110.0])
        .unwrap();
    let rate = (twist[1] - twist[0]) / 20.0;
    assert_close(
        0.05_f64.powi(3) * rate / 9.6 + 0.05 * rate.powi(3) / 360.0,
        1.7e-6,
        1e-3,
    );
}

#[test]
fn the_tape_in_the_opposite_sense() {
    let (entry, tape) = &experiments("tape")[0];
    assert_eq!(tape.parameters(), from_file("tape", "tape").parameters());
    let (expect, tolerance, options) = (
        &entry["expect"],
        number(&entry["tolerance"]),
        Options::default().tolerance(1e-3),
    );
    let trace = tape.trace("angle", -0.5, &options).unwrap();
    assert_eq!(
        (trace.ending, trace.events[0].kind),
        (Ending::Reached, EventKind::Fold)
    );
    assert!(
        trace.events.iter().all(|event| event.error.unwrap() < 5e-3),
        "{:?}",
        trace.events
    );
    assert_close(
        trace.events[0].value,
        number(&expect["first_fold"]),
        tolerance,
    );
    assert_close(
        trace.peaks[0].value,
        number(&expect["peak_moment"]),
        tolerance,
    );
    assert!(trace.peaks[0].error.unwrap() <= 1e-3);
    // The centred fold would slide aside. That eigenvalue is tiny, but it converges.
    let plateau = &trace.points[trace.events.last().unwrap().point + 1..];
    assert!(
        plateau
            .iter()
            .all(|point| (point.unstable_modes(), point.neutral_modes()) == (1, 0))
    );
    let early = tape
        .with(&[("angle", -0.05)])
        .unwrap()
        .solve_with(&options)
        .unwrap();
    for (solution, expected) in [&early, trace.points.last().unwrap()]
        .into_iter()
        .zip(expect["reaction_moments"].as_array().unwrap())
    {
        assert_close(
            solution.result("reaction_moment").unwrap(),
            number(expected),
            2.0 * tolerance,
        );
    }
}

#[test]
fn the_tape_twists_in_the_equal_sense() {
    let (entry, tape) = &experiments("tape")[1];
    let trace = tape
        .trace(
            "angle",
            0.1,
            &Options::default().odd().tolerance(1e-3).events(1),
        )
        .unwrap();
    let (event, tolerance) = (trace.events[0], number(&entry["tolerance"]));
    assert_eq!(event.kind, EventKind::Branch);
    assert_close(
        event.value,
        number(&entry["expect"]["branch_angle"]),
        tolerance,
    );
    assert_close(
        trace.points[event.point].result("reaction_moment").unwrap(),
        number(&entry["expect"]["branch_moment"]),
        tolerance,
    );
}

#[test]
fn cooled_laminates() {
    let material = Ply::new([135e3, 9.5e3], 5e3, 0.3, 0.0, 0.125).expanding(-2e-8, 3e-5);
    for (entry, case) in experiments("composite") {
        let angles: Vec<String> = entry["angles"]
            .as_array()
            .unwrap()
            .iter()
            .map(Value::to_string)
            .collect();
        let mut settings = case.settings();
        settings
            .set_stack(material, &format!("[{}]", angles.join("/")))
            .unwrap();
        assert_meets(&entry, &settings.case().unwrap());
    }
}

#[test]
fn a_free_bimetal_meets_timoshenkos_formula() {
    let layer = |modulus: f64, thickness: f64, expansion: f64| {
        Ply::new([modulus; 2], modulus / 2.6, 0.3, 0.0, thickness).expanding(expansion, expansion)
    };
    let stack =
        rodsmith::composite_stiffness(&[layer(2e5, 0.2, 1e-5), layer(1e5, 0.3, 2e-5)]).unwrap();
    let strip = case(
        "free",
        &[("k0", 0.0), ("eps", 4.0), ("ell", 30.0), ("dT", 0.1)],
    )
    .with(&stack)
    .unwrap();
    let (m, n) = (0.2_f64 / 0.3, 2.0);
    let curvature = 6.0 * 1e-5 * 0.1 * (1.0 + m).powi(2)
        / (0.5 * (3.0 * (1.0 + m).powi(2) + (1.0 + m * n) * (m * m + 1.0 / (m * n))));
    assert_close(
        strip.solve().unwrap().result("kappa_xx").unwrap(),
        -curvature,
        1e-5,
    );
}

#[test]
fn a_cooled_cross_ply_has_two_cylinders_and_a_saddle() {
    let plate = from_file("free", "cross-ply");
    let states = plate
        .equilibria(&Options::default().tolerance(1e-3))
        .unwrap();
    let curvatures =
        |index: usize| ["kappa_xx", "kappa_yy"].map(|name| states[index].result(name).unwrap());
    assert_eq!(
        states
            .iter()
            .take(3)
            .map(|state| state.unstable_modes())
            .collect::<Vec<_>>(),
        [0, 0, 1]
    );
    assert_close(curvatures(0)[0], -curvatures(1)[1], 0.005);
    assert_close(curvatures(2)[0], -curvatures(2)[1], 0.001);
    let trace = plate
        .with(&[("dT", 0.0)])
        .unwrap()
        .trace("dT", -100.0, &Options::default().tolerance(1e-4).events(1))
        .unwrap();
    assert_eq!(trace.events[0].kind, EventKind::Branch);
}

/// The ansatz breaks the square's symmetry slightly, so the saddle's branch starts at a fold of its own.
#[test]
fn a_bifurcation_with_a_gap_has_the_gap_for_its_error() {
    let plate = from_file("free", "cross-ply").with(&[("dT", 0.0)]).unwrap();
    let options = Options::default().tolerance(1e-3).events(1);
    let [first, second] = [-50.0, -1000.0].map(|to| {
        let trace = plate.trace("dT", to, &options).unwrap();
        assert_eq!(trace.events[0].kind, EventKind::Branch);
        assert!(trace.warnings().concat().contains("without meeting"));
        trace.events[0]
    });
    let errors = first.error.unwrap() + second.error.unwrap();
    assert!(errors < 0.03, "{errors}");
    assert_close(first.value, second.value, errors);
}

#[test]
fn a_ply_angle_can_be_traced() {
    let tape = from_file("laminate", "angle-ply");
    let trace = tape.trace("theta", 30.0, &Options::default()).unwrap();
    let direct = tape.with(&[("theta", 30.0)]).unwrap().solve().unwrap();
    assert_close(
        trace.points.last().unwrap().result("tip_slope").unwrap(),
        direct.result("tip_slope").unwrap(),
        2e-6,
    );
    assert_ne!(direct.case().value("D11"), tape.value("D11"));
}

#[test]
fn under_a_moment_the_elastica_turns_as_the_paper_slopes() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..12 {
        let mut between = |from: f64, to: f64| from + (to - from) * random.f64();
        let mut values = vec![
            ("nu", between(-0.5, 0.7)),
            ("k0", between(-1.4, 1.4)),
            ("h", between(0.01, 0.08)),
            ("ell", between(3.0, 12.0)),
            ("alpha", between(0.5, 3.0)),
        ];
        values.push((
            "moment",
            between(-0.5, 0.5) * values[1].1 * case("paper", &values).value("D").unwrap(),
        ));
        let [found, expected] = ["elastica", "paper"].map(|model| {
            case(model, &values)
                .solve()
                .unwrap()
                .result("tip_slope")
                .unwrap()
        });
        assert_close(found, expected, 3e-6);
    }
}

#[test]
fn a_flat_elastica_buckles_as_eulers_does_and_rolls_up() {
    let strip = case("elastica", &[("k0", 0.0), ("nu", 0.0), ("ell", 10.0)]);
    let stiffness = strip.value("D").unwrap();
    for angle in [0.5_f64, 2.5] {
        // The complete elliptic integral, by the arithmetic-geometric mean.
        let (mean, _) = (0..10).fold((1.0, (0.5 * angle).cos()), |(a, b): (f64, f64), _| {
            (0.5 * (a + b), (a * b).sqrt())
        });
        let (integral, modulus) = (0.5 * PI / mean, (0.5 * angle).sin());
        let solution = strip
            .with(&[("axial", -stiffness * (integral / 10.0).powi(2))])
            .unwrap()
            .solve()
            .unwrap();
        assert_close(solution.result("tip_slope").unwrap().abs(), angle, 1e-6);
        assert_close(
            solution.result("tip_deflection").unwrap().abs(),
            20.0 * modulus / integral,
            1e-6,
        );
    }
    let rolled = strip
        .with(&[("moment", 0.7 * PI * stiffness)])
        .unwrap()
        .solve()
        .unwrap();
    assert_close(rolled.result("tip_slope").unwrap(), 7.0 * PI, 1e-9);
    assert_close(
        rolled.result("tip_deflection").unwrap(),
        20.0 / (7.0 * PI),
        1e-6,
    );
}

#[test]
fn the_elastica_is_near_naghdi_and_converges() {
    let values = [("nu", 0.3), ("force", 1.5e-7)];
    let [found, expected] = ["elastica", "naghdi"].map(|model| {
        case(model, &values)
            .solve()
            .unwrap()
            .result("tip_deflection")
            .unwrap()
    });
    assert_close(found, expected, 0.01);
    assert_close(
        case("elastica", &[])
            .converge(&Options::default())
            .unwrap()
            .results[0]
            .limit
            .unwrap(),
        0.173474,
        1e-3,
    );
}
