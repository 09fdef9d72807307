//! The record's expressions as text. This rearranges text, and does no algebra.

use super::record::Term;

/// Names with their primes, whole numbers, and single signs.
pub(super) fn tokens(text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let inside = |c: char| {
            if first.is_ascii_digit() {
                c.is_ascii_digit()
            } else {
                c.is_ascii_alphanumeric() || c == '_' || c == '\''
            }
        };
        let length = if first.is_ascii_alphanumeric() {
            rest.find(|c| !inside(c)).unwrap_or(rest.len())
        } else {
            first.len_utf8()
        };
        tokens.push(&rest[..length]);
        rest = rest[length..].trim_start();
    }
    tokens
}

/// Cuts `text` at each of `separators` that is outside brackets; each later piece keeps its separator.
pub(super) fn split<'a>(text: &'a str, separators: &str) -> Vec<&'a str> {
    let (mut pieces, mut depth, mut start) = (Vec::new(), 0, 0);
    for (at, c) in text.char_indices() {
        depth += i32::from("(<".contains(c)) - i32::from(")>".contains(c));
        if depth == 0 && at > start && separators.contains(c) {
            pieces.push(&text[start..at]);
            start = at;
        }
    }
    pieces.push(&text[start..]);
    pieces
}

/// What is inside the brackets, if they enclose all of `text`.
pub(super) fn bracketed(text: &str) -> Option<&str> {
    text.strip_prefix('(')?
        .strip_suffix(')')
        .filter(|_| split(text, "*/^").len() == 1)
}

/// The factors above and below the line of an unsigned product.
pub(super) fn quotient(text: &str) -> [Vec<&str>; 2] {
    let [mut above, mut below] = [Vec::new(), Vec::new()];
    for piece in split(text, "*/") {
        match piece.strip_prefix('/') {
            None => above.push(piece.trim_start_matches('*')),
            Some(divisor) => {
                match bracketed(divisor).filter(|inner| split(inner, "+-").len() == 1) {
                    Some(product) => below.extend(
                        split(product, "*")
                            .into_iter()
                            .map(|factor| factor.trim_start_matches('*')),
                    ),
                    None => below.push(divisor),
                }
            }
        }
    }
    [above, below]
}

pub(super) fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `k'`, `k'`, `f` as `k'^2*f`.
pub(super) fn product(factors: &[String]) -> String {
    let power = |run: &[String]| {
        if run.len() == 1 {
            run[0].clone()
        } else {
            format!("{}^{}", run[0], run.len())
        }
    };
    if factors.is_empty() {
        "1".to_owned()
    } else {
        factors
            .chunk_by(|a, b| a == b)
            .map(power)
            .collect::<Vec<_>>()
            .join("*")
    }
}

/// With its fraction in front, as papers print it: `eps^2/50` becomes `1/50*eps^2`.
pub(super) fn fraction_first(coefficient: &str) -> String {
    let (sign, size) = coefficient
        .strip_prefix('-')
        .map_or(("", coefficient), |size| ("-", size));
    let [mut above, mut below] = quotient(size);
    let lone_sum = above.len() == 1 && below.len() == 1 && bracketed(above[0]).is_some();
    if lone_sum || !below.first().is_some_and(|first| is_number(first)) {
        return coefficient.to_owned();
    }
    let top = if is_number(above[0]) {
        above.remove(0)
    } else {
        "1"
    };
    let fraction = format!("{sign}{top}/{}", below.remove(0));
    let product = above
        .iter()
        .fold(fraction, |text, factor| format!("{text}*{factor}"));
    match below[..] {
        [] => product,
        _ if top == "1" && above.is_empty() => coefficient.to_owned(),
        [divisor] => format!("{product}/{divisor}"),
        _ => format!("{product}/({})", below.join("*")),
    }
}

pub(super) fn term(Term(coefficient, factors): &Term) -> String {
    match coefficient.as_str() {
        _ if factors.is_empty() => fraction_first(coefficient),
        "1" | "-1" => coefficient.replace('1', &product(factors)),
        _ => format!("{}*{}", fraction_first(coefficient), product(factors)),
    }
}

/// Each term with its sign in front.
pub(super) fn signed_terms(sum: &[Term]) -> Vec<String> {
    let signed = |text: String| {
        text.strip_prefix('-')
            .map_or_else(|| format!("+ {text}"), |size| format!("- {size}"))
    };
    if sum.is_empty() {
        vec!["+ 0".to_owned()]
    } else {
        sum.iter().map(term).map(signed).collect()
    }
}

pub(super) fn sum(terms: &[Term]) -> String {
    let text = signed_terms(terms).join(" ");
    if text.starts_with('+') {
        text[2..].to_owned()
    } else {
        format!("-{}", &text[2..])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fractions_come_first() {
        assert_eq!(
            fraction_first("-24*(1 + nu)/(5*eps^2*(1 - nu))"),
            "-24/5*(1 + nu)/(eps^2*(1 - nu))"
        );
        assert_eq!(fraction_first("eps^2/50"), "1/50*eps^2");
        assert_eq!(fraction_first("(1 - nu)/9"), "(1 - nu)/9");
        assert_eq!(fraction_first("50/eps^4"), "50/eps^4");
    }
}
