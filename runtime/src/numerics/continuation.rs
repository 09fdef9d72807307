//! Predictor–corrector continuation of a branch of equilibria R(u, λ) = 0.
//!
//! From the point x = (u, λ) with the unit tangent t, a step of size Δs has two parts:
//!
//! ```text
//! predictor:   x̂ = x + Δs·t
//! corrector:   R(x) = 0  and  t·(x − x̂) = 0,   by Newton's method from x̂
//! ```
//!
//! This is Keller's pseudo-arclength method, which passes limit points. Load control is the special
//! case in which the arclength constraint is λ = λ̂. A step counts only if the corrector stays near
//! the prediction and the tangent turns little, because otherwise it may have jumped to another
//! branch. See Allgower and Georg, *Introduction to Numerical Continuation Methods*, chapters 2
//! and 6, and Crisfield, volume 1, section 9.3.

pub(crate) use super::bordering::Plane;
use super::bordering::{self, Bordered, Linearisation};
use super::equations::Family;
use super::hermite::Cubic;
use super::newton;
use super::path::{self, Limits, Step, Stepper, Verdict};
use super::point::{Change, Point, Signature, join, split};
use super::scales::Scales;
use super::stability::{Equilibrium, Stability, StabilityTest};
use super::step_size::{self, StepSize};
use crate::math::vectors::{minus, plus_scaled, scaled};

/// What a step size measures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Control {
    /// The arclength, in the units of [`Scales`].
    Arclength,
    /// The change of the parameter. The branch cannot then be followed past a limit point.
    Load,
}

/// The settings of continuation.
#[derive(Clone, Copy)]
pub(crate) struct Settings {
    pub control: Control,
    pub corrector: newton::Settings,
    /// Whether the corrector starts on the cubic through the last two points, and not on the tangent.
    pub extrapolates: bool,
    pub step: step_size::Settings,
    /// A step is stretched by up to this factor, rather than leave a sliver before the end.
    pub stretch: f64,
    /// Under load control the shortest step is a share of the parameter, or of this share of the interval if that is more.
    pub least_way: f64,
    /// The first step from a parameter that is zero is tried this often, each time an eighth as long. That spans 45 decades.
    pub most_probes: usize,
    /// Steps are about this long, so that they see every change of shape. The first is half as long.
    pub usual_step: f64,
    /// They may be longer where the branch is so straight that they take only this share of the correction and the turn that are aimed at…
    pub straight: f64,
    /// …as long as they take the parameter only this share of its interval.
    pub share_of_interval: f64,
    /// The corrector may move the prediction by this share of the predictor step…
    pub largest_correction: f64,
    /// …or by this share, if that is more and it needs only the `easy_iterations`…
    pub largest_quick_correction: f64,
    /// …and by this share of the state besides.
    pub harmless_correction: f64,
    /// The largest angle between the tangents at the two ends of a step, in radians.
    pub largest_turn: f64,
    /// A step this short may turn by any angle, as it must at a corner of the branch.
    pub corner: f64,
    /// A step may not hide two limit points whose values differ by more than this share.
    pub resolution: f64,
    /// Once a step has failed under load control, the next ones go at most this share of the way to a limit point.
    pub approach: f64,
    /// Steps aim at this share of the largest correction and turn, because a step that fails costs
    /// as much as one that succeeds.
    pub aim: f64,
    /// Steps do not grow if the corrector needs more iterations than this.
    pub easy_iterations: usize,
    /// If only the end of the interval is wanted, the points before it need only be good enough to
    /// go on from. They are then converged to this share of the state, or a tenth of the step.
    pub intermediate_tolerance: Option<f64>,
}

impl Settings {
    pub(crate) const ARCLENGTH: Self = Self {
        control: Control::Arclength,
        corrector: newton::Settings::DEFAULT,
        extrapolates: true,
        step: step_size::Settings {
            shortest: 1e-8,
            longest: 1.0,
            least_growth: 0.5,
            most_growth: 1.6,
            reduction: 0.5,
            recovery: 1.6,
            steepest_trend: 2.0,
        },
        stretch: 1.05,
        least_way: 1e-8,
        most_probes: 50,
        usual_step: 0.04,
        straight: 0.2,
        share_of_interval: 0.06,
        largest_correction: 0.3,
        largest_quick_correction: 0.0,
        harmless_correction: 0.0,
        largest_turn: 0.245,
        corner: 1e-6,
        resolution: 1e-6,
        approach: 0.6,
        aim: 0.7,
        easy_iterations: 4,
        intermediate_tolerance: None,
    };

    pub(crate) const LOAD_CONTROL: Self = Self {
        control: Control::Load,
        extrapolates: false,
        step: step_size::Settings {
            shortest: 1e-7,
            longest: 1.0,
            least_growth: 1.0,
            most_growth: 2.0,
            reduction: 0.4,
            recovery: 2.0,
            steepest_trend: 1.0,
        },
        largest_correction: 0.35,
        harmless_correction: 0.02,
        ..Self::ARCLENGTH
    };

    /// The size of the first step of an arclength continuation.
    pub(crate) fn first_step(&self) -> StepSize {
        StepSize::new(0.5 * self.usual_step, self.step)
    }
}

/// A branch of one system, which is being followed. Each method sets the system to the values of the parameter that it needs.
pub(crate) struct Continuation<'a, S, F> {
    pub system: &'a mut S,
    pub family: F,
    /// The value that the parameter starts at, and the one that it is to go to.
    pub interval: [f64; 2],
    pub settings: Settings,
    /// These two belong to the point that the work starts from.
    pub scales: Scales,
    pub has_soft_mode: bool,
    /// The value that the system is set to, or NaN if that is not known.
    set_to: f64,
    /// The two ends of the last step, if it is to be extrapolated.
    last_step: Option<[Point; 2]>,
}

impl<S: StabilityTest, F: Family<S>> Stepper for Continuation<'_, S, F> {
    type Point = Point;

    /// The step lands exactly on an end of the interval rather than pass it.
    fn try_step(&mut self, here: &Point, size: &mut StepSize) -> Option<Step<Point>> {
        let (settings, [from, to]) = (self.settings, self.interval);
        if settings.control == Control::Load {
            size.unit = here
                .parameter()
                .abs()
                .max(settings.least_way * (to - from).abs());
        }
        size.length = size.length.min(self.step_to_end(here).0);
        if size.length == 0.0 {
            return None;
        }
        let (next, share, iterations) = self.predict_and_correct(here, size.length)?;
        let difficulty = share / settings.aim;
        let mut longest_next = match settings.control {
            Control::Arclength => self.longest_after(&next, size.length, difficulty),
            Control::Load if size.has_failed => f64::max(
                settings.approach * self.way_to_limit_point(here, &next),
                size.shortest(),
            ),
            Control::Load => f64::INFINITY,
        };
        if iterations > settings.easy_iterations {
            longest_next = longest_next.min(size.length);
        }
        // Nothing would correct a drift along a neutral mode.
        if settings.extrapolates && next.stability.neutral == 0 {
            self.last_step = Some([here.clone(), next.clone()]);
        }
        self.rescale(&next);
        Some(Step {
            to: next,
            difficulty,
            longest_next,
        })
    }
}

impl<'a, S: StabilityTest, F: Family<S>> Continuation<'a, S, F> {
    pub(crate) fn new(
        system: &'a mut S,
        family: F,
        interval: [f64; 2],
        settings: Settings,
    ) -> Self {
        Self {
            system,
            family,
            interval,
            settings,
            scales: Scales::of_state_alone(interval),
            has_soft_mode: false,
            set_to: f64::NAN,
            last_step: None,
        }
    }

    /// Sets the system to a value of the parameter. Returns false if it is not defined there.
    pub(crate) fn set(&mut self, parameter: f64) -> bool {
        let is_defined = parameter == self.set_to || self.family.set(self.system, parameter);
        if is_defined {
            self.set_to = parameter;
        }
        is_defined
    }

    /// The point for an `equilibrium` at the given value, heading for the end of the interval.
    pub(crate) fn point_at(&mut self, equilibrium: &Equilibrium, parameter: f64) -> Option<Point> {
        let direction = self.interval[1] - self.interval[0];
        let expected = Signature {
            is_rising: direction > 0.0,
            stability: equilibrium.stability,
        };
        let guess = join(&equilibrium.u, parameter);
        self.correct(guess, Plane::FixedParameter(direction), expected)
    }

    /// The first point of an arclength continuation, at the start of the interval.
    ///
    /// The `equilibrium` may be at a `value` a little inside the interval. `size` is that of the state
    /// at the start itself.
    pub(crate) fn start(
        &mut self,
        equilibrium: &Equilibrium,
        value: f64,
        size: f64,
    ) -> Option<Point> {
        self.set(value);
        self.scales = Scales::at_start(size, self.interval);
        let point = self.point_at(equilibrium, value)?;
        let rate = self.system.norm(split(&point.tangent).0);
        // A parameter that starts at or near zero has no size of its own yet.
        if self.interval[0].abs() < self.scales.typical_parameter && point.stability.neutral == 0 {
            self.scales.limit_to_rate(size, rate, self.interval);
            let share = self.share_of_first_step(&point, rate).unwrap_or(1.0);
            self.scales.typical_parameter *= share;
        }
        self.scales.follow(size, value, self.interval);
        self.scales.expect_rate(rate);
        self.set(value);
        self.rescale(&point);
        Some(point)
    }

    /// The share of the first step that can be taken from `start` under load control, without a change of stability.
    /// `rate` is ‖du/dλ‖ there.
    fn share_of_first_step(&mut self, start: &Point, rate: f64) -> Option<f64> {
        let length = self.settings.first_step().length / self.scales.arclength_per_parameter(rate);
        let settings = Settings {
            corrector: self.settings.corrector,
            // The interval may be longer than the way to the first event by any factor.
            step: step_size::Settings {
                shortest: 0.0,
                longest: length,
                reduction: 0.125,
                ..Settings::LOAD_CONTROL.step
            },
            ..Settings::LOAD_CONTROL
        };
        let mut probe = Continuation::new(&mut *self.system, self.family, self.interval, settings);
        probe.scales.typical_parameter = self.scales.typical_parameter;
        self.set_to = f64::NAN;
        let size = StepSize::new(length, settings.step);
        let visit = |_: &mut _, here: &Point, next: Point, size: &StepSize| {
            if next.stability == here.stability {
                Verdict::Stop(size.length / length)
            } else {
                Verdict::Shorten
            }
        };
        path::follow(
            &mut probe,
            start.clone(),
            size,
            Limits::steps(self.settings.most_probes),
            visit,
        )
        .ok()
    }

    /// Takes the scales of the arclength from `point`, which the system is set to or near.
    pub(crate) fn rescale(&mut self, point: &Point) {
        if self.settings.control == Control::Arclength {
            let size = self.system.size(point.state());
            self.scales.follow(size, point.parameter(), self.interval);
        }
    }

    /// How much further the parameter can go under load control, after a step between these points. Towards a limit point
    /// at λc, ‖du/dλ‖² grows as 1/|λc − λ|, so two tangents give λc. That is believed only if it is within one more such step,
    /// and otherwise the way is infinite.
    fn way_to_limit_point(&self, from: &Point, to: &Point) -> f64 {
        let growth = (self.norm(&to.tangent) / self.norm(&from.tangent)).powi(2);
        if growth > 2.0 {
            (to.parameter() - from.parameter()).abs() / (growth - 1.0)
        } else {
            f64::INFINITY
        }
    }

    /// The predictor for a step of size one.
    fn unit_step(&self, here: &Point) -> Vec<f64> {
        match self.settings.control {
            Control::Arclength => self.unit(&here.tangent),
            Control::Load => scaled(1.0 / split(&here.tangent).1.abs(), &here.tangent),
        }
    }

    /// The value of the parameter that the predictor gives for a step of this `length`.
    pub(crate) fn predicted_value(&self, here: &Point, length: f64) -> f64 {
        here.parameter() + length * split(&self.unit_step(here)).1
    }

    /// The size of the step whose predictor reaches an end of the interval, and that end.
    fn step_to_end(&self, here: &Point) -> (f64, f64) {
        let ([from, to], rate) = (self.interval, split(&self.unit_step(here)).1);
        let end = if rate > 0.0 {
            from.max(to)
        } else {
            from.min(to)
        };
        (((end - here.parameter()) / rate).abs(), end)
    }

    /// One step of the given `length`, the share that it takes of the correction and the turn that are allowed, and the
    /// iterations of its corrector. `None` if the step is too long.
    fn predict_and_correct(&mut self, here: &Point, length: f64) -> Option<(Point, f64, usize)> {
        let settings = self.settings;
        let (to_end, end) = self.step_to_end(here);
        let is_last = settings.stretch * length >= to_end;
        let predictor = scaled(if is_last { to_end } else { length }, &self.unit_step(here));
        let mut guess = plus_scaled(&here.x, 1.0, &predictor);
        if is_last {
            guess = join(split(&guess).0, end);
        }
        let plane = if is_last || settings.control == Control::Load {
            Plane::FixedParameter(split(&predictor).1)
        } else {
            Plane::NormalTo(&predictor)
        };

        let (stride, size) = (
            self.norm(&predictor),
            self.system.size(here.state()) / self.scales.state,
        );
        let reach = match settings.control {
            Control::Arclength => length.max(settings.corner),
            Control::Load => stride,
        };
        let allowed = |iterations: usize| {
            let is_quick = iterations <= settings.easy_iterations;
            let quick = f64::from(is_quick) * settings.largest_quick_correction;
            settings.largest_correction.max(quick) * reach + settings.harmless_correction * size
        };
        let mut corrector = newton::Settings {
            // Corrections can partly undo each other, so their sum may be more than is allowed.
            longest_path: 2.0 * allowed(0),
            ..settings.corrector
        };
        if let Some(tolerance) = settings.intermediate_tolerance.filter(|_| !is_last) {
            corrector.tolerance = tolerance.min(0.1 * stride / size).max(corrector.tolerance);
            corrector.largest_last_correction = corrector.tolerance;
            corrector.largest_only_correction = corrector.tolerance;
        }
        let (start, straight) = match self.extrapolated(here, &guess, plane) {
            Some(on_cubic) => (on_cubic, None),
            None => (guess.clone(), Some(&predictor[..])),
        };
        let (next, iterations) =
            self.run_corrector(start, plane, straight, here.signature(), &corrector)?;

        let mut share = self.distance(&next.x, &guess) / allowed(iterations).max(f64::MIN_POSITIVE);
        if settings.control == Control::Arclength && length >= settings.corner {
            share = share.max(self.angle(&here.tangent, &next.tangent) / settings.largest_turn);
            if share <= 1.0 && self.hides_critical_points(here, &next) {
                return None;
            }
        }
        (share <= 1.0 && self.is_inside(next.parameter())).then_some((next, share, iterations))
    }

    /// The longest step that still shows the shape of the branch beyond `next`. The step to there had the given `length`
    /// and `difficulty`.
    fn longest_after(&self, next: &Point, length: f64, difficulty: f64) -> f64 {
        let (settings, [from, to]) = (&self.settings, self.interval);
        let rate = split(&self.unit_step(next)).1;
        let within_interval = (settings.share_of_interval * (to - from) / rate).abs();
        let straight = length * settings.straight / difficulty;
        straight.min(within_interval).max(settings.usual_step)
    }

    /// A better start for the corrector than the `guess` on the tangent, if the last step ended `here`. It is where the
    /// Hermite cubic of that step, continued, meets the `plane` through the guess.
    fn extrapolated(&self, here: &Point, guess: &[f64], plane: Plane<'_>) -> Option<Vec<f64>> {
        let [from, to] = self
            .last_step
            .as_ref()
            .filter(|[_, to]| to.x == here.x && to.tangent == here.tangent)?;
        let share = self.distance(guess, &to.x) / self.distance(&from.x, &to.x);
        let ahead = self.interpolate(from, to, 1.0 + share);
        let gap = minus(guess, &ahead.x);
        let x = match plane {
            Plane::NormalTo(normal) => plus_scaled(
                &ahead.x,
                self.dot(normal, &gap) / self.dot(normal, &ahead.tangent),
                &ahead.tangent,
            ),
            Plane::FixedParameter(_) => {
                let x = plus_scaled(
                    &ahead.x,
                    split(&gap).1 / split(&ahead.tangent).1,
                    &ahead.tangent,
                );
                join(split(&x).0, split(guess).1)
            }
        };
        // A cubic that leaves the tangent by more than the corrector may is no guide.
        (self.distance(&x, guess) <= self.settings.largest_correction * self.distance(guess, &to.x))
            .then_some(x)
    }

    /// Whether there seem to be two critical points between two points, whose effects on the
    /// signature cancel.
    fn hides_critical_points(&mut self, from: &Point, to: &Point) -> bool {
        let cubic = self.parameter_between(from, to);
        let has_bifurcation =
            |point: &Point| Change::between(from.signature(), point.signature()).has_bifurcation();
        match cubic.turning_points()[..] {
            [first, second] => {
                let swing = (cubic.value(first) - cubic.value(second)).abs();
                swing > self.settings.resolution * self.scales.size_of(from.parameter())
            }
            // A mode that buckles just before a limit point often recovers just after it.
            [turn] if !has_bifurcation(to) => {
                let guess = self.interpolate(from, to, turn);
                let at_turn = self.beside(&guess, 0.0);
                at_turn.is_some_and(|point| has_bifurcation(&point))
            }
            _ => false,
        }
    }

    /// The point of the branch that is in the `plane` through `guess`. `expected` is the signature
    /// of a point nearby.
    pub(crate) fn correct(
        &mut self,
        guess: Vec<f64>,
        plane: Plane<'_>,
        expected: Signature,
    ) -> Option<Point> {
        let settings = self.settings.corrector;
        let corrected = self.run_corrector(guess, plane, None, expected, &settings);
        corrected.map(|(point, _)| point)
    }

    /// The point of the branch that is about the arclength `length` after `point`, or before it if
    /// that is negative. Unlike a step, this is not checked, and may leave the interval.
    pub(crate) fn beside(&mut self, point: &Point, length: f64) -> Option<Point> {
        let (predictor, settings) = (
            scaled(length, &self.unit(&point.tangent)),
            self.settings.corrector,
        );
        let (guess, plane) = (
            plus_scaled(&point.x, 1.0, &predictor),
            Plane::NormalTo(&point.tangent),
        );
        let corrected =
            self.run_corrector(guess, plane, Some(&predictor), point.signature(), &settings);
        corrected.map(|(point, _)| point)
    }

    /// The corrected point, and the number of iterations that it took.
    fn run_corrector(
        &mut self,
        mut x: Vec<f64>,
        plane: Plane<'_>,
        predictor: Option<&[f64]>,
        expected: Signature,
        settings: &newton::Settings,
    ) -> Option<(Point, usize)> {
        let expects_soft_mode = self.has_soft_mode || expected.stability.neutral > 0;
        let mut settings = *settings;
        if expects_soft_mode {
            // The other equations converge anew each time that the mode is let go.
            settings.most_iterations *= 2;
        }
        let mut bordered = Bordered {
            system: &mut *self.system,
            family: &self.family,
            set_to: &mut self.set_to,
            interval: self.interval,
            scales: self.scales,
            plane,
            travel: match plane {
                Plane::NormalTo(normal) => Some(normal),
                Plane::FixedParameter(_) => predictor,
            },
            least_size: f64::from(self.settings.control == Control::Arclength),
            expects_soft_mode,
            soft: None,
            last: Linearisation::default(),
        };
        let outcome = newton::solve(&mut bordered, &mut x, predictor, &settings).ok()?;
        // Load control takes no step from the end, so the tangent there is not worth a solve.
        let is_final = self.settings.control == Control::Load && split(&x).1 == self.interval[1];
        let tangent = match predictor {
            Some(predictor) if is_final => predictor.to_vec(),
            _ => bordered.oriented_tangent()?,
        };
        let mut point = Point {
            x,
            tangent,
            stability: Stability::from_pivots(outcome.unstable_modes),
        };

        let mut iterations = outcome.iterations;
        if let Some(soft) = &bordered.soft {
            // The iterations that only make sure of the mode say nothing about the length of the step.
            iterations = iterations.saturating_sub(2);
            if soft.is_neutral() && expected.stability.neutral <= 1 {
                point.stability = Stability {
                    unstable: soft.condition.others_unstable(outcome.unstable_modes),
                    neutral: 1,
                };
                return Some((point, iterations));
            }
        }
        // A count of pivots needs a closer look if a mode may be neutral. That is not so if the
        // count is unchanged, or changes with a turn, or if the softest mode is the branch itself.
        let turns = point.signature().is_rising != expected.is_rising;
        let changed = outcome.unstable_modes.abs_diff(expected.stability.unstable);
        let is_plain = (expected.stability.neutral == 0 && changed <= usize::from(turns)) || {
            let softest = bordered.system.softest();
            softest.is_none_or(|(pair, _)| bordered.is_along_branch(&pair.mode))
        };
        if !is_plain && self.set(point.parameter()) {
            let examined = self.system.examined(point.state());
            // That fails only if the tangent stiffness is singular to the last digit.
            point.stability = examined.unwrap_or(Stability {
                neutral: expected.stability.neutral.max(1),
                ..expected.stability
            });
        }
        Some((point, iterations))
    }

    /// The parameter's value from one point to the next, as the share t of the way goes from 0 to 1.
    pub(crate) fn parameter_between(&self, from: &Point, to: &Point) -> Cubic {
        let length = self.distance(&from.x, &to.x);
        Cubic {
            values: [from.parameter(), to.parameter()],
            slopes: [from, to].map(|end| length * split(&end.tangent).1 / self.norm(&end.tangent)),
        }
    }

    /// The Hermite interpolant of two points at the share `t` of the way, with the first's stability.
    pub(crate) fn interpolate(&self, from: &Point, to: &Point, t: f64) -> Point {
        let length = self.distance(&from.x, &to.x);
        let [first, last] = [from, to].map(|end| scaled(length, &self.unit(&end.tangent)));
        let component = |index: usize| {
            let cubic = Cubic {
                values: [from.x[index], to.x[index]],
                slopes: [first[index], last[index]],
            };
            (cubic.value(t), cubic.slope(t))
        };
        let (x, tangent) = (0..from.x.len()).map(component).unzip();
        Point {
            x,
            tangent,
            stability: from.stability,
        }
    }

    /// |dλ/ds| at a point, relative to the size of λ.
    pub(crate) fn relative_rate(&self, point: &Point) -> f64 {
        let rate = split(&point.tangent).1.abs() / self.norm(&point.tangent);
        rate / self.scales.size_of(point.parameter())
    }

    /// Whether a `mode` is the direction of the branch itself at `point`, as it is near a limit point.
    pub(crate) fn lies_along(&self, point: &Point, mode: &[f64]) -> bool {
        let cosine = self.angle(&join(mode, 0.0), &point.tangent).cos();
        self.settings.control == Control::Arclength
            && cosine.abs() > bordering::SETTINGS.along_the_branch
    }

    pub(crate) fn is_inside(&self, parameter: f64) -> bool {
        let [from, to] = self.interval;
        (from.min(to)..=from.max(to)).contains(&parameter)
    }

    pub(crate) fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        self.scales.dot(self.system, a, b)
    }

    pub(crate) fn norm(&self, a: &[f64]) -> f64 {
        self.dot(a, a).sqrt()
    }

    pub(crate) fn unit(&self, a: &[f64]) -> Vec<f64> {
        scaled(1.0 / self.norm(a), a)
    }

    pub(crate) fn distance(&self, a: &[f64], b: &[f64]) -> f64 {
        self.norm(&minus(a, b))
    }

    /// The angle between two directions, in radians.
    pub(crate) fn angle(&self, a: &[f64], b: &[f64]) -> f64 {
        let cosine = self.dot(a, b) / (self.norm(a) * self.norm(b));
        cosine.clamp(-1.0, 1.0).acos()
    }
}
