//! Evaluating a theory's outputs on a state.
//!
//! A result is a formula in *probes*. A probe is one number taken from a function of x, such as its
//! value at the tip, its maximum or its integral.

use super::grid::Grid;
use crate::model::stations::SpanKind;
use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;

use crate::elements::direction::Direction;
use crate::elements::mesh::state::State;
use crate::elements::reaction::{Reaction, Reactions, natural_size};
use crate::elements::recovery::Recovered;
use crate::elements::section::functions::{PointEvaluator, SectionFunction};
use crate::elements::section::legendre_expansion::LegendreExpansion;
use crate::math::lanes::LANES;
use crate::math::legendre::gauss;

use crate::model::declared::{Expression, Extreme, FieldJet, Output, Probe};
use crate::model::rod::Rod;
use crate::solver::accuracy::ControlledQuantity;

/// An extreme is first looked for among this many points for each slot of an element.
const SAMPLES_PER_SLOT: usize = 3;
/// Golden-section steps then locate it. Each leaves 0.62 of the bracket, so these give a smooth
/// extreme to seven digits.
const GOLDEN_SECTION_STEPS: usize = 15;

/// Evaluates outputs on one state.
pub(crate) struct OutputEvaluator<'a> {
    rod: &'a Rod,
    fields: &'a Recovered<'a>,
    /// The points at which extremes are looked for, as fractions of the length, and the jets at
    /// each.
    samples: OnceCell<(Vec<f64>, Vec<f64>)>,
    /// For each integral from the root, its integrand and its values at the nodes.
    running: Vec<OnceCell<(SectionFunction, Vec<f64>)>>,
    reactions: RefCell<Option<Reactions>>,
    /// Those that are known, by parameter.
    known_reactions: RefCell<BTreeMap<usize, Reaction>>,
}

impl<'a> OutputEvaluator<'a> {
    pub(crate) fn new(rod: &'a Rod, fields: &'a Recovered<'a>) -> Self {
        Self {
            rod,
            fields,
            samples: OnceCell::new(),
            reactions: RefCell::new(None),
            known_reactions: RefCell::default(),
            running: rod
                .theory()
                .running
                .iter()
                .map(|_| OnceCell::new())
                .collect(),
        }
    }

    /// The same for a strip in motion. Its reactions include inertia, so its state alone does not give them.
    pub(crate) fn with_reactions(self, reactions: BTreeMap<usize, f64>) -> Self {
        let exact = |(parameter, value)| {
            (
                parameter,
                Reaction {
                    value,
                    round_off: 0.0,
                },
            )
        };
        Self {
            known_reactions: RefCell::new(reactions.into_iter().map(exact).collect()),
            ..self
        }
    }

    fn running(&self, index: usize) -> &(SectionFunction, Vec<f64>) {
        self.running[index].get_or_init(|| {
            let (line, mut sums) = (
                SectionFunction::profile(self.rod, &self.rod.theory().running[index]),
                vec![0.0],
            );
            for element in 0..self.state().mesh.elements() {
                sums.push(sums[element] + self.integral(&line, element, 1.0, index));
            }
            (line, sums)
        })
    }

    /// Writes the jets at `xi`, and after them the running integrals that `jets` has room for. Returns
    /// the x at which to take the data.
    fn fill(&self, xi: f64, jets: &mut [f64]) -> f64 {
        let mesh = &self.state().mesh;
        let (element, place) = mesh.locate_outside_slivers(xi);
        self.fill_in(element, place, jets);
        let has_data = self.rod.values.varies() || self.rod.values.has_data();
        self.rod.length()
            * if has_data {
                mesh.inside(element, place)
            } else {
                xi
            }
    }

    /// Writes the same at a `place` from 0 to 1 in an element.
    fn fill_in(&self, element: usize, place: f64, jets: &mut [f64]) {
        let (jets, integrals) = jets.split_at_mut(FieldJet::PER_FIELD * self.rod.fields());
        self.fields.jets_in(element, place, jets);
        for (earlier, value) in integrals.iter_mut().enumerate() {
            let (integrand, at_nodes) = self.running(earlier);
            *value = at_nodes[element] + self.integral(integrand, element, place, earlier);
        }
    }

    fn state(&self) -> &State {
        self.fields.state()
    }

    fn room_for_jets(&self, is_running: bool) -> Vec<f64> {
        let integrals = if is_running { self.running.len() } else { 0 };
        vec![0.0; FieldJet::PER_FIELD * self.rod.fields() + integrals]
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
        let line = |expression: &'static Expression| SectionFunction::profile(self.rod, expression);
        match probe {
            Probe::Root(profile) => self.line(&line(profile), &[0.0])[0],
            Probe::Tip(profile) => self.line(&line(profile), &[1.0])[0],
            Probe::Max(profile) => self.greatest(&line(profile), |value| value).1,
            Probe::Min(profile) => -self.greatest(&line(profile), |value| -value).1,
            Probe::Peak(profile) => self.peak(&line(profile)),
            Probe::Integral(profile) => {
                let (integrand, elements) = (line(profile), 0..self.state().mesh.elements());
                elements
                    .map(|element| self.integral(&integrand, element, 1.0, self.running.len()))
                    .sum()
            }
            Probe::At(profile, x) => self.line(
                &line(profile),
                &[(x(self.rod.p()) / self.rod.length()).clamp(0.0, 1.0)],
            )[0],
            Probe::Over(Extreme::Min, map) => -self.greatest_over(map, Extreme::Min).0,
            Probe::Over(extreme, map) => self.greatest_over(map, *extreme).0,
            Probe::Reaction(parameter) => self.reaction(*parameter).value,
            Probe::Turn(first, second) => Direction::new(self.rod, [first, second], 1.0).angle(
                self.state(),
                self.rod.length(),
                1.0,
            ),
        }
    }

    fn reaction(&self, parameter: usize) -> Reaction {
        let (mut known, mut reactions) = (
            self.known_reactions.borrow_mut(),
            self.reactions.borrow_mut(),
        );
        *known.entry(parameter).or_insert_with(|| {
            let of_state = || Reactions::new(self.rod, self.fields.state());
            reactions.get_or_insert_with(of_state).of(parameter)
        })
    }

    /// The round-off of the difference that a `probe` is, if it is a reaction.
    pub(crate) fn round_off(&self, probe: &Probe) -> Option<f64> {
        match *probe {
            Probe::Reaction(parameter) => Some(self.reaction(parameter).round_off),
            _ => None,
        }
    }

    /// The greatest size, or zero if that is only the round-off of the fields' own values.
    fn peak(&self, profile: &SectionFunction) -> f64 {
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
        if peak <= NEGLIGIBLE * profile.magnitude(0.0, &sizes) {
            0.0
        } else {
            peak
        }
    }

    /// The sum of the changes in a result when each of its probes in turn grows by `change`. This
    /// takes errors in the probes to the error in the result.
    pub(crate) fn propagate(
        &self,
        result: &Output<f64>,
        change: impl Fn(&'static Probe) -> f64,
    ) -> f64 {
        let probes: Vec<f64> = result
            .probes
            .iter()
            .map(|probe| self.probe(probe))
            .collect();
        let contribution = |(index, probe): (usize, &'static Probe)| {
            let mut changed = probes.clone();
            changed[index] += change(probe);
            ((result.value)(self.rod.p(), &changed) - (result.value)(self.rod.p(), &probes)).abs()
        };
        result.probes.iter().enumerate().map(contribution).sum()
    }

    /// How much a probe differs on `other`, which is the same state on another mesh. Two extremes
    /// can agree by chance, so for them it is the most that the profiles differ nearby.
    pub(crate) fn difference(&self, probe: &'static Probe, other: &Self) -> f64 {
        let direct = (self.probe(probe) - other.probe(probe)).abs();
        let (profile, score): (_, fn(f64) -> f64) = match probe {
            Probe::Max(profile) => (profile, |value| value),
            Probe::Min(profile) => (profile, |value| -value),
            Probe::Peak(profile) => (profile, f64::abs),
            Probe::Over(extreme, map) => {
                let [xi, s] = self.greatest_over(map, *extreme).1;
                let places = self.places_near(xi, other, [0.0, 1.0]);
                let [here, there] =
                    [self, other].map(|outputs| outputs.surface(map, &places, &[s]));
                return greatest_difference(&here, &there).max(direct);
            }
            _ => return direct,
        };
        let line = SectionFunction::profile(self.rod, profile);
        let places = self.places_near(self.greatest(&line, score).0, other, [0.0, 1.0]);
        let [here, there] = [self, other].map(|outputs| outputs.line(&line, &places));
        greatest_difference(&here, &there).max(direct)
    }

    /// Places around `xi` and `within` two others, at which to compare this state with the same on the mesh of `other`.
    /// They cover two of the coarser mesh's elements.
    pub(super) fn places_near(&self, xi: f64, other: &Self, within: [f64; 2]) -> Vec<f64> {
        const INTERVALS: u8 = 12;
        let [size, other_size] = [self, other].map(|outputs| {
            let mesh = &outputs.state().mesh;
            mesh.size(mesh.locate_outside_slivers(xi).0)
        });
        let offset = |index: u8| {
            size.max(other_size) * (2.0 * f64::from(index) / f64::from(INTERVALS) - 1.0)
        };
        (0..=INTERVALS)
            .map(|index| (xi + offset(index)).clamp(within[0], within[1]))
            .collect()
    }

    /// The typical size of a probe when the strip stores `energy` and its jets have the `typical`
    /// sizes.
    pub(crate) fn natural_size(&self, probe: &'static Probe, energy: f64, typical: &[f64]) -> f64 {
        let size = |profile: &'static Expression| {
            SectionFunction::profile(self.rod, profile).magnitude(self.rod.length(), typical)
        };
        match probe {
            Probe::Integral(profile) => size(profile) * self.rod.width(),
            Probe::Reaction(parameter) => natural_size(self.rod, self.state(), *parameter, energy),
            Probe::Root(profile)
            | Probe::At(profile, _)
            | Probe::Over(_, profile)
            | Probe::Tip(profile)
            | Probe::Turn(_, profile)
            | Probe::Max(profile)
            | Probe::Min(profile)
            | Probe::Peak(profile) => size(profile),
        }
    }

    /// The probes of the theory's results that the tolerance applies to.
    pub(crate) fn controlled_quantities(
        &self,
        energy: f64,
        typical: &[f64],
    ) -> Vec<ControlledQuantity> {
        let probes = self
            .rod
            .theory()
            .results
            .iter()
            .flat_map(|result| result.probes)
            .filter(|probe| probe.is_smooth());
        probes
            .map(|probe| ControlledQuantity {
                value: self.probe(probe),
                natural_size: self.natural_size(probe, energy, typical),
                round_off: self.round_off(probe),
            })
            .collect()
    }

    /// A function of x at the given fractions of the length.
    pub(crate) fn line(&self, profile: &SectionFunction, places: &[f64]) -> Vec<f64> {
        let mut jets = self.room_for_jets(profile.is_running());
        let value = |&xi: &f64| {
            let x = self.fill(xi, &mut jets);
            profile.value(x, &jets)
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
        let expansion = LegendreExpansion::of(self.rod);
        let evaluator = PointEvaluator::new(
            expansion
                .as_ref()
                .map_or(self.rod, |expansion| &expansion.rod),
            map,
            &self.rod.locate(across),
        );
        let (mut jets, mut values) = (self.room_for_jets(evaluator.is_running()), Vec::new());
        for &xi in along {
            let x = self.fill(xi, &mut jets);
            let expanded_jets = expansion.as_ref().map(|expansion| expansion.jets(x, &jets));
            let jets = expanded_jets.as_ref().unwrap_or(&jets);
            evaluator.list_values(x, jets, &mut values);
        }
        values
    }

    /// The integral of `profile` over one element, from its start to the place `end` between 0 and
    /// 1. The profile may use the first so many of the running `integrals`.
    fn integral(
        &self,
        profile: &SectionFunction,
        element: usize,
        end: f64,
        integrals: usize,
    ) -> f64 {
        let (mesh, length) = (&self.state().mesh, self.rod.length());
        if mesh.kind(element) == SpanKind::Tie {
            return 0.0;
        }
        let (start, h) = (length * mesh.nodes()[element], length * mesh.size(element));
        let integrals = if profile.is_running() { integrals } else { 0 };
        let mut jets = vec![0.0; FieldJet::PER_FIELD * self.rod.fields() + integrals];
        let value = |&(t, weight): &(f64, f64)| {
            let place = 0.5 * (1.0 + t) * end;
            self.fill_in(element, place, &mut jets);
            weight * profile.value(start + place * h, &jets)
        };
        end * h * gauss(LANES).iter().map(value).sum::<f64>()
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
    fn greatest_over(&self, map: &'static Expression, extreme: Extreme) -> (f64, [f64; 2]) {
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
    fn greatest(&self, profile: &SectionFunction, score: fn(f64) -> f64) -> (f64, f64) {
        let (mesh, length) = (&self.state().mesh, self.rod.length());
        let (places, jets) = self.samples.get_or_init(|| {
            let parts = SAMPLES_PER_SLOT * mesh.degree().slots();
            (mesh.samples(parts), self.fields.evenly(parts))
        });
        let mut room = self.room_for_jets(profile.is_running());
        let mut score_at = |xi: f64| {
            let x = self.fill(xi, &mut room);
            score(profile.value(x, &room))
        };
        let scores: Vec<f64> = if profile.is_running() || profile.varies_along() {
            places.iter().map(|&xi| score_at(xi)).collect()
        } else {
            let samples = places
                .iter()
                .zip(jets.chunks_exact(FieldJet::PER_FIELD * self.rod.fields()));
            samples
                .map(|(xi, jets)| score(profile.value(xi * length, jets)))
                .collect()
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

pub(super) fn greatest_difference(first: &[f64], second: &[f64]) -> f64 {
    first
        .iter()
        .zip(second)
        .map(|(a, b)| (a - b).abs())
        .fold(0.0, f64::max)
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
