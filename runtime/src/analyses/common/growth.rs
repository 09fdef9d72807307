//! Telling when a curve runs off to infinity while its parameter hardly moves.

/// Some sizes along a curve, as they were when its parameter last moved noticeably.
pub(crate) struct Growth<const N: usize> {
    start: f64,
    value: f64,
    sizes: [f64; N],
}

impl<const N: usize> Growth<N> {
    pub(crate) fn new(start: f64, sizes: [f64; N]) -> Self {
        Self {
            start,
            value: start,
            sizes,
        }
    }

    /// The greatest factor by which the `sizes` have grown since the parameter last moved by a hundredth of its way
    /// from the start to this `value`.
    pub(crate) fn since_last_move(&mut self, value: f64, sizes: [f64; N]) -> f64 {
        if (value - self.value).abs() > 0.01 * (value - self.start).abs() {
            (self.value, self.sizes) = (value, sizes);
        }
        let factors = sizes.iter().zip(self.sizes).map(|(now, then)| now / then);
        factors.fold(0.0, f64::max)
    }
}
