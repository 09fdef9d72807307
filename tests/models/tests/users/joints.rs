//! Thin strips whose curvature at rest jumps, against a curved beam.

use crate::common::assert_close;
use rodsmith::{EventKind, Options};
use rodsmith_test_models::case;

type Vector = [f64; 3];

fn dot(a: Vector, b: Vector) -> f64 {
    (0..3).map(|axis| a[axis] * b[axis]).sum()
}

fn cross(a: Vector, b: Vector) -> Vector {
    [0, 1, 2]
        .map(|axis| a[(axis + 1) % 3] * b[(axis + 2) % 3] - a[(axis + 2) % 3] * b[(axis + 1) % 3])
}

/// `vector` turned by the rotation vector `turn`, by Rodrigues's formula.
fn turned(vector: Vector, turn: Vector) -> Vector {
    let angle = dot(turn, turn).sqrt().max(f64::MIN_POSITIVE);
    let axis = turn.map(|part| part / angle);
    let (normal, along) = (cross(axis, vector), dot(axis, vector) * (1.0 - angle.cos()));
    [0, 1, 2]
        .map(|part| vector[part] * angle.cos() + normal[part] * angle.sin() + axis[part] * along)
}

/// A cantilever of a flat section with E = 1 and ν = 0, cut into short pieces.
struct CurvedBeam {
    /// The length, the place and the three axes at the middle of each piece.
    pieces: Vec<(f64, Vector, [Vector; 3])>,
    /// Where each stretch ends.
    ends: Vec<Vector>,
    /// In twisting, and in bending about the section's two axes.
    stiffness: Vector,
}

impl CurvedBeam {
    const PIECES: usize = 2000;

    /// Each of the `stretches` has its length, and its bend, twist and plan.
    fn new(width: f64, thickness: f64, stretches: &[(f64, Vector)]) -> Self {
        let (mut place, mut axes) = (
            [0.0; 3],
            [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
        );
        let (mut pieces, mut ends) = (Vec::new(), Vec::new());
        for &(length, [bend, twist, plan]) in stretches {
            let step = length / Self::PIECES as f64;
            let half_turn = [0, 1, 2].map(|part| {
                0.5 * step * (twist * axes[0][part] - bend * axes[1][part] + plan * axes[2][part])
            });
            for _ in 0..Self::PIECES {
                let middle = axes.map(|axis| turned(axis, half_turn));
                pieces.push((
                    step,
                    [0, 1, 2].map(|part| place[part] + 0.5 * step * middle[0][part]),
                    middle,
                ));
                place = [0, 1, 2].map(|part| place[part] + step * middle[0][part]);
                axes = middle.map(|axis| turned(axis, half_turn));
            }
            ends.push(place);
        }
        let weak = width * thickness.powi(3) / 12.0;
        Self {
            pieces,
            ends,
            stiffness: [2.0 * weak, weak, thickness * width.powi(3) / 12.0],
        }
    }

    /// The work of one force on the displacement that another causes (Castigliano). Each acts at the end of a stretch.
    fn work(&self, forces: [(usize, Vector); 2]) -> f64 {
        let loaded = &self.pieces[..Self::PIECES * (1 + forces[0].0.min(forces[1].0))];
        let of_piece = |&(step, place, axes): &(f64, Vector, [Vector; 3])| {
            let [first, second] = forces.map(|(end, force)| {
                cross(
                    [0, 1, 2].map(|part| self.ends[end][part] - place[part]),
                    force,
                )
            });
            (0..3)
                .map(|axis| {
                    step * dot(first, axes[axis]) * dot(second, axes[axis]) / self.stiffness[axis]
                })
                .sum::<f64>()
        };
        loaded.iter().map(of_piece).sum()
    }
}

const AXES: [Vector; 3] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];

fn tip_uz(model: &str, values: &[(&str, f64)], options: &Options) -> f64 {
    let solution = case(model, values).unwrap().solve_with(options).unwrap();
    solution.result("tip_uz").unwrap()
}

#[test]
fn a_straight_strip_that_ends_in_a_curl_does_not_lock() {
    let strip = [
        ("k0", 0.0),
        ("nu", 0.0),
        ("E", 2e5),
        ("eps", 10.0),
        ("h", 0.1),
        ("ell", 115.0),
    ];
    let values = [
        &strip[..],
        &[("joint", 100.0), ("bend2", 0.1), ("force", 1e-6)],
    ]
    .concat();
    let beam = CurvedBeam::new(10.0, 0.1, &[(100.0, [0.0; 3]), (15.0, [0.1, 0.0, 0.0])]);
    assert_close(1e-6 / 2e5 * beam.work([(1, AXES[2]); 2]), 2.6602e-3, 1e-4);
    for options in [Options::default(), Options::default().tolerance(1e-4)] {
        assert_close(tip_uz("hook", &values, &options), 2.6602e-3, 2e-4);
    }
}

#[test]
fn a_step_in_the_twist_gives_what_a_smooth_change_does() {
    let [sharp, smooth] = [1.0, 0.0].map(|sharp| {
        let values = [("twist2", 0.1), ("force", 1e-5), ("sharp", sharp)];
        tip_uz("rest-steps", &values, &Options::default().tolerance(1e-3))
    });
    assert_close(sharp, smooth, 2e-3);
    assert_close(sharp, 0.0304, 3e-3);
}

#[test]
fn a_frame_with_a_rounded_corner_has_its_limit_point() {
    let (frame, options) = (
        case("l-frame", &[]).unwrap(),
        Options::default().tolerance(1e-3),
    );
    let loaded = frame
        .with(&[("P", 1.0)])
        .unwrap()
        .solve_with(&options)
        .unwrap();
    assert_close(loaded.result("down").unwrap(), 10.7, 5e-3);
    let event = frame.trace("P", 2.0, &options.events(1)).unwrap().events[0];
    assert_eq!(event.kind, EventKind::Fold);
    assert_close(event.value, 1.8606, 2e-3);
}

#[test]
fn random_steps_in_bend_twist_and_plan_give_the_curved_beam() {
    let (thickness, length) = (0.02, 300.0);
    let mut random = fastrand::Rng::with_seed(34);
    for draw in 0..8 {
        let mut between = |from: f64, to: f64| from + (to - from) * random.f64();
        let [a, b] = [between(0.2, 0.45), between(0.55, 0.85)].map(|share| share * length);
        let rates = [0; 3].map(|_| [0; 3].map(|_| between(-2.5, 2.5) / length));
        let force = [0; 3].map(|_| between(-1e-16, 1e-16));
        let is_propped = draw % 2 == 1;

        let beam = CurvedBeam::new(
            1.0,
            thickness,
            &[(a, rates[0]), (b - a, rates[1]), (length - b, rates[2])],
        );
        let prop = (0, AXES[2]);
        let reaction =
            -f64::from(is_propped) * beam.work([prop, (2, force)]) / beam.work([prop; 2]);
        let expected = AXES.map(|axis| {
            beam.work([(2, axis), (2, force)]) + reaction * beam.work([(2, axis), prop])
        });

        let mut values = vec![
            ("k0", 0.0),
            ("nu", 0.0),
            ("h", thickness),
            ("ell", length),
            ("a", a),
            ("b", b),
            ("prop", f64::from(is_propped)),
        ];
        let names = [
            "bend", "twist", "plan", "bend2", "twist2", "plan2", "bend3", "twist3", "plan3",
            "axial", "lateral", "force",
        ];
        values.extend(
            names
                .into_iter()
                .zip(rates.into_iter().flatten().chain(force)),
        );
        let solution = case("curved-steps", &values)
            .unwrap()
            .solve_with(&Options::default().tolerance(1e-3))
            .unwrap();
        let found = ["tip_ux", "tip_uy", "tip_uz"].map(|name| solution.result(name).unwrap());
        let error = [0, 1, 2].map(|axis| found[axis] - expected[axis]);
        assert!(
            dot(error, error) <= 0.02_f64.powi(2) * dot(expected, expected),
            "{found:?} for {expected:?}, with {values:?}"
        );
    }
}

/// Both tapers make the stiffness fall as (1 − x/2ℓ)⁴, so the tip turns 14/3 times as far as that of a uniform strip.
#[test]
fn a_strip_that_tapers_in_width_and_thickness_is_a_beam() {
    let strip = case("two-tapers", &[("k0", 0.0), ("nu", 0.0), ("moment", 1e-9)]).unwrap();
    let solution = strip
        .solve_with(&Options::default().tolerance(1e-4))
        .unwrap();
    assert_close(
        solution.result("tip_slope").unwrap(),
        14.0 / 3.0 * 1e-9 * 20.0 / strip.value("D").unwrap(),
        1e-3,
    );
}
