//! A theory, values for its parameters, and modes across the width: all that the elements need.

use std::sync::Arc;

use super::ansatz::{Ansatz, Shape, Table};
use super::declared::{Basis, Definition, Input, Terms, Theory, Unknown, Wording};
use super::hierarchy::Order;
use super::panels::modes::PanelModes;
use super::parameters::Values;
use super::settings::Settings;
use crate::error::{Error, Result};
use crate::wording::Advice;

/// Where a rod's modes come from.
#[derive(Clone, Debug)]
pub(crate) enum Modes {
    /// From the model's file.
    Own,
    Hierarchy(Order),
    /// Those of the hierarchy on a section of panels. They are kept as long as they suit it, so a path keeps its fields.
    OfPanels(Arc<PanelModes>),
    /// They were given as numbers, and so do not follow the parameters.
    Given(Arc<Ansatz>),
    /// They are the model's own with some more added. If the model is nonlinear, its linear parts
    /// stand for it here.
    Extended(Arc<Ansatz>),
}

/// What is wanted of a rod's stresses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stresses {
    Unwanted,
    /// Extremes over the surface are read, so the mesh must resolve even those boundary layers that store little energy.
    Resolved,
    /// Each solution also reports its greatest stress.
    Reported,
}

/// A model with values for its parameters, and its width modes. It is cheap to clone.
#[derive(Clone)]
pub(crate) struct Rod {
    pub definition: &'static Definition,
    pub values: Arc<Values>,
    pub modes: Modes,
    pub ansatz: Arc<Ansatz>,
    /// The expressions that the values come from, if there are any.
    pub settings: Option<Arc<Settings>>,
    /// The rigid motions that no support holds but that the loads resist, as tension resists the swing
    /// of a pendulum. That depends on the state, so it is the search that fills this in.
    pub resisted: Vec<&'static str>,
    /// The level of the [Gauss rule](super::width_quadrature) across the width. `None` is one that leaves only round-off.
    pub width_level: Option<usize>,
    pub stresses: Stresses,
}

fn steps_to_turn(angle: f64) -> usize {
    /// The most that an angle changes in one step, in radians.
    const LARGEST_TURN: f64 = 1.0;
    /// No path gets through more steps than this.
    const MOST_STEPS: f64 = 1e4;
    (angle / LARGEST_TURN).ceil().clamp(1.0, MOST_STEPS) as usize
}

/// The modes that a rod with these `values` has on its section of panels, where it asks for `modes`.
fn modes_of_panels(
    definition: &Definition,
    values: &Values,
    modes: &Modes,
) -> Result<Option<Arc<PanelModes>>> {
    let (Some(section), &Wording::Order(value, odd)) = (values.section(), &definition.wording)
    else {
        return Ok(None);
    };
    let order = match modes {
        Modes::OfPanels(chosen) if chosen.suit(section) => return Ok(Some(Arc::clone(chosen))),
        Modes::OfPanels(chosen) => chosen.order,
        Modes::Hierarchy(order) => *order,
        Modes::Own => Order { value, odd },
        Modes::Given(_) | Modes::Extended(_) => {
            return Err(Error::Input(format!(
                "a section of panels has its own width modes, and takes no others: give {}",
                Advice::Order
            )));
        }
    };
    Ok(Some(Arc::new(PanelModes::new(
        definition.theory,
        section,
        order,
        value,
    ))))
}

impl Rod {
    pub(crate) fn new(
        definition: &'static Definition,
        values: Values,
        modes: Modes,
    ) -> Result<Self> {
        let is_nonlinear =
            !definition.amplitudes.is_empty() && matches!(modes, Modes::Own | Modes::Extended(_));
        if is_nonlinear && !values.stations().ties.is_empty() {
            return Err(Error::Input(format!(
                "the width jumps or kinks, or the shell has a joint. That needs an ansatz that is linear in its fields and has the same shapes in y/width all along: give {}",
                Advice::Order
            )));
        }
        let of_panels = modes_of_panels(definition, &values, &modes)?;
        let modes = of_panels.map_or(modes, Modes::OfPanels);
        let ansatz = match &modes {
            Modes::Own => Arc::new(Ansatz::of_model(definition, values.all())?),
            Modes::Hierarchy(order) => Arc::new(order.ansatz(definition.theory, values.all())?),
            Modes::OfPanels(chosen) => {
                let section = values.section().expect("they were chosen for one");
                Arc::new(chosen.ansatz(definition.theory, section))
            }
            Modes::Given(ansatz) | Modes::Extended(ansatz) => Arc::clone(ansatz),
        };
        Ok(Self {
            definition,
            values: Arc::new(values),
            modes,
            ansatz,
            settings: None,
            resisted: Vec::new(),
            width_level: None,
            stresses: Stresses::Unwanted,
        })
    }

    pub(crate) fn with_parameters(&self, parameters: Vec<f64>) -> Result<Self> {
        let values = self
            .values
            .like(parameters, self.values.stretches())
            .checked()?;
        let rod = Self {
            stresses: self.stresses,
            ..Self::new(self.definition, values, self.modes.clone())?
        };
        Ok(rod
            .sharing_tables_with(self)
            .with_resisted(self.resisted.clone()))
    }

    pub(crate) fn with_modes(&self, modes: Modes) -> Result<Self> {
        let rod = Self::new(self.definition, (*self.values).clone(), modes)?;
        Ok(Self {
            settings: self.settings.clone(),
            resisted: self.resisted.clone(),
            stresses: self.stresses,
            ..rod
        })
    }

    pub(crate) fn with_width_level(&self, level: usize) -> Self {
        Self {
            width_level: Some(level),
            ..self.clone()
        }
    }

    pub(crate) fn with_resisted(self, resisted: Vec<&'static str>) -> Self {
        Self { resisted, ..self }
    }

    /// The same modes, with other values that need not have been checked.
    pub(crate) fn with_values(&self, values: Values) -> Self {
        let ansatz = match self.modes {
            Modes::Own if self.terms().is_some() || self.definition.span.is_none() => {
                Ansatz::of_model(self.definition, values.all()).ok()
            }
            _ => None,
        };
        let rod = Self {
            ansatz: ansatz.map_or_else(|| Arc::clone(&self.ansatz), Arc::new),
            values: Arc::new(values),
            ..self.clone()
        };
        rod.sharing_tables_with(self)
    }

    /// The same rod. If `other` has the same modes, what has been tabulated for it is kept.
    pub(crate) fn sharing_tables_with(mut self, other: &Self) -> Self {
        if self.ansatz.is_same(&other.ansatz) {
            self.ansatz = Arc::clone(&other.ansatz);
        }
        self
    }

    /// The curvature that the clamp imposes, and that of the stress-free shape, if the theory has both.
    pub(crate) fn clamp(&self) -> Option<[f64; 2]> {
        let (clamp, rest) = (
            self.theory().clamp.filter(|clamp| clamp.acts)?,
            self.theory().rest.as_ref()?,
        );
        Some([self.p()[clamp.parameter], self.p()[rest.curvature]])
    }

    /// The ends of the cells that resolve the data. There are none if no mesh can, which a search
    /// reports before it starts.
    pub(crate) fn cells(&self) -> &[f64] {
        if !self.values.has_data() && self.theory().frame.is_none() {
            return &[];
        }
        self.values.cells().unwrap_or_default()
    }

    /// Whether the strip can move far without storing energy: with its supports, or as a pendulum.
    pub(crate) fn can_move_rigidly(&self) -> bool {
        !self.resisted.is_empty() || self.values.has_prescribed_values()
    }

    /// Whether the ansatz is anything other than a sum of fields times fixed width modes.
    pub(crate) fn is_nonlinear(&self) -> bool {
        !self.definition.amplitudes.is_empty()
            && matches!(self.modes, Modes::Own | Modes::Extended(_))
    }

    /// At how many points across the width a term of the ansatz is sampled, if it is a function of the fields and y.
    pub(crate) fn samples(&self) -> usize {
        self.width_level.map_or(25, |level| 9 + 4 * level)
    }

    /// The highest degree in y of an unknown, on a plain strip or on one panel.
    pub(crate) fn degree_of(&self, unknown: usize) -> usize {
        let amplitudes = self.definition.amplitudes.iter();
        let degrees = amplitudes
            .filter(|(of_unknown, ..)| *of_unknown == unknown)
            .map(|(_, basis, _)| match basis {
                Basis::Sampled => self.samples() - 1,
                _ => basis.series(self.p()).len() - 1,
            });
        degrees.fold(self.ansatz.degree(unknown), usize::max)
    }

    /// The highest degree of any unknown.
    pub(crate) fn degree(&self) -> usize {
        let unknowns = 0..self.theory().unknowns.len();
        unknowns
            .map(|unknown| self.degree_of(unknown))
            .max()
            .unwrap_or(0)
    }

    /// The number of steps in which the prescribed values must grow from zero, so that no angle can
    /// be mistaken for one that differs by a whole turn.
    pub(crate) fn steps_to_prescribe(&self) -> usize {
        if !self.values.has_prescribed_values() {
            return 1;
        }
        steps_to_turn(self.values.turn_from(&self.values.partly_prescribed(0.0)))
    }

    /// The same for the way to the parameters of `other`.
    pub(crate) fn steps_towards(&self, other: &Self) -> usize {
        steps_to_turn(self.values.turn_from(&other.values))
    }

    /// The rod a `fraction` of the way to `other`; `None` outside the valid ranges.
    pub(crate) fn towards(&self, other: &Self, fraction: f64) -> Option<Self> {
        let between = |(&from, &to): (&f64, &f64)| match to / from {
            _ if fraction == 1.0 || from == to => to,
            // Across decades, equal steps should be equal factors.
            ratio if ratio > 0.0 && ratio.is_finite() && ratio.log10().abs() > 1.0 => {
                from * ratio.powf(fraction)
            }
            _ => from + fraction * (to - from),
        };
        let parameters = self
            .values
            .parameters()
            .iter()
            .zip(other.values.parameters());
        self.with_parameters(parameters.map(between).collect()).ok()
    }

    /// Whether the two differ only in what acts at the stations.
    pub(crate) fn has_same_strip(&self, other: &Self) -> bool {
        let is_linear = !self.is_nonlinear();
        self.is_same(other)
            || (is_linear
                && self.values.has_same_strip(&other.values)
                && self.ansatz.is_same(&other.ansatz)
                && self.resisted == other.resisted)
    }

    /// Whether a state of the one is a state of the other too. That fails if panels come apart, or lose their mirror.
    pub(crate) fn has_fields_of(&self, other: &Self) -> bool {
        match (&self.modes, &other.modes) {
            (Modes::OfPanels(modes), Modes::OfPanels(others)) => modes == others,
            _ => true,
        }
    }

    /// The order of the hierarchy that has replaced the model's ansatz, if one has.
    pub(crate) fn order(&self) -> Option<Order> {
        match &self.modes {
            Modes::Hierarchy(order) => Some(*order),
            Modes::OfPanels(chosen) => Some(chosen.order),
            Modes::Own | Modes::Given(_) | Modes::Extended(_) => None,
        }
    }

    /// Whether one is a clone of the other.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.values, &other.values) && self.resisted == other.resisted
    }

    pub(crate) fn theory(&self) -> &'static Theory {
        self.definition.theory
    }

    /// What generated code takes as `p`.
    pub(crate) fn p(&self) -> &[f64] {
        self.values.all()
    }

    pub(crate) fn length(&self) -> f64 {
        self.values.length()
    }

    pub(crate) fn width(&self) -> f64 {
        self.values.width()
    }

    /// Length over width.
    pub(crate) fn slenderness(&self) -> f64 {
        self.length() / self.width()
    }

    /// The count of fields.
    pub(crate) fn fields(&self) -> usize {
        self.ansatz.basis.len()
    }

    pub(crate) fn is_maximised(&self, field: usize) -> bool {
        self.unknown_of(field).maximised
    }

    /// The first unknown that a `field` enters.
    pub(crate) fn unknown_of(&self, field: usize) -> &'static Unknown {
        let unknowns = self.theory().unknowns;
        &unknowns[self.ansatz.basis[field].unknown() % unknowns.len()]
    }

    pub(crate) fn zero_shape(&self) -> Shape {
        Shape(vec![
            Vec::new();
            self.theory().unknowns.len() * self.panel_count()
        ])
    }

    /// The exact functional, if the rod runs from its element tensors.
    pub(crate) fn terms(&self) -> Option<&'static Terms> {
        self.definition
            .terms
            .as_ref()
            .filter(|_| matches!(self.modes, Modes::Own) && !self.values.has_stretches())
    }

    /// Whether the theory has a stress-free shape, and the modes can take it.
    pub(crate) fn represents_rest(&self) -> bool {
        self.theory().rest.is_some()
            && !self.is_nonlinear()
            && !self.values.kernel_varies()
            && (self.definition.represents_rest || !matches!(self.modes, Modes::Own))
    }

    /// Whether no condition at the root (0) or the tip (1) holds a minimised unknown.
    pub(crate) fn is_free_at(&self, end: usize) -> bool {
        let is_stress = |input: &Input| matches!(input, Input::Jet(jet) if self.theory().unknowns[jet.unknown].maximised);
        self.theory().supports[end]
            .conditions
            .iter()
            .all(|condition| condition.left.inputs.iter().all(is_stress))
    }

    /// Whether the mode of a `field` keeps the strip symmetric about its axis.
    pub(crate) fn keeps_symmetry(&self, field: usize) -> bool {
        match &self.ansatz.of_section {
            Some(known) => known.is_symmetric[field],
            None => !self.has_panels() && self.ansatz.basis[field].is_symmetric(self.theory()),
        }
    }

    /// Whether every mode does.
    pub(crate) fn is_symmetric(&self) -> bool {
        (0..self.fields()).all(|field| self.keeps_symmetry(field))
    }

    /// The derivative of order `dy` in y of an unknown's modes, at the points t = 2y/width.
    pub(crate) fn table(&self, unknown: usize, dy: usize, points: &[f64]) -> Table {
        let per_length = (2.0 / self.width()).powi(dy as i32);
        self.ansatz.table(unknown, dy, points).scaled(per_length)
    }
}
