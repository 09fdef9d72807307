//! Builds the real package with a changed ansatz, as a user would.
#![cfg(feature = "derive")]

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use crate::common::assert_close;
use serde_json::Value;

/// `cargo run` with the models in `folder` added.
fn cargo_run(folder: &Path, arguments: &str) -> Output {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    Command::new(env!("CARGO"))
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        // Share the compiled dependencies, but not the binary that other tests are running: it goes
        // to a folder of its own, and a profile of its own keeps its intermediate files apart.
        .env("CARGO_BUILD_BUILD_DIR", scratch.parent().unwrap())
        .env("CARGO_TARGET_DIR", scratch.join("rebuild"))
        .env("RODSMITH_MODELS", folder)
        .args([
            "run",
            "--offline",
            "--config",
            "profile.dev.package.rodsmith.opt-level=0",
            "--config",
            "profile.dev.package.rodsmith-runtime.opt-level=0",
            "--",
        ])
        .args(arguments.split(' '))
        .output()
        .unwrap()
}

fn json(output: &Output) -> Value {
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    serde_json::from_slice(&output.stdout).unwrap()
}

#[test]
fn a_changed_ansatz_changes_the_coefficients_and_the_solution() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, file) = (folder.path(), folder.path().join("reshaped.toml"));
    let write = |delta: &str| {
        let claim = "[[claims]]\nenergy = \"coupling\"\ndensity = \"eps*k'*(k*f)'/84 + eps*(k^2 - k0^2)*f''/56 + v'*(k*f)'\"";
        let shapes =
            format!("[shapes]\ns = \"y/eps\"\ndelta = \"{delta}\"\npsi = \"(1 - 4*s^2)^3\"");
        let ansatz = "[ansatz]\nw = \"v + eps*k*delta\"\nphi = \"f*psi\"";
        fs::write(
            &file,
            format!(
                "theory = \"fvk\"\nfields = [\"v\", \"k\", \"f\"]\n{shapes}\n{ansatz}\n{claim}\n"
            ),
        )
        .unwrap();
    };

    write("s^2/2 + s^4/10 - 103/2400");
    let first = cargo_run(folder, "solve --model reshaped ell=10 --json");
    assert!(
        String::from_utf8_lossy(&first.stderr).contains("cannot represent the stress-free shape")
    );
    // Cargo shows the build's own report with a package's name before it, but only in a clone.
    assert!(
        String::from_utf8_lossy(&first.stderr).contains("\nwarning: the ansatz cannot represent")
    );
    let (solution, reference): (Value, Value) = (
        json(&first),
        serde_json::from_str(include_str!("../data/reference.json")).unwrap(),
    );
    let entry = reference["rod"]
        .as_array()
        .unwrap()
        .iter()
        .find(|entry| entry["model"] == "reshaped")
        .unwrap();
    for (key, expected) in entry["expect"].as_object().unwrap() {
        let (found, expected) = (solution[key].as_f64().unwrap(), expected.as_f64().unwrap());
        match key.as_str() {
            "chi_max" | "chi_min" => assert!((found - expected).abs() < 2e-3, "{key}"),
            _ => assert_close(found, expected, if key == "d_star" { 1e-3 } else { 1e-4 }),
        }
    }

    // By hand, ⟨δ²⟩ = 1/320 + 1/4480 + 1/230400 − (103/2400)² = 423/280000.
    let audit = cargo_run(folder, "audit --model reshaped --json");
    assert!(
        !String::from_utf8_lossy(&audit.stderr).contains("Compiling"),
        "nothing changed, so nothing is built"
    );
    let audit = json(&audit);
    let term = audit["terms"]
        .as_array()
        .unwrap()
        .iter()
        .find(|term| term["factors"] == serde_json::json!(["k''", "k''"]))
        .unwrap();
    assert_eq!(term["coefficient"], "423*D*eps^3/560000");
    assert_eq!(
        cargo_run(folder, "audit --model reshaped --check")
            .status
            .code(),
        Some(1)
    );

    write("s^2/2 + s^4/1O");
    let broken = cargo_run(folder, "models");
    let report = String::from_utf8_lossy(&broken.stderr);
    assert!(
        !broken.status.success()
            && report.contains("reshaped.toml:5:23")
            && !report.contains("panicked"),
        "{report}"
    );

    fs::remove_file(&file).unwrap();
    assert!(
        json(&cargo_run(folder, "models --json"))["models"]
            .as_array()
            .unwrap()
            .iter()
            .all(|model| model["name"] != "reshaped")
    );
}
