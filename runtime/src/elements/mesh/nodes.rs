//! Meshes of the unit interval, graded into the boundary layers.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::shape_functions::Degree;

/// Near an end, the size of an element is proportional to its distance from that end plus this many
/// widths.
const ROOT_LAYER: f64 = 0.12;
const TIP_LAYER: f64 = 0.25;
/// Beyond this many widths from the root an unloaded strip is at rest, and elements grow faster.
const DECAY: f64 = 4.0;
/// An adapted mesh is nowhere coarser than a graded one with this many cubic elements, or with more
/// if the target is small. Some features store too little energy to show in the error, and yet must
/// be resolved: buckling modes, and faint boundary layers that shift the values at the tip.
const BACKGROUND_ELEMENTS: f64 = 12.0;
/// The most that the size of an adapted mesh's cubic elements changes per unit of length.
const STEEPEST_GRADING: f64 = 0.6;
/// One adaptation cuts an element into at most this many, since its error is known only roughly.
const MOST_PARTS: f64 = 16.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Mesh {
    /// As fractions of the length, from 0 to 1.
    nodes: Vec<f64>,
    degree: Degree,
    /// The nodes between the ends at which loads or supports act.
    stations: Vec<usize>,
    /// Whether it, and every mesh made from it, is its own mirror image about the middle.
    is_mirrored: bool,
}

/// A grading in which the nodes are evenly spaced in ln((ξ + a)/(1 + cξ)). The elements are
/// smallest at the root, and if c < 0 they are small at the tip too.
struct Grading {
    a: f64,
    c: f64,
}

impl Grading {
    fn new(slenderness: f64, tip_layer: bool) -> Self {
        let c = if tip_layer {
            -1.0 / (1.0 + TIP_LAYER / slenderness)
        } else {
            slenderness / DECAY
        };
        Self {
            a: ROOT_LAYER / slenderness,
            c,
        }
    }

    fn span(&self) -> f64 {
        (1.0 / self.a).ln_1p() - self.c.ln_1p()
    }

    /// The size of the elements near ξ, times their count.
    fn size(&self, xi: f64) -> f64 {
        self.span() * (xi + self.a) * (1.0 + self.c * xi) / (1.0 - self.a * self.c)
    }
}

impl Mesh {
    /// A mesh graded into the root, and into the tip too if `tip_layer`. `slenderness` is the
    /// length over the width.
    pub(crate) fn graded(
        elements: usize,
        degree: Degree,
        slenderness: f64,
        tip_layer: bool,
    ) -> Self {
        let grading = Grading::new(slenderness, tip_layer);
        let Grading { a, c } = grading;
        let step = grading.span() / elements as f64;
        let node = |index: usize| {
            let growth = (step * index as f64).exp_m1();
            a * growth / (1.0 - a * c * (1.0 + growth))
        };
        Self {
            nodes: (0..elements).map(node).chain([1.0]).collect(),
            degree,
            stations: Vec::new(),
            is_mirrored: false,
        }
    }

    pub(crate) fn uniform(elements: usize, degree: Degree) -> Self {
        Self {
            nodes: vec![0.0, 1.0],
            degree,
            stations: Vec::new(),
            is_mirrored: false,
        }
        .split(elements)
    }

    /// The mesh with these `nodes`, or `None` unless they rise from 0 to 1 in two steps or more.
    pub(crate) fn from_nodes(nodes: Vec<f64>, degree: Degree) -> Option<Self> {
        (matches!(nodes[..], [0.0, _, .., 1.0]) && nodes.is_sorted_by(|a, b| a < b)).then_some(
            Self {
                nodes,
                degree,
                stations: Vec::new(),
                is_mirrored: false,
            },
        )
    }

    pub(crate) fn with_degree(&self, degree: Degree) -> Self {
        Self {
            degree,
            ..self.clone()
        }
    }

    /// The same mesh with a station at each of `places`, which are in rising order. If it already
    /// has that many stations, they move there, and the elements between them stretch. Otherwise
    /// the nearest nodes become the stations. Elements are added only if there are too few.
    pub(crate) fn through(mut self, places: &[f64]) -> Self {
        if self.stations.len() == places.len() {
            let (old, mut from) = (self.nodes.clone(), (0, 0.0));
            let ends = self.stations.iter().copied().zip(places.iter().copied());
            for to in ends.chain([(self.elements(), 1.0)]).collect::<Vec<_>>() {
                if (old[from.0], old[to.0]) != (from.1, to.1) {
                    let stretch = (to.1 - from.1) / (old[to.0] - old[from.0]);
                    (from.0..to.0).for_each(|node| {
                        self.nodes[node] = from.1 + stretch * (old[node] - old[from.0])
                    });
                }
                from = to;
            }
            return self;
        }
        self.is_mirrored = false;
        if self.elements() <= places.len() {
            self = self.split(places.len() + 1);
        }
        let mut stations: Vec<usize> = Vec::new();
        for (index, &place) in places.iter().enumerate() {
            let (first, last) = (
                stations.last().map_or(1, |before| before + 1),
                self.elements() - (places.len() - index),
            );
            stations.push(self.node_at(place).clamp(first, last));
        }
        Self { stations, ..self }.through(places)
    }

    /// The first and the last node of the span that holds `element`. A span reaches from one
    /// station or end to the next.
    pub(crate) fn stretch(&self, element: usize) -> [usize; 2] {
        let next = self.stations.partition_point(|&node| node <= element);
        [
            next.checked_sub(1)
                .map_or(0, |before| self.stations[before]),
            self.stations.get(next).copied().unwrap_or(self.elements()),
        ]
    }

    /// The same mesh, made symmetric about the middle. To a strip whose ends are alike an
    /// unsymmetric mesh is an imperfection, which turns a bifurcation point into false limit
    /// points.
    pub(crate) fn mirrored(self) -> Self {
        if !self.stations.is_empty() {
            return self;
        }
        Self {
            is_mirrored: true,
            ..self
        }
        .limited_by(|_| f64::INFINITY)
    }

    fn mirror_left_half(mut self) -> Self {
        // The last node before the middle is left out if it would make a sliver.
        let count = self.nodes.partition_point(|&xi| xi < 0.5);
        let is_sliver = count > 1 && 0.5 - self.nodes[count - 1] < 0.3 * self.size(count - 1);
        self.nodes.truncate(count - usize::from(is_sliver));
        let right: Vec<f64> = self.nodes.iter().rev().map(|xi| 1.0 - xi).collect();
        self.nodes.push(0.5);
        self.nodes.extend(right);
        self
    }

    fn with_stations_of(self, other: &Self) -> Self {
        let own = if self.is_mirrored {
            self.mirror_left_half()
        } else {
            self
        };
        own.through(
            &other
                .stations
                .iter()
                .map(|&node| other.nodes[node])
                .collect::<Vec<_>>(),
        )
    }

    /// The same mesh, with a layer like the tip's on both sides of each of `places`.
    pub(crate) fn graded_into(self, places: &[f64], slenderness: f64) -> Self {
        if places.is_empty() {
            return self;
        }
        let (layer, growth) = (
            TIP_LAYER / slenderness,
            Grading::new(slenderness, true).span() / self.elements() as f64,
        );
        let fine = self.split(MOST_PARTS as usize);
        let size = |&xi: &f64| {
            places
                .iter()
                .map(|place| growth * ((xi - place).abs() + layer))
                .fold(self.size(self.locate(xi).0), f64::min)
        };
        fine.with_sizes(fine.nodes.iter().map(size).collect())
            .through(places)
    }

    pub(crate) fn nodes(&self) -> &[f64] {
        &self.nodes
    }

    pub(crate) fn degree(&self) -> Degree {
        self.degree
    }

    pub(crate) fn elements(&self) -> usize {
        self.nodes.len() - 1
    }

    pub(crate) fn size(&self, element: usize) -> f64 {
        self.nodes[element + 1] - self.nodes[element]
    }

    pub(crate) fn lengths(&self, length: f64) -> Vec<f64> {
        (0..self.elements())
            .map(|element| length * self.size(element))
            .collect()
    }

    /// The number of slots of degrees of freedom: one for each node, and one for the bubbles of each
    /// quintic element.
    pub(crate) fn slots(&self) -> usize {
        self.degree.slots() * self.elements() + 1
    }

    /// The number of fields in a vector of `unknowns` on this mesh.
    pub(crate) fn fields(&self, unknowns: &[f64]) -> usize {
        unknowns.len() / (2 * self.slots())
    }

    /// The indices of a node's degrees of freedom, if a slot has `slot` of them.
    pub(crate) fn node_slot(&self, node: usize, slot: usize) -> Range<usize> {
        let first = node * self.degree.slots() * slot;
        first..first + slot
    }

    /// The indices of an element's degrees of freedom, which include those of both its nodes.
    pub(crate) fn slots_of(&self, element: usize, slot: usize) -> Range<usize> {
        self.node_slot(element, slot).start..self.node_slot(element + 1, slot).end
    }

    /// The element that holds `xi`, and the place in it from 0 to 1.
    pub(crate) fn locate(&self, xi: f64) -> (usize, f64) {
        let element = self
            .nodes
            .partition_point(|&node| node <= xi)
            .clamp(1, self.elements())
            - 1;
        (element, (xi - self.nodes[element]) / self.size(element))
    }

    /// The same, by a walk from the `element` given. That is quicker if `xi` is near it.
    pub(crate) fn locate_near(&self, xi: f64, mut element: usize) -> (usize, f64) {
        while element > 0 && xi < self.nodes[element] {
            element -= 1;
        }
        while element + 1 < self.elements() && xi >= self.nodes[element + 1] {
            element += 1;
        }
        (element, (xi - self.nodes[element]) / self.size(element))
    }

    /// The node nearest to `xi`.
    pub(crate) fn node_at(&self, xi: f64) -> usize {
        let (element, place) = self.locate(xi);
        element + usize::from(place > 0.5)
    }

    /// Every element cut into `parts`.
    pub(crate) fn split(&self, parts: usize) -> Self {
        let inner = self.nodes.windows(2).flat_map(|ends| {
            (0..parts).map(|part| ends[0] + (ends[1] - ends[0]) * part as f64 / parts as f64)
        });
        Self {
            nodes: inner.chain([1.0]).collect(),
            degree: self.degree,
            stations: self.stations.iter().map(|node| node * parts).collect(),
            is_mirrored: self.is_mirrored,
        }
    }

    /// This mesh, with its elements cut up where `other` is finer.
    pub(crate) fn merged(&self, other: &Self) -> Self {
        let margin = |xi: f64| 0.5 * other.size(other.locate(xi).0);
        let mut nodes = Vec::new();
        for ends in self.nodes.windows(2) {
            let inside = other.nodes.partition_point(|&xi| xi <= ends[0])
                ..other.nodes.partition_point(|&xi| xi < ends[1]);
            nodes.push(ends[0]);
            nodes.extend(
                other.nodes[inside]
                    .iter()
                    .filter(|&&xi| ends[0] + margin(xi) < xi && xi + margin(xi) < ends[1]),
            );
        }
        nodes.push(1.0);
        Self {
            nodes,
            degree: self.degree,
            stations: Vec::new(),
            is_mirrored: self.is_mirrored,
        }
        .with_stations_of(self)
    }

    /// The mesh on which the elements' `errors` would be equal, and add up to `target`.
    pub(crate) fn adapted(&self, errors: &[f64], target: f64, slenderness: f64) -> Self {
        // An element's error goes as its size to the power rate + 1.
        let rate = self.degree.rate();
        let weights: Vec<f64> = errors
            .iter()
            .map(|error| error.powf(1.0 / (rate + 1.0)))
            .collect();
        let parts_per_weight =
            (weights.iter().sum::<f64>() / target.max(f64::MIN_POSITIVE)).powf(1.0 / rate);
        let wanted = |element: usize| {
            self.size(element) / (weights[element] * parts_per_weight).clamp(1e-3, MOST_PARTS)
        };

        let (background, last) = (Grading::new(slenderness, true), self.elements() - 1);
        let least_elements = self
            .degree
            .in_place_of(BACKGROUND_ELEMENTS)
            .max(0.5 * target.max(1e-16).powf(-1.0 / rate));
        let at_node = |(node, &xi): (usize, &f64)| {
            let beside = wanted(node.saturating_sub(1)) * wanted(node.min(last));
            beside.sqrt().min(background.size(xi) / least_elements)
        };
        self.with_sizes(self.nodes.iter().enumerate().map(at_node).collect())
    }

    /// A mesh like this one, but nowhere coarser than the `limits` on each of its elements.
    pub(crate) fn limited(&self, limits: &[f64]) -> Self {
        self.limited_by(|element| limits[element])
    }

    fn limited_by(&self, limit: impl Fn(usize) -> f64) -> Self {
        let last = self.elements() - 1;
        let at_node = |node: usize| {
            let [left, right] = [node.saturating_sub(1), node.min(last)];
            (self.size(left) * self.size(right))
                .sqrt()
                .min(limit(left))
                .min(limit(right))
        };
        self.with_sizes((0..self.nodes.len()).map(at_node).collect())
    }

    /// A new mesh whose element size varies linearly between the `sizes` at this mesh's nodes. It
    /// is finer where that would change too steeply.
    fn with_sizes(&self, mut sizes: Vec<f64>) -> Self {
        if self.is_mirrored {
            let at = |xi: f64| {
                let (element, place) = self.locate(xi);
                sizes[element] + place * (sizes[element + 1] - sizes[element])
            };
            sizes = self
                .nodes
                .iter()
                .zip(&sizes)
                .map(|(xi, own)| own.min(at(1.0 - xi)))
                .collect();
        }
        let steepest = STEEPEST_GRADING * self.degree.slots() as f64;
        for element in 0..self.elements() {
            sizes[element + 1] =
                sizes[element + 1].min(sizes[element] + steepest * self.size(element));
        }
        for element in (0..self.elements()).rev() {
            sizes[element] = sizes[element].min(sizes[element + 1] + steepest * self.size(element));
        }
        // The formulas below divide by the slope, and are right in the limit of a small one.
        let slope =
            |element: usize| match (sizes[element + 1] - sizes[element]) / self.size(element) {
                slope if slope.abs() > 1e-9 => slope,
                _ => 1e-9,
            };
        // This is the number of new elements in each old one: the integral of one over the size.
        let counts: Vec<f64> = (0..self.elements())
            .map(|e| (slope(e) * self.size(e) / sizes[e]).ln_1p() / slope(e))
            .collect();
        let total: f64 = counts.iter().sum();
        let elements = (total.ceil() as usize)
            .max(2)
            .next_multiple_of(1 + usize::from(self.is_mirrored));
        let (mut element, mut passed) = (0, 0.0);
        let node = |index: usize| {
            let count = total * index as f64 / elements as f64;
            while passed + counts[element] < count {
                passed += counts[element];
                element += 1;
            }
            self.nodes[element]
                + sizes[element] * (slope(element) * (count - passed)).exp_m1() / slope(element)
        };
        Self {
            nodes: (0..elements).map(node).chain([1.0]).collect(),
            degree: self.degree,
            stations: Vec::new(),
            is_mirrored: self.is_mirrored,
        }
        .with_stations_of(self)
    }
}
