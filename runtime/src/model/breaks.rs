//! The *breaks* of a model: the places along x where its data jump or kink.
//!
//! A break is where the switch of a `step`, `sign`, `abs`, `min` or `max` changes sign. All are found,
//! because a stretch is passed over only if interval arithmetic shows that it has no such place.

use super::declared::{Datum, Theory};
use super::tree::{Evaluate, Region, Switch, Tree};
use crate::error::{Error, Result};
use crate::math::interval::Interval;
use crate::number::Number;

/// A stretch that is this share of the length has one break at most.
const SHORTEST: f64 = 1e-10;
/// The search for the breaks of one switch may look at so many stretches.
const MOST_STRETCHES: usize = 100_000;
/// A datum is continuous if its two sides agree to this share of its size nearby.
const AGREE: f64 = 1e-7;

/// The x of each break, switch by switch.
pub(super) fn breaks(theory: &Theory, p: &[f64], length: f64) -> Result<Vec<f64>> {
    let mut breaks = Vec::new();
    for datum in theory.data {
        breaks.extend(breaks_of(&datum.tree, p, length).ok_or_else(|| {
            Error::Input(format!(
                "with these parameters {} has too many jumps to find them all",
                datum.source
            ))
        })?);
    }
    Ok(breaks)
}

/// The same for one function of x. `None` if there are too many.
pub(super) fn breaks_of(tree: &Tree, p: &[f64], length: f64) -> Option<Vec<f64>> {
    let mut switches = Vec::new();
    tree.for_each(&mut |part| match part {
        Tree::Call(function, _, arguments) if function.is_piecewise() => {
            switches.push(Switch(arguments))
        }
        _ => {}
    });
    let each = switches
        .into_iter()
        .map(|switch| sign_changes(switch, p, length));
    Some(each.collect::<Option<Vec<_>>>()?.concat())
}

fn sign_changes(switch: Switch<'_>, p: &[f64], length: f64) -> Option<Vec<f64>> {
    let sign = |x: f64| switch.value(p, x).partial_cmp(&0.0);
    let (mut waiting, mut found) = (vec![Interval::between(0.0, length)], Vec::new());
    for _ in 0..MOST_STRETCHES {
        let Some(mut x) = waiting.pop() else {
            return Some(found);
        };
        let bounds = switch.taylor(
            p,
            Region {
                pieces_at: None,
                ..Region::smooth(x)
            },
            2,
        );
        let (values, slopes) = (bounds.term(0), bounds.term(1));
        if !values.contains(0.0) || values == Interval::ZERO {
            continue;
        }
        if slopes.contains(0.0) && x.width() > SHORTEST * length {
            waiting.extend(x.halves().into_iter().rev());
            continue;
        }
        // The switch only rises here, or only falls, so bisection finds its one change of sign.
        let first = sign(x.low);
        if first != sign(x.high) {
            while x.width() > f64::EPSILON * length {
                x = x.halves()[usize::from(sign(x.middle()) == first)];
            }
            found.push(x.high);
        }
    }
    None
}

/// Fails if the functional differentiates a datum across a jump, where it has no derivative. `edges`
/// are the x of the root, of each break, and of the tip.
pub(super) fn check_continuity(datum: &Datum, p: &[f64], edges: &[f64]) -> Result<()> {
    let length = edges[edges.len() - 1];
    for around in edges.windows(3).filter(|_| datum.derivatives > 0) {
        let [before, after] = [around[0], around[2]].map(|neighbour| {
            let region = Region {
                pieces_at: Some(0.5 * (neighbour + around[1])),
                ..Region::smooth(Interval::point(around[1]))
            };
            let series = datum.tree.taylor(p, region, datum.derivatives + 3);
            let scaled = |n: usize| series.term(n).middle() * length.powi(n as i32);
            (0..datum.derivatives + 3).map(scaled).collect::<Vec<f64>>()
        });
        let size = before
            .iter()
            .chain(&after)
            .fold(0.0, |most, value| value.abs().max(most));
        let jumps = |&n: &usize| (after[n] - before[n]).abs() > AGREE * size;
        if let Some(order) = (0..datum.derivatives).find(jumps) {
            return Err(Error::Input(format!(
                "{} has a {} at x = {:.6}, and the theory takes its derivative in x there, as it does of the stress-free shape. \
                 Smooth it: (1 + tanh((x - a)/s))/2 is a step of half-width s. The width alone may jump, if k0 does so in \
                 proportion and the section keeps its radius",
                datum.source,
                if order == 0 { "jump" } else { "kink" },
                Number(around[1]),
            )));
        }
    }
    Ok(())
}
