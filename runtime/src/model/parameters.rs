//! The values of a theory's parameters, and what follows from them alone.

mod along;

use crate::math::moving_frame;
use std::sync::{Arc, OnceLock};

use super::declared::{Summands, Theory};
use super::lay_up::is_coupled;
use super::panels::section::{CrossSection, panel_parameters};
use super::stations::Stations;
use super::tree::{Evaluate, Region, Tree};
use crate::math::interval::Interval;

/// A stretch of the strip on which some parameters have other values, as beyond a ply drop. It reaches to
/// the next one.
#[derive(Clone, PartialEq)]
pub(crate) struct Stretch {
    /// Its start, as a fraction of the length.
    pub start: f64,
    /// The index and the value of each of those parameters.
    pub changes: Vec<(usize, f64)>,
}

/// The parameters, and what follows from them.
#[derive(Clone)]
pub(crate) struct Values {
    theory: &'static Theory,
    /// What generated code takes as `p`.
    all: Vec<f64>,
    /// Each later stretch, with its own `p`.
    stretches: Vec<(Stretch, Vec<f64>)>,
    /// The section, if it is given as panels, and the values of each panel.
    section: Option<Arc<CrossSection>>,
    of_panels: Vec<Arc<Values>>,
    /// These are worked out on first use. The first two may instead hold the reason why they cannot be.
    stations: OnceLock<(Stations, Option<String>)>,
    cells: OnceLock<std::result::Result<Vec<f64>, String>>,
    pub(super) degree_of_coefficients: Arc<OnceLock<usize>>,
}

/// The `parameters`, the constants that follow from them, and a load factor of one.
fn with_constants(theory: &Theory, mut parameters: Vec<f64>) -> Vec<f64> {
    for (_, constant) in theory.constants {
        parameters.push(constant(&parameters));
    }
    parameters.push(1.0);
    parameters
}

/// The frame at the root. That of a panel has the panel's own axes, and starts at its middle.
fn placement_at_root(theory: &Theory, p: &[f64]) -> moving_frame::Placement {
    let Some(places) = theory.panels else {
        return moving_frame::AT_ORIGIN;
    };
    let [[cos, sin], [along, normal]] =
        [places.tangent, places.middle].map(|pair| pair.map(|index| p[index]));
    let (y, z) = (cos * along - sin * normal, sin * along + cos * normal);
    [1.0, 0.0, 0.0, 0.0, cos, sin, 0.0, 0.0 - sin, cos, 0.0, y, z]
}

impl Values {
    pub(crate) fn unchecked(
        theory: &'static Theory,
        parameters: Vec<f64>,
        stretches: Vec<Stretch>,
    ) -> Self {
        let with_own = |stretch: Stretch| {
            let mut of_stretch = parameters.clone();
            stretch
                .changes
                .iter()
                .for_each(|&(index, value)| of_stretch[index] = value);
            (stretch, with_constants(theory, of_stretch))
        };
        let mut this = Self {
            theory,
            stretches: stretches.into_iter().map(with_own).collect(),
            all: with_constants(theory, parameters),
            section: None,
            of_panels: Vec::new(),
            stations: OnceLock::new(),
            cells: OnceLock::new(),
            degree_of_coefficients: Arc::default(),
        };
        if let Some(frame) = theory.frame {
            let ends: Vec<f64> = this
                .cells()
                .ok()
                .filter(|_| !theory.data.is_empty())
                .unwrap_or(&[0.0, 1.0])
                .iter()
                .map(|end| end * this.length())
                .collect();
            let start = placement_at_root(theory, &this.all);
            let rows = moving_frame::table(start, &ends, &|x| frame.rates_at(&this.all, x));
            let table: Vec<f64> = rows
                .into_iter()
                .flat_map(|(x, placement)| [x].into_iter().chain(placement))
                .collect();
            this.each_p().for_each(|p| p.extend(&table));
        }
        this
    }

    fn each_p(&mut self) -> impl Iterator<Item = &mut Vec<f64>> {
        [&mut self.all]
            .into_iter()
            .chain(self.stretches.iter_mut().map(|(_, p)| p))
    }

    pub(crate) fn stretches(&self) -> Vec<Stretch> {
        self.stretches
            .iter()
            .map(|(stretch, _)| stretch.clone())
            .collect()
    }

    /// The same values for a `section` of panels, or for a plain strip.
    pub(crate) fn with_section(mut self, section: Option<Arc<CrossSection>>) -> Self {
        if self.section != section {
            let parameters = section
                .iter()
                .flat_map(|section| section.parameters_of_panels(self.theory, self.parameters()));
            self.of_panels = parameters
                .map(|parameters| Arc::new(Self::unchecked(self.theory, parameters, Vec::new())))
                .collect();
            self.section = section;
        }
        self
    }

    pub(crate) fn section(&self) -> Option<&Arc<CrossSection>> {
        self.section.as_ref()
    }

    /// It is empty for a plain strip.
    pub(crate) fn of_panels(&self) -> &[Arc<Self>] {
        &self.of_panels
    }

    /// The same values with the material of each panel in turn, but with the shape of a flat strip.
    pub(crate) fn of_materials(&self) -> Vec<Self> {
        let of_section = |section: &Arc<CrossSection>| {
            let material = |panel| section.with_material(panel, self.parameters());
            let values = |panel| Self::unchecked(self.theory, material(panel), Vec::new());
            (0..section.arcs.len()).map(values).collect()
        };
        self.section
            .as_ref()
            .map_or_else(|| vec![self.clone()], of_section)
    }

    /// Whether the energies, the loads and the inertia are their own mirror images.
    pub(crate) fn is_symmetric(&self) -> bool {
        let Some(section) = &self.section else {
            return self.vanish(self.theory.asymmetry);
        };
        let (Some(images), materials) = (&section.mirror, self.of_materials()) else {
            return false;
        };
        let has_equal_faces = |material: &Self| {
            !(material.is_prestressed()
                || is_coupled(self.theory, material.all())
                || panel_parameters(self.theory).is_extended)
        };
        materials.iter().zip(images).all(|(material, image)| {
            material.is_symmetric()
                && material.parameters() == materials[image.panel].parameters()
                && (image.is_reversed || has_equal_faces(material))
        })
    }

    pub(crate) fn has_stretches(&self) -> bool {
        !self.stretches.is_empty()
    }

    /// What generated code takes as `p` at `x`.
    pub(crate) fn at(&self, x: f64) -> &[f64] {
        let found = self
            .stretches
            .iter()
            .rfind(|(stretch, _)| stretch.start * self.length() <= x);
        found.map_or(&self.all, |(_, p)| p)
    }

    /// Whether any parameter is a function of position.
    pub(crate) fn varies(&self) -> bool {
        self.has_stretches() || !self.theory.varying.is_empty()
    }

    /// Whether the functional has parts that depend on x alone, and may jump.
    pub(crate) fn has_data(&self) -> bool {
        self.has_stretches() || !self.theory.data.is_empty()
    }

    /// Whether any coefficient of the kernel changes along x.
    pub(crate) fn kernel_varies(&self) -> bool {
        self.has_stretches() || !self.vanish(self.theory.kernel.variation)
    }

    pub(crate) fn is_prestressed(&self) -> bool {
        self.theory
            .prestress
            .iter()
            .any(|&index| self.all[index] != 0.0)
    }

    /// The values when this `share` of the prestress acts.
    pub(crate) fn partly_prestressed(&self, share: f64) -> Self {
        self.changed(|p| {
            self.theory
                .prestress
                .iter()
                .for_each(|&index| p[index] *= share)
        })
    }

    pub(super) fn theory(&self) -> &'static Theory {
        self.theory
    }

    pub(crate) fn all(&self) -> &[f64] {
        &self.all
    }

    pub(crate) fn parameters(&self) -> &[f64] {
        &self.all[..self.theory.parameters.len()]
    }

    pub(crate) fn length(&self) -> f64 {
        (self.theory.length)(&self.all)
    }

    pub(crate) fn width(&self) -> f64 {
        (self.theory.width)(&self.all)
    }

    pub(crate) fn named(&self) -> impl Iterator<Item = (&'static str, f64)> {
        let parameters = self
            .theory
            .parameters
            .iter()
            .map(|parameter| parameter.name);
        let constants = self.theory.constants.iter().map(|(name, _)| *name);
        parameters.chain(constants).zip(self.all.iter().copied())
    }

    /// The same values with some parameters changed, and not checked.
    pub(crate) fn changed(&self, change: impl FnOnce(&mut [f64])) -> Self {
        let mut parameters = self.parameters().to_vec();
        change(&mut parameters);
        self.like(parameters, self.stretches())
    }

    /// Other values for the same theory, which are not checked. If they leave the strip as it is, they share what has been
    /// found out about it.
    pub(crate) fn like(&self, parameters: Vec<f64>, stretches: Vec<Stretch>) -> Self {
        if self.has_stretches() || !stretches.is_empty() || !self.has_strip_of(&parameters) {
            return Self::unchecked(self.theory, parameters, stretches)
                .with_section(self.section.clone());
        }
        let (mut this, leading) = (self.clone(), with_constants(self.theory, parameters));
        this.all[..leading.len()].copy_from_slice(&leading);
        if let Some(section) = &self.section {
            let parameters = section.parameters_of_panels(self.theory, this.parameters());
            for (panel, parameters) in this.of_panels.iter_mut().zip(parameters) {
                *panel = Arc::new(panel.like(parameters, Vec::new()));
            }
        }
        this
    }

    /// The index of each parameter that has another value among these `parameters`.
    pub(crate) fn differences<'a>(
        &'a self,
        parameters: &'a [f64],
    ) -> impl Iterator<Item = usize> + 'a {
        (0..parameters.len()).filter(|&index| self.all[index] != parameters[index])
    }

    fn has_strip_of(&self, parameters: &[f64]) -> bool {
        self.differences(parameters)
            .all(|index| self.theory.at_stations_only.contains(&index))
    }

    /// Whether the two differ only in what acts at the stations.
    pub(crate) fn has_same_strip(&self, other: &Self) -> bool {
        self.has_strip_of(other.parameters())
            && self.stretches() == other.stretches()
            && self.section == other.section
    }

    /// The same values with another load factor, which scales the loads in the kernel and the
    /// motions of the plates.
    pub(crate) fn with_load_factor(&self, load: f64) -> Self {
        let (mut this, place) = (
            self.clone(),
            self.theory.parameters.len() + self.theory.constants.len(),
        );
        this.each_p().for_each(|p| p[place] = load);
        for panel in &mut this.of_panels {
            *panel = Arc::new(panel.with_load_factor(load));
        }
        this
    }

    /// The values when the share `load` of every prescribed value acts.
    pub(crate) fn partly_prescribed(&self, load: f64) -> Self {
        let ramp = |p: &mut [f64]| {
            self.theory
                .ramped
                .iter()
                .for_each(|&index| p[index] *= load)
        };
        self.changed(ramp).with_load_factor(load)
    }

    /// Bounds on a function of x and y over the whole strip.
    pub(super) fn bounds(&self, tree: &Tree) -> Interval {
        let strip = Region {
            x: Interval::between(0.0, self.length()),
            y: Interval::between(-0.5 * self.width(), 0.5 * self.width()),
            pieces_at: None,
            is_across: false,
        };
        tree.bounds(&self.all, strip)
    }

    /// Whether the coefficients that the `summands` come from are zero all over the strip.
    pub(crate) fn vanish(&self, summands: Summands) -> bool {
        summands.iter().all(|summand| {
            let mut each_p = [&self.all]
                .into_iter()
                .chain(self.stretches.iter().map(|(_, p)| p));
            each_p.all(|p| summand.factor.value(p, 0.0, 0.0) == 0.0)
                || summand
                    .functions
                    .iter()
                    .any(|function| self.bounds(function) == Interval::ZERO)
        })
    }

    /// Whether some load does work, or some support is moved.
    pub(crate) fn is_loaded(&self) -> bool {
        let mut loads = self.theory.loads.iter();
        loads.any(|load| !load.is_of_plate && !self.vanish(load.coefficients))
            || self.has_prescribed_values()
    }

    pub(crate) fn has_prescribed_values(&self) -> bool {
        let mut motions = self.theory.plate_motions.iter();
        self.theory
            .ramped
            .iter()
            .any(|&index| self.all[index] != 0.0)
            || motions.any(|motion| self.bounds(motion) != Interval::ZERO)
    }

    /// The most that the argument of any sine or cosine differs from that in `other`. An argument
    /// that is not finite there does not count.
    pub(crate) fn turn_from(&self, other: &Self) -> f64 {
        let turn = |angle: &Tree| {
            let [here, other] = [self, other].map(|values| values.bounds(angle));
            f64::max((here.low - other.low).abs(), (here.high - other.high).abs())
        };
        let turns = self.theory.angles.iter().map(turn);
        turns.filter(|turn| turn.is_finite()).fold(0.0, f64::max)
    }
}
