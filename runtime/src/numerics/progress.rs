//! Showing how a long job is going, and stopping it.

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

/// Who is told of each iteration, if anyone.
#[derive(Clone, Default)]
pub(crate) struct Watch(pub Option<Arc<Callback>>);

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
    /// It has used the given count, which was its limit.
    OutOfIterations(usize),
}

/// Counts the iterations. Once it has halted, every iteration fails at once, so that each loop
/// above it soon gives up by its own rules.
#[derive(Clone)]
pub(crate) struct Meter {
    pub iterations: usize,
    pub halt: Option<Halt>,
    activity: &'static str,
    at: Option<f64>,
    limit: usize,
    watch: Watch,
}

impl Meter {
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

    pub(crate) fn announce(&mut self, activity: &'static str, at: Option<f64>) {
        (self.activity, self.at) = (activity, at);
    }

    /// Counts one iteration, unless it has halted.
    pub(crate) fn tick(&mut self, fields: usize, elements: usize) -> Result<(), Halt> {
        let progress = Progress {
            activity: self.activity,
            at: self.at,
            fields,
            elements,
            iterations: self.iterations,
        };
        if let Some(halt) = self.halt {
            return Err(halt);
        }
        if self.iterations >= self.limit {
            self.halt = Some(Halt::OutOfIterations(self.limit));
        } else if self
            .watch
            .0
            .as_ref()
            .is_some_and(|watch| watch(&progress).is_break())
        {
            self.halt = Some(Halt::Interrupted);
        }
        self.iterations += 1;
        self.halt.map_or(Ok(()), Err)
    }
}
