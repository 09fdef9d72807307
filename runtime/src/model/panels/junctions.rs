//! How the panels hang together: which edges are bonded, and which panel is the mirror image of which.

use serde::{Deserialize, Serialize};

use super::arc::{CircularArc, Point};
use crate::number::Number;

/// Two edges coincide if they are within this share of the whole section's width.
const COINCIDE: f64 = 1e-8;
/// A gap below this share of a panel's width is taken for a slip, and not for a slit.
const NEARLY: f64 = 5e-4;
/// A mirror image is exact to this share of the section's width.
const EXACT: f64 = 1e-10;
/// Two panels join smoothly if their tangents agree to this angle, in radians.
const SMOOTH: f64 = 1e-6;
/// The values of t at which two arcs are compared. They tell a full circle from its reverse.
const SAMPLES: [f64; 4] = [-1.0, -0.5, 0.0, 1.0];

/// The first (0) or the last (1) edge of a panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Edge {
    pub panel: usize,
    pub side: usize,
}

impl Edge {
    pub(crate) fn t(self) -> f64 {
        [-1.0, 1.0][self.side]
    }

    pub(crate) fn opposite(self) -> Self {
        Self {
            side: 1 - self.side,
            ..self
        }
    }

    pub(crate) fn point(self, arcs: &[CircularArc]) -> Point {
        arcs[self.panel].point(self.t())
    }

    /// The tangent that points out of the panel.
    pub(crate) fn outwards(self, arcs: &[CircularArc]) -> Point {
        self.t() * arcs[self.panel].tangent(self.t())
    }
}

/// The edges at one place. A free edge is alone there.
pub(crate) type Junction = Vec<Edge>;

/// The panel that a mirror takes another to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Image {
    pub panel: usize,
    /// Whether the first edge goes to the last, as in a plain strip. If not, the top face goes to the bottom one.
    pub is_reversed: bool,
}

impl Image {
    /// Where the edge on this `side` goes.
    pub(crate) fn edge(self, side: usize) -> Edge {
        Edge {
            panel: self.panel,
            side: if self.is_reversed { 1 - side } else { side },
        }
    }
}

/// What is wrong with one panel.
pub(crate) struct Fault {
    pub panel: usize,
    pub cause: String,
    pub remedy: &'static str,
}

fn whole_width(arcs: &[CircularArc]) -> f64 {
    arcs.iter().map(|arc| arc.width).sum()
}

/// Whether the arc `image` is what `map` makes of `arc`: `Some(true)` if it runs the other way.
fn reversal(
    [arc, image]: [&CircularArc; 2],
    map: impl Fn(Point) -> Point,
    within: f64,
) -> Option<bool> {
    [true, false].into_iter().find(|&is_reversed| {
        let sense = if is_reversed { -1.0 } else { 1.0 };
        let gap = |t: f64| (map(arc.point(t)) - image.point(sense * t)).norm();
        SAMPLES.into_iter().all(|t| gap(t) <= within)
    })
}

/// The edges of the `arcs`, sorted by their places.
pub(crate) fn junctions(arcs: &[CircularArc]) -> Result<Vec<Junction>, Fault> {
    let (within, mut junctions) = (COINCIDE * whole_width(arcs), Vec::<Junction>::new());
    for edge in (0..arcs.len()).flat_map(|panel| [0, 1].map(|side| Edge { panel, side })) {
        let gap = |other: Edge| (edge.point(arcs) - other.point(arcs)).norm();
        let is_near = |other: &&Edge| {
            let width = arcs[edge.panel].width.max(arcs[other.panel].width);
            within < gap(**other) && gap(**other) < NEARLY * width
        };
        if let Some(&other) = junctions.iter().flatten().find(is_near) {
            let [y, z] = [0, 1].map(|axis| Number(other.point(arcs)[axis]));
            return Err(Fault {
                panel: edge.panel,
                cause: format!(
                    "the {} edge of panel {} nearly meets the edge of panel {} at [{y:.10}, {z:.10}]: they are {:.2} apart",
                    ["first", "last"][edge.side],
                    edge.panel + 1,
                    other.panel + 1,
                    Number(gap(other)),
                ),
                remedy: "to bond them, give the numbers as expressions or with ten digits; for a slit, leave a thousandth of the panel's width or more",
            });
        }
        match junctions.iter_mut().find(|edges| gap(edges[0]) <= within) {
            Some(edges) => edges.push(edge),
            None => junctions.push(vec![edge]),
        }
    }
    check_overlaps(arcs, &junctions).map(|()| junctions)
}

/// Fails if an edge lies on the face of a panel, where it would not be bonded, or if two panels are the same.
fn check_overlaps(arcs: &[CircularArc], junctions: &[Junction]) -> Result<(), Fault> {
    for (panel, arc) in arcs.iter().enumerate() {
        let lands_on_face = |edges: &&Junction| {
            edges.iter().all(|edge| edge.panel != panel)
                && arc.distance_to(edges[0].point(arcs)) < NEARLY * arc.width
        };
        if let Some(edges) = junctions.iter().find(lands_on_face) {
            return Err(Fault {
                panel: edges[0].panel,
                cause: format!(
                    "an edge of panel {} lies on the face of panel {}, but only edges are bonded",
                    edges[0].panel + 1,
                    panel + 1
                ),
                remedy: "cut that panel in two where they meet",
            });
        }
        let is_same = |other| reversal([arc, other], |point| point, NEARLY * arc.width).is_some();
        if let Some(earlier) = arcs[..panel].iter().position(is_same) {
            return Err(Fault {
                panel,
                cause: format!("panel {} lies on panel {}", panel + 1, earlier + 1),
                remedy: "give one panel with the thickness of both",
            });
        }
    }
    Ok(())
}

/// The index of the junction that an `edge` is in.
pub(crate) fn junction_of(junctions: &[Junction], edge: Edge) -> usize {
    let found = junctions.iter().position(|edges| edges.contains(&edge));
    found.expect("each edge is in one")
}

/// Whether just two `edges` meet, and the one panel goes on in the direction of the other.
pub(crate) fn is_smooth(arcs: &[CircularArc], edges: &[Edge]) -> bool {
    matches!(edges, [a, b] if (a.outwards(arcs) + b.outwards(arcs)).norm() < SMOOTH)
}

/// For each of so many `panels`, the first one that it is connected to through these `junctions`.
pub(crate) fn connected<'a>(
    panels: usize,
    junctions: impl IntoIterator<Item = &'a Junction>,
) -> Vec<usize> {
    let mut firsts: Vec<usize> = (0..panels).collect();
    for edges in junctions {
        let joined: Vec<usize> = edges.iter().map(|edge| firsts[edge.panel]).collect();
        let least = joined.iter().copied().fold(panels, usize::min);
        for first in firsts.iter_mut().filter(|first| joined.contains(first)) {
            *first = least;
        }
    }
    firsts
}

/// If the panels are a plain strip in pieces, the edge at which a walk across it enters each in turn. That is so if they
/// form one smooth sheet whose two free edges are level. The walk starts from the one with the lesser y.
pub(crate) fn as_strip(arcs: &[CircularArc], junctions: &[Junction]) -> Option<Vec<Edge>> {
    let mut others = junctions.iter().filter(|edges| !is_smooth(arcs, edges));
    let (&[first], &[last], None) = (&others.next()?[..], &others.next()?[..], others.next())
    else {
        return None;
    };
    let chord = last.point(arcs) - first.point(arcs);
    let next = |entered: &Edge| {
        let left = entered.opposite();
        let edges = &junctions[junction_of(junctions, left)];
        edges.iter().copied().find(|&edge| edge != left)
    };
    let start = if chord.x > 0.0 { first } else { last };
    let walk: Vec<Edge> = std::iter::successors(Some(start), next).collect();
    (walk.len() == arcs.len() && chord.y.abs() < SMOOTH * whole_width(arcs)).then_some(walk)
}

/// The image of each arc, if the section is its own mirror image in a plane of constant y.
pub(crate) fn mirror(arcs: &[CircularArc]) -> Option<Vec<Image>> {
    let width = whole_width(arcs);
    let moment = |arc: &CircularArc| arc.width * arc.point(0.0).x;
    let plane = arcs.iter().map(moment).sum::<f64>() / width;
    let reflected = |point: Point| Point::new(2.0 * plane - point.x, point.y);
    let image = |arc: &CircularArc| {
        arcs.iter().enumerate().find_map(|(panel, other)| {
            let is_reversed = reversal([arc, other], reflected, EXACT * width)?;
            Some(Image { panel, is_reversed })
        })
    };
    arcs.iter().map(image).collect()
}
