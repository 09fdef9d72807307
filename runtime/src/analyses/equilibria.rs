//! A search for all equilibria, by deflation (Farrell, Birkisson and Funke, 2015) and descent.

use super::case::Case;
use super::job::Job;
use super::meshes::search_mesh;
use super::options::{Options, Start};
use super::solution::Solution;
use crate::error::{Error, Result};
use crate::numerics::eigen::lowest_mode;
use crate::numerics::homotopy::Policy;
use crate::numerics::stability::Found;
use crate::numerics::vectors::{between, minus, plus_scaled, scaled};

/// The search stops at this many.
const MOST_EQUILIBRIA: usize = 16;
/// Deflated iterations wander for long before they settle.
const MOST_ITERATIONS: usize = 50;
/// Two states closer than this, relative to their size, are the same.
const SAME: f64 = 1e-2;
/// A deflated step this short, relative to the states, is near enough for plain Newton.
const SETTLED: f64 = 1e-5;

impl Case {
    /// The distinct equilibria that a search finds, stable and unstable, lowest energy first.
    /// **The search is not exhaustive.** The start in `options` is tried besides the theory's own.
    ///
    /// # Errors
    ///
    /// If an option is beyond its limits, or no equilibrium is found at all.
    pub fn equilibria(&self, options: &Options) -> Result<Vec<Solution>> {
        let rod = &options.apply(self)?.rod;
        let mesh = search_mesh(rod);
        let mut search = Search {
            job: Job::new(rod, mesh.clone(), options),
            found: Vec::new(),
        };
        search.job.check()?;
        let named = self
            .model()
            .starts()
            .into_iter()
            .map(|name| Start::Named(name.to_owned()));
        let given = Some(options.start.clone()).filter(|start| matches!(start, Start::Saved(_)));
        for start in [Start::Flat].into_iter().chain(named).chain(given) {
            let mut job = Job::new(rod, mesh.clone(), options);
            if let Ok(found) = job.reach(&start, Policy::FallToStable) {
                search.admit(&job.solver.system.state(found.q).on(&mesh, rod.length()));
            }
        }
        search.explore();

        let mut solutions: Vec<(Vec<f64>, Solution)> = Vec::new();
        let mut failure = Error::NoSolution("no equilibrium was found".to_owned());
        for found in std::mem::take(&mut search.found) {
            let mut job = Job::new(rod, mesh.clone(), options);
            match job
                .finish(found, Policy::StayOnBranch)
                .map_err(|error| job.real_cause(error))
            {
                Err(Error::Interrupted) => return Err(Error::Interrupted),
                // What does not survive refinement was made by the mesh.
                Err(error) => failure = error,
                Ok(solution) => {
                    let q = solution.state.on(&mesh, rod.length());
                    let is_same = |(other, known): &(Vec<f64>, Solution)| {
                        known.unstable_modes() == solution.unstable_modes()
                            && search.same(&q, other)
                    };
                    if !solutions.iter().any(is_same) {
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
            Err(search.job.real_cause(failure))
        } else {
            Ok(solutions)
        }
    }
}

struct Search<'a> {
    job: Job<'a>,
    found: Vec<Found>,
}

impl Search<'_> {
    fn same(&self, a: &[f64], b: &[f64]) -> bool {
        self.job.solver.system.metric.distance(a, b) <= SAME * self.job.solver.local_scale(a)
    }

    /// Polishes `q`, and keeps it if it is a new equilibrium.
    fn admit(&mut self, q: &[f64]) -> bool {
        let Some(found) = self.job.polish(q, 15) else {
            return false;
        };
        let is_known = self.found.iter().any(|other| {
            other.verdict.unstable == found.verdict.unstable && self.same(&found.q, &other.q)
        });
        let is_new = !is_known && self.found.len() < MOST_EQUILIBRIA;
        if is_new {
            self.found.push(found);
        }
        is_new
    }

    fn explore(&mut self) {
        self.job.solver.meter.announce("searching", None);
        let mut seeds: Vec<Vec<f64>> = self
            .job
            .rod
            .theory()
            .starts
            .iter()
            .map(|(name, _)| self.job.named_start(name))
            .collect();
        seeds.iter().for_each(|seed| self.descend_from(seed));
        seeds.push(self.job.solver.system.zero());
        seeds.iter().for_each(|seed| self.deflate_from(seed));

        let mut next = 0;
        while let Some(Found { q, verdict }) = self.found.get(next).cloned() {
            // Stable states lie on both sides of a saddle, and a saddle between stable states.
            if let Some(pair) = lowest_mode(&mut self.job.solver.system, &q) {
                for side in [0.1, -0.1] {
                    let pushed = plus_scaled(
                        &q,
                        self.job.solver.amplitude(&q, &pair.mode, side),
                        &pair.mode,
                    );
                    if verdict.unstable > 0 {
                        self.descend_from(&pushed)
                    } else {
                        self.deflate_from(&pushed)
                    }
                }
            }
            if verdict.unstable == 0 {
                let stable = self.found[..next]
                    .iter()
                    .filter(|other| other.verdict.unstable == 0)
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
        if let Ok(found) = self.job.solver.descend(start) {
            self.admit(&found.q);
        }
    }

    fn deflate_from(&mut self, start: &[f64]) {
        // Repulsion can throw the first steps off a state that Newton's method alone would find.
        self.admit(start);
        while self.found.len() < MOST_EQUILIBRIA
            && self.deflated_newton(start).is_some_and(|q| self.admit(&q))
        {}
    }

    /// Newton's method on the gradient times Π (1 + scale²/|q − known|²), which repels it from the
    /// known equilibria. That only changes the length of each step.
    fn deflated_newton(&mut self, start: &[f64]) -> Option<Vec<f64>> {
        let solver = &mut self.job.solver;
        let scale = self
            .found
            .iter()
            .map(|known| &known.q[..])
            .chain([start])
            .map(|q| solver.local_scale(q))
            .fold(0.0, f64::max);
        let (mut q, mut step) = (start.to_vec(), solver.system.zero());
        for _ in 0..MOST_ITERATIONS {
            solver.tick().ok()?;
            let system = &mut solver.system;
            system.linearise(&q, Some(&step));
            system.factor().ok()?;
            system.newton_step(&q, &mut step);
            let length = system.metric.norm(&step);
            if length <= SETTLED * scale {
                return Some(q);
            }
            let repulsion = self.found.iter().map(|known| {
                let away = minus(&q, &known.q);
                let square = system.metric.dot(&away, &away);
                2.0 * system.metric.dot(&away, &step) * scale * scale
                    / (square * (square + scale * scale))
            });
            let stretch = 1.0 / (1.0 + repulsion.sum::<f64>());
            let longest = system.metric.norm(&q).max(scale) / length;
            if !(stretch.is_finite() && longest.is_finite()) {
                return None;
            }
            step = scaled(stretch.clamp(-longest, longest), &step);
            q = plus_scaled(&q, 1.0, &step);
        }
        None
    }
}
