//! Ranges and round ticks.

use super::svg::text_width;

/// An interval, with ticks at the multiples of a round step.
#[derive(Clone, Copy)]
pub(super) struct Scale {
    pub from: f64,
    pub to: f64,
    pub step: f64,
}

impl Scale {
    /// Exactly this interval, in at most about `parts` steps.
    pub(super) fn exact([from, to]: [f64; 2], parts: f64) -> Self {
        let rough = (to - from) / parts;
        let decade = 10.0_f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0]
            .into_iter()
            .map(|digit| digit * decade)
            .find(|step| *step >= 0.999 * rough)
            .unwrap_or(10.0 * decade);
        Self { from, to, step }
    }

    /// The finite `values`, widened to whole steps.
    pub(super) fn around(values: impl Iterator<Item = f64>, parts: f64) -> Self {
        let (least, most) = values
            .filter(|value| value.is_finite())
            .fold((f64::INFINITY, f64::NEG_INFINITY), |(a, b), value| {
                (a.min(value), b.max(value))
            });
        let size = least.abs().max(most.abs());
        let ends = match most - least {
            _ if !(size > 1e-300 && size.is_finite()) => [-1.0, 1.0],
            // A constant, but for round-off.
            spread if spread < 1e-6 * size => [least - 0.1 * size, most + 0.1 * size],
            _ => [least, most],
        };
        let step = Self::exact(ends, parts).step;
        Self {
            from: step * (ends[0] / step + 0.01).floor(),
            to: step * (ends[1] / step - 0.01).ceil(),
            step,
        }
    }

    pub(super) fn share(&self, value: f64) -> f64 {
        (value - self.from) / (self.to - self.from)
    }

    /// The power of ten that the labels leave to the title.
    fn exponent(&self) -> i32 {
        let exponent = (self.from.abs().max(self.to.abs()) * 1.0001)
            .log10()
            .floor() as i32;
        if (-2..4).contains(&exponent) {
            0
        } else {
            exponent
        }
    }

    pub(super) fn ticks(&self) -> Vec<(f64, String)> {
        let unit = 10.0_f64.powi(self.exponent());
        let decimals = (-(1.0001 * self.step / unit).log10().floor()).max(0.0) as usize;
        let multiples = (self.from / self.step - 1e-6).ceil() as i64
            ..=(self.to / self.step + 1e-6).floor() as i64;
        multiples
            .map(|multiple| multiple as f64 * self.step)
            .map(|value| {
                (
                    value,
                    format!("{:.decimals$}", value / unit).replace('-', "−"),
                )
            })
            .collect()
    }

    pub(super) fn widest_label(&self) -> f64 {
        let ticks = self.ticks();
        ticks
            .iter()
            .map(|(_, label)| text_width(label))
            .fold(0.0, f64::max)
    }

    pub(super) fn title(&self, quantity: &str) -> String {
        let raised = |c: char| {
            c.to_digit(10)
                .and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize))
                .unwrap_or('⁻')
        };
        match self.exponent() {
            0 => quantity.to_owned(),
            exponent => format!(
                "{quantity}  (×10{})",
                exponent.to_string().chars().map(raised).collect::<String>()
            ),
        }
    }
}

/// `count` even steps from `from` to `to`, with both ends.
pub(crate) fn steps(from: f64, to: f64, count: usize) -> Vec<f64> {
    (0..=count)
        .map(|index| from + (to - from) * (index as f64 / count as f64))
        .collect()
}
