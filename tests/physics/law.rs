//! The section's law, against independent values, closed forms, and the plateaus of whole strips.

use crate::common::cli::{assert_has, run, run_in};
use crate::common::{LAMINATE, assert_close, case, case_in, entries, from_file, number};
use rodsmith::{Case, EventKind, Law, Options};

const THIN: [(&str, f64); 2] = [("nu", 0.3), ("h", 0.02)];

fn law(case: &Case, chi: &[f64], tau: &[f64]) -> Law {
    case.law(chi, tau, &Options::default()).unwrap()
}

#[test]
fn independent_values() {
    for entry in entries("law") {
        let options = Options::default().order(number(&entry["order"]) as usize);
        let [chi, tau, tolerance] = ["chi", "tau", "tolerance"].map(|key| number(&entry[key]));
        let law = case_in("paper", &entry)
            .law(&[chi], &[0.0, tau], &options)
            .unwrap();
        let (sense, coil) = (usize::from(chi > 0.0), law.states.last().unwrap());
        for (name, expected) in entry["expect"].as_object().unwrap() {
            let found = match name.as_str() {
                "moment" => law.points[0].moment,
                "twisted_moment" => law.points[1].moment,
                "twisted_torque" => law.points[1].torque,
                "peak_moment" => law.peaks[sense].moment,
                "propagation_moment" => law.propagation[sense].moment,
                "propagation_chi" => law.propagation[sense].chi,
                "coil_chi" => coil.chi,
                other => panic!("{other}"),
            };
            assert_close(found, number(expected), tolerance);
        }
        assert_eq!(
            entry["coil_stable"].as_bool(),
            (law.states.len() > 1).then_some(coil.stable)
        );
    }
}

#[test]
fn the_closed_form_for_the_papers_rod() {
    let (nu, beta, k0, eps, h, modulus) = (0.4, 2.5, -0.8, 25.0, 0.1, 7e4);
    let strip = case(
        "paper",
        &[
            ("nu", nu),
            ("beta", beta),
            ("k0", k0),
            ("eps", eps),
            ("h", h),
            ("E", modulus),
        ],
    );
    let stiffness = strip.value("D").unwrap();
    for point in law(&strip, &[-0.3, -0.002, 1e-4, 0.05], &[]).points {
        let lambda = modulus * h * eps.powi(4) * point.chi.powi(2) / (720.0 * stiffness);
        let bracket = (1.0 - nu * nu / beta) * point.chi.powi(2)
            + (nu * point.chi - beta * k0 / eps).powi(2) * lambda / (beta * (beta + lambda));
        assert_close(point.energy, 0.5 * stiffness * eps * bracket, 1e-10);
    }
}

#[test]
fn the_propagation_moments_of_the_papers_rod_are_exact() {
    for (nu, h) in [(0.3, 0.02), (-0.4, 1e-4), (0.9, 0.003)] {
        let strip = case("paper", &[("nu", nu), ("h", h)]);
        let (moments, stiffness) = (
            law(&strip, &[1e-3], &[]).propagation,
            strip.value("D").unwrap(),
        );
        assert_close(moments[0].moment, -(1.0 + nu) * stiffness, 1e-9);
        assert_close(moments[1].moment, (1.0 - nu) * stiffness, 1e-9);
    }
}

#[test]
fn a_high_order_gives_the_tape_spring_law() {
    let (strip, nu, h) = (case("paper", &THIN), 0.3, 0.02);
    for point in strip
        .law(
            &[-1.0, -0.05, 0.02, 0.4],
            &[],
            &Options::default().order(10),
        )
        .unwrap()
        .points
    {
        let (chi, c) = (point.chi, nu * point.chi - 1.0);
        let lambda = (3.0 * (1.0 - nu * nu)).powf(0.25) * (chi.abs() / h).sqrt();
        let f1 = 2.0 / lambda * (lambda.cosh() - lambda.cos()) / (lambda.sinh() + lambda.sin());
        let f2 = f1 / 4.0 - lambda.sinh() * lambda.sin() / (lambda.sinh() + lambda.sin()).powi(2);
        assert_close(
            point.moment / strip.value("D").unwrap(),
            chi - nu - nu * c * f1 + c * c * f2 / chi,
            1e-8,
        );
    }
}

#[test]
fn a_flat_strip_has_greens_torque_in_every_theory() {
    let green = 0.02_f64.powi(3) * 0.1 / 7.8 + 0.02 * 0.1_f64.powi(3) / 360.0;
    // Transverse shear softens the edges, over about a thickness.
    for (model, tolerance) in [
        ("paper", 1e-10),
        ("twist", 1e-10),
        ("elastica", 1e-10),
        ("welded", 1e-10),
        ("naghdi", 0.02),
        ("curved", 0.02),
    ] {
        let flat = law(
            &case(model, &THIN).with(&[("k0", 0.0)]).unwrap(),
            &[],
            &[-0.1, 0.1],
        );
        assert_close(flat.points[1].torque, green, tolerance);
        assert_close(flat.points[0].torque, -green, tolerance);
        assert!(
            flat.peaks.is_empty() && flat.states.len() == 1 && flat.states[0].stable,
            "{model}"
        );
    }
}

#[test]
fn the_theories_agree_where_the_section_is_shallow() {
    let point = |model: &str| {
        let strip = case(model, &[("nu", 0.3), ("h", 0.004), ("k0", 0.2)]);
        strip
            .law(&[-0.05], &[0.02], &Options::default().order(5))
            .unwrap()
            .points[0]
    };
    let expected = point("paper");
    for (model, tolerance) in [
        ("elastica", 1e-9),
        ("welded", 1e-5),
        ("naghdi", 3e-3),
        ("curved", 3e-3),
    ] {
        let found = point(model);
        assert_close(found.moment, expected.moment, tolerance);
        assert_close(found.torque, expected.torque, tolerance);
    }
}

/// The two theories of laminates are one, if the stack is symmetric.
#[test]
fn a_coupled_laminate_needs_a_torque_to_stay_untwisted() {
    let [airy, displacements] = ["laminate", "composite"].map(|model| {
        run(&format!(
            "law --model {model} --case cases/angle-ply.toml theta=30 --order 5 chi=0.01 --json"
        ))
        .json()["points"][0]
            .clone()
    });
    assert!(number(&airy["torque"]).abs() > 0.1 * number(&airy["moment"]).abs());
    for key in ["energy", "moment", "torque"] {
        assert_close(number(&airy[key]), number(&displacements[key]), 1e-4);
    }
}

#[test]
fn the_moment_and_the_torque_are_the_energys_derivatives() {
    let strip = case(
        "curved",
        &[("h", 0.03), ("bend", 0.2), ("twist", 0.1), ("pre_xy", 0.05)],
    );
    let points = strip
        .law(
            &[0.2999, 0.3, 0.3001],
            &[0.0999, 0.1, 0.1001],
            &Options::default().order(2),
        )
        .unwrap()
        .points;
    assert_close(
        (points[7].energy - points[1].energy) / 2e-4,
        points[4].moment,
        1e-5,
    );
    assert_close(
        (points[5].energy - points[3].energy) / 2e-4,
        points[4].torque,
        1e-5,
    );
}

#[test]
fn the_propagation_moment_is_the_plateau_of_a_long_strip() {
    for (model, h, ell, tolerance) in [("paper", 0.02, 20.0, 1e-6), ("naghdi", 0.03, 20.0, 1e-3)] {
        let strip = case(model, &[("nu", 0.3), ("h", h), ("ell", ell)]);
        let moment = law(&strip, &[], &[]).propagation[1].moment;
        let trace = strip
            .trace(
                "moment",
                1.3 * moment,
                &Options::default().tolerance(tolerance),
            )
            .unwrap();
        let plateau = trace
            .events
            .iter()
            .find(|event| event.kind == EventKind::Plateau)
            .unwrap();
        assert_close(plateau.value, moment, plateau.error.unwrap() + tolerance);
    }
}

#[test]
fn the_coil_loses_stability_by_twisting() {
    let coil = |alpha: f64| {
        *law(
            &case("paper", &LAMINATE).with(&[("alpha", alpha)]).unwrap(),
            &[],
            &[],
        )
        .states
        .last()
        .unwrap()
    };
    assert!(coil(2.3).stable && !coil(2.1).stable && coil(2.1).stable_in_bending);
}

#[test]
fn the_command_takes_values_lists_and_ranges() {
    let object = run("law nu=0.3 h=0.02 chi=-1:1:5 tau=0,h/eps --json").json();
    assert_eq!(object["points"].as_array().unwrap().len(), 10);
    assert_eq!(
        (&object["points"][3]["chi"], &object["points"][3]["tau"]),
        (&(-0.5).into(), &0.02.into())
    );
    assert_has(&object["points"][0], "chi tau energy moment torque");
    assert_has(&object["peaks"][1], "chi moment");
    assert_has(&object["propagation"][1], "chi moment");
    assert_has(&object["states"][0], "chi stable");

    let folder = tempfile::tempdir().unwrap();
    assert!(
        run_in(folder.path(), "law nu=0.3 h=0.02 --out .")
            .out
            .contains("5.12821e-7")
    );
    let read = |name: &str| std::fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(
        read("law.csv").starts_with("chi,tau,energy,moment,torque")
            && read("law.csv").lines().count() > 20
    );
    assert!(read("moment.svg").contains("Maxwell") && read("energy.svg").contains("twist τ"));
}

#[test]
fn what_has_no_law_is_refused() {
    run("law --model foundation").refused(2, "resists the rigid motion `along_z`");
    run("law --model curved --case cases/ply-drop.toml").refused(2, "varies along x");
    run("law chi=1 chi=2").refused(2, "chi is given twice");
    run("law chi=0:1:1").refused(2, "a count of two or more");
    run("law chi=0:1:9999999999").refused(2, "beyond the limit");
    run("law tau=nan").refused(2, "tau");
}

#[test]
fn a_cooled_cross_ply_has_three_states_and_a_heated_one_their_mirror_image() {
    let states = |warming: f64| {
        let plate = from_file("composite", "cross-ply")
            .with(&[("dT", warming)])
            .unwrap();
        plate.law(&[], &[], &Options::default()).unwrap().states
    };
    let cooled = states(from_file("composite", "cross-ply").value("dT").unwrap());
    let lowest = cooled.iter().min_by(|a, b| a.energy.total_cmp(&b.energy));
    assert_eq!(cooled.len(), 3);
    assert_close(lowest.unwrap().chi, 0.009378, 1e-4);
    let (heated, cooled) = (states(20.0), states(-20.0));
    assert_eq!(heated.len(), cooled.len());
    for (heated, cooled) in heated.iter().zip(cooled.iter().rev()) {
        // A true mirror image would turn the stack over too. That changes the free edges' layers, which are a share of h/ε.
        assert_close(heated.chi, -cooled.chi, 0.02);
        assert_close(heated.energy, cooled.energy, 0.02);
    }
}

#[test]
fn a_slight_curvature_stores_the_energy_of_a_beam() {
    for model in ["paper", "welded"] {
        for chi in [1e-5, 1e-7, 1e-9, 1e-14, -1e-100] {
            let law = case(model, &[])
                .law(&[chi], &[], &Options::default())
                .unwrap();
            let stiffness = 0.05_f64.powi(3) / 12.0 + 0.05 / 720.0;
            assert_close(law.points[0].energy, 0.5 * stiffness * chi * chi, 1e-4);
            assert_close(law.points[0].moment, stiffness * chi, 1e-4);
        }
    }
}

#[test]
fn the_law_of_a_prestressed_laminate_has_every_state_of_a_wide_scan() {
    let carbon = rodsmith::Ply::new([135e3, 9.5e3], 5e3, 0.3, 0.0, 0.125).expanding(-2e-8, 3e-5);
    let (mut random, mut most_states) = (fastrand::Rng::with_seed(34), 0);
    for draw in 0..30 {
        let angles: Vec<&str> = (0..random.usize(2..5))
            .map(|_| ["0", "90", "0", "90", "30", "-60"][random.usize(..6)])
            .collect();
        let (width, warming) = (20.0 + 130.0 * random.f64(), 300.0 * (random.f64() - 0.5));
        let values = [
            ("eps", width),
            ("k0", f64::from(draw % 3 == 0) * random.f64()),
            ("dT", warming),
        ];
        let mut settings =
            case(if draw % 5 == 4 { "curved" } else { "composite" }, &values).settings();
        settings
            .set_stack(carbon, &format!("[{}]", angles.join("/")))
            .unwrap();
        let (strip, options) = (settings.case().unwrap(), Options::default().order(2));
        let states = strip.law(&[], &[], &options).unwrap().states;
        let scan: Vec<f64> = (-300..300)
            .map(|step| 2e-4 * (f64::from(step) + 0.5))
            .collect();
        let points = strip.law(&scan, &[], &options).unwrap().points;
        for pair in points
            .windows(2)
            .filter(|pair| pair[0].moment * pair[1].moment < 0.0)
        {
            let is_found = states
                .iter()
                .any(|state| (pair[0].chi..=pair[1].chi).contains(&state.chi));
            assert!(
                is_found,
                "near chi = {}, for {angles:?} with {values:?}",
                pair[0].chi
            );
        }
        most_states = most_states.max(states.len());
    }
    assert!(most_states >= 3);
}
