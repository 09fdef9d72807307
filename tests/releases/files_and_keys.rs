//! What programs and users kept from the releases still works. For each release, a folder in
//! `tests/data` has its files as it shipped or wrote them, and the keys that its commands printed.

use std::collections::BTreeSet;

use crate::common::assert_close;
use crate::common::cli::run;
use serde_json::Value;

fn paths(value: &Value, path: &str, found: &mut BTreeSet<String>) {
    match value {
        Value::Object(entries) => {
            for (key, inner) in entries {
                let path = format!("{path}/{key}");
                paths(inner, &path, found);
                found.insert(path);
            }
        }
        Value::Array(items) => items.iter().for_each(|item| paths(item, path, found)),
        _ => {}
    }
}

/// The folders of the releases 73ac883, 5e36759 and 6c509df.
const RELEASES: [&str; 3] = ["release", "release-5e36759", "release-6c509df"];

/// The entries of the file with this name, from every release.
fn record(name: &str) -> Vec<(String, Value)> {
    let read = |release: &str| -> serde_json::Map<String, Value> {
        let path = format!(
            "{}/tests/data/{release}/{name}.json",
            env!("CARGO_MANIFEST_DIR")
        );
        serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
    };
    RELEASES.into_iter().flat_map(read).collect()
}

#[test]
fn every_flag_key_and_column_is_still_there() {
    for (line, words) in record("interface") {
        let ran = run(&line);
        assert_eq!(ran.status, 0, "{line}: {}", ran.err);
        let mut found = BTreeSet::new();
        match serde_json::from_str(&ran.out) {
            Ok(object) => paths(&object, "", &mut found),
            Err(_) => found.extend(ran.out.split([' ', ',', '\n', '[']).map(str::to_owned)),
        }
        for word in words.as_str().unwrap().split(' ') {
            assert!(found.contains(word), "`{line}` has lost {word}");
        }
    }
}

#[test]
fn their_cases_and_solutions_give_the_same_answers() {
    for (line, slope) in record("answers") {
        assert_close(
            run(&line).json()["tip_slope"].as_f64().unwrap(),
            slope.as_f64().unwrap(),
            1e-5,
        );
    }
}
