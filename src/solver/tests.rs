//! The short cuts must land where the long way does.

use super::homotopy::{Homotopy, Policy};
use super::newton::Solver;
use crate::{Case, Options, Start, model};

/// Short and strongly orthotropic, so that many of these have two stable states.
fn bistable_case(random: &mut fastrand::Rng) -> Case {
    let mut between = |from: f64, to: f64| from + (to - from) * random.f64();
    let nu = between(-0.97, 0.97);
    let material =
        [("nu", nu), ("alpha", between(-1.0, 3.0).exp()), ("beta", nu * nu / 0.95 + between(0.0, 1.0).powi(2))];
    let geometry = [("h", between(-6.9, -2.7).exp()), ("ell", between(0.7, 3.0).exp()), ("k0", between(-1.5, 1.5))];
    model("paper").unwrap().case(&[material, geometry].concat()).unwrap()
}

#[test]
fn plain_newton_lands_where_gradual_clamping_does() {
    let (mut random, options) = (fastrand::Rng::with_seed(7), Options::default());
    let count = std::env::var("COUNT").map_or(300, |c| c.parse().unwrap());
    let mut wrong = Vec::new();
    for _ in 0..count {
        let case = bistable_case(&mut random);
        let mut solver = Solver::new(&case, case.search_mesh(), 0.0, &options);
        let (direct, gradual) = (solver.reach(&Start::Flat).unwrap().q, solver.clamp_gradually().unwrap());
        if solver.system.metric.distance(&direct, &gradual) > 1e-5 * solver.system.metric.norm(&gradual) {
            wrong.push(case.parameters());
        }
    }
    assert!(wrong.is_empty(), "{} {wrong:?}", wrong.len());
}

#[test]
fn long_load_steps_land_where_short_ones_do() {
    let (mut random, options) = (fastrand::Rng::with_seed(8), Options::default());
    let count = std::env::var("COUNT").map_or(20, |c| c.parse::<usize>().unwrap() / 20);
    let mut wrong = Vec::new();
    for _ in 0..count {
        let unloaded = bistable_case(&mut random);
        let moment = (4.0 * random.f64() - 2.0) * unloaded.value("D").unwrap();
        let case = unloaded.with(&[("moment", moment)]).unwrap();
        let mut solver = Solver::new(&case, case.search_mesh(), 0.0, &options);
        let direct = solver.reach(&Start::Flat).unwrap().q;

        solver.system.set(&unloaded, 0.0);
        let (mut gradual, mut from) = (solver.clamp_gradually().unwrap(), unloaded.clone());
        for step in 1..=40 {
            let to = unloaded.with(&[("moment", moment * f64::from(step) / 40.0)]).unwrap();
            solver
                .follow(Homotopy::Parameters { from: &from, to: &to }, Policy::FallToStable, &mut gradual, 0)
                .unwrap();
            from = to;
        }
        if solver.system.metric.distance(&direct, &gradual) > 1e-5 * solver.system.metric.norm(&gradual) {
            wrong.push(case.parameters());
        }
    }
    assert!(wrong.is_empty(), "{} {wrong:?}", wrong.len());
}
