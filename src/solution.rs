//! An equilibrium, and what can be read from it.

use std::fmt;

use crate::fem::{Polynomial, State, System, integrate};
use crate::outputs::Prober;
use crate::solver::lowest_mode;
use crate::{Case, Error, Number, Result};

/// An equilibrium of a [`Case`].
#[derive(Clone, Debug)]
pub struct Solution {
    case: Case,
    state: State,
    results: Vec<f64>,
    energy: f64,
    unstable_modes: usize,
    jumps: Vec<Jump>,
    warnings: Vec<&'static str>,
    effort: Effort,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Effort {
    pub iterations: usize,
    pub seconds: f64,
    pub estimated_error: Option<f64>,
}

/// A place on the way to a solution where the strip lost stability.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Jump {
    /// What was being done to the strip.
    pub stage: Stage,
    /// How much of that had been done, from 0 to 1.
    pub fraction: f64,
    /// Whether it snapped to a distant state, rather than buckling to one nearby.
    pub snapped: bool,
}

/// A part of the way to the default solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// The clamp closes.
    Clamping,
    /// The loads grow.
    Loading,
}

impl fmt::Display for Jump {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verb = if self.snapped { "snapped" } else { "buckled" };
        let stage = if self.stage == Stage::Clamping {
            "clamping"
        } else {
            "load"
        };
        write!(
            f,
            "the strip {verb} at {:.3}% of the {stage}",
            Number(100.0 * self.fraction)
        )
    }
}

/// The lowest eigenpair of the Hessian, with the maximised fields eliminated.
#[derive(Clone, Debug)]
pub struct LowestMode {
    eigenvalue: f64,
    /// The mode, held as if it were a solution so that it is read like one.
    shape: Solution,
}

impl LowestMode {
    /// Relative to the theory's inertia. For a plate that is ∫ w² dΩ, and the eigenvalue is the
    /// mass per area times the square of the lowest angular frequency. Negative if unstable.
    pub fn eigenvalue(&self) -> f64 {
        self.eigenvalue
    }

    /// A field of the mode at each of `x`, scaled so that the mode's inertia is one.
    ///
    /// # Errors
    ///
    /// As for [`Solution::field`].
    pub fn field(&self, name: &str, x: &[f64]) -> Result<Vec<f64>> {
        self.shape.field(name, x)
    }

    /// The field that carries most of the mode's inertia.
    pub fn main_field(&self) -> &'static str {
        let Solution { case, state, .. } = &self.shape;
        let inertia = case.definition().inertia.at(case.values());
        let share = |field: usize| {
            let mut own = Polynomial::default();
            let alone = inertia.terms().filter(|(_, variables)| {
                variables
                    .iter()
                    .all(|&variable| usize::from(variable / 3) == field)
            });
            alone.for_each(|(coefficient, variables)| own.push(coefficient, variables));
            integrate(&own, state, case.length())
        };
        let shares = case
            .definition()
            .fields
            .iter()
            .enumerate()
            .map(|(index, field)| (share(index), field.name));
        shares
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map_or("", |(_, name)| name)
    }
}

impl Solution {
    pub(crate) fn new(
        system: &System,
        q: Vec<f64>,
        unstable_modes: usize,
        jumps: Vec<Jump>,
        effort: Effort,
    ) -> Self {
        let (case, energy) = (system.case(), system.energy(&q));
        let (definition, state) = (case.definition(), system.state(q));
        let prober = Prober::new(case, &state);
        let energies = definition
            .energies
            .iter()
            .map(|energy| integrate(&energy.line.at(case.values()), &state, case.length()));
        let results = definition
            .results
            .iter()
            .map(|result| prober.output(result))
            .chain(energies)
            .collect();
        let warnings = definition
            .warnings
            .iter()
            .filter(|warning| prober.output(warning))
            .map(|warning| warning.name)
            .collect();
        Self {
            case: case.clone(),
            state,
            results,
            energy,
            unstable_modes,
            jumps,
            warnings,
            effort,
        }
    }

    /// The case that was solved.
    pub fn case(&self) -> &Case {
        &self.case
    }

    /// The value of each of [`crate::Model::result_names`]; `None` where it is undefined.
    pub fn results(&self) -> Vec<Option<f64>> {
        self.results
            .iter()
            .map(|value| value.is_finite().then_some(value + 0.0))
            .collect()
    }

    /// One result, such as `tip_slope` or `energy_bending`.
    ///
    /// # Errors
    ///
    /// If the model has no such result, or it is undefined here, as `d_star` is for a flat strip.
    pub fn result(&self, name: &str) -> Result<f64> {
        let names = self.case.model().result_names();
        let index = position("result", name, names.iter().map(String::as_str))?;
        self.results()[index]
            .ok_or_else(|| Error::NoSolution(format!("{name} is undefined for this state")))
    }

    /// The value of the functional: the energies with their signs, less the work of the loads.
    pub fn energy(&self) -> f64 {
        self.energy + 0.0
    }

    /// Whether no disturbance that the ansatz can represent lowers the energy. See
    /// [`crate::Model::can_twist`].
    pub fn is_stable(&self) -> bool {
        self.unstable_modes == 0
    }

    /// The number of independent disturbances that lower the energy.
    pub fn unstable_modes(&self) -> usize {
        self.unstable_modes
    }

    /// Computes the softest mode; `None` if the Hessian is singular.
    pub fn lowest_mode(&self) -> Option<LowestMode> {
        let mut system = System::new(&self.case, self.state.mesh.clone(), 1.0);
        let (eigenvalue, mode) = lowest_mode(&mut system, &self.state.unknowns)?;
        Some(LowestMode {
            eigenvalue,
            shape: Self {
                state: system.state(mode),
                ..self.clone()
            },
        })
    }

    /// Where the strip lost stability on the way here.
    pub fn jumps(&self) -> &[Jump] {
        &self.jumps
    }

    /// What a reader should be told: whether the strip jumped, and where the state is outside the
    /// theory's range.
    pub fn warnings(&self) -> Vec<String> {
        let jumps = self.jumps.split_first().map(|(first, later)| match later {
            [] => first.to_string(),
            [only] => format!("{first}, and then {only}"),
            [.., last] => format!(
                "{first}, and jumped {} more times until {last}",
                later.len() - 1
            ),
        });
        jumps
            .into_iter()
            .chain(self.warnings.iter().map(ToString::to_string))
            .collect()
    }

    /// The mesh's relative error in the tip values and energies; `None` on a fixed mesh.
    pub fn estimated_error(&self) -> Option<f64> {
        self.effort.estimated_error
    }

    /// The Newton iterations spent, on all meshes.
    pub fn iterations(&self) -> usize {
        self.effort.iterations
    }

    /// The time from the first mesh to the verdict on stability.
    pub fn seconds(&self) -> f64 {
        self.effort.seconds
    }

    /// The number of elements of the last mesh.
    pub fn elements(&self) -> usize {
        self.state.mesh.elements()
    }

    /// The x of the mesh's nodes.
    pub fn nodes(&self) -> Vec<f64> {
        self.state
            .mesh
            .nodes()
            .iter()
            .map(|xi| xi * self.case.length())
            .collect()
    }

    /// One of the model's fields at each of `x`.
    ///
    /// # Errors
    ///
    /// If there is no such field, or a point is off the strip.
    pub fn field(&self, name: &str, x: &[f64]) -> Result<Vec<f64>> {
        let mut value = Polynomial::default();
        value.push(
            1.0,
            &[3 * position("field", name, self.case.model().fields().into_iter())? as u16],
        );
        Ok(self.prober().line(&value, &self.along(x)?))
    }

    /// One of the theory's functions of x, such as `chi`, at each of `x`.
    ///
    /// # Errors
    ///
    /// If there is no such profile, or a point is off the strip.
    pub fn profile(&self, name: &str, x: &[f64]) -> Result<Vec<f64>> {
        let profiles = self.case.definition().profiles;
        let (_, terms) =
            &profiles[position("profile", name, profiles.iter().map(|(name, _)| *name))?];
        Ok(self
            .prober()
            .line(&terms.at(self.case.values()), &self.along(x)?))
    }

    /// One of the theory's functions of x and y, such as `Nxx` or `bending_density`, on the grid of
    /// `x` and `y`, with y running fastest.
    ///
    /// # Errors
    ///
    /// If there is no such map, or a point is off the strip.
    pub fn map(&self, name: &str, x: &[f64], y: &[f64]) -> Result<Vec<f64>> {
        let maps = self.case.model().maps();
        let (_, terms) = maps[position("map", name, maps.iter().map(|(name, _)| name.as_str()))?];
        let across = fractions("y", y, self.case.width(), -0.5)?;
        Ok(self
            .prober()
            .surface(&[terms], &self.along(x)?, &across)
            .swap_remove(0))
    }

    pub(crate) fn state(&self) -> &State {
        &self.state
    }

    pub(crate) fn prober(&self) -> Prober<'_> {
        Prober::new(&self.case, &self.state)
    }

    fn along(&self, x: &[f64]) -> Result<Vec<f64>> {
        fractions("x", x, self.case.length(), 0.0)
    }
}

fn position<'a>(
    what: &str,
    name: &str,
    known: impl Iterator<Item = &'a str> + Clone,
) -> Result<usize> {
    known
        .clone()
        .position(|other| other == name)
        .ok_or_else(|| Error::unknown(what, name, known))
}

/// `values` over `size`, which must lie between `from` and `from + 1`.
fn fractions(axis: &str, values: &[f64], size: f64, from: f64) -> Result<Vec<f64>> {
    let fraction = |&value: &f64| match value / size {
        fraction if (fraction - from - 0.5).abs() <= 0.5 + 1e-12 => {
            Ok(fraction.clamp(from, from + 1.0))
        }
        _ => Err(Error::Input(format!("{axis} = {value} is off the strip"))),
    };
    values.iter().map(fraction).collect()
}
