//! A rod across its width: its panels, and the points on them. A plain strip is one panel.

use std::borrow::Cow;
use std::sync::Arc;

use super::panels::junctions::{Edge, is_smooth, junction_of};
use super::panels::section::panel_parameters;
use super::rod::{Modes, Rod};

/// The outermost points of a panel are within it by this share of the section's width, so that no two panels share one.
const INSET: f64 = 1e-13;

/// A point across the width: a panel, and the place t on it from −1 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Across {
    pub panel: usize,
    pub t: f64,
}

impl Rod {
    pub(crate) fn has_panels(&self) -> bool {
        self.values.section().is_some()
    }

    pub(crate) fn panel_count(&self) -> usize {
        self.values.of_panels().len().max(1)
    }

    /// One panel, as a plain strip. It has all the rod's fields, though most of them may leave it still.
    pub(crate) fn panel(&self, index: usize) -> Self {
        let Some(values) = self.values.of_panels().get(index) else {
            return self.clone();
        };
        let ansatz = self.ansatz.on_panel(index, self.theory());
        Self {
            values: Arc::clone(values),
            modes: Modes::Given(Arc::clone(&ansatz)),
            ansatz,
            ..self.clone()
        }
    }

    pub(crate) fn panels(&self) -> impl Iterator<Item = Self> {
        (0..self.panel_count()).map(|index| self.panel(index))
    }

    /// Groups of fields, such that only those of one group meet in the energy. Each is in rising order.
    pub(crate) fn coupled_fields(&self) -> Cow<'_, [Vec<usize>]> {
        match &self.ansatz.of_section {
            Some(known) if !self.theory().takes_means() => Cow::Borrowed(&known.coupled),
            _ => Cow::Owned(vec![(0..self.fields()).collect()]),
        }
    }

    /// The points and weights for a mean across the whole width, from the Gauss `rule` of each panel.
    pub(crate) fn rule_across(
        &self,
        rule: impl Fn(&Self) -> &'static [(f64, f64)],
    ) -> Vec<(Across, f64)> {
        let mut all = Vec::new();
        for (panel, strip) in self.panels().enumerate() {
            let (share, points) = (strip.width() / self.width(), rule(&strip).iter());
            all.extend(points.map(|&(t, weight)| (Across { panel, t }, share * weight)));
        }
        all
    }

    /// The y/width at which each panel starts and ends.
    fn spans(&self) -> Vec<[f64; 2]> {
        let Some(section) = self.values.section() else {
            return vec![[-0.5, 0.5]];
        };
        let mut end = -0.5;
        let spans = section.arcs.iter().map(|arc| {
            let start = end;
            end += arc.width / self.width();
            [start, end]
        });
        spans.collect()
    }

    /// The point at each of some `places`, which are values of y/width.
    pub(crate) fn locate(&self, places: &[f64]) -> Vec<Across> {
        let spans = self.spans();
        let point = |&place: &f64| {
            let panel = spans.partition_point(|[start, _]| *start <= place).max(1) - 1;
            let [start, end] = spans[panel];
            let t = (2.0 * place - (start + end)) / (end - start);
            Across { panel, t }
        };
        places.iter().map(point).collect()
    }

    /// The y/width of some `places` on one `panel`, each of which is from −½ to ½.
    pub(crate) fn places_on(&self, panel: usize, places: &[f64]) -> Vec<f64> {
        let [start, end] = self.spans()[panel];
        let size = end - start - if self.has_panels() { 2.0 * INSET } else { 0.0 };
        let middle = 0.5 * (start + end);
        places.iter().map(|place| middle + place * size).collect()
    }

    /// For each panel, the y/width of evenly spaced points. A plain strip has so many `intervals`, and a panel has as many as
    /// its width and its turn need.
    pub(crate) fn even_places(&self, intervals: usize) -> Vec<Vec<f64>> {
        let arcs = self
            .values
            .section()
            .map_or(&[][..], |section| &section.arcs);
        let widest = arcs.iter().map(|arc| arc.width).fold(0.0, f64::max);
        let on_panel = |panel: usize| {
            let size = arcs.get(panel).map_or(1.0, |arc| {
                let share = f64::min(arc.width / widest, 4.0 * arc.width / self.width());
                share.max(arc.turn.abs() / 120.0)
            });
            let count = ((size * intervals as f64).ceil() as usize).max(1);
            let places = (0..=count).map(|index| index as f64 / count as f64 - 0.5);
            self.places_on(panel, &Vec::from_iter(places))
        };
        (0..self.panel_count()).map(on_panel).collect()
    }

    /// The point that a theory means by `at(…, y)`. It does not depend on the order of the panels if they form a strip.
    /// In any other section, the ends of the range of y stand for the edges with the least and the greatest y.
    pub(crate) fn point_named(&self, y: f64) -> Across {
        let place = y / self.width();
        let Some(section) = self.values.section() else {
            return self.locate(&[place])[0];
        };
        let mut left = y + 0.5 * self.width();
        for edge in section.strip.iter().flatten() {
            let width = section.arcs[edge.panel].width;
            if left <= width + INSET * self.width() {
                let t = edge.t() * (1.0 - 2.0 * left / width);
                return Across {
                    panel: edge.panel,
                    t,
                };
            }
            left -= width;
        }
        if place.abs() < 0.5 {
            return self.locate(&[place])[0];
        }
        // Of edges with the same y, the highest is taken.
        let reach = |edge: &Edge| {
            let point = edge.point(&section.arcs);
            place * point.x + 1e-6 * point.y
        };
        let edges = section.junctions.iter().map(|edges| edges[0]);
        let outermost = edges.max_by(|a, b| reach(a).total_cmp(&reach(b)));
        let edge = outermost.expect("a panel has edges");
        Across {
            panel: edge.panel,
            t: edge.t(),
        }
    }

    /// Whether the surface ends, kinks or branches at this `edge`.
    pub(crate) fn is_sharp(&self, edge: Edge) -> bool {
        self.values.section().is_none_or(|section| {
            let edges = &section.junctions[junction_of(&section.junctions, edge)];
            !is_smooth(&section.arcs, edges)
        })
    }

    /// A panel's stiffness against a turn of one edge from the other, per length.
    pub(crate) fn stiffness_across(&self, panel: usize) -> f64 {
        let values = &self.values.of_panels()[panel];
        (panel_parameters(self.theory()).stiffness)(values.all()) / values.width()
    }

    /// About the energy per length that it takes to open the arcs and the kinks of its panels. It is zero for a plain strip,
    /// whose theory says what its flat shape is.
    pub(crate) fn energy_of_unfolding(&self) -> f64 {
        let Some(section) = self.values.section() else {
            return 0.0;
        };
        let mut angles: Vec<f64> = section
            .arcs
            .iter()
            .map(|arc| arc.turn.abs().to_radians())
            .collect();
        for edges in section.junctions.iter().filter(|edges| edges.len() == 2) {
            let [a, b] = [0, 1].map(|index| edges[index].outwards(&section.arcs));
            edges
                .iter()
                .for_each(|edge| angles[edge.panel] += 0.5 * a.angle(&-b));
        }
        let energy =
            |(panel, angle): (usize, f64)| 0.5 * self.stiffness_across(panel) * angle * angle;
        angles.into_iter().enumerate().map(energy).sum()
    }
}
