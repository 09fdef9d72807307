//! The peaks of the moment–curvature curve, and the propagation moments.
//!
//! A localized fold of curvature b spreads into a stretch of curvature a if both carry the same moment M, and
//! if its spreading neither takes nor releases energy:
//!
//! ```text
//! W′(a) = W′(b) = M,     W(b) − W(a) = M (b − a).
//! ```
//!
//! That is Maxwell's rule of equal areas, or the common tangent of W. See Seffen and Pellegrino, *Deployment
//! dynamics of tape springs* (1999).

use std::ops::RangeInclusive;

use super::result::{LawPoint, Propagation};
use crate::number::Number;
use crate::numerics::newton;
use crate::solver::uniform::curve::{Curve, Landmark, Sample};
use crate::solver::uniform::section::{Response, Section};

/// The two moments are the same if they agree to this share of the difference between the turns of the curve.
const AGREE: f64 = 1e-6;

pub(super) fn peaks_and_propagation(
    curve: &Curve,
    section: &mut Section,
    warnings: &mut Vec<String>,
) -> (Vec<LawPoint>, Vec<Propagation>) {
    let samples = &curve.samples;
    let turns = curve
        .all()
        .filter(|&index| samples[index].landmark == Some(Landmark::Turn));
    let ends: Vec<usize> = [0]
        .into_iter()
        .chain(turns)
        .chain([samples.len() - 1])
        .collect();
    let (mut peaks, mut propagation) = (Vec::new(), Vec::new());
    for four_ends in ends.windows(4) {
        let [top, bottom] = [&samples[four_ends[1]], &samples[four_ends[2]]];
        let drop = top.force() - bottom.force();
        if drop <= 0.0 {
            continue;
        }
        let is_positive_sense = top.strain().abs() <= bottom.strain().abs();
        let peak = if is_positive_sense { top } else { bottom };
        peaks.push(LawPoint::from(&peak.response));
        match common_tangent(
            curve,
            section,
            [four_ends[0]..=four_ends[1], four_ends[2]..=four_ends[3]],
        ) {
            Some([a, b]) if (a.forces[0] - b.forces[0]).abs() <= AGREE * drop => {
                let (outside, inside) = if is_positive_sense { (a, b) } else { (b, a) };
                propagation.push(Propagation {
                    moment: chord(&a, &b),
                    chi: inside.strains[0],
                    chi_outside: outside.strains[0],
                });
            }
            _ => warnings.push(format!(
                "Maxwell's rule gives no propagation moment for the peak at chi = {:.4}",
                Number(peak.strain())
            )),
        }
    }
    (peaks, propagation)
}

/// The slope of the energy's chord between two states.
fn chord(a: &Response, b: &Response) -> f64 {
    (b.energy - a.energy) / (b.strains[0] - a.strains[0])
}

/// The states at which a line touches W on each of two `stretches` where the moment rises.
fn common_tangent(
    curve: &Curve,
    section: &mut Section,
    stretches: [RangeInclusive<usize>; 2],
) -> Option<[Response; 2]> {
    let [left, right] = stretches.clone().map(|stretch| &curve.samples[stretch]);
    // The first guess is the same tangent for the samples alone. It is the steepest of the least steep chords.
    let slope = |[a, b]: &[&Sample; 2]| chord(&a.response, &b.response);
    let least_steep = left.iter().filter_map(|a| {
        right
            .iter()
            .map(|b| [a, b])
            .min_by(|p, q| slope(p).total_cmp(&slope(q)))
    });
    let guess = least_steep.max_by(|p, q| slope(p).total_cmp(&slope(q)))?;

    let bounds =
        [left, right].map(|stretch| [stretch[0].strain(), stretch[stretch.len() - 1].strain()]);
    // The stiffness is zero at the end of a stretch, so each curvature stays inside its own.
    let inside = |side: usize, from: f64, to: f64| {
        let [low, high] = bounds[side];
        to.max(0.5 * (from + low)).min(0.5 * (from + high))
    };
    let mut strains = [0, 1].map(|side| {
        let middle = 0.5 * (bounds[side][0] + bounds[side][1]);
        let sample = guess[side];
        if sample.landmark == Some(Landmark::Turn) {
            middle
        } else {
            sample.strain()
        }
    });
    let mut states = |strains: &[f64]| {
        let [a, b] = [0, 1].map(|side| curve.at(section, strains[side], stretches[side].clone()));
        Some([a?.1, b?.1])
    };
    newton::solve_small(&mut strains, |strains| {
        let pair = states(strains)?;
        let moment = chord(&pair[0], &pair[1]);
        let correction = |side: usize| {
            let (from, step) = (
                strains[side],
                (moment - pair[side].forces[0]) / pair[side].stiffness[0][0],
            );
            inside(side, from, from + step) - from
        };
        Some(vec![correction(0), correction(1)])
    });
    states(&strains)
}
