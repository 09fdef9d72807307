//! A small document model, and its three renderings.

use std::fmt::Write;

use super::math::latex;

/// Prose with expressions in it.
#[derive(Clone, Default)]
pub(super) struct Line(Vec<Span>);

#[derive(Clone)]
enum Span {
    Words(String),
    Math(String),
}

impl Line {
    /// Words that may be anyone's: nothing in them is markup.
    pub(super) fn words(text: &str) -> Self {
        Self(vec![Span::Words(text.replace(char::is_control, " "))])
    }

    pub(super) fn math(text: impl Into<String>) -> Self {
        Self(vec![Span::Math(text.into())])
    }

    /// Our own words, with expressions between `$` signs.
    pub(super) fn prose(text: &str) -> Self {
        Self(
            text.split('$')
                .enumerate()
                .map(|(place, part)| [Span::Words, Span::Math][place % 2](part.to_owned()))
                .collect(),
        )
    }

    pub(super) fn then(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    fn render(&self, words: fn(&str) -> String, math: fn(&str) -> String) -> String {
        let span = |span: &Span| match span {
            Span::Words(text) => words(text),
            Span::Math(text) => math(text),
        };
        self.0.iter().map(span).collect()
    }
}

pub(super) enum Block {
    /// Level 0 is the title.
    Heading(usize, Line),
    Paragraph(Line),
    /// An equation, a term to a row.
    Display(Vec<String>),
    /// Each column's heading and share of the page's width, then the rows.
    Table(&'static [(&'static str, u8)], Vec<Vec<Line>>),
}

fn indented(rows: &[String]) -> String {
    let indent = |row: &String| {
        if row.starts_with(['+', '-']) {
            format!("    {row}\n")
        } else {
            format!("  {row}\n")
        }
    };
    rows.iter().map(indent).collect()
}

fn wrapped(text: &str) -> String {
    let mut lines = vec![String::new()];
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.is_empty() => line.push_str(word),
            Some(line) if line.len() + word.len() < 100 => *line += &format!(" {word}"),
            _ => lines.push(word.to_owned()),
        }
    }
    lines.join("\n") + "\n"
}

pub(super) fn text(blocks: &[Block]) -> String {
    let plain = |line: &Line| line.render(str::to_owned, str::to_owned);
    let block = |block: &Block| match block {
        Block::Heading(level, line) => {
            format!(
                "{}\n{}\n",
                plain(line),
                ["=", "=", "-"][*level].repeat(plain(line).chars().count())
            )
        }
        Block::Paragraph(line) => wrapped(&plain(line)),
        Block::Display(rows) => indented(rows),
        Block::Table(columns, rows) => {
            let header = columns.iter().map(|(name, _)| (*name).to_owned()).collect();
            let rows: Vec<Vec<String>> = [header]
                .into_iter()
                .chain(rows.iter().map(|row| row.iter().map(plain).collect()))
                .collect();
            // One long cell should not push its whole column across the screen.
            let width = |column: usize| {
                rows.iter()
                    .map(|row| row[column].chars().count())
                    .filter(|&width| width <= 44)
                    .max()
                    .unwrap_or(0)
            };
            let widths: Vec<usize> = (0..columns.len()).map(width).collect();
            let row = |row: &Vec<String>| {
                row.iter()
                    .zip(&widths)
                    .map(|(cell, width)| format!("  {cell:width$}"))
                    .collect::<String>()
            };
            rows.iter()
                .map(|cells| row(cells).trim_end().to_owned() + "\n")
                .collect()
        }
    };
    blocks.iter().map(block).collect::<Vec<_>>().join("\n")
}

pub(super) fn markdown(blocks: &[Block]) -> String {
    let escape = |text: &str| {
        text.chars()
            .map(|c| {
                if "\\`*_[]<>|#$&~!".contains(c) {
                    format!("\\{c}")
                } else {
                    c.to_string()
                }
            })
            .collect()
    };
    let set = |line: &Line| line.render(escape, |math| format!("`{math}`"));
    let block = |block: &Block| match block {
        Block::Heading(level, line) => format!("{} {}\n", "#".repeat(level + 1), set(line)),
        Block::Paragraph(line) => set(line) + "\n",
        Block::Display(rows) => format!("```text\n{}```\n", indented(rows)),
        Block::Table(columns, rows) => {
            let row = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
            let header = row(columns.iter().map(|(name, _)| (*name).to_owned()).collect())
                + &row(vec!["---".to_owned(); columns.len()]);
            rows.iter().fold(header, |table, cells| {
                table + &row(cells.iter().map(set).collect())
            })
        }
    };
    blocks.iter().map(block).collect::<Vec<_>>().join("\n")
}

/// Anything that pdfLaTeX might lack a glyph for is shown by its code point.
fn latex_words(text: &str) -> String {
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

const PREAMBLE: &str = r"\documentclass[10pt]{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amsmath,array,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\lineskiplimit}{3pt}
\setlength{\lineskip}{5pt}
\renewcommand{\arraystretch}{1.5}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{\dimexpr#1\linewidth-2\tabcolsep}}
\newenvironment{terms}{\par\leftskip=2em\binoppenalty=0\relpenalty=0}{\par}
\begin{document}
\raggedright
";

pub(super) fn latex_document(blocks: &[Block]) -> String {
    let set = |line: &Line| line.render(latex_words, |math| format!("${}$", latex(math)));
    let mut page = PREAMBLE.to_owned();
    for block in blocks {
        match block {
            Block::Heading(0, line) => writeln!(page, "{{\\LARGE\\bfseries {}\\par}}", set(line)),
            Block::Heading(level, line) => writeln!(page, "\\{}section*{{{}}}", "sub".repeat(level - 1), set(line)),
            Block::Paragraph(line) => writeln!(page, "{}\n", set(line)),
            // TeX holds a whole paragraph in memory, so a long sum is cut into several.
            Block::Display(rows) => rows.chunks(150).enumerate().try_for_each(|(place, rows)| {
                let mut rows: Vec<&str> = rows.iter().map(String::as_str).collect();
                for row in 0..rows.len() {
                    if (row == 0 && place == 0) || (row > 0 && rows[row - 1].ends_with(['[', '='])) {
                        rows[row] = rows[row].trim_start_matches("+ ");
                    }
                }
                let math: Vec<String> = rows.into_iter().map(latex).collect();
                writeln!(page, "\\begin{{terms}}$\\displaystyle\n{}$\\end{{terms}}", math.join("\n"))
            }),
            Block::Table(columns, rows) => {
                let layout: String =
                    columns.iter().map(|(_, share)| format!("L{{{:.2}}}", f64::from(*share) / 100.0)).collect();
                let header: Vec<String> = columns.iter().map(|(name, _)| latex_words(name)).collect();
                let body: String = rows
                    .iter()
                    .map(|row| row.iter().map(set).collect::<Vec<_>>().join(" & ") + " \\tabularnewline\n")
                    .collect();
                writeln!(
                    page,
                    "\\begin{{longtable}}{{{layout}}}\n{} \\\\ \\hline \\endhead\n{body}\\end{{longtable}}",
                    header.join(" & ")
                )
            }
        }
        .expect("writing to a string");
    }
    page + "\\end{document}\n"
}
