//! A theory's file of Rust. It holds nothing of the ansatz, so models share it, and an edit to an
//! ansatz leaves it as it is.

use std::collections::HashMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use rodsmith_input::source::Span;

use super::closures::{derivative_closure, value_closure};
use super::expression::{Expressions, index, list, source_text};
use super::identifiers::Identifiers;
use super::kernel::{coefficients, jet, kernel, products};
use super::linearise::Calculus;
use crate::algebra::{Density, Jet, Scalar, X};
use crate::reduce::{
    Datum, ExactParts, FIRST_PARAMETER, Formula, LOAD_FACTOR, Probe, Scope, Structure, Surface,
    Theory,
};
use crate::rig::{Load, Part, Station};
use crate::sections::Named;
use crate::spec::Role;

/// The code that declares `THEORY`. Users' text enters it only as string literals.
pub(crate) fn theory_rust(scope: &Scope<'_>, theory: &Theory, structure: &Structure) -> String {
    let mut identifiers = Identifiers::new();
    let (mut expressions, places) = Expressions::declare(scope, &mut identifiers);
    expressions.shares_trees = true;
    let kernel = kernel(&scope.symbols, &expressions, theory);
    let mut writer = Writer {
        scope,
        theory,
        structure,
        expressions: &expressions,
        identifiers,
        across: HashMap::new(),
        items: Vec::new(),
    };
    let sections = [
        writer.parameters(),
        writer.unknowns(),
        writer.supports(),
        writer.shapes(),
        writer.functional(),
        writer.outputs(),
        writer.structure(),
        writer.quadrature(),
        writer.law(),
        writer.plies(),
    ];
    let items = writer.items;
    let quantities = &scope.symbols.quantities;
    let (count, varying) = (
        index(quantities.len()),
        quantities
            .iter()
            .map(|quantity| expressions.tree(&quantity.formula)),
    );
    let functions: Vec<TokenStream> = scope
        .symbols
        .functions_of_y()
        .map(|(_, function)| expressions.function_tree(function))
        .collect();
    let function_count = index(functions.len());
    let (frame_item, frame) = frame(&expressions);
    source_text(quote! {
        use ::rodsmith::generated::*;
        #places
        /// The functions of x from `[varying]`, as they are written.
        pub static VARYING: [Tree<Operand>; #count] = [#(#varying),*];
        static FUNCTIONS_OF_Y: [Tree<Operand>; #function_count] = [#(#functions),*];
        #frame_item
        #kernel
        #(#items)*
        pub static THEORY: Theory = Theory { #(#sections)* frame: #frame };
    })
}

/// The item that declares `FRAME`, and the value of `Theory::frame`.
fn frame(expressions: &Expressions<'_>) -> (TokenStream, TokenStream) {
    let rates = &expressions.symbols.frame_rates;
    if rates.is_empty() {
        return (TokenStream::new(), quote!(None));
    }
    let (rates, last) = (
        rates.iter().map(|rate| expressions.shared_tree(rate)),
        &expressions.places[&LOAD_FACTOR],
    );
    (
        quote!(pub static FRAME: Frame = Frame { rates: [#(#rates),*], table: #last + 1 };),
        quote!(Some(&FRAME)),
    )
}

/// Whether an expression's derivatives are needed. Those of a linear one are always written.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Need {
    Value,
    Derivatives,
}

struct Writer<'a> {
    scope: &'a Scope<'a>,
    theory: &'a Theory,
    structure: &'a Structure,
    expressions: &'a Expressions<'a>,
    identifiers: Identifiers,
    /// The means and values across the width that have been declared.
    across: HashMap<(usize, Need), Ident>,
    items: Vec<TokenStream>,
}

fn names<T>(entries: &[Named<T>]) -> impl Iterator<Item = &str> {
    entries.iter().map(|entry| entry.name.as_str())
}

fn option(place: Option<usize>) -> TokenStream {
    place
        .map(index)
        .map_or(quote!(None), |place| quote!(Some(#place)))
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

        let mut listed = Vec::new();
        let value = value_closure(&mut calculus, self.expressions, density, Some(&mut listed));
        let derivatives = match need {
            Need::Value => quote!(None),
            Need::Derivatives => {
                let closure =
                    derivative_closure(&mut calculus, self.expressions, density, Some(&mut listed));
                quote!(Some(#closure))
            }
        };
        let (degree, varies_along) = (index(degree), self.scope.varies_along(density));
        let coefficients = coefficients(self.expressions, &listed);
        let has_functions_across = self.scope.has_functions_across(density);
        quote!(Expression {
            inputs: &[#(#inputs),*], degree: #degree, varies_along: #varies_along,
            has_functions_across: #has_functions_across,
            coefficients: #coefficients, value: #value, derivatives: #derivatives,
        })
    }

    fn input(&mut self, input: Jet, need: Need) -> TokenStream {
        if let Jet::Running { index: place } = input {
            let place = index(place);
            return quote!(Input::Running(#place));
        }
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
                    let products = products(&self.scope.symbols, &[&across.argument]);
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
                self.scope.symbols.density_expr(&across.argument)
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

    fn unknowns(&mut self) -> TokenStream {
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

    fn station(&self, station: &Station<Scalar>) -> TokenStream {
        match station {
            Station::Root => quote!(Station::Root),
            Station::Tip => quote!(Station::Tip),
            Station::At(x) => {
                let x = self.expressions.coefficient(x);
                quote!(Station::At(#x))
            }
        }
    }

    /// An expression's text and its place, for messages.
    fn source(&self, span: &Span) -> String {
        let spec = self.scope.spec;
        // A user cannot edit a built-in theory, so a place in one would not help.
        if spec.is_built_in(span) {
            format!("`{}` in the theory `{}`", span.text(), spec.theory)
        } else {
            format!("`{}` at {}", span.text(), span.place())
        }
    }

    fn structure(&self) -> TokenStream {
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
        let local = structure.at_stations_only.iter().copied().map(index);
        quote! {data: #data, at_stations_only: &[#(#local),*], prestress: &[#(#prestress),*],
            asymmetry: #asymmetry,
            angles: #angles,
            acts_on_loose_slopes: #acts_on_loose_slopes,
            is_quadratic_in_stresses: #is_quadratic_in_stresses,
        }
    }

    fn supports(&mut self) -> TokenStream {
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
    fn shapes(&self) -> TokenStream {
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
        quote!(rest: #rest, starts: #starts, rigid: #rigid,)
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
        let energies = list(spec.energies.iter().zip(&theory.energies).map(|(entry, energy)| {
            let (name, subtracted) = (&entry.name, energy.subtracted);
            let coefficients = self.expressions.summands(energy.density.in_strains.terms().map(|(_, coefficient)| coefficient));
            let density = self.expression(&energy.density.in_strains, need(energy.density.is_local));
            quote!(Energy { name: #name, subtracted: #subtracted, coefficients: #coefficients, density: #density })
        }));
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
        quote!(kernel: KERNEL, energies: #energies, loads: #loads, inertia: (#inertia, #products),)
    }

    /// The coefficients that are not polynomials in y, of all that is integrated across the width.
    fn quadrature(&self) -> TokenStream {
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
        quote!(functions_of_y: #functions, non_polynomial: #values,)
    }

    fn law(&mut self) -> TokenStream {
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
        let (constants, rates) = (index(law.constants), list(rates));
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

    fn plies(&mut self) -> TokenStream {
        let Some(plies) = &self.theory.plies else {
            return quote!(plies: None,);
        };
        let strains: Vec<TokenStream> = plies
            .strains
            .iter()
            .map(|strain| self.expression(&strain.in_strains, Need::Value))
            .collect();
        let (thickness, density, replaces) = (
            option(plies.thickness),
            option(plies.density),
            plies.replaces.iter().copied().map(index),
        );
        quote!(plies: Some(Plies { strains: &[#(#strains),*], thickness: #thickness, density: #density, replaces: &[#(#replaces),*] }),)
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
        let running = list(
            self.scope
                .running
                .iter()
                .map(|argument| self.expression(argument, Need::Value)),
        );
        quote!(running: #running, position: [#(#position),*], profiles: #profiles, maps: #maps, results: #results, warnings: #warnings,)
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
                let (kind, profiles) = (
                    variant(kind),
                    profiles
                        .iter()
                        .map(|profile| self.expression(profile, Need::Value)),
                );
                quote!(Probe::#kind(#(#profiles),*))
            }
            Probe::Over(kind, map) => {
                let (kind, map) = (variant(kind), self.expression(map, Need::Value));
                quote!(Probe::Over(Extreme::#kind, #map))
            }
            Probe::At(profile, x) => {
                let (profile, x) = (
                    self.expression(profile, Need::Value),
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
