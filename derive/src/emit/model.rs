//! One model's file of Rust: its modes, and for a small model its exact terms.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::expression::{Expressions, index, list, source_text};
use super::identifiers::Identifiers;
use super::point_code::of_jets;
use super::terms::{Terms, tensor_name};
use crate::algebra::Scalar;
use crate::analyse::{Analysis, Cone, Tensor};
use crate::input::Inputs;
use crate::reduce::{Place, Rod, Scope, Series, Theory, span};

/// The code below the header, for a theory in the sibling module `theory_module`. Users' text
/// enters it only as string literals.
pub(crate) fn model_rust(
    inputs: &Inputs,
    theory_module: &str,
    warnings: &[String],
    scope: &Scope<'_>,
    theory: &Theory,
    rod: &Rod,
    analysis: &Analysis,
) -> String {
    let (spec, name, hash) = (scope.spec, &inputs.name, &inputs.hash()[..12]);
    // The rest of a report has the path of the file on this machine.
    let warnings = warnings
        .iter()
        .filter_map(|report| report.lines().next()?.strip_prefix("warning: "));
    let mut identifiers = Identifiers::new();
    let tensor_names: Vec<Ident> = analysis
        .tensors
        .iter()
        .map(|tensor| identifiers.constant(&tensor_name(&tensor.orders)))
        .collect();
    let tensors = analysis
        .tensors
        .iter()
        .zip(&tensor_names)
        .map(|(tensor, name)| reference_tensor(tensor, name));
    let (mut expressions, places) = Expressions::declare(scope, &mut identifiers);
    let means = scope.symbols.uniform_means();
    let means: Vec<Scalar> = means
        .map(|function| function.argument.constant_term())
        .collect();
    let shared_trees = (!means.is_empty())
        .then(|| expressions.share_trees(&scope.symbols.functions_needed(&means)));
    let (term_items, terms) = Terms::write(scope, theory, rod, &expressions, identifiers);

    let fields = list(spec.fields.iter().zip(&rod.series).map(|(field, mode)| {
        let (name, mode) = (
            &field.name,
            series(&expressions, mode, |value| expressions.of_position(value)),
        );
        quote!((#name, #mode))
    }));
    let span = span(&rod.series).map_or(quote!(None), |basis| {
        let basis = list(
            basis
                .iter()
                .map(|mode| series(&expressions, mode, |value| expressions.scalar(value))),
        );
        quote!(Some(#basis))
    });
    let amplitudes = amplitudes(scope, rod, &expressions);
    let wording = match &spec.order {
        Some(order) => {
            let (value, odd) = (index(order.value), order.odd);
            quote!(Wording::Order(#value, #odd))
        }
        None => {
            let (entries, shapes) = (
                &spec.ansatz_texts,
                spec.shapes.iter().map(|shape| &shape.name),
            );
            let definitions = spec.definitions.iter().map(|definition| &definition.name);
            quote!(Wording::Listed { ansatz: &[#(#entries),*], names: &[#(#shapes,)* #(#definitions),*] })
        }
    };
    let (description, theory_name, module) = (
        &spec.description,
        &spec.theory,
        format_ident!("{theory_module}"),
    );
    let (represents_rest, cone, audit) = (
        rod.rest_warning.is_none(),
        cone(&analysis.cone, &expressions),
        format!("{name}.audit"),
    );
    let frame = spec.frame.as_ref().map(|_| quote!(FRAME));
    let means = list(means.iter().map(|mean| expressions.exact_tree(mean)));
    source_text(quote! {
        use ::rodsmith::generated::*;
        use super::#module::{VARYING, #frame};
        #places
        #shared_trees
        #term_items
        #(#tensors)*
        pub static MODEL: Model = Model::new(&Definition {
            name: #name,
            hash: #hash,
            source: origin::SOURCE,
            files: origin::FILES,
            warnings: &[#(#warnings),*],
            description: #description,
            theory_name: #theory_name,
            theory: &super::#module::THEORY,
            fields: #fields,
            span: #span,
            amplitudes: #amplitudes,
            wording: #wording,
            represents_rest: #represents_rest,
            terms: #terms,
            tensors: &[#(#tensor_names),*],
            cone: #cone, means: const { #means },
            audit: include_bytes!(#audit),
        });
    })
}

/// For a nonlinear ansatz: each Legendre coefficient and its two derivatives in x, from the fields' jets.
fn amplitudes(scope: &Scope<'_>, rod: &Rod, expressions: &Expressions<'_>) -> TokenStream {
    let symbols = &scope.symbols;
    let coefficients = rod.amplitudes.iter().flatten();
    let coefficients = coefficients
        .map(|(place, amplitude)| (place.unknown, basis(expressions, place), amplitude));
    let sampled = rod
        .sampled
        .iter()
        .map(|(unknown, terms)| (*unknown, quote!(Basis::Sampled), terms));
    list(
        coefficients
            .chain(sampled)
            .map(|(unknown, degree, amplitude)| {
                let unknown = index(unknown);
                let jets = std::iter::successors(Some(amplitude.clone()), |derivative| {
                    Some(symbols.slope(derivative))
                })
                .take(3)
                .map(|density| of_jets(symbols, expressions, &density));
                quote!((#unknown, #degree, [#(#jets),*]))
            }),
    )
}

fn basis(expressions: &Expressions<'_>, place: &Place) -> TokenStream {
    let degree = index(place.degree);
    place
        .other
        .map_or(quote!(Basis::Legendre(#degree)), |other| {
            let shape = expressions.exact_tree(&expressions.symbols.other_shapes[other]);
            quote!(Basis::Other(const { &#shape }))
        })
}

fn series(
    expressions: &Expressions<'_>,
    mode: &Series,
    write: impl Fn(&Scalar) -> TokenStream,
) -> TokenStream {
    list(mode.iter().map(|(place, coefficient)| {
        let (unknown, degree, coefficient) = (
            index(place.unknown),
            basis(expressions, place),
            write(coefficient),
        );
        quote!((#unknown, #degree, #coefficient))
    }))
}

fn reference_tensor(tensor: &Tensor, name: &Ident) -> TokenStream {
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

fn cone(cone: &Result<Cone, String>, expressions: &Expressions<'_>) -> TokenStream {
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
                    .map(|value| expressions.coefficient(value));
            quote!(Ok(Cone {
                stiffness: #stiffness, poisson: #poisson, transverse: #transverse, twist: #twist,
                gamma: #gamma, rest: #rest, hessian: #hessian,
            }))
        }
    }
}
