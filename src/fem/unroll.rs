//! Makes the count of fields a constant for small models, where loops cost more than their arithmetic.

/// Calls `$function::<FIELDS>`, where `FIELDS` is the count of fields, or zero for "look it up".
macro_rules! with_fields {
    ($count:expr, $function:ident($($argument:expr),*)) => {
        match $count {
            3 => $function::<3>($($argument),*),
            _ => $function::<0>($($argument),*),
        }
    };
}
pub(super) use with_fields;

/// `for index in 0..count`, written out if `FIELDS` is known, so that every index is a constant.
#[inline(always)]
pub(super) fn for_each_below<const FIELDS: usize>(count: usize, mut visit: impl FnMut(usize)) {
    macro_rules! written_out {
        ($($index:literal)*) => {{ $(if $index < count { visit($index); })* }};
    }
    if FIELDS > 0 && count <= 12 {
        written_out!(0 1 2 3 4 5 6 7 8 9 10 11);
    } else {
        for index in 0..count {
            visit(index);
        }
    }
}
