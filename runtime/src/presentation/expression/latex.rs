//! Expressions as LaTeX, in pieces between which a line may break.

use rodsmith_input::functions::Function;
use rodsmith_input::tree::{Atom, Expr};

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
/// The width of a sign with the space around it, in points.
pub(crate) const SIGN: f64 = 13.0;
/// A number is cut after so many digits.
const DIGITS: usize = 9;

/// A part of an expression that is never broken across lines.
pub(crate) struct Piece {
    pub latex: String,
    /// Its width in points in a 10 pt font. The estimate errs on the wide side.
    pub width: f64,
    /// Whether it starts a term, where a break reads best.
    pub starts_term: bool,
}

/// The pieces of an expression.
pub(crate) fn pieces(expr: &Expr) -> Vec<Piece> {
    match expr {
        Expr::Sum(terms) => sum(terms),
        other => sum(std::slice::from_ref(other)),
    }
}

/// The pieces of a sum of `terms`.
pub(crate) fn sum(terms: &[Expr]) -> Vec<Piece> {
    let mut all = Vec::new();
    for term in terms {
        let (is_negative, size) = term.sign_and_size();
        let mut of_term = product(size);
        if is_negative || !all.is_empty() {
            prepend(&mut of_term, if is_negative { "-" } else { "+" }, SIGN);
        }
        of_term[0].starts_term = true;
        all.extend(of_term);
    }
    all
}

/// The pieces of an expression that other factors follow.
pub(crate) fn factor(expr: &Expr) -> Vec<Piece> {
    sum(std::slice::from_ref(expr))
}

/// The width of an expression on one line, in points.
pub(crate) fn width(expr: &Expr) -> f64 {
    joined(&pieces(expr)).1
}

/// The pieces in lines of at most `width`. A term is broken only if no line can hold it.
pub(crate) fn lines(pieces: &[Piece], width: f64) -> Vec<String> {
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

pub(crate) fn piece(latex: String, width: f64) -> Vec<Piece> {
    vec![Piece {
        latex,
        width,
        starts_term: false,
    }]
}

pub(crate) fn prepend(pieces: &mut Vec<Piece>, latex: &str, width: f64) {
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

pub(crate) fn append(pieces: &mut [Piece], latex: &str, width: f64) {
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

/// The factors above and below the line of a product's leading fraction, and those that follow it.
fn fraction_and_rest(expr: &Expr) -> [Vec<&Expr>; 3] {
    let Expr::Product(above, below) = expr else {
        return [Vec::new(), Vec::new(), vec![expr]];
    };
    let [mut top, mut bottom, mut rest] = above.first().map(fraction_and_rest).unwrap_or_default();
    rest.extend(above.iter().skip(1));
    if !below.is_empty() {
        top.append(&mut rest);
        bottom.extend(below.iter());
    }
    [top, bottom, rest]
}

fn side_by_side(factors: &[&Expr]) -> Vec<Piece> {
    let mut all = Vec::new();
    for factor in factors {
        let mut of_factor = power(factor);
        if !all.is_empty() && of_factor[0].latex.starts_with(|c: char| c.is_ascii_digit()) {
            prepend(&mut of_factor, r"\cdot ", 7.0);
        }
        all.extend(of_factor);
    }
    all
}

fn product(expr: &Expr) -> Vec<Piece> {
    let [mut above, below, rest] = fraction_and_rest(expr);
    if below.is_empty() {
        return side_by_side(&rest);
    }
    let one = Expr::one();
    if above.is_empty() {
        above.push(&one);
    }
    let bare = |factors: &[&Expr]| match factors {
        [lone] => pieces(lone),
        _ => side_by_side(factors),
    };
    let [(top, first), (bottom, second)] = [&above, &below].map(|factors| joined(&bare(factors)));
    let mut all = if first.max(second) <= WIDEST_FRACTION {
        piece(
            format!(r"\frac{{{top}}}{{{bottom}}}"),
            first.max(second) + 4.0,
        )
    } else {
        let mut all = side_by_side(&above);
        append(&mut all, "/", 5.0);
        all.extend(match below[..] {
            [number @ Expr::Leaf(Atom::Integer(_))] => operand(number),
            _ => enclosed("(", bare(&below), ")"),
        });
        // In brackets, the factors that follow cannot be taken for more divisors.
        if rest.is_empty() {
            all
        } else {
            enclosed("(", all, ")")
        }
    };
    all.extend(side_by_side(&rest));
    all
}

fn power(expr: &Expr) -> Vec<Piece> {
    let Expr::Power(base, exponent) = expr else {
        return operand(expr);
    };
    let mut set = match **base {
        Expr::Leaf(Atom::Name(_, 1..) | Atom::Decimal(_)) => enclosed("(", operand(base), ")"),
        Expr::Call(Function::Sqrt, ..) => enclosed("(", operand(base), ")"),
        _ => operand(base),
    };
    let exponent = exponent.to_string();
    append(
        &mut set,
        &format!("^{{{exponent}}}"),
        4.5 * exponent.len() as f64,
    );
    set
}

fn operand(expr: &Expr) -> Vec<Piece> {
    match expr {
        Expr::Leaf(Atom::Integer(number)) => {
            let digits = number.to_string();
            let chunks = digits
                .as_bytes()
                .chunks(DIGITS)
                .map(String::from_utf8_lossy);
            chunks
                .flat_map(|chunk| piece(chunk.to_string(), 5.0 * chunk.len() as f64))
                .collect()
        }
        Expr::Leaf(Atom::Decimal(number)) => match number.split_once('e') {
            Some((digits, power)) => piece(
                format!(r"{digits}\cdot 10^{{{power}}}"),
                5.0 * number.len() as f64 + 16.0,
            ),
            None => piece(number.clone(), 5.0 * number.len() as f64),
        },
        Expr::Leaf(Atom::Name(name, primes)) => match LOADS.iter().find(|(load, _)| load == name) {
            Some((_, symbol)) if *primes == 0 => piece((*symbol).to_owned(), 15.0),
            _ => {
                let name = format!("{name}{}", "'".repeat(*primes));
                piece(latex_name(&name), name_width(&name))
            }
        },
        Expr::Mean(inner) => enclosed(r"\langle ", pieces(inner), r"\rangle"),
        Expr::Applied(_, 0, arguments) if expr.stem() == Some("mean") => {
            enclosed(r"\langle ", pieces(&arguments[0]), r"\rangle")
        }
        Expr::Call(Function::Sqrt, _, arguments) => match joined(&pieces(&arguments[0])) {
            (inner, width) if width <= WIDEST_FRACTION => {
                piece(format!(r"\sqrt{{{inner}}}"), width + 10.0)
            }
            _ => {
                let mut set = enclosed("(", pieces(&arguments[0]), ")");
                append(&mut set, "^{1/2}", 13.0);
                set
            }
        },
        Expr::Call(function, primes, arguments) => call(function.name(), *primes, arguments),
        Expr::Applied(Atom::Name(name, _), primes, arguments) => call(name, *primes, arguments),
        _ => enclosed("(", pieces(expr), ")"),
    }
}

fn call(name: &str, primes: usize, arguments: &[Expr]) -> Vec<Piece> {
    let mut inner = Vec::new();
    for argument in arguments {
        append(&mut inner, ",", 5.0);
        inner.extend(pieces(argument));
    }
    let name = format!("{name}{}", "'".repeat(primes));
    let latex = if OPERATORS.contains(&name.as_str()) {
        format!(r"\{name}")
    } else {
        latex_name(&name)
    };
    let mut set = enclosed("(", inner, ")");
    prepend(&mut set, &latex, 5.0 + name_width(&name));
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
        let plain = |text: &str| joined(&pieces(&Expr::literal(text))).0.replace(' ', "");
        assert_eq!(plain("- (1 - nu)/9*k'^2"), r"-\frac{(1-\nu)(k')^{2}}{9}");
        assert_eq!(
            plain("a/(1 - b)^2 + 3/(2*(1 + k0))*w_xx"),
            r"\frac{a}{(1-b)^{2}}+\frac{3w_{,xx}}{2(1+k_{0})}"
        );
        assert_eq!(plain("delta^2*(a + b)*(c + d)"), r"\delta^{2}(a+b)(c+d)");
        assert_eq!(plain("force*sin(theta)^2"), r"F_z\sin(\theta)^{2}");
    }
}
