//! The search from one of the theory's named starts, or from a saved solution.

use super::{SETTINGS, Search};
use crate::elements::constraints::rigid_motions::RigidMotion;
use crate::elements::problem::Problem;
use crate::elements::section::projection::Projection;
use crate::error::{Error, Result};
use crate::number::Number;
use crate::numerics::equations::Equations;
use crate::results::saved::SavedSolution;
use crate::setup::initial_meshes::degree;
use crate::solver::load_path::{Policy, Reached};
use crate::solver::settle::Wanted;
use crate::solver::snap;

impl<'a> Search<'a> {
    /// One of the theory's starts on the present mesh, meeting the boundary conditions.
    pub(crate) fn named_start(&self, name: &str) -> Vec<f64> {
        let shape = self
            .rod
            .theory()
            .starts
            .iter()
            .find(|(known, _)| *known == name)
            .map_or(&[][..], |(_, shape)| shape);
        let mut u = Projection::new(&self.rod, shape).on(self.solver.system.mesh());
        self.solver.system.align_at_ties(&mut u);
        self.solver.system.impose_constraints(&mut u);
        u
    }

    /// The equilibrium near `start`, stable or not. `what` names the start in a message.
    fn settle_near(&mut self, start: &[f64], what: &str) -> Result<Reached> {
        self.solver
            .counter
            .announce("settling near the start", None);
        let wanted = Wanted {
            within: snap::SETTINGS.distant_from_rough_guess,
            ..Wanted::ANY
        };
        let mut other = String::new();
        if let Ok(equilibrium) = self.solver.settle(start, wanted, false) {
            let distance = self.solver.distance_from(start, &equilibrium.u);
            if distance <= wanted.within {
                return Ok(equilibrium.into());
            }
            other = format!(
                ": the nearest stable one differs from it by {:.2}%",
                Number(100.0 * distance)
            );
        }
        Err(Error::NoSolution(format!(
            "no equilibrium was found near {what}{other}"
        )))
    }

    pub(super) fn reach_named(&mut self, name: &str) -> Result<Reached> {
        let (start, what) = (self.named_start(name), format!("the start `{name}`"));
        let direct = self.settle_near(&start, &what);
        if direct.is_ok() || !self.rod.values.is_loaded() {
            return direct;
        }
        // A load can carry the state far from the start without leaving its branch.
        self.solver.system.set(&Problem::unloaded(&self.rod));
        let Ok(unloaded) = self.settle_near(&start, &what) else {
            return direct;
        };
        self.load(unloaded, Policy::StayOnBranch)
    }

    /// Recovers the saved equilibrium at its own parameters, and follows its branch to ours.
    pub(super) fn reach_saved(&mut self, saved: &SavedSolution) -> Result<Reached> {
        let (from, search_mesh) = (
            saved.rod_like(&self.rod)?,
            self.solver.system.mesh().with_degree(degree(&self.rod)),
        );
        // The saved mesh resolves the saved state, wherever its layers are.
        let saved_mesh = saved.state.mesh.with_degree(search_mesh.degree());
        let fits = saved_mesh.elements()
            <= SETTINGS
                .most_saved_elements
                .min(self.solver.most_elements() / 2);
        self.solver.system.restart(
            &Problem::whole(&from),
            if fits {
                saved_mesh.merged(&search_mesh)
            } else {
                search_mesh.split(4)
            },
        );
        let mut start = saved.project(&from, self.solver.system.mesh());
        // An anchor holds its degree of freedom at zero. So if that has moved, the loads resisted the motion.
        let (system, size) = (&self.solver.system, self.solver.norm(&start));
        let has_moved = |rigid: &&RigidMotion| {
            let motion = rigid.on(&from, system.mesh());
            (start[rigid.anchor] / motion[rigid.anchor]).abs() * system.energy_norm.norm(&motion)
                > SETTINGS.negligible_motion * size
        };
        self.rod.resisted = system
            .supports
            .free
            .iter()
            .filter(has_moved)
            .map(|motion| motion.name)
            .collect();
        let from = from.with_resisted(self.rod.resisted.clone());
        self.solver.system.set(&Problem::whole(&from));
        self.solver.system.impose_constraints(&mut start);
        let equilibrium = self.settle_near(&start, "the saved solution")?;
        if from.values.parameters() == self.rod.values.parameters() {
            return Ok(equilibrium);
        }
        self.follow_parameters(
            [&from, &self.rod.clone()],
            Policy::StayOnBranch,
            equilibrium,
        )
    }
}
