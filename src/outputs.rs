//! Evaluating the theory's outputs on a state.

use std::cell::OnceCell;

use crate::Case;
use crate::fem::{Polynomial, Recovered, Section, State, integrate, turn};
use crate::generated::{Output, Probe, Terms};

/// Extremes are looked for among this many points of each element, and then sharpened.
const SAMPLES_PER_ELEMENT: usize = 3;

pub(crate) struct Prober<'a> {
    case: &'a Case,
    state: &'a State,
    fields: Recovered<'a>,
    /// Fractions of the length, and the jets at each.
    samples: OnceCell<(Vec<f64>, Vec<f64>)>,
}

impl<'a> Prober<'a> {
    pub(crate) fn new(case: &'a Case, state: &'a State) -> Self {
        Self {
            case,
            state,
            fields: Recovered::new(state, case.length()),
            samples: OnceCell::new(),
        }
    }

    pub(crate) fn output<T>(&self, output: &Output<T>) -> T {
        (output.value)(
            self.case.values(),
            &output
                .probes
                .iter()
                .map(|probe| self.probe(probe))
                .collect::<Vec<_>>(),
        )
    }

    pub(crate) fn probe(&self, probe: &Probe) -> f64 {
        let at = |terms: &Terms| terms.at(self.case.values());
        match probe {
            Probe::Root(terms) => self.line(&at(terms), &[0.0])[0],
            Probe::Tip(terms) => self.line(&at(terms), &[1.0])[0],
            Probe::Max(terms) => self.greatest(&at(terms), |value| value),
            Probe::Min(terms) => -self.greatest(&at(terms), |value| -value),
            Probe::Peak(terms) => self.greatest(&at(terms), f64::abs),
            Probe::Integral(terms) => integrate(&at(terms), self.state, self.case.length()),
            Probe::Turn(first, second) => turn(&[at(first), at(second)], self.state),
        }
    }

    /// The size of a probe when the jets have the `typical` sizes; `None` for the extremes, which
    /// the tolerance does not apply to.
    pub(crate) fn natural_size(&self, probe: &Probe, typical: &[f64]) -> Option<f64> {
        let size = |terms: &Terms| terms.at(self.case.values()).magnitude(typical);
        match probe {
            Probe::Root(terms) | Probe::Tip(terms) | Probe::Turn(_, terms) => Some(size(terms)),
            Probe::Integral(terms) => Some(size(terms) * self.case.width()),
            Probe::Max(_) | Probe::Min(_) | Probe::Peak(_) => None,
        }
    }

    /// A function of x at the given fractions of the length.
    pub(crate) fn line(&self, profile: &Polynomial, places: &[f64]) -> Vec<f64> {
        let mut jets = vec![0.0; 3 * self.state.fields()];
        let value = |&xi: &f64| {
            self.fields.jets(xi, &mut jets);
            profile.value(&jets)
        };
        places.iter().map(value).collect()
    }

    /// Functions of x and y on a grid of fractions of the length and of s = y/width, s fastest.
    pub(crate) fn surface(&self, maps: &[&Terms], along: &[f64], across: &[f64]) -> Vec<Vec<f64>> {
        let maps: Vec<Polynomial> = maps
            .iter()
            .map(|terms| terms.at(self.case.values()))
            .collect();
        let (section, length) = (Section::new(self.case), self.case.length());
        let mut point = vec![0.0; 3 * self.state.fields() + self.case.definition().variables.len()];
        let mut values = vec![Vec::new(); maps.len()];
        for &xi in along {
            self.fields.jets(xi, &mut point);
            for &s in across {
                section.fill(xi * length, s, &mut point);
                values
                    .iter_mut()
                    .zip(&maps)
                    .for_each(|(values, map)| values.push(map.value(&point)));
            }
        }
        values
    }

    fn greatest(&self, profile: &Polynomial, score: fn(f64) -> f64) -> f64 {
        let count = 3 * self.state.fields();
        let (places, jets) = self.samples.get_or_init(|| {
            let places = self.state.mesh.split(SAMPLES_PER_ELEMENT).nodes().to_vec();
            let mut jets = vec![0.0; count * places.len()];
            places
                .iter()
                .zip(jets.chunks_mut(count))
                .for_each(|(&xi, jets)| self.fields.jets(xi, jets));
            (places, jets)
        });
        let scores = jets
            .chunks(count)
            .map(|jets| score(profile.value(jets)))
            .enumerate();
        let (best, mut greatest) = scores
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .expect("a mesh has nodes");
        // Narrow the bracket around the best sample.
        let (mut left, mut right) = (
            places[best.saturating_sub(1)],
            places[(best + 1).min(places.len() - 1)],
        );
        for _ in 0..12 {
            let inner = [0.55 * left + 0.45 * right, 0.45 * left + 0.55 * right];
            let values = self.line(profile, &inner);
            let (first, second) = (score(values[0]), score(values[1]));
            if first < second {
                left = inner[0]
            } else {
                right = inner[1]
            }
            greatest = greatest.max(first).max(second);
        }
        greatest
    }
}
