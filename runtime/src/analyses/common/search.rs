//! The search for one equilibrium: from a start, by gradual clamping, prestressing and loading.
//!
//! It works on a mesh that is just fine enough to tell the branches apart. Refinement comes afterwards.

mod starts;

use std::time::Instant;

use super::messages;
use super::options::{Options, Start};
use crate::elements::mesh::nodes::Mesh;
use crate::elements::problem::Problem;
use crate::elements::section::projection::Projection;
use crate::elements::system::System;
use crate::error::{Error, Result};
use crate::model::rod::Rod;
use crate::number::Number;
use crate::numerics::equations::Equations;
use crate::numerics::newton;
use crate::numerics::stability::{Equilibrium, Stability};
use crate::results::solution::{Jump, Solution, Stage};
use crate::setup::checks;
use crate::solver::Solver;
use crate::solver::family::Problems;
use crate::solver::load_path::{LoadPath, Policy, Reached};
use crate::solver::progress::IterationCounter;
use crate::solver::settle::Wanted;

/// How a state is searched for.
struct Settings {
    /// A solve may take this many iterations, which is some five times what the hardest known cases take…
    most_iterations: usize,
    /// …and this many more for a localized fold to travel each width.
    iterations_per_width: f64,
    /// A saved mesh with more elements than this is finer than a search needs.
    most_saved_elements: usize,
    /// A state is localized if the energy density halfway along is below this share of the root's.
    localized_density: f64,
    /// A rigid motion that is less than this share of a saved state is round-off.
    negligible_motion: f64,
    /// So is a change of the state by this share as the clamps close.
    negligible_change: f64,
    /// Longer steps of the clamp or of the prestress can land on a stable state that gradual clamping does not reach.
    longest_clamping_step: f64,
    /// This share of the loads shows which rigid motions they resist, before the strip can buckle.
    small_load: f64,
    /// The prestress starts from this share, and not from none, if it is all that makes the strip stiff.
    small_prestress: f64,
}

const SETTINGS: Settings = Settings {
    most_iterations: 20_000,
    iterations_per_width: 300.0,
    most_saved_elements: 1024,
    localized_density: 1e-3,
    negligible_motion: 1e-9,
    negligible_change: 1e-12,
    longest_clamping_step: 0.25,
    small_load: 1e-3,
    small_prestress: 1e-4,
};

/// One search for an equilibrium of a rod.
pub(crate) struct Search<'a> {
    pub rod: Rod,
    pub options: &'a Options,
    pub solver: Solver,
    /// Whether the mesh follows the state on its way.
    pub adapts_mesh: bool,
    pub jumps: Vec<Jump>,
    pub clock: Instant,
}

impl<'a> Search<'a> {
    /// Starts a search on `mesh`, with the solver set to the clamped and loaded rod.
    pub(crate) fn new(rod: &Rod, mesh: Mesh, options: &'a Options) -> Self {
        let clock = Instant::now();
        let limit = SETTINGS
            .most_iterations
            .saturating_add((SETTINGS.iterations_per_width * rod.slenderness()) as usize);
        let solver = Solver::new(
            System::new(&Problem::whole(rod), mesh),
            options.mesh_tolerance(),
            IterationCounter::new(&options.watch, limit),
        );
        Self {
            rod: rod.clone(),
            options,
            solver,
            adapts_mesh: options.elements.is_none(),
            jumps: Vec::new(),
            clock,
        }
    }

    /// Starts a search on a mesh as fine as that of the solution `near`, and returns its state on that mesh too.
    pub(crate) fn near(near: &Solution, rod: &Rod, options: &'a Options) -> (Self, Vec<f64>) {
        let mesh = near
            .coarse_state()
            .mesh
            .with_stations(&rod.values.stations().spans);
        let state = near.state.on(&mesh, rod.length());
        (Self::new(rod, mesh, options), state)
    }

    /// The equilibrium of the clamped and loaded rod that `start` leads to. `policy` applies to the
    /// flat start; the others stay on their branch.
    pub(crate) fn reach(&mut self, start: &Start, policy: Policy) -> Result<Reached> {
        match start {
            Start::Flat if self.rod.values.is_loaded() => {
                self.solver.system.set(&Problem::unloaded(&self.rod));
                let clamped = self.clamp_and_prestress(policy)?;
                self.load(clamped, policy)
            }
            Start::Flat => self.clamp_and_prestress(policy),
            Start::Named(name) => self.reach_named(name),
            Start::Saved(saved) => self.reach_saved(saved),
        }
    }

    /// The state without loads. The strip is clamped first, and then its prestress grows from zero.
    fn clamp_and_prestress(&mut self, policy: Policy) -> Result<Reached> {
        if !self.rod.values.is_prestressed() {
            return self.clamp(policy);
        }
        let rod = self.rod.clone();
        let with_share = |share: f64| {
            if share == 1.0 {
                rod.clone()
            } else {
                rod.with_values(rod.values.partly_prestressed(share))
            }
        };
        let system = &mut self.solver.system;
        system.set(&Problem::unloaded(&with_share(0.0)));
        let is_stiff = system.factorise(&system.zero(), None, 0.0).is_ok();
        let start = if is_stiff {
            0.0
        } else {
            SETTINGS.small_prestress
        };
        self.rod = with_share(start);
        self.solver.system.set(&Problem::unloaded(&self.rod));
        let clamped = self.clamp(policy);
        self.rod = rod.clone();
        let path = LoadPath {
            problems: Problems(&|share| Some(Problem::unloaded(&with_share(share)))),
            longest_step: SETTINGS.longest_clamping_step,
            adapts_mesh: self.adapts_mesh,
            activity: "prestressing",
        };
        self.follow_stage(Stage::Prestressing, &path, start, policy, clamped?)
    }

    /// The clamped state without loads. Newton's method from zero is tried first, because it is
    /// quick. But it can find a stable state that no gradual clamping reaches. So it is trusted
    /// only if it goes straight to a stable state that leaves most of the strip at rest.
    fn clamp(&mut self, policy: Policy) -> Result<Reached> {
        self.solver.counter.announce("clamping", None);
        // The state zero is flat, so it is a good guess only for a clamp that presses the section
        // flat.
        if self.rod.clamp().is_some_and(|[imposed, _]| imposed != 0.0) {
            return self.clamp_gradually(policy);
        }
        let mut u = self.solver.system.zero();
        let cautious = newton::Settings {
            must_stay_stable: true,
            must_contract: true,
            ..self.solver.settings().from_guess
        };
        let outcome = newton::solve(&mut self.solver, &mut u, None, &cautious);
        if outcome.is_ok_and(|result| result.unstable_modes == 0) && self.is_localized(&u) {
            return Ok(Reached::from(Equilibrium {
                u,
                stability: Stability::STABLE,
            }));
        }
        self.clamp_gradually(policy)
    }

    /// Whether the strip is nearly at rest halfway along.
    fn is_localized(&mut self, u: &[f64]) -> bool {
        let (system, length) = (&mut self.solver.system, self.rod.length());
        let state = system.state(u.to_vec());
        let [middle, root] = [0.5, 0.0].map(|xi| {
            let parts = system
                .functional
                .densities(xi * length, &state.jets(xi, length));
            system.functional.combine(&parts).abs()
        });
        middle <= SETTINGS.localized_density * root
    }

    /// Starts from the stress-free shape, and closes the clamps in steps.
    pub(crate) fn clamp_gradually(&mut self, policy: Policy) -> Result<Reached> {
        let (rod, rest) = (&self.rod.clone(), self.rod.theory().rest.as_ref());
        let closed_by = |clamping: f64| Problem {
            clamping,
            ..Problem::unloaded(rod)
        };
        self.solver.system.set(&closed_by(0.0));
        let mut start = rest.map_or_else(
            || self.solver.system.zero(),
            |rest| {
                Projection::rest(rod, rest, rod.p()[rest.curvature]).on(self.solver.system.mesh())
            },
        );
        self.solver.system.align_at_ties(&mut start);
        let any_stable = Wanted {
            may_be_unstable: false,
            ..Wanted::ANY
        };
        let equilibrium = self
            .solver
            .settle(&start, any_stable, self.adapts_mesh)
            .map_err(|cause| {
                Error::NoSolution(format!(
                    "even without its loads, {}",
                    messages::no_minimum(cause)
                ))
            })?;
        // Clamps that keep the shape have nothing to press.
        self.solver.system.set(&closed_by(1.0));
        let mut clamped = equilibrium.u.clone();
        self.solver.system.impose_constraints(&mut clamped);
        let change = self.solver.distance(&clamped, &equilibrium.u);
        if change <= SETTINGS.negligible_change * self.solver.size(&clamped) {
            return Ok(Reached::from(Equilibrium {
                u: clamped,
                ..equilibrium
            }));
        }
        let path = LoadPath {
            problems: Problems(&|t| Some(closed_by(t))),
            longest_step: SETTINGS.longest_clamping_step,
            adapts_mesh: self.adapts_mesh,
            activity: "clamping",
        };
        self.follow_stage(Stage::Clamping, &path, 0.0, policy, equilibrium.into())
    }

    /// Raises the load factor from zero to one.
    fn load(&mut self, mut strip: Reached, policy: Policy) -> Result<Reached> {
        let mut start = 0.0;
        if !self.solver.system.supports.free.is_empty() {
            self.solver.system.set(&Problem {
                load: SETTINGS.small_load,
                ..Problem::whole(&self.rod)
            });
            if let Some(loaded) = self
                .solver
                .equilibrium_from(&strip.equilibrium.u, Wanted::ANY)
            {
                let released = self.release_resisted_motions(loaded)?;
                if !self.rod.resisted.is_empty() {
                    (strip.equilibrium, start) = (released, SETTINGS.small_load);
                }
            }
            checks::check_balance(&mut self.solver.system, None)?;
        }
        let (rod, policy) = (
            self.rod.clone(),
            self.policy_for(&strip.equilibrium, policy),
        );
        let path = LoadPath {
            problems: Problems(&|load| {
                Some(Problem {
                    load,
                    ..Problem::whole(&rod)
                })
            }),
            adapts_mesh: self.adapts_mesh,
            longest_step: 1.0 / rod.steps_to_prescribe() as f64,
            activity: "loading",
        };
        self.follow_stage(Stage::Loading, &path, start, policy, strip)
    }

    /// Lets go of the anchors of the rigid motions that the present loads resist or drive, and returns
    /// the equilibrium without them.
    pub(crate) fn release_resisted_motions(
        &mut self,
        mut equilibrium: Equilibrium,
    ) -> Result<Equilibrium> {
        loop {
            let names = self.solver.resisted_motions(&equilibrium.u);
            if names.is_empty() {
                return Ok(equilibrium);
            }
            self.rod.resisted.extend(&names);
            self.solver.system.set(&Problem {
                rod: self.rod.clone(),
                ..self.solver.system.problem().clone()
            });
            equilibrium = self
                .solver
                .settle(&equilibrium.u, Wanted::ANY, false)
                .map_err(|cause| {
                    Error::NoSolution(format!(
                        "no support holds the rigid motion `{}`, and {}",
                        names.join("` or `"),
                        messages::no_minimum(cause)
                    ))
                })?;
        }
    }

    /// A strip that the loads would topple has no stable state nearby. It stays on its branch, and is
    /// reported as unstable.
    pub(crate) fn policy_for(&self, equilibrium: &Equilibrium, policy: Policy) -> Policy {
        if !self.rod.resisted.is_empty() && equilibrium.stability.unstable > 0 {
            Policy::StayOnBranch
        } else {
            policy
        }
    }

    fn follow_stage(
        &mut self,
        stage: Stage,
        path: &LoadPath<'_>,
        start: f64,
        policy: Policy,
        mut strip: Reached,
    ) -> Result<Reached> {
        match self.solver.follow(path, start, policy, &mut strip) {
            Ok(instabilities) => {
                self.jumps
                    .extend(instabilities.iter().map(|instability| Jump {
                        stage,
                        fraction: instability.t,
                        snapped: instability.snapped,
                    }));
                Ok(strip)
            }
            Err(failure) => Err(messages::path_failure(
                failure.cause,
                &format!("{:.4}% of the {}", Number(100.0 * failure.t), stage.noun()),
            )),
        }
    }

    /// Follows an equilibrium of `from` to the parameters of `to`.
    pub(crate) fn follow_parameters(
        &mut self,
        [from, to]: [&Rod; 2],
        policy: Policy,
        mut strip: Reached,
    ) -> Result<Reached> {
        let path = LoadPath {
            problems: Problems(&|t| Some(Problem::whole(&from.towards(to, t)?))),
            adapts_mesh: self.adapts_mesh,
            longest_step: 1.0 / from.steps_towards(to) as f64,
            activity: "changing the parameters",
        };
        let Err(failure) = self.solver.follow(&path, 0.0, policy, &mut strip) else {
            return Ok(strip);
        };
        let reached = from.towards(to, failure.t).unwrap_or_else(|| from.clone());
        let ends = from.values.parameters().iter().zip(to.values.parameters());
        let changed = reached
            .values
            .named()
            .zip(ends)
            .filter(|(_, (a, b))| a != b);
        let place: Vec<String> = changed
            .map(|((name, value), _)| format!("{name} = {:.5}", Number(value)))
            .collect();
        Err(messages::path_failure(
            failure.cause,
            &format!(
                "{}, on the way from the earlier parameters to these",
                place.join(", ")
            ),
        ))
    }
}
