//! Bounds on the algebra, far above real use, so that a slip of the keyboard cannot hang a build.

/// The most entries in one section, which also bounds a chain of definitions.
pub(crate) const MAX_ENTRIES: usize = 256;
/// The most fields that a model file lists.
pub(crate) const MAX_FIELDS: usize = 64;
/// The greatest size of an exponent.
pub(crate) const MAX_EXPONENT: i64 = 100;
/// The highest power of any one symbol, in any expression.
pub(crate) const MAX_DEGREE: usize = 200;
/// The highest degree in y of a mode that a model file lists.
pub(crate) const MAX_MODE_DEGREE: usize = 40;
/// The highest degree of an energy in the unknowns.
pub(crate) const MAX_ENERGY_DEGREE: usize = 24;
/// The highest degree of an ansatz in the fields.
pub(crate) const MAX_ANSATZ_DEGREE: usize = 8;
/// The most pairs of terms that one product multiplies out.
pub(crate) const MAX_PRODUCT_TERMS: usize = 20_000;
/// The most terms in the argument of a function that is differentiated. Its second derivatives have about
/// the square of that many.
pub(crate) const MAX_ARGUMENT_TERMS: usize = 120;
/// The most products of modes that one term of a density expands to.
pub(crate) const MAX_MODE_PRODUCTS: usize = 200_000;
/// The most products of modes that the energies of a model with `order = N` are expanded to. Beyond
/// that the terms are too many to read, and the audit shows the strains instead.
pub(crate) const MAX_PRODUCTS_OF_AN_ORDER: usize = 10_000;
/// The highest order of the hierarchy. The runtime has the same limit.
pub(crate) const MAX_ORDER: usize = 24;
/// The most terms that an energy with functions of y is multiplied out to. A larger one stays in its
/// strains.
pub(crate) const MAX_TERMS_WITH_QUADRATURE: usize = 400;

/// The most distinct functions of the parameters, x and y, such as `sin(angle)`. Their derivatives do not count.
pub(crate) const MAX_FUNCTIONS: usize = 240;
/// The highest derivative of a varying quantity, or of sinc.
pub(crate) const MAX_FUNCTION_DERIVATIVE: usize = 12;
