//! The same equilibrium with other width modes.

use crate::analyses::common::options::Options;
use crate::analyses::common::search::Search;
use crate::elements::problem::{Problem, Spring};
use crate::elements::section::legendre_expansion::{as_linear, fitted};
use crate::error::{Error, Result};
use crate::model::rod::Rod;
use crate::numerics::stability::Equilibrium;
use crate::results::solution::Solution;
use crate::setup::initial_meshes::degree;
use crate::solver::family::Problems;
use crate::solver::load_path::{LoadPath, Policy, Reached};
use crate::solver::settle::Wanted;
use crate::solver::snap;

/// How the spring is released.
struct Settings {
    /// The spring starts with this weight, which holds the state nearly still.
    first_weight: f64,
    /// Its weight falls by this many decades, to below the softest mode of a slender strip.
    decades: f64,
}

const SETTINGS: Settings = Settings {
    first_weight: 10.0,
    decades: 13.0,
};

/// The equilibrium of `rod` that continues `source`, which has the same parameters.
pub(super) fn with_other_modes(
    source: &Solution,
    rod: &Rod,
    options: &Options,
) -> Result<Solution> {
    let state = source.coarse_state();
    let mesh = state.mesh.with_degree(degree(rod));
    let mut search = Search::new(rod, mesh.clone(), options);
    search.solver.counter.announce("raising the order", None);
    let (surface, ansatz) = as_linear(&source.case().rod, &source.state);
    let mut start = fitted(rod, &surface, &ansatz.basis, &mesh);
    search.solver.system.impose_constraints(&mut start);

    // An unstable state cannot be released gradually, so it is allowed to change more.
    let within = if source.is_stable() {
        snap::SETTINGS.distant
    } else {
        snap::SETTINGS.distant_from_rough_guess
    };
    let direct = search.solver.equilibrium_from(
        &start,
        Wanted {
            within,
            ..Wanted::ANY
        },
    );
    let found = direct.or_else(|| {
        source
            .is_stable()
            .then(|| release_gradually(&mut search, &start))
            .flatten()
    });
    let outcome = match found {
        Some(found) => search.finish(found.into(), Policy::StayOnBranch),
        None if source.is_stable() => Err(Error::NoSolution(
            "as the further modes are released, the strip snaps to another state".to_owned(),
        )),
        None => Err(Error::NoSolution(
            "Newton's method finds no equilibrium near it".to_owned(),
        )),
    };
    outcome.map_err(|error| search.real_cause(error))
}

/// Follows the equilibrium while a spring to `start` weakens, so that it cannot jump to another.
fn release_gradually(search: &mut Search<'_>, start: &[f64]) -> Option<Equilibrium> {
    let (rod, towards) = (&search.rod.clone(), std::sync::Arc::<[f64]>::from(start));
    let problem = |t: f64| {
        let weight = SETTINGS.first_weight
            * (10.0_f64.powf(-SETTINGS.decades * t) - 10.0_f64.powf(-SETTINGS.decades));
        let towards = towards.clone();
        Some(Problem {
            spring: (t < 1.0).then_some(Spring { weight, towards }),
            ..Problem::whole(rod)
        })
    };
    let path = LoadPath {
        problems: Problems(&problem),
        adapts_mesh: false,
        longest_step: 1.0 / SETTINGS.decades,
        activity: "raising the order",
    };
    let solver = &mut search.solver;
    solver.system.set(&problem(0.0)?);
    let mut strip = Reached::from(solver.equilibrium_from(start, Wanted::ANY)?);
    solver
        .follow(&path, 0.0, Policy::StayOnBranch, &mut strip)
        .ok()?;
    Some(strip.equilibrium)
}
