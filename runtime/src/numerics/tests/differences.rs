use crate::numerics::differences::{Difference, StepChoice};

fn differentiate(function: impl Fn(f64) -> Option<f64>) -> Difference {
    let here = function(0.0).unwrap();
    let choice = StepChoice {
        first: 1e-4,
        longest: 1e8,
        tolerance: 1e-8,
        norm: &|vector| vector[0].abs(),
        size: here.abs(),
    };
    choice
        .differentiate(&[here], &mut |shift| Some(vec![function(shift)?]))
        .unwrap()
}

#[test]
fn the_step_suits_a_parameter_in_any_units() {
    for unit in [1e-12, 1e-6, 1.0, 1e6, 1e10] {
        let rate = differentiate(|shift| Some((1.0 + shift / unit).sin())).rate[0];
        assert!(
            (rate * unit / 1.0_f64.cos() - 1.0).abs() < 1e-7,
            "{unit}: {rate}"
        );
    }
}

#[test]
fn at_the_end_of_a_range_the_difference_is_one_sided() {
    for side in [1.0, -1.0] {
        let difference = differentiate(|shift| (side * shift >= 0.0).then(|| shift.exp()));
        assert!((difference.rate[0] - 1.0).abs() < 1e-9);
    }
}

#[test]
fn a_kink_is_told_from_a_minimum() {
    let has_kink = |function: fn(f64) -> f64| {
        differentiate(|shift| Some(function(shift))).has_kink(|vector| vector[0].abs(), 1e-12)
    };
    assert!(has_kink(|shift| 1.0 + shift.abs()) && has_kink(|shift| 1.0 + shift.max(0.9 * shift)));
    assert!(
        !has_kink(|shift| shift * shift * (1.0 + shift * shift))
            && !has_kink(f64::exp)
            && !has_kink(|_| 1.0)
    );
}

#[test]
fn a_similar_function_gets_the_fourth_order_and_shows_its_kink_from_two_samples() {
    let cubic = |shift: f64| 1.0 + shift + 1e3 * shift.powi(3);
    let known = differentiate(|shift| Some(cubic(shift)));
    let similar = |change: fn(f64) -> f64| {
        let mut samples = 0;
        let difference = known.of_similar(&[1.0], &mut |shift| {
            samples += 1;
            Some(vec![cubic(shift) + change(shift)])
        });
        assert_eq!(samples, 2);
        difference.unwrap()
    };
    let (smooth, kinked) = (
        similar(|shift| 0.01 * shift),
        similar(|shift| 0.1 * shift.abs()),
    );
    assert!((smooth.rate[0] - 1.01).abs() < 1e-9);
    let has_kink = |difference: &Difference| difference.has_kink(|vector| vector[0].abs(), 1e-12);
    assert!(has_kink(&kinked) && !has_kink(&smooth));
}
