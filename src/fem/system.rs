//! The discrete functional of one case on one mesh: its value, gradient and Hessian.

use multiversion::multiversion;

use super::element::{Four, Local, basis, coordinates, dot};
use super::integrand::Integrand;
use super::tip::TipLoads;
use super::tridiagonal::Tridiagonal;
use super::unroll::with_fields;
use super::{Mesh, Metric, Polynomial, State, integrate};
use crate::Case;
use crate::generated::Load;

/// A positive quadratic form of the minimised fields.
#[derive(Clone, Copy)]
pub(crate) enum Form {
    /// The theory's inertia, with the mass matrix M.
    Inertia,
    /// The squares in the energy. It resists short and long waves alike.
    Stiffness,
}

impl Form {
    /// Half the form, so that its Hessian is the form's matrix.
    fn integrand(self, case: &Case, density: &Polynomial) -> Integrand {
        let (definition, mut half) = (case.definition(), Polynomial::default());
        match self {
            Self::Inertia => half.add(0.5, &definition.inertia, case.values()),
            Self::Stiffness => {
                let is_square = |variables: &[u16]| matches!(*variables, [a, b] if a == b && !definition.fields[usize::from(a / 3)].maximised);
                density
                    .terms()
                    .filter(|(_, variables)| is_square(variables))
                    .for_each(|(coefficient, variables)| half.push(coefficient.abs(), variables));
            }
        }
        Integrand::new(&half, definition.fields.len(), definition.tensors)
    }
}

/// The coefficients of a case, evaluated once.
struct Functional {
    density: Polynomial,
    integrand: Integrand,
    tip: TipLoads,
    /// Each [`Form`], once a solve has needed it.
    forms: [Option<Integrand>; 2],
}

impl Functional {
    fn new(case: &Case, load_factor: f64) -> Self {
        let definition = case.definition();
        let density = density(case, load_factor);
        let integrand = Integrand::new(&density, definition.fields.len(), definition.tensors);
        Self {
            density,
            integrand,
            tip: TipLoads::new(case, load_factor),
            forms: [None, None],
        }
    }
}

fn density(case: &Case, load_factor: f64) -> Polynomial {
    let mut density = Polynomial::default();
    for energy in case.definition().energies {
        density.add(
            if energy.subtracted { -1.0 } else { 1.0 },
            &energy.line,
            case.values(),
        );
    }
    for load in case.definition().loads {
        if let Load::Line(work) = load {
            density.add(-load_factor, work, case.values());
        }
    }
    density
}

/// Holds every buffer that a Newton iteration needs.
pub(crate) struct System {
    case: Case,
    mesh: Mesh,
    functional: Functional,
    matrix: Tridiagonal,
    /// The count of free unknowns that are maximised.
    maximised: usize,
    scratch: Scratch,
    pub metric: Metric,
    pub gradient: Vec<f64>,
}

/// One element's coordinates, gradient and Hessian.
struct Scratch {
    z: Vec<Four>,
    gradient: Vec<Four>,
    block: Vec<f64>,
}

impl System {
    /// `load_factor` multiplies the work of all loads.
    pub(crate) fn new(case: &Case, mesh: Mesh, load_factor: f64) -> Self {
        let fields = case.definition().fields;
        let (n, nodes) = (fields.len(), mesh.elements() + 1);
        let held = [0, 1].map(|end| {
            (0..2 * n)
                .filter(|unknown| fields[unknown / 2].held[end][unknown % 2])
                .collect::<Vec<_>>()
        });
        let held_maximised = held
            .iter()
            .flatten()
            .filter(|&unknown| fields[unknown / 2].maximised)
            .count();
        let functional = Functional::new(case, load_factor);
        let mut matrix = Tridiagonal::new(n, mesh.elements(), held);
        matrix.lengths = mesh.lengths(case.length());
        Self {
            maximised: 2 * nodes * fields.iter().filter(|field| field.maximised).count()
                - held_maximised,
            metric: Metric::new(case, &functional.density, &matrix.lengths),
            scratch: Scratch {
                z: vec![[0.0; 4]; n],
                gradient: vec![[0.0; 4]; n],
                block: vec![0.0; 16 * n * n],
            },
            gradient: vec![0.0; 2 * n * nodes],
            case: case.clone(),
            mesh,
            functional,
            matrix,
        }
    }

    /// Moves to other parameters or another load, on the same mesh.
    pub(crate) fn set(&mut self, case: &Case, load_factor: f64) {
        self.functional = Functional::new(case, load_factor);
        self.matrix.lengths = self.mesh.lengths(case.length());
        self.metric = Metric::new(case, &self.functional.density, &self.matrix.lengths);
        self.case = case.clone();
    }

    pub(crate) fn case(&self) -> &Case {
        &self.case
    }

    pub(crate) fn mesh(&self) -> &Mesh {
        &self.mesh
    }

    pub(crate) fn state(&self, unknowns: Vec<f64>) -> State {
        State {
            mesh: self.mesh.clone(),
            unknowns,
        }
    }

    pub(crate) fn zero(&self) -> Vec<f64> {
        vec![0.0; self.gradient.len()]
    }

    /// The indices of the unknowns that the end conditions hold.
    pub(crate) fn held(&self) -> impl Iterator<Item = usize> {
        let last = self.gradient.len() - 2 * self.scratch.z.len();
        self.matrix.held[0].iter().copied().chain(
            self.matrix.held[1]
                .iter()
                .map(move |unknown| last + unknown),
        )
    }

    pub(crate) fn energy(&self, q: &[f64]) -> f64 {
        let state = self.state(q.to_vec());
        integrate(&self.functional.density, &state, self.case.length())
            - self.functional.tip.work(&state)
    }

    /// The integrand at the node at or before the fraction `xi` of the length.
    pub(crate) fn density(&mut self, q: &[f64], xi: f64) -> f64 {
        let (element, z) = (self.mesh.locate(xi).0, &mut self.scratch.z);
        let h = self.matrix.lengths[element];
        gather(&q[2 * z.len() * element..], h, z);
        let jets: Vec<f64> = z
            .iter()
            .flat_map(|field| {
                [0, 1, 2].map(|order| dot(&basis(order, 0.0), field) / h.powi(order as i32))
            })
            .collect();
        self.functional.density.value(&jets)
    }

    /// The size of the energy that round-off in [`Self::energy`] is relative to.
    pub(crate) fn energy_scale(&self, q: &[f64]) -> f64 {
        self.metric.dot(q, q) + self.functional.density.constant().abs() * self.case.length()
    }

    /// Assembles the gradient and the Hessian at `q`.
    pub(crate) fn linearise(&mut self, q: &[f64]) {
        with_fields!(self.scratch.z.len(), assemble(self, q));
        let last = q.len() - 2 * self.scratch.z.len();
        self.matrix.end.fill(0.0);
        self.functional
            .tip
            .linearise(&q[last..], &mut self.gradient[last..], &mut self.matrix.end);
    }

    /// Adds `weight` times the form's matrix to the Hessian, and that times `q` to the gradient.
    pub(crate) fn add(&mut self, form: Form, weight: f64, q: &[f64]) {
        let mut gradient = std::mem::take(&mut self.gradient);
        self.apply(form, weight, q, &mut gradient, true);
        self.gradient = gradient;
    }

    /// M·`q`.
    pub(crate) fn momentum(&mut self, q: &[f64]) -> Vec<f64> {
        let mut momentum = self.zero();
        self.apply(Form::Inertia, 1.0, q, &mut momentum, false);
        momentum
    }

    /// √(`q`·M·`q`): for a plate, the root of ∫ w² dΩ.
    pub(crate) fn inertial_norm(&mut self, q: &[f64]) -> f64 {
        self.momentum(q)
            .iter()
            .zip(q)
            .map(|(a, b)| a * b)
            .sum::<f64>()
            .sqrt()
    }

    fn apply(
        &mut self,
        form: Form,
        weight: f64,
        q: &[f64],
        gradient: &mut [f64],
        with_hessian: bool,
    ) {
        let Scratch {
            z,
            gradient: forces,
            block,
        } = &mut self.scratch;
        let (n, Functional { density, forms, .. }) = (z.len(), &mut self.functional);
        let integrand =
            forms[form as usize].get_or_insert_with(|| form.integrand(&self.case, density));
        let blocks = self
            .matrix
            .blocks
            .as_mut_slice()
            .chunks_exact_mut(16 * n * n);
        for (element, (sum, &h)) in blocks.zip(&self.matrix.lengths).enumerate() {
            gather(&q[2 * n * element..][..4 * n], h, z);
            integrand.linearise::<0>(
                z,
                &mut Local {
                    n,
                    h,
                    gradient: forces,
                    hessian: block,
                },
            );
            scatter(forces, h, weight, &mut gradient[2 * n * element..][..4 * n]);
            if with_hessian {
                sum.iter_mut()
                    .zip(&*block)
                    .for_each(|(sum, entry)| *sum += weight * entry);
            }
        }
    }

    /// Factors the Hessian, and counts the unstable modes: its negative eigenvalues beyond those
    /// of the maximised unknowns. `None` if it is singular or not finite.
    pub(crate) fn factor(&mut self) -> Option<usize> {
        self.matrix
            .factor()
            .map(|negative| negative.abs_diff(self.maximised))
    }

    /// The count of unstable modes at `q`, given the `last` count, from just before Newton's last step.
    pub(crate) fn verdict(&mut self, q: &[f64], last: usize) -> Option<usize> {
        // With the stress among the unknowns, so small a step hardly changes the Hessian. In
        // displacements it can still change the stress by more than a slender strip's buckling load.
        if self.functional.density.degree() <= 3 {
            return Some(last);
        }
        self.linearise(q);
        self.factor()
    }

    /// Replaces `vector` by the inverse of the factored Hessian times it.
    pub(crate) fn solve(&mut self, vector: &mut [f64]) {
        self.matrix.solve(vector);
    }

    /// Writes Newton's step into `step`, from the factored Hessian.
    pub(crate) fn newton_step(&mut self, step: &mut [f64]) {
        step.iter_mut()
            .zip(&self.gradient)
            .for_each(|(step, force)| *step = -force);
        self.matrix.solve(step);
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn assemble<const FIELDS: usize>(system: &mut System, q: &[f64]) {
    let n = if FIELDS == 0 {
        system.scratch.z.len()
    } else {
        FIELDS
    };
    let (z, forces) = (
        &mut system.scratch.z[..n],
        &mut system.scratch.gradient[..n],
    );
    system.gradient.fill(0.0);
    let blocks = system
        .matrix
        .blocks
        .as_mut_slice()
        .chunks_exact_mut(16 * n * n);
    for (element, (hessian, &h)) in blocks.zip(&system.matrix.lengths).enumerate() {
        gather(&q[2 * n * element..][..4 * n], h, z);
        system.functional.integrand.linearise::<FIELDS>(
            z,
            &mut Local {
                n,
                h,
                gradient: forces,
                hessian,
            },
        );
        scatter(
            forces,
            h,
            1.0,
            &mut system.gradient[2 * n * element..][..4 * n],
        );
    }
}

/// An element's coordinates, from the unknowns of its two nodes.
#[inline(always)]
pub(super) fn gather(nodes: &[f64], h: f64, z: &mut [Four]) {
    let m = 2 * z.len();
    for (field, own) in z.iter_mut().enumerate() {
        *own = coordinates(&nodes[2 * field..], &nodes[m + 2 * field..], h);
    }
}

/// The transpose of [`gather`], which adds an element's forces to its two nodes.
#[inline(always)]
fn scatter(forces: &[Four], h: f64, weight: f64, nodes: &mut [f64]) {
    let m = 2 * forces.len();
    for (field, &[shear, moment, force, couple]) in forces.iter().enumerate() {
        nodes[2 * field] += weight * (force - shear);
        nodes[2 * field + 1] += weight * h * (couple - shear - moment);
        nodes[m + 2 * field] += weight * shear;
        nodes[m + 2 * field + 1] += weight * h * moment;
    }
}
