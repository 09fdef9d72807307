use super::{Parameter, Small, cubic, stable};
use crate::numerics::continuation::{self, Continuation};
use crate::numerics::deflation::Deflated;
use crate::numerics::equations::Failure;
use crate::numerics::newton::{Settings, solve};
use crate::numerics::stability::examine;

fn square_root() -> Small {
    Small::scalar(|u, _| (u * u - 2.0, 2.0 * u))
}

#[test]
fn it_converges_quadratically() {
    let mut u = [1.0];
    let outcome = solve(&mut square_root(), &mut u, None, &Settings::DEFAULT).unwrap();
    assert!((u[0] - 2.0_f64.sqrt()).abs() < 1e-15);
    assert_eq!((outcome.iterations, outcome.unstable_modes), (5, 0));
}

#[test]
fn it_counts_the_unstable_modes_or_refuses_them() {
    let mut u = [0.3];
    let outcome = solve(&mut cubic(), &mut u, None, &Settings::DEFAULT).unwrap();
    assert_eq!((u, outcome.unstable_modes), ([0.0], 1));
    let cautious = Settings {
        must_stay_stable: true,
        ..Settings::DEFAULT
    };
    assert_eq!(
        solve(&mut cubic(), &mut [0.3], None, &cautious).unwrap_err(),
        Failure::Unstable
    );
}

#[test]
fn a_singular_start_is_reported() {
    let failure = solve(&mut square_root(), &mut [0.0], None, &Settings::DEFAULT).unwrap_err();
    assert_eq!(failure, Failure::Singular);
}

#[test]
fn a_residual_that_is_not_a_number_is_reported() {
    // The first correction leads to u = −0.3, where the logarithm is undefined.
    let mut logarithm = Small::scalar(|u, _| (u.ln(), 1.0 / u));
    let failure = solve(&mut logarithm, &mut [3.0], None, &Settings::DEFAULT).unwrap_err();
    assert_eq!(failure, Failure::NotFinite);
}

#[test]
fn damping_cures_the_divergence_on_an_arctangent() {
    let mut arctangent =
        Small::scalar(|u, _| ((u - 10.0).atan(), 1.0 / (1.0 + (u - 10.0).powi(2))));
    let failure = solve(&mut arctangent, &mut [13.0], None, &Settings::DEFAULT).unwrap_err();
    assert_eq!(failure, Failure::Diverged);
    let damped = Settings {
        longest_correction: 0.1,
        ..Settings::DEFAULT
    };
    let mut u = [13.0];
    solve(&mut arctangent, &mut u, None, &damped).unwrap();
    assert!((u[0] - 10.0).abs() < 1e-12);
}

#[test]
fn it_gives_up_at_its_limits() {
    let run =
        |settings: Settings| solve(&mut square_root(), &mut [100.0], None, &settings).unwrap_err();
    let mut settings = Settings::DEFAULT;
    settings.most_iterations = 4;
    assert_eq!(run(settings), Failure::TooManyIterations);
    settings.longest_path = 60.0;
    assert_eq!(run(settings), Failure::Diverged);
}

#[test]
fn a_known_nonlinearity_saves_the_second_iteration() {
    let iterations = |nonlinearity: f64| {
        let settings = Settings {
            nonlinearity,
            ..Settings::DEFAULT
        };
        let mut u = [2.0_f64.sqrt() + 1e-7];
        let outcome = solve(&mut square_root(), &mut u, None, &settings).unwrap();
        assert!((u[0] - 2.0_f64.sqrt()).abs() < 1e-12);
        outcome.iterations
    };
    assert_eq!([f64::INFINITY, 1.0].map(iterations), [2, 1]);
}

#[test]
fn deflation_finds_all_three_roots_of_a_cubic_from_one_start() {
    let settings = Settings {
        most_iterations: 50,
        divergence: f64::INFINITY,
        ..Settings::DEFAULT
    };
    let mut roots: Vec<[f64; 1]> = Vec::new();
    for _ in 0..3 {
        let known: Vec<&[f64]> = roots.iter().map(|root| &root[..]).collect();
        let mut deflated = Deflated {
            equations: &mut cubic(),
            known: &known,
            radius: 1.0,
        };
        let mut u = [0.7];
        solve(&mut deflated, &mut u, None, &settings).unwrap();
        roots.push(u);
    }
    roots.sort_by(|a, b| a[0].total_cmp(&b[0]));
    for (root, expected) in roots.iter().zip([-1.0, 0.0, 1.0]) {
        assert!(
            (root[0] - expected * 3.0_f64.sqrt()).abs() < 1e-10,
            "{roots:?}"
        );
    }
}

#[test]
fn a_correction_that_grows_can_be_refused() {
    // The iterates are 1.2, −1.37, 3.60 and 3.11, on their way to π.
    let run = |must_contract: bool| {
        let settings = Settings {
            must_contract,
            ..Settings::DEFAULT
        };
        let mut sine = Small::scalar(|u, _| u.sin_cos());
        solve(&mut sine, &mut [1.2], None, &settings).map(drop)
    };
    assert_eq!([run(false), run(true)], [Ok(()), Err(Failure::Diverged)]);
}

/// At u = √2 a second unknown has the stiffness `soft`, which any error in u adds to.
fn with_soft_mode(soft: f64) -> Small {
    Small::new(2, move |x, _| {
        let excess = x[0] * x[0] - 2.0;
        let residual = vec![excess, (excess + soft) * x[1]];
        (residual, vec![2.0 * x[0], 0.0, 0.0, excess + soft])
    })
}

#[test]
fn the_corrector_gets_the_sign_of_a_mode_that_it_knows_to_be_soft() {
    let mut system = with_soft_mode(-1e-9);
    let mut settings = continuation::Settings::ARCLENGTH;
    settings.corrector.tolerance = 1e-8;
    let plain = solve(&mut system, &mut [1.415, 0.0], None, &settings.corrector);
    assert_eq!(plain.unwrap().unstable_modes, 0);

    let mut branch = Continuation::new(&mut system, Parameter, [0.0, 1.0], settings);
    branch.has_soft_mode = true;
    let point = branch.point_at(&stable(&[1.415, 0.0]), 0.0).unwrap();
    assert_eq!((point.stability.unstable, point.stability.neutral), (1, 0));
}

#[test]
fn a_soft_mode_is_neutral_only_if_its_eigenvalue_does_not_settle() {
    let stability = |soft: f64| {
        let found = examine(&mut with_soft_mode(soft), &[1.415, 0.0]).unwrap();
        [found.unstable, found.neutral]
    };
    assert_eq!([-1e-9, 0.0, 1e-9].map(stability), [[1, 0], [0, 1], [0, 0]]);
}
