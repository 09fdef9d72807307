//! Expressions as LaTeX, in pieces between which a line may break.

use super::math::{bracketed, is_number, quotient, split};

#[rustfmt::skip]
const GREEK: [&str; 32] = [
    "alpha", "beta", "gamma", "delta", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi", "pi", "rho", "sigma",
    "tau", "upsilon", "chi", "psi", "omega", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega", "ell",
];
/// The functions that LaTeX has a command for.
const OPERATORS: [&str; 10] = [
    "sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "log", "min", "max",
];

/// The built-in loads, as an author would write them.
const LOADS: [(&str, &str); 6] = [
    ("force", "F_z"),
    ("axial", "F_x"),
    ("lateral", "F_y"),
    ("moment", "M_y"),
    ("torque", "M_x"),
    ("pressure", "p_z"),
];
/// A quotient wider than this, in points, is set on the line, where it can be broken.
const WIDEST_FRACTION: f64 = 90.0;
/// A number is cut after so many digits.
const DIGITS: usize = 9;

/// A part of an expression that is never broken across lines.
pub(super) struct Piece {
    pub latex: String,
    /// Its width in points in a 10 pt font. The estimate errs on the wide side.
    pub width: f64,
    /// Whether it starts a term, where a break reads best.
    starts_term: bool,
}

/// The pieces of an expression.
pub(super) fn pieces(text: &str) -> Vec<Piece> {
    let mut all = Vec::new();
    for term in split(text, "+-=[],") {
        let body = term.trim_start_matches(['+', '-', '=', '[', ']', ',', ' ']);
        let signs = term[..term.len() - body.len()].replace(' ', "");
        let mut own = product(body.trim().trim_end_matches('*'));
        let latex = signs.replace('[', r"\Bigl[").replace(']', r"\Bigr]");
        let is_attached = signs.starts_with([']', ',', '[']) && !all.is_empty();
        if is_attached {
            let (closing, rest) = latex.split_at(if signs.starts_with(',') {
                1
            } else {
                r"\Bigl[".len()
            });
            append(&mut all, closing, 6.0);
            prepend(&mut own, rest, 13.0 * (signs.len() - 1) as f64);
        } else {
            prepend(&mut own, &latex, 13.0 * signs.len() as f64);
        }
        own.iter_mut()
            .take(1)
            .for_each(|first| first.starts_term = true);
        all.extend(own);
    }
    all
}

/// The pieces in lines of at most `width`. A term is broken only if no line can hold it.
pub(super) fn lines(pieces: &[Piece], width: f64) -> Vec<String> {
    let (mut lines, mut used): (Vec<String>, f64) = (Vec::new(), f64::INFINITY);
    for term in pieces.chunk_by(|_, next| !next.starts_term) {
        let whole: f64 = term.iter().map(|piece| piece.width).sum();
        for (index, piece) in term.iter().enumerate() {
            let wanted = if index == 0 && whole <= width {
                whole
            } else {
                piece.width
            };
            match lines.last_mut().filter(|_| used + wanted <= width) {
                Some(line) => *line += &format!(" {}", piece.latex),
                None => {
                    lines.push(piece.latex.clone());
                    used = 0.0;
                }
            }
            used += piece.width;
        }
    }
    lines
}

fn piece(latex: String, width: f64) -> Vec<Piece> {
    vec![Piece {
        latex,
        width,
        starts_term: false,
    }]
}

fn prepend(pieces: &mut Vec<Piece>, latex: &str, width: f64) {
    match pieces.first_mut() {
        _ if latex.is_empty() => {}
        Some(first) => {
            first.latex = format!(
                "{latex}{}{}",
                if latex.ends_with(['+', '-', '=', 'e']) {
                    " "
                } else {
                    ""
                },
                first.latex
            );
            first.width += width;
        }
        None => pieces.extend(piece(latex.to_owned(), width)),
    }
}

fn append(pieces: &mut [Piece], latex: &str, width: f64) {
    if let Some(last) = pieces.last_mut() {
        last.latex += latex;
        last.width += width;
    }
}

fn enclosed(opening: &str, mut pieces: Vec<Piece>, closing: &str) -> Vec<Piece> {
    prepend(&mut pieces, opening, 4.5);
    append(&mut pieces, closing, 4.5);
    pieces
        .iter_mut()
        .for_each(|piece| piece.starts_term = false);
    pieces
}

fn joined(pieces: &[Piece]) -> (String, f64) {
    (
        lines(pieces, f64::MAX).concat(),
        pieces.iter().map(|piece| piece.width).sum(),
    )
}

fn product(text: &str) -> Vec<Piece> {
    if text.is_empty() {
        return Vec::new();
    }
    let factors = split(text, "*/");
    // Everything up to the last division is the coefficient.
    let end = factors
        .iter()
        .rposition(|factor| factor.starts_with('/'))
        .map_or(0, |last| last + 1);
    let (coefficient, rest) = text.split_at(factors[..end].iter().map(|factor| factor.len()).sum());
    let side = |factors: &[&str]| {
        factors
            .iter()
            .filter(|factor| !factor.is_empty())
            .flat_map(|factor| power(factor))
            .collect::<Vec<_>>()
    };
    let rest = side(&quotient(rest)[0]);
    if coefficient.is_empty() {
        return rest;
    }
    let [mut above, below] = quotient(coefficient);
    if above.len() > 1 && above[0] == "1" {
        above.remove(0);
    }
    let bare = |factors: &[&str]| match factors {
        [lone] => bracketed(lone).map_or_else(|| side(factors), pieces),
        _ => side(factors),
    };
    let [(top, first), (bottom, second)] = [&above, &below].map(|factors| joined(&bare(factors)));
    let mut all = if first.max(second) <= WIDEST_FRACTION {
        piece(
            format!(r"\frac{{{top}}}{{{bottom}}}"),
            first.max(second) + 4.0,
        )
    } else {
        let mut all = side(&above);
        append(&mut all, "/", 5.0);
        all.extend(enclosed("(", bare(&below), ")"));
        all
    };
    all.extend(rest);
    all
}

fn power(text: &str) -> Vec<Piece> {
    let parts = split(text, "^");
    let base = parts[0];
    let call = base
        .find('(')
        .filter(|&open| open > 0)
        .and_then(|open| Some((&base[..open], bracketed(&base[open..])?)));
    let mut set = if let Some(inner) = bracketed(base) {
        enclosed("(", pieces(inner), ")")
    } else if let Some(inner) = base
        .strip_prefix('<')
        .and_then(|inner| inner.strip_suffix('>'))
    {
        enclosed(r"\langle", pieces(inner), r"\rangle")
    } else if let Some(("sqrt", inner)) = call {
        let (inner, width) = joined(&pieces(inner));
        piece(format!(r"\sqrt{{{inner}}}"), width + 10.0)
    } else if let Some((function, inner)) = call {
        let mut own = enclosed("(", pieces(inner), ")");
        let name = if OPERATORS.contains(&function) {
            format!(r"\{function}")
        } else {
            latex_name(function)
        };
        prepend(&mut own, &name, 5.0 + name_width(function));
        own
    } else if is_number(base) {
        let chunks = base.as_bytes().chunks(DIGITS).map(String::from_utf8_lossy);
        chunks
            .flat_map(|digits| piece(digits.to_string(), 5.0 * digits.len() as f64))
            .collect()
    } else {
        let load = LOADS.iter().find(|(name, _)| *name == base);
        load.map_or_else(
            || piece(latex_name(base), name_width(base)),
            |(_, symbol)| piece((*symbol).to_owned(), 15.0),
        )
    };
    if let Some(exponent) = parts.get(1) {
        if base.ends_with('\'') {
            set = enclosed("(", set, ")");
        }
        append(
            &mut set,
            &format!("^{{{}}}", &exponent[1..]),
            4.5 * (exponent.len() - 1) as f64,
        );
    }
    set
}

fn name_width(name: &str) -> f64 {
    let letters = name
        .find(|c: char| !c.is_ascii_alphabetic())
        .unwrap_or(name.len());
    let (stem, index) = name.split_at(letters);
    let letter = |c: char| {
        if c.is_uppercase() || "mw".contains(c) {
            9.0
        } else {
            5.8
        }
    };
    let is_greek = GREEK.contains(&stem) || ["eps", "phi"].contains(&stem);
    let stem: f64 = if is_greek {
        7.0
    } else {
        stem.chars().map(letter).sum()
    };
    stem + index
        .chars()
        .map(|c| if "'_".contains(c) { 2.8 } else { 4.6 })
        .sum::<f64>()
        + 0.5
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
    fn latex_keeps_the_structure() {
        let plain = |text: &str| joined(&pieces(text)).0.replace(' ', "");
        assert_eq!(plain("- (1 - nu)/9*k'^2"), r"-\frac{1-\nu}{9}(k')^{2}");
        assert_eq!(
            plain("a/(1 - b)^2 + 3/(2*(1 + k0))*w_xx"),
            r"\frac{a}{(1-b)^{2}}+\frac{3}{2(1+k_{0})}w_{,xx}"
        );
        assert_eq!(
            plain("<delta^2> = (a + b)*(c + d)"),
            r"\langle\delta^{2}\rangle=(a+b)(c+d)"
        );
        assert_eq!(plain("force*sin(theta)^2"), r"F_z\sin(\theta)^{2}");
    }
}
