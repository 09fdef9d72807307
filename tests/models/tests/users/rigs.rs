//! Prescribed ends, reactions, plates, stations and free ends.

use std::f64::consts::PI;

use crate::common::{assert_close, shipped};
use rodsmith::{Error, Options};
use rodsmith_test_models::case;

const FLAT: [(&str, f64); 3] = [("k0", 0.0), ("nu", 0.0), ("ell", 10.0)];

#[test]
fn a_reaction_is_the_load_that_gives_the_same_state() {
    let strip = [("nu", 0.3), ("h", 0.02), ("ell", 5.0)];
    let loaded = shipped("paper", &strip)
        .with(&[("moment", -4e-7)])
        .unwrap()
        .solve()
        .unwrap();
    let turned = case("turned", &strip)
        .unwrap()
        .with(&[("angle", loaded.result("tip_slope").unwrap())])
        .unwrap()
        .solve()
        .unwrap();
    assert_close(turned.result("reaction_moment").unwrap(), -4e-7, 2e-6);
    assert_close(
        turned.result("tip_deflection").unwrap(),
        loaded.result("tip_deflection").unwrap(),
        2e-6,
    );
    assert_close(
        turned.result("compliance").unwrap(),
        -turned.result("tip_deflection").unwrap(),
        1e-9,
    );
}

#[test]
fn a_reaction_does_not_depend_on_the_units() {
    let reaction = |unit: f64| {
        let values = [
            ("eps", unit),
            ("h", 0.02 * unit),
            ("ell", 5.0 * unit),
            ("k0", 0.0),
            ("pull", 1e-4 * unit),
            ("turn", 0.1),
        ];
        let solution = case("twisted-plate", &values).unwrap().solve().unwrap();
        [
            solution.result("tension").unwrap() / unit.powi(2),
            solution.result("reaction_torque").unwrap() / unit.powi(3),
        ]
    };
    for unit in [1e-6, 1e3] {
        reaction(unit)
            .into_iter()
            .zip(reaction(1.0))
            .for_each(|(found, expected)| assert_close(found, expected, 3e-6));
    }
}

#[test]
fn a_held_plate_stretches_the_strip_and_a_turned_one_twists_it() {
    let plate = case("twisted-plate", &[("k0", 0.0), ("nu", 0.0), ("ell", 200.0)]).unwrap();
    assert_close(
        plate
            .with(&[("pull", 0.01)])
            .unwrap()
            .solve()
            .unwrap()
            .result("tension")
            .unwrap(),
        0.05 * 0.01 / 200.0,
        1e-6,
    );
    let torque = plate
        .with(&[("turn", 1e-3)])
        .unwrap()
        .solve()
        .unwrap()
        .result("reaction_torque")
        .unwrap();
    assert_close(torque, 0.05_f64.powi(3) / 6.0 * 1e-3 / 200.0, 3e-3);
}

#[test]
fn contradictory_conditions_are_refused_with_their_places() {
    let error = case("turned", &[("lift", 0.1)])
        .unwrap()
        .solve()
        .unwrap_err()
        .to_string();
    assert!(
        error.contains("`w_x` at turned.toml:10:")
            && error.contains("`mean(w_x) = lift` at turned.toml:10:"),
        "{error}"
    );
    assert!(
        !error.contains("phi") && !error.contains("ripple"),
        "{error}"
    );
}

#[test]
fn a_shape_that_is_mostly_lost_and_a_load_that_is_not_felt_are_warned_of() {
    let warnings = case("turned", &[("k0", 0.0), ("ripple", 1e-3)])
        .unwrap()
        .solve()
        .unwrap()
        .warnings()
        .concat();
    assert!(
        warnings.contains("cannot take the shape") && warnings.contains("ripple"),
        "{warnings}"
    );
    for (model, load) in [
        ("paper", "torque"),
        ("welded", "lateral"),
        ("naghdi", "torque"),
    ] {
        let warnings = shipped(model, &FLAT)
            .with(&[(load, 1e-9)])
            .unwrap()
            .solve()
            .unwrap()
            .warnings()
            .concat();
        assert!(
            warnings.contains(&format!("cannot feel the load `{load}`")),
            "{model}: {warnings}"
        );
    }
    assert!(
        shipped("twist", &FLAT)
            .with(&[("torque", 1e-9)])
            .unwrap()
            .solve()
            .unwrap()
            .warnings()
            .is_empty()
    );
}

#[test]
fn a_three_point_bend_meets_the_beam_formula_wherever_the_force_is() {
    let beam = case("three-point", &FLAT)
        .unwrap()
        .with(&[("P", 1e-9), ("a", 3.0)])
        .unwrap();
    let sag =
        |a: f64| 1e-9 * ((a - 2.0) * (8.0 - a)).powi(2) / (3.0 * beam.value("D").unwrap() * 6.0);
    for options in [
        Options::default(),
        Options::default().elements(7),
        Options::default().order(6),
    ] {
        assert_close(
            beam.solve_with(&options).unwrap().result("sag").unwrap(),
            sag(3.0),
            1e-8,
        );
    }
    let trace = beam.trace("a", 7.5, &Options::default()).unwrap();
    assert!(trace.events.is_empty() && trace.values().last() == Some(&7.5));
    for (point, a) in trace.points.iter().zip(trace.values()) {
        assert_close(point.result("sag").unwrap(), sag(a), 1e-6);
    }
    assert!(
        beam.with(&[("a", 11.0)])
            .unwrap_err()
            .to_string()
            .contains("off the strip")
    );
}

#[test]
fn a_free_strip_bends_under_balanced_moments_and_refuses_others() {
    let strip = case("bent-free", &FLAT)
        .unwrap()
        .with(&[("moment", 1e-7)])
        .unwrap();
    let solution = strip.solve().unwrap();
    assert_eq!(
        (
            solution.free_motions(),
            solution.is_stable(),
            solution.neutral_modes()
        ),
        (&["along_z", "about_y"][..], true, 0)
    );
    assert_close(
        solution.result("tip_slope").unwrap(),
        1e-6 / strip.value("D").unwrap(),
        1e-8,
    );
    let error = strip
        .with(&[("counter", 0.9e-7)])
        .unwrap()
        .solve()
        .unwrap_err();
    assert!(
        matches!(error, Error::NoSolution(_)) && error.to_string().contains("`about_y`"),
        "{error}"
    );
}

#[test]
fn a_free_beam_has_the_frequencies_of_one() {
    let beam = case("bent-free", &FLAT)
        .unwrap()
        .with(&[("rho", 3.0)])
        .unwrap();
    let modes = beam.modes(3, &Options::default()).unwrap().modes;
    let speed = (beam.value("D").unwrap() / (3.0 * 0.05)).sqrt();
    for (mode, root) in modes
        .iter()
        .zip([4.730040745_f64, 7.853204624, 10.995607838])
    {
        assert_close(
            mode.frequency.unwrap(),
            (root / 10.0).powi(2) * speed / (2.0 * PI),
            1e-6,
        );
    }
    assert_close(
        beam.solve().unwrap().lowest_mode().unwrap().eigenvalue(),
        modes[0].eigenvalue,
        1e-3,
    );
}

#[test]
fn repeated_and_clustered_eigenvalues_are_all_there() {
    let round = case("column", &[])
        .unwrap()
        .modes(6, &Options::default())
        .unwrap()
        .modes;
    for (pair, root) in round
        .chunks(2)
        .zip([1.875104069_f64, 4.694091133, 7.854757438])
    {
        pair.iter()
            .for_each(|mode| assert_close(mode.eigenvalue, (root / 3.0).powi(4), 1e-6));
    }
    let bedded = case("pinned", &[("bed", 1.0), ("L", 100.0)])
        .unwrap()
        .modes(12, &Options::default().tolerance(1e-9))
        .unwrap()
        .modes;
    for (n, mode) in (1..).zip(bedded) {
        assert_close(
            mode.eigenvalue,
            1.0 + (f64::from(n) * PI / 100.0).powi(4),
            1e-8,
        );
    }
}

#[test]
fn the_roof_of_scordelis_and_lo() {
    let solution = case("roof", &[])
        .unwrap()
        .solve_with(&Options::default().tolerance(1e-4))
        .unwrap();
    assert_eq!(solution.free_motions(), ["along_x"]);
    assert_close(solution.result("sag").unwrap(), 0.3024, 0.01);
}

#[test]
fn a_users_names_win_over_later_ones() {
    let named = case("old-names", &[("torque", 1e-8)]).unwrap();
    let expected = shipped("paper", &[("force", 1e-8)]).solve().unwrap();
    let solution = named.solve().unwrap();
    assert_close(
        solution.result("tip_slope").unwrap(),
        expected.result("tip_slope").unwrap(),
        1e-9,
    );
    assert!(solution.warnings().is_empty());
    let names: Vec<&str> = named
        .parameters()
        .iter()
        .skip(10)
        .map(|(name, _)| *name)
        .collect();
    assert_eq!(
        names,
        [
            "pressure",
            "torque",
            "k_root_",
            "rho_",
            "torque_",
            "tip_mass",
            "tip_inertia"
        ]
    );
}
