//! Densities as Rust data: named terms for a reader, or a table for a model too large to read.

use std::collections::HashMap;
use std::fmt::Write;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::expression::{Expressions, index};
use super::identifiers::Identifiers;
use crate::algebra::{Density, Jet, Scalar, X, Y};
use crate::analyse::{MAX_TENSOR_DEGREE, derivative_orders};
use crate::reduce::Symbols;
use crate::spec::Role;

/// Each listed term compiles to a function, so longer densities become tables.
const MOST_TERMS_TO_LIST: usize = 16;

/// What a term can be a product of.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Variable {
    Jet(Jet),
    Axis(usize),
}

pub(super) struct Polynomials<'a> {
    pub symbols: &'a Symbols,
    pub expressions: Expressions<'a>,
    pub identifiers: Identifiers,
    /// The named terms written so far.
    pub items: Vec<TokenStream>,
    roles: &'a [Role],
    /// The fields' values, slopes and second derivatives, then whatever else has been used.
    variables: Vec<(Variable, Option<Ident>)>,
}

pub(super) fn tensor_name(orders: &[usize]) -> String {
    format!(
        "HERMITE_{}",
        orders.iter().map(usize::to_string).collect::<String>()
    )
}

/// The element tensor of the paper's discrete functional that a term belongs to.
pub(super) fn tensor_letter(jets: &[Jet], roles: &[Role]) -> Option<&'static str> {
    let maximised = jets
        .iter()
        .filter(|jet| {
            jet.field()
                .is_some_and(|field| roles[field] == Role::Maximised)
        })
        .count();
    match (jets.len(), maximised) {
        (1, 0) => Some("L"),
        (1, _) => Some("M"),
        (2, 0) => Some("K"),
        (2, 2) => Some("H"),
        (2, _) => Some("G"),
        (MAX_TENSOR_DEGREE, _) => Some("C"),
        _ => None,
    }
}

impl<'a> Polynomials<'a> {
    pub(super) fn new(
        symbols: &'a Symbols,
        expressions: Expressions<'a>,
        identifiers: Identifiers,
        roles: &'a [Role],
    ) -> Self {
        let jets = (0..roles.len())
            .flat_map(|index| [0, 1, 2].map(|dx| (Variable::Jet(Jet::Field { index, dx }), None)));
        Self {
            symbols,
            expressions,
            identifiers,
            items: Vec::new(),
            roles,
            variables: jets.collect(),
        }
    }

    /// A density whose terms stand inside the expression.
    pub(super) fn anonymous(&mut self, density: &Density) -> TokenStream {
        self.write(density, None)
    }

    /// An integrand whose terms get names, and a note of the element tensor they belong to.
    pub(super) fn named(&mut self, name: &str, density: &Density) -> TokenStream {
        self.write(density, Some(name))
    }

    /// The constants that name the variables, and the list of those beyond the fields' jets.
    pub(super) fn variables(&self) -> (TokenStream, TokenStream) {
        let constants =
            self.variables
                .iter()
                .enumerate()
                .filter_map(|(place, (variable, name))| {
                    let (name, place, doc) = (
                        name.as_ref()?,
                        index(place),
                        format!(" {}", self.name(*variable)),
                    );
                    Some(quote!(#[doc = #doc] const #name: u16 = #place;))
                });
        let extra = self.variables[3 * self.roles.len()..]
            .iter()
            .map(|(variable, _)| match *variable {
                Variable::Jet(Jet::Unknown {
                    index: unknown,
                    dx,
                    dy,
                }) => {
                    let [unknown, dx, dy] = [unknown, dx, dy].map(index);
                    quote!(Variable::Unknown(#unknown, #dx, #dy))
                }
                Variable::Axis(X) => quote!(Variable::X),
                _ => quote!(Variable::Y),
            });
        (quote!(#(#constants)*), quote!(&[#(#extra),*]))
    }

    fn name(&self, variable: Variable) -> String {
        match variable {
            Variable::Jet(jet) => self.symbols.jet_name(jet),
            Variable::Axis(axis) => self.symbols.printer.name(axis).to_owned(),
        }
    }

    fn place(&mut self, variable: Variable) -> usize {
        self.variables
            .iter()
            .position(|(known, _)| *known == variable)
            .unwrap_or_else(|| {
                self.variables.push((variable, None));
                self.variables.len() - 1
            })
    }

    fn constant(&mut self, variable: Variable) -> Ident {
        let (place, name) = (self.place(variable), self.name(variable));
        self.variables[place]
            .1
            .get_or_insert_with(|| self.identifiers.fresh(&name))
            .clone()
    }

    fn write(&mut self, density: &Density, name: Option<&str>) -> TokenStream {
        let mut terms = Vec::new();
        for (jets, polynomial) in density.terms() {
            for (in_x, part) in polynomial.powers(X) {
                for (in_y, coefficient) in part.powers(Y) {
                    let axes =
                        [vec![Variable::Axis(X); in_x], vec![Variable::Axis(Y); in_y]].concat();
                    terms.push((
                        jets,
                        jets.iter()
                            .copied()
                            .map(Variable::Jet)
                            .chain(axes)
                            .collect(),
                        coefficient,
                    ));
                }
            }
        }
        if terms.len() > MOST_TERMS_TO_LIST {
            return self.table(&terms);
        }
        let terms: Vec<TokenStream> = terms.iter().map(|term| self.term(term, name)).collect();
        quote!(Terms::Listed(&[#(#terms),*]))
    }

    fn term(
        &mut self,
        (jets, variables, coefficient): &(&[Jet], Vec<Variable>, Scalar),
        owner: Option<&str>,
    ) -> TokenStream {
        let factors: Vec<Ident> = variables
            .iter()
            .map(|&variable| self.constant(variable))
            .collect();
        let closure = self.expressions.coefficient(coefficient);
        let term = quote!((&[#(#factors),*], #closure));
        let Some(owner) = owner else { return term };

        let parts = factors
            .iter()
            .map(|factor| format!("_{factor}"))
            .collect::<String>();
        let name = self.identifiers.fresh(&format!(
            "{owner}{}",
            if parts.is_empty() {
                "_constant"
            } else {
                &parts
            }
        ));
        let meaning = format!(
            " {owner}: {}",
            self.symbols
                .density_text(&Density::term(jets.to_vec(), coefficient.clone()))
        );
        let tensor = tensor_letter(jets, self.roles).map(|letter| {
            let orders = derivative_orders(jets);
            let power = 1 - orders.iter().sum::<usize>() as i64;
            let doc = format!(
                " Element tensor {letter}: this coefficient × {} × length^{power}",
                tensor_name(&orders)
            );
            quote!(#[doc = #doc])
        });
        self.items
            .push(quote!(#[doc = #meaning] #tensor const #name: Term = #term;));
        quote!(#name)
    }

    /// Each coefficient is a number times one of a few scales, so that little is left to compile.
    fn table(&mut self, terms: &[(&[Jet], Vec<Variable>, Scalar)]) -> TokenStream {
        let printer = &self.symbols.printer;
        let (mut places, mut scales, mut rows) = (HashMap::new(), Vec::new(), String::from("\n"));
        for (_, variables, coefficient) in terms {
            let factored = printer.factor(coefficient);
            let scale = factored.without_fraction();
            let place = *places.entry(printer.write(&scale)).or_insert_with(|| {
                scales.push(self.expressions.factored(&scale));
                scales.len() - 1
            });
            let number = match factored.fraction.as_floats() {
                Some((top, 1.0)) => format!("{top}"),
                Some((top, bottom)) => format!("{top}/{bottom}"),
                None => format!("{:e}", factored.fraction.rounded()),
            };
            let factors: String = variables
                .iter()
                .map(|&variable| format!(" {}", self.place(variable)))
                .collect();
            writeln!(rows, "{number} {place}{factors}").expect("writing to a string");
        }
        let rows: Literal = format!("r\"{rows}\"")
            .parse()
            .expect("a raw string of digits");
        quote!(Terms::Table { scales: &[#(|p| #scales),*], rows: #rows })
    }
}
