//! What a build does on disk.
#![cfg(feature = "symbolica")]

mod common;

use std::fs;

use common::{DELTA, MODEL, THEORY, edited};
use rodsmith_derive::Builder;
use rodsmith_input::files::digest;

#[test]
fn only_what_changed_is_derived_again() {
    let (models, out) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let write = |name: &str, text: &str| fs::write(models.path().join(name), text).unwrap();
    write("a.toml", MODEL);
    write("b.toml", &edited(MODEL, "\"fvk\"", "\"own.toml\""));
    write("own.toml", THEORY);
    // Derives, reports which models' code was written, and then marks all of it as old.
    let build = || {
        Builder::new()
            .models(models.path())
            .build_into(out.path())
            .unwrap();
        let written = |name: &&str| {
            let code = out.path().join(format!("models/{name}.rs"));
            fs::read(&code).is_ok_and(|bytes| bytes != b"old") && fs::write(&code, "old").is_ok()
        };
        ["a", "b", "c", "own"]
            .into_iter()
            .filter(written)
            .collect::<String>()
    };
    assert_eq!([build(), build()], ["ab", ""]);
    write("a.toml", &edited(MODEL, DELTA, "y^2"));
    assert_eq!(build(), "a");
    write("own.toml", &edited(THEORY, "default = 20", "default = 30"));
    assert_eq!(build(), "b");
    write("c.toml", MODEL);
    fs::remove_file(models.path().join("a.toml")).unwrap();
    assert_eq!(build(), "c");
    assert!(
        !fs::read_to_string(out.path().join("models.rs"))
            .unwrap()
            .contains("models/a.rs")
    );
}

#[test]
fn committed_code_is_reused_only_while_its_hash_matches() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let reuse = |model: &str| {
        Builder::new()
            .models(path(model))
            .reuse(path("first/models"))
            .build_into(path("second"))
    };
    fs::write(path("a.toml"), MODEL).unwrap();
    Builder::new()
        .models(path("a.toml"))
        .build_into(path("first"))
        .unwrap();
    reuse("a.toml").unwrap();
    assert_eq!(
        fs::read(path("first/models/a.rs")).unwrap(),
        fs::read(path("second/models/a.rs")).unwrap()
    );

    fs::write(path("a.toml"), edited(MODEL, DELTA, "y^2")).unwrap();
    assert!(
        reuse("a.toml")
            .unwrap_err()
            .cause()
            .contains("no longer matches")
    );
    fs::write(path("b.toml"), MODEL).unwrap();
    assert!(
        reuse("b.toml")
            .unwrap_err()
            .cause()
            .contains("no committed code")
    );
}

#[test]
fn committed_code_from_another_version_of_the_deriver_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let builder = || Builder::new().models(path("a.toml"));
    let model = edited(MODEL, "\"fvk\"", "\"theory.toml\"");
    fs::write(path("a.toml"), &model).unwrap();
    fs::write(path("theory.toml"), THEORY).unwrap();
    builder().build_into(path("first")).unwrap();

    let hash = |version: &str| digest(&[version, "a", &model, THEORY].join("\0"));
    let code = fs::read_to_string(path("first/models/a.rs")).unwrap();
    let older = edited(&code, &hash(env!("CARGO_PKG_VERSION")), &hash("0.0.1"));
    fs::write(path("first/models/a.rs"), older).unwrap();
    let reused = builder()
        .reuse(path("first/models"))
        .build_into(path("second"));
    assert!(
        reused
            .unwrap_err()
            .cause()
            .contains("the deriver's version")
    );
}

#[test]
fn two_models_of_one_name_and_missing_folders_are_refused() {
    let folders = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let [first, second] = folders.each_ref().map(|folder| folder.path());
    [first, second]
        .iter()
        .for_each(|folder| fs::write(folder.join("a.toml"), MODEL).unwrap());
    let build = |other| {
        Builder::new()
            .models(first)
            .models(other)
            .build_into(first.join("out"))
    };
    assert!(
        build(second.to_owned())
            .unwrap_err()
            .cause()
            .contains("already comes from")
    );
    assert!(
        build(first.join("nowhere"))
            .unwrap_err()
            .cause()
            .contains("cannot read")
    );
    build(first.join("a.toml")).unwrap();
}
