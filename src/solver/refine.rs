//! Refining the mesh until the results are as accurate as asked.
//!
//! The mesh is adapted to the recovered error, and then halved. Tip values and energies converge
//! with the fourth power of the element size, so the halved mesh's error is about 1/15 of their
//! change. The estimate takes 1/3, to allow for layers that are barely resolved.

use super::homotopy::Policy;
use super::newton::{Newton, Solver};
use super::options::most_elements;
use crate::fem::{Mesh, Recovered, State, integrate};
use crate::outputs::Prober;
use crate::solution::Stage;
use crate::{Error, Number, Result};

const SHARE_OF_CHANGE: f64 = 1.0 / 3.0;
/// A result smaller than this share of its natural size is measured against that share instead.
const SMALL_RESULT: f64 = 1e-3;
/// Extreme curvatures converge more slowly than the tolerance's quantities. No tolerance lets the
/// recovered error, as a share of the energy, exceed this.
const COARSEST: f64 = 1e-4;
const MOST_ROUNDS: usize = 10;

/// An equilibrium on the solver's present mesh.
#[derive(Clone)]
pub(super) struct Found {
    pub q: Vec<f64>,
    pub unstable_modes: usize,
}

impl Solver {
    /// Each energy of `state`, and the size of the energy in play.
    fn energies(&self, state: &State) -> (Vec<f64>, f64) {
        let case = self.system.case();
        let densities: Vec<_> = case
            .definition()
            .energies
            .iter()
            .map(|energy| energy.line.at(case.values()))
            .collect();
        let energies: Vec<f64> = densities
            .iter()
            .map(|density| integrate(density, state, case.length()))
            .collect();
        // A strip left in its stress-free shape stores nothing but round-off.
        let prestress = densities
            .iter()
            .map(|density| density.constant().abs())
            .sum::<f64>()
            * case.width();
        let scale = energies.iter().map(|energy| energy.abs()).sum::<f64>() + 1e-2 * prestress;
        (energies, scale.max(f64::MIN_POSITIVE))
    }

    /// Each element's recovered error, as a share of the energy in play.
    pub(super) fn element_errors(&self, state: &State) -> Vec<f64> {
        let (_, scale) = self.energies(state);
        Recovered::new(state, self.system.case().length())
            .errors(&self.system.metric)
            .iter()
            .map(|error| error / scale)
            .collect()
    }

    /// The quantities that the tolerance applies to, each with the size its error is relative to.
    fn gauges(&self, state: &State) -> Vec<(f64, f64)> {
        let case = self.system.case();
        let (energies, scale) = self.energies(state);
        let typical = self.system.metric.typical_jets(scale, case.width());
        let prober = Prober::new(case, state);
        let probes = case
            .definition()
            .results
            .iter()
            .flat_map(|result| result.probes);
        let results = probes.filter_map(|probe| {
            prober
                .natural_size(probe, &typical)
                .map(|size| (prober.probe(probe), size))
        });
        let all = results.chain(energies.into_iter().map(|energy| (energy, scale)));
        all.map(|(value, size)| {
            (
                value,
                value.abs().max(SMALL_RESULT * size).max(f64::MIN_POSITIVE),
            )
        })
        .collect()
    }

    /// The same equilibrium on another mesh.
    pub(super) fn transfer(&mut self, found: &Found, mesh: Mesh, policy: Policy) -> Result<Found> {
        let state = self.system.state(found.q.clone());
        let start = self.remesh(&state, mesh);
        let mut q = start.clone();
        let result = self.newton(&mut q, Newton::up_to(15));
        let near = result.filter(|_| {
            self.system.metric.distance(&start, &q) <= 0.25 * self.system.metric.norm(&start)
        });
        match near {
            Some(result) if policy == Policy::StayOnBranch || result.unstable_modes == 0 => {
                Some(Found {
                    q,
                    unstable_modes: result.unstable_modes,
                })
            }
            _ if policy == Policy::StayOnBranch => None,
            _ => {
                let stage = if self.system.case().is_loaded() {
                    Stage::Loading
                } else {
                    Stage::Clamping
                };
                self.fall(&start, stage, 1.0, near.is_some())
                    .map(|q| Found {
                        q,
                        unstable_modes: 0,
                    })
            }
        }
        .ok_or_else(|| {
            Error::NoSolution(
                "the equilibrium of the coarse mesh does not persist on a finer one".to_owned(),
            )
        })
    }

    /// Returns the equilibrium on a mesh that meets `tolerance`, and its estimated error.
    pub(super) fn refine(
        &mut self,
        mut found: Found,
        policy: Policy,
        tolerance: f64,
    ) -> Result<(Found, f64)> {
        let (slenderness, most) = (
            self.system.case().slenderness(),
            most_elements(self.system.case().model()),
        );
        // The recovered error to aim for before halving.
        let mut target = tolerance.min(COARSEST);
        let mut best = f64::INFINITY;
        for _ in 0..MOST_ROUNDS {
            let state = self.system.state(found.q.clone());
            let mesh = state
                .mesh
                .adapted(&self.element_errors(&state), target, slenderness);
            if 2 * mesh.elements() > most {
                break;
            }
            let halved = mesh.split(2);
            let coarse = self.transfer(&found, mesh, policy)?;
            let before = self.gauges(&self.system.state(coarse.q.clone()));
            found = self.transfer(&coarse, halved, policy)?;

            let state = self.system.state(found.q.clone());
            let changes = self
                .gauges(&state)
                .into_iter()
                .zip(before)
                .map(|((fine, size), (coarse, _))| (fine - coarse).abs() / size);
            let recovered: f64 = self.element_errors(&state).iter().sum();
            let error = changes
                .map(|change| SHARE_OF_CHANGE * change)
                .fold(recovered, f64::max);
            if error <= tolerance
                && recovered <= COARSEST
                && found.unstable_modes == coarse.unstable_modes
            {
                return Ok((found, error));
            }
            best = best.min(error);
            target = target.min(16.0 * recovered) * (0.5 * tolerance / error).clamp(1e-3, 0.5);
        }
        let reached = if best.is_finite() {
            format!("; the best estimate was {:.2}", Number(best))
        } else {
            String::new()
        };
        Err(Error::NoSolution(format!(
            "the tolerance {} was not met within the limit of {most} elements and {MOST_ROUNDS} refinements{reached}",
            Number(tolerance)
        )))
    }
}
