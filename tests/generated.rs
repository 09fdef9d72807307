//! The code in `generated/` must be what the build derives, since `--no-default-features` uses it.
#![cfg(feature = "derive")]

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

const REFRESH: &str = "RODSMITH_REFRESH=1 cargo test --test generated";

#[test]
fn the_committed_code_is_fresh() {
    let (root, derived) = (
        Path::new(env!("CARGO_MANIFEST_DIR")),
        Path::new(env!("OUT_DIR")).join("models"),
    );
    let shipped = rodsmith::models()
        .iter()
        .map(|model| model.name())
        .filter(|name| root.join(format!("models/{name}.toml")).exists());
    let files = shipped.flat_map(|name| ["rs", "audit"].map(|ending| format!("{name}.{ending}")));
    let fresh: BTreeMap<String, Vec<u8>> = files
        .map(|file| (file.clone(), fs::read(derived.join(file)).unwrap()))
        .collect();

    let folder = root.join("generated");
    let committed = || {
        fs::read_dir(&folder)
            .unwrap()
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .filter(|file| file.ends_with(".rs") || file.ends_with(".audit"))
    };
    if std::env::var_os("RODSMITH_REFRESH").is_some() {
        committed()
            .filter(|file| !fresh.contains_key(file))
            .for_each(|file| fs::remove_file(folder.join(file)).unwrap());
        fresh
            .iter()
            .for_each(|(file, bytes)| fs::write(folder.join(file), bytes).unwrap());
    }
    let stale: std::collections::BTreeSet<String> = committed()
        .chain(fresh.keys().cloned())
        .filter(|file| fs::read(folder.join(file)).ok().as_ref() != fresh.get(file))
        .collect();
    assert!(
        stale.is_empty(),
        "stale in generated/: {stale:?}\nRefresh with: {REFRESH}"
    );
}
