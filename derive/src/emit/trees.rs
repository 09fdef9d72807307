//! Formulas as data, which the runtime can evaluate on intervals and differentiate.

use std::collections::HashSet;

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use rodsmith_input::syntax::tree::Operation;

use super::expression::{Expressions, function_path, index, list, number};
use crate::algebra::{Factor, Factored, Scalar, X, Y};
use crate::reduce::{Applied, Formula, Operator};

fn distinct(items: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let mut seen = HashSet::new();
    list(
        items
            .into_iter()
            .filter(|item| seen.insert(item.to_string())),
    )
}

fn power(base: TokenStream, exponent: i64) -> TokenStream {
    if exponent == 1 {
        return base;
    }
    let exponent = Literal::i64_unsuffixed(exponent);
    quote!(Tree::Power(&#base, #exponent))
}

impl Expressions<'_> {
    pub(super) fn tree(&self, formula: &Formula) -> TokenStream {
        match formula {
            Formula::Exact(value) => self.exact_tree(value),
            Formula::Sum(terms) => {
                let terms = list(terms.iter().map(|(added, term)| {
                    let term = self.tree(term);
                    if *added {
                        term
                    } else {
                        quote!(Tree::Negative(&#term))
                    }
                }));
                quote!(Tree::Sum(#terms))
            }
            Formula::Product(factors) => {
                let factors = list(factors.iter().map(|(operation, factor)| {
                    power(
                        self.tree(factor),
                        if *operation == Operation::Divide {
                            -1
                        } else {
                            1
                        },
                    )
                }));
                quote!(Tree::Product(#factors))
            }
            Formula::Power(base, exponent) => power(self.tree(base), *exponent),
            Formula::Function(function, arguments) => {
                let (function, arguments) = (
                    function_path(*function),
                    list(arguments.iter().map(|argument| self.tree(argument))),
                );
                quote!(Tree::Call(#function, #arguments))
            }
            Formula::Probe(_) => unreachable!("only results have probes, and they are closures"),
        }
    }

    /// The same, but it only refers to a varying quantity that has this very formula.
    pub(super) fn shared_tree(&self, formula: &Formula) -> TokenStream {
        let mut quantities = self.symbols.quantities.iter();
        match quantities
            .position(|quantity| quantity.formula == *formula)
            .map(index)
        {
            Some(place) => quote!(Tree::Shared(&VARYING[#place])),
            None => self.tree(formula),
        }
    }

    pub(super) fn distinct_trees<'f>(
        &self,
        formulas: impl IntoIterator<Item = &'f Formula>,
    ) -> TokenStream {
        distinct(formulas.into_iter().map(|formula| self.tree(formula)))
    }

    pub(super) fn exact_tree(&self, value: &Scalar) -> TokenStream {
        self.factored_tree(&self.printer.factor(value))
    }

    fn factored_tree(&self, value: &Factored) -> TokenStream {
        let factor = |(factor, exponent): &(Factor, usize), sign: i64| {
            let base = match factor {
                Factor::Symbol(symbol) => self.symbol_tree(*symbol),
                Factor::Sum(terms) => {
                    let terms = list(terms.iter().map(|term| self.factored_tree(term)));
                    quote!(Tree::Sum(#terms))
                }
            };
            power(base, sign * *exponent as i64)
        };
        let mut factors: Vec<TokenStream> =
            value.above.iter().map(|above| factor(above, 1)).collect();
        factors.extend(value.below.iter().map(|below| factor(below, -1)));
        if factors.is_empty() || value.fraction.as_floats() != Some((1.0, 1.0)) {
            let (sign, size) = (
                value.fraction.is_negative().then(|| quote!(-)),
                number(&value.fraction.abs()),
            );
            factors.insert(0, quote!(Tree::Number(#sign #size)));
        }
        match &factors[..] {
            [only] => only.clone(),
            _ => quote!(Tree::Product(&[#(#factors),*])),
        }
    }

    pub(super) fn symbol_tree(&self, symbol: usize) -> TokenStream {
        if let Some(place) = self.places.get(&symbol) {
            return quote!(Tree::Parameter(#place));
        }
        // Inside a mean or a shape, the tree's y is y/width.
        let Some(applied) = self.symbols.function_with(symbol) else {
            return if symbol == X {
                quote!(Tree::X)
            } else {
                quote!(Tree::Y)
            };
        };
        let shared = self
            .symbols
            .functions_of_y()
            .position(|(other, _)| other == symbol);
        match shared.filter(|_| self.shares_trees).map(index) {
            Some(place) => quote!(Tree::Shared(&FUNCTIONS_OF_Y[#place])),
            None => self.function_tree(applied),
        }
    }

    pub(super) fn function_tree(&self, applied: &Applied) -> TokenStream {
        let argument = self.exact_tree(
            applied
                .argument
                .coefficient(&[])
                .unwrap_or(&self.symbols.zero),
        );
        match applied.operator {
            Operator::Function(function) => {
                let function = function_path(function);
                quote!(Tree::Call(#function, &[#argument]))
            }
            Operator::Identity => argument,
            Operator::Inverse => power(argument, -1),
            Operator::SincDerivative(order) => {
                let order = index(order);
                quote!(Tree::SincDerivative(&#argument, #order))
            }
            Operator::Mean => quote!(Tree::Mean(&#argument)),
            Operator::Frame(component) => {
                let component = index(component);
                quote!(Tree::Frame(&FRAME, #component))
            }
            Operator::Pi => quote!(Tree::Number(::std::f64::consts::PI)),
            Operator::Varying {
                index: place,
                order,
            } => {
                let [place, order] = [place, order].map(index);
                quote!(Tree::Derivative(&VARYING[#place], #order))
            }
        }
    }

    /// The runtime's `Summands` of some `coefficients`, which all vanish just when the summands do.
    pub(super) fn summands<'s>(
        &self,
        coefficients: impl IntoIterator<Item = &'s Scalar>,
    ) -> TokenStream {
        let functions = self.symbols.functions.iter();
        let functions = functions.filter(|function| {
            function.parity.is_some() || self.symbols.depends_on(&function.argument, X)
        });
        let of_position: Vec<usize> = [X, Y]
            .into_iter()
            .chain(functions.filter_map(|function| function.symbol))
            .collect();
        let mut summands: Vec<(Scalar, Vec<usize>)> = coefficients
            .into_iter()
            .map(|coefficient| {
                let divides = of_position
                    .iter()
                    .any(|&symbol| coefficient.divides_by(symbol));
                (
                    if divides {
                        coefficient.numerator()
                    } else {
                        coefficient.clone()
                    },
                    Vec::new(),
                )
            })
            .collect();
        for &symbol in &of_position {
            let mut split = Vec::new();
            for (factor, functions) in summands {
                for (exponent, coefficient) in factor.powers(symbol) {
                    // Powers of x and y never vanish all over the strip, so they are left out.
                    let function = (exponent > 0 && symbol > Y).then_some(symbol);
                    split.push((
                        coefficient,
                        functions.iter().copied().chain(function).collect(),
                    ));
                }
            }
            summands = split;
        }
        distinct(summands.iter().map(|(factor, functions)| {
            let (factor, functions) = (
                self.exact_tree(factor),
                list(functions.iter().map(|&symbol| self.symbol_tree(symbol))),
            );
            quote!(Summand { factor: #factor, functions: #functions })
        }))
    }
}
