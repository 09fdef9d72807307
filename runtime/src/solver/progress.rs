//! Reporting the progress of a long computation, and stopping it.

use std::fmt;
use std::ops::ControlFlow;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

use crate::number::Number;

/// What the solver is doing; see [`crate::Options::watch`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// In words, such as `loading` or `refining the mesh`.
    pub activity: &'static str,
    /// How far that has come: a share of the load or of the clamping, or a trace's parameter.
    pub at: Option<f64>,
    /// The count of fields.
    pub fields: usize,
    /// The count of elements.
    pub elements: usize,
    /// The Newton iterations so far.
    pub iterations: usize,
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.activity)?;
        if let Some(at) = self.at {
            write!(f, " at {:.4}", Number(at))?;
        }
        write!(
            f,
            ", with {} fields on {} elements",
            self.fields, self.elements
        )
    }
}

type Callback = dyn Fn(&Progress) -> ControlFlow<()> + Send + Sync;

/// The callback that is told of each iteration, if there is one.
#[derive(Clone, Default)]
pub(crate) struct Watch(pub Option<Arc<Callback>>);

impl Watch {
    /// Tells of an `activity` that has no Newton iterations, and returns whether it is to stop.
    pub(crate) fn asks_to_stop(
        &self,
        activity: &'static str,
        fields: usize,
        elements: usize,
    ) -> bool {
        let progress = Progress {
            activity,
            at: None,
            fields,
            elements,
            iterations: 0,
        };
        self.0
            .as_ref()
            .is_some_and(|watch| watch(&progress).is_break())
    }
}

// The solver keeps nothing in the callback, so a panic cannot leave it half changed.
impl UnwindSafe for Watch {}
impl RefUnwindSafe for Watch {}

impl fmt::Debug for Watch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.0.is_some() { "Watch" } else { "None" })
    }
}

/// Why a solver takes no more iterations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Halt {
    Interrupted,
    /// It has reached its limit, which is this number of iterations.
    OutOfIterations(usize),
}

/// Counts Newton iterations. Once it has halted, every further iteration fails at once. So each
/// loop above Newton's method soon gives up, without a test of its own.
#[derive(Clone)]
pub(crate) struct IterationCounter {
    pub iterations: usize,
    pub halt: Option<Halt>,
    activity: &'static str,
    at: Option<f64>,
    limit: usize,
    watch: Watch,
}

impl IterationCounter {
    pub(crate) fn new(watch: &Watch, limit: usize) -> Self {
        Self {
            iterations: 0,
            halt: None,
            activity: "solving",
            at: None,
            limit,
            watch: watch.clone(),
        }
    }

    /// A counter that nobody watches, and that has no limit.
    pub(crate) fn unlimited() -> Self {
        Self::new(&Watch::default(), usize::MAX)
    }

    /// Sets what the next reports say.
    pub(crate) fn announce(&mut self, activity: &'static str, at: Option<f64>) {
        (self.activity, self.at) = (activity, at);
    }

    /// Counts and reports one iteration, and halts if it is to be the last.
    pub(crate) fn count(&mut self, fields: usize, elements: usize) {
        if self.halt.is_some() {
            return;
        }
        let progress = Progress {
            activity: self.activity,
            at: self.at,
            fields,
            elements,
            iterations: self.iterations,
        };
        let is_interrupted = |watch: &Arc<Callback>| watch(&progress).is_break();
        if self.iterations >= self.limit {
            self.halt = Some(Halt::OutOfIterations(self.limit));
        } else if self.watch.0.as_ref().is_some_and(is_interrupted) {
            self.halt = Some(Halt::Interrupted);
        }
        self.iterations += 1;
    }
}
