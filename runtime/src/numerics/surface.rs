//! The surface of equilibria R(u, λ, μ) = 0 near a singular point, and the nearest point on it.
//!
//! Take a force b that does work on the critical mode. The stiffness against it is g = 1/(b·K⁻¹b),
//! which is zero just where K is singular, and the mode is v = g K⁻¹b. The part along v is taken out
//! of Newton's correction and of the sensitivities to λ and μ, which leaves a, w₁ and w₂. The forces
//! along b that they leave unbalanced are F, f₁ and f₂. The linearised equations are then
//!
//! ```text
//! δu = a + ξ v + w₁ δλ + w₂ δμ,     F − g ξ + f₁ δλ + f₂ δμ = 0.
//! ```
//!
//! That is the Lyapunov–Schmidt reduction. Of these corrections the shortest is taken, as in the
//! Moore–Penrose corrector, so limit points in either parameter do no harm. See Govaerts, *Numerical
//! Methods for Bifurcations of Dynamical Equilibria*, chapters 2 and 4.

use super::equations::{Eigenproblem, Equations, Failure};
use super::phase_condition::PhaseCondition;
use super::point::split;
use super::scales::Scales;
use crate::math::gram_schmidt::orthogonalise;
use crate::math::vectors::{plus_scaled, scaled};

/// Derivatives are kept, as in the modified Newton's method, while each correction is below this share of the last.
const GOOD_CONTRACTION: f64 = 0.03;

/// Tells when derivatives that have been kept no longer serve.
#[derive(Default)]
pub(super) struct Contraction {
    /// The lengths of the last two corrections.
    lengths: Vec<f64>,
}

impl Contraction {
    pub(super) fn record(&mut self, length: f64) {
        self.lengths = self
            .lengths
            .last()
            .into_iter()
            .copied()
            .chain([length])
            .collect();
    }

    /// Whether the last corrections shrank slowly. If so they are forgotten, because new derivatives will be taken.
    pub(super) fn is_slow(&mut self) -> bool {
        let is_slow =
            matches!(self.lengths[..], [before, last] if last > GOOD_CONTRACTION * before);
        if is_slow {
            self.lengths.clear();
        }
        is_slow
    }
}

/// How the equations of a system `S` depend on two parameters, [λ, μ].
pub(crate) trait TwoParameters<S> {
    /// See [`super::equations::Family::set`].
    fn set(&self, system: &mut S, parameters: [f64; 2]) -> bool;

    /// The sensitivity to the parameter with the index `which`; see [`super::equations::Family::sensitivity`].
    /// It leaves the system as it finds it.
    fn sensitivity(
        &self,
        system: &mut S,
        u_and_correction: [&[f64]; 2],
        parameters: [f64; 2],
        which: usize,
        increment: f64,
    ) -> Option<Vec<f64>>;

    /// See [`super::equations::Family::large_amplitude`].
    fn large_amplitude(&self, _system: &mut S, _mode: &[f64]) -> f64 {
        1.0
    }
}

/// The u and the [λ, μ] of a vector x = (u, λ, μ).
pub(crate) fn parts(x: &[f64]) -> (&[f64], [f64; 2]) {
    let (y, second) = split(x);
    let (u, first) = split(y);
    (u, [first, second])
}

/// The vector x = (u, λ, μ).
pub(crate) fn joined(u: &[f64], parameters: [f64; 2]) -> Vec<f64> {
    [u, &parameters].concat()
}

/// What the last linearisation gave.
#[derive(Clone, Default)]
pub(crate) struct Reduced {
    x: Vec<f64>,
    /// The vector a.
    correction: Vec<f64>,
    /// The force b, the mode v and the stiffness g.
    pub condition: PhaseCondition,
    /// The force F.
    pub force: f64,
    /// The number of other modes that are unstable.
    pub unstable: usize,
}

/// The equations in x = (u, λ, μ). Lengths are measured in the scales of u, λ and μ, so x has the size one.
pub(crate) struct Surface<'a, S, P> {
    pub system: &'a mut S,
    pub problems: P,
    /// Whether F must vanish. If not, the surface has one more dimension: that of the amplitude ξ.
    pub is_balanced: bool,
    /// The scales of u and λ…
    pub scales: Scales,
    /// …and that of μ.
    pub second_scale: f64,
    /// The increments of λ and μ for finite differences.
    pub increments: [f64; 2],
    pub last: Reduced,
    /// An orthonormal basis of the tangent space. It is empty while it is out of date.
    pub(super) tangents: Vec<Vec<f64>>,
    /// A change of x that takes away a unit of F.
    pub(super) balancing: Vec<f64>,
    contraction: Contraction,
    /// The values that the system is set to, or NaN if that is not known.
    set_to: [f64; 2],
}

impl<'a, S: Eigenproblem, P: TwoParameters<S>> Surface<'a, S, P> {
    /// The scales, the increments and the border must be set before it is used.
    pub(super) fn new(system: &'a mut S, problems: P, is_balanced: bool, scales: Scales) -> Self {
        Self {
            system,
            problems,
            is_balanced,
            scales,
            second_scale: 1.0,
            increments: [0.0; 2],
            last: Reduced::default(),
            tangents: Vec::new(),
            balancing: Vec::new(),
            contraction: Contraction::default(),
            set_to: [f64::NAN; 2],
        }
    }

    /// Sets the system to [λ, μ]. Returns false if it is not defined there.
    pub(crate) fn set(&mut self, parameters: [f64; 2]) -> bool {
        let is_defined = parameters == self.set_to || self.problems.set(self.system, parameters);
        if is_defined {
            self.set_to = parameters;
        }
        is_defined
    }

    /// The direction (w, 1, 0) or (w, 0, 1) for the parameter `which`, and its force f.
    pub(super) fn rate(&mut self, which: usize) -> Result<(Vec<f64>, f64), Failure> {
        let (u, parameters) = parts(&self.last.x);
        let rate = self.problems.sensitivity(
            self.system,
            [u, &self.last.correction],
            parameters,
            which,
            self.increments[which],
        );
        let mut rate = rate.ok_or(Failure::OutOfRange)?;
        let force = self.last.condition.hold(&mut rate);
        Ok((
            joined(&rate, [0, 1].map(|index| f64::from(index == which))),
            force,
        ))
    }

    pub(super) fn find_tangents(&mut self) -> Result<(), Failure> {
        let along_mode = (
            joined(&self.last.condition.mode, [0.0; 2]),
            -self.last.condition.stiffness,
        );
        let mut directions = vec![along_mode, self.rate(0)?, self.rate(1)?];
        self.balancing = vec![0.0; self.last.x.len()];
        if self.is_balanced {
            // The direction that changes F most is the pivot, which eliminates F from the others.
            directions.sort_by(|a, b| {
                (a.1.abs() / self.norm(&a.0)).total_cmp(&(b.1.abs() / self.norm(&b.0)))
            });
            let (pivot, force) = directions.pop().expect("there are three");
            self.balancing = scaled(-1.0 / force, &pivot);
        }
        self.tangents.clear();
        for (direction, force) in directions {
            let normal = self.normal_part(plus_scaled(&direction, force, &self.balancing));
            self.tangents
                .push(scaled(1.0 / self.norm(&normal), &normal));
        }
        Ok(())
    }

    fn normal_part(&self, mut change: Vec<f64>) -> Vec<f64> {
        orthogonalise(&mut change, &self.tangents, |index, rest| {
            self.dot(&self.tangents[index], rest)
        });
        change
    }
}

impl<S: Eigenproblem, P: TwoParameters<S>> Equations for Surface<'_, S, P> {
    fn begin(&mut self) {
        self.contraction = Contraction::default();
    }

    fn linearise(&mut self, x: &[f64], last_correction: Option<&[f64]>) -> Result<usize, Failure> {
        let (u, parameters) = parts(x);
        if !self.set(parameters) {
            return Err(Failure::OutOfRange);
        }
        let negative = self
            .system
            .linearise(u, last_correction.map(|change| parts(change).0))?;
        let (mut response, mut correction) =
            (self.last.condition.border.clone(), vec![0.0; u.len()]);
        self.system.solve(&mut response);
        self.system.correction(u, &mut correction);
        self.last.condition.update(&response);
        self.last.unstable = self.last.condition.others_unstable(negative);
        self.last.force = self.last.condition.hold(&mut correction);
        (self.last.x, self.last.correction) = (x.to_vec(), correction);
        if self.contraction.is_slow() || self.tangents.is_empty() {
            self.find_tangents()?;
        }
        Ok(self.last.unstable)
    }

    fn correction(&mut self, _: &[f64], correction: &mut [f64]) {
        let change = plus_scaled(
            &joined(&self.last.correction, [0.0; 2]),
            self.last.force,
            &self.balancing,
        );
        correction.copy_from_slice(&self.normal_part(change));
        self.contraction.record(self.norm(correction));
    }

    fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        let (a, b) = (split(a), split(b));
        self.scales.dot(self.system, a.0, b.0)
            + (a.1 / self.second_scale) * (b.1 / self.second_scale)
    }

    fn size(&self, _: &[f64]) -> f64 {
        1.0
    }

    fn discard_negligible(&self, x: &mut [f64], _: f64) {
        let unknowns = x.len() - 2;
        self.system
            .discard_negligible(&mut x[..unknowns], self.scales.state);
    }
}
