//! Formulas as data, which the runtime can evaluate on intervals and differentiate.

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::quote;
use rodsmith_input::functions::Function;
use rodsmith_input::tree::Tree;

use super::expression::{Expressions, function_path, index, list, number};
use crate::algebra::{Factor, Scalar, X, Y};
use crate::reduce::{Applied, Formula, Operand, Operator};

fn distinct(items: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let mut seen = HashSet::new();
    list(
        items
            .into_iter()
            .filter(|item| seen.insert(item.to_string())),
    )
}

/// The constant that is this `tree` in the runtime, given that of each `leaf`.
fn constant<L>(tree: &Tree<L>, leaf: &dyn Fn(&L) -> TokenStream) -> TokenStream {
    let one = |part: &Tree<L>| constant(part, leaf);
    let all = |parts: &[Tree<L>]| list(parts.iter().map(one));
    match tree {
        Tree::Leaf(value) => leaf(value),
        Tree::Call(function, order, arguments) => call(*function, *order, &all(arguments)),
        Tree::Power(base, exponent) => {
            let (base, exponent) = (one(base), index(*exponent));
            quote!(Tree::Power(Static(&#base), #exponent))
        }
        Tree::Product(above, below) => {
            let (above, below) = (all(above), all(below));
            quote!(Tree::Product(Static(#above), Static(#below)))
        }
        Tree::Negative(size) => {
            let size = one(size);
            quote!(Tree::Negative(Static(&#size)))
        }
        Tree::Sum(terms) => {
            let terms = all(terms);
            quote!(Tree::Sum(Static(#terms)))
        }
        Tree::Applied(..) | Tree::Mean(_) => unreachable!("these are symbols in the deriver"),
    }
}

fn call(function: Function, order: usize, arguments: &TokenStream) -> TokenStream {
    let (function, order) = (function_path(function), index(order));
    quote!(Tree::Call(#function, #order, Static(#arguments)))
}

impl Expressions<'_> {
    /// The item that declares the trees of these `functions`. Later trees refer to them, which keeps nested definitions
    /// from multiplying out.
    pub(super) fn share_trees(&mut self, functions: &[&Applied]) -> TokenStream {
        self.shared_trees = functions
            .iter()
            .filter_map(|function| function.symbol)
            .collect();
        let (count, trees) = (
            index(functions.len()),
            functions
                .iter()
                .map(|function| self.function_tree(function)),
        );
        quote!(static FUNCTIONS_OF_Y: [Tree<Operand>; #count] = [#(#trees),*];)
    }

    pub(super) fn tree(&self, formula: &Formula) -> TokenStream {
        constant(formula, &|operand| match operand {
            Operand::Exact(value) => self.exact_tree(value),
            Operand::Probe(_) => unreachable!("only results have probes, and they are closures"),
        })
    }

    /// The same, but it only refers to a varying quantity that has this very formula.
    pub(super) fn shared_tree(&self, formula: &Formula) -> TokenStream {
        let mut quantities = self.symbols.quantities.iter();
        match quantities
            .position(|quantity| quantity.formula == *formula)
            .map(index)
        {
            Some(place) => quote!(Tree::Leaf(Operand::Shared(&VARYING[#place]))),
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

    fn factored_tree(&self, value: &Tree<Factor>) -> TokenStream {
        constant(value, &|factor| match factor {
            Factor::Number(size) => {
                let size = number(size);
                quote!(Tree::Leaf(Operand::Number(#size)))
            }
            Factor::Symbol(symbol) => self.symbol_tree(*symbol),
        })
    }

    pub(super) fn symbol_tree(&self, symbol: usize) -> TokenStream {
        if let Some(place) = self.places.get(&symbol) {
            return quote!(Tree::Leaf(Operand::Parameter(#place)));
        }
        // Inside a mean or a shape, the tree's y is y/width.
        let Some(applied) = self.symbols.function_with(symbol) else {
            return if symbol == X {
                quote!(Tree::Leaf(Operand::X))
            } else {
                quote!(Tree::Leaf(Operand::Y))
            };
        };
        let shared = self.shared_trees.iter().position(|&other| other == symbol);
        match shared.map(index) {
            Some(place) => quote!(Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[#place]))),
            None => self.function_tree(applied),
        }
    }

    fn function_tree(&self, applied: &Applied) -> TokenStream {
        let argument = self.exact_tree(&applied.argument.constant_term());
        match applied.operator {
            Operator::Function(function) => call(function, 0, &list([argument])),
            Operator::Identity => argument,
            Operator::Inverse => quote!(Tree::Product(Static(&[]), Static(&[#argument]))),
            Operator::SincDerivative(order) => call(Function::Sinc, order, &list([argument])),
            Operator::Mean => quote!(Tree::Mean(Static(&#argument))),
            Operator::Frame(component) => {
                let component = index(component);
                quote!(Tree::Leaf(Operand::Component(&FRAME, #component)))
            }
            Operator::Pi => quote!(Tree::Leaf(Operand::Number(::std::f64::consts::PI))),
            Operator::Varying {
                index: place,
                order,
            } => {
                let [place, order] = [place, order].map(index);
                quote!(Tree::Applied(Operand::Shared(&VARYING[#place]), #order, Static(&[Tree::Leaf(Operand::X)])))
            }
        }
    }

    /// The terms of some `coefficients`, each as a constant factor and the functions of position that it multiplies.
    fn by_functions<'s>(
        &self,
        coefficients: impl IntoIterator<Item = &'s Scalar>,
    ) -> Vec<(Scalar, Vec<usize>)> {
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
        summands
    }

    /// The trees of those constant factors.
    pub(super) fn constant_factors<'s>(
        &self,
        coefficients: impl IntoIterator<Item = &'s Scalar>,
    ) -> TokenStream {
        let terms = self.by_functions(coefficients);
        distinct(terms.iter().map(|(factor, _)| self.exact_tree(factor)))
    }

    /// The runtime's `Summands` of some `coefficients`, which all vanish just when the summands do.
    pub(super) fn summands<'s>(
        &self,
        coefficients: impl IntoIterator<Item = &'s Scalar>,
    ) -> TokenStream {
        let terms = self.by_functions(coefficients);
        let mut summands: Vec<_> = terms
            .iter()
            .filter(|(factor, _)| !factor.is_zero())
            .map(|(factor, functions)| (causes_of_zero(&self.printer.factor(factor)), functions))
            .collect();
        // A summand that has all the factors of another vanishes with that one, and is left out.
        summands.sort_by_key(|(factors, functions)| factors.len() + functions.len());
        let mut needed: Vec<(Vec<Tree<Factor>>, &Vec<usize>)> = Vec::new();
        for summand in summands {
            if !needed
                .iter()
                .any(|shorter| is_within(&shorter.0, &summand.0) && is_within(shorter.1, summand.1))
            {
                needed.push(summand);
            }
        }
        list(needed.into_iter().map(|(factors, functions)| {
            let (factor, functions) = (
                self.factored_tree(&Tree::product(factors)),
                list(functions.iter().map(|&symbol| self.symbol_tree(symbol))),
            );
            quote!(Summand { factor: #factor, functions: #functions })
        }))
    }
}

/// The factors of a `value` that can make it zero.
fn causes_of_zero(value: &Tree<Factor>) -> Vec<Tree<Factor>> {
    match value {
        Tree::Leaf(Factor::Number(_)) => Vec::new(),
        Tree::Negative(inner) | Tree::Power(inner, _) => causes_of_zero(inner),
        Tree::Product(above, _) => above.iter().flat_map(causes_of_zero).collect(),
        _ => vec![value.clone()],
    }
}

fn is_within<T: PartialEq>(some: &[T], all: &[T]) -> bool {
    some.iter().all(|one| all.contains(one))
}
