//! A model's equations as code that users take away.

mod c;
mod first_order;
mod numpy;
mod program;
mod scipy;

use crate::error::Result;
use crate::setup::case::Case;

/// What [`Case::emit`] writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// A Python module that solves the boundary value problem with NumPy and SciPy.
    Scipy,
    /// C99 for the energy, the residual and the tangent stiffness of one cubic Hermite element.
    C,
}

impl Case {
    /// The model's equations as a program that needs nothing of rodsmith. This case's values are its defaults.
    ///
    /// ```
    /// let code = rodsmith::model("paper")?.default_case()?.emit(rodsmith::Language::C)?;
    /// assert!(code.contains("void rod_element("));
    /// # Ok::<(), rodsmith::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`crate::Error::Input`] if the model cannot be written so. The message says why.
    pub fn emit(&self, language: Language) -> Result<String> {
        match language {
            Language::Scipy => scipy::module(self),
            Language::C => c::source(self),
        }
    }
}
