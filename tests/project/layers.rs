//! Each layer of the runtime uses only those below it, and in no crate do files import each other in
//! a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

const LAYERS: [&str; 12] = [
    "error",
    "number",
    "wording",
    "math",
    "numerics",
    "model",
    "elements",
    "solver",
    "setup",
    "results",
    "analyses",
    "presentation",
];

/// A module's path. That of a crate's root is empty.
type Module = Vec<String>;
type Imports = BTreeMap<Module, BTreeSet<Module>>;

fn sources(folder: &Path, ending: &str, found: &mut Vec<PathBuf>) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.file_stem().unwrap() == "tests" {
            continue;
        }
        if path.is_dir() {
            sources(&path, ending, found);
        } else if path
            .extension()
            .is_some_and(|extension| extension == ending)
        {
            found.push(path);
        }
    }
}

/// The text of each module in a folder, without its comments and tests.
fn modules(folder: &str, ending: &str) -> BTreeMap<Module, String> {
    let (root, mut files) = (
        Path::new(env!("CARGO_MANIFEST_DIR")).join(folder),
        Vec::new(),
    );
    sources(&root, ending, &mut files);
    let read = |file: &PathBuf| {
        let path = file.strip_prefix(&root).unwrap().with_extension("");
        let parts = path.iter().map(|part| part.to_str().unwrap().to_owned());
        let module = parts.filter(|part| !["mod", "lib", "main"].contains(&part.as_str()));
        let text = std::fs::read_to_string(file).unwrap();
        let code = text
            .split("#[cfg(test)]\nmod tests {")
            .next()
            .unwrap()
            .lines();
        let code: Vec<&str> = code.filter(|line| !line.trim().starts_with("//")).collect();
        (module.collect(), code.join("\n"))
    };
    files.iter().map(read).collect()
}

/// The modules that each one names in a path, whether in a `use` line or in its code.
fn rust_imports(folder: &str) -> Imports {
    let modules = modules(folder, "rs");
    let child = |parent: &Module, name: &str| [parent.clone(), vec![name.to_owned()]].concat();
    let mut imports = Imports::new();
    for (importer, text) in &modules {
        let used = imports.entry(importer.clone()).or_default();
        // A path with a `#` in it is in code that the deriver writes, and not in its own.
        let text = text.replace("super::#", "");
        let words = text.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == ':'));
        for path in words.filter(|word| word.contains("::")) {
            let mut module = importer.clone();
            for part in path.split("::") {
                match part {
                    "crate" => module.clear(),
                    "super" => drop(module.pop()),
                    "self" => {}
                    _ if modules.contains_key(&child(&module, part)) => {
                        module.push(part.to_owned())
                    }
                    _ => break,
                }
            }
            if module != *importer {
                used.insert(module);
            }
        }
    }
    imports
}

fn python_imports() -> Imports {
    let used = |text: &String| {
        let relative = text
            .lines()
            .filter_map(|line| line.trim().strip_prefix("from ."));
        let names = relative.flat_map(|rest| match rest.strip_prefix(" import ") {
            Some(siblings) => siblings.split(", ").collect(),
            None => vec![rest.split(' ').next().unwrap()],
        });
        names.map(|name| vec![name.to_owned()]).collect()
    };
    let modules = modules("python/rodsmith", "py");
    modules
        .iter()
        .map(|(module, text)| (module.clone(), used(text)))
        .collect()
}

/// The modules that are in a circle of imports, or between two circles.
fn in_circles(mut left: Imports) -> Vec<Module> {
    loop {
        let is_outside = |(module, used): &(&Module, &BTreeSet<Module>)| {
            used.iter().all(|other| !left.contains_key(other))
                || left.values().all(|others| !others.contains(*module))
        };
        let Some(outside) = left
            .iter()
            .find(is_outside)
            .map(|(module, _)| module.clone())
        else {
            return left.into_keys().collect();
        };
        left.remove(&outside);
    }
}

#[test]
fn no_layer_uses_a_higher_one() {
    let height = |module: &Module| {
        LAYERS
            .iter()
            .position(|layer| module.first().is_some_and(|first| first == layer))
    };
    for (module, used) in rust_imports("runtime/src") {
        let Some(level) = height(&module) else {
            assert!(
                module.is_empty() || module == ["generated"],
                "{module:?} is in no layer"
            );
            continue;
        };
        for other in used {
            assert!(
                height(&other).is_some_and(|other| other <= level),
                "{module:?} uses {other:?}"
            );
        }
    }
}

#[test]
fn no_imports_run_in_a_circle() {
    let folders = [
        "runtime/src",
        "derive/src",
        "input/src",
        "python/src",
        "src/command",
        "src/own",
    ];
    for imports in folders
        .map(rust_imports)
        .into_iter()
        .chain([python_imports()])
    {
        // A reader that found no imports would find no circles either.
        assert!(imports.values().map(BTreeSet::len).sum::<usize>() > imports.len());
        assert_eq!(in_circles(imports), Vec::<Module>::new());
    }
}

#[test]
fn a_circle_is_found() {
    let mut imports = rust_imports("input/src");
    let [error, source] = ["error", "source"].map(|name| vec![name.to_owned()]);
    imports.get_mut(&source).unwrap().insert(error.clone());
    assert_eq!(in_circles(imports), [error, source]);
}
