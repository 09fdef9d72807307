//! The rod for deep sections and the thin shell, against the shell with a director and against closed forms.

use std::f64::consts::PI;

use crate::common::cli::run;
use crate::common::{assert_close, case, experiments, from_file, number};
use rodsmith::{Case, Ending, EventKind, Options, Ply};

const STEEL: [(&str, f64); 6] = [
    ("E", 210e3),
    ("nu", 0.3),
    ("h", 0.1),
    ("eps", 19.0),
    ("k0", 19.0 / 15.0),
    ("ell", 120.0),
];
const THIN: [(&str, f64); 2] = [("nu", 0.3), ("h", 0.01)];

fn coarse() -> Options {
    Options::default().tolerance(1e-3)
}

fn result(case: &Case, options: &Options, name: &str) -> f64 {
    case.solve_with(options).unwrap().result(name).unwrap()
}

/// The first stiffness, the peak moment, the angle of the snap, and the moment at an angle of −0.5.
fn curve(tape: &Case, options: &Options) -> [f64; 4] {
    let trace = tape.trace("angle", -0.5, options).unwrap();
    let snap = trace
        .events
        .iter()
        .find(|event| event.kind == EventKind::Fold);
    let turned = tape.with(&[("angle", -1e-4)]).unwrap();
    [
        result(&turned, &options.clone().tolerance(1e-4), "reaction_moment"),
        trace.peaks[0].value,
        snap.unwrap().value,
        trace
            .points
            .last()
            .unwrap()
            .result("reaction_moment")
            .unwrap(),
    ]
}

fn assert_folds_as_the_shell(values: &[(&str, f64)]) {
    let shell = curve(&case("tape", values), &coarse());
    for (model, options, tolerances) in [
        ("deep-tape", coarse(), [0.003, 0.015, 0.04, 0.07]),
        ("deep-tape", coarse().order(4), [0.003, 0.015, 0.005, 0.005]),
        ("koiter-tape", coarse(), [0.002; 4]),
    ] {
        let found = curve(&case(model, values), &options);
        for ((found, expected), tolerance) in found.into_iter().zip(shell).zip(tolerances) {
            assert!(
                (found / expected - 1.0).abs() <= tolerance,
                "`{model}` gives {found} for {expected}, with {values:?}"
            );
        }
    }
}

#[test]
fn a_steel_tape_folds_as_the_shell_does() {
    assert_folds_as_the_shell(&STEEL);
}

#[test]
#[ignore = "slow"]
fn random_tapes_fold_as_the_shell_does() {
    let mut random = fastrand::Rng::with_seed(33);
    for _ in 0..5 {
        let mut between = |from: f64, to: f64| from + (to - from) * random.f64();
        let width = between(10.0, 30.0);
        assert_folds_as_the_shell(&[
            ("k0", between(0.6, 1.9)),
            ("nu", between(0.2, 0.35)),
            ("E", between(7e4, 2e5)),
            ("eps", width),
            ("h", width / between(170.0, 260.0)),
            ("ell", width * between(6.0, 10.0)),
        ]);
    }
}

/// On the way the fold slides to and fro, at almost no cost.
#[test]
fn a_tape_that_is_folded_and_unfolded_has_one_loop_at_any_tolerance() {
    let tape = from_file("deep-tape", "tape");
    for k0 in [1.2, 1.85] {
        let tape = tape.with(&[("k0", k0), ("k_root", k0)]).unwrap();
        let [rough, fine] = [1e-3, 1e-4].map(|tolerance| {
            let options = Options::default().tolerance(tolerance).snap();
            let trace = tape.trace_through("angle", &[-0.5, 0.0], &options).unwrap();
            assert_eq!(trace.ending, Ending::Reached, "k0 = {k0}, to {tolerance}");
            trace.energy_lost().unwrap()
        });
        assert_close(rough, fine, 2e-3);
    }
}

#[test]
fn a_moment_leaves_the_thin_shell_symmetric() {
    let solution = case("koiter", &[("moment", 1e-8)])
        .solve_with(&coarse())
        .unwrap();
    assert!(!solution.case().can_twist());
}

#[test]
fn a_twisted_thin_shell_fits_its_clamp_and_its_plate() {
    for model in ["koiter", "koiter-tape"] {
        let twisted = case(model, &[("twist", 0.01)]);
        let solution = twisted.solve_with(&coarse().order(1)).unwrap();
        assert_eq!(solution.warnings(), [""; 0]);
    }
}

/// A narrow, flat strip is a curved beam: M ℓ = angle · 2/(1/EI + 1/GJ) for a
/// half turn.
#[test]
fn a_plate_turns_the_end_of_a_ring_and_of_a_twisted_strip() {
    let (nu, h, length, angle) = (0.0, 0.01_f64, 60.0, 1e-4);
    let ring = [
        ("nu", nu),
        ("h", h),
        ("k0", 0.0),
        ("ell", length),
        ("plan", PI / length),
        ("angle", angle),
    ];
    let moment = result(
        &case("koiter-tape", &ring),
        &coarse().order(1),
        "reaction_moment",
    );
    let (bending, twisting) = (h.powi(3) / 12.0, h.powi(3) / (6.0 * (1.0 + nu)));
    assert_close(
        moment * length,
        angle * 2.0 / (1.0 / bending + 1.0 / twisting),
        0.02,
    );
    let deep = case("koiter-tape", &[("twist", 0.05), ("angle", 0.01)]);
    let [lower, higher] =
        [2, 3].map(|order| result(&deep, &coarse().order(order), "reaction_moment"));
    assert_close(lower, higher, 0.01);
}

#[test]
fn the_thin_shell_twists_in_the_equal_sense_where_the_2d_solver_does() {
    let (entry, _) = &experiments("tape")[1];
    let tape = from_file("koiter-tape", "tape");
    let trace = tape.trace("angle", 0.1, &coarse().odd().events(1)).unwrap();
    assert_eq!(trace.events[0].kind, EventKind::Branch);
    assert_close(
        trace.events[0].value,
        number(&entry["expect"]["branch_angle"]),
        0.015,
    );
}

#[test]
fn a_rolled_plate_twists_a_flat_strip_as_saint_venant_says() {
    let values = [
        ("k0", 0.0),
        ("nu", 0.0),
        ("h", 0.01),
        ("ell", 200.0),
        ("roll", 1e-3),
    ];
    let torque = result(&case("koiter-tape", &values), &coarse(), "reaction_torque");
    assert_close(torque, 0.01_f64.powi(3) / 6.0 * 1e-3 / 200.0, 5e-3);
}

/// The section is a circular arc of the angle k0, whose second moment has a closed form.
#[test]
fn a_deep_cantilever_is_a_beam_under_small_loads() {
    let (angle, thickness, length) = (2.0_f64, 0.004, 40.0_f64);
    let half = angle / 2.0;
    let second_moment = thickness / angle.powi(3)
        * (half + half.sin() * half.cos() - 2.0 * half.sin().powi(2) / half);
    let strip = case(
        "deep",
        &[
            ("nu", 0.3),
            ("k0", angle),
            ("h", thickness),
            ("ell", length),
        ],
    );
    let options = Options::default().order(3);
    for (load, name, flexibility) in [
        (
            "force",
            "tip_deflection",
            length.powi(3) / (3.0 * second_moment),
        ),
        (
            "pressure",
            "tip_deflection",
            length.powi(4) / (8.0 * second_moment),
        ),
        ("axial", "tip_advance", length / thickness),
    ] {
        let loaded = strip.with(&[(load, 1e-14)]).unwrap();
        assert_close(result(&loaded, &options, name), 1e-14 * flexibility, 3e-3);
    }
    // A moment on the free edge also flattens the tip, so it is the curvature further in that a beam has.
    let bent = strip
        .with(&[("moment", 1e-14)])
        .unwrap()
        .solve_with(&options)
        .unwrap();
    assert_close(
        bent.profile("chi", &[5.0]).unwrap()[0],
        1e-14 / second_moment,
        3e-3,
    );
    let lowest = strip.modes(1, &options).unwrap().modes[0]
        .frequency
        .unwrap();
    let speed = (second_moment / thickness).sqrt();
    assert_close(
        lowest,
        (1.875104 / length).powi(2) * speed / (2.0 * PI),
        3e-3,
    );
}

#[test]
fn a_flat_deep_strip_bends_as_in_sze_liu_and_lo() {
    let strip = from_file("deep", "cantilever")
        .with(&[("force", 4.0)])
        .unwrap();
    let solution = strip.solve().unwrap();
    assert_close(solution.result("tip_deflection").unwrap(), 6.698, 1e-3);
    assert_close(solution.result("tip_advance").unwrap(), -3.286, 3e-3);
}

#[test]
fn deep_takes_a_cross_ply_and_refuses_a_stack_that_twists() {
    let carbon = Ply::new([135e3, 9.5e3], 5e3, 0.3, 0.0, 0.05);
    let laminated = |model: &str, stack: &str| {
        let values = [("eps", 20.0), ("ell", 300.0), ("k0", 1.2), ("force", 0.1)];
        let mut settings = case(model, &values).settings();
        settings.set_stack(carbon, stack)?;
        settings.case()
    };
    let [rod, shell] = ["deep", "curved"].map(|model| {
        let strip = laminated(model, "[0/90]s").unwrap();
        result(&strip, &coarse().order(3), "tip_deflection")
    });
    assert_close(rod, shell, 0.01);
    let refusal = laminated("deep", "[±30]s").unwrap_err().to_string();
    assert!(
        refusal.contains("D16") && refusal.contains("`koiter`"),
        "{refusal}"
    );
}

#[test]
fn the_laws_of_the_rod_and_the_thin_shell_are_that_of_the_shell() {
    let [rod, thin, shell] = ["deep", "koiter", "curved"].map(|model| {
        run(&format!(
            "law --model {model} nu=0.3 h=0.01 k0=1.5 --order 4 --json"
        ))
        .json()
    });
    for (found, tolerance) in [(rod, 0.015), (thin, 0.003)] {
        for key in ["peaks", "propagation"] {
            let [found, expected] = [&found, &shell].map(|law| number(&law[key][0]["moment"]));
            assert_close(found, expected, tolerance);
        }
    }
}

#[test]
fn a_planar_rod_names_the_model_that_judges_twisting() {
    for (model, judge) in [("deep", "`koiter`"), ("deep-tape", "`koiter-tape`")] {
        for options in ["", " --odd"] {
            let report = run(&format!("solve --model {model} --tol 1e-3{options}"));
            assert!(report.out.contains(judge), "{}", report.out);
        }
    }
}

#[test]
fn a_sliding_root_is_warned_of_where_it_matters() {
    for (values, matters) in [
        (vec![("nu", 0.3), ("h", 0.005), ("k_root", 1.0)], true),
        ([&THIN[..], &[("k0", 0.0)]].concat(), false),
        (Vec::new(), false),
    ] {
        let [sliding, held] =
            ["paper", "welded"].map(|model| case(model, &values).modes(1, &coarse()).unwrap());
        let ratio = sliding.modes[0].frequency.unwrap() / held.modes[0].frequency.unwrap();
        assert_eq!(ratio < 0.75, matters, "{values:?}");
        assert_eq!(
            sliding.warnings().concat().contains("`deep`"),
            matters,
            "{values:?}"
        );
    }
}

/// A couple that also worked on the stretch at the tip would have no equilibrium on a fine mesh.
#[test]
fn the_thin_shell_bears_a_tip_moment_on_any_mesh_and_beyond_its_snap() {
    for (moment, tolerance, snaps) in [(6e-7, 1e-8, 0), (9e-7, 1e-3, 1)] {
        let values = [("nu", 0.3), ("h", 0.02), ("ell", 4.0), ("moment", moment)];
        let thin = case("koiter", &values)
            .solve_with(&Options::default().tolerance(tolerance))
            .unwrap();
        let with_director = case("curved", &values).solve_with(&coarse()).unwrap();
        assert_eq!(thin.jumps().len(), snaps, "{moment}");
        let [found, expected] =
            [thin, with_director].map(|solution| solution.result("tip_slope").unwrap());
        assert_close(found, expected, 1e-2);
    }
}
