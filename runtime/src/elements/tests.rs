//! Checks that share nothing with the derivation or with the factorisation.

mod kernels;
mod surface;

use nalgebra::{DMatrix, DVector};

use self::surface::energies_in_2d;
use super::basis::Degree;
use super::forms::Form;
use super::mesh::Mesh;
use super::problem::Problem;
use super::state::State;
use super::supports::Supports;
use super::system::System;
use crate::analyses::case::Case;
use crate::model;
use crate::model::rod::Modes;
use crate::numerics::eigen::{lowest_mode, nearest_zero};

fn random_case(name: &str) -> Case {
    let values = [
        ("nu", 0.35),
        ("k0", 0.8),
        ("eps", 0.7),
        ("h", 0.06),
        ("ell", 2.1),
        ("E", 3.0),
        ("alpha", 1.7),
        ("beta", 0.8),
        ("force", 2e-4),
        ("moment", -3e-4),
        ("pressure", 1e-4),
        ("axial", 4e-4),
        ("A16", 0.01),
        ("D26", 2e-6),
        ("B11", 1e-4),
        ("B26", 2e-5),
        ("dT", 2.0),
        ("NT1", 1e-4),
        ("MT6", 1e-6),
    ];
    let model = model(name).unwrap();
    model
        .case(
            &values
                .into_iter()
                .filter(|(name, _)| model.settings().index(name).is_ok())
                .collect::<Vec<_>>(),
        )
        .unwrap()
}

fn system_and_state(name: &str, degree: Degree, size: f64) -> (System, Vec<f64>) {
    let mut random = fastrand::Rng::with_seed(1);
    let mesh = Mesh::from_nodes(vec![0.0, 0.2, 0.55, 1.0], degree).unwrap();
    let system = System::new(&Problem::whole(&random_case(name).rod), mesh);
    // The solver's modes have a mean square of one, so the high ones are far steeper than Pₙ.
    let q = system
        .zero()
        .iter()
        .map(|_| 0.3 * size * (2.0 * random.f64() - 1.0))
        .collect();
    (system, q)
}

const DEGREES: [Degree; 2] = [Degree::Cubic, Degree::Quintic];

const MODELS: [&str; 5] = ["paper", "shell", "laminate", "welded", "naghdi"];

#[test]
fn generated_energies_match_plain_quadrature_of_the_theory() {
    for name in MODELS {
        let (mut system, q) = system_and_state(name, Degree::Cubic, 0.3);
        let (case, state) = (random_case(name), system.state(q));
        let expected = energies_in_2d(&case, &state.mixed(&case.rod.ansatz.to_given()));
        for (found, expected) in system.energies(&state).into_iter().zip(expected) {
            assert!(
                (found / expected - 1.0).abs() < 1e-10,
                "{name}: {found} against {expected}"
            );
        }
    }
}

#[test]
fn the_element_tensors_and_the_kernel_give_the_same_newton_step() {
    for name in ["paper", "twist", "foundation"] {
        let (mut exact, q) = system_and_state(name, Degree::Cubic, 0.1);
        let rod = exact.rod().clone();
        let same_basis = Modes::Given(std::sync::Arc::clone(&rod.ansatz));
        let mut sampled = System::new(
            &Problem::whole(&rod.with_modes(same_basis).unwrap()),
            exact.mesh().clone(),
        );
        assert!(exact.rod().terms().is_some() && sampled.rod().terms().is_none());
        let [first, second] = [&mut exact, &mut sampled].map(|system| {
            system.linearise(&q, None);
            let (unstable, mut step) = (system.factor().unwrap(), system.zero());
            system.newton_step(&q, &mut step);
            (unstable, step, system.energy(&q))
        });
        assert_eq!(first.0, second.0);
        assert!(
            exact.metric.distance(&first.1, &second.1) < 1e-11 * exact.metric.norm(&first.1),
            "{name}"
        );
        assert!((first.2 / second.2 - 1.0).abs() < 1e-13, "{name}");
    }
}

/// Richardson's central difference along one unknown, which is exact for quartics.
fn difference(
    q: &[f64],
    unknown: usize,
    mut function: impl FnMut(&[f64]) -> DVector<f64>,
) -> DVector<f64> {
    const STEP: f64 = 1e-3;
    let mut at = |steps: f64| {
        let mut moved = q.to_vec();
        moved[unknown] += steps * STEP;
        function(&moved)
    };
    ((at(1.0) - at(-1.0)) * 8.0 - (at(2.0) - at(-2.0))) / (12.0 * STEP)
}

#[test]
fn the_gradient_matches_differences_of_the_energy() {
    for (name, degree) in MODELS
        .into_iter()
        .flat_map(|name| DEGREES.map(|degree| (name, degree)))
    {
        let (mut system, q) = system_and_state(name, degree, 0.1);
        system.linearise(&q, None);
        let scale = DVector::from_column_slice(&system.gradient).amax();
        for unknown in 0..q.len() {
            let expected =
                difference(&q, unknown, |q| DVector::from_element(1, system.energy(q)))[0];
            assert!(
                (system.gradient[unknown] - expected).abs() < 1e-10 * scale,
                "{name}, unknown {unknown}"
            );
        }
    }
}

/// The shipped models hold single unknowns.
fn held(system: &System) -> Vec<usize> {
    let (mesh, mut held) = (system.mesh(), Vec::new());
    for support in Supports::new(system.problem()).all {
        let first = mesh
            .node_slot(mesh.node_at(support.place), 2 * system.rod().fields())
            .start;
        assert!(
            support
                .constraints
                .iter()
                .all(|constraint| constraint.others.is_empty())
        );
        held.extend(
            support
                .constraints
                .iter()
                .map(|constraint| first + constraint.unknown),
        );
    }
    held
}

/// The Hessian in the free unknowns, from differences of the gradient, and those unknowns.
fn dense_hessian(system: &mut System, q: &[f64]) -> (DMatrix<f64>, Vec<usize>) {
    let free: Vec<usize> = (0..q.len())
        .filter(|unknown| !held(system).contains(unknown))
        .collect();
    let mut gradient = |q: &[f64]| {
        system.find_gradient(q);
        DVector::from_column_slice(&system.gradient).select_rows(&free)
    };
    (
        DMatrix::from_columns(
            &free
                .iter()
                .map(|&unknown| difference(q, unknown, &mut gradient))
                .collect::<Vec<_>>(),
        ),
        free,
    )
}

#[test]
fn the_banded_solve_and_inertia_match_dense_algebra_on_a_hessian_from_differences() {
    let mut saw_instability = false;
    let states = [
        (Degree::Cubic, 1e-4),
        (Degree::Cubic, 0.05),
        (Degree::Quintic, 0.05),
    ];
    for (name, (degree, size)) in MODELS
        .into_iter()
        .chain(["twist"])
        .flat_map(|name| states.map(|state| (name, state)))
    {
        let (mut system, q) = system_and_state(name, degree, size);
        let (hessian, free) = dense_hessian(&mut system, &q);
        // Scaling to a unit diagonal keeps the inertia, and lets the dense solvers see every field.
        let scale =
            DMatrix::from_diagonal(&hessian.diagonal().map(|entry| entry.abs().sqrt().recip()));
        let scaled = &scale * &hessian * &scale;
        assert!(
            (&scaled - scaled.transpose()).amax() < 1e-8,
            "{name}: not symmetric"
        );

        let rod = system.rod();
        let maximised = free
            .iter()
            .filter(|&unknown| rod.is_maximised(unknown / 2 % rod.fields()))
            .count();
        let unstable = scaled
            .symmetric_eigenvalues()
            .iter()
            .filter(|&&value| value < 0.0)
            .count()
            - maximised;
        saw_instability |= unstable > 0;
        system.linearise(&q, None);
        assert_eq!(system.factor(), Ok(unstable), "{name}");

        let mut banded = q.clone();
        system.solve(&mut banded);
        assert!(held(&system).into_iter().all(|held| banded[held] == 0.0));
        let dense = &scale
            * scaled
                .lu()
                .solve(&(&scale * DVector::from_column_slice(&q).select_rows(&free)))
                .unwrap();
        let error = (DVector::from_vec(banded).select_rows(&free) - &dense).amax() / dense.amax();
        assert!(error < 1e-6, "{name}: {error}");
    }
    assert!(saw_instability);
}

#[test]
fn the_lowest_eigenvalue_matches_dense_algebra() {
    for size in [1e-6, 0.05] {
        let (mut system, q) = system_and_state("twist", Degree::Cubic, 3.0 * size);
        let (hessian, free) = dense_hessian(&mut system, &q);
        let mut momentum = |unknown: usize| {
            let unit: Vec<f64> = (0..q.len())
                .map(|other| f64::from(other == unknown))
                .collect();
            DVector::from_vec(system.multiply(Form::Inertia, &unit)).select_rows(&free)
        };
        let mass = DMatrix::from_columns(
            &free
                .iter()
                .map(|&unknown| momentum(unknown))
                .collect::<Vec<_>>(),
        );
        let (moving, stress): (Vec<usize>, Vec<usize>) =
            (0..free.len()).partition(|&index| mass[(index, index)] > 0.0);
        let block = |matrix: &DMatrix<f64>, rows: &[usize], columns: &[usize]| {
            matrix.select_rows(rows).select_columns(columns)
        };
        let coupling = block(&hessian, &stress, &moving);
        let reduced = block(&hessian, &moving, &moving)
            - coupling.transpose()
                * block(&hessian, &stress, &stress).try_inverse().unwrap()
                * coupling;
        let root = block(&mass, &moving, &moving)
            .cholesky()
            .unwrap()
            .l()
            .try_inverse()
            .unwrap();
        let expected = (&root * reduced * root.transpose())
            .symmetric_eigenvalues()
            .min();

        let found = lowest_mode(&mut system, &q).unwrap().value;
        assert!(
            (found / expected - 1.0).abs() < 1e-6,
            "{found} against {expected}"
        );
        assert_eq!(found < 0.0, size > 1e-3);
    }
}

#[test]
fn the_carried_stresses_are_those_that_the_step_predicts() {
    // Turning a strip by a linear step stretches it, though the step predicts no stress.
    let case = model("welded")
        .unwrap()
        .case(&[("k0", 0.0), ("nu", 0.0)])
        .unwrap();
    let mut system = System::new(
        &Problem::whole(&case.rod),
        Mesh::uniform(4, Degree::Quintic),
    );
    let bend = |xi: f64, node: &mut Vec<f64>| {
        let is_deflection = |field: usize| case.rod.ansatz.basis[field].0[2] == [1.0];
        node.extend((0..14).flat_map(|field| {
            if is_deflection(field) {
                [0.2 * xi * xi, 0.02 * xi]
            } else {
                [0.0; 2]
            }
        }));
    };
    let step = State::interpolate(system.mesh(), case.length(), bend);
    let mut softest = |q: &[f64], last_step: Option<&[f64]>| {
        system.linearise(q, last_step);
        system.factor().unwrap();
        nearest_zero(&mut system).value
    };
    let at_rest = softest(&vec![0.0; step.len()], None);
    assert!((softest(&step, Some(&step)) / at_rest - 1.0).abs() < 0.01);
    assert!(softest(&step, None) > 5.0 * at_rest);
}
