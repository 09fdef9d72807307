//! What every part of a theory's file needs: its expressions, stations and quoted sources.

use std::collections::HashMap;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use rodsmith_input::source::Span;

use crate::algebra::{Density, Jet, Scalar};
use crate::emit::expression::{Expressions, index};
use crate::emit::identifiers::Identifiers;
use crate::emit::kernel::{coefficients, jet, products};
use crate::emit::linearise::Calculus;
use crate::emit::point_code::{derivative_code, value_code};
use crate::reduce::{Scope, Structure, Theory};
use crate::rig::Station;
use crate::sections::Named;

/// Whether an expression's derivatives are needed. Those of a linear one are always written.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Need {
    Value,
    Derivatives,
}

pub(super) struct Writer<'a> {
    pub scope: &'a Scope<'a>,
    pub theory: &'a Theory,
    pub structure: &'a Structure,
    pub expressions: &'a Expressions<'a>,
    pub identifiers: Identifiers,
    /// The means and values across the width that have been declared.
    pub across: HashMap<(usize, Need), Ident>,
    /// The same for the expressions that probes are taken of.
    pub probed: Vec<((Density, Need), Ident)>,
    pub items: Vec<TokenStream>,
}

pub(super) fn names<T>(entries: &[Named<T>]) -> impl Iterator<Item = &str> {
    entries.iter().map(|entry| entry.name.as_str())
}

pub(super) fn option(place: Option<usize>) -> TokenStream {
    place
        .map(index)
        .map_or(quote!(None), |place| quote!(Some(#place)))
}

impl Writer<'_> {
    pub(super) fn expression(&mut self, density: &Density, need: Need) -> TokenStream {
        let degree = self.scope.degree(density);
        let need = if degree <= 1 { Need::Derivatives } else { need };
        let mut calculus = Calculus::new(&self.scope.symbols, &[density]);
        let inputs: Vec<TokenStream> = calculus
            .inputs
            .iter()
            .map(|&input| self.input(input, need))
            .collect();

        let mut listed = Vec::new();
        let value = value_code(&mut calculus, self.expressions, density, Some(&mut listed));
        let derivatives = match need {
            Need::Value => quote!(None),
            Need::Derivatives => {
                let code =
                    derivative_code(&mut calculus, self.expressions, density, Some(&mut listed));
                quote!(Some(#code))
            }
        };
        let (degree, varies_along) = (index(degree), self.scope.varies_along(density));
        let coefficients = coefficients(self.expressions, &listed);
        let has_functions_across = self.scope.has_functions_across(density);
        self.declare(
            "expression",
            quote!(Expression),
            quote!(Expression {
                inputs: &[#(#inputs),*], degree: #degree, varies_along: #varies_along,
                has_functions_across: #has_functions_across,
                coefficients: #coefficients, value: #value, derivatives: #derivatives,
            }),
        )
    }

    /// The name of a constant with this `value` and `kind`. The compiler checks and compiles a constant again only if it has changed.
    pub(super) fn declare(
        &mut self,
        stem: &str,
        kind: TokenStream,
        value: TokenStream,
    ) -> TokenStream {
        let name = self.identifiers.constant(stem);
        self.items.push(quote!(pub const #name: #kind = #value;));
        quote!(#name)
    }

    /// A reference to an expression that a probe is taken of. Equal ones are one static, so the runtime samples it once.
    pub(super) fn probed(&mut self, density: &Density, need: Need) -> TokenStream {
        let key = (density.clone(), need);
        if let Some((_, name)) = self.probed.iter().find(|(known, _)| *known == key) {
            return quote!(&#name);
        }
        let (value, name) = (
            self.expression(density, need),
            self.identifiers.constant("probed"),
        );
        self.items
            .push(quote!(pub static #name: Expression = #value;));
        self.probed.push((key, name.clone()));
        quote!(&#name)
    }

    fn input(&mut self, input: Jet, need: Need) -> TokenStream {
        if let Jet::Running { index: place } = input {
            let place = index(place);
            return quote!(Input::Running(#place));
        }
        let Jet::Across { index } = input else {
            let jet = jet(input);
            return quote!(Input::Jet(#jet));
        };
        let across = &self.scope.across[index];
        let need = if self.scope.degree(&across.argument) <= 1 {
            Need::Derivatives
        } else {
            need
        };
        if !self.across.contains_key(&(index, need)) {
            let argument = self.expression(&across.argument, need);
            let (stem, value) = match &across.place {
                None => {
                    let products = products(&self.scope.symbols, &[&across.argument]);
                    ("mean", quote!(Input::Mean(&#argument, #products)))
                }
                Some(place) => {
                    let place = self.expressions.coefficient(place);
                    ("at", quote!(Input::At(&#argument, #place)))
                }
            };
            let name = self.identifiers.constant(stem);
            let doc = format!(
                " {stem}: {}",
                self.scope.symbols.density_expr(&across.argument)
            );
            self.items
                .push(quote!(#[doc = #doc] pub const #name: Input = #value;));
            self.across.insert((index, need), name);
        }
        let name = &self.across[&(index, need)];
        quote!(#name)
    }

    pub(super) fn station(&self, station: &Station<Scalar>) -> TokenStream {
        match station {
            Station::Root => quote!(Station::Root),
            Station::Tip => quote!(Station::Tip),
            Station::At(x) => {
                let x = self.expressions.coefficient(x);
                quote!(Station::At(#x))
            }
        }
    }

    /// An expression's text and its place, for messages.
    pub(super) fn source(&self, span: &Span) -> String {
        let spec = self.scope.spec;
        // A user cannot edit a built-in theory, so a place in one would not help.
        if spec.is_built_in(span) {
            format!("`{}` in the theory `{}`", span.text(), spec.theory)
        } else {
            format!("`{}` at {}", span.text(), span.place())
        }
    }
}
