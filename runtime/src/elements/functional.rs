//! The functional's integrand along the rod, by whichever route suits the rod.

use std::sync::Arc;

use multiversion::multiversion;
use pulp::Scalar;

use super::basis::{Coordinates, Degree, gather, scatter};
use super::block::{Block, Layout};
use super::cover::Cover;
use super::jets::Derivatives;
use super::mesh::Mesh;
use super::other_work::OtherWork;
use super::quadrature::{Jets, RULE, add_square};
use super::sampled::{Element, Sampled};
use super::section::Line;
use super::tensors::Tensors;
use super::unroll::UNROLLED_FIELDS;
use crate::model::declared::{FieldJet, Work};
use crate::model::lanes::{LANES, Lanes, add_scaled, times, total};
use crate::model::parameters::Values;
use crate::model::rod::Rod;

enum Route {
    Tensors(Box<Tensors>, Option<OtherWork>),
    Sampled(Box<Sampled>),
    /// Section by section, through the functional of a nonlinear rod's cover.
    Covered(Box<(Cover, Functional)>),
}

/// A density that takes a mean across the width, which the kernel leaves out.
struct Nonlocal {
    /// Its place among the densities.
    index: usize,
    mean: Line,
    /// What the mean is multiplied by to be that density, and then to enter the functional.
    factor: f64,
    sign: f64,
    values: Arc<Values>,
}

impl Nonlocal {
    fn factor_at(&self, x: f64) -> f64 {
        self.factor * self.values.taper(x)
    }
}

pub(crate) struct Functional {
    length: f64,
    /// How each energy, and then the work of the loads, enters the functional.
    signs: Vec<f64>,
    route: Route,
    nonlocal: Vec<Nonlocal>,
    /// Room for one element's state, last step, jets and gradient.
    z: Vec<Coordinates>,
    step: Vec<Coordinates>,
    jets: Vec<Jets>,
    forces: Vec<Coordinates>,
}

/// What an assembly reads and writes.
pub(super) struct Assembly<'a> {
    pub mesh: &'a Mesh,
    pub q: &'a [f64],
    /// Newton's last step, from which the Hessian takes its stresses.
    pub last_step: Option<&'a [f64]>,
    pub gradient: &'a mut [f64],
    /// Every element's block, unless the gradient is all that is wanted.
    pub blocks: Option<&'a mut [f64]>,
}

impl Functional {
    /// `load` multiplies the work of all loads.
    pub(crate) fn new(rod: &Rod, load: f64, degree: Degree) -> Self {
        let (theory, fields) = (rod.theory(), rod.fields());
        let mut signs: Vec<f64> = theory
            .energies
            .iter()
            .map(|energy| if energy.subtracted { -1.0 } else { 1.0 })
            .collect();
        signs.push(-1.0);
        let mut nonlocal = Vec::new();
        let route = if let Some(terms) = rod.terms().filter(|_| degree == Degree::Cubic) {
            Route::Tensors(
                Box::new(Tensors::new(rod, terms, load)),
                OtherWork::new(rod, terms, load),
            )
        } else if let Some(cover) = Cover::of(rod) {
            let functional = Self::new(&cover.rod, load, degree);
            Route::Covered(Box::new((cover, functional)))
        } else {
            let energies = theory
                .energies
                .iter()
                .enumerate()
                .map(|(index, energy)| (index, &energy.density, 1.0));
            let work = theory.loads.iter().filter_map(|own| {
                if let Work::Area(work) = &own.work {
                    Some((theory.energies.len(), work, load))
                } else {
                    None
                }
            });
            for (index, density, factor) in energies
                .chain(work)
                .filter(|(_, density, _)| !density.is_local())
            {
                let mean = Line::mean(rod, density, theory.kernel.products);
                nonlocal.push(Nonlocal {
                    index,
                    mean,
                    factor: factor * rod.width(),
                    sign: signs[index],
                    values: Arc::clone(&rod.values),
                });
            }
            Route::Sampled(Box::new(Sampled::new(rod, load)))
        };
        let coordinates = || vec![Coordinates::default(); fields];
        Self {
            length: rod.length(),
            signs,
            route,
            nonlocal,
            z: coordinates(),
            step: coordinates(),
            jets: vec![Jets::default(); fields],
            forces: coordinates(),
        }
    }

    pub(super) fn signs(&self) -> &[f64] {
        &self.signs
    }

    /// The functional, from each energy and the work of the loads.
    pub(crate) fn combine(&self, parts: &[f64]) -> f64 {
        self.signs
            .iter()
            .zip(parts)
            .map(|(sign, part)| sign * part)
            .sum()
    }

    /// Each energy, then the work of the loads on the area.
    pub(crate) fn integrals(&mut self, mesh: &Mesh, q: &[f64]) -> Vec<f64> {
        integrals(self, mesh, q)
    }

    /// Each energy per length, then the work of the loads, at one place.
    pub(crate) fn densities(&mut self, x: f64, jets: &[f64]) -> Vec<f64> {
        self.jets
            .as_flattened_mut()
            .iter_mut()
            .zip(jets)
            .for_each(|(lanes, &value)| *lanes = [value; LANES]);
        let mut densities = vec![[0.0; LANES]; self.signs.len()];
        self.add_densities(&[x; LANES], &mut densities);
        densities.iter().map(|lanes| lanes[0]).collect()
    }

    #[inline(always)]
    fn add_densities(&mut self, x: &Lanes, densities: &mut [Lanes]) {
        match &mut self.route {
            Route::Tensors(tensors, other) => {
                tensors.add_densities(&self.jets, densities);
                if let Some((other, work)) = other.as_mut().zip(densities.last_mut()) {
                    other.add_density(x, &self.jets, work);
                }
            }
            Route::Sampled(sampled) => sampled.add_densities(x, &self.jets, densities),
            Route::Covered(own) => {
                let (cover, functional) = &mut **own;
                for lane in 0..LANES {
                    let own = functional
                        .densities(x[lane], &cover.jets(x[lane], &one_lane(&self.jets, lane)));
                    densities
                        .iter_mut()
                        .zip(own)
                        .for_each(|(sum, own)| sum[lane] += own);
                }
            }
        }
        for own in &self.nonlocal {
            for lane in 0..LANES {
                densities[own.index][lane] +=
                    own.factor_at(x[lane]) * own.mean.value(x[lane], &one_lane(&self.jets, lane));
            }
        }
    }

    /// The Hessian of the density per length with respect to the jets, at one place.
    pub(crate) fn section(&mut self, x: f64, jets: &[f64]) -> Derivatives {
        let mut section = Derivatives::second(jets.len());
        match &mut self.route {
            Route::Tensors(tensors, other) => {
                tensors.add_section(jets, &mut section);
                if let Some(other) = other {
                    other.add_section(x, jets, &mut section);
                }
            }
            Route::Sampled(sampled) => sampled.add_section(x, jets, &mut section),
            Route::Covered(own) => {
                let (cover, functional) = &mut **own;
                cover.pull_back(
                    x,
                    jets,
                    &functional.section(x, &cover.jets(x, jets)),
                    &mut section,
                );
            }
        }
        for own in &self.nonlocal {
            own.mean
                .add_derivatives(x, jets, own.sign * own.factor_at(x), &mut section);
        }
        section
    }

    /// Overwrites the gradient, and the blocks.
    pub(super) fn assemble(&mut self, assembly: Assembly<'_>) {
        assembly.gradient.fill(0.0);
        match &mut self.route {
            Route::Tensors(tensors, other) if self.z.len() == UNROLLED_FIELDS => {
                from_tensors::<true>(
                    tensors,
                    other,
                    self.length,
                    &mut self.z,
                    &mut self.forces,
                    assembly,
                )
            }
            Route::Tensors(tensors, other) => from_tensors::<false>(
                tensors,
                other,
                self.length,
                &mut self.z,
                &mut self.forces,
                assembly,
            ),
            Route::Sampled(_) | Route::Covered(_) => self.assemble_sampled(assembly),
        }
    }

    fn assemble_sampled(
        &mut self,
        Assembly {
            mesh,
            q,
            last_step,
            gradient,
            mut blocks,
        }: Assembly<'_>,
    ) {
        let layout = Layout::new(self.z.len(), mesh.degree());
        for index in 0..mesh.elements() {
            let (slots, h) = (
                mesh.slots_of(index, layout.slot),
                self.length * mesh.size(index),
            );
            gather(&q[slots.clone()], h, &mut self.z);
            if let Some(step) = last_step {
                gather(&step[slots.clone()], h, &mut self.step);
            }
            let element = Element {
                x: gauss_places(mesh, index, self.length),
                h,
                z: &self.z,
                step: last_step.map(|_| &self.step[..]),
            };
            let mut block = blocks.as_mut().map(|blocks| {
                let entries = &mut blocks[index * layout.entries()..][..layout.entries()];
                layout.clear(entries);
                Block { layout, h, entries }
            });
            self.forces.fill(Coordinates::default());
            if let Route::Sampled(sampled) = &mut self.route {
                sampled.linearise(&element, &mut self.forces, block.as_mut());
            }
            if let Route::Covered(own) = &mut self.route {
                let (cover, functional) = &mut **own;
                add_sections(
                    &element,
                    &mut self.forces,
                    block.as_mut(),
                    |x, jets, sum| {
                        cover.pull_back(x, jets, &functional.section(x, &cover.jets(x, jets)), sum)
                    },
                );
            } else if !self.nonlocal.is_empty() {
                add_sections(
                    &element,
                    &mut self.forces,
                    block.as_mut(),
                    |x, jets, sum| {
                        self.nonlocal.iter().for_each(|own| {
                            own.mean
                                .add_derivatives(x, jets, own.sign * own.factor_at(x), sum)
                        });
                    },
                );
            }
            scatter(&self.forces, h, &mut gradient[slots]);
        }
    }
}

/// The x of an element's Gauss points.
pub(super) fn gauss_places(mesh: &Mesh, element: usize, length: f64) -> Lanes {
    RULE.places
        .map(|xi| length * (mesh.nodes()[element] + xi * mesh.size(element)))
}

fn one_lane(jets: &[Jets], lane: usize) -> Vec<f64> {
    jets.as_flattened()
        .iter()
        .map(|lanes| lanes[lane])
        .collect()
}

/// Adds an element's share of a density whose derivatives `add_section` gives, place by place.
fn add_sections(
    element: &Element<'_>,
    gradient: &mut [Coordinates],
    block: Option<&mut Block<'_>>,
    mut add_section: impl FnMut(f64, &[f64], &mut Derivatives),
) {
    let mut jets = vec![Jets::default(); element.z.len()];
    RULE.sample(Scalar, element.z, element.h, &mut jets);
    let count = jets.as_flattened().len();
    let sections: [Derivatives; LANES] = std::array::from_fn(|lane| {
        let mut section = Derivatives::second(count);
        add_section(element.x[lane], &one_lane(&jets, lane), &mut section);
        section
    });
    for (jet, force) in jets.as_flattened_mut().iter_mut().enumerate() {
        *force = sections
            .each_ref()
            .map(|section| section.gradient[jet].value());
    }
    RULE.add_forces(Scalar, &jets, element.h, gradient);
    let Some(block) = block else { return };
    for pair in
        (0..count).flat_map(|row| (0..=row).map(move |column| [row, column].map(FieldJet::at)))
    {
        let stiffness = sections
            .each_ref()
            .map(|section| section.hessian(pair[0], pair[1]));
        if stiffness != [0.0; LANES] {
            add_square(block, pair, 1.0, &RULE.square(pair, &stiffness));
        }
    }
}

#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn integrals(functional: &mut Functional, mesh: &Mesh, q: &[f64]) -> Vec<f64> {
    let mut sums = vec![[0.0; LANES]; functional.signs.len()];
    let mut densities = sums.clone();
    for element in 0..mesh.elements() {
        let h = functional.length * mesh.size(element);
        gather(
            &q[mesh.slots_of(element, 2 * functional.z.len())],
            h,
            &mut functional.z,
        );
        RULE.sample(Scalar, &functional.z, h, &mut functional.jets);
        densities.fill([0.0; LANES]);
        functional.add_densities(
            &gauss_places(mesh, element, functional.length),
            &mut densities,
        );
        for (sum, density) in sums.iter_mut().zip(&densities) {
            add_scaled(sum, h, density);
        }
    }
    sums.iter()
        .map(|sum| total(&times(sum, &RULE.weights)))
        .collect()
}

#[multiversion(targets("x86_64+avx2"))]
fn from_tensors<const UNROLLED: bool>(
    tensors: &mut Tensors,
    other: &mut Option<OtherWork>,
    length: f64,
    z: &mut [Coordinates],
    forces: &mut [Coordinates],
    assembly: Assembly,
) {
    let Assembly {
        mesh,
        q,
        gradient,
        blocks,
        ..
    } = assembly;
    let n = if UNROLLED { UNROLLED_FIELDS } else { z.len() };
    let (z, forces, layout) = (&mut z[..n], &mut forces[..n], Layout::new(n, Degree::Cubic));
    // The Hessian comes with the gradient, so without a place for it every element uses one block.
    let mut spare = vec![
        0.0;
        if blocks.is_some() {
            0
        } else {
            layout.entries()
        }
    ];
    let (blocks, spacing) = blocks.map_or((&mut spare[..], 0), |blocks| (blocks, layout.entries()));
    for element in 0..mesh.elements() {
        let (h, first) = (length * mesh.size(element), element * layout.slot);
        gather(&q[first..][..layout.size], h, z);
        let entries = &mut blocks[element * spacing..][..layout.entries()];
        let mut block = Block { layout, h, entries };
        tensors.linearise::<UNROLLED>(z, forces, &mut block);
        if let Some(other) = other {
            other.linearise(&gauss_places(mesh, element, length), z, forces, &mut block);
        }
        scatter(forces, h, &mut gradient[first..][..layout.size]);
    }
}
