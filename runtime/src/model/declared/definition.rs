//! What a model adds to its theory: the ansatz, and the exact rod that it gives.

use super::expression::{FieldJet, OfJets};
use super::formulas::{Coefficient, File, Formula};
use super::theory::Theory;
use crate::math::approximation::across_width;
use crate::model::tree::{Evaluate, Tree};

pub struct Definition {
    pub name: &'static str,
    /// Of the model's files and the deriver's version.
    pub hash: &'static str,
    /// The text of the model's file.
    pub source: &'static str,
    /// The model's file, and then those of its theory that are not built in.
    pub files: &'static [File],
    /// What the build warned of.
    pub warnings: &'static [&'static str],
    pub description: &'static str,
    pub theory_name: &'static str,
    pub theory: &'static Theory,
    /// Each field's name and mode.
    pub fields: &'static [(&'static str, Series<Formula>)],
    /// A basis that depends only on what the modes span, unless that depends on the parameters.
    pub span: Option<&'static [Series<f64>]>,
    /// The whole ansatz, if it is nonlinear or its shapes change along x; `fields` then has only its
    /// linear part. Each Legendre coefficient comes with its first two derivatives in x.
    pub amplitudes: Series<[OfJets; 3]>,
    pub wording: Wording,
    /// Whether the modes can take the stress-free shape.
    pub represents_rest: bool,
    /// The exact functional of a model that is small enough to run from its element tensors.
    pub terms: Option<Terms>,
    pub tensors: &'static [Tensor],
    /// The inextensible rod, or why there is none.
    pub cone: Result<Cone, &'static str>,
    /// The means in the audit that are found by quadrature: each one's function of y/width.
    pub means: &'static [Tree],
    /// JSON, compressed with zlib.
    pub audit: &'static [u8],
}

/// A mode: an unknown, a function of y, and its coefficient, for each of its terms.
pub type Series<T> = &'static [(usize, Basis, T)];

/// A function of y that modes are made of.
#[derive(Clone, Copy)]
pub enum Basis {
    /// Pₙ(2y/width), with this n.
    Legendre(usize),
    /// One that is no polynomial. The y of its tree stands for y/width.
    Other(&'static Tree),
    /// It stands for a term that is a function of the fields and y together, which is sampled across the width.
    Sampled,
}

impl Basis {
    /// Its Legendre series, to round-off.
    pub(crate) fn series(self, p: &[f64]) -> Vec<f64> {
        match self {
            Self::Legendre(degree) => (0..=degree)
                .map(|other| f64::from(other == degree))
                .collect(),
            Self::Sampled => Vec::new(),
            Self::Other(tree) => across_width(|s| tree.value(p, 0.0, s)).series,
        }
    }
}

/// How the model's file states its modes.
pub enum Wording {
    /// Each unknown's entry in `[ansatz]`, and the names of the shapes and definitions.
    Listed {
        ansatz: &'static [&'static str],
        names: &'static [&'static str],
    },
    /// Its `order` and `odd`.
    Order(usize, bool),
}

/// A product of jets, and its coefficient.
pub type Term = (&'static [FieldJet], Coefficient);

/// Densities per length.
pub struct Terms {
    pub energies: &'static [&'static [Term]],
    /// The work of the loads that act on the area.
    pub work: &'static [Term],
    /// The work of those among them that contain functions or vary along x.
    pub other_work: Option<OfJets>,
}

/// An integral of basis functions over the unit element; the last index runs along a row.
pub struct Tensor {
    pub orders: &'static [usize],
    pub denominator: i64,
    pub rows: &'static [[i64; 4]],
}

/// See [`crate::Inextensible`] for the energy and constraint that these are the coefficients of.
pub struct Cone {
    pub stiffness: Coefficient,
    pub poisson: Coefficient,
    pub transverse: Coefficient,
    pub twist: Coefficient,
    pub gamma: Coefficient,
    pub rest: Coefficient,
    /// H times the root of `transverse`.
    pub hessian: Coefficient,
}
