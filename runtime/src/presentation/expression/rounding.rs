//! Decimals in place of exact fractions, for a page that people read.

use dashu_ratio::RBig;
use rodsmith_input::tree::{Atom, Expr};

use crate::number::Number;

/// `expr`, with each coefficient rounded to so many significant `digits`. A whole number that has no more stays as it is.
pub(crate) fn rounded(expr: &Expr, digits: usize) -> Expr {
    expr.replaced(&|part| {
        if !matches!(part, Expr::Leaf(Atom::Integer(_)) | Expr::Product(..)) {
            return None;
        }
        let (fraction, above, below) = part.unscaled();
        let [mut above, below] = [above, below].map(|factors| {
            let factors = factors.iter().map(|factor| rounded(factor, digits));
            factors.collect::<Vec<_>>()
        });
        above.insert(0, decimal(&fraction, digits));
        Some(Expr::quotient(above, below))
    })
}

fn decimal(fraction: &RBig, digits: usize) -> Expr {
    let value = fraction.to_f64().value();
    if !value.is_normal() || (fraction.is_int() && fraction.to_string().len() <= digits) {
        return Expr::scaled(fraction, Vec::new(), Vec::new());
    }
    Expr::Leaf(Atom::Decimal(format!("{:.digits$}", Number(value))))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fractions_and_long_numbers_become_decimals() {
        let expr = Expr::literal("-k^2/720 + 12*a*(1234567 - nu)/(7*b) + 30*c");
        assert_eq!(
            rounded(&expr, 3).to_string(),
            "-0.00139*k^2 + 1.71*a*(1.23e6 - nu)/b + 30*c"
        );
    }
}
