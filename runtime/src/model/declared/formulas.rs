//! The kinds of function and list that the other declarations are made of.

use crate::model::tree::Tree;

/// A function of `p`: the parameters, the constants that follow from them, the load factor, and
/// the table of the [`Frame`](crate::model::tree::Frame) if there is one.
pub type Coefficient = fn(&[f64]) -> f64;

/// A function of `p` and of arguments, which start with x and y unless they are probes.
pub type Formula<T = f64> = fn(&[f64], &[f64]) -> T;

/// A formula in x and y for some of the unknowns; the others are zero.
pub type Configuration = &'static [(usize, Formula)];

/// The products of unknowns in a density. Each comes with the change in its degree in y that powers
/// and derivatives of y make. They tell how many Gauss points integrate the density exactly across
/// the width.
pub type Products = &'static [(&'static [usize], i32)];

/// The row and column of each second derivative, on or below the diagonal, that is not zero.
pub type Pairs = &'static [[usize; 2]];

/// Some coefficients, as the terms that decide whether they vanish. They all do so just when these terms do.
pub type Summands = &'static [Summand];

/// A term, with only those of its factors that can be zero all over the strip.
pub struct Summand {
    /// A function of the parameters alone.
    pub factor: Tree,
    /// The functions of x that it is multiplied by.
    pub functions: &'static [Tree],
}

/// Where a file was when it was built, and its digest.
pub type File = (&'static str, &'static str);
