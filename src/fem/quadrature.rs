//! Gauss rules that are exact for the generated densities: for energies, and for the terms whose
//! element tensors would be too large to keep.

use std::sync::LazyLock;

use multiversion::multiversion;

use super::element::{Four, Local, add_scaled, basis, transposed};
use super::polynomial::Polynomial;
use super::state::State;

/// Points are taken this many at a time, which suits vector instructions.
const LANES: usize = 8;
type Lanes = [f64; LANES];

/// Points and weights on [0, 1], exact up to degree 2·`count` − 1.
pub(crate) fn gauss_legendre(count: usize) -> Vec<(f64, f64)> {
    let n = count as f64;
    let point = |index: usize| {
        let mut root = -(std::f64::consts::PI * (index as f64 + 0.75) / (n + 0.5)).cos();
        let mut slope = 1.0;
        // Newton's method is at round-off after four steps from this guess.
        for _ in 0..6 {
            let (below, value) = (0..count).map(|k| k as f64).fold((0.0, 1.0), |(a, b), k| {
                (b, ((2.0 * k + 1.0) * root * b - k * a) / (k + 1.0))
            });
            slope = n * (root * value - below) / (root * root - 1.0);
            root -= value / slope;
        }
        (
            0.5 * (1.0 + root),
            1.0 / ((1.0 - root * root) * slope * slope),
        )
    };
    (0..count).map(point).collect()
}

/// [`LANES`] points of a rule.
struct Points {
    weights: Lanes,
    /// By order of derivative, then by point.
    basis: [[Four; LANES]; 3],
    /// The same by order, then by function.
    functions: [[Lanes; 4]; 3],
}

/// The rule for products of `degree` cubics.
fn rule(degree: usize) -> &'static [Points] {
    static RULES: LazyLock<[Vec<Points>; 2]> = LazyLock::new(|| {
        let group = |points: &[(f64, f64); LANES]| Points {
            weights: points.map(|(_, weight)| weight),
            basis: [0, 1, 2].map(|order| points.map(|(xi, _)| basis(order, xi))),
            functions: [0, 1, 2]
                .map(|order| [0, 1, 2, 3].map(|a| points.map(|(xi, _)| basis(order, xi)[a]))),
        };
        [1, 2].map(|groups| {
            gauss_legendre(groups * LANES)
                .as_chunks()
                .0
                .iter()
                .map(group)
                .collect()
        })
    });
    &RULES[3 * degree / (2 * LANES)]
}

impl Points {
    /// Every field's value, slope and second derivative.
    #[inline(always)]
    fn sample(&self, z: &[Four], h: f64, jets: &mut [Lanes]) {
        let scales = [1.0, 1.0 / h, 1.0 / (h * h)];
        for (field, own) in z.iter().zip(jets.as_chunks_mut::<3>().0) {
            for order in 0..3 {
                let mut sum = [0.0; LANES];
                for (function, coordinate) in self.functions[order].iter().zip(field) {
                    add_scaled(&mut sum, scales[order] * coordinate, function);
                }
                own[order] = sum;
            }
        }
    }
}

#[inline(always)]
fn times(a: &Lanes, b: &Lanes) -> Lanes {
    let mut product = *a;
    for lane in 0..LANES {
        product[lane] *= b[lane];
    }
    product
}

/// ∫ density dx along the rod.
#[multiversion(targets("x86_64+avx2"))]
pub(crate) fn integrate(density: &Polynomial, state: &State, length: f64) -> f64 {
    let n = state.fields();
    let (mut z, mut jets, mut total) = (vec![[0.0; 4]; n], vec![[0.0; LANES]; 3 * n], [0.0; LANES]);
    let rule = rule(density.degree());
    for element in 0..state.mesh.elements() {
        let h = state.element(element, length, &mut z);
        for points in rule {
            points.sample(&z, h, &mut jets);
            let mut sum = [0.0; LANES];
            for (coefficient, variables) in density.terms() {
                let mut product = points.weights;
                for &variable in variables {
                    product = times(&product, &jets[usize::from(variable)]);
                }
                add_scaled(&mut sum, coefficient, &product);
            }
            add_scaled(&mut total, h, &sum);
        }
    }
    total.iter().sum()
}

/// The second derivative of the density with respect to two jets: for each degree of the terms it
/// came from, a sum of coefficients times products.
struct Entry {
    jets: [usize; 2],
    parts: Vec<Vec<(f64, u32)>>,
}

/// The terms of degree three and above, differentiated twice.
pub(super) struct Sampled {
    rule: &'static [Points],
    /// Product i + 1 is an earlier product times a jet; product 0 is one.
    recipes: Vec<(usize, usize)>,
    entries: Vec<Entry>,
    jets: Vec<Lanes>,
    products: Vec<Lanes>,
    forces: Vec<Lanes>,
}

impl Sampled {
    pub(super) fn new(density: &Polynomial, n: usize) -> Self {
        let (count, degree) = (3 * n, density.degree());
        let mut parts: Vec<Vec<Vec<(f64, u32)>>> = vec![Vec::new(); count * count];
        // For each product and jet, the index of their product; zero until it is needed.
        let (mut recipes, mut longer) = (Vec::new(), vec![0; count]);
        for (coefficient, variables) in density.terms().filter(|(_, variables)| variables.len() > 2)
        {
            for (first, second) in (0..variables.len())
                .flat_map(|second| (0..second).map(move |first| (first, second)))
            {
                let mut product = 0;
                for (_, &jet) in variables
                    .iter()
                    .enumerate()
                    .filter(|&(place, _)| place != first && place != second)
                {
                    let slot = product * count + usize::from(jet);
                    if longer[slot] == 0 {
                        recipes.push((product, usize::from(jet)));
                        longer[slot] = recipes.len();
                        longer.resize(longer.len() + count, 0);
                    }
                    product = longer[slot];
                }
                let entry = &mut parts
                    [usize::from(variables[first]) * count + usize::from(variables[second])];
                entry.resize(degree - 2, Vec::new());
                entry[variables.len() - 3].push((coefficient, product as u32));
            }
        }
        let used = parts
            .into_iter()
            .enumerate()
            .filter(|(_, parts)| !parts.is_empty());
        Self {
            rule: rule(degree),
            entries: used
                .map(|(pair, parts)| Entry {
                    jets: [pair / count, pair % count],
                    parts,
                })
                .collect(),
            jets: vec![[0.0; LANES]; count],
            products: vec![[1.0; LANES]; recipes.len() + 1],
            forces: vec![[0.0; LANES]; count],
            recipes,
        }
    }

    pub(super) fn add(&mut self, z: &[Four], local: &mut Local<'_>) {
        for points in self.rule {
            add_points(self, points, z, local);
        }
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn add_points(sampled: &mut Sampled, points: &Points, z: &[Four], local: &mut Local) {
    let Sampled {
        recipes,
        entries,
        jets,
        products,
        forces,
        ..
    } = sampled;
    let h = local.h;
    let scales = [1.0, 1.0 / h, 1.0 / (h * h)];
    points.sample(z, h, jets);
    for (index, &(shorter, jet)) in recipes.iter().enumerate() {
        products[index + 1] = times(&products[shorter], &jets[jet]);
    }
    forces.fill([0.0; LANES]);

    for &Entry {
        jets: [a, b],
        ref parts,
    } in entries.iter()
    {
        let (mut tangent, mut secant) = ([0.0; LANES], [0.0; LANES]);
        for (above_three, part) in parts.iter().enumerate() {
            let mut sum = [0.0; LANES];
            for &(coefficient, product) in part {
                add_scaled(&mut sum, coefficient, &products[product as usize]);
            }
            add_scaled(&mut tangent, 1.0, &sum);
            // Euler's theorem: the gradient of a term is its Hessian times the state, over degree − 1.
            add_scaled(&mut secant, 1.0 / (above_three + 2) as f64, &sum);
        }
        add_scaled(&mut forces[a], 1.0, &times(&secant, &jets[b]));
        add_scaled(&mut forces[b], 1.0, &times(&secant, &jets[a]));

        let mut block = [[0.0; 4]; 4];
        for (lane, weighted) in times(&tangent, &points.weights).into_iter().enumerate() {
            let weight = weighted * h * scales[a % 3] * scales[b % 3];
            for (column, factor) in block.iter_mut().zip(points.basis[b % 3][lane]) {
                add_scaled(column, weight * factor, &points.basis[a % 3][lane]);
            }
        }
        local.put::<true>(a / 3, b / 3, &block);
        local.put::<true>(b / 3, a / 3, &transposed(&block));
    }
    for (jet, force) in forces.iter().enumerate() {
        for (weighted, functions) in times(force, &points.weights)
            .into_iter()
            .zip(&points.basis[jet % 3])
        {
            add_scaled(
                &mut local.gradient[jet / 3],
                weighted * h * scales[jet % 3],
                functions,
            );
        }
    }
}
