//! Typesetting the record's expressions. This rearranges text, and does no algebra.

use super::record::Term;

#[rustfmt::skip]
const GREEK: [&str; 32] = [
    "alpha", "beta", "gamma", "delta", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi", "pi", "rho", "sigma",
    "tau", "upsilon", "chi", "psi", "omega", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega", "ell",
];
/// A longer quotient is set on the line, where it can be broken.
const LONGEST_FRACTION: usize = 36;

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
fn pieces<'a>(text: &'a str, separators: &str) -> Vec<&'a str> {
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
fn bracketed(text: &str) -> Option<&str> {
    text.strip_prefix('(')?
        .strip_suffix(')')
        .filter(|_| pieces(text, "*/^").len() == 1)
}

/// The factors above and below the line of an unsigned product.
fn quotient(text: &str) -> [Vec<&str>; 2] {
    let [mut above, mut below] = [Vec::new(), Vec::new()];
    for piece in pieces(text, "*/") {
        match piece.strip_prefix('/') {
            None => above.push(piece.trim_start_matches('*')),
            Some(divisor) => {
                match bracketed(divisor).filter(|inner| pieces(inner, "+-").len() == 1) {
                    Some(product) => below.extend(
                        pieces(product, "*")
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

fn is_number(text: &str) -> bool {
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

/// LaTeX that may be broken across lines at any operator outside a short fraction.
pub(super) fn latex(text: &str) -> String {
    let term = |piece: &str| {
        let body = piece.trim_start_matches(['+', '-', '=', '[', ']', ',', ' ']);
        let operator = piece[..piece.len() - body.len()]
            .replace('[', r"\Bigl[")
            .replace(']', r"\Bigr]")
            .replace(',', r",\ \allowbreak");
        operator + &latex_product(body.trim().trim_end_matches('*'))
    };
    pieces(text, "+-=[],")
        .into_iter()
        .map(term)
        .collect::<Vec<_>>()
        .join(" ")
}

fn latex_product(text: &str) -> String {
    let factors = pieces(text, "*/");
    // Everything up to the last division is the coefficient.
    let split: usize = factors[..factors
        .iter()
        .rposition(|piece| piece.starts_with('/'))
        .map_or(0, |last| last + 1)]
        .iter()
        .map(|piece| piece.len())
        .sum();
    let side = |factors: &[&str]| {
        factors
            .iter()
            .map(|factor| latex_power(factor))
            .collect::<Vec<_>>()
            .join(r"\,\penalty900 ")
    };
    let rest = side(&quotient(&text[split..])[0]);
    if split == 0 {
        return rest;
    }
    let [mut above, below] = quotient(&text[..split]);
    if above.len() > 1 && above[0] == "1" {
        above.remove(0);
    }
    let bare = |factors: &[&str]| {
        if let [lone] = factors {
            bracketed(lone).map_or_else(|| side(factors), latex)
        } else {
            side(factors)
        }
    };
    if [&above, &below]
        .iter()
        .all(|factors| factors.concat().len() <= LONGEST_FRACTION)
    {
        format!(
            r"\frac{{{}}}{{{}}}\,\penalty900 {rest}",
            bare(&above),
            bare(&below)
        )
    } else {
        format!(
            r"{}/\allowbreak({})\,\penalty900 {rest}",
            side(&above),
            bare(&below)
        )
    }
}

fn latex_power(text: &str) -> String {
    let parts = pieces(text, "^");
    let base = parts[0];
    let set = if let Some(inner) = bracketed(base) {
        format!("({})", latex(inner))
    } else if let Some(inner) = base
        .strip_prefix('<')
        .and_then(|inner| inner.strip_suffix('>'))
    {
        format!(r"\langle {}\rangle", latex(inner))
    } else if let Some(inner) = base.strip_prefix("sqrt").and_then(bracketed) {
        format!(r"\sqrt{{{}}}", latex(inner))
    } else if is_number(base) {
        base.as_bytes()
            .chunks(12)
            .map(String::from_utf8_lossy)
            .collect::<Vec<_>>()
            .join(r"\allowbreak ")
    } else {
        latex_name(base)
    };
    match parts.get(1) {
        Some(power) if base.ends_with('\'') => format!("({set})^{{{}}}", &power[1..]),
        Some(power) => format!("{set}^{{{}}}", &power[1..]),
        None => set,
    }
}

/// `k0` is k₀, `w_xy` is w,xy, and `delta''` is δ″.
fn latex_name(text: &str) -> String {
    let name = text.trim_end_matches('\'');
    let (stem, suffix) = name.split_once('_').unwrap_or((name, ""));
    let letters = stem.trim_end_matches(|c: char| c.is_ascii_digit());
    let symbol = match letters {
        "eps" => r"\varepsilon".to_owned(),
        "phi" => r"\varphi".to_owned(),
        _ if GREEK.contains(&letters) => format!(r"\{letters}"),
        _ if letters.len() <= 1 => letters.to_owned(),
        _ => format!(r"\mathrm{{{letters}}}"),
    };
    let comma = if !suffix.is_empty()
        && (letters != stem || suffix.chars().all(|c| c == 'x' || c == 'y'))
    {
        ","
    } else {
        ""
    };
    let index = format!(
        "{}{comma}{}",
        &stem[letters.len()..],
        suffix.replace('_', r"\_")
    );
    let primes = &text[name.len()..];
    if index.is_empty() {
        format!("{symbol}{primes}")
    } else {
        format!("{symbol}_{{{index}}}{primes}")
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

    #[test]
    fn latex_keeps_the_structure() {
        let plain = |text: &str| latex(text).replace(r"\,\penalty900", "").replace(' ', "");
        assert_eq!(plain("- (1 - nu)/9*k'^2"), r"-\frac{1-\nu}{9}(k')^{2}");
        assert_eq!(
            plain("a/(1 - b)^2 + 3/(2*(1 + k0))*w_xx"),
            r"\frac{a}{(1-b)^{2}}+\frac{3}{2(1+k_{0})}w_{,xx}"
        );
        assert_eq!(
            plain("<delta^2> = (a + b)*(c + d)"),
            r"\langle\delta^{2}\rangle=(a+b)(c+d)"
        );
    }
}
