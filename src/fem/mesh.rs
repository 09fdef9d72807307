//! Meshes of the unit interval, graded into the boundary layers.

/// Elements next to an end grow in proportion to their distance from it plus this many widths.
const ROOT_LAYER: f64 = 0.12;
const TIP_LAYER: f64 = 0.25;
/// Beyond this many widths from the root an unloaded strip is at rest, and elements grow faster.
const DECAY: f64 = 4.0;
/// An adapted mesh is nowhere coarser than a graded one of this many elements, and of more for a
/// small target. That resolves what stores too little energy to ask for elements itself: modes of
/// instability, and faint layers that still shift the values at the tip.
const BACKGROUND_ELEMENTS: f64 = 12.0;
/// The most that an adapted mesh's element size changes per unit of length.
const STEEPEST_GRADING: f64 = 0.6;

/// Nodes as fractions of the length, from 0 to 1.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mesh(Vec<f64>);

/// Spaces nodes evenly in ln((ξ + a)/(1 + cξ)): finest at the root, and for c < 0 at the tip too.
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
    /// `slenderness` is length over width.
    pub(crate) fn graded(elements: usize, slenderness: f64, tip_layer: bool) -> Self {
        let grading = Grading::new(slenderness, tip_layer);
        let Grading { a, c } = grading;
        let step = grading.span() / elements as f64;
        let node = |index: usize| {
            let growth = (step * index as f64).exp_m1();
            a * growth / (1.0 - a * c * (1.0 + growth))
        };
        Self((0..elements).map(node).chain([1.0]).collect())
    }

    /// Just the root and the tip.
    pub(crate) fn ends() -> Self {
        Self(vec![0.0, 1.0])
    }

    /// `None` unless `nodes` rise from 0 to 1 in two steps or more.
    pub(crate) fn from_nodes(nodes: Vec<f64>) -> Option<Self> {
        (matches!(nodes[..], [0.0, _, .., 1.0]) && nodes.is_sorted_by(|a, b| a < b))
            .then_some(Self(nodes))
    }

    pub(crate) fn nodes(&self) -> &[f64] {
        &self.0
    }

    pub(crate) fn elements(&self) -> usize {
        self.0.len() - 1
    }

    pub(crate) fn size(&self, element: usize) -> f64 {
        self.0[element + 1] - self.0[element]
    }

    pub(crate) fn lengths(&self, length: f64) -> Vec<f64> {
        (0..self.elements())
            .map(|element| length * self.size(element))
            .collect()
    }

    /// The element that holds `xi`, and the place in it from 0 to 1.
    pub(crate) fn locate(&self, xi: f64) -> (usize, f64) {
        let element = self
            .0
            .partition_point(|&node| node <= xi)
            .clamp(1, self.elements())
            - 1;
        (element, (xi - self.0[element]) / self.size(element))
    }

    /// Every element cut into `parts`.
    pub(crate) fn split(&self, parts: usize) -> Self {
        let inner = self.0.windows(2).flat_map(|ends| {
            (0..parts).map(|part| ends[0] + (ends[1] - ends[0]) * part as f64 / parts as f64)
        });
        Self(inner.chain([1.0]).collect())
    }

    /// This mesh, with its elements cut up where `other` is finer.
    pub(crate) fn merged(&self, other: &Self) -> Self {
        let mut nodes = Vec::new();
        for ends in self.0.windows(2) {
            let margin = |xi: f64| 0.5 * other.size(other.locate(xi).0);
            nodes.push(ends[0]);
            nodes.extend(other.0.iter().filter(|&&xi| {
                ends[0] < xi && ends[0] + margin(xi) < xi && xi + margin(xi) < ends[1]
            }));
        }
        nodes.push(1.0);
        Self(nodes)
    }

    /// The mesh on which the elements' `errors`, which go as size⁵, would be equal and add up to
    /// `target`. One call refines no element more than sixteenfold.
    pub(crate) fn adapted(&self, errors: &[f64], target: f64, slenderness: f64) -> Self {
        let weights: Vec<f64> = errors.iter().map(|error| error.powf(0.2)).collect();
        let parts_per_weight =
            (weights.iter().sum::<f64>() / target.max(f64::MIN_POSITIVE)).powf(0.25);
        let wanted = |element: usize| {
            self.size(element) / (weights[element] * parts_per_weight).clamp(1e-3, 16.0)
        };

        let (background, last) = (Grading::new(slenderness, true), self.elements() - 1);
        let least_elements = BACKGROUND_ELEMENTS.max(0.5 * target.max(1e-16).powf(-0.25));
        let at_node = |(node, &xi): (usize, &f64)| {
            (wanted(node.saturating_sub(1)) * wanted(node.min(last)))
                .sqrt()
                .min(background.size(xi) / least_elements)
        };
        let mut sizes: Vec<f64> = self.0.iter().enumerate().map(at_node).collect();
        (0..=last).for_each(|e| {
            sizes[e + 1] = sizes[e + 1].min(sizes[e] + STEEPEST_GRADING * self.size(e))
        });
        (0..=last)
            .rev()
            .for_each(|e| sizes[e] = sizes[e].min(sizes[e + 1] + STEEPEST_GRADING * self.size(e)));
        self.with_sizes(&sizes)
    }

    /// The mesh whose element size varies linearly between `sizes` at this mesh's nodes.
    fn with_sizes(&self, sizes: &[f64]) -> Self {
        let slope = |e: usize| {
            Some((sizes[e + 1] - sizes[e]) / self.size(e))
                .filter(|slope| slope.abs() > 1e-9)
                .unwrap_or(1e-9)
        };
        let counts: Vec<f64> = (0..self.elements())
            .map(|e| (slope(e) * self.size(e) / sizes[e]).ln_1p() / slope(e))
            .collect();
        let total: f64 = counts.iter().sum();
        let elements = (total.ceil() as usize).max(2);
        let (mut element, mut passed) = (0, 0.0);
        let node = |index: usize| {
            let count = total * index as f64 / elements as f64;
            while passed + counts[element] < count {
                passed += counts[element];
                element += 1;
            }
            self.0[element]
                + sizes[element] * (slope(element) * (count - passed)).exp_m1() / slope(element)
        };
        Self((0..elements).map(node).chain([1.0]).collect())
    }
}
