//! Solving a grid of cases on all cores, in order and in constant memory.

use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::sync_channel;

use super::common::options::Options;
use crate::error::{Error, Result};
use crate::model::catalogue::Model;
use crate::model::settings::Settings;
use crate::number::Number;
use crate::results::solution::{Solution, result_names};
use crate::setup::width_modes::Mode;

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
    Logarithmic { from: f64, to: f64, count: usize },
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

    /// `count` values with equal ratios, with both ends among them.
    pub fn logarithmic(name: &str, from: f64, to: f64, count: usize) -> Self {
        Self {
            name: name.to_owned(),
            values: Values::Logarithmic { from, to, count },
        }
    }

    /// Its values, as for [`crate::Case::law`].
    ///
    /// # Errors
    ///
    /// If it has too few values, or more than a million.
    pub fn values(&self) -> Result<Vec<f64>> {
        const MOST_VALUES: usize = 1_000_000;

        self.check()?;
        if self.count() > MOST_VALUES {
            return Err(self.fault(&format!("the count is beyond the limit of {MOST_VALUES}")));
        }
        Ok((0..self.count()).map(|index| self.value(index)).collect())
    }

    fn fault(&self, cause: &str) -> Error {
        Error::Input(format!("{}: {cause}", self.name))
    }

    fn check(&self) -> Result<()> {
        let is_too_short = match self.values {
            Values::Range { from, to, count: 1 } | Values::Logarithmic { from, to, count: 1 } => {
                from != to
            }
            _ => self.count() == 0,
        };
        match self.values {
            _ if is_too_short => {
                Err(self
                    .fault("a list needs one value or more, and a range a count of two or more"))
            }
            Values::Logarithmic { from, to, .. }
                if !(to / from > 0.0 && (to / from).is_finite()) =>
            {
                Err(self
                    .fault("the ends of a logarithmic range have the same sign, and are not zero"))
            }
            _ => Ok(()),
        }
    }

    fn count(&self) -> usize {
        match &self.values {
            Values::List(values) => values.len(),
            Values::Range { count, .. } | Values::Logarithmic { count, .. } => *count,
        }
    }

    fn value(&self, index: usize) -> f64 {
        match self.values {
            Values::List(ref values) => values[index],
            Values::Logarithmic { to, count, .. } if index + 1 == count => to,
            Values::Logarithmic { from, to, count } => {
                let value = from * (to / from).powf(index as f64 / (count - 1) as f64);
                Some(Number(value).rounded(12))
                    .filter(|short| (short / value - 1.0).abs() < 1e-14)
                    .unwrap_or(value)
            }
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
    /// The value of each of [`Model::parameters`], and then of each ply angle that has a name.
    pub parameters: Vec<f64>,
    /// What [`crate::Case::solve_with`] gives for them, or why they are not valid.
    pub outcome: Result<Solution>,
}

/// A grid of cases. The last axis runs fastest, and other parameters keep their defaults.
#[derive(Clone, Debug)]
pub struct Sweep {
    model: Model,
    settings: Settings,
    /// Each with its parameter's index.
    axes: Vec<(usize, Axis)>,
    options: Options,
    modes: Vec<Mode>,
    cases: usize,
}

impl Sweep {
    /// Checks the grid; [`Sweep::run`] solves it.
    ///
    /// # Errors
    ///
    /// On an unknown or repeated name, an axis with too few values, or an option beyond its limits.
    pub fn new(model: &Model, axes: &[Axis], options: &Options) -> Result<Self> {
        Self::from_settings(&model.settings(), axes, options)
    }

    /// The same, where the other parameters come from `settings`, and may follow those of the grid.
    ///
    /// # Errors
    ///
    /// As for [`Sweep::new`], and if expressions cannot be worked out.
    pub fn from_settings(settings: &Settings, axes: &[Axis], options: &Options) -> Result<Self> {
        let model = &Model::new(settings.definition);
        options.check(model)?;
        // A limit on the mesh or the order holds for every row, so it is told at once.
        if let Ok(case) = model.default_case() {
            options.apply(&case)?;
        }
        let mut sweep = Self {
            model: *model,
            settings: settings.clone(),
            axes: Vec::new(),
            options: options.clone(),
            modes: Vec::new(),
            cases: 1,
        };
        for axis in axes {
            let index = settings.index(&axis.name)?;
            if sweep.axes.iter().any(|(other, _)| *other == index) {
                return Err(axis.fault("it is given twice"));
            }
            axis.check()?;
            sweep.cases = sweep
                .cases
                .checked_mul(axis.count())
                .ok_or_else(|| axis.fault("the grid has too many cases to count"))?;
            sweep.axes.push((index, axis.clone()));
        }
        // A mistake in an expression spoils every row, unlike a value that is out of range.
        let failure = |row: usize| sweep.settings_of(row).values().err();
        if let Some((error, _)) = failure(0)
            .zip(failure(sweep.cases - 1))
            .filter(|_| failure(sweep.cases / 2).is_some())
        {
            return Err(error);
        }
        Ok(sweep)
    }

    /// The same grid with `modes` in place of the model's ansatz; see [`crate::Case::with_modes`].
    #[must_use]
    pub fn with_modes(self, modes: &[Mode]) -> Self {
        Self {
            modes: modes.to_vec(),
            ..self
        }
    }

    /// The names of each row's [`Row::parameters`].
    pub fn names(&self) -> Vec<&'static str> {
        self.settings.names()
    }

    pub(crate) fn model(&self) -> &Model {
        &self.model
    }

    pub(crate) fn result_names(&self) -> Vec<String> {
        result_names(&self.model, Some(&self.settings), self.options.stress)
    }

    /// The number of rows.
    pub fn cases(&self) -> usize {
        self.cases
    }

    /// Solves on rayon's global pool, and hands each row to `take` in grid order, until the grid
    /// ends or `take` breaks. Call it from outside that pool, since it waits for the rows.
    pub fn run<B>(&self, mut take: impl FnMut(Row) -> ControlFlow<B>) -> ControlFlow<B> {
        // Handing each row from one thread to another would only take time.
        if rayon::current_num_threads() == 1 {
            return (0..self.cases).try_for_each(|index| take(self.row(index)));
        }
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

    fn settings_of(&self, mut row: usize) -> Settings {
        let mut settings = self.settings.clone();
        for (parameter, axis) in self.axes.iter().rev() {
            settings.put(*parameter, axis.value(row % axis.count()));
            row /= axis.count();
        }
        settings
    }

    fn row(&self, index: usize) -> Row {
        let settings = self.settings_of(index);
        Row {
            outcome: settings
                .case()
                .and_then(|case| {
                    if self.modes.is_empty() {
                        Ok(case)
                    } else {
                        case.with_modes(&self.modes)
                    }
                })
                .and_then(|case| case.solve_with(&self.options)),
            parameters: settings.known_values(),
        }
    }
}
