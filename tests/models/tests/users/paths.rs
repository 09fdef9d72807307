//! Paths of users' models that are hard to finish.

use rodsmith::{CriticalKind, Ending, EventKind, Options, Settings, Solution};
use rodsmith_test_models::case;

use crate::common::assert_close;

#[test]
fn a_rod_whose_fold_could_slide_does_not_crawl() {
    let defaults = case("deep-sketch", &[]).unwrap();
    let tape = Settings::read(
        concat!(env!("CARGO_MANIFEST_DIR"), "/../../cases/tape.toml"),
        defaults.model(),
    )
    .unwrap();
    let rod = tape.case().unwrap().with(&[("angle", -0.005)]).unwrap();
    let trace = rod
        .trace("angle", -0.5, &Options::default().tolerance(1e-3))
        .unwrap();
    assert_eq!(
        (trace.ending, trace.events.len()),
        (Ending::Reached, 5),
        "{trace}"
    );
    let expected = [-0.167_458, -0.095_673, -0.118_347, -0.081_001, -0.106_285];
    for (event, value) in trace.events.iter().zip(expected) {
        assert_close(event.value, value, 1e-3);
    }
    assert_eq!(trace.events[4].kind, EventKind::BIFURCATION_POINT);
    let iterations: usize = trace.points.iter().map(Solution::iterations).sum();
    assert!(
        trace.points.len() < 130 && iterations < 550,
        "{iterations}\n{trace}"
    );
}

#[test]
fn a_slightly_lopsided_arch_has_limit_points_and_no_bifurcation_point() {
    let arch = case("sine-arch", &[("lam", 3.0), ("lopsided", 1e-4)]).unwrap();
    let boundary = arch
        .boundary("Q", &[20.0], ("lam", 3.3), &Options::default())
        .unwrap();
    assert_eq!(boundary.ending, Ending::Reached);
    assert!(
        boundary
            .points
            .iter()
            .all(|point| point.kind == CriticalKind::LimitPoint)
    );
    assert_close(boundary.points[0].value, 9.69444, 1e-6);
    // The perfect arch buckles at λ + 3√(λ² − 4), and the imperfection takes a little off that.
    for point in &boundary.points {
        let perfect = point.along + 3.0 * (point.along.powi(2) - 4.0).sqrt();
        assert!(
            (0.997..1.0).contains(&(point.value / perfect)),
            "{boundary}"
        );
    }
}

#[test]
fn a_shell_without_a_director_stays_at_rest() {
    let values = [
        ("E", 210_000.0),
        ("nu", 0.3),
        ("h", 0.1),
        ("eps", 19.0),
        ("k0", 19.0 / 15.0),
        ("ell", 120.0),
    ];
    let tape = case("koiter-sketch", &values).unwrap();
    let solution = tape
        .solve_with(&Options::default().tolerance(1e-3))
        .unwrap();
    assert!(solution.is_stable() && solution.elements() < 40 && solution.iterations() < 10);
    assert!(solution.result("reaction_moment").unwrap().abs() < 1e-6);
}
