//! The same case through several models.

use std::path::Path;

use super::pictures;
use super::sampling::{profiles, samples};
use super::tables::{csv_columns, csv_file, csv_number, csv_text};
use crate::error::{Error, Result};
use crate::presentation::files::text::write_whole;
use crate::results::solution::Solution;

/// Solutions side by side, with the last as the reference.
#[derive(Clone, Debug)]
pub struct Comparison {
    solutions: Vec<Solution>,
}

/// One result across a [`Comparison`], with an entry for each solution.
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
            let values: Vec<Option<f64>> = self
                .solutions
                .iter()
                .map(|solution| solution.result(&name).ok())
                .collect();
            let reference = values[values.len() - 1];
            let relative = values
                .iter()
                .map(|&value| Some(value? / reference? - 1.0).filter(|ratio| ratio.is_finite()))
                .collect();
            Deviation {
                name,
                values,
                relative,
            }
        };
        self.reference()
            .case()
            .model()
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
        let write = |name: &str, bytes: &[u8]| write_whole(&folder.as_ref().join(name), bytes);
        let names = || self.solutions.iter().map(|solution| solution.case().name());
        let header = ["result".to_owned()]
            .into_iter()
            .chain(names().map(csv_text))
            .chain(names().map(|name| csv_text(&format!("{name} deviation"))));
        let rows = self.deviations().into_iter().map(
            |Deviation {
                 name,
                 values,
                 relative,
             }| {
                [name]
                    .into_iter()
                    .chain(
                        values
                            .into_iter()
                            .chain(relative)
                            .map(|value| csv_number(value.unwrap_or(f64::NAN))),
                    )
                    .collect()
            },
        );
        write("comparison.csv", &csv_file(header.collect(), rows))?;

        let along = samples(self.reference(), 1.0, 400);
        let profiles = names().zip(&self.solutions).flat_map(|(model, solution)| {
            profiles(solution, &along)
                .into_iter()
                .map(move |(name, values)| (format!("{model} {name}"), values))
        });
        write("profiles.csv", &csv_columns(&profiles.collect::<Vec<_>>()))?;
        write(
            "profiles.svg",
            pictures::profiles(&self.solutions.iter().collect::<Vec<_>>()).as_bytes(),
        )
    }

    fn reference(&self) -> &Solution {
        &self.solutions[self.solutions.len() - 1]
    }
}
