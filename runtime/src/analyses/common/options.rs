//! What a caller can choose about a solve.

use std::ops::{ControlFlow, RangeInclusive};
use std::sync::Arc;

use crate::elements::mesh::shape_functions::Degree;
use crate::elements::system::{MOST_BYTES, most_elements};
use crate::error::{Error, Result};
use crate::model::catalogue::Model;
use crate::model::declared::{Probe, Wording};
use crate::model::hierarchy::{MAX_ORDER, Order};
use crate::model::rod::{Modes, Rod, Stresses};
use crate::number::Number;
use crate::results::saved::SavedSolution;
use crate::setup::case::Case;
use crate::setup::initial_meshes::degree;
use crate::setup::symmetry::is_symmetric;
use crate::solver::progress::{Progress, Watch};
use crate::wording::Advice;

/// Below this range the mesh's error is lost in round-off, and above it the estimate means little.
pub(crate) const TOLERANCES: RangeInclusive<f64> = 1e-11..=0.1;
const DEFAULT_TOLERANCE: f64 = 1e-6;
/// Beyond a first instability there may be thousands, each needing a finer mesh than the last.
const DEFAULT_EVENTS: usize = 50;
/// A rod whose tangent stiffness has no room for this many elements cannot be refined to any tolerance.
const LEAST_ROOM: usize = 96;

/// Which equilibrium is wanted.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
#[expect(
    clippy::large_enum_variant,
    reason = "a box would change the public type"
)]
pub enum Start {
    /// The stable state reached by clamping gradually and then loading gradually.
    #[default]
    Flat,
    /// The equilibrium near one of the theory's shapes, such as `uniform`, stable or not.
    Named(String),
    /// The equilibrium on the branch of an earlier solution, stable or not.
    Saved(SavedSolution),
}

/// How to solve.
///
/// ```
/// use rodsmith::{Options, Start};
/// let options = Options::default().start(Start::Named("uniform".into())).tolerance(1e-8);
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(crate) start: Start,
    pub(crate) elements: Option<usize>,
    pub(crate) tolerance: Option<f64>,
    pub(crate) switch: Option<usize>,
    pub(crate) events: Option<usize>,
    pub(crate) peaks: Option<usize>,
    sensitivities: Vec<String>,
    pub(crate) snap: bool,
    pub(crate) within: Option<[f64; 2]>,
    pub(crate) frames: Option<usize>,
    pub(crate) released: Vec<String>,
    pub(crate) damping: f64,
    pub(crate) viscosity: f64,
    order: Option<usize>,
    odd: bool,
    pub(crate) stress: bool,
    pub(crate) watch: Watch,
}

impl Options {
    /// Where to start; [`Start::Flat`] by default.
    pub fn start(self, start: Start) -> Self {
        Self { start, ..self }
    }

    /// Uses a fixed graded mesh of cubic elements. The error is then not controlled, though a
    /// solution warns if it seems to be above 1%.
    pub fn elements(self, count: usize) -> Self {
        Self {
            elements: Some(count),
            ..self
        }
    }

    /// The relative error in the tip values and energies to refine the mesh to; 1e-6 by default.
    /// For [`Case::converge`] it is the error of the 2D limit, and for [`Case::simulate`] that of the motion. Both
    /// are 1e-3 by default.
    pub fn tolerance(self, tolerance: f64) -> Self {
        Self {
            tolerance: Some(tolerance),
            ..self
        }
    }

    /// Replaces the ansatz by this order of the theory's Legendre hierarchy. It has the modes that
    /// keep the strip symmetric about its axis, and the others too if the case is not symmetric.
    pub fn order(self, order: usize) -> Self {
        Self {
            order: Some(order),
            ..self
        }
    }

    /// Adds to the [order](Self::order) the modes that twist the strip. Without an order, it takes the
    /// lowest that has all of the model's own modes.
    pub fn odd(self) -> Self {
        Self { odd: true, ..self }
    }

    /// The same as [`Self::odd`]: adds the antisymmetric width modes.
    pub fn antisymmetric(self) -> Self {
        self.odd()
    }

    /// Makes each solution report its greatest [stress](crate::Solution::stress), and gives it maps of the stresses on both faces.
    pub fn stress(self) -> Self {
        Self {
            stress: true,
            ..self
        }
    }

    /// Makes [`Case::trace`] switch to the other branch at the bifurcation point with this number,
    /// counted from 1.
    pub fn switch_at(self, bifurcation_point: usize) -> Self {
        Self {
            switch: Some(bifurcation_point),
            ..self
        }
    }

    /// Makes [`Case::trace`] stop at the event with this number, from 1; the 50th by default.
    pub fn events(self, count: usize) -> Self {
        Self {
            events: Some(count),
            ..self
        }
    }

    /// Makes [`Case::trace`] stop just after this many peaks of its reactions, and list each of them.
    pub fn peaks(self, count: usize) -> Self {
        Self {
            peaks: Some(count),
            ..self
        }
    }

    /// Makes [`Case::solve_with`], [`Case::equilibria`], [`Case::trace`] and [`Case::modes`] also find the derivatives in these
    /// `parameters`; see [`crate::Solution::sensitivities`] and [`crate::Vibration::sensitivities`].
    ///
    /// ```
    /// let case = rodsmith::model("deep")?.case(&[("k0", 0.0), ("force", 1e-12)])?;
    /// let solution = case.solve_with(&rodsmith::Options::default().sensitivities(&["h"]))?;
    /// let power = solution.sensitivity("tip_deflection", "h")? * 0.05 / solution.result("tip_deflection")?;
    /// assert!((power + 3.0).abs() < 1e-4);
    /// # Ok::<(), rodsmith::Error>(())
    /// ```
    pub fn sensitivities<S: AsRef<str>>(self, parameters: &[S]) -> Self {
        Self {
            sensitivities: parameters
                .iter()
                .map(|name| name.as_ref().to_owned())
                .collect(),
            ..self
        }
    }

    /// Keeps [`Case::trace`] on stable states, as a test machine does. Where stability is lost, the strip descends to
    /// another stable state at the same value of the parameter.
    pub fn snap(self) -> Self {
        Self { snap: true, ..self }
    }

    /// Lets the parameter of [`Case::trace`] take any value from `low` to `high`. By default a trace ends where the
    /// branch leaves the range of its start and its targets.
    pub fn within(self, low: f64, high: f64) -> Self {
        Self {
            within: Some([low, high]),
            ..self
        }
    }

    /// Makes [`Case::simulate`] keep the state after each of so many equal intervals; 100 by default.
    pub fn frames(self, count: usize) -> Self {
        Self {
            frames: Some(count),
            ..self
        }
    }

    /// Makes [`Case::simulate`] let go, at t = 0, of what this `parameter` prescribes. It can be called for several.
    pub fn release(mut self, parameter: &str) -> Self {
        self.released.push(parameter.to_owned());
        self
    }

    /// Makes [`Case::simulate`] add the force −`rate` × mass × velocity, on a body at the tip too.
    pub fn damping(self, rate: f64) -> Self {
        Self {
            damping: rate,
            ..self
        }
    }

    /// Makes [`Case::simulate`] add `time` × the rate of the elastic stress to the stress. That resists no rigid motion.
    pub fn viscosity(self, time: f64) -> Self {
        Self {
            viscosity: time,
            ..self
        }
    }

    /// Calls `watch` before each Newton iteration. If it breaks, a trace or a motion ends with the points that
    /// it has, and anything else with [`Error::Interrupted`].
    pub fn watch(
        self,
        watch: impl Fn(&Progress) -> ControlFlow<()> + Send + Sync + 'static,
    ) -> Self {
        Self {
            watch: Watch(Some(Arc::new(watch))),
            ..self
        }
    }

    /// The same options, for a case whose width modes have already been chosen.
    pub(crate) fn without_order(&self) -> Self {
        Self {
            order: None,
            odd: false,
            ..self.clone()
        }
    }

    /// The parameters of a `case` that derivatives are wanted in, each once.
    pub(crate) fn sensitive_to(&self, case: &Case) -> Result<Vec<&'static str>> {
        let mut parameters = Vec::new();
        for name in &self.sensitivities {
            let name = case.settings().spelling(name)?;
            if !parameters.contains(&name) {
                parameters.push(name);
            }
        }
        Ok(parameters)
    }

    /// The `case`, and the same with a small change in each parameter that a derivative is wanted in.
    fn with_neighbours(&self, case: &Case) -> Result<Vec<Rod>> {
        /// This share of the parameter, or of one if that is zero.
        const CHANGE: f64 = 1e-6;
        let mut rods = vec![case.rod.clone()];
        for name in self.sensitive_to(case)? {
            let value = case.value(name).expect("it is a parameter");
            let change = CHANGE * if value == 0.0 { 1.0 } else { value };
            let neighbour = case
                .with(&[(name, value + change)])
                .or_else(|_| case.with(&[(name, value - change)]));
            rods.push(
                neighbour
                    .map_err(|error| {
                        Error::Input(format!("no derivative in {name} can be taken: {error}"))
                    })?
                    .rod,
            );
        }
        Ok(rods)
    }

    pub(crate) fn wanted_events(&self) -> usize {
        self.events.unwrap_or(DEFAULT_EVENTS)
    }

    pub(crate) fn mesh_tolerance(&self) -> f64 {
        self.tolerance.unwrap_or(DEFAULT_TOLERANCE)
    }

    /// Checks what does not depend on the parameters.
    pub(crate) fn check(&self, model: &Model) -> Result<()> {
        if !TOLERANCES.contains(&self.mesh_tolerance()) {
            let [given, least, greatest] = [
                self.mesh_tolerance(),
                *TOLERANCES.start(),
                *TOLERANCES.end(),
            ]
            .map(Number);
            return Err(Error::Input(format!(
                "tolerance {given}: the limits are {least} and {greatest}"
            )));
        }
        if self.stress && model.0.theory.stress.is_none() {
            return Err(Error::Input(format!(
                "the theory `{}` does not say what its stresses are: give it a section [stress], as the built-in theories have",
                model.theory()
            )));
        }
        if let Some(value) = self.order {
            Order {
                value,
                odd: self.odd,
            }
            .check()?;
        }
        match &self.start {
            Start::Named(name) if !model.starts().contains(&name.as_str()) => Err(Error::unknown(
                "start",
                name,
                ["flat"].into_iter().chain(model.starts()),
            )),
            Start::Saved(saved) => saved.check_unknowns(model),
            _ => Ok(()),
        }
    }

    /// The case to solve: `case`, with the modes that these options ask for.
    pub(crate) fn apply(&self, case: &Case) -> Result<Case> {
        self.check(case.model())?;
        let mut rod = case.rod.clone().with_resisted(Vec::new());
        let mut probes = rod.theory().results.iter().flat_map(|result| result.probes);
        let has_plies = rod.theory().plies.is_some()
            && rod
                .settings
                .as_ref()
                .is_some_and(|settings| settings.has_stack());
        if self.stress {
            rod.stresses = Stresses::Reported;
        } else if has_plies || probes.any(|probe| matches!(probe, Probe::Over(..))) {
            rod.stresses = rod.stresses.max(Stresses::Resolved);
        }
        // A parameter that would make the strip lopsided needs the modes for that, however little it changes.
        let rods = self.with_neighbours(case)?;
        let is_lopsided = |order: usize| rods.iter().any(|rod| !is_symmetric(rod, order));
        let order = match self.order {
            _ if rod.has_panels() => {
                let present = rod.order().expect("panels have the modes of the hierarchy");
                let value = self.order.unwrap_or(present.value);
                let odd = self.odd || (present.odd && self.order.is_none()) || is_lopsided(value);
                let needed = Order { value, odd };
                // The modes that it has may have been chosen for a whole path, and then have more than this point needs.
                let has_more = rod.with_modes(Modes::Hierarchy(needed))?.fields() < rod.fields();
                (needed != present || !has_more).then_some(needed)
            }
            Some(value) => Some(Order {
                value,
                odd: self.odd || is_lopsided(value),
            }),
            None if self.odd => Some(Order {
                value: lowest_order_holding(&rod)?,
                odd: true,
            }),
            // A model that states an order is treated as if that had been asked for.
            None => match (&rod.modes, &rod.definition.wording) {
                (Modes::Own, &Wording::Order(value, false)) if is_lopsided(value) => {
                    Some(Order { value, odd: true })
                }
                _ => None,
            },
        };
        if let Some(order) = order {
            rod = rod.with_modes(Modes::Hierarchy(order))?;
        }
        self.check_memory(&rod)?;
        Ok(rod.into())
    }

    pub(crate) fn check_memory(&self, rod: &Rod) -> Result<()> {
        let (fields, name) = (rod.fields(), rod.definition.name);
        let most = most_elements(rod, Degree::Cubic);
        match self.elements {
            Some(count) if !(2..=most).contains(&count) => Err(Error::Input(format!(
                "{count} elements: the limits for `{name}` with {fields} fields are 2 and {most}"
            ))),
            None if most_elements(rod, degree(rod)) < LEAST_ROOM => Err(Error::Input(format!(
                "with {fields} fields, the tangent stiffness of `{name}` would be beyond the limit of {} GiB of memory; lower the order",
                MOST_BYTES >> 30
            ))),
            _ => Ok(()),
        }
    }
}

impl Case {
    /// The case as it is solved with these `options`, which may give it other width modes and further results.
    ///
    /// # Errors
    ///
    /// If an option is beyond its limits.
    pub fn with_options(&self, options: &Options) -> Result<Self> {
        options.apply(self)
    }
}

/// The lowest order of the hierarchy that has all of the rod's width modes.
pub(crate) fn lowest_order_holding(rod: &Rod) -> Result<usize> {
    if let Some(order) = rod.order() {
        return Ok(order.value);
    }
    let holds_all = |&value: &usize| {
        let mut unknowns = 0..rod.theory().unknowns.len();
        unknowns.all(|unknown| {
            Order { value, odd: true }.degree(rod.theory(), unknown) >= rod.degree_of(unknown)
        })
    };
    (1..=MAX_ORDER).find(holds_all).ok_or_else(|| {
        Error::Input(format!(
            "no order of the hierarchy has all the modes of `{}`: give {} too",
            rod.definition.name,
            Advice::Order
        ))
    })
}
