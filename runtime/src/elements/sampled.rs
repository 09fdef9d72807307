//! Assembly from the theory's kernel, for any modes.
//!
//! The kernel is evaluated at Gauss points along and across the element. Across the width the rule
//! is exact, so this gives the same rod as the exact integral. The Hessian is contracted with the
//! modes across first, and then with the element's functions along, which is far less work than
//! doing both at once.
//!
//! Points come in mirror pairs. Where the strip and all its modes are symmetric, one of each pair
//! suffices. Otherwise each pair is folded into its sum and its difference before the contraction,
//! so that a symmetric state feels exactly no force that would twist it.

use pulp::{Arch, Scalar, Simd, WithSimd};

use super::basis::Coordinates;
use super::block::Block;
use super::channels::{Channel, Column, Pairing, TILE, pairings};
use super::jets::Derivatives;
use super::quadrature::{Jets, RULE, add_coupling, scales};
use super::steady::{Steady, take_steady};
use crate::model::declared::{FieldJet, Kernel};
use crate::model::echelon::Tally;
use crate::model::lanes::{Batches, LANES, Lanes, add_lanes};
use crate::model::rod::Rod;

const ORDERS: usize = FieldJet::PER_FIELD;

pub(super) struct Sampled {
    rod: Rod,
    load: f64,
    kernel: &'static Kernel,
    /// The y and the weight of each point across the width.
    points: Vec<(f64, f64)>,
    /// So many of the first points are the mirror images of the last.
    mirrors: usize,
    channels: Vec<Channel>,
    pairings: Vec<Pairing>,
    /// Taken out of the `pairings` when a Hessian is first wanted.
    steady: Option<Vec<Steady>>,
    /// Point by point, as are the kernel's `outputs`.
    coefficients: Batches,
    inputs: Batches,
    outputs: Batches,
    /// One row of the Hessian at each point across, and then contracted with each mode.
    weighted: Batches,
    contracted: Batches,
    /// Of the state, and of Newton's last step.
    jets: [Batches; 2],
}

impl Sampled {
    pub(super) fn new(rod: &Rod, load: f64) -> Self {
        let (kernel, width) = (&rod.theory().kernel, rod.width());
        let mut rule = rod.rule(kernel.products).to_vec();
        let is_halved = kernel.mirrored && rod.is_symmetric();
        let mirrors = if is_halved { 0 } else { rule.len() / 2 };
        if is_halved {
            rule.retain(|&(t, _)| t >= 0.0);
            rule.iter_mut()
                .filter(|(t, _)| *t > 0.0)
                .for_each(|(_, weight)| *weight *= 2.0);
        }
        let places: Vec<f64> = rule.iter().map(|&(t, _)| t).collect();
        let points: Vec<(f64, f64)> = rule
            .iter()
            .map(|&(t, weight)| (0.5 * width * t, width * weight))
            .collect();
        let channels: Vec<Channel> = kernel
            .inputs
            .iter()
            .map(|jet| {
                Channel::new(
                    jet.dx,
                    rod.table(jet.unknown, jet.dy, &places),
                    &points,
                    mirrors,
                )
            })
            .collect();
        let outputs =
            (kernel.inputs.len() + kernel.pairs.len()).max(rod.theory().energies.len() + 1);
        let mut this = Self {
            rod: rod.clone(),
            load,
            kernel,
            points,
            mirrors,
            steady: None,
            pairings: pairings(kernel, &channels),
            channels,
            coefficients: Batches::new(rule.len() * kernel.coefficients.len()),
            inputs: Batches::new(2 * kernel.inputs.len()),
            outputs: Batches::new(rule.len() * outputs),
            weighted: Batches::new(rule.len()),
            contracted: Batches::new(ORDERS * ORDERS * rod.fields().next_multiple_of(TILE)),
            jets: [(); 2].map(|()| Batches::new(ORDERS * rod.fields())),
        };
        this.set_coefficients(&[0.0; LANES]);
        this
    }

    fn set_coefficients(&mut self, x: &Lanes) {
        let mut slots = self.coefficients.iter_mut();
        for &(y, _) in &self.points {
            for (formula, slot) in self.kernel.coefficients.iter().zip(&mut slots) {
                let at = |x: f64| formula(self.rod.p(), &[x, y, self.load]);
                *slot = if self.kernel.varies_along {
                    x.map(at)
                } else {
                    [at(0.0); LANES]
                };
            }
        }
    }

    /// Runs `code` at every point across the width, on the first `sets` of `self.jets`.
    #[inline(always)]
    fn run<S: Simd>(
        &mut self,
        simd: S,
        code: fn(&[Lanes], &[Lanes], &mut [Lanes]),
        x: &Lanes,
        sets: usize,
    ) {
        if self.kernel.varies_along {
            self.set_coefficients(x);
        }
        let (count, stride) = (
            self.kernel.coefficients.len(),
            self.outputs.len() / self.points.len(),
        );
        for (point, outputs) in self.outputs.chunks_exact_mut(stride).enumerate() {
            let mut inputs = self.inputs.iter_mut();
            for jets in &self.jets[..sets] {
                for (channel, input) in self.channels.iter().zip(&mut inputs) {
                    let mut sum = [0.0; LANES];
                    for (&mode, own) in channel
                        .table
                        .at(point)
                        .iter()
                        .zip(&jets.as_chunks::<ORDERS>().0[channel.table.fields.clone()])
                    {
                        add_lanes(simd, &mut sum, mode, &own[channel.dx]);
                    }
                    *input = sum;
                }
            }
            code(
                &self.coefficients[point * count..][..count],
                &self.inputs,
                outputs,
            );
        }
    }

    /// Runs the kernel's derivatives, with the stresses of the state itself unless `carried`.
    #[inline(always)]
    fn differentiate<S: Simd>(&mut self, simd: S, x: &Lanes, carried: bool) {
        if !carried {
            self.inputs[self.channels.len()..].fill([0.0; LANES]);
        }
        self.run(
            simd,
            self.kernel.derivatives,
            x,
            if carried { 2 } else { 1 },
        );
    }

    /// Adds each energy per length, then the work of the loads, at the places `x`.
    pub(super) fn add_densities(&mut self, x: &Lanes, jets: &[Jets], densities: &mut [Lanes]) {
        self.jets[0].copy_from_slice(jets.as_flattened());
        Arch::new().dispatch(AddDensities {
            sampled: self,
            x,
            densities,
        });
    }

    /// Adds the gradient and Hessian of the density per length with respect to the jets, at one place.
    pub(super) fn add_section(&mut self, x: f64, jets: &[f64], section: &mut Derivatives) {
        for (lanes, &value) in self.jets[0].iter_mut().zip(jets) {
            *lanes = [value; LANES];
        }
        self.differentiate(Scalar, &[x; LANES], false);
        let outputs = self
            .outputs
            .chunks_exact(self.outputs.len() / self.points.len());
        for (point, (outputs, (_, weight))) in outputs.zip(&self.points).enumerate() {
            let slope = |input: usize| {
                let Channel { dx, table, .. } = &self.channels[input];
                table
                    .fields
                    .clone()
                    .zip(table.at(point))
                    .map(|(field, &mode)| (FieldJet { field, order: *dx }.index(), mode))
            };
            for (input, force) in outputs[..self.channels.len()].iter().enumerate() {
                slope(input).for_each(|(jet, mode)| {
                    section.gradient[jet] =
                        section.gradient[jet] + Tally::from(weight * force[0] * mode)
                });
            }
        }
        // One block of modes by modes for each pair of inputs, summed across the width.
        let (stride, mut block) = (self.outputs.len() / self.points.len(), Vec::new());
        for (place, &[row, column]) in self.kernel.pairs.iter().enumerate() {
            let (down, across) = (&self.channels[row], &self.channels[column]);
            let columns = across.table.fields.len();
            block.clear();
            block.resize(down.table.fields.len() * columns, 0.0);
            for (point, (_, weight)) in self.points.iter().enumerate() {
                let entry = weight * self.outputs[point * stride + self.channels.len() + place][0];
                if entry == 0.0 || columns == 0 {
                    continue;
                }
                for (sums, own) in block.chunks_exact_mut(columns).zip(down.table.at(point)) {
                    for (sum, other) in sums.iter_mut().zip(across.table.at(point)) {
                        *sum += entry * own * other;
                    }
                }
            }
            let first = |own: &Channel| FieldJet {
                field: own.table.fields.start,
                order: own.dx,
            };
            section.add_block([first(down), first(across)], columns, &block, row != column);
        }
    }

    /// Adds an element's gradient, and its Hessian if there is a `block` for it. With Newton's last
    /// `step`, the Hessian has the stresses that the step predicted.
    pub(super) fn linearise(
        &mut self,
        element: &Element<'_>,
        gradient: &mut [Coordinates],
        block: Option<&mut Block<'_>>,
    ) {
        if block.is_some() && self.steady.is_none() {
            self.steady = Some(self.find_steady());
        }
        Arch::new().dispatch(Linearise {
            sampled: self,
            element,
            gradient,
            block,
        });
    }

    fn find_steady(&mut self) -> Vec<Steady> {
        /// In any units, one of these shows a term that depends on the state.
        const SIZES: Lanes = [0.0, 1e-12, 1e-6, 1e-2, 1.0, 1e3, 1e8, 1e16];
        if self.kernel.varies_along {
            return Vec::new();
        }
        for (jet, lanes) in (1..).zip(self.jets[0].iter_mut()) {
            *lanes = SIZES.map(|size| size * f64::from(jet).sin());
        }
        self.differentiate(Scalar, &[0.0; LANES], false);
        take_steady(
            &mut self.pairings,
            &self.channels,
            &self.outputs,
            self.points.len(),
        )
    }

    #[inline(always)]
    fn add_gradient<S: Simd>(&mut self, simd: S, h: f64, gradient: &mut [Coordinates]) {
        // The jets of the step have served, so they make room for the forces.
        let forces = self.jets[1].as_chunks_mut::<ORDERS>().0;
        forces.fill(Jets::default());
        let (points, stride) = (self.points.len(), self.outputs.len() / self.points.len());
        for (input, channel) in self.channels.iter().enumerate() {
            for ((weighted, outputs), &(_, weight)) in self
                .weighted
                .iter_mut()
                .zip(self.outputs.chunks_exact(stride))
                .zip(&self.points)
            {
                *weighted = [0.0; LANES];
                add_lanes(simd, weighted, weight, &outputs[input]);
            }
            fold(simd, &mut self.weighted, self.mirrors);
            for (mode, own) in forces[channel.table.fields.clone()].iter_mut().enumerate() {
                let mut sum = own[channel.dx];
                for (weighted, modes) in self
                    .weighted
                    .iter()
                    .zip(&channel.tiles[mode / TILE * points..])
                {
                    add_lanes(simd, &mut sum, modes[mode % TILE], weighted);
                }
                own[channel.dx] = sum;
            }
        }
        RULE.add_forces(simd, forces, h, gradient);
    }

    #[inline(always)]
    fn add_hessian<S: Simd, const PAIRS: usize>(&mut self, simd: S, block: &mut Block<'_>) {
        for steady in self.steady.iter().flatten() {
            steady.add_to::<S, PAIRS>(simd, block);
        }
        let (rule, scales, points) = (&*RULE, scales(block.h), self.points.len());
        let (outputs, weighted) = (&*self.outputs, &mut *self.weighted);
        let stride = outputs.len() / points;
        // By tile, then by the two orders in x.
        let contracted = self
            .contracted
            .as_chunks_mut::<TILE>()
            .0
            .as_chunks_mut::<{ ORDERS * ORDERS }>()
            .0;
        for Pairing {
            unknowns,
            fields: [rows, columns],
            columns: entries,
            orders,
        } in &self.pairings
        {
            let is_diagonal = unknowns[0] == unknowns[1];
            for (mode, row) in rows.clone().enumerate() {
                let count = if is_diagonal { mode + 1 } else { columns.len() };
                let contracted = &mut contracted[..count.div_ceil(TILE)];
                // Across the width: with this row's mode, and then with each column's.
                for Column {
                    input,
                    orders: [down, across],
                    is_first,
                    rows,
                } in entries
                {
                    let scale = block.h * scales[*down] * scales[*across];
                    for (place, &(row_input, output)) in rows.iter().enumerate() {
                        let modes = &self.channels[row_input].weighted[mode * points..][..points];
                        for ((sum, own), outputs) in weighted
                            .iter_mut()
                            .zip(modes)
                            .zip(outputs.chunks_exact(stride))
                        {
                            let mut next = if place == 0 { [0.0; LANES] } else { *sum };
                            add_lanes(simd, &mut next, scale * own, &outputs[output]);
                            *sum = next;
                        }
                    }
                    fold(simd, weighted, self.mirrors);
                    for (tile, modes) in contracted
                        .iter_mut()
                        .zip(self.channels[*input].tiles.chunks_exact(points))
                    {
                        let own = &mut tile[ORDERS * down + across];
                        let mut sums = if *is_first {
                            [[0.0; LANES]; TILE]
                        } else {
                            *own
                        };
                        for (weighted, modes) in weighted.iter().zip(modes) {
                            for next in 0..TILE {
                                add_lanes(simd, &mut sums[next], modes[next], weighted);
                            }
                        }
                        *own = sums;
                    }
                }
                // Along the element.
                for (other, column) in columns.clone().enumerate().take(count) {
                    let tile = &contracted[other / TILE];
                    let terms = orders.iter().map(|&[down, across]| {
                        ([down, across], &tile[ORDERS * down + across][other % TILE])
                    });
                    let coupling = rule.couple::<S, PAIRS>(simd, terms);
                    add_coupling::<PAIRS>(
                        block,
                        [row, column],
                        &coupling,
                        !is_diagonal || row != column,
                    );
                }
            }
        }
    }
}

/// The state on one element.
pub(super) struct Element<'a> {
    /// The x of its Gauss points.
    pub x: Lanes,
    pub h: f64,
    pub z: &'a [Coordinates],
    /// The coordinates of Newton's last step.
    pub step: Option<&'a [Coordinates]>,
}

/// The arguments of [`Sampled::linearise`], to be run with the processor's own vectors.
struct Linearise<'a, 'b> {
    sampled: &'a mut Sampled,
    element: &'a Element<'a>,
    gradient: &'a mut [Coordinates],
    block: Option<&'a mut Block<'b>>,
}

impl WithSimd for Linearise<'_, '_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self {
            sampled,
            element,
            gradient,
            block,
        } = self;
        RULE.sample(
            simd,
            element.z,
            element.h,
            sampled.jets[0].as_chunks_mut().0,
        );
        let step = element
            .step
            .filter(|_| sampled.kernel.carries_stresses && block.is_some());
        if let Some(step) = step {
            RULE.sample(simd, step, element.h, sampled.jets[1].as_chunks_mut().0);
        }
        sampled.differentiate(simd, &element.x, step.is_some());
        sampled.add_gradient(simd, element.h, gradient);
        match block {
            Some(block) if block.layout.is_cubic() => sampled.add_hessian::<S, 2>(simd, block),
            Some(block) => sampled.add_hessian::<S, 3>(simd, block),
            None => {}
        }
    }
}

/// The same for [`Sampled::add_densities`].
struct AddDensities<'a> {
    sampled: &'a mut Sampled,
    x: &'a Lanes,
    densities: &'a mut [Lanes],
}

impl WithSimd for AddDensities<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self {
            sampled,
            x,
            densities,
        } = self;
        sampled.run(simd, sampled.kernel.densities, x, 1);
        let outputs = sampled
            .outputs
            .chunks_exact(sampled.outputs.len() / sampled.points.len());
        for (outputs, &(_, weight)) in outputs.zip(&sampled.points) {
            for (density, output) in densities.iter_mut().zip(outputs) {
                add_lanes(simd, density, weight, output);
            }
        }
    }
}

/// Replaces each mirror pair by its sum, and by the first less the second.
#[inline(always)]
fn fold<S: Simd>(simd: S, values: &mut [Lanes], mirrors: usize) {
    for first in 0..mirrors {
        let second = values.len() - 1 - first;
        let (mut sum, mut difference) = (values[first], values[first]);
        add_lanes(simd, &mut sum, 1.0, &values[second]);
        add_lanes(simd, &mut difference, -1.0, &values[second]);
        (values[first], values[second]) = (sum, difference);
    }
}
