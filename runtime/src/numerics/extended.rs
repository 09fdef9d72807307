//! The minimally extended system, whose solutions are the critical points of R(u, λ, μ) = 0.
//!
//! Its unknown is y = (u, λ) and its parameter is μ, so [continuation](super::continuation) follows
//! a curve of critical points as it does any branch. Each iteration goes to the nearest point of the
//! [surface of equilibria](super::surface), and then along that surface towards
//!
//! ```text
//! a limit point:        g = 0
//! a bifurcation point:  g = 0,   f₁ = 0
//! ```
//!
//! At a bifurcation point F is not asked to vanish. It does so by itself as long as the symmetry
//! lasts, and otherwise it measures the imperfection. That is Moore's system. The derivatives of g
//! and f₁ are finite differences. See Govaerts, chapters 4 and 7, and Seydel, section 5.4.

use nalgebra::{DMatrix, DVector};

use super::equations::{Eigenproblem, Equations, Failure, Family};
use super::newton;
use super::point::{join, split};
use super::scales::Scales;
use super::stability::StabilityTest;
use super::surface::{Contraction, Reduced, Surface, TwoParameters, parts};
use crate::math::vectors::{accumulate, dot, minus, plus_scaled, scaled};

/// How the extended system is differentiated, and kept regular.
struct Settings {
    /// The length of the steps for the derivatives of g and f₁.
    increment: f64,
    /// A solve with a tangent stiffness that is singular to round-off has no digits left. So the solution
    /// keeps this many tolerances away from the critical point, which is then [extrapolated](Extended::to_critical_point).
    offset: f64,
    /// It keeps at least this far away, however tight the tolerance.
    least_offset: f64,
    /// Where λ passes through zero, its size is taken as this share of the way to the first critical point.
    least_size: f64,
}

const SETTINGS: Settings = Settings {
    increment: 1e-5,
    offset: 10.0,
    least_offset: 1e-8,
    least_size: 0.01,
};

/// A point of the surface, or the difference of two.
#[derive(Clone, Default)]
struct Sample {
    x: Vec<f64>,
    /// g, and for a bifurcation point f₁.
    equations: Vec<f64>,
    force: f64,
}

/// The derivatives at one point. They are as good on a finer mesh, where they would cost more.
#[derive(Clone)]
pub(crate) struct Derivatives {
    tangents: Vec<Vec<f64>>,
    balancing: Vec<f64>,
    differences: Vec<Sample>,
}

impl Derivatives {
    /// The same in other unknowns, if `interpolated` can give each change of x in those.
    pub(crate) fn interpolated(
        &self,
        interpolated: impl Fn(&[f64]) -> Option<Vec<f64>>,
    ) -> Option<Self> {
        let mut moved = self.clone();
        let differences = moved
            .differences
            .iter_mut()
            .map(|difference| &mut difference.x);
        for change in differences
            .chain(&mut moved.tangents)
            .chain([&mut moved.balancing])
        {
            *change = interpolated(change)?;
        }
        Some(moved)
    }
}

pub(crate) struct Extended<'a, S, P> {
    /// It is balanced for limit points, and not for bifurcation points.
    pub surface: Surface<'a, S, P>,
    /// The reduction at the last linearisation.
    pub reduced: Reduced,
    settings: newton::Settings,
    /// A value of λ on the side where the equations are surely defined.
    inside: f64,
    second: f64,
    /// The amplitude at which the critical mode is as large as the state.
    amplitude: f64,
    here: Sample,
    /// A finite difference along each tangent of the surface. There are none while they are out of date.
    differences: Vec<Sample>,
    /// Whether the derivatives were given for the next run of Newton's method.
    are_given: bool,
    contraction: Contraction,
}

impl<'a, S: Eigenproblem, P: TwoParameters<S>> Extended<'a, S, P> {
    /// The system for a limit point or a bifurcation point. It was met at the second of two `values` of λ, on the way
    /// from the first. The system needs [scales](Self::rescale) and a [mode](Self::set_mode) before it is used.
    pub(crate) fn new(
        system: &'a mut S,
        problems: P,
        is_limit_point: bool,
        values: [f64; 2],
        settings: &newton::Settings,
    ) -> Self {
        let scales = Scales::of_state_alone([0.0, SETTINGS.least_size * (values[1] - values[0])]);
        Self {
            surface: Surface::new(system, problems, is_limit_point, scales),
            reduced: Reduced::default(),
            // g comes from the iterate before the last, so that too must meet the tolerance.
            settings: newton::Settings {
                largest_last_correction: settings.tolerance,
                largest_only_correction: settings.largest_only_correction.min(settings.tolerance),
                ..*settings
            },
            inside: values[0],
            second: f64::NAN,
            amplitude: 1.0,
            here: Sample::default(),
            differences: Vec::new(),
            are_given: false,
            contraction: Contraction::default(),
        }
    }

    /// Takes the scales from the point `x`, which the system is set to, and which has this `mode`. Those of μ are
    /// given, for its `interval`.
    pub(crate) fn rescale(
        &mut self,
        x: &[f64],
        mode: &[f64],
        of_second: &Scales,
        interval: [f64; 2],
    ) {
        let (surface, (u, [first, second])) = (&mut self.surface, parts(x));
        let unbounded = [self.inside, f64::INFINITY.copysign(self.inside - first)];
        surface
            .scales
            .follow(surface.system.size(u), first, unbounded);
        if surface.scales.largest_state == 0.0 {
            let unit = scaled(
                1.0 / dot(&surface.system.mass_times(mode), mode).sqrt(),
                mode,
            );
            surface.scales.state = surface.problems.large_amplitude(surface.system, &unit)
                * surface.system.norm(&unit);
        }
        surface.second_scale = of_second.parameter.min((interval[1] - interval[0]).abs());
        surface.increments = [
            surface.scales.increment(first, unbounded),
            of_second.increment(second, interval),
        ];
    }

    /// Takes the elastic force of a nearby critical `mode` as the border b. Its inertial force would bend a long strip far
    /// more than it drives a localized mode.
    pub(crate) fn set_mode(&mut self, mode: &[f64]) {
        let surface = &mut self.surface;
        let force = surface.system.stiffness_times(mode);
        let size = dot(&force, mode).sqrt();
        surface.last.condition.border = scaled(1.0 / size, &force);
        self.amplitude = surface.scales.state * size / surface.system.norm(mode);
    }

    pub(crate) fn derivatives(&self) -> Derivatives {
        Derivatives {
            tangents: self.surface.tangents.clone(),
            balancing: self.surface.balancing.clone(),
            differences: self.differences.clone(),
        }
    }

    /// Starts the next run of Newton's method with these `derivatives`.
    pub(crate) fn reuse(&mut self, derivatives: Derivatives) {
        self.are_given = true;
        (self.surface.tangents, self.surface.balancing) =
            (derivatives.tangents, derivatives.balancing);
        self.differences = derivatives.differences;
    }

    /// The change from the last solution to the critical point at the same μ.
    pub(crate) fn to_critical_point(&self) -> Vec<f64> {
        let mut wanted = vec![0.0; self.here.equations.len()];
        wanted[0] = -self.offset();
        self.change(&wanted, 0.0).x
    }

    /// The size of λ that the tolerance is relative to, where it has the given `value`.
    pub(crate) fn size_of(&self, value: f64) -> f64 {
        value.abs().max(self.surface.scales.typical_parameter)
    }

    /// The length of the gradient of g, which is its change as the state changes wholly.
    pub(crate) fn typical_stiffness(&self) -> f64 {
        let changes = self.differences.iter();
        changes.fold(0.0, |sum, difference| difference.equations[0].hypot(sum)) / SETTINGS.increment
    }

    /// The value of g at the solution.
    fn offset(&self) -> f64 {
        f64::max(
            SETTINGS.offset * self.settings.tolerance,
            SETTINGS.least_offset,
        ) * self.typical_stiffness()
    }

    /// The force F, and its derivative in μ along the curve, as shares of a force that would change the state wholly.
    pub(crate) fn imperfection(&self) -> [f64; 2] {
        let rate = self
            .change(&vec![0.0; self.here.equations.len()], 1.0)
            .force;
        [self.here.force, rate]
            .map(|force| force.abs() / (self.typical_stiffness() * self.amplitude))
    }

    /// The point of the surface that is nearest to `x`, which was reached by the step `predictor`.
    fn sample(&mut self, mut x: Vec<f64>, predictor: Option<&[f64]>) -> Result<Sample, Failure> {
        newton::solve(&mut self.surface, &mut x, predictor, &self.settings)?;
        let mut equations = vec![self.surface.last.condition.stiffness];
        if !self.surface.is_balanced {
            equations.push(self.surface.rate(0)?.1);
        }
        Ok(Sample {
            x,
            equations,
            force: self.surface.last.force,
        })
    }

    /// The change from the last linearisation in a short step along a `tangent`.
    fn difference(&mut self, tangent: &[f64]) -> Result<Sample, Failure> {
        // The step goes the way of the increment of μ, because the problem may not be defined on the other side.
        let step = scaled(
            SETTINGS
                .increment
                .copysign(split(tangent).1 * self.surface.increments[1]),
            tangent,
        );
        let there = self.sample(plus_scaled(&self.here.x, 1.0, &step), Some(&step))?;
        Ok(Sample {
            x: minus(&there.x, &self.here.x),
            equations: minus(&there.equations, &self.here.equations),
            force: there.force - self.here.force,
        })
    }

    /// The step along the surface that changes the `equations` and μ by the given amounts. It is not finite if there is none.
    fn change(&self, equations: &[f64], second: f64) -> Sample {
        let count = self.differences.len();
        let columns = self
            .differences
            .iter()
            .flat_map(|difference| join(&difference.equations, split(&difference.x).1));
        let weights = DMatrix::from_iterator(count, count, columns)
            .lu()
            .solve(&DVector::from_vec(join(equations, second)));
        let mut sum = Sample {
            x: vec![0.0; self.here.x.len()],
            equations: equations.to_vec(),
            force: 0.0,
        };
        for (index, difference) in self.differences.iter().enumerate() {
            let weight = weights.as_ref().map_or(f64::NAN, |weights| weights[index]);
            accumulate(&mut sum.x, weight, &difference.x);
            sum.force += weight * difference.force;
        }
        sum
    }
}

impl<S: Eigenproblem, P: TwoParameters<S>> Equations for Extended<'_, S, P> {
    fn begin(&mut self) {
        self.contraction = Contraction::default();
        if !std::mem::take(&mut self.are_given) {
            self.differences.clear();
            self.surface.tangents.clear();
        }
    }

    /// A curve of critical points has no stability of its own, so this counts no unstable modes.
    fn linearise(&mut self, y: &[f64], last_correction: Option<&[f64]>) -> Result<usize, Failure> {
        let predictor = last_correction.map(|change| join(change, 0.0));
        self.here = self.sample(join(y, self.second), predictor.as_deref())?;
        self.reduced = self.surface.last.clone();
        if let Some(last) = last_correction {
            self.contraction.record(self.norm(last));
        }
        if self.contraction.is_slow() || self.differences.is_empty() {
            // A step along an old tangent would leave the surface, and g is very sensitive to the way back.
            self.surface.find_tangents()?;
            let tangents = self.surface.tangents.clone();
            self.differences = tangents
                .iter()
                .map(|tangent| self.difference(tangent))
                .collect::<Result<_, _>>()?;
        }
        Ok(0)
    }

    fn correction(&mut self, y: &[f64], correction: &mut [f64]) {
        let mut wanted = scaled(-1.0, &self.here.equations);
        wanted[0] += self.offset();
        let change = self.change(&wanted, self.second - split(&self.here.x).1);
        correction.copy_from_slice(&minus(split(&self.here.x).0, y));
        accumulate(correction, 1.0, split(&change.x).0);
    }

    fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        self.surface.scales.dot(self.surface.system, a, b)
    }

    fn size(&self, _: &[f64]) -> f64 {
        1.0
    }
}

impl<S: Eigenproblem, P: TwoParameters<S>> StabilityTest for Extended<'_, S, P> {}

/// The parameter μ of an [`Extended`] system.
#[derive(Clone, Copy)]
pub(crate) struct SecondParameter;

impl<'a, S: Eigenproblem, P: TwoParameters<S>> Family<Extended<'a, S, P>> for SecondParameter {
    /// Whether the equations are defined depends on λ too, so only a linearisation can tell.
    fn set(&self, extended: &mut Extended<'a, S, P>, parameter: f64) -> bool {
        extended.second = parameter;
        true
    }

    fn sensitivity(
        &self,
        extended: &mut Extended<'a, S, P>,
        _: [&[f64]; 2],
        _: f64,
        _: f64,
    ) -> Option<Vec<f64>> {
        let change = extended.change(&vec![0.0; extended.here.equations.len()], 1.0);
        Some(split(&change.x).0.to_vec())
    }
}
