//! The energies of a small model, from its exact coefficients and the generated element tensors.
//!
//! An element tensor is the integral over the unit element of a product of one, two or three cubic
//! shape functions or their derivatives. A term c·a·b·d of the energy, whose factors are jets, adds
//! c·h¹⁻ⁿ·Σ Tᵢⱼₖ aᵢ bⱼ dₖ on an element of length h, where n counts the derivatives in the term.

use std::cell::RefCell;
use std::rc::Rc;

use multiversion::multiversion;

use super::quadrature::Jets;
use super::reduced_density::ReducedDensity;
use super::term::{Assembly, EnergyTerm};
use crate::elements::linear_algebra::block::Block;
use crate::elements::linear_algebra::block::Layout;
use crate::elements::linear_algebra::unroll::{UNROLLED_FIELDS, for_each_below};
use crate::elements::mesh::shape_functions::Degree;
use crate::elements::mesh::shape_functions::ElementDofs;
use crate::elements::section::derivatives::Derivatives;
use crate::math::lanes::{Lanes, add_scaled};
use crate::model::declared::{FieldJet, Tensor, Terms};
use crate::model::rod::Rod;

/// A tensor has at most six derivatives, and so one of seven powers of h. Rounding up to a power of
/// two spares a bounds check.
const SCALES: usize = 8;
/// The first entries of [`TensorTerm::pairs`], as constants for the unrolled code.
const FIRST_PAIRS: [(usize, usize); 6] = [(0, 0), (1, 0), (1, 1), (2, 0), (2, 1), (2, 2)];
/// Each of the element's four cubic shape functions, as a sum of the Hermite functions N₁ to N₄.
const IN_HERMITE: [[i64; 4]; 4] = [[0, 0, 1, 0], [0, 0, 0, 1], [1, 0, 1, 0], [0, 1, 1, 1]];

/// One entry for each cubic shape function.
type Four = [f64; 4];
/// The columns of a 4 × 4 matrix.
type Square = [Four; 4];

/// The stiffness between two fields. Terms with the same number of derivatives scale alike with the
/// element's length, so they are added up beforehand.
#[derive(Clone, Default)]
struct Coupling {
    /// From the quadratic terms: the number of derivatives, and the matrix.
    quadratic: Vec<(usize, Square)>,
    /// From the cubic terms: the number of derivatives and the third field, and a matrix for each
    /// degree of freedom of that field.
    cubic: Vec<((usize, usize), [Square; 4])>,
}

pub(crate) struct TensorTerm {
    density: ReducedDensity,
    /// For each field, its linear terms: the number of derivatives, and the vector.
    linear: Vec<Vec<(usize, Four)>>,
    /// The fields of each block on or below the diagonal, as row and column.
    pairs: Vec<(usize, usize)>,
    couplings: Vec<Coupling>,
    /// Room for the secant and the tangent stiffness of each pair. The secant stiffness times the
    /// state is the residual.
    squares: Vec<[Square; 2]>,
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

impl TensorTerm {
    pub(crate) fn new(rod: &Rod, terms: &Terms, load: f64) -> Self {
        let density = ReducedDensity::new(rod, terms, load);
        let pairs: Vec<_> = (0..rod.fields())
            .flat_map(|row| (0..=row).map(move |column| (row, column)))
            .collect();
        let mut this = Self {
            density: ReducedDensity::default(),
            linear: vec![Vec::new(); rod.fields()],
            couplings: vec![Coupling::default(); pairs.len()],
            squares: vec![Default::default(); pairs.len()],
            pairs,
        };
        let tensors = rod.definition.tensors;
        let converted = converted(tensors);
        for (coefficient, jets) in density.terms() {
            // The indices of a tensor are sorted by their order of derivative.
            let mut jets = jets.to_vec();
            jets.sort_by_key(|jet| jet.order);
            let is_own = |tensor: &Tensor| {
                tensor
                    .orders
                    .iter()
                    .copied()
                    .eq(jets.iter().map(|jet| jet.order))
            };
            let which = tensors
                .iter()
                .position(is_own)
                .expect("every term's tensor is generated");
            this.add(coefficient, &jets, &converted[which]);
        }
        Self { density, ..this }
    }

    /// Adds one term's contribution to the stiffness: its tensor, once for each permutation of its
    /// factors.
    fn add(&mut self, coefficient: f64, jets: &[FieldJet], tensor: &[f64; 64]) {
        const ORDERINGS: [&[&[usize]]; 2] = [
            &[&[0, 1], &[1, 0]],
            &[
                &[0, 1, 2],
                &[0, 2, 1],
                &[1, 0, 2],
                &[1, 2, 0],
                &[2, 0, 1],
                &[2, 1, 0],
            ],
        ];
        let derivatives: usize = jets.iter().map(|jet| jet.order).sum();
        let stride = |factor: usize| [1, 4, 16][jets.len() - 1 - factor];
        let fibre = |start: usize, factor: usize| -> Four {
            std::array::from_fn(|a| tensor[start + a * stride(factor)])
        };
        if let [jet] = jets {
            return add_scaled(
                entry(&mut self.linear[jet.field], derivatives),
                coefficient,
                &fibre(0, 0),
            );
        }
        for factors in ORDERINGS[jets.len() - 2] {
            let (row, column) = (jets[factors[0]].field, jets[factors[1]].field);
            if row < column {
                continue;
            }
            let add_slice = |square: &mut Square, start: usize| {
                for (b, sum) in square.iter_mut().enumerate() {
                    add_scaled(
                        sum,
                        coefficient,
                        &fibre(start + b * stride(factors[1]), factors[0]),
                    );
                }
            };
            let coupling = &mut self.couplings[row * (row + 1) / 2 + column];
            match factors.get(2) {
                None => add_slice(entry(&mut coupling.quadratic, derivatives), 0),
                Some(&third) => {
                    let squares = entry(&mut coupling.cubic, (derivatives, jets[third].field));
                    squares
                        .iter_mut()
                        .enumerate()
                        .for_each(|(c, square)| add_slice(square, c * stride(third)));
                }
            }
        }
    }

    /// Adds an element's residual, and overwrites its tangent stiffness if that is wanted.
    #[inline(always)]
    fn write_element<const UNROLLED: bool>(
        &mut self,
        h: f64,
        dofs: &[ElementDofs],
        residual: &mut [ElementDofs],
        mut block: Option<&mut Block<'_>>,
    ) {
        let n = if UNROLLED {
            UNROLLED_FIELDS
        } else {
            dofs.len()
        };
        let inverse = 1.0 / h;
        let mut scales = [h; SCALES];
        for derivatives in 1..SCALES {
            scales[derivatives] = scales[derivatives - 1] * inverse;
        }

        for (residual, terms) in residual.iter_mut().zip(&self.linear) {
            for (derivatives, vector) in terms {
                add_scaled(cubic_part(residual), scales[derivatives % SCALES], vector);
            }
        }
        let count = n * (n + 1) / 2;
        let (pairs, squares) = (&self.pairs[..count], &mut self.squares[..count]);
        // The sums are stored before they are used, because only then does the compiler keep them
        // in SIMD vectors.
        for (coupling, [secant, tangent]) in self.couplings.iter().zip(squares.iter_mut()) {
            let (mut square, mut half) = ([[0.0; 4]; 4], [[0.0; 4]; 4]);
            for ((derivatives, third), terms) in &coupling.cubic {
                let scale = 0.5 * scales[derivatives % SCALES];
                for (term, coordinate) in terms.iter().zip(&dofs[*third]) {
                    add_square(&mut half, scale * coordinate, term);
                }
            }
            for (derivatives, term) in &coupling.quadratic {
                add_square(&mut square, scales[derivatives % SCALES], term);
            }
            // A cubic's residual is half its Hessian times the state.
            add_square(&mut square, 1.0, &half);
            *secant = square;
            add_square(&mut square, 1.0, &half);
            *tangent = square;
        }
        for_each_below::<UNROLLED>(
            count,
            #[inline(always)]
            |pair| {
                let (row, column) = if UNROLLED {
                    FIRST_PAIRS[pair]
                } else {
                    pairs[pair]
                };
                let [secant, tangent] = &squares[pair];
                add_product(&mut residual[row], secant, &dofs[column]);
                if row != column {
                    add_product(&mut residual[column], &transposed(secant), &dofs[row]);
                }
                if let Some(block) = &mut block {
                    block.put::<false, 2>(row, column, |a, b| tangent[b][a]);
                    if row != column {
                        block.put::<false, 2>(column, row, |a, b| tangent[a][b]);
                    }
                }
            },
        );
    }
}

impl EnergyTerm for TensorTerm {
    #[inline(always)]
    fn add_densities(&mut self, _: &Lanes, jets: &[Jets], densities: &mut [Lanes]) {
        self.density.add_values(jets, densities);
    }

    fn add_section(&mut self, _: f64, jets: &[f64], section: &mut Derivatives) {
        self.density.add_derivatives(jets, section);
    }

    /// This term is always the first, and it writes every entry of a block, so nothing is cleared.
    fn assemble(&mut self, assembly: &mut Assembly<'_>) {
        debug_assert!(assembly.is_first_term);
        if assembly.layout.is_unrolled() {
            assemble::<true>(self, assembly);
        } else {
            assemble::<false>(self, assembly);
        }
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn assemble<const UNROLLED: bool>(term: &mut TensorTerm, assembly: &mut Assembly) {
    let layout = if UNROLLED {
        Layout::new(UNROLLED_FIELDS, Degree::Cubic)
    } else {
        assembly.layout
    };
    assembly.for_each_element(
        layout,
        #[inline(always)]
        |element, residual, tangent| {
            term.write_element::<UNROLLED>(element.h, element.dofs, residual, tangent);
        },
    );
}

/// A model's tensors in the element's shape functions. Every step of a trace asks for them, so they are kept.
fn converted(tensors: &'static [Tensor]) -> Rc<[[f64; 64]]> {
    type Kept = Option<(&'static [Tensor], Rc<[[f64; 64]]>)>;
    thread_local! {
        static LAST: RefCell<Kept> = const { RefCell::new(None) };
    }
    LAST.with_borrow_mut(|last| {
        last.take_if(|(cached, _)| !std::ptr::eq(*cached, tensors));
        let kept =
            last.get_or_insert_with(|| (tensors, tensors.iter().map(in_element_basis).collect()));
        Rc::clone(&kept.1)
    })
}

/// Converts a generated tensor from the Hermite functions to the element's own shape functions. The
/// last index runs fastest. The conversion is done in integers, so that the zeros are exact.
fn in_element_basis(tensor: &Tensor) -> [f64; 64] {
    let mut entries = [0; 64];
    let count = 4 * tensor.rows.len();
    entries[..count].copy_from_slice(tensor.rows.as_flattened());
    for stride in [1, 4, 16].into_iter().take(tensor.orders.len()) {
        for first in (0..count).filter(|entry| entry & (3 * stride) == 0) {
            let old: [i64; 4] = std::array::from_fn(|a| entries[first + a * stride]);
            for (a, mix) in IN_HERMITE.iter().enumerate() {
                entries[first + a * stride] = mix
                    .iter()
                    .zip(old)
                    .map(|(weight, entry)| weight * entry)
                    .sum();
            }
        }
    }
    entries.map(|numerator| numerator as f64 / tensor.denominator as f64)
}

#[inline(always)]
fn cubic_part(coordinates: &mut ElementDofs) -> &mut Four {
    coordinates
        .first_chunk_mut()
        .expect("a cubic's functions come first")
}

#[inline(always)]
fn transposed([a, b, c, d]: &Square) -> Square {
    [
        [a[0], b[0], c[0], d[0]],
        [a[1], b[1], c[1], d[1]],
        [a[2], b[2], c[2], d[2]],
        [a[3], b[3], c[3], d[3]],
    ]
}

#[inline(always)]
fn add_square(sum: &mut Square, weight: f64, square: &Square) {
    for b in 0..4 {
        add_scaled(&mut sum[b], weight, &square[b]);
    }
}

#[inline(always)]
fn add_product(sum: &mut ElementDofs, square: &Square, vector: &ElementDofs) {
    for b in 0..4 {
        add_scaled(cubic_part(sum), vector[b], &square[b]);
    }
}
