//! The shipped theories and ansätze written out again, and integrated over the surface.

use nalgebra::{Matrix3, Vector3};

use crate::elements::mesh::state::State;
use crate::math::legendre::gauss;
use crate::setup::case::Case;

/// A function of one variable with its first two derivatives.
type Jet = [f64; 3];

/// From the coefficients of 1, t, t², …, with t = x/scale.
fn polynomial(coefficients: &[f64], t: f64, scale: f64) -> Jet {
    let [value, slope, curvature] = coefficients.iter().rev().fold([0.0; 3], |[p, d, dd], c| {
        [p * t + c, d * t + p, dd * t + 2.0 * d]
    });
    [value, slope / scale, curvature / scale.powi(2)]
}

fn legendre(n: usize, s: f64, eps: f64) -> Jet {
    let choose = |n: usize, k: usize| {
        (0..k)
            .map(|i| (n - i) as f64 / (i + 1) as f64)
            .product::<f64>()
    };
    polynomial(
        &(0..=n)
            .map(|k| choose(n, k) * choose(n + k, k))
            .collect::<Vec<_>>(),
        s - 0.5,
        eps,
    )
}

/// For each field of a shipped model: its unknown, and its mode at s = y/eps.
fn modes(name: &str, s: f64, eps: f64) -> Vec<(usize, Jet)> {
    let series = |unknown: usize, degrees: &[usize]| {
        degrees
            .iter()
            .map(|&n| (unknown, legendre(n, s, eps)))
            .collect::<Vec<_>>()
    };
    let b = polynomial(&[1.0, 0.0, -8.0, 0.0, 16.0], s, eps);
    let stress = |degrees: &[usize]| {
        series(1, degrees)
            .into_iter()
            .map(|(_, p)| {
                (
                    1,
                    [
                        b[0] * p[0],
                        b[1] * p[0] + b[0] * p[1],
                        b[2] * p[0] + 2.0 * b[1] * p[1] + b[0] * p[2],
                    ],
                )
            })
            .collect()
    };
    let (even, odd) = ([0, 2, 4, 6], [1, 3, 5]);
    match name {
        "paper" => vec![
            (0, [1.0, 0.0, 0.0]),
            (0, polynomial(&[-eps / 24.0, 0.0, eps / 2.0], s, eps)),
            (1, b.map(|part| 1.875 * part)),
        ],
        "shell" => [series(0, &[0, 2, 4, 6, 8]), stress(&even)].concat(),
        "laminate" => [series(0, &[0, 1, 2, 3, 4]), stress(&[0, 1, 2])].concat(),
        "welded" => [
            series(0, &even),
            series(1, &[1, 3, 5, 7, 9, 11]),
            series(2, &even),
        ]
        .concat(),
        _ => (0..6)
            .flat_map(|unknown| series(unknown, if unknown % 3 == 1 { &odd } else { &even }))
            .collect(),
    }
}

/// The energy densities, from `u[unknown][dx][dy]`, written with the stiffness matrices.
fn densities(case: &Case, u: &[[Jet; 3]; 6], y: f64) -> Vec<f64> {
    let p = |name: &str| case.value(name).unwrap_or(1.0);
    let (nu, h, rest) = (p("nu"), p("h"), p("k0") / p("eps"));
    let sheet = Matrix3::new(
        1.0,
        nu,
        0.0,
        nu,
        p("beta"),
        0.0,
        0.0,
        0.0,
        p("alpha") * (1.0 - nu) / 2.0,
    ) * p("E")
        * h
        / (1.0 - nu * nu / p("beta"));
    let given = |m: char| {
        Matrix3::from_fn(|i, j| {
            p(&format!(
                "{m}{}{}",
                [1, 2, 6][i.min(j)],
                [1, 2, 6][i.max(j)]
            ))
        })
    };
    let (a, d) = if case.model().name() == "laminate" {
        (given('A'), given('D'))
    } else {
        (sheet, sheet * h * h / 12.0)
    };
    let energy = |stiffness: Matrix3<f64>, [xx, yy, xy]: [f64; 3]| {
        0.5 * Vector3::new(xx, yy, xy).dot(&(stiffness * Vector3::new(xx, yy, xy)))
    };
    let bending = |w: [Jet; 3]| energy(d, [w[2][0], w[0][2] - rest, 2.0 * w[1][1]]);
    match case.model().name() {
        "welded" => {
            let [wx, wy] = [u[2][1][0], u[2][0][1]];
            vec![
                bending(u[2]),
                energy(
                    a,
                    [
                        u[0][1][0] + wx * wx / 2.0,
                        u[1][0][1] + wy * wy / 2.0,
                        u[0][0][1] + u[1][1][0] + wx * wy,
                    ],
                ),
            ]
        }
        "naghdi" => {
            let vector =
                |first: usize, dx: usize, dy: usize| Vector3::from_fn(|i, _| u[first + i][dx][dy]);
            let (rx, ry, n) = (
                vector(0, 1, 0) + Vector3::x(),
                vector(0, 0, 1) + Vector3::y(),
                vector(3, 0, 0) + Vector3::z(),
            );
            let (nx, ny, shear) = (
                vector(3, 1, 0),
                vector(3, 0, 1),
                p("E") * h / (2.0 * (1.0 + nu)),
            );
            vec![
                energy(
                    d,
                    [
                        -rx.dot(&nx),
                        -ry.dot(&ny) - rest,
                        -rx.dot(&ny) - ry.dot(&nx),
                    ],
                ),
                energy(
                    a,
                    [
                        (rx.dot(&rx) - 1.0) / 2.0,
                        (ry.dot(&ry) - 1.0) / 2.0,
                        rx.dot(&ry),
                    ],
                ),
                5.0 / 12.0 * shear * (rx.dot(&n).powi(2) + ry.dot(&n).powi(2)),
                a[0] * (n.dot(&n) - 1.0).powi(2) / 8.0
                    + shear * h * h / 24.0 * (n.dot(&nx).powi(2) + n.dot(&ny).powi(2)),
            ]
        }
        _ => {
            let (forces, [wx, wy]) = (
                [u[1][0][2], u[1][2][0], -u[1][1][1]],
                [u[0][1][0], u[0][0][1]],
            );
            let coupling = 0.5 * (forces[0] * wx * wx + forces[1] * (wy * wy - (rest * y).powi(2)))
                + forces[2] * wx * wy;
            vec![
                bending(u[0]),
                energy(a.try_inverse().unwrap(), forces),
                coupling,
            ]
        }
    }
}

/// Each energy, by a 2D Gauss rule over the ansatz.
pub(crate) fn energies_in_2d(case: &Case, state: &State) -> Vec<f64> {
    let rule: Vec<(f64, f64)> = gauss(20)
        .iter()
        .map(|&(t, weight)| (0.5 * (1.0 + t), weight))
        .collect();
    let eps = case.width();
    let mut totals = vec![0.0; case.rod.theory().energies.len()];
    for (element, h) in state.mesh.lengths(case.length()).into_iter().enumerate() {
        for (&(t, along), &(s, across)) in
            rule.iter().flat_map(|a| rule.iter().map(move |b| (a, b)))
        {
            let mut u = [[[0.0; 3]; 3]; 6];
            for (field, (unknown, mode)) in modes(case.model().name(), s - 0.5, eps)
                .into_iter()
                .enumerate()
            {
                let [(a, da), (b, db)] = [element, element + 1].map(|node| {
                    (
                        state.node(node)[2 * field],
                        h * state.node(node)[2 * field + 1],
                    )
                });
                let cubic = polynomial(
                    &[
                        a,
                        da,
                        3.0 * (b - a) - 2.0 * da - db,
                        2.0 * (a - b) + da + db,
                    ],
                    t,
                    h,
                );
                (0..9)
                    .for_each(|jet| u[unknown][jet / 3][jet % 3] += cubic[jet / 3] * mode[jet % 3]);
            }
            totals
                .iter_mut()
                .zip(densities(case, &u, (s - 0.5) * eps))
                .for_each(|(total, density)| *total += along * h * across * eps * density);
        }
    }
    totals
}
