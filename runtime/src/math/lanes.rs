//! SIMD arithmetic on eight points at once. Each point is one *lane* of a vector.

use std::ops::{Deref, DerefMut};

use multiversion::multiversion;
use pulp::Simd;

/// The number of lanes. It is both the number of an element's Gauss points, and that of the numbers
/// in an AVX-512 register.
pub const LANES: usize = 8;
/// One number for each lane.
pub type Lanes = [f64; LANES];

/// A list of vectors, each of which fills one cache line. A vector that straddles two takes twice
/// as long to load.
#[derive(Default)]
pub(crate) struct AlignedLanes {
    numbers: Vec<f64>,
    start: usize,
    count: usize,
}

impl AlignedLanes {
    /// All zero.
    pub(crate) fn new(count: usize) -> Self {
        let mut lanes = Self::default();
        lanes.reset(count);
        lanes
    }

    /// Makes it so many vectors of zeros, in the memory that it has if that is enough.
    pub(crate) fn reset(&mut self, count: usize) {
        let length = LANES * (count + 1);
        if length > self.numbers.capacity() {
            // Growing would hold the old memory and the new at once.
            self.numbers = Vec::new();
        }
        self.numbers.clear();
        self.numbers.resize(length, 0.0);
        self.start = self
            .numbers
            .as_ptr()
            .align_offset(size_of::<Lanes>())
            .min(LANES);
        self.count = count;
    }
}

impl Deref for AlignedLanes {
    type Target = [Lanes];
    #[inline(always)]
    fn deref(&self) -> &[Lanes] {
        self.numbers[self.start..][..LANES * self.count]
            .as_chunks()
            .0
    }
}

impl DerefMut for AlignedLanes {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [Lanes] {
        self.numbers[self.start..][..LANES * self.count]
            .as_chunks_mut()
            .0
    }
}

/// Generated straight-line code.
pub trait Arithmetic {
    /// Works out `out` from the coefficients `c` and the inputs `z`.
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]);
}

/// Runs `A`, compiled for the processor at hand.
#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
pub fn vectorised<A: Arithmetic>(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
    A::run(c, z, out);
}

/// `sum += weight · term`, for the compiler to vectorise as it sees fit.
#[inline(always)]
pub(crate) fn add_scaled<const N: usize>(sum: &mut [f64; N], weight: f64, term: &[f64; N]) {
    let (mut result, term) = (*sum, *term);
    for lane in 0..N {
        result[lane] += weight * term[lane];
    }
    *sum = result;
}

/// The same in whole vectors, fused where the processor can. In nested loops the compiler would
/// often choose to vectorise across the wrong one, at a third of the speed.
#[inline(always)]
pub(crate) fn add_lanes<S: Simd>(simd: S, sum: &mut Lanes, weight: f64, term: &Lanes) {
    add_first_lanes(simd, LANES, sum, weight, term);
}

/// The same in as many of the processor's vectors as hold `count` lanes.
#[inline(always)]
pub(crate) fn add_first_lanes<S: Simd>(
    simd: S,
    count: usize,
    sum: &mut Lanes,
    weight: f64,
    term: &Lanes,
) {
    let weight = simd.splat_f64s(weight);
    let pairs = S::as_mut_simd_f64s(sum)
        .0
        .iter_mut()
        .zip(S::as_simd_f64s(term).0);
    for (sum, term) in pairs.take(count.div_ceil(S::F64_LANES)) {
        *sum = simd.mul_add_e_f64s(weight, *term, *sum);
    }
}

/// `sum += a · b`, lane by lane, in whole vectors.
#[inline(always)]
pub(crate) fn add_product<S: Simd>(simd: S, sum: &mut Lanes, a: &Lanes, b: &Lanes) {
    let factors = S::as_simd_f64s(a).0.iter().zip(S::as_simd_f64s(b).0);
    for (sum, (a, b)) in S::as_mut_simd_f64s(sum).0.iter_mut().zip(factors) {
        *sum = simd.mul_add_e_f64s(*a, *b, *sum);
    }
}

#[inline(always)]
pub(crate) fn times(a: &Lanes, b: &Lanes) -> Lanes {
    let mut product = *a;
    for lane in 0..LANES {
        product[lane] *= b[lane];
    }
    product
}

/// The sum of the lanes.
#[inline(always)]
pub(crate) fn total(a: &Lanes) -> f64 {
    ((a[0] + a[4]) + (a[2] + a[6])) + ((a[1] + a[5]) + (a[3] + a[7]))
}
