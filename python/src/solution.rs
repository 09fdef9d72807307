//! An equilibrium, and a mode of vibration about one.

use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes};
use rodsmith::{LowestMode, Pack, SavedSolution};

use crate::calls::{guarded, released};
use crate::convert::{buffer, json};

type Array<'py> = PyResult<Bound<'py, PyByteArray>>;

#[pyclass(frozen, module = "rodsmith._native")]
pub(crate) struct Solution(pub rodsmith::Solution);

#[pymethods]
impl Solution {
    fn result(&self, name: &str) -> Option<f64> {
        self.0.result(name).ok()
    }

    fn warnings(&self) -> Vec<String> {
        self.0.warnings()
    }

    fn unstable_modes(&self) -> usize {
        self.0.unstable_modes()
    }

    fn json(&self) -> String {
        json(&self.0)
    }

    fn plies(&self, py: Python<'_>) -> PyResult<String> {
        released(py, || Ok(json(&self.0.plies())))
    }

    fn text(&self, py: Python<'_>) -> PyResult<String> {
        released(py, || Ok(self.0.to_string()))
    }

    fn errors(&self, py: Python<'_>) -> PyResult<Vec<Option<f64>>> {
        released(py, || Ok(self.0.errors()))
    }

    fn lowest_mode(&self, py: Python<'_>) -> PyResult<Option<Vibration>> {
        released(py, || Ok(self.0.lowest_mode().map(Vibration)))
    }

    fn fields(&self) -> Vec<&'static str> {
        self.0.case().fields().to_vec()
    }

    fn map_names(&self) -> Vec<String> {
        self.0.case().map_names()
    }

    fn nodes<'py>(&self, py: Python<'py>) -> Bound<'py, PyByteArray> {
        buffer(py, &self.0.nodes())
    }

    fn places_across(&self, intervals: usize) -> Vec<Vec<f64>> {
        self.0.case().places_across(intervals)
    }

    fn width_at(&self, x: f64) -> f64 {
        self.0.case().width_at(x)
    }

    fn field<'py>(&self, py: Python<'py>, name: &str, order: usize, x: Vec<f64>) -> Array<'py> {
        Ok(buffer(
            py,
            &released(py, || self.0.field_derivative(name, order, &x))?,
        ))
    }

    fn profile<'py>(&self, py: Python<'py>, name: &str, x: Vec<f64>) -> Array<'py> {
        Ok(buffer(py, &released(py, || self.0.profile(name, &x))?))
    }

    fn map<'py>(&self, py: Python<'py>, name: &str, x: Vec<f64>, y: Vec<f64>) -> Array<'py> {
        Ok(buffer(py, &released(py, || self.0.map(name, &x, &y))?))
    }

    fn positions<'py>(&self, py: Python<'py>, x: Vec<f64>, y: Vec<f64>) -> Array<'py> {
        Ok(buffer(
            py,
            released(py, || self.0.positions(&x, &y))?.as_flattened(),
        ))
    }

    fn picture(&self, py: Python<'_>, name: &str) -> PyResult<String> {
        released(py, || self.0.picture(name))
    }

    fn picture_of_maps(&self, py: Python<'_>, names: Vec<String>) -> PyResult<String> {
        released(py, || self.0.picture_of_maps(&names))
    }

    fn outline_at_rest(&self) -> Vec<[f64; 3]> {
        self.0.outline_at_rest()
    }

    fn export(&self, py: Python<'_>, folder: PathBuf) -> PyResult<()> {
        released(py, || self.0.export(folder))
    }

    fn save(&self, path: PathBuf) -> PyResult<()> {
        guarded(|| SavedSolution::from(&self.0).write(path))
    }

    fn pack<'py>(&self, py: Python<'py>) -> Bound<'py, PyBytes> {
        PyBytes::new(py, &self.0.pack())
    }
}

#[pyclass(frozen, module = "rodsmith._native")]
pub(crate) struct Vibration(pub LowestMode);

#[pymethods]
impl Vibration {
    fn eigenvalue(&self) -> f64 {
        self.0.eigenvalue()
    }

    fn main_field(&self) -> &'static str {
        self.0.main_field()
    }

    fn field<'py>(&self, py: Python<'py>, name: &str, x: Vec<f64>) -> Array<'py> {
        Ok(buffer(py, &guarded(|| self.0.field(name, &x))?))
    }
}
