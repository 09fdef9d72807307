//! The fields on a mesh.

use super::Mesh;
use super::element::{Four, basis, dot};
use super::system::gather;

#[derive(Clone, Debug)]
pub(crate) struct State {
    pub mesh: Mesh,
    pub unknowns: Vec<f64>,
}

impl State {
    pub(crate) fn fields(&self) -> usize {
        self.unknowns.len() / (2 * self.mesh.nodes().len())
    }

    /// Each field's value and slope at a node.
    pub(crate) fn node(&self, node: usize) -> &[f64] {
        let m = 2 * self.fields();
        &self.unknowns[node * m..][..m]
    }

    /// Fills in an element's coordinates, and returns its length.
    #[inline]
    pub(super) fn element(&self, element: usize, length: f64, z: &mut [Four]) -> f64 {
        let h = length * self.mesh.size(element);
        gather(&self.unknowns[2 * z.len() * element..][..4 * z.len()], h, z);
        h
    }

    /// The unknowns of the same fields on another mesh. The ends keep their values exactly.
    pub(crate) fn on(&self, mesh: &Mesh, length: f64) -> Vec<f64> {
        let mut z = vec![[0.0; 4]; self.fields()];
        let mut unknowns = Vec::with_capacity(2 * z.len() * mesh.nodes().len());
        for &xi in mesh.nodes() {
            let (element, place) = self.mesh.locate(xi);
            if place == 0.0 || place == 1.0 {
                unknowns.extend_from_slice(self.node(element + place as usize));
                continue;
            }
            let h = self.element(element, length, &mut z);
            let (values, slopes) = (basis(0, place), basis(1, place));
            unknowns.extend(
                z.iter()
                    .flat_map(|field| [dot(&values, field), dot(&slopes, field) / h]),
            );
        }
        unknowns
    }
}
