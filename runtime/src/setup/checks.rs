//! Checks that the supports and loads of a case do what they are meant to.

use crate::elements::assembly::quadrature::RULE;
use crate::elements::constraints::supports::{contradiction, projection_losses};
use crate::elements::mesh::state::State;
use crate::elements::problem::Problem;
use crate::elements::section::functions::SectionFunction;
use crate::elements::system::System;
use crate::error::{Error, Result};
use crate::model::declared::{Load, Work};
use crate::model::lay_up::{has_shear, is_homogeneous};
use crate::model::plies::Flexure;
use crate::model::rod::{Rod, Stresses};
use crate::number::Number;
use crate::wording::Advice;

/// There is a warning if the width modes lose more than this share of a prescribed shape.
const MUCH_LOST: f64 = 0.05;
/// There is a warning if the shear that a theory leaves out adds this share to the deflection of a clamped span.
const MUCH_SHEAR: f64 = 0.2;
/// Loads are balanced if their work in a rigid motion cancels to this share.
const BALANCED: f64 = 1e-5;

/// Fails if no mesh can resolve the data, or if the boundary conditions contradict each other or are
/// not finite.
pub(crate) fn check_conditions(rod: &Rod) -> Result<()> {
    rod.values.cells()?;
    rod.check_smooth_across()?;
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

/// The mass per area. Without one, the message ends with this `consequence`.
pub(crate) fn mass_per_area(rod: &Rod, consequence: &str) -> Result<f64> {
    let mass = (rod.theory().mass)(rod.p());
    if mass > 0.0 && mass.is_finite() {
        return Ok(mass);
    }
    Err(Error::Input(format!(
        "the theory `{}` has no positive mass here, so {consequence}",
        rod.definition.theory_name
    )))
}

/// Fails if the loads would move a free strip away. With an `equilibrium`, it checks that they
/// still balance once the strip has deformed.
pub(crate) fn check_balance(system: &mut System, equilibrium: Option<&[f64]>) -> Result<()> {
    let rod = system.rod().clone();
    // Where a load acts as a spring, a motion that is left may be free only together with one that
    // has been let go. Then it is the force on its anchor that counts, and not the loads' work on
    // it.
    let is_spring = |load: &Load| matches!(load.work, Work::Area(work) | Work::Point(_, work) if work.degree > 1);
    let is_too_early = equilibrium.is_none()
        && !rod.resisted.is_empty()
        && rod.theory().loads.iter().any(is_spring);
    if system.supports.free.is_empty() || !rod.values.is_loaded() || is_too_early {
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
        let moved = motion.on(&rod, system.mesh());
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
pub(crate) fn warnings(rod: &Rod, state: &State) -> Vec<String> {
    let theory = rod.theory();
    let mut warnings = Vec::new();
    for load in theory.loads.iter().filter(|load| {
        !load.is_of_plate
            && !rod.values.vanish(load.coefficients)
            && !is_felt(rod, &load.work, state)
    }) {
        warnings.push(format!("the modes cannot feel the load `{}`, so it does nothing: use a model with the modes that it moves, or give {}", load.name, Advice::Order));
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
    // The user cannot have meant anything by a value that only follows another parameter by default.
    let is_chosen = |index: usize| {
        theory.parameters[index].follows().is_none()
            || rod
                .settings
                .as_ref()
                .is_some_and(|settings| settings.is_set(index))
    };
    if let Some(clamp) = theory.clamp.filter(|clamp| {
        !clamp.acts && rod.p()[clamp.parameter] != 0.0 && is_chosen(clamp.parameter)
    }) {
        warnings.push(format!(
            "{} does nothing here, since none of this model's conditions uses it",
            theory.parameters[clamp.parameter].name
        ));
    }
    if rod
        .settings
        .as_ref()
        .is_some_and(|settings| settings.time().is_some_and(|time| !settings.is_set(time)))
    {
        warnings.push(
            "t is the time, and is taken as just before 0: set it, or use `simulate` or `trace t`"
                .to_owned(),
        );
    }
    warnings.extend(missing_shear(rod));
    let has_plies = theory.plies.is_some()
        && rod
            .settings
            .as_ref()
            .is_some_and(|settings| settings.has_stack());
    if rod.stresses == Stresses::Reported && !has_plies && !is_homogeneous(theory, rod.p()) {
        warnings.push("the stresses are those in a sheet of one material, which these stiffnesses are not: give the stack of plies".to_owned());
    }
    warnings.dedup();
    warnings
}

/// A warning if a stack is so soft in transverse shear, as a sandwich is, that a theory without that is too stiff.
///
/// Shear adds the share 12 D/(K L²) to the deflection of a span L whose ends cannot turn, with D and K for the stiffnesses
/// in bending and in shear.
fn missing_shear(rod: &Rod) -> Option<String> {
    let settings = rod.settings.as_ref().filter(|_| !has_shear(rod.theory()))?;
    let along = settings.stacks().ok()?.into_iter().map(|(_, plies)| plies);
    let of_panels = settings
        .plies_of_panels()
        .ok()?
        .into_iter()
        .map(|(_, plies)| plies);
    let flexures: Vec<Flexure> = along
        .chain(of_panels)
        .map(|plies| Flexure::of(&plies))
        .collect();
    let places = &rod.values.stations().places;
    let longest_span = places
        .windows(2)
        .map(|ends| ends[1] - ends[0])
        .fold(0.0, f64::max)
        * rod.length();
    let span = if rod.theory().supports.len() > 2 {
        longest_span
    } else {
        rod.length()
    };
    let [along, across] = [(0, span), (1, rod.width())].map(|(axis, span)| {
        let share = |flexure: &Flexure| {
            12.0 * flexure.bending[(axis, axis)] / flexure.shear[(axis, axis)] / span.powi(2)
        };
        flexures.iter().map(share).fold(0.0, f64::max)
    });
    let effect = match [along, across].map(|share| share > MUCH_SHEAR) {
        [true, _] => format!(
            "adds about {:.2}% to the deflection of a cantilever",
            Number(25.0 * along)
        ),
        [false, true] => {
            "makes it much softer in twisting and in bending across the width".to_owned()
        }
        [false, false] => return None,
    };
    Some(format!(
        "this theory leaves out transverse shear, which with this stack {effect}; the model `curved` has it"
    ))
}

/// Whether the load puts a force on any field in this `state`, at any point where it is integrated.
fn is_felt(rod: &Rod, work: &'static Work, state: &State) -> bool {
    let (mesh, length) = (&state.mesh, rod.length());
    let is_moved = |function: &SectionFunction, xi: f64| {
        !function
            .gradient(xi * length, &state.jets(xi, length))
            .is_empty()
    };
    match work {
        // A load that is not linear may act only once the strip has moved, as a spring does.
        Work::Area(work) | Work::Point(_, work) if work.degree > 1 => true,
        Work::Area(work) => {
            let mean = SectionFunction::mean(rod, work, rod.theory().kernel.products);
            let mut points = (0..mesh.elements())
                .flat_map(|element| RULE.places.map(|place| mesh.inside(element, place)));
            points.any(|xi| is_moved(&mean, xi))
        }
        Work::Point(station, work) => is_moved(
            &SectionFunction::profile(rod, work),
            rod.values.place(*station),
        ),
        Work::Couple(station, _, direction) => {
            let xi = rod.values.place(*station);
            let [first, second] = direction
                .each_ref()
                .map(|component| SectionFunction::profile(rod, component));
            let is_zero = |component: &SectionFunction| {
                component.value(xi * length, &state.jets(xi, length)) == 0.0
            };
            (is_moved(&second, xi) && !is_zero(&first))
                || (is_moved(&first, xi) && !is_zero(&second))
        }
    }
}
