//! A boundary as text and as JSON.

use std::fmt;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::cells::{distinct_warnings, heading, known, result_cells, table, twisting};
use crate::analyses::boundary::result::{Boundary, BoundaryPoint, CriticalKind};
use crate::analyses::trace::result::Ending;
use crate::number::Number;

/// The report shows about this many points, besides those at which something happens.
const POINTS_SHOWN: usize = 10;

impl Boundary {
    /// A table of its ends, its cusps and some points between them, with the given results at each.
    pub fn summary(&self, results: &[String]) -> String {
        let Some(case) = self.points.first().map(|first| first.solution.case()) else {
            return String::new();
        };
        let header = ["", self.along, self.parameter, "relative error"].map(str::to_owned);
        let mut rows = vec![[&header, results].concat()];
        for point in self.points_shown() {
            let error = point.error.map(|error| format!("{error:.0e}"));
            let mut row = vec![
                point.kind.in_words().to_owned(),
                along_cell(point),
                value_cell(point),
                error.unwrap_or_default(),
            ];
            let indices = results
                .iter()
                .filter_map(|name| case.result_index(name).ok());
            row.extend(indices.map(|index| result_cells(&point.solution)[index].clone()));
            if !point.solution.is_stable() {
                row.push("already unstable".to_owned());
            }
            rows.push(row);
        }
        format!(
            "{}\n{}\n{}In {} points {}.\n",
            heading(case),
            table(&rows),
            twisting(case),
            self.points.len(),
            self.ending_in_words()
        )
    }

    fn points_shown(&self) -> impl Iterator<Item = &BoundaryPoint> {
        let (points, stride) = (&self.points, self.points.len().div_ceil(POINTS_SHOWN));
        let is_shown = move |&index: &usize| {
            index % stride == 0
                || index + 1 == points.len()
                || points[index].kind == CriticalKind::Cusp
                || points[index].solution.is_stable() != points[index - 1].solution.is_stable()
        };
        (0..points.len())
            .filter(is_shown)
            .map(|index| &points[index])
    }

    /// The warnings of its points, each once, and one if the strip loses stability in another mode first.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = distinct_warnings(self.points.iter().map(|point| &point.solution));
        if let Some(point) = self.points.iter().find(|point| !point.solution.is_stable()) {
            warnings.push(format!(
                "at some points, the first of which has {} = {}, the strip is already unstable in another mode; \
                 there the curve does not bound the stable states",
                self.along,
                along_cell(point)
            ));
        }
        warnings
    }

    /// Why and where it stopped, as a clause.
    pub fn ending_in_words(&self) -> String {
        let Some(last) = self.points.last() else {
            return self.ending.name().to_owned();
        };
        let place = format!(
            "{} = {}, {} = {}",
            self.along,
            along_cell(last),
            self.parameter,
            value_cell(last)
        );
        match self.ending {
            Ending::Reached => format!("the boundary reached {place}"),
            Ending::LeftInterval => format!("the boundary left the interval at {place}"),
            Ending::Unbounded => format!("the boundary runs off to infinity near {place}"),
            Ending::Interrupted => format!("the boundary was interrupted at {place}"),
            Ending::Stalled | Ending::Closed | Ending::Events | Ending::Peaks => {
                format!("the boundary could not be followed beyond {place}")
            }
        }
    }
}

fn value_cell(point: &BoundaryPoint) -> String {
    known(
        Some(point.value),
        point.error.map(|error| error * point.value.abs()),
    )
}

/// Only a cusp has an error in this parameter. Elsewhere it is the value that the other is given for.
fn along_cell(point: &BoundaryPoint) -> String {
    match point.kind {
        CriticalKind::Cusp => known(
            Some(point.along),
            point.error.map(|error| error * point.along.abs()),
        ),
        _ => format!("{:.7}", Number(point.along)),
    }
}

/// What `rodsmith boundary` prints.
impl fmt::Display for Boundary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.summary(&[]))
    }
}

/// The object that `rodsmith boundary --json` prints.
impl Serialize for Boundary {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let point = |point: &BoundaryPoint| {
            json!({
                "value": point.value,
                "along": point.along,
                "kind": point.kind.name(),
                "error": point.error,
                "unstable_modes": point.solution.unstable_modes(),
                "solution": point.solution,
            })
        };
        let object = json!({
            "parameter": self.parameter,
            "along": self.along,
            "ending": self.ending.name(),
            "points": self.points.iter().map(point).collect::<Value>(),
        });
        object.serialize(serializer)
    }
}
