//! Loops written out for the smallest models, where looping costs more than the arithmetic.

/// A rod with this many fields, on cubic elements, gets code of its own: one deflection, one
/// shape of the section, and one stress.
pub(crate) const UNROLLED_FIELDS: usize = 3;

/// `for index in 0..count`, written out if `UNROLLED`, so that every index is a constant.
#[inline(always)]
pub(crate) fn for_each_below<const UNROLLED: bool>(count: usize, mut visit: impl FnMut(usize)) {
    macro_rules! written_out {
        ($($index:literal)*) => {{ $(if $index < count { visit($index); })* }};
    }
    if UNROLLED && count <= 12 {
        written_out!(0 1 2 3 4 5 6 7 8 9 10 11);
    } else {
        for index in 0..count {
            visit(index);
        }
    }
}
