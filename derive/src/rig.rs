//! The test rig as the files state it: conditions, supports, rigid plates, loads, and a body at the tip.

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::parser::{parse, parse_comparison};
use rodsmith_input::syntax::tree::{Expr, Kind, Operation, Relation, Sign};
use rodsmith_input::table::{Node, Table, Text, Value};

use crate::later_names::mentions;
use crate::sections::{Named, array, expr, expressions, required};

const ENDS: [&str; 2] = ["root", "tip"];
const TRANSLATIONS: [&str; 3] = ["x", "y", "z"];
const TURNS: [&str; 2] = ["about_x", "about_y"];

/// No user can type this name, because it has a space.
pub(crate) const LOAD_FACTOR_NAME: &str = "load factor";

/// A cross-section of the strip.
#[derive(Clone, PartialEq)]
pub(crate) enum Station<E> {
    Root,
    Tip,
    At(E),
}

impl<E> Station<E> {
    pub(crate) fn try_map<F>(&self, change: impl FnOnce(&E) -> Result<F>) -> Result<Station<F>> {
        Ok(match self {
            Self::Root => Station::Root,
            Self::Tip => Station::Tip,
            Self::At(x) => Station::At(change(x)?),
        })
    }
}

/// The work of a load.
#[derive(Clone)]
pub(crate) enum Load<E> {
    Area(E),
    Point(Station<E>, E),
    /// That of a plate on a stress function. It does not grow with the loads, but has the plate's motions in it.
    Plate(Station<E>, E),
    /// A moment that works on the angle of a vector.
    Couple {
        station: Station<E>,
        moment: E,
        direction: [E; 2],
    },
}

/// One term of the kinetic energy of a body at the tip: ½ mass × (rate of a coordinate)².
#[derive(Clone)]
pub(crate) struct BodyInertia<E> {
    pub mass: E,
    /// The coordinate itself, or the two components of the vector whose angle it is.
    pub coordinate: Vec<E>,
}

/// Which part of the two sides of a condition must be equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Whole,
    /// What is left after the mean over the width.
    Variation,
    Mean,
}

#[derive(Clone)]
pub(crate) struct Condition {
    pub left: Expr,
    /// `None` is zero.
    pub right: Option<Expr>,
    pub part: Part,
    pub is_of_plate: bool,
    /// The unknown whose modes it is weighted with, if not with all that its left side can be.
    pub weights: Option<Text>,
    pub span: Span,
}

pub(crate) struct Support {
    pub station: Station<Expr>,
    pub conditions: Vec<Condition>,
    /// The turns and shifts of its plate, if it has one.
    pub motions: Vec<Expr>,
    pub work_of_plate: Option<Named<Load<Expr>>>,
}

/// The root, the tip, and then the supports in the span. `recipe` is the theory's `[plate]`.
pub(crate) fn supports(
    ends: &Table,
    plates: &Table,
    recipe: &Table,
    span: &Table,
) -> Result<Vec<Support>> {
    plates.allow(&ENDS)?;
    recipe.allow(&["x", "y", "z", "shape", "others", "work", "where"])?;
    let mut supports = Vec::new();
    for (end, station) in ENDS.into_iter().zip([Station::Root, Station::Tip]) {
        let mut conditions = ends.get(end).map_or(Ok(Vec::new()), condition_list)?;
        let (mut motions, mut work_of_plate) = (Vec::new(), None);
        if let Some(node) = plates.get(end) {
            // A plate replaces the theory's conditions, and adds to those of its own file.
            conditions.retain(|earlier| earlier.span.is_in_file_of(&node.span));
            let (held, work) = plate(node, recipe, &mut motions)?;
            conditions.splice(..0, held);
            // The stresses on the root's section point the other way.
            let sign = if end == "root" {
                Sign::Minus
            } else {
                Sign::Plus
            };
            work_of_plate = work.map(|work| Named {
                name: format!("{end} plate"),
                span: node.span.clone(),
                value: Load::Plate(
                    station.clone(),
                    Expr {
                        span: work.span.clone(),
                        kind: Kind::Sum(vec![(sign, work)]),
                    },
                ),
            });
        }
        supports.push(Support {
            station,
            conditions,
            motions,
            work_of_plate,
        });
    }
    for (_, node) in &span.entries {
        let table = node.record(&["at", "conditions"])?;
        supports.push(Support {
            station: Station::At(required(table, "at")?),
            motions: Vec::new(),
            work_of_plate: None,
            conditions: condition_list(
                table.require("conditions", "add `conditions = [\"mean(w)\"]`")?,
            )?,
        });
    }
    Ok(supports)
}

pub(crate) fn condition_list(node: &Node) -> Result<Vec<Condition>> {
    node.list().iter().map(condition).collect()
}

fn condition(node: &Node) -> Result<Condition> {
    if matches!(node.value, Value::Table(_)) {
        let table = node.record(&["equation", "weights"])?;
        return Ok(Condition {
            weights: table.get("weights").map(Node::text).transpose()?.cloned(),
            ..condition(table.require("equation", "add `equation = \"w_x = 0\"`")?)?
        });
    }
    let text = node.text()?;
    let (left, right) = if text.value.contains(['=', '<', '>', '≤', '≥']) {
        let equation = parse_comparison(text)?;
        if equation.relation != Relation::Equal {
            return Err(text
                .span
                .error("a condition is an equation", "write = between its sides"));
        }
        (equation.left, Some(equation.right))
    } else {
        (parse(text)?, None)
    };
    Ok(Condition {
        left,
        right,
        part: Part::Whole,
        is_of_plate: false,
        weights: None,
        span: text.span.clone(),
    })
}

/// The conditions and the work of one rigid plate, which turns about the mean position of the section. Each of
/// its `motions` is multiplied by the load factor, so that it stays rigid on the way to its place.
fn plate(
    node: &Node,
    recipe: &Table,
    motions: &mut Vec<Expr>,
) -> Result<(Vec<Condition>, Option<Expr>)> {
    let table = node.record(&[&TURNS[..], &TRANSLATIONS].concat())?;
    if recipe.entries.is_empty() {
        return Err(node.span.error(
            "this theory does not say what a rigid plate imposes",
            "add [plate] to the theory, or write the conditions out under [conditions]",
        ));
    }
    let zero = Expr {
        kind: Kind::Number {
            digits: "0".to_owned(),
            exponent: 0,
        },
        span: node.span.clone(),
    };
    let mut motion = |given: Option<&Node>| -> Result<Expr> {
        let Some(motion) = given.map(expr).transpose()? else {
            return Ok(zero.clone());
        };
        motions.push(motion.clone());
        let span = motion.span.clone();
        let factor = Expr {
            kind: Kind::Name(LOAD_FACTOR_NAME.to_owned()),
            span: span.clone(),
        };
        let kind = Kind::Product(
            [factor, motion]
                .map(|part| (Operation::Multiply, part))
                .into(),
        );
        Ok(Expr { kind, span })
    };
    let mut turns = Vec::new();
    for key in TURNS {
        if let Some(given) = table
            .get(key)
            .filter(|_| !recipe.entries.iter().any(|(_, entry)| mentions(entry, key)))
        {
            return Err(given.span.error(
                format!("a plate of this theory cannot take `{key}`"),
                "remove it, or use the theory `koiter` or `naghdi`",
            ));
        }
        turns.push(motion(table.get(key))?);
    }
    let shorthands = recipe.get("where").map_or(Ok(Vec::new()), expressions)?;
    let with_turns = |template: &Expr, turns: &[Expr]| {
        let turn = |name: &str| Some(turns[TURNS.iter().position(|key| *key == name)?].clone());
        let shorthand = |name: &str| {
            let entry = shorthands.iter().find(|entry| entry.name == name)?;
            Some(entry.value.clone())
        };
        // A shorthand may use others, if those use none.
        let spelt_out = template.with_names(&shorthand).with_names(&shorthand);
        spelt_out.with_names(&turn)
    };
    let filled = |template: &Condition, part: Part, turns: &[Expr]| Condition {
        left: with_turns(&template.left, turns),
        right: template
            .right
            .as_ref()
            .map(|right| with_turns(right, turns)),
        part,
        is_of_plate: true,
        weights: template.weights.clone(),
        span: node.span.clone(),
    };
    // The section's shape follows from the displacements along the axes, unless the theory states it in other components.
    let shape = recipe.get("shape").map_or(Ok(Vec::new()), condition_list)?;
    let mut conditions: Vec<Condition> = shape
        .iter()
        .map(|template| filled(template, Part::Variation, &turns))
        .collect();
    for axis in TRANSLATIONS {
        let given = table.get(axis);
        let is_free =
            given.is_some_and(|node| node.string().is_ok_and(|text| text.trim() == "free"));
        let Some(template) = recipe.get(axis).map(condition).transpose()? else {
            if let Some(node) = given.filter(|_| !is_free) {
                return Err(node.span.error(
                    format!(
                        "this theory has no displacement along {axis}, so a plate cannot hold it"
                    ),
                    "write \"free\", or use the theory `welded` or `naghdi`",
                ));
            }
            continue;
        };
        if shape.is_empty() {
            conditions.push(filled(&template, Part::Variation, &turns));
        }
        if !is_free {
            let mut held = filled(&template, Part::Mean, &[zero.clone(), zero.clone()]);
            let shift = motion(given)?;
            let terms = held.right.take().into_iter().chain([shift]);
            held.right = Some(Expr {
                kind: Kind::Sum(terms.map(|term| (Sign::Plus, term)).collect()),
                span: node.span.clone(),
            });
            conditions.push(held);
        }
    }
    for template in recipe
        .get("others")
        .map_or(Ok(Vec::new()), condition_list)?
    {
        conditions.push(filled(&template, Part::Whole, &turns));
    }
    let work = recipe.get("work").map(expr).transpose()?;
    Ok((conditions, work.map(|work| with_turns(&work, &turns))))
}

pub(crate) fn load(node: &Node) -> Result<Load<Expr>> {
    let table = node.record(&["area", "root", "tip", "at", "work", "couple", "direction"])?;
    let has_only = |keys: &[&str]| {
        table.entries.len() == keys.len() && keys.iter().all(|key| table.get(key).is_some())
    };
    let entry = |key: &str| required(table, key);
    Ok(if has_only(&["area"]) {
        Load::Area(entry("area")?)
    } else if has_only(&["root"]) {
        Load::Point(Station::Root, entry("root")?)
    } else if has_only(&["tip"]) {
        Load::Point(Station::Tip, entry("tip")?)
    } else if has_only(&["at", "work"]) {
        Load::Point(Station::At(entry("at")?), entry("work")?)
    } else if has_only(&["couple", "direction"]) || has_only(&["couple", "direction", "at"]) {
        Load::Couple {
            station: table
                .get("at")
                .map(expr)
                .transpose()?
                .map_or(Station::Tip, Station::At),
            moment: entry("couple")?,
            direction: array(table.require("direction", "")?)?,
        }
    } else {
        return Err(node.span.error(
            "a load is of one kind",
            "give `area`, `root` or `tip`; or `at` with `work`; or `couple` with `direction`",
        ));
    })
}

pub(crate) fn body_inertia(node: &Node) -> Result<BodyInertia<Expr>> {
    let table = node.record(&["mass", "coordinate", "direction"])?;
    let coordinate = match (table.get("coordinate"), table.get("direction")) {
        (Some(coordinate), None) => vec![expr(coordinate)?],
        (None, Some(direction)) => array::<2>(direction)?.into(),
        _ => {
            return Err(node.span.error(
                "a body's inertia acts on one coordinate",
                "give `coordinate` or `direction`",
            ));
        }
    };
    Ok(BodyInertia {
        mass: required(table, "mass")?,
        coordinate,
    })
}
