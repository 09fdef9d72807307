//! The meshes that a search starts on, before the error is known.

use crate::elements::basis::Degree;
use crate::elements::mesh::Mesh;
use crate::model::rod::Rod;

/// Up to this many fields, in a theory that does not lock, cubic elements are cheap enough.
const MOST_FIELDS_FOR_CUBICS: usize = 9;
/// So many cubic elements tell the branches of an unloaded strip apart. A load can bend the whole
/// length, and not only the layers at the ends, so it gets twice as many.
const SEARCH_ELEMENTS: f64 = 32.0;

/// The degree of the elements, unless the mesh is fixed. Cubics lock where a membrane stretches.
pub(super) fn degree(rod: &Rod) -> Degree {
    if rod.theory().kernel.carries_stresses || rod.fields() > MOST_FIELDS_FOR_CUBICS {
        Degree::Quintic
    } else {
        Degree::Cubic
    }
}

/// Fine enough to tell the branches apart.
pub(super) fn search_mesh(rod: &Rod) -> Mesh {
    let cubics = if rod.values.is_loaded() {
        2.0 * SEARCH_ELEMENTS
    } else {
        SEARCH_ELEMENTS
    };
    graded_mesh(rod, cubics)
}

/// Graded into both ends, and about as fine as so many cubic elements.
pub(super) fn graded_mesh(rod: &Rod, cubics: f64) -> Mesh {
    let elements = degree(rod).in_place_of(cubics).ceil() as usize;
    let mesh = Mesh::graded(elements, degree(rod), rod.slenderness(), true)
        .graded_into(&rod.values.inner_places(), rod.slenderness());
    if rod.is_free_at(0) == rod.is_free_at(1) {
        mesh.mirrored()
    } else {
        mesh
    }
}

/// The cubic mesh of `--elements`. Only the state that `clamping` leads to can do without a layer
/// at the tip.
pub(super) fn fixed_mesh(rod: &Rod, elements: usize, clamping: bool) -> Mesh {
    let tip_at_rest = clamping
        && !rod.values.is_loaded()
        && rod.represents_rest()
        && rod.is_free_at(1)
        && rod.theory().supports.len() == 2;
    Mesh::graded(elements, Degree::Cubic, rod.slenderness(), !tip_at_rest)
        .through(&rod.values.inner_places())
}
