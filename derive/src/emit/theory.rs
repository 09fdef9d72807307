//! A theory's file of Rust. It holds nothing of the ansatz, so models share it, and an edit to an
//! ansatz leaves it as it is.

use std::collections::HashMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::expression::{Expressions, index, list, source_text};
use super::graph::Operands;
use super::identifiers::Identifiers;
use super::kernel::{jet, kernel, pairs, products};
use super::linearise::Calculus;
use crate::algebra::{Density, Jet, Scalar};
use crate::reduce::{FIRST_PARAMETER, Formula, Probe, Scope, Theory};
use crate::spec::{Load, Named, Role};

/// The code that declares `THEORY`. Users' text enters it only as string literals.
pub(crate) fn theory_rust(scope: &Scope<'_>, theory: &Theory) -> String {
    let mut identifiers = Identifiers::new();
    let (expressions, places) = Expressions::declare(scope, &mut identifiers);
    let kernel = kernel(&scope.symbols, &expressions, theory);
    let mut writer = Writer {
        scope,
        theory,
        expressions: &expressions,
        identifiers,
        across: HashMap::new(),
        items: Vec::new(),
    };
    let sections = [
        writer.parameters(),
        writer.unknowns(),
        writer.shapes(),
        writer.functional(),
        writer.outputs(),
    ];
    let items = writer.items;
    source_text(quote! {
        use ::rodsmith::generated::*;
        #places
        #kernel
        #(#items)*
        pub static THEORY: Theory = Theory { #(#sections)* };
    })
}

/// Whether an expression's derivatives are needed. Those of a linear one are always written.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Need {
    Value,
    Derivatives,
}

/// Reads the inputs from `a`, after x and y, and works the coefficients out on the spot.
struct Inline<'a>(&'a Expressions<'a>);

impl Operands for Inline<'_> {
    fn input(&mut self, place: usize) -> TokenStream {
        let place = index(2 + place);
        quote!(a[#place])
    }

    fn constant(&mut self, value: &Scalar) -> TokenStream {
        self.0.factor(value)
    }
}

struct Writer<'a> {
    scope: &'a Scope<'a>,
    theory: &'a Theory,
    expressions: &'a Expressions<'a>,
    identifiers: Identifiers,
    /// The means and values across the width that have been declared.
    across: HashMap<(usize, Need), Ident>,
    items: Vec<TokenStream>,
}

fn names<T>(entries: &[Named<T>]) -> impl Iterator<Item = &str> {
    entries.iter().map(|entry| entry.name.as_str())
}

impl Writer<'_> {
    fn expression(&mut self, density: &Density, need: Need) -> TokenStream {
        let degree = self.scope.degree(density);
        let need = if degree <= 1 { Need::Derivatives } else { need };
        let mut calculus = Calculus::new(&self.scope.symbols, &[density]);
        let inputs: Vec<TokenStream> = calculus
            .inputs
            .iter()
            .map(|&input| self.input(input, need))
            .collect();

        let value = calculus.value(density);
        let code = calculus.graph.code(&[value], &mut Inline(self.expressions));
        let (statements, value) = (&code.statements, &code.outputs[0]);
        let mut derivatives = quote!(None);
        if need == Need::Derivatives {
            let own = calculus.derivatives(density, false);
            let code = calculus
                .graph
                .code(&own.outputs(), &mut Inline(self.expressions));
            let (statements, outputs, pairs) =
                (&code.statements, &code.outputs, pairs(&own.hessian));
            let places = (0..outputs.len()).map(index);
            derivatives = quote!(Some((#pairs, |p, a, out| { #(#statements)* #(out[#places] = #outputs;)* })));
        }
        let (degree, varies_along) = (index(degree), self.scope.varies_along(density));
        quote!(Expression {
            inputs: &[#(#inputs),*], degree: #degree, varies_along: #varies_along,
            value: |p, a| { #(#statements)* #value }, derivatives: #derivatives,
        })
    }

    fn input(&mut self, input: Jet, need: Need) -> TokenStream {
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
                    let products = products(&[&across.argument]);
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
                self.scope.symbols.density_text(&across.argument)
            );
            self.items
                .push(quote!(#[doc = #doc] const #name: Input = #value;));
            self.across.insert((index, need), name);
        }
        let name = &self.across[&(index, need)];
        quote!(#name)
    }

    fn parameters(&self) -> TokenStream {
        let (spec, theory, code, symbols) = (
            self.scope.spec,
            self.theory,
            self.expressions,
            &self.scope.symbols,
        );
        let parameters = list(spec.parameters.iter().enumerate().map(|(place, entry)| {
            let (name, meaning, default) = (
                &entry.name,
                &entry.value.meaning,
                code.formula(&theory.defaults[place]),
            );
            let valid = list(entry.value.valid.iter().zip(&theory.ranges[place]).map(
                |(source, range)| {
                    let (text, holds) = (source.span.text(), code.inequality(range));
                    quote!((#text, |p| #holds))
                },
            ));
            quote!(Parameter::new(#name, #default, #meaning, #valid))
        }));
        let constants = list(symbols.constants.iter().map(|(symbol, meaning)| {
            let (name, value) = (symbols.printer.name(*symbol), code.coefficient(meaning));
            quote!((#name, #value))
        }));
        let (length, width) = (
            code.coefficient(&theory.length),
            code.coefficient(&theory.width),
        );
        let width_text = symbols.printer.text(&theory.width);
        quote!(parameters: #parameters, constants: #constants, length: #length, width: #width, width_text: #width_text,)
    }

    fn unknowns(&mut self) -> TokenStream {
        let (spec, theory) = (self.scope.spec, self.theory);
        let unknowns = list(spec.unknowns.iter().zip(&theory.families).map(|(entry, family)| {
            let (name, maximised, odd, deflects) = (&entry.name, entry.value == Role::Maximised, family.odd, family.deflects);
            let [per_order, offset] = [family.degree.per_order, family.degree.offset].map(Literal::i64_unsuffixed);
            quote!(Unknown { name: #name, maximised: #maximised, odd: #odd, deflects: #deflects, degree: [#per_order, #offset] })
        }));
        let mut conditions = |all: &[Density]| {
            list(
                all.iter()
                    .map(|condition| self.expression(condition, Need::Derivatives)),
            )
        };
        let (root, tip, edges) = (
            conditions(&theory.ends[0]),
            conditions(&theory.ends[1]),
            conditions(&theory.edges),
        );
        quote!(unknowns: #unknowns, ends: [#root, #tip], edges: #edges,)
    }

    /// The stress-free shape, and the starts.
    fn shapes(&self) -> TokenStream {
        let code = self.expressions;
        let configuration = |parts: &[(usize, Formula)]| {
            list(parts.iter().map(|(unknown, formula)| {
                let (unknown, value) = (index(*unknown), code.formula(formula));
                quote!((#unknown, |p, a| #value))
            }))
        };
        let rest = self
            .theory
            .rest
            .as_ref()
            .map_or(quote!(None), |(curvature, shape)| {
                let (curvature, shape) = (
                    &code.places[&(FIRST_PARAMETER + curvature)],
                    configuration(shape),
                );
                quote!(Some(Rest { curvature: #curvature, shape: #shape }))
            });
        let starts = list(names(&self.scope.spec.starts).zip(&self.theory.starts).map(
            |(name, start)| {
                let shape = configuration(start);
                quote!((#name, #shape))
            },
        ));
        quote!(rest: #rest, starts: #starts,)
    }

    fn functional(&mut self) -> TokenStream {
        let (spec, theory) = (self.scope.spec, self.theory);
        // The kernel has the derivatives of what is local.
        let need = |local: bool| {
            if local {
                Need::Value
            } else {
                Need::Derivatives
            }
        };
        let energies = list(
            names(&spec.energies)
                .zip(&theory.energies)
                .map(|(name, energy)| {
                    let (subtracted, local) = (energy.subtracted, energy.density.is_local());
                    let density = self.expression(&energy.density.in_strains, need(local));
                    quote!(Energy { name: #name, subtracted: #subtracted, density: #density })
                }),
        );
        let loads = list(theory.loads.iter().map(|load| match load {
            Load::Area(work) => {
                let work = self.expression(&work.in_strains, need(work.is_local()));
                quote!(Load::Area(#work))
            }
            Load::Tip(work) => {
                let work = self.expression(&work.expanded, Need::Derivatives);
                quote!(Load::Tip(#work))
            }
            Load::Couple {
                moment,
                direction: [first, second],
            } => {
                let [moment, first, second] = [moment, first, second]
                    .map(|part| self.expression(&part.expanded, Need::Derivatives));
                quote!(Load::Couple(#moment, [#first, #second]))
            }
        }));
        let (inertia, products) = (
            self.expression(&theory.inertia, Need::Derivatives),
            products(&[&theory.inertia]),
        );
        quote!(kernel: KERNEL, energies: #energies, loads: #loads, inertia: (#inertia, #products),)
    }

    fn outputs(&mut self) -> TokenStream {
        let (spec, theory) = (self.scope.spec, self.theory);
        let profiles = self.labelled(&spec.profiles, theory.profiles.iter());
        let maps = self.labelled(&spec.maps, theory.maps.iter().map(|map| &map.in_strains));
        let position: Vec<_> = theory
            .position
            .iter()
            .map(|component| self.expression(component, Need::Value))
            .collect();
        let results = list(names(&spec.results).zip(&theory.results).map(
            |(name, (formula, probes))| {
                let (probes, value) = (self.probes(probes), self.expressions.formula(formula));
                quote!(Output { name: #name, probes: #probes, value: |p, a| #value })
            },
        ));
        let warnings = list(spec.warnings.iter().zip(&theory.range_warnings).map(
            |((text, _), when)| {
                let (probes, value) =
                    (self.probes(&when.probes), self.expressions.inequality(when));
                quote!(Output { name: #text, probes: #probes, value: |p, a| #value })
            },
        ));
        quote!(position: [#(#position),*], profiles: #profiles, maps: #maps, results: #results, warnings: #warnings,)
    }

    fn labelled<'d, T>(
        &mut self,
        entries: &[Named<T>],
        densities: impl Iterator<Item = &'d Density>,
    ) -> TokenStream {
        list(names(entries).zip(densities).map(|(name, density)| {
            let expression = self.expression(density, Need::Value);
            quote!((#name, #expression))
        }))
    }

    fn probes(&mut self, probes: &[Probe]) -> TokenStream {
        list(probes.iter().map(|probe| {
            let kind = format_ident!("{}{}", probe.kind[..1].to_uppercase(), probe.kind[1..]);
            let profiles = probe
                .profiles
                .iter()
                .map(|profile| self.expression(profile, Need::Value));
            quote!(Probe::#kind(#(#profiles),*))
        }))
    }
}
