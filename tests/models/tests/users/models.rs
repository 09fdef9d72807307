//! What users write must come out right, from the file to the solution.

use std::f64::consts::PI;

use crate::common::{assert_close, shipped};
use rodsmith::{Ending, Error, EventKind, Format, Options, SavedSolution, Solution, Start};
use rodsmith_test_models::case;
use serde_json::{Value, json};

fn assert_same(a: &Solution, b: &Solution) {
    for name in [
        "tip_slope",
        "tip_deflection",
        "energy_bending",
        "energy_membrane",
    ] {
        assert_close(a.result(name).unwrap(), b.result(name).unwrap(), 2e-6);
    }
    assert_close(
        a.lowest_mode().unwrap().eigenvalue(),
        b.lowest_mode().unwrap().eigenvalue(),
        1e-4,
    );
    assert_eq!(
        (a.unstable_modes(), a.case().model().can_twist()),
        (b.unstable_modes(), b.case().model().can_twist())
    );
}

#[test]
fn a_models_own_parameter_shapes_it_at_run_time() {
    assert_close(
        case("reshaped", &[("ell", 10.0)])
            .unwrap()
            .solve()
            .unwrap()
            .result("tip_slope")
            .unwrap(),
        0.1986737,
        1e-4,
    );
    // Without the quartic the stress-free shape is represented again, and the tip is at rest.
    let solution = case("reshaped", &[("c", 0.0)]).unwrap().solve().unwrap();
    assert!(solution.profile("chi", &[20.0]).unwrap()[0].abs() < 1e-7);
}

#[test]
fn parameters_that_make_a_mode_vanish_are_refused() {
    let error = case("reshaped", &[("size", 0.0)]).unwrap_err().to_string();
    assert!(error.contains("mode of `f` is zero"), "{error}");
}

#[test]
fn rescaling_and_remixing_modes_leaves_the_solution_unchanged() {
    let laminate = [
        ("nu", 0.851),
        ("alpha", 2.0),
        ("eps", 0.15),
        ("ell", 0.45),
        ("h", 0.001),
    ];
    let uniform = Options::default().start(Start::Named("uniform".to_owned()));
    for (values, options) in [
        (&[("force", 1e-7)][..], Options::default()),
        (&laminate, uniform),
    ] {
        let expected = shipped("twist", values).solve_with(&options).unwrap();
        for seed in 0..6 {
            assert_same(
                &case(&format!("remix{seed}"), values)
                    .unwrap()
                    .solve_with(&options)
                    .unwrap(),
                &expected,
            );
        }
    }
}

#[test]
fn a_solution_is_projected_onto_remixed_modes() {
    let original = shipped("twist", &[]).solve().unwrap();
    let start = Options::default().start(Start::Saved(SavedSolution::from(&original)));
    assert_same(
        &case("remix0", &[]).unwrap().solve_with(&start).unwrap(),
        &original,
    );
}

#[test]
fn keywords_and_markup_in_a_model_stay_text() {
    let awkward = case("2 awkward & odd", &[]).unwrap();
    assert_same(
        &awkward.solve().unwrap(),
        &shipped("twist", &[]).solve().unwrap(),
    );
    assert!(
        awkward
            .model()
            .description()
            .starts_with("*/ \" }; panic!()")
    );

    let latex = awkward.audit().render(Format::Latex);
    assert_eq!(latex.matches(r"\end{document}").count(), 1);
    assert!(!latex.contains(r"\input"));
    assert!(
        awkward
            .audit()
            .render(Format::Markdown)
            .contains(r"\<b\>\&amp;")
    );
    let python = awkward.audit().render(Format::Sympy);
    assert!(python.contains("\nlambda_ = ") && python.contains("\nenergies_ = "));
}

#[test]
fn claims_are_judged_exactly() {
    let audit = case("claims", &[]).unwrap().audit();
    assert!(!audit.claims_hold());
    let record: Value = serde_json::from_str(&audit.render(Format::Json)).unwrap();
    let claims = record["claims"].as_array().unwrap();
    let verdicts: Vec<_> = claims
        .iter()
        .map(|claim| claim["verdict"].as_str().unwrap())
        .collect();
    assert_eq!(
        verdicts,
        [
            "identical",
            "total_derivative",
            "total_derivative",
            "different",
            "different"
        ]
    );

    let boundary = json!([{ "factors": ["v'", "k", "f"], "coefficient": "-1" }, { "factors": ["f'"], "coefficient": "eps*k0^2/56" }]);
    assert_eq!(
        (&claims[1]["boundary_term"], &claims[1]["vanishes_at_ends"]),
        (&boundary, &json!(true))
    );
    assert_eq!(claims[2]["vanishes_at_ends"], false);
    assert_eq!(
        claims[3]["terms"][0],
        json!({ "factors": ["k", "k", "f''"], "claimed": "eps/65", "derived": "eps/56" })
    );
}

#[test]
fn the_decay_root_converges_to_that_of_papkovich_and_fadle() {
    let cases = [
        shipped("paper", &[]),
        shipped("quartic", &[]),
        case("order3", &[]).unwrap(),
        shipped("shell", &[]),
    ];
    let roots = cases.map(|case| case.audit().decay_roots()[0]);
    let distance = |root: [f64; 2], to: [f64; 2]| (root[0] - to[0]).hypot(root[1] - to[1]);
    assert!(
        distance(roots[0], [4.150298, 2.285820]) < 1e-6
            && distance(roots[1], [4.212348, 2.250314]) < 1e-6
    );
    let errors = roots.map(|root| distance(root, [4.212392230, 2.250728612]));
    assert!(
        errors.is_sorted_by(|a, b| *b < 0.02 * a) && errors[3] < 2e-9,
        "{errors:?}"
    );
}

#[test]
fn a_strip_clamped_at_both_ends_is_a_beam_when_flat_and_symmetric_when_curved() {
    let flat = case("clamped", &[("k0", 0.0), ("nu", 0.0), ("pressure", 1e-10)]).unwrap();
    let beam = 1e-10 * flat.length().powi(4) / (384.0 * flat.value("D").unwrap());
    assert_close(
        flat.solve().unwrap().profile("v", &[10.0]).unwrap()[0],
        beam,
        1e-6,
    );

    let k = case("clamped", &[("h", 0.005)])
        .unwrap()
        .solve()
        .unwrap()
        .profile("k", &[0.4, 19.6, 10.0])
        .unwrap();
    assert_close(k[0], k[1], 1e-5);
    assert_close(k[2], 1.0, 1e-2);
}

#[test]
fn a_strip_that_nothing_holds_has_no_solution() {
    assert!(matches!(
        case("loose", &[("force", 1e-9)]).unwrap().solve(),
        Err(Error::NoSolution(_))
    ));
}

#[test]
fn two_modes_that_cross_together_make_one_branch_point() {
    let trace = case("column", &[])
        .unwrap()
        .trace("P", 0.5, &Options::default())
        .unwrap();
    assert_eq!(
        trace
            .events
            .iter()
            .map(|event| (event.kind, event.modes))
            .collect::<Vec<_>>(),
        [(EventKind::Branch, 2)]
    );
    assert_close(trace.events[0].value, (PI / 6.0).powi(2), 1e-5);
    assert_eq!(trace.points.last().unwrap().unstable_modes(), 2);
}

#[test]
fn the_side_branch_is_where_gradual_loading_leads() {
    let column = case("column", &[("oval", 3.0)]).unwrap();
    let trace = column
        .trace("P", 0.5, &Options::default().switch_at(1))
        .unwrap();
    assert!(
        trace.ending == Ending::Reached && trace.events.len() == 1 && trace.events[0].switched,
        "{:?}",
        trace.events
    );

    let (traced, loaded) = (
        trace.points.last().unwrap(),
        column.with(&[("P", 0.5)]).unwrap().solve().unwrap(),
    );
    assert!(traced.is_stable() && traced.result("tip_p").unwrap().abs() > 0.1);
    assert_close(
        loaded.result("area").unwrap().abs(),
        traced.result("area").unwrap().abs(),
        1e-5,
    );
    assert_close(loaded.jumps()[0].fraction * 0.5, (PI / 6.0).powi(2), 1e-3);
}
