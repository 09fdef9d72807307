//! A small document model, and its renderings as text and as Markdown.

use rodsmith_input::tree::Expr;
use rodsmith_input::tree::infix::{Plain, signed};

/// Prose with expressions in it.
#[derive(Clone, Default)]
pub(super) struct Line(Vec<Span>);

#[derive(Clone)]
enum Span {
    Words(String),
    /// One expression, or several that are equal.
    Math(Vec<Expr>),
}

impl Line {
    /// Words that may be anyone's: nothing in them is markup.
    pub(super) fn words(text: &str) -> Self {
        Self(vec![Span::Words(text.replace(char::is_control, " "))])
    }

    pub(super) fn math(expr: Expr) -> Self {
        Self(vec![Span::Math(vec![expr])])
    }

    pub(super) fn equality(left: Expr, right: Expr) -> Self {
        Self(vec![Span::Math(vec![left, right])])
    }

    /// Our own words, with expressions between `$` signs, and with each of the `parts` in place of a `{}`.
    pub(super) fn prose(text: &str, parts: impl IntoIterator<Item = Self>) -> Self {
        let (mut spans, mut parts) = (Vec::new(), parts.into_iter());
        for stretch in text.split("{}") {
            for (place, piece) in stretch.split('$').enumerate() {
                spans.push(if place % 2 == 0 {
                    Span::Words(piece.to_owned())
                } else {
                    Span::Math(vec![Expr::literal(piece)])
                });
            }
            spans.extend(parts.next().unwrap_or_default().0);
        }
        Self(spans)
    }

    pub(super) fn list(items: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        let items: Vec<Vec<Span>> = items.into_iter().map(|line| line.0).collect();
        Self(items.join(&Span::Words(separator.to_owned())))
    }

    pub(super) fn render(
        &self,
        words: impl Fn(&str) -> String,
        math: impl Fn(&[Expr]) -> String,
    ) -> String {
        let span = |span: &Span| match span {
            Span::Words(text) => words(text),
            Span::Math(sides) => math(sides),
        };
        self.0.iter().map(span).collect()
    }
}

/// One side of a displayed equation.
#[derive(Clone)]
pub(super) enum Side {
    Inline(Expr),
    /// A factor, times terms that each have a row.
    Rows(Expr, Vec<Expr>),
}

impl Side {
    pub(super) fn name(name: &str) -> Self {
        Self::Inline(Expr::name(name))
    }

    pub(super) fn rows(terms: Vec<Expr>) -> Self {
        Self::Rows(Expr::one(), terms)
    }
}

pub(super) enum Block {
    /// Level 0 is the title.
    Heading(usize, Line),
    Paragraph(Line),
    /// An expression, or the two sides of an equation.
    Display(Vec<Side>),
    /// Each column's heading and share of the page's width, then the rows.
    Table(&'static [(&'static str, u8)], Vec<Vec<Line>>),
}

impl Block {
    /// All the mathematics in it.
    pub(super) fn expressions(&mut self) -> Vec<&mut Expr> {
        fn of_line(line: &mut Line) -> impl Iterator<Item = &mut Expr> {
            line.0.iter_mut().flat_map(|span| match span {
                Span::Words(_) => &mut [][..],
                Span::Math(sides) => sides,
            })
        }
        fn of_side(side: &mut Side) -> Vec<&mut Expr> {
            match side {
                Side::Inline(expr) => vec![expr],
                Side::Rows(_, terms) => terms.iter_mut().collect(),
            }
        }
        match self {
            Self::Heading(_, line) | Self::Paragraph(line) => of_line(line).collect(),
            Self::Display(sides) => sides.iter_mut().flat_map(of_side).collect(),
            Self::Table(_, rows) => rows.iter_mut().flatten().flat_map(of_line).collect(),
        }
    }
}

fn equal(sides: &[Expr]) -> String {
    sides
        .iter()
        .map(Expr::to_string)
        .collect::<Vec<_>>()
        .join(" = ")
}

fn indented(sides: &[Side]) -> String {
    let (mut text, mut lead) = (String::new(), Vec::new());
    let end_row = |text: &mut String, lead: &mut Vec<String>| {
        if !lead.is_empty() {
            *text += &format!("  {}\n", std::mem::take(lead).join(" "));
        }
    };
    for (place, side) in sides.iter().enumerate() {
        lead.extend((place > 0).then(|| "=".to_owned()));
        match side {
            Side::Inline(expr) => lead.push(expr.to_string()),
            Side::Rows(_, terms) if terms.is_empty() => lead.push("0".to_owned()),
            Side::Rows(factor, terms) => {
                let has_bracket = !factor.is_one();
                let is_sum = matches!(factor, Expr::Sum(_));
                lead.extend(has_bracket.then(|| {
                    if is_sum {
                        format!("({factor})*[")
                    } else {
                        format!("{factor}*[")
                    }
                }));
                end_row(&mut text, &mut lead);
                text.extend(
                    terms
                        .iter()
                        .map(|term| format!("    {}\n", signed(term, &Plain))),
                );
                lead.extend(has_bracket.then(|| "]".to_owned()));
                end_row(&mut text, &mut lead);
            }
        }
    }
    end_row(&mut text, &mut lead);
    text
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
    let plain = |line: &Line| line.render(str::to_owned, equal);
    let block = |block: &Block| match block {
        Block::Heading(level, line) => {
            format!(
                "{}\n{}\n",
                plain(line),
                ["=", "=", "-"][*level].repeat(plain(line).chars().count())
            )
        }
        Block::Paragraph(line) => wrapped(&plain(line)),
        Block::Display(sides) => indented(sides),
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
    let set = |line: &Line| line.render(escape, |sides| format!("`{}`", equal(sides)));
    let block = |block: &Block| match block {
        Block::Heading(level, line) => format!("{} {}\n", "#".repeat(level + 1), set(line)),
        Block::Paragraph(line) => set(line) + "\n",
        Block::Display(sides) => format!("```text\n{}```\n", indented(sides)),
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
