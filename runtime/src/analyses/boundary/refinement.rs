//! Bringing a point of a boundary to the tolerance.
//!
//! This is the [adaptive loop](crate::numerics::adaptivity) with the critical value as the controlled
//! quantity. The mesh must suit the critical mode as well as the state, which may be as plain as a
//! straight column's.

use super::events::{Cusp, locate};
use super::settings::SETTINGS;
use crate::math::vectors::plus_scaled;
use crate::numerics::adaptivity::{self, Refinable, Refined, SHARE_OF_CHANGE};
use crate::numerics::surface::parts;
use crate::solver::accuracy::{self, Assessment};
use crate::solver::critical_curve::{CriticalState, Curve};

struct Refinement<'a, 'b, 'c> {
    curve: &'a mut Curve<'b, 'c>,
    /// If the point is a cusp, it is located again on each mesh, and the tolerance applies to both λ and μ.
    cusp: Option<&'a Cusp>,
    /// The recovered error that the mesh is adapted to, before it is halved.
    target: &'a mut f64,
}

impl Refinement<'_, '_, '_> {
    /// The state that has been `moved` to the present mesh, or the cusp near it.
    fn located(&mut self, moved: Option<CriticalState>) -> Option<CriticalState> {
        let Some(cusp) = self.cusp else {
            return moved;
        };
        let near = self.curve.beside(&moved?.point, 0.0)?;
        locate(self.curve, cusp, &[near])
    }

    /// Each element's recovered error: that of the state as a share of its energy, and that of the
    /// mode as a share of the stiffness that it has lost.
    fn errors(&mut self, state: &CriticalState) -> Vec<f64> {
        let solver = self.curve.solver_at(state);
        let of_state = Assessment::of_mesh(&mut solver.system, &state.state()).errors;
        plus_scaled(
            &of_state,
            1.0 / state.typical_stiffness,
            &solver.errors_of_mode(&state.mode),
        )
    }
}

impl Refinable for Refinement<'_, '_, '_> {
    type Solution = CriticalState;
    type Failure = ();

    fn adapt(
        &mut self,
        state: &CriticalState,
        reduction: Option<f64>,
    ) -> Result<CriticalState, ()> {
        let errors = self.errors(state);
        let (recovered, solver) = (errors.iter().sum::<f64>(), self.curve.solver());
        let target = &mut *self.target;
        let mesh = if let Some(reduction) = reduction {
            *target = reduction * target.min(state.mesh.degree().gain() * recovered);
            solver.mesh_for(&state.state(), &errors, *target)
        } else if let Some(better) = solver.better_mesh(&state.state(), &errors, *target, 0) {
            better
        } else {
            return Ok(state.clone());
        };
        solver.check_size(2 * mesh.elements()).map_err(drop)?;
        let moved = self.curve.transfer(state, mesh, false);
        self.located(moved).ok_or(())
    }

    fn halve(&mut self, state: &CriticalState) -> Result<CriticalState, ()> {
        self.curve
            .solver()
            .check_size(2 * state.mesh.elements())
            .map_err(drop)?;
        let moved = self.curve.transfer(state, state.mesh.split(2), true);
        self.located(moved).ok_or(())
    }

    fn error(&mut self, coarse: &CriticalState, fine: &CriticalState) -> f64 {
        // The errors of the minimised and of the maximised fields can cancel in the change on halving, but not in this.
        let recovered: f64 = self.errors(fine).iter().sum();
        let [value, along] = fine.parameters();
        let changes = [
            value - coarse.parameters()[0],
            along - coarse.parameters()[1],
        ];
        let (extended, rates) = (&self.curve.system, parts(&fine.point.tangent).1);
        let size = extended.size_of(value);
        let change = match self.cusp {
            // The two meshes give the point at slightly different μ, so the curve's own slope is taken out.
            None => (changes[0] - rates[0] / rates[1] * changes[1]).abs() / size,
            Some(_) => f64::max(
                changes[0].abs() / size,
                changes[1].abs() / self.curve.scales.size_of(along),
            ),
        };
        let imperfection = if extended.surface.is_balanced {
            0.0
        } else {
            fine.imperfection[0]
        };
        f64::max(SHARE_OF_CHANGE * change, recovered)
            + imperfection
            + self.curve.settings.corrector.error_left()
    }
}

/// Refines a critical state to the `tolerance`, or as far as that helps. `None` if it is not found again on a finer mesh.
///
/// The `target` of the recovered error is handed from one point to the next. It falls where the tolerance is
/// missed, and rises again where that is met with ease.
pub(super) fn refine(
    curve: &mut Curve<'_, '_>,
    state: &CriticalState,
    cusp: Option<&Cusp>,
    tolerance: f64,
    target: &mut f64,
) -> Option<Refined<CriticalState>> {
    let settings = adaptivity::Settings {
        tolerance,
        // The error in a value can vanish by chance, so only a much finer mesh is sure to lower it.
        least_reduction: 0.1,
        stagnation: 1.0,
        ..adaptivity::Settings::DEFAULT
    };
    let mut refinement = Refinement {
        curve,
        cusp,
        target,
    };
    match adaptivity::refine(&mut refinement, state, &settings) {
        Ok(refined) => {
            if refined.error < SETTINGS.small_error * tolerance {
                *target = accuracy::SETTINGS
                    .coarsest
                    .min(SETTINGS.growth_of_target * *target);
            }
            Some(refined)
        }
        Err(unfinished) => unfinished.best.map(|best| *best),
    }
}
