//! Sines for generated code.

use std::f64::consts::{FRAC_2_PI, FRAC_PI_2};

/// 1/n!, as far as a Taylor series needs it.
const INVERSE_FACTORIALS: [f64; 18] = {
    let (mut all, mut n) = ([1.0; 18], 2);
    while n < all.len() {
        all[n] = all[n - 1] / n as f64;
        n += 1;
    }
    all
};

/// The sine and the cosine to round-off. It has no branch and no call, so a loop around it is vectorised.
///
/// The nearest multiple of π/2 is taken off the `angle` in two parts (Cody and Waite, 1980), and Taylor's series does
/// the rest. Beyond a million radians the error grows to the round-off of the angle itself.
#[inline(always)]
pub fn sine_and_cosine(angle: f64) -> [f64; 2] {
    /// Adding this rounds a number to a whole one, which then stands in the lowest bits.
    const ROUNDING: f64 = 1.5 * (1_u64 << 52) as f64;
    /// The leading 33 bits of π/2, so that their multiples are exact, and the rest of it.
    const LEADING: f64 = f64::from_bits(FRAC_PI_2.to_bits() >> 20 << 20);
    const REST: f64 = (FRAC_PI_2 - LEADING) + 6.123_233_995_736_766e-17;

    let shifted = angle * FRAC_2_PI + ROUNDING;
    let (quarters, bits) = (shifted - ROUNDING, shifted.to_bits());
    let left = (angle - quarters * LEADING) - quarters * REST;
    let (square, [mut cosine, mut sinc]) = (left * left, [0.0; 2]);
    for [even, odd] in INVERSE_FACTORIALS.as_chunks().0.iter().rev() {
        cosine = even - square * cosine;
        sinc = odd - square * sinc;
    }
    let sine = left * sinc;
    let [first, second] = if bits & 1 == 0 {
        [sine, cosine]
    } else {
        [cosine, -sine]
    };
    let half_turn = (bits & 2) << 62;
    [
        f64::from_bits(first.to_bits() ^ half_turn),
        f64::from_bits(second.to_bits() ^ half_turn),
    ]
}

/// A derivative of sin(s)/s.
pub fn sinc_derivative(order: usize, s: f64) -> f64 {
    // With fₙ for the n-th derivative, s fₙ + n fₙ₋₁ is the n-th derivative of the sine. Errors die out in that
    // recursion upwards while n < |s|.
    if s.abs() > (order + 1) as f64 {
        let (sine, cosine) = s.sin_cos();
        let of_sine = [sine, cosine, -sine, -cosine];
        return (0..=order).fold(0.0, |lower, n| (of_sine[n % 4] - n as f64 * lower) / s);
    }
    // Otherwise it is Σ ± sᵏ/(k! (k + n + 1)), over the k that make k + n even.
    let mut power = order % 2;
    let sign = if (power + order).is_multiple_of(4) {
        1.0
    } else {
        -1.0
    };
    let (mut term, mut sum) = (sign * s.powi(power as i32), 0.0_f64);
    while term.abs() > 0.1 * f64::EPSILON * sum.abs() {
        sum += term / (power + order + 1) as f64;
        power += 2;
        term *= -s * s / (power * (power - 1)) as f64;
    }
    sum + term
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::legendre::gauss;

    #[test]
    fn the_sine_and_the_cosine_are_those_of_the_standard_library() {
        let angles = (-2000..2000).map(|step| 0.0137 * f64::from(step));
        for angle in angles.chain([1e-200, -3e-9, FRAC_PI_2, 12_345.678]) {
            let [sine, cosine] = sine_and_cosine(angle);
            assert!(
                (sine - angle.sin()).abs() <= 4e-16 * angle.abs().min(1.0),
                "{angle}"
            );
            assert!((cosine - angle.cos()).abs() <= 4e-16, "{angle}");
        }
        assert!(sine_and_cosine(f64::INFINITY)[0].is_nan());
    }

    /// The n-th derivative is the integral of uⁿ cos(su + nπ/2) for u from 0 to 1.
    #[test]
    fn sinc_has_its_derivatives_also_at_zero() {
        for order in 0..=6 {
            for s in [0.0, 1e-9, -0.4, 1.01, 2.9, -5.2, 6.9, 7.3, 31.0] {
                let integrand =
                    |u: f64| u.powi(order) * (s * u + f64::from(order) * FRAC_PI_2).cos();
                let rule = gauss(40).iter();
                let integral: f64 = rule
                    .map(|(t, weight)| weight * integrand(0.5 * (1.0 + t)))
                    .sum();
                assert!(
                    (sinc_derivative(order as usize, s) - integral).abs() < 1e-14,
                    "{order} at {s}"
                );
            }
        }
    }
}
