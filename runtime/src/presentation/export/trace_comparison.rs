//! The same trace through several models.

use std::path::Path;

use super::comparison::{Deviation, deviations_as_csv};
use super::sampling::points_of;
use crate::analyses::trace::result::{Ending, EventKind, Trace};
use crate::error::{Error, Result};
use crate::presentation::files::text::Batch;
use crate::presentation::plot::chart::Chart;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::svg::{COLOURS, Pen};
use crate::results::solution::Solution;

/// Traces side by side, with the last as the reference.
#[derive(Clone, Debug)]
pub struct TraceComparison {
    traces: Vec<Trace>,
}

impl TraceComparison {
    /// Compares each of `traces` with the last.
    ///
    /// # Errors
    ///
    /// If there are fewer than two, one has no points, or they vary different parameters.
    pub fn new(traces: Vec<Trace>) -> Result<Self> {
        let fault = match &traces[..] {
            [] | [_] => "two models or more, as in `compare deep-tape tape angle --to -0.5`",
            all if all.iter().any(|trace| trace.points.is_empty()) => "traces that have points",
            [first, others @ ..]
                if others
                    .iter()
                    .any(|other| other.parameter != first.parameter) =>
            {
                "traces that vary the same parameter"
            }
            _ => return Ok(Self { traces }),
        };
        Err(Error::Input(format!("a comparison needs {fault}")))
    }

    /// The traces, in the order given.
    pub fn traces(&self) -> &[Trace] {
        &self.traces
    }

    pub(crate) fn reference(&self) -> &Trace {
        &self.traces[self.traces.len() - 1]
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> {
        self.traces
            .iter()
            .map(|trace| trace.points[0].case().name())
    }

    /// The results that change along the reference, and that all the models have.
    pub fn shared_results(&self) -> Vec<String> {
        let mut results = self.reference().changing_results();
        results.retain(|name| {
            self.traces
                .iter()
                .all(|trace| trace.points[0].case().result_index(name).is_ok())
        });
        results
    }

    /// A row for each peak and each event, by their kind and their order, and for each of the `results` where the traces
    /// reach their last target.
    pub fn deviations(&self, results: &[String]) -> Vec<Deviation> {
        let (parameter, mut rows) = (self.reference().parameter, Vec::new());
        let mut add = |name: String, value: &dyn Fn(&Trace) -> Option<f64>| {
            let row = Deviation::new(name, self.traces.iter().map(value).collect());
            let has_value = row.values.iter().any(Option::is_some);
            rows.extend(has_value.then_some(row));
            has_value
        };
        let mut reactions: Vec<&str> = self
            .traces
            .iter()
            .flat_map(|trace| &trace.peaks)
            .map(|peak| peak.result)
            .collect();
        reactions.sort_unstable();
        reactions.dedup();
        for reaction in reactions {
            for count in 1.. {
                let peak = |trace: &Trace| {
                    trace
                        .peaks
                        .iter()
                        .filter(|peak| peak.result == reaction)
                        .nth(count - 1)
                        .copied()
                };
                if !add(format!("peak {count}: {reaction}"), &|trace| {
                    Some(peak(trace)?.value)
                }) {
                    break;
                }
                add(format!("peak {count}: {parameter}"), &|trace| {
                    trace.points[peak(trace)?.point].case().value(parameter)
                });
            }
        }
        for kind in [
            EventKind::Snap,
            EventKind::Fold,
            EventKind::Branch,
            EventKind::Plateau,
        ] {
            for count in 1.. {
                let value = |trace: &Trace| {
                    Some(
                        trace
                            .events
                            .iter()
                            .filter(|event| event.kind == kind)
                            .nth(count - 1)?
                            .value,
                    )
                };
                if !add(format!("{} {count}: {parameter}", kind.in_words()), &value) {
                    break;
                }
            }
        }
        for result in results {
            add(format!("end: {result}"), &|trace| {
                trace.end()?.result(result).ok()
            });
        }
        rows
    }

    /// The curves of some `results` against `x`, one on top of the other, as SVG.
    ///
    /// # Errors
    ///
    /// If a name is neither the parameter nor a result of every model.
    pub fn picture_against(&self, x: &str, results: &[String]) -> Result<String> {
        let panel = |name: &String| {
            let mut chart = Chart::of("", x, name);
            for (place, (model, trace)) in self.names().zip(&self.traces).enumerate() {
                let pen = if place + 1 == self.traces.len() {
                    Pen::solid("#000000").dashed()
                } else {
                    Pen::solid(COLOURS[place % COLOURS.len()])
                };
                chart.add(
                    model,
                    pen,
                    points_of([x, name], &[trace.parameter], &trace.points)?,
                );
            }
            Ok(chart)
        };
        let panels = results.iter().map(panel).collect::<Result<Vec<Chart>>>()?;
        Ok(figure(&panels, panels.len().clamp(1, 3), 440.0))
    }

    /// Writes the table as `comparison.csv` and the curves as `comparison.svg` into `folder`. Each trace's points go to
    /// `trace-N.csv`, counted from 1.
    ///
    /// # Errors
    ///
    /// If a file cannot be written, or a name is neither the parameter nor a result of every model.
    pub fn export_against(
        &self,
        x: &str,
        results: &[String],
        folder: impl AsRef<Path>,
    ) -> Result<()> {
        Batch::export(|batch| {
            let mut write =
                |name: &str, bytes: &[u8]| batch.write(&folder.as_ref().join(name), bytes);
            write(
                "comparison.svg",
                self.picture_against(x, results)?.as_bytes(),
            )?;
            let names: Vec<&str> = self.names().collect();
            write(
                "comparison.csv",
                &deviations_as_csv(&names, self.deviations(&self.shared_results())),
            )?;
            for (count, trace) in (1..).zip(&self.traces) {
                write(&format!("trace-{count}.csv"), trace.csv().as_bytes())?;
            }
            Ok(())
        })
    }
}

impl Trace {
    /// The last point, if the trace has reached its last target.
    fn end(&self) -> Option<&Solution> {
        self.points
            .last()
            .filter(|_| self.ending == Ending::Reached)
    }
}
