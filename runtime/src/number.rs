//! Numbers as people read and type them.

use std::fmt;

use crate::error::{Error, Result};

/// Displays a number plainly, or with an exponent if it is very large or small. A precision counts
/// significant digits; without one the text reads back as the same number.
///
/// ```
/// assert_eq!(format!("{:.3} {}", rodsmith::Number(0.186302), rodsmith::Number(3e-8)), "0.186 3e-8");
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number(pub f64);

impl Number {
    /// Reads a finite number, also with a typeset minus sign.
    ///
    /// # Errors
    ///
    /// If `text` is anything else. The message starts with `name`.
    pub fn parse(name: &str, text: &str) -> Result<f64> {
        let plain = text.trim().replace(['−', '–'], "-");
        let cause = match plain.parse::<f64>() {
            Ok(value) if value.is_finite() => return Ok(value),
            Ok(_) => "is not a finite number".to_owned(),
            Err(_) if plain.replacen(',', ".", 1).parse::<f64>().is_ok() => {
                format!(
                    "has a decimal comma: write a point, as in {}, and no thousands separators",
                    plain.replace(',', ".")
                )
            }
            Err(_) => "is not a number".to_owned(),
        };
        Err(Error::Input(format!("{name}: `{text}` {cause}")))
    }

    pub(crate) fn rounded(self, digits: usize) -> f64 {
        format!("{:.*e}", digits.saturating_sub(1), self.0)
            .parse()
            .unwrap_or(self.0)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Adding zero turns −0 into 0.
        let value = f.precision().map_or(self.0, |digits| self.rounded(digits)) + 0.0;
        if value == 0.0 || (1e-3..1e6).contains(&value.abs()) {
            write!(f, "{value}")
        } else {
            write!(f, "{value:e}")
        }
    }
}
