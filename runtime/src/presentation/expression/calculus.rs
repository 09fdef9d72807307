//! Derivatives of expressions.

use rodsmith_input::functions::Function;

use super::tree::Expr;

/// The partial derivative with respect to a `variable`, away from any jump. A function that is not one of the
/// users', such as a varying thickness, gains a prime.
pub(crate) fn derivative(expr: &Expr, variable: &Expr) -> Expr {
    let rate = |part: &Expr| derivative(part, variable);
    match expr {
        _ if expr == variable => Expr::ONE,
        Expr::Integer(_) | Expr::Name(..) => Expr::ZERO,
        Expr::Mean(inner) => Expr::Mean(Box::new(rate(inner))),
        Expr::Negative(size) => rate(size).negated(),
        Expr::Sum(terms) => Expr::sum(terms.iter().map(rate).collect()),
        Expr::Power(base, exponent) => Expr::product(vec![
            Expr::integer(*exponent),
            base.clone().power(exponent - 1),
            rate(base),
        ]),
        Expr::Product(above, below) => {
            let of_above = (0..above.len()).map(|place| {
                let mut factors = above.clone();
                factors[place] = rate(&above[place]);
                Expr::quotient(factors, below.clone())
            });
            let of_below = (0..below.len()).map(|place| {
                let mut divisors = below.clone();
                divisors[place] = below[place].clone().power(2);
                Expr::quotient(
                    [above.clone(), vec![rate(&below[place])]].concat(),
                    divisors,
                )
                .negated()
            });
            Expr::sum(of_above.chain(of_below).collect())
        }
        Expr::Call(name, primes, arguments) => {
            let through = |(place, argument): (usize, &Expr)| {
                let outer = match Function::named(name).filter(|_| *primes == 0) {
                    Some(function) => {
                        slope(function, argument, &arguments[arguments.len() - 1 - place])
                    }
                    None => Expr::Call(name.clone(), primes + 1, arguments.clone()),
                };
                Expr::product(vec![outer, rate(argument)])
            };
            Expr::sum(arguments.iter().enumerate().map(through).collect())
        }
    }
}

/// The derivative of a `function` in its argument `s`. If it has two, the `other` is held.
fn slope(function: Function, s: &Expr, other: &Expr) -> Expr {
    let formula = match function {
        Function::Sqrt => "1/(2*sqrt(s))",
        Function::Exp => "exp(s)",
        Function::Log => "1/s",
        Function::Sin => "cos(s)",
        Function::Cos => "-sin(s)",
        Function::Tan => "1 + tan(s)^2",
        Function::Atan => "1/(1 + s^2)",
        Function::Sinh => "cosh(s)",
        Function::Cosh => "sinh(s)",
        Function::Tanh => "1 - tanh(s)^2",
        Function::Sinc => "sinc'(s)",
        Function::Abs => "sign(s)",
        Function::Sign | Function::Step => "0",
        Function::Min => "step(other - s)",
        Function::Max => "step(s - other)",
    };
    Expr::literal(formula).replaced(&|part| match part {
        Expr::Name(name, _) => Some(if name == "s" { s } else { other }.clone()),
        _ => None,
    })
}
