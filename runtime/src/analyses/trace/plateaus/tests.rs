//! The labels of branches that are given by a formula for λ(s), where s is the state's travel.

use super::{Plateau, Polygon, SETTINGS, Step, Turn};
use crate::numerics::hermite::Cubic;

/// The plateaus in s, and the number of turns that are on none of them. The branch goes from `from`
/// to `to` in so many `steps`. If it only `grows`, the state travels nowhere.
fn labels(
    formula: impl Fn(f64) -> f64,
    [from, to]: [f64; 2],
    steps: usize,
    grows: bool,
) -> (Vec<Plateau>, usize) {
    let length = (to - from) / steps as f64;
    let slope = |s: f64| length * (formula(s + 1e-5) - formula(s - 1e-5)) / 2e-5;
    let step = |index: usize| {
        let ends = [index, index + 1].map(|end| from + end as f64 * length);
        Step {
            parameter: Cubic {
                values: ends.map(&formula),
                slopes: ends.map(slope),
            },
            travel: if grows { 0.0 } else { length.abs() },
        }
    };
    let steps: Vec<Step> = (0..steps).map(step).collect();
    let mut turns = Vec::new();
    for (index, step) in steps.iter().enumerate() {
        turns.extend(
            step.parameter
                .turning_points()
                .into_iter()
                .map(|share| Turn {
                    position: index as f64 + share,
                    value: step.parameter.value(share),
                }),
        );
    }
    let plateaus = Polygon::new(&steps).plateaus(&turns);
    let is_alone = |turn: &&Turn| {
        !plateaus
            .iter()
            .any(|plateau| (plateau[0]..=plateau[1]).contains(&turn.position))
    };
    let limit_points = turns.iter().filter(is_alone).count();
    let in_s = plateaus
        .iter()
        .map(|plateau| plateau.map(|position| from + position * length));
    (in_s.collect(), limit_points)
}

/// The numbers of plateaus and of limit points, which must not depend on the steps or the direction.
#[track_caller]
fn counts(formula: impl Fn(f64) -> f64, [from, to]: [f64; 2], grows: bool) -> (usize, usize) {
    let runs = [
        ([from, to], 101),
        ([to, from], 101),
        ([from, to], 373),
        ([to, from], 157),
    ];
    let all = runs.map(|(interval, steps)| labels(&formula, interval, steps, grows));
    let all = all.map(|(plateaus, limit_points)| (plateaus.len(), limit_points));
    assert_eq!(all, [all[0]; 4]);
    all[0]
}

#[test]
fn two_turns_are_a_plateau_only_within_the_band() {
    let wave = |swing: f64| move |s: f64| 1.0 + 0.25 * swing * (s.powi(3) - 3.0 * s);
    assert_eq!(
        counts(wave(1.001 * SETTINGS.band), [-3.1, 3.3], true),
        (0, 2)
    );
    assert_eq!(
        counts(wave(0.999 * SETTINGS.band), [-3.1, 3.3], true),
        (1, 0)
    );
}

#[test]
fn one_turn_is_a_plateau_only_if_its_top_is_long() {
    let top = |length: f64| move |s: f64| 1.0 - SETTINGS.band * (2.0 * s / length).powi(2);
    assert_eq!(counts(top(0.6999), [-2.1, 2.3], false), (0, 1));
    assert_eq!(counts(top(0.7001), [-2.1, 2.3], false), (1, 0));
    assert_eq!(counts(top(3.0), [-2.1, 2.3], true), (0, 1));
}

#[test]
fn a_level_stretch_needs_no_turn() {
    let shelf = |s: f64| 1.0 + SETTINGS.band * s.powi(5);
    assert_eq!(counts(shelf, [-2.1, 2.3], false), (1, 0));
    assert_eq!(
        counts(|s| 1.0 + 2.0 * SETTINGS.band * s, [-2.1, 2.3], false),
        (0, 0)
    );
}

#[test]
fn wiggles_that_die_out_are_limit_points_and_then_one_plateau() {
    // The turns are at 1 ± 0.1ⁿ times 0.03, so the first three are more than a band from the rest.
    let wiggles = |s: f64| 1.0 + 0.03 * 0.1_f64.powf(s) * (std::f64::consts::PI * s).cos();
    assert_eq!(counts(wiggles, [-0.5, 7.0], false), (1, 3));
    let (plateaus, _) = labels(wiggles, [-0.5, 7.0], 200, false);
    assert!(1.8 < plateaus[0][0] && plateaus[0][0] < 2.8 && (plateaus[0][1] - 7.0).abs() < 1e-9);
}
