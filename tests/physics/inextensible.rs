//! The closed forms of the inextensible rod, against quadrature and known values.

use std::f64::consts::PI;

use crate::common::{LAMINATE, assert_close, case};

/// The midpoint rule.
fn integrate(to: f64, function: impl Fn(f64) -> f64) -> f64 {
    (0..4000)
        .map(|index| function(to * (f64::from(index) + 0.5) / 4000.0))
        .sum::<f64>()
        * to
        / 4000.0
}

#[test]
fn the_values_at_the_defaults_are_the_known_ones() {
    let rod = case("paper", &[]).inextensible();
    let (paper, minimiser) = (rod.pointwise.unwrap(), rod.first_integral.unwrap());
    let found = [
        paper.energy_integral,
        paper.chi_root,
        paper.tip_slope,
        minimiser.energy_integral,
        minimiser.chi_root,
        minimiser.tip_slope,
    ];
    for (found, known) in found
        .into_iter()
        .zip([0.349522, 0.6, 0.362760, 0.332148, 0.811010, 0.380654])
    {
        assert_close(found, known, 2e-6);
    }
}

#[test]
fn the_closed_forms_match_quadrature_along_the_rod() {
    let (k0, eps) = (1.3, 0.7);
    for nu in [0.0, 1e-9, 0.2, 0.5, 0.8, 1.0 - 1e-9] {
        let rod = case("paper", &[("nu", nu), ("k0", k0), ("eps", eps)]).inextensible();
        let (cone, state) = (rod.cone.unwrap(), rod.pointwise.unwrap());
        assert_close(
            state.d_star,
            PI * eps * (2.0 - nu.sqrt()) / 12.0_f64.sqrt(),
            1e-12,
        );
        assert_close(
            cone.optimal_radius(1.0),
            (1.0 + nu).sqrt() * (1.0 + nu + (1.0 - nu) * 1.0_f64.cos()) * k0 / (4.0 * eps),
            1e-9,
        );
        assert_close(cone.angle(cone.position(2.0).unwrap()).unwrap(), 2.0, 1e-12);

        let at = |x: f64| {
            cone.angle(x)
                .map(|angle| cone.curvatures(cone.optimal_radius(angle), angle))
                .unwrap()
        };
        let slope = |x: f64| (at(x + 1e-5)[1] - at(x - 1e-5)[1]) / 2e-5;
        let [chi, kappa] = at(0.4);
        assert_close(kappa * chi, (eps * slope(0.4)).powi(2) / 12.0, 1e-7);
        assert_close(integrate(state.d_star, |x| at(x)[0]), state.tip_slope, 1e-6);
        assert_close(
            (0..=4000)
                .map(|index| at(state.d_star * f64::from(index) / 4000.0)[0])
                .fold(0.0, f64::max),
            state.chi_max,
            1e-6,
        );
        if nu < 0.9 {
            let density = |x: f64| {
                let (chi, change) = (at(x)[0], at(x)[1] - k0 / eps);
                chi * chi
                    + change * change
                    + 2.0 * nu * chi * change
                    + (1.0 - nu) * (eps * slope(x)).powi(2) / 6.0
            };
            assert_close(
                integrate(state.d_star, density),
                state.energy_integral,
                1e-6,
            );
            assert!(rod.first_integral.unwrap().energy < state.energy);
        }
    }
}

#[test]
fn h_is_the_known_formula_and_the_curvature_of_the_distance_on_the_cone() {
    for (nu, alpha, beta) in [
        (0.6, 1.0, 1.0),
        (0.851, 11.52, 1.0),
        (0.3, 9.0, 0.4),
        (0.5, 2.0, 3.0),
    ] {
        let rod = case(
            "paper",
            &[
                ("nu", nu),
                ("alpha", alpha),
                ("beta", beta),
                ("k0", 1.2),
                ("eps", 0.5),
            ],
        )
        .inextensible();
        let (cone, uniform) = (rod.cone.unwrap(), rod.uniform.unwrap());
        assert_close(
            uniform.hessian,
            nu * (nu * nu + alpha * nu * (1.0 - nu) - beta) * 2.4 * 2.4 / (2.0 * beta.sqrt()),
            1e-12,
        );
        assert_eq!(uniform.stable, alpha > (beta - nu * nu) / (nu * (1.0 - nu)));
        let square = |angle: f64| {
            cone.point(cone.optimal_radius(angle), angle)
                .iter()
                .zip(cone.rest_point())
                .map(|(a, b)| (a - b).powi(2))
                .sum::<f64>()
        };
        assert_close(
            2.0 * (square(PI - 1e-3) - square(PI)) / 1e-6,
            uniform.hessian,
            1e-4,
        );
    }
    assert_close(
        case("paper", &LAMINATE).inextensible().uniform.unwrap().chi,
        5.676,
        1e-4,
    );
}

#[test]
fn no_closed_form_is_applied_where_it_does_not_hold() {
    for (model, values, reason) in [
        ("paper", &[("nu", -0.3)][..], "negative Poisson ratio"),
        ("paper", &[("alpha", 2.0)], "not isotropic"),
        ("paper", &[("ell", 0.8)], "shorter"),
        ("paper", &[("force", 1e-9)], "without loads"),
        ("paper", &[("k0", 0.0)], "flat"),
        ("twist", &[], "theta"),
        ("shell", &[], "not one field each"),
        ("foundation", &[], "has a term in"),
        ("welded", &[], "no [inextensible] section"),
    ] {
        let rod = case(model, values).inextensible();
        assert!(
            rod.pointwise.is_none() && rod.notes[0].contains(reason),
            "{model} {values:?}: {:?}",
            rod.notes
        );
    }
}
