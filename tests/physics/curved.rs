//! Strips that are curved at rest, laminated and prestressed, against solid elements, published results and
//! beam theory.

use crate::common::cli::{assert_has, run};
use crate::common::{assert_close, case, case_in, entries, from_file, number};
use rodsmith::{Case, EventKind, Options, Ply, Solution};
use serde_json::Value;

fn solved(case: &Case) -> Solution {
    case.solve_with(&Options::default().tolerance(1e-4))
        .unwrap()
}

fn result(case: &Case, name: &str) -> f64 {
    solved(case).result(name).unwrap()
}

fn carbon() -> Ply {
    Ply::new([135e3, 9.5e3], 5e3, 0.3, 0.0, 0.125).expanding(-2e-8, 3e-5)
}

fn laminated(case: &Case, material: Ply, stack: &str) -> Case {
    let mut settings = case.settings();
    settings.set_stack(material, stack).unwrap();
    settings.case().unwrap()
}

/// The entry with a step needs a model of its own, and is in `tests/models`.
#[test]
fn solid_elements_give_the_displacements_of_the_shell_with_a_director() {
    assert_meets_solid_elements("curved");
}

#[test]
fn solid_elements_give_the_displacements_of_the_thin_shell() {
    assert_meets_solid_elements("koiter");
}

fn assert_meets_solid_elements(model: &str) {
    for entry in entries("curved")
        .iter()
        .filter(|entry| entry.get("varying").is_none())
    {
        let mut strip = case_in(model, entry);
        if let Some(angles) = entry["angles"].as_array() {
            let angles: Vec<String> = angles.iter().map(Value::to_string).collect();
            strip = laminated(&strip, carbon(), &format!("[{}]", angles.join("/")));
        }
        let (solution, expected) = (solved(&strip), entry["expect"].as_object().unwrap());
        let length = |part: &dyn Fn(&str, f64) -> f64| {
            expected
                .iter()
                .map(|(name, value)| part(name, number(value)))
                .fold(0.0, f64::hypot)
        };
        let error = length(&|name, value| solution.result(name).unwrap() - value)
            / length(&|_, value| value);
        assert!(
            error <= number(&entry["tolerance"]),
            "{}: {error}",
            entry["name"]
        );
    }
}

#[test]
fn an_unloaded_strip_stays_at_rest() {
    let mut random = fastrand::Rng::with_seed(23);
    for _ in 0..6 {
        let values = [("bend", 0.6), ("twist", 0.6), ("plan", 0.6), ("k0", 1.5)]
            .map(|(name, most)| (name, most * (2.0 * random.f64() - 1.0)));
        let strip = case("curved", &values).with(&[("ell", 6.0)]).unwrap();
        let solution = strip.solve_with(&Options::default().order(1)).unwrap();
        assert!(
            solution.is_stable() && solution.results().iter().all(|result| *result == Some(0.0)),
            "{values:?}"
        );
    }
}

#[test]
fn a_straight_strip_deflects_as_in_naghdis_theory() {
    let options = Options::default().order(5).tolerance(1e-4);
    let deflection = |model: &str, force: f64| {
        let strip = case(model, &[("k_root", 1.0), ("force", force)]);
        strip
            .solve_with(&options)
            .unwrap()
            .result("tip_deflection")
            .unwrap()
    };
    // There the deflection is measured from the flat strip.
    assert_close(
        deflection("curved", 1e-7),
        deflection("naghdi", 1e-7) - deflection("naghdi", 0.0),
        1e-3,
    );
}

#[test]
fn the_units_and_the_hand_do_not_matter() {
    let tip = |metre: f64, hand: f64| {
        let values = [
            ("ell", 8.0 * metre),
            ("eps", metre),
            ("h", 0.05 * metre),
            ("E", metre.powi(-2)),
            ("k0", 0.7),
            ("bend", 0.1 / metre),
            ("twist", 0.2 * hand / metre),
            ("plan", -0.15 * hand / metre),
            ("force", 1e-7),
            ("pre_xy", 0.01 * hand / metre),
        ];
        let solution = case("curved", &values)
            .solve_with(&Options::default().order(1))
            .unwrap();
        [("tip_ux", 1.0), ("tip_uy", hand), ("tip_uz", 1.0)]
            .map(|(name, sign)| sign * solution.result(name).unwrap() / metre)
    };
    for (found, expected) in tip(1e-3, -1.0).into_iter().zip(tip(1.0, 1.0)) {
        assert_close(found, expected, 1e-5);
    }
}

#[test]
fn an_inner_edge_that_would_cross_itself_is_refused() {
    run("solve --model curved plan=2.1").refused(2, "the inner edge must not cross itself");
    run("solve --model curved k0=0 plan=-2").refused(2, "the inner edge must not cross itself");
}

#[test]
fn the_twisted_beam_of_macneal_and_harder() {
    let beam = from_file("curved", "twisted-beam");
    assert_close(result(&beam, "tip_uz"), 0.005424, 0.002);
    assert_close(
        result(
            &beam.with(&[("force", 0.0), ("lateral", 1.0)]).unwrap(),
            "tip_uy",
        ),
        0.001754,
        0.002,
    );
}

#[test]
fn the_quarter_ring_of_macneal_and_harder() {
    let ring = from_file("curved", "quarter-ring");
    assert_close(1e3 * result(&ring, "tip_uz"), 0.5022, 0.01);
    let radial = 1e3
        * result(
            &ring.with(&[("force", 0.0), ("axial", 1e-3)]).unwrap(),
            "tip_ux",
        );
    assert_close(radial, 0.08734, 0.02);
    assert_close(radial, 0.0885, 0.001);
}

#[test]
fn the_slit_annulus_of_sze_liu_and_lo() {
    let lifted = solved(&from_file("curved", "slit-annulus"));
    assert_close(lifted.result("left_corner_uz").unwrap(), 13.891, 0.005);
    assert_close(lifted.result("right_corner_uz").unwrap(), 17.528, 0.005);
}

#[test]
fn a_seed_pod_twists_and_then_coils() {
    let (pod, options) = (
        from_file("curved", "seed-pod"),
        Options::default().order(2).tolerance(1e-3),
    );
    let trace = pod.trace("pre_xy", 0.36, &options.switch_at(1)).unwrap();
    // Far from the ends, the twist τ of the ribbon solves τ + 250τ³ = pre_xy.
    assert_close(
        trace.points[0].profile("tau", &[5.0]).unwrap()[0],
        0.0786,
        0.002,
    );
    assert_eq!(trace.events[0].kind, EventKind::Branch);
    assert_close(trace.events[0].value, 0.3244, 1e-3);
    let helix = trace.points.last().unwrap();
    assert!(helix.is_stable() && helix.result("mean_chi").unwrap().abs() > 0.03);
}

#[test]
fn a_free_expansion_stresses_only_the_clamp() {
    let heated = solved(&case(
        "curved",
        &[
            ("k0", 0.0),
            ("ell", 40.0),
            ("expansion", 1e-5),
            ("dT", 10.0),
        ],
    ));
    assert_close(heated.result("tip_ux").unwrap(), 40.0 * 1e-4, 0.01);
}

/// With ν12 = 0 and every ply at 0°, the strip is a beam.
#[test]
fn a_ply_drop_bends_and_is_stressed_as_a_stepped_beam() {
    let (modulus, ply, width, length, drop, force) = (1e5, 0.1, 5.0, 100.0, 40.0, 1e-4);
    let material = Ply::new([modulus, 1e4], 5e4, 0.0, 0.0, ply).with_strengths(
        [1500.0, 1200.0],
        [50.0, 250.0],
        70.0,
    );
    let inertia = |plies: f64| width * (plies * ply).powi(3) / 12.0;
    let beyond: f64 = length - drop;
    let deflection = force / (3.0 * modulus)
        * ((length.powi(3) - beyond.powi(3)) / inertia(5.0) + beyond.powi(3) / inertia(3.0));
    for model in ["curved", "composite"] {
        let mut settings = case(
            model,
            &[
                ("k0", 0.0),
                ("eps", width),
                ("ell", length),
                ("force", force),
            ],
        )
        .settings();
        settings.set_stack(material, "[0_2/bar(0)]s").unwrap();
        settings.add_stack("40", material, "[0_3]").unwrap();
        let solution = solved(&settings.case().unwrap());
        assert_close(solution.result("tip_deflection").unwrap(), deflection, 1e-4);

        let plies = solution.plies();
        assert_eq!(
            plies.iter().map(|ply| ply.number).collect::<Vec<_>>(),
            [1, 2, 3, 4, 5, 1, 2, 3]
        );
        let (bottom, top, stress) = (
            &plies[5].extremes,
            &plies[7].extremes,
            force * beyond * 1.5 * ply / inertia(3.0),
        );
        assert_close(bottom[0].value, stress, 1e-3);
        assert_close(bottom[0].place[0], drop, 1e-3);
        assert_close(top[3].value, -stress / modulus, 1e-3);
        assert_eq!((top[6].name, top[7].name), ("max_stress", "tsai_wu"));
        assert_close(top[6].value, stress / 1200.0, 1e-3);
        assert_close(top[7].value, stress * (1.0 / 1200.0 - 1.0 / 1500.0), 1e-3);
    }
}

/// In a symmetric cross-ply that cools freely, each ply is stressed by the others alone.
#[test]
fn cooling_stresses_the_plies_of_a_cross_ply() {
    let material = Ply::new([135e3, 9.5e3], 5e3, 0.0, 0.0, 0.125).expanding(0.0, 3e-5);
    let plate = laminated(
        &case(
            "free",
            &[("k0", 0.0), ("eps", 20.0), ("ell", 40.0), ("dT", -100.0)],
        ),
        material,
        "[0/90]s",
    );
    let across = 3e-3 * 9.5e3 * 135e3 / (135e3 + 9.5e3);
    for ply in solved(&plate).plies() {
        assert_close(ply.extremes[0].value, -across, 1e-6);
        assert_close(ply.extremes[1].value, across, 1e-6);
    }
}

#[test]
fn the_command_line_reports_the_plies() {
    let object =
        run("solve --model curved --case cases/ply-drop.toml --order 1 --tol 1e-3 --json").json();
    assert_eq!(object["plies"].as_array().unwrap().len(), 12);
    assert_has(
        &object["plies"][0],
        "ply angle from to sigma1 sigma2 tau12 epsilon1 epsilon2 gamma12 max_stress tsai_wu",
    );
    assert_has(&object["plies"][0]["sigma1"], "value error x y z");
    assert_eq!(object["plies"][7]["from"], 60.0);
}

#[test]
fn the_audit_says_what_is_not_exact() {
    let audit = run("audit --model curved --json").json();
    assert_eq!(audit["by_quadrature"][0], "bending");
    assert_eq!(audit["functions"]["cos0"], "cos(k0*y/eps)");
    assert_eq!(
        run("audit --json").json()["by_quadrature"],
        serde_json::json!([])
    );
}
