//! Scalars and formulas as Rust closures over the parameters `p` and the arguments `a`.

use std::collections::HashMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote};
use rodsmith_input::syntax::tree::{Operation, Relation};

use crate::algebra::{Factor, Factored, Fraction, Printer, Scalar};
use crate::reduce::{Formula, Inequality};

pub(super) struct Expressions<'a> {
    pub printer: &'a Printer,
    /// The constant that holds each parameter's or constant's place in `p`.
    pub places: HashMap<usize, Ident>,
}

pub(super) fn index(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// A fraction stays one while both its parts are exact as floats.
fn number(size: &Fraction) -> TokenStream {
    let literal = Literal::f64_unsuffixed;
    match size.as_floats() {
        Some((top, 1.0)) => literal(top).into_token_stream(),
        Some((top, bottom)) => {
            let (top, bottom) = (literal(top), literal(bottom));
            quote!(#top / #bottom)
        }
        None if size.rounded().is_finite() => format!("{:e}", size.rounded())
            .parse()
            .expect("a float literal"),
        // The runtime refuses a coefficient that is not finite.
        None => quote!(f64::INFINITY),
    }
}

impl Expressions<'_> {
    pub(super) fn coefficient(&self, value: &Scalar) -> TokenStream {
        let body = self.factored(&self.printer.factor(value));
        quote!(|p| #body)
    }

    pub(super) fn factored(&self, value: &Factored) -> TokenStream {
        let size = self.unsigned(value);
        if value.fraction.is_negative() {
            quote!(-#size)
        } else {
            size
        }
    }

    fn unsigned(&self, value: &Factored) -> TokenStream {
        let size = value.fraction.abs();
        let shown = size.as_floats() != Some((1.0, 1.0)) || value.above.is_empty();
        let above = shown
            .then(|| number(&size))
            .into_iter()
            .chain(value.above.iter().map(|factor| self.power(factor)));
        let below = value.below.iter().map(|factor| self.power(factor));
        let product = above.reduce(|product, factor| quote!(#product * #factor));
        quote!(#product #(/ #below)*)
    }

    fn power(&self, (factor, power): &(Factor, usize)) -> TokenStream {
        let base = match factor {
            Factor::Symbol(symbol) => match self.places.get(symbol) {
                Some(place) => quote!(p[#place]),
                None => {
                    let axis = index(*symbol);
                    quote!(a[#axis])
                }
            },
            Factor::Sum(terms) => sum(terms
                .iter()
                .map(|term| (!term.fraction.is_negative(), self.unsigned(term)))
                .collect()),
        };
        let exponent = index(*power);
        if *power == 1 {
            base
        } else {
            quote!(#base.powi(#exponent))
        }
    }

    pub(super) fn formula(&self, formula: &Formula) -> TokenStream {
        match formula {
            Formula::Exact(value) => self.factored(&self.printer.factor(value)),
            Formula::Sum(terms) => sum(terms
                .iter()
                .map(|(added, term)| (*added, self.operand(term)))
                .collect()),
            Formula::Product(factors) => {
                let first = self.operand(&factors[0].1);
                let rest = factors[1..].iter().map(|(operation, factor)| {
                    let factor = self.operand(factor);
                    if *operation == Operation::Divide {
                        quote!(/ #factor)
                    } else {
                        quote!(* #factor)
                    }
                });
                quote!(#first #(#rest)*)
            }
            Formula::Power(base, exponent) => {
                let (base, exponent) = (self.formula(base), Literal::i64_unsuffixed(*exponent));
                quote!(f64::powi(#base, #exponent))
            }
            Formula::Function(name, argument) => {
                let (function, argument) = (quote::format_ident!("{name}"), self.formula(argument));
                if *name == "sinc" {
                    quote!(sinc(#argument))
                } else {
                    quote!(f64::#function(#argument))
                }
            }
            Formula::Probe(probe) => {
                let probe = index(*probe);
                quote!(a[#probe])
            }
        }
    }

    fn operand(&self, formula: &Formula) -> TokenStream {
        let tokens = self.formula(formula);
        let bare = tokens
            .clone()
            .into_iter()
            .all(|token| !matches!(token, proc_macro2::TokenTree::Punct(p) if "+-*/".contains(p.as_char())));
        if bare { tokens } else { quote!((#tokens)) }
    }

    pub(super) fn inequality(&self, inequality: &Inequality) -> TokenStream {
        let (left, right) = (
            self.formula(&inequality.left),
            self.formula(&inequality.right),
        );
        let relation = match inequality.relation {
            Relation::Less => quote!(<),
            Relation::AtMost => quote!(<=),
            Relation::Equal => quote!(==),
            Relation::AtLeast => quote!(>=),
            Relation::Greater => quote!(>),
        };
        quote!(#left #relation #right)
    }
}

/// A bracketed sum. A long one is a list, since a deep chain of `+` overflows the compiler's stack.
fn sum(terms: Vec<(bool, TokenStream)>) -> TokenStream {
    let long = terms.len() > 32;
    let signed = terms
        .into_iter()
        .enumerate()
        .map(|(place, (added, term))| match added {
            false => quote!(-#term),
            true if place == 0 || long => term,
            true => quote!(+ #term),
        });
    if long {
        quote!([#(#signed),*].iter().sum::<f64>())
    } else {
        quote!((#(#signed)*))
    }
}
