//! Any theory, at any order, however its modes are written.

use crate::common::{assert_close, shipped};
use rodsmith::{Format, Mode, Options};
use rodsmith_test_models::case;

#[test]
fn monomials_give_what_legendre_polynomials_give() {
    for (name, order) in [("mono10", 5), ("mono16", 8)] {
        let found = case(name, &[]).unwrap().solve().unwrap();
        let expected = shipped("paper", &[])
            .solve_with(&Options::default().order(order))
            .unwrap();
        assert!(found.is_stable() && found.jumps().is_empty(), "{name}");
        assert_close(
            found.result("tip_slope").unwrap(),
            expected.result("tip_slope").unwrap(),
            2e-6,
        );
    }
    let highest = case("mono16", &[]).unwrap().solve().unwrap();
    assert_close(highest.result("tip_slope").unwrap(), 0.173499, 5e-6);
}

#[test]
fn an_order_in_a_file_is_the_order_of_the_options() {
    let values = [("nu", 0.3), ("ell", 4.0), ("force", 1e-7)];
    let mesh = Options::default().elements(12);
    for (name, model, options) in [
        ("ordered", "paper", mesh.clone().order(2).odd()),
        ("ordered-shell", "naghdi", mesh.clone().order(4)),
    ] {
        let found = case(name, &values).unwrap().solve_with(&mesh).unwrap();
        let expected = shipped(model, &values).solve_with(&options).unwrap();
        assert_eq!(found.case().fields(), expected.case().fields());
        assert_close(
            found.result("tip_slope").unwrap(),
            expected.result("tip_slope").unwrap(),
            1e-9,
        );
    }
}

#[test]
fn a_model_too_large_to_expand_shows_its_strains_and_width_integrals() {
    let text = case("ordered-shell", &[])
        .unwrap()
        .audit()
        .render(Format::Text);
    // The mean of P2^2 is 1/5.
    assert!(text.contains("Exx") && text.contains("1/5"), "{text}");
    assert!(text.len() < 200_000);
}

#[test]
fn a_density_may_vary_along_the_strip() {
    let solution = case("graded", &[("growth", 1.5)]).unwrap().solve().unwrap();
    assert_close(solution.result("slope").unwrap(), 4.0_f64.ln() / 1.5, 1e-6);
}

#[test]
fn a_density_may_hold_a_mean_over_the_width() {
    // Long, with w'''' + 4w = 0: the loaded end turns by M/β, with β = 1.
    let case = case("graded", &[("bed", 4.0), ("L", 30.0)]).unwrap();
    for options in [Options::default(), Options::default().order(3)] {
        assert_close(
            case.solve_with(&options).unwrap().result("slope").unwrap(),
            1.0,
            1e-6,
        );
    }
}

#[test]
fn modes_that_cannot_serve_are_refused() {
    let case = shipped("paper", &[]);
    let mode =
        |field: &str, unknown: &str, powers: &[f64]| Mode::new(field).powers(unknown, powers);
    let v = mode("v", "w", &[1.0]);
    for (second, words) in [
        (mode("v", "w", &[0.0, 1.0]), "twice"),
        (mode("k", "w", &[2.0]), "`k`"),
        (mode("k", "z", &[1.0]), "`z`"),
        (mode("f", "phi", &[1.0]), "long edges"),
        (mode("k", "w", &[0.0, f64::NAN]), "`k`"),
        (Mode::new("k"), "`k`"),
    ] {
        let error = case
            .with_modes(&[v.clone(), second])
            .unwrap_err()
            .to_string();
        assert!(error.contains(words), "{error}");
    }
}

/// The strains of `frame` are cubic and quartic in its quaternion. Unless their stresses are predicted as those of
/// quadratic strains are, Newton's method needs twenty times the iterations of `naghdi`.
#[test]
fn strains_of_a_high_degree_take_no_more_iterations_than_quadratic_ones() {
    let values = [
        ("k0", 0.0),
        ("nu", 0.3),
        ("h", 0.01),
        ("ell", 20.0),
        ("force", 5e-10),
        ("lateral", 1.2e-9),
    ];
    let options = Options::default().tolerance(1e-4);
    let frame = case("frame", &values)
        .unwrap()
        .solve_with(&options)
        .unwrap();
    let naghdi = shipped("naghdi", &values)
        .solve_with(&options.order(3).odd())
        .unwrap();
    assert!(frame.iterations() < 2 * naghdi.iterations(), "{frame}");
    assert_close(
        frame.result("tip_deflection").unwrap(),
        naghdi.result("tip_deflection").unwrap(),
        0.02,
    );
}
