//! An integrand prepared for assembly: coefficients times the generated element tensors.

use super::element::{Four, Local, add_scaled, in_element_basis};
use super::polynomial::Polynomial;
use super::quadrature::Sampled;
use crate::generated::Tensor;

/// A product of three second derivatives has the most derivatives of any tensor.
const MOST_DERIVATIVES: usize = 6;

/// What one field's equations get from another field. Terms with the same count of derivatives
/// scale alike with the element's length, and are merged.
#[derive(Clone, Default)]
struct Coupling {
    /// K, H and G: derivatives, and the columns of the block.
    quadratic: Vec<(usize, [Four; 4])>,
    /// C: derivatives and a third field, and a block for each of that field's coordinates.
    cubic: Vec<((usize, usize), [[Four; 4]; 4])>,
}

pub(super) struct Integrand {
    /// L and M, by field.
    linear: Vec<Vec<(usize, Four)>>,
    /// By row, then column.
    couplings: Vec<Coupling>,
    /// In an integrand of degree above three, all the nonlinear terms.
    sampled: Option<Sampled>,
}

fn entry<K: PartialEq, T: Default>(list: &mut Vec<(K, T)>, key: K) -> &mut T {
    let place = list.iter().position(|(known, _)| *known == key).unwrap_or(list.len());
    if place == list.len() {
        list.push((key, T::default()));
    }
    &mut list[place].1
}

impl Integrand {
    pub(super) fn new(density: &Polynomial, n: usize, tensors: &[Tensor]) -> Self {
        let sampled = (density.degree() > 3).then(|| Sampled::new(density, n));
        let highest = if sampled.is_some() { 2 } else { 3 };
        let mut this = Self { linear: vec![Vec::new(); n], couplings: vec![Coupling::default(); n * n], sampled };
        let mut converted = vec![None; tensors.len()];

        for (coefficient, variables) in
            density.terms().filter(|(_, variables)| (1..=highest).contains(&variables.len()))
        {
            // (derivative, field), in the order of the tensor's indices.
            let mut jets = [(usize::MAX, 0); 3];
            jets.iter_mut()
                .zip(variables)
                .for_each(|(jet, &variable)| *jet = (usize::from(variable % 3), usize::from(variable / 3)));
            jets.sort_unstable();
            let orders = &jets.map(|(order, _)| order)[..variables.len()];
            let which =
                tensors.iter().position(|tensor| tensor.orders == orders).expect("every term's tensor is generated");
            let tensor = converted[which].get_or_insert_with(|| in_element_basis(&tensors[which]));
            this.add(coefficient, orders.iter().sum(), &jets.map(|(_, field)| field)[..variables.len()], tensor);
        }
        this
    }

    /// Adds one term's share of the Hessian: its tensor, once for each order of its factors.
    fn add(&mut self, coefficient: f64, derivatives: usize, fields: &[usize], tensor: &[f64; 64]) {
        let n = self.linear.len();
        let column = |start: usize, stride: usize| -> Four { std::array::from_fn(|a| tensor[start + a * stride]) };
        match *fields {
            [field] => add_scaled(entry(&mut self.linear[field], derivatives), coefficient, &column(0, 1)),
            [first, second] => {
                for ((row, down), (col, across)) in [((first, 4), (second, 1)), ((second, 1), (first, 4))] {
                    let block = entry(&mut self.couplings[row * n + col].quadratic, derivatives);
                    (0..4).for_each(|b| add_scaled(&mut block[b], coefficient, &column(b * across, down)));
                }
            }
            _ => {
                for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
                    let ([row, col, third], [down, across, deep]) =
                        (order.map(|i| fields[i]), order.map(|i| 16 >> (2 * i)));
                    for (c, block) in
                        entry(&mut self.couplings[row * n + col].cubic, (derivatives, third)).iter_mut().enumerate()
                    {
                        (0..4)
                            .for_each(|b| add_scaled(&mut block[b], coefficient, &column(b * across + c * deep, down)));
                    }
                }
            }
        }
    }

    /// Overwrites `local` with the derivatives of the integral over an element at coordinates `z`.
    #[inline(always)]
    pub(super) fn linearise(&mut self, z: &[Four], local: &mut Local<'_>) {
        let (n, inverse) = (local.n, 1.0 / local.h);
        let mut scales = [local.h; MOST_DERIVATIVES + 1];
        (1..scales.len()).for_each(|derivatives| scales[derivatives] = scales[derivatives - 1] * inverse);

        for row in 0..n {
            let mut gradient = [0.0; 4];
            for (derivatives, vector) in &self.linear[row] {
                add_scaled(&mut gradient, scales[*derivatives], vector);
            }
            for (column, coupling) in self.couplings[row * n..][..n].iter().enumerate() {
                let (mut constant, mut varying) = ([[0.0; 4]; 4], [[0.0; 4]; 4]);
                for (derivatives, block) in &coupling.quadratic {
                    add_block(&mut constant, scales[*derivatives], block);
                }
                for ((derivatives, third), blocks) in &coupling.cubic {
                    for (block, coordinate) in blocks.iter().zip(z[*third]) {
                        add_block(&mut varying, 0.5 * scales[*derivatives] * coordinate, block);
                    }
                }
                // A cubic's gradient is half its Hessian times the state.
                add_block(&mut constant, 1.0, &varying);
                (0..4).for_each(|b| add_scaled(&mut gradient, z[column][b], &constant[b]));
                add_block(&mut constant, 1.0, &varying);
                local.put::<false>(row, column, &constant);
            }
            local.gradient[row] = gradient;
        }
        if let Some(sampled) = &mut self.sampled {
            sampled.add(z, local);
        }
    }
}

#[inline(always)]
fn add_block(sum: &mut [Four; 4], weight: f64, block: &[Four; 4]) {
    for b in 0..4 {
        add_scaled(&mut sum[b], weight, &block[b]);
    }
}
