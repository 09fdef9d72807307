//! An integrand prepared for assembly: coefficients times the generated element tensors.

use super::element::{Four, Local, add_scaled, in_element_basis, transposed};
use super::polynomial::Polynomial;
use super::quadrature::Sampled;
use super::unroll::for_each_below;
use crate::generated::Tensor;

/// One for each count of derivatives in a tensor, rounded up to a power of two to spare a bounds check.
const SCALES: usize = 8;
/// The start of [`Integrand::pairs`], as constants.
const FIRST_PAIRS: [(usize, usize); 6] = [(0, 0), (1, 0), (1, 1), (2, 0), (2, 1), (2, 2)];

/// The columns of a 4 × 4 matrix.
type Block = [Four; 4];

/// What one field's equations get from another field. Terms with the same count of derivatives
/// scale alike with the element's length, and are merged.
#[derive(Clone, Default)]
struct Coupling {
    /// K, H and G: derivatives, and the block.
    quadratic: Vec<(usize, Block)>,
    /// C: derivatives and a third field, and a block for each of that field's coordinates.
    cubic: Vec<((usize, usize), [Block; 4])>,
}

pub(super) struct Integrand {
    /// L and M, by field.
    linear: Vec<Vec<(usize, Four)>>,
    /// The fields of each block on or below the diagonal, as row and column.
    pairs: Vec<(usize, usize)>,
    couplings: Vec<Coupling>,
    /// Room for what multiplies the state in the gradient, and for the Hessian, of each pair.
    blocks: Vec<[Block; 2]>,
    /// In an integrand of degree above three, all the nonlinear terms.
    sampled: Option<Sampled>,
}

fn entry<K: PartialEq, T: Default>(list: &mut Vec<(K, T)>, key: K) -> &mut T {
    let place = list
        .iter()
        .position(|(known, _)| *known == key)
        .unwrap_or(list.len());
    if place == list.len() {
        list.push((key, T::default()));
    }
    &mut list[place].1
}

impl Integrand {
    pub(super) fn new(density: &Polynomial, n: usize, tensors: &[Tensor]) -> Self {
        let sampled = (density.degree() > 3).then(|| Sampled::new(density, n));
        let highest = if sampled.is_some() { 2 } else { 3 };
        let pairs: Vec<_> = (0..n)
            .flat_map(|row| (0..=row).map(move |column| (row, column)))
            .collect();
        let mut this = Self {
            linear: vec![Vec::new(); n],
            couplings: vec![Coupling::default(); pairs.len()],
            blocks: vec![Default::default(); pairs.len()],
            pairs,
            sampled,
        };
        let mut converted = vec![None; tensors.len()];

        for (coefficient, variables) in density
            .terms()
            .filter(|(_, variables)| (1..=highest).contains(&variables.len()))
        {
            // (derivative, field), in the order of the tensor's indices.
            let mut jets = [(usize::MAX, 0); 3];
            jets.iter_mut().zip(variables).for_each(|(jet, &variable)| {
                *jet = (usize::from(variable % 3), usize::from(variable / 3))
            });
            jets.sort_unstable();
            let orders = &jets.map(|(order, _)| order)[..variables.len()];
            let which = tensors
                .iter()
                .position(|tensor| tensor.orders == orders)
                .expect("every term's tensor is generated");
            let tensor = converted[which].get_or_insert_with(|| in_element_basis(&tensors[which]));
            this.add(
                coefficient,
                orders.iter().sum(),
                &jets.map(|(_, field)| field)[..variables.len()],
                tensor,
            );
        }
        this
    }

    /// Adds one term's share of the Hessian: its tensor, once for each order of its factors.
    fn add(&mut self, coefficient: f64, derivatives: usize, fields: &[usize], tensor: &[f64; 64]) {
        let column = |start: usize, stride: usize| -> Four {
            std::array::from_fn(|a| tensor[start + a * stride])
        };
        match *fields {
            [field] => add_scaled(
                entry(&mut self.linear[field], derivatives),
                coefficient,
                &column(0, 1),
            ),
            [first, second] => {
                for ((row, down), (col, across)) in
                    [((first, 4), (second, 1)), ((second, 1), (first, 4))]
                {
                    if row < col {
                        continue;
                    }
                    let block = entry(
                        &mut self.couplings[row * (row + 1) / 2 + col].quadratic,
                        derivatives,
                    );
                    (0..4).for_each(|b| {
                        add_scaled(&mut block[b], coefficient, &column(b * across, down))
                    });
                }
            }
            _ => {
                for order in [
                    [0, 1, 2],
                    [0, 2, 1],
                    [1, 0, 2],
                    [1, 2, 0],
                    [2, 0, 1],
                    [2, 1, 0],
                ] {
                    let ([row, col, third], [down, across, deep]) =
                        (order.map(|i| fields[i]), order.map(|i| 16 >> (2 * i)));
                    if row < col {
                        continue;
                    }
                    for (c, block) in entry(
                        &mut self.couplings[row * (row + 1) / 2 + col].cubic,
                        (derivatives, third),
                    )
                    .iter_mut()
                    .enumerate()
                    {
                        (0..4).for_each(|b| {
                            add_scaled(
                                &mut block[b],
                                coefficient,
                                &column(b * across + c * deep, down),
                            )
                        });
                    }
                }
            }
        }
    }

    /// Overwrites `local` with the derivatives of the integral over an element at coordinates `z`.
    #[inline(always)]
    pub(super) fn linearise<const FIELDS: usize>(&mut self, z: &[Four], local: &mut Local<'_>) {
        let (n, inverse) = (local.n, 1.0 / local.h);
        let mut scales = [local.h; SCALES];
        for derivatives in 1..SCALES {
            scales[derivatives] = scales[derivatives - 1] * inverse;
        }

        for (gradient, terms) in local.gradient.iter_mut().zip(&self.linear) {
            *gradient = [0.0; 4];
            for (derivatives, vector) in terms {
                add_scaled(gradient, scales[derivatives % SCALES], vector);
            }
        }
        let count = n * (n + 1) / 2;
        let (pairs, blocks) = (&self.pairs[..count], &mut self.blocks[..count]);
        // Two passes, since the compiler keeps the sums in whole vectors only if it stores them whole.
        for (coupling, [secant, tangent]) in self.couplings.iter().zip(blocks.iter_mut()) {
            let (mut block, mut half) = ([[0.0; 4]; 4], [[0.0; 4]; 4]);
            for ((derivatives, third), terms) in &coupling.cubic {
                let scale = 0.5 * scales[derivatives % SCALES];
                for (term, coordinate) in terms.iter().zip(&z[*third]) {
                    add_block(&mut half, scale * coordinate, term);
                }
            }
            for (derivatives, term) in &coupling.quadratic {
                add_block(&mut block, scales[derivatives % SCALES], term);
            }
            // A cubic's gradient is half its Hessian times the state.
            add_block(&mut block, 1.0, &half);
            *secant = block;
            add_block(&mut block, 1.0, &half);
            *tangent = block;
        }
        for_each_below::<FIELDS>(
            count,
            #[inline(always)]
            |pair| {
                let ((row, column), [secant, tangent]) = (
                    if FIELDS > 0 {
                        FIRST_PAIRS[pair]
                    } else {
                        pairs[pair]
                    },
                    &blocks[pair],
                );
                add_product(&mut local.gradient[row], secant, &z[column]);
                local.put::<false>(row, column, tangent);
                if row != column {
                    add_product(&mut local.gradient[column], &transposed(secant), &z[row]);
                    local.put::<false>(column, row, &transposed(tangent));
                }
            },
        );
        if let Some(sampled) = &mut self.sampled {
            // A copy, so that the compiler still knows the original's sizes.
            sampled.add(
                z,
                &mut Local {
                    n,
                    h: local.h,
                    gradient: local.gradient,
                    hessian: local.hessian,
                },
            );
        }
    }
}

#[inline(always)]
fn add_block(sum: &mut Block, weight: f64, block: &Block) {
    for b in 0..4 {
        add_scaled(&mut sum[b], weight, &block[b]);
    }
}

#[inline(always)]
fn add_product(sum: &mut Four, block: &Block, vector: &Four) {
    for b in 0..4 {
        add_scaled(sum, vector[b], &block[b]);
    }
}
