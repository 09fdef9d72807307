//! The greatest value of a function of x, or of x and y.

use super::{OutputEvaluator, Profile};
use crate::model::declared::{Expression, Extreme, FieldJet};
use crate::model::rod::Rod;
use crate::results::grid::Grid;

/// An extreme is first looked for among this many points for each slot of an element.
const SAMPLES_PER_SLOT: usize = 3;
/// Golden-section steps then locate it. Each leaves 0.62 of the bracket, so these give a smooth
/// extreme to seven digits.
const GOLDEN_SECTION_STEPS: usize = 15;

impl OutputEvaluator<'_> {
    /// The greatest size, or zero if that is only the round-off of the fields' own values.
    pub(super) fn peak(&self, profile: &Profile) -> f64 {
        const NEGLIGIBLE: f64 = 1e-11;
        let (state, width) = (self.state(), self.rod.width());
        let slot = 2 * state.fields();
        let sizes = |field: usize| {
            let values = state.unknowns[2 * field..]
                .iter()
                .step_by(slot)
                .map(|value| value.abs());
            let value = values.fold(0.0, f64::max);
            [value, value / width, value / width.powi(2)]
        };
        let sizes: Vec<f64> = (0..state.fields()).flat_map(sizes).collect();
        let peak = self.greatest(profile, f64::abs).1;
        if peak <= NEGLIGIBLE * profile.function.magnitude(0.0, &sizes) {
            0.0
        } else {
            peak
        }
    }

    /// The grid on which an extreme of a function of x and y is first looked for.
    pub(crate) fn search_grid(&self) -> Grid {
        let mesh = &self.state().mesh;
        // The points across the width are closer together near the edges, as the extremes of a
        // polynomial are.
        let on_panel = |(index, panel): (usize, Rod)| {
            let intervals = 4 * panel.degree().max(4);
            let places = (0..=intervals).map(|point| {
                0.5 * (std::f64::consts::PI * (point as f64 / intervals as f64 - 0.5)).sin()
            });
            self.rod.places_on(index, &Vec::from_iter(places))
        };
        let across = self.rod.panels().enumerate().flat_map(on_panel);
        Grid {
            along: mesh.samples(SAMPLES_PER_SLOT * mesh.degree().slots()),
            across: across.collect(),
        }
    }

    /// The greatest value of a function of x and y, of its negative, or of its size, and where that is.
    pub(super) fn greatest_over(
        &self,
        map: &'static Expression,
        extreme: Extreme,
    ) -> (f64, [f64; 2]) {
        let score = |value: f64| match extreme {
            Extreme::Max => value,
            Extreme::Min => -value,
            Extreme::Peak => value.abs(),
        };
        let scores = |grid: &Grid| {
            self.surface(map, &grid.along, &grid.across)
                .into_iter()
                .map(score)
                .collect()
        };
        let grid = self.search_grid();
        let first: Vec<f64> = scores(&grid);
        grid.greatest(&first, scores)
    }

    /// Roughly where the `score` of a function of x is greatest, and that greatest score.
    pub(super) fn greatest(&self, profile: &Profile, score: fn(f64) -> f64) -> (f64, f64) {
        let (mesh, length) = (&self.state().mesh, self.rod.length());
        let (places, jets) = self.samples.get_or_init(|| {
            let parts = SAMPLES_PER_SLOT * mesh.degree().slots();
            (mesh.samples(parts), self.fields.evenly(parts))
        });
        let function = &profile.function;
        let mut room = self.room_for_jets(function.is_running());
        let values = profile.samples.get_or_init(|| {
            if function.is_running() || function.varies_along() {
                return self.line(function, places);
            }
            let each = jets.chunks_exact(FieldJet::PER_FIELD * self.rod.fields());
            let samples = places.iter().zip(each);
            samples
                .map(|(xi, jets)| function.value(xi * length, jets))
                .collect()
        });
        let scores: Vec<f64> = values.iter().map(|&value| score(value)).collect();
        let mut score_at = |xi: f64| {
            let x = self.fill(xi, &mut room);
            score(function.value(x, &room))
        };
        let best = (0..scores.len())
            .max_by(|&a, &b| scores[a].total_cmp(&scores[b]))
            .expect("a mesh has nodes");
        let bracket = [
            places[best.saturating_sub(1)],
            places[(best + 1).min(places.len() - 1)],
        ];
        // The samples of a span start behind its joint, and the extreme may be at the station itself.
        let stations = mesh.station_spans().nodes.into_iter();
        let at_station = stations
            .filter(|xi| (bracket[0]..=bracket[1]).contains(xi))
            .map(&mut score_at)
            .fold(f64::NEG_INFINITY, f64::max);
        let sharp = golden_section(bracket, score_at).max(at_station);
        (
            places[best],
            if sharp > scores[best] {
                sharp
            } else {
                scores[best]
            },
        )
    }
}

/// The greatest score between two places, by golden sections.
fn golden_section([mut near, mut far]: [f64; 2], mut score: impl FnMut(f64) -> f64) -> f64 {
    const GOLDEN: f64 = 0.381_966_011_250_105;
    let mut best = near + GOLDEN * (far - near);
    let mut greatest = score(best);
    for _ in 0..GOLDEN_SECTION_STEPS {
        let trial = best + GOLDEN * (far - best);
        let of_trial = score(trial);
        if of_trial > greatest {
            near = best;
            (best, greatest) = (trial, of_trial);
        } else {
            far = near;
            near = trial;
        }
    }
    greatest
}
