//! Stacks of plies in the usual notation: `[0/90]`, `[±45/0]s`, `[+-45]2s`, `[0_2/90]T`, `[(0/theta)_2]s`.
//! Commas may stand for the slashes, and LaTeX's forms for the signs and subscripts.
//!
//! A bar over the last ply of a symmetric stack says that it is the middle one, and is not repeated.

use rodsmith_input::error::Result;
use rodsmith_input::syntax::lexer::canonical_name;
use rodsmith_input::table::Text;
use std::ops::Range;

/// No real laminate comes near these limits. They only catch a typing mistake.
const MOST_PLIES: usize = 1000;
const MOST_NESTING: usize = 16;
const EXAMPLE: &str = "write it like \"[±45/0_2/90]s\"";
/// The combining macron and overline, which put a bar over the character before them.
const BARS: [char; 2] = ['\u{304}', '\u{305}'];
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// The angle of one ply, in degrees.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Angle {
    Fixed(f64),
    /// A sign, and the name that it multiplies.
    Named(f64, String),
}

impl Angle {
    fn times(&self, sign: f64) -> Self {
        match self {
            Self::Fixed(degrees) => Self::Fixed(sign * degrees),
            Self::Named(earlier_sign, name) => Self::Named(sign * earlier_sign, name.clone()),
        }
    }
}

/// The plies from the bottom up.
pub(crate) fn parse(text: &Text) -> Result<Vec<Angle>> {
    let mut reader = Reader {
        text,
        at: 0,
        bar: None,
        separator: None,
    };
    if let Some(at) = text.value.find(char::REPLACEMENT_CHARACTER) {
        let place = text.locate(at..at + char::REPLACEMENT_CHARACTER.len_utf8());
        return Err(place.error(
            "this character is neither UTF-8 nor UTF-16",
            "save the file as UTF-8, or write `+-` for ±",
        ));
    }
    reader.eat(&["$"]);
    if !reader.eat(&["["]) {
        return Err(reader.error(reader.at, "a stack starts with `[`", EXAMPLE));
    }
    let mut plies = reader.list("]", 0)?;
    let (listed, closing) = (plies.len(), reader.at - 1);
    let is_in_braces = reader.eat(&["_"]) && reader.eat(&["{"]);
    plies = reader.repeated(plies)?;
    let is_symmetric = reader.eat(&[
        "s",
        "S",
        "ₛ",
        r"\mathrm{s}",
        r"\mathrm{S}",
        r"\text{s}",
        r"\text{S}",
    ]);
    if let Some(bar) = reader.bar.clone()
        && !(is_symmetric
            && plies.len() == listed
            && text.value[bar.end..closing].trim().is_empty())
    {
        return Err(text.locate(bar).error(
            "a bar marks the one middle ply of a symmetric stack",
            "put it on the last ply, and end with `]s`",
        ));
    }
    if is_symmetric {
        plies.extend(
            plies
                .clone()
                .into_iter()
                .rev()
                .skip(usize::from(reader.bar.is_some())),
        );
    } else {
        reader.eat(&["T", "t", "ₜ"]);
    }
    if is_in_braces {
        reader.expect("}")?;
    }
    reader.eat(&["$"]);
    if !reader.rest().is_empty() {
        return Err(reader.error(
            reader.at,
            "after its `]`, a stack has at most a count, and then `s` or `T`",
            EXAMPLE,
        ));
    }
    Ok(plies)
}

struct Reader<'a> {
    text: &'a Text,
    at: usize,
    /// Where the first ply with a bar is.
    bar: Option<Range<usize>>,
    /// The first one between two plies, which all others must be like.
    separator: Option<&'static str>,
}

impl<'a> Reader<'a> {
    /// Skips spaces.
    fn rest(&mut self) -> &'a str {
        let rest = self.text.value[self.at..].trim_start();
        self.at = self.text.value.len() - rest.len();
        rest
    }

    fn eat(&mut self, forms: &[&str]) -> bool {
        let rest = self.rest();
        let found = forms.iter().find(|form| rest.starts_with(**form));
        self.at += found.map_or(0, |form| form.len());
        found.is_some()
    }

    fn expect(&mut self, closing: &str) -> Result<()> {
        if !self.eat(&[closing]) {
            return Err(self.error(self.at, &format!("expected `{closing}`"), EXAMPLE));
        }
        Ok(())
    }

    fn take(&mut self, is_inside: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let word = &rest[..rest.find(|c| !is_inside(c)).unwrap_or(rest.len())];
        self.at += word.len();
        word
    }

    fn error(&self, from: usize, cause: &str, remedy: &str) -> rodsmith_input::error::Error {
        self.text
            .locate(from..self.at.max(from + 1).min(self.text.value.len()))
            .error(cause, remedy)
    }

    fn list(&mut self, closing: &str, depth: usize) -> Result<Vec<Angle>> {
        let mut plies = Vec::new();
        loop {
            plies.extend(self.item(depth)?);
            if plies.len() > MOST_PLIES {
                return Err(self.error(
                    0,
                    &format!("more plies than the limit of {MOST_PLIES}"),
                    EXAMPLE,
                ));
            }
            if self.eat(&[closing]) {
                return Ok(plies);
            }
            self.separator(closing)?;
        }
    }

    fn separator(&mut self, closing: &str) -> Result<()> {
        let start = self.at;
        let Some(found) = ["/", ","]
            .into_iter()
            .find(|separator| self.eat(&[separator]))
        else {
            return Err(self.error(self.at, &format!("expected `/` or `{closing}`"), EXAMPLE));
        };
        // In much of the world, 22,5 is one angle.
        let is_half = self.text.value[self.at..]
            .strip_prefix('5')
            .is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()));
        if *self.separator.get_or_insert(found) != found || (found == "," && is_half) {
            return Err(self.error(
                start,
                "this is ambiguous: a comma may part two plies, or be a decimal point",
                "put `/` between all the plies, and write decimals with a point",
            ));
        }
        Ok(())
    }

    fn item(&mut self, depth: usize) -> Result<Vec<Angle>> {
        let start = self.at;
        // In a TOML string, \b is a backspace.
        let closing = [
            ("\\bar{", "}"),
            ("\u{8}ar{", "}"),
            ("\\overline{", "}"),
            ("bar(", ")"),
        ]
        .into_iter()
        .find(|(opening, _)| self.eat(&[opening]));
        let plies = self.plies(depth)?;
        if let Some((_, closing)) = closing {
            self.expect(closing)?;
        }
        if closing.is_some() || self.text.value[start..self.at].contains(BARS) {
            if plies.len() > 1 {
                return Err(self.error(
                    start,
                    "a bar is over one ply",
                    "write it like \"[0/45/bar(90)]s\"",
                ));
            }
            self.bar.get_or_insert(start..self.at);
        }
        Ok(plies)
    }

    /// One angle with its signs or a group, and its count.
    fn plies(&mut self, depth: usize) -> Result<Vec<Angle>> {
        let start = self.at;
        let signs: &[f64] = if self.eat(&["±", r"\pm", "+/-", "+/−", "+-", "+−"]) {
            &[1.0, -1.0]
        } else if self.eat(&["∓", r"\mp", "-/+", "−/+", "-+", "−+"]) {
            &[-1.0, 1.0]
        } else if self.eat(&["-", "−", "–"]) {
            &[-1.0]
        } else {
            self.eat(&["+"]);
            &[1.0]
        };
        let is_group = self.eat(&["("]);
        if is_group && (signs != [1.0] || depth == MOST_NESTING) {
            return Err(self.error(
                start,
                "a group has no sign, and lies in few others",
                EXAMPLE,
            ));
        }
        let plies = if is_group {
            self.list(")", depth + 1)?
        } else {
            let angle = self.angle()?;
            signs.iter().map(|&sign| angle.times(sign)).collect()
        };
        let end = self.at;
        let has_mark = self.eat(&["_"]);
        let is_in_braces = has_mark && self.eat(&["{"]);
        let has_count = self.rest().starts_with(|c: char| {
            SUBSCRIPTS.contains(c) || ((has_mark || is_group) && c.is_ascii_digit())
        });
        if has_mark && !has_count {
            return Err(self.error(self.at, "expected a count of plies", EXAMPLE));
        } else if is_group && !has_count {
            return Err(self.text.locate(start..end).error(
                "this is ambiguous: brackets without a count often mean one woven ply",
                "for separate plies, drop the brackets, as in [0/90/±45]s. For woven ones, make the fabric the material, and give each its one angle, as in [0/45]s",
            ));
        } else if !has_count {
            return Ok(plies);
        }
        let repeated = self.repeated(plies)?;
        if is_in_braces {
            self.expect("}")?;
        }
        if signs.len() == 2 && repeated.len() > 2 {
            return Err(self.error(
                start,
                "this is ambiguous: the count may repeat the pair, or each ply",
                "write (±45)_2, or 45_2/-45_2",
            ));
        }
        Ok(repeated)
    }

    fn angle(&mut self) -> Result<Angle> {
        let start = self.at;
        self.eat(&["\\"]);
        if self.rest().starts_with(char::is_alphabetic) {
            let value = self
                .take(|c| c.is_alphabetic() || c.is_ascii_digit() || BARS.contains(&c))
                .replace(BARS, "");
            return Ok(Angle::Named(
                1.0,
                canonical_name(&Text {
                    value,
                    span: self.text.locate(start..self.at),
                })?,
            ));
        }
        let digits = self
            .take(|c| c.is_ascii_digit() || c == '.' || BARS.contains(&c))
            .replace(BARS, "");
        let degrees: f64 = digits
            .parse()
            .map_err(|_| self.error(start, "expected an angle in degrees, or a name", EXAMPLE))?;
        // Pasted from a paper, 0₂ becomes 02, and 90₂ becomes 902.
        if degrees > 180.0
            || (digits.starts_with('0') && digits[1..].starts_with(|c: char| c.is_ascii_digit()))
        {
            return Err(self.error(
                start,
                "this is ambiguous: it may be an angle with a count",
                "write a count as in 90_2, and keep angles within 180",
            ));
        }
        self.eat(&["°", "º", r"^\circ", r"^{\circ}"]);
        Ok(Angle::Fixed(degrees))
    }

    /// `plies` as many times as the count that follows, if one does.
    fn repeated(&mut self, plies: Vec<Angle>) -> Result<Vec<Angle>> {
        let start = self.at;
        let digit = |c: char| {
            c.to_digit(10)
                .map(|digit| digit as usize)
                .or_else(|| SUBSCRIPTS.chars().position(|subscript| subscript == c))
        };
        let digits = self.take(|c| digit(c).is_some());
        if digits.is_empty() {
            return Ok(plies);
        }
        let count = digits
            .chars()
            .filter_map(digit)
            .fold(0_usize, |count, next| {
                count.saturating_mul(10).saturating_add(next)
            });
        if count == 0 || count.saturating_mul(plies.len()) > MOST_PLIES {
            return Err(self.error(
                start,
                &format!("a count is at least 1, and gives at most {MOST_PLIES} plies"),
                EXAMPLE,
            ));
        }
        Ok(std::iter::repeat_n(plies, count).flatten().collect())
    }
}
