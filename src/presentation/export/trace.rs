//! A branch as a table and a diagram.

use std::path::Path;

use super::summary;
use super::tables::{csv_file, csv_number};
use crate::analyses::trace::branch::{EventKind, Trace};
use crate::error::Result;
use crate::presentation::files::text::write_whole;
use crate::presentation::plot::chart::Chart;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::svg::{COLOURS, Pen};

impl Trace {
    /// Writes `trace.csv` and `trace.svg` into `folder`.
    ///
    /// # Errors
    ///
    /// If a file cannot be written.
    pub fn export(&self, folder: impl AsRef<Path>) -> Result<()> {
        let Some(model) = self.points.first().map(|first| first.case().model()) else {
            return Ok(());
        };
        let header = [
            vec![self.parameter.to_owned()],
            summary::keys(model),
            vec!["event".to_owned()],
        ]
        .concat();
        let rows =
            self.points
                .iter()
                .zip(self.values())
                .enumerate()
                .map(|(index, (point, value))| {
                    let event = self
                        .events
                        .iter()
                        .find(|event| event.point == index)
                        .map_or("", |event| event.kind.name());
                    [csv_number(value)]
                        .into_iter()
                        .chain(summary::cells(point))
                        .chain([event.to_owned()])
                        .collect()
                });
        write_whole(&folder.as_ref().join("trace.csv"), &csv_file(header, rows))?;
        let panels: Vec<Chart> = model
            .result_names()
            .iter()
            .enumerate()
            .map(|(index, name)| self.diagram(index, name))
            .collect();
        write_whole(
            &folder.as_ref().join("trace.svg"),
            figure(&panels, 3, 440.0).as_bytes(),
        )
    }

    fn diagram(&self, result: usize, name: &str) -> Chart {
        let points: Vec<[f64; 2]> = self
            .values()
            .into_iter()
            .zip(&self.points)
            .map(|(value, point)| [value, point.results()[result].unwrap_or(f64::NAN)])
            .collect();
        // A critical point is on the edge, so a segment takes its stability from its other end.
        let critical = |index: usize| self.events.iter().any(|event| event.point == index);
        let stable =
            |start: usize| self.points[if critical(start) { start + 1 } else { start }].is_stable();
        let starts: Vec<usize> = (0..points.len().saturating_sub(1)).collect();
        let mut chart = Chart::new("", self.parameter, name);
        for (wanted, label, pen) in [
            (true, "stable", Pen::solid(COLOURS[0])),
            (false, "unstable", Pen::solid(COLOURS[1]).dashed()),
        ] {
            let runs = starts
                .chunk_by(|&a, &b| stable(a) == stable(b))
                .filter(|run| stable(run[0]) == wanted);
            let line: Vec<[f64; 2]> = runs
                .flat_map(|run| {
                    points[run[0]..=run[0] + run.len()]
                        .iter()
                        .copied()
                        .chain([[f64::NAN; 2]])
                })
                .collect();
            if !line.is_empty() {
                chart.add(label, pen, line);
            }
        }
        for (kind, label) in [
            (EventKind::Fold, "fold"),
            (EventKind::Branch, "branch point"),
            (EventKind::Plateau, "plateau"),
        ] {
            let marks: Vec<[f64; 2]> = self
                .events
                .iter()
                .filter(|event| event.kind == kind)
                .map(|event| points[event.point])
                .collect();
            if !marks.is_empty() {
                let colour = if kind == EventKind::Plateau {
                    COLOURS[2]
                } else {
                    "#000000"
                };
                chart.add(
                    label,
                    Pen::solid(colour).markers(kind != EventKind::Branch),
                    marks,
                );
            }
        }
        chart
    }
}
