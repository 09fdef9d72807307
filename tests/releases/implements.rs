//! A check, at compile time, of the traits that a type has.

use std::panic::{RefUnwindSafe, UnwindSafe};

pub(crate) trait Plain: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}
impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Plain for T {}

macro_rules! implements {
    ($type:ty: $($bound:tt)*) => {
        const _: fn($type) = |value| {
            fn check(_: impl $($bound)*) {}
            check(value);
        };
    };
}
