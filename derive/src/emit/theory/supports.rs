//! A theory's supports, and the shapes that it names.

use proc_macro2::TokenStream;
use quote::quote;

use super::writer::{Need, Writer, names, option};
use crate::emit::expression::{index, list};
use crate::reduce::{ExactParts, FIRST_PARAMETER, Formula};
use crate::rig::Part;

impl Writer<'_> {
    pub(super) fn supports(&mut self) -> TokenStream {
        let (spec, theory) = (self.scope.spec, self.theory);
        let supports = list(spec.supports.iter().zip(&theory.supports).map(|(written, support)| {
            let conditions = list(written.conditions.iter().zip(&support.conditions).map(|(written, condition)| {
                let left = self.expression(&condition.left, Need::Derivatives);
                let right = condition.right.as_ref().map_or(quote!(None), |right| {
                    let right = self.expressions.closure(right); quote!(Some(#right))
                });
                let part = match condition.part {
                    Part::Whole => quote!(Whole),
                    Part::Variation => quote!(Variation),
                    Part::Mean => quote!(Mean),
                };
                let source = self.source(&written.span);
                let weights = option(condition.weights);
                quote!(Condition { source: #source, left: #left, right: #right, part: Part::#part, weights: #weights })
            }));
            let station = self.station(&support.station);
            let is_used = |&parameter: &usize| support.conditions.iter().any(|condition| condition.uses(&self.scope.symbols, parameter));
            let parameters = (0..spec.parameters.len()).filter(is_used).map(index);
            quote!(Support { station: #station, conditions: #conditions, parameters: &[#(#parameters),*] })
        }));
        let drivers = theory.drivers(self.scope);
        let is_ramped = |&&driver: &&usize| {
            let mut conditions = theory
                .supports
                .iter()
                .flat_map(|support| &support.conditions);
            conditions.any(|condition| {
                !condition.is_of_plate && condition.uses(&self.scope.symbols, driver)
            })
        };
        let ramped = drivers.iter().filter(is_ramped).copied().map(index);
        let drivers = drivers.iter().copied().map(index);
        let motions = self
            .expressions
            .distinct_trees(theory.supports.iter().flat_map(|support| &support.motions));
        let clamp = theory.clamp.map_or(quote!(None), |clamp| {
            let mut conditions = theory
                .supports
                .iter()
                .flat_map(|support| &support.conditions);
            let (acts, parameter) = (
                conditions.any(|condition| condition.uses(&self.scope.symbols, clamp)),
                index(clamp),
            );
            quote!(Some(Clamp { parameter: #parameter, acts: #acts }))
        });
        quote!(supports: #supports, drivers: &[#(#drivers),*], ramped: &[#(#ramped),*], plate_motions: #motions, clamp: #clamp,)
    }

    /// The stress-free shape, and the starts.
    pub(super) fn shapes(&mut self) -> TokenStream {
        let code = self.expressions;
        let configuration = |parts: &[(usize, Formula)]| {
            list(parts.iter().map(|(unknown, formula)| {
                let (unknown, value) = (index(*unknown), code.closure(formula));
                quote!((#unknown, #value))
            }))
        };
        let rest = self
            .theory
            .rest
            .as_ref()
            .map_or(quote!(None), |(curvature, shape)| {
                // A shape that is written in the clamp's curvature follows that one as the clamp closes.
                let is_in_shape = |&clamp: &usize| {
                    shape.iter().any(|(_, formula)| {
                        formula.exact_parts().any(|leaf| {
                            self.scope
                                .symbols
                                .scalar_depends_on(leaf, FIRST_PARAMETER + clamp)
                        })
                    })
                };
                let varied = self.theory.clamp.filter(is_in_shape).unwrap_or(*curvature);
                let [curvature, varied] = [*curvature, varied]
                    .map(|parameter| &code.places[&(FIRST_PARAMETER + parameter)]);
                let shape = configuration(shape);
                quote!(Some(Rest { curvature: #curvature, varied: #varied, shape: #shape }))
            });
        let starts = list(names(&self.scope.spec.starts).zip(&self.theory.starts).map(
            |(name, shape)| {
                let shape = configuration(shape);
                quote!((#name, #shape))
            },
        ));
        let motions = self
            .theory
            .rigid
            .iter()
            .zip(&self.structure.rigid_stiffness);
        let rigid = list(names(&self.scope.spec.rigid).zip(motions).map(
            |(name, (shape, stiffness))| {
                let slope = |(unknown, formula): &(usize, Formula)| {
                    let exact = formula.as_exact().expect("rigid motions are exact");
                    let slope = self.scope.symbols.slope(&exact.clone().into());
                    Some((*unknown, Formula::exact(slope.coefficient(&[])?.clone())))
                };
                let slope = configuration(&shape.iter().filter_map(slope).collect::<Vec<_>>());
                let (shape, stiffness) = (configuration(shape), code.summands(stiffness));
                quote!(Rigid { name: #name, shape: #shape, slope: #slope, stiffness: #stiffness })
            },
        ));
        let rigid = self.declare("rigid", quote!(&[Rigid]), rigid);
        quote!(rest: #rest, starts: #starts, rigid: #rigid,)
    }
}
