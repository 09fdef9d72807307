//! The constitutive law of the rod: the energy per length W(χ, τ) of the uniform state.

mod maxwell;
pub(crate) mod result;
pub(crate) mod surface;

use self::result::{Law, LawPoint, UnloadedState};
use self::surface::Surface;
use super::common::messages;
use super::common::options::Options;
use crate::error::{Error, Result};
use crate::number::Number;
use crate::setup::case::Case;
use crate::solver::uniform::curve::{Landmark, Sample};

/// A law has no more points than this.
const MOST_POINTS: usize = 1_000_000;
/// A torque below this share of its natural size is zero.
const NO_TORQUE: f64 = 1e-8;

impl Case {
    /// The section's law at each curvature `chi` and each twist `tau`, with the twist running fastest. An empty
    /// list stands for zero. If both are empty, the points are those of the whole moment–curvature curve.
    ///
    /// Of the `options`, only the order and the watch apply. Loads and supports play no part.
    ///
    /// ```
    /// let case = rodsmith::model("paper")?.case(&[("nu", 0.3), ("h", 0.02)])?;
    /// let law = case.law(&[0.3], &[], &rodsmith::Options::default())?;
    /// assert!((law.points[0].moment - 3.997571e-7).abs() < 1e-13);
    /// # Ok::<(), rodsmith::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Input`] if the strip has no uniform state, as when it varies along its length.
    /// [`Error::NoSolution`] if the section snaps on the way to a point.
    pub fn law(&self, chi: &[f64], tau: &[f64], options: &Options) -> Result<Law> {
        if let Some(value) = chi.iter().chain(tau).find(|strain| !strain.is_finite()) {
            return Err(Error::Input(format!(
                "a curvature or a twist is {value}, but must be a finite number"
            )));
        }
        if chi.len().saturating_mul(tau.len().max(1)).max(tau.len()) > MOST_POINTS {
            return Err(Error::Input(format!(
                "the law has more points than the limit of {MOST_POINTS}"
            )));
        }
        let case = options.apply(self)?;
        let mut surface = Surface::new(&case.rod, options, chi)?;
        let law = describe(&mut surface, case, chi, tau);
        surface
            .halt()
            .map_or(law, |halt| Err(messages::halted(halt)))
    }
}

fn describe(surface: &mut Surface, case: Case, chi: &[f64], tau: &[f64]) -> Result<Law> {
    let is_whole_curve = chi.is_empty() && tau.is_empty();
    let samples = surface.curve.samples.clone();
    let responses = if is_whole_curve {
        samples.iter().map(|sample| sample.response).collect()
    } else {
        let [chi, tau] =
            [chi, tau].map(|strains| if strains.is_empty() { &[0.0] } else { strains });
        let origin = surface.origin().ok_or_else(|| out_of_reach(0.0, 0.0))?;
        let (reference, mut responses) = (surface.bending.reference_energy, Vec::new());
        for &chi in chi {
            for (response, &tau) in surface.across_twists(chi, tau).into_iter().zip(tau) {
                let response = response.ok_or_else(|| out_of_reach(chi, tau))?;
                responses.push(response.integrated_from(&origin, reference));
            }
        }
        responses
    };

    let mut warnings = Vec::new();
    if let Some(unstable) = responses
        .iter()
        .chain(samples.iter().map(|sample| &sample.response))
        .find(|response| !response.is_section_stable)
    {
        let [chi, tau] = unstable.strains.map(Number);
        warnings.push(format!("the cross-section itself is unstable at some points, first at chi = {chi:.4}, tau = {tau:.4}"));
    }
    for &end in &surface.curve.cut_short {
        warnings.push(format!(
            "the law could not be followed beyond chi = {:.4}, and may have features there",
            Number(end)
        ));
    }
    if case.rod.values.is_loaded() {
        warnings.push("the loads and the prescribed values play no part in the law".to_owned());
    }
    let mut states = Vec::new();
    for sample in samples
        .iter()
        .filter(|sample| sample.landmark == Some(Landmark::Zero))
    {
        states.push(unloaded_state(surface, sample)?);
    }
    if states.iter().any(|state| state.torque != 0.0) {
        warnings.push("bending and twisting are coupled: a state that needs no moment still needs a torque, and twists without it".to_owned());
    }
    let (peaks, propagation) =
        maxwell::peaks_and_propagation(&surface.curve, &mut surface.bending, &mut warnings);
    let fields = case.rod.fields();
    Ok(Law {
        case,
        points: responses.iter().map(LawPoint::from).collect(),
        peaks,
        propagation,
        states,
        warnings,
        curve: samples
            .iter()
            .map(|sample| [sample.strain(), sample.force(), sample.stiffness()])
            .collect(),
        sections: samples
            .iter()
            .map(|sample| sample.point.state()[..fields].to_vec())
            .collect(),
        is_whole_curve,
    })
}

fn out_of_reach(chi: f64, tau: f64) -> Error {
    Error::NoSolution(format!(
        "no uniform state was found at chi = {}, tau = {}: the cross-section snaps on the way there, or its modes cannot follow it",
        Number(chi),
        Number(tau)
    ))
}

/// It is stable if the section is, and if W is convex in the curvature and the twist together.
fn unloaded_state(surface: &mut Surface, sample: &Sample) -> Result<UnloadedState> {
    let response = surface
        .free_to_twist(sample.point.state())
        .ok_or_else(|| out_of_reach(sample.strain(), 0.0))?;
    let [[bending, coupling], [_, twisting]] = response.stiffness;
    let is_convex = bending > 0.0 && twisting > coupling * (coupling / bending);
    let natural_torque = (twisting.abs() * surface.bending.reference_energy).sqrt();
    let torque =
        Some(response.forces[1]).filter(|torque| torque.abs() > NO_TORQUE * natural_torque);
    Ok(UnloadedState {
        chi: sample.strain(),
        energy: response
            .without_round_off(surface.bending.reference_energy)
            .energy,
        torque: torque.unwrap_or(0.0),
        stable: is_convex && response.is_section_stable,
        stable_in_bending: bending > 0.0 && sample.response.is_section_stable,
    })
}
