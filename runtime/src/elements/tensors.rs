//! Assembly from a small model's exact coefficients, times the generated cubic element tensors.

use super::basis::Coordinates;
use super::block::Block;
use super::jets::Derivatives;
use super::quadrature::Jets;

use super::unroll::{UNROLLED_FIELDS, for_each_below};
use crate::model::declared::{FieldJet, Tensor, Term, Terms};
use crate::model::lanes::{LANES, Lanes, add_scaled, times};
use crate::model::rod::Rod;

/// One for each count of derivatives in a tensor, rounded up to a power of two to spare a bounds check.
const SCALES: usize = 8;
/// The start of [`Tensors::pairs`], as constants.
const FIRST_PAIRS: [(usize, usize); 6] = [(0, 0), (1, 0), (1, 1), (2, 0), (2, 1), (2, 2)];
/// Each cubic function of [`super::basis`], in the Hermite functions N₁ to N₄.
const IN_HERMITE: [[i64; 4]; 4] = [[0, 0, 1, 0], [0, 0, 0, 1], [1, 0, 1, 0], [0, 1, 1, 1]];

/// One entry for each cubic function.
type Four = [f64; 4];
/// The columns of a 4 × 4 matrix.
type Square = [Four; 4];
/// Products of jets, with their coefficients as numbers.
type Polynomial = Vec<(f64, &'static [FieldJet])>;

/// What one field's equations get from another field. Terms with the same count of derivatives
/// scale alike with the element's length, and are merged.
#[derive(Clone, Default)]
struct Coupling {
    /// K, H and G: derivatives, and the block.
    quadratic: Vec<(usize, Square)>,
    /// C: derivatives and a third field, and a block for each of that field's coordinates.
    cubic: Vec<((usize, usize), [Square; 4])>,
}

pub(super) struct Tensors {
    /// Each energy and then the work of the loads, with its sign in the functional.
    densities: Vec<(f64, Polynomial)>,
    /// L and M, by field.
    linear: Vec<Vec<(usize, Four)>>,
    /// The fields of each block on or below the diagonal, as row and column.
    pairs: Vec<(usize, usize)>,
    couplings: Vec<Coupling>,
    /// Room for what multiplies the state in the gradient, and for the Hessian, of each pair.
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

impl Tensors {
    pub(super) fn new(rod: &Rod, terms: &Terms, load: f64) -> Self {
        let evaluated = |terms: &[Term], factor: f64| -> Polynomial {
            let all = terms
                .iter()
                .map(|(jets, coefficient)| (factor * coefficient(rod.p()), *jets));
            all.filter(|(coefficient, _)| *coefficient != 0.0).collect()
        };
        let signs = rod
            .theory()
            .energies
            .iter()
            .map(|energy| if energy.subtracted { -1.0 } else { 1.0 });
        let mut densities: Vec<_> = signs
            .zip(terms.energies.iter().map(|terms| evaluated(terms, 1.0)))
            .collect();
        densities.push((-1.0, evaluated(terms.work, load)));

        let pairs: Vec<_> = (0..rod.fields())
            .flat_map(|row| (0..=row).map(move |column| (row, column)))
            .collect();
        let mut this = Self {
            densities: Vec::new(),
            linear: vec![Vec::new(); rod.fields()],
            couplings: vec![Coupling::default(); pairs.len()],
            squares: vec![Default::default(); pairs.len()],
            pairs,
        };
        let tensors = rod.definition.tensors;
        let mut converted = vec![None; tensors.len()];
        for (sign, polynomial) in &densities {
            for &(coefficient, jets) in polynomial.iter().filter(|(_, jets)| !jets.is_empty()) {
                // A tensor's indices go by order of derivative.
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
                let tensor =
                    converted[which].get_or_insert_with(|| in_element_basis(&tensors[which]));
                this.add(sign * coefficient, &jets, tensor);
            }
        }
        Self { densities, ..this }
    }

    /// Adds one term's share of the Hessian: its tensor, once for each order of its factors.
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
        let stride = |factor: usize| 4_usize.pow((jets.len() - 1 - factor) as u32);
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

    /// Adds each energy per length, then the work of the loads.
    #[inline(always)]
    pub(super) fn add_densities(&self, jets: &[Jets], densities: &mut [Lanes]) {
        for ((_, polynomial), sum) in self.densities.iter().zip(densities) {
            for &(coefficient, factors) in polynomial {
                let product = factors.iter().fold([1.0; LANES], |product, jet| {
                    times(&product, &jets[jet.field][jet.order])
                });
                add_scaled(sum, coefficient, &product);
            }
        }
    }

    /// Adds the Hessian of the density per length with respect to the jets.
    pub(super) fn add_section(&self, jets: &[f64], section: &mut Derivatives) {
        let unit = |jet: FieldJet| std::iter::once((jet.index(), 1.0));
        for (sign, polynomial) in &self.densities {
            for &(coefficient, factors) in polynomial {
                let mut add = |a: FieldJet, b: FieldJet, rest: f64| {
                    section.add_product(sign * coefficient * rest, unit(a), unit(b), true)
                };
                match *factors {
                    [a, b] => add(a, b, 1.0),
                    [a, b, c] => [[a, b, c], [b, c, a], [c, a, b]]
                        .into_iter()
                        .for_each(|[a, b, c]| add(a, b, jets[c.index()])),
                    _ => {}
                }
            }
        }
    }

    /// Overwrites an element's gradient and Hessian with those at the coordinates `z`.
    #[inline(always)]
    pub(super) fn linearise<const UNROLLED: bool>(
        &mut self,
        z: &[Coordinates],
        gradient: &mut [Coordinates],
        block: &mut Block<'_>,
    ) {
        let n = if UNROLLED { UNROLLED_FIELDS } else { z.len() };
        let inverse = 1.0 / block.h;
        let mut scales = [block.h; SCALES];
        for derivatives in 1..SCALES {
            scales[derivatives] = scales[derivatives - 1] * inverse;
        }

        for (gradient, terms) in gradient.iter_mut().zip(&self.linear) {
            *gradient = Coordinates::default();
            for (derivatives, vector) in terms {
                add_scaled(cubic_part(gradient), scales[derivatives % SCALES], vector);
            }
        }
        let count = n * (n + 1) / 2;
        let (pairs, squares) = (&self.pairs[..count], &mut self.squares[..count]);
        // Two passes, since the compiler keeps the sums in whole vectors only if it stores them whole.
        for (coupling, [secant, tangent]) in self.couplings.iter().zip(squares.iter_mut()) {
            let (mut square, mut half) = ([[0.0; 4]; 4], [[0.0; 4]; 4]);
            for ((derivatives, third), terms) in &coupling.cubic {
                let scale = 0.5 * scales[derivatives % SCALES];
                for (term, coordinate) in terms.iter().zip(&z[*third]) {
                    add_square(&mut half, scale * coordinate, term);
                }
            }
            for (derivatives, term) in &coupling.quadratic {
                add_square(&mut square, scales[derivatives % SCALES], term);
            }
            // A cubic's gradient is half its Hessian times the state.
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
                add_product(&mut gradient[row], secant, &z[column]);
                block.put::<false, 2>(row, column, |a, b| tangent[b][a]);
                if row != column {
                    add_product(&mut gradient[column], &transposed(secant), &z[row]);
                    block.put::<false, 2>(column, row, |a, b| tangent[a][b]);
                }
            },
        );
    }
}

/// A generated tensor in the element's own functions, its last index running fastest. The change
/// is made in integers, so that the zeros are exact.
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
fn cubic_part(coordinates: &mut Coordinates) -> &mut Four {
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
fn add_product(sum: &mut Coordinates, square: &Square, vector: &Coordinates) {
    for b in 0..4 {
        add_scaled(cubic_part(sum), vector[b], &square[b]);
    }
}
