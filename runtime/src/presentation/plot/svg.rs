//! The few SVG elements that the plots need.

use std::fmt::Write;

/// Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
pub(crate) const COLOURS: [&str; 7] = [
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000",
];
pub(crate) const GREY: &str = "#808080";
const FONT_SIZE: f64 = 13.0;

/// These two characters enclose a subscript in a text. They are of Unicode's private use, so no name has them.
pub(super) const SUBSCRIPT: char = '\u{e000}';
pub(super) const END_SUBSCRIPT: char = '\u{e001}';

pub(super) type Point = [f64; 2];

/// How a series is drawn.
#[derive(Clone, Copy)]
pub(crate) struct Pen {
    colour: &'static str,
    width: f64,
    dashes: &'static str,
    /// Whether markers are filled; no markers for a line.
    markers: Option<bool>,
}

impl Pen {
    pub(crate) fn solid(colour: &'static str) -> Self {
        Self {
            colour,
            width: 1.8,
            dashes: "none",
            markers: None,
        }
    }

    /// The `index`-th of a family of lines, which differ in dashes as well as in colour.
    pub(crate) fn nth(index: usize) -> Self {
        Self {
            dashes: ["none", "7 3", "2 2.5", "8 3 2 3", "12 4"][index % 5],
            ..Self::solid(COLOURS[index % COLOURS.len()])
        }
    }

    pub(crate) fn dashed(self) -> Self {
        Self {
            dashes: "6 3.5",
            ..self
        }
    }

    pub(crate) fn dotted(self) -> Self {
        Self {
            dashes: "1.8 2.6",
            ..self
        }
    }

    pub(crate) fn thin(self) -> Self {
        Self { width: 0.7, ..self }
    }

    pub(crate) fn markers(self, filled: bool) -> Self {
        Self {
            markers: Some(filled),
            ..self
        }
    }
}

/// Text for XML or HTML.
pub(crate) fn escape(text: &str) -> String {
    text.replace(char::is_control, " ")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// Text for SVG, with its subscripts lowered.
fn typeset(text: &str) -> String {
    let split = text
        .split_once(SUBSCRIPT)
        .and_then(|(before, rest)| Some((before, rest.split_once(END_SUBSCRIPT)?)));
    // A viewer may drop an ordinary space that follows a subscript.
    match split {
        Some((before, (below, after))) => format!(
            r#"{}<tspan dy="3" font-size="9.5">{}</tspan><tspan dy="-3">{}</tspan>"#,
            escape(before),
            escape(below),
            typeset(&after.replacen("  ", " \u{a0}", 1))
        ),
        None => escape(text),
    }
}

/// The width of a text. It is a generous guess, because the font is the viewer's.
pub(super) fn text_width(text: &str) -> f64 {
    0.54 * FONT_SIZE * text.chars().count() as f64
}

fn path(points: &[Point]) -> String {
    points
        .iter()
        .enumerate()
        .map(|(index, [x, y])| format!("{}{x:.1} {y:.1}", if index == 0 { 'M' } else { 'L' }))
        .collect()
}

#[derive(Default)]
pub(crate) struct Canvas(String);

impl Canvas {
    fn element(&mut self, text: std::fmt::Arguments<'_>) {
        writeln!(self.0, "{text}").expect("writing to a string");
    }

    pub(super) fn shifted<T>(&mut self, [x, y]: Point, draw: impl FnOnce(&mut Self) -> T) -> T {
        self.element(format_args!(r#"<g transform="translate({x:.1} {y:.1})">"#));
        let result = draw(self);
        self.element(format_args!("</g>"));
        result
    }

    /// Draws in the same coordinates, but only inside a box.
    pub(super) fn clipped(
        &mut self,
        [x, y]: Point,
        [width, height]: Point,
        draw: impl FnOnce(&mut Self),
    ) {
        self.element(format_args!(
            r#"<svg x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" viewBox="{x:.1} {y:.1} {width:.1} {height:.1}">"#
        ));
        draw(self);
        self.element(format_args!("</svg>"));
    }

    /// Draws a series. A point that is not finite leaves a gap.
    pub(super) fn series(
        &mut self,
        points: &[Point],
        Pen {
            colour,
            width,
            dashes,
            markers,
        }: Pen,
    ) {
        for run in points
            .split(|[x, y]| !(x.is_finite() && y.is_finite()))
            .filter(|run| !run.is_empty())
        {
            let Some(filled) = markers else {
                self.element(format_args!(
                    r#"<path d="{}" fill="none" stroke="{colour}" stroke-width="{width}" stroke-dasharray="{dashes}"/>"#,
                    path(run)
                ));
                continue;
            };
            let fill = if filled { colour } else { "white" };
            for [x, y] in run {
                self.element(format_args!(
                    r#"<circle cx="{x:.1}" cy="{y:.1}" r="3.4" fill="{fill}" stroke="{colour}" stroke-width="1.4"/>"#
                ));
            }
        }
    }

    /// A triangle with its tip at `to`, which points away from `from`.
    pub(super) fn arrowhead(&mut self, [from, to]: [Point; 2], colour: &str) {
        const LENGTH: f64 = 10.0;
        const HALF_WIDTH: f64 = 4.0;
        let distance = (to[0] - from[0]).hypot(to[1] - from[1]);
        let [cos, sin] = [0, 1].map(|axis| (to[axis] - from[axis]) / distance);
        if cos.is_finite() && sin.is_finite() {
            let corner = |side: f64| {
                [
                    to[0] - LENGTH * cos - side * sin,
                    to[1] - LENGTH * sin + side * cos,
                ]
            };
            self.area(
                &[vec![to, corner(HALF_WIDTH), corner(-HALF_WIDTH)]],
                colour,
                1.0,
            );
        }
    }

    pub(super) fn rule(&mut self, points: &[Point]) {
        self.series(points, Pen::solid("#000000").thin());
    }

    /// Fills what lies inside an odd number of the loops. An opaque area is also outlined, to hide seams.
    pub(super) fn area(&mut self, loops: &[Vec<Point>], colour: &str, opacity: f64) {
        let outline: String = loops.iter().map(|points| path(points) + "Z").collect();
        let finish = if opacity < 1.0 {
            format!(r#"fill-opacity="{opacity}""#)
        } else {
            format!(r#"stroke="{colour}""#)
        };
        if !outline.is_empty() {
            self.element(format_args!(
                r#"<path d="{outline}" fill="{colour}" {finish}/>"#
            ));
        }
    }

    /// Text centred in height on the point; `anchor` is `start`, `middle` or `end`.
    pub(super) fn text(&mut self, [x, y]: Point, anchor: &str, text: &str) {
        self.element(format_args!(
            r#"<text x="{x:.1}" y="{:.1}" text-anchor="{anchor}">{}</text>"#,
            y + 0.35 * FONT_SIZE,
            typeset(text)
        ));
    }

    pub(super) fn upright_text(&mut self, [x, y]: Point, text: &str) {
        self.element(format_args!(
            r#"<text transform="translate({x:.1} {y:.1}) rotate(-90)" text-anchor="middle">{}</text>"#, typeset(text)
        ));
    }

    /// Lays entries out in rows from `corner`, and returns the height they took.
    pub(super) fn legend<'a>(
        &mut self,
        entries: impl Iterator<Item = (&'a str, Pen)>,
        corner: Point,
        width: f64,
    ) -> f64 {
        let (mut x, mut rows) = (f64::INFINITY, 0.0);
        for (label, pen) in entries.filter(|(label, _)| !label.is_empty()) {
            let needed = 32.0 + text_width(label);
            if x + needed > width {
                (x, rows) = (0.0, rows + 1.0);
            }
            let [left, y] = [corner[0] + x, corner[1] + 18.0 * (rows - 0.5)];
            let line = [[left, y], [left + 26.0, y]];
            if pen.markers.is_some() {
                self.series(&[[left + 13.0, y]], pen)
            } else {
                self.series(&line, pen)
            }
            self.text([left + 32.0, y], "start", label);
            x += needed + 12.0;
        }
        18.0 * rows
    }

    pub(super) fn finish(self, [width, height]: Point) -> String {
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" viewBox=\"0 0 {width:.0} {height:.0}\" \
             font-family=\"Helvetica, Arial, sans-serif\" font-size=\"{FONT_SIZE}\" \
             fill-rule=\"evenodd\" stroke-width=\"0.5\" stroke-linejoin=\"round\">\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}</svg>\n",
            self.0
        )
    }
}
