//! A theory's energies and loads, and their form in a uniform state.

use proc_macro2::TokenStream;
use quote::quote;

use super::writer::{Need, Writer, names, option};
use crate::algebra::{Scalar, X};
use crate::emit::expression::{index, list};
use crate::emit::kernel::{coefficients, products};
use crate::reduce::Surface;
use crate::rig::Load;

impl Writer<'_> {
    pub(super) fn functional(&mut self) -> TokenStream {
        let (spec, theory) = (self.scope.spec, self.theory);
        // The kernel has the derivatives of what is local.
        let need = |local: bool| {
            if local {
                Need::Value
            } else {
                Need::Derivatives
            }
        };
        let energies = list(spec.energies.iter().zip(&theory.energies).map(|(entry, energy)| {
            let (name, subtracted) = (&entry.name, energy.subtracted);
            let coefficients = energy.density.in_strains.terms().map(|(_, coefficient)| coefficient);
            let factors = self.expressions.constant_factors(coefficients);
            let density = self.expression(&energy.density.in_strains, need(energy.density.is_local));
            quote!(Energy { name: #name, subtracted: #subtracted, factors: #factors, density: #density })
        }));
        let energies = self.declare("energies", quote!(&[Energy]), energies);
        let place = |x: &Surface| Ok(x.expanded.constant_term());
        let loads = list(names(&spec.loads).zip(&theory.loads).map(|(name, load)| {
            let work = match load {
                Load::Area(work) => {
                    let work = self.expression(&work.in_strains, need(work.is_local));
                    quote!(Work::Area(#work))
                }
                Load::Point(station, work) | Load::Plate(station, work) => {
                    let station = self.station(&station.try_map(place).expect("it cannot fail"));
                    let work = self.expression(&work.expanded, Need::Derivatives);
                    quote!(Work::Point(#station, #work))
                }
                Load::Couple {
                    station,
                    moment,
                    direction: [first, second],
                } => {
                    let station = self.station(&station.try_map(place).expect("it cannot fail"));
                    let [moment, first, second] = [moment, first, second]
                        .map(|part| self.expression(&part.expanded, Need::Derivatives));
                    quote!(Work::Couple(#station, #moment, [#first, #second]))
                }
            };
            let (Load::Area(size) | Load::Point(_, size) | Load::Plate(_, size) | Load::Couple { moment: size, .. }) =
                load;
            let coefficients = self
                .expressions
                .summands(size.expanded.terms().map(|(_, coefficient)| coefficient));
            let is_of_plate = matches!(load, Load::Plate(..));
            quote!(Load { name: #name, work: #work, coefficients: #coefficients, is_of_plate: #is_of_plate })
        }));
        let (inertia, products) = (
            self.expression(&theory.inertia, Need::Derivatives),
            products(&self.scope.symbols, &[&theory.inertia]),
        );
        let tip_body = list(theory.tip_body.iter().map(|inertia| {
            let mass = self.expressions.coefficient(&inertia.mass.constant_term());
            let parts: Vec<_> = inertia
                .coordinate
                .iter()
                .map(|part| self.expression(part, Need::Derivatives))
                .collect();
            let coordinate = match &parts[..] {
                [value] => quote!(Coordinate::Value(&#value)),
                _ => quote!(Coordinate::Angle(&[#(#parts),*])),
            };
            quote!((#mass, #coordinate))
        }));
        quote!(kernel: KERNEL, energies: #energies, loads: #loads, inertia: (#inertia, #products), tip_body: #tip_body,)
    }

    /// The coefficients that are not polynomials in y, of all that is integrated across the width.
    pub(super) fn quadrature(&mut self) -> TokenStream {
        let (scope, theory) = (self.scope, self.theory);
        let work = theory.loads.iter().filter_map(|load| {
            if let Load::Area(work) = load {
                Some(work)
            } else {
                None
            }
        });
        let surfaces = theory
            .energies
            .iter()
            .map(|energy| &energy.density)
            .chain(work)
            .map(|density| &density.in_strains);
        let means = scope
            .across
            .iter()
            .filter(|across| across.place.is_none())
            .map(|across| &across.argument);
        let mut values: Vec<Scalar> = Vec::new();
        for value in surfaces
            .chain(means)
            .chain([&theory.inertia])
            .flat_map(|density| scope.coefficients(density))
        {
            if !scope.symbols.is_polynomial(&value.clone().into()) && !values.contains(value) {
                values.push(value.clone());
            }
        }
        let functions = scope
            .symbols
            .functions_needed(&values)
            .into_iter()
            .filter(|function| function.parity.is_some())
            .filter_map(|function| function.symbol);
        let functions = list(functions.map(|symbol| {
            let (text, tree) = (
                scope.symbols.printer.meaning(symbol).to_string(),
                self.expressions.symbol_tree(symbol),
            );
            quote!((#text, #tree))
        }));
        let values = coefficients(self.expressions, &values);
        let values = self.declare("non_polynomial", quote!(Coefficients), values);
        quote!(functions_of_y: #functions, non_polynomial: #values,)
    }

    pub(super) fn law(&mut self) -> TokenStream {
        let Some(law) = &self.theory.law else {
            return quote!(law: None,);
        };
        let mut rates = Vec::new();
        for (unknown, derivatives) in law.rates.iter().enumerate() {
            for (order, rate) in (1..=self.structure.orders[unknown].max(1)).zip(derivatives) {
                for (jets, coefficient) in rate.terms() {
                    let constants = jets.iter().filter_map(|jet| jet.field()).map(index);
                    let source = option(jets.iter().find_map(|jet| jet.unknown()));
                    let ([unknown, order], coefficient) = (
                        [unknown, order].map(index),
                        self.expressions.of_position(coefficient),
                    );
                    rates.push(quote!(Rate { unknown: #unknown, order: #order, constants: &[#(#constants),*], source: #source, coefficient: #coefficient }));
                }
            }
        }
        let energy = law.energy.as_ref().map_or(quote!(None), |energy| {
            let (density, products) = (
                self.expression(energy, Need::Derivatives),
                products(&self.scope.symbols, &[energy]),
            );
            quote!(Some((#density, #products)))
        });
        let (constants, rates) = (
            index(law.constants),
            self.declare("rates", quote!(&[Rate]), list(rates)),
        );
        let energies = self
            .theory
            .energies
            .iter()
            .flat_map(|energy| self.scope.coefficients(&energy.density.in_strains));
        let along = energies
            .chain([&self.theory.taper])
            .filter(|coefficient| self.scope.symbols.scalar_depends_on(coefficient, X));
        let variation = self.expressions.summands(along);
        quote!(law: Some(UniformState { constants: #constants, rates: #rates, variation: #variation, energy: #energy }),)
    }
}
