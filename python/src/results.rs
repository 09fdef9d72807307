//! What the other analyses give, in one form.

use std::fmt::Display;
use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::PyBytes;
use rodsmith::{
    Boundary, Comparison, Convergence, Inextensible, Law, Options, Pack, Spectrum, Trace,
};
use serde::Serialize;

use crate::calls::{Watcher, guarded, released};
use crate::convert::{all_for_python, for_python, json};
use crate::solution::{Solution, Vibration};
use crate::threads;

pub(crate) enum Outcome {
    Trace(Trace),
    Boundary(Boundary),
    Spectrum(Spectrum),
    Convergence(Convergence),
    Comparison(Comparison),
    Inextensible(Inextensible),
    Law(Law),
}

#[pyclass(frozen, module = "rodsmith._native")]
pub(crate) struct Report(pub Box<Outcome>);

impl From<Outcome> for Report {
    fn from(outcome: Outcome) -> Self {
        Self(Box::new(outcome))
    }
}

fn both(report: &(impl Display + Serialize)) -> (String, String) {
    (for_python(&report.to_string()), json(report))
}

#[pymethods]
impl Report {
    /// As text and as JSON.
    fn describe(&self, py: Python<'_>) -> PyResult<(String, String)> {
        released(py, || {
            Ok(match &*self.0 {
                Outcome::Trace(trace) => both(trace),
                Outcome::Boundary(boundary) => both(boundary),
                Outcome::Spectrum(spectrum) => both(spectrum),
                Outcome::Convergence(convergence) => both(convergence),
                Outcome::Comparison(comparison) => both(comparison),
                Outcome::Inextensible(rod) => both(rod),
                Outcome::Law(law) => both(law),
            })
        })
    }

    fn solutions(&self) -> Vec<Solution> {
        let all = match &*self.0 {
            Outcome::Trace(trace) => trace.points.clone(),
            Outcome::Boundary(boundary) => boundary
                .points
                .iter()
                .map(|point| point.solution.clone())
                .collect(),
            Outcome::Spectrum(spectrum) => vec![spectrum.solution.clone()],
            Outcome::Convergence(convergence) => {
                [vec![convergence.model.clone()], convergence.orders.clone()].concat()
            }
            Outcome::Comparison(comparison) => comparison.solutions().to_vec(),
            Outcome::Inextensible(_) | Outcome::Law(_) => Vec::new(),
        };
        all.into_iter().map(Solution).collect()
    }

    fn vibrations(&self) -> Vec<Vibration> {
        let Outcome::Spectrum(spectrum) = &*self.0 else {
            return Vec::new();
        };
        spectrum
            .modes
            .iter()
            .map(|mode| Vibration(mode.shape.clone()))
            .collect()
    }

    fn warnings(&self) -> Vec<String> {
        all_for_python(&match &*self.0 {
            Outcome::Trace(trace) => trace.warnings(),
            Outcome::Boundary(boundary) => boundary.warnings(),
            Outcome::Spectrum(spectrum) => spectrum.warnings(),
            Outcome::Convergence(convergence) => convergence.warnings(),
            Outcome::Comparison(comparison) => comparison
                .solutions()
                .iter()
                .flat_map(|solution| solution.warnings())
                .collect(),
            Outcome::Inextensible(_) => Vec::new(),
            Outcome::Law(law) => law.warnings.clone(),
        })
    }

    /// The results that change along a trace.
    fn changing_results(&self) -> Vec<String> {
        match &*self.0 {
            Outcome::Trace(trace) => trace.changing_results(),
            _ => Vec::new(),
        }
    }

    /// The strip as it is drawn in a mode, in rows of points.
    fn displaced(&self, index: usize) -> Option<Vec<Vec<[f64; 3]>>> {
        match &*self.0 {
            Outcome::Spectrum(spectrum) => spectrum.displaced(index),
            _ => None,
        }
    }

    fn pack<'py>(&self, py: Python<'py>) -> Bound<'py, PyBytes> {
        let bytes = match &*self.0 {
            Outcome::Trace(trace) => trace.pack(),
            Outcome::Boundary(boundary) => boundary.pack(),
            Outcome::Spectrum(spectrum) => spectrum.pack(),
            _ => Vec::new(),
        };
        PyBytes::new(py, &bytes)
    }

    fn csv(&self) -> String {
        match &*self.0 {
            Outcome::Trace(trace) => trace.csv(),
            Outcome::Boundary(boundary) => boundary.csv(),
            _ => String::new(),
        }
    }

    fn picture(&self, py: Python<'_>, results: Vec<String>) -> PyResult<Option<String>> {
        released(py, || match &*self.0 {
            Outcome::Trace(trace) if results.is_empty() => {
                trace.picture(&trace.changing_results()).map(Some)
            }
            Outcome::Trace(trace) => trace.picture(&results).map(Some),
            Outcome::Boundary(boundary) => Ok(Some(boundary.picture())),
            Outcome::Spectrum(spectrum) => Ok(Some(spectrum.picture())),
            Outcome::Law(law) if results == ["energy"] => law.energy_map().map(Some),
            Outcome::Law(law) => Ok(Some(law.picture())),
            _ => Ok(None),
        })
    }

    fn export(&self, py: Python<'_>, folder: PathBuf, with_events: bool) -> PyResult<()> {
        released(py, || match &*self.0 {
            Outcome::Trace(trace) if with_events => trace
                .export(&folder)
                .and_then(|()| trace.export_events(&folder)),
            Outcome::Trace(trace) => trace.export(folder),
            Outcome::Boundary(boundary) if with_events => boundary
                .export(&folder)
                .and_then(|()| boundary.export_events(&folder)),
            Outcome::Boundary(boundary) => boundary.export(folder),
            Outcome::Spectrum(spectrum) => spectrum.export(folder),
            Outcome::Convergence(convergence) => {
                rodsmith::Solution::export_all(&convergence.orders, folder)
            }
            Outcome::Comparison(comparison) => comparison.export(folder),
            Outcome::Inextensible(rod) => rod.export(folder),
            Outcome::Law(law) => law.export(folder),
        })
    }
}

fn unwrapped(solutions: &[Py<Solution>]) -> Vec<rodsmith::Solution> {
    solutions
        .iter()
        .map(|solution| solution.get().0.clone())
        .collect()
}

#[pyfunction]
pub(crate) fn compare(solutions: Vec<Py<Solution>>) -> PyResult<Report> {
    guarded(|| Ok(Outcome::Comparison(Comparison::new(unwrapped(&solutions))?).into()))
}

#[pyfunction]
pub(crate) fn export_all(
    py: Python<'_>,
    solutions: Vec<Py<Solution>>,
    folder: PathBuf,
) -> PyResult<()> {
    released(py, || {
        rodsmith::Solution::export_all(&unwrapped(&solutions), folder)
    })
}

#[pyfunction]
pub(crate) fn figures(
    py: Python<'_>,
    folder: PathBuf,
    naghdi: bool,
    show: Option<Py<PyAny>>,
) -> PyResult<()> {
    let extra = guarded(|| naghdi.then(|| rodsmith::model("naghdi")).transpose())?;
    let watcher = Watcher::new(show);
    let options = threads::stopped_with(&watcher, &Options::default());
    threads::run(
        py,
        &watcher,
        || "drawing the figures".to_owned(),
        || rodsmith::write_figures_with(&folder, extra.as_slice(), &options),
    )
}

#[pyfunction]
pub(crate) fn words_and_symbol(name: &str) -> (String, &'static str) {
    let (words, symbol) = rodsmith::words_and_symbol(name);
    (words.to_owned(), symbol)
}
