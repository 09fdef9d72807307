//! The places along the strip that need a node: supports, point loads, and breaks in the data.
//!
//! The elements have continuous slopes. But an unknown that enters the energy by first derivatives
//! only, such as a displacement in the plane, may kink at such a place. So the place gets a second
//! node right behind it. The element between the two is a *joint*: it is so short that a kink in it
//! costs no energy, while the slope of an unknown with second derivatives has no room to change.
//!
//! Where the width jumps or kinks, the same surface has different fields on the two sides. Such a place
//! gets another node right before it. The element between the two is a *tie*: it stores no energy, and
//! its nodes are [held together](crate::elements::constraints::ties) by constraints.

use super::declared::{Station, Theory};

/// Places that are closer than this share of the length are one.
pub(crate) const SAME_PLACE: f64 = 1e-8;
/// The length of a joint, as a share of the strip's. The error in the results is up to a quarter
/// of this. In a shorter element, round-off would store energy. It is a power of two, so that a joint
/// keeps exactly its length as it moves.
const JOINT: f64 = 1.0 / (1 << 23) as f64;
/// A span between two places that is shorter than this is a *sliver*, as a joint is. It is one
/// element that is never cut, and no result is read from it.
pub(crate) const SLIVER: f64 = 2e-7;

/// The length of a tie, by which it is told from a joint.
const TIE: f64 = JOINT / 2.0;

/// Whether a span of this length is a joint.
pub(crate) fn is_joint(span: f64) -> bool {
    (span - JOINT).abs() <= f64::EPSILON
}

/// Whether a span of this length is a tie.
pub(crate) fn is_tie(span: f64) -> bool {
    (span - TIE).abs() <= f64::EPSILON
}

/// All places are fractions of the length.
#[derive(Clone, Default)]
pub(crate) struct Stations {
    /// The distinct places, from the root to the tip.
    pub places: Vec<f64>,
    /// Those between the ends, the near end of each tie, and the far end of each joint.
    pub inner_nodes: Vec<f64>,
    /// The root, each break, and the tip.
    pub edges: Vec<f64>,
    /// The places at which the width jumps or kinks.
    pub ties: Vec<f64>,
    /// For each break, support and load, the number of inner nodes before it. A mesh can follow the
    /// stations by stretching for as long as this stays the same.
    pub arrangement: Vec<usize>,
}

/// The stations of the theory's supports and loads.
pub(super) fn declared(theory: &Theory) -> impl Iterator<Item = Station> {
    let supports = theory.supports.iter().map(|support| support.station);
    supports.chain(theory.loads.iter().filter_map(|load| load.work.station()))
}

/// Adds `place` to the sorted `places`, unless it is there already.
fn insert(places: &mut Vec<f64>, place: f64) {
    if places
        .iter()
        .all(|known| (known - place).abs() >= SAME_PLACE)
    {
        places.insert(places.partition_point(|&known| known < place), place);
    }
}

impl Stations {
    /// The relative error that the slivers leave in a result, however fine the rest of the mesh is.
    pub(crate) fn error_of_slivers(&self) -> f64 {
        let spans = self.places.windows(2).map(|ends| ends[1] - ends[0]);
        let joints = self.inner_nodes.len() + 2 - self.places.len() - self.ties.len();
        // A result in a sliver is continued from beyond it, and so misses what a load there changes.
        let missed =
            spans.filter(|&span| span < SLIVER).sum::<f64>() + self.ties.len() as f64 * TIE;
        4.0 * missed + joints as f64 * JOINT / 4.0
    }

    /// The first tie that has no room for an element before it.
    pub(super) fn cramped_tie(&self) -> Option<f64> {
        let mut spans = self.places.windows(2);
        spans
            .find(|span| self.ties.contains(&span[1]) && span[1] - span[0] < SLIVER + JOINT + TIE)
            .map(|span| span[1])
    }

    /// Some of the `breaks` are those `of_width`. `others` are the places of the supports and loads.
    pub(super) fn new(theory: &Theory, breaks: &[f64], of_width: &[f64], others: &[f64]) -> Self {
        // The breaks come first, because their nodes must be exactly on them.
        let mut edges = vec![0.0, 1.0];
        breaks.iter().for_each(|&place| insert(&mut edges, place));
        let mut places = edges.clone();
        others.iter().for_each(|&place| insert(&mut places, place));

        let may_kink = theory.unknowns.iter().any(|unknown| unknown.order_in_x < 2);
        let is_of_width = |place: &f64| {
            of_width
                .iter()
                .any(|jump| (jump - place).abs() < SAME_PLACE)
        };
        let ties: Vec<f64> = edges[1..edges.len() - 1]
            .iter()
            .copied()
            .filter(is_of_width)
            .collect();
        let mut inner_nodes = Vec::new();
        for span in places[1..].windows(2) {
            if ties.contains(&span[0]) {
                inner_nodes.push(span[0] - TIE);
            }
            inner_nodes.push(span[0]);
            // A moment on a slope that is free to kink would only turn the joint.
            let needs_joint =
                may_kink && (edges.contains(&span[0]) || !theory.acts_on_loose_slopes);
            if needs_joint && span[1] - span[0] >= SLIVER + JOINT {
                inner_nodes.push(span[0] + JOINT);
            }
        }
        let rank = |&place: &f64| {
            let nodes = [0.0].iter().chain(&inner_nodes);
            nodes.filter(|&&node| node <= place - SAME_PLACE).count()
        };
        let arrangement = breaks.iter().chain(others).map(rank).collect();
        Self {
            places,
            inner_nodes,
            edges,
            ties,
            arrangement,
        }
    }
}
