//! Checks that the supports and loads of a case do what they are meant to.

use crate::elements::constraints::supports::{contradiction, projection_losses};
use crate::elements::problem::Problem;
use crate::elements::section::functions::SectionFunction;
use crate::elements::system::System;
use crate::error::{Error, Result};
use crate::model::declared::{FieldJet, Work};
use crate::model::rod::Rod;
use crate::number::Number;

/// There is a warning if the width modes lose more than this share of a prescribed shape.
const MUCH_LOST: f64 = 0.05;
/// Loads are balanced if their work in a rigid motion cancels to this share.
const BALANCED: f64 = 1e-5;

/// Fails if the boundary conditions contradict each other, or are not finite.
pub(crate) fn check_conditions(rod: &Rod) -> Result<()> {
    let Some(conditions) = contradiction(rod) else {
        return Ok(());
    };
    let mut sources: Vec<&str> = conditions
        .iter()
        .map(|condition| condition.source)
        .collect();
    sources.dedup();
    Err(Error::Input(match conditions[..] {
        [_] => format!(
            "with these parameters the condition {} is not finite",
            sources[0]
        ),
        _ => format!(
            "with these parameters the conditions contradict each other: {}",
            sources.join(", and ")
        ),
    }))
}

/// Fails if the loads would move a free strip away. With an `equilibrium`, it checks that they
/// still balance once the strip has deformed.
pub(crate) fn check_balance(system: &mut System, equilibrium: Option<&[f64]>) -> Result<()> {
    let rod = system.rod().clone();
    if system.supports.free.is_empty() || !rod.values.is_loaded() {
        return Ok(());
    }
    let zero = system.zero();
    let u = equilibrium.unwrap_or(&zero);
    let [unloaded, loaded] = [0.0, 1.0].map(|load| {
        system.set(&Problem {
            load,
            ..Problem::whole(&rod)
        });
        system.assemble_residual(u);
        system.residual.clone()
    });
    for motion in &system.supports.free {
        let moved = motion.on(system.mesh(), rod.length());
        let work = || {
            loaded
                .iter()
                .zip(&unloaded)
                .zip(&moved)
                .map(|((with, without), step)| (with - without) * step)
        };
        let (left, when) = match equilibrium {
            None => (work().sum::<f64>(), ""),
            // The degree of freedom that is held then carries whatever load is out of balance.
            Some(_) => (
                loaded[motion.anchor] * moved[motion.anchor],
                " once the strip has deformed",
            ),
        };
        let noise = if equilibrium.is_some() {
            system.energy_norm.norm(u) * system.energy_norm.norm(&moved) * f64::EPSILON.sqrt()
        } else {
            0.0
        };
        let round_off: f64 = unloaded
            .iter()
            .zip(&moved)
            .map(|(force, step)| (force * step).abs())
            .sum();
        if left.abs()
            > BALANCED * work().map(f64::abs).sum::<f64>() + noise + 16.0 * f64::EPSILON * round_off
        {
            return Err(Error::NoSolution(format!(
                "the loads do not balance{when}, and no support resists the rigid motion `{}`: add a support, or the load that is missing",
                motion.name
            )));
        }
    }
    Ok(())
}

/// Warnings about loads, conditions and parameters that have no effect, or not their whole effect.
pub(crate) fn warnings(rod: &Rod) -> Vec<String> {
    let theory = rod.theory();
    let mut warnings = Vec::new();
    for load in theory
        .loads
        .iter()
        .filter(|load| rod.values.acts(&load.work) && !is_felt(rod, &load.work))
    {
        warnings.push(format!("the modes cannot feel the load `{}`, so it does nothing: use a model with the modes that it moves, or --order", load.name));
    }
    for (condition, lost) in projection_losses(rod)
        .into_iter()
        .filter(|(_, lost)| *lost > MUCH_LOST)
    {
        warnings.push(format!(
            "the modes cannot take the shape that {} prescribes: {:.1}% of it is lost",
            condition.source,
            Number(100.0 * lost)
        ));
    }
    if let Some(clamp) = theory
        .clamp
        .filter(|clamp| !clamp.acts && rod.p()[clamp.parameter] != 0.0)
    {
        warnings.push(format!(
            "{} does nothing here, since none of this model's conditions uses it",
            theory.parameters[clamp.parameter].name
        ));
    }
    warnings.dedup();
    warnings
}

/// Whether the work depends on any field, in a generic state.
fn is_felt(rod: &Rod, work: &'static Work) -> bool {
    let x = 0.4127 * rod.length();
    let jets: Vec<f64> = (0..FieldJet::PER_FIELD * rod.fields())
        .map(|jet| 1e-3 * (1.0 + jet as f64).sin())
        .collect();
    match work {
        // Only a linear load on the area has derivatives outside the kernel.
        Work::Area(work) => {
            work.derivatives.is_none()
                || !SectionFunction::mean(rod, work, rod.theory().kernel.products)
                    .gradient(x, &jets)
                    .is_empty()
        }
        Work::Point(_, work) => !SectionFunction::profile(rod, work)
            .gradient(x, &jets)
            .is_empty(),
        Work::Couple(_, _, direction) => {
            let [first, second] = direction
                .each_ref()
                .map(|component| SectionFunction::profile(rod, component));
            let is_moved = |own: &SectionFunction| !own.gradient(x, &jets).is_empty();
            (is_moved(&second) && first.value(x, &jets) != 0.0)
                || (is_moved(&first) && second.value(x, &jets) != 0.0)
        }
    }
}
