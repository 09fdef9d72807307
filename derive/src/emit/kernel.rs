//! A theory's kernel: its density and the density's derivatives, at several points at once.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};
use rodsmith_input::functions::Function;

use super::expression::{Expressions, applied, index, list, writing_function};
use super::graph::{Code, Graph, Operands, Value};
use super::linearise::Calculus;
use crate::algebra::{Density, Jet, Scalar, X, Y};
use crate::reduce::{LOAD_FACTOR, Operator, Surface, Symbols, Theory};
use crate::rig::Load;

/// The compiler does not vectorise a loop that reads and writes more than 250 places in memory.
const MOST_PLACES_IN_A_LOOP: usize = 240;

/// Reads the inputs `z` and the coefficients `c` of point `i`.
struct AtPoint<'a> {
    expressions: &'a Expressions<'a>,
    coefficients: Vec<Scalar>,
    /// How many inputs and coefficients have been read.
    reads: usize,
}

impl Operands for AtPoint<'_> {
    fn input(&mut self, place: usize) -> TokenStream {
        self.reads += 1;
        let place = index(place);
        quote!(z[#place][i])
    }

    fn constant(&mut self, value: &Scalar) -> TokenStream {
        if value.is_number() {
            return self.expressions.factor(value);
        }
        let place = place_among(&mut self.coefficients, value);
        self.reads += 1;
        let place = index(place);
        quote!(c[#place][i])
    }

    /// The standard library's sine and cosine would keep the loop from being vectorised.
    fn call(&mut self, operator: Operator, argument: &TokenStream) -> TokenStream {
        match operator {
            Operator::Function(Function::Sin) => quote!(sine_and_cosine(#argument)[0]),
            Operator::Function(Function::Cos) => quote!(sine_and_cosine(#argument)[1]),
            _ => applied(operator, argument),
        }
    }

    fn integral(&mut self, _: usize) -> TokenStream {
        unreachable!("a kernel has no fields")
    }
}

/// The place of `value` in a `list`, which gains it if it is new.
pub(super) fn place_among(list: &mut Vec<Scalar>, value: &Scalar) -> usize {
    list.iter()
        .position(|known| known == value)
        .unwrap_or_else(|| {
            list.push(value.clone());
            list.len() - 1
        })
}

/// The runtime's `Kernel::weights` for one `input` of a `density`.
fn weights(expressions: &Expressions<'_>, density: &Density, input: Jet) -> TokenStream {
    let symbols = expressions.symbols;
    let parts = symbols.strains_in(density).into_iter().chain([density]);
    let has_input = |jets: &[Jet]| {
        jets.iter()
            .any(|&jet| symbols.variables(&symbols.jet(jet)).contains(&input))
    };
    let terms = parts
        .flat_map(Density::terms)
        .filter(|(jets, _)| has_input(jets));
    let coefficients: Vec<&Scalar> = terms.map(|(_, coefficient)| coefficient).collect();
    if coefficients
        .iter()
        .any(|coefficient| coefficient.is_number())
    {
        return expressions.summands([&Scalar::integer(1)]);
    }
    expressions.summands(coefficients)
}

/// The items that have the arithmetic, and the one that declares `KERNEL`. It leaves out densities that take a mean across the width.
pub(super) fn kernel(
    symbols: &Symbols,
    expressions: &Expressions<'_>,
    theory: &Theory,
) -> (TokenStream, TokenStream) {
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
        .scaled(&Scalar::symbol(LOAD_FACTOR));
    let mut stored = Density::default();
    for (energy, density) in theory.energies.iter().zip(&densities) {
        stored = if energy.subtracted {
            stored.minus(density)
        } else {
            stored.plus(density)
        };
    }
    let total = stored.clone().minus(&work);
    densities.push(work);

    let mut calculus = Calculus::new(symbols, &densities.iter().collect::<Vec<_>>());
    calculus.name_inputs();
    let carries_stresses = calculus.has_stresses(&total);
    let mut values: Vec<_> = densities
        .iter()
        .map(|density| calculus.value(density))
        .collect();
    let stresses = calculus.elastic_stresses(&without_linear_strains(symbols, stored));
    let stress_count = index(stresses.len());
    values.extend(&stresses);
    let derivatives = calculus.derivatives(&total, carries_stresses);
    let mut operands = AtPoint {
        expressions,
        coefficients: Vec::new(),
        reads: 0,
    };
    let value_code = loops(&calculus.graph, &values, &mut operands);
    let derivative_code = loops(&calculus.graph, &derivatives.outputs(), &mut operands);

    let (coefficients, inputs) = (operands.coefficients, calculus.inputs.len());
    let sizes = [coefficients.len(), 2 * inputs + stresses.len()];
    let value_items = arithmetic(
        &format_ident!("Densities"),
        "Each energy per area, the work of the loads, and then the elastic stresses",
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
    let along: Vec<&Scalar> = coefficients
        .iter()
        .filter(|coefficient| symbols.scalar_depends_on(coefficient, X))
        .collect();
    let variation = expressions.summands(along);
    let products = products(symbols, &expanded);
    let inputs = list(calculus.inputs.iter().map(|&input| jet(input)));
    let weights = list(
        calculus
            .inputs
            .iter()
            .map(|&input| weights(expressions, &total, input)),
    );
    let pairs = pairs(&derivatives.hessian);
    let is_constant = derivatives
        .hessian
        .iter()
        .map(|(_, entry)| calculus.graph.is_constant(*entry));
    let coefficients = self::coefficients(expressions, &coefficients);
    let kernel = quote! {
        pub const KERNEL: Kernel = Kernel {
            inputs: #inputs, weights: #weights,
            coefficients: #coefficients, variation: #variation,
            carries_stresses: #carries_stresses, stresses: #stress_count,
            products: #products,
            pairs: #pairs,
            is_constant: &[#(#is_constant),*],
            densities: vectorised::<Densities>,
            derivatives: vectorised::<Derivatives>,
        };
    };
    (quote!(#value_items #derivative_items), kernel)
}

/// The `energy`, with each strain written out in which it is merely linear. Such a one is a name for a part of the energy.
fn without_linear_strains(symbols: &Symbols, mut energy: Density) -> Density {
    loop {
        let strains = symbols
            .variables(&energy)
            .into_iter()
            .filter(|jet| jet.strain().is_some());
        let mut with_stress = strains.map(|jet| (jet, symbols.partial(&energy, jet)));
        let Some((jet @ Jet::Strain { index }, stress)) =
            with_stress.find(|(_, stress)| stress.degree() == 0)
        else {
            return energy;
        };
        energy = energy
            .filter(|jets| jets != [jet])
            .plus(&stress.times(&symbols.strains[index].value));
    }
}

/// The runtime's `Coefficients`, which works all of these `values` out at once.
pub(super) fn coefficients(expressions: &Expressions<'_>, values: &[Scalar]) -> TokenStream {
    let needed = expressions.symbols.functions_needed(values).into_iter();
    let of_x = needed.filter(|function| {
        matches!(
            function.operator,
            Operator::Varying { .. } | Operator::Frame(_)
        )
    });
    let given: Vec<usize> = of_x.filter_map(|function| function.symbol).collect();
    let varying = list(given.iter().map(|&symbol| expressions.symbol_tree(symbol)));
    let expressions = expressions.given(given);
    let (count, places) = (index(values.len()), (0..values.len()).map(index));
    let values: Vec<TokenStream> = values
        .iter()
        .map(|value| expressions.scalar(value))
        .collect();
    let body = expressions.body(quote!({ #(out[#places] = #values;)* }));
    let code = writing_function(&body);
    quote!(Coefficients { varying: #varying, count: #count, code: #code })
}

/// The code for the `outputs`, in as many loops as it takes for each to be vectorised.
fn loops(graph: &Graph, outputs: &[Value], operands: &mut AtPoint<'_>) -> Vec<Code> {
    operands.reads = 0;
    let code = graph.code(outputs, operands);
    if operands.reads + outputs.len() <= MOST_PLACES_IN_A_LOOP || outputs.len() == 1 {
        return vec![code];
    }
    let halves = outputs.chunks(outputs.len().div_ceil(2));
    halves
        .flat_map(|half| loops(graph, half, operands))
        .collect()
}

fn arithmetic(name: &Ident, meaning: &str, codes: &[Code], sizes: [usize; 2]) -> TokenStream {
    let doc = format!(
        " {meaning}: {} additions and {} multiplications a point.",
        codes.iter().map(|code| code.additions).sum::<usize>(),
        codes.iter().map(|code| code.multiplications).sum::<usize>()
    );
    let [coefficients, inputs] = sizes.map(index);
    let (mut loops, mut count) = (Vec::new(), 0);
    for Code {
        statements,
        outputs,
        ..
    } in codes
    {
        let places = (count..count + outputs.len()).map(index);
        count += outputs.len();
        loops.push(quote!(for i in 0..LANES { #(#statements)* #(out[#places][i] = #outputs;)* }));
    }
    let count = index(count);
    quote! {
        #[doc = #doc]
        struct #name;
        impl Arithmetic for #name {
            #[inline(always)]
            fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
                let (c, z, out) = (&c[..#coefficients], &z[..#inputs], &mut out[..#count]);
                #(#loops)*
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
pub(super) fn products(symbols: &Symbols, densities: &[&Density]) -> TokenStream {
    let mut offsets = Offsets::new();
    for density in densities {
        add_offsets(symbols, density, &mut offsets);
    }
    list(offsets.into_iter().map(|(unknowns, offset)| {
        let (unknowns, offset) = (
            unknowns.into_iter().map(index),
            Literal::i64_unsuffixed(offset),
        );
        quote!((&[#(#unknowns),*], #offset))
    }))
}

type Offsets = BTreeMap<Vec<usize>, i64>;

fn raise(offsets: &mut Offsets, mut unknowns: Vec<usize>, offset: i64) {
    unknowns.sort_unstable();
    let highest = offsets.entry(unknowns).or_insert(offset);
    *highest = offset.max(*highest);
}

fn add_offsets(symbols: &Symbols, density: &Density, offsets: &mut Offsets) {
    for (jets, coefficient) in density.terms() {
        // The runtime measures the degree of a coefficient that is not a polynomial.
        let is_polynomial = symbols.is_polynomial(&coefficient.clone().into());
        let mut product = Offsets::from([(
            Vec::new(),
            if is_polynomial {
                coefficient.degree(Y) as i64
            } else {
                0
            },
        )]);
        for &jet in jets {
            let mut factor = Offsets::new();
            match jet {
                Jet::Strain { index } => {
                    add_offsets(symbols, &symbols.strains[index].value, &mut factor)
                }
                // The runtime measures how many more points a function needs than its argument does.
                Jet::Function { index } => {
                    add_offsets(symbols, &symbols.functions[index].argument, &mut factor)
                }
                _ => raise(
                    &mut factor,
                    Vec::from_iter(jet.unknown()),
                    -(jet.dy() as i64),
                ),
            }
            for (unknowns, offset) in std::mem::take(&mut product) {
                for (others, degree) in &factor {
                    raise(
                        &mut product,
                        [&unknowns[..], others].concat(),
                        offset + degree,
                    );
                }
            }
        }
        for (unknowns, offset) in product {
            raise(offsets, unknowns, offset);
        }
    }
}
