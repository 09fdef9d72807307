//! Random valid cases must all end in a stable equilibrium.

use rayon::prelude::*;
use rodsmith::{Case, Options, Ply, Start, laminate_stiffness};

fn random_case(model: &str, seed: u64) -> Case {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut between = |from: f64, to: f64| from + (to - from) * random.f64();
    let (nu, k0, isotropic) = (
        between(-0.97, 0.97),
        between(-1.5, 1.5),
        between(0.0, 1.0) < 0.4,
    );
    let mut spread = |from: f64, to: f64| between(from.ln(), to.ln()).exp();
    let eps = spread(1e-5, 100.0);
    let (alpha, beta) = if isotropic {
        (1.0, 1.0)
    } else {
        (spread(0.1, 20.0), spread((nu * nu / 0.95).max(0.1), 10.0))
    };
    let geometry = [
        ("eps", eps),
        ("h", eps / spread(15.0, 1000.0)),
        ("ell", eps * spread(2.0, 100.0)),
        ("k0", k0),
    ];
    crate::common::case(
        model,
        &[
            geometry,
            [
                ("nu", nu),
                ("alpha", alpha),
                ("beta", beta),
                ("E", spread(1.0, 1e11)),
            ],
        ]
        .concat(),
    )
}

/// With a tip load of up to three times the moment that flattens the section.
fn loaded_case(model: &str, seed: u64) -> Case {
    let (case, mut random) = (random_case(model, seed), fastrand::Rng::with_seed(!seed));
    let moment =
        3.0 * (2.0 * random.f64() - 1.0) * case.value("D").unwrap() * case.value("k0").unwrap();
    case.with(&[if random.bool() {
        ("moment", moment)
    } else {
        ("force", moment / case.length())
    }])
    .unwrap()
}

/// An isotropic strip of `welded` or `naghdi`, with a load of up to half of what flattens it.
fn displacement_case(model: &str, seed: u64) -> Case {
    let (strip, mut random) = (random_case("paper", seed), fastrand::Rng::with_seed(!seed));
    let mut values = ["k0", "eps", "h", "ell", "E"]
        .map(|name| (name, strip.value(name).unwrap()))
        .to_vec();
    values.push(("nu", 0.9 * random.f64() - 0.4));
    let case = crate::common::case(model, &values);
    let moment = (random.f64() - 0.5) * case.value("D").unwrap() * case.value("k0").unwrap();
    case.with(&[("force", moment / case.length())]).unwrap()
}

/// A symmetric stack of plies at random angles.
fn laminate_case(model: &str, seed: u64) -> Case {
    let (strip, mut random) = (random_case("paper", seed), fastrand::Rng::with_seed(!seed));
    let thickness = strip.value("h").unwrap() / 6.0;
    let ply = |_| Ply::new([135e3, 9.5e3], 5e3, 0.3, 180.0 * random.f64(), thickness);
    let half: Vec<Ply> = (0..3).map(ply).collect();
    let plies: Vec<Ply> = half.iter().chain(half.iter().rev()).cloned().collect();
    let geometry = ["k0", "eps", "ell"].map(|name| (name, strip.value(name).unwrap()));
    crate::common::case(model, &geometry)
        .with(&laminate_stiffness(&plies).unwrap())
        .unwrap()
}

/// Solves, and then judges the same equilibrium afresh on a fixed mesh several times finer. That
/// second solve accepts an unstable state, so it cannot hide a wrong verdict by leaving it.
fn check(case: &Case) -> Result<(), String> {
    let solution = case.solve().map_err(|error| error.to_string())?;
    // A fixed mesh is graded into the ends, and a snap can leave a fold halfway along.
    let least = if solution.jumps().is_empty() {
        200
    } else {
        (200.0 * case.length() / case.width()) as usize
    };
    let finer = Options::default()
        .start(Start::Saved((&solution).into()))
        .elements((4 * solution.elements()).max(least));
    let again = case
        .solve_with(&finer)
        .map_err(|error| format!("on a finer mesh: {error}"))?;
    if again.unstable_modes() > solution.neutral_modes() {
        return Err(format!(
            "{} unstable modes on a finer mesh",
            again.unstable_modes()
        ));
    }
    let energies = [&solution, &again].map(|state| state.result("energy_bending").unwrap());
    if (energies[0] / energies[1] - 1.0).abs() > 1e-3 {
        return Err(format!("another state on a finer mesh: {energies:?}"));
    }
    Ok(())
}

fn assert_all_stable(make: fn(&str, u64) -> Case, model: &str, count: u64) {
    let failure = |seed: u64| {
        let case = make(model, seed);
        let cause = check(&case).err()?;
        let words: Vec<String> = case
            .parameters()
            .iter()
            .map(|(name, value)| format!("{name}={value:e}"))
            .collect();
        Some(format!("{}\n  {cause}", words.join(" ")))
    };
    let failures: Vec<String> = (0..count).into_par_iter().filter_map(failure).collect();
    assert!(
        failures.is_empty(),
        "{} of {count} cases of `{model}` failed:\n{}",
        failures.len(),
        failures.join("\n")
    );
}

#[test]
fn the_saddle_between_two_stable_states_is_found_whatever_the_round_off() {
    for nudge in 0..6 {
        let laminate = crate::common::case("paper", &crate::common::LAMINATE);
        let nudged = laminate
            .with(&[("E", 1.0 + 1e-9 * f64::from(nudge))])
            .unwrap();
        let found = nudged.equilibria(&Options::default()).unwrap();
        assert_eq!(found[2].unstable_modes(), 1);
        crate::common::assert_close(found[2].result("tip_slope").unwrap(), 2.06836, 1e-5);
    }
}

#[test]
fn the_check_on_a_finer_mesh_sees_an_unstable_state() {
    let saddle = crate::common::case("paper", &crate::common::LAMINATE)
        .equilibria(&Options::default())
        .unwrap()
        .into_iter()
        .find(|state| !state.is_stable())
        .unwrap();
    let finer = Options::default()
        .start(Start::Saved((&saddle).into()))
        .elements(200);
    assert_eq!(
        saddle.case().solve_with(&finer).unwrap().unstable_modes(),
        1
    );
}

#[test]
fn a_slice_of_the_other_theories_is_stable() {
    assert_all_stable(displacement_case, "welded", 12);
    assert_all_stable(displacement_case, "naghdi", 6);
    assert_all_stable(laminate_case, "laminate", 20);
}

#[test]
#[ignore = "slow; run with --release"]
fn many_cases_of_the_other_theories_are_stable() {
    assert_all_stable(displacement_case, "welded", 200);
    assert_all_stable(displacement_case, "naghdi", 100);
    assert_all_stable(laminate_case, "laminate", 300);
}

#[test]
fn a_slice_of_the_random_cases_is_stable() {
    assert_all_stable(random_case, "paper", 300);
    assert_all_stable(random_case, "twist", 40);
    assert_all_stable(random_case, "shell", 20);
    assert_all_stable(loaded_case, "paper", 20);
}

#[test]
#[ignore = "slow; run with --release"]
fn two_thousand_random_cases_are_stable() {
    for model in ["paper", "twist", "quartic", "shell"] {
        assert_all_stable(random_case, model, 2000);
    }
}

#[test]
#[ignore = "slow; run with --release"]
fn random_loaded_cases_are_stable() {
    assert_all_stable(loaded_case, "paper", 500);
}
