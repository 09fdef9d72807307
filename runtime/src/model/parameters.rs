//! The values of a theory's parameters, and what follows from them alone.

use std::sync::OnceLock;

use super::breaks::breaks;
use super::declared::{Station, Summands, Theory};
use super::resolution;
use super::stations::{self, SAME_PLACE, Stations};
use super::tree::{Region, Tree};
use crate::error::{Error, Result};
use crate::math::interval::Interval;

/// The parameters, the constants that follow from them, and the load factor: what generated code
/// takes as `p`.
#[derive(Clone)]
pub(crate) struct Values {
    theory: &'static Theory,
    all: Vec<f64>,
    /// These two are worked out on first use. Each may instead hold the reason why it cannot be.
    stations: OnceLock<(Stations, Option<String>)>,
    cells: OnceLock<std::result::Result<Vec<f64>, String>>,
}

impl Values {
    pub(crate) fn unchecked(theory: &'static Theory, mut parameters: Vec<f64>) -> Self {
        for (_, constant) in theory.constants {
            parameters.push(constant(&parameters));
        }
        parameters.push(1.0);
        Self {
            theory,
            all: parameters,
            stations: OnceLock::new(),
            cells: OnceLock::new(),
        }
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
        Self::unchecked(self.theory, parameters)
    }

    /// The same values with another load factor, which scales the loads in the kernel and the
    /// motions of the plates.
    pub(crate) fn with_load_factor(&self, load: f64) -> Self {
        let mut all = self.all.clone();
        *all.last_mut().expect("the load factor is last") = load;
        Self {
            theory: self.theory,
            all,
            stations: OnceLock::new(),
            cells: OnceLock::new(),
        }
    }

    /// The values when the share `load` of every prescribed value acts.
    pub(crate) fn partly_prescribed(&self, load: f64) -> Self {
        let ramp = |p: &mut [f64]| self.theory.ramped.iter().for_each(|&own| p[own] *= load);
        self.changed(ramp).with_load_factor(load)
    }

    /// Bounds on a function of x and y over the whole strip.
    fn bounds(&self, tree: &Tree) -> Interval {
        let strip = Region {
            x: Interval::between(0.0, self.length()),
            y: Interval::between(-0.5 * self.width(), 0.5 * self.width()),
            pieces_at: None,
        };
        tree.bounds(&self.all, strip)
    }

    /// Whether the coefficients that the `summands` come from are zero all over the strip.
    pub(crate) fn vanish(&self, summands: Summands) -> bool {
        summands.iter().all(|own| {
            own.factor.value(&self.all, 0.0, 0.0) == 0.0
                || own
                    .functions
                    .iter()
                    .any(|function| self.bounds(function) == Interval::ZERO)
        })
    }

    /// Whether some load does work, or some support is moved.
    pub(crate) fn is_loaded(&self) -> bool {
        let mut loads = self.theory.loads.iter();
        loads.any(|load| !self.vanish(load.coefficients)) || self.has_prescribed_values()
    }

    pub(crate) fn has_prescribed_values(&self) -> bool {
        let mut motions = self.theory.plate_motions.iter();
        self.theory.ramped.iter().any(|&own| self.all[own] != 0.0)
            || motions.any(|motion| self.bounds(motion) != Interval::ZERO)
    }

    /// The most that the argument of any sine or cosine differs from that in `other`. An argument
    /// that is not finite there does not count.
    pub(crate) fn turn_from(&self, other: &Self) -> f64 {
        let turn = |angle: &Tree| {
            let [own, other] = [self, other].map(|values| values.bounds(angle));
            f64::max((own.low - other.low).abs(), (own.high - other.high).abs())
        };
        let turns = self.theory.angles.iter().map(turn);
        turns.filter(|turn| turn.is_finite()).fold(0.0, f64::max)
    }

    /// The true width at x, over [`Self::width`].
    pub(crate) fn taper(&self, x: f64) -> f64 {
        self.theory.taper.value(&self.all, x, 0.0)
    }

    /// A station's fraction of the length.
    pub(crate) fn place(&self, station: Station) -> f64 {
        match station {
            Station::Root => 0.0,
            Station::Tip => 1.0,
            Station::At(x) => match x(&self.all) / self.length() {
                place if place.abs() < SAME_PLACE => 0.0,
                place if (place - 1.0).abs() < SAME_PLACE => 1.0,
                place => place,
            },
        }
    }

    fn stations_and_fault(&self) -> &(Stations, Option<String>) {
        self.stations.get_or_init(|| {
            let found = breaks(self.theory, &self.all, self.length());
            let fault = found.as_ref().err().map(Error::to_string);
            let breaks: Vec<f64> = found.iter().flatten().map(|x| x / self.length()).collect();
            let others = stations::declared(self.theory).map(|own| self.place(own).clamp(0.0, 1.0));
            (
                Stations::new(self.theory, &breaks, &others.collect::<Vec<_>>()),
                fault,
            )
        })
    }

    pub(crate) fn stations(&self) -> &Stations {
        &self.stations_and_fault().0
    }

    /// Fails if the breaks could not all be found.
    pub(super) fn check_breaks(&self) -> Result<()> {
        self.stations_and_fault()
            .1
            .clone()
            .map_or(Ok(()), |cause| Err(Error::Input(cause)))
    }

    /// The x of the root, of each break, and of the tip.
    pub(super) fn edges(&self) -> Vec<f64> {
        self.stations()
            .edges
            .iter()
            .map(|place| place * self.length())
            .collect()
    }

    /// The ends of the [cells](super::resolution) that resolve the data, as fractions of the length.
    pub(crate) fn cells(&self) -> Result<&[f64]> {
        let cells = self.cells.get_or_init(|| {
            let ends = resolution::cells(self.theory.data, &self.all, &self.edges())?;
            Ok(ends.iter().map(|x| x / self.length()).collect())
        });
        cells
            .as_deref()
            .map_err(|cause| Error::Input(cause.clone()))
    }
}
