//! What a simulation is asked for, checked before anything is solved.

use crate::analyses::common::options::Options;
use crate::error::{Error, Result};
use crate::model::rod::Rod;
use crate::model::settings::TIME;
use crate::model::timeline::{Timeline, is_jump};
use crate::number::Number;
use crate::setup::case::Case;
use crate::setup::checks;

const DEFAULT_FRAMES: usize = 100;
/// Each frame keeps a whole state, and costs a step in each run.
const MOST_FRAMES: usize = 10_000;
/// Beyond this range of durations, the square of a step leaves that of floating point.
const DURATIONS: std::ops::Range<f64> = 1e-100..1e100;
/// Whether the strip would stay symmetric is tried with a released parameter changed by this share of the width.
const TRIAL_CHANGE: f64 = 1e-3;

pub(super) struct Request {
    /// The case just before t = 0, with the width modes that the whole motion needs.
    pub case: Case,
    pub timeline: Timeline,
    pub frame_times: Vec<f64>,
    /// The indices of the parameters that are released, and of all that change.
    pub released: Vec<usize>,
    pub changing: Vec<usize>,
}

fn refuse<T>(text: String) -> Result<T> {
    Err(Error::Input(text))
}

impl Case {
    /// The same case at another time.
    pub(super) fn at_time(&self, time: f64) -> Result<Self> {
        if self
            .rod
            .settings
            .as_ref()
            .is_none_or(|settings| settings.time().is_none())
        {
            return Ok(self.clone());
        }
        self.with(&[(TIME, time)])
            .map_err(|error| Error::Input(format!("at t = {:.6}: {error}", Number(time))))
    }
}

impl Request {
    pub(super) fn new(case: &Case, until: f64, options: &Options) -> Result<Self> {
        let frames = options.frames.unwrap_or(DEFAULT_FRAMES);
        if !DURATIONS.contains(&until) {
            return refuse(format!(
                "the motion is to last until t = {}, but that must be positive, and within 1e±100",
                Number(until)
            ));
        } else if !(1..=MOST_FRAMES).contains(&frames) {
            return refuse(format!(
                "{frames} frames: the limits are 1 and {MOST_FRAMES}"
            ));
        }
        check_dissipation(&case.rod, options)?;
        checks::mass_per_area(
            &case.rod,
            "it cannot move; the model `deep` is a rod that has one",
        )?;
        let settings = case.settings();
        if settings
            .time()
            .is_some_and(|time| settings.is_set(time) && case.value(TIME) != Some(0.0))
        {
            return refuse("t is the time, which starts at 0, so it cannot be set".to_owned());
        }

        let released = released(case, &options.released)?;
        let (timeline, start) = (Timeline::new(&settings, [0.0, until])?, case.at_time(0.0)?);
        let ends = timeline.pieces.iter().flatten().copied();
        let mut others: Vec<Case> = ends
            .chain(timeline.samples())
            .map(|time| start.at_time(time))
            .collect::<Result<_>>()?;
        let changing = changing(&start.rod, &others, &released)?;
        check_jumps(&start, &timeline, &others, &released)?;

        for &parameter in &released {
            let value = start.rod.p()[parameter] + TRIAL_CHANGE * start.width().min(1.0);
            others.extend(start.with(&[(start.rod.theory().parameters[parameter].name, value)]));
        }
        Ok(Self {
            case: start.with_modes_of(&others, options)?,
            timeline,
            frame_times: (0..=frames)
                .map(|frame| until * (frame as f64 / frames as f64))
                .collect(),
            released,
            changing,
        })
    }
}

fn check_dissipation(rod: &Rod, options: &Options) -> Result<()> {
    for (name, value) in [
        ("damping", options.damping),
        ("viscosity", options.viscosity),
    ] {
        if !(value >= 0.0 && value.is_finite()) {
            return refuse(format!(
                "the {name} is {}, but it must be finite and not negative",
                Number(value)
            ));
        }
    }
    let theory = rod.theory();
    if options.viscosity > 0.0
        && !(theory.is_quadratic_in_stresses
            && theory
                .energies
                .iter()
                .all(|energy| energy.density.is_local()))
    {
        return refuse(format!(
            "viscosity needs energies that take no mean across the width, and that are quadratic in any maximised unknowns. Those of `{}` are not, so use damping",
            rod.definition.name
        ));
    }
    Ok(())
}

/// The indices of the parameters with these `names`.
fn released(case: &Case, names: &[String]) -> Result<Vec<usize>> {
    let (settings, theory, mut indices) = (case.settings(), case.rod.theory(), Vec::new());
    for name in names {
        let Some(index) = settings
            .index(name)
            .ok()
            .filter(|index| theory.drivers.contains(index))
        else {
            let choices: Vec<&str> = theory
                .drivers
                .iter()
                .map(|&driver| theory.parameters[driver].name)
                .collect();
            let advice = match choices[..] {
                [] => "It has no such parameter. To take a load away, write it like force=\"2*step(-t)\"".to_owned(),
                _ => format!("The choices are: {}", choices.join(", ")),
            };
            return refuse(format!(
                "`{name}` cannot be released, for it is not what a support of `{}` prescribes. {advice}",
                case.name()
            ));
        };
        indices.push(index);
    }
    indices.sort_unstable();
    indices.dedup();
    Ok(indices)
}

/// The parameters that are `released`, or in which the cases at `other` times differ from the `start`.
fn changing(start: &Rod, others: &[Case], released: &[usize]) -> Result<Vec<usize>> {
    let mut changing = released.to_vec();
    for rod in others.iter().map(|case| &case.rod) {
        let changed: Vec<usize> = start.values.differences(rod.values.parameters()).collect();
        let names = |indices: &mut dyn Iterator<Item = &usize>| {
            indices
                .map(|&index| start.theory().parameters[index].name)
                .collect::<Vec<_>>()
                .join(", ")
        };
        let of_mass = names(
            &mut changed
                .iter()
                .filter(|index| start.theory().of_mass.contains(index)),
        );
        if !of_mass.is_empty() {
            return refuse(format!(
                "{of_mass} cannot change in time, for the mass and where it lies depend on that"
            ));
        } else if rod.values.section() != start.values.section() {
            return refuse(
                "the panels cannot change in time, for the mass and where it lies depend on them"
                    .to_owned(),
            );
        } else if rod.values.stations().spans != start.values.stations().spans
            || rod.ansatz.given != start.ansatz.given
        {
            let changed = names(&mut changed.iter());
            return refuse(format!(
                "a support, a load or a step cannot travel in time, nor can the ansatz change, but one does with {changed}"
            ));
        }
        changing.extend(changed);
    }
    changing.sort_unstable();
    changing.dedup();
    Ok(changing)
}

/// Fails if what a support prescribes jumps. The cases at `other` times start with both ends of each piece of the `timeline`.
fn check_jumps(
    start: &Case,
    timeline: &Timeline,
    others: &[Case],
    released: &[usize],
) -> Result<()> {
    let theory = start.rod.theory();
    let prescribing = theory
        .supports
        .iter()
        .flat_map(|support| support.parameters);
    for &parameter in prescribing.filter(|parameter| !released.contains(parameter)) {
        let value = |case: &Case| case.rod.p()[parameter];
        let size = others
            .iter()
            .map(|case| value(case).abs())
            .fold(0.0, f64::max);
        for (piece, [time, _]) in timeline.pieces.iter().enumerate() {
            let before = if piece == 0 {
                start
            } else {
                &others[2 * piece - 1]
            };
            if is_jump([value(before), value(&others[2 * piece])], size) {
                return refuse(format!(
                    "{} jumps at t = {:.6}, but a support prescribes it, and no force can move a mass in no time. Ramp it, as min(max(t, 0)/T, 1) does, or release it",
                    theory.parameters[parameter].name,
                    Number(if piece == 0 { 0.0 } else { *time }),
                ));
            }
        }
    }
    Ok(())
}
