//! An expression at one point as code: its value, and its first two derivatives.

use proc_macro2::TokenStream;
use quote::quote;

use super::expression::{Expressions, applied, index, list, value_function, writing_function};
use super::graph::Operands;
use super::kernel::{pairs, place_among};
use super::linearise::Calculus;
use crate::algebra::{Density, Jet, Scalar};
use crate::reduce::{Operator, Symbols};

/// Reads the inputs from `a`, after x and y.
struct Inline<'a> {
    expressions: &'a Expressions<'a>,
    inputs: &'a [Jet],
    /// The coefficients that follow the inputs in `a`. Without such a list they are worked out on the spot.
    coefficients: Option<&'a mut Vec<Scalar>>,
}

impl Operands for Inline<'_> {
    fn input(&mut self, place: usize) -> TokenStream {
        let place = index(2 + place);
        quote!(a[#place])
    }

    fn constant(&mut self, value: &Scalar) -> TokenStream {
        match self.coefficients.as_mut().filter(|_| !value.is_number()) {
            Some(listed) => {
                let place = place_among(listed, value);
                self.input(self.inputs.len() + place)
            }
            None => self.expressions.factor(value),
        }
    }

    fn call(&mut self, operator: Operator, argument: &TokenStream) -> TokenStream {
        applied(operator, argument)
    }

    fn integral(&mut self, index: usize) -> TokenStream {
        let (symbols, expressions) = (self.expressions.symbols, self.expressions.given(Vec::new()));
        let integral = symbols.integrals.borrow()[index].clone();
        let mut calculus = Calculus::with_inputs(symbols, self.inputs.to_vec());
        let width = self.expressions.scalar(&integral.width);
        let integrand = value_code(&mut calculus, &expressions, &integral.integrand, None);
        quote!(section_mean(p, a, #width, #integrand))
    }
}

pub(super) fn value_code(
    calculus: &mut Calculus<'_>,
    expressions: &Expressions<'_>,
    density: &Density,
    coefficients: Option<&mut Vec<Scalar>>,
) -> TokenStream {
    let value = calculus.value(density);
    let inputs = &calculus.inputs;
    let code = calculus.graph.code(
        &[value],
        &mut Inline {
            expressions,
            inputs,
            coefficients,
        },
    );
    let (statements, value) = (&code.statements, &code.outputs[0]);
    let body = expressions.body(quote!({ #(#statements)* #value }));
    value_function(&body)
}

/// With the pairs of inputs whose second derivatives it writes.
pub(super) fn derivative_code(
    calculus: &mut Calculus<'_>,
    expressions: &Expressions<'_>,
    density: &Density,
    coefficients: Option<&mut Vec<Scalar>>,
) -> TokenStream {
    let derivatives = calculus.derivatives(density, false);
    let inputs = &calculus.inputs;
    let code = calculus.graph.code(
        &derivatives.outputs(),
        &mut Inline {
            expressions,
            inputs,
            coefficients,
        },
    );
    let (statements, outputs, pairs) =
        (&code.statements, &code.outputs, pairs(&derivatives.hessian));
    let places = (0..outputs.len()).map(index);
    let body = expressions.body(quote!({ #(#statements)* #(out[#places] = #outputs;)* }));
    let code = writing_function(&body);
    quote!((#pairs, #code))
}

/// A function of x and of the fields' jets, as the runtime's `OfJets`.
pub(super) fn of_jets(
    symbols: &Symbols,
    expressions: &Expressions<'_>,
    density: &Density,
) -> TokenStream {
    let mut calculus = Calculus::new(symbols, &[density]);
    let inputs = list(calculus.inputs.iter().map(|jet| {
        let [field, order] = [jet.field().expect("a jet of a field"), jet.dx()].map(index);
        quote!(FieldJet { field: #field, order: #order })
    }));
    let value = value_code(&mut calculus, expressions, density, None);
    let derivatives = derivative_code(&mut calculus, expressions, density, None);
    quote!(OfJets { inputs: #inputs, value: #value, derivatives: #derivatives })
}
