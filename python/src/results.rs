//! What the other analyses give, in one form.

use std::any::Any;
use std::path::PathBuf;

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes};
use rodsmith::{Comparison, Motion, Options, Spectrum, Trace, TraceComparison};

use crate::calls::{Watcher, guarded, released};
use crate::convert::buffer;
use crate::solution::{Solution, Vibration};
use crate::threads;

#[pyclass(frozen, module = "rodsmith._native")]
pub(crate) struct Report(Box<dyn rodsmith::Report>);

impl Report {
    pub(crate) fn new(result: impl rodsmith::Report) -> Self {
        Self(Box::new(result))
    }

    /// The result, if it is of this type.
    fn as_a<T: Any>(&self) -> Option<&T> {
        (&*self.0 as &dyn Any).downcast_ref()
    }

    fn motion(&self) -> PyResult<&Motion> {
        self.as_a()
            .ok_or_else(|| PyTypeError::new_err("this result is no motion"))
    }
}

#[pymethods]
impl Report {
    /// As text and as JSON.
    fn describe(&self, py: Python<'_>) -> PyResult<(String, String)> {
        released(py, || {
            Ok((self.0.to_string(), self.0.to_json().to_string()))
        })
    }

    fn solutions(&self) -> Vec<Solution> {
        let equilibria = self.0.equilibria().into_iter();
        equilibria.cloned().map(Solution).collect()
    }

    fn vibrations(&self) -> Vec<Vibration> {
        let modes = self
            .as_a::<Spectrum>()
            .into_iter()
            .flat_map(|spectrum| &spectrum.modes);
        modes.map(|mode| Vibration(mode.shape.clone())).collect()
    }

    fn warnings(&self) -> Vec<String> {
        self.0.all_warnings()
    }

    /// The results that change along a trace, or in a motion.
    fn changing_results(&self) -> Vec<String> {
        let of_motion = || self.as_a().map(Motion::changing_results);
        self.as_a()
            .map(Trace::changing_results)
            .or_else(of_motion)
            .unwrap_or_default()
    }

    /// The length of a moving strip, and its width at each of so many even places along it.
    fn outline(&self, places: usize) -> PyResult<(f64, Vec<f64>)> {
        let case = self.motion()?.case();
        let width =
            |place: usize| case.width_at(case.length() * place as f64 / (places - 1) as f64);
        Ok((case.length(), (0..places).map(width).collect()))
    }

    fn places_across(&self, intervals: usize) -> PyResult<Vec<Vec<f64>>> {
        Ok(self.motion()?.case().places_across(intervals))
    }

    fn positions<'py>(
        &self,
        py: Python<'py>,
        frame: usize,
        x: Vec<f64>,
        y: Vec<f64>,
    ) -> PyResult<Bound<'py, PyByteArray>> {
        let motion = self.motion()?;
        Ok(buffer(
            py,
            released(py, || motion.positions(frame, &x, &y))?.as_flattened(),
        ))
    }

    fn profile<'py>(
        &self,
        py: Python<'py>,
        frame: usize,
        name: &str,
        x: Vec<f64>,
    ) -> PyResult<Bound<'py, PyByteArray>> {
        let motion = self.motion()?;
        Ok(buffer(
            py,
            &released(py, || motion.profile(frame, name, &x))?,
        ))
    }

    /// The strip as it is drawn in a mode, in rows of points.
    fn displaced(&self, index: usize) -> Option<Vec<Vec<[f64; 3]>>> {
        self.as_a::<Spectrum>()?.displaced(index)
    }

    fn pack<'py>(&self, py: Python<'py>) -> Bound<'py, PyBytes> {
        PyBytes::new(py, &self.0.to_bytes().unwrap_or_default())
    }

    fn csv(&self) -> String {
        self.0.to_csv().unwrap_or_default()
    }

    fn picture(&self, py: Python<'_>, results: Vec<String>) -> PyResult<Option<String>> {
        released(py, || self.0.to_svg(&results))
    }

    fn export(&self, py: Python<'_>, folder: PathBuf, with_events: bool) -> PyResult<()> {
        released(py, || {
            self.0.write_files(&folder)?;
            if with_events {
                self.0.write_events(&folder)?;
            }
            Ok(())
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
    guarded(|| Comparison::new(unwrapped(&solutions)).map(Report::new))
}

#[pyfunction]
pub(crate) fn compare_traces(traces: Vec<Py<Report>>) -> PyResult<Report> {
    let traces = traces
        .iter()
        .filter_map(|report| (&*report.get().0 as &dyn Any).downcast_ref::<Trace>());
    guarded(|| TraceComparison::new(traces.cloned().collect()).map(Report::new))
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
