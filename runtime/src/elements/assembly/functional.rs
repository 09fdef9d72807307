//! The functional of a rod: its energies, each with its sign, less the work of its loads.

use super::bonds::Bonds;
use super::kernel::KernelTerm;
use super::nonlinear_ansatz::NonlinearAnsatz;
use super::nonpolynomial_loads::NonpolynomialLoads;
use super::point_loads::PointLoads;
use super::polynomial::PolynomialTerm;
use super::quadrature::Jets;
use super::tensors::TensorTerm;
use super::term::{Assembly, EnergyTerm};
use super::width_means::WidthMeans;
use crate::elements::linear_algebra::block::Layout;
use crate::elements::linear_algebra::matrix::BlockTridiagonal;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::shape_functions::{Degree, ElementDofs};
use crate::elements::mesh::state::State;
use crate::elements::problem::Problem;
use crate::elements::section::derivatives::Derivatives;
use crate::elements::section::legendre_expansion::LegendreExpansion;
use crate::math::lanes::LANES;
use crate::math::vectors::dot;
use crate::model::rod::Rod;

/// Adds to an assembly what is not part of the functional, such as the inertia in a time step.
pub(crate) type FurtherTerms<'a> = &'a mut dyn FnMut(&mut Assembly<'_>);

pub(crate) struct Functional {
    /// Those of the sheet, then any bonds between its panels, and then the loads at the stations.
    terms: Vec<Box<dyn EnergyTerm>>,
    /// How many of them are of the sheet, and how many have a density.
    of_sheet: usize,
    distributed: usize,
    /// The sign of each part: of each energy, and then of the work of the loads.
    signs: Vec<f64>,
    length: f64,
    layout: Layout,
    has_nonlinear_point_loads: bool,
    workspace: [Vec<ElementDofs>; 3],
}

/// The terms that have a density along the rod.
fn distributed_terms(rod: &Rod, load: f64, degree: Degree) -> Vec<Box<dyn EnergyTerm>> {
    let mut terms: Vec<Box<dyn EnergyTerm>> = Vec::new();
    if let Some(exact) = rod.terms() {
        // The element tensors are integrals of cubics, so they do not serve quintic elements.
        terms.push(match degree {
            Degree::Cubic => Box::new(TensorTerm::new(rod, exact, load)),
            Degree::Quintic => Box::new(PolynomialTerm::new(rod, exact, load)),
        });
        if let Some(loads) = NonpolynomialLoads::new(rod, exact, load) {
            terms.push(Box::new(loads));
        }
    } else if let Some(expansion) = LegendreExpansion::of(rod) {
        terms.push(Box::new(NonlinearAnsatz {
            terms: distributed_terms(&expansion.rod, load, degree),
            expansion,
        }));
    } else {
        for kernel in KernelTerm::of_panels(rod, load) {
            terms.push(Box::new(kernel));
        }
        if let Some(means) = WidthMeans::new(rod, load) {
            terms.push(Box::new(means));
        }
    }
    terms
}

impl Functional {
    /// `load` is the load factor, which multiplies the work of all loads.
    pub(crate) fn new(rod: &Rod, load: f64, degree: Degree) -> Self {
        Self::of(
            &Problem {
                load,
                ..Problem::whole(rod)
            },
            degree,
        )
    }

    /// With the elements and the rule across the width that a `mesh` has.
    pub(crate) fn on_mesh(problem: &Problem, mesh: &Mesh) -> Self {
        let mut problem = problem.clone();
        problem.rod.width_level = Some(mesh.width_level());
        Self::of(&problem, mesh.degree())
    }

    fn of(problem: &Problem, degree: Degree) -> Self {
        let rod = &problem.rod;
        let mut terms = distributed_terms(rod, problem.load, degree);
        let of_sheet = terms.len();
        if let Some(bonds) = Bonds::new(rod) {
            terms.push(Box::new(bonds));
        }
        let mut this = Self {
            of_sheet,
            distributed: terms.len(),
            terms,
            signs: rod.theory().signs(),
            length: rod.length(),
            layout: Layout::new(rod.fields(), degree),
            has_nonlinear_point_loads: false,
            workspace: [(); 3].map(|()| vec![ElementDofs::default(); rod.fields()]),
        };
        this.set_point_loads(problem);
        this
    }

    /// Changes to a `problem` that differs only at the stations.
    pub(crate) fn set_point_loads(&mut self, problem: &Problem) {
        let point_loads = PointLoads::new(problem);
        self.has_nonlinear_point_loads =
            point_loads.iter().any(|point_load| !point_load.is_linear());
        self.terms.truncate(self.distributed);
        for point_load in point_loads {
            self.terms.push(Box::new(point_load));
        }
    }

    /// Whether a load at a node adds to the tangent stiffness, as a moment on a large angle does.
    pub(crate) fn has_nonlinear_point_loads(&self) -> bool {
        self.has_nonlinear_point_loads
    }

    /// The value of the functional, from its `parts`.
    pub(crate) fn combine(&self, parts: &[f64]) -> f64 {
        dot(&self.signs, parts)
    }

    /// Each energy, and then the work of the loads.
    pub(crate) fn energies(&mut self, state: &State) -> Vec<f64> {
        self.parts_from(0, state)
    }

    /// The same parts, with only what the loads at the stations add.
    pub(crate) fn work_at_stations(&mut self, state: &State) -> Vec<f64> {
        self.parts_from(self.distributed, state)
    }

    fn parts_from(&mut self, first_term: usize, state: &State) -> Vec<f64> {
        let mut parts = vec![0.0; self.signs.len()];
        for term in &mut self.terms[first_term..] {
            term.add_energies(state, self.length, &mut parts);
        }
        parts
    }

    /// The same parts per length, at one place.
    pub(crate) fn densities(&mut self, x: f64, jets: &[f64]) -> Vec<f64> {
        let fields = jets.as_chunks().0.iter();
        let jets: Vec<Jets> = fields
            .map(|of_field| of_field.map(|jet| [jet; LANES]))
            .collect();
        let mut densities = vec![[0.0; LANES]; self.signs.len()];
        for term in &mut self.terms {
            term.add_densities(&[x; LANES], &jets, &mut densities);
        }
        densities.iter().map(|lanes| lanes[0]).collect()
    }

    /// The derivatives of the density per length with respect to the jets, at one place.
    pub(crate) fn section(&mut self, x: f64, jets: &[f64]) -> Derivatives {
        self.section_of(self.terms.len(), x, jets)
    }

    /// The same without the bonds, whose great stiffness only stands for a constraint.
    pub(crate) fn section_of_sheet(&mut self, x: f64, jets: &[f64]) -> Derivatives {
        self.section_of(self.of_sheet, x, jets)
    }

    fn section_of(&mut self, terms: usize, x: f64, jets: &[f64]) -> Derivatives {
        let mut section = Derivatives::second(jets.len());
        for term in &mut self.terms[..terms] {
            term.add_section(x, jets, &mut section);
        }
        section
    }

    /// Overwrites the `residual` at `u` with what the loads at the stations add to it.
    pub(crate) fn assemble_at_stations(&mut self, mesh: &Mesh, u: &[f64], residual: &mut [f64]) {
        self.assemble_from(
            self.distributed,
            mesh,
            (u, None),
            residual,
            None,
            &mut |_| {},
        );
    }

    /// Overwrites the `residual` at `u`, and the `tangent` stiffness if that is wanted. It ends with the `further` terms.
    pub(crate) fn assemble(
        &mut self,
        mesh: &Mesh,
        u: &[f64],
        last_correction: Option<&[f64]>,
        residual: &mut [f64],
        tangent: Option<&mut BlockTridiagonal>,
        further: FurtherTerms<'_>,
    ) {
        self.assemble_from(0, mesh, (u, last_correction), residual, tangent, further);
    }

    fn assemble_from(
        &mut self,
        first_term: usize,
        mesh: &Mesh,
        (u, last_correction): (&[f64], Option<&[f64]>),
        residual: &mut [f64],
        mut tangent: Option<&mut BlockTridiagonal>,
        further: FurtherTerms<'_>,
    ) {
        residual.fill(0.0);
        for station in tangent.iter_mut().flat_map(|matrix| &mut matrix.stations) {
            station.stiffness.clear();
        }
        let mut assembly = Assembly {
            mesh,
            length: self.length,
            layout: self.layout,
            u,
            last_correction,
            residual,
            tangent,
            is_first_term: true,
            workspace: &mut self.workspace,
        };
        for term in &mut self.terms[first_term..] {
            term.assemble(&mut assembly);
            assembly.is_first_term = false;
        }
        further(&mut assembly);
    }
}
