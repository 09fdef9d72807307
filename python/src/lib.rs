//! The native part of the Python module. It only converts: `python/rodsmith` gives it its form.
#![cfg(feature = "extension")]

mod calls;
mod convert;
mod request;
mod results;
mod setup;
mod solution;
mod sweep;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::calls::SolveError;
    #[pymodule_export]
    use crate::request::Request;
    #[pymodule_export]
    use crate::results::{Report, compare, export_all, figures};
    #[pymodule_export]
    use crate::setup::{Setup, model_names};
    #[pymodule_export]
    use crate::solution::{Solution, Vibration};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
