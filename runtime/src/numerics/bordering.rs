//! The equilibrium equations, bordered by the arclength constraint.
//!
//! The unknown is x = (u, λ), and each correction δx must lie in a plane with the normal n:
//!
//! ```text
//! K δu + ∂R/∂λ δλ = −R,     n·δx = 0.
//! ```
//!
//! One factorisation of K solves this. With a = (−K⁻¹R, 0) and the tangent t = (du/dλ, 1),
//!
//! ```text
//! δx = a − t (n·a)/(n·t).
//! ```
//!
//! This is Keller's bordering algorithm; see Crisfield, volume 1, section 9.3. For n = (0, 1) the
//! parameter is fixed, and it is the plain Newton's method.
//!
//! A *soft mode* is held by a [phase condition](super::phase_condition), and let go whenever the other equations have
//! converged. If it is neutral and its force is zero within its error, it is *free*, and stays held.

use super::equations::{Equations, Failure, Family};
use super::phase_condition::PhaseCondition;
use super::point::{join, split};
use super::scales::Scales;
use super::stability::StabilityTest;
use crate::math::vectors::{accumulate, minus, plus_scaled, scaled};

pub(super) struct Settings {
    /// A mode lies along the branch if the cosine of its angle with the normal n is above this. It is then never held.
    pub along_the_branch: f64,
    /// The error of the other equations is divided by a soft eigenvalue, both in the mode's correction and in the tangent.
    /// It may put the mode's force and stiffness off by this share…
    error_of_mode: f64,
    /// …and turn the tangent by this angle.
    error_of_tangent: f64,
    /// Once their correction is this share of the state, more iterations would improve neither.
    converged: f64,
    /// The tangent has settled if the last iteration turned it by less than this angle.
    settled: f64,
    /// A soft mode is not let go for less than this share of the state. That would hardly change any result, but would
    /// spoil its eigenvalue until the next iteration.
    least_modal_correction: f64,
    /// Nor is it let go for a force that round-off could cause: this share of the error in its stiffness, times the state.
    noise_in_force: f64,
}

pub(super) const SETTINGS: Settings = Settings {
    along_the_branch: 0.5,
    error_of_mode: 0.1,
    error_of_tangent: 1e-3,
    converged: 3e-10,
    settled: 0.05,
    least_modal_correction: 1e-5,
    noise_in_force: 1e-3,
};

/// The plane that a corrector stays in.
#[derive(Clone, Copy)]
pub(crate) enum Plane<'a> {
    /// The plane with this normal, which points in the direction of travel.
    NormalTo(&'a [f64]),
    /// The parameter is fixed. The sign of this number is its direction of travel.
    FixedParameter(f64),
}

pub(super) struct Bordered<'a, S, F> {
    pub system: &'a mut S,
    pub family: &'a F,
    /// The value that the system is set to, or NaN if that is not known.
    pub set_to: &'a mut f64,
    pub interval: [f64; 2],
    pub scales: Scales,
    pub plane: Plane<'a>,
    /// The direction of travel, if it is known.
    pub travel: Option<&'a [f64]>,
    /// The size that an error is relative to if the state is smaller.
    pub least_size: f64,
    /// Whether a soft mode is still to be looked for, and that mode once it is found.
    pub expects_soft_mode: bool,
    pub soft: Option<SoftMode>,
    pub last: Linearisation,
}

/// What the last linearisation gave.
#[derive(Default)]
pub(super) struct Linearisation {
    x: Vec<f64>,
    /// The vector a.
    correction: Vec<f64>,
    /// The vector t, once it has been needed.
    tangent: Option<Vec<f64>>,
    /// The vector t of the linearisation before.
    tangent_before: Option<Vec<f64>>,
}

/// A mode that is held, as it was at the last linearisation.
pub(super) struct SoftMode {
    /// Its border does unit work on the mode, so its stiffness is about the eigenvalue.
    pub condition: PhaseCondition,
    /// The error in the eigenvalue from round-off and from the mesh.
    error: f64,
    /// The length of the correction with the mode held.
    distance_left: f64,
    /// Its ratio to the one before, or one if that is less.
    contraction: f64,
    /// The further error in the eigenvalue, because the state is still that far from the equilibrium.
    newton_error: f64,
    /// The force that holds the mode, or zero once it has been let go.
    force: f64,
    /// Whether that force and the eigenvalue are known well enough to let the mode go.
    is_settled: bool,
    is_free: bool,
}

impl SoftMode {
    pub(super) fn is_neutral(&self) -> bool {
        self.condition.stiffness.abs() <= self.error + self.newton_error
    }

    /// A `change` of x, without its part along the mode.
    fn held(&self, change: &[f64]) -> Vec<f64> {
        let mut held = change.to_vec();
        self.condition.hold(&mut held[..change.len() - 1]);
        held
    }
}

impl<S: StabilityTest, F: Family<S>> Bordered<'_, S, F> {
    /// The tangent at the last linearisation, pointing in the direction of travel. It has the same
    /// factorisation as the count of unstable modes, so at a limit point both change together.
    pub(super) fn oriented_tangent(&mut self) -> Option<Vec<f64>> {
        let mut tangent = self.last.tangent.take().or_else(|| self.tangent())?;
        if let Some(soft) = self.soft.as_ref().filter(|soft| soft.is_free) {
            tangent = soft.held(&tangent);
            // Any amount of a free mode gives a tangent. This is the one that keeps the direction of travel.
            if let Some(travel) = self.travel {
                let rest = soft.held(travel);
                let scale = self.dot(&rest, &tangent) / self.dot(&rest, &rest);
                accumulate(&mut tangent, scale, &minus(travel, &rest));
            }
        }
        let direction = match self.plane {
            Plane::NormalTo(normal) => self.dot(normal, &tangent),
            Plane::FixedParameter(direction) => direction,
        };
        Some(scaled(direction.signum(), &tangent))
    }

    fn tangent(&mut self) -> Option<Vec<f64>> {
        let (u, parameter) = split(&self.last.x);
        let increment = self.scales.increment(parameter, self.interval);
        *self.set_to = f64::NAN;
        let rate = self.family.sensitivity(
            self.system,
            [u, split(&self.last.correction).0],
            parameter,
            increment,
        )?;
        Some(join(&rate, 1.0))
    }

    /// Whether `mode` is the direction of the branch itself, as it is near a limit point.
    pub(super) fn is_along_branch(&self, mode: &[f64]) -> bool {
        let Plane::NormalTo(normal) = self.plane else {
            return false;
        };
        let mode = join(mode, 0.0);
        self.dot(&mode, normal).abs()
            > SETTINGS.along_the_branch * self.norm(&mode) * self.norm(normal)
    }

    /// Brings the soft mode up to date with the last linearisation, at `u`, where Newton's method gives this `correction`.
    fn update_soft_mode(&mut self, u: &[f64], correction: &[f64]) {
        if std::mem::take(&mut self.expects_soft_mode) {
            let softest = self.system.softest();
            self.soft = softest
                .filter(|(pair, _)| !self.is_along_branch(&pair.mode))
                .map(|(pair, border)| SoftMode {
                    error: self.system.error_of(&pair.mode),
                    condition: PhaseCondition::new(border),
                    distance_left: 0.0,
                    contraction: 1.0,
                    newton_error: 0.0,
                    force: 0.0,
                    is_settled: false,
                    is_free: false,
                });
        }
        let Some(soft) = &mut self.soft else { return };
        let (stiffness_before, distance_before) = (soft.condition.stiffness, soft.distance_left);
        soft.condition
            .update(&self.system.response_to(&soft.condition.border));
        let mut held = correction.to_vec();
        let force_before = std::mem::replace(&mut soft.force, soft.condition.hold(&mut held));
        soft.distance_left = self.system.norm(&held);
        soft.contraction = f64::min(1.0, soft.distance_left / distance_before);
        // The eigenvalue changes in proportion to the state, so its last change gives the next. Twice that is a bound.
        let error_of_stiffness =
            2.0 * (soft.condition.stiffness - stiffness_before).abs() * soft.contraction;
        if soft.contraction < 1.0 {
            soft.newton_error = error_of_stiffness;
        }
        // A force is uncertain by the error in the stiffness times the amplitude of the state.
        let amplitude = self.system.norm(u) / self.system.norm(&soft.condition.mode);
        soft.is_free = soft.is_neutral() && soft.force.abs() <= soft.error * amplitude;

        // The linearisation allows for the held correction, so the error in the force goes as the square of that.
        let error_of_force = 2.0 * (soft.force - force_before).abs() * soft.contraction.powi(2);
        let stiffness = soft.condition.stiffness.abs();
        let least_force = SETTINGS.least_modal_correction * amplitude * stiffness;
        soft.is_settled = error_of_stiffness <= SETTINGS.error_of_mode * stiffness
            && error_of_force <= SETTINGS.error_of_mode * soft.force.abs().max(least_force);
    }

    /// The angle by which the last iteration turned the tangent, if the corrector needs tangents.
    fn last_turn(&self) -> Option<f64> {
        let (now, before) = (
            self.last.tangent.as_ref()?,
            self.last.tangent_before.as_ref()?,
        );
        let along = self.dot(now, before) / self.dot(before, before);
        Some(self.norm(&plus_scaled(now, -along, before)) / self.norm(now))
    }

    /// The correction δx for the vectors a and t.
    fn in_plane(&self, correction: &[f64], tangent: Option<&[f64]>) -> Vec<f64> {
        match (self.plane, tangent) {
            (Plane::NormalTo(normal), Some(tangent)) => plus_scaled(
                correction,
                -self.dot(normal, correction) / self.dot(normal, tangent),
                tangent,
            ),
            _ => correction.to_vec(),
        }
    }
}

impl<S: StabilityTest, F: Family<S>> Equations for Bordered<'_, S, F> {
    fn begin(&mut self) {
        self.system.begin();
    }

    fn linearise(&mut self, x: &[f64], last_correction: Option<&[f64]>) -> Result<usize, Failure> {
        let (u, parameter) = split(x);
        if parameter != *self.set_to && !self.family.set(self.system, parameter) {
            return Err(Failure::OutOfRange);
        }
        *self.set_to = parameter;
        let unstable = self
            .system
            .linearise(u, last_correction.map(|change| split(change).0))?;
        let mut correction = vec![0.0; u.len()];
        self.system.correction(u, &mut correction);
        self.update_soft_mode(u, &correction);
        (self.last.x, self.last.correction) = (x.to_vec(), join(&correction, 0.0));
        if let Plane::NormalTo(_) = self.plane {
            let tangent = self.tangent().ok_or(Failure::OutOfRange)?;
            self.last.tangent_before = self.last.tangent.replace(tangent);
        }
        Ok(unstable)
    }

    fn correction(&mut self, x: &[f64], correction: &mut [f64]) {
        let (plain, tangent) = (&self.last.correction, self.last.tangent.as_deref());
        let mut chosen = self.in_plane(plain, tangent);
        let mut is_let_go = false;
        if let Some(soft) = &self.soft {
            let held = self.in_plane(
                &soft.held(plain),
                tangent.map(|tangent| soft.held(tangent)).as_deref(),
            );
            let [held_correction, modal_correction] =
                [&held, &minus(&chosen, &held)].map(|change| self.norm(change) / self.size(x));
            let noise = SETTINGS.noise_in_force * soft.error / soft.condition.stiffness.abs();
            is_let_go = !soft.is_free
                && (soft.is_settled || held_correction <= SETTINGS.converged)
                && modal_correction > SETTINGS.least_modal_correction.max(noise);
            if !is_let_go {
                chosen = held;
            }
        }
        if let Some(soft) = self.soft.as_mut().filter(|_| is_let_go) {
            soft.force = 0.0;
        }
        correction.copy_from_slice(&chosen);
    }

    fn holds_a_mode(&self) -> bool {
        self.soft.is_some()
    }

    /// A small move along a fairly soft mode stretches a membrane. The correction that undoes this is tiny, but the
    /// tangent before it can be far off.
    fn largest_last_correction(&self) -> Option<f64> {
        let turn = self.last_turn().unwrap_or(0.0);
        let is_settled = match &self.soft {
            Some(soft) => soft.is_settled && turn * soft.contraction <= SETTINGS.error_of_tangent,
            None => turn <= SETTINGS.settled,
        };
        (!is_settled).then_some(SETTINGS.converged)
    }

    fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        self.scales.dot(self.system, a, b)
    }

    fn size(&self, x: &[f64]) -> f64 {
        f64::max(
            self.system.size(split(x).0) / self.scales.state,
            self.least_size,
        )
    }

    fn discard_negligible(&self, x: &mut [f64], size: f64) {
        let state = x.len() - 1;
        // Where the branch passes through the state zero, Newton's method leaves only round-off.
        if self.least_size > 0.0 && self.system.norm(&x[..state]) < f64::EPSILON * self.scales.state
        {
            x[..state].fill(0.0);
        }
        self.system
            .discard_negligible(&mut x[..state], size * self.scales.state);
    }
}
