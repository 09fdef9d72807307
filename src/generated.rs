//! The types that generated code is written in. They change with `rodsmith-derive`, version for
//! version, and are not for use by hand.

pub use crate::Model;

/// A function of `p`: the parameters, then the constants that follow from them.
pub type Coefficient = fn(&[f64]) -> f64;
/// A function of `p` and of arguments: x and y, or the values of probes.
pub type Formula<T = f64> = fn(&[f64], &[f64]) -> T;
/// A product of variables, and its coefficient. Variable `3i + n` is derivative `n` of field `i`;
/// [`Definition::variables`] follow those.
pub type Term = (&'static [u16], Coefficient);
/// A formula in x and y for some of the unknowns; the others are zero.
pub type Configuration = &'static [(usize, Formula)];
/// An inequality between parameters, as written and as code.
pub type Range = (&'static str, fn(&[f64]) -> bool);

pub struct Definition {
    pub name: &'static str,
    pub description: &'static str,
    pub theory: &'static str,
    pub parameters: &'static [Parameter],
    pub constants: &'static [(&'static str, Coefficient)],
    pub length: Coefficient,
    pub width: Coefficient,
    pub unknowns: &'static [&'static str],
    pub fields: &'static [Field],
    pub modes: &'static [Mode],
    pub can_twist: bool,
    pub rest: Option<Rest>,
    pub starts: &'static [(&'static str, Configuration)],
    pub energies: &'static [Energy],
    pub loads: &'static [Load],
    pub inertia: Terms,
    pub tensors: &'static [Tensor],
    pub position: [Terms; 3],
    pub profiles: &'static [(&'static str, Terms)],
    pub maps: &'static [(&'static str, Terms)],
    pub results: &'static [Output<f64>],
    /// Each is named by its message, and true when it applies.
    pub warnings: &'static [Output<bool>],
    pub variables: &'static [Variable],
    /// The inextensible rod, or why there is none.
    pub cone: Result<Cone, &'static str>,
    /// JSON, compressed with zlib.
    pub audit: &'static [u8],
}

pub use crate::model::Parameter;

pub struct Field {
    pub name: &'static str,
    pub maximised: bool,
    /// At the root and at the tip, whether the value and the slope are held.
    pub held: [[bool; 2]; 2],
}

/// What one field adds to one unknown: a polynomial in s = y/width.
pub struct Mode {
    pub unknown: usize,
    pub field: usize,
    pub powers: &'static [(usize, Coefficient)],
}

/// The stress-free shape, which is flat when the parameter `curvature` is zero.
pub struct Rest {
    pub curvature: usize,
    pub shape: Configuration,
    pub representable: bool,
}

pub enum Terms {
    Listed(&'static [Term]),
    /// One term a line: a fraction, the index of the scale that multiplies it, and its variables.
    Table {
        scales: &'static [Coefficient],
        rows: &'static str,
    },
}

pub struct Energy {
    pub name: &'static str,
    pub subtracted: bool,
    /// Per length.
    pub line: Terms,
    /// Per area.
    pub surface: Terms,
}

/// The work of a load.
pub enum Load {
    Line(Terms),
    Tip(Terms),
    /// A moment, and the two components of the vector at the tip whose angle it works on.
    Couple(Terms, [Terms; 2]),
}

/// An integral of basis functions over the unit element; the last index runs along a row.
pub struct Tensor {
    pub orders: &'static [usize],
    pub denominator: i64,
    pub rows: &'static [[i64; 4]],
}

pub struct Output<T> {
    pub name: &'static str,
    pub probes: &'static [Probe],
    pub value: Formula<T>,
}

/// One number from a function of x.
pub enum Probe {
    Root(Terms),
    Tip(Terms),
    Max(Terms),
    Min(Terms),
    Peak(Terms),
    Integral(Terms),
    /// The angle of a vector at the tip, followed from the root so that it can pass ±π.
    Turn(Terms, Terms),
}

pub enum Variable {
    X,
    Y,
    /// An unknown, and its orders of derivative in x and y.
    Unknown(usize, usize, usize),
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

pub fn sinc(angle: f64) -> f64 {
    if angle == 0.0 {
        1.0
    } else {
        angle.sin() / angle
    }
}
