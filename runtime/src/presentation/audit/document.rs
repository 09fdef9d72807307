//! A small document model, and its renderings as text and as Markdown.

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

    pub(super) fn render(
        &self,
        words: impl Fn(&str) -> String,
        math: impl Fn(&str) -> String,
    ) -> String {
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
