//! The order in which a sparse matrix is eliminated: nested dissection (George, 1973).
//!
//! The rod is a grid of *cells*, with an element along and a group of fields across. It is cut in halves again and again,
//! each time the way that parts the fewest unknowns. The parts are then put together in the reverse order. The *front* of a
//! part is the dense matrix of the unknowns that are left in it, and eliminates those that no other part has.

use std::collections::BTreeSet;
use std::ops::Range;

use super::block::Layout;
use super::pattern::Pattern;
use crate::math::lanes::AlignedLanes;

/// What a front adds to the fronts that it joins.
#[derive(Clone, Copy)]
pub(super) enum Source {
    Cell {
        element: usize,
        group: usize,
    },
    /// The stiffness and the constraints of a station.
    Station(usize),
    Nothing,
}

pub(super) struct Front {
    pub source: Source,
    /// It joins so many earlier fronts, which are the last ones not joined yet.
    pub children: usize,
    /// Its degrees of freedom, in the order of their elimination. It eliminates the first `inner` itself.
    pub dofs: Vec<usize>,
    pub inner: usize,
    /// The columns of those, once it is factorised.
    pub factors: AlignedLanes,
}

/// Degrees of freedom in rising order, each with the number of sources in a part that have it.
type Counts = Vec<(usize, usize)>;

struct Dissection<'a> {
    layout: Layout,
    pattern: &'a Pattern,
    /// For each degree of freedom, the number of sources that have it. That is zero if it is held.
    totals: Vec<usize>,
    fronts: Vec<Front>,
}

/// The fronts of a rod of so many `elements`, each after those that it joins. The degrees of freedom that are `held` take no
/// part, and those `of_stations` wait for a last front for each station.
pub(super) fn fronts(
    layout: Layout,
    pattern: &Pattern,
    elements: usize,
    held: &[usize],
    of_stations: &[Vec<usize>],
) -> Vec<Front> {
    let count = elements * layout.near() + layout.slot;
    let mut this = Dissection {
        layout,
        pattern,
        totals: vec![0; count],
        fronts: Vec::new(),
    };
    for element in 0..elements {
        for group in 0..pattern.groups.len() {
            this.of_cell(element, group)
                .into_iter()
                .for_each(|dof| this.totals[dof] += 1);
        }
    }
    of_stations
        .iter()
        .flatten()
        .for_each(|&dof| this.totals[dof] += 1);
    held.iter().for_each(|&dof| this.totals[dof] = 0);

    let mut left = this.dissect(0..elements, 0..pattern.groups.len());
    for (station, dofs) in of_stations
        .iter()
        .enumerate()
        .filter(|(_, dofs)| !dofs.is_empty())
    {
        left = this.add(Source::Station(station), dofs, vec![left]);
    }
    // With the same order in every front, a child's lower triangle goes to its parent's.
    let mut ranks = vec![0; count];
    let eliminated = this
        .fronts
        .iter()
        .flat_map(|front| &front.dofs[..front.inner]);
    eliminated
        .enumerate()
        .for_each(|(rank, &dof)| ranks[dof] = rank);
    this.fronts
        .iter_mut()
        .for_each(|front| front.dofs.sort_unstable_by_key(|&dof| ranks[dof]));
    this.fronts
}

impl Dissection<'_> {
    fn of_cell(&self, element: usize, group: usize) -> Vec<usize> {
        let slots = (element * self.layout.near()..)
            .step_by(self.layout.slot)
            .take(self.layout.size / self.layout.slot);
        let fields = &self.pattern.groups[group].0;
        slots
            .flat_map(|slot| {
                fields
                    .iter()
                    .flat_map(move |field| [0, 1].map(|dof| slot + 2 * field + dof))
            })
            .collect()
    }

    /// Adds the fronts of a part, and returns what they leave.
    fn dissect(&mut self, elements: Range<usize>, groups: Range<usize>) -> Counts {
        if elements.len() == 1 && groups.len() == 1 {
            let (element, group) = (elements.start, groups.start);
            return self.add(
                Source::Cell { element, group },
                &self.of_cell(element, group),
                Vec::new(),
            );
        }
        let halves = |range: &Range<usize>| {
            let middle = range.start + range.len() / 2;
            [range.start..middle, middle..range.end]
        };
        let [first, second] = halves(&groups).map(|half| {
            let fields = self.pattern.groups[half]
                .iter()
                .flat_map(|(fields, _)| fields);
            fields.collect::<BTreeSet<_>>()
        });
        // A cut at a node parts one slot of every field. A cut along the rod parts all slots of the fields that are shared.
        let slots = elements.len() * self.layout.near() / self.layout.slot;
        let cuts_at_node = groups.len() == 1
            || (elements.len() > 1
                && first.union(&second).count() < slots * first.intersection(&second).count());
        let children = if cuts_at_node {
            halves(&elements).map(|half| self.dissect(half, groups.clone()))
        } else {
            halves(&groups).map(|half| self.dissect(elements.clone(), half))
        };
        self.add(Source::Nothing, &[], children.into())
    }

    /// Adds the front of a `source` with these `dofs` and of some `children`, and returns what it leaves.
    fn add(&mut self, source: Source, dofs: &[usize], children: Vec<Counts>) -> Counts {
        let free = dofs.iter().filter(|&&dof| self.totals[dof] > 0);
        let mut all: Counts = free
            .map(|&dof| (dof, 1))
            .chain(children.iter().flatten().copied())
            .collect();
        all.sort();
        let summed = all
            .chunk_by(|a, b| a.0 == b.0)
            .map(|same| (same[0].0, same.iter().map(|(_, count)| count).sum()));
        let (inner, left): (Counts, Counts) =
            summed.partition(|&(dof, count)| count == self.totals[dof]);
        self.fronts.push(Front {
            source,
            children: children.len(),
            dofs: inner.iter().chain(&left).map(|&(dof, _)| dof).collect(),
            inner: inner.len(),
            factors: AlignedLanes::default(),
        });
        left
    }
}
