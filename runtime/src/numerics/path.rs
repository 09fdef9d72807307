//! The one loop that steps along a path, be that a branch of equilibria or a descent.
//!
//! A [`Stepper`] tries a step, and the caller's `visit` judges its end: there it adapts the mesh, looks for events,
//! records the point, or stops. A step that fails or is refused is repeated shorter, as [`StepSize`] decides.

use super::step_size::StepSize;

/// A way to get from one point of a path to the next.
pub(crate) trait Stepper {
    type Point;

    /// One step from `here`, or `None` if it is too long. It may first shorten the `size`, as before the end of the path.
    fn try_step(&mut self, here: &Self::Point, size: &mut StepSize) -> Option<Step<Self::Point>>;
}

/// A step that has succeeded.
pub(crate) struct Step<P> {
    pub to: P,
    /// See [`StepSize::accept`].
    pub difficulty: f64,
    /// The next step may be no longer than this.
    pub longest_next: f64,
}

impl<P> Step<P> {
    pub(crate) fn map<Q>(self, convert: impl FnOnce(P) -> Q) -> Step<Q> {
        Step {
            to: convert(self.to),
            difficulty: self.difficulty,
            longest_next: self.longest_next,
        }
    }
}

/// What becomes of a step.
pub(crate) enum Verdict<P, R> {
    /// The path goes on from this point. It need not be the step's end: it may be on another mesh, or further back.
    GoOn(P),
    /// The same, but the next step is no longer than this.
    GoOnWithin(P, f64),
    /// The step is taken again, shorter.
    Shorten,
    Stop(R),
}

/// Why a path could not be followed until its visitor stopped it. It comes with the last point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lost {
    /// Even the shortest step failed, or the steps stayed too short to get anywhere.
    Stuck,
    OutOfSteps,
}

/// The effort that a path may take.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    /// Both those that succeed and those that fail count.
    pub most_steps: usize,
    /// The path is stuck if this many steps in a row do not add up to the length `least_progress`.
    pub patience: usize,
    pub least_progress: f64,
}

impl Limits {
    /// A limit on the number of steps alone.
    pub(crate) const fn steps(most_steps: usize) -> Self {
        Self {
            most_steps,
            patience: usize::MAX,
            least_progress: 0.0,
        }
    }
}

/// Steps from `start` until `visit` stops. That is given the stepper, both ends of each step, and its size.
pub(crate) fn follow<S: Stepper, R>(
    stepper: &mut S,
    start: S::Point,
    mut size: StepSize,
    limits: Limits,
    mut visit: impl FnMut(&mut S, &S::Point, S::Point, &StepSize) -> Verdict<S::Point, R>,
) -> Result<R, (Lost, S::Point)> {
    let mut here = start;
    let (mut progress, mut steps_without_progress) = (0.0, 0);
    for _ in 0..limits.most_steps {
        steps_without_progress += 1;
        if steps_without_progress > limits.patience {
            return Err((Lost::Stuck, here));
        }
        let accepted = match stepper.try_step(&here, &mut size) {
            None => None,
            Some(step) => match visit(stepper, &here, step.to, &size) {
                Verdict::GoOn(point) => Some((point, step.difficulty, step.longest_next)),
                Verdict::GoOnWithin(point, longest) => Some((point, step.difficulty, longest)),
                Verdict::Shorten => None,
                Verdict::Stop(result) => return Ok(result),
            },
        };
        let Some((next, difficulty, longest_next)) = accepted else {
            if size.reject() {
                continue;
            }
            return Err((Lost::Stuck, here));
        };
        progress += size.length;
        if progress >= limits.least_progress {
            (progress, steps_without_progress) = (0.0, 0);
        }
        size.accept(difficulty);
        size.length = size.length.min(longest_next);
        here = next;
    }
    Err((Lost::OutOfSteps, here))
}
