//! A model with values for its parameters, and what can be asked of it.

use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::PyDict;
use rodsmith::{Axis, Case, Error, Format, Language, Mode, Model, Pack, Settings, Sweep};

use crate::calls::{guarded, released};
use crate::convert::{Given, count, given, json};
use crate::request::Request;
use crate::results::Report;
use crate::solution::Solution;
use crate::sweep;

/// A field, and its Legendre series in each unknown that it enters.
type GivenMode = (String, Vec<(String, Vec<f64>)>);

#[pyclass(frozen, module = "rodsmith._native")]
pub(crate) struct Setup {
    model: &'static Model,
    settings: Settings,
    modes: Vec<Mode>,
}

#[pyfunction]
pub(crate) fn model_names() -> Vec<&'static str> {
    rodsmith::models()
        .iter()
        .map(|model| model.name())
        .collect()
}

#[pyfunction]
pub(crate) fn case_text(path: PathBuf) -> PyResult<String> {
    guarded(|| Settings::text_of(path))
}

/// A model of this module. One that was built from a file goes by its place, because two may have the same name.
#[derive(FromPyObject)]
enum Chosen {
    Name(String),
    Place(usize),
}

impl Chosen {
    fn find(&self) -> rodsmith::Result<&'static Model> {
        match self {
            Self::Name(name) => rodsmith::model(name),
            Self::Place(place) => rodsmith::models()
                .get(*place)
                .copied()
                .ok_or_else(|| Error::Input(format!("there is no model number {place}"))),
        }
    }
}

impl Setup {
    /// A number, or an expression in the parameters, for the argument called `name`.
    fn value(&self, name: &str, value: &Bound<'_, PyAny>) -> PyResult<f64> {
        match given(name, value)? {
            Given::Number(number) => Ok(number),
            Given::Text(text) => guarded(|| self.settings.evaluate(name, &text)),
        }
    }

    fn targets(&self, targets: &[Bound<'_, PyAny>]) -> PyResult<Vec<f64>> {
        targets
            .iter()
            .map(|target| self.value("to", target))
            .collect()
    }

    fn case(&self) -> rodsmith::Result<Case> {
        let case = self.settings.case()?;
        if self.modes.is_empty() {
            Ok(case)
        } else {
            case.with_modes(&self.modes)
        }
    }
}

#[pymethods]
impl Setup {
    /// `file` is the path and the text of a case file.
    #[new]
    fn new(
        model: Chosen,
        file: Option<(PathBuf, String)>,
        modes: Vec<GivenMode>,
    ) -> PyResult<Self> {
        let mode = |(field, parts): &GivenMode| {
            parts
                .iter()
                .fold(Mode::new(field), |mode, (unknown, series)| {
                    mode.legendre(unknown, series)
                })
        };
        guarded(|| {
            let model = model.find()?;
            Ok(Self {
                model,
                settings: file.map_or_else(
                    || Ok(model.settings()),
                    |(path, text)| Settings::parse(path, &text, model),
                )?,
                modes: modes.iter().map(mode).collect(),
            })
        })
    }

    /// The options of one call. `show` is told of its progress.
    fn request(&self, given: &Bound<'_, PyDict>, show: Option<Py<PyAny>>) -> PyResult<Request> {
        Request::new(self.model, given, show)
    }

    /// The same with some parameters changed.
    fn changed(&self, values: &Bound<'_, PyDict>) -> PyResult<Self> {
        let (mut settings, mut seen) = (self.settings.clone(), Vec::new());
        // The time is a name only once an expression has it.
        let (time, others): (Vec<_>, Vec<_>) =
            values.iter().partition(|(key, _)| key.to_string() == "t");
        for (key, value) in others.into_iter().chain(time) {
            let key = key.str()?.to_string();
            let value = given(&key, &value)?;
            guarded(|| {
                let name = settings.spelling(&key)?;
                if seen.contains(&name) {
                    return Err(Error::Input(format!("{name} is given twice")));
                }
                seen.push(name);
                match &value {
                    Given::Number(number) => settings.set_value(name, *number),
                    Given::Text(text) => settings.set(name, text),
                }
            })?;
        }
        Ok(Self {
            model: self.model,
            settings,
            modes: self.modes.clone(),
        })
    }

    /// The model as text and as JSON, and the names of its profiles, maps and unknowns.
    fn describe(
        &self,
    ) -> (
        String,
        String,
        Vec<&'static str>,
        Vec<String>,
        Vec<&'static str>,
    ) {
        let model = self.model;
        (
            model.to_string(),
            json(model),
            model.profile_names(),
            model.map_names(),
            model.unknowns(),
        )
    }

    fn warnings(&self) -> Vec<String> {
        self.model.warnings()
    }

    fn fields(&self) -> PyResult<Vec<&'static str>> {
        guarded(|| Ok(self.case()?.fields().to_vec()))
    }

    fn values(&self) -> PyResult<Vec<(&'static str, f64)>> {
        guarded(|| {
            self.case()
                .map(|case| [case.parameters(), case.angles()].concat())
        })
    }

    fn solve(&self, py: Python<'_>, request: &Request) -> PyResult<Solution> {
        request
            .run(py, |options| self.case()?.solve_with(options))
            .map(Solution)
    }

    fn equilibria(&self, py: Python<'_>, request: &Request) -> PyResult<Vec<Solution>> {
        let all = request.run(py, |options| self.case()?.equilibria(options))?;
        Ok(all.into_iter().map(Solution).collect())
    }

    /// The branch, and the exception that interrupted it, if one did.
    fn trace(
        &self,
        py: Python<'_>,
        request: &Request,
        parameter: &str,
        targets: Vec<Bound<'_, PyAny>>,
    ) -> PyResult<(Report, Option<PyErr>)> {
        let targets = self.targets(&targets)?;
        request.run_keeping_points(py, |options| {
            Ok(Report::new(
                self.case()?.trace_through(parameter, &targets, options)?,
            ))
        })
    }

    /// The same for a motion.
    fn simulate(
        &self,
        py: Python<'_>,
        request: &Request,
        until: &Bound<'_, PyAny>,
    ) -> PyResult<(Report, Option<PyErr>)> {
        let until = self.value("until", until)?;
        request.run_keeping_points(py, |options| {
            Ok(Report::new(self.case()?.simulate(until, options)?))
        })
    }

    /// The same for a boundary.
    fn boundary(
        &self,
        py: Python<'_>,
        request: &Request,
        parameter: &str,
        targets: Vec<Bound<'_, PyAny>>,
        along: (String, Bound<'_, PyAny>),
    ) -> PyResult<(Report, Option<PyErr>)> {
        let (targets, along) = (
            self.targets(&targets)?,
            (along.0.as_str(), self.value("along", &along.1)?),
        );
        request.run_keeping_points(py, |options| {
            Ok(Report::new(
                self.case()?.boundary(parameter, &targets, along, options)?,
            ))
        })
    }

    fn modes(
        &self,
        py: Python<'_>,
        request: &Request,
        wanted: &Bound<'_, PyAny>,
    ) -> PyResult<Report> {
        let wanted = count("count", wanted)?;
        Ok(Report::new(
            request.run(py, |options| self.case()?.modes(wanted, options))?,
        ))
    }

    fn converge(&self, py: Python<'_>, request: &Request) -> PyResult<Report> {
        Ok(Report::new(
            request.run(py, |options| self.case()?.converge(options))?,
        ))
    }

    fn law(
        &self,
        py: Python<'_>,
        request: &Request,
        chi: Vec<f64>,
        tau: Vec<f64>,
    ) -> PyResult<Report> {
        Ok(Report::new(request.run(py, |options| {
            self.case()?.law(&chi, &tau, options)
        })?))
    }

    fn section(&self) -> PyResult<Report> {
        let no_panels = || Error::Input("this case has no [[panels]] to describe".to_owned());
        guarded(|| self.case()?.section().ok_or_else(no_panels)).map(Report::new)
    }

    fn emit(&self, py: Python<'_>, language: &str) -> PyResult<String> {
        released(py, || {
            self.case()?.emit(match language {
                "scipy" => Language::Scipy,
                "c" => Language::C,
                _ => {
                    return Err(Error::Input(format!(
                        "unknown language `{language}`. The choices are: scipy, c"
                    )));
                }
            })
        })
    }

    fn inextensible(&self, py: Python<'_>) -> PyResult<Report> {
        released(py, || Ok(Report::new(self.case()?.inextensible())))
    }

    fn sweep(
        &self,
        py: Python<'_>,
        request: &Request,
        axes: Vec<(String, Vec<f64>)>,
    ) -> PyResult<String> {
        let axes: Vec<Axis> = axes
            .iter()
            .map(|(name, values)| Axis::list(name, values))
            .collect();
        sweep::run(py, request, |options| {
            Ok(Sweep::from_settings(&self.settings, &axes, options)?.with_modes(&self.modes))
        })
    }

    fn audit(
        &self,
        py: Python<'_>,
        format: &str,
        against: Option<Chosen>,
        tensors: bool,
        functional: bool,
        digits: Option<usize>,
    ) -> PyResult<String> {
        released(py, || {
            let format = match format {
                "text" => Format::Text,
                "markdown" => Format::Markdown,
                "latex" => Format::Latex,
                "sympy" => Format::Sympy,
                "json" => Format::Json,
                _ => {
                    return Err(Error::Input(format!(
                        "unknown format `{format}`. The choices are: text, markdown, latex, sympy, json"
                    )));
                }
            };
            let mut audit = self.case()?.audit();
            if let Some(other) = against {
                audit = audit.against(other.find()?);
            }
            if tensors {
                audit = audit.with_tensors();
            }
            if let Some(digits) = digits {
                audit = audit.with_digits(digits);
            }
            if functional {
                audit = audit.functional_only();
            }
            Ok(audit.render(format))
        })
    }

    fn claims_hold(&self) -> PyResult<bool> {
        guarded(|| Ok(self.case()?.audit().claims_hold()))
    }

    fn write_model(&self, path: PathBuf) -> PyResult<()> {
        guarded(|| self.case()?.write_model(path))
    }

    fn unpack(&self, bytes: &[u8]) -> PyResult<Solution> {
        guarded(|| Pack::unpack(&self.case()?, bytes)).map(Solution)
    }

    fn unpack_trace(&self, bytes: &[u8]) -> PyResult<Report> {
        guarded(|| rodsmith::Trace::unpack(&self.case()?, bytes).map(Report::new))
    }

    fn unpack_motion(&self, bytes: &[u8]) -> PyResult<Report> {
        guarded(|| rodsmith::Motion::unpack(&self.case()?, bytes).map(Report::new))
    }

    fn unpack_boundary(&self, bytes: &[u8]) -> PyResult<Report> {
        guarded(|| rodsmith::Boundary::unpack(&self.case()?, bytes).map(Report::new))
    }

    fn unpack_spectrum(&self, bytes: &[u8]) -> PyResult<Report> {
        guarded(|| rodsmith::Spectrum::unpack(&self.case()?, bytes).map(Report::new))
    }
}
