//! The model and theory files of the releases still derive, and to the same energies.
#![cfg(feature = "symbolica")]

mod common;

use std::fs::read_to_string;
use std::path::Path;

use common::derive_with;

/// The part of an audit's record that has the energies, without the steps that lead to them.
fn energies(model: &str, theory: &str) -> Vec<serde_json::Value> {
    let audit: serde_json::Value =
        serde_json::from_str(&derive_with(model, theory).unwrap().audit).unwrap();
    let terms = audit["energies"]
        .as_array()
        .unwrap()
        .iter()
        .flat_map(|energy| energy["terms"].as_array().unwrap());
    let unexpanded = audit["energies"].as_array().unwrap().iter();
    let unexpanded = unexpanded.map(|energy| energy["in_strains"].clone());
    terms
        .map(|term| term[0].clone())
        .chain(unexpanded.filter(|energy| !energy.is_null()))
        .collect()
}

#[test]
fn the_models_of_73ac883_derive_with_the_built_in_theories_and_with_their_own() {
    assert_same_energies("release", 8);
}

#[test]
fn the_models_of_5e36759_derive_with_the_built_in_theories_and_with_their_own() {
    assert_same_energies("release-5e36759", 17);
}

#[test]
fn the_models_of_6c509df_derive_with_the_built_in_theories_and_with_their_own() {
    assert_same_energies("release-6c509df", 20);
}

fn assert_same_energies(release: &str, count: usize) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests")
        .join(release);
    let models: Vec<_> = folder.join("models").read_dir().unwrap().collect();
    assert_eq!(models.len(), count);
    for file in models {
        let model = read_to_string(file.unwrap().path()).unwrap();
        let line = model
            .lines()
            .find(|line| line.starts_with("theory"))
            .unwrap();
        let name = line.split('"').nth(1).unwrap();
        let theory = read_to_string(folder.join(format!("theories/{name}.toml"))).unwrap();
        let old = energies(&model.replace(line, "theory = \"theory.toml\""), &theory);
        assert!(!old.is_empty() && old == energies(&model, ""), "{model}");
    }
}
