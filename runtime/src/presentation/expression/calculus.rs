//! Derivatives of expressions.

use rodsmith_input::tree::{ARGUMENT, Expr, slope};

/// The partial derivative with respect to a `variable`, away from any jump. A function that is not one of the
/// users', such as a varying thickness, gains a prime.
pub(crate) fn derivative(expr: &Expr, variable: &Expr) -> Expr {
    let rate = |part: &Expr| derivative(part, variable);
    match expr {
        _ if expr == variable => Expr::one(),
        Expr::Leaf(_) => Expr::zero(),
        Expr::Mean(inner) => Expr::mean(rate(inner)),
        Expr::Negative(size) => rate(size).negated(),
        Expr::Sum(terms) => Expr::sum(terms.iter().map(rate).collect()),
        Expr::Power(base, exponent) => Expr::product(vec![
            Expr::integer(*exponent),
            (**base).clone().power(exponent - 1),
            rate(base),
        ]),
        Expr::Product(above, below) => {
            let of_above = (0..above.len()).map(|place| {
                let mut factors = above.to_vec();
                factors[place] = rate(&above[place]);
                Expr::quotient(factors, below.to_vec())
            });
            let of_below = (0..below.len()).map(|place| {
                let mut divisors = below.to_vec();
                divisors[place] = below[place].clone().power(2);
                Expr::quotient(
                    [above.to_vec(), vec![rate(&below[place])]].concat(),
                    divisors,
                )
                .negated()
            });
            Expr::sum(of_above.chain(of_below).collect())
        }
        Expr::Applied(function, order, arguments) => {
            let outer = Expr::Applied(function.clone(), order + 1, arguments.clone());
            Expr::product(vec![outer, Expr::sum(arguments.iter().map(rate).collect())])
        }
        Expr::Call(function, order, arguments) => {
            let through = |(place, argument): (usize, &Expr)| {
                let other = &arguments[arguments.len() - 1 - place];
                let outer = slope(*function, *order).replaced(&|part| {
                    Some(
                        if part.stem()? == ARGUMENT {
                            argument
                        } else {
                            other
                        }
                        .clone(),
                    )
                });
                Expr::product(vec![outer, rate(argument)])
            };
            Expr::sum(arguments.iter().enumerate().map(through).collect())
        }
    }
}
