//! The same case through several models.

use std::path::Path;

use super::pictures;
use super::sampling::{profiles, samples};
use super::tables::{csv_columns, csv_file, csv_number, csv_text};
use crate::error::{Error, Result};
use crate::presentation::files::text::export_files;
use crate::results::solution::Solution;

/// Solutions side by side, with the last as the reference.
#[derive(Clone, Debug)]
pub struct Comparison {
    solutions: Vec<Solution>,
}

/// One row of a comparison, with an entry for each model.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Deviation {
    /// The result's name.
    pub name: String,
    /// `None` where the model lacks it or it is undefined.
    pub values: Vec<Option<f64>>,
    /// Value over reference, less one; `None` also if the reference is zero.
    pub relative: Vec<Option<f64>>,
}

impl Deviation {
    pub(super) fn new(name: String, values: Vec<Option<f64>>) -> Self {
        let reference = values[values.len() - 1];
        let relative = |&value: &Option<f64>| {
            Some(value? / reference? - 1.0).filter(|ratio| ratio.is_finite())
        };
        Self {
            name,
            relative: values.iter().map(relative).collect(),
            values,
        }
    }
}

/// The `rows` of a comparison of the models with these `names`.
pub(super) fn deviations_as_csv(names: &[&str], rows: Vec<Deviation>) -> Vec<u8> {
    let header = ["result".to_owned()]
        .into_iter()
        .chain(names.iter().map(|name| csv_text(name)))
        .chain(
            names
                .iter()
                .map(|name| csv_text(&format!("{name} deviation"))),
        );
    let cells = |row: Deviation| {
        let numbers = row.values.into_iter().chain(row.relative);
        let numbers = numbers.map(|value| csv_number(value.unwrap_or(f64::NAN)));
        [row.name].into_iter().chain(numbers).collect()
    };
    csv_file(header.collect(), rows.into_iter().map(cells))
}

impl Comparison {
    /// Compares each of `solutions` with the last.
    ///
    /// # Errors
    ///
    /// If there are fewer than two.
    pub fn new(solutions: Vec<Solution>) -> Result<Self> {
        if solutions.len() < 2 {
            return Err(Error::Input(
                "a comparison needs two models or more, as in `compare paper quartic shell`"
                    .to_owned(),
            ));
        }
        Ok(Self { solutions })
    }

    /// The solutions, in the order given.
    pub fn solutions(&self) -> &[Solution] {
        &self.solutions
    }

    /// A row for each result of the reference.
    pub fn deviations(&self) -> Vec<Deviation> {
        let row = |name: String| {
            let solutions = self.solutions.iter();
            let values = solutions
                .map(|solution| solution.result(&name).ok())
                .collect();
            Deviation::new(name, values)
        };
        self.reference()
            .case()
            .result_names()
            .into_iter()
            .map(row)
            .collect()
    }

    /// Writes `comparison.csv`, and the overlaid profiles as `profiles.csv` and `profiles.svg`, into `folder`.
    ///
    /// # Errors
    ///
    /// If a file cannot be written.
    pub fn export(&self, folder: impl AsRef<Path>) -> Result<()> {
        let names = || self.solutions.iter().map(|solution| solution.case().name());
        let along = samples(self.reference(), 1.0, 400);
        let profiles = names().zip(&self.solutions).flat_map(|(model, solution)| {
            profiles(solution, &along)
                .into_iter()
                .map(move |(name, values)| (format!("{model} {name}"), values))
        });
        export_files(
            folder.as_ref(),
            &[
                (
                    "comparison.csv",
                    &deviations_as_csv(&Vec::from_iter(names()), self.deviations()),
                ),
                ("profiles.csv", &csv_columns(&profiles.collect::<Vec<_>>())),
                (
                    "profiles.svg",
                    pictures::profiles(&self.solutions.iter().collect::<Vec<_>>()).as_bytes(),
                ),
            ],
        )
    }

    fn reference(&self) -> &Solution {
        &self.solutions[self.solutions.len() - 1]
    }
}
