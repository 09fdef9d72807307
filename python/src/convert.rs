//! Values between Python and the library.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyByteArray, PyString};

/// A parameter's value, as it was given.
pub(crate) enum Given {
    Number(f64),
    Text(String),
}

fn refused(name: &str, value: &Bound<'_, PyAny>, wanted: &str) -> PyErr {
    let shown: String = format!("{value:?}").chars().take(60).collect();
    PyValueError::new_err(format!("{name}: `{shown}` is not {wanted}"))
}

pub(crate) fn given(name: &str, value: &Bound<'_, PyAny>) -> PyResult<Given> {
    if value.is_instance_of::<PyString>() {
        return value.extract().map(Given::Text);
    }
    match value.extract() {
        Ok(number) if !value.is_instance_of::<PyBool>() => Ok(Given::Number(number)),
        _ => Err(refused(
            name,
            value,
            "a number or an expression; only `sweep` takes several values",
        )),
    }
}

pub(crate) fn number(name: &str, value: &Bound<'_, PyAny>) -> PyResult<f64> {
    value
        .extract()
        .map_err(|_| refused(name, value, "a number"))
}

pub(crate) fn count(name: &str, value: &Bound<'_, PyAny>) -> PyResult<usize> {
    value
        .extract()
        .map_err(|_| refused(name, value, "a whole number from 1 up"))
}

/// One name of a parameter, or several.
pub(crate) fn names(name: &str, value: &Bound<'_, PyAny>) -> PyResult<Vec<String>> {
    let several = || {
        value
            .try_iter()?
            .map(|name| name?.extract())
            .collect::<PyResult<_>>()
    };
    value
        .extract()
        .map(|only| vec![only])
        .or_else(|_| several())
        .map_err(|_| refused(name, value, "the name of a parameter, or a list of names"))
}

/// For `numpy.frombuffer`.
pub(crate) fn buffer<'py>(py: Python<'py>, values: &[f64]) -> Bound<'py, PyByteArray> {
    let bytes: Vec<u8> = values
        .iter()
        .flat_map(|value| value.to_ne_bytes())
        .collect();
    PyByteArray::new(py, &bytes)
}

pub(crate) fn json(report: &impl serde::Serialize) -> String {
    serde_json::json!(report).to_string()
}
