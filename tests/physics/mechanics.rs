//! Closed forms from outside the derivation, for each shipped theory.

use std::f64::consts::PI;

use crate::common::{TAPE, assert_close, case};
use rodsmith::{Ending, EventKind, Options, Ply, laminate_stiffness};

#[test]
fn a_flat_strip_stays_flat() {
    for model in ["paper", "shell", "welded", "naghdi"] {
        let solution = case(model, &[("k0", 0.0)]).solve().unwrap();
        assert!(solution.is_stable() && solution.result("d_star").is_err());
        assert_eq!(
            (solution.result("tip_slope").unwrap(), solution.energy()),
            (0.0, 0.0)
        );
    }
}

#[test]
fn the_root_curvature_is_nu_k0_over_eps() {
    let solution = case("paper", &[("nu", 0.4), ("k0", -1.2), ("eps", 2.0)])
        .solve_with(&Options::default().tolerance(1e-9))
        .unwrap();
    assert_close(solution.profile("chi", &[0.0]).unwrap()[0], -0.24, 1e-6);
}

#[test]
fn a_flat_cantilever_has_the_beams_deflections_and_frequency() {
    let beam = case("twist", &[("k0", 0.0), ("nu", 0.0), ("eps", 2.0)]);
    let (stiffness, length) = (2.0 * beam.value("D").unwrap(), beam.length());
    for (load, deflection) in [
        ("force", length.powi(3) / 3.0),
        ("moment", length.powi(2) / 2.0),
        ("pressure", 2.0 * length.powi(4) / 8.0),
    ] {
        let solution = beam.with(&[(load, 1e-12)]).unwrap().solve().unwrap();
        assert_close(
            solution.result("tip_deflection").unwrap(),
            1e-12 * deflection / stiffness,
            1e-6,
        );
    }
    let mode = beam.solve().unwrap().lowest_mode().unwrap();
    assert_close(
        mode.eigenvalue(),
        (1.875_104_068_7 / length).powi(4) * stiffness / 2.0,
        1e-3,
    );
    assert_close(
        mode.field("v", &[length]).unwrap()[0].abs(),
        2.0 / (2.0 * length).sqrt(),
        1e-3,
    );
    assert_eq!(mode.main_field(), "v");
}

#[test]
fn the_shell_obeys_the_tape_spring_law() {
    let (nu, h) = (0.3, 0.02);
    let tape = case("shell", &[("nu", nu), ("h", h)]);
    let stiffness = tape.value("D").unwrap();
    for moment in [0.2, -0.2] {
        let solution = tape
            .with(&[("moment", moment * stiffness)])
            .unwrap()
            .solve_with(&Options::default().tolerance(1e-8))
            .unwrap();
        let chi = solution.profile("chi", &[10.0]).unwrap()[0];
        let (c, lambda) = (
            nu * chi - 1.0,
            (3.0 * (1.0 - nu * nu)).powf(0.25) * (chi.abs() / h).sqrt(),
        );
        let sum = lambda.sinh() + lambda.sin();
        let first = 2.0 / lambda * (lambda.cosh() - lambda.cos()) / sum;
        let second = first / 4.0 - lambda.sinh() * lambda.sin() / (sum * sum);
        assert_close(
            chi - nu - nu * c * first + c * c * second / chi,
            moment,
            1e-6,
        );
    }
}

#[test]
fn maps_are_the_derivatives_of_the_surface_and_integrate_to_the_energy() {
    let solution = case("quartic", &TAPE).solve().unwrap();
    let (x, y, step) = (0.4, 0.3, 1e-3);
    let at = |name: &str, i: f64, j: f64| {
        solution
            .map(name, &[x + i * step], &[y + j * step])
            .unwrap()[0]
    };
    let along = |name: &str| (at(name, 1.0, 0.0) - at(name, -1.0, 0.0)) / (2.0 * step);
    let across = |name: &str| (at(name, 0.0, 1.0) - at(name, 0.0, -1.0)) / (2.0 * step);
    assert_close(
        at("kappa_yy", 0.0, 0.0),
        (at("w", 0.0, 1.0) - 2.0 * at("w", 0.0, 0.0) + at("w", 0.0, -1.0)) / (step * step),
        1e-5,
    );
    assert_close(along("kappa_yy"), across("kappa_xy"), 1e-4);
    assert_close(along("Nxx"), -across("Nxy"), 1e-4);

    let middles = |count: u32, from: f64, size: f64| {
        (0..count)
            .map(|index| from + size * (f64::from(index) + 0.5) / f64::from(count))
            .collect::<Vec<_>>()
    };
    let density = solution
        .map(
            "bending_density",
            &middles(4000, 0.0, 5.0),
            &middles(200, -0.5, 1.0),
        )
        .unwrap();
    assert_close(
        5.0 * density.iter().sum::<f64>() / density.len() as f64,
        solution.result("energy_bending").unwrap(),
        1e-3,
    );
    assert!(solution.map("Nxx", &[5.1], &[0.0]).is_err());
}

#[test]
fn a_strip_on_a_foundation_is_hetenyis_beam() {
    let (bed, force) = (4e-5, 1e-9);
    let strip = case(
        "foundation",
        &[("k0", 0.0), ("nu", 0.0), ("bed", bed), ("force", force)],
    );
    let wave_number = (bed / (4.0 * strip.value("D").unwrap())).powf(0.25);
    let solution = strip.solve().unwrap();
    assert_close(
        solution.result("tip_deflection").unwrap(),
        2.0 * force * wave_number / bed,
        1e-6,
    );
    assert_close(
        solution.result("tip_slope").unwrap(),
        2.0 * force * wave_number.powi(2) / bed,
        1e-6,
    );
}

#[test]
fn a_welded_strip_buckles_at_eulers_load() {
    let strip = case("welded", &[("k0", 0.0), ("nu", 0.0)]);
    let euler = strip.value("D").unwrap() * (PI / (2.0 * strip.length())).powi(2);
    let trace = strip
        .trace("axial", -2.0 * euler, &Options::default())
        .unwrap();
    assert!(
        trace.ending == Ending::Reached
            && trace.events.len() == 1
            && trace.events[0].kind == EventKind::Branch
    );
    assert_close(trace.events[0].value, -euler, 1e-5);
}

#[test]
fn a_naghdi_strip_rolls_into_a_half_circle() {
    let strip = case("naghdi", &[("k0", 0.0), ("nu", 0.0), ("ell", 6.0)]);
    let moment = PI * strip.value("D").unwrap() / 6.0;
    let solution = strip
        .with(&[("moment", moment)])
        .unwrap()
        .solve_with(&Options::default().elements(24))
        .unwrap();
    for (name, elastica) in [
        ("tip_slope", PI),
        ("tip_deflection", 12.0 / PI),
        ("tip_advance", -6.0),
    ] {
        assert_close(solution.result(name).unwrap(), elastica, 1e-2);
    }
}

fn stack(angles: &[f64], thickness: f64) -> Vec<Ply> {
    angles
        .iter()
        .map(|&angle| {
            Ply::new(
                [40.038, 1.0],
                0.5,
                0.25,
                angle,
                thickness / angles.len() as f64,
            )
        })
        .collect()
}

#[test]
fn plies_give_the_known_stiffnesses() {
    let found = laminate_stiffness(&stack(
        &[45.0, -45.0, -45.0, 45.0, -45.0, 45.0, 45.0, -45.0],
        1.0,
    ))
    .unwrap();
    let a = [10.900736, 9.900736, 10.900736, 0.0, 0.0, 10.150345];
    for ((_, value), expected) in found
        .into_iter()
        .zip(a.into_iter().chain(a.map(|entry| entry / 12.0)))
    {
        assert_close(value, expected, 1e-7);
    }
    assert!(
        laminate_stiffness(&stack(&[0.0, 90.0], 1.0))
            .unwrap_err()
            .to_string()
            .contains("B matrix is not zero")
    );
}

#[test]
fn an_orthotropic_laminate_agrees_with_fvk() {
    let (nu, alpha, beta, h) = (0.5, 3.0, 2.0, 0.03);
    let sheet = case(
        "quartic",
        &[("nu", nu), ("alpha", alpha), ("beta", beta), ("h", h)],
    );
    let d = sheet.value("D").unwrap();
    let entries = [
        ("11", 1.0),
        ("12", nu),
        ("22", beta),
        ("66", alpha * (1.0 - nu) / 2.0),
    ];
    let values: Vec<(String, f64)> = entries
        .iter()
        .flat_map(|(at, ratio)| {
            [
                (format!("D{at}"), d * ratio),
                (format!("A{at}"), 12.0 * d * ratio / (h * h)),
            ]
        })
        .collect();
    let (laminate, expected) = (
        rodsmith::model("laminate")
            .unwrap()
            .case(&values)
            .unwrap()
            .solve()
            .unwrap(),
        sheet.solve().unwrap(),
    );
    for name in ["tip_slope", "energy_bending", "energy_membrane"] {
        assert_close(
            laminate.result(name).unwrap(),
            expected.result(name).unwrap(),
            2e-6,
        );
    }
    assert_eq!(laminate.result("tip_twist").unwrap(), 0.0);
}

#[test]
fn an_off_axis_laminate_twists_as_it_bends() {
    let stiffness = laminate_stiffness(&stack(&[30.0], 0.02)).unwrap();
    let [d11, d12, d22, d16, d26, d66] = [6, 7, 8, 9, 10, 11].map(|index| stiffness[index].1);
    // Fibres turned towards +y couple positively.
    assert!(d16 > 0.0);
    let solution = case(
        "laminate",
        &[&stiffness[..], &[("k0", 0.0), ("moment", 1e-12)]].concat(),
    )
    .solve()
    .unwrap();
    // Far from the clamp only Mxx acts, so the curvatures are a column of the inverse of D.
    let at = |name: &str| solution.map(name, &[10.0], &[0.0]).unwrap()[0];
    assert_close(
        2.0 * at("kappa_xy") / at("kappa_xx"),
        (d12 * d26 - d22 * d16) / (d22 * d66 - d26 * d26),
        1e-4,
    );
    assert_close(
        at("kappa_xx") * d11 + at("kappa_yy") * d12 + 2.0 * at("kappa_xy") * d16,
        1e-12,
        1e-4,
    );
}
