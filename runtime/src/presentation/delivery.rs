//! The one way in which a result becomes text, JSON, files and a Python object.
//!
//! A new analysis implements [`Report`] here. The command line and Python then show it without knowing its type.

use std::any::Any;
use std::fmt::Display;
use std::path::Path;

use serde_json::{Value, json};

use super::export::comparison::Comparison;
use super::export::trace_comparison::TraceComparison;
use super::files::packing::Pack;
use super::files::text::Batch;
use super::report::cells::distinct_warnings;
use crate::analyses::boundary::result::Boundary;
use crate::analyses::converge::Convergence;
use crate::analyses::inextensible::Inextensible;
use crate::analyses::law::result::Law;
use crate::analyses::modes::Spectrum;
use crate::analyses::simulate::result::Motion;
use crate::analyses::trace::result::Trace;
use crate::error::Result;
use crate::results::section::SectionProperties;
use crate::results::solution::Solution;

/// The result of an analysis. Its text is what it displays. This is for rodsmith's own two fronts.
pub trait Report: Any + Display + Send + Sync {
    /// The object that `--json` prints.
    fn to_json(&self) -> Value;

    /// Writes the files of `--out`.
    fn write_files(&self, folder: &Path) -> Result<()>;

    /// What a reader should be told.
    fn all_warnings(&self) -> Vec<String> {
        Vec::new()
    }

    /// The equilibria in it.
    fn equilibria(&self) -> Vec<&Solution> {
        Vec::new()
    }

    /// Writes the files of `--save-events`.
    fn write_events(&self, _folder: &Path) -> Result<()> {
        Ok(())
    }

    /// Its table, if it has one.
    fn to_csv(&self) -> Option<String> {
        None
    }

    /// Its picture, if it has one. It shows the given `results`, where there is a choice.
    fn to_svg(&self, _results: &[String]) -> Result<Option<String>> {
        Ok(None)
    }

    /// See [`Pack::pack`]. It is `None` if the JSON holds all that there is.
    fn to_bytes(&self) -> Option<Vec<u8>> {
        None
    }
}

impl Report for Trace {
    fn to_json(&self) -> Value {
        json!(self)
    }

    fn write_files(&self, folder: &Path) -> Result<()> {
        self.export(folder)
    }

    fn all_warnings(&self) -> Vec<String> {
        self.warnings()
    }

    fn equilibria(&self) -> Vec<&Solution> {
        self.points.iter().collect()
    }

    fn write_events(&self, folder: &Path) -> Result<()> {
        self.export_events(folder)
    }

    fn to_csv(&self) -> Option<String> {
        Some(self.csv())
    }

    fn to_svg(&self, results: &[String]) -> Result<Option<String>> {
        match results {
            [] => self.picture(&self.changing_results()).map(Some),
            _ => self.picture(results).map(Some),
        }
    }

    fn to_bytes(&self) -> Option<Vec<u8>> {
        Some(self.pack())
    }
}

impl Report for Boundary {
    fn to_json(&self) -> Value {
        json!(self)
    }

    fn write_files(&self, folder: &Path) -> Result<()> {
        self.export(folder)
    }

    fn all_warnings(&self) -> Vec<String> {
        self.warnings()
    }

    fn equilibria(&self) -> Vec<&Solution> {
        self.points.iter().map(|point| &point.solution).collect()
    }

    fn write_events(&self, folder: &Path) -> Result<()> {
        self.export_events(folder)
    }

    fn to_csv(&self) -> Option<String> {
        Some(self.csv())
    }

    fn to_svg(&self, _: &[String]) -> Result<Option<String>> {
        Ok(Some(self.picture()))
    }

    fn to_bytes(&self) -> Option<Vec<u8>> {
        Some(self.pack())
    }
}

impl Report for Spectrum {
    fn to_json(&self) -> Value {
        json!(self)
    }

    fn write_files(&self, folder: &Path) -> Result<()> {
        self.export(folder)
    }

    fn all_warnings(&self) -> Vec<String> {
        self.warnings()
    }

    fn equilibria(&self) -> Vec<&Solution> {
        vec![&self.solution]
    }

    fn to_svg(&self, _: &[String]) -> Result<Option<String>> {
        Ok(Some(self.picture()))
    }

    fn to_bytes(&self) -> Option<Vec<u8>> {
        Some(self.pack())
    }
}

impl Report for Motion {
    fn to_json(&self) -> Value {
        json!(self)
    }

    fn write_files(&self, folder: &Path) -> Result<()> {
        self.export(folder)
    }

    fn all_warnings(&self) -> Vec<String> {
        self.warnings()
    }

    fn to_csv(&self) -> Option<String> {
        Some(self.csv())
    }

    fn to_svg(&self, results: &[String]) -> Result<Option<String>> {
        self.picture(results).map(Some)
    }

    fn to_bytes(&self) -> Option<Vec<u8>> {
        Some(self.pack())
    }
}

impl Report for Convergence {
    fn to_json(&self) -> Value {
        json!(self)
    }

    fn write_files(&self, folder: &Path) -> Result<()> {
        Solution::export_all(&self.orders, folder)
    }

    fn all_warnings(&self) -> Vec<String> {
        self.warnings()
    }

    fn equilibria(&self) -> Vec<&Solution> {
        [&self.model].into_iter().chain(&self.orders).collect()
    }
}

impl Report for Comparison {
    fn to_json(&self) -> Value {
        json!(self)
    }

    fn write_files(&self, folder: &Path) -> Result<()> {
        self.export(folder)
    }

    fn all_warnings(&self) -> Vec<String> {
        distinct_warnings(self.solutions())
    }

    fn equilibria(&self) -> Vec<&Solution> {
        self.solutions().iter().collect()
    }
}

impl Report for TraceComparison {
    fn to_json(&self) -> Value {
        json!(self)
    }

    fn write_files(&self, folder: &Path) -> Result<()> {
        self.export_against(self.reference().parameter, &self.shared_results(), folder)
    }

    fn all_warnings(&self) -> Vec<String> {
        let of_model = |(name, trace): (&str, &Trace)| {
            let warnings = trace.warnings().into_iter();
            warnings
                .map(|warning| format!("`{name}`: {warning}"))
                .collect::<Vec<_>>()
        };
        self.names().zip(self.traces()).flat_map(of_model).collect()
    }

    fn to_svg(&self, results: &[String]) -> Result<Option<String>> {
        let shown = if results.is_empty() {
            &self.shared_results()
        } else {
            results
        };
        self.picture_against(self.reference().parameter, shown)
            .map(Some)
    }
}

impl Report for Inextensible {
    fn to_json(&self) -> Value {
        json!(self)
    }

    fn write_files(&self, folder: &Path) -> Result<()> {
        self.export(folder)
    }
}

impl Report for Law {
    fn to_json(&self) -> Value {
        json!(self)
    }

    fn write_files(&self, folder: &Path) -> Result<()> {
        self.export(folder)
    }

    fn all_warnings(&self) -> Vec<String> {
        self.warnings.clone()
    }

    fn to_svg(&self, results: &[String]) -> Result<Option<String>> {
        if results == ["energy"] {
            self.energy_map().map(Some)
        } else {
            Ok(Some(self.picture()))
        }
    }
}

impl Report for SectionProperties {
    fn to_json(&self) -> Value {
        json!({ "models": [self.case.model()], "section": self })
    }

    fn write_files(&self, folder: &Path) -> Result<()> {
        Batch::export(|batch| batch.write(&folder.join("section.svg"), self.picture().as_bytes()))
    }

    fn to_svg(&self, _: &[String]) -> Result<Option<String>> {
        Ok(Some(self.picture()))
    }
}
