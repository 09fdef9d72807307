//! Assembly of one term on several threads.
//!
//! Each element has a block of the matrix to itself. The residuals are added up afterwards in the
//! order of the elements, so the result is the same to the last bit on any number of threads.

use std::sync::{LazyLock, Mutex};

use super::term::{Assembly, Element, EnergyTerm, assemble_in_turn};
use crate::elements::linear_algebra::block::Block;
use crate::elements::mesh::shape_functions::{ElementDofs, gather, scatter};
use crate::model::stations::is_tie;

/// A thread is worth starting for this many entries of the matrix, which take about a millisecond.
const ENTRIES_PER_THREAD: usize = 50_000;

/// The threads that one solve may use.
static THREADS: LazyLock<usize> = LazyLock::new(|| {
    let asked = std::env::var("RAYON_NUM_THREADS")
        .ok()
        .and_then(|text| text.parse().ok());
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    asked.filter(|&count| count > 0).unwrap_or_else(cores)
});

/// The threads that this `assembly` can keep busy. In a sweep, each core already has a case of its own.
pub(super) fn useful_threads(assembly: &Assembly<'_>) -> usize {
    let wanted = assembly.mesh.elements() * assembly.layout.entries() / ENTRIES_PER_THREAD;
    if wanted < 2 || rayon::current_thread_index().is_some() {
        return 1;
    }
    wanted.min(*THREADS)
}

/// Does what [`EnergyTerm::assemble`] does, with a copy of the `term` on each further thread. The threads last for
/// this call only, because those of a pool would be missing in a process that Python has forked.
pub(super) fn assemble_on_threads<T: EnergyTerm + Clone + Send>(
    term: &mut T,
    assembly: &mut Assembly<'_>,
    threads: usize,
) {
    let Assembly {
        mesh,
        length,
        layout,
        u,
        last_correction,
        is_first_term,
        ..
    } = *assembly;
    let Some(matrix) = assembly.tangent.as_mut().filter(|_| threads > 1) else {
        return assemble_in_turn(term, assembly);
    };
    let fields = layout.slot / 2;
    let mut residuals = vec![ElementDofs::default(); fields * mesh.elements()];
    let blocks = matrix
        .blocks
        .as_flattened_mut()
        .chunks_exact_mut(layout.entries());
    let all = blocks.zip(residuals.chunks_exact_mut(fields)).enumerate();
    let queue = Mutex::new(all.filter(|(index, _)| !is_tie(mesh.size(*index))));
    let next = || queue.lock().ok()?.next();

    let work = |term: &mut T| {
        let [mut dofs, mut correction] = [(); 2].map(|()| vec![ElementDofs::default(); fields]);
        while let Some((index, (entries, residual))) = next() {
            let (h, slots) = (length * mesh.size(index), mesh.slots_of(index, layout.slot));
            gather(&u[slots.clone()], h, &mut dofs);
            if let Some(last) = last_correction {
                gather(&last[slots], h, &mut correction);
            }
            let element = Element {
                start: length * mesh.nodes()[index],
                h,
                dofs: &dofs,
                last_correction: last_correction.map(|_| &correction[..]),
            };
            if is_first_term {
                layout.clear(entries);
            }
            term.add_element(&element, residual, Some(&mut Block { layout, h, entries }));
        }
    };
    std::thread::scope(|scope| {
        for _ in 1..threads {
            let mut copy = term.clone();
            // If the system grants no more threads, the others do this one's share.
            let _ = std::thread::Builder::new().spawn_scoped(scope, move || work(&mut copy));
        }
        work(term);
    });

    for index in mesh.untied() {
        let (h, slots) = (length * mesh.size(index), mesh.slots_of(index, layout.slot));
        scatter(
            &residuals[index * fields..][..fields],
            h,
            &mut assembly.residual[slots],
        );
    }
}
