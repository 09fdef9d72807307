//! What the command line says of how far to trust an answer, and what it leaves on disk.

use std::fs;

use crate::common::assert_close;
use crate::common::cli::{assert_has, run, run_in};

const BISTABLE: &str = "nu=0.851 eps=0.15 ell=0.45 h=0.001 k0=1.0005";

#[test]
fn solve_names_the_mesh_error_and_converge_shows_the_ansatz_error() {
    let solve = run("solve").out;
    assert!(
        solve.contains("mesh error") && solve.contains("converge"),
        "{solve}"
    );
    assert!(run("converge").out.contains("+7.4%"));
    let json = run("converge --json").json();
    assert_has(&json, "results stable unstable_modes");
    assert_has(
        &json["results"]["tip_slope"],
        "model limit limit_error ansatz_error",
    );
    assert_close(
        json["results"]["tip_slope"]["ansatz_error"]
            .as_f64()
            .unwrap(),
        0.186302 / 0.173474 - 1.0,
        0.02,
    );
}

#[test]
fn every_solving_command_takes_an_order() {
    let slope = |json: &serde_json::Value| {
        assert_close(json["tip_slope"].as_f64().unwrap(), 0.173753, 5e-6)
    };
    slope(&run("solve --order 2 --odd --json").json());
    slope(&run("equilibria --order 2 --json").json()["equilibria"][0]);
    let trace = run("trace force --to 1e-9 --order 2 --json").json();
    slope(&trace["points"][0]);
    assert!(run("sweep nu=0.6,0.6 --order 2").out.contains("0.17375"));
    run("solve --order 100").refused(2, "order");
}

#[test]
fn a_trace_stops_after_its_events_and_gives_their_errors() {
    let trace = run("trace moment --to 6e-7 nu=0.3 h=0.02 --events 2 --json").json();
    assert_eq!(trace["ending"], "events");
    let events = trace["events"].as_array().unwrap();
    assert!(
        events.len() == 2
            && events
                .iter()
                .all(|event| event["error"].as_f64().unwrap() <= 1e-6)
    );
}

#[test]
fn printed_digits_are_right() {
    let exact = run("solve --tol 1e-10 --json").json();
    for tolerance in ["1e-2", "1e-4", "1e-6"] {
        let text = run(&format!("solve --tol {tolerance}")).out;
        for name in ["tip_slope", "tip_deflection", "chi_max", "d_star"] {
            let line = text
                .lines()
                .find(|line| line.trim_start().starts_with(name))
                .unwrap();
            let printed = line.split_whitespace().nth(1).unwrap();
            let decimals = printed.split('.').nth(1).map_or(0, str::len);
            let error = printed.parse::<f64>().unwrap() - exact[name].as_f64().unwrap();
            assert!(
                error.abs() <= 0.1_f64.powi(decimals as i32),
                "{line} at {tolerance}"
            );
        }
    }
}

#[test]
fn a_second_run_removes_its_own_old_files_and_no_others() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, out) = (folder.path(), folder.path().join("out"));
    assert_eq!(
        run_in(
            folder,
            &format!("equilibria {BISTABLE} alpha=11.52 --out out")
        )
        .status,
        0
    );
    fs::write(out.join("2/notes.txt"), "mine").unwrap();
    assert!(out.join("3/solution.json").exists());
    assert_eq!(run_in(folder, "equilibria --out out").status, 0);
    assert!(out.join("1/solution.json").exists() && out.join("2/notes.txt").exists());
    assert!(!out.join("2/solution.json").exists() && !out.join("3").exists());

    assert_eq!(run_in(folder, "inextensible --out rod").status, 0);
    assert!(folder.join("rod/profiles.csv").exists());
    assert_eq!(run_in(folder, "inextensible ell=0.1 --out rod").status, 0);
    assert!(!folder.join("rod/profiles.csv").exists());
}

#[cfg(unix)]
#[test]
fn a_long_trace_shows_progress_and_keeps_its_points_at_ctrl_c() {
    use std::io::BufRead;
    use std::process::{Command, Stdio};
    let line = "trace angle --to -1 --model tape --case cases/tape.toml --order 8 --json";
    let mut child = crate::common::cli::command(env!("CARGO_MANIFEST_DIR").as_ref(), line)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut notes = std::io::BufReader::new(child.stderr.take().unwrap()).lines();
    assert!(notes.any(|note| note.unwrap().starts_with("progress: tracing at -")));
    Command::new("sh")
        .args(["-c", &format!("kill -INT {}", child.id())])
        .status()
        .unwrap();
    let output = child.wait_with_output().unwrap();
    let trace: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(
        (output.status.code(), trace["ending"].as_str()),
        (Some(130), Some("interrupted"))
    );
    assert!(trace["points"].as_array().unwrap().len() > 1);
}

#[test]
fn each_percentage_of_converge_is_of_the_limit_beside_it() {
    let json =
        run("converge --model welded k0=0 nu=0.3 h=0.01 axial=1e-4 force=1e-10 --tol 1e-2 --json")
            .json();
    let mut compared = 0;
    for result in json["results"]
        .as_object()
        .unwrap()
        .values()
        .filter(|result| result["limit_is_zero"] == false)
    {
        if let [Some(model), Some(limit), Some(error)] =
            ["model", "limit", "ansatz_error"].map(|key| result[key].as_f64())
        {
            assert!((model / limit - 1.0 - error).abs() < 1e-12, "{result}");
            compared += 1;
        }
    }
    assert!(compared >= 3);
}

#[test]
fn the_branch_beyond_the_last_event_has_its_own_stability() {
    let text = run("trace moment --to 6e-7 nu=0.3 h=0.02 --events 1").out;
    assert!(
        text.contains("unstable (1 mode)") && !text.contains("neutrally"),
        "{text}"
    );
}

#[test]
fn plies_without_a_density_are_warned_of() {
    let (folder, case) = (
        tempfile::tempdir().unwrap(),
        include_str!("../../cases/angle-ply.toml"),
    );
    let frequency = |text: &str| {
        fs::write(folder.path().join("case.toml"), text).unwrap();
        let run = run_in(
            folder.path(),
            "modes --model laminate --case case.toml --count 1 --json",
        );
        (
            run.json()["modes"][0]["frequency"].as_f64().unwrap(),
            run.err.contains("no density"),
        )
    };
    let (plain, dense) = (
        frequency(case),
        frequency(&case.replace("thickness =", "density = 2, thickness =")),
    );
    assert_eq!([plain.1, dense.1], [true, false]);
    // Six plies of 0.125 have the mass 1.5 per area.
    assert_close(plain.0 / dense.0, 1.5_f64.sqrt(), 1e-9);
}
