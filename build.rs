//! Derives every model in `models/`, and those that `RODSMITH_MODELS` names. It also gathers the sources that
//! `src/own` needs to build a model file later.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use rodsmith_derive::Builder;

fn main() -> io::Result<()> {
    let builder = Builder::new()
        .models("models")
        .models_from_env("RODSMITH_MODELS");
    // These came after the first releases, so a user's model of the same name wins.
    let later = ["deep", "deep-tape", "koiter", "koiter-tape"].into_iter();
    let builder = later.fold(builder, |builder, name| {
        builder.giving_way(format!("models/{name}.toml"))
    });
    if cfg!(feature = "derive") {
        builder.build()
    } else {
        builder.reuse("generated").build()
    }
    println!(
        "cargo::rustc-env=RODSMITH_TARGET={}",
        env::var("TARGET").expect("Cargo sets it")
    );
    pack_sources()
}

/// Writes each source's path and text into `OUT_DIR/sources`. None of them is Symbolica's.
fn pack_sources() -> io::Result<()> {
    let folder = |variable| PathBuf::from(env::var_os(variable).expect("Cargo sets it"));
    let [derive, input] = rodsmith_derive::FOLDERS.map(PathBuf::from);
    let runtime = folder("DEP_RODSMITH_RUNTIME_FOLDER");
    let mut sources: Vec<(String, PathBuf)> = Vec::new();
    for (prefix, published, names) in [
        (
            "",
            PathBuf::new(),
            &[
                "Cargo.toml",
                "Cargo.lock",
                "NOTICES",
                "src",
                "benches/solver.rs",
            ][..],
        ),
        (
            "derive/",
            derive,
            &["Cargo.toml", "src", "theories", "benches"],
        ),
        ("input/", input, &["Cargo.toml", "src"]),
        ("runtime/", runtime, &["Cargo.toml", "build.rs", "src"]),
    ] {
        // A checkout has all the crates in it. Published crates are each in a folder of their own.
        let root = if Path::new(prefix).is_dir() {
            prefix.into()
        } else {
            published
        };
        sources.extend(
            names
                .iter()
                .map(|name| (format!("{prefix}{name}"), root.join(name))),
        );
    }
    if Path::new("python/src").is_dir() {
        sources.push(("python/src".to_owned(), "python/src".into()));
    }
    let mut packed = Vec::new();
    for (name, path) in sources {
        println!("cargo::rerun-if-changed={}", path.display());
        pack(&path, &name, &mut packed)?;
    }
    // Compressing takes a second, which an edit to a model need not wait for.
    let [plain, compressed] = ["sources.plain", "sources"].map(|name| folder("OUT_DIR").join(name));
    if fs::read(&plain).ok().as_ref() != Some(&packed) {
        fs::write(&plain, "")?;
        fs::write(
            compressed,
            miniz_oxide::deflate::compress_to_vec(&packed, 2),
        )?;
        fs::write(plain, packed)?;
    }
    Ok(())
}

/// Adds a file, or all those in a folder, under the given `name`.
fn pack(path: &Path, name: &str, packed: &mut Vec<u8>) -> io::Result<()> {
    if path.is_file() {
        packed.extend_from_slice(&[name.as_bytes(), &fs::read(path)?, &[]].join(&0));
        return Ok(());
    }
    let entries =
        fs::read_dir(path)?.map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()));
    let mut entries = entries.collect::<io::Result<Vec<String>>>()?;
    entries.sort();
    // A hidden file is an editor's or the system's, and may not be text.
    for entry in entries.iter().filter(|name| !name.starts_with('.')) {
        pack(&path.join(entry), &format!("{name}/{entry}"), packed)?;
    }
    Ok(())
}
