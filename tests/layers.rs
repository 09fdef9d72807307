//! Each layer of the runtime uses only those below it, and no files import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

const LAYERS: [&str; 7] = [
    "error",
    "number",
    "model",
    "elements",
    "numerics",
    "analyses",
    "presentation",
];

type Module = Vec<String>;

fn sources(folder: &Path, found: &mut Vec<PathBuf>) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.ends_with("tests") {
            continue;
        }
        if path.is_dir() {
            sources(&path, found);
        } else if !path.ends_with("tests.rs") {
            found.push(path);
        }
    }
}

/// The modules that each one names in its `use` lines, tests aside.
fn imports() -> BTreeMap<Module, BTreeSet<Module>> {
    let (root, mut files) = (
        Path::new(env!("CARGO_MANIFEST_DIR")).join("runtime/src"),
        Vec::new(),
    );
    sources(&root, &mut files);
    let module = |file: &PathBuf| -> Module {
        let path = file.strip_prefix(&root).unwrap().with_extension("");
        path.iter()
            .map(|part| part.to_str().unwrap().to_owned())
            .filter(|part| part != "mod")
            .collect()
    };
    files.retain(|file| LAYERS.contains(&module(file)[0].as_str()));
    let modules: BTreeSet<Module> = files.iter().map(module).collect();
    let mut imports = BTreeMap::new();
    for file in &files {
        let (own, text) = (module(file), std::fs::read_to_string(file).unwrap());
        let used = text.lines().filter_map(|line| {
            let mut path = own.clone();
            for (index, part) in line.strip_prefix("use ")?.split("::").enumerate() {
                match part {
                    "crate" => path.clear(),
                    "super" => drop(path.pop()),
                    _ if modules.contains(&[path.clone(), vec![part.to_owned()]].concat()) => {
                        path.push(part.to_owned())
                    }
                    _ if index == 0 => return None,
                    _ => break,
                }
            }
            assert!(
                !path.is_empty(),
                "{}: `{line}` should name the defining module",
                file.display()
            );
            Some(path)
        });
        imports.insert(own.clone(), used.collect());
    }
    imports
}

#[test]
fn no_layer_uses_a_higher_one() {
    let height = |module: &Module| LAYERS.iter().position(|layer| *layer == module[0]).unwrap();
    for (module, used) in imports() {
        for other in used {
            assert!(
                height(&other) <= height(&module),
                "{module:?} uses {other:?}"
            );
        }
    }
}

#[test]
fn no_imports_run_in_a_circle() {
    let mut left = imports();
    assert!(left.values().map(BTreeSet::len).sum::<usize>() > 300);
    while let Some(free) = left
        .iter()
        .find(|(_, used)| used.iter().all(|other| !left.contains_key(other)))
    {
        left.remove(&free.0.clone());
    }
    while let Some(unused) = left
        .keys()
        .find(|module| left.values().all(|used| !used.contains(*module)))
    {
        left.remove(&unused.clone());
    }
    assert!(left.is_empty(), "{:?}", left.keys());
}
