//! A search for all equilibria, by deflation (Farrell, Birkisson and Funke, 2015) and descent.

use super::common::options::{Options, Start};
use super::common::search::Search;
use super::law::surface::uniform_state;
use crate::elements::uniform::strip::whole_strip;
use crate::error::{Error, Result};
use crate::math::vectors::{between, plus_scaled};
use crate::numerics::deflation::Deflated;
use crate::numerics::newton;
use crate::numerics::stability::Equilibrium;
use crate::results::solution::Solution;
use crate::setup::case::Case;
use crate::setup::initial_meshes::search_mesh;
use crate::solver::load_path::Policy;
use crate::solver::progress::IterationCounter;
use crate::solver::settle::Wanted;
use crate::solver::uniform::curve::{Curve, Landmark};
use crate::solver::uniform::section::{Control, Section};

/// How equilibria are searched for.
struct Settings {
    /// The search stops at this many.
    most_equilibria: usize,
    /// Deflated iterations wander for long before they settle, and their corrections may grow meanwhile.
    deflated_newton: newton::Settings,
    /// A strip that turns by less than this over its length, in radians, is the straight one.
    least_turn: f64,
}

const SETTINGS: Settings = Settings {
    most_equilibria: 16,
    deflated_newton: newton::Settings {
        most_iterations: 50,
        tolerance: 1e-5,
        longest_correction: 1.0,
        divergence: f64::INFINITY,
        noise: 0.0,
        ..newton::Settings::DEFAULT
    },
    least_turn: 1e-2,
};

impl Case {
    /// The distinct equilibria that a search finds, stable and unstable, lowest energy first.
    /// **The search is not exhaustive.** The start in `options` is tried besides the theory's own,
    /// and besides the coils and helices that the section's [law](Self::law) allows.
    ///
    /// # Errors
    ///
    /// If an option is beyond its limits, or no equilibrium is found at all.
    pub fn equilibria(&self, options: &Options) -> Result<Vec<Solution>> {
        let rod = &options.apply(self)?.rod;
        let mesh = search_mesh(rod);
        let mut exploration = Exploration {
            search: Search::new(rod, mesh.clone(), options),
            found: Vec::new(),
        };
        exploration.search.check()?;
        let named = self
            .model()
            .starts()
            .into_iter()
            .map(|name| Start::Named(name.to_owned()));
        let given = Some(options.start.clone()).filter(|start| matches!(start, Start::Saved(_)));
        for start in [Start::Flat].into_iter().chain(named).chain(given) {
            let mut search = Search::new(rod, mesh.clone(), options);
            search.adapts_mesh = false;
            if let Ok(found) = search.reach(&start, Policy::SnapToStable) {
                exploration.admit(
                    &search
                        .solver
                        .system
                        .state(found.equilibrium.u)
                        .on(&mesh, rod.length()),
                );
            }
        }
        exploration.explore();

        let mut solutions: Vec<(Vec<f64>, Solution)> = Vec::new();
        let mut failure = Error::NoSolution("no equilibrium was found".to_owned());
        for found in std::mem::take(&mut exploration.found) {
            let mut search = Search::new(rod, mesh.clone(), options);
            match search
                .finish(found.into(), Policy::StayOnBranch)
                .map_err(|error| search.real_cause(error))
            {
                Err(Error::Interrupted) => return Err(Error::Interrupted),
                // An equilibrium that does not survive refinement was an artefact of the mesh.
                Err(error) => failure = error,
                Ok(solution) => {
                    let u = solution.state.on(&mesh, rod.length());
                    let is_same = |(other, known): &(Vec<f64>, Solution)| {
                        known.unstable_modes() == solution.unstable_modes()
                            && exploration.search.solver.is_same_state(&u, other)
                    };
                    if !solutions.iter().any(is_same) {
                        solutions.push((u, solution));
                    }
                }
            }
        }
        let mut solutions: Vec<Solution> = solutions
            .into_iter()
            .map(|(_, solution)| solution)
            .collect();
        solutions.sort_by(|a, b| a.energy().total_cmp(&b.energy()));
        solutions
            .iter_mut()
            .try_for_each(|solution| solution.add_sensitivities(options, None))?;
        if solutions.is_empty() {
            Err(exploration.search.real_cause(failure))
        } else {
            Ok(solutions)
        }
    }
}

/// The strip in each uniform state that is bent or twisted, needs no load for that, and is stable in that sense.
fn coils_and_helices(search: &Search<'_>) -> Vec<Vec<f64>> {
    let (rod, system) = (&search.rod, &search.solver.system);
    let Ok(law) = uniform_state(rod) else {
        return Vec::new();
    };
    let mut section = Section::new(rod, law, IterationCounter::unlimited());
    let Some(straight) = section.straight() else {
        return Vec::new();
    };
    let mut strips = Vec::new();
    let twist = rod.ansatz.can_twist(rod.theory()).then_some(Control::Twist);
    for control in [Control::Curvature].into_iter().chain(twist) {
        let curve = Curve::new(&mut section, control, &straight, [0.0; 2]);
        for sample in curve.iter().flat_map(|curve| &curve.samples) {
            let is_bent = sample.strain().abs() * rod.length() > SETTINGS.least_turn;
            if sample.landmark == Some(Landmark::Zero) && sample.stiffness() > 0.0 && is_bent {
                let mut u = whole_strip(rod, law, sample.point.state(), system.mesh());
                system.impose_constraints(&mut u);
                strips.push(u);
            }
        }
    }
    strips
}

struct Exploration<'a> {
    search: Search<'a>,
    found: Vec<Equilibrium>,
}

impl Exploration<'_> {
    /// Runs Newton's method from `u`, and keeps the result if it is a new equilibrium.
    fn admit(&mut self, u: &[f64]) -> bool {
        let Some(found) = self.search.solver.equilibrium_from(u, Wanted::ANY) else {
            return false;
        };
        let is_known = self.found.iter().any(|other| {
            other.stability.unstable == found.stability.unstable
                && self.search.solver.is_same_state(&found.u, &other.u)
        });
        let is_new = !is_known && self.found.len() < SETTINGS.most_equilibria;
        if is_new {
            self.found.push(found);
        }
        is_new
    }

    fn explore(&mut self) {
        self.search.solver.counter.announce("searching", None);
        let mut seeds: Vec<Vec<f64>> = self
            .search
            .rod
            .theory()
            .starts
            .iter()
            .map(|(name, _)| self.search.named_start(name))
            .collect();
        seeds.iter().for_each(|seed| self.descend_from(seed));
        for coil in coils_and_helices(&self.search) {
            // The state nearby may be a saddle, which descent would leave.
            self.admit(&coil);
            self.descend_from(&coil);
        }
        seeds.push(self.search.solver.system.zero());
        seeds.iter().for_each(|seed| self.deflate_from(seed));

        let mut next = 0;
        while let Some(Equilibrium { u, stability }) = self.found.get(next).cloned() {
            // Stable states lie on both sides of a saddle, and a saddle between stable states.
            let lowest = self.search.solver.lowest_modes(&u, 1, None);
            if let Some(pair) = lowest.and_then(|mut pairs| pairs.pop()) {
                for side in [0.1, -0.1] {
                    let pushed = plus_scaled(
                        &u,
                        self.search.solver.amplitude(&u, &pair.mode, side),
                        &pair.mode,
                    );
                    if stability.unstable > 0 {
                        self.descend_from(&pushed)
                    } else {
                        self.deflate_from(&pushed)
                    }
                }
            }
            if stability.unstable == 0 {
                let earlier = self.found[..next]
                    .iter()
                    .filter(|other| other.stability.unstable == 0);
                let stable: Vec<Vec<f64>> = earlier.map(|other| other.u.clone()).collect();
                for other in &stable {
                    if let Some(saddle) =
                        self.search.solver.saddle_between(&self.found[next], other)
                    {
                        self.admit(&saddle);
                    }
                }
                let blends: Vec<_> = stable
                    .iter()
                    .chain(&seeds)
                    .flat_map(|other| [0.5, 0.25, 0.75].map(|share| between(&u, other, share)))
                    .collect();
                blends.iter().for_each(|blend| self.deflate_from(blend));
            }
            next += 1;
        }
    }

    fn descend_from(&mut self, start: &[f64]) {
        if let Ok(found) = self.search.solver.descend(start, false) {
            self.admit(&found.u);
        }
    }

    fn deflate_from(&mut self, start: &[f64]) {
        // Deflation can push the first iterations away from a state that the plain method would
        // find.
        self.admit(start);
        while self.found.len() < SETTINGS.most_equilibria
            && self.deflated_newton(start).is_some_and(|u| self.admit(&u))
        {}
    }

    /// Newton's method from `start`, with the known equilibria deflated. It stops once it is near
    /// enough to a solution for the plain method to take over.
    fn deflated_newton(&mut self, start: &[f64]) -> Option<Vec<f64>> {
        let solver = &mut self.search.solver;
        let known: Vec<&[f64]> = self.found.iter().map(|found| &found.u[..]).collect();
        let scales = known.iter().chain([&start]).map(|u| solver.local_scale(u));
        let mut deflated = Deflated {
            radius: scales.fold(0.0, f64::max),
            equations: solver,
            known: &known,
        };
        let mut u = start.to_vec();
        newton::solve(&mut deflated, &mut u, None, &SETTINGS.deflated_newton).ok()?;
        Some(u)
    }
}
