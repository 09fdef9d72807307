//! The exact record that the derivation left.

use serde::Deserialize;

use crate::model::catalogue::Model;
use crate::presentation::expression::term::{Sum, Term};
use rodsmith_input::tree::{Atom, Expr};

/// A name and its value.
pub(crate) type Pairs = Vec<(String, Expr)>;

/// A factor, and the sum it multiplies.
#[derive(Clone, Debug, Deserialize)]
pub(crate) struct Grouped(pub Expr, pub Sum);

#[derive(Debug, Deserialize)]
pub(crate) struct Record {
    /// As the theory writes it.
    pub stated_width: String,
    pub width: Expr,
    pub length: Expr,
    pub modes: Vec<Mode>,
    /// The rates at which the frame turns, if the theory has one.
    pub frame: Vec<Expr>,
    /// The names of its components, which stand in the coefficients as `d1x(x)`.
    pub components: Vec<String>,
    /// The parameters that vary, in the quantities, in y and in the plain parameters.
    pub varying: Pairs,
    /// The functions of x that stand in the coefficients as `h(x)`, `h'(x)` and so on.
    pub quantities: Pairs,
    /// The functions of y that stand in the coefficients by name, each after those that it uses.
    pub functions: Pairs,
    /// The means of such functions, which are found by quadrature.
    pub means: Vec<Expr>,
    /// The section integrals: each as a function of the fields, such as `I1(k)`, and the mean that it stands for.
    pub integrals: Vec<(Expr, Expr)>,
    /// Each default that follows other parameters.
    pub rules: Pairs,
    /// Each support's conditions, as they are written.
    pub conditions: Vec<(Station, Vec<String>)>,
    /// The jets that are not free at the root and at the tip, each with the free ones that it follows.
    pub held: [Vec<(Expr, Sum)>; 2],
    /// The same jets, each with its whole value. It is `None` if that is not exact, or the functional is too large.
    pub essential: [Option<Vec<(Expr, Sum)>>; 2],
    /// The name in those values of the load factor, which a plate's motions grow with.
    pub load_factor: String,
    pub energies: Vec<Energy>,
    /// The strains of those energies that are too large to expand.
    pub strains: Vec<Strain>,
    /// The strains of all the energies, each after those that it has.
    pub named_strains: Vec<(String, Sum)>,
    /// They are followed by the work of the plates, once those are in their places.
    pub loads: Vec<(String, Work)>,
    /// The name of each plate's work, and that work with the load factor in it.
    pub plates: Vec<(String, Sum)>,
    /// The general functional, and then the theory's special cases.
    pub forms: Vec<Form>,
    pub profiles: Vec<(String, Sum)>,
    pub claims: Vec<Claim>,
    pub cone: Option<Cone>,
    pub law: Option<Law>,
}

#[derive(Debug, Deserialize)]
pub(crate) struct Mode {
    pub unknown: String,
    /// A field, a function of the fields, or one.
    pub field: Expr,
    pub amplitude: Expr,
    pub shape: Option<Shape>,
}

#[derive(Debug, Deserialize)]
pub(crate) struct Shape {
    pub name: String,
    pub polynomial: Expr,
    pub parity: String,
    pub mean: Expr,
    pub edge_values: [Expr; 2],
    pub edge_slopes: [Expr; 2],
}

#[derive(Debug, Deserialize)]
pub(crate) struct Energy {
    pub name: String,
    pub subtracted: bool,
    pub surface: Sum,
    /// The same in its strains, as the theory writes it.
    pub as_written: Sum,
    /// Each term, with the letter of its element tensor and the steps that add up to it.
    pub terms: Vec<(Term, Option<String>, Vec<Step>)>,
    /// The density per area in the strains, if it is too large to expand; there are then no terms.
    #[serde(default)]
    pub in_strains: Option<Sum>,
    /// Whether that density is no polynomial in y.
    #[serde(default)]
    pub by_quadrature: bool,
}

#[derive(Debug, Deserialize)]
pub(crate) struct Strain {
    pub name: String,
    pub surface: Sum,
    /// The integral across the width, in terms of the fields, if the strain is a polynomial in y.
    pub integral: Option<Sum>,
}

/// A 2D term, a weight, a product of shapes, and that product's mean over the width.
#[derive(Debug, Deserialize)]
pub(crate) struct Step(pub Term, pub Expr, pub Vec<Expr>, pub Expr);

#[derive(Debug, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Work {
    Line(Sum),
    Point(Station, Sum),
    /// The moment, and the two components of the direction.
    Couple(Station, [Sum; 3]),
}

#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Station {
    Root,
    Tip,
    At(Expr),
}

#[derive(Debug, Deserialize)]
pub(crate) struct Form {
    pub name: String,
    pub assumptions: Pairs,
    pub definitions: Pairs,
    /// Each energy, or `None` for one that is too large to expand.
    pub energies: Vec<Option<Grouped>>,
    /// The same, for those that are shorter with their squares kept together.
    pub squares: Vec<Option<Grouped>>,
    pub equations: Option<Equations>,
}

/// For each field a left and a right side; and at each end, what vanishes for each free jet.
#[derive(Debug, Deserialize)]
pub(crate) struct Equations(pub Vec<(Sum, Grouped)>, pub [Vec<(Expr, Sum)>; 2]);

#[derive(Debug, Deserialize)]
pub(crate) struct Claim {
    pub name: String,
    pub energy: String,
    pub assumptions: Pairs,
    pub verdict: Verdict,
}

#[derive(Debug, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(crate) enum Verdict {
    Identical,
    TotalDerivative {
        boundary: Sum,
        vanishes_at_ends: bool,
    },
    Different {
        claimed: Sum,
        derived: Sum,
    },
}

#[derive(Debug, Deserialize)]
pub(crate) struct Cone {
    pub coefficients: Pairs,
    pub hessian: Expr,
}

/// The energy per length of the uniform state, in closed form.
#[derive(Debug, Deserialize)]
pub(crate) struct Law {
    /// The names of the curvature and of the twist.
    pub strains: [String; 2],
    pub terms: Vec<Expr>,
}

impl Energy {
    /// Its terms per length, unless it is too large to expand.
    pub(crate) fn line(&self) -> Option<Sum> {
        self.in_strains
            .is_none()
            .then(|| self.terms.iter().map(|(term, ..)| term.clone()).collect())
    }
}

impl Record {
    pub(crate) fn of(model: &Model) -> Self {
        let bytes = miniz_oxide::inflate::decompress_to_vec_zlib(model.0.audit)
            .expect("rodsmith-derive compressed this");
        serde_json::from_slice(&bytes).expect("rodsmith-derive wrote this")
    }

    /// The formula of the varying quantity that `expr` is a derivative of, and the order of that derivative.
    pub(crate) fn quantity(&self, expr: &Expr) -> Option<(&Expr, usize)> {
        let Expr::Applied(Atom::Name(name, _), primes, arguments) = expr else {
            return None;
        };
        let (_, formula) = self.quantities.iter().find(|(known, _)| known == name)?;
        (arguments[..] == [Expr::name("x")]).then_some((formula, *primes))
    }

    /// `expr`, with each section integral written out as a mean.
    pub(crate) fn with_integrals(&self, expr: &Expr) -> Expr {
        expr.replaced(&|part| {
            let (_, mean) = self.integrals.iter().find(|(name, _)| name == part)?;
            Some(self.with_integrals(mean))
        })
    }

    /// The distinct named shapes.
    pub(crate) fn shapes(&self) -> Vec<&Shape> {
        let mut shapes: Vec<&Shape> = Vec::new();
        for shape in self.modes.iter().filter_map(|mode| mode.shape.as_ref()) {
            if shape.name != "y" && shapes.iter().all(|known| known.name != shape.name) {
                shapes.push(shape);
            }
        }
        shapes
    }

    /// One unknown as a sum of modes.
    pub(crate) fn ansatz(&self, unknown: &str) -> Sum {
        let modes = self.modes.iter().filter(|mode| mode.unknown == unknown);
        let factors = |mode: &Mode| {
            let field = Some(mode.field.clone()).filter(|field| !field.is_one());
            field
                .into_iter()
                .chain(mode.shape.as_ref().map(|shape| Expr::name(&shape.name)))
                .collect()
        };
        modes
            .map(|mode| Term(mode.amplitude.clone(), factors(mode)))
            .collect()
    }
}
