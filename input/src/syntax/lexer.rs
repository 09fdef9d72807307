//! Characters to tokens, including the ones that come with text pasted from a paper.

use super::tree::{Operation, Relation, Sign};
use crate::error::Result;
use crate::limits::MAX_DIGITS;
use crate::source::Span;
use crate::table::Text;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Number {
        digits: String,
        exponent: i64,
    },
    Name(String),
    Sign(Sign),
    Operation(Operation),
    Caret,
    /// The `²` of `y²`.
    Superscript {
        negative: bool,
        digits: String,
    },
    Primes(usize),
    Open,
    Close,
    Comma,
    Relation(Relation),
    End,
}

#[rustfmt::skip]
const LETTERS: [(&str, &str); 36] = [
    ("α", "alpha"), ("β", "beta"), ("γ", "gamma"), ("δ", "delta"), ("εϵ", "eps"), ("ζ", "zeta"),
    ("η", "eta"), ("θϑ", "theta"), ("ι", "iota"), ("κϰ", "kappa"), ("λ", "lambda"), ("μµ", "mu"),
    ("ν", "nu"), ("ξ", "xi"), ("π", "pi"), ("ρϱ", "rho"), ("σ", "sigma"), ("τ", "tau"),
    ("υ", "upsilon"), ("φϕ", "phi"), ("χ", "chi"), ("ψ", "psi"), ("ω", "omega"), ("Γ", "Gamma"),
    ("Δ", "Delta"), ("Θ", "Theta"), ("Λ", "Lambda"), ("Ξ", "Xi"), ("Π", "Pi"), ("Σ", "Sigma"),
    ("Φ", "Phi"), ("Ψ", "Psi"), ("Ω", "Omega"), ("ℓ", "ell"), ("ℎ", "h"), ("ɛ", "eps"),
];

fn letter(c: char) -> Option<&'static str> {
    LETTERS
        .iter()
        .find(|(forms, _)| forms.contains(c))
        .map(|(_, name)| *name)
}

fn digit_in(digits: &str, c: char) -> Option<char> {
    digits
        .chars()
        .zip('0'..='9')
        .find(|(form, _)| *form == c)
        .map(|(_, digit)| digit)
}

/// The ASCII spelling of the name that `text` starts with, and the bytes it takes there.
fn name(text: &str) -> Option<(String, usize)> {
    let (mut name, mut length) = (String::new(), 0);
    for c in text.chars() {
        let inner = !name.is_empty();
        match (letter(c), digit_in("₀₁₂₃₄₅₆₇₈₉", c)) {
            (Some(spelling), _) => name.push_str(spelling),
            (_, Some(digit)) if inner => name.push(digit),
            _ if c.is_ascii_alphabetic() || (inner && (c.is_ascii_digit() || c == '_')) => {
                name.push(c)
            }
            _ => break,
        }
        length += c.len_utf8();
    }
    (length > 0).then_some((name, length))
}

/// A declared name in its ASCII spelling: `ε` is `eps`, and `k₀` is `k0`.
pub fn canonical_name(text: &Text) -> Result<String> {
    match name(&text.value) {
        Some((name, length)) if length == text.value.len() => Ok(name),
        _ => Err(text.span.error(
            format!("`{}` is not a name", text.value.escape_debug()),
            "start with a Latin or Greek letter, and go on with letters, digits or `_`",
        )),
    }
}

fn leading_digits(text: &str) -> &str {
    &text[..text
        .find(|c: char| !c.is_ascii_digit())
        .unwrap_or(text.len())]
}

/// The decimal that `text` starts with; no token if it is beyond the limit.
fn number(text: &str) -> (Option<Token>, usize) {
    let whole = leading_digits(text);
    let fraction = text[whole.len()..].strip_prefix('.').map(leading_digits);
    let mut length = whole.len() + fraction.map_or(0, |digits| 1 + digits.len());
    let digits = format!("{whole}{}", fraction.unwrap_or(""));
    let mut power = Some(0);
    if let Some(signed) = text[length..].strip_prefix(['e', 'E']) {
        let unsigned = signed.strip_prefix(['+', '-', '−']).unwrap_or(signed);
        let size = leading_digits(unsigned);
        if !size.is_empty() {
            length += 1 + signed.len() - unsigned.len() + size.len();
            let sign = if signed.starts_with(['-', '−']) {
                -1
            } else {
                1
            };
            power = size
                .parse::<i64>()
                .ok()
                .filter(|&size| size <= MAX_DIGITS as i64)
                .map(|size| sign * size);
        }
    }
    let shift = (digits.len() - whole.len()) as i64;
    let fits = digits.len() <= MAX_DIGITS;
    (
        power.filter(|_| fits).map(|power| Token::Number {
            digits,
            exponent: power - shift,
        }),
        length,
    )
}

fn superscript(text: &str) -> Option<(Token, usize)> {
    let unsigned = text.strip_prefix('⁻').unwrap_or(text);
    let digits: String = unsigned
        .chars()
        .map_while(|c| digit_in("⁰¹²³⁴⁵⁶⁷⁸⁹", c))
        .collect();
    let sign = text.len() - unsigned.len();
    let length = sign
        + unsigned
            .chars()
            .take(digits.len())
            .map(char::len_utf8)
            .sum::<usize>();
    (!digits.is_empty()).then_some((
        Token::Superscript {
            negative: sign > 0,
            digits,
        },
        length,
    ))
}

fn symbol(text: &str, first: char) -> Option<(Token, usize)> {
    let pair = match text.get(..2) {
        Some("**") => Some(Token::Caret),
        Some("<=") => Some(Token::Relation(Relation::AtMost)),
        Some(">=") => Some(Token::Relation(Relation::AtLeast)),
        _ => None,
    };
    if let Some(token) = pair {
        return Some((token, 2));
    }
    let token = match first {
        '+' => Token::Sign(Sign::Plus),
        '-' | '−' | '–' | '‐' | '‑' => Token::Sign(Sign::Minus),
        '±' => Token::Sign(Sign::Both),
        '*' | '·' | '⋅' | '×' | '∗' | '∙' => Token::Operation(Operation::Multiply),
        '/' | '÷' | '∕' | '⁄' => Token::Operation(Operation::Divide),
        '^' => Token::Caret,
        '\'' | '′' | '’' => Token::Primes(1),
        '″' => Token::Primes(2),
        '‴' => Token::Primes(3),
        '(' => Token::Open,
        ')' => Token::Close,
        ',' => Token::Comma,
        '<' => Token::Relation(Relation::Less),
        '≤' => Token::Relation(Relation::AtMost),
        '=' => Token::Relation(Relation::Equal),
        '≥' => Token::Relation(Relation::AtLeast),
        '>' => Token::Relation(Relation::Greater),
        _ => return None,
    };
    Some((token, first.len_utf8()))
}

/// The tokens of `text`, closed by [`Token::End`].
pub(super) fn tokens(text: &Text) -> Result<Vec<(Token, Span)>> {
    let mut tokens = Vec::new();
    let mut at = 0;
    while let Some(first) = text.value[at..].chars().next() {
        let rest = &text.value[at..];
        if first.is_whitespace() || first == '\u{200b}' {
            at += first.len_utf8();
            continue;
        }
        let (token, length) = if rest
            .strip_prefix('.')
            .unwrap_or(rest)
            .starts_with(|c: char| c.is_ascii_digit())
        {
            let (token, length) = number(rest);
            let too_long = || {
                let cause = format!("this number is beyond the limit of {MAX_DIGITS} digits");
                text.locate(at..at + length).error(cause, "shorten it")
            };
            (token.ok_or_else(too_long)?, length)
        } else {
            let word = name(rest).map(|(name, length)| (Token::Name(name), length));
            word.or_else(|| superscript(rest))
                .or_else(|| symbol(rest, first))
                .ok_or_else(|| {
                    text.locate(at..at + first.len_utf8()).error(
                        format!("`{}` has no meaning in an expression", first.escape_debug()),
                        if first == '\\' {
                            "drop the backslash, as in nu or eps"
                        } else {
                            "use numbers, names, round brackets and + - * / ^"
                        },
                    )
                })?
        };
        tokens.push((token, text.locate(at..at + length)));
        at += length;
    }
    tokens.push((Token::End, text.locate(at..at)));
    Ok(tokens)
}
