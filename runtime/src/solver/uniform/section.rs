//! The equilibrium of the cross-section of a uniform state.
//!
//! The curvature χ and the twist τ are among the unknowns, but are prescribed. So the energy's derivatives in
//! them are the moment and the torque. The rigid motions of the section are held, as those of a free strip are.

use nalgebra::{DMatrix, DVector, Dyn, SymmetricEigen};

use crate::elements::constraints::rigid_motions::free_motions;
use crate::elements::section::projection::Projection;
use crate::elements::uniform::energy::UniformEnergy;
use crate::math::vectors::{dot, minus};
use crate::model::declared::UniformState;
use crate::model::rod::Rod;
use crate::numerics::continuation::{self, Continuation};
use crate::numerics::equations::{Eigenproblem, Equations, Failure, Family};
use crate::numerics::newton;
use crate::numerics::path::{self, Limits, Verdict};
use crate::numerics::point::Point;
use crate::numerics::stability::{Equilibrium, Stability};
use crate::numerics::step_size::StepSize;
use crate::solver::progress::IterationCounter;

/// How the equilibrium of a section is found.
struct Settings {
    /// A flat strip has no scale of its own, so the energy of this curvature times the width stands in.
    slight_curvature: f64,
    /// Within this share of the state from the last linearisation, its Taylor series is good to round-off.
    taylor_radius: f64,
    /// No path in the twist or in the imbalance takes more steps than this.
    most_steps: usize,
    /// The QR method needs a few sweeps for each eigenvalue.
    most_sweeps: usize,
    /// Below this share of the reference energy, a quadrature from the straight state has less error than round-off has.
    slight_energy: f64,
    /// A force or an energy below this share of its natural size is the round-off of a zero.
    negligible: f64,
}

const SETTINGS: Settings = Settings {
    slight_curvature: 0.01,
    taylor_radius: 1e-8,
    most_steps: 2000,
    most_sweeps: 100,
    slight_energy: 1e-8,
    negligible: 1e-11,
};

/// What a path of the section changes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Control {
    Curvature = 0,
    Twist = 1,
    /// From 1 to 0, the prestress grows from nothing, and the forces that hold the section in its shape at rest fade.
    Imbalance = 2,
}

/// The law at one state. Each pair belongs to the curvature and to the twist.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Response {
    pub strains: [f64; 2],
    pub energy: f64,
    /// The moment and the torque.
    pub forces: [f64; 2],
    /// Their derivatives, with the section relaxed.
    pub stiffness: [[f64; 2]; 2],
    /// Whether the section itself is stable at this curvature and twist.
    pub is_section_stable: bool,
}

impl Response {
    /// The same, with the energy and the forces integrated from the `straight` state if it is very near that. Evaluated
    /// directly, they would be small differences of large terms, which are about the `reference` energy.
    ///
    /// With s for the strains, F for the forces and K for the stiffness, the trapezoidal rule and its first correction give
    /// F = F₀ + (K₀ + K)s/2 and W = W₀ + s·(F₀ + F)/2 + s·(K₀ − K)s/12.
    pub(crate) fn integrated_from(mut self, straight: &Self, reference: f64) -> Self {
        let strains = self.strains;
        let [before, after] =
            [straight.stiffness, self.stiffness].map(|rows| rows.map(|row| dot(&row, &strains)));
        let size: f64 = [0, 1]
            .map(|axis| (straight.stiffness[axis][axis] * strains[axis].powi(2)).abs())
            .iter()
            .sum();
        if size <= SETTINGS.slight_energy * reference {
            self.forces =
                [0, 1].map(|axis| straight.forces[axis] + 0.5 * (before[axis] + after[axis]));
            let work = 0.5 * (dot(&straight.forces, &strains) + dot(&self.forces, &strains));
            self.energy =
                straight.energy + work + (dot(&before, &strains) - dot(&after, &strains)) / 12.0;
        }
        self
    }

    /// The same, with zero for an energy or a force that is only the round-off of terms of about the `reference` energy.
    pub(crate) fn without_round_off(mut self, reference: f64) -> Self {
        for (axis, force) in self.forces.iter_mut().enumerate() {
            if force.abs()
                <= SETTINGS.negligible * (self.stiffness[axis][axis].abs() * reference).sqrt()
            {
                *force = 0.0;
            }
        }
        if self.energy.abs() <= SETTINGS.negligible * reference {
            self.energy = 0.0;
        }
        self
    }
}

/// The derivatives of the energy at `u`, and the eigenpairs of the scaled tangent stiffness of the free unknowns.
struct Linearisation {
    u: Vec<f64>,
    gradient: DVector<f64>,
    hessian: DMatrix<f64>,
    shift: f64,
    factors: SymmetricEigen<f64, Dyn>,
}

pub(crate) struct Section {
    pub rod: Rod,
    pub counter: IterationCounter,
    energy: UniformEnergy,
    /// The value of each [`Control`].
    controls: [f64; 3],
    /// The unknowns that are neither prescribed nor held.
    free: Vec<usize>,
    /// The energy without the prestress, if there is one.
    unstressed: Option<UniformEnergy>,
    /// The unknowns in the stress-free shape, and in the flat one.
    rest: Vec<f64>,
    flat: Vec<f64>,
    /// The forces that hold the section in its stress-free shape, without the prestress.
    holding_forces: DVector<f64>,
    /// Those and the forces of the prestress, at the last linearisation.
    imbalance: DVector<f64>,
    /// The root of each unknown's own stiffness at rest, which the norm weighs it with.
    weights: Vec<f64>,
    /// The energy per length that it takes to flatten the section, or that its prestress implies.
    pub reference_energy: f64,
    last: Option<Linearisation>,
}

impl Section {
    pub(crate) fn new(rod: &Rod, law: &'static UniformState, counter: IterationCounter) -> Self {
        let (fields, mut energy) = (rod.fields(), UniformEnergy::new(rod, law));
        let anchors = free_motions(rod, &[(0.0, &[])])
            .into_iter()
            .map(|motion| motion.anchor);
        // The rates fix the slopes already, so only the anchors of values are wanted.
        let held: Vec<usize> = anchors
            .filter(|dof| dof % 2 == 0)
            .map(|dof| dof / 2)
            .collect();
        let [rest, flat] = [1.0, 0.0].map(|share| {
            let shape = rod.theory().rest.map(|rest| {
                Projection::rest(rod, &rest, share * rod.p()[rest.curvature]).fields(0.0)
            });
            let mut u = shape.unwrap_or_default();
            u.resize(fields + law.constants, 0.0);
            held.iter().for_each(|&unknown| u[unknown] = 0.0);
            u
        });
        let without_prestress =
            || UniformEnergy::new(&rod.with_values(rod.values.partly_prestressed(0.0)), law);
        let mut unstressed = rod.values.is_prestressed().then(without_prestress);
        let (holding_forces, hessian) = unstressed
            .as_mut()
            .unwrap_or(&mut energy)
            .derivatives(&rest);
        let weights: Vec<f64> = hessian
            .diagonal()
            .iter()
            .map(|entry| entry.abs().sqrt())
            .collect();
        let slight = 0.5 * (weights[fields] * SETTINGS.slight_curvature / rod.width()).powi(2);
        let is_free =
            |unknown: &usize| !held.contains(unknown) && !(fields..fields + 2).contains(unknown);
        Self {
            rod: rod.clone(),
            counter,
            controls: [0.0; 3],
            free: (0..rest.len()).filter(is_free).collect(),
            reference_energy: slight
                + rod.energy_of_unfolding()
                + energy.value(&flat).abs().max(energy.value(&rest).abs()),
            energy,
            unstressed,
            rest,
            flat,
            imbalance: holding_forces.clone(),
            holding_forces,
            weights,
            last: None,
        }
    }

    /// The straight and untwisted state, which the section reaches from its stress-free shape.
    pub(crate) fn straight(&mut self) -> Option<Equilibrium> {
        let start = Equilibrium {
            u: self.rest.clone(),
            stability: Stability::STABLE,
        };
        let straight = self.follow(Control::Imbalance, [1.0, 0.0], &start)?;
        // A thermal energy is zero in the flat shape and at rest, so only this shows how much it takes to flatten the section.
        let flattening = self.energy.value(&self.flat) - self.energy.value(&straight.u);
        self.reference_energy = self.reference_energy.max(flattening);
        Some(straight)
    }

    /// The curvature and the twist among the unknowns `u`.
    pub(crate) fn strains(&self, u: &[f64]) -> [f64; 2] {
        [u[self.rod.fields()], u[self.rod.fields() + 1]]
    }

    /// Prescribes the curvature and the twist that `u` has.
    pub(crate) fn hold_as_in(&mut self, u: &[f64]) {
        let [curvature, twist] = self.strains(u);
        self.controls = [curvature, twist, 0.0];
    }

    /// The equilibrium near `guess` that has its curvature and its twist.
    pub(crate) fn relax(&mut self, mut guess: Vec<f64>) -> Option<Equilibrium> {
        self.hold_as_in(&guess);
        let outcome = newton::solve(self, &mut guess, None, &newton::Settings::DEFAULT).ok()?;
        Some(Equilibrium {
            u: guess,
            stability: Stability::from_pivots(outcome.unstable_modes),
        })
    }

    /// Takes an equilibrium through an `interval` of one control. `None` if the section snaps on the way.
    pub(crate) fn follow(
        &mut self,
        control: Control,
        interval: [f64; 2],
        start: &Equilibrium,
    ) -> Option<Equilibrium> {
        self.hold_as_in(&start.u);
        let (mut settings, length) = (
            continuation::Settings::LOAD_CONTROL,
            (interval[1] - interval[0]).abs(),
        );
        settings.step.longest = length;
        let mut branch = Continuation::new(self, control, interval, settings);
        let first = branch.point_at(start, interval[0])?;
        if length == 0.0 {
            return Some(first.equilibrium());
        }
        let visit = |_: &mut _, _: &Point, next: Point, _: &StepSize| {
            if next.parameter() == interval[1] {
                Verdict::Stop(next.equilibrium())
            } else {
                Verdict::GoOn(next)
            }
        };
        let size = StepSize::new(length, settings.step);
        path::follow(
            &mut branch,
            first,
            size,
            Limits::steps(SETTINGS.most_steps),
            visit,
        )
        .ok()
    }

    /// The law at the equilibrium `u`.
    pub(crate) fn response(&mut self, u: &[f64]) -> Option<Response> {
        let is_near = |last: &Linearisation| {
            last.shift == 0.0 && self.distance(&last.u, u) <= SETTINGS.taylor_radius * self.size(u)
        };
        if !self.last.as_ref().is_some_and(is_near) {
            self.count_below(u, 0.0).ok()?;
        }
        let (first, last) = (self.rod.fields(), self.last());
        let rates = [Control::Curvature, Control::Twist].map(|control| self.rate(control));
        let change = |row: usize, direction: &[f64]| {
            dot(last.hessian.column(first + row).as_slice(), direction)
        };
        let forces = [0, 1].map(|row| {
            let force = last.gradient[first + row] + change(row, &minus(u, &last.u));
            let is_round_off =
                force.abs() <= f64::EPSILON * self.weights[first + row] * self.size(u);
            if is_round_off { 0.0 } else { force }
        });
        Some(Response {
            strains: self.strains(u),
            forces,
            stiffness: [0, 1].map(|row| rates.each_ref().map(|rate| change(row, rate))),
            is_section_stable: self.unstable_modes() == Ok(0),
            energy: self.energy.value(u),
        })
    }

    fn last(&self) -> &Linearisation {
        self.last.as_ref().expect("it was linearised")
    }

    fn is_maximised(&self, unknown: usize) -> bool {
        unknown < self.rod.fields() && self.rod.is_maximised(unknown)
    }

    /// Each maximised unknown brings one negative eigenvalue, also in a stable state.
    fn unstable_modes(&self) -> Result<usize, Failure> {
        let negative = self
            .last()
            .factors
            .eigenvalues
            .iter()
            .filter(|eigenvalue| **eigenvalue < 0.0);
        let maximised = self
            .free
            .iter()
            .filter(|&&unknown| self.is_maximised(unknown));
        negative
            .count()
            .checked_sub(maximised.count())
            .ok_or(Failure::NotConcave)
    }

    /// The displacements that `forces` cause, with the curvature and the twist held.
    fn displacements(&self, forces: &[f64]) -> Vec<f64> {
        let SymmetricEigen {
            eigenvectors,
            eigenvalues,
        } = &self.last().factors;
        let scaled = DVector::from_iterator(
            self.free.len(),
            self.free
                .iter()
                .map(|&unknown| forces[unknown] / self.weights[unknown]),
        );
        let solved = eigenvectors * eigenvectors.tr_mul(&scaled).component_div(eigenvalues);
        let mut displacements = vec![0.0; forces.len()];
        for (&unknown, value) in self.free.iter().zip(solved.iter()) {
            displacements[unknown] = value / self.weights[unknown];
        }
        displacements
    }

    /// The derivative of the equilibrium in one control, from the last linearisation.
    fn rate(&self, control: Control) -> Vec<f64> {
        if control == Control::Imbalance {
            return self.displacements(self.imbalance.as_slice());
        }
        let prescribed = self.rod.fields() + control as usize;
        let mut rate = self.displacements((-self.last().hessian.column(prescribed)).as_slice());
        rate[prescribed] = 1.0;
        rate
    }
}

impl Family<Section> for Control {
    fn set(&self, section: &mut Section, parameter: f64) -> bool {
        section.controls[*self as usize] = parameter;
        true
    }

    fn sensitivity(
        &self,
        section: &mut Section,
        _: [&[f64]; 2],
        _: f64,
        _: f64,
    ) -> Option<Vec<f64>> {
        Some(section.rate(*self))
    }
}

impl Equations for Section {
    fn linearise(&mut self, u: &[f64], _: Option<&[f64]>) -> Result<usize, Failure> {
        self.counter.count(self.rod.fields(), 1);
        if self.counter.halt.is_some() {
            return Err(Failure::Stopped);
        }
        self.count_below(u, 0.0)
    }

    fn correction(&mut self, u: &[f64], correction: &mut [f64]) {
        let (first, last) = (self.rod.fields(), self.last());
        let gaps = [0, 1].map(|axis| self.controls[axis] - u[first + axis]);
        let mut forces =
            &self.imbalance * self.controls[Control::Imbalance as usize] - &last.gradient;
        for (axis, gap) in gaps.into_iter().enumerate() {
            forces -= last.hessian.column(first + axis) * gap;
        }
        correction.copy_from_slice(&self.displacements(forces.as_slice()));
        correction[first..first + 2].copy_from_slice(&gaps);
    }

    fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        let terms = self.weights.iter().zip(a).zip(b);
        terms.map(|((weight, a), b)| weight * a * weight * b).sum()
    }

    fn size(&self, u: &[f64]) -> f64 {
        self.norm(u).max(self.reference_energy.sqrt())
    }
}

/// The mass of a minimised unknown is its own stiffness, so the eigenvalues have no units.
impl Eigenproblem for Section {
    fn count_below(&mut self, u: &[f64], shift: f64) -> Result<usize, Failure> {
        let (gradient, mut hessian) = self.energy.derivatives(u);
        let missing = self.controls[Control::Imbalance as usize];
        if let Some(unstressed) = self.unstressed.as_mut().filter(|_| missing != 0.0) {
            let (forces, stiffness) = unstressed.derivatives(u);
            self.imbalance = &gradient - forces + &self.holding_forces;
            hessian += (stiffness - &hessian) * missing;
        }
        let count = self.free.len();
        let scaled = DMatrix::from_fn(count, count, |row, column| {
            let (row, column) = (self.free[row], self.free[column]);
            let mass = f64::from(row == column && !self.is_maximised(row));
            hessian[(row, column)] / self.weights[row] / self.weights[column] - shift * mass
        });
        if !scaled.iter().all(|entry| entry.is_finite()) {
            return Err(Failure::Singular);
        }
        let factors = match count {
            0 => SymmetricEigen {
                eigenvectors: scaled,
                eigenvalues: DVector::zeros(0),
            },
            _ => scaled
                .try_symmetric_eigen(f64::EPSILON, SETTINGS.most_sweeps * count)
                .ok_or(Failure::Singular)?,
        };
        self.last = Some(Linearisation {
            u: u.to_vec(),
            gradient,
            hessian,
            shift,
            factors,
        });
        self.unstable_modes()
    }

    fn solve(&mut self, vector: &mut [f64]) {
        vector.copy_from_slice(&self.displacements(vector));
    }

    fn mass_times(&mut self, vector: &[f64]) -> Vec<f64> {
        let force = |(unknown, entry): (usize, &f64)| {
            f64::from(!self.is_maximised(unknown)) * self.weights[unknown].powi(2) * entry
        };
        vector.iter().enumerate().map(force).collect()
    }

    fn typical_forces(&self) -> Vec<f64> {
        self.weights.clone()
    }
}
