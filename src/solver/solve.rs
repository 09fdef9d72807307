//! From a start to an equilibrium.

use std::time::Instant;

use super::homotopy::{Homotopy, Policy, rest_shape};
use super::newton::{Newton, Solver};
use super::options::most_elements;
use super::plus_scaled;
use super::refine::Found;
use crate::fem::{Mesh, Section};
use crate::solution::Effort;
use crate::{Case, Error, Number, Options, Result, SavedSolution, Solution, Start};

/// An equilibrium is near a start if their displacements differ by less than this share.
const NEAR: f64 = 0.35;
/// A fixed mesh with more elements than this gets its first guess from a coarser one.
const MOST_ELEMENTS_TO_SEARCH: usize = 128;
const ELEMENTS_PER_WIDTH: f64 = 5.0;
/// A state is localized if the energy density halfway along is below this share of the root's.
const LOCALIZED: f64 = 1e-3;

impl Case {
    /// The stable state reached by clamping gradually and then loading gradually.
    ///
    /// # Errors
    ///
    /// As for [`Case::solve_with`].
    pub fn solve(&self) -> Result<Solution> {
        self.solve_with(&Options::default())
    }

    /// The equilibrium that `options` asks for.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] if an option is beyond its limits, and [`Error::NoSolution`] if there is no
    /// equilibrium near the start, no stable state, or no mesh that meets the tolerance.
    pub fn solve_with(&self, options: &Options) -> Result<Solution> {
        options.check(self.model())?;
        let clock = Instant::now();
        let policy = if matches!(options.start, Start::Flat) {
            Policy::FallToStable
        } else {
            Policy::StayOnBranch
        };
        let fixed = options
            .elements
            .filter(|&count| count <= MOST_ELEMENTS_TO_SEARCH);
        let mut solver = Solver::new(
            self,
            fixed.map_or_else(
                || self.search_mesh(),
                |count| self.fixed_mesh(count, policy),
            ),
            0.0,
            options,
        );
        let found = match solver.reach(
            &options.start,
            if fixed.is_some() {
                policy
            } else {
                Policy::StayStable
            },
        ) {
            // A coarse mesh would misplace the snap, and could pin the fold that it sets moving.
            Err(_) if fixed.is_none() && policy == Policy::FallToStable => {
                solver.restart(self, self.snapping_mesh(), 0.0);
                solver.reach(&options.start, policy)
            }
            found => found,
        }?;
        solver.finish(found, policy, options, clock)
    }

    /// Resolves a fold anywhere along the strip.
    fn snapping_mesh(&self) -> Mesh {
        let everywhere = (ELEMENTS_PER_WIDTH * self.slenderness()).ceil() as usize;
        self.search_mesh()
            .split(2)
            .merged(&Mesh::ends().split(everywhere.clamp(1, most_elements(self.model()) / 16)))
    }

    /// Fine enough to tell the branches apart.
    pub(super) fn search_mesh(&self) -> Mesh {
        // A load can bend the whole length, and not only the layers at the ends.
        let elements = if self.is_loaded() { 64 } else { 32 };
        Mesh::graded(elements, self.slenderness(), true)
    }

    /// Only the state that clamping leads to can do without a layer at the tip.
    fn fixed_mesh(&self, elements: usize, policy: Policy) -> Mesh {
        let definition = self.definition();
        let tip_at_rest = policy == Policy::FallToStable
            && !self.is_loaded()
            && definition
                .rest
                .as_ref()
                .is_some_and(|rest| rest.representable)
            && definition
                .fields
                .iter()
                .all(|field| field.maximised || field.held[1] == [false; 2]);
        Mesh::graded(elements, self.slenderness(), !tip_at_rest)
    }
}

impl Solver {
    /// Takes an equilibrium of the search mesh to the mesh that `options` asks for.
    pub(super) fn finish(
        mut self,
        mut found: Found,
        policy: Policy,
        options: &Options,
        clock: Instant,
    ) -> Result<Solution> {
        let mut estimated_error = None;
        match options.elements {
            Some(count) if count == self.system.mesh().elements() => {}
            Some(count) => {
                found =
                    self.transfer(&found, self.system.case().fixed_mesh(count, policy), policy)?
            }
            None => {
                let (refined, error) = self.refine(found, policy, options.tolerance)?;
                (found, estimated_error) = (refined, Some(error));
            }
        }
        let effort = Effort {
            iterations: self.iterations,
            seconds: clock.elapsed().as_secs_f64(),
            estimated_error,
        };
        Ok(Solution::new(
            &self.system,
            found.q,
            found.unstable_modes,
            std::mem::take(&mut self.jumps),
            effort,
        ))
    }

    /// Starts without the load, and ends under all of it. `policy` is for the flat start: the others
    /// stay on their branch.
    pub(super) fn reach(&mut self, start: &Start, policy: Policy) -> Result<Found> {
        match start {
            Start::Flat => {
                let mut q = self.clamp(policy)?;
                if self.system.case().is_loaded() {
                    self.follow(Homotopy::Loading, policy, &mut q, 0)?;
                }
                Ok(Found {
                    q,
                    unstable_modes: 0,
                })
            }
            Start::Named(name) => self.reach_named(name),
            Start::Saved(saved) => self.reach_saved(saved),
        }
    }

    /// Newton's method from zero is trusted only if it goes straight to a stable state that leaves
    /// most of the strip at rest. It can also find a stable state that no gradual clamping reaches.
    fn clamp(&mut self, policy: Policy) -> Result<Vec<f64>> {
        let mut q = self.system.zero();
        let stable = self
            .newton(
                &mut q,
                Newton {
                    cautious: true,
                    ..Newton::up_to(12)
                },
            )
            .is_some_and(|result| result.unstable_modes == 0);
        let localized = stable
            && self.system.density(&q, 0.5).abs() <= LOCALIZED * self.system.density(&q, 0.0).abs();
        if localized {
            Ok(q)
        } else {
            self.clamp_gradually(policy)
        }
    }

    pub(super) fn clamp_gradually(&mut self, policy: Policy) -> Result<Vec<f64>> {
        let rest = self.system.case().definition().rest.as_ref();
        let start = rest.map_or_else(
            || self.system.zero(),
            |rest| rest_shape(self.system.case(), self.system.mesh(), rest, 1.0),
        );
        let mut q = start.clone();
        if self
            .newton(&mut q, Newton::up_to(10))
            .is_none_or(|result| result.unstable_modes > 0)
        {
            q = self.descend(&start).ok_or_else(|| {
                Error::NoSolution(
                    "the unloaded strip has no stable state; check that its end conditions hold every rigid motion"
                        .to_owned(),
                )
            })?;
        }
        if let Some(rest) = rest {
            self.follow(Homotopy::Clamping(rest), policy, &mut q, 0)?;
        }
        Ok(q)
    }

    /// One of the theory's starts on the present mesh, meeting the end conditions.
    pub(super) fn named_start(&self, name: &str) -> Vec<f64> {
        let case = self.system.case();
        let shape = case
            .definition()
            .starts
            .iter()
            .find(|(known, _)| *known == name)
            .map_or(&[][..], |(_, shape)| shape);
        self.held_to_zero(Section::new(case).project_configuration(
            self.system.mesh(),
            shape,
            case.values(),
        ))
    }

    fn held_to_zero(&self, mut q: Vec<f64>) -> Vec<f64> {
        self.system.held().for_each(|unknown| q[unknown] = 0.0);
        q
    }

    /// Newton's method from `start`, then descent, provided they stay near it.
    fn settle_near(&mut self, start: &[f64], what: &str) -> Result<Found> {
        let size = self.system.inertial_norm(start);
        let mut nearest = f64::INFINITY;
        for descend in [false, true] {
            let mut q = start.to_vec();
            let found = match descend {
                false => self.newton(&mut q, Newton::up_to(40)).map(|result| Found {
                    q,
                    unstable_modes: result.unstable_modes,
                }),
                true => self.descend(start).map(|q| Found {
                    q,
                    unstable_modes: 0,
                }),
            };
            let Some(found) = found else { continue };
            let distance = self
                .system
                .inertial_norm(&plus_scaled(&found.q, -1.0, start));
            if distance <= NEAR * size {
                return Ok(found);
            }
            nearest = nearest.min(distance / size);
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
        let (case, what) = (self.system.case().clone(), format!("the start `{name}`"));
        let start = self.named_start(name);
        self.system.set(&case, 1.0);
        let direct = self.settle_near(&start, &what);
        if direct.is_ok() || !case.is_loaded() {
            return direct;
        }
        // A load can carry the state far from the start without leaving its branch.
        self.system.set(&case, 0.0);
        let Ok(Found {
            mut q,
            unstable_modes,
        }) = self.settle_near(&start, &what)
        else {
            return direct;
        };
        let unstable_modes = self.follow(
            Homotopy::Loading,
            Policy::StayOnBranch,
            &mut q,
            unstable_modes,
        )?;
        Ok(Found { q, unstable_modes })
    }

    /// Recovers the saved equilibrium at its own parameters, and follows its branch to ours.
    fn reach_saved(&mut self, saved: &SavedSolution) -> Result<Found> {
        let (to, own_mesh) = (self.system.case().clone(), self.system.mesh().clone());
        let from = saved.case_like(&to)?;
        // The saved mesh resolves the saved state, wherever its layers are.
        let mesh = if saved.mesh().elements() <= 8 * MOST_ELEMENTS_TO_SEARCH {
            saved.mesh().merged(&own_mesh)
        } else {
            own_mesh.split(4)
        };
        self.restart(&from, mesh, 1.0);
        let start = self.held_to_zero(saved.project(&from, self.system.mesh()));
        let mut found = self.settle_near(&start, "the saved solution")?;
        if from.parameter_values() != to.parameter_values() {
            let homotopy = Homotopy::Parameters {
                from: &from,
                to: &to,
            };
            found.unstable_modes = self.follow(
                homotopy,
                Policy::StayOnBranch,
                &mut found.q,
                found.unstable_modes,
            )?;
        }
        Ok(found)
    }
}
