//! Many functions of x and y, which one piece of generated code works out together.

use super::tree::{Evaluate, Tree};

#[derive(Clone, Copy)]
pub struct Coefficients {
    /// The functions of x alone that they need. The code finds their values after x and y.
    pub varying: &'static [Tree],
    pub count: usize,
    pub code: fn(&[f64], &[f64], &mut [f64]),
}

impl Coefficients {
    /// A function that writes them all for any y on the cross-section at `x`.
    pub(crate) fn on_section<'a>(
        &'a self,
        p: &'a [f64],
        x: f64,
    ) -> impl FnMut(f64, &mut [f64]) + 'a {
        let varying = self.varying.iter().map(|tree| tree.value(p, x, 0.0));
        let mut arguments: Vec<f64> = [x, 0.0].into_iter().chain(varying).collect();
        move |y, values| {
            arguments[1] = y;
            (self.code)(p, &arguments, values);
        }
    }
}
