//! Independent results, in `data/reference.json`: mesh-converged values from a quadrature-based rod
//! solver (`rod`, `loaded`, `hard`, `events`), and converged 2D values from NGSolve (`surface`).

use crate::common::{assert_close, uniform};
use rodsmith::{Case, Options};
use serde_json::Value;

/// The entries of a group, less those of `reshaped`, which `rebuild.rs` builds and checks.
fn group(name: &str) -> Vec<(Value, Case, Options)> {
    let all: Value = serde_json::from_str(include_str!("../data/reference.json")).unwrap();
    let shipped = all[name]
        .as_array()
        .unwrap()
        .iter()
        .filter(|entry| entry["model"] != "reshaped");
    let set_up = |entry: &Value| {
        let options = if entry["start"] == "uniform" {
            uniform()
        } else {
            Options::default()
        };
        (entry.clone(), crate::common::case_of(entry), options)
    };
    shipped.map(set_up).collect()
}

fn check_solutions(name: &str, count: usize) {
    let entries = group(name);
    assert_eq!(entries.len(), count);
    for (entry, case, options) in entries {
        let solution = case.solve_with(&options).unwrap();
        assert!(solution.is_stable(), "{}", entry["name"]);
        for (key, expected) in entry["expect"].as_object().unwrap() {
            let (found, expected) = (solution.result(key).unwrap(), expected.as_f64().unwrap());
            let allowed = match key.as_str() {
                "chi_max" | "chi_min" => 2e-3 * case.value("k0").unwrap().abs() / case.width(),
                "d_star" => 1e-3 * expected,
                _ => entry["tolerance"].as_f64().unwrap_or(1e-4) * expected.abs(),
            };
            assert!(
                (found - expected).abs() <= allowed,
                "{} {key}: {found} against {expected}",
                entry["name"]
            );
        }
    }
}

#[test]
fn rod() {
    check_solutions("rod", 13);
}

#[test]
fn loaded() {
    check_solutions("loaded", 3);
}

#[test]
fn hard() {
    check_solutions("hard", 3);
}

#[test]
fn surface() {
    check_solutions("surface", 6);
}

#[test]
fn events() {
    let entries = group("events");
    assert_eq!(entries.len(), 4);
    for (entry, case, options) in entries {
        let trace = case
            .trace(
                entry["vary"].as_str().unwrap(),
                entry["to"].as_f64().unwrap(),
                &options,
            )
            .unwrap();
        assert_eq!(trace.events[0].kind.name(), entry["kind"]);
        assert_close(
            trace.events[0].value,
            entry["value"].as_f64().unwrap(),
            1e-3,
        );
    }
}
