//! Cubic Hermite interpolation over one continuation step.
//!
//! Its main use is the load parameter λ(t), from λ and dλ/dt at both ends. A zero of dλ/dt inside
//! the step is the first guess for a limit point.

/// The cubic on 0 ≤ t ≤ 1 that has the given values and slopes at both ends.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cubic {
    pub values: [f64; 2],
    pub slopes: [f64; 2],
}

impl Cubic {
    /// The coefficients of t, t² and t³.
    fn coefficients(&self) -> [f64; 3] {
        let (rise, [first, last]) = (self.values[1] - self.values[0], self.slopes);
        [
            first,
            3.0 * rise - 2.0 * first - last,
            first + last - 2.0 * rise,
        ]
    }

    pub(crate) fn value(&self, t: f64) -> f64 {
        let [linear, quadratic, cubic] = self.coefficients();
        self.values[0] + t * (linear + t * (quadratic + t * cubic))
    }

    pub(crate) fn slope(&self, t: f64) -> f64 {
        let [linear, quadratic, cubic] = self.coefficients();
        linear + t * (2.0 * quadratic + 3.0 * t * cubic)
    }

    /// The t between 0 and 1 at which the slope changes sign, in order.
    pub(crate) fn turning_points(&self) -> Vec<f64> {
        // The coefficients are scaled so that their squares stay within range in any units.
        let coefficients = self.coefficients();
        let scale: f64 = coefficients
            .iter()
            .map(|coefficient| coefficient.abs())
            .sum();
        let [c, b, a] = coefficients.map(|coefficient| coefficient / scale);
        // This form of the roots of 3a t² + 2b t + c loses no digits when a is small.
        let q = -(b + (b * b - 3.0 * a * c).sqrt().copysign(b));
        let mut roots = vec![c / q, q / (3.0 * a)];
        roots.retain(|t| 0.0 < *t && *t < 1.0);
        roots.sort_by(f64::total_cmp);
        roots
    }
}
