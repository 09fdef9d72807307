//! A theory's kernel: its density and the density's derivatives, at several points at once.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::expression::{Expressions, index, list};
use super::graph::{Code, Operands};
use super::linearise::Calculus;
use crate::algebra::{Density, Jet, Scalar, X, Y};
use crate::reduce::{LOAD_FACTOR, Operator, Surface, Symbols, Theory, odd_terms};
use crate::rig::Load;

/// Reads the inputs `z` and the coefficients `c` of point `i`.
struct AtPoint<'a> {
    expressions: &'a Expressions<'a>,
    coefficients: Vec<Scalar>,
}

impl Operands for AtPoint<'_> {
    fn input(&mut self, place: usize) -> TokenStream {
        let place = index(place);
        quote!(z[#place][i])
    }

    fn constant(&mut self, value: &Scalar) -> TokenStream {
        if value.is_number() {
            return self.expressions.factor(value);
        }
        let place = self
            .coefficients
            .iter()
            .position(|known| known == value)
            .unwrap_or_else(|| {
                self.coefficients.push(value.clone());
                self.coefficients.len() - 1
            });
        let place = index(place);
        quote!(c[#place][i])
    }
}

/// The items that declare `KERNEL`. It leaves out densities that take a mean across the width.
pub(super) fn kernel(
    symbols: &Symbols,
    expressions: &Expressions<'_>,
    theory: &Theory,
) -> TokenStream {
    let local = |surface: &Surface| {
        if surface.is_local {
            surface.in_strains.scaled(&theory.taper)
        } else {
            Density::default()
        }
    };
    let mut densities: Vec<Density> = theory
        .energies
        .iter()
        .map(|energy| local(&energy.density))
        .collect();
    let area_loads = || {
        theory.loads.iter().filter_map(|load| {
            if let Load::Area(work) = load {
                Some(work)
            } else {
                None
            }
        })
    };
    let work = area_loads()
        .fold(Density::default(), |sum, work| sum.plus(&local(work)))
        .scaled(&symbols.zero.symbol(LOAD_FACTOR));
    let mut total = work.negated();
    for (energy, density) in theory.energies.iter().zip(&densities) {
        total = if energy.subtracted {
            total.minus(density)
        } else {
            total.plus(density)
        };
    }
    densities.push(work);

    let mut calculus = Calculus::new(symbols, &densities.iter().collect::<Vec<_>>());
    calculus.name_inputs();
    let carries_stresses = calculus.has_stresses(&total);
    let values: Vec<_> = densities
        .iter()
        .map(|density| calculus.value(density))
        .collect();
    let derivatives = calculus.derivatives(&total, carries_stresses);
    let mut operands = AtPoint {
        expressions,
        coefficients: Vec::new(),
    };
    let value_code = calculus.graph.code(&values, &mut operands);
    let derivative_code = calculus.graph.code(&derivatives.outputs(), &mut operands);

    let (coefficients, inputs) = (operands.coefficients, calculus.inputs.len());
    let sizes = [
        coefficients.len(),
        if carries_stresses { 2 * inputs } else { inputs },
    ];
    let value_items = arithmetic(
        &format_ident!("Densities"),
        "Each energy per area, then the work of the loads",
        &value_code,
        [sizes[0], inputs],
    );
    let derivative_items = arithmetic(
        &format_ident!("Derivatives"),
        "The functional's gradient, then its Hessian at `pairs`",
        &derivative_code,
        sizes,
    );

    let surfaces = theory
        .energies
        .iter()
        .map(|energy| &energy.density)
        .chain(area_loads());
    let expanded: Vec<&Density> = surfaces.map(|surface| &surface.expanded).collect();
    let odd: Vec<bool> = theory.families.iter().map(|family| family.odd).collect();
    let mirrored = expanded.iter().all(|density| odd_terms(density, &odd) == 0);
    let varies_along = coefficients
        .iter()
        .any(|coefficient| symbols.scalar_depends_on(coefficient, X));
    let products = products(&expanded);
    let inputs = list(calculus.inputs.iter().map(|&input| jet(input)));
    let pairs = pairs(&derivatives.hessian);
    let is_constant = derivatives
        .hessian
        .iter()
        .map(|(_, entry)| calculus.graph.is_constant(*entry));
    let (given, varying) = varying(symbols, &coefficients);
    let expressions = Expressions {
        given,
        ..expressions.clone()
    };
    let coefficients = list(coefficients.iter().map(|value| {
        let body = expressions.scalar(value);
        quote!(|p, a| #body)
    }));
    quote! {
            #value_items
            #derivative_items
            const KERNEL: Kernel = Kernel {
                inputs: #inputs,
                varying: #varying,
    coefficients: #coefficients,
                varies_along: #varies_along,
                mirrored: #mirrored,
                carries_stresses: #carries_stresses,
                products: #products,
                pairs: #pairs,
    is_constant: &[#(#is_constant),*],
                densities: vectorised::<Densities>,
                derivatives: vectorised::<Derivatives>,
            };
        }
}

/// The symbols of the varying quantities in the `coefficients`, and the runtime's list of them.
fn varying(symbols: &Symbols, coefficients: &[Scalar]) -> (Vec<usize>, TokenStream) {
    let (mut used, mut entries) = (Vec::new(), Vec::new());
    for own in &symbols.functions {
        if let (
            Operator::Varying {
                index: place,
                order,
            },
            Some(symbol),
        ) = (own.operator, own.symbol)
            && coefficients.iter().any(|value| value.contains(symbol))
        {
            let [place, order] = [place, order].map(index);
            used.push(symbol);
            entries.push(quote!((&VARYING[#place], #order)));
        }
    }
    (used, list(entries))
}

fn arithmetic(name: &Ident, meaning: &str, code: &Code, sizes: [usize; 2]) -> TokenStream {
    let doc = format!(
        " {meaning}: {} additions and {} multiplications a point.",
        code.additions, code.multiplications
    );
    let [coefficients, inputs] = sizes.map(index);
    let (statements, outputs, count) = (&code.statements, &code.outputs, index(code.outputs.len()));
    let places = (0..outputs.len()).map(index);
    quote! {
        #[doc = #doc]
        struct #name;
        impl Arithmetic for #name {
            #[inline(always)]
            fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
                let (c, z, out) = (&c[..#coefficients], &z[..#inputs], &mut out[..#count]);
                for i in 0..LANES {
                    #(#statements)*
                    #(out[#places][i] = #outputs;)*
                }
            }
        }
    }
}

pub(super) fn jet(jet: Jet) -> TokenStream {
    let [unknown, dx, dy] = [
        jet.unknown().expect("a jet of an unknown"),
        jet.dx(),
        jet.dy(),
    ]
    .map(index);
    quote!(Jet::new(#unknown, #dx, #dy))
}

pub(super) fn pairs<T>(hessian: &[([usize; 2], T)]) -> TokenStream {
    list(hessian.iter().map(|(pair, _)| {
        let [row, column] = pair.map(index);
        quote!([#row, #column])
    }))
}

/// What bounds the degree in y of the densities, whatever the modes: for each product of unknowns,
/// what powers of y add and derivatives take away.
pub(super) fn products(densities: &[&Density]) -> TokenStream {
    let mut offsets: BTreeMap<Vec<usize>, i64> = BTreeMap::new();
    for (jets, coefficient) in densities.iter().flat_map(|density| density.terms()) {
        let offset =
            coefficient.degree(Y) as i64 - jets.iter().map(|jet| jet.dy() as i64).sum::<i64>();
        let highest = offsets
            .entry(jets.iter().filter_map(|jet| jet.unknown()).collect())
            .or_insert(offset);
        *highest = offset.max(*highest);
    }
    list(offsets.into_iter().map(|(unknowns, offset)| {
        let (unknowns, offset) = (
            unknowns.into_iter().map(index),
            Literal::i64_unsuffixed(offset),
        );
        quote!((&[#(#unknowns),*], #offset))
    }))
}
