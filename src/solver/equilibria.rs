//! A search for all equilibria, by deflation (Farrell, Birkisson and Funke, 2015) and descent.

use std::time::Instant;

use super::eigen::lowest_mode;
use super::homotopy::Policy;
use super::newton::{Newton, Solver};
use super::refine::Found;
use super::{between, plus_scaled};
use crate::{Case, Error, Options, Result, Solution, Start};

/// The search stops at this many.
const MOST_EQUILIBRIA: usize = 16;
const MOST_ITERATIONS: usize = 50;
/// Two states closer than this, relative to their size, are the same.
const SAME: f64 = 1e-2;

impl Case {
    /// The distinct equilibria that a search finds, stable and unstable, lowest energy first.
    /// **The search is not exhaustive.** The start in `options` is tried besides the theory's own.
    ///
    /// # Errors
    ///
    /// If an option is beyond its limits, or no equilibrium is found at all.
    pub fn equilibria(&self, options: &Options) -> Result<Vec<Solution>> {
        options.check(self.model())?;
        let mesh = self.search_mesh();
        let mut search = Search {
            solver: Solver::new(self, mesh.clone(), 1.0, options),
            found: Vec::new(),
        };
        let named = self
            .model()
            .starts()
            .into_iter()
            .map(|name| Start::Named(name.to_owned()));
        let given = Some(options.start.clone()).filter(|start| matches!(start, Start::Saved(_)));
        for start in [Start::Flat].into_iter().chain(named).chain(given) {
            let mut solver = Solver::new(self, mesh.clone(), 0.0, options);
            if let Ok(found) = solver.reach(&start, Policy::FallToStable) {
                search.admit(solver.system.state(found.q).on(&mesh, self.length()));
            }
        }
        search.explore();

        let mut solutions: Vec<(Vec<f64>, Solution)> = Vec::new();
        let mut failure = Error::NoSolution("no equilibrium was found".to_owned());
        for found in std::mem::take(&mut search.found) {
            match Solver::new(self, mesh.clone(), 1.0, options).finish(
                found,
                Policy::StayOnBranch,
                options,
                Instant::now(),
            ) {
                // What does not survive refinement was made by the mesh.
                Err(error) => failure = error,
                Ok(solution) => {
                    let q = solution.state().on(&mesh, self.length());
                    if !solutions.iter().any(|(other, known)| {
                        known.unstable_modes() == solution.unstable_modes()
                            && search.same(&q, other)
                    }) {
                        solutions.push((q, solution));
                    }
                }
            }
        }
        let mut solutions: Vec<Solution> = solutions
            .into_iter()
            .map(|(_, solution)| solution)
            .collect();
        solutions.sort_by(|a, b| a.energy().total_cmp(&b.energy()));
        if solutions.is_empty() {
            Err(failure)
        } else {
            Ok(solutions)
        }
    }
}

struct Search {
    solver: Solver,
    found: Vec<Found>,
}

impl Search {
    fn same(&self, a: &[f64], b: &[f64]) -> bool {
        self.solver.system.metric.distance(a, b) <= SAME * self.solver.local_scale(a)
    }

    /// Polishes `q`, and keeps it if it is a new equilibrium.
    fn admit(&mut self, mut q: Vec<f64>) -> bool {
        let Some(result) = self.solver.newton(&mut q, Newton::up_to(15)) else {
            return false;
        };
        let unstable_modes = result.unstable_modes;
        let known = self
            .found
            .iter()
            .any(|other| other.unstable_modes == unstable_modes && self.same(&q, &other.q));
        let new = !known && self.found.len() < MOST_EQUILIBRIA;
        if new {
            self.found.push(Found { q, unstable_modes });
        }
        new
    }

    fn explore(&mut self) {
        let names = self.solver.system.case().model().starts();
        let mut seeds: Vec<Vec<f64>> = names
            .iter()
            .map(|name| self.solver.named_start(name))
            .collect();
        seeds.iter().for_each(|seed| self.descend_from(seed));
        seeds.push(self.solver.system.zero());
        seeds.iter().for_each(|seed| self.deflate_from(seed));

        let mut next = 0;
        while let Some(Found { q, unstable_modes }) = self.found.get(next).cloned() {
            // Stable states lie on both sides of a saddle, and a saddle between stable states.
            if let Some((_, mode)) = lowest_mode(&mut self.solver.system, &q) {
                for side in [0.1, -0.1] {
                    let pushed = plus_scaled(&q, self.solver.amplitude(&q, &mode, side), &mode);
                    if unstable_modes > 0 {
                        self.descend_from(&pushed)
                    } else {
                        self.deflate_from(&pushed)
                    }
                }
            }
            if unstable_modes == 0 {
                let stable = self.found[..next]
                    .iter()
                    .filter(|other| other.unstable_modes == 0)
                    .map(|other| &other.q);
                let blends: Vec<_> = stable
                    .chain(&seeds)
                    .flat_map(|other| [0.5, 0.25, 0.75].map(|share| between(&q, other, share)))
                    .collect();
                blends.iter().for_each(|blend| self.deflate_from(blend));
            }
            next += 1;
        }
    }

    fn descend_from(&mut self, start: &[f64]) {
        if let Some(q) = self.solver.descend(start) {
            self.admit(q);
        }
    }

    fn deflate_from(&mut self, start: &[f64]) {
        while self.found.len() < MOST_EQUILIBRIA
            && self.deflated_newton(start).is_some_and(|q| self.admit(q))
        {}
    }

    /// Newton's method on the gradient times Π (1 + scale²/|q − known|²), which repels it from the
    /// known equilibria. That only changes the length of each step.
    fn deflated_newton(&mut self, start: &[f64]) -> Option<Vec<f64>> {
        let scale = self
            .found
            .iter()
            .map(|known| &known.q[..])
            .chain([start])
            .map(|q| self.solver.local_scale(q))
            .fold(0.0, f64::max);
        let system = &mut self.solver.system;
        let (mut q, mut step) = (start.to_vec(), system.zero());
        for _ in 0..MOST_ITERATIONS {
            system.linearise(&q);
            system.factor()?;
            system.newton_step(&mut step);
            let length = system.metric.norm(&step);
            if length <= 1e-5 * scale {
                return Some(q);
            }
            let repulsion = self.found.iter().map(|known| {
                let away = plus_scaled(&q, -1.0, &known.q);
                let square = system.metric.dot(&away, &away);
                2.0 * system.metric.dot(&away, &step) * scale * scale
                    / (square * (square + scale * scale))
            });
            let stretch = 1.0 / (1.0 + repulsion.sum::<f64>());
            let longest = system.metric.norm(&q).max(scale) / length;
            if !(stretch.is_finite() && longest.is_finite()) {
                return None;
            }
            q = plus_scaled(&q, stretch.clamp(-longest, longest), &step);
        }
        None
    }
}
