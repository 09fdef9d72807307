//! A theory's parameters and unknowns, and what depends on them.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::writer::{Need, Writer};
use crate::emit::expression::{index, list};
use crate::reduce::{Datum, FIRST_PARAMETER, Structure};
use crate::spec::{PANEL_KEYS, Role};

impl Writer<'_> {
    pub(super) fn parameters(&self) -> TokenStream {
        let (spec, theory, code, symbols) = (
            self.scope.spec,
            self.theory,
            self.expressions,
            &self.scope.symbols,
        );
        let parameters = list(spec.parameters.iter().enumerate().map(|(place, entry)| {
                        let (name, meaning, default) = (&entry.name, &entry.value.meaning, &theory.defaults[place]);
            let valid = list(entry.value.valid.iter().zip(&theory.ranges[place]).map(|(source, range)| {
                let (text, relation) = (source.span.text(), format_ident!("{}", format!("{:?}", range.relation)));
                let [left, right] = [&range.left, &range.right].map(|side| code.tree(side));
                quote!(Range { text: #text, left: #left, relation: Relation::#relation, right: #right })
            }));
            if default.is_number() {
                let default = code.scalar(default);
                return quote!(Parameter::new(#name, #default, #meaning, const { #valid }));
            }
            let (rule, text) = (code.coefficient(default), symbols.printer.text(default));
            let is_input = |&other: &usize| symbols.scalar_depends_on(default, FIRST_PARAMETER + other);
            let inputs = list((0..theory.defaults.len()).filter(is_input).map(|other| index(other).into_token_stream()));
            let numbers: Vec<f64> = theory.defaults.iter().map(|value| symbols.evaluate(value, &[])).collect();
            let default = match symbols.evaluate(default, &numbers) {
                value if value.is_finite() => Literal::f64_unsuffixed(value).into_token_stream(),
                _ => quote!(f64::NAN),
            };
            quote!(Parameter::new(#name, #default, #meaning, const { #valid }).following(#text, #inputs, #rule))
        }));
        let constants = list(symbols.constants.iter().map(|(symbol, meaning)| {
            let (name, value) = (
                symbols.printer.meaning(*symbol).to_string(),
                code.coefficient(meaning),
            );
            quote!((#name, #value))
        }));
        let (length, width) = (
            code.coefficient(&theory.length),
            code.coefficient(&theory.width),
        );
        let width_text = symbols.printer.text(&theory.width);
        let (taper, mass) = (
            code.exact_tree(&theory.taper),
            code.coefficient(&theory.mass),
        );
        let varying = (0..spec.parameters.len())
            .filter(|&parameter| self.scope.varying[parameter].is_some())
            .map(index);
        quote!(taper: #taper, mass: #mass, varying: &[#(#varying),*], parameters: #parameters, constants: #constants, length: #length, width: #width, width_text: #width_text,)
    }

    pub(super) fn unknowns(&mut self) -> TokenStream {
        let (spec, theory) = (self.scope.spec, self.theory);
        let unknowns = list(spec.unknowns.iter().zip(&theory.families).enumerate().map(|(place, (entry, family))| {
            let (name, maximised, odd, deflects) = (&entry.name, entry.value == Role::Maximised, family.odd, family.deflects);
            let [per_order, offset] = [family.degree.per_order, family.degree.offset].map(Literal::i64_unsuffixed);
            let (lowest, order, twists) = (index(family.lowest), index(self.structure.orders[place]), self.structure.twists[place]);
            quote!(Unknown { name: #name, lowest: #lowest, maximised: #maximised, odd: #odd, deflects: #deflects, twists: #twists, order_in_x: #order, degree: [#per_order, #offset] })
        }));
        let edges = list(
            theory
                .edges
                .iter()
                .map(|condition| self.expression(condition, Need::Derivatives)),
        );
        let joint_slopes = list(theory.joint_slopes.iter().map(|(unknown, slope)| {
            let (unknown, slope) = (index(*unknown), self.expression(slope, Need::Derivatives));
            quote!((#unknown, #slope))
        }));
        let judge = spec.judge_of_twisting.as_ref();
        let judge = judge.map_or(quote!(None), |model| quote!(Some(#model)));
        quote!(unknowns: #unknowns, edges: #edges, joint_slopes: #joint_slopes, judge_of_twisting: #judge,)
    }

    pub(super) fn panels(&self) -> TokenStream {
        let spec = self.scope.spec;
        let Some((parameters, stiffness)) = &self.theory.panels else {
            return quote!(panels: None,);
        };
        let fields = PANEL_KEYS.iter().zip(parameters).map(|((key, _), places)| {
            let key = format_ident!("{key}");
            match &places.iter().copied().map(index).collect::<Vec<_>>()[..] {
                [place] => quote!(#key: #place),
                places => quote!(#key: [#(#places),*]),
            }
        });
        let stiffness = self.expressions.coefficient(stiffness);
        let energies = spec.energies.iter().map(|entry| &entry.span);
        let mut terms = energies.chain(spec.loads.iter().map(|entry| &entry.span));
        let is_extended = terms.any(|span| !spec.is_built_in(span));
        quote!(panels: Some(PanelParameters { #(#fields,)* stiffness: #stiffness, is_extended: #is_extended }),)
    }

    pub(super) fn structure(&self) -> TokenStream {
        let (structure, code) = (self.structure, self.expressions);
        let data = list(structure.data.iter().map(
            |Datum {
                 span,
                 formula,
                 derivatives,
             }| {
                let (source, tree, derivatives) = (
                    self.source(span),
                    code.shared_tree(formula),
                    index(*derivatives),
                );
                quote!(Datum { source: #source, tree: #tree, derivatives: #derivatives })
            },
        ));
        let (asymmetry, angles) = (
            code.summands(&structure.asymmetry),
            code.distinct_trees(&structure.angles),
        );
        let Structure {
            acts_on_loose_slopes,
            is_quadratic_in_stresses,
            ..
        } = structure;
        let prestress = structure.prestress.iter().copied().map(index);
        let of_mass = structure.of_mass.iter().copied().map(index);
        let local = structure.at_stations_only.iter().copied().map(index);
        quote! {data: #data, at_stations_only: &[#(#local),*], of_mass: &[#(#of_mass),*], prestress: &[#(#prestress),*],
            asymmetry: #asymmetry,
            angles: #angles,
            acts_on_loose_slopes: #acts_on_loose_slopes,
            is_quadratic_in_stresses: #is_quadratic_in_stresses,
        }
    }
}
