//! Random valid cases must all end in a stable equilibrium.

mod common;

use rayon::prelude::*;
use rodsmith::Case;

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
    common::case(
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

fn assert_all_stable(make: fn(&str, u64) -> Case, model: &str, count: u64) {
    let failure = |seed: u64| {
        let case = make(model, seed);
        match case.solve() {
            Ok(solution) if solution.is_stable() && solution.estimated_error() <= Some(1e-6) => {
                None
            }
            other => {
                let words: Vec<String> = case
                    .parameters()
                    .iter()
                    .map(|(name, value)| format!("{name}={value:e}"))
                    .collect();
                Some(format!("{}\n  {:?}", words.join(" "), other.err()))
            }
        }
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
