//! The options of one call.

use std::path::PathBuf;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use rodsmith::{Model, Options, SavedSolution, Start};

use crate::calls::{Watcher, guarded, released};
use crate::convert::{count, names, number};

use crate::solution::Solution;

#[pyclass(frozen, module = "rodsmith._native")]
pub(crate) struct Request {
    pub options: Options,
    pub show: Option<Py<PyAny>>,
}

fn start(model: &Model, value: &Bound<'_, PyAny>) -> PyResult<Start> {
    if let Ok(solution) = value.cast::<Solution>() {
        return Ok(Start::Saved(SavedSolution::from(&solution.get().0)));
    }
    let path: PathBuf = value.extract().map_err(|_| {
        PyValueError::new_err("start: give a name such as `uniform`, a solution, or its file")
    })?;
    guarded(|| Start::read(&path, model))
}

impl Request {
    pub(crate) fn new(
        model: &Model,
        given: &Bound<'_, PyDict>,
        show: Option<Py<PyAny>>,
    ) -> PyResult<Self> {
        let mut options = Options::default();
        for (key, value) in given.iter().filter(|(_, value)| !value.is_none()) {
            let name: String = key.extract()?;
            options = match name.as_str() {
                "start" => options.start(start(model, &value)?),
                "tol" => options.tolerance(number(&name, &value)?),
                "elements" => options.elements(count(&name, &value)?),
                "order" => options.order(count(&name, &value)?),
                "odd" if value.is_truthy()? => options.odd(),
                "stress" if value.is_truthy()? => options.stress(),
                "switch" if value.is_truthy()? => options.switch_at(count(&name, &value)?),
                "events" => options.events(count(&name, &value)?),
                "peaks" => options.peaks(count(&name, &value)?),
                "sensitivities" => options.sensitivities(&names(&name, &value)?),
                "snap" if value.is_truthy()? => options.snap(),
                "frames" => options.frames(count(&name, &value)?),
                "damping" => options.damping(number(&name, &value)?),
                "viscosity" => options.viscosity(number(&name, &value)?),
                "release" => names(&name, &value)?
                    .iter()
                    .fold(options, |options, name| options.release(name)),
                "within" => {
                    let [low, high] = value.extract().map_err(|_| {
                        PyValueError::new_err("within: give two numbers, as in (low, high)")
                    })?;
                    options.within(low, high)
                }
                _ => options,
            };
        }
        Ok(Self { options, show })
    }

    /// Runs `work` without the interpreter's lock. What interrupted it is returned beside its outcome.
    fn attempt<T: Send>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Options) -> rodsmith::Result<T> + Send,
    ) -> (PyResult<T>, PyResult<()>) {
        let watcher = Watcher::new(self.show.as_ref().map(|show| show.clone_ref(py)));
        let options = watcher.watching(&self.options);
        (released(py, || work(&options)), watcher.finish(py))
    }

    /// The same, for work that keeps its points when it is interrupted.
    pub(crate) fn run_keeping_points<T: Send>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Options) -> rodsmith::Result<T> + Send,
    ) -> PyResult<(T, Option<PyErr>)> {
        match self.attempt(py, work) {
            (Ok(points), interruption) => Ok((points, interruption.err())),
            (Err(error), interruption) => interruption.and(Err(error)),
        }
    }

    /// The same, where an interruption is raised.
    pub(crate) fn run<T: Send>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Options) -> rodsmith::Result<T> + Send,
    ) -> PyResult<T> {
        let (outcome, interruption) = self.attempt(py, work);
        interruption.and(outcome)
    }
}
