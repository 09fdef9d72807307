//! A boundary as a table and a stability map.

use std::path::Path;

use super::sampling::points_of;
use super::solution::export_numbered;
use super::summary;
use super::tables::{csv_file, csv_number};
use crate::analyses::boundary::result::{Boundary, BoundaryPoint, CriticalKind};
use crate::error::Result;
use crate::presentation::files::text::{Batch, export_files};
use crate::presentation::plot::chart::Chart;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::svg::{COLOURS, Pen};

impl Boundary {
    /// Writes `boundary.csv` and `boundary.svg` into `folder`.
    ///
    /// # Errors
    ///
    /// If a file cannot be written.
    pub fn export(&self, folder: impl AsRef<Path>) -> Result<()> {
        self.export_against(self.along, self.parameter, folder)
    }

    /// The same, with `x` and `y` as the axes of the map. Each is one of the two parameters, or a result.
    ///
    /// # Errors
    ///
    /// If a name is none of those, or a file cannot be written.
    pub fn export_against(&self, x: &str, y: &str, folder: impl AsRef<Path>) -> Result<()> {
        let solutions = self.points.iter().map(|point| &point.solution);
        let picture = self.map(
            [x, y],
            &points_of([x, y], &[self.along, self.parameter], solutions)?,
        );
        export_files(
            folder.as_ref(),
            &[
                ("boundary.csv", self.csv().as_bytes()),
                ("boundary.svg", picture.as_bytes()),
            ],
        )
    }

    /// Exports the solutions at the first point, at each cusp and at the last point into `event_1`, `event_2`, … of
    /// `folder`. It removes those of an earlier run.
    ///
    /// # Errors
    ///
    /// If a file cannot be written or removed.
    pub fn export_events(&self, folder: impl AsRef<Path>) -> Result<()> {
        let last = self.points.len().saturating_sub(1);
        let is_event = |(index, point): &(usize, &BoundaryPoint)| {
            [0, last].contains(index) || point.kind == CriticalKind::Cusp
        };
        let events = self.points.iter().enumerate().filter(is_event);
        Batch::export(|batch| {
            export_numbered(
                events.map(|(_, point)| &point.solution),
                folder.as_ref(),
                "event",
                batch,
            )
        })
    }

    /// A row for each point: the two parameters, the kind, the error, and the solution's numbers.
    pub fn csv(&self) -> String {
        let Some(first) = self.points.first() else {
            return String::new();
        };
        let leading = [self.parameter, self.along, "kind", "error"].map(str::to_owned);
        let header = [leading.to_vec(), summary::keys(first.solution.case())].concat();
        let rows = self.points.iter().map(|point| {
            let leading = [
                csv_number(point.value),
                csv_number(point.along),
                point.kind.name().to_owned(),
                point.error.map(csv_number).unwrap_or_default(),
            ];
            leading
                .into_iter()
                .chain(summary::cells(&point.solution))
                .collect()
        });
        String::from_utf8_lossy(&csv_file(header, rows)).into_owned()
    }

    /// The stability map as an SVG. It is dashed where another mode is already unstable.
    pub fn picture(&self) -> String {
        let places: Vec<[f64; 2]> = self
            .points
            .iter()
            .map(|point| [point.along, point.value])
            .collect();
        self.map([self.along, self.parameter], &places)
    }

    /// The map with these axes, on which the points are at the given `places`.
    fn map(&self, [x, y]: [&str; 2], places: &[[f64; 2]]) -> String {
        let mut chart = Chart::of("", x, y);
        let kind = self
            .points
            .last()
            .map_or(CriticalKind::LimitPoint, |point| point.kind);
        let label = format!("{}s", kind.in_words());
        for (is_first, label, pen) in [
            (true, label.as_str(), Pen::solid(COLOURS[0])),
            (false, "already unstable", Pen::solid(COLOURS[1]).dashed()),
        ] {
            let steps = self.points.windows(2);
            let is_drawn: Vec<bool> = steps
                .map(|ends| ends.iter().all(|point| point.solution.is_stable()) == is_first)
                .collect();
            let mut line = Vec::new();
            for (start, _) in is_drawn.iter().enumerate().filter(|(_, drawn)| **drawn) {
                if start == 0 || !is_drawn[start - 1] {
                    line.extend([[f64::NAN; 2], places[start]]);
                }
                line.push(places[start + 1]);
            }
            if !line.is_empty() {
                chart.add(label, pen, line);
            }
        }
        let cusps = self
            .points
            .iter()
            .zip(places)
            .filter(|(point, _)| point.kind == CriticalKind::Cusp);
        let cusps: Vec<[f64; 2]> = cusps.map(|(_, place)| *place).collect();
        if !cusps.is_empty() {
            chart.add("cusp", Pen::solid("#000000").markers(true), cusps);
        }
        figure(&[chart], 1, 440.0)
    }
}
