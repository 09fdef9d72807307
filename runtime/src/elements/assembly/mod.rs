//! Assembly of the energy, the residual and the tangent stiffness.
//!
//! The [`functional`] is a sum of terms, each of which implements [`term::EnergyTerm`]:
//!
//! | term | what it covers |
//! |---|---|
//! | [`tensors`] | all the energies of a small model on cubic elements, from its exact element tensors |
//! | [`polynomial`] | the same on quintic elements, from its exact coefficients at Gauss points |
//! | [`nonpolynomial_loads`] | the loads of such a model that no tensor can express |
//! | [`kernel`] | the energies of any other linear ansatz, from the theory's kernel at Gauss points |
//! | [`width_means`] | the energies that the kernel leaves out, because they take a mean across the width |
//! | [`nonlinear_ansatz`] | all the energies of an ansatz that is nonlinear in its fields |
//! | [`point_loads`] | forces and moments at the nodes |
//!
//! In a stage of a time step, [`inertia`] and [`viscosity`] are added to it.

mod bond_angle;
mod bonds;
mod constant_stiffness;
pub(crate) mod functional;
pub(crate) mod inertia;
mod kernel;
mod kernel_tables;
mod nonlinear_ansatz;
mod nonpolynomial_loads;
pub(crate) mod point_loads;
mod polynomial;
pub(crate) mod quadrature;
mod reduced_density;
mod tensors;
pub(crate) mod term;
pub(crate) mod viscosity;
mod width_means;
