//! What the manifests and the README promise about Symbolica.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn cargo(arguments: &str) -> String {
    let output = Command::new(env!("CARGO"))
        .current_dir(ROOT)
        .args(arguments.split(' '))
        .arg("--offline")
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

fn published_packages() -> Vec<Value> {
    let metadata: Value =
        serde_json::from_str(&cargo("metadata --no-deps --format-version 1")).unwrap();
    let packages = metadata["packages"].as_array().unwrap().iter();
    packages
        .filter(|package| package["publish"].is_null())
        .cloned()
        .collect()
}

#[test]
fn numerica_is_pinned_to_symbolicas_version() {
    let packages = published_packages();
    let requirement = |name: &str| {
        packages
            .iter()
            .flat_map(|package| package["dependencies"].as_array().unwrap())
            .find(|dependency| dependency["name"] == name)
            .map(|dependency| dependency["req"].as_str().unwrap())
    };
    assert_eq!(
        [requirement("symbolica"), requirement("numerica")],
        [Some("=2.2.0"); 2]
    );
}

#[test]
fn docs_rs_builds_each_package_without_symbolica() {
    let needs_symbolica = |name: &str, flags: &str| {
        cargo(&format!(
            "tree --package {name} --edges normal,build{flags}"
        ))
        .contains("symbolica")
    };
    assert!(needs_symbolica("rodsmith", ""));
    for package in published_packages() {
        let is_bare = package["metadata"]["docs"]["rs"]["no-default-features"] == true;
        let flags = if is_bare {
            " --no-default-features"
        } else {
            ""
        };
        let name = package["name"].as_str().unwrap();
        assert!(!needs_symbolica(name, flags), "{name}");
    }
}

#[test]
fn symbolicas_terms_stand_once_and_the_deriver_points_there() {
    let read = |file: &str| fs::read_to_string(Path::new(ROOT).join(file)).unwrap();
    let readme = read("README.md");
    let (before, licence) = readme.split_once("\n## Licence\n").unwrap();
    for term in [
        "copied or distributed without express prior permission",
        "hobbyist licence",
        "professional non-commercial licence",
        "a commercial licence",
    ] {
        assert!(licence.contains(term) && !before.contains(term), "{term}");
    }
    for file in ["derive/Cargo.toml", "derive/src/lib.rs"] {
        let text = read(file);
        assert!(
            text.contains("\"Licence\"") && !text.contains("commercial"),
            "{file}"
        );
    }
}
