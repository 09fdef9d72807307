//! Evaluating the theory's outputs on a state.

use std::cell::OnceCell;

use crate::elements::recovery::Recovered;
use crate::elements::section::{Evaluator, Line};
use crate::elements::state::State;
use crate::elements::tip::turn;
use crate::model::declared::{Expression, FieldJet, Output, Probe};
use crate::model::lanes::LANES;
use crate::model::legendre::gauss;
use crate::model::rod::Rod;
use crate::numerics::accuracy::Gauge;

/// Extremes are looked for among this many points for each slot of an element, and then sharpened.
const SAMPLES_PER_SLOT: usize = 3;
/// Each narrows the bracket to 0.55 of itself, which leaves a smooth extreme good to seven digits.
const NARROWINGS: usize = 12;

/// Reads numbers from one state.
pub(crate) struct Prober<'a> {
    rod: &'a Rod,
    fields: &'a Recovered<'a>,
    /// Fractions of the length, and the jets at each.
    samples: OnceCell<(Vec<f64>, Vec<f64>)>,
}

impl<'a> Prober<'a> {
    pub(crate) fn new(rod: &'a Rod, fields: &'a Recovered<'a>) -> Self {
        Self {
            rod,
            fields,
            samples: OnceCell::new(),
        }
    }

    fn state(&self) -> &State {
        self.fields.state()
    }

    fn room_for_jets(&self) -> Vec<f64> {
        vec![0.0; FieldJet::PER_FIELD * self.rod.fields()]
    }

    pub(crate) fn output<T>(&self, output: &Output<T>) -> T {
        (output.value)(
            self.rod.p(),
            &output
                .probes
                .iter()
                .map(|probe| self.probe(probe))
                .collect::<Vec<_>>(),
        )
    }

    pub(crate) fn probe(&self, probe: &'static Probe) -> f64 {
        let line = |expression: &'static Expression| Line::profile(self.rod, expression);
        match probe {
            Probe::Root(profile) => self.line(&line(profile), &[0.0])[0],
            Probe::Tip(profile) => self.line(&line(profile), &[1.0])[0],
            Probe::Max(profile) => self.greatest(&line(profile), |value| value).1,
            Probe::Min(profile) => -self.greatest(&line(profile), |value| -value).1,
            Probe::Peak(profile) => self.greatest(&line(profile), f64::abs).1,
            Probe::Integral(profile) => self.integral(&line(profile)),
            Probe::Turn(first, second) => turn(
                &[line(first), line(second)],
                self.state(),
                self.rod.length(),
            ),
        }
    }

    /// How much a result changes if each of its probes grows by `change`, one at a time.
    pub(crate) fn spread(
        &self,
        result: &Output<f64>,
        change: impl Fn(&'static Probe) -> f64,
    ) -> f64 {
        let probes: Vec<f64> = result
            .probes
            .iter()
            .map(|probe| self.probe(probe))
            .collect();
        let own = |(index, probe): (usize, &'static Probe)| {
            let mut changed = probes.clone();
            changed[index] += change(probe);
            ((result.value)(self.rod.p(), &changed) - (result.value)(self.rod.p(), &probes)).abs()
        };
        result.probes.iter().enumerate().map(own).sum()
    }

    /// How much a probe differs on `other`, which is the same state on another mesh. Two extremes
    /// can agree by chance, so for them it is the most that the profiles differ nearby.
    pub(crate) fn difference(&self, probe: &'static Probe, other: &Self) -> f64 {
        /// So many places are compared, over two of the coarser mesh's elements.
        const PLACES: usize = 12;
        let direct = (self.probe(probe) - other.probe(probe)).abs();
        let (profile, score): (_, fn(f64) -> f64) = match probe {
            Probe::Max(profile) => (profile, |value| value),
            Probe::Min(profile) => (profile, |value| -value),
            Probe::Peak(profile) => (profile, f64::abs),
            _ => return direct,
        };
        let line = Line::profile(self.rod, profile);
        let (place, _) = self.greatest(&line, score);
        let size = [self, other]
            .map(|own| own.state().mesh.size(own.state().mesh.locate(place).0))
            .into_iter()
            .fold(0.0, f64::max);
        let places: Vec<f64> = (0..=PLACES)
            .map(|index| {
                (place + size * (2.0 * index as f64 / PLACES as f64 - 1.0)).clamp(0.0, 1.0)
            })
            .collect();
        let pairs = self
            .line(&line, &places)
            .into_iter()
            .zip(other.line(&line, &places));
        pairs.map(|(a, b)| (a - b).abs()).fold(direct, f64::max)
    }

    /// The size of a probe when the jets have the `typical` sizes.
    pub(crate) fn natural_size(&self, probe: &'static Probe, typical: &[f64]) -> f64 {
        let size = |profile: &'static Expression| {
            Line::profile(self.rod, profile).magnitude(self.rod.length(), typical)
        };
        match probe {
            Probe::Integral(profile) => size(profile) * self.rod.width(),
            Probe::Root(profile)
            | Probe::Tip(profile)
            | Probe::Turn(_, profile)
            | Probe::Max(profile)
            | Probe::Min(profile)
            | Probe::Peak(profile) => size(profile),
        }
    }

    /// The probes of the theory's results that the tolerance applies to.
    pub(crate) fn gauges(&self, typical: &[f64]) -> Vec<Gauge> {
        let probes = self
            .rod
            .theory()
            .results
            .iter()
            .flat_map(|result| result.probes)
            .filter(|probe| probe.is_smooth());
        probes
            .map(|probe| Gauge {
                value: self.probe(probe),
                natural_size: self.natural_size(probe, typical),
            })
            .collect()
    }

    /// A function of x at the given fractions of the length.
    pub(crate) fn line(&self, profile: &Line, places: &[f64]) -> Vec<f64> {
        let (mut jets, length) = (self.room_for_jets(), self.rod.length());
        let value = |&xi: &f64| {
            self.fields.jets(xi, &mut jets);
            profile.value(xi * length, &jets)
        };
        places.iter().map(value).collect()
    }

    /// A function of x and y on a grid of fractions of the length and of s = y/width, s fastest.
    pub(crate) fn surface(
        &self,
        map: &'static Expression,
        along: &[f64],
        across: &[f64],
    ) -> Vec<f64> {
        let evaluator = Evaluator::new(self.rod, map, across.iter().map(|s| 2.0 * s).collect());
        let (mut jets, mut values) = (self.room_for_jets(), Vec::new());
        for &xi in along {
            self.fields.jets(xi, &mut jets);
            values.extend(
                (0..across.len())
                    .map(|point| evaluator.value(point, xi * self.rod.length(), &jets)),
            );
        }
        values
    }

    fn integral(&self, profile: &Line) -> f64 {
        let (mesh, length) = (&self.state().mesh, self.rod.length());
        let mut sum = 0.0;
        for (element, &start) in mesh.nodes()[..mesh.elements()].iter().enumerate() {
            for (t, weight) in gauss(LANES) {
                let xi = start + 0.5 * (1.0 + t) * mesh.size(element);
                sum += weight
                    * length
                    * mesh.size(element)
                    * profile.value(xi * length, &self.state().jets(xi, length));
            }
        }
        sum
    }

    /// About where the score is greatest, and that score.
    fn greatest(&self, profile: &Line, score: fn(f64) -> f64) -> (f64, f64) {
        let (mesh, length, mut room) =
            (&self.state().mesh, self.rod.length(), self.room_for_jets());
        let (places, jets) = self.samples.get_or_init(|| {
            let parts = SAMPLES_PER_SLOT * mesh.degree().slots();
            let places = mesh.split(parts).nodes().to_vec();
            let mut jets = vec![0.0; room.len() * places.len()];
            for (sample, own) in jets.chunks_mut(room.len()).enumerate() {
                let element = (sample / parts).min(mesh.elements() - 1);
                self.fields.jets_in(
                    element,
                    (sample - element * parts) as f64 / parts as f64,
                    own,
                );
            }
            (places, jets)
        });
        let scores = places
            .iter()
            .zip(jets.chunks(room.len()))
            .map(|(xi, jets)| score(profile.value(xi * length, jets)));
        let (best, mut greatest) = scores
            .enumerate()
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .expect("a mesh has nodes");
        // Narrow the bracket around the best sample.
        let (mut left, mut right) = (
            places[best.saturating_sub(1)],
            places[(best + 1).min(places.len() - 1)],
        );
        for _ in 0..NARROWINGS {
            let inner = [0.55 * left + 0.45 * right, 0.45 * left + 0.55 * right];
            let [first, second] = inner.map(|xi| {
                self.fields.jets(xi, &mut room);
                score(profile.value(xi * length, &room))
            });
            if first < second {
                left = inner[0];
            } else {
                right = inner[1];
            }
            greatest = greatest.max(first).max(second);
        }
        (places[best], greatest)
    }
}

/// The fields that multiply the user's modes, at some x.
pub(crate) fn field_values(rod: &Rod, state: &State, field: usize, places: &[f64]) -> Vec<f64> {
    let weights = rod.ansatz.to_given();
    let slope = (0..rod.fields()).map(|own| {
        (
            FieldJet {
                field: own,
                order: 0,
            }
            .index(),
            weights[(field, own)],
        )
    });
    Prober::new(rod, &Recovered::new(state, rod.length()))
        .line(&Line::Linear(0.0, slope.collect()), places)
}
