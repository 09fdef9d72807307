//! Exact integrals of products of the cubic Hermite basis over the unit element.

use std::collections::{BTreeSet, HashMap};

use crate::algebra::{Jet, Scalar, Y};
use crate::reduce::Rod;
use crate::rig::Load;

/// Terms of higher degree are integrated by a Gauss rule that is exact for them.
pub(crate) const MAX_TENSOR_DEGREE: usize = 3;

/// ∫₀¹ N_a⁽ⁱ⁾ N_b⁽ʲ⁾ … dξ for the derivative orders (i, j, …), with the last index running fastest.
pub(crate) struct Tensor {
    pub orders: Vec<usize>,
    pub numerators: Vec<i64>,
    pub denominator: i64,
}

/// Which tensor integrates a product of jets.
pub(crate) fn derivative_orders(jets: &[Jet]) -> Vec<usize> {
    let mut orders: Vec<usize> = jets.iter().map(|jet| jet.dx()).collect();
    orders.sort_unstable();
    orders
}

/// The tensors that the rod's integrals need.
pub(crate) fn tensors(rod: &Rod) -> Vec<Tensor> {
    let work = rod.loads.iter().filter_map(|load| {
        if let Load::Area(work) = load {
            Some(work)
        } else {
            None
        }
    });
    let densities = rod
        .energies
        .iter()
        .filter_map(|energy| Some(&energy.line.as_ref()?.density))
        .chain(work);
    let products = densities
        .flat_map(|density| density.terms())
        .map(|(jets, _)| jets);
    let mut needed: BTreeSet<_> = products
        .filter(|jets| (1..=MAX_TENSOR_DEGREE).contains(&jets.len()))
        .map(|jets| (jets.len(), derivative_orders(jets)))
        .collect();
    // The mass matrix is that of two values.
    needed.insert((2, vec![0, 0]));
    let mut basis = Basis::new();
    needed
        .into_iter()
        .map(|(_, orders)| basis.tensor(orders))
        .collect()
}

struct Basis {
    /// By derivative order, then: value at 0, slope at 0, value at 1, slope at 1.
    functions: [[Scalar; 4]; 3],
    integrals: HashMap<Vec<(usize, usize)>, (i64, i64)>,
}

impl Basis {
    fn new() -> Self {
        let xi = Scalar::symbol(Y);
        let (one, two) = (Scalar::integer(1), Scalar::integer(2));
        let rest = &one - &xi;
        let value = |near: &Scalar, far: &Scalar| &near.pow(2) * &(&one + &(&two * far));
        let values = [
            value(&rest, &xi),
            &xi * &rest.pow(2),
            value(&xi, &rest),
            -&(&rest * &xi.pow(2)),
        ];
        let slopes = values.each_ref().map(|function| function.derivative(Y));
        let curvatures = slopes.each_ref().map(|function| function.derivative(Y));
        Self {
            functions: [values, slopes, curvatures],
            integrals: HashMap::new(),
        }
    }

    fn integral(&mut self, mut factors: Vec<(usize, usize)>) -> (i64, i64) {
        factors.sort_unstable();
        *self.integrals.entry(factors).or_insert_with_key(|factors| {
            let one = Scalar::integer(1);
            let product = factors.iter().fold(one.clone(), |product, &(order, a)| {
                &product * &self.functions[order][a]
            });
            product
                .integral(Y)
                .at(&one)
                .as_fraction()
                .expect("a small fraction")
        })
    }

    fn tensor(&mut self, orders: Vec<usize>) -> Tensor {
        let factors = |entry: usize| {
            orders
                .iter()
                .rev()
                .enumerate()
                .map(|(place, &order)| (order, (entry >> (2 * place)) % 4))
                .collect()
        };
        let entries: Vec<(i64, i64)> = (0..1 << (2 * orders.len()))
            .map(|entry| self.integral(factors(entry)))
            .collect();
        // Over a common denominator the runtime can change basis without rounding.
        let widen = |common: i64, &(_, divisor): &(i64, i64)| {
            common
                * Scalar::fraction(common, divisor)
                    .as_fraction()
                    .expect("a small fraction")
                    .1
        };
        let denominator = entries.iter().fold(1, widen);
        Tensor {
            orders,
            numerators: entries
                .iter()
                .map(|(top, bottom)| top * (denominator / bottom))
                .collect(),
            denominator,
        }
    }
}
