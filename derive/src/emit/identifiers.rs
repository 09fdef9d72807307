//! Rust names for users' names.

use std::collections::HashSet;

use proc_macro2::Ident;
use quote::format_ident;

/// What the generated code itself names, and a keyword that `syn` lets pass.
const TAKEN: [&str; 14] = [
    "MODEL",
    "FRAME",
    "FUNCTIONS_OF_Y",
    "VARYING",
    "THEORY",
    "KERNEL",
    "LANES",
    "a",
    "c",
    "i",
    "p",
    "z",
    "out",
    "gen",
];

/// Hands out distinct identifiers.
pub(super) struct Identifiers(HashSet<String>);

impl Identifiers {
    pub(super) fn new() -> Self {
        Self(TAKEN.map(str::to_owned).into())
    }

    /// In upper case.
    pub(super) fn constant(&mut self, name: &str) -> Ident {
        self.fresh(&spelt(name).to_ascii_uppercase())
    }

    /// In lower case.
    pub(super) fn local(&mut self, name: &str) -> Ident {
        self.fresh(&spelt(name).to_ascii_lowercase())
    }

    fn fresh(&mut self, stem: &str) -> Ident {
        let (mut candidate, mut count) = (stem.to_owned(), 1);
        // A keyword does not parse as an identifier.
        while syn::parse_str::<Ident>(&candidate).is_err() || !self.0.insert(candidate.clone()) {
            count += 1;
            candidate = format!("{stem}_{count}");
        }
        format_ident!("{candidate}")
    }
}

/// With `x` for each prime, and only what an identifier may have, so that a free one can be found.
fn spelt(name: &str) -> String {
    let plain = name
        .replacen('\'', "_'", 1)
        .replace('\'', "x")
        .replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    if plain.starts_with(|c: char| c.is_ascii_alphabetic()) {
        plain
    } else {
        format!("s{plain}")
    }
}
