//! The names that emitted programs have for those of a model.

use std::collections::HashMap;

use rodsmith_input::tree::Expr;

/// The identifier that a program has for each of a model's names. No two are the same, and none is reserved.
pub(crate) struct Identifiers {
    is_reserved: fn(&str) -> bool,
    known: HashMap<Expr, String>,
}

impl Identifiers {
    pub(crate) fn new(is_reserved: fn(&str) -> bool) -> Self {
        Self {
            is_reserved,
            known: HashMap::new(),
        }
    }

    /// Gives `expr` the identifier `wanted`, with as many underscores after it as make it free.
    pub(crate) fn declare(&mut self, expr: Expr, wanted: &str) -> String {
        let mut identifier = wanted.to_owned();
        while (self.is_reserved)(&identifier)
            || self.known.values().any(|taken| *taken == identifier)
        {
            identifier.push('_');
        }
        self.known.insert(expr, identifier.clone());
        identifier
    }

    pub(crate) fn get(&self, expr: &Expr) -> Option<&str> {
        self.known.get(expr).map(String::as_str)
    }
}

/// Whether `word` is a keyword of Python.
pub(crate) fn is_python_keyword(word: &str) -> bool {
    const KEYWORDS: &str = "False None True and as assert async await break class continue def del elif else except finally for from \
        global if import in is lambda nonlocal not or pass raise return try while with yield";
    KEYWORDS.split(' ').any(|keyword| keyword == word)
}
