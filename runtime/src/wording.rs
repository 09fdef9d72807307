//! How a message names an option: as a flag of the command line, or as an argument in Python.

use std::sync::atomic::{AtomicBool, Ordering};

/// A process has one front, which says so as it starts. Messages are made in too many places to hand it to each.
static IS_FOR_PYTHON: AtomicBool = AtomicBool::new(false);

/// Makes all later messages name Python's arguments, or else the command line's flags.
#[doc(hidden)]
pub fn word_messages_for_python(is_for_python: bool) {
    IS_FOR_PYTHON.store(is_for_python, Ordering::Relaxed);
}

/// Something that a message tells the user to do or to change.
#[derive(Clone, Copy)]
pub(crate) enum Advice {
    Odd,
    Order,
    Elements,
    CompositeModel,
    SavingASolution,
}

impl std::fmt::Display for Advice {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [command_line, python] = match self {
            Self::Odd => ["--odd", "`odd=True`"],
            Self::Order => ["--order", "`order`"],
            Self::Elements => ["--elements", "`elements`"],
            Self::CompositeModel => ["--model composite", "the model `composite`"],
            Self::SavingASolution => [
                "`solve --out DIR` writes one to DIR/solution.json",
                "`Solution.save` writes one",
            ],
        };
        f.write_str(if IS_FOR_PYTHON.load(Ordering::Relaxed) {
            python
        } else {
            command_line
        })
    }
}
