//! The Newton loop allocates nothing.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is passed on to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn more_iterations_take_no_more_allocations() {
    for model in ["paper", "shell"] {
        let run = |k0: f64| {
            let (case, before) = (crate::common::case(model, &[("k0", k0)]), ALLOCATIONS.get());
            let iterations = case
                .solve_with(&rodsmith::Options::default().elements(20))
                .unwrap()
                .iterations();
            (iterations, ALLOCATIONS.get() - before)
        };
        let [_, easy, hard] = [1.0, 1e-4, 1.0].map(run);
        assert!(
            hard.0 >= easy.0 + 2 && hard.1 == easy.1,
            "{model}: {easy:?} and {hard:?}"
        );
    }
}
