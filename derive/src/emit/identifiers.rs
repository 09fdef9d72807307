//! Rust names for users' names.

use std::collections::HashSet;

use proc_macro2::Ident;
use quote::format_ident;

/// Hands out distinct upper-case identifiers. No keyword is upper-case, so `fn` and `self` are safe.
pub(super) struct Identifiers(HashSet<String>);

impl Identifiers {
    pub(super) fn new() -> Self {
        Self(HashSet::from(["MODEL".to_owned()]))
    }

    /// `name` is ASCII and starts with a letter; a prime in it becomes `X`.
    pub(super) fn fresh(&mut self, name: &str) -> Ident {
        let stem = name
            .replacen('\'', "_'", 1)
            .replace('\'', "x")
            .to_ascii_uppercase();
        let mut candidates = (1..).map(|count| {
            if count == 1 {
                stem.clone()
            } else {
                format!("{stem}_{count}")
            }
        });
        format_ident!(
            "{}",
            candidates
                .find(|candidate| self.0.insert(candidate.clone()))
                .expect("there is always another")
        )
    }
}
