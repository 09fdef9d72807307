//! The code in `generated/` must be what the build derives, since `--no-default-features` uses it.
#![cfg(feature = "derive")]

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

const REFRESH: &str = "RODSMITH_REFRESH=1 cargo test --test generated";

/// The generated files in a folder and in its `theories`, by their paths within it.
fn files_in(folder: &Path) -> BTreeSet<String> {
    let listed = |part: &'static str| {
        let entries = fs::read_dir(folder.join(part)).into_iter().flatten();
        entries.map(move |entry| format!("{part}{}", entry.unwrap().file_name().display()))
    };
    listed("")
        .chain(listed("theories/"))
        .filter(|file| file.ends_with(".rs") || file.ends_with(".audit"))
        .collect()
}

/// The modules of the committed code, for the runtime's own tests. `shipped` has each model's name
/// and its theory's module.
fn index(shipped: &[(&str, String)]) -> String {
    let allowed = "#[allow(unused, clippy::all, missing_docs, unreachable_pub)]";
    let mut text = format!("// For the tests of rodsmith-runtime. Refresh with: {REFRESH}\n");
    let theories: BTreeSet<&String> = shipped.iter().map(|(_, theory)| theory).collect();
    for theory in theories {
        text += &format!("{allowed}\nmod {theory} {{ include!(\"theories/{theory}.rs\"); }}\n");
    }
    let origin =
        "mod origin { pub const SOURCE: &str = \"\"; pub const FILES: &[(&str, &str)] = &[]; }";
    let mut models = String::new();
    for (number, (name, _)) in shipped.iter().enumerate() {
        let file = format!("{name}.rs");
        text += &format!("{allowed}\nmod model_{number} {{ include!({file:?}); {origin} }}\n");
        models += &format!("    &model_{number}::MODEL,\n");
    }
    text + &format!("static MODELS: &[&Model] = &[\n{models}];\n")
}

#[test]
fn the_committed_code_is_fresh() {
    let (root, derived) = (
        Path::new(env!("CARGO_MANIFEST_DIR")),
        Path::new(env!("OUT_DIR")).join("models"),
    );
    let (mut fresh, mut shipped) = (BTreeMap::new(), Vec::new());
    for name in rodsmith::models().iter().map(|model| model.name()) {
        if !root.join(format!("models/{name}.toml")).exists() {
            continue;
        }
        let code = fs::read_to_string(derived.join(format!("{name}.rs"))).unwrap();
        let theory = code
            .lines()
            .find_map(|line| line.strip_prefix("// Theory: "))
            .unwrap();
        shipped.push((name, theory.to_owned()));
        for file in [
            format!("{name}.rs"),
            format!("{name}.audit"),
            format!("theories/{theory}.rs"),
        ] {
            fresh.insert(file.clone(), fs::read(derived.join(file)).unwrap());
        }
    }
    fresh.insert("index.rs".to_owned(), index(&shipped).into_bytes());

    let folder = root.join("generated");
    if std::env::var_os("RODSMITH_REFRESH").is_some() {
        fs::create_dir_all(folder.join("theories")).unwrap();
        for file in files_in(&folder)
            .iter()
            .filter(|file| !fresh.contains_key(*file))
        {
            fs::remove_file(folder.join(file)).unwrap();
        }
        fresh
            .iter()
            .for_each(|(file, bytes)| fs::write(folder.join(file), bytes).unwrap());
    }
    let mut stale = files_in(&folder);
    stale.extend(fresh.keys().cloned());
    stale.retain(|file| fs::read(folder.join(file)).ok().as_ref() != fresh.get(file));
    assert!(
        stale.is_empty(),
        "stale in generated/: {stale:?}\nRefresh with: {REFRESH}"
    );
}
