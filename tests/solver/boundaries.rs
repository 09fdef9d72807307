//! Critical points that are followed in two parameters.

use std::f64::consts::PI;
use std::ops::ControlFlow;

use crate::common::cli::{assert_has, run, run_in};
use crate::common::{LAMINATE, assert_close, case, from_file, uniform};
use rodsmith::{Boundary, BoundaryPoint, Case, CriticalKind, Ending, Options, Pack};

const FLAT: [(&str, f64); 5] = [
    ("k0", 0.0),
    ("nu", 0.0),
    ("h", 0.01),
    ("E", 1.2e7),
    ("ell", 10.0),
];

fn strip(thickness: f64) -> Case {
    case("paper", &[("nu", 0.3), ("ell", 5.0), ("h", thickness)])
}

fn last(boundary: &Boundary) -> &BoundaryPoint {
    boundary.points.last().unwrap()
}

fn cusp(boundary: &Boundary) -> &BoundaryPoint {
    let mut cusps = boundary
        .points
        .iter()
        .filter(|point| point.kind == CriticalKind::Cusp);
    let only = cusps.next().unwrap();
    assert!(cusps.next().is_none());
    only
}

/// Checks a `point` against the nearest event of a trace from `start`, to a much finer tolerance.
#[track_caller]
fn assert_traced(start: &Case, boundary: &Boundary, point: &BoundaryPoint, options: &Options) {
    let case = start.with(&[(boundary.along, point.along)]).unwrap();
    let from = case.value(boundary.parameter).unwrap();
    let to = point.value + 0.3 * (point.value - from).clamp(-point.value.abs(), point.value.abs());
    let trace = case
        .trace(
            boundary.parameter,
            to,
            &options.clone().tolerance(1e-8).events(1),
        )
        .unwrap();
    let event = trace
        .events
        .first()
        .unwrap_or_else(|| panic!("{trace}\n{boundary}"));
    let (difference, errors) = (
        (event.value / point.value - 1.0).abs(),
        point.error.unwrap() + event.error.unwrap(),
    );
    assert!(
        difference <= errors,
        "{difference:e} > {errors:e} at {}\n{boundary}",
        point.along
    );
}

#[test]
fn the_two_limit_points_of_a_tape_meet_in_a_cusp() {
    let boundary = strip(0.02)
        .boundary("moment", &[6e-7], ("h", 0.1), &Options::default())
        .unwrap();
    assert_eq!(boundary.ending, Ending::LeftInterval);
    assert!((0.065..0.07).contains(&cusp(&boundary).along));
    assert_close(boundary.points[0].value, 5.4105e-7, 1e-5);
    assert_close(last(&boundary).value, 4.02625e-7, 1e-5);
    assert_eq!(last(&boundary).along, 0.02);
    // The second limit point is a hairpin, on which the steps must not crawl.
    assert!(boundary.points.len() < 120, "{boundary}");
    assert!(
        boundary
            .points
            .iter()
            .all(|point| point.error.unwrap() <= 1e-6)
    );

    let events = |share: f64| {
        let trace = strip(share * cusp(&boundary).along).trace("moment", 3e-5, &Options::default());
        trace.unwrap().events.len()
    };
    assert_eq!([events(0.99), events(1.001)], [2, 0]);
    let copy = Boundary::unpack(&strip(0.02), &boundary.pack()).unwrap();
    assert_eq!(copy.csv(), boundary.csv());
}

#[test]
fn the_cusp_does_not_depend_on_the_tolerance_the_units_or_the_direction() {
    let follow = |case: &Case, target: f64, thickness: f64, options: Options| {
        let boundary = case
            .boundary("moment", &[target], ("h", thickness), &options)
            .unwrap();
        let point = cusp(&boundary);
        ([point.value, point.along], point.error.unwrap())
    };
    let (exact, least) = follow(
        &strip(0.055),
        1.2e-5,
        0.08,
        Options::default().tolerance(1e-8),
    );
    let agrees = |(place, error): ([f64; 2], f64), units: [f64; 2]| {
        (0..2).for_each(|which| {
            assert_close(place[which] / units[which], exact[which], error + least)
        });
    };
    for tolerance in [1e-2, 1e-4, 1e-6] {
        agrees(
            follow(
                &strip(0.055),
                1.2e-5,
                0.08,
                Options::default().tolerance(tolerance),
            ),
            [1.0; 2],
        );
    }
    // This starts from the other limit point, and so passes the cusp the other way.
    agrees(
        follow(&strip(0.055), 1.2e-5, 0.2, Options::default().events(2)),
        [1.0; 2],
    );
    let (length, modulus): (f64, f64) = (1e-3, 2e11);
    let steel = case(
        "paper",
        &[
            ("nu", 0.3),
            ("eps", length),
            ("ell", 5.0 * length),
            ("h", 0.055 * length),
            ("E", modulus),
        ],
    );
    let moment = modulus * length.powi(3);
    agrees(
        follow(&steel, 1.2e-5 * moment, 0.08 * length, Options::default()),
        [moment, length],
    );
}

#[test]
fn a_flat_strip_buckles_at_eulers_load_for_every_length() {
    for (from, to) in [(10.0, 30.0), (10.0, 4.0)] {
        let column = case("welded", &FLAT).with(&[("ell", from)]).unwrap();
        let boundary = column
            .boundary("axial", &[-0.1], ("ell", to), &Options::default())
            .unwrap();
        assert_eq!(
            (boundary.ending, last(&boundary).along),
            (Ending::Reached, to)
        );
        for point in &boundary.points {
            assert_eq!(point.kind, CriticalKind::BifurcationPoint);
            assert_close(
                point.value,
                -(PI / (2.0 * point.along)).powi(2),
                point.error.unwrap(),
            );
        }
    }
}

#[test]
fn the_laminates_uniform_state_loses_stability_near_the_inextensible_bound() {
    let boundary = case("twist", &LAMINATE)
        .boundary("alpha", &[1.5], ("nu", 0.75), &uniform())
        .unwrap();
    assert_eq!(boundary.ending, Ending::Reached);
    assert_close(boundary.points[0].value, 2.183, 1e-3);
    for point in &boundary.points {
        // With β = 1, the bound (β − ν²)/(ν(1 − ν)) is (1 + ν)/ν. A membrane that can stretch needs a little more.
        let bound = (1.0 + point.along) / point.along;
        assert!((1.0..1.06).contains(&(point.value / bound)), "{boundary}");
    }
}

#[test]
fn a_curve_goes_on_where_another_mode_is_unstable_and_says_so() {
    let boundary = case("twist", &LAMINATE)
        .boundary("alpha", &[1.5], ("nu", 0.5), &uniform())
        .unwrap();
    assert_eq!(boundary.ending, Ending::LeftInterval);
    assert!(boundary.points[1].solution.is_stable() && !last(&boundary).solution.is_stable());
    assert!(
        boundary
            .warnings()
            .iter()
            .any(|warning| warning.contains("already unstable"))
    );
    assert!(boundary.picture().contains("already unstable"));
}

#[test]
fn random_boundaries_agree_with_traces() {
    for seed in 0..12 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut between = |low: f64, high: f64| low + (high - low) * random.f64();
        let values = [
            ("nu", between(0.1, 0.45)),
            ("ell", between(4.0, 9.0)),
            ("h", between(0.01, 0.025)),
            ("k0", between(0.9, 1.3)),
            ("beta", between(0.8, 1.3)),
        ];
        let start = case(["paper", "twist", "quartic"][seed as usize % 3], &values);
        let (along, from) = values[seed as usize % values.len()];
        let along = (
            along,
            from * if seed % 2 == 0 {
                between(1.1, 1.3)
            } else {
                between(0.8, 0.9)
            },
        );
        let options = Options::default().tolerance(10.0_f64.powf(between(-6.5, -3.0)));
        let boundary = start.boundary("moment", &[2e-5], along, &options).unwrap();
        assert_eq!(boundary.ending, Ending::Reached, "{seed}: {boundary}");
        let stable = boundary
            .points
            .iter()
            .filter(|point| point.solution.is_stable());
        for point in stable.skip(1).step_by(8) {
            assert_traced(&start, &boundary, point, &options);
        }
    }
}

#[test]
fn a_plys_angle_can_be_the_second_parameter() {
    let tape = from_file("laminate", "angle-ply");
    let options = Options::default().tolerance(1e-4);
    let boundary = tape
        .boundary("moment", &[2000.0], ("theta", 50.0), &options)
        .unwrap();
    assert_eq!(boundary.ending, Ending::Reached);
    assert_traced(&tape, &boundary, last(&boundary), &options);
}

#[test]
fn a_snap_on_the_way_back_can_be_followed_within_bounds() {
    let options = Options::default().snap().events(2).within(0.0, 1.3e-5);
    let boundary = strip(0.055)
        .boundary("moment", &[1.2e-5, 0.0], ("h", 0.07), &options)
        .unwrap();
    assert_eq!(boundary.ending, Ending::LeftInterval);
    assert_close(boundary.points[0].value, 1.02677e-5, 1e-5);
    assert_close(last(&boundary).value, 1.3e-5, 1e-5);
}

#[test]
fn a_fixed_mesh_gives_no_errors_and_an_interruption_keeps_the_points() {
    let boundary = strip(0.055)
        .boundary(
            "moment",
            &[1.2e-5],
            ("h", 0.08),
            &Options::default().elements(60),
        )
        .unwrap();
    assert!(boundary.points.iter().all(|point| point.error.is_none()));
    assert_close(cusp(&boundary).along, 0.06912, 1e-3);

    let options = Options::default().watch(|progress| match progress.at {
        Some(thickness) if progress.activity.contains("boundary") && thickness > 0.06 => {
            ControlFlow::Break(())
        }
        _ => ControlFlow::Continue(()),
    });
    let boundary = strip(0.055)
        .boundary("moment", &[1.2e-5], ("h", 0.08), &options)
        .unwrap();
    assert_eq!(boundary.ending, Ending::Interrupted);
    assert!((0.06..0.063).contains(&last(&boundary).along));
}

#[test]
fn the_command_prints_json_and_draws_the_map() {
    let folder = tempfile::tempdir().unwrap();
    let line = "boundary moment --to 1.2e-5 nu=0.3 ell=5 h=0.055 --along h=eps/10";
    let object = run_in(
        folder.path(),
        &format!("{line} --json --out map --save-events"),
    )
    .json();
    assert_eq!(object["ending"], "left_interval");
    let points = object["points"].as_array().unwrap();
    points
        .iter()
        .for_each(|point| assert_has(point, "value along kind error"));
    assert_eq!(
        points
            .iter()
            .filter(|point| point["kind"] == "cusp")
            .count(),
        1
    );
    for file in ["boundary.csv", "boundary.svg", "event_3/solution.json"] {
        assert!(folder.path().join("map").join(file).is_file(), "{file}");
    }
    let text = run(&format!("{line} --show tip_slope")).out;
    assert!(
        text.contains("cusp") && text.contains("tip_slope"),
        "{text}"
    );
}

#[test]
fn lateral_buckling_is_followed_along_the_length() {
    let (beam, options) = (
        from_file("welded", "lateral-buckling"),
        Options::default().order(2),
    );
    let map = beam
        .boundary("lateral", &[1.0], ("ell", 60.0), &options)
        .unwrap();
    assert_eq!(map.ending, Ending::Reached);
    assert_traced(&beam, &map, last(&map), &options);
}

#[test]
fn an_imperfection_turns_a_bifurcation_point_into_limit_points() {
    let (laminate, options) = (case("twist", &LAMINATE), uniform());
    let map = laminate
        .boundary("alpha", &[1.5], ("torque", 1e-12), &options)
        .unwrap();
    assert_eq!(
        [map.points[0].kind, last(&map).kind],
        [CriticalKind::BifurcationPoint, CriticalKind::LimitPoint]
    );
    assert!(last(&map).value > 1.05 * map.points[0].value);
    assert_traced(&laminate, &map, last(&map), &options);
}

#[test]
fn what_has_no_boundary_is_refused() {
    let line = "boundary moment nu=0.3 ell=5 h=0.055";
    for (words, status, message) in [
        (
            "--to 1e-6 --along h=0.06",
            1,
            "no critical point from moment = 0 to 1e-6",
        ),
        (
            "--to 1.2e-5 --along h=0.06 --events 3",
            1,
            "only 2 of the 3 events",
        ),
        ("--to 1.2e-5 --along h", 2, "OTHER=TO"),
        (
            "--to 1.2e-5 --along moment=1",
            2,
            "two different parameters",
        ),
        ("--to 1.2e-5 --along h=0.055", 2, "already is"),
        ("--to 1.2e-5 --along h=-1", 2, "h"),
        ("--to 1.2e-5 --along thickness=1", 2, "thickness"),
        (
            "--to 1.2e-5 --along h=0.06 --events 0",
            2,
            "numbered from 1",
        ),
    ] {
        run(&format!("{line} {words}")).refused(status, message);
    }
    let column =
        case("welded", &FLAT).boundary("axial", &[-0.1], ("force", 1e-4), &Options::default());
    assert!(
        column
            .unwrap_err()
            .to_string()
            .contains("breaks its symmetry")
    );
}

#[test]
fn the_command_takes_a_programme() {
    let object =
        run("trace moment --to 1.2e-5,0 --snap --within -1e-6:2e-5 nu=0.3 ell=5 h=0.055 --json")
            .json();
    let events = object["events"].as_array().unwrap();
    assert!(
        events.len() == 2
            && events
                .iter()
                .all(|event| event["kind"] == "snap" && event["released"].as_f64().unwrap() > 0.0)
    );
    run("trace moment --to 1e-6 --within 3").refused(2, "LOW:HIGH");
}
