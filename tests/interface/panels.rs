//! Sections of panels on the command line: their description, their files, and bad input.

use std::fs;

use tempfile::TempDir;

use crate::common::assert_close;
use crate::common::cli::{Run, run, run_in};

const ANGLE: &str =
    "ell = 50\nh = 0.2\n[[panels]]\nwidth = 10\n[[panels]]\nwidth = 10\ndirection = 90\n";

fn folder_with(text: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("case.toml"), text).unwrap();
    folder
}

fn with_case(text: &str, line: &str) -> Run {
    run_in(
        folder_with(text).path(),
        &format!("{line} --case case.toml"),
    )
}

#[test]
fn a_section_is_described() {
    let described = with_case(ANGLE, "models koiter --json").json();
    let section = &described["section"];
    assert_eq!(
        (&section["area"], &section["panels"][0]["bonded"][1][0]),
        (&4.0.into(), &2.into())
    );
    assert_close(section["centroid"][0].as_f64().unwrap(), 7.5, 1e-14);
    assert_close(
        section["Iyy"].as_f64().unwrap(),
        125.0 / 3.0 + 0.08 / 12.0,
        1e-13,
    );
    assert_close(section["Iyz"].as_f64().unwrap(), 25.0, 1e-13);
    for name in ["two-tapes", "trac", "lenticular", "lipped-channel"] {
        let path = format!("cases/{name}.toml");
        assert!(fs::read_to_string(&path).unwrap().lines().count() <= 25);
        let is_symmetric =
            &run(&format!("models --case {path} --json")).json()["section"]["symmetric"];
        assert_eq!(*is_symmetric, name != "lipped-channel");
    }
}

#[test]
fn the_files_have_every_panel_and_a_saved_solution_starts_another() {
    let folder = folder_with(ANGLE);
    let solve = |words: &str| {
        run_in(
            folder.path(),
            &format!("solve --model koiter --case case.toml --tol 1e-3 --json {words}"),
        )
    };
    let first = solve("force=1e-5 --out one").json();
    let again = solve("force=1e-5 --start one").json();
    assert_close(
        again["tip_uz"].as_f64().unwrap(),
        first["tip_uz"].as_f64().unwrap(),
        1e-4,
    );
    let vtk = fs::read_to_string(folder.path().join("one/surface.vtk")).unwrap();
    let count = |word: &str| -> usize {
        let line = vtk.lines().find(|line| line.starts_with(word)).unwrap();
        line.split(' ').nth(1).unwrap().parse().unwrap()
    };
    // Each of the two panels has 25 points across, and no cell reaches from one to the other.
    assert_eq!(count("CELLS"), (count("POINTS") / 50 - 1) * 48);
    run_in(folder.path(), "solve --model koiter --start one").refused(2, "same number of panels");
}

#[test]
fn a_mirror_leaves_out_the_odd_modes_until_a_load_needs_them() {
    let examined = |words: &str| {
        let line = format!(
            "solve --model koiter --case cases/trac.toml --order 1 --tol 1e-2 --json {words}"
        );
        run(&line).json()["twisting_examined"].as_bool().unwrap()
    };
    assert!(!examined("force=0.01") && examined("lateral=0.01"));
}

#[test]
fn panels_that_cross_get_the_warning_about_contact() {
    let crossing =
        "h = 0.1\npanels = [{ width = 10 }, { from = [3.1, -4.2], direction = 90, width = 10 }]";
    assert!(
        with_case(crossing, "solve --model koiter --tol 1e-2")
            .err
            .contains("passes through itself")
    );
    for name in ["trac", "lenticular"] {
        let apart = run(&format!(
            "solve --model koiter --case cases/{name}.toml --tol 1e-2"
        ));
        assert_eq!((apart.status, apart.err.contains("warning")), (0, false));
    }
}

#[test]
fn mistakes_are_refused_with_their_lines() {
    let many = "[[panels]]\nwidth = 1\n".repeat(41);
    for (text, cause, line) in [
        (
            "[[panels]]\nwidth = 10\n[[panels]]\nfrom = [10.0001, 0]\nwidth = 5",
            "nearly meets",
            3,
        ),
        (
            "[[panels]]\nwidth = 10\n[[panels]]\nwidth = 0",
            "has no width",
            3,
        ),
        (
            "[[panels]]\nwidth = 10\n[[panels]]\nfrom = [5, 0]\ndirection = 90\nwidth = 5",
            "lies on the face",
            3,
        ),
        (
            "[[panels]]\nwidth = 10\n[[panels]]\nfrom = [0, 0]\nwidth = 10",
            "lies on panel 1",
            3,
        ),
        ("[[panels]]\nwidth = 10\nturn = 400", "full circle", 1),
        ("eps = 2\n[[panels]]\nwidth = 10", "eps is set", 1),
        ("h = 1\nk0 = 2\n[[panels]]\nwidth = 10", "k0 is set", 2),
        ("[[panels]]\nwidth = \"2*b\"", "`b` has no value", 2),
        ("[[panels]]\nwidth = 1\nh = -1", "thickness is -1", 3),
        ("[[panels]]\nwidth = 1\nfrom = [1]", "a y and a z", 3),
        ("[[panels]]\nwidth = 1\ntrun = 3", "turn", 3),
        ("[[panels]]\nturn = 3", "width", 1),
        (&many, "limit of 40", 81),
    ] {
        let refusal = with_case(text, "solve --model koiter");
        refusal.refused(2, cause);
        refusal.refused(2, &format!("case.toml:{line}:"));
    }
    with_case(ANGLE, "solve --model tape").refused(2, "case.toml:3:");
    with_case(ANGLE, "solve --model deep").refused(2, "cannot take panels");
    with_case(ANGLE, "solve --model koiter k0=1").refused(2, "k0 is set");
    with_case(ANGLE, "solve --model koiter twist=0.01").refused(2, "straight and untwisted");
    with_case(ANGLE, "emit c --model koiter").refused(2, "panels");
    run("solve --model koiter panel_y=1").refused(2, "cannot be set");
    run("law --model koiter --case cases/two-tapes.toml").refused(2, "joined only at the ends");
    let opening = "a = 300\npanels = [{ width = 10, turn = \"a\" }]";
    with_case(opening, "trace a --to 360 --model koiter").refused(2, "come apart");
}
