//! A small model's functional as named terms, which the runtime multiplies by the element tensors.

use std::collections::BTreeMap;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::expression::{Expressions, index, list};
use super::identifiers::Identifiers;
use super::linearise::Calculus;
use super::point_code::of_jets;
use crate::algebra::{Density, Jet, Scalar};
use crate::analyse::{MAX_TENSOR_DEGREE, derivative_orders};
use crate::reduce::{Rod, Scope, Symbols, Theory, are_orthogonal};
use crate::rig::Load;
use crate::spec::Role;

/// With more terms than this, the theory's kernel is as fast, and nothing needs compiling.
const MOST_TERMS: usize = 64;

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
        _ if jets.iter().any(|jet| jet.field().is_none()) => None,
        (1, 0) => Some("L"),
        (1, _) => Some("M"),
        (2, 0) => Some("K"),
        (2, 2) => Some("H"),
        (2, _) => Some("G"),
        (MAX_TENSOR_DEGREE, _) => Some("C"),
        _ => None,
    }
}

/// Whether the element tensors can integrate it.
fn is_polynomial(scope: &Scope<'_>, line: &Density) -> bool {
    line.degree() <= MAX_TENSOR_DEGREE
        && !scope.varies_along(line)
        && line.jets().all(|jet| jet.field().is_some())
}

pub(super) struct Terms<'a> {
    symbols: &'a Symbols,
    expressions: &'a Expressions<'a>,
    roles: &'a [Role],
    identifiers: Identifiers,
    jets: BTreeMap<Jet, Ident>,
    items: Vec<TokenStream>,
}

impl<'a> Terms<'a> {
    /// The items that name the terms, and the value of `Definition::terms`.
    pub(super) fn write(
        scope: &'a Scope<'_>,
        theory: &Theory,
        rod: &'a Rod,
        expressions: &'a Expressions<'a>,
        identifiers: Identifiers,
    ) -> (TokenStream, TokenStream) {
        let spec = scope.spec;
        let (work, other): (Vec<(&str, &Density)>, Vec<_>) = spec
            .loads
            .iter()
            .zip(&rod.loads)
            .filter_map(|(entry, load)| {
                if let Load::Area(work) = load {
                    Some((entry.name.as_str(), work))
                } else {
                    None
                }
            })
            .partition(|(_, work)| is_polynomial(scope, work));
        let suits_tensors = |lines: &Vec<&Density>| {
            let all = || {
                lines
                    .iter()
                    .copied()
                    .chain(work.iter().map(|(_, work)| *work))
            };
            all().map(|line| line.terms().len()).sum::<usize>() <= MOST_TERMS
                && all().all(|line| is_polynomial(scope, line))
                && other.iter().all(|(_, work)| Calculus::new(&scope.symbols, &[work]).inputs.iter().all(|jet| jet.field().is_some()))
                && !rod.series.iter().flat_map(|mode| mode.values()).any(|value| scope.varies_along(&value.clone().into()))
                && rod.amplitudes.is_none()
                && theory.energies.iter().all(|energy| energy.density.is_local)
                // The solver works in orthogonal modes, and the terms are in the model's own.
                && are_orthogonal(&rod.series)
        };
        let Some(lines) = rod.lines().filter(suits_tensors) else {
            return (TokenStream::new(), quote!(None));
        };

        let mut this = Self {
            symbols: &scope.symbols,
            expressions,
            roles: &rod.roles,
            identifiers,
            jets: BTreeMap::new(),
            items: Vec::new(),
        };
        let energies = list(
            spec.energies
                .iter()
                .zip(lines)
                .map(|(entry, line)| list(this.named(&entry.name, line))),
        );
        let work = list(work.iter().flat_map(|(name, work)| this.named(name, work)));
        let other = other
            .into_iter()
            .map(|(_, work)| work.clone())
            .reduce(|sum, work| sum.plus(&work));
        let other = other.map_or(quote!(None), |work| {
            let work = of_jets(&scope.symbols, expressions, &work);
            quote!(Some(#work))
        });
        let jets = this.jets.iter().map(|(&jet, name)| {
            let doc = format!(" {}", this.symbols.jet_name(jet));
            let [field, order] = [jet.field().expect("a jet of a field"), jet.dx()].map(index);
            quote!(#[doc = #doc] const #name: FieldJet = FieldJet { field: #field, order: #order };)
        });
        let items = &this.items;
        (
            quote!(#(#jets)* #(#items)*),
            quote!(Some(Terms { energies: #energies, work: #work, other_work: #other })),
        )
    }

    fn named(&mut self, owner: &str, density: &Density) -> Vec<TokenStream> {
        density
            .terms()
            .map(|(jets, coefficient)| self.term(owner, jets, coefficient))
            .collect()
    }

    fn term(&mut self, owner: &str, jets: &[Jet], coefficient: &Scalar) -> TokenStream {
        let mut factors = Vec::new();
        for &jet in jets {
            factors.push(
                self.jets
                    .entry(jet)
                    .or_insert_with(|| self.identifiers.constant(&self.symbols.jet_name(jet)))
                    .clone(),
            );
        }
        let parts: String = factors.iter().map(|factor| format!("_{factor}")).collect();
        let name = self.identifiers.constant(&format!(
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
                .density_expr(&Density::term(jets.to_vec(), coefficient.clone()))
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
        let closure = self.expressions.coefficient(coefficient);
        self.items.push(
            quote!(#[doc = #meaning] #tensor const #name: Term = (&[#(#factors),*], #closure);),
        );
        quote!(#name)
    }
}
