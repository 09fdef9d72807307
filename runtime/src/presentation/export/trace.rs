//! A branch as a table and a diagram.

use std::path::Path;

use super::sampling::points_of;
use super::solution::export_numbered;
use super::summary;
use super::tables::{csv_file, csv_number};
use crate::analyses::trace::result::{EventKind, Trace};
use crate::error::{Error, Result};
use crate::presentation::files::text::{Batch, export_files};
use crate::presentation::plot::chart::Chart;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::svg::{COLOURS, Pen};

/// A value is a spike if it is this many times the median.
const SPIKE: f64 = 4.0;

impl Trace {
    /// Writes `trace.csv` and `trace.svg` into `folder`.
    ///
    /// # Errors
    ///
    /// If a file cannot be written.
    pub fn export(&self, folder: impl AsRef<Path>) -> Result<()> {
        self.export_showing(&self.changing_results(), folder)
    }

    /// The results that change along the branch, reactions first.
    pub fn changing_results(&self) -> Vec<String> {
        /// A result that varies by less than this share of its size only shows the mesh's error.
        const STILL: f64 = 1e-5;
        let Some(last) = self.points.last() else {
            return Vec::new();
        };
        let (model, floors) = (last.case().model(), last.floors());
        let changes = |&(index, _): &(usize, String)| {
            let values = || {
                self.points
                    .iter()
                    .filter_map(|point| point.reported()[index])
            };
            let (least, most) = (
                values().fold(f64::INFINITY, f64::min),
                values().fold(f64::NEG_INFINITY, f64::max),
            );
            // A result that is the parameter itself, as a prescribed slope is, tells nothing new.
            let is_parameter = values()
                .zip(self.values())
                .all(|(result, parameter)| (result - parameter).abs() <= STILL * (most - least));
            most - least
                > STILL
                    * least
                        .abs()
                        .max(most.abs())
                        .max(floors.get(index).copied().unwrap_or(0.0))
                && !is_parameter
        };
        let mut changing: Vec<(usize, String)> = last
            .case()
            .result_names()
            .into_iter()
            .enumerate()
            .filter(changes)
            .collect();
        changing.sort_by_key(|(index, _)| !model.is_reaction(*index));
        changing.into_iter().map(|(_, name)| name).collect()
    }

    /// Exports the solution at each event into `event_1`, `event_2`, … of `folder`, and that at each
    /// peak into `peak_1`, …. It removes those of an earlier trace.
    ///
    /// # Errors
    ///
    /// If a file cannot be written or removed.
    pub fn export_events(&self, folder: impl AsRef<Path>) -> Result<()> {
        let (events, peaks) = (
            self.events.iter().map(|event| event.point).collect(),
            self.peaks.iter().map(|peak| peak.point).collect(),
        );
        Batch::export(|batch| {
            for (stem, points) in [("event", events), ("peak", peaks)] as [(&str, Vec<usize>); 2] {
                export_numbered(
                    points.iter().map(|&point| &self.points[point]),
                    folder.as_ref(),
                    stem,
                    batch,
                )?;
            }
            Ok(())
        })
    }

    /// The same as [`Trace::export`], with a diagram for each of the `results`.
    ///
    /// # Errors
    ///
    /// If the model has no such result, or a file cannot be written.
    pub fn export_showing(&self, results: &[String], folder: impl AsRef<Path>) -> Result<()> {
        self.export_against(self.parameter, results, folder)
    }

    /// The same as [`Trace::export`], with the diagrams of [`Trace::picture_against`].
    ///
    /// # Errors
    ///
    /// If a name is neither a result nor the parameter, or a file cannot be written.
    pub fn export_against(
        &self,
        x: &str,
        results: &[String],
        folder: impl AsRef<Path>,
    ) -> Result<()> {
        let picture = self.picture_against(x, results)?;
        export_files(
            folder.as_ref(),
            &[
                ("trace.csv", self.csv().as_bytes()),
                ("trace.svg", picture.as_bytes()),
            ],
        )
    }

    /// A row for each point: the parameter, the solution's numbers, and the event that is there.
    pub fn csv(&self) -> String {
        let Some(first) = self.points.first() else {
            return String::new();
        };
        let header = [
            vec![self.parameter.to_owned()],
            summary::keys(first.case()),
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
        String::from_utf8_lossy(&csv_file(header, rows)).into_owned()
    }

    /// An SVG with a diagram for each of the `results`, or for all if none is named.
    ///
    /// # Errors
    ///
    /// If the model has no such result, or there are no points.
    pub fn picture(&self, results: &[String]) -> Result<String> {
        self.picture_against(self.parameter, results)
    }

    /// The same with `x` on the horizontal axis. That, and each of the `results`, may be a result or the parameter. So
    /// a load can be drawn against a deflection.
    ///
    /// # Errors
    ///
    /// If a name is neither, or there are no points.
    pub fn picture_against(&self, x: &str, results: &[String]) -> Result<String> {
        let first = self
            .points
            .first()
            .ok_or_else(|| Error::Input("the trace has no points".to_owned()))?;
        let all = first.case().result_names();
        let shown = if results.is_empty() { &all } else { results };
        let panels = shown
            .iter()
            .map(|name| self.diagram([x, name]))
            .collect::<Result<Vec<Chart>>>()?;
        Ok(figure(&panels, panels.len().min(3), 440.0))
    }

    fn diagram(&self, [x, name]: [&str; 2]) -> Result<Chart> {
        let points = points_of([x, name], &[self.parameter], &self.points)?;
        // A critical point is neither stable nor unstable, so a segment takes its stability from
        // its other end.
        let critical = |index: usize| self.events.iter().any(|event| event.point == index);
        let stable =
            |start: usize| self.points[if critical(start) { start + 1 } else { start }].is_stable();
        let snaps = self
            .events
            .iter()
            .filter(|event| event.kind == EventKind::Snap);
        let snaps: Vec<usize> = snaps.map(|event| event.point).collect();
        let starts: Vec<usize> = (0..points.len().saturating_sub(1))
            .filter(|start| !snaps.contains(start))
            .collect();
        let mut chart = Chart::of("", x, name);
        for (wanted, label, pen) in [
            (true, "stable", Pen::solid(COLOURS[0])),
            (false, "unstable", Pen::solid(COLOURS[1]).dashed()),
        ] {
            let runs = starts
                .chunk_by(|&a, &b| a + 1 == b && stable(a) == stable(b))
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
        for (count, &start) in snaps.iter().enumerate() {
            let jump = [points[start], points[start + 1]];
            chart.add(
                if count == 0 { "snap" } else { "" },
                Pen::solid("#000000").dotted(),
                jump,
            );
            chart.arrowhead("#000000", jump);
        }
        if self.arrivals.len() > 1 {
            for run in starts.chunk_by(|&a, &b| a + 1 == b && !self.arrivals.contains(&b)) {
                let start = run[0] + step_at_a_quarter(&points[run[0]..=run[0] + run.len()]);
                chart.arrowhead(
                    COLOURS[usize::from(!stable(start))],
                    [points[start], points[start + 1]],
                );
            }
        }
        for kind in [EventKind::Fold, EventKind::Branch, EventKind::Plateau] {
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
                    kind.in_words(),
                    Pen::solid(colour).markers(kind != EventKind::Branch),
                    marks,
                );
            }
        }
        for peak in self
            .peaks
            .iter()
            .filter(|peak| [x, name].contains(&peak.result))
        {
            chart.add(
                "peak",
                Pen::solid(COLOURS[3]).markers(true),
                [points[peak.point]],
            );
        }
        // d* is a quotient, whose denominator can pass close to zero.
        Ok(if name == "d_star" {
            chart.without_spikes(SPIKE)
        } else {
            chart
        })
    }
}

/// The step of a line in which the abscissa has gone a quarter of its way. An arrowhead there does not hide that of
/// the way back, as one in the middle would.
fn step_at_a_quarter(line: &[[f64; 2]]) -> usize {
    let steps = line.windows(2).map(|pair| (pair[1][0] - pair[0][0]).abs());
    let mut left = 0.25 * steps.clone().sum::<f64>();
    steps
        .take_while(|step| {
            left -= step;
            left > 0.0
        })
        .count()
}
