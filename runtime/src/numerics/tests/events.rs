use super::{Branch, Small, cubic, follow, pitchfork, start};
use crate::numerics::branch_switching::{self, switch};
use crate::numerics::events::{Bifurcation, LimitPoint, Located, Settings, locate};
use crate::numerics::point::{Change, Point};
use crate::numerics::stability::{Stability, examine};

/// Locates whatever changes the signature between successive points.
fn events(branch: &mut Branch<'_>, points: &[Point]) -> Vec<Located> {
    let mut found = Vec::new();
    for step in points.windows(2) {
        let (before, after) = (step[0].signature(), step[1].signature());
        let change = Change::between(before, after);
        branch.rescale(&step[0]);
        if change.has_bifurcation() {
            found.extend(locate(
                branch,
                &Bifurcation { before, after },
                step,
                &Settings::DEFAULT,
            ));
        } else if change.turns {
            let is_maximum = before.is_rising;
            found.extend(locate(
                branch,
                &LimitPoint { is_maximum },
                step,
                &Settings::DEFAULT,
            ));
        }
    }
    found
}

#[track_caller]
fn assert_at(event: &Located, value: f64, turns: bool, modes: usize) {
    let error = (event.point.parameter() / value - 1.0).abs();
    assert!(
        error <= event.error + 1e-12 && event.error <= 1e-9,
        "{error} and {}",
        event.error
    );
    assert_eq!(
        Change::between(event.before.signature(), event.after.signature()),
        Change { turns, modes }
    );
}

#[test]
fn the_two_limit_points_of_a_cubic() {
    let mut system = cubic();
    let (mut branch, first) = start(&mut system, &[-3.0], [-18.0, 18.0]);
    let points = follow(&mut branch, first, 1000);
    let found = events(&mut branch, &points);
    assert_eq!(found.len(), 2);
    assert_at(&found[0], 2.0, true, 1);
    assert_at(&found[1], -2.0, true, 1);
    assert!((found[0].point.state()[0] + 1.0).abs() < 1e-6);
}

#[test]
fn an_event_is_found_from_either_side_but_only_within_reach() {
    let mut system = cubic();
    for u in [-1.2_f64, -0.9, -2.5] {
        let (mut branch, mut near) = start(&mut system, &[u], [u.powi(3) - 3.0 * u, 18.0]);
        branch.interval[0] = -18.0;
        if u > -1.0 {
            near = near.reversed();
        }
        match locate(
            &mut branch,
            &LimitPoint { is_maximum: true },
            &[near],
            &Settings::DEFAULT,
        ) {
            Some(event) if u > -2.0 => assert_at(&event, 2.0, true, 1),
            other => assert!(other.is_none() && u < -2.0, "{u}"),
        }
    }
}

#[test]
fn a_pitchfork_and_its_secondary_branch() {
    let mut system = pitchfork();
    let (mut branch, first) = start(&mut system, &[0.0; 2], [0.0, 2.0]);
    let points = follow(&mut branch, first, 1000);
    let found = events(&mut branch, &points);
    assert_eq!(found.len(), 1);
    assert_at(&found[0], 1.0, false, 1);

    let side = switch(
        &mut branch,
        &found[0].point,
        1,
        &branch_switching::Settings::DEFAULT,
    )
    .unwrap();
    let last = follow(&mut branch, side, 1000).pop().unwrap();
    assert_eq!((last.parameter(), last.stability), (2.0, Stability::STABLE));
    assert!((last.state()[1].abs() - 1.0).abs() < 1e-12);
}

#[test]
fn a_pitchfork_met_from_its_secondary_branch_turns_without_a_change_of_stability() {
    let mut system = pitchfork();
    let (mut branch, first) = start(&mut system, &[2.0, 1.0], [2.0, 0.0]);
    let points = follow(&mut branch, first, 1000);
    assert!((points.last().unwrap().state()[1] + 1.0).abs() < 1e-12);
    let found = events(&mut branch, &points);
    assert_eq!(found.len(), 1);
    assert_at(&found[0], 1.0, true, 0);
}

#[test]
fn at_a_transcritical_point_two_branches_exchange_their_stability() {
    // The branches are u = 1 and u = λ.
    let mut system = Small::scalar(|u, load| ((u - 1.0) * (u - load), 2.0 * u - 1.0 - load));
    let (mut branch, first) = start(&mut system, &[1.0], [0.5, 2.0]);
    let points = follow(&mut branch, first, 1000);
    let found = events(&mut branch, &points);
    assert_eq!(found.len(), 1);
    assert_at(&found[0], 1.0, false, 1);

    let side = switch(
        &mut branch,
        &found[0].point,
        1,
        &branch_switching::Settings::DEFAULT,
    )
    .unwrap();
    let last = follow(&mut branch, side, 1000).pop().unwrap();
    assert!((last.state()[0] - last.parameter()).abs() < 1e-12);
    assert_eq!(last.stability.unstable, usize::from(last.parameter() < 1.0));
}

/// Two deflections that buckle at λ = 1 and at λ = `second`, with a stiffening that is the same in
/// every direction.
fn column(second: f64) -> Small {
    Small::new(2, move |w, load| {
        let square = w[0] * w[0] + w[1] * w[1];
        let [a, b] = [1.0 - load + square, second - load + square];
        let coupling = 2.0 * w[0] * w[1];
        let tangent = vec![
            a + 2.0 * w[0] * w[0],
            coupling,
            coupling,
            b + 2.0 * w[1] * w[1],
        ];
        (vec![a * w[0], b * w[1]], tangent)
    })
}

#[test]
fn the_first_of_two_close_bifurcation_points_is_found_and_a_double_one_is_one() {
    for (second, modes) in [(1.001, 1), (1.0, 2)] {
        let mut system = column(second);
        let (mut branch, first) = start(&mut system, &[0.0; 2], [0.55, 2.0]);
        let points = follow(&mut branch, first, 1000);
        assert_at(&events(&mut branch, &points)[0], 1.0, false, modes);
    }
}

#[test]
fn the_buckle_of_a_round_column_is_neutral_and_does_not_drift() {
    let mut system = column(1.0);
    system.parameter = 1.25;
    let stability = examine(&mut system, &[0.3, 0.4 + 1e-9]).unwrap();
    assert_eq!((stability.unstable, stability.neutral), (0, 1));

    let (mut branch, first) = start(&mut system, &[0.0; 2], [0.55, 2.0]);
    let points = follow(&mut branch, first, 1000);
    let critical = events(&mut branch, &points).remove(0).point;
    let side = switch(
        &mut branch,
        &critical,
        2,
        &branch_switching::Settings::DEFAULT,
    )
    .unwrap();
    let direction = |point: &Point| point.state()[1].atan2(point.state()[0]);
    let last = follow(&mut branch, side.clone(), 1000).pop().unwrap();
    assert_eq!((last.parameter(), last.stability.neutral), (2.0, 1));
    assert!((direction(&last) - direction(&side)).abs() < 1e-6);
}

#[test]
fn a_gap_between_two_branches_is_in_the_error() {
    // An imperfection parts the pitchfork. The unstable branch starts at λ = 1 + 3(ε/2)^⅔.
    let imperfection = 1e-9;
    let mut system = Small::new(2, move |x, load| {
        let (u, w) = (x[0], x[1]);
        let residual = vec![u - load, (1.0 - load + w * w) * w - imperfection];
        (residual, vec![1.0, 0.0, 0.0, 1.0 - load + 3.0 * w * w])
    });
    let (mut branch, first) = start(&mut system, &[0.0; 2], [0.5, 2.0]);
    let points = follow(&mut branch, first, 1000);
    let event = events(&mut branch, &points).remove(0);
    let gap = 3.0 * (0.5 * imperfection).powf(2.0 / 3.0);
    assert!(gap < event.error && event.error < 1e-2, "{}", event.error);
    assert!((event.point.parameter() - 1.0).abs() <= event.error);
}
