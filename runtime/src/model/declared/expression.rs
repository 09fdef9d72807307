//! A theory's functions of the unknowns at one point: its kernel, and its other expressions.

use super::formulas::{Coefficient, Formula, Pairs, Products, Summands};
use crate::math::lanes::Lanes;
use crate::model::coefficients::Coefficients;

/// A derivative of one of the theory's unknowns.
#[derive(Clone, Copy)]
pub struct Jet {
    pub unknown: usize,
    pub dx: usize,
    pub dy: usize,
}

impl Jet {
    pub const fn new(unknown: usize, dx: usize, dy: usize) -> Self {
        Self { unknown, dx, dy }
    }
}

/// The value (order 0), slope or second derivative of one of a rod's fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct FieldJet {
    pub field: usize,
    pub order: usize,
}

impl FieldJet {
    /// The jets that each field has in a list of them all.
    pub(crate) const PER_FIELD: usize = 3;

    /// The jet at a place in that list.
    pub(crate) fn at(index: usize) -> Self {
        Self {
            field: index / Self::PER_FIELD,
            order: index % Self::PER_FIELD,
        }
    }

    pub(crate) fn index(self) -> usize {
        Self::PER_FIELD * self.field + self.order
    }
}

/// The functional's density per area, less any part that takes a mean across the width.
#[derive(Clone, Copy)]
pub struct Kernel {
    pub inputs: &'static [Jet],
    /// For each input, the coefficients of the terms that it is in. If they vanish, it does nothing.
    pub weights: &'static [Summands],
    pub coefficients: Coefficients,
    /// Those of them that depend on x.
    pub variation: Summands,
    /// Whether `derivatives` takes Newton's last correction after the inputs, and uses the stresses
    /// that it predicted. That is so for a theory in displacements.
    pub carries_stresses: bool,
    pub products: Products,
    pub pairs: Pairs,
    /// For each of the pairs, whether its second derivative is the same in every state.
    pub is_constant: &'static [bool],
    /// The number of elastic stresses. `derivatives` takes as many numbers after two sets of inputs, and subtracts
    /// them from those stresses.
    pub stresses: usize,
    /// Each energy, the work of the loads, and then the elastic stresses.
    pub densities: fn(&[Lanes], &[Lanes], &mut [Lanes]),
    /// The gradient, then the Hessian at `pairs`.
    pub derivatives: fn(&[Lanes], &[Lanes], &mut [Lanes]),
}

/// Writes the gradient with respect to the inputs, then the Hessian at the pairs.
pub type Derivatives = (Pairs, fn(&[f64], &[f64], &mut [f64]));

/// A function of x, y and the inputs, at one point.
#[derive(Clone, Copy)]
pub struct Expression {
    pub inputs: &'static [Input],
    /// Its degree in the unknowns.
    pub degree: usize,
    pub varies_along: bool,
    /// Whether it has a function of the unknowns that varies across the width. No Gauss rule is exact for that.
    pub has_functions_across: bool,
    /// The code finds their values after the inputs.
    pub coefficients: Coefficients,
    pub value: Formula,
    /// Present if it is linear, or if it enters the functional other than through the kernel.
    pub derivatives: Option<Derivatives>,
}

impl Expression {
    /// The arguments of its code at one point, with all its inputs at one value.
    pub(crate) fn arguments(&self, p: &[f64], [x, y]: [f64; 2], inputs: f64) -> Vec<f64> {
        let first = 2 + self.inputs.len();
        let mut arguments = vec![inputs; first + self.coefficients.count];
        arguments[..2].copy_from_slice(&[x, y]);
        self.coefficients.on_section(p, x)(y, &mut arguments[first..]);
        arguments
    }

    /// Whether it depends on one point alone. The kernel holds the densities that do.
    pub(crate) fn is_local(&self) -> bool {
        self.inputs
            .iter()
            .all(|input| matches!(input, Input::Jet(_)))
    }
}

pub enum Input {
    Jet(Jet),
    Mean(&'static Expression, Products),
    /// The value at one y.
    At(&'static Expression, Coefficient),
    /// The integral from the root of one of [`Theory::running`](super::Theory::running).
    Running(usize),
}

/// A function of x and of some jets of the model's own fields.
pub struct OfJets {
    pub inputs: &'static [FieldJet],
    pub value: Formula,
    pub derivatives: Derivatives,
}
