//! Solving a grid of cases on all cores, in order and in constant memory.

use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::sync_channel;

use crate::analyses::case::Case;
use crate::analyses::options::Options;
use crate::analyses::solution::Solution;
use crate::error::{Error, Result};
use crate::model::catalogue::Model;
use crate::number::Number;

/// How far each thread may run ahead of the slowest unfinished row.
const ROWS_AHEAD: usize = 64;

/// The values that one parameter takes in a [`Sweep`].
#[derive(Clone, Debug)]
pub struct Axis {
    name: String,
    values: Values,
}

#[derive(Clone, Debug)]
enum Values {
    List(Vec<f64>),
    Range { from: f64, to: f64, count: usize },
}

impl Axis {
    /// The given values, in order.
    pub fn list(name: &str, values: &[f64]) -> Self {
        Self {
            name: name.to_owned(),
            values: Values::List(values.to_vec()),
        }
    }

    /// `count` evenly spaced values, with both ends among them.
    pub fn range(name: &str, from: f64, to: f64, count: usize) -> Self {
        Self {
            name: name.to_owned(),
            values: Values::Range { from, to, count },
        }
    }

    fn count(&self) -> usize {
        match &self.values {
            Values::List(values) => values.len(),
            Values::Range { count, .. } => *count,
        }
    }

    fn value(&self, index: usize) -> f64 {
        match self.values {
            Values::List(ref values) => values[index],
            Values::Range { from, .. } if index == 0 => from,
            Values::Range { to, count, .. } if index + 1 == count => to,
            Values::Range { from, to, count } => {
                let value =
                    (from * (count - 1 - index) as f64 + to * index as f64) / (count - 1) as f64;
                // So that a row says 0.3, and is the case that someone typing 0.3 gets.
                let noise = 1e-15 * from.abs().max(to.abs());
                let short = Number(value).rounded(12);
                [0.0, short]
                    .into_iter()
                    .find(|plain| (plain - value).abs() <= noise)
                    .unwrap_or(value)
            }
        }
    }
}

/// One case of a [`Sweep`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Row {
    /// The value of each of [`Model::parameters`].
    pub parameters: Vec<f64>,
    /// What [`Case::solve_with`] gives for them, or why they are not valid.
    pub outcome: Result<Solution>,
}

/// A grid of cases. The last axis runs fastest, and other parameters keep their defaults.
#[derive(Clone, Debug)]
pub struct Sweep {
    model: Model,
    /// Each with its parameter's index.
    axes: Vec<(usize, Axis)>,
    options: Options,
    cases: usize,
}

impl Sweep {
    /// Checks the grid; [`Sweep::run`] solves it.
    ///
    /// # Errors
    ///
    /// On an unknown or repeated name, an axis with too few values, or an option beyond its limits.
    pub fn new(model: &Model, axes: &[Axis], options: &Options) -> Result<Self> {
        options.check(model)?;
        // A limit on the mesh or the order holds for every row, so it is told at once.
        if let Ok(case) = model.default_case() {
            options.apply(&case)?;
        }
        let mut sweep = Self {
            model: *model,
            axes: Vec::new(),
            options: options.clone(),
            cases: 1,
        };
        for axis in axes {
            let index = model.parameter_index(&axis.name)?;
            let fault = |cause: &str| Error::Input(format!("{}: {cause}", axis.name));
            if sweep.axes.iter().any(|(other, _)| *other == index) {
                return Err(fault("it is given twice"));
            }
            if axis.count() == 0
                || matches!(axis.values, Values::Range { from, to, count: 1 } if from != to)
            {
                return Err(fault(
                    "a list needs one value or more, and a range a count of two or more",
                ));
            }
            sweep.cases = sweep
                .cases
                .checked_mul(axis.count())
                .ok_or_else(|| fault("the grid has too many cases to count"))?;
            sweep.axes.push((index, axis.clone()));
        }
        Ok(sweep)
    }

    pub(crate) fn model(&self) -> &Model {
        &self.model
    }

    /// The number of rows.
    pub fn cases(&self) -> usize {
        self.cases
    }

    /// Solves on rayon's global pool, and hands each row to `take` in grid order, until the grid
    /// ends or `take` breaks. Call it from outside that pool, since it waits for the rows.
    pub fn run<B>(&self, mut take: impl FnMut(Row) -> ControlFlow<B>) -> ControlFlow<B> {
        let stopped = &AtomicBool::new(false);
        rayon::in_place_scope_fifo(|scope| {
            let start = |index: usize| {
                let (sender, receiver) = sync_channel(1);
                scope.spawn_fifo(move |_| {
                    if !stopped.load(Ordering::Relaxed) {
                        drop(sender.send(self.row(index)));
                    }
                });
                receiver
            };
            let mut waiting = (0..self.cases).map(start);
            let mut running: VecDeque<_> = waiting
                .by_ref()
                .take(ROWS_AHEAD * rayon::current_num_threads())
                .collect();
            while let Some(row) = running
                .pop_front()
                .and_then(|receiver| receiver.recv().ok())
            {
                running.extend(waiting.next());
                if let ControlFlow::Break(reason) = take(row) {
                    stopped.store(true, Ordering::Relaxed);
                    return ControlFlow::Break(reason);
                }
            }
            ControlFlow::Continue(())
        })
    }

    fn row(&self, mut index: usize) -> Row {
        let mut parameters = self.model.defaults();
        for (parameter, axis) in self.axes.iter().rev() {
            parameters[*parameter] = axis.value(index % axis.count());
            index /= axis.count();
        }
        Row {
            outcome: Case::new(&self.model, parameters.clone())
                .and_then(|case| case.solve_with(&self.options)),
            parameters,
        }
    }
}
