//! The places along the strip that need a node: supports, point loads, and breaks in the data.
//!
//! The elements have continuous slopes. But an unknown that enters the energy by first derivatives
//! only, such as a displacement in the plane, may kink at such a place. So the place gets a second
//! node right behind it. The element between the two is a *joint*: it is so short that a kink in it
//! costs no energy, while the slope of an unknown with second derivatives has no room to change.
//!
//! Where the width jumps or kinks, the same surface has different fields on the two sides. So has a shell
//! where its frame's rates jump. Such a place
//! gets another node right before it. The element between the two is a *tie*: it stores no energy, and
//! its nodes are [held together](crate::elements::constraints::ties) by constraints.

use serde::{Deserialize, Serialize};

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

/// The length of a tie. It is a power of two for the same reason.
const TIE: f64 = JOINT / 2.0;

/// What lies between two successive nodes that the stations need.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum SpanKind {
    /// A part of the strip, which is cut into elements.
    Ordinary,
    /// The one element between two places that are closer than [`SLIVER`].
    Sliver,
    Joint,
    Tie,
}

/// The strip, cut at the nodes that its stations need.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Spans {
    /// The nodes between the ends, in rising order.
    pub nodes: Vec<f64>,
    /// The kind of each span. There is one more than there are nodes.
    pub kinds: Vec<SpanKind>,
}

/// The whole strip as one span.
impl Default for Spans {
    fn default() -> Self {
        Self {
            nodes: Vec::new(),
            kinds: vec![SpanKind::Ordinary],
        }
    }
}

impl Spans {
    /// The two ends and the kind of each span, from the root to the tip.
    pub(crate) fn iter(&self) -> impl Iterator<Item = ([f64; 2], SpanKind)> {
        let froms = [0.0].into_iter().chain(self.nodes.iter().copied());
        let tos = self.nodes.iter().copied().chain([1.0]);
        let ends = froms.zip(tos).map(|(from, to)| [from, to]);
        ends.zip(self.kinds.iter().copied())
    }

    /// The spans between the `starts` of the given kinds. An ordinary span that is too short becomes a sliver.
    fn starting_at(starts: &[(f64, SpanKind)]) -> Self {
        let nodes: Vec<f64> = starts[1..].iter().map(|&(place, _)| place).collect();
        let kind = |(&(from, kind), to): (&(f64, SpanKind), &f64)| match kind {
            SpanKind::Ordinary if to - from < SLIVER => SpanKind::Sliver,
            _ => kind,
        };
        Self {
            kinds: starts
                .iter()
                .zip(nodes.iter().chain(&[1.0]))
                .map(kind)
                .collect(),
            nodes,
        }
    }
}

/// All places are fractions of the length.
#[derive(Clone, Default)]
pub(crate) struct Stations {
    /// The distinct places, from the root to the tip.
    pub places: Vec<f64>,
    /// They end at those places, at the near end of each tie, and at the far end of each joint.
    pub spans: Spans,
    /// The root, each break, and the tip.
    pub edges: Vec<f64>,
    /// The places that have a tie.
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
        let kinds = self.spans.kinds.iter();
        let joints = kinds.filter(|&&kind| kind == SpanKind::Joint).count();
        // A result in a sliver is continued from beyond it, and so misses what a load there changes.
        let missed =
            spans.filter(|&span| span < SLIVER).sum::<f64>() + self.ties.len() as f64 * TIE;
        4.0 * missed + joints as f64 * JOINT / 4.0
    }

    pub(super) fn has_joint_at(&self, place: f64) -> bool {
        let mut spans = self.spans.iter();
        spans.any(|([from, _], kind)| kind == SpanKind::Joint && (from - place).abs() < SAME_PLACE)
    }

    /// The first tie that has no room for an element before it.
    pub(super) fn cramped_tie(&self) -> Option<f64> {
        let mut spans = self.places.windows(2);
        spans
            .find(|span| self.ties.contains(&span[1]) && span[1] - span[0] < SLIVER + JOINT + TIE)
            .map(|span| span[1])
    }

    /// Some of the `breaks` are to be `tied`. `others` are the places of the supports and loads.
    pub(super) fn new(theory: &Theory, breaks: &[f64], tied: &[f64], others: &[f64]) -> Self {
        // The breaks come first, because their nodes must be exactly on them.
        let mut edges = vec![0.0, 1.0];
        breaks.iter().for_each(|&place| insert(&mut edges, place));
        let mut places = edges.clone();
        others.iter().for_each(|&place| insert(&mut places, place));

        let may_kink = theory.unknowns.iter().any(|unknown| unknown.order_in_x < 2);
        let is_tied = |place: &f64| tied.iter().any(|jump| (jump - place).abs() < SAME_PLACE);
        let ties: Vec<f64> = edges[1..edges.len() - 1]
            .iter()
            .copied()
            .filter(is_tied)
            .collect();
        let mut starts = vec![(0.0, SpanKind::Ordinary)];
        for span in places[1..].windows(2) {
            if ties.contains(&span[0]) {
                starts.push((span[0] - TIE, SpanKind::Tie));
            }
            // A moment on a slope that is free to kink would only turn the joint.
            let needs_joint =
                may_kink && (edges.contains(&span[0]) || !theory.acts_on_loose_slopes);
            if needs_joint && span[1] - span[0] >= SLIVER + JOINT {
                starts.push((span[0], SpanKind::Joint));
                starts.push((span[0] + JOINT, SpanKind::Ordinary));
            } else {
                starts.push((span[0], SpanKind::Ordinary));
            }
        }
        let rank = |&place: &f64| {
            starts
                .iter()
                .filter(|(node, _)| *node <= place - SAME_PLACE)
                .count()
        };
        let arrangement = breaks.iter().chain(others).map(rank).collect();
        Self {
            places,
            spans: Spans::starting_at(&starts),
            edges,
            ties,
            arrangement,
        }
    }
}
