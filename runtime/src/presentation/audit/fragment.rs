//! The reduced functional as LaTeX to paste into a paper: numbered equations that fit one of two columns, and
//! a list of their symbols. It needs `amsmath`.

use std::collections::BTreeSet;

use super::document::Line;
use super::functional::{Functional, Integrand};
use super::latex::{ROWS_IN_AN_ENVIRONMENT, equation, in_brackets, inline, latex_words};
use super::record::{Grouped, Station, Work};
use super::shortening::names_in;
use crate::model::catalogue::Model;
use crate::presentation::expression::latex::{
    Piece, SIGN, append, factor, lines, piece, pieces, prepend,
};
use crate::presentation::expression::rounding::rounded;
use crate::presentation::expression::term::{each, total};
use rodsmith_input::tree::Expr;

/// What one column of a two-column article leaves beside an indent and an equation's number, in points.
const ROOM: f64 = 195.0;
/// What a comma and a quad between two definitions take.
const GAP: f64 = 14.0;
/// Lines of text break only between pieces, so those within them are short.
const INLINE: f64 = 60.0;

struct Fragment {
    text: String,
    /// The names that the equations have used.
    used: BTreeSet<String>,
    /// The significant digits of a coefficient, unless it is exact.
    digits: Option<usize>,
}

fn energy_symbol(name: &str) -> Vec<Piece> {
    piece(
        format!(r"\mathcal{{E}}_{{\mathrm{{{}}}}}", name.replace('_', r"\_")),
        8.0 + 4.4 * name.len() as f64,
    )
}

fn on_one_line(expr: &Expr) -> (String, f64) {
    let parts = pieces(expr);
    (
        lines(&parts, f64::MAX).concat(),
        parts.iter().map(|piece| piece.width).sum(),
    )
}

/// The pieces of the integral of some `terms` in one `variable`, between two `limits`.
fn integral(limits: [&Expr; 2], mut terms: Vec<Piece>, variable: char) -> Vec<Piece> {
    let [(from, first), (to, second)] = limits.map(on_one_line);
    prepend(
        &mut terms,
        &format!(r"\int_{{{from}}}^{{{to}}} "),
        12.0 + 0.8 * first.max(second),
    );
    append(&mut terms, &format!(r"\,\mathrm{{d}}{variable}"), 13.0);
    terms
}

/// The rows of one equation in `align`. The last has its number.
fn rows(equation: &[Piece]) -> Vec<String> {
    let lines = lines(equation, ROOM);
    let row = |(place, line): (usize, &String)| {
        let indent = if place == 0 { "" } else { r"\quad " };
        let number = if place + 1 == lines.len() {
            ""
        } else {
            r" \notag"
        };
        format!("&{indent}{line}{number}")
    };
    lines.iter().enumerate().map(row).collect()
}

impl Fragment {
    /// Notes the names in `expr`.
    fn uses(&mut self, expr: &Expr) {
        self.used.append(&mut names_in(expr));
    }

    /// `expr` as it is shown.
    fn shown(&self, expr: &Expr) -> Expr {
        self.digits
            .map_or_else(|| expr.clone(), |digits| rounded(expr, digits))
    }

    /// The pieces of `terms` that an integral sign or a factor stands before.
    fn integrand(&mut self, terms: &[Expr]) -> Vec<Piece> {
        terms.iter().for_each(|term| self.uses(term));
        let terms: Vec<Expr> = terms.iter().map(|term| self.shown(term)).collect();
        match &terms[..] {
            [] => pieces(&Expr::zero()),
            [only] if !only.sign_and_size().0 => factor(only),
            _ => in_brackets(&terms),
        }
    }

    /// One equation, whose last row has its number.
    fn equation(&mut self, left: Vec<Piece>, right: Vec<Piece>) {
        self.display(&rows(&equation([left, right])));
    }

    fn display(&mut self, rows: &[String]) {
        for rows in rows.chunks(ROWS_IN_AN_ENVIRONMENT) {
            self.text += &format!(
                "\\begin{{align}}\n{}\n\\end{{align}}\n",
                rows.join(" \\\\\n")
            );
        }
    }

    fn energy(&mut self, functional: &Functional, name: &str, integrand: &Integrand) {
        let along = [&Expr::zero(), &functional.length];
        let right = match integrand {
            Integrand::Line(Grouped(front, terms)) => {
                self.uses(front);
                let mut terms = self.integrand(&each(terms));
                // A factor that varies along x stays under the integral sign.
                let varies = front.parts().contains(&&Expr::name("x"));
                let front = if front.is_one() {
                    Vec::new()
                } else {
                    factor(front)
                };
                if varies {
                    terms.splice(..0, front);
                    integral(along, terms, 'x')
                } else {
                    front
                        .into_iter()
                        .chain(integral(along, terms, 'x'))
                        .collect()
                }
            }
            Integrand::Surface(terms) => {
                self.uses(&functional.width);
                let edge =
                    Expr::quotient(vec![functional.width.clone()], vec![Expr::integer(2_u8)]);
                let across = integral(
                    [&edge.clone().negated(), &edge],
                    self.integrand(&each(terms)),
                    'y',
                );
                integral(along, across, 'x')
            }
        };
        self.equation(energy_symbol(name), right);
    }

    /// The pieces of one load's work.
    fn work(&mut self, functional: &Functional, work: &Work) -> Vec<Piece> {
        let (station, value) = match work {
            Work::Line(terms) => {
                return integral(
                    [&Expr::zero(), &functional.length],
                    self.integrand(&each(terms)),
                    'x',
                );
            }
            Work::Point(station, terms) => (station, total(terms)),
            Work::Couple(station, [moment, first, second]) => {
                let angle = Expr::applied("atan2", 0, vec![total(second), total(first)]);
                (station, Expr::product(vec![total(moment), angle]))
            }
        };
        let place = match station {
            Station::Root => &Expr::zero(),
            Station::Tip => &functional.length,
            Station::At(x) => x,
        };
        [&value, place].into_iter().for_each(|expr| self.uses(expr));
        let (mut text, (place, width)) = (pieces(&self.shown(&value)), on_one_line(place));
        prepend(&mut text, r"\bigl[", 4.5);
        append(
            &mut text,
            &format!(r"\bigr]_{{x={place}}}"),
            16.0 + 0.8 * width,
        );
        text
    }

    /// The equations for the names that have been used, and for those that these use in turn.
    fn definitions(&mut self, functional: &Functional) {
        let mut waiting = functional.definitions(has_surface(functional));
        let mut equations: Vec<Vec<Piece>> = Vec::new();
        let width = |pieces: &[Piece]| pieces.iter().map(|piece| piece.width).sum::<f64>();
        while let Some(next) = waiting
            .iter()
            .position(|(left, _)| left.stem().is_some_and(|name| self.used.contains(name)))
        {
            let (left, value) = waiting.remove(next);
            self.uses(&value);
            let mut next = equation([pieces(&left), pieces(&self.shown(&value))]);
            // Short definitions share a row.
            match equations
                .last_mut()
                .filter(|last| width(last) + GAP + width(&next) <= ROOM)
            {
                Some(last) => {
                    append(last, r",\quad", GAP);
                    last.append(&mut next);
                }
                None => equations.push(next),
            }
        }
        if !equations.is_empty() {
            self.text += "where\n";
            self.display(
                &equations
                    .iter()
                    .flat_map(|equation| rows(equation))
                    .collect::<Vec<_>>(),
            );
        }
    }

    fn symbols(&mut self, model: &Model, functional: &Functional) {
        let names = |names: Vec<&str>| {
            Line::list(
                names.into_iter().map(|name| Line::math(Expr::name(name))),
                ", ",
            )
        };
        let mut entries = vec![
            (
                names(vec!["x"]),
                "distance from the root; a prime is a derivative in it".to_owned(),
            ),
            (names(model.fields()), "the fields of the rod".to_owned()),
        ];
        if self.used.contains("y") || has_surface(functional) {
            entries.push((names(vec!["y"]), "distance across the width".to_owned()));
        }
        if functional
            .integrals
            .iter()
            .any(|(name, _)| name.stem().is_some_and(|name| self.used.contains(name)))
        {
            entries.push((
                Line::math(Expr::mean(Expr::name("p"))),
                "the mean across the width".to_owned(),
            ));
        }
        if has_surface(functional) {
            let unknowns = functional
                .ansatz
                .iter()
                .map(|(unknown, _)| unknown.as_str());
            entries.push((
                names(unknowns.collect()),
                "the unknowns of the shell".to_owned(),
            ));
        }
        let parameters = model
            .parameters()
            .iter()
            .filter(|parameter| self.used.contains(parameter.name));
        entries.extend(parameters.map(|parameter| {
            (
                names(vec![parameter.name]),
                if parameter.meaning.is_empty() {
                    parameter.name
                } else {
                    parameter.meaning
                }
                .to_owned(),
            )
        }));
        // Neighbours that mean the same share a line.
        entries.dedup_by(|(symbol, meaning), (earlier, known)| {
            let is_same = meaning == known;
            if is_same {
                *earlier = Line::list([earlier.clone(), symbol.clone()], ", ");
            }
            is_same
        });
        let entry = |(symbol, meaning): &(Line, String)| {
            format!(
                "{}: {}",
                inline(symbol, INLINE),
                latex_words(&meaning.replace(char::is_control, " "))
            )
        };
        let entries: Vec<String> = entries.iter().map(entry).collect();
        self.text += &format!(
            "{{\\small\\raggedright The symbols are these.\n{}.\\par}}\n",
            entries.join(".\n")
        );
    }
}

/// Whether some energy is left as an integral across the width.
fn has_surface(functional: &Functional) -> bool {
    let mut energies = functional.energies.iter();
    energies.any(|(.., integrand)| matches!(integrand, Integrand::Surface(_)))
}

pub(super) fn fragment(model: &Model, functional: &Functional, digits: Option<usize>) -> String {
    let mut fragment = Fragment {
        text: "\\begingroup\\allowdisplaybreaks\\sloppy\n".to_owned(),
        used: BTreeSet::new(),
        digits,
    };
    let values = functional
        .values
        .iter()
        .map(|(name, value)| Line::equality(Expr::name(name), value.clone()));
    let opening = match functional.values.len() {
        0 => Line::words("The functional is"),
        _ => Line::prose("With {}, the functional is", [Line::list(values, ", ")]),
    };
    fragment.text += &format!("{}\n", inline(&opening, 2.0 * INLINE));
    fragment.uses(&functional.length);

    let mut parts = functional
        .energies
        .iter()
        .map(|(name, subtracted, _)| (*subtracted, energy_symbol(name)))
        .collect::<Vec<_>>();
    let work_symbol = || piece(r"\mathcal{W}".to_owned(), 11.0);
    parts.extend((!functional.loads.is_empty()).then(|| (true, work_symbol())));
    fragment.equation(piece(r"\mathcal{F}".to_owned(), 9.0), joined(parts));

    fragment.text += "with the energies\n";
    for (name, _, integrand) in &functional.energies {
        fragment.energy(functional, name, integrand);
    }
    if !functional.loads.is_empty() {
        fragment.text += "and the work of the loads\n";
        let works: Vec<_> = functional
            .loads
            .iter()
            .map(|(_, work)| (false, fragment.work(functional, work)))
            .collect();
        fragment.equation(work_symbol(), joined(works));
    }
    fragment.definitions(functional);
    fragment.symbols(model, functional);
    fragment.text + "\\endgroup\n"
}

/// A sum of parts, each with whether it is subtracted.
fn joined(parts: Vec<(bool, Vec<Piece>)>) -> Vec<Piece> {
    let mut all = Vec::new();
    for (is_subtracted, mut part) in parts {
        if is_subtracted || !all.is_empty() {
            prepend(&mut part, if is_subtracted { "-" } else { "+" }, SIGN);
        }
        part[0].starts_term = true;
        all.append(&mut part);
    }
    all
}
