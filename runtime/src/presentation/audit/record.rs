//! The exact record that the derivation left. Expressions are text in the syntax of model files.

use serde::Deserialize;

use crate::model::catalogue::Model;

/// A coefficient, and the jets it multiplies.
#[derive(Clone, Debug, Deserialize)]
pub(crate) struct Term(pub String, pub Vec<String>);

pub(crate) type Sum = Vec<Term>;
/// A name and its value.
pub(crate) type Pairs = Vec<(String, String)>;

/// A factor, and the sum it multiplies.
#[derive(Debug, Deserialize)]
pub(crate) struct Grouped(pub String, pub Sum);

#[derive(Debug, Deserialize)]
pub(crate) struct Record {
    /// As the theory writes it.
    pub stated_width: String,
    pub width: String,
    pub length: String,
    pub modes: Vec<Mode>,
    /// The rates at which the frame turns, if the theory has one.
    pub frame: Vec<String>,
    /// The parameters that vary, in the quantities, in y and in the plain parameters.
    pub varying: Pairs,
    /// The functions of x that stand in the coefficients as `h(x)`, `h'(x)` and so on.
    pub quantities: Pairs,
    /// Each support's conditions, as they are written.
    pub conditions: Vec<(Station, Vec<String>)>,
    /// The jets that are not free at the root and at the tip, each with the free ones that it follows.
    pub held: [Vec<(String, Sum)>; 2],
    pub energies: Vec<Energy>,
    /// The strains of those energies that are too large to expand.
    pub strains: Vec<Strain>,
    pub loads: Vec<(String, Work)>,
    /// The general functional, and then the theory's special cases.
    pub forms: Vec<Form>,
    pub profiles: Vec<(String, Sum)>,
    pub claims: Vec<Claim>,
    pub cone: Option<Cone>,
}

#[derive(Debug, Deserialize)]
pub(crate) struct Mode {
    pub unknown: String,
    pub field: String,
    pub amplitude: String,
    pub shape: Option<Shape>,
}

#[derive(Debug, Deserialize)]
pub(crate) struct Shape {
    pub name: String,
    pub polynomial: String,
    pub parity: String,
    pub mean: String,
    pub edge_values: [String; 2],
    pub edge_slopes: [String; 2],
}

#[derive(Debug, Deserialize)]
pub(crate) struct Energy {
    pub name: String,
    pub subtracted: bool,
    pub surface: Sum,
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
pub(crate) struct Step(pub Term, pub String, pub Vec<String>, pub String);

#[derive(Debug, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Work {
    Line(Sum),
    Point(Station, Sum),
    /// The moment, and the two components of the direction.
    Couple(Station, [Sum; 3]),
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Station {
    Root,
    Tip,
    At(String),
}

impl Station {
    /// The station in words, with any expression between `$` signs.
    pub(crate) fn prose(&self) -> String {
        match self {
            Self::Root => "at the root".to_owned(),
            Self::Tip => "at the tip".to_owned(),
            Self::At(x) => format!("at $x = {x}$"),
        }
    }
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
pub(crate) struct Equations(pub Vec<(Sum, Grouped)>, pub [Vec<(String, Sum)>; 2]);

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
    pub hessian: String,
}

impl Record {
    pub(crate) fn of(model: &Model) -> Self {
        Self::read(&json_of(model))
    }

    /// The same, with each varying quantity replaced by its formula. Every coefficient is then an
    /// expression in x, y and the parameters, which is what a script needs.
    pub(crate) fn written_out(model: &Model) -> Self {
        let mut json = json_of(model);
        for (name, formula) in Self::read(&json).quantities {
            json = with_formula(&json, &name, &formula);
        }
        Self::read(&json)
    }

    fn read(json: &str) -> Self {
        serde_json::from_str(json).expect("rodsmith-derive wrote this")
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
        let own = self.modes.iter().filter(|mode| mode.unknown == unknown);
        let factors = |mode: &Mode| {
            [
                Some(&mode.field),
                mode.shape.as_ref().map(|shape| &shape.name),
            ]
            .into_iter()
            .flatten()
            .cloned()
            .collect()
        };
        own.map(|mode| Term(mode.amplitude.clone(), factors(mode)))
            .collect()
    }
}

fn json_of(model: &Model) -> String {
    let bytes = miniz_oxide::inflate::decompress_to_vec_zlib(model.0.audit)
        .expect("rodsmith-derive compressed this");
    String::from_utf8(bytes).expect("rodsmith-derive wrote this")
}

/// `text` with `formula` in place of `name(x)`, and `diff(formula, x, 2)` in place of `name''(x)`.
fn with_formula(text: &str, name: &str, formula: &str) -> String {
    let mut pieces = text.split(name);
    let mut written = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let primes = piece.len() - piece.trim_start_matches('\'').len();
        let is_whole_name = !written.ends_with(|c: char| c.is_alphanumeric() || c == '_');
        written += &match piece[primes..]
            .strip_prefix("(x)")
            .filter(|_| is_whole_name)
        {
            Some(rest) if primes == 0 => format!("({formula}){rest}"),
            Some(rest) => format!("diff({formula}, x, {primes}){rest}"),
            None => format!("{name}{piece}"),
        };
    }
    written
}
