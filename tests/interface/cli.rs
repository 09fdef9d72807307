//! The command line, as scripts and people use it.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::Stdio;

use crate::common::assert_close;
use crate::common::cli::{assert_has, command, run, run_in};
use serde_json::{Value, json};

const SOLVE_KEYS: &str = "tip_slope tip_deflection chi_max chi_min d_star energy_bending energy_membrane stable unstable_modes iterations elements seconds";
const LAMINATE: &str = "nu=0.851 alpha=11.52 eps=0.15 ell=0.45 h=0.001 k0=1.0005";

#[test]
fn every_command_has_its_json_keys() {
    assert_has(
        &run("solve --json").json(),
        &format!("{SOLVE_KEYS} estimated_error lowest_eigenvalue twisting_examined snapped"),
    );
    assert_eq!(run("solve k0=0 --json").json()["d_star"], Value::Null);
    assert_has(
        &run("equilibria --json").json()["equilibria"][0],
        SOLVE_KEYS,
    );
    assert_has(
        &run("models --json").json()["models"][0],
        "name theory fields parameters",
    );
    assert_has(
        &run("inextensible --json").json(),
        "d_star chi_max tip_slope uniform_chi uniform_hessian uniform_stable",
    );
    assert_eq!(
        run("inextensible nu=-0.3 --json").json()["tip_slope"],
        Value::Null
    );
    assert_eq!(
        run("sweep h=0.02,-1 --json").json()["rows"][1]["status"],
        "invalid"
    );

    let trace = run("trace moment --to -1.2e-6 nu=0.3 h=0.02 ell=5 --json").json();
    assert_has(&trace["points"][0], SOLVE_KEYS);
    assert_eq!(
        (&trace["events"][0]["kind"], &trace["ending"]),
        (&json!("fold"), &json!("reached"))
    );

    let audit = run("audit --json").json();
    let term = audit["terms"]
        .as_array()
        .unwrap()
        .iter()
        .find(|term| term["factors"] == json!(["k''", "k''"]))
        .unwrap();
    assert_eq!(
        (
            &term["energy"],
            &term["coefficient"],
            &term["sources"][0]["mean"]
        ),
        (&json!("bending"), &json!("D*eps^3/1440"), &json!("1/720"))
    );
    assert_eq!(audit["definitions"]["D"], "E*beta*h^3/(12*(beta - nu^2))");

    let deviation = run("compare paper quartic shell --json").json()["deviations"]["tip_slope"][0]
        .as_f64()
        .unwrap();
    assert_close(deviation, 0.186302 / 0.173608 - 1.0, 1e-3);
}

#[test]
fn bad_input_names_its_cause_and_exits_2() {
    for (line, words) in [
        ("solve nuu=0.3", "Did you mean `nu`?"),
        ("solve nu=NaN", "not a finite number"),
        ("solve h=0", "h > 0, but h = 0"),
        ("solve beta=0.3", "nu^2 < beta"),
        ("solve nu=0,3", "decimal comma"),
        ("solve nu", "not NAME=VALUE"),
        ("solve nu=0.1 nu=0.2", "given twice"),
        ("solve E=1e300", "not a usable number"),
        ("solve --model papr", "Did you mean `paper`?"),
        ("solve --start unifrom", "Did you mean `uniform`?"),
        ("solve --start missing.json", "missing.json"),
        ("solve --start Cargo.toml", "not a saved solution"),
        ("solve --elements 1000000", "limits"),
        ("solve --tol -1", "limits"),
        ("solve --out Cargo.toml/x", "Cargo.toml"),
        (
            "solve --case cases/plies.toml",
            "use a model such as `laminate`",
        ),
        ("trace nu --to 1.5", "nu < 1"),
        ("trace nu --to 0.6", "no interval"),
        ("sweep nu=0:1", "FROM:TO:COUNT"),
        ("sweep nu=0:0.5:0", "count of two or more"),
        ("compare paper", "two models"),
        ("compare paper shell mu=1", "unknown parameter"),
    ] {
        run(line).refused(2, words);
    }
    run("solve --start uniform").refused(1, "no equilibrium was found near");
}

#[test]
fn limits_of_the_answer_are_said() {
    assert!(run("solve").err.is_empty());
    for (words, warning) in [
        ("h=0.2", "not thin"),
        ("k0=2 nu=0.1", "not shallow"),
        ("nu=-0.9", "slopes are not small"),
        ("moment=2e-5", "snapped at"),
    ] {
        assert!(
            run(&format!("solve {words} --json")).err.contains(warning),
            "{words}"
        );
    }
    assert!(
        run("solve").out.contains("Twisting was not examined")
            && !run("solve --model twist").out.contains("Twisting")
    );
    assert!(run("equilibria").out.contains("not exhaustive"));
}

#[test]
fn audits_compare_and_check() {
    let against = &run("audit --model twist --against paper --json").json()["against"];
    assert!(
        against["added"]
            .as_array()
            .unwrap()
            .iter()
            .all(|term| term["factors"].to_string().contains("theta"))
    );
    assert!(
        against["added"][0].is_object()
            && against["removed"] == json!([])
            && against["changed"] == json!([])
    );
    let check = run("audit --check");
    assert_eq!(
        (check.status, check.out.matches("identical").count()),
        (0, 3)
    );
}

#[test]
fn case_files_are_read_as_people_save_them() {
    let folder = tempfile::tempdir().unwrap();
    let solve = |bytes: &[u8], words: &str| {
        fs::write(folder.path().join("case.toml"), bytes).unwrap();
        run_in(
            folder.path(),
            &format!("solve --case case.toml {words}--json"),
        )
    };
    let text = "\u{feff}# Poisson’s ratio\r\n[parameters]\r\nnu = \"−0.3\"\r\nell = 1_0\r\n";
    let [little, big] = [u16::to_le_bytes, u16::to_be_bytes]
        .map(|bytes| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>());
    for bytes in [
        text.as_bytes(),
        &little,
        &big,
        b"# 5 \xb5m\nnu = -0.3\nell = 10",
    ] {
        let parameters = &solve(bytes, "ell=8 ").json()["parameters"];
        assert_eq!(
            (&parameters["nu"], &parameters["ell"]),
            (&json!(-0.3), &json!(8.0))
        );
    }
    solve(b"h = 0.02\nnu = 0,3\n", "").refused(2, "case.toml:2:");
    solve(b"nu = 0,3\n", "").refused(2, "decimal comma");
    solve(b"h = 0.02\nnv = 0.3\n", "").refused(2, "case.toml:2:1\n  |\n2 | nv = 0.3\n  | ^^");
    solve(b"", "").refused(2, "sets no parameters");
    solve(b"nu = nan\n", "").refused(2, "not a finite number");
    assert_eq!(
        run("solve --model laminate --case cases/plies.toml --start uniform --json").json()["stable"],
        true
    );
}

#[test]
fn solutions_are_saved_and_read_back() {
    let folder = tempfile::tempdir().unwrap();
    let go = |line: &str| run_in(folder.path(), line);
    let first = go(&format!(
        "solve {LAMINATE} --start uniform --out a/b --json"
    ))
    .json();
    for file in "profiles.csv fields.csv lowest_mode.csv surface.csv profiles.svg lowest_mode.svg maps.svg strip.svg surface.vtk".split(' ') {
        let text = fs::read_to_string(folder.path().join("a/b").join(file)).unwrap();
        assert!(text.len() > 1000 && !text.contains("NaN") && !text.contains("inf"), "{file}");
    }
    let again = go(&format!(
        "solve {LAMINATE} --start a/b/solution.json --elements 90 --json"
    ))
    .json();
    assert_close(
        again["tip_slope"].as_f64().unwrap(),
        first["tip_slope"].as_f64().unwrap(),
        1e-5,
    );

    let saved = fs::read_to_string(folder.path().join("a/b/solution.json")).unwrap();
    for (damaged, words) in [
        (
            saved.replace("\"version\": 1", "\"version\": 2"),
            "version 2",
        ),
        (saved.replace("\"nodes\": [", "\"nodes\": [0.5,"), "damaged"),
    ] {
        fs::write(folder.path().join("bad.json"), damaged).unwrap();
        go("solve --start bad.json").refused(2, words);
    }
}

#[test]
fn a_sweep_is_the_same_on_any_number_of_threads_and_each_row_is_a_solve() {
    let rows = |threads: &str| {
        let output = command(Path::new("."), "sweep nu=-0.9:0.9:19 h=0.01,-1,0.02")
            .env("RAYON_NUM_THREADS", threads)
            .output()
            .unwrap();
        let rows = csv::Reader::from_reader(&output.stdout[..])
            .into_deserialize()
            .map(Result::unwrap);
        rows.map(|mut row: std::collections::BTreeMap<String, String>| {
            row.remove("seconds").map(|_| row).unwrap()
        })
        .collect::<Vec<_>>()
    };
    let table = rows("1");
    assert!(table.len() == 57 && table == rows("5"));
    assert_eq!(
        ["nu", "h", "status", "tip_slope"].map(|key| table[37][key].as_str()),
        ["0.3", "-1", "invalid", ""]
    );
    assert_eq!(
        table[38]["tip_slope"].parse::<f64>().ok(),
        run("solve nu=0.3 h=0.02 --json").json()["tip_slope"].as_f64()
    );
}

#[test]
fn closing_the_pipe_ends_a_command_quietly() {
    for line in ["sweep nu=0:0.5:100000000", "audit --model welded"] {
        let mut child = command(Path::new("."), line)
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        BufReader::new(child.stdout.take().unwrap())
            .read_line(&mut String::new())
            .unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(
            output.status.success() && output.stderr.is_empty(),
            "{line}"
        );
    }
}

#[test]
fn plots_and_tables_are_written() {
    let folder = tempfile::tempdir().unwrap();
    for (line, files) in [
        (
            "figures",
            "index.html cone.svg inextensible-extremes.svg inextensible-profiles.svg extremes.svg profiles.svg level-maps.svg bistability.svg laminate.svg",
        ),
        (
            "trace moment --to 6e-7 nu=0.3 h=0.02 ell=5",
            "trace.csv trace.svg",
        ),
        (
            "compare paper welded foundation ell=5",
            "comparison.csv profiles.csv profiles.svg",
        ),
        ("inextensible", "cone.csv profiles.csv profiles.svg"),
        ("equilibria k0=0", "1/solution.json 1/maps.svg 1/strip.svg"),
    ] {
        let name = line.split(' ').next().unwrap();
        let outcome = run_in(folder.path(), &format!("{line} --out {name}"));
        assert_eq!(outcome.status, 0, "{}", outcome.err);
        for file in files.split(' ') {
            let text = fs::read_to_string(folder.path().join(name).join(file)).unwrap();
            assert!(text.len() > 200 && !text.contains("NaN"), "{name}/{file}");
        }
    }
}

#[test]
fn traces_are_compared_by_their_peaks_and_events() {
    let folder = tempfile::tempdir().unwrap();
    let options = "moment --to 6e-7 nu=0.3 h=0.02 ell=5 --tol 1e-4";
    let compared = run_in(
        folder.path(),
        &format!("compare paper quartic {options} --out out --json"),
    )
    .json();
    let [first, last] = ["paper", "quartic"].map(|model| {
        let trace = run(&format!("trace {options} --model {model} --json")).json();
        trace["events"][0]["value"].as_f64().unwrap()
    });
    let deviation = compared["deviations"]["limit point 1: moment"][0]
        .as_f64()
        .unwrap();
    assert!(
        (deviation - (first / last - 1.0)).abs() < 1e-9,
        "{deviation}"
    );
    let picture = std::fs::read_to_string(folder.path().join("out/comparison.svg")).unwrap();
    assert!(picture.contains("paper") && picture.contains("quartic"));
    run("compare paper quartic --to 1").refused(2, "the parameter to vary");
}

#[test]
fn an_export_that_fails_leaves_the_older_one_whole() {
    let folder = tempfile::tempdir().unwrap();
    let read = |name: &str| fs::read(folder.path().join("out").join(name)).unwrap();
    assert_eq!(run_in(folder.path(), "solve --out out").status, 0);
    let (before, count) = (read("solution.json"), || {
        fs::read_dir(folder.path().join("out")).unwrap().count()
    });
    let files = count();
    fs::remove_file(folder.path().join("out/strip.svg")).unwrap();
    fs::create_dir(folder.path().join("out/strip.svg")).unwrap();
    run_in(folder.path(), "solve nu=0.3 --out out")
        .refused(2, "none of this export's files has been written");
    assert!(read("solution.json") == before && count() == files);
}

#[test]
fn emitted_code_goes_to_a_file_or_a_folder() {
    let folder = tempfile::tempdir().unwrap();
    for (out, file) in [("mine.c", "mine.c"), ("code", "code/rod.c")] {
        assert_eq!(
            run_in(folder.path(), &format!("emit c --out {out}")).out,
            ""
        );
        assert_eq!(
            fs::read_to_string(folder.path().join(file)).unwrap(),
            run("emit c").out
        );
    }
}

#[test]
fn the_tape_is_where_it_was_at_rest() {
    let tape = run("solve --model tape --case cases/tape.toml --tol 1e-3 --json").json();
    assert!(
        tape["tip_uz"].as_f64().unwrap().abs() < 1e-6
            && tape["tip_deflection"].as_f64().unwrap() > 0.9
    );
}

#[test]
fn the_binary_has_the_notices_of_its_crates() {
    let notices = run("notices").out;
    assert!(notices.contains("nalgebra") && notices.contains("Permission is hereby granted"));
}
