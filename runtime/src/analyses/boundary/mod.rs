//! Following a critical point as a second parameter changes, which gives a stability map.
//!
//! | file | job |
//! |---|---|
//! | this one | checks the request, and traces to the first critical point |
//! | [`start`] | makes that the first point of the [extended system](crate::numerics::extended) |
//! | [`follow`] | takes the steps, and decides where to stop |
//! | [`events`] | the test functions of cusps and bounds |
//! | [`refinement`] | brings each point to the tolerance |
//! | [`result`] | the public types |

mod events;
mod follow;
mod refinement;
pub(crate) mod result;
mod settings;
mod start;

use self::result::{Boundary, BoundaryPoint, CriticalKind};
use self::start::{Ways, follow_boundary};
use crate::analyses::common::options::Options;
use crate::analyses::trace::result::{Ending, EventKind, Trace};
use crate::error::{Error, Result};
use crate::number::Number;
use crate::setup::case::Case;

impl Case {
    /// Traces `parameter` through its `targets` to the first critical point, and follows that point as the parameter
    /// `along` goes to its own target. [`Options::events`] picks a later critical point, and [`Options::within`]
    /// bounds `parameter`, which is otherwise free to go beyond its targets.
    ///
    /// ```
    /// use rodsmith::CriticalKind;
    /// let case = rodsmith::model("paper")?.case(&[("nu", 0.3), ("ell", 5.0), ("h", 0.055)])?;
    /// let map = case.boundary("moment", &[1.2e-5], ("h", 0.08), &rodsmith::Options::default())?;
    /// let cusp = map.points.iter().find(|point| point.kind == CriticalKind::Cusp).unwrap();
    /// assert!((0.065..0.07).contains(&cusp.along));
    /// # Ok::<(), rodsmith::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Case::trace_through`], and if there is no critical point, or it cannot be followed at all. A curve that
    /// is lost later is no error: see [`Boundary::ending`].
    pub fn boundary(
        &self,
        parameter: &str,
        targets: &[f64],
        (along, target): (&str, f64),
        options: &Options,
    ) -> Result<Boundary> {
        let settings = self.settings();
        let names @ [parameter, along] = [settings.spelling(parameter)?, settings.spelling(along)?];
        let [start, from] = names.map(|name| self.value(name).expect("it is a parameter"));
        if parameter == along {
            return Err(Error::Input(format!(
                "a boundary needs two different parameters, but both are {parameter}"
            )));
        } else if from == target {
            return Err(Error::Input(format!(
                "{along} already is {}: there is no interval to follow the boundary along",
                Number(from)
            )));
        }
        // A load may be all that lets the second parameter break the symmetry.
        let loaded = self.with(&[(parameter, targets.first().copied().unwrap_or(start))])?;
        let modes = loaded
            .with_modes_for(along, &[from, target], options)?
            .rod
            .modes;
        let case: Self = self.rod.with_modes(modes)?.into();
        if options.peaks.is_some() {
            return Err(Error::Input(
                "a boundary follows a critical point, and no peak".to_owned(),
            ));
        }
        let wanted = options.events.unwrap_or(1);
        let options = options.without_order().events(wanted);
        let trace = case.trace_through(parameter, targets, &options)?;
        let first = critical_point(&trace, wanted, from)?;
        follow_boundary(
            first,
            &Ways {
                names,
                start,
                target,
            },
            &options,
        )
    }
}

/// The event of `trace` with the number `wanted`, as the first point of a boundary.
fn critical_point(trace: &Trace, wanted: usize, along: f64) -> Result<BoundaryPoint> {
    let parameter = trace.parameter;
    if trace.ending == Ending::Interrupted {
        return Err(Error::Interrupted);
    }
    let Some(event) = trace.events.get(wanted - 1) else {
        let found = match trace.events.len() {
            0 => "no critical point".to_owned(),
            count => format!("only {count} of the {wanted} events"),
        };
        let values = trace.values();
        let [from, to] = [values[0], values[values.len() - 1]].map(Number);
        return Err(Error::NoSolution(format!(
            "there is {found} from {parameter} = {from} to {to:.6}, so there is no boundary to follow"
        )));
    };
    let kind = match event.snapped_at.unwrap_or(event.kind) {
        EventKind::LIMIT_POINT => CriticalKind::LimitPoint,
        EventKind::BIFURCATION_POINT => CriticalKind::BifurcationPoint,
        _ => {
            return Err(Error::NoSolution(format!(
                "the event at {parameter} = {:.6} is a plateau, which has no single critical point to follow",
                Number(event.value)
            )));
        }
    };
    Ok(BoundaryPoint {
        value: event.value,
        along,
        kind,
        error: event.error,
        solution: trace.points[event.point].clone(),
    })
}
