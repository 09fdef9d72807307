//! The values of a theory's parameters, and their checks.

use super::declared::{Expression, Probe, Station, Theory, Work};
use super::ranges::first_breach;
use crate::error::{Error, Result};
use crate::number::Number;

/// Products of two numbers in this range neither overflow nor underflow.
const USABLE: std::ops::Range<f64> = 1e-150..1e150;

/// Stations that are closer than this share of the length are one.
pub(crate) const SAME_PLACE: f64 = 1e-9;

/// The parameters, then the constants that follow from them: what generated code takes as `p`.
#[derive(Clone)]
pub(crate) struct Values {
    theory: &'static Theory,
    all: Vec<f64>,
}

impl Values {
    pub(crate) fn unchecked(theory: &'static Theory, mut parameters: Vec<f64>) -> Self {
        for (_, constant) in theory.constants {
            parameters.push(constant(&parameters));
        }
        Self {
            theory,
            all: parameters,
        }
    }

    pub(crate) fn new(theory: &'static Theory, parameters: Vec<f64>) -> Result<Self> {
        let values = Self::unchecked(theory, parameters);
        values.check_ranges()?;
        values.check_coefficients()?;
        Ok(values)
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

    /// Whether some load does work, or some support is moved.
    pub(crate) fn is_loaded(&self) -> bool {
        self.theory.loads.iter().any(|load| self.acts(&load.work)) || self.has_prescribed_values()
    }

    pub(crate) fn has_prescribed_values(&self) -> bool {
        self.theory
            .drivers
            .iter()
            .any(|&driver| self.all[driver] != 0.0)
    }

    pub(crate) fn acts(&self, work: &Work) -> bool {
        let (Work::Area(work) | Work::Point(_, work) | Work::Couple(_, work, _)) = work;
        // A load that varies may vanish at any one place.
        let places = if work.varies_along {
            &[0.4127, 0.1873, 0.9281][..]
        } else {
            &[0.4127]
        };
        places.iter().any(|&xi| self.sample(work, xi) != 0.0)
    }

    /// The same values with some parameters changed, and not checked.
    pub(crate) fn changed(&self, change: impl FnOnce(&mut [f64])) -> Self {
        let mut parameters = self.parameters().to_vec();
        change(&mut parameters);
        Self::unchecked(self.theory, parameters)
    }

    /// The true width at x, over [`Self::width`].
    pub(crate) fn taper(&self, x: f64) -> f64 {
        (self.theory.taper)(&self.all, &[x, 0.0])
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

    fn stations(&self) -> impl Iterator<Item = Station> {
        let supports = self.theory.supports.iter().map(|support| support.station);
        supports.chain(
            self.theory
                .loads
                .iter()
                .filter_map(|load| load.work.station()),
        )
    }

    /// The distinct places of the supports and loads between the ends, in order.
    pub(crate) fn inner_places(&self) -> Vec<f64> {
        let mut places: Vec<f64> = self
            .stations()
            .map(|station| self.place(station))
            .filter(|&place| 0.0 < place && place < 1.0)
            .collect();
        places.sort_by(f64::total_cmp);
        places.dedup_by(|later, earlier| *later - *earlier < SAME_PLACE);
        places
    }

    /// The same with both ends: the places of all the stations.
    pub(crate) fn station_places(&self) -> Vec<f64> {
        [vec![0.0], self.inner_places(), vec![1.0]].concat()
    }

    /// An expression's value for generic inputs, at the fraction `xi` of the length. That is about
    /// the size of its largest coefficient.
    fn sample(&self, expression: &Expression, xi: f64) -> f64 {
        let with_inputs = |size: f64| {
            let inputs =
                (0..expression.inputs.len()).map(|place| size / (2.1 + place as f64).sqrt());
            let arguments: Vec<f64> = [xi * self.length(), 0.3319 * self.width()]
                .into_iter()
                .chain(inputs)
                .collect();
            (expression.value)(&self.all, &arguments)
        };
        // Inputs of order one may be outside the domain of a root or an exponential.
        let mut values = [1.0, 1e-4, 1e-12].into_iter().map(with_inputs);
        values.find(|value| value.is_finite()).unwrap_or(f64::NAN)
    }

    /// The values of the names in `text`.
    fn mentioned_in(&self, text: &str) -> Vec<String> {
        let is_used = |name: &str| {
            text.split(|c: char| !c.is_alphanumeric() && c != '_')
                .any(|word| word == name)
        };
        let used = self.named().filter(|(name, _)| is_used(name));
        used.map(|(name, value)| format!("{name} = {}", Number(value)))
            .collect()
    }

    fn check_ranges(&self) -> Result<()> {
        let mut parameters = self.named().take(self.theory.parameters.len());
        if let Some((name, value)) = parameters.find(|(_, value)| !value.is_finite()) {
            return Err(Error::Input(format!(
                "{name} = {value}, but a parameter must be a finite number"
            )));
        }
        let ranges = self
            .theory
            .parameters
            .iter()
            .flat_map(|parameter| parameter.ranges.iter().map(move |range| (parameter, range)));
        let broken = ranges.filter_map(|(parameter, range)| {
            let fails = |place: [f64; 2]| !(range.holds)(&self.all, &place);
            let place = if self.theory.varies {
                first_breach(
                    [self.length(), self.width()],
                    |x| self.taper(x),
                    fails,
                    |place| (range.sides)(&self.all, &place),
                    range.text.contains('='),
                )?
            } else {
                fails([0.0; 2]).then(String::new)?
            };
            Some((parameter, range.text, place))
        });
        // Of several broken ranges, the one that involves the fewest names points at the cause best.
        let Some((parameter, text, place)) =
            broken.min_by_key(|(_, text, _)| self.mentioned_in(text).len())
        else {
            return Ok(());
        };
        let meaning = if parameter.meaning.is_empty() {
            String::new()
        } else {
            format!(" ({})", parameter.meaning)
        };
        let found = if place.is_empty() {
            self.mentioned_in(text).join(", ")
        } else {
            format!("that fails{place}")
        };
        Err(Error::Input(format!(
            "{}{meaning} is out of range: the model needs {text}, but {found}",
            parameter.name
        )))
    }

    fn check_coefficients(&self) -> Result<()> {
        let unusable = |what: &str| {
            Error::Input(format!(
                "{what} is not a usable number with these parameters: it divides by zero, or is beyond the range of floating point (try other units)"
            ))
        };
        if let Some((name, _)) = self.named().find(|(_, value)| !value.is_finite()) {
            return Err(unusable(name));
        }
        if !(USABLE.contains(&self.length()) && USABLE.contains(&self.width())) {
            return Err(Error::Input(
                "the strip's length and width must be positive, and within 1e±150".to_owned(),
            ));
        }
        if self.theory.varies {
            let taper = |[x, _]: [f64; 2]| self.taper(x);
            if let Some(place) = first_breach(
                [self.length(), self.width()],
                |x| self.taper(x),
                |at| !USABLE.contains(&taper(at)),
                |at| [taper(at), 0.0],
                false,
            ) {
                return Err(Error::Input(format!(
                    "the strip's width must be positive, but that fails{place}"
                )));
            }
        }
        let probes = self.theory.results.iter().flat_map(|result| result.probes);
        let controlled_quantities = probes.filter_map(|probe| match probe {
            Probe::At(_, x) => Some(Station::At(*x)),
            _ => None,
        });
        if let Some(place) = self
            .stations()
            .chain(controlled_quantities)
            .map(|station| self.place(station))
            .find(|place| !(0.0..=1.0).contains(place))
        {
            return Err(Error::Input(format!(
                "a load, support or result is at x = {:.6}, off the strip, whose length is {}",
                Number(place * self.length()),
                Number(self.length())
            )));
        }
        for energy in self.theory.energies {
            let size = self.sample(&energy.density, 0.4127).abs();
            if size != 0.0 && !USABLE.contains(&size) {
                return Err(unusable(&format!(
                    "a coefficient of the {} energy",
                    energy.name
                )));
            }
        }
        Ok(())
    }
}
