//! Branch switching at a bifurcation point.
//!
//! Both branches lie in the plane of the old tangent t and the buckling mode φ. The predictor goes
//! along the part of φ that is normal to t,
//!
//! ```text
//! n = φ − (φ·t) t,
//! ```
//!
//! and the corrector stays in the plane normal to n. That plane is parallel to the old branch, so
//! it meets only the new one. This is Keller's method; see Allgower and Georg, section 8.3.

use super::continuation::Continuation;
use super::eigen;
use super::equations::{Eigenproblem, Family};
use super::point::{Point, join};
use super::stability;
use super::step_size::{self, StepSize};
use crate::math::vectors::plus_scaled;

/// The settings of branch switching.
#[derive(Clone, Copy)]
pub(crate) struct Settings {
    /// The arclength of the first try, and how later ones follow from it.
    pub first_step: f64,
    pub step: step_size::Settings,
    /// Until the parameter has changed by this share, the critical eigenvalue is lost in round-off.
    /// So the step grows until then, if it can.
    pub least_change: f64,
    /// If several modes buckle together, only some mixes of them may lead to a branch. So many
    /// mixes are tried.
    pub mixes: usize,
    /// The mode is the old tangent itself if less than this share of it is normal to that.
    pub least_normal_part: f64,
}

impl Settings {
    pub(crate) const DEFAULT: Self = Self {
        first_step: 0.01,
        step: step_size::Settings {
            shortest: 2e-4,
            longest: 600.0,
            least_growth: 4.0,
            most_growth: 4.0,
            reduction: 0.1,
            recovery: 4.0,
            steepest_trend: 1.0,
        },
        least_change: 1e-5,
        mixes: 12,
        least_normal_part: 0.1,
    };
}

/// A point on another branch through the bifurcation point `critical`, at which so many `modes`
/// change stability.
pub(crate) fn switch<S: Eigenproblem, F: Family<S>>(
    branch: &mut Continuation<'_, S, F>,
    critical: &Point,
    modes: usize,
    settings: &Settings,
) -> Option<Point> {
    // Right at the point, the tangent stiffness may be singular to the last digit.
    let value = critical.parameter();
    let nearby = value + branch.scales.increment(value, branch.interval);
    [value, nearby].into_iter().find(|&parameter| {
        branch.set(parameter) && branch.system.count_below(critical.state(), 0.0).is_ok()
    })?;
    // Later searches for the softest mode start from the seed 0, and would find only the mix that it gave.
    let seeds = if modes > 1 { 1..=settings.mixes } else { 0..=0 };
    let mixes: Vec<Vec<f64>> = seeds
        .map(|seed| {
            let start = eigen::start_vector(branch.system, seed);
            eigen::nearest(branch.system, Some(start)).mode
        })
        .collect();
    if branch.scales.largest_state == 0.0 {
        let amplitude = branch.family.large_amplitude(branch.system, &mixes[0]);
        branch.scales.state = amplitude * branch.system.norm(&mixes[0]);
    }
    let mut mixes = mixes.iter();
    mixes.find_map(|mode| leave_along(branch, critical, mode, settings))
}

fn leave_along<S: Eigenproblem, F: Family<S>>(
    branch: &mut Continuation<'_, S, F>,
    critical: &Point,
    mode: &[f64],
    settings: &Settings,
) -> Option<Point> {
    let (mode, tangent) = (
        branch.unit(&join(mode, 0.0)),
        branch.unit(&critical.tangent),
    );
    let mut normal = plus_scaled(&mode, -branch.dot(&mode, &tangent), &tangent);
    if branch.norm(&normal) < settings.least_normal_part {
        // This is a pitchfork met from its secondary branch. The primary one lies along λ.
        let [from, to] = branch.interval;
        normal = join(&vec![0.0; critical.state().len()], to - from);
    }
    let leaving = Point {
        tangent: normal,
        ..critical.clone()
    };

    let least_change = settings.least_change * branch.scales.size_of(critical.parameter());
    let (mut step, mut found) = (StepSize::new(settings.first_step, settings.step), None);
    loop {
        let point = branch.beside(&leaving, step.length);
        let Some(point) = point.filter(|point| branch.is_inside(point.parameter())) else {
            if found.is_none() && step.reject() {
                continue;
            }
            break;
        };
        let change = (point.parameter() - critical.parameter()).abs();
        found = Some(point);
        if change >= least_change || step.length == settings.step.longest {
            break;
        }
        step.accept(0.0);
    }
    let mut point = found?;
    branch.set(point.parameter());
    point.stability = stability::examine(branch.system, point.state()).unwrap_or(point.stability);
    Some(point)
}
