//! Verdicts and critical points of problems that are known in closed form.

use std::f64::consts::PI;

use crate::common::assert_close;
use rodsmith::{Ending, Error, EventKind, Format, Options, Start};
use rodsmith_test_models::case;

fn kinds(trace: &rodsmith::Trace) -> Vec<EventKind> {
    trace.events.iter().map(|event| event.kind).collect()
}

#[test]
fn a_circle_of_equilibria_closes_after_one_lap() {
    let circle = case("poly", &[("p", -2.0), ("s", 0.0), ("q", 1.0), ("c1", -1.0)]).unwrap();
    let trace = circle
        .trace("p", 2.0, &Options::default().switch_at(1))
        .unwrap();
    assert_eq!(trace.ending, Ending::Closed);
    assert!(trace.events.len() == 2, "{:?}", trace.events);
    assert!(kinds(&trace).iter().all(|&kind| kind == EventKind::Branch));
    assert_close(trace.events[0].value, -1.0, 1e-6);
    assert_close(trace.events[1].value, 1.0, 1e-6);
}

#[test]
fn a_fold_where_the_state_passes_through_zero_is_no_plateau() {
    // The equilibria are u² = 1 − p.
    for start in [1.0, 0.1, 0.03] {
        let values = [
            ("c0", -1.0),
            ("t", 1.0),
            ("s", 0.0),
            ("c2", 1.0),
            ("c3", 0.0),
            ("u0", start),
            ("p", 1.0 - start * start),
        ];
        let options = Options::default().start(Start::Named("given".into()));
        let trace = case("poly", &values)
            .unwrap()
            .trace("p", 2.0, &options)
            .unwrap();
        assert_eq!(kinds(&trace), [EventKind::Fold], "{start}");
        assert_close(trace.events[0].value, 1.0, 1e-6);
    }
}

#[test]
fn two_turns_are_folds_just_beyond_the_band_and_a_plateau_just_within() {
    // The equilibria are p = 1 + u³ − 3a²u, which turns at 1 ± 2a³.
    for (swing, expected) in [
        (1.002e-4_f64, &[EventKind::Fold; 2][..]),
        (0.998e-4, &[EventKind::Plateau]),
    ] {
        let a = (swing / 4.0).cbrt();
        for side in [-0.5_f64, 0.5] {
            let [from, to] = [side, -side].map(|u| 1.0 + u.powi(3) - 3.0 * a * a * u);
            let values = [
                ("c0", 1.0),
                ("t", -1.0),
                ("s", 0.0),
                ("c1", -3.0 * a * a),
                ("u0", side),
                ("p", from),
            ];
            let options = Options::default().start(Start::Named("given".into()));
            let trace = case("poly", &values)
                .unwrap()
                .trace("p", to, &options)
                .unwrap();
            assert_eq!(kinds(&trace), expected, "{swing} from {side}");
        }
    }
}

#[test]
fn a_pitchfork_met_from_its_side_is_a_branch_point() {
    let trace = case("pinned", &[("P", 20.0)])
        .unwrap()
        .trace("P", 0.0, &Options::default())
        .unwrap();
    assert_eq!(
        (kinds(&trace), trace.events[0].modes),
        (vec![EventKind::Branch], 1)
    );
    assert_close(trace.events[0].value, PI * PI, 1e-6);
}

#[test]
fn a_switch_at_a_double_point_goes_on_and_is_neutral() {
    let trace = case("column", &[])
        .unwrap()
        .trace("P", 1.0, &Options::default().switch_at(1))
        .unwrap();
    assert_eq!((trace.ending, trace.events.len()), (Ending::Reached, 1));
    let last = trace.points.last().unwrap();
    assert_close(
        last.result("tip_p")
            .unwrap()
            .hypot(last.result("tip_q").unwrap()),
        1.26757,
        1e-5,
    );
    assert_eq!((last.unstable_modes(), last.neutral_modes()), (0, 1));
}

#[test]
fn the_mesh_resolves_a_short_buckle_of_a_straight_column() {
    // It buckles in 32 half-waves.
    let wavenumber = 32.0 * PI / 100.0;
    let critical = wavenumber.powi(2) + wavenumber.powi(-2);
    let column = |load: f64| case("pinned", &[("bed", 1.0), ("L", 100.0), ("P", load)]).unwrap();
    let height = |load: f64| column(load).solve().unwrap().result("top").unwrap();
    assert!(height(1.99).abs() < 1e-12 && height(2.02) > 0.1);
    let trace = column(0.0)
        .trace("P", 3.0, &Options::default().events(1))
        .unwrap();
    assert_close(trace.events[0].value, critical, 1e-6);
}

#[test]
fn an_odd_mode_that_cannot_turn_the_section_does_not_examine_twisting() {
    assert!(!case("cubic", &[]).unwrap().can_twist());
    assert!(case("torque", &[]).unwrap().can_twist());
}

#[test]
fn an_energy_that_is_not_concave_or_has_no_stiffness_is_explained() {
    let refusal = |flip: f64| {
        case("convex", &[("flip", flip)])
            .unwrap()
            .solve()
            .unwrap_err()
            .to_string()
    };
    assert!(
        refusal(2.0).contains("not concave in the maximised `phi`"),
        "{}",
        refusal(2.0)
    );
    assert!(
        refusal(1.0).contains("`f` has no stiffness"),
        "{}",
        refusal(1.0)
    );
    assert!(
        case("convex", &[("flip", 0.5)])
            .unwrap()
            .solve()
            .unwrap()
            .is_stable()
    );
}

#[test]
fn a_large_twist_is_warned_of() {
    let warnings = |torque: f64| {
        let case = case("torque", &[("k0", 0.0), ("torque", torque)]).unwrap();
        case.solve().unwrap().warnings().join("\n")
    };
    assert!(warnings(2e-6).contains("turns about the axis"));
    assert_eq!(warnings(2e-8), "");
}

#[test]
fn a_claim_that_drops_a_working_boundary_term_fails() {
    let audit = case("short-claim", &[]).unwrap().audit().claims_only();
    assert!(!audit.claims_hold());
    assert!(audit.render(Format::Text).contains("boundary"));
}

#[test]
fn an_undefined_map_is_left_out_of_the_pictures() {
    let solution = case("ratio", &[("k0", 0.0), ("force", 1e-9)])
        .unwrap()
        .solve()
        .unwrap();
    let folder = tempfile::tempdir().unwrap();
    solution.export(folder.path()).unwrap();
    let mut pictures = 0;
    for entry in std::fs::read_dir(folder.path()).unwrap() {
        let path = entry.unwrap().path();
        pictures += usize::from(path.extension().unwrap() == "svg");
        let text = std::fs::read_to_string(&path).unwrap();
        assert!(!text.contains("NaN"), "{}", path.display());
    }
    assert!(pictures > 0);
}

#[test]
fn an_energy_without_a_minimum_is_called_so() {
    let error = case("rail", &[("axial", -1.2e-5), ("ell", 1000.0)])
        .unwrap()
        .solve()
        .unwrap_err();
    assert!(
        matches!(error, Error::NoSolution(_)) && error.to_string().contains("no minimum"),
        "{error}"
    );
}

#[test]
fn a_start_without_stiffness_still_finds_the_minimum() {
    let case = case("poly", &[("p", 0.0), ("c0", -1.0)]).unwrap();
    for start in [Start::Flat, Start::Named("given".to_owned())] {
        let solution = case.solve_with(&Options::default().start(start)).unwrap();
        assert!(solution.is_stable());
        assert_close(solution.result("u_tip").unwrap(), 1.0, 1e-9);
    }
}

#[test]
fn a_model_keeps_the_warnings_of_its_derivation() {
    let warnings = |name: &str| case(name, &[]).unwrap().model().warnings().join("\n");
    assert!(warnings("reshaped").contains("cannot represent the stress-free shape"));
    assert_eq!(warnings("relabelled"), "");
}
