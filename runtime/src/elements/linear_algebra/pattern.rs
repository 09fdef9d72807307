//! Which pairs of fields have a stiffness between them, in a section of many panels.
//!
//! An element then stores only those pairs. Each has a [`Coupling`] between the two fields' shape functions.

use std::ops::Range;

use crate::model::rod::Rod;

/// A field has so many shape functions on an element: a pair each for the deformation, the near node and the bubbles.
pub(super) const FUNCTIONS: usize = 6;
/// With fewer fields than so many times those of a group, dense blocks are as quick, and keep more digits.
const LEAST_SPARSITY: usize = 3;
/// A column of the factors has about so many entries for each field of the largest group.
const FILL: usize = 12;

pub(super) type Coupling = [[f64; FUNCTIONS]; FUNCTIONS];

pub(crate) struct Pattern {
    fields: usize,
    /// The fields of each group, and the range of the `pairs` that no earlier group has.
    pub(super) groups: Vec<(Vec<usize>, Range<usize>)>,
    /// The row and the column of each pair, on or below the diagonal.
    pub(super) pairs: Vec<[usize; 2]>,
    /// The place of each pair among those, by row and then by column.
    places: Vec<Option<u32>>,
}

/// About how many entries a column of the rod's factors has, if its matrix is sparse enough to have a pattern.
pub(crate) fn sparse_column(rod: &Rod) -> Option<usize> {
    rod.ansatz.of_section.as_ref()?;
    let largest = rod.coupled_fields().iter().map(Vec::len).max()?;
    (rod.fields() >= LEAST_SPARSITY * largest).then_some(FILL * largest)
}

impl Pattern {
    /// `None` if the rod's blocks are dense.
    pub(crate) fn of(rod: &Rod) -> Option<Self> {
        sparse_column(rod)?;
        let fields = rod.fields();
        let (mut groups, mut pairs, mut places) =
            (Vec::new(), Vec::new(), vec![None; fields * fields]);
        for group in rod.coupled_fields().iter() {
            let first = pairs.len();
            for (count, &row) in (1..).zip(group) {
                for &column in &group[..count] {
                    places[row * fields + column].get_or_insert_with(|| {
                        pairs.push([row, column]);
                        pairs.len() as u32 - 1
                    });
                }
            }
            groups.push((group.clone(), first..pairs.len()));
        }
        Some(Self {
            fields,
            groups,
            pairs,
            places,
        })
    }

    /// The count of numbers that an element stores.
    pub(crate) fn entries(&self) -> usize {
        FUNCTIONS * FUNCTIONS * self.pairs.len()
    }

    /// The coupling of two fields among an element's `entries`. The `row` is not before the `column`.
    pub(super) fn coupling<'a>(
        &self,
        entries: &'a mut [f64],
        row: usize,
        column: usize,
    ) -> &'a mut Coupling {
        let place = self.places[row * self.fields + column].expect("the two are in one group");
        &mut entries.as_chunks_mut::<FUNCTIONS>().0.as_chunks_mut().0[place as usize]
    }
}
