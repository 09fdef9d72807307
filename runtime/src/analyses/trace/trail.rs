//! The last points of a trace, to go back to when their mesh turns out to have been too coarse.
//!
//! A coarse mesh can make a fold that is not there, or hide the start of wrinkles. Moving to a finer
//! one on the spot could then land on another branch.

use std::collections::VecDeque;

use crate::elements::mesh::Mesh;
use crate::numerics::arc::{Arc, Point};
use crate::numerics::critical::Change;

/// So many points are kept.
const LENGTH: usize = 12;
/// A point is sound if the finer mesh turns its tangent by less than this cosine.
const SAME_WAY: f64 = 0.99;
/// A trace goes back so many times between two events, at most.
const MOST_RETREATS: usize = 3;

#[derive(Default)]
pub(super) struct Trail {
    /// Each with its mesh, and its index among the trace's points.
    points: VecDeque<(Mesh, Point, usize)>,
    /// The mesh of the last retreat, and the index of the last point that must be as fine.
    held: Option<(Mesh, usize)>,
    retreats: usize,
}

impl Trail {
    pub(super) fn push(&mut self, mesh: &Mesh, point: &Point, index: usize) {
        if self.points.len() == LENGTH {
            self.points.pop_front();
        }
        self.points.push_back((mesh.clone(), point.clone(), index));
        if self.held.take_if(|(_, until)| *until < index).is_some() {
            self.retreats = 0;
        }
    }

    /// An event has been recorded, which cannot be taken back.
    pub(super) fn clear(&mut self) {
        self.points.clear();
        self.retreats = 0;
    }

    /// `mesh`, made as fine as that of a recent retreat.
    pub(super) fn at_least(&self, mesh: Mesh) -> Mesh {
        self.held
            .as_ref()
            .map_or_else(|| mesh.clone(), |(held, _)| held.merged(&mesh))
    }

    /// The last point that is the same on `mesh`, with its index. If there is none, the arc keeps its mesh.
    pub(super) fn retreat(&mut self, arc: &mut Arc<'_>, mesh: &Mesh) -> Option<(Point, usize)> {
        let (own, last) = (arc.solver.system.mesh().clone(), self.points.back()?.2);
        if self.retreats == MOST_RETREATS || mesh.elements() > arc.solver.most_elements() / 4 {
            return None;
        }
        self.retreats += 1;
        for (kept, (coarse, point, index)) in self
            .points
            .iter()
            .enumerate()
            .rev()
            .skip(usize::from(self.points.len() > 1))
        {
            arc.set(point.at.p);
            arc.use_mesh(coarse.clone());
            let Some(moved) = arc.remesh(point, mesh.clone()) else {
                continue;
            };
            let before = point.moved(coarse, mesh, arc.solver.system.rod().length());
            if !Change::between(point, &moved).is_any()
                && arc.cosine(&before.tangent, &moved.tangent) > SAME_WAY
            {
                let index = *index;
                self.points.truncate(kept + 1);
                self.held = Some((mesh.clone(), last + LENGTH));
                return Some((moved, index));
            }
        }
        arc.use_mesh(own);
        None
    }
}
