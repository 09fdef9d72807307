//! What several test files share.
#![allow(dead_code)]

use rodsmith_derive::{Derivation, Error};

/// The paper's model, kept apart from the shipped file so that users can edit that one.
pub(crate) const MODEL: &str = r#"theory = "fvk"
fields = ["v", "k", "f"]

[shapes]
delta = "(y/eps)^2/2 - 1/24"
psi = "30*(y/eps)^4 - 15*(y/eps)^2 + 15/8"

[ansatz]
w = "v + eps*k*delta"
phi = "f*psi"
"#;
pub(crate) const DELTA: &str = "(y/eps)^2/2 - 1/24";
pub(crate) const PSI: &str = "\"30*(y/eps)^4 - 15*(y/eps)^2 + 15/8\"";
/// The theory of that model, in one file.
pub(crate) const THEORY: &str = include_str!("../release-6c509df/theories/fvk.toml");

/// `text` with its first `old` replaced.
#[track_caller]
pub(crate) fn edited(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "no `{old}` to replace");
    text.replacen(old, new, 1)
}

/// Derives `model.toml`, with `theory.toml` beside it.
pub(crate) fn derive_with(model: impl AsRef<[u8]>, theory: &str) -> Result<Derivation, Error> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("model.toml"), model).unwrap();
    std::fs::write(folder.path().join("theory.toml"), theory).unwrap();
    rodsmith_derive::derive(folder.path().join("model.toml"))
}

pub(crate) fn derive(model: impl AsRef<[u8]>) -> Result<Derivation, Error> {
    derive_with(model, THEORY)
}
