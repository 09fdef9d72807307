//! The native part of the Python module. It only converts: `python/rodsmith` gives it its form.
#![cfg(feature = "extension")]

mod calls;
mod convert;
mod own;
mod request;
mod results;
mod setup;
mod solution;
mod sweep;
mod threads;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::own::{build, is_file, main, model_files};
    #[pymodule_export]
    use crate::request::Request;
    #[pymodule_export]
    use crate::results::{Report, compare, compare_traces, export_all, figures, words_and_symbol};
    #[pymodule_export]
    use crate::setup::{Setup, case_text, model_names};
    #[pymodule_export]
    use crate::solution::{Solution, Vibration};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_init]
    fn init(_module: &pyo3::Bound<'_, pyo3::types::PyModule>) -> pyo3::PyResult<()> {
        rodsmith::word_messages_for_python(true);
        Ok(())
    }
}
