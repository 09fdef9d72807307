//! The checks that a theory's parameters must pass.

use rodsmith_input::syntax::tree::Relation;

use super::breaks;
use super::declared::{Probe, Station};
use super::parameters::Values;
use super::ranges::{Breach, Inequality};
use super::stations::{self, SAME_PLACE};
use super::tree::{Evaluate, Operand, Tree};
use crate::error::{Error, Result};
use crate::math::interval::Interval;
use crate::number::Number;

/// Products of two numbers in this range neither overflow nor underflow.
const USABLE: std::ops::Range<f64> = 1e-150..1e150;

static ZERO: Tree = Tree::Leaf(Operand::Number(0.0));

impl Values {
    /// The same values, if they pass.
    pub(crate) fn checked(self) -> Result<Self> {
        self.check_ranges()?;
        self.check_coefficients()?;
        self.check_places()?;
        self.check_panels()?;
        Ok(self)
    }

    fn check_panels(&self) -> Result<()> {
        let mut rates = self.theory().frame.iter().flat_map(|frame| &frame.rates);
        if self.section().is_some() && rates.any(|rate| self.bounds(rate) != Interval::ZERO) {
            return Err(Error::Input(
                "a section of panels must be straight and untwisted at rest: leave bend, twist and plan at zero".to_owned(),
            ));
        }
        for (number, panel) in (1..).zip(self.of_panels()) {
            let checked = panel
                .check_ranges()
                .and_then(|()| panel.check_coefficients());
            checked.map_err(|cause| Error::Input(format!("in panel {number}, {cause}")))?;
        }
        Ok(())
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

    fn breach(
        &self,
        left: &'static Tree,
        relation: Relation,
        right: &'static Tree,
    ) -> Option<Breach> {
        let inequality = Inequality {
            left,
            relation,
            right,
            p: self.all(),
        };
        let has_place = [left, right]
            .iter()
            .any(|side| side.coordinates() != [false; 2]);
        if has_place && self.has_usable_size() {
            inequality.first_breach(&self.edges(), self.width())
        } else {
            inequality.breach()
        }
    }

    /// The end of the phrase "that fails".
    fn place_of(&self, breach: Breach) -> String {
        match breach {
            Breach::Always | Breach::Everywhere => " everywhere".to_owned(),
            Breach::At(x, None) => format!(" at x = {:.4}", Number(x)),
            Breach::At(x, Some(y)) => format!(
                " at x = {:.4}, y = {:.4}",
                Number(x),
                Number(y * self.taper(x))
            ),
        }
    }

    fn has_usable_size(&self) -> bool {
        USABLE.contains(&self.length()) && USABLE.contains(&self.width())
    }

    fn check_ranges(&self) -> Result<()> {
        let parameters = self.theory().parameters;
        if let Some((name, value)) = self
            .named()
            .take(parameters.len())
            .find(|(_, value)| !value.is_finite())
        {
            return Err(Error::Input(format!(
                "{name} = {value}, but a parameter must be a finite number"
            )));
        }
        let ranges = parameters
            .iter()
            .flat_map(|parameter| parameter.ranges.iter().map(move |range| (parameter, range)));
        let broken = ranges.filter_map(|(parameter, range)| {
            Some((
                parameter,
                range.text,
                self.breach(&range.left, range.relation, &range.right)?,
            ))
        });
        // Of several broken ranges, the one that involves the fewest names points at the cause best.
        let Some((parameter, text, breach)) =
            broken.min_by_key(|(_, text, _)| self.mentioned_in(text).len())
        else {
            return Ok(());
        };
        let meaning = if parameter.meaning.is_empty() {
            String::new()
        } else {
            format!(" ({})", parameter.meaning)
        };
        let found = match breach {
            Breach::Always => self.mentioned_in(text).join(", "),
            _ => format!("that fails{}", self.place_of(breach)),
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
        if !self.has_usable_size() {
            return Err(Error::Input(
                "the strip's length and width must be positive, and within 1e±150".to_owned(),
            ));
        }
        if let Some(breach) = self.breach(&self.theory().taper, Relation::Greater, &ZERO) {
            return Err(Error::Input(format!(
                "the strip's width must be positive, but that fails{}",
                self.place_of(breach)
            )));
        }
        for energy in self.theory().energies {
            let factors = energy
                .factors
                .iter()
                .map(|factor| factor.value(self.all(), 0.0, 0.0));
            let size: f64 = factors.map(f64::abs).sum();
            if size != 0.0 && !USABLE.contains(&size) {
                return Err(unusable(&format!(
                    "a coefficient of the {} energy",
                    energy.name
                )));
            }
        }
        Ok(())
    }

    fn check_places(&self) -> Result<()> {
        let theory = self.theory();
        let probes = theory.results.iter().flat_map(|result| result.probes);
        let of_results = probes.filter_map(|probe| match probe {
            Probe::At(_, x) => Some(Station::At(*x)),
            _ => None,
        });
        let mut places = stations::declared(theory)
            .chain(of_results)
            .map(|station| self.place(station));
        if let Some(place) = places.find(|place| !(0.0..=1.0).contains(place)) {
            return Err(Error::Input(format!(
                "a load, support or result is at x = {:.6}, off the strip, whose length is {}",
                Number(place * self.length()),
                Number(self.length())
            )));
        }
        self.check_breaks()?;
        for datum in theory.data {
            breaks::check_continuity(datum, self.all(), &self.edges())?;
        }
        self.check_ties()
    }

    fn width_breaks_at(&self, place: f64) -> bool {
        let of_width = breaks::breaks_of(&self.theory().taper, self.all(), self.length());
        of_width
            .iter()
            .flatten()
            .any(|x| (x / self.length() - place).abs() < SAME_PLACE)
    }

    fn check_ties(&self) -> Result<()> {
        let at = |place: f64| {
            let what = if self.width_breaks_at(place) {
                "the width jumps or kinks"
            } else {
                "the curvature at rest jumps"
            };
            format!("{what} at x = {:.6}", Number(place * self.length()))
        };
        if let Some(place) = self.stations().cramped_tie() {
            return Err(Error::Input(format!(
                "{}, less than a millionth of the length behind another station: put them at one place, or further apart",
                at(place)
            )));
        }
        let holding = self
            .theory()
            .supports
            .iter()
            .filter(|support| !support.conditions.is_empty());
        let is_tied = |place: &f64| {
            self.stations()
                .ties
                .iter()
                .any(|tie| (tie - place).abs() < SAME_PLACE)
                // The section is the same on both sides of a joint, so a support can act just behind the tie.
                && (self.width_breaks_at(*place) || !self.stations().has_joint_at(*place))
        };
        match holding
            .map(|support| self.place(support.station))
            .find(is_tied)
        {
            Some(place) => Err(Error::Input(format!(
                "{}, just where a support is: move the support to the side whose section it holds",
                at(place)
            ))),
            None => Ok(()),
        }
    }
}
