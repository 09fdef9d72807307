//! One model's file of Rust: a `static MODEL` for the runtime, and the items it names.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::expression::{Expressions, index};
use super::identifiers::Identifiers;
use super::polynomial::{Polynomials, tensor_name};
use crate::algebra::{Density, Jet, Y};
use crate::analyse::{Analysis, Cone, Tensor};
use crate::reduce::{FIRST_PARAMETER, Formula, Probe, Rod, Scope};
use crate::spec::{Load, Named, Role, Spec};

/// The code below the header. Users' text enters it only as string literals.
pub(crate) fn rust(name: &str, scope: &Scope<'_>, rod: &Rod, analysis: &Analysis) -> String {
    let symbols = &scope.symbols;
    let mut identifiers = Identifiers::new();
    let tensor_names: Vec<_> = analysis
        .tensors
        .iter()
        .map(|tensor| identifiers.fresh(&tensor_name(&tensor.orders)))
        .collect();
    let tensors = analysis
        .tensors
        .iter()
        .zip(&tensor_names)
        .map(|(tensor, name)| reference_tensor(tensor, name));

    let parameters = (0..scope.spec.parameters.len()).map(|place| FIRST_PARAMETER + place);
    let in_order: Vec<usize> = parameters
        .chain(symbols.constants.iter().map(|(symbol, _)| *symbol))
        .collect();
    let places: std::collections::HashMap<_, _> = in_order
        .iter()
        .map(|&symbol| (symbol, identifiers.fresh(symbols.printer.name(symbol))))
        .collect();
    let place_items: Vec<TokenStream> = (in_order.iter().enumerate())
        .map(|(place, symbol)| {
            let (name, place, doc) = (
                &places[symbol],
                index(place),
                format!(" {}", symbols.printer.name(*symbol)),
            );
            quote!(#[doc = #doc] const #name: usize = #place;)
        })
        .collect();

    let polynomials = Polynomials::new(
        symbols,
        Expressions {
            printer: &symbols.printer,
            places,
        },
        identifiers,
        &rod.roles,
    );
    let mut writer = Writer {
        spec: scope.spec,
        rod,
        polynomials,
    };
    let (case, functional, outputs) = (writer.case(name), writer.functional(), writer.outputs());
    let cone = writer.cone(&analysis.cone);
    let (variable_items, variables) = writer.polynomials.variables();
    let (terms, audit) = (&writer.polynomials.items, format!("{name}.audit"));
    let file = quote! {
        use ::rodsmith::generated::*;
        #(#place_items)*
        #variable_items
        #(#terms)*
        #(#tensors)*
        pub static MODEL: Model = Model::new(&Definition {
            #case
            #functional
            tensors: &[#(#tensor_names),*],
            #outputs
            variables: #variables,
            cone: #cone,
            audit: include_bytes!(#audit),
        });
    };
    prettyplease::unparse(&syn::parse2(file).expect("the generated code is Rust"))
}

fn reference_tensor(tensor: &Tensor, name: &proc_macro2::Ident) -> TokenStream {
    let factors: String = tensor
        .orders
        .iter()
        .zip('a'..)
        .map(|(&order, a)| format!(" N_{a}{}", "'".repeat(order)))
        .collect();
    let doc = format!(" ∫{factors} dξ over the unit cubic Hermite element");
    let orders = tensor.orders.iter().copied().map(index);
    let rows = tensor.numerators.chunks(4).map(|row| {
        let entries = row.iter().copied().map(Literal::i64_unsuffixed);
        quote!([#(#entries),*])
    });
    let denominator = Literal::i64_unsuffixed(tensor.denominator);
    quote!(#[doc = #doc] const #name: Tensor = Tensor { orders: &[#(#orders),*], denominator: #denominator, rows: &[#(#rows),*] };)
}

fn list(items: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let items = items.into_iter();
    quote!(&[#(#items),*])
}

fn names<T>(entries: &[Named<T>]) -> impl Iterator<Item = &str> {
    entries.iter().map(|entry| entry.name.as_str())
}

struct Writer<'a> {
    spec: &'a Spec,
    rod: &'a Rod,
    polynomials: Polynomials<'a>,
}

impl Writer<'_> {
    /// What is needed to set up a case: parameters, geometry, ansatz, conditions and starts.
    fn case(&self, name: &str) -> TokenStream {
        let (spec, rod, code) = (self.spec, self.rod, &self.polynomials.expressions);
        let symbols = self.polynomials.symbols;
        let parameters = list(
            spec.parameters
                .iter()
                .zip(&rod.defaults)
                .zip(&rod.ranges)
                .map(|((entry, default), ranges)| {
                    let (name, meaning, default) =
                        (&entry.name, &entry.value.meaning, code.formula(default));
                    let valid =
                        list(entry.value.valid.iter().zip(ranges).map(|(source, range)| {
                            let (text, holds) = (source.span.text(), code.inequality(range));
                            quote!((#text, |p| #holds))
                        }));
                    quote!(Parameter::new(#name, #default, #meaning, #valid))
                }),
        );
        let constants = list(symbols.constants.iter().map(|(symbol, meaning)| {
            let (name, value) = (symbols.printer.name(*symbol), code.coefficient(meaning));
            quote!((#name, #value))
        }));
        let fields = list(names(&spec.fields).zip(&rod.roles).enumerate().map(|(field, (name, role))| {
            let maximised = *role == Role::Maximised;
            let [root, tip] =
                rod.fixed.each_ref().map(|fixed| [0, 1].map(|dx| fixed.contains(&Jet::Field { index: field, dx })));
            quote!(Field { name: #name, maximised: #maximised, held: [[#(#root),*], [#(#tip),*]] })
        }));
        let modes = list(
            rod.modes
                .iter()
                .enumerate()
                .flat_map(|(unknown, modes)| modes.iter().map(move |mode| (unknown, mode)))
                .map(|(unknown, mode)| {
                    let powers = list(mode.polynomial().powers(Y).into_iter().map(
                        |(power, coefficient)| {
                            let (exponent, value) = (
                                index(power),
                                code.coefficient(&(&coefficient * &rod.width.pow(power))),
                            );
                            quote!((#exponent, #value))
                        },
                    ));
                    let (unknown, field) = (index(unknown), index(mode.field));
                    quote!(Mode { unknown: #unknown, field: #field, powers: #powers })
                }),
        );
        let configuration = |parts: &[(usize, Formula)]| {
            list(parts.iter().map(|(unknown, formula)| {
                let (unknown, value) = (index(*unknown), code.formula(formula));
                quote!((#unknown, |p, a| #value))
            }))
        };
        let rest = rod
            .rest
            .as_ref()
            .map_or(quote!(None), |(curvature, shape)| {
                let (curvature, shape, exact) = (
                    &code.places[&(FIRST_PARAMETER + curvature)],
                    configuration(shape),
                    rod.rest_warning.is_none(),
                );
                quote!(Some(Rest { curvature: #curvature, shape: #shape, representable: #exact }))
            });
        let starts = list(names(&spec.starts).zip(&rod.starts).map(|(name, start)| {
            let shape = configuration(start);
            quote!((#name, #shape))
        }));
        let (description, theory, unknowns, can_twist) = (
            &spec.description,
            &spec.theory,
            names(&spec.unknowns),
            rod.can_twist,
        );
        let (length, width) = (code.coefficient(&rod.length), code.coefficient(&rod.width));
        quote! {
            name: #name, description: #description, theory: #theory,
            parameters: #parameters, constants: #constants, length: #length, width: #width,
            unknowns: &[#(#unknowns),*], fields: #fields, modes: #modes, can_twist: #can_twist,
            rest: #rest, starts: #starts,
        }
    }

    fn functional(&mut self) -> TokenStream {
        let (spec, rod, write) = (self.spec, self.rod, &mut self.polynomials);
        let energies = list(names(&spec.energies).zip(&rod.energies).map(|(name, energy)| {
            let (line, surface, subtracted) =
                (write.named(name, &energy.line), write.anonymous(&energy.surface), energy.subtracted);
            quote!(Energy { name: #name, subtracted: #subtracted, line: #line, surface: #surface })
        }));
        let loads = list(
            names(&spec.loads)
                .zip(&rod.loads)
                .map(|(name, load)| match load {
                    Load::Area(work) => {
                        let work = write.named(name, work);
                        quote!(Load::Line(#work))
                    }
                    Load::Tip(work) => {
                        let work = write.anonymous(work);
                        quote!(Load::Tip(#work))
                    }
                    Load::Couple {
                        moment,
                        direction: [first, second],
                    } => {
                        let [moment, first, second] =
                            [moment, first, second].map(|part| write.anonymous(part));
                        quote!(Load::Couple(#moment, [#first, #second]))
                    }
                }),
        );
        let inertia = write.anonymous(&rod.inertia);
        quote!(energies: #energies, loads: #loads, inertia: #inertia,)
    }

    fn outputs(&mut self) -> TokenStream {
        let (spec, rod) = (self.spec, self.rod);
        let (profiles, maps) = (
            self.labelled(&spec.profiles, &rod.profiles),
            self.labelled(&spec.maps, &rod.maps),
        );
        let position: Vec<_> = rod
            .position
            .iter()
            .map(|component| self.polynomials.anonymous(component))
            .collect();
        let results = list(names(&spec.results).zip(&rod.results).map(
            |(name, (formula, probes))| {
                let (probes, value) = (
                    self.probes(probes),
                    self.polynomials.expressions.formula(formula),
                );
                quote!(Output { name: #name, probes: #probes, value: |p, a| #value })
            },
        ));
        let warnings = list(spec.warnings.iter().zip(&rod.range_warnings).map(
            |((text, _), when)| {
                let (probes, value) = (
                    self.probes(&when.probes),
                    self.polynomials.expressions.inequality(when),
                );
                quote!(Output { name: #text, probes: #probes, value: |p, a| #value })
            },
        ));
        quote!(position: [#(#position),*], profiles: #profiles, maps: #maps, results: #results, warnings: #warnings,)
    }

    fn labelled<T>(&mut self, entries: &[Named<T>], densities: &[Density]) -> TokenStream {
        list(names(entries).zip(densities).map(|(name, density)| {
            let terms = self.polynomials.anonymous(density);
            quote!((#name, #terms))
        }))
    }

    fn probes(&mut self, probes: &[Probe]) -> TokenStream {
        list(probes.iter().map(|probe| {
            let kind =
                quote::format_ident!("{}{}", probe.kind[..1].to_uppercase(), probe.kind[1..]);
            let profiles = probe
                .profiles
                .iter()
                .map(|profile| self.polynomials.anonymous(profile));
            quote!(Probe::#kind(#(#profiles),*))
        }))
    }

    fn cone(&self, cone: &Result<Cone, String>) -> TokenStream {
        match cone {
            Err(reason) => quote!(Err(#reason)),
            Ok(Cone {
                stiffness,
                poisson,
                transverse,
                twist,
                gamma,
                rest,
                hessian,
            }) => {
                let [stiffness, poisson, transverse, twist, gamma, rest, hessian] =
                    [stiffness, poisson, transverse, twist, gamma, rest, hessian]
                        .map(|value| self.polynomials.expressions.coefficient(value));
                quote!(Ok(Cone {
                    stiffness: #stiffness, poisson: #poisson, transverse: #transverse, twist: #twist,
                    gamma: #gamma, rest: #rest, hessian: #hessian,
                }))
            }
        }
    }
}
