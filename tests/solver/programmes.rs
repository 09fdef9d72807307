//! Traces that visit several targets, snap, or go beyond their start.

use crate::common::{assert_close, case, from_file};
use rodsmith::{Case, Ending, EventKind, Options, Pack, Trace};

fn strip(thickness: f64) -> Case {
    case("paper", &[("nu", 0.3), ("ell", 5.0), ("h", thickness)])
}

fn cycle(case: &Case, parameter: &str, targets: &[f64], options: Options) -> Trace {
    let trace = case
        .trace_through(parameter, targets, &options.snap())
        .unwrap();
    assert_eq!(trace.ending, Ending::Reached);
    assert!(trace.points.iter().all(|point| point.is_stable()));
    trace
}

fn snaps(trace: &Trace) -> Vec<f64> {
    let snaps = trace
        .events
        .iter()
        .filter(|event| event.kind == EventKind::Snap);
    snaps.map(|event| event.value).collect()
}

fn assert_snaps(trace: &Trace, expected: [f64; 2], relative: f64) {
    let found = snaps(trace);
    assert_eq!(found.len(), 2, "{trace}");
    assert_close(found[0], expected[0], relative);
    assert_close(found[1], expected[1], relative);
}

#[test]
fn a_moment_up_and_back_snaps_at_the_outer_limit_points() {
    for (thickness, highest, expected) in [
        (0.02, 6e-7, [5.4105e-7, 4.02625e-7]),
        (0.055, 1.2e-5, [1.07277e-5, 1.02677e-5]),
    ] {
        let trace = cycle(
            &strip(thickness),
            "moment",
            &[highest, 0.0],
            Options::default(),
        );
        assert_snaps(&trace, expected, 1e-5);
        let values = trace.values();
        assert!(
            trace
                .events
                .iter()
                .all(|event| values[event.point] == values[event.point + 1])
        );
        assert_eq!(
            trace
                .arrivals
                .iter()
                .map(|&index| values[index])
                .collect::<Vec<_>>(),
            [highest, 0.0]
        );
    }
}

#[test]
fn the_energy_lost_is_the_area_of_the_loop() {
    let trace = cycle(&strip(0.02), "moment", &[6e-7, 0.0], Options::default());
    let slopes: Vec<f64> = trace
        .points
        .iter()
        .map(|point| point.result("tip_slope").unwrap())
        .collect();
    let work = |(moments, slopes): (&[f64], &[f64])| {
        0.5 * (moments[0] + moments[1]) * (slopes[1] - slopes[0])
    };
    let area: f64 = trace
        .values()
        .windows(2)
        .zip(slopes.windows(2))
        .map(work)
        .sum();
    // The area is only that of a polygon.
    assert_close(trace.energy_lost().unwrap(), area, 2e-3);
    let unpacked = Trace::unpack(&strip(0.02), &trace.pack()).unwrap();
    assert_eq!(unpacked.energy_lost(), trace.energy_lost());

    let one_way = cycle(&strip(0.02), "moment", &[6e-7, 5e-7], Options::default());
    assert_eq!((snaps(&one_way).len(), one_way.energy_lost()), (1, None));
}

#[test]
fn a_loop_depends_on_no_tolerance_mesh_unit_or_direction() {
    let (plain, options) = (strip(0.02), Options::default);
    let reference = cycle(&plain, "moment", &[6e-7, 0.0], options());
    let (up, down) = (snaps(&reference)[0], snaps(&reference)[1]);
    let lost = reference.energy_lost().unwrap();
    for (other, relative) in [
        (options().tolerance(1e-3), 1e-3),
        (options().tolerance(1e-8), 2e-6),
        (options().elements(60), 1e-3),
    ] {
        let trace = cycle(&plain, "moment", &[6e-7, 0.0], other);
        assert_snaps(&trace, [up, down], relative);
        assert_close(trace.energy_lost().unwrap(), lost, 10.0 * relative);
    }

    let (length, modulus) = (25.0, 2e5);
    let unit = modulus * length * length * length;
    let steel = [
        ("nu", 0.3),
        ("eps", length),
        ("ell", 5.0 * length),
        ("h", 0.02 * length),
        ("E", modulus),
    ];
    let trace = cycle(
        &case("paper", &steel),
        "moment",
        &[6e-7 * unit, 0.0],
        options(),
    );
    assert_snaps(&trace, [up * unit, down * unit], 2e-6);
    assert_close(trace.energy_lost().unwrap(), lost * unit, 2e-5);

    let loaded = plain.with(&[("moment", 6e-7)]).unwrap();
    let trace = cycle(&loaded, "moment", &[3e-7, 6e-7], options());
    assert_snaps(&trace, [down, up], 2e-6);
    assert_close(trace.energy_lost().unwrap(), lost, 2e-5);
}

#[test]
fn a_column_buckles_and_straightens_without_a_snap() {
    let column = case(
        "elastica",
        &[
            ("k0", 0.0),
            ("nu", 0.0),
            ("ell", 10.0),
            ("h", 0.01),
            ("E", 1.2e7),
        ],
    );
    let trace = cycle(&column, "axial", &[-0.04, 0.0], Options::default());
    assert_eq!(trace.events.len(), 2);
    for event in &trace.events {
        assert!(event.kind == EventKind::BIFURCATION_POINT && event.switched);
        assert_close(event.value, -(std::f64::consts::PI / 20.0).powi(2), 1e-6);
    }
    assert!(
        trace.points[trace.arrivals[0]]
            .result("tip_slope")
            .unwrap()
            .abs()
            > 1.0
    );
    assert_eq!(trace.energy_lost(), Some(0.0));
}

#[test]
#[ignore = "it takes about a minute"]
fn a_tape_snaps_under_a_prescribed_angle() {
    let trace = cycle(
        &from_file("tape", "tape"),
        "angle",
        &[-0.3, 0.0],
        Options::default().tolerance(1e-3),
    );
    assert_snaps(&trace, [-0.163256, -0.080263], 1e-4);
    assert!(trace.energy_lost().is_some_and(|lost| lost > 0.0));
    // On the way back the fold slides to the middle, where it meets the symmetric branch.
    assert_close(trace.events[1].value, -0.1076, 1e-3);
    assert!(trace.events[1].error.unwrap() <= 1e-3);
    let landed = &trace.points[trace.events[0].point + 1];
    let x: Vec<f64> = (0..=200).map(f64::from).collect();
    let chi = landed.profile("chi", &x).unwrap();
    let fold = (0..x.len())
        .min_by(|&a, &b| chi[a].total_cmp(&chi[b]))
        .unwrap();
    assert!(
        (x[fold] - 100.0).abs() > 2.0,
        "the fold is at x = {}",
        x[fold]
    );
}

#[test]
fn a_snap_that_releases_less_energy_than_its_error_is_still_a_snap() {
    let values = [("nu", 0.56), ("k0", 1.15), ("h", 0.0246), ("ell", 4.0)];
    for tolerance in [1e-3, 1e-6] {
        let options = Options::default().tolerance(tolerance);
        let trace = cycle(&case("quartic", &values), "force", &[1.4e-6, 0.0], options);
        assert_snaps(&trace, [2.66885e-7, 2.66678e-7], 1e-5);
    }
}

#[test]
fn a_limit_point_meets_the_tolerance_if_the_mesh_changes_just_there() {
    // Unloading starts from a uniform state, whose coarse mesh misplaces the limit point by 5%.
    let values = [("nu", 0.55), ("k0", 1.27), ("h", 0.0126), ("ell", 6.9)];
    let options = Options::default().tolerance(1e-3);
    let mut trace = cycle(&case("paper", &values), "moment", &[6.15e-7, 0.0], options);
    assert_snaps(&trace, [1.44993e-7, 8.12407e-8], 1e-3);
    assert!(trace.events[1].error.unwrap() <= 1e-3);

    let warns = |trace: &Trace| trace.warnings().concat().contains("roughly known");
    assert!(!warns(&trace));
    trace.events[1].error = Some(0.05);
    assert!(warns(&trace));
}

#[test]
fn a_sliding_fold_gives_no_events_of_the_mesh() {
    let values = [("nu", 0.3), ("k0", 1.11), ("h", 0.011), ("ell", 6.8)];
    let options = Options::default().order(3).tolerance(1e-3);
    let trace = cycle(&case("tape", &values), "angle", &[-0.69, 0.0], options);
    assert_eq!(trace.events.len(), 2, "{trace}");
    assert_snaps(&trace, [-0.328979, -0.248089], 1e-4);
    for &arrival in &trace.arrivals {
        assert!(trace.points[arrival].estimated_error().unwrap() <= 1e-3);
    }
}

#[test]
fn without_snaps_the_way_back_meets_the_same_limit_points() {
    let trace = strip(0.055)
        .trace_through("moment", &[1.2e-5, 0.0], &Options::default())
        .unwrap();
    let values: Vec<f64> = trace.events.iter().map(|event| event.value).collect();
    assert_eq!(values.len(), 4);
    assert_close(values[3], values[0], 2e-6);
    assert_close(values[2], values[1], 2e-6);
    let three = strip(0.055)
        .trace_through("moment", &[1.2e-5, 0.0], &Options::default().events(3))
        .unwrap();
    assert_eq!((three.ending, three.events.len()), (Ending::Events, 3));
}

#[test]
fn bounds_let_a_branch_fall_below_its_start() {
    let loaded = strip(0.02).with(&[("moment", 5e-7)]).unwrap();
    let last = |options: Options| {
        let trace = loaded.trace("moment", 6e-7, &options).unwrap();
        (trace.ending, trace.values()[trace.points.len() - 1])
    };
    assert_eq!(last(Options::default()), (Ending::LeftInterval, 5e-7));
    assert_eq!(
        last(Options::default().within(4.5e-7, 1.0)),
        (Ending::LeftInterval, 4.5e-7)
    );
    assert_eq!(
        last(Options::default().within(-1.0, 1.0)),
        (Ending::Reached, 6e-7)
    );
}

#[test]
fn a_smooth_branch_from_the_state_zero_does_not_crawl() {
    let flat = case("welded", &[("k0", 0.0)]);
    let trace = flat
        .trace("force", 1e-7, &Options::default().tolerance(1e-3))
        .unwrap();
    assert!((15..45).contains(&trace.points.len()), "{trace}");
}

#[test]
fn a_programme_that_makes_no_sense_is_refused() {
    let options = Options::default;
    for (targets, options, message) in [
        (&[][..], options(), "no value"),
        (&[1e-7, 1e-7], options(), "already is"),
        (&[1e-7], options().within(1.0, -1.0), "lower one first"),
        (&[1e-7], options().within(0.0, f64::NAN), "finite"),
        (&[1e-7], options().within(-1.0, 0.0), "not within"),
        (&[1e-7], options().snap().switch_at(1), "where to switch"),
    ] {
        let error = strip(0.02)
            .trace_through("moment", targets, &options)
            .unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
    }
}
