//! What a theory reports: profiles, maps, results, warnings, its stresses and the strains of its plies.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::writer::{Need, Writer, names, option};
use crate::algebra::Density;
use crate::emit::expression::{index, list};
use crate::reduce::Probe;
use crate::sections::Named;

impl Writer<'_> {
    pub(super) fn outputs(&mut self) -> TokenStream {
        let (spec, theory) = (self.scope.spec, self.theory);
        let profiles = self.labelled(&spec.profiles, theory.profiles.iter());
        let maps = self.labelled(&spec.maps, theory.maps.iter());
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
        let running = list(
            self.scope
                .running
                .iter()
                .map(|argument| self.expression(argument, Need::Value)),
        );
        quote!(running: #running, position: [#(#position),*], profiles: #profiles, maps: #maps, results: #results, warnings: #warnings,)
    }

    pub(super) fn plies(&mut self) -> TokenStream {
        let Some(plies) = &self.theory.plies else {
            return quote!(plies: None,);
        };
        let strains: Vec<TokenStream> = plies
            .strains
            .iter()
            .map(|strain| self.expression(strain, Need::Value))
            .collect();
        let (thickness, density, replaces) = (
            option(plies.thickness),
            option(plies.density),
            plies.replaces.iter().copied().map(index),
        );
        quote!(plies: Some(Plies { strains: &[#(#strains),*], thickness: #thickness, density: #density, replaces: &[#(#replaces),*] }),)
    }

    pub(super) fn stress(&mut self) -> TokenStream {
        let Some(parts) = &self.theory.stress else {
            return quote!(stress: None,);
        };
        let parts = list(parts.iter().map(|part| self.expression(part, Need::Value)));
        quote!(stress: Some(#parts),)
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
        let variant = |kind: &str| format_ident!("{}{}", kind[..1].to_uppercase(), kind[1..]);
        list(probes.iter().map(|probe| match probe {
            Probe::Along(kind, profiles) => {
                // Whether a support prescribes a direction is told from the derivatives of its two components.
                let need = if profiles.len() == 2 {
                    Need::Derivatives
                } else {
                    Need::Value
                };
                let (kind, profiles) = (
                    variant(kind),
                    profiles.iter().map(|profile| self.probed(profile, need)),
                );
                quote!(Probe::#kind(#(#profiles),*))
            }
            Probe::Over(kind, map) => {
                let (kind, map) = (variant(kind), self.probed(map, Need::Value));
                quote!(Probe::Over(Extreme::#kind, #map))
            }
            Probe::At(profile, x) => {
                let (profile, x) = (
                    self.probed(profile, Need::Value),
                    self.expressions.coefficient(x),
                );
                quote!(Probe::At(#profile, #x))
            }
            Probe::Reaction(parameter) => {
                let parameter = index(*parameter);
                quote!(Probe::Reaction(#parameter))
            }
        }))
    }
}
