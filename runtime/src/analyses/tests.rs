//! The short cuts must land where the long way does.

use super::common::options::{Options, Start};
use super::common::search::Search;
use crate::model;
use crate::setup::case::Case;
use crate::setup::initial_meshes::search_mesh;
use crate::solver::load_path::Policy;

/// Short and strongly orthotropic, so that many of these have two stable states.
fn bistable_case(random: &mut fastrand::Rng) -> Case {
    let mut between = |from: f64, to: f64| from + (to - from) * random.f64();
    let nu = between(-0.97, 0.97);
    let material = [
        ("nu", nu),
        ("alpha", between(-1.0, 3.0).exp()),
        ("beta", nu * nu / 0.95 + between(0.0, 1.0).powi(2)),
    ];
    let geometry = [
        ("h", between(-6.9, -2.7).exp()),
        ("ell", between(0.7, 3.0).exp()),
        ("k0", between(-1.5, 1.5)),
    ];
    model("paper")
        .unwrap()
        .case(&[material, geometry].concat())
        .unwrap()
}

#[test]
fn plain_newton_is_trusted_only_where_gradual_clamping_agrees() {
    let (mut random, options) = (fastrand::Rng::with_seed(7), Options::default());
    for _ in 0..500 {
        let case = bistable_case(&mut random);
        let mut search = Search::new(&case.rod, search_mesh(&case.rod), &options);
        search.adapts_mesh = false;
        let direct = search
            .reach(&Start::Flat, Policy::SnapToStable)
            .unwrap()
            .equilibrium
            .u;
        let jumps = search.jumps.len();
        let gradual = search
            .clamp_gradually(Policy::SnapToStable)
            .unwrap()
            .equilibrium
            .u;
        let energy_norm = &search.solver.system.energy_norm;
        assert!(
            energy_norm.distance(&direct, &gradual) < 1e-5 * energy_norm.norm(&gradual),
            "{case:?}"
        );
        assert_eq!(search.jumps.len(), 2 * jumps, "{case:?}");
    }
}

#[test]
fn long_load_steps_land_where_short_ones_do() {
    let (mut random, options) = (fastrand::Rng::with_seed(8), Options::default());
    for _ in 0..100 {
        let unloaded = bistable_case(&mut random);
        let moment = (4.0 * random.f64() - 2.0) * unloaded.value("D").unwrap();
        let loaded = |share: f64| unloaded.with(&[("moment", share * moment)]).unwrap();
        let whole = loaded(1.0).rod;
        let mut search = Search::new(&whole, search_mesh(&whole), &options);
        search.adapts_mesh = false;
        let direct = search
            .reach(&Start::Flat, Policy::SnapToStable)
            .unwrap()
            .equilibrium
            .u;
        let has_lost_stability = !search.jumps.is_empty();
        let gradual = search
            .clamp_gradually(Policy::StayOnBranch)
            .and_then(|mut found| {
                for step in (0..100).map(f64::from) {
                    let (from, to) = (loaded(step / 100.0), loaded((step + 1.0) / 100.0));
                    found = search.follow_parameters(
                        [&from.rod, &to.rod],
                        Policy::StayOnBranch,
                        found,
                    )?;
                }
                Ok(found.equilibrium)
            });
        let gradual = gradual.ok().filter(|found| found.stability.unstable == 0);
        // Both must meet a critical point, or both arrive at the same state.
        assert_eq!(has_lost_stability, gradual.is_none(), "{:?}", loaded(1.0));
        if let Some(gradual) = gradual {
            let energy_norm = &search.solver.system.energy_norm;
            assert!(
                energy_norm.distance(&direct, &gradual.u) < 1e-5 * energy_norm.norm(&gradual.u)
            );
        }
    }
}
