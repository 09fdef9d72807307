//! The audit as a LaTeX document, with the lines of its equations already broken.

use super::document::{Block, Line, Side};
use crate::presentation::expression::latex::{
    Piece, SIGN, append, factor, lines, pieces, prepend, sum,
};
use rodsmith_input::tree::Expr;

/// The width of the document's text, in points.
const PAGE: f64 = 483.0;
/// No piece of an expression within a line of text is wider than this.
const WIDEST_INLINE: f64 = 172.0;
/// What the padding of a table's cell takes.
const PADDING: f64 = 12.0;
/// A long equation is cut into environments of this many rows, because TeX holds a whole
/// environment in memory.
pub(super) const ROWS_IN_AN_ENVIRONMENT: usize = 40;

const PREAMBLE: &str = r"\documentclass[10pt]{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amsmath,array,longtable}
\allowdisplaybreaks
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\LTleft}{0pt}
\renewcommand{\arraystretch}{1.5}
\begin{document}
\raggedright
";

pub(super) fn document(blocks: &[Block]) -> String {
    format!("{PREAMBLE}{}\\end{{document}}\n", body(blocks, PAGE))
}

fn body(blocks: &[Block], width: f64) -> String {
    let block = |block: &Block| match block {
        Block::Heading(0, line) => {
            format!("{{\\LARGE\\bfseries {}\\par}}\n\n", inline(line, width))
        }
        Block::Heading(level, line) => format!(
            "\n\\{}section*{{{}}}\n",
            "sub".repeat(level - 1),
            inline(line, width)
        ),
        Block::Paragraph(line) => format!("\n{}\n", inline(line, width)),
        Block::Display(sides) => display(sides, width),
        Block::Table(columns, rows) => table(columns, rows, width),
    };
    blocks.iter().map(block).collect()
}

/// A long expression is cut into several, between which a line of text can break.
pub(super) fn inline(line: &Line, width: f64) -> String {
    line.render(latex_words, |sides| {
        let parts = lines(
            &equation(sides.iter().map(pieces)),
            width.min(WIDEST_INLINE),
        );
        parts
            .iter()
            .map(|part| format!("${part}$"))
            .collect::<Vec<_>>()
            .join(" ")
    })
}

/// The pieces of some sides, with equals signs between them.
pub(super) fn equation(sides: impl IntoIterator<Item = Vec<Piece>>) -> Vec<Piece> {
    let mut all = Vec::new();
    for mut side in sides {
        if !all.is_empty() {
            prepend(&mut side, "=", SIGN);
        }
        all.append(&mut side);
    }
    all
}

/// The pieces of a sum of `terms` in square brackets.
pub(super) fn in_brackets(terms: &[Expr]) -> Vec<Piece> {
    let mut all = sum(terms);
    prepend(&mut all, r"\Bigl[", 6.0);
    append(&mut all, r"\Bigr]", 6.0);
    all
}

fn side(side: &Side) -> Vec<Piece> {
    match side {
        Side::Inline(expr) => pieces(expr),
        Side::Rows(_, terms) if terms.is_empty() => pieces(&Expr::zero()),
        Side::Rows(multiplier, terms) if multiplier.is_one() => sum(terms),
        Side::Rows(multiplier, terms) => factor(multiplier)
            .into_iter()
            .chain(in_brackets(terms))
            .collect(),
    }
}

fn display(sides: &[Side], width: f64) -> String {
    /// What `\quad` and the space beside an equals sign take.
    const INDENT: f64 = 24.0;
    let mut all = equation(sides.iter().map(side));
    // A short left side stands before the column of equals signs.
    let relation = all.iter().position(|piece| piece.latex.starts_with('='));
    let left = relation
        .filter(|&place| all[..place].iter().map(|piece| piece.width).sum::<f64>() < 0.25 * width);
    let left: Vec<_> = all.drain(..left.unwrap_or(0)).collect();
    let room = width - INDENT - left.iter().map(|piece| piece.width).sum::<f64>();
    let lead = lines(&left, width).concat();
    let row = |(index, line): (usize, String)| {
        if index == 0 {
            format!("{lead} &{line}")
        } else {
            format!("  &\\quad {line}")
        }
    };
    let rows: Vec<String> = lines(&all, room).into_iter().enumerate().map(row).collect();
    rows.chunks(ROWS_IN_AN_ENVIRONMENT)
        .map(|rows| {
            format!(
                "\\begin{{align*}}\n{}\n\\end{{align*}}\n",
                rows.join(" \\\\\n")
            )
        })
        .collect()
}

fn table(columns: &[(&str, u8)], rows: &[Vec<Line>], width: f64) -> String {
    let widths: Vec<f64> = columns
        .iter()
        .map(|(_, share)| (f64::from(*share) / 100.0 * width - PADDING).floor())
        .collect();
    let layout: String = widths
        .iter()
        .map(|width| format!(">{{\\raggedright\\arraybackslash}}p{{{width}pt}}"))
        .collect();
    let header: Vec<String> = columns.iter().map(|(name, _)| latex_words(name)).collect();
    let row = |row: &Vec<Line>| {
        row.iter()
            .zip(&widths)
            .map(|(cell, &width)| inline(cell, width))
            .collect::<Vec<_>>()
            .join(" & ")
            + " \\\\\n"
    };
    format!(
        "\\begin{{longtable}}{{{layout}}}\n{} \\\\ \\hline \\endhead\n{}\\end{{longtable}}\n",
        header.join(" & "),
        rows.iter().map(row).collect::<String>()
    )
}

/// Anything that pdfLaTeX might lack a glyph for is shown by its code point.
pub(super) fn latex_words(text: &str) -> String {
    let escape = |c: char| match c {
        '#' | '$' | '%' | '&' | '{' | '}' => format!("\\{c}"),
        '_' => r"\_\allowbreak{}".to_owned(),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        '<' | '>' | '|' => format!("${c}$"),
        '[' | ']' | '*' | '`' => format!("{{{c}}}"),
        '"' => "''".to_owned(),
        '–' | '—' | '−' => "--".to_owned(),
        _ if c.is_ascii() || "àáâäçèéêëíîïñóôöøùúûüßÄÅÉÖÜ".contains(c) => {
            c.to_string()
        }
        _ => match "αβγδεζηθικλμνξπρστυφχψω"
            .chars()
            .position(|letter| letter == c)
        {
            Some(place) => {
                let names = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega";
                format!("$\\{}$", names.split(' ').nth(place).unwrap_or_default())
            }
            None => format!("{{[U+{:04X}]}}", u32::from(c)),
        },
    };
    text.chars().map(escape).collect()
}
