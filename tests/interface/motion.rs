//! The command `simulate`.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering};

use rodsmith::{Ending, Options};

use crate::common::cli::{assert_has, run, run_in};

const SWING: &str = "simulate --model deep k0=0 nu=0 h=0.01 E=1.2e7 ell=10 force=0.02*step(-t) --until 9 --tol 1e-2";

#[test]
fn its_json_and_its_files_have_each_frame() {
    let folder = tempfile::tempdir().unwrap();
    run_in(
        folder.path(),
        &format!("{SWING} --frames 6 --json --out swing"),
    )
    .json();
    let report = run_in(
        folder.path(),
        &format!("{SWING} --frames 4 --json --out swing"),
    )
    .json();
    assert_has(
        &report,
        "estimated_error energy_error good_until extremes errors",
    );
    let points = report["points"].as_array().unwrap();
    assert_eq!(
        Vec::from_iter(points.iter().map(|point| point["t"].as_f64().unwrap())),
        [0.0, 2.25, 4.5, 6.75, 9.0]
    );
    assert_has(
        &points[4],
        "tip_slope energy energy_kinetic energy_dissipated",
    );

    let read = |name: &str| std::fs::read_to_string(folder.path().join("swing").join(name));
    assert_eq!(read("motion.csv").unwrap().lines().count(), 6);
    for picture in ["motion.svg", "shapes.svg", "curvature.svg"] {
        assert!(!read(picture).unwrap().contains("NaN"));
    }
    let series: serde_json::Value =
        serde_json::from_str(&read("motion.vtk.series").unwrap()).unwrap();
    assert!(
        read(series["files"][4]["name"].as_str().unwrap())
            .unwrap()
            .starts_with("# vtk")
    );
    // The frames of the earlier, longer series are gone.
    assert!(read("frames/frame_5.vtk").is_err());
}

#[test]
fn what_cannot_move_is_refused_with_its_cause() {
    for (line, cause) in [
        ("--model elastica --until 1", "mass"),
        (
            "--model deep-tape --until 1 --release h",
            "The choices are: angle, root_angle",
        ),
        ("--model deep --until 1 --release force", "step(-t)"),
        (
            "--model deep-tape --until 1 angle=0.1*step(t-0.5)",
            "angle jumps at t = 0.5",
        ),
        (
            "--model deep-tape --until 1 angle=0.1*step(-t)",
            "angle jumps at t = 0",
        ),
        ("--until 1 --frames 10001", "the limits are 1 and 10000"),
        ("--until 0", "must be positive"),
        ("--until 1 --damping -1", "not negative"),
        ("--until 1 h=0.01+t", "h cannot change in time"),
        ("--until 1 force=1/(t-0.5)", "force is not finite"),
    ] {
        run(&format!("simulate {line}")).refused(2, cause);
    }
}

#[test]
fn an_interruption_keeps_the_frames_so_far() {
    let mut settings = rodsmith::model("deep").unwrap().settings();
    settings.set("force", "1e-9*sin(t/300)").unwrap();
    let calls = AtomicUsize::new(0);
    let options = Options::default().frames(1000).watch(move |_| {
        match calls.fetch_add(1, Ordering::Relaxed) {
            ..1000 => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        }
    });
    let motion = settings.case().unwrap().simulate(1e5, &options).unwrap();
    assert!(motion.ending == Ending::Interrupted && (2..1000).contains(&motion.times.len()));
    assert_eq!(
        motion.history("tip_slope").unwrap().values.len(),
        motion.times.len()
    );
}
