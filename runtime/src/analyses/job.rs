//! From a start to an equilibrium, on the mesh that a search is made on.

use std::time::Instant;

use super::failures;
use super::meshes::degree;
use super::options::{Options, Start};
use super::saved::SavedSolution;
use super::solution::{Jump, Stage};
use crate::elements::mesh::Mesh;
use crate::elements::problem::Problem;
use crate::elements::projection::Projection;
use crate::error::{Error, Result};
use crate::model::rod::Rod;
use crate::number::Number;
use crate::numerics::homotopy::{Path, Policy};
use crate::numerics::newton::{Newton, Solver};
use crate::numerics::progress::Meter;
use crate::numerics::stability::{Found, Verdict};
use crate::numerics::vectors::minus;

/// A solve may take this many iterations, and more for a fold to travel each width. That is some
/// five times what the hardest known cases take.
const MOST_ITERATIONS: usize = 20_000;
const ITERATIONS_PER_WIDTH: f64 = 300.0;
/// An equilibrium is near a start if their displacements differ by less than this share.
const NEAR: f64 = 0.35;
/// A saved mesh with more elements than this is finer than a search needs.
const MOST_SAVED_ELEMENTS: usize = 1024;
/// A state is localized if the energy density halfway along is below this share of the root's.
const LOCALIZED: f64 = 1e-3;
/// Longer steps of the clamp can land on a stable state that gradual clamping does not reach.
const LONGEST_CLAMPING_STEP: f64 = 0.25;

/// One search for an equilibrium of a rod.
pub(super) struct Job<'a> {
    pub rod: &'a Rod,
    pub options: &'a Options,
    pub solver: Solver,
    pub jumps: Vec<Jump>,
    pub clock: Instant,
}

impl<'a> Job<'a> {
    /// The solver starts with the whole problem.
    pub(super) fn new(rod: &'a Rod, mesh: Mesh, options: &'a Options) -> Self {
        let clock = Instant::now();
        let limit =
            MOST_ITERATIONS.saturating_add((ITERATIONS_PER_WIDTH * rod.slenderness()) as usize);
        let solver = Solver::new(
            &Problem::whole(rod),
            mesh,
            options.newton_tolerance(),
            Meter::new(&options.watch, limit),
        );
        Self {
            rod,
            options,
            solver,
            jumps: Vec::new(),

            clock,
        }
    }

    /// The equilibrium of the whole problem. `policy` is for the flat start: the others stay on
    /// their branch.
    pub(super) fn reach(&mut self, start: &Start, policy: Policy) -> Result<Found> {
        match start {
            Start::Flat if self.rod.values.is_loaded() => {
                self.solver.system.set(&Problem::unloaded(self.rod));
                let clamped = self.clamp(policy)?;
                self.load(clamped, policy)
            }
            Start::Flat => self.clamp(policy),
            Start::Named(name) => self.reach_named(name),
            Start::Saved(saved) => self.reach_saved(saved),
        }
    }

    /// Newton's method from zero is trusted only if it goes straight to a stable state that leaves
    /// most of the strip at rest. It can also find a stable state that no gradual clamping reaches.
    fn clamp(&mut self, policy: Policy) -> Result<Found> {
        self.solver.meter.announce("clamping", None);
        // Only a clamp that presses the section flat has anything to do with the state zero.
        if self.rod.clamp().is_some_and(|[imposed, _]| imposed != 0.0) {
            return self.clamp_gradually(policy);
        }
        let mut q = self.solver.system.zero();
        let outcome = self.solver.newton(
            &mut q,
            Newton {
                cautious: true,
                ..Newton::up_to(12)
            },
        );
        if outcome.is_ok_and(|result| result.unstable_modes == 0) && self.is_localized(&q) {
            return Ok(Found {
                q,
                verdict: Verdict::STABLE,
            });
        }
        self.clamp_gradually(policy)
    }

    fn is_localized(&mut self, q: &[f64]) -> bool {
        let (system, length) = (&mut self.solver.system, self.rod.length());
        let state = system.state(q.to_vec());
        let [middle, root] = [0.5, 0.0].map(|xi| {
            let parts = system
                .functional
                .densities(xi * length, &state.jets(xi, length));
            system.functional.combine(&parts).abs()
        });
        middle <= LOCALIZED * root
    }

    pub(super) fn clamp_gradually(&mut self, policy: Policy) -> Result<Found> {
        let (rod, rest) = (self.rod, self.rod.theory().rest.as_ref());
        let closed_by = |clamping: f64| Problem {
            clamping,
            ..Problem::unloaded(rod)
        };
        self.solver.system.set(&closed_by(0.0));
        let start = rest.map_or_else(
            || self.solver.system.zero(),
            |rest| {
                Projection::rest(rod, rest, rod.p()[rest.curvature]).on(self.solver.system.mesh())
            },
        );
        let mut q = start.clone();
        let outcome = self.solver.newton(&mut q, Newton::up_to(10));
        let found = match outcome.map(|result| {
            self.solver
                .verdict(&q, result.unstable_modes, Verdict::STABLE)
        }) {
            Ok(verdict) if verdict.unstable == 0 => Found { q, verdict },
            _ => self.solver.descend(&start).map_err(|cause| {
                Error::NoSolution(format!(
                    "even without its loads, {}",
                    failures::no_minimum(cause)
                ))
            })?,
        };
        let mut conditions = rod
            .theory()
            .supports
            .iter()
            .flat_map(|support| support.conditions);
        if rest.is_none() && conditions.all(|condition| condition.right.is_none()) {
            return Ok(found);
        }
        let move_to = |solver: &mut Solver, t: f64| {
            solver.system.set(&closed_by(t));
            true
        };
        let path = Path {
            move_to: &move_to,
            longest_step: LONGEST_CLAMPING_STEP,
            activity: "clamping",
        };
        self.follow_stage(Stage::Clamping, &path, policy, found)
    }

    fn load(&mut self, unloaded: Found, policy: Policy) -> Result<Found> {
        let rod = self.rod;
        let move_to = |solver: &mut Solver, load: f64| {
            solver.system.set(&Problem {
                load,
                ..Problem::whole(rod)
            });
            true
        };
        self.follow_stage(
            Stage::Loading,
            &Path {
                move_to: &move_to,
                longest_step: 1.0,
                activity: "loading",
            },
            policy,
            unloaded,
        )
    }

    fn follow_stage(
        &mut self,
        stage: Stage,
        path: &Path<'_>,
        policy: Policy,
        mut found: Found,
    ) -> Result<Found> {
        match self.solver.follow(path, policy, &mut found) {
            Ok(falls) => {
                self.jumps.extend(falls.iter().map(|fall| Jump {
                    stage,
                    fraction: fall.t,
                    snapped: fall.snapped,
                }));
                Ok(found)
            }
            Err(lost) => Err(failures::lost(
                lost.cause,
                &format!("{:.4}% of the {}", Number(100.0 * lost.t), stage.noun()),
            )),
        }
    }

    /// Follows an equilibrium of `from` to the parameters of `to`.
    pub(super) fn follow_parameters(
        &mut self,
        [from, to]: [&Rod; 2],
        policy: Policy,
        mut found: Found,
    ) -> Result<Found> {
        let move_to = |solver: &mut Solver, t: f64| {
            from.towards(to, t)
                .map(|rod| solver.system.set(&Problem::whole(&rod)))
                .is_some()
        };
        let path = Path {
            move_to: &move_to,
            longest_step: 1.0,
            activity: "changing the parameters",
        };
        let Err(lost) = self.solver.follow(&path, policy, &mut found) else {
            return Ok(found);
        };
        let reached = from.towards(to, lost.t).unwrap_or_else(|| from.clone());
        let ends = from.values.parameters().iter().zip(to.values.parameters());
        let changed = reached
            .values
            .named()
            .zip(ends)
            .filter(|(_, (a, b))| a != b);
        let place: Vec<String> = changed
            .map(|((name, value), _)| format!("{name} = {:.5}", Number(value)))
            .collect();
        Err(failures::lost(
            lost.cause,
            &format!(
                "{}, on the way from the saved parameters to these",
                place.join(", ")
            ),
        ))
    }

    /// One of the theory's starts on the present mesh, meeting the end conditions.
    pub(super) fn named_start(&self, name: &str) -> Vec<f64> {
        let shape = self
            .rod
            .theory()
            .starts
            .iter()
            .find(|(known, _)| *known == name)
            .map_or(&[][..], |(_, shape)| shape);
        let mut q = Projection::new(self.rod, shape).on(self.solver.system.mesh());
        self.solver.system.impose(&mut q);
        q
    }

    /// How far `q` is from `start`, as a share of the start's displacement.
    pub(super) fn departure(&mut self, start: &[f64], q: &[f64]) -> f64 {
        match self.solver.system.inertial_norm(&minus(q, start)) {
            0.0 => 0.0,
            distance => distance / self.solver.system.inertial_norm(start),
        }
    }

    /// Newton's method from `start`, with the verdict on where it ends.
    pub(super) fn polish(&mut self, start: &[f64], most_iterations: usize) -> Option<Found> {
        let mut q = start.to_vec();
        let counted = self
            .solver
            .newton(&mut q, Newton::up_to(most_iterations))
            .ok()?
            .unstable_modes;
        Some(Found {
            verdict: self.solver.verdict(&q, counted, Verdict::STABLE),
            q,
        })
    }

    /// Newton's method from `start`, then descent, provided they stay near it.
    fn settle_near(&mut self, start: &[f64], what: &str) -> Result<Found> {
        self.solver.meter.announce("settling near the start", None);
        let mut nearest = f64::INFINITY;
        for descend in [false, true] {
            let found = if descend {
                self.solver.descend(start).ok()
            } else {
                self.polish(start, 40)
            };
            let Some(found) = found else { continue };
            let departure = self.departure(start, &found.q);
            if departure <= NEAR {
                return Ok(found);
            }
            nearest = nearest.min(departure);
        }
        let other = if nearest.is_finite() {
            format!(
                ": the nearest one found differs from it by {:.2}%",
                Number(100.0 * nearest)
            )
        } else {
            String::new()
        };
        Err(Error::NoSolution(format!(
            "no equilibrium was found near {what}{other}"
        )))
    }

    fn reach_named(&mut self, name: &str) -> Result<Found> {
        let (start, what) = (self.named_start(name), format!("the start `{name}`"));
        let direct = self.settle_near(&start, &what);
        if direct.is_ok() || !self.rod.values.is_loaded() {
            return direct;
        }
        // A load can carry the state far from the start without leaving its branch.
        self.solver.system.set(&Problem::unloaded(self.rod));
        let Ok(unloaded) = self.settle_near(&start, &what) else {
            return direct;
        };
        self.load(unloaded, Policy::StayOnBranch)
    }

    /// Recovers the saved equilibrium at its own parameters, and follows its branch to ours.
    fn reach_saved(&mut self, saved: &SavedSolution) -> Result<Found> {
        let (from, own) = (
            saved.rod_like(self.rod)?,
            self.solver.system.mesh().with_degree(degree(self.rod)),
        );
        // The saved mesh resolves the saved state, wherever its layers are.
        let saved_mesh = saved.state.mesh.with_degree(own.degree());
        let fits =
            saved_mesh.elements() <= MOST_SAVED_ELEMENTS.min(self.solver.most_elements() / 2);
        self.solver.restart(
            &Problem::whole(&from),
            if fits {
                saved_mesh.merged(&own)
            } else {
                own.split(4)
            },
        );
        let mut start = saved.project(&from, self.solver.system.mesh());
        self.solver.system.impose(&mut start);
        let found = self.settle_near(&start, "the saved solution")?;
        if from.values.parameters() == self.rod.values.parameters() {
            return Ok(found);
        }
        self.follow_parameters([&from, self.rod], Policy::StayOnBranch, found)
    }
}
