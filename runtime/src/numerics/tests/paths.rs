use super::Small;
use crate::numerics::continuation::Settings;
use crate::numerics::newton;
use crate::numerics::path::{Limits, Lost, Step, Stepper, Verdict, follow};
use crate::numerics::phase_condition::{Held, PhaseCondition};
use crate::numerics::step_size::StepSize;

/// A walk along a line, on which no step beyond `wall` may be longer than `gap`.
struct Walk {
    wall: f64,
    gap: f64,
    tries: usize,
}

impl Stepper for Walk {
    type Point = f64;

    fn try_step(&mut self, here: &f64, size: &mut StepSize) -> Option<Step<f64>> {
        self.tries += 1;
        let to = here + size.length;
        (to < self.wall || size.length <= self.gap).then_some(Step {
            to,
            difficulty: 0.0,
            longest_next: f64::INFINITY,
        })
    }
}

fn walk_to_two(gap: f64) -> (Result<f64, (Lost, f64)>, usize) {
    let mut walk = Walk {
        wall: 1.0,
        gap,
        tries: 0,
    };
    let limits = Limits {
        most_steps: 1_000_000,
        patience: 100,
        least_progress: 0.04,
    };
    let visit = |_: &mut Walk, _: &f64, next: f64, _: &StepSize| {
        if next >= 2.0 {
            Verdict::Stop(next)
        } else {
            Verdict::GoOn(next)
        }
    };
    let outcome = follow(
        &mut walk,
        0.0,
        Settings::ARCLENGTH.first_step(),
        limits,
        visit,
    );
    (outcome, walk.tries)
}

#[test]
fn a_path_that_crawls_is_given_up_soon_and_one_that_is_only_slow_is_not() {
    assert!(walk_to_two(1e-2).0.is_ok());
    let (outcome, tries) = walk_to_two(1e-6);
    let (lost, last) = outcome.unwrap_err();
    assert!(
        lost == Lost::Stuck && (last - 1.0).abs() < 1e-3 && tries < 200,
        "{last} {tries}"
    );
}

/// The energy (y − x²)²/2 − 1e-9 x, whose valley y = x² falls so gently that the energy has no minimum.
fn valley() -> Small {
    Small::new(2, |point, _| {
        let (x, height) = (point[0], point[1] - point[0] * point[0]);
        let tangent = vec![4.0 * x * x - 2.0 * height + 1e-12, -2.0 * x, -2.0 * x, 1.0];
        (vec![-2.0 * x * height - 1e-9, height], tangent)
    })
}

#[test]
fn a_phase_condition_finds_the_floor_of_a_valley_and_the_force_along_it() {
    let (settings, guess) = (newton::Settings::DEFAULT, [0.5, 0.4]);
    assert!(newton::solve(&mut valley(), &mut guess.clone(), None, &settings).is_err());

    let mut held = Held {
        system: &mut valley(),
        condition: PhaseCondition::new(vec![1.0, 0.0]),
        force: 0.0,
    };
    let mut point = guess;
    let outcome = newton::solve(&mut held, &mut point, None, &settings).unwrap();
    assert_eq!(outcome.unstable_modes, 0);
    assert!((point[0] - 0.5).abs() < 1e-12 && (point[1] - 0.25).abs() < 1e-12);
    assert!((held.force / 1e-9 - 1.0).abs() < 1e-3, "{}", held.force);
}
