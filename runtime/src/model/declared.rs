//! What generated code declares: a [`Theory`], which knows no ansatz, and a model's [`Definition`].

mod definition;
mod expression;
mod formulas;
mod outputs;
mod theory;

pub use self::definition::{Basis, Cone, Definition, Series, Tensor, Term, Terms, Wording};
pub use self::expression::{Derivatives, Expression, FieldJet, Input, Jet, Kernel, OfJets};
pub use self::formulas::{
    Coefficient, Configuration, File, Formula, Pairs, Products, Summand, Summands,
};
pub use self::outputs::{Extreme, Output, Probe};
pub use self::theory::{
    Clamp, Condition, Coordinate, Datum, Energy, Load, PanelParameters, Parameter, Part, Plies,
    Range, Rate, Rest, Rigid, Station, Support, Theory, UniformState, Unknown, Work,
};
