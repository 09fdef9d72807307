//! Expressions on one line with infix operators, as model files, Python and C all write them.

use std::collections::HashMap;

use super::tree::Expr;

/// What differs from one language to another.
pub(crate) trait Notation {
    /// A number, a name, a call or a mean; `None` for anything else. It must bind as tightly as a name.
    fn leaf(&self, expr: &Expr) -> Option<String>;

    /// A power of a `base` that binds as tightly as a name.
    fn power(&self, base: &str, exponent: usize) -> String;

    /// The sign of a product, and that of a quotient.
    fn operators(&self) -> [&'static str; 2] {
        ["*", "/"]
    }
}

pub(crate) fn infix(expr: &Expr, notation: &dyn Notation) -> String {
    let [times, over] = notation.operators();
    match expr {
        Expr::Sum(terms) => {
            let later = terms[1..].iter().map(|term| signed(term, notation));
            [infix(&terms[0], notation)]
                .into_iter()
                .chain(later)
                .collect::<Vec<_>>()
                .join(" ")
        }
        Expr::Negative(size) => format!("-{}", as_term(size, notation)),
        Expr::Product(above, below) => {
            // Operators bind from the left, so a first factor that is a quotient needs no brackets.
            let factor = |(place, part): (usize, &Expr)| {
                if place == 0 {
                    as_term(part, notation)
                } else {
                    as_factor(part, notation)
                }
            };
            let top: Vec<String> = above.iter().enumerate().map(factor).collect();
            let top = if top.is_empty() {
                infix(&Expr::ONE, notation)
            } else {
                top.join(times)
            };
            let bottom: Vec<String> = below
                .iter()
                .map(|divisor| as_factor(divisor, notation))
                .collect();
            match &bottom[..] {
                [] => top,
                [only] => format!("{top}{over}{only}"),
                many => format!("{top}{over}({})", many.join(times)),
            }
        }
        Expr::Power(base, exponent) => {
            let base = notation
                .leaf(base)
                .unwrap_or_else(|| format!("({})", infix(base, notation)));
            notation.power(&base, *exponent)
        }
        leaf => notation.leaf(leaf).expect("all else is a leaf"),
    }
}

/// A term with its sign in front, as in `+ a*b`.
pub(crate) fn signed(term: &Expr, notation: &dyn Notation) -> String {
    let (is_negative, size) = term.sign_and_size();
    format!(
        "{} {}",
        if is_negative { '-' } else { '+' },
        as_term(size, notation)
    )
}

fn as_term(expr: &Expr, notation: &dyn Notation) -> String {
    match expr {
        Expr::Sum(_) | Expr::Negative(_) => format!("({})", infix(expr, notation)),
        _ => infix(expr, notation),
    }
}

fn as_factor(expr: &Expr, notation: &dyn Notation) -> String {
    match expr {
        Expr::Product(..) => format!("({})", infix(expr, notation)),
        _ => as_term(expr, notation),
    }
}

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
