//! The peak of a reaction along a branch, such as the greatest moment that a tape can carry.
//!
//! Under a prescribed displacement the stability does not change there, so the signature does not
//! show it. It is first found among the recorded points, and then located as the zero of the
//! reaction's derivative along the branch.

use super::plateaus::BAND;
use super::record::{Entry, Record};
use super::refinement::{Finder, OnMesh, locator, measure};
use super::result::Peak;
use crate::elements::recovery::Recovered;
use crate::math::vectors::{minus, plus_scaled};
use crate::model::declared::Output;
use crate::numerics::continuation::Plane;
use crate::numerics::events::{self, Sample, TestFunction};
use crate::numerics::point::{Point, split};
use crate::results::outputs::OutputEvaluator;
use crate::solver::branch::Branch;

/// The arclength over which a central difference gives the derivative of a result.
const INCREMENT: f64 = 1e-4;

/// A maximum of the size of a result.
struct Maximum(&'static Output<f64>);

impl Maximum {
    /// The size of the result at the vector `x` = (u, λ).
    fn size(&self, branch: &mut Branch<'_>, x: &[f64]) -> Option<f64> {
        let (u, parameter) = split(x);
        branch.set(parameter).then(|| {
            let system = &branch.system.system;
            let state = system.state(u.to_vec());
            let fields = Recovered::new(&state, system.rod().length());
            OutputEvaluator::new(system.rod(), &fields)
                .output(self.0)
                .abs()
        })
    }

    /// The maximum next to the point `near`, on the branch's present mesh.
    fn locate(
        &self,
        branch: &mut Branch<'_>,
        near: Point,
        settings: &events::Settings,
    ) -> Option<OnMesh> {
        let mut located = events::locate(branch, self, &[near], settings)?;
        // The tangent stiffness is regular here, so the interpolated point can be corrected.
        located.point = branch.beside(&located.point, 0.0)?;
        let value = self.size(branch, &located.point.x)?;
        Some(OnMesh {
            mesh: branch.mesh().clone(),
            located,
            value,
            size: value,
        })
    }
}

impl TestFunction<Branch<'_>> for Maximum {
    fn sample(&self, branch: &mut Branch<'_>, point: &Point) -> Option<Sample> {
        let tangent = branch.unit(&point.tangent);
        let before = self.size(branch, &plus_scaled(&point.x, -INCREMENT, &tangent))?;
        let after = self.size(branch, &plus_scaled(&point.x, INCREMENT, &tangent))?;
        let rate = (after - before) / (INCREMENT * (after + before));
        rate.is_finite().then_some(Sample {
            is_past: rate < 0.0,
            size: rate.abs(),
            relative_rate: rate.abs(),
        })
    }
}

/// Finds the peak of each result that is a reaction, and inserts its point among the `entries`.
pub(super) fn add_peaks(
    branch: &mut Branch<'_>,
    record: &mut Record,
    entries: &mut Vec<Entry>,
    tolerance: f64,
) -> Vec<Peak> {
    let case = entries[0].solution.case().clone();
    let mut peaks: Vec<Peak> = Vec::new();
    for (index, result) in case.rod.theory().results.iter().enumerate() {
        if !case.model().is_reaction(index) {
            continue;
        }
        let size = |entry: &Entry| entry.solution.results()[index].map_or(f64::NAN, f64::abs);
        let sizes: Vec<f64> = entries.iter().map(size).collect();
        let Some(highest) = highest_maximum(&sizes) else {
            continue;
        };
        // Unless the peak is located, all that is known of it is that it is between these neighbours.
        let change = 1.0 - sizes[highest - 1].min(sizes[highest + 1]) / sizes[highest];
        let (mut point, mut error) = (highest, record.tolerance.map(|_| change));
        let around = &entries[highest - 1..=highest + 1];
        if let Some((entry, is_later, measured)) =
            locate_peak(branch, record, around, result, tolerance)
        {
            (point, error) = (highest + usize::from(is_later), measured.or(error));
            entries.insert(point, entry);
            for later in peaks.iter_mut().filter(|other| other.point >= point) {
                later.point += 1;
            }
        }
        peaks.push(Peak {
            result: result.name,
            value: entries[point].solution.results()[index].unwrap_or(f64::NAN),
            error,
            point,
        });
    }
    peaks
}

/// The index of the highest local maximum. One that the values never fall clearly below afterwards
/// is only the noise of a plateau.
fn highest_maximum(sizes: &[f64]) -> Option<usize> {
    let is_maximum = |&index: &usize| {
        sizes[index] > sizes[index - 1]
            && sizes[index] >= sizes[index + 1]
            && sizes[index..]
                .iter()
                .any(|&later| later < (1.0 - BAND) * sizes[index])
    };
    let maxima = (1..sizes.len().saturating_sub(1)).filter(is_maximum);
    maxima.max_by(|&a, &b| sizes[a].total_cmp(&sizes[b]))
}

/// The peak near the middle of three entries, whether it comes after that one, and its error.
fn locate_peak(
    branch: &mut Branch<'_>,
    record: &mut Record,
    around: &[Entry],
    result: &'static Output<f64>,
    tolerance: f64,
) -> Option<(Entry, bool, Option<f64>)> {
    let (middle, maximum) = (&around[1], Maximum(result));
    branch.set(middle.value);
    branch.set_mesh(&middle.solution.state.mesh);
    branch.scales = middle.scales;
    let (x, chord) = (
        middle.x(branch),
        minus(&around[2].x(branch), &around[0].x(branch)),
    );
    let near = branch.correct(x.clone(), Plane::NormalTo(&chord), middle.signature)?;
    // A peak is flat, so a first step much shorter than the root of the tolerance shows nothing.
    let mut settings = locator(tolerance);
    settings.first_step = settings.first_step.max(0.25 * settings.tolerance.sqrt());
    let start = maximum.locate(branch, near, &settings)?;
    let is_later = branch.dot(&minus(&start.located.point.x, &x), &chord) > 0.0;

    let find: Finder<'_> = &|branch, guess| {
        let near = branch.beside(&guess.point, 0.0)?;
        maximum.locate(branch, near, &settings)
    };
    let measured = measure(branch, record, &start, tolerance, find);
    let entry = Entry {
        solution: measured.solution,
        value: start.located.point.parameter(),
        event: None,
        ..*middle
    };
    Some((entry, is_later, measured.error))
}

#[cfg(test)]
mod tests {
    use super::highest_maximum;

    #[test]
    fn the_highest_maximum_is_neither_an_end_nor_noise() {
        assert_eq!(
            highest_maximum(&[9.0, 1.0, 3.0, 2.0, 4.0, 1.0, 8.0]),
            Some(4)
        );
        assert_eq!(highest_maximum(&[0.0, 1.0, 1.000_01, 1.0, 1.000_02]), None);
        assert_eq!(highest_maximum(&[1.0]), None);
    }
}
